#include "app/stability/curves-page.h"

#include "analysis/loads/lists.h"
#include "analysis/stability/strength.h"
#include "app/findings.h"
#include "app/stability/condition-bar.h"
#include "app/widgets/accessible.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/plots/stability-plots.h"

#define STATIONS 101

/* In the order of the template's list, which starts with each GbBookletKind. */
enum
{
  SHOW_STRENGTH = GB_BOOKLET_LIMIT + 1,
  SHOW_HEELED,
  SHOW_CAPACITIES,
  SHOW_SOUNDINGS,
};

typedef struct
{
  guint show, tank;
  GbModel *model, *parent;
  GbUnits units;
} Request;

typedef struct
{
  GPtrArray *tables, *plots, *warnings; /* the first table is shown */
  guint columns;                        /* of plots */
  GbUnits units;
} Curves;

struct _GbCurvesPage
{
  GbPage parent_instance;
  GbConditionBar *bar;
  GtkDropDown *show, *tank;
  GtkGrid *grid;
  GbTableView *table;
  GbMessages *messages;
  GbJobBar *job_bar;

  GbJob *job;
  Curves *curves; /* NULL while there are none */
  GStrv tank_names;
  guint n_views, columns; /* as the grid is laid out */
};

G_DEFINE_FINAL_TYPE (GbCurvesPage, gb_curves_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_curves = { "curves", N_ ("Curves"), gb_curves_page_get_type };

static void
request_free (gpointer data)
{
  Request *request = data;
  gb_model_unref (request->model);
  g_clear_pointer (&request->parent, gb_model_unref);
  g_free (request);
}

static void
curves_free (Curves *curves)
{
  g_ptr_array_unref (curves->tables);
  g_ptr_array_unref (curves->plots);
  g_ptr_array_unref (curves->warnings);
  g_free (curves);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Curves, curves_free)

static GbTable *
tabulate (const GbModel *model, GbBookletKind kind, const GbProgress *progress, GError **error)
{
  return gb_tabulate_booklet (&model->subject, kind, gb_booklet_drafts (&model->subject, kind),
                              GB_CROSS_HEELS, progress, error);
}

/* A parent that has no such curves is only left out. */
static gboolean
over_draft (const Request *request, Curves *curves, const GbProgress *progress, GError **error)
{
  g_autoptr (GbTable) table = tabulate (request->model, request->show, progress, error);
  g_autoptr (GbTable) parent =
      table && request->parent ? tabulate (request->parent, request->show, progress, NULL) : NULL;
  if (!table || !gb_progress_check (progress, error))
    return FALSE;

  g_ptr_array_extend_and_steal (
      curves->plots, gb_booklet_plots_new (request->show, table, parent, request->units));
  g_ptr_array_add (curves->tables, gb_table_copy_without (table, "criterion"));
  curves->columns = 3;
  if (request->show == GB_BOOKLET_LIMIT)
    {
      g_autoptr (GbLoads) loads = gb_loads_new (&request->model->subject, NULL);
      gb_limit_plot_add_conditions (curves->plots->pdata[0], loads);
    }
  return TRUE;
}

static gboolean
strength (const Request *request, Curves *curves, GError **error)
{
  g_autoptr (GbCondition) condition = gb_condition_of (&request->model->subject, error);
  GbTable *table =
      condition ? gb_tabulate_strength (condition, STATIONS, curves->warnings, error) : NULL;
  if (!table)
    return FALSE;
  g_ptr_array_add (curves->tables, table);
  g_ptr_array_extend_and_steal (curves->plots, gb_strength_plots_new (table, request->units));
  return TRUE;
}

static gboolean
heeled (const Request *request, Curves *curves, GError **error)
{
  g_autoptr (GbStability) stability = gb_stability_new (&request->model->subject, error);
  g_autoptr (GbHeeled) hull = stability ? gb_heeled_new (stability, GB_HEELED_HEELS, error) : NULL;
  if (!hull)
    return FALSE;
  gb_warnings_merge (curves->warnings, stability->condition->warnings);
  g_ptr_array_add (curves->tables, gb_table_copy (hull->figures));
  g_ptr_array_add (curves->tables, gb_table_copy (hull->sections));
  g_ptr_array_extend_and_steal (curves->plots, gb_heeled_plots_new (hull, request->units));
  return TRUE;
}

static gboolean
tanks (const Request *request, Curves *curves, GError **error)
{
  g_autoptr (GbLoads) loads = gb_loads_new (&request->model->subject, error);
  if (!loads)
    return FALSE;
  if (loads->tanks->len == 0)
    return gb_fail (error, GB_ERROR_NAME, _ ("She has no tanks; add one on the Loads page"));

  g_autoptr (GbTable) soundings =
      gb_tabulate_soundings (gb_loads_tank (loads, MIN (request->tank, loads->tanks->len - 1)));
  g_autoptr (GbTable) table =
      request->show == SHOW_CAPACITIES ? gb_tabulate_capacities (loads) : gb_table_copy (soundings);
  g_ptr_array_add (curves->tables, gb_table_copy_without (table, "id"));
  g_ptr_array_add (curves->plots, gb_sounding_plot_new (soundings, request->units));
  return TRUE;
}

static gpointer
make_curves (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  g_autoptr (Curves) curves = g_new (Curves, 1);
  *curves = (Curves){ gb_tables_new (), gb_plots_new (), gb_warnings_new (), 1, request->units };
  gboolean made = request->show >= SHOW_CAPACITIES ? tanks (request, curves, error)
                  : request->show == SHOW_HEELED   ? heeled (request, curves, error)
                  : request->show == SHOW_STRENGTH ? strength (request, curves, error)
                                                   : over_draft (request, curves, progress, error);
  return made ? g_steal_pointer (&curves) : NULL;
}

/* The views stay while the layout does, and keep their zoom. */
static void
show_plots (GbCurvesPage *self, const GPtrArray *plots, guint columns)
{
  for (GtkWidget *child; (self->n_views != plots->len || self->columns != columns)
                         && (child = gtk_widget_get_first_child (GTK_WIDGET (self->grid)));)
    gtk_grid_remove (self->grid, child);
  self->n_views = plots->len;
  self->columns = columns;

  for (guint i = 0; i < plots->len; i++)
    {
      GbDrawing *plot = plots->pdata[i];
      int column = (int) (i % columns);
      int row = (int) (i / columns);
      GtkWidget *view = gtk_grid_get_child_at (self->grid, column, row);
      if (!view)
        gtk_grid_attach (self->grid, view = gb_drawing_view_new (), column, row, 1, 1);
      gb_accessible_name (view, plot->title   ? plot->title
                                : columns > 1 ? plot->x.label
                                              : plot->y.label);
      gb_drawing_view_set_drawing (GB_DRAWING_VIEW (view), plot);
    }
}

static void
show_curves (gpointer owner, gpointer result, const GError *error)
{
  GbCurvesPage *self = owner;
  Curves *curves = result;
  g_clear_pointer (&self->curves, curves_free);
  self->curves = curves;
  gb_messages_set (self->messages, error, curves ? curves->warnings : NULL);
  gtk_widget_set_opacity (GTK_WIDGET (self->grid), curves != NULL);
  gb_table_view_set_table (self->table, curves ? gb_table_copy (curves->tables->pdata[0]) : NULL,
                           curves ? curves->units : (GbUnits){ 0 });
  if (curves)
    show_plots (self, curves->plots, curves->columns);
}

static const GbWork work = { make_curves, show_curves, request_free, (GDestroyNotify) curves_free };

static void
list_tanks (GbCurvesPage *self, const GbSubject *subject)
{
  g_autoptr (GPtrArray) items = gb_subject_items (subject, &gb_kind_tank);
  GStrv names = g_new0 (char *, items->len + 1);
  for (guint i = 0; i < items->len; i++)
    names[i] = gb_item_name (items->pdata[i]);

  g_auto (GStrv) shown = self->tank_names;
  self->tank_names = names;
  if (shown && g_strv_equal ((const char *const *) shown, (const char *const *) names))
    return;
  g_autoptr (GtkStringList) list = gtk_string_list_new ((const char *const *) names);
  gtk_drop_down_set_model (self->tank, G_LIST_MODEL (list));
}

static void
gb_curves_page_refresh (GbPage *page)
{
  GbCurvesPage *self = GB_CURVES_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  GbModel *parent = gb_document_get_parent (document);
  list_tanks (self, &gb_document_get_model (document)->subject);
  Request request = { gtk_drop_down_get_selected (self->show),
                      gtk_drop_down_get_selected (self->tank),
                      gb_model_ref (gb_document_get_model (document)),
                      parent ? gb_model_ref (parent) : NULL, gb_document_get_units (document) };
  gtk_widget_set_visible (GTK_WIDGET (self->tank),
                          request.show >= SHOW_CAPACITIES && *self->tank_names);
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
}

static void
on_shown (GbCurvesPage *self)
{
  self->n_views = 0;
  gb_page_queue_refresh (GB_PAGE (self));
}

static void
on_export (GbCurvesPage *self)
{
  const Curves *curves = self->curves;
  if (curves)
    gb_findings_offer (GTK_WIDGET (self), self->job,
                       ((const GbTable *) curves->tables->pdata[0])->title, curves->plots,
                       curves->columns, curves->tables, curves->units);
}

static void
gb_curves_page_set_up (GbPage *page)
{
  GbCurvesPage *self = GB_CURVES_PAGE (page);
  gb_condition_bar_set_document (self->bar, gb_page_get_document (page));
  gtk_box_reorder_child_after (GTK_BOX (self->bar), GTK_WIDGET (self->show), NULL);
  gtk_box_reorder_child_after (GTK_BOX (self->bar), GTK_WIDGET (self->tank),
                               GTK_WIDGET (self->show));
  g_signal_connect_object (self->show, "notify::selected", G_CALLBACK (on_shown), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->tank, "notify::selected", G_CALLBACK (on_shown), self,
                           G_CONNECT_SWAPPED);
}

static void
gb_curves_page_finalize (GObject *object)
{
  GbCurvesPage *self = GB_CURVES_PAGE (object);
  g_clear_pointer (&self->curves, curves_free);
  g_strfreev (self->tank_names);
  G_OBJECT_CLASS (gb_curves_page_parent_class)->finalize (object);
}

static void
gb_curves_page_class_init (GbCurvesPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_curves_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_curves_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_curves_page_refresh;

  g_type_ensure (GB_TYPE_CONDITION_BAR);
  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/curves-page.ui");
  gtk_widget_class_bind_template_child (widget, GbCurvesPage, bar);
  gtk_widget_class_bind_template_child (widget, GbCurvesPage, show);
  gtk_widget_class_bind_template_child (widget, GbCurvesPage, tank);
  gtk_widget_class_bind_template_child (widget, GbCurvesPage, grid);
  gtk_widget_class_bind_template_child (widget, GbCurvesPage, table);
  gtk_widget_class_bind_template_child (widget, GbCurvesPage, messages);
  gtk_widget_class_bind_template_child (widget, GbCurvesPage, job_bar);
  gtk_widget_class_bind_template_callback (widget, on_export);
}

static void
gb_curves_page_init (GbCurvesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
  gb_job_bar_set_job (self->job_bar, self->job);
}
