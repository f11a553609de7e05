#include "app/trace/trace-canvas.h"

#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "base/i18n.h"
#include "design/fit-settings.h"
#include "drawing/lines/trace-drawing.h"

#define GRIP 7 /* pixels from a point within which a press takes it */
#define SLOP 3 /* pixels that a press must travel to move a point */

typedef enum
{
  TRACING,
  AWAITING_ORIGIN,
  AWAITING_SECOND,
} Mode;

struct _GbTraceCanvas
{
  GtkBox parent_instance;
  GbDrawingView *drawing;
  GtkToggleButton *profile, *plan, *body, *hull;
  GtkWidget *mark_button, *remove_button;
  GtkLabel *hint;

  GbDocument *document;
  const GbSurvey *survey;
  GbView view;
  int current, point; /* indices, or -1 */
  Mode mode;
  GbSpot origin; /* the first click of a calibration */
  GbPoint pressed;
  gboolean moving;
  GbUnitSystem system; /* that its tools last showed */
};

G_DEFINE_FINAL_TYPE (GbTraceCanvas, gb_trace_canvas, GTK_TYPE_BOX)

static guint changed_signal;

GbDocument *
gb_trace_canvas_get_document (GbTraceCanvas *self)
{
  return self->document;
}

const GbTracing *
gb_trace_canvas_get_tracing (GbTraceCanvas *self)
{
  return gb_design_tracing (gb_document_get_design (self->document));
}

static GbDesign *
design_with (GbTraceCanvas *self, GbTracing *tracing)
{
  GbDesign *design = gb_design_copy (gb_document_get_committed (self->document));
  gb_design_set_tracing (design, tracing);
  return design;
}

void
gb_trace_canvas_edit (GbTraceCanvas *self, const char *label, GbTracing *tracing)
{
  g_autoptr (GbDesign) design = design_with (self, tracing);
  gb_document_edit (self->document, label, design);
}

static GbTracing *
copy_tracing (GbTraceCanvas *self)
{
  return gb_tracing_copy (gb_trace_canvas_get_tracing (self));
}

static GbTracePoint *
chosen_point (GbTraceCanvas *self, const GbTracing *tracing)
{
  return gb_trace_point (gb_tracing_trace (tracing, (guint) self->current), (guint) self->point);
}

static const char *
choose_hint (GbTraceCanvas *self)
{
  const GbBackdrop *backdrop = &gb_trace_canvas_get_tracing (self)->backdrops[self->view];
  if (self->mode == AWAITING_ORIGIN)
    return self->view == GB_VIEW_BODY ? _ ("Click where the centreline meets the baseline.")
           : self->view == GB_VIEW_PLAN
               ? _ ("Click the centreline at the aft station that is to be x = 0.")
               : _ ("Click the baseline at the aft station that is to be x = 0.");
  if (self->mode == AWAITING_SECOND)
    return backdrop->upright            ? _ ("Click a point a known length straight above that.")
           : self->view == GB_VIEW_BODY ? _ ("Click the baseline a known length further out.")
                                        : _ ("Click the same line a known length further forward.");
  if (self->current >= 0)
    return _ ("Click to add a point, and drag one to move it. Delete removes it, and M marks it.");
  return backdrop->file ? _ ("Calibrate the picture, then add a curve and click along it.")
                        : _ ("Open a picture of a lines plan to trace it, or press Fit to give "
                             "another hull sliders.");
}

static void
draw_overlay (GbTraceCanvas *self)
{
  const GbTracing *tracing = gb_trace_canvas_get_tracing (self);
  g_autoptr (GbDrawing) overlay = gb_drawing_new (NULL, gb_document_get_units (self->document));
  GbPen chosen = GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_HEAVY);
  if (self->survey && self->survey->extraction)
    gb_trace_draw_extraction (overlay, self->survey->extraction, self->view);
  for (guint i = 0; i < gb_tracing_count (tracing); i++)
    if (gb_tracing_trace (tracing, i)->view == self->view)
      gb_trace_draw (overlay, gb_tracing_trace (tracing, i), (int) i == self->current);

  if (self->point >= 0)
    {
      GbSpot at = chosen_point (self, tracing)->at;
      gb_drawing_add_mark (overlay, chosen, GB_MARK_SQUARE, gb_point (at.across, at.up));
    }
  if (self->mode == AWAITING_SECOND)
    gb_drawing_add_mark (overlay, chosen, GB_MARK_CROSS,
                         gb_point (self->origin.across, self->origin.up));
  gb_drawing_view_set_overlay (self->drawing, overlay);
}

