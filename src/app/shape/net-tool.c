#include "app/shape/net-tool.h"

#include "app/widgets/host.h"
#include "base/i18n.h"
#include "design/items.h"
#include "variation/hand/net-points.h"

#define REACH 9     /* pixels from which a point can be taken */
#define NUDGE 0.001 /* m */

struct _GbNetTool
{
  GtkGrid parent_instance;
  GbDocument *document;
  GbDrawingView *sheets[GB_N_SHEETS];
  GtkEditable *fields[3];
  GbLayout layouts[GB_N_SHEETS];

  char *id; /* of the net, or NULL while none is selected */
  GbNetPoints points;

  /* The last press, and the drag that it began. */
  guint sheet;
  GbView view;
  GbVec3 near;
  GbPoint pressed, pointer;
  GbNet *gripped; /* as it was then; NULL while a rectangle is drawn */
  gboolean dragging, moved, stopped;
};

G_DEFINE_FINAL_TYPE (GbNetTool, gb_net_tool, GTK_TYPE_GRID)

static GbPoint
place_of (GbNetTool *self, guint sheet, GbView view, guint index)
{
  return gb_layout_to_drawing (&self->layouts[sheet], view,
                               gb_net_points_at (&self->points, index));
}

static void
draw_net (GbNetTool *self, guint sheet, GbDrawing *overlay)
{
  const GbLayout *layout = &self->layouts[sheet];
  const GbNet *net = self->points.net;
  for (guint d = 0; d < 2; d++)
    for (guint line = 0; line < net->n[d]; line++)
      {
        g_autoptr (GbPolyline) polygon = gb_polyline_new (NULL, net->n[!d]);
        for (guint k = 0; k < net->n[!d]; k++)
          polygon->points[k] =
              gb_net_points_at (&self->points, d ? k * net->n[1] + line : line * net->n[1] + k);
        gb_layout_add_line (layout, overlay, layout->views, GB_PEN (GB_INK_HIGHLIGHT, .fade = 0.45),
                            polygon);
      }

  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    for (guint i = 0; i < net->n[0] * net->n[1] && gb_layout_shows (layout, view); i++)
      gb_drawing_add_mark (overlay,
                           self->points.chosen[i] ? GB_PEN (GB_INK_WARNING, GB_WEIGHT_HEAVY)
                                                  : GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_MEDIUM),
                           net->locked[i / net->n[1]][i % net->n[1]] ? GB_MARK_CROSS : GB_MARK_DOT,
                           place_of (self, sheet, view, i));
}

static GbRect
band_of (GbNetTool *self)
{
  GbPoint a = self->pressed;
  GbPoint b = self->pointer;
  return (GbRect){ { fmin (a.x, b.x), fmin (a.y, b.y) }, { fmax (a.x, b.x), fmax (a.y, b.y) } };
}

static void
redraw (GbNetTool *self)
{
  GbUnits units = gb_document_get_units (self->document);
  for (guint k = 0; k < GB_N_SHEETS; k++)
    {
      g_autoptr (GbDrawing) overlay = gb_drawing_new (NULL, units);
      draw_net (self, k, overlay);
      if (self->dragging && !self->gripped && k == self->sheet)
        gb_drawing_add_frame (overlay, GB_PEN (GB_INK_WARNING, .dash = GB_DASH_DASHED),
                              band_of (self));
      gb_drawing_view_set_tool_overlay (self->sheets[k], overlay);
    }

  GbVec3 move = gb_net_points_get_move (&self->points);
  const double parts[3] = { move.x, move.y, move.z };
  for (guint k = 0; k < 3; k++)
    {
      gtk_widget_set_sensitive (GTK_WIDGET (self->fields[k]), gb_is_set (parts[k]));
      gtk_editable_set_text (self->fields[k],
                             gb_quantity_format (parts[k], GB_THICKNESS, units).text);
    }
}

/* The design with the net as it now is. If the hull cannot take that, the net goes back to `was`.
 */
