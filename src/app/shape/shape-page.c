#include "app/shape/shape-page.h"

#include "app/figures/list.h"
#include "app/figures/strip.h"
#include "app/preferences.h"
#include "app/scene/scene-view.h"
#include "app/shape/handles.h"
#include "app/shape/hold-button.h"
#include "app/shape/net-tool.h"
#include "app/shape/push-tool.h"
#include "app/shape/station-editor.h"
#include "app/widgets/dividers.h"
#include "app/widgets/messages.h"
#include "base/error.h"
#include "base/i18n.h"

/* Shares of the page that the panes get until the user moves a divider. */
#define LEAST_LINES 0.45
#define MOST_LINES 0.72
#define LEAST_BODY 0.43
#define MOST_BODY 0.52
#define BODY_WIDTH 0.345 /* of the sections themselves */

#define PANE_BAR 24 /* pixels */
#define BODY_MARGINS 84

struct _GbShapePage
{
  GbPage parent_instance;
  GtkPaned *beside, *upper, *lower;
  GbDrawingView *lines, *body;
  GbSceneView *scene;
  GtkDropDown *shading;
  GbMessages *messages;
  GtkBox *strip;
  GtkButton *pin;
  GtkWidget *unpin;
  GtkToggleButton *all_figures, *push;
  GtkMenuButton *hold;

  GtkWidget *station_editor; /* NULL until a design needs it */
  GbHandles *handles[GB_N_SHEETS];
  GbPushTool *push_tool;
  GbNetTool *net_tool;
  GbJob *job;
  GbModel *shown;
  gboolean arranged;
};

G_DEFINE_FINAL_TYPE (GbShapePage, gb_shape_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_shape = { "shape", N_ ("Lines"), gb_shape_page_get_type, .outline = TRUE };

static gpointer
make_views (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_shape_views_make (input);
}

/* A slender hull leaves more of the page to her body plan and the 3D view. */
static void
arrange_panes (GbShapePage *self, const GbShapeViews *views)
{
  double width = gtk_widget_get_width (GTK_WIDGET (self->upper));
  double height = gtk_widget_get_height (GTK_WIDGET (self->upper));
  double below = views->sheets[GB_SHEET_BODY].wanted * BODY_WIDTH * width + BODY_MARGINS;
  double lines = CLAMP ((views->sheets[GB_SHEET_LINES].wanted * width + PANE_BAR) / height,
                        LEAST_LINES, CLAMP (1 - below / height, 0.6, MOST_LINES));
  double body = ((1 - lines) * height - PANE_BAR) / views->sheets[GB_SHEET_BODY].wanted / width;
  self->arranged = TRUE;
  gb_divider_suggest (self->upper, lines);
  gb_divider_suggest (self->lower, CLAMP (body, LEAST_BODY, MOST_BODY));
}

static void
show_warnings (GbShapePage *self, const GbModel *model)
{
  const GError *parent_error = gb_document_get_parent_error (gb_page_get_document (GB_PAGE (self)));
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  gb_warnings_merge (warnings, model->warnings);
  if (parent_error)
    gb_warn (warnings, _ ("The parent makes no hull. %s"), parent_error->message);
  gb_messages_set (self->messages, NULL, warnings);
}

static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbShapePage *self = owner;
  g_autoptr (GbShapeViews) views = result;
  GbDrawingView *sheets[GB_N_SHEETS] = { self->lines, self->body };

  if (!self->arranged)
    arrange_panes (self, views);
  for (GbShapeSheet sheet = 0; sheet < GB_N_SHEETS; sheet++)
    {
      gb_drawing_view_set_drawing (sheets[sheet], views->sheets[sheet].drawing);
      gb_handles_set (self->handles[sheet], views, sheet);
    }
  gb_net_tool_set (self->net_tool, views);
  gb_push_tool_set (self->push_tool, views);
  gb_scene_view_set_scene (self->scene, views->scene);
  show_warnings (self, views->model);
  g_clear_pointer (&self->shown, gb_model_unref);
  self->shown = gb_model_ref (views->model);
}

static const GbWork views_work = {
  make_views,
  show_views,
  (GDestroyNotify) gb_shape_views_free,
  (GDestroyNotify) gb_shape_views_free,
};

static GbPoint
room_of (GbDrawingView *view)
{
  return gb_point (gtk_widget_get_width (GTK_WIDGET (view)),
                   gtk_widget_get_height (GTK_WIDGET (view)));
}

