#include "app/shape/push-tool.h"

#include "app/shape/chosen-line.h"
#include "app/widgets/host.h"
#include "base/i18n.h"
#include "design/items.h"
#include "geometry/nearest.h"
#include "geometry/solid/pierce.h"
#include "variation/hand/push.h"

#define REACH 8 /* pixels from which a line can be taken */
#define WHEEL_STEP 1.12
#define ON_HULL 2e-3 /* of her length: a line that is further off is a fin's or a house's */

struct _GbPushTool
{
  GObject parent_instance;
  GbDocument *document;
  GtkToggleButton *button;
  GbDrawingView *sheets[GB_N_SHEETS];
  GbSceneView *scene;

  GbModel *model;
  GbLines *lines;
  GbLayout layouts[GB_N_SHEETS];

  double size; /* of the extent, against the usual */
  gboolean has_line, pointed;
  GbChosenLine chosen; /* in 3D, only its point */

  /* The drag that is under way. */
  GbModel *gripped;
  GbLayout grip_layout;
  GbPoint pressed;
  GbVec3 normal, move;
  gboolean free; /* a seam follows the pointer; the surface goes along its normal */
  gboolean stopped;
  char *id; /* of the push, once there is one */
};

G_DEFINE_FINAL_TYPE (GbPushTool, gb_push_tool, G_TYPE_OBJECT)

static gboolean
is_on (GbPushTool *self)
{
  return self->model && gtk_toggle_button_get_active (self->button);
}

/* On a bottom that is nearly flat it fades athwartships too, or it would take in the whole width.
 */
static GbPush
push_at (GbPushTool *self, GbHull *hull, GbVec3 point, GbVec3 *normal)
{
  GbVec3 size = gb_vec3_scale (gb_box_size (hull->bounds), self->size);
  GbPush push = { point, { 0.3 * size.x, GB_UNSET, 0.7 * size.z } };
  if (gb_push_find_normal (&push, hull, normal) && normal->z < -0.8 && !self->free)
    push.extent.y = 0.6 * size.y;
  return push;
}

static void
redraw (GbPushTool *self)
{
  g_autoptr (GPtrArray) outline = NULL;
  if (is_on (self) && (self->pointed || self->gripped))
    {
      GbVec3 normal;
      GbHull *hull = (self->gripped ? self->gripped : self->model)->subject.hull;
      GbPush push = push_at (self, hull, self->chosen.point, &normal);
      outline = gb_push_outline (&push, hull);
    }

  for (guint k = 0; k < GB_N_SHEETS && is_on (self); k++)
    {
      g_autoptr (GbDrawing) overlay = gb_drawing_new (NULL, gb_document_get_units (self->document));
      if (self->has_line)
        gb_chosen_line_draw (&self->chosen, self->lines, &self->layouts[k], overlay);
      for (guint i = 0; outline && i < outline->len; i++)
        gb_layout_add_line (&self->layouts[k], overlay, self->layouts[k].views,
                            GB_PEN (GB_INK_WARNING, GB_WEIGHT_MEDIUM, GB_DASH_DASHED),
                            outline->pdata[i]);
      gb_drawing_view_set_tool_overlay (self->sheets[k], overlay);
    }
}

static void
on_toggled (GbPushTool *self)
{
  self->has_line = self->pointed = FALSE;
  for (guint k = 0; k < GB_N_SHEETS; k++)
    gb_drawing_view_set_tool_overlay (self->sheets[k], NULL);
  if (gtk_toggle_button_get_active (self->button))
    gb_document_select (self->document, NULL);
}

/* Any other item has its own handles, or its own tool. */
static void
on_selected (GbPushTool *self)
{
  const char *id = gb_document_get_selected (self->document);
  const GbItem *item =
      id ? gb_items_find (gb_document_get_design (self->document)->items, id) : NULL;
  if (item && item->kind != &gb_edit_push.kind)
    gtk_toggle_button_set_active (self->button, FALSE);
}

static const GbLayout *
layout_of (GbPushTool *self, GbDrawingView *view)
{
  return &self->layouts[view == self->sheets[GB_SHEET_BODY] ? GB_SHEET_BODY : GB_SHEET_LINES];
}