static void
draw_ground (GbTraceCanvas *self)
{
  const GbTracing *tracing = gb_trace_canvas_get_tracing (self);
  gboolean with_hull =
      self->survey
      && (gtk_toggle_button_get_active (self->hull) || !tracing->backdrops[self->view].file);
  GbVec3 offset = gb_fit_settings_read (gb_document_get_design (self->document)->values).offset;
  g_autoptr (GbDrawing) ground =
      gb_trace_ground_new (tracing, self->view, with_hull ? self->survey->lines : NULL, offset,
                           gb_document_get_units (self->document));
  gb_drawing_view_set_drawing (self->drawing, ground);
}

/* An undo may have taken away what was chosen. */
static void
update (GbTraceCanvas *self)
{
  const GbTracing *tracing = gb_trace_canvas_get_tracing (self);
  if (self->current >= (int) gb_tracing_count (tracing)
      || (self->current >= 0
          && gb_tracing_trace (tracing, (guint) self->current)->view != self->view))
    self->current = -1;
  if (self->current < 0
      || self->point >= (int) gb_tracing_trace (tracing, (guint) self->current)->points->len)
    self->point = -1;
  if (!tracing->backdrops[self->view].file)
    self->mode = TRACING;

  gtk_label_set_text (self->hint, choose_hint (self));
  gtk_widget_set_sensitive (self->mark_button, self->point >= 0);
  gtk_widget_set_sensitive (self->remove_button, self->point >= 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->hull), tracing->backdrops[self->view].file != NULL);
  gtk_widget_set_cursor_from_name (
      GTK_WIDGET (self->drawing), self->mode != TRACING || self->current >= 0 ? "crosshair" : NULL);
  draw_overlay (self);
  if (self->moving)
    return;
  draw_ground (self);
  g_signal_emit (self, changed_signal, 0);
}

void
gb_trace_canvas_set_survey (GbTraceCanvas *self, const GbSurvey *survey)
{
  self->survey = survey;
  draw_overlay (self);
  if (!self->moving)
    draw_ground (self);
}

void
gb_trace_canvas_show_hull (GbTraceCanvas *self, gboolean shown)
{
  gtk_toggle_button_set_active (self->hull, shown);
}

GbView
gb_trace_canvas_get_view (GbTraceCanvas *self)
{
  return self->view;
}

static void
on_view_toggled (GbTraceCanvas *self, GtkToggleButton *button)
{
  if (!gtk_toggle_button_get_active (button))
    return;
  self->view = button == self->profile ? GB_VIEW_PROFILE
               : button == self->plan  ? GB_VIEW_PLAN
                                       : GB_VIEW_BODY;
  self->mode = TRACING;
  update (self);
  gb_drawing_view_fit (self->drawing);
}

int
gb_trace_canvas_get_current (GbTraceCanvas *self)
{
  return self->current;
}

void
gb_trace_canvas_set_current (GbTraceCanvas *self, int index)
{
  GtkToggleButton *buttons[] = { self->profile, self->plan, self->body };
  if (index >= 0)
    gtk_toggle_button_set_active (
        buttons[gb_tracing_trace (gb_trace_canvas_get_tracing (self), (guint) index)->view], TRUE);
  self->current = index;
  self->point = -1;
  self->mode = TRACING;
  update (self);
}

void
gb_trace_canvas_calibrate (GbTraceCanvas *self)
{
  self->mode = AWAITING_ORIGIN;
  update (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->drawing));
}

