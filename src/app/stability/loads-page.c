#include "app/stability/loads-page.h"

#include "analysis/loads/lists.h"
#include "app/findings.h"
#include "app/stability/condition-bar.h"
#include "app/stability/load-edits.h"
#include "app/stability/load-handles.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/host.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/ballast.h"

struct _GbLoadsPage
{
  GbPage parent_instance;
  GbConditionBar *bar;
  GbDrawingView *profile, *plan;
  GtkStack *lists, *content;
  GbTableView *weights, *tanks, *totals;
  GbFiguresView *figures;
  GbMessages *messages;

  GbLoadHandles *handles[2];
  GbJob *job, *balance_job;
  GbLoadViews *views; /* NULL until the first are made */
};

G_DEFINE_FINAL_TYPE (GbLoadsPage, gb_loads_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_loads = { "loads", N_ ("Loads"), gb_loads_page_get_type, .outline = TRUE };

static GbDocument *
document_of (GbLoadsPage *self)
{
  return gb_page_get_document (GB_PAGE (self));
}

static gpointer
make_views (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_load_views_make (input);
}

/* The table of a newly selected item comes to the front. */
static void
show_sheet (GbLoadsPage *self, GbTableView *view, const GbLoadSheet *sheet, gboolean newly)
{
  gb_table_view_set_table (view, gb_table_copy (sheet->table), self->views->units);
  for (guint row = 0; newly && row < sheet->items->len; row++)
    if (g_strcmp0 (((const GbItem *) sheet->items->pdata[row])->id, self->views->selected) == 0)
      {
        gtk_stack_set_visible_child (self->lists, GTK_WIDGET (view));
        gb_table_view_select (view, row);
      }
}

static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbLoadsPage *self = owner;
  GbLoadViews *old = self->views;
  GbLoadViews *views = result;
  if (!views)
    return;

  gboolean newly = !old || g_strcmp0 (old->selected, views->selected) != 0;
  gboolean empty = views->weights.items->len + views->tanks.items->len == 0;
  self->views = views;
  show_sheet (self, self->weights, &views->weights, newly);
  show_sheet (self, self->tanks, &views->tanks, newly);
  gtk_stack_set_visible_child_name (self->content, empty ? "empty" : "lists");
  gb_table_view_set_table (self->totals, g_steal_pointer (&views->totals), views->units);
  gb_load_handles_show (self->handles[GB_VIEW_PROFILE], views);
  gb_load_handles_show (self->handles[GB_VIEW_PLAN], views);
  gb_condition_bar_show_verdict (self->bar, views->stability);
  gb_figures_view_set (self->figures, views->report, NULL, views->units);
  gb_messages_set (self->messages, views->error, views->report ? views->report->warnings : NULL);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), views->error);
  g_clear_pointer (&old, gb_load_views_free);
}

static const GbWork views_work = { make_views, show_views, (GDestroyNotify) gb_load_views_free,
                                   (GDestroyNotify) gb_load_views_free };

static void
gb_loads_page_refresh (GbPage *page)
{
  GbDocument *document = gb_page_get_document (page);
  gb_page_start_job (page, GB_LOADS_PAGE (page)->job,
                     gb_load_views_new (gb_document_get_model (document),
                                        gb_document_get_selected (document),
                                        gb_document_get_units (document)));
}

static const GbLoadSheet *
sheet_of (GbLoadsPage *self, GbTableView *view)
{
  return view == self->weights ? &self->views->weights : &self->views->tanks;
}

static void
on_row_selected (GbLoadsPage *self, guint row, GbTableView *view)
{
  const GPtrArray *items = sheet_of (self, view)->items;
  if (row < items->len)
    gb_document_select (document_of (self), ((const GbItem *) items->pdata[row])->id);
}

