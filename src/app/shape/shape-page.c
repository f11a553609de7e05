#include "app/shape/shape-page.h"

#include "app/job.h"
#include "app/scene/scene-view.h"
#include "app/shape/handles.h"
#include "app/shape/station-editor.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/messages.h"
#include "base/error.h"
#include "base/i18n.h"

#define SLENDER 2.3 /* the width of the profile and plan, over their height */

struct _GbShapePage
{
  GbPage parent_instance;
  GtkPaned *upper, *lower;
  GtkWidget *body_pane;
  GbDrawingView *lines, *body, *sac;
  GbSceneView *scene;
  GtkToggleButton *zebra;
  GbFiguresView *figures;
  GbMessages *messages;
  GtkButton *pin;
  GtkWidget *unpin;

  GtkWidget *station_editor; /* NULL until a design needs it */
  GbHandles *handles[GB_N_SHEETS];
  GbJob *job;
};

G_DEFINE_FINAL_TYPE (GbShapePage, gb_shape_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_shape = { "shape", N_ ("Lines"), gb_shape_page_get_type };

static gpointer
make_views (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_shape_views_make (input);
}

/* The profile and plan of a slender hull get the whole width, and the body plan goes below. */
static void
arrange_panes (GbShapePage *self, const GbDrawing *lines)
{
  GbPoint size = gb_rect_size (lines->bounds);
  if (size.x > SLENDER * size.y)
    {
      g_autoptr (GtkWidget) body = g_object_ref (self->body_pane);
      gtk_paned_set_end_child (self->upper, NULL);
      gtk_paned_set_start_child (self->lower, body);
    }
}

static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbShapePage *self = owner;
  g_autoptr (GbShapeViews) views = result;
  GbDrawingView *sheets[GB_N_SHEETS] = { self->lines, self->body };

  if (!gb_drawing_view_get_drawing (self->lines))
    arrange_panes (self, views->sheets[GB_SHEET_LINES]);
  for (GbShapeSheet sheet = 0; sheet < GB_N_SHEETS; sheet++)
    {
      gb_drawing_view_set_drawing (sheets[sheet], views->sheets[sheet]);
      gb_handles_set (self->handles[sheet], views, sheet);
    }
  gb_drawing_view_set_drawing (self->sac, views->sac);
  gb_scene_view_set_scene (self->scene, views->scene);
  gb_figures_view_set (self->figures, views->figures, views->parent_figures, views->units);

  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  gb_warnings_merge (warnings, views->model->warnings);
  const GError *parent_error = gb_document_get_parent_error (gb_page_get_document (owner));
  if (parent_error)
    gb_warn (warnings, _ ("The parent makes no hull. %s"), parent_error->message);
  if (views->model->source != views->model->subject.hull
      && views->model->design->n_family_params > 0)
    gb_warn (warnings, _ ("This hull is varied or doubled. The sliders here shape her as she was "
                          "before that, and she has no handles"));
  gb_messages_set (self->messages, NULL, warnings);
}

static const GbWork views_work = {
  make_views,
  show_views,
  (GDestroyNotify) gb_shape_views_free,
  (GDestroyNotify) gb_shape_views_free,
};

static void
gb_shape_page_refresh (GbPage *page)
{
  GbShapePage *self = GB_SHAPE_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  GbFinish finish = gtk_toggle_button_get_active (self->zebra) ? GB_FINISH_ZEBRA : GB_FINISH_PAINT;
  gb_page_start_job (page, self->job,
                     gb_shape_views_new (gb_document_get_model (document),
                                         gb_document_get_parent (document),
                                         gb_document_get_units (document), finish));
}

static void
on_design_changed (GbShapePage *self)
{
  GbDocument *document = gb_page_get_document (GB_PAGE (self));
  const GbDesign *design = gb_document_get_design (document);
  if (gb_document_in_gesture (document))
    return;

  gboolean stations = gb_station_editor_applies (design);
  if (stations && !self->station_editor)
    {
      self->station_editor = gb_station_editor_new (document);
      gb_page_add_to_panel (GB_PAGE (self), self->station_editor, GB_PANEL_TOP);
    }
  if (self->station_editor)
    gtk_widget_set_visible (self->station_editor, stations);

  gtk_button_set_label (self->pin, design->pinned ? _ ("Pin Again") : _ ("Pin as Parent"));
  gtk_widget_set_visible (self->unpin, design->pinned != NULL);
}

static void
gb_shape_page_set_up (GbPage *page)
{
  GbShapePage *self = GB_SHAPE_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  self->handles[GB_SHEET_LINES] = gb_handles_new (self->lines, document);
  self->handles[GB_SHEET_BODY] = gb_handles_new (self->body, document);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_design_changed), self,
                           G_CONNECT_SWAPPED);
  on_design_changed (self);
}

static void
gb_shape_page_class_init (GbShapePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  GB_PAGE_CLASS (class)->set_up = gb_shape_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_shape_page_refresh;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/shape-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, upper);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, lower);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, body_pane);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, lines);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, body);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, sac);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, scene);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, zebra);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, figures);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, pin);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, unpin);
  gtk_widget_class_bind_template_callback (widget_class, gb_page_queue_refresh);
}

static void
gb_shape_page_init (GbShapePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &views_work);
}