/* A picture whose bow points left is mirrored, so that up stays up. */
static void
finish_calibration (GbTraceCanvas *self, GbSpot second)
{
  g_autoptr (GbTracing) tracing = copy_tracing (self);
  g_autoptr (GError) error = NULL;
  GbBackdrop placed = tracing->backdrops[self->view];
  placed.first = gb_backdrop_pixel (&tracing->backdrops[self->view], self->origin);
  placed.second = gb_backdrop_pixel (&tracing->backdrops[self->view], second);
  if (!placed.upright)
    placed.mirrored = placed.second.across < placed.first.across;
  if (!gb_tracing_place_picture (tracing, self->view, &placed, &error))
    {
      gb_toast (GTK_WIDGET (self), "%s", error->message);
      return;
    }

  self->mode = TRACING;
  gb_trace_canvas_edit (self, _ ("Calibrate Picture"), g_steal_pointer (&tracing));
  gb_drawing_view_fit (self->drawing);
  gb_toast (
      GTK_WIDGET (self), _ ("The two points are %s apart; correct that under “Known length”"),
      gb_quantity_format (placed.length, GB_LENGTH, gb_document_get_units (self->document)).text);
}

/* Chooses the point under `at`. Curves meet at their ends, so while one is current a press on
 * another's point is a click that adds to the current one. */
static gboolean
pick (GbTraceCanvas *self, GbPoint at)
{
  const GbTracing *tracing = gb_trace_canvas_get_tracing (self);
  int only = self->current;
  double least = GRIP;
  for (guint i = 0; i < gb_tracing_count (tracing); i++)
    {
      const GbTrace *trace = gb_tracing_trace (tracing, i);
      gboolean open = trace->view == self->view && (only < 0 || only == (int) i);
      for (guint k = 0; open && k < trace->points->len; k++)
        {
          GbSpot spot = gb_trace_point (trace, k)->at;
          double distance =
              gb_drawing_view_distance (self->drawing, at, gb_point (spot.across, spot.up));
          if (distance >= least)
            continue;
          least = distance;
          self->current = (int) i;
          self->point = (int) k;
        }
    }
  return least < GRIP;
}

static void
add_point (GbTraceCanvas *self, GbSpot spot)
{
  g_autoptr (GbTracing) tracing = copy_tracing (self);
  GbTrace *trace = gb_tracing_trace (tracing, (guint) self->current);
  if (trace->points->len >= GB_TRACING_MAX_POINTS)
    {
      gb_toast (GTK_WIDGET (self), _ ("A curve holds at most %d points"), GB_TRACING_MAX_POINTS);
      return;
    }
  self->point = (int) gb_trace_insert (trace, spot);
  gb_trace_canvas_edit (self, _ ("Add Point"), g_steal_pointer (&tracing));
}

static void
on_clicked (GbTraceCanvas *self, double x, double y)
{
  GbSpot spot = { x, y };
  if (self->mode == AWAITING_ORIGIN)
    {
      self->origin = spot;
      self->mode = AWAITING_SECOND;
    }
  else if (self->mode == AWAITING_SECOND)
    finish_calibration (self, spot);
  else if (!pick (self, gb_point (x, y)) && self->current >= 0)
    add_point (self, spot);
  update (self);
}

static gboolean
on_drag_begin (GbTraceCanvas *self, double x, double y)
{
  self->pressed = gb_point (x, y);
  if (self->mode != TRACING || !pick (self, self->pressed))
    return FALSE;
  update (self);
  return TRUE;
}

static void
on_drag_update (GbTraceCanvas *self, double x, double y)
{
  self->moving |= gb_drawing_view_distance (self->drawing, self->pressed, gb_point (x, y)) > SLOP;
  if (!self->moving || self->point < 0)
    return;

  GbTracing *tracing = copy_tracing (self);
  chosen_point (self, tracing)->at = (GbSpot){ x, y };
  g_autoptr (GbDesign) design = design_with (self, tracing);
  gb_document_preview (self->document, design);
}