static void
on_pointer (GbDrawingView *view, double x, double y, GbPushTool *self)
{
  if (!is_on (self) || self->gripped)
    return;

  const GbHull *hull = self->model->subject.hull;
  double pixel = 1 / gb_drawing_view_distance (view, gb_point (0, 0), gb_point (1, 0));
  GbChosenLine chosen;
  self->pointed = gb_is_set (x)
                  && gb_line_choose (self->lines, layout_of (self, view), gb_point (x, y),
                                     REACH * pixel, &chosen)
                  && fabs (gb_mesh_find_nearest (hull->mesh, GB_ROLE_SHELL, chosen.point).distance)
                         < ON_HULL * gb_box_size (hull->bounds).x;
  if (self->pointed)
    {
      self->chosen = chosen;
      self->has_line = TRUE;
      self->free = chosen.kind >= GB_LINE_CHINE;
    }
  gtk_widget_set_cursor_from_name (GTK_WIDGET (view), self->pointed ? "grab" : NULL);
  redraw (self);
}

/* Where a point of the finished hull was before the live targets moved her. */
static GbVec3
before_targets (const GbModel *model, GbVec3 point)
{
  const GbMesh *before = model->unvaried.hull->mesh;
  GbAfloat after = { model->subject.hull };
  if (before->n_triangles != after.hull->mesh->n_triangles)
    return gb_edit_carry_in_bounds (NULL, &after, &model->unvaried, point);

  GbFoot foot = gb_mesh_find_nearest (after.hull->mesh, GB_ROLE_SHELL, point);
  GbVec3 place = { 0 };
  for (guint k = 0; k < 3; k++)
    place = gb_vec3_add_scaled (place, before->vertices[before->triangles[foot.triangle].v[k]],
                                foot.weights[k]);
  place.y = fabs (place.y);
  return place;
}

static void
write_push (const GbPush *push, GbValues *values)
{
  static const char *const names[] = { "push.x",       "push.y",      "push.z",  "push.length",
                                       "push.breadth", "push.height", "push.by", "push.dx",
                                       "push.dy",      "push.dz" };
  const double numbers[] = { push->middle.x, push->middle.y, push->middle.z, push->extent.x,
                             push->extent.y, push->extent.z, push->by,       push->shift.x,
                             push->shift.y,  push->shift.z };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    gb_values_set (values, names[i], GB_NUMBER (round (numbers[i] * 1e5) / 1e5));
}

static void
preview (GbPushTool *self)
{
  GbHull *hull = self->gripped->unvaried.hull;
  GbVec3 normal;
  GbPush push = push_at (self, hull, before_targets (self->gripped, self->chosen.point), &normal);
  if (self->free)
    push.shift = self->move;
  else
    push.by = gb_vec3_dot (self->move, self->normal);

  GbLimit limit = gb_push_limit (&push, hull);
  if (limit.share < 1)
    {
      g_autofree char *cause = gb_limit_describe (limit);
      if (!self->stopped)
        gb_toast (GTK_WIDGET (self->button), "%s", cause);
      self->stopped = TRUE;
      push.by *= 0.95 * limit.share;
      push.shift = gb_vec3_scale (push.shift, 0.95 * limit.share);
    }

  /* It shapes one hull of a catamaran, before that is doubled. */
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (self->document));
  double spacing = gb_design_get (design, "catamaran.spacing").number;
  if (gb_is_set (spacing))
    {
      push.shift.y *= push.middle.y < spacing / 2 ? -1 : 1;
      push.middle.y = fabs (push.middle.y - spacing / 2);
    }

  g_autoptr (GPtrArray) items = gb_items_copy (design->items);
  g_autofree char *id = gb_design_free_id (design, gb_edit_push.kind.name);
  GbItem *item = gb_item_new (&gb_edit_push.kind, id, NULL, NULL);
  write_push (&push, item->values);
  g_ptr_array_add (items, item);
  if (!gb_design_set_items (design, items, NULL))
    return;
  g_free (self->id);
  self->id = g_steal_pointer (&id);
  gb_document_preview (self->document, design);
}