/* While a condition is chosen, the fills that are shown and edited are its own. */
static void
on_edited (GbLoadsPage *self, guint row, guint column, const char *text, GbTableView *view)
{
  const GbLoadSheet *sheet = sheet_of (self, view);
  if (row >= sheet->items->len)
    return;

  GbDocument *document = document_of (self);
  g_autoptr (GError) error = NULL;
  g_autofree char *id = g_strdup (((const GbItem *) sheet->items->pdata[row])->id);
  const char *word = gb_table_column (sheet->table, column)->name;
  g_autofree char *condition =
      g_strdup (gb_design_get (gb_document_get_design (document), "load.condition").text);
  if (*condition && g_str_equal (word, "fill"))
    gb_load_edit_contents (document, condition, id, text, &error);
  else
    gb_load_edit_cell (document, id, word, gb_table_cell (sheet->table, row, column)->number, text,
                       &error);
  if (error)
    gb_toast (GTK_WIDGET (self), "%s", error->message);
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (GbLoadsPage) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  if (!gb_main_window_of (GTK_WIDGET (self)))
    return;

  guint n = text ? gb_load_edit_paste (document_of (self), text, warnings, &error) : 0;
  if (!text)
    gb_toast (GTK_WIDGET (self),
              _ ("Copy rows of name, mass, x, y and z from a spreadsheet first"));
  else if (n == 0)
    gb_alert (GTK_WIDGET (self), _ ("The Weights Were Not Pasted"), error);
  else
    gb_toast (GTK_WIDGET (self), ngettext ("%u weight was pasted", "%u weights were pasted", n), n);
  for (guint i = 0; n > 0 && i < warnings->len; i++)
    gb_toast (GTK_WIDGET (self), "%s", (const char *) warnings->pdata[i]);
}

static void
paste (GtkWidget *widget, const char *action, GVariant *unused)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (widget), NULL, on_pasted,
                                 g_object_ref (widget));
}

static void
add (GtkWidget *widget, const char *action, GVariant *name)
{
  g_autoptr (GError) error = NULL;
  const GbKind *kind =
      g_str_equal (g_variant_get_string (name, NULL), "tank") ? &gb_kind_tank : &gb_kind_weight;
  if (!gb_load_edit_add (document_of (GB_LOADS_PAGE (widget)), kind, &error))
    gb_toast (widget, "%s", error->message);
}

typedef struct
{
  GbDesign *before, *after;
  char *id; /* or NULL */
  GbBallastAction actions;
} Balance;

static void
balance_free (gpointer data)
{
  Balance *balance = data;
  gb_design_unref (balance->before);
  g_clear_pointer (&balance->after, gb_design_unref);
  g_free (balance->id);
  g_free (balance);
}

static gpointer
run_balance (gpointer input, const GbProgress *progress, GError **error)
{
  const Balance *request = input;
  GbDesign *after = gb_ballast_balance (request->before, request->id, request->actions, error);
  return after ? g_memdup2 (&(Balance){ gb_design_ref (request->before), after }, sizeof (Balance))
               : NULL;
}

/* An edit that was made meanwhile is not overwritten. */
static void
take_balance (gpointer owner, gpointer result, const GError *error)
{
  GbDocument *document = document_of (owner);
  Balance *balance = result;
  if (!balance)
    {
      gb_alert (owner, _ ("She Cannot Be Floated on Her Lines"), error);
      return;
    }
  if (gb_design_equal (balance->before, balance->after))
    gb_toast (owner, _ ("She floats on her lines already"));
  else if (gb_design_equal (balance->before, gb_document_get_design (document)))
    gb_document_edit (document, _ ("Float on Her Lines"), balance->after);
  balance_free (balance);
}

static const GbWork balance_work = { run_balance, take_balance, balance_free, balance_free };