static GbDesign *
design_with_net (GbNetTool *self, const GbNet *was)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (self->document));
  const GbItem *old = gb_items_find (design->items, self->id);
  GbLimit limit = gb_net_limit (self->points.net, self->points.hull);
  if (limit.share < 1 || !old)
    {
      g_autofree char *cause = gb_limit_describe (limit);
      if (old && !self->stopped)
        gb_toast (GTK_WIDGET (self), "%s", cause);
      self->stopped = self->dragging;
      *self->points.net = *was;
      gb_net_points_place (&self->points);
      return NULL;
    }

  GbItem *item = gb_item_copy (old);
  gb_net_write (self->points.net, item->values);
  return gb_design_replace_item (design, item, NULL) ? g_steal_pointer (&design) : NULL;
}

static void
record (GbNetTool *self, const char *label, const GbNet *was)
{
  g_autoptr (GbDesign) design = design_with_net (self, was);
  if (design)
    gb_document_edit (self->document, label, design);
  redraw (self);
}

static GbNet *
copy_net (GbNetTool *self)
{
  return g_memdup2 (self->points.net, sizeof (GbNet));
}

static gboolean
adds_to_choice (GtkWidget *widget)
{
  GdkSeat *seat = gdk_display_get_default_seat (gtk_widget_get_display (widget));
  GdkDevice *keyboard = seat ? gdk_seat_get_keyboard (seat) : NULL;
  return keyboard && gdk_device_get_modifier_state (keyboard) & (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
}

static gboolean
on_drag_begin (GbDrawingView *view, double x, double y, GbNetTool *self)
{
  if (!self->id)
    return FALSE;
  self->sheet = view == self->sheets[GB_SHEET_BODY] ? GB_SHEET_BODY : GB_SHEET_LINES;
  self->pressed = self->pointer = gb_point (x, y);
  self->view = gb_layout_view_at (&self->layouts[self->sheet], self->pressed);

  guint n = self->points.net->n[0] * self->points.net->n[1];
  guint nearest = n;
  double least = REACH;
  for (guint i = 0; i < n; i++)
    {
      double distance = gb_drawing_view_distance (view, self->pressed,
                                                  place_of (self, self->sheet, self->view, i));
      nearest = distance < least ? i : nearest;
      least = fmin (least, distance);
    }
  if (!adds_to_choice (GTK_WIDGET (view)) && !(nearest < n && self->points.chosen[nearest]))
    memset (self->points.chosen, 0, sizeof self->points.chosen);
  if (nearest < n)
    {
      self->points.chosen[nearest] = TRUE;
      self->near = gb_net_points_at (&self->points, nearest);
      self->gripped = copy_net (self);
    }
  self->dragging = TRUE;
  self->moved = self->stopped = FALSE;
  redraw (self);
  return TRUE;
}

static GbVec3
move_between (GbNetTool *self, GbPoint from, GbPoint to)
{
  const GbLayout *layout = &self->layouts[self->sheet];
  return gb_vec3_sub (gb_layout_to_ship (layout, self->view, to, self->near),
                      gb_layout_to_ship (layout, self->view, from, self->near));
}

static void
on_drag_update (GbDrawingView *view, double x, double y, GbNetTool *self)
{
  if (!self->dragging)
    return;
  g_signal_stop_emission_by_name (view, "drag-update");
  self->pointer = gb_point (x, y);
  if (self->gripped
      && (self->moved || gb_drawing_view_distance (view, self->pressed, self->pointer) > 2))
    {
      g_autofree GbNet *was = copy_net (self);
      *self->points.net = *self->gripped;
      gb_net_points_move (&self->points, move_between (self, self->pressed, self->pointer));
      g_autoptr (GbDesign) design = design_with_net (self, was);
      self->moved |= design != NULL;
      if (design)
        gb_document_preview (self->document, design);
    }
  redraw (self);
}

static void
on_drag_end (GbDrawingView *view, gboolean kept, GbNetTool *self)
{
  if (!self->dragging)
    return;
  g_signal_stop_emission_by_name (view, "drag-end");
  GbRect band = band_of (self);
  for (guint i = 0; kept && !self->gripped && i < self->points.net->n[0] * self->points.net->n[1];
       i++)
    {
      GbPoint at = place_of (self, self->sheet, self->view, i);
      self->points.chosen[i] |=
          at.x >= band.min.x && at.x <= band.max.x && at.y >= band.min.y && at.y <= band.max.y;
    }

  self->dragging = self->stopped = FALSE;
  g_clear_pointer (&self->gripped, g_free);
  if (self->moved && kept)
    gb_document_commit (self->document, _ ("Move Points"));
  else if (self->moved)
    gb_document_abandon (self->document);
  redraw (self);
}

/* The arrows move the chosen points in the view in which they were chosen. */
static gboolean
on_key (GtkEventController *keys, guint key, guint code, GdkModifierType held, GbNetTool *self)
{
  double step = held & GDK_SHIFT_MASK ? 10 * NUDGE : NUDGE;
  GbPoint to = { self->pressed.x + step * ((key == GDK_KEY_Right) - (key == GDK_KEY_Left)),
                 self->pressed.y + step * ((key == GDK_KEY_Up) - (key == GDK_KEY_Down)) };
  if (!self->id || self->dragging || key < GDK_KEY_Left || key > GDK_KEY_Down
      || !gb_is_set (gb_net_points_get_move (&self->points).x))
    return GDK_EVENT_PROPAGATE;

  g_autofree GbNet *was = copy_net (self);
  gb_net_points_move (&self->points, move_between (self, self->pressed, to));
  record (self, _ ("Move Points"), was);
  return GDK_EVENT_STOP;
}

static void
on_typed (GtkEditable *field, GbNetTool *self)
{
  static const GbParam length = { "net.moves", .quantity = GB_THICKNESS, .min = -100, .max = 100 };
  g_autoptr (GError) error = NULL;
  g_autofree GbNet *was = copy_net (self);
  GbValue value;
  if (!gb_param_parse (&length, gtk_editable_get_text (field),
                       gb_document_get_units (self->document), &value, &error))
    {
      gb_toast (GTK_WIDGET (self), "%s", error->message);
      return;
    }
  gb_net_points_set_move (&self->points,
                          gb_vec3 (field == self->fields[0] ? value.number : GB_UNSET,
                                   field == self->fields[1] ? value.number : GB_UNSET,
                                   field == self->fields[2] ? value.number : GB_UNSET));
  record (self, _ ("Move Points"), was);
}

static const char *const commands[GB_N_NET_COMMANDS] = {
  [GB_NET_CHOOSE_ROWS] = N_ ("Select Row"), [GB_NET_CHOOSE_COLUMNS] = N_ ("Select Column"),
  [GB_NET_INSERT_ROW] = N_ ("Insert Row"),  [GB_NET_INSERT_COLUMN] = N_ ("Insert Column"),
  [GB_NET_STRAIGHTEN] = N_ ("Straighten"),  [GB_NET_MIRROR] = N_ ("Mirror Ends"),
  [GB_NET_LOCK] = N_ ("Lock or Unlock"),    [GB_NET_RESET] = N_ ("Put Back"),
};

static void
on_command (GObject *button, GbNetTool *self)
{
  GbNetCommand command = GPOINTER_TO_UINT (g_object_get_data (button, "gb-command"));
  g_autoptr (GError) error = NULL;
  g_autofree GbNet *was = copy_net (self);
  if (!gb_net_points_obey (&self->points, command, &error))
    gb_toast (GTK_WIDGET (self), "%s", error->message);
  else if (command == GB_NET_CHOOSE_ROWS || command == GB_NET_CHOOSE_COLUMNS)
    redraw (self);
  else
    record (self, _ (commands[command]), was);
}

GbNetTool *
gb_net_tool_new (GbDocument *document, GbDrawingView *const sheets[GB_N_SHEETS])
{
  GbNetTool *self = g_object_new (GB_TYPE_NET_TOOL, "visible", FALSE, "row-spacing", 4,
                                  "column-spacing", 4, "column-homogeneous", TRUE, "margin-start",
                                  12, "margin-end", 12, "margin-top", 6, "margin-bottom", 6, NULL);
  self->document = g_object_ref (document);
  for (guint k = 0; k < GB_N_SHEETS; k++)
    {
      GtkEventController *keys = gtk_event_controller_key_new ();
      self->sheets[k] = sheets[k];
      g_signal_connect_object (sheets[k], "drag-begin", G_CALLBACK (on_drag_begin), self, 0);
      g_signal_connect_object (sheets[k], "drag-update", G_CALLBACK (on_drag_update), self, 0);
      g_signal_connect_object (sheets[k], "drag-end", G_CALLBACK (on_drag_end), self, 0);
      g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key), self, 0);
      gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
      gtk_widget_add_controller (GTK_WIDGET (sheets[k]), keys);
    }
  return self;
}

