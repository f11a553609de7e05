#include "app/scene/scene-view.h"

#include "app/scene/scene-area.h"
#include "app/scene/scene-notes.h"
#include "app/scene/scene-renderer.h"
#include "base/i18n.h"

#define SETTLE_MS 200 /* without a change, before a rough frame is drawn again smoothly */
#define DEGREES_A_PIXEL 0.4
#define CLICK_SLOP 4 /* pixels */
#define KEY_DEGREES 5
#define KEY_PAN 0.1
#define ZOOM_STEP 1.15
#define ISOMETRIC 35.264 /* degrees: atan (1 / √2) */

static const struct
{
  const char *label;
  GbBearing bearing;
} standard_views[] = {
  [GB_SCENE_AFLOAT] = { N_ ("Afloat"), { 32, -9 } },
  [GB_SCENE_ISOMETRIC] = { N_ ("Isometric"), { 45, ISOMETRIC } },
  [GB_SCENE_FROM_BELOW] = { N_ ("Isometric from Below"), { 45, -ISOMETRIC } },
  [GB_SCENE_SIDE] = { N_ ("Side"), { 0, 0 } },
  [GB_SCENE_BOW] = { N_ ("Bow"), { 90, 0 } },
  [GB_SCENE_STERN] = { N_ ("Stern"), { -90, 0 } },
  [GB_SCENE_TOP] = { N_ ("Top"), { 0, 90 } },
  [GB_SCENE_BOTTOM] = { N_ ("Bottom"), { 0, -90 } },
};

struct _GbSceneView
{
  AdwBin parent_instance;

  GtkWidget *area, *notes, *button, *excuse;
  GMenu *views;
  GActionGroup *actions;

  GbSceneRenderer *renderer;
  GbScene *scene;
  GbCamera camera;
  GbCamera grabbed; /* as it was when the gesture began */
  GbSceneView *linked;
  double pointer_x, pointer_y; /* in half-heights from the centre */
  double pressed_x, pressed_y; /* in pixels */
  gboolean dragged, moving;
  guint settle_source;
};

G_DEFINE_FINAL_TYPE (GbSceneView, gb_scene_view, ADW_TYPE_BIN)

static guint picked_signal;

static void
redraw (GbSceneView *self)
{
  self->moving = TRUE;
  g_clear_handle_id (&self->settle_source, g_source_remove);
  gtk_gl_area_queue_render (GTK_GL_AREA (self->area));
  gtk_widget_queue_draw (self->notes);
}

static void
set_camera (GbSceneView *self, GbCamera camera)
{
  self->camera = camera;
  redraw (self);
  if (self->linked)
    {
      self->linked->camera = camera;
      redraw (self->linked);
    }
}

static void
settle (gpointer data)
{
  GbSceneView *self = data;
  self->settle_source = 0;
  self->moving = FALSE;
  gtk_gl_area_queue_render (GTK_GL_AREA (self->area));
}

static void
on_realize (GbSceneView *self)
{
  g_autoptr (GError) error = NULL;
  gtk_gl_area_make_current (GTK_GL_AREA (self->area));
  const GError *cause = gtk_gl_area_get_error (GTK_GL_AREA (self->area));
  if (!cause)
    self->renderer = gb_scene_renderer_new (&error);
  if (self->renderer)
    return;

  g_autofree char *text =
      g_strdup_printf (_ ("The 3D view is not available.\n%s"), (cause ? cause : error)->message);
  gtk_label_set_text (GTK_LABEL (self->excuse), text);
  gtk_widget_set_visible (self->excuse, TRUE);
  gtk_widget_set_visible (self->button, FALSE);
  gtk_widget_set_opacity (self->area, 0);
  gtk_widget_set_opacity (self->notes, 0);
}

static void
on_unrealize (GbSceneView *self)
{
  g_clear_handle_id (&self->settle_source, g_source_remove);
  if (!self->renderer)
    return;
  gtk_gl_area_make_current (GTK_GL_AREA (self->area));
  g_clear_pointer (&self->renderer, gb_scene_renderer_free);
}

static gboolean
is_shown (GbSceneView *self, const char *action)
{
  g_autoptr (GVariant) state = g_action_group_get_action_state (self->actions, action);
  return g_variant_get_boolean (state);
}

