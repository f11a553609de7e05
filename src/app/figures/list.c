#include "app/figures/list.h"

#include "app/figures/strip.h"
#include "app/figures/watch.h"
#include "app/preferences.h"
#include "app/widgets/accessible.h"
#include "app/widgets/figure.h"
#include "app/widgets/fold.h"
#include "app/widgets/host.h"
#include "app/widgets/style.h"
#include "base/i18n.h"

/* The hydrostatics are too many for one group. The first `N_OPEN` are open at first. */
#define N_OPEN 2
static const struct
{
  const char *label, *names;
} topics[] = {
  { N_ ("Size"), "loa lpp lwl beam bwl depth depth_moulded draft draft_max" },
  { N_ ("Displacement and centres"),
    "displacement volume canoe_volume lcb lcb_percent lcf lcf_percent kb" },
  { N_ ("Form"), "cb cb_pp cp cp_pp cm cwp cwp_pp cmfact half_entrance pfwd paft" },
  { N_ ("Areas"), "awp amax wsa" },
  { N_ ("Metacentres"), "km kml bmt bml it il sinkage_mass mct" },
  { N_ ("Draughts at her ends"), "trim draft_ap draft_fp draft_aft_mark draft_forward_mark" },
};

typedef struct
{
  const GbResult *result;
  GtkWidget *box; /* NULL, like the rest, until it is first seen */
  GtkCheckButton *tick;
  GbFigureCells cells;
} Row;

typedef struct
{
  const GbAnalysis *analysis;
  const char *label;
  GbFold *fold;
  GtkWidget *problem;
  GtkBox *box;
  GArray *rows;
} Group;

struct _GbFigureList
{
  GtkBox parent_instance;
  GtkEditable *search;
  GtkBox *box;

  GbDocument *document;
  GArray *groups;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (GbFigureList, gb_figure_list, GTK_TYPE_BOX)

static void
on_ticked (GtkCheckButton *tick, GbFigureList *self)
{
  if (self->updating)
    return;

  const char *name = g_object_get_data (G_OBJECT (tick), "name");
  g_auto (GStrv) old = g_settings_get_strv (gb_settings (), GB_WATCHED_KEY);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  for (char **other = old; *other; other++)
    if (!g_str_equal (*other, name))
      g_ptr_array_add (names, *other);
  if (gtk_check_button_get_active (tick))
    g_ptr_array_add (names, (gpointer) name);
  g_settings_set_strv (gb_settings (), GB_WATCHED_KEY, (const char *const *) names->pdata);
}

static void
make_row (GbFigureList *self, Row *row)
{
  g_autofree char *watch = g_strdup_printf (_ ("Watch %s"), _ (row->result->label));
  g_autofree char *tip = gb_result_dup_tip (row->result);
  row->box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  row->tick = GTK_CHECK_BUTTON (gtk_check_button_new ());
  row->cells = gb_figure_cells_new (row->result, 1);
  gb_accessible_tip (row->tick, watch);
  g_object_set_data (G_OBJECT (row->tick), "name", (gpointer) row->result->name);
  g_signal_connect (row->tick, "toggled", G_CALLBACK (on_ticked), self);

  gtk_box_append (GTK_BOX (row->box), GTK_WIDGET (row->tick));
  gtk_box_append (GTK_BOX (row->box),
                  g_object_new (GTK_TYPE_LABEL, "label", _ (row->result->label), "xalign", 0.0,
                                "hexpand", TRUE, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                "max-width-chars", 1, "tooltip-text", tip, NULL));
  gtk_box_append (GTK_BOX (row->box), row->cells.value);
  gtk_box_append (GTK_BOX (row->box), row->cells.unit);
  gtk_box_append (GTK_BOX (row->box), row->cells.change);
}

static gboolean
matches (const char *query, const Group *group, const GbResult *result)
{
  g_autofree char *text = g_strjoin (" ", _ (result->label), _ (group->label), result->name, NULL);
  return g_str_match_string (query, text, TRUE);
}

/* A search runs no analysis that would not run anyway, since some take long. */
static void
update_group (GbFigureList *self, const Group *group, const char *query, const char *const *watched)
{
  static const GbOutcome unknown;

  GbWatch *watch = gb_watch_of (self->document);
  gboolean open = gb_fold_is_open (group->fold);
  gboolean runs = open || group->analysis == gb_analysis_at (0);
  for (guint i = 0; *query && !runs && i < group->rows->len; i++)
    runs = g_strv_contains (watched, g_array_index (group->rows, Row, i).result->name);

  const GbOutcome *outcome = runs ? gb_watch_get (watch, group->analysis) : &unknown;
  GtkWidget *above = group->problem;
  gboolean any = FALSE;
  for (guint i = 0; i < group->rows->len; i++)
    {
      Row *row = &g_array_index (group->rows, Row, i);
      gboolean is_watched = g_strv_contains (watched, row->result->name);
      double now = gb_outcome_value (outcome->now, row->result);
      gboolean shown =
          *query ? matches (query, group, row->result) : open && (is_watched || gb_is_set (now));
      if (shown && !row->box)
        {
          make_row (self, row);
          gtk_box_insert_child_after (group->box, row->box, above);
        }
      if (!row->box)
        continue;

      above = row->box;
      any |= shown;
      gtk_widget_set_visible (row->box, shown);
      gtk_widget_set_visible (row->cells.change, gb_document_get_parent (self->document) != NULL);
      gtk_check_button_set_active (row->tick, is_watched);
      if (shown)
        gb_figure_cells_show (&row->cells, now, gb_outcome_value (outcome->parent, row->result),
                              gb_document_get_units (self->document));
    }

  g_autofree char *fault =
      outcome->error ? gb_plain_words (GTK_WIDGET (self), outcome->error->message) : NULL;
  gtk_label_set_label (GTK_LABEL (group->problem), fault ? fault
                                                   : outcome->now
                                                       ? _ ("None of these applies to her.")
                                                       : _ ("Working…"));
  gtk_widget_set_visible (group->problem, open && !*query && (!any || outcome->error));
  gtk_widget_set_visible (GTK_WIDGET (group->fold), !*query || any);
  gb_style_set (group->box, "lagging", gb_watch_lags (watch, group->analysis));
}

static void
update (GbFigureList *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  g_auto (GStrv) watched = g_settings_get_strv (gb_settings (), GB_WATCHED_KEY);
  self->updating = TRUE;
  for (guint i = 0; i < self->groups->len; i++)
    update_group (self, &g_array_index (self->groups, Group, i),
                  gtk_editable_get_text (self->search), (const char *const *) watched);
  self->updating = FALSE;
}

static Group *
add_group (GbFigureList *self, const GbAnalysis *analysis, const char *label)
{
  Group group = {
    analysis,
    label,
    gb_fold_new (_ (label), self->groups->len < N_OPEN),
    g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "max-width-chars", 1, NULL),
    GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0)),
    g_array_new (FALSE, FALSE, sizeof (Row)),
  };
  gtk_widget_add_css_class (group.problem, "dim-label");
  gtk_widget_add_css_class (GTK_WIDGET (group.box), "rows");
  gtk_box_append (group.box, group.problem);
  gtk_box_append (self->box, GTK_WIDGET (group.fold));
  gtk_box_append (self->box, GTK_WIDGET (group.box));
  g_signal_connect_swapped (group.fold, "toggled", G_CALLBACK (update), self);
  g_array_append_val (self->groups, group);
  return &g_array_index (self->groups, Group, self->groups->len - 1);
}