/* During a drag the net in hand is newer than the one that was built. */
void
gb_net_tool_set (GbNetTool *self, const GbShapeViews *views)
{
  const char *id = views->selected;
  const GbItem *item =
      id ? gb_items_find (gb_document_get_design (self->document)->items, id) : NULL;
  const GbAfloat *before =
      item && item->kind == &gb_edit_net.kind ? gb_model_before_edit (views->model, id) : NULL;
  for (guint k = 0; k < GB_N_SHEETS && !self->dragging; k++)
    self->layouts[k] = views->sheets[k].layout;
  if (self->dragging || (!before && !self->id))
    return;

  if (g_strcmp0 (id, self->id) != 0)
    gb_net_points_clear (&self->points);
  g_clear_pointer (&self->id, g_free);
  if (before && gb_net_points_read (&self->points, item->values, before->hull))
    self->id = g_strdup (id);

  gtk_widget_set_visible (GTK_WIDGET (self), self->id != NULL);
  for (guint k = 0; k < GB_N_SHEETS && !self->id; k++)
    gb_drawing_view_set_tool_overlay (self->sheets[k], NULL);
  if (self->id)
    redraw (self);
}

static void
gb_net_tool_finalize (GObject *object)
{
  GbNetTool *self = GB_NET_TOOL (object);
  g_object_unref (self->document);
  gb_net_points_clear (&self->points);
  g_free (self->gripped);
  g_free (self->id);
  G_OBJECT_CLASS (gb_net_tool_parent_class)->finalize (object);
}

