#include "app/compare/compare-page.h"

#include "app/compare/blender.h"
#include "app/compare/variant-list.h"
#include "app/compare/views.h"
#include "app/export/export-task.h"
#include "app/job.h"
#include "app/scene/scene-view.h"
#include "app/widgets/chooser.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/variants.h"
#include "formats/export/comparison.h"

struct _GbComparePage
{
  GbPage parent_instance;
  GbDrawingView *lines, *body, *areas;
  GbSceneView *scene, *parent_scene;
  GtkWidget *parent_side;
  GtkToggleButton *beside, *distance;
  GbTableView *table;
  GbMessages *messages;

  GtkWidget *source, *actions; /* these go to the left panel */
  GtkLabel *parent_name;

  GbJob *drawing, *staging, *tabulating, *exporting;
  GbComparison *shown; /* or NULL */
};

G_DEFINE_FINAL_TYPE (GbComparePage, gb_compare_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_compare = { "compare", N_ ("Overlay"), gb_compare_page_get_type };

static GbDocument *
document_of (GbComparePage *self)
{
  return gb_page_get_document (GB_PAGE (self));
}

static void
show_drawings (gpointer owner, gpointer result, const GError *error)
{
  GbComparePage *self = owner;
  g_autoptr (GbCompareViews) views = result;
  gb_drawing_view_set_drawing (self->lines, views->lines);
  gb_drawing_view_set_drawing (self->body, views->body);
  gb_drawing_view_set_drawing (self->areas, views->areas);
  g_clear_pointer (&self->shown, gb_comparison_unref);
  self->shown = g_steal_pointer (&views->comparison);
}

static void
show_table (gpointer owner, gpointer result, const GError *error)
{
  GbComparePage *self = owner;
  g_autoptr (GbCompareViews) views = result ? result : g_new0 (GbCompareViews, 1);
  gb_table_view_set_table (self->table, g_steal_pointer (&views->table), views->units);
  gb_messages_set (self->messages, error, views->warnings);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), error);
}

static void
show_scenes (gpointer owner, gpointer result, const GError *error)
{
  GbComparePage *self = owner;
  g_autoptr (GbCompareViews) views = result;
  gb_scene_view_set_scene (self->scene, views->scene);
  gb_scene_view_set_scene (self->parent_scene, views->parent_scene);
  gtk_widget_set_visible (self->parent_side, views->parent_scene != NULL);
}

static const GbWork drawing_work = GB_COMPARE_WORK (gb_compare_views_draw, show_drawings);
static const GbWork staging_work = GB_COMPARE_WORK (gb_compare_views_stage, show_scenes);
static const GbWork tabulating_work = GB_COMPARE_WORK (gb_compare_views_tabulate, show_table);

static GbCompareRequest *
new_request (GbComparePage *self)
{
  GbCompareRequest *request = gb_compare_request_new (document_of (self), self->shown);
  request->mode = gtk_toggle_button_get_active (self->beside)     ? GB_COMPARE_SIDE_BY_SIDE
                  : gtk_toggle_button_get_active (self->distance) ? GB_COMPARE_DISTANCE
                                                                  : GB_COMPARE_GHOST;
  return request;
}

static void
show_parent (GbComparePage *self)
{
  const GbDesign *design = gb_document_get_design (document_of (self));
  g_autofree char *name =
      design->pinned ? g_strdup_printf (_ ("The parent is the pinned “%s”."), design->pinned->title)
      : gb_design_n_variants (design) > 1 ? g_strdup (_ ("Tick the variants to compare."))
      : gb_design_is_varied (design)      ? g_strdup (_ ("The parent is the unvaried hull."))
                                          : g_strdup (_ ("Make a variant, or pin a parent."));
  if (!g_str_equal (gtk_label_get_text (self->parent_name), name))
    gtk_label_set_text (self->parent_name, name);
}

static void
gb_compare_page_refresh (GbPage *page)
{
  GbComparePage *self = GB_COMPARE_PAGE (page);
  gb_page_start_job (page, self->drawing, new_request (self));
  gb_page_start_job (page, self->staging, new_request (self));
  gb_page_start_job (page, self->tabulating, new_request (self));
  show_parent (self);
}

static gpointer
export_comparison (gpointer input, const GbProgress *progress, GError **error)
{
  GbExportTask *task = input;
  g_autoptr (GbComparison) comparison = gb_comparison_new (task->model);
  gb_comparison_add_own (comparison, NULL);
  task->job.progress = progress;
  return gb_comparison_save (&task->job, comparison, task->path, error) ? GINT_TO_POINTER (TRUE)
                                                                        : NULL;
}

static void
tell_exported (gpointer owner, gpointer result, const GError *error)
{
  if (result)
    gb_toast (owner, _ ("The comparison is exported"));
  else
    gb_alert (owner, _ ("Could Not Export the Comparison"), error);
}

static const GbWork exporting_work = { export_comparison, tell_exported,
                                       (GDestroyNotify) gb_export_task_free };

static void
on_export_chosen (gpointer widget, const char *path)
{
  GbComparePage *self = widget;
  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = gb_document_dup_current_model (document_of (self), &error);
  if (model)
    gb_job_start (self->exporting, gb_export_task_new (document_of (self), model, NULL, path));
  else
    tell_exported (self, NULL, error);
}

static void
on_export (GbComparePage *self)
{
  static const GbFileKind kinds[] = { { N_ ("Comparison sheet"), ".pdf .svg .png" },
                                      { N_ ("Table"), ".csv .xlsx" },
                                      { 0 } };
  g_autofree char *stem = gb_document_dup_name (document_of (self));
  g_autofree char *name = g_strdup_printf (_ ("%s comparison.pdf"), stem);
  gb_choose_save (self, _ ("Export the Comparison"), name, kinds, on_export_chosen);
}

static void
gb_compare_page_set_up (GbPage *page)
{
  GbComparePage *self = GB_COMPARE_PAGE (page);
  gb_page_add_to_panel (page, gb_variant_list_new (document_of (self)), GB_PANEL_TOP);
  gb_page_add_to_panel (page, gb_blender_new (document_of (self)), GB_PANEL_TOP);
  gb_page_add_to_panel (page, self->source, GB_PANEL_TOP);
  gb_page_add_to_panel (page, self->actions, GB_PANEL_FOOT);
}

static void
gb_compare_page_finalize (GObject *object)
{
  g_clear_pointer (&GB_COMPARE_PAGE (object)->shown, gb_comparison_unref);
  G_OBJECT_CLASS (gb_compare_page_parent_class)->finalize (object);
}

static void
gb_compare_page_class_init (GbComparePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_compare_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_compare_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_compare_page_refresh;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, lines);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, body);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, areas);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, scene);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, parent_scene);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, parent_side);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, beside);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, distance);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, table);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, source);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, actions);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, parent_name);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, gb_page_queue_refresh);
}

static void
gb_compare_page_init (GbComparePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gb_scene_view_link (self->parent_scene, self->scene);
  self->drawing = gb_job_new (self, &drawing_work);
  self->staging = gb_job_new (self, &staging_work);
  self->tabulating = gb_job_new (self, &tabulating_work);
  self->exporting = gb_job_new (self, &exporting_work);
}