static void
take_hold (GbPushTool *self, double x, double y)
{
  self->gripped = gb_model_ref (self->model);
  self->pressed = gb_point (x, y);
  self->stopped = FALSE;
  push_at (self, self->model->subject.hull, self->chosen.point, &self->normal);
}

static void
let_go (GbPushTool *self, gboolean kept)
{
  g_autofree char *id = g_steal_pointer (&self->id);
  g_clear_pointer (&self->gripped, gb_model_unref);
  if (id && kept)
    {
      gb_document_commit (self->document, _ ("Push"));
      gb_document_select (self->document, id);
    }
  else if (id)
    gb_document_abandon (self->document);
  self->pointed = FALSE;
  redraw (self);
}

static gboolean
on_drag_begin (GbDrawingView *view, double x, double y, GbPushTool *self)
{
  on_pointer (view, x, y, self);
  if (!is_on (self) || !self->pointed)
    return FALSE;
  self->grip_layout = *layout_of (self, view);
  take_hold (self, x, y);
  return TRUE;
}

static void
on_drag_update (GbDrawingView *view, double x, double y, GbPushTool *self)
{
  if (!self->gripped)
    return;
  g_signal_stop_emission_by_name (view, "drag-update");
  if (!self->id && gb_drawing_view_distance (view, self->pressed, gb_point (x, y)) < 2)
    return;
  self->move = gb_chosen_line_move (&self->chosen, self->lines->grid, &self->grip_layout,
                                    self->pressed, gb_point (x, y));
  preview (self);
}

static void
on_drag_end (GbDrawingView *view, gboolean kept, GbPushTool *self)
{
  if (!self->gripped)
    return;
  g_signal_stop_emission_by_name (view, "drag-end");
  let_go (self, kept);
}

static gboolean
on_wheel (GtkEventControllerScroll *controller, double dx, double dy, GbPushTool *self)
{
  if (!is_on (self) || !(self->pointed || self->gripped))
    return GDK_EVENT_PROPAGATE;
  gboolean wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  self->size = fmin (fmax (self->size * pow (WHEEL_STEP, wheel ? -dy : -dy / 25), 0.1), 6);
  if (self->id)
    preview (self);
  redraw (self);
  return GDK_EVENT_STOP;
}

/* The first point of the hull that is seen at a pixel of the 3D view, if it is of her shell. */
static gboolean
find_seen (GbPushTool *self, double x, double y, GbVec3 *point)
{
  const GbMesh *mesh = self->model->subject.hull->mesh;
  GbVec3 ends[2];
  GbRole role = 0;
  double nearest = HUGE_VAL;
  if (!gb_scene_view_find_ray (self->scene, x, y, ends))
    return FALSE;
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      GbVec3 face[3];
      gb_mesh_corners (mesh, &mesh->triangles[i], face);
      if (gb_pierce (ends[0], ends[1], face) == GB_PIERCE_ENTERS
          && gb_pierce_share (ends[0], ends[1], face) < nearest)
        {
          nearest = gb_pierce_share (ends[0], ends[1], face);
          role = mesh->triangles[i].role;
        }
    }
  *point = gb_vec3_lerp (ends[0], ends[1], fmin (nearest, 1));
  return role == GB_ROLE_SHELL;
}

