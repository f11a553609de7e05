#include "app/figures/strip.h"

#include "app/figures/watch.h"
#include "app/preferences.h"
#include "app/widgets/accessible.h"
#include "app/widgets/figure.h"
#include "app/widgets/host.h"
#include "app/widgets/style.h"
#include "base/i18n.h"

typedef struct
{
  const GbAnalysis *analysis;
  GbFigureCells cells;
  GtkWidget *box;
} Entry;

struct _GbFigureStrip
{
  AdwBin parent_instance;
  GtkScrolledWindow *scroller;
  GbDocument *document;
  GArray *entries;
};

G_DEFINE_FINAL_TYPE (GbFigureStrip, gb_figure_strip, ADW_TYPE_BIN)

static void
update (GbFigureStrip *self)
{
  GbWatch *watch = gb_watch_of (self->document);
  for (guint i = 0; gtk_widget_get_mapped (GTK_WIDGET (self)) && i < self->entries->len; i++)
    {
      const Entry *entry = &g_array_index (self->entries, Entry, i);
      const GbOutcome *outcome = gb_watch_get (watch, entry->analysis);
      gb_figure_cells_show (&entry->cells, gb_outcome_value (outcome->now, entry->cells.result),
                            gb_outcome_value (outcome->parent, entry->cells.result),
                            gb_document_get_units (self->document));
      gb_style_set (entry->box, "lagging", gb_watch_lags (watch, entry->analysis));
      gb_style_set (entry->box, "qualified",
                    outcome->error || (outcome->now && outcome->now->warnings->len > 0));
    }
}

/* With what the analysis has to say for itself. */
static gboolean
on_query_tooltip (GtkWidget *box, int x, int y, gboolean keyboard, GtkTooltip *tooltip,
                  GbFigureStrip *self)
{
  const Entry *entry = &g_array_index (
      self->entries, Entry, GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (box), "index")));
  const GbOutcome *outcome = gb_watch_get (gb_watch_of (self->document), entry->analysis);
  g_autofree char *tip = gb_result_dup_tip (entry->cells.result);
  g_autoptr (GString) text = g_string_new (tip);
  if (outcome->error)
    g_string_append_printf (text, "\n\n%s", outcome->error->message);
  for (guint i = 0; outcome->now && i < outcome->now->warnings->len; i++)
    g_string_append_printf (text, "\n\n%s", (const char *) outcome->now->warnings->pdata[i]);
  g_autofree char *plain = gb_plain_words (box, text->str);
  gtk_tooltip_set_text (tooltip, plain);
  return TRUE;
}

static GtkWidget *
pair (GtkOrientation orientation, int spacing, GtkWidget *first, GtkWidget *second)
{
  GtkWidget *box = gtk_box_new (orientation, spacing);
  gtk_box_append (GTK_BOX (box), first);
  gtk_box_append (GTK_BOX (box), second);
  return box;
}

static GtkWidget *
add_entry (GbFigureStrip *self, const GbAnalysis *analysis, const GbResult *result)
{
  Entry entry = { analysis, gb_figure_cells_new (result, 0) };
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", _ (result->label), "ellipsize",
                                   PANGO_ELLIPSIZE_END, "xalign", 0.0, NULL);
  gtk_widget_add_css_class (label, "name");
  gtk_widget_add_css_class (entry.cells.value, "value");
  entry.box = pair (GTK_ORIENTATION_VERTICAL, 0,
                    pair (GTK_ORIENTATION_HORIZONTAL, 5, label, entry.cells.change),
                    pair (GTK_ORIENTATION_HORIZONTAL, 3, entry.cells.value, entry.cells.unit));
  gtk_widget_add_css_class (entry.box, "figure");
  gtk_widget_set_has_tooltip (entry.box, TRUE);
  g_object_set_data (G_OBJECT (entry.box), "index", GUINT_TO_POINTER (self->entries->len));
  g_signal_connect (entry.box, "query-tooltip", G_CALLBACK (on_query_tooltip), self);
  g_array_append_val (self->entries, entry);
  return entry.box;
}

static void
make_entries (GbFigureStrip *self)
{
  g_auto (GStrv) names = g_settings_get_strv (gb_settings (), GB_WATCHED_KEY);
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  g_array_set_size (self->entries, 0);
  for (char **name = names; *name; name++)
    {
      const GbAnalysis *analysis;
      const GbResult *result = gb_analysis_find_result (*name, &analysis);
      if (result)
        gtk_box_append (GTK_BOX (line), add_entry (self, analysis, result));
    }
  if (self->entries->len == 0)
    gtk_box_append (GTK_BOX (line),
                    gtk_label_new (_ ("Tick any of the figures to watch it here.")));
  gtk_scrolled_window_set_child (self->scroller, line);
  update (self);
}

GtkWidget *
gb_figure_strip_new (GbDocument *document)
{
  GbFigureStrip *self = g_object_new (GB_TYPE_FIGURE_STRIP, "hexpand", TRUE, NULL);
  self->document = g_object_ref (document);
  g_signal_connect_object (gb_watch_of (document), "changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (gb_settings (), "changed::" GB_WATCHED_KEY, G_CALLBACK (make_entries),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  make_entries (self);
  return GTK_WIDGET (self);
}

static void
gb_figure_strip_finalize (GObject *object)
{
  GbFigureStrip *self = GB_FIGURE_STRIP (object);
  g_object_unref (self->document);
  g_array_unref (self->entries);
  G_OBJECT_CLASS (gb_figure_strip_parent_class)->finalize (object);
}

static void
gb_figure_strip_class_init (GbFigureStripClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_figure_strip_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "figurestrip");
}

static void
gb_figure_strip_init (GbFigureStrip *self)
{
  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy", GTK_POLICY_NEVER,
                                 "hscrollbar-policy", GTK_POLICY_EXTERNAL, NULL);
  gb_accessible_name (self->scroller, _ ("Watched figures"));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->scroller));
}