static void
on_drag_end (GbTraceCanvas *self, gboolean kept)
{
  if (!self->moving)
    return;
  self->moving = FALSE;
  if (kept)
    gb_document_commit (self->document, _ ("Move Point"));
  else
    gb_document_abandon (self->document);
}

static void
remove_point (GbTraceCanvas *self)
{
  GbTracing *tracing = copy_tracing (self);
  GArray *points = gb_tracing_trace (tracing, (guint) self->current)->points;
  g_array_remove_index (points, (guint) self->point);
  self->point = MIN (self->point, (int) points->len - 1);
  gb_trace_canvas_edit (self, _ ("Remove Point"), tracing);
}

static void
mark_point (GbTraceCanvas *self)
{
  GbTracing *tracing = copy_tracing (self);
  GbTracePoint *point = chosen_point (self, tracing);
  point->marked = !point->marked;
  gb_trace_canvas_edit (self, point->marked ? _ ("Mark Position") : _ ("Unmark Position"), tracing);
}

/* By one pixel of the screen. */
static void
nudge_point (GbTraceCanvas *self, int right, int up)
{
  double pixel = 1 / gb_drawing_view_distance (self->drawing, gb_point (0, 0), gb_point (1, 0));
  GbTracing *tracing = copy_tracing (self);
  chosen_point (self, tracing)->at.across += right * pixel;
  chosen_point (self, tracing)->at.up += up * pixel;
  gb_trace_canvas_edit (self, _ ("Move Point"), tracing);
}

static gboolean
on_key (GbTraceCanvas *self, guint key, guint code, GdkModifierType state)
{
  int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int up = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);
  int onward = (key == GDK_KEY_Page_Down) - (key == GDK_KEY_Page_Up);
  if (self->moving || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return FALSE;

  if (key == GDK_KEY_Escape && (self->mode != TRACING || self->current >= 0))
    gb_trace_canvas_set_current (self, -1);
  else if (onward && self->current >= 0)
    {
      self->point = MAX (self->point + onward, 0);
      update (self);
    }
  else if (self->point >= 0 && (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace))
    remove_point (self);
  else if (self->point >= 0 && gdk_keyval_to_lower (key) == GDK_KEY_m)
    mark_point (self);
  else if (self->point >= 0 && (state & GDK_SHIFT_MASK) && (right || up))
    nudge_point (self, right, up);
  else
    return FALSE;
  return TRUE;
}

static void
on_built (GbTraceCanvas *self)
{
  GbUnitSystem system = gb_document_get_units (self->document).system;
  if (system == self->system)
    return;
  self->system = system;
  update (self);
}

GtkWidget *
gb_trace_canvas_new (GbDocument *document)
{
  GbTraceCanvas *self = g_object_new (GB_TYPE_TRACE_CANVAS, NULL);
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "built", G_CALLBACK (on_built), self, G_CONNECT_SWAPPED);
  self->system = gb_document_get_units (document).system;
  update (self);
  return GTK_WIDGET (self);
}

static void
gb_trace_canvas_dispose (GObject *object)
{
  GbTraceCanvas *self = GB_TRACE_CANVAS (object);
  if (self->document)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gb_trace_canvas_parent_class)->dispose (object);
}

static void
gb_trace_canvas_class_init (GbTraceCanvasClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_trace_canvas_dispose;
  changed_signal = g_signal_new ("changed", GB_TYPE_TRACE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/trace-canvas.ui");
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, drawing);
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, profile);
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, plan);
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, body);
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, hull);
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, mark_button);
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, remove_button);
  gtk_widget_class_bind_template_child (widget_class, GbTraceCanvas, hint);
  gtk_widget_class_bind_template_callback (widget_class, on_view_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, draw_ground);
  gtk_widget_class_bind_template_callback (widget_class, mark_point);
  gtk_widget_class_bind_template_callback (widget_class, remove_point);
}

static void
gb_trace_canvas_init (GbTraceCanvas *self)
{
  self->current = self->point = -1;
  gtk_widget_init_template (GTK_WIDGET (self));
}
