#include "app/trace/trace-page.h"

#include "app/params/param-panel.h"
#include "app/scene/scene-view.h"
#include "app/trace/curve-list.h"
#include "app/trace/fit-tools.h"
#include "app/trace/picture-tools.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "study/fit.h"

struct _GbTracePage
{
  GbPage parent_instance;
  GtkStack *stack, *features, *distance;
  AdwBin *canvas_bin;
  GtkLabel *misfit;
  AdwStatusPage *no_features, *no_distance;
  GbDrawingView *curves, *ranges, *point_map;
  GbTableView *table;
  GbSceneView *surface_map;
  GbMessages *messages;
  GbJobBar *job_bar;

  GbTraceCanvas *canvas;
  GbFitTools *fit_tools; /* weak */
  GbJob *job;
  GbSurvey *shown;
};

G_DEFINE_FINAL_TYPE (GbTracePage, gb_trace_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_trace = { "trace", N_ ("Trace"), gb_trace_page_get_type };

static gboolean
shows_tab (GbTracePage *self, const char *name)
{
  return g_strcmp0 (gtk_stack_get_visible_child_name (self->stack), name) == 0;
}

static void
explain (AdwStatusPage *status, const GError *error)
{
  g_autofree char *markup = g_markup_escape_text (error->message, -1);
  adw_status_page_set_description (status, markup);
}

static void
show_features (GbTracePage *self, const GbSurvey *survey)
{
  gtk_stack_set_visible_child_name (self->features, survey->extraction ? "found" : "none");
  gb_drawing_view_set_drawing (self->curves, survey->curves);
  gb_drawing_view_set_drawing (self->ranges, survey->ranges);
  if (!survey->extraction)
    explain (self->no_features, survey->no_features);
  else if (shows_tab (self, "features"))
    gb_table_view_set_table (self->table, gb_extraction_tabulate (survey->extraction),
                             survey->units);
}

static void
show_distance (GbTracePage *self, const GbSurvey *survey)
{
  g_autofree char *text = g_strdup_printf (
      _ ("Rms distance %s (%s %% of length), greatest %s"),
      gb_quantity_format (survey->misfit.rms, GB_THICKNESS, survey->units).text,
      gb_quantity_digits (survey->misfit.rms_percent, GB_RATIO, survey->units).text,
      gb_quantity_format (survey->misfit.greatest, GB_THICKNESS, survey->units).text);
  gtk_label_set_text (self->misfit, survey->no_distance ? "" : text);

  gb_drawing_view_set_drawing (self->point_map, survey->point_map);
  gb_scene_view_set_scene (self->surface_map, survey->surface_map);
  if (survey->no_distance)
    explain (self->no_distance, survey->no_distance);
  gtk_stack_set_visible_child_name (self->distance, survey->no_distance   ? "none"
                                                    : survey->surface_map ? "surface"
                                                                          : "points");
}

static gpointer
compute (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_survey_compute (input);
}

static void
show (gpointer owner, gpointer result, const GError *error)
{
  GbTracePage *self = owner;
  gb_trace_canvas_set_survey (self->canvas, result);
  g_clear_pointer (&self->shown, gb_survey_free);
  self->shown = result;
  show_features (self, result);
  show_distance (self, result);
}

static const GbWork work = { compute, show, (GDestroyNotify) gb_survey_free,
                             (GDestroyNotify) gb_survey_free };

static void
show_outcome (GbTracePage *self, const GError *error, const GPtrArray *warnings)
{
  gb_messages_set (self->messages, error, warnings);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (GB_PAGE (self))), error);
}

static void
on_design_changed (GbTracePage *self)
{
  show_outcome (self, NULL, NULL);
}

static void
on_fitted (GbTracePage *self, const GError *error, const GPtrArray *warnings)
{
  show_outcome (self, error, warnings);
  if (error)
    return;
  gb_trace_canvas_show_hull (self->canvas, TRUE);
  gtk_stack_set_visible_child_name (self->stack, "distance");
}

static void
on_make_hull (GbTracePage *self)
{
  GbDocument *document = gb_page_get_document (GB_PAGE (self));
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) shape =
      gb_extraction_make_design (self->shown->extraction, "", warnings, &error);
  if (shape)
    {
      g_autoptr (GbDesign) design =
          gb_design_copy_reshaped (gb_document_get_committed (document), shape);
      gb_document_edit (document, _ ("Make Hull from Features"), design);
      gb_trace_canvas_show_hull (self->canvas, TRUE);
      gtk_stack_set_visible_child_name (self->stack, "trace");
    }
  show_outcome (self, error, warnings);
}

/* The panel's tools need a hull, and the first refresh is the first time that there must be one. */
static void
add_tools (GbTracePage *self)
{
  GbPage *page = GB_PAGE (self);
  GbDocument *document = gb_page_get_document (page);
  self->canvas = GB_TRACE_CANVAS (gb_trace_canvas_new (document));
  adw_bin_set_child (self->canvas_bin, GTK_WIDGET (self->canvas));
  gb_page_add_to_panel (page, gb_picture_tools_new (self->canvas), GB_PANEL_TOP);
  gb_page_add_to_panel (page, gb_curve_list_new (self->canvas), GB_PANEL_TOP);

  GtkWidget *tools = gb_fit_tools_new (document);
  g_set_weak_pointer (&self->fit_tools, GB_FIT_TOOLS (tools));
  gb_page_add_to_panel (page, tools, GB_PANEL_FOOT);
  gb_job_bar_set_job (self->job_bar, gb_fit_tools_get_job (self->fit_tools));
  g_signal_connect_object (tools, "aimed", G_CALLBACK (gb_page_queue_refresh), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (tools, "finished", G_CALLBACK (on_fitted), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_design_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->stack, "notify::visible-child", G_CALLBACK (gb_page_queue_refresh),
                           self, G_CONNECT_SWAPPED);
}

static void
gb_trace_page_refresh (GbPage *page)
{
  GbTracePage *self = GB_TRACE_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  if (!self->canvas)
    add_tools (self);
  if (!self->fit_tools)
    return;

  GbSurvey *request =
      gb_survey_new (gb_document_get_model (document), gb_document_get_parent (document),
                     gb_fit_tools_get_aim (self->fit_tools), gb_document_get_units (document));
  request->mapped = shows_tab (self, "distance");
  gb_job_start (self->job, request);
}

static void
gb_trace_page_dispose (GObject *object)
{
  GbTracePage *self = GB_TRACE_PAGE (object);
  g_clear_weak_pointer (&self->fit_tools);
  G_OBJECT_CLASS (gb_trace_page_parent_class)->dispose (object);
  g_clear_pointer (&self->shown, gb_survey_free);
}

static void
gb_trace_page_class_init (GbTracePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_trace_page_dispose;
  GB_PAGE_CLASS (class)->refresh = gb_trace_page_refresh;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/trace-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, stack);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, features);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, distance);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, canvas_bin);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, misfit);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, no_features);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, no_distance);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, curves);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, ranges);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, point_map);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, table);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, surface_map);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbTracePage, job_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_make_hull);
}

static void
gb_trace_page_init (GbTracePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
  gb_scene_view_look (self->surface_map, GB_SCENE_FROM_BELOW);
}
