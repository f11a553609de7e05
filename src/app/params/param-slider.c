#include "app/params/param-slider.h"

#include "app/widgets/picture.h"

#define STEPS 200 /* at most, for the arrow keys to cross the range */
#define FINE 0.1  /* of the pointer's travel, while Shift is down */
#define SLOP 2    /* pixels that a click may wander */
#define BAND_HEIGHT 2
#define GRIP_WIDTH 3
#define GRIP_HEIGHT 6

struct _GbParamSlider
{
  GtkScale parent_instance;
  GbRange range; /* SI; the adjustment is in the unit shown, as a screen reader should hear it */
  GbUnit unit;
  const GbBand *bands;
  gboolean automatic, held, moved, showing;
  double travel, dragged; /* the pointer's so far, and the value that it asks for */
};

G_DEFINE_FINAL_TYPE (GbParamSlider, gb_param_slider, GTK_TYPE_SCALE)

enum
{
  MOVED,
  RELEASED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
release (GbParamSlider *self)
{
  gboolean moved = self->moved;
  self->held = self->moved = FALSE;
  if (moved)
    g_signal_emit (self, signals[RELEASED], 0);
}

/* To the figures that the number field shows, or finer in a range too short for those. */
static double
round_value (GbParamSlider *self, GtkAdjustment *adjustment)
{
  double finest = floor (log10 (gtk_adjustment_get_step_increment (adjustment)));
  double per_unit = pow (10, fmax (-finest, fmin (self->unit.decimals, 1 - finest)));
  double value = gtk_adjustment_get_value (adjustment);
  double shown = per_unit < 1 ? round (value * per_unit) * round (1 / per_unit)
                              : round (value * per_unit) / per_unit;
  return CLAMP (gb_unit_to_si (self->unit, shown), self->range.lo, self->range.hi);
}

static void
gb_param_slider_value_changed (GtkRange *range)
{
  GbParamSlider *self = GB_PARAM_SLIDER (range);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (self->showing)
    return;

  self->moved = TRUE;
  g_signal_emit (self, signals[MOVED], 0, round_value (self, gtk_range_get_adjustment (range)));
  if (!self->held)
    release (self);
}

static void
on_drag_begin (GbParamSlider *self, double x, double y, GtkGesture *gesture)
{
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->held = TRUE;
  self->travel = 0;
  self->dragged = gtk_range_get_value (GTK_RANGE (self));
}

static void
on_drag_update (GbParamSlider *self, double right, double down, GtkEventController *gesture)
{
  GtkAdjustment *adjustment = gtk_range_get_adjustment (GTK_RANGE (self));
  double span = gtk_adjustment_get_upper (adjustment) - gtk_adjustment_get_lower (adjustment);
  gboolean fine = (gtk_event_controller_get_current_event_state (gesture) & GDK_SHIFT_MASK) != 0;
  if (!self->held || (!self->moved && fabs (right) <= SLOP))
    return;

  self->dragged += (right - self->travel) * (fine ? FINE : 1) * span
                   / MAX (gtk_widget_get_width (GTK_WIDGET (self)), 1);
  self->travel = right;
  gtk_adjustment_set_value (adjustment, self->dragged);
}

void
gb_param_slider_nudge (GbParamSlider *self, int steps)
{
  GtkAdjustment *adjustment = gtk_range_get_adjustment (GTK_RANGE (self));
  gtk_adjustment_set_value (adjustment,
                            gtk_adjustment_get_value (adjustment)
                                + steps * gtk_adjustment_get_step_increment (adjustment));
}

static int
steps_of_key (guint key)
{
  switch (key)
    {
    case GDK_KEY_Right:
    case GDK_KEY_Up:
      return 1;
    case GDK_KEY_Left:
    case GDK_KEY_Down:
      return -1;
    case GDK_KEY_Page_Up:
      return 10;
    case GDK_KEY_Page_Down:
      return -10;
    default:
      return 0;
    }
}

static gboolean
on_key_pressed (GbParamSlider *self, guint key, guint code, GdkModifierType state)
{
  if (!steps_of_key (key) || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return FALSE;
  self->held = TRUE;
  gb_param_slider_nudge (self, steps_of_key (key) * (state & GDK_SHIFT_MASK ? 10 : 1));
  return TRUE;
}

static void
on_key_released (GbParamSlider *self, guint key)
{
  if (steps_of_key (key))
    release (self);
}

void
gb_param_slider_show (GbParamSlider *self, double value, GbRange range, GbUnit unit,
                      const GbBand *bands, gboolean automatic)
{
  GtkAdjustment *adjustment = gtk_range_get_adjustment (GTK_RANGE (self));
  double lo = gb_unit_from_si (unit, range.lo);
  double hi = gb_unit_from_si (unit, range.hi);
  double shown = gb_is_set (value) ? gb_unit_from_si (unit, value) : lo;
  if (automatic != self->automatic)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->automatic = automatic;
  if (self->held
      || (lo == gtk_adjustment_get_lower (adjustment) && hi == gtk_adjustment_get_upper (adjustment)
          && shown == gtk_adjustment_get_value (adjustment)))
    return;

  double step = hi > lo ? gb_number_round_step ((hi - lo) / STEPS) : 1;
  self->range = range;
  self->unit = unit;
  self->bands = bands;
  self->showing = TRUE;
  gtk_adjustment_configure (adjustment, shown, lo, hi, step, 10 * step, 0);
  self->showing = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

gboolean
gb_param_slider_is_held (GbParamSlider *self)
{
  return self->held;
}

static GdkRGBA
band_colour (guint index)
{
  return gb_screen_colour (gb_ink_series (index + 1));
}

char *
gb_bands_describe (const GbBand *bands, GbQuantity quantity, GbUnits units)
{
  GString *markup = g_string_new (NULL);
  for (guint i = 0; bands[i].label; i++)
    {
      GdkRGBA colour = band_colour (i);
      g_autofree char *entry = g_markup_printf_escaped (
          "%s<span color='#%02x%02x%02x'>■</span>\u00a0%s\u00a0%s–\u2060%s", i ? "  " : "",
          (guint) (colour.red * 255), (guint) (colour.green * 255), (guint) (colour.blue * 255),
          g_dgettext (NULL, bands[i].label), gb_quantity_digits (bands[i].lo, quantity, units).text,
          gb_quantity_digits (bands[i].hi, quantity, units).text);
      g_string_append (markup, entry);
    }
  return g_string_free (markup, FALSE);
}

static void
fill (GtkSnapshot *snapshot, GdkRGBA colour, float alpha, double left, double right, int top,
      int height)
{
  colour.alpha = alpha;
  gtk_snapshot_append_color (snapshot, &colour,
                             &GRAPHENE_RECT_INIT ((float) round (left), (float) top,
                                                  (float) round (right - left), (float) height));
}

/* Plain rectangles, which are quick to draw without a GPU. */
static void
gb_param_slider_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GbParamSlider *self = GB_PARAM_SLIDER (widget);
  double span = self->range.hi - self->range.lo;
  double value = gb_unit_to_si (self->unit, gtk_range_get_value (GTK_RANGE (self)));
  int width = gtk_widget_get_width (widget);
  int height = gtk_widget_get_height (widget);
  if (!(span > 0))
    return;

  GdkRGBA colour = gb_screen_colour (self->automatic ? GB_INK_DIM : GB_INK_WATER);
  double x = CLAMP ((value - self->range.lo) / span * width, GRIP_WIDTH, width);
  fill (snapshot, colour, 0.13F, 0, x, 0, height);
  fill (snapshot, colour, 0.8F, 0, x, height - BAND_HEIGHT, BAND_HEIGHT);
  fill (snapshot, colour, 1, x - GRIP_WIDTH, x, height - GRIP_HEIGHT, GRIP_HEIGHT);
  for (int i = 0; self->bands && self->bands[i].label; i++)
    {
      double from = fmax ((self->bands[i].lo - self->range.lo) / span, 0) * width;
      double to = fmin ((self->bands[i].hi - self->range.lo) / span, 1) * width;
      if (to >= from)
        fill (snapshot, band_colour (i), 0.9F, from, fmax (to, from + 2), i * BAND_HEIGHT,
              BAND_HEIGHT);
    }
}

static void
gb_param_slider_unmap (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (gb_param_slider_parent_class)->unmap (widget);
  release (GB_PARAM_SLIDER (widget));
}

static void
gb_param_slider_class_init (GbParamSliderClass *class)
{
  GTK_RANGE_CLASS (class)->value_changed = gb_param_slider_value_changed;
  GTK_WIDGET_CLASS (class)->snapshot = gb_param_slider_snapshot;
  GTK_WIDGET_CLASS (class)->unmap = gb_param_slider_unmap;
  signals[MOVED] = g_signal_new ("moved", GB_TYPE_PARAM_SLIDER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_DOUBLE);
  signals[RELEASED] = g_signal_new ("released", GB_TYPE_PARAM_SLIDER, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 0);
}

static void
ignore_pointer (GtkWidget *widget)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);
      if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller) || GTK_IS_GESTURE (controller))
        gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_NONE);
    }
}

static void
gb_param_slider_init (GbParamSlider *self)
{
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  ignore_pointer (GTK_WIDGET (self));
  gtk_range_set_round_digits (GTK_RANGE (self), -1);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "ew-resize");
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (release), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (release), self);
  gtk_widget_add_controller (GTK_WIDGET (self), drag);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