/* A result that two analyses give is listed under the one that its name finds. */
static void
add_groups (GbFigureList *self)
{
  g_autoptr (GHashTable) listed = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (topics); i++)
    {
      Group *group = add_group (self, gb_analysis_at (0), topics[i].label);
      g_auto (GStrv) names = g_strsplit (topics[i].names, " ", -1);
      for (char **name = names; *name; name++)
        {
          const GbAnalysis *analysis;
          Row row = { gb_analysis_find_result (*name, &analysis) };
          if (row.result && analysis == group->analysis
              && g_hash_table_add (listed, (gpointer) row.result))
            g_array_append_val (group->rows, row);
        }
    }

  for (guint i = 0; i < gb_analysis_count (); i++)
    for (const GbResultGroup *const *results = gb_analysis_at (i)->results; *results; results++)
      {
        Group *group = NULL;
        for (guint k = 0; k < (*results)->n_results; k++)
          {
            Row row = { &(*results)->results[k] };
            if (!g_hash_table_add (listed, (gpointer) row.result))
              continue;
            group = group ? group : add_group (self, gb_analysis_at (i), (*results)->label);
            g_array_append_val (group->rows, row);
          }
      }
}

GtkWidget *
gb_figure_list_new (GbDocument *document)
{
  GbFigureList *self = g_object_new (GB_TYPE_FIGURE_LIST, NULL);
  self->document = g_object_ref (document);
  add_groups (self);
  g_signal_connect_object (gb_watch_of (document), "changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (gb_settings (), "changed::" GB_WATCHED_KEY, G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  return GTK_WIDGET (self);
}

static void
gb_figure_list_finalize (GObject *object)
{
  GbFigureList *self = GB_FIGURE_LIST (object);
  for (guint i = 0; i < self->groups->len; i++)
    g_array_unref (g_array_index (self->groups, Group, i).rows);
  g_array_unref (self->groups);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gb_figure_list_parent_class)->finalize (object);
}

static void
gb_figure_list_class_init (GbFigureListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_figure_list_finalize;
  gtk_widget_class_set_css_name (widget_class, "figurelist");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/figure-list.ui");
  gtk_widget_class_bind_template_child (widget_class, GbFigureList, search);
  gtk_widget_class_bind_template_child (widget_class, GbFigureList, box);
  gtk_widget_class_bind_template_callback (widget_class, update);
}

static void
gb_figure_list_init (GbFigureList *self)
{
  self->groups = g_array_new (FALSE, FALSE, sizeof (Group));
  gtk_widget_init_template (GTK_WIDGET (self));
}