static void
gb_shape_page_refresh (GbPage *page)
{
  GbShapePage *self = GB_SHAPE_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  GbModel *model = gb_document_get_model (document);
  const char *selected = gb_document_get_selected (document);
  GbSheetStyle style = {
    .room = { room_of (self->lines), room_of (self->body) },
    .sac = g_settings_get_boolean (gb_settings (), "sectional-areas"),
    .diagonals = g_settings_get_boolean (gb_settings (), "diagonals"),
    .whole = g_settings_get_boolean (gb_settings (), "whole-vessel"),
    .units = gb_document_get_units (document),
  };

  /* The views say when they have been given their room. */
  if (gtk_widget_get_height (GTK_WIDGET (self->upper)) > 0)
    gb_page_start_job (page, self->job,
                       gb_shape_views_new (model, gb_document_get_parent (document), selected,
                                           style, gtk_drop_down_get_selected (self->shading)));
}

static void
on_picked (GbShapePage *self, guint body)
{
  const GbVessel *vessel = self->shown ? self->shown->subject.vessel : NULL;
  gb_document_select (gb_page_get_document (GB_PAGE (self)),
                      vessel && body > 0 && body <= vessel->bodies->len
                          ? gb_vessel_body (vessel, body - 1)->item->id
                          : NULL);
}

static void
on_design_changed (GbShapePage *self)
{
  GbDocument *document = gb_page_get_document (GB_PAGE (self));
  const GbDesign *design = gb_document_get_design (document);
  if (gb_document_in_gesture (document))
    return;

  gboolean stations = gb_station_editor_applies (design) && !gb_document_get_selected (document);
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

/* The list is made when it is first opened. */
static void
on_all_figures (GbShapePage *self)
{
  gboolean open = gtk_toggle_button_get_active (self->all_figures);
  if (open && !gtk_paned_get_end_child (self->beside))
    gtk_paned_set_end_child (self->beside,
                             gb_figure_list_new (gb_page_get_document (GB_PAGE (self))));
  if (gtk_paned_get_end_child (self->beside))
    gtk_widget_set_visible (gtk_paned_get_end_child (self->beside), open);
}

static void
gb_shape_page_set_up (GbPage *page)
{
  static const char *const settings[] = { "changed::sectional-areas", "changed::diagonals",
                                          "changed::whole-vessel", "changed::handles" };

  GbShapePage *self = GB_SHAPE_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  GCallback refresh = G_CALLBACK (gb_page_queue_refresh);
  GbDrawingView *const sheets[GB_N_SHEETS] = { self->lines, self->body };
  self->push_tool = gb_push_tool_new (document, self->push, sheets, self->scene);
  self->net_tool = gb_net_tool_new (document, sheets);
  gb_page_add_to_panel (page, GTK_WIDGET (self->net_tool), GB_PANEL_TOP);
  gb_hold_button_set_up (self->hold, document);
  self->handles[GB_SHEET_LINES] = gb_handles_new (self->lines, document);
  self->handles[GB_SHEET_BODY] = gb_handles_new (self->body, document);
  gtk_box_prepend (self->strip, gb_figure_strip_new (document));

  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    g_signal_connect_object (gb_settings (), settings[i], refresh, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->shading, "notify::selected", refresh, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->lines, "resized", refresh, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->body, "resized", refresh, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selected", refresh, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selected", G_CALLBACK (on_design_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_design_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->all_figures, "toggled", G_CALLBACK (on_all_figures), self);
  g_settings_bind (gb_settings (), "all-figures", self->all_figures, "active",
                   G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES);
  on_design_changed (self);
}

static void
gb_shape_page_finalize (GObject *object)
{
  g_clear_pointer (&GB_SHAPE_PAGE (object)->shown, gb_model_unref);
  G_OBJECT_CLASS (gb_shape_page_parent_class)->finalize (object);
}

static void
gb_shape_page_class_init (GbShapePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_shape_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_shape_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_shape_page_refresh;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/shape-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, beside);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, upper);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, lower);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, lines);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, body);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, scene);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, shading);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, strip);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, pin);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, unpin);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, all_figures);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, push);
  gtk_widget_class_bind_template_child (widget_class, GbShapePage, hold);
  gtk_widget_class_bind_template_callback (widget_class, on_picked);
}

static void
gb_shape_page_init (GbShapePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &views_work);
}
