#include "app/compare/compare-page.h"

#include "app/compare/views.h"
#include "app/job.h"
#include "app/scene/scene-view.h"
#include "app/widgets/chooser.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/comparison-file.h"
#include "formats/open.h"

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
  GtkWidget *freeze, *withdraw;

  GbJob *drawing, *staging, *opening;
};

G_DEFINE_FINAL_TYPE (GbComparePage, gb_compare_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_compare = { "compare", N_ ("Compare"), gb_compare_page_get_type };

static GbDocument *
document_of (GbComparePage *self)
{
  return gb_page_get_document (GB_PAGE (self));
}

static gpointer
make_drawings (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_compare_views_draw (input);
}

static void
show_drawings (gpointer owner, gpointer result, const GError *error)
{
  GbComparePage *self = owner;
  g_autoptr (GbCompareViews) views = result;
  gb_drawing_view_set_drawing (self->lines, views->lines);
  gb_drawing_view_set_drawing (self->body, views->body);
  gb_drawing_view_set_drawing (self->areas, views->areas);
  gb_table_view_set_table (self->table, g_steal_pointer (&views->table), views->units);
}

static gpointer
make_scenes (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_compare_views_stage (input);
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

static const GbWork drawing_work = { make_drawings, show_drawings,
                                     (GDestroyNotify) gb_compare_request_free,
                                     (GDestroyNotify) gb_compare_views_free };
static const GbWork staging_work = { make_scenes, show_scenes,
                                     (GDestroyNotify) gb_compare_request_free,
                                     (GDestroyNotify) gb_compare_views_free };

static GbCompareRequest *
new_request (GbComparePage *self)
{
  GbDocument *document = document_of (self);
  GbCompareMode mode = gtk_toggle_button_get_active (self->beside)     ? GB_COMPARE_SIDE_BY_SIDE
                       : gtk_toggle_button_get_active (self->distance) ? GB_COMPARE_DISTANCE
                                                                       : GB_COMPARE_GHOST;
  return gb_compare_request_new (gb_document_get_parent (document),
                                 gb_document_get_model (document), gb_document_get_units (document),
                                 mode);
}

static void
show_parent (GbComparePage *self)
{
  const GbDesign *design = gb_document_get_design (document_of (self));
  gboolean varied = gb_design_is_varied (design);
  g_autofree char *name =
      design->pinned ? g_strdup_printf (_ ("The parent is the pinned “%s”."), design->pinned->title)
      : varied       ? g_strdup (_ ("The parent is the unvaried hull."))
                     : g_strdup (_ ("Move a target, or pin a parent."));
  if (!g_str_equal (gtk_label_get_text (self->parent_name), name))
    gtk_label_set_text (self->parent_name, name);
  gtk_widget_set_sensitive (self->withdraw, varied);
  gtk_widget_set_sensitive (self->freeze, varied && !gb_document_get_error (document_of (self)));
}

static void
gb_compare_page_refresh (GbPage *page)
{
  GbComparePage *self = GB_COMPARE_PAGE (page);
  gb_page_start_job (page, self->drawing, new_request (self));
  gb_page_start_job (page, self->staging, new_request (self));
  gb_messages_set (self->messages, NULL, gb_document_get_model (document_of (self))->warnings);
  show_parent (self);
}

/* A pin would hide the new parent, so it goes too. */
static void
on_freeze (GbComparePage *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = gb_document_dup_current_model (document_of (self), &error);
  if (!model)
    {
      gb_alert (GTK_WIDGET (self), _ ("There Is No Derivative to Keep"), error);
      return;
    }

  g_autoptr (GbDesign) design = gb_design_copy (model->design);
  gb_design_pin (design, NULL);
  if (gb_design_freeze (design))
    gb_document_edit (document_of (self), _ ("Make This the Parent"), design);
}

static void
on_withdraw (GbComparePage *self)
{
  const GbDesign *varied = gb_document_get_design (document_of (self));
  g_autoptr (GbDesign) design = gb_design_copy_unvaried (varied);
  gb_design_pin (design, varied->pinned);
  gb_document_edit (document_of (self), _ ("Clear the Targets"), design);
}

static gpointer
open_parent (gpointer path, const GbProgress *progress, GError **error)
{
  g_autoptr (GbDesign) design = gb_open (path, NULL, NULL, error);
  g_autoptr (GbModel) model = design ? gb_model_build (design, NULL, error) : NULL;
  if (g_error_matches (*error, GB_ERROR, GB_ERROR_QUESTION))
    g_prefix_error (error, "%s", _ ("Import this file and save it as a design first. "));
  return model ? g_steal_pointer (&design) : NULL;
}

static void
pin_opened (gpointer owner, gpointer result, const GError *error)
{
  g_autoptr (GbDesign) parent = result;
  if (!parent)
    {
      gb_alert (owner, _ ("Could Not Open the Parent"), error);
      return;
    }

  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document_of (owner)));
  gb_design_pin (design, parent);
  gb_document_edit (document_of (owner), _ ("Pin a File as Parent"), design);
}

static const GbWork opening_work = { open_parent, pin_opened, g_free,
                                     (GDestroyNotify) gb_design_unref };

static void
on_parent_chosen (gpointer widget, const char *path)
{
  gb_job_start (GB_COMPARE_PAGE (widget)->opening, g_strdup (path));
}

static void
on_open (GbComparePage *self)
{
  static const GbFileKind kinds[] = { { N_ ("All files"), NULL },
                                      { N_ ("Garboard designs"), ".garboard" },
                                      { 0 } };
  gb_choose_open (self, _ ("Choose a Parent"), kinds, on_parent_chosen);
}

static void
on_export_chosen (gpointer widget, const char *path)
{
  GbDocument *document = document_of (widget);
  GbModel *parent = gb_document_get_parent (document);
  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = gb_document_dup_current_model (document, &error);
  g_autoptr (GbComparison) comparison =
      model ? gb_comparison_new (parent ? parent : model, model) : NULL;

  GbUnits units = gb_document_get_units (document);
  units.local = FALSE;
  if (comparison && gb_comparison_save (comparison, units, path, &error))
    gb_toast (widget, _ ("The comparison is exported"));
  else
    gb_alert (widget, _ ("Could Not Export the Comparison"), error);
}

static void
on_export (GbComparePage *self)
{
  static const GbFileKind kinds[] = { { N_ ("Overlaid lines"), ".pdf .svg .png" },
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
  gb_page_add_to_panel (page, self->source, GB_PANEL_TOP);
  gb_page_add_to_panel (page, self->actions, GB_PANEL_FOOT);
}

static void
gb_compare_page_class_init (GbComparePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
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
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, freeze);
  gtk_widget_class_bind_template_child (widget_class, GbComparePage, withdraw);
  gtk_widget_class_bind_template_callback (widget_class, on_freeze);
  gtk_widget_class_bind_template_callback (widget_class, on_withdraw);
  gtk_widget_class_bind_template_callback (widget_class, on_open);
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
  self->opening = gb_job_new (self, &opening_work);
}