static void
gb_net_tool_class_init (GbNetToolClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_net_tool_finalize;
}

static void
gb_net_tool_init (GbNetTool *self)
{
  static const char *const labels[] = { N_ ("Points forward"), N_ ("Points outboard"),
                                        N_ ("Points up") };
  for (int k = 0; k < 3; k++)
    {
      GtkWidget *field = g_object_new (GTK_TYPE_ENTRY, "width-chars", 8, "max-width-chars", 8,
                                       "xalign", 1.0, NULL);
      self->fields[k] = GTK_EDITABLE (field);
      gtk_accessible_update_property (GTK_ACCESSIBLE (field), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      _ (labels[k]), -1);
      g_signal_connect (field, "activate", G_CALLBACK (on_typed), self);
      gtk_grid_attach (GTK_GRID (self),
                       g_object_new (GTK_TYPE_LABEL, "label", _ (labels[k]), "xalign", 0.0, NULL),
                       0, k, 1, 1);
      gtk_grid_attach (GTK_GRID (self), field, 1, k, 1, 1);
    }
  for (int k = 0; k < GB_N_NET_COMMANDS; k++)
    {
      GtkWidget *button = gtk_button_new_with_label (_ (commands[k]));
      gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                               PANGO_ELLIPSIZE_END);
      g_object_set_data (G_OBJECT (button), "gb-command", GINT_TO_POINTER (k));
      g_signal_connect (button, "clicked", G_CALLBACK (on_command), self);
      gtk_grid_attach (GTK_GRID (self), button, k % 2, 3 + k / 2, 1, 1);
    }
}