static gboolean
on_render (GbSceneView *self)
{
  int scale = gtk_widget_get_scale_factor (self->area);
  GbShot shot = { .camera = self->camera,
                  .width = gtk_widget_get_width (self->area) * scale,
                  .height = gtk_widget_get_height (self->area) * scale,
                  .scale = scale,
                  .deck = is_shown (self, "deck"),
                  .lines = is_shown (self, "lines"),
                  .water = is_shown (self, "water"),
                  .moving = self->moving };

  if (self->renderer && gb_scene_renderer_draw (self->renderer, self->scene, &shot)
      && !self->settle_source)
    self->settle_source = g_timeout_add_once (SETTLE_MS, settle, self);
  return TRUE;
}

static void
draw_notes (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  GbSceneView *self = data;
  if (self->scene)
    gb_scene_draw_notes (self->scene, &self->camera, GTK_WIDGET (area), cr);
}

static double
half_height (GbSceneView *self)
{
  return MAX (gtk_widget_get_height (self->area), 1) / 2.0;
}

static void
on_pinch_begin (GbSceneView *self)
{
  self->grabbed = self->camera;
  self->dragged = TRUE;
}

static void
on_drag_begin (GbSceneView *self, double x, double y)
{
  self->grabbed = self->camera;
  self->pressed_x = x;
  self->pressed_y = y;
  self->dragged = FALSE;
  gtk_widget_grab_focus (self->area);
}

static void
on_drag_update (GbSceneView *self, double dx, double dy, GtkGestureSingle *gesture)
{
  GdkModifierType held =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
  GbCamera camera = self->grabbed;
  self->dragged |= hypot (dx, dy) > CLICK_SLOP;
  if (!self->dragged)
    return;

  if (gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_PRIMARY
      && !(held & GDK_SHIFT_MASK))
    gb_camera_orbit (&camera, -dx * DEGREES_A_PIXEL, dy * DEGREES_A_PIXEL);
  else
    {
      camera.pan_x += dx / half_height (self);
      camera.pan_y -= dy / half_height (self);
    }
  set_camera (self, camera);
}

static void
on_drag_end (GbSceneView *self)
{
  double width = MAX (gtk_widget_get_width (self->area), 1);
  double height = 2 * half_height (self);
  if (!self->dragged && self->scene)
    g_signal_emit (self, picked_signal, 0,
                   gb_camera_pick (&self->camera, self->scene, width / height,
                                   2 * self->pressed_x / width - 1,
                                   1 - 2 * self->pressed_y / height));
}

static void
on_motion (GbSceneView *self, double x, double y)
{
  self->pointer_x = (x - gtk_widget_get_width (self->area) / 2.0) / half_height (self);
  self->pointer_y = 1 - y / half_height (self);
}

static void
zoom_at_pointer (GbSceneView *self, GbCamera camera, double factor)
{
  gb_camera_zoom (&camera, factor, self->pointer_x, self->pointer_y);
  set_camera (self, camera);
}

static void
on_pinch (GbSceneView *self, double factor)
{
  zoom_at_pointer (self, self->grabbed, factor);
}

static gboolean
on_scroll (GbSceneView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  gboolean wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  zoom_at_pointer (self, self->camera, pow (ZOOM_STEP, wheel ? -dy : -dy / 20));
  return GDK_EVENT_STOP;
}

