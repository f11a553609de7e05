#include "app/stability/conditions-page.h"

#include "analysis/loads/contents.h"
#include "analysis/stability/verdicts.h"
#include "app/findings.h"
#include "app/stability/condition-bar.h"
#include "app/stability/load-edits.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/plots/gz-plot.h"

#define FIXED 2 /* columns of the contents: the load, and its share as listed */

typedef struct
{
  GbModel *model;
  GbUnits units;

  GArray *judged; /* GbJudged */
  GbTable *summary, *contents;
  GPtrArray *rows; /* the ids of the loads in `contents` */
  GbDrawing *plot;
  GPtrArray *warnings;
} Views;

struct _GbConditionsPage
{
  GbPage parent_instance;
  GbConditionBar *bar;
  GbTableView *summary, *contents;
  GtkStack *content;
  GbDrawingView *curves;
  GbMessages *messages;

  GbJob *job;
  Views *views; /* NULL while there are none */
};

G_DEFINE_FINAL_TYPE (GbConditionsPage, gb_conditions_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_conditions = { "conditions", N_ ("Conditions"),
                                        gb_conditions_page_get_type, .outline = TRUE };

static Views *
views_new (GbModel *model, GbUnits units)
{
  return g_memdup2 (&(Views){ gb_model_ref (model), units }, sizeof (Views));
}

static void
views_free (gpointer data)
{
  Views *views = data;
  g_clear_pointer (&views->judged, g_array_unref);
  g_clear_pointer (&views->rows, g_ptr_array_unref);
  g_clear_pointer (&views->plot, gb_drawing_unref);
  g_clear_pointer (&views->warnings, g_ptr_array_unref);
  gb_table_free (views->summary);
  gb_table_free (views->contents);
  gb_model_unref (views->model);
  g_free (views);
}

static const GbJudged *
judged_at (const Views *views, guint index)
{
  return &g_array_index (views->judged, GbJudged, index);
}

static void
add_condition_columns (const Views *views, GbTable *table)
{
  for (guint i = 0; i < views->judged->len; i++)
    {
      g_autofree char *name = gb_judged_name (judged_at (views, i));
      gb_table_add_column (table, name, name, GB_RATIO);
    }
}

/* A column for each condition, with the verdict first. */
static GbTable *
summarise (const Views *views)
{
  g_autoptr (GbTable) whole = gb_tabulate_conditions (views->judged);
  g_autoptr (GbTable) figures = gb_table_copy_without (whole, "name id passed verdict");
  GbTable *table = gb_table_new (whole->title);
  gb_table_add_column (table, "label", "", GB_TEXT);
  add_condition_columns (views, table);
  gb_table_set_text (table, gb_table_add_row (table), 0, _ ("Verdict"));
  gb_table_set_text (table, gb_table_add_row (table), 0, _ ("Governed by"));
  for (guint k = 0; k < gb_table_n_columns (figures); k++)
    {
      g_autofree char *heading = gb_table_heading (figures, k, views->units);
      gb_table_set_text (table, gb_table_add_row (table), 0, heading);
    }

  for (guint i = 0; i < views->judged->len; i++)
    {
      const GbStability *s = judged_at (views, i)->stability;
      gb_table_set_text (table, 0, 1 + i,
                         !s                                  ? _ ("No answer")
                         : !s->passed                        ? _ ("FAILS")
                         : s->condition->loading.vcg_assumed ? _ ("passes, G assumed")
                                                             : _ ("passes"));
      gb_table_set_text (table, 1, 1 + i, s ? gb_criteria_worst (s->criteria)->label : "");
      for (guint k = 0; k < gb_table_n_columns (figures); k++)
        {
          g_autofree char *text = gb_table_format (figures, i, k, views->units);
          gb_table_set_text (table, 2 + k, 1 + i, text);
        }
    }
  return table;
}

/* What the words of a condition say of a load, whether or not the condition floats. */
static char *
describe_share (const Views *views, const GbItem *condition, const GbItem *load, const char *group,
                GbChange listed)
{
  g_autoptr (GArray) changes = condition ? gb_changes_of (condition, NULL) : NULL;
  for (guint i = 0; changes && i < changes->len; i++)
    {
      const GbChange *change = &g_array_index (changes, GbChange, i);
      if (g_ascii_strcasecmp (change->name, load->id) == 0
          || g_ascii_strcasecmp (change->name, group) == 0)
        listed = *change;
    }
  if (listed.flooded)
    return g_strdup (_ ("flooded"));
  return g_strdup_printf ("%.4g %%", 100 * listed.share);
}

static void
add_load (Views *views, const GbItem *load, const char *group, GbChange listed)
{
  g_autofree char *name = gb_item_name (load);
  guint row = gb_table_add_row (views->contents);
  gb_table_set_text (views->contents, row, 0, name);
  g_ptr_array_add (views->rows, load->id);
  for (guint i = 0; i < views->judged->len; i++)
    {
      g_autofree char *share =
          describe_share (views, judged_at (views, i)->item, load, group, listed);
      gb_table_set_text (views->contents, row, 1 + i, share);
    }
}

static void
list_contents (Views *views, const GbLoads *loads)
{
  views->contents = gb_table_new (_ ("Contents"));
  views->rows = g_ptr_array_new ();
  gb_table_add_column (views->contents, "load", _ ("Load"), GB_TEXT);
  add_condition_columns (views, views->contents);
  for (guint i = 0; i < loads->tanks->len; i++)
    {
      const GbTank *tank = gb_loads_tank (loads, i);
      add_load (views, tank->item, "", (GbChange){ NULL, tank->fill, tank->flooded });
    }
  for (guint i = 0; i < loads->weights->len; i++)
    add_load (views, gb_loads_weight (loads, i)->item, gb_loads_weight (loads, i)->group,
              (GbChange){ .share = 1 });
  for (guint i = 0; i < loads->windages->len; i++)
    add_load (views, g_array_index (loads->windages, GbWindage, i).item, "",
              (GbChange){ .share = 1 });
}

static gpointer
make_views (gpointer input, const GbProgress *progress, GError **error)
{
  const Views *request = input;
  g_autoptr (GbStabilityBasis) basis = gb_stability_basis_new (&request->model->subject, error);
  if (!basis)
    return NULL;

  Views *views = views_new (request->model, request->units);
  views->judged = gb_conditions_judge (basis);
  views->summary = summarise (views);
  views->plot = gb_gz_plot_new_for_conditions (views->judged, views->units);
  views->warnings = gb_warnings_new ();
  list_contents (views, basis->loads);
  for (guint i = 0; i < views->judged->len; i++)
    {
      const GbJudged *one = judged_at (views, i);
      g_autofree char *name = gb_judged_name (one);
      if (one->stability)
        gb_warnings_merge (views->warnings, one->stability->condition->warnings);
      else if (g_str_has_prefix (one->error->message, name))
        gb_warn (views->warnings, "%s", one->error->message);
      else
        gb_warn (views->warnings, "%s: %s", name, one->error->message);
    }
  return views;
}

static const GbStability *
chosen_of (const Views *views)
{
  const char *id = gb_load_settings_read (views->model->subject.values).condition;
  for (guint i = 0; i < views->judged->len; i++)
    if (g_str_equal (judged_at (views, i)->item ? judged_at (views, i)->item->id : "", id))
      return judged_at (views, i)->stability;
  return NULL;
}

static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbConditionsPage *self = owner;
  Views *views = result;
  GbUnits units = views ? views->units : (GbUnits){ 0 };
  g_clear_pointer (&self->views, views_free);
  self->views = views;

  gb_table_view_set_table (self->summary, views ? g_steal_pointer (&views->summary) : NULL, units);
  gb_table_view_set_table (self->contents, views ? g_steal_pointer (&views->contents) : NULL,
                           units);
  gtk_stack_set_visible_child_name (self->content,
                                    views && views->judged->len == 1 ? "empty" : "list");
  gb_drawing_view_set_drawing (self->curves, views ? views->plot : NULL);
  gb_condition_bar_show_verdict (self->bar, views ? chosen_of (views) : NULL);
  gb_messages_set (self->messages, error, views ? views->warnings : NULL);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), error);
}