/* The selected weight serves if it is ballast, or if there is none. */
static const char *
choose_ballast (const GbLoadViews *views)
{
  gboolean any = FALSE;
  const GbWeightEntry *selected = NULL;
  for (guint i = 0; views && views->condition && i < views->condition->loads->weights->len; i++)
    {
      const GbWeightEntry *weight = gb_loads_weight (views->condition->loads, i);
      any |= gb_weight_is_ballast (weight);
      selected = g_strcmp0 (weight->item->id, views->selected) == 0 ? weight : selected;
    }
  return selected && (!any || gb_weight_is_ballast (selected)) ? selected->item->id : NULL;
}

static void
balance (GtkWidget *widget, const char *action, GVariant *actions)
{
  GbLoadsPage *self = GB_LOADS_PAGE (widget);
  Balance request = { gb_design_ref (gb_document_get_design (document_of (self))), NULL,
                      g_strdup (choose_ballast (self->views)), g_variant_get_int32 (actions) };
  gb_job_start (self->balance_job, g_memdup2 (&request, sizeof request));
}

static void
on_export (GbLoadsPage *self)
{
  const GbLoadViews *views = self->views;
  if (!views || !views->condition)
    return;

  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (plots, gb_drawing_ref (views->drawings[GB_VIEW_PROFILE]));
  g_ptr_array_add (plots, gb_drawing_ref (views->drawings[GB_VIEW_PLAN]));
  g_ptr_array_add (tables, gb_tabulate_weights (views->condition));
  g_ptr_array_add (tables, gb_tabulate_tanks (views->condition));
  g_ptr_array_add (tables, gb_tabulate_groups (views->condition));
  gb_findings_offer (GTK_WIDGET (self), self->job, _ ("Loads"), plots, 1, tables, views->units);
}

static void
gb_loads_page_set_up (GbPage *page)
{
  GbLoadsPage *self = GB_LOADS_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  gb_condition_bar_set_document (self->bar, document);
  self->handles[GB_VIEW_PROFILE] =
      g_object_ref (gb_load_handles_new (self->profile, GB_VIEW_PROFILE, document));
  self->handles[GB_VIEW_PLAN] =
      g_object_ref (gb_load_handles_new (self->plan, GB_VIEW_PLAN, document));
  g_signal_connect_object (document, "selected", G_CALLBACK (gb_page_queue_refresh), self,
                           G_CONNECT_SWAPPED);
}

static void
gb_loads_page_finalize (GObject *object)
{
  GbLoadsPage *self = GB_LOADS_PAGE (object);
  for (guint i = 0; i < G_N_ELEMENTS (self->handles) && self->handles[i]; i++)
    {
      gb_load_handles_show (self->handles[i], NULL);
      g_object_unref (self->handles[i]);
    }
  g_clear_pointer (&self->views, gb_load_views_free);
  G_OBJECT_CLASS (gb_loads_page_parent_class)->finalize (object);
}

static void
gb_loads_page_class_init (GbLoadsPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_loads_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_loads_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_loads_page_refresh;

  gtk_widget_class_install_action (widget, "loads.paste", NULL, paste);
  gtk_widget_class_install_action (widget, "loads.add", "s", add);
  gtk_widget_class_install_action (widget, "loads.balance", "i", balance);
  gtk_widget_class_add_binding_action (widget, GDK_KEY_v, GDK_CONTROL_MASK, "loads.paste", NULL);

  g_type_ensure (GB_TYPE_CONDITION_BAR);
  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/loads-page.ui");
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, bar);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, profile);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, plan);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, lists);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, content);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, weights);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, tanks);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, totals);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, figures);
  gtk_widget_class_bind_template_child (widget, GbLoadsPage, messages);
  gtk_widget_class_bind_template_callback (widget, on_row_selected);
  gtk_widget_class_bind_template_callback (widget, on_edited);
  gtk_widget_class_bind_template_callback (widget, on_export);
}

static void
gb_loads_page_init (GbLoadsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gb_table_view_set_editable (self->weights, GB_WEIGHT_FIXED);
  gb_table_view_set_editable (self->tanks, GB_TANK_FIXED);
  self->job = gb_job_new (self, &views_work);
  self->balance_job = gb_job_new (self, &balance_work);
}