static gboolean
on_key (GbSceneView *self, guint key, guint code, GdkModifierType held)
{
  double right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  double up = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);
  double in = (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
              - (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract);
  GbCamera camera = self->camera;

  if (held & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return GDK_EVENT_PROPAGATE;
  if (key >= GDK_KEY_1 && key < GDK_KEY_1 + G_N_ELEMENTS (standard_views))
    camera = gb_camera_from (standard_views[key - GDK_KEY_1].bearing);
  else if (key == GDK_KEY_Home || key == GDK_KEY_0)
    camera = gb_camera_from (camera.from);
  else if (in != 0)
    gb_camera_zoom (&camera, pow (ZOOM_STEP, in), 0, 0);
  else if (right == 0 && up == 0)
    return GDK_EVENT_PROPAGATE;
  else if (held & GDK_SHIFT_MASK)
    {
      camera.pan_x += right * KEY_PAN;
      camera.pan_y += up * KEY_PAN;
    }
  else
    gb_camera_orbit (&camera, -right * KEY_DEGREES, -up * KEY_DEGREES);

  set_camera (self, camera);
  return GDK_EVENT_STOP;
}

static void
choose_view (GSimpleAction *action, GVariant *index, gpointer data)
{
  guint view = g_variant_get_uint32 (index);
  if (view < G_N_ELEMENTS (standard_views))
    gb_scene_view_look (data, view);
}

static void
toggle (GSimpleAction *action, GVariant *state, gpointer data)
{
  g_simple_action_set_state (action, state);
  redraw (data);
}

static void
gb_scene_view_dispose (GObject *object)
{
  GbSceneView *self = GB_SCENE_VIEW (object);
  g_clear_handle_id (&self->settle_source, g_source_remove);
  g_clear_weak_pointer (&self->linked);
  g_clear_pointer (&self->scene, gb_scene_unref);
  g_clear_object (&self->actions);
  G_OBJECT_CLASS (gb_scene_view_parent_class)->dispose (object);
}

static void
gb_scene_view_class_init (GbSceneViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  G_OBJECT_CLASS (klass)->dispose = gb_scene_view_dispose;
  picked_signal = g_signal_new ("picked", GB_TYPE_SCENE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_UINT);

  g_type_ensure (GB_TYPE_SCENE_AREA);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/scene-view.ui");
  gtk_widget_class_bind_template_child (widget_class, GbSceneView, area);
  gtk_widget_class_bind_template_child (widget_class, GbSceneView, notes);
  gtk_widget_class_bind_template_child (widget_class, GbSceneView, button);
  gtk_widget_class_bind_template_child (widget_class, GbSceneView, excuse);
  gtk_widget_class_bind_template_child (widget_class, GbSceneView, views);
  gtk_widget_class_bind_template_callback (widget_class, on_realize);
  gtk_widget_class_bind_template_callback (widget_class, on_unrealize);
  gtk_widget_class_bind_template_callback (widget_class, on_render);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
gb_scene_view_init (GbSceneView *self)
{
  static const GActionEntry entries[] = {
    { .name = "look", .activate = choose_view, .parameter_type = "u" },
    { .name = "lines", .state = "true", .change_state = toggle },
    { .name = "water", .state = "true", .change_state = toggle },
    { .name = "deck", .state = "true", .change_state = toggle },
  };

  self->actions = G_ACTION_GROUP (g_simple_action_group_new ());
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "scene", self->actions);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->notes), draw_notes, self, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (standard_views); i++)
    {
      g_autofree char *action = g_strdup_printf ("scene.look(uint32 %u)", i);
      g_menu_append (self->views, _ (standard_views[i].label), action);
    }
  gb_scene_view_look (self, GB_SCENE_AFLOAT);
}

void
gb_scene_view_set_scene (GbSceneView *self, GbScene *scene)
{
  if (scene == self->scene)
    return;
  g_clear_pointer (&self->scene, gb_scene_unref);
  self->scene = scene ? gb_scene_ref (scene) : NULL;
  gtk_widget_set_visible (self->notes, gb_scene_has_notes (scene));
  redraw (self);
}

void
gb_scene_view_look (GbSceneView *self, GbStandardView view)
{
  set_camera (self, gb_camera_from (standard_views[view].bearing));
}

void
gb_scene_view_show_deck (GbSceneView *self, gboolean shown)
{
  g_action_group_change_action_state (self->actions, "deck", g_variant_new_boolean (shown));
}

void
gb_scene_view_link (GbSceneView *self, GbSceneView *other)
{
  g_set_weak_pointer (&self->linked, other);
  g_set_weak_pointer (&other->linked, self);
  set_camera (self, self->camera);
}

gboolean
gb_scene_view_find_ray (GbSceneView *self, double x, double y, GbVec3 ends[2])
{
  double width = MAX (gtk_widget_get_width (self->area), 1);
  double height = 2 * half_height (self);
  if (self->scene)
    gb_camera_find_ray (&self->camera, self->scene, width / height, 2 * x / width - 1,
                        1 - 2 * y / height, ends);
  return self->scene != NULL;
}