static const GbWork views_work = { make_views, show_views, views_free, views_free };

static void
gb_conditions_page_refresh (GbPage *page)
{
  GbDocument *document = gb_page_get_document (page);
  gb_page_start_job (
      page, GB_CONDITIONS_PAGE (page)->job,
      views_new (gb_document_get_model (document), gb_document_get_units (document)));
}

/* The table is in per cent, so a bare number is too. */
static void
on_edited (GbConditionsPage *self, guint row, guint column, const char *text)
{
  const Views *views = self->views;
  if (!views || row >= views->rows->len || column > views->judged->len)
    return;

  double number;
  g_autoptr (GError) error = NULL;
  g_autofree char *share = g_strconcat (text, gb_number_parse (text, &number) ? "%" : "", NULL);
  if (!gb_load_edit_contents (gb_page_get_document (GB_PAGE (self)),
                              judged_at (views, column - 1)->item->id, views->rows->pdata[row],
                              share, &error))
    gb_toast (GTK_WIDGET (self), "%s", error->message);
}

static void
on_add (GbConditionsPage *self)
{
  g_autoptr (GError) error = NULL;
  if (!gb_load_edit_add (gb_page_get_document (GB_PAGE (self)), &gb_kind_condition, &error))
    gb_toast (GTK_WIDGET (self), "%s", error->message);
}

static void
on_export (GbConditionsPage *self)
{
  if (!self->views)
    return;
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (plots, gb_drawing_ref (self->views->plot));
  g_ptr_array_add (tables, gb_tabulate_conditions (self->views->judged));
  gb_findings_offer (GTK_WIDGET (self), self->job, _ ("Loading conditions"), plots, 1, tables,
                     self->views->units);
}

static void
gb_conditions_page_set_up (GbPage *page)
{
  gb_condition_bar_set_document (GB_CONDITIONS_PAGE (page)->bar, gb_page_get_document (page));
}

static void
gb_conditions_page_finalize (GObject *object)
{
  g_clear_pointer (&GB_CONDITIONS_PAGE (object)->views, views_free);
  G_OBJECT_CLASS (gb_conditions_page_parent_class)->finalize (object);
}

static void
gb_conditions_page_class_init (GbConditionsPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_conditions_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_conditions_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_conditions_page_refresh;

  g_type_ensure (GB_TYPE_CONDITION_BAR);
  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/conditions-page.ui");
  gtk_widget_class_bind_template_child (widget, GbConditionsPage, bar);
  gtk_widget_class_bind_template_child (widget, GbConditionsPage, summary);
  gtk_widget_class_bind_template_child (widget, GbConditionsPage, contents);
  gtk_widget_class_bind_template_child (widget, GbConditionsPage, content);
  gtk_widget_class_bind_template_child (widget, GbConditionsPage, curves);
  gtk_widget_class_bind_template_child (widget, GbConditionsPage, messages);
  gtk_widget_class_bind_template_callback (widget, on_edited);
  gtk_widget_class_bind_template_callback (widget, on_add);
  gtk_widget_class_bind_template_callback (widget, on_export);
}

static void
gb_conditions_page_init (GbConditionsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gb_table_view_set_editable (self->contents, FIXED);
  self->job = gb_job_new (self, &views_work);
}
