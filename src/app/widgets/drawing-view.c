#include "app/widgets/drawing-view.h"

#define ZOOM_STEP 1.2
#define LEAST_ZOOM 0.2 /* of the fitted scale */
#define MOST_ZOOM 2000
#define KEY_PAN 40 /* pixels */
#define CLICK_SLOP 4
#define SIGHT 12

typedef enum
{
  DRAG_NONE,
  DRAG_PRESSED, /* still a click */
  DRAG_PANNING,
  DRAG_TAKEN, /* by a handler of "drag-begin" */
} Drag;

struct _GbDrawingView
{
  GtkWidget parent_instance;
  GtkLabel *coordinates;
  GtkWidget *fit_button;

  GbPicture *picture;
  GbDrawing *drawing, *overlay, *tool_overlay;
  GbViewport viewport;
  int width, height;
  double fitted_scale;
  gboolean moved; /* the user chose the viewport */

  GbPoint pointer; /* pixels */
  Drag drag;
  GbPoint pressed; /* GTK can forget it before a quick click ends */
  GbPoint dragged;
  double pinch;
};

G_DEFINE_FINAL_TYPE (GbDrawingView, gb_drawing_view, GTK_TYPE_WIDGET)

enum
{
  POINTER,
  CLICKED,
  DESCRIBE,
  DRAG_BEGIN,
  DRAG_UPDATE,
  DRAG_END,
  RESIZED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
place_viewport (GbDrawingView *self)
{
  int width = gtk_widget_get_width (GTK_WIDGET (self));
  int height = gtk_widget_get_height (GTK_WIDGET (self));
  GbViewport old = self->viewport;
  self->viewport = (GbViewport){ .scale = { 1, 1 } };
  if (self->drawing && width > 0 && height > 0)
    self->viewport = gb_viewport_fit (self->drawing, width, height);
  self->fitted_scale = self->viewport.scale.x;
  if (self->moved || self->drag == DRAG_TAKEN)
    {
      self->viewport.centre = old.centre;
      self->viewport.scale = old.scale;
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
set_moved (GbDrawingView *self, gboolean moved)
{
  self->moved = moved && self->drawing;
  gtk_widget_set_visible (self->fit_button, self->moved);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
gb_drawing_view_fit (GbDrawingView *self)
{
  set_moved (self, FALSE);
  place_viewport (self);
}

static void
zoom (GbDrawingView *self, GbPoint pixel, double factor)
{
  double after = self->viewport.scale.x * factor / self->fitted_scale;
  if (factor < 1 ? after < LEAST_ZOOM : after > MOST_ZOOM)
    return;
  gb_viewport_zoom (&self->viewport, pixel, factor);
  set_moved (self, TRUE);
}

static void
pan (GbDrawingView *self, double right, double down)
{
  gb_viewport_pan (&self->viewport, gb_point (right, down));
  set_moved (self, TRUE);
}

static char *
describe (GbDrawingView *self, GbPoint point)
{
  const GbDrawing *drawing = self->drawing;
  char *text = NULL;
  g_signal_emit (self, signals[DESCRIBE], 0, point.x, point.y, &text);
  if (text)
    return text;

  GbQuantity across = drawing->has_axes ? drawing->x.quantity : GB_LENGTH;
  GbQuantity up = drawing->has_axes ? drawing->y.quantity : GB_LENGTH;
  return g_strdup_printf ("%s   %s", gb_quantity_format (point.x, across, drawing->units).text,
                          gb_quantity_format (point.y, up, drawing->units).text);
}

static void
on_motion (GbDrawingView *self, double x, double y)
{
  self->pointer = gb_point (x, y);
  if (!self->drawing)
    return;

  GbPoint point = gb_viewport_from_pixel (&self->viewport, self->pointer);
  g_autofree char *text = describe (self, point);
  gtk_label_set_label (self->coordinates, text);
  gtk_widget_set_visible (GTK_WIDGET (self->coordinates), *text != '\0');
  g_signal_emit (self, signals[POINTER], 0, point.x, point.y);
}

static void
on_leave (GbDrawingView *self)
{
  gtk_widget_hide (GTK_WIDGET (self->coordinates));
  g_signal_emit (self, signals[POINTER], 0, GB_UNSET, GB_UNSET);
}

static gboolean
on_scroll (GbDrawingView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  gboolean wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  zoom (self, self->pointer, pow (ZOOM_STEP, wheel ? -dy : -dy / 25));
  return TRUE;
}

static void
on_pinch_begin (GbDrawingView *self)
{
  self->pinch = 1;
}

static void
on_pinch (GbDrawingView *self, double scale, GtkGesture *gesture)
{
  GbPoint centre = self->pointer;
  gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y);
  zoom (self, centre, scale / self->pinch);
  self->pinch = scale;
}

static GbPoint
drag_point (GbDrawingView *self, double right, double down)
{
  return gb_viewport_from_pixel (&self->viewport,
                                 gb_point (self->pressed.x + right, self->pressed.y + down));
}

static gboolean
is_primary (GtkGestureDrag *gesture)
{
  return gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) <= GDK_BUTTON_PRIMARY;
}

static void
on_drag_begin (GbDrawingView *self, double x, double y, GtkGestureDrag *gesture)
{
  GtkWidget *widget = GTK_WIDGET (self);
  if (!self->drawing || gtk_widget_pick (widget, x, y, GTK_PICK_DEFAULT) != widget)
    return;

  self->pressed = gb_point (x, y);
  GbPoint point = drag_point (self, 0, 0);
  gboolean taken = FALSE;
  gtk_widget_grab_focus (widget);
  if (is_primary (gesture))
    g_signal_emit (self, signals[DRAG_BEGIN], 0, point.x, point.y, &taken);
  self->drag = taken ? DRAG_TAKEN : is_primary (gesture) ? DRAG_PRESSED : DRAG_PANNING;
  self->dragged = gb_point (0, 0);
}

static void
on_drag_update (GbDrawingView *self, double right, double down)
{
  GbPoint point = drag_point (self, right, down);
  if (self->drag == DRAG_PRESSED && hypot (right, down) > CLICK_SLOP)
    self->drag = DRAG_PANNING;

  if (self->drag == DRAG_TAKEN)
    g_signal_emit (self, signals[DRAG_UPDATE], 0, point.x, point.y);
  else if (self->drag == DRAG_PANNING)
    {
      pan (self, right - self->dragged.x, down - self->dragged.y);
      self->dragged = gb_point (right, down);
    }
}

static void
end_drag (GbDrawingView *self, gboolean kept)
{
  gboolean taken = self->drag == DRAG_TAKEN;
  self->drag = DRAG_NONE;
  if (taken)
    {
      g_signal_emit (self, signals[DRAG_END], 0, kept);
      place_viewport (self);
    }
}

static void
on_drag_end (GbDrawingView *self)
{
  GbPoint point = drag_point (self, 0, 0);
  gboolean click = self->drag == DRAG_PRESSED;
  end_drag (self, TRUE);
  if (click)
    g_signal_emit (self, signals[CLICKED], 0, point.x, point.y);
}

static gboolean
takes_clicks (GbDrawingView *self)
{
  return self->drawing && g_signal_has_handler_pending (self, signals[CLICKED], 0, FALSE);
}

static gboolean
on_key (GbDrawingView *self, guint key, guint code, GdkModifierType state)
{
  GbPoint middle = gb_rect_centre (self->viewport.frame);
  gboolean arrow = key >= GDK_KEY_Left && key <= GDK_KEY_Down;
  if ((state & (GDK_CONTROL_MASK | GDK_ALT_MASK)) || (arrow && (state & GDK_SHIFT_MASK)))
    return FALSE;

  if (key == GDK_KEY_Escape && self->drag == DRAG_TAKEN)
    end_drag (self, FALSE);
  else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    pan (self, key == GDK_KEY_Left ? KEY_PAN : -KEY_PAN, 0);
  else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    pan (self, 0, key == GDK_KEY_Up ? KEY_PAN : -KEY_PAN);
  else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
    zoom (self, middle, ZOOM_STEP);
  else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    zoom (self, middle, 1 / ZOOM_STEP);
  else if ((key == GDK_KEY_Return || key == GDK_KEY_space) && takes_clicks (self))
    {
      GbPoint point = gb_viewport_from_pixel (&self->viewport, middle);
      g_signal_emit (self, signals[CLICKED], 0, point.x, point.y);
    }
  else if (key == GDK_KEY_Home)
    gb_drawing_view_fit (self);
  else
    return FALSE;
  return TRUE;
}

GtkWidget *
gb_drawing_view_new (void)
{
  return g_object_new (GB_TYPE_DRAWING_VIEW, NULL);
}

static gboolean
same_axes (const GbDrawing *a, const GbDrawing *b)
{
  return a && b && a->has_axes == b->has_axes && a->stretches == b->stretches
         && a->x.quantity == b->x.quantity && a->y.quantity == b->y.quantity;
}

void
gb_drawing_view_set_drawing (GbDrawingView *self, GbDrawing *drawing)
{
  g_autoptr (GbDrawing) old = self->drawing;
  self->drawing = drawing ? gb_drawing_ref (drawing) : NULL;
  if (!same_axes (old, drawing))
    set_moved (self, FALSE);
  place_viewport (self);
}

GbDrawing *
gb_drawing_view_get_drawing (GbDrawingView *self)
{
  return self->drawing;
}

static void
replace_overlay (GbDrawingView *self, GbDrawing **place, GbDrawing *overlay)
{
  g_autoptr (GbDrawing) old = *place;
  *place = overlay ? gb_drawing_ref (overlay) : NULL;
  if ((old && old->items->len > 0) || (overlay && overlay->items->len > 0))
    gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
gb_drawing_view_set_overlay (GbDrawingView *self, GbDrawing *overlay)
{
  replace_overlay (self, &self->overlay, overlay);
}

void
gb_drawing_view_set_tool_overlay (GbDrawingView *self, GbDrawing *overlay)
{
  replace_overlay (self, &self->tool_overlay, overlay);
}

double
gb_drawing_view_distance (GbDrawingView *self, GbPoint a, GbPoint b)
{
  return hypot ((a.x - b.x) * self->viewport.scale.x, (a.y - b.y) * self->viewport.scale.y);
}

static void
allocate_corner (GtkWidget *child, int width, int height)
{
  GtkRequisition size;
  if (!gtk_widget_should_layout (child))
    return;
  gtk_widget_get_preferred_size (child, &size, NULL);
  gtk_widget_allocate (child, MAX (width, size.width), MAX (height, size.height), -1, NULL);
}

static void
gb_drawing_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GbDrawingView *self = GB_DRAWING_VIEW (widget);
  allocate_corner (GTK_WIDGET (self->coordinates), width, height);
  allocate_corner (self->fit_button, width, height);
  if (width == self->width && height == self->height)
    return;
  self->width = width;
  self->height = height;
  place_viewport (self);
  g_signal_emit (self, signals[RESIZED], 0);
}

/* Where Enter clicks. */
static void
draw_sight (GbDrawingView *self, GtkSnapshot *snapshot)
{
  GbPoint middle = gb_rect_centre (self->viewport.frame);
  GdkRGBA colour = gb_screen_colour (GB_INK_HIGHLIGHT);
  float x = floorf ((float) middle.x);
  float y = floorf ((float) middle.y);
  gtk_snapshot_append_color (snapshot, &colour,
                             &GRAPHENE_RECT_INIT (x - SIGHT, y, 2 * SIGHT + 1, 1));
  gtk_snapshot_append_color (snapshot, &colour,
                             &GRAPHENE_RECT_INIT (x, y - SIGHT, 1, 2 * SIGHT + 1));
}

static void
gb_drawing_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GbDrawingView *self = GB_DRAWING_VIEW (widget);
  gb_picture_snapshot (self->picture, snapshot, self->drawing, &self->viewport,
                       gtk_widget_get_scale_factor (widget));
  gb_picture_overlay (self->picture, snapshot, self->drawing ? self->overlay : NULL,
                      &self->viewport);
  gb_picture_overlay (self->picture, snapshot, self->drawing ? self->tool_overlay : NULL,
                      &self->viewport);
  if (gtk_widget_has_visible_focus (widget) && takes_clicks (self))
    draw_sight (self, snapshot);
  GTK_WIDGET_CLASS (gb_drawing_view_parent_class)->snapshot (widget, snapshot);
}

static void
gb_drawing_view_dispose (GObject *object)
{
  GbDrawingView *self = GB_DRAWING_VIEW (object);
  gtk_widget_dispose_template (GTK_WIDGET (self), GB_TYPE_DRAWING_VIEW);
  g_clear_pointer (&self->picture, gb_picture_free);
  g_clear_pointer (&self->drawing, gb_drawing_unref);
  g_clear_pointer (&self->overlay, gb_drawing_unref);
  g_clear_pointer (&self->tool_overlay, gb_drawing_unref);
  G_OBJECT_CLASS (gb_drawing_view_parent_class)->dispose (object);
}

static guint
point_signal (const char *name, GType answer)
{
  return g_signal_new (name, GB_TYPE_DRAWING_VIEW, G_SIGNAL_RUN_LAST, 0,
                       answer == G_TYPE_BOOLEAN ? g_signal_accumulator_true_handled : NULL, NULL,
                       NULL, answer, 2, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void
gb_drawing_view_class_init (GbDrawingViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_drawing_view_dispose;
  widget_class->size_allocate = gb_drawing_view_size_allocate;
  widget_class->snapshot = gb_drawing_view_snapshot;

  signals[POINTER] = point_signal ("pointer", G_TYPE_NONE);
  signals[CLICKED] = point_signal ("clicked", G_TYPE_NONE);
  signals[DESCRIBE] = point_signal ("describe", G_TYPE_STRING);
  signals[DRAG_BEGIN] = point_signal ("drag-begin", G_TYPE_BOOLEAN);
  signals[DRAG_UPDATE] = point_signal ("drag-update", G_TYPE_NONE);
  signals[DRAG_END] = g_signal_new ("drag-end", GB_TYPE_DRAWING_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  signals[RESIZED] = g_signal_new ("resized", GB_TYPE_DRAWING_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_css_name (widget_class, "drawingview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/drawing-view.ui");
  gtk_widget_class_bind_template_child (widget_class, GbDrawingView, coordinates);
  gtk_widget_class_bind_template_child (widget_class, GbDrawingView, fit_button);
  gtk_widget_class_bind_template_callback (widget_class, gb_drawing_view_fit);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
gb_drawing_view_init (GbDrawingView *self)
{
  self->picture = gb_picture_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  place_viewport (self);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