static void
on_scene_begin (GtkGesture *gesture, double x, double y, GbPushTool *self)
{
  GbVec3 point;
  gboolean taken = is_on (self) && find_seen (self, x, y, &point);
  gtk_gesture_set_state (gesture, taken ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  if (!taken)
    return;

  self->chosen.point = gb_vec3 (point.x, fabs (point.y), point.z);
  self->has_line = self->free = FALSE;
  take_hold (self, x, y);
  if (point.y < 0)
    self->normal = gb_vec3_mirror (self->normal);
  redraw (self);
}

/* The surface keeps up with the pointer, unless its normal points almost at the eye. */
static void
on_scene_update (GtkGesture *gesture, double dx, double dy, GbPushTool *self)
{
  GbVec3 from[2];
  GbVec3 to[2];
  if (!self->gripped || (!self->id && hypot (dx, dy) < 2)
      || !gb_scene_view_find_ray (self->scene, self->pressed.x, self->pressed.y, from)
      || !gb_scene_view_find_ray (self->scene, self->pressed.x + dx, self->pressed.y + dy, to))
    return;

  double facing = gb_vec3_dot (self->normal, gb_vec3_unit (gb_vec3_sub (from[1], from[0])));
  self->move = gb_vec3_scale (gb_vec3_sub (to[0], from[0]), 1 / fmax (1 - facing * facing, 0.25));
  preview (self);
}

static void
on_scene_end (GtkGesture *gesture, double dx, double dy, GbPushTool *self)
{
  if (self->gripped)
    let_go (self, TRUE);
}

static void
capture (gpointer widget, gpointer controller)
{
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (widget, controller);
}

static void
connect_wheel (GbPushTool *self, gpointer widget)
{
  GtkEventController *wheel =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  g_signal_connect_object (wheel, "scroll", G_CALLBACK (on_wheel), self, 0);
  capture (widget, wheel);
}

GbPushTool *
gb_push_tool_new (GbDocument *document, GtkToggleButton *button,
                  GbDrawingView *const sheets[GB_N_SHEETS], GbSceneView *scene)
{
  GbPushTool *self = g_object_new (GB_TYPE_PUSH_TOOL, NULL);
  self->document = g_object_ref (document);
  self->button = button;
  self->scene = scene;
  g_object_set_data_full (G_OBJECT (button), "gb-push-tool", self, g_object_unref);
  g_signal_connect_swapped (button, "toggled", G_CALLBACK (on_toggled), self);
  g_signal_connect_object (document, "selected", G_CALLBACK (on_selected), self, G_CONNECT_SWAPPED);

  for (guint k = 0; k < GB_N_SHEETS; k++)
    {
      self->sheets[k] = sheets[k];
      g_signal_connect_object (sheets[k], "pointer", G_CALLBACK (on_pointer), self, 0);
      g_signal_connect_object (sheets[k], "drag-begin", G_CALLBACK (on_drag_begin), self, 0);
      g_signal_connect_object (sheets[k], "drag-update", G_CALLBACK (on_drag_update), self, 0);
      g_signal_connect_object (sheets[k], "drag-end", G_CALLBACK (on_drag_end), self, 0);
      connect_wheel (self, sheets[k]);
    }

  GtkGesture *drag = gtk_gesture_drag_new ();
  g_signal_connect_object (drag, "drag-begin", G_CALLBACK (on_scene_begin), self, 0);
  g_signal_connect_object (drag, "drag-update", G_CALLBACK (on_scene_update), self, 0);
  g_signal_connect_object (drag, "drag-end", G_CALLBACK (on_scene_end), self, 0);
  capture (scene, drag);
  connect_wheel (self, scene);
  return self;
}

void
gb_push_tool_set (GbPushTool *self, const GbShapeViews *views)
{
  g_clear_pointer (&self->model, gb_model_unref);
  g_clear_pointer (&self->lines, gb_lines_unref);
  self->model = gb_model_ref (views->model);
  self->lines = gb_lines_ref (views->lines);
  for (guint k = 0; k < GB_N_SHEETS; k++)
    self->layouts[k] = views->sheets[k].layout;
  redraw (self);
}

static void
gb_push_tool_finalize (GObject *object)
{
  GbPushTool *self = GB_PUSH_TOOL (object);
  g_object_unref (self->document);
  g_clear_pointer (&self->model, gb_model_unref);
  g_clear_pointer (&self->gripped, gb_model_unref);
  g_clear_pointer (&self->lines, gb_lines_unref);
  g_free (self->id);
  G_OBJECT_CLASS (gb_push_tool_parent_class)->finalize (object);
}

static void
gb_push_tool_class_init (GbPushToolClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_push_tool_finalize;
}

static void
gb_push_tool_init (GbPushTool *self)
{
  self->size = 1;
}
