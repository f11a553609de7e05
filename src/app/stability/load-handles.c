#include "app/stability/load-handles.h"

#include "base/i18n.h"

#define REACH 10 /* pixels */

struct _GbLoadHandles
{
  GObject parent_instance;
  GbDrawingView *widget;
  GbView view;
  GbDocument *document;
  const GbLoadViews *views;

  /* During a drag. */
  GbPoint start;
  char *params[2]; /* that the pointer's x and y move */
  char *label;
};

G_DEFINE_FINAL_TYPE (GbLoadHandles, gb_load_handles, G_TYPE_OBJECT)

static guint
second_axis (const GbLoadHandles *self)
{
  return self->view == GB_VIEW_PLAN ? 1 : 2;
}

static GbPoint
place_of (const GbLoadHandles *self, const GbLoadHandle *handle)
{
  return gb_point (handle->point.x, self->view == GB_VIEW_PLAN ? handle->point.y : handle->point.z);
}

/* The selected item's comes first, so that one of several at a place can be reached by its row. */
static const GbLoadHandle *
handle_near (const GbLoadHandles *self, GbPoint point)
{
  const GbLoadHandle *nearest = NULL;
  double least = REACH;
  for (guint i = 0; self->views && i < self->views->handles->len; i++)
    {
      const GbLoadHandle *handle = &g_array_index (self->views->handles, GbLoadHandle, i);
      double distance = gb_drawing_view_distance (self->widget, point, place_of (self, handle));
      if (distance < REACH && g_strcmp0 (handle->item->id, self->views->selected) == 0)
        distance -= REACH;
      if (distance < least && handle->words[second_axis (self)])
        {
          nearest = handle;
          least = distance;
        }
    }
  return nearest;
}

static void
on_pointer (GbLoadHandles *self, double x, double y)
{
  gboolean over = gb_is_set (x) && handle_near (self, gb_point (x, y));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->widget), over ? "move" : NULL);
}

static void
on_clicked (GbLoadHandles *self, double x, double y)
{
  const char *id =
      self->views ? gb_load_views_tank_at (self->views, self->view, gb_point (x, y)) : NULL;
  if (id)
    gb_document_select (self->document, id);
}

static void
let_go (GbLoadHandles *self)
{
  g_clear_pointer (&self->params[0], g_free);
  g_clear_pointer (&self->params[1], g_free);
  g_clear_pointer (&self->label, g_free);
}

static gboolean
on_drag_begin (GbLoadHandles *self, double x, double y)
{
  const GbLoadHandle *handle = handle_near (self, gb_point (x, y));
  if (!handle)
    return FALSE;

  g_autofree char *name = gb_item_name (handle->item);
  g_autofree char *id = g_strdup (handle->item->id);
  let_go (self);
  self->start = gb_point (x, y);
  self->params[0] = g_strconcat (id, ".", handle->words[0], NULL);
  self->params[1] = g_strconcat (id, ".", handle->words[second_axis (self)], NULL);
  self->label = g_strdup_printf (_ ("Move %s"), name);
  gb_document_select (self->document, id);
  return TRUE;
}

/* It moves in round steps of about a pixel. In plan, a weight stays on the centreline until it is
 * pulled well off it. */
static void
on_drag_update (GbLoadHandles *self, double x, double y)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (self->document));
  double pixel = 1 / gb_drawing_view_distance (self->widget, gb_point (0, 0), gb_point (1, 0));
  double step = gb_number_round_step (pixel / 2);
  const double moved[2] = { x - self->start.x, y - self->start.y };

  for (guint k = 0; k < 2; k++)
    {
      double value =
          gb_design_get (design, self->params[k]).number + step * round (moved[k] / step);
      if (k == 1 && self->view == GB_VIEW_PLAN && fabs (value) < 4 * pixel)
        value = 0;
      if (!gb_design_set (design, self->params[k], GB_NUMBER (value), NULL))
        return;
    }
  gb_document_preview (self->document, design);
}

static void
on_drag_end (GbLoadHandles *self, gboolean kept)
{
  if (kept)
    gb_document_commit (self->document, self->label);
  else
    gb_document_abandon (self->document);
  let_go (self);
}

GbLoadHandles *
gb_load_handles_new (GbDrawingView *widget, GbView view, GbDocument *document)
{
  GbLoadHandles *self = g_object_new (GB_TYPE_LOAD_HANDLES, NULL);
  self->widget = widget;
  self->view = view;
  self->document = g_object_ref (document);
  g_object_set_data_full (G_OBJECT (widget), "gb-load-handles", self, g_object_unref);
  g_signal_connect_swapped (widget, "pointer", G_CALLBACK (on_pointer), self);
  g_signal_connect_swapped (widget, "clicked", G_CALLBACK (on_clicked), self);
  g_signal_connect_swapped (widget, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (widget, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (widget, "drag-end", G_CALLBACK (on_drag_end), self);
  return self;
}

/* The corners of the selected tank's box, which may reach beyond the hull. */
static GbDrawing *
draw_corners (const GbLoadHandles *self)
{
  GbDrawing *overlay = gb_drawing_new (NULL, self->views->units);
  GbRect box = gb_rect_empty ();
  for (guint i = 0; i < self->views->handles->len; i++)
    {
      const GbLoadHandle *handle = &g_array_index (self->views->handles, GbLoadHandle, i);
      if (handle->item->kind != &gb_kind_tank)
        continue;
      gb_rect_include (&box, place_of (self, handle));
      gb_drawing_add_mark (overlay, GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_BOLD), GB_MARK_SQUARE,
                           place_of (self, handle));
    }
  if (box.min.x <= box.max.x)
    gb_drawing_add_frame (overlay, GB_PEN (GB_INK_HIGHLIGHT, .dash = GB_DASH_DOTTED), box);
  return overlay;
}

void
gb_load_handles_show (GbLoadHandles *self, const GbLoadViews *views)
{
  self->views = views;
  if (!views)
    return;

  GbDrawing *drawing = views->drawings[self->view];
  g_autoptr (GbDrawing) corners = draw_corners (self);
  if (drawing)
    gb_drawing_view_set_drawing (self->widget, drawing);
  gb_drawing_view_set_overlay (self->widget, corners);
  gtk_widget_set_opacity (GTK_WIDGET (self->widget), drawing ? 1 : 0.5);
}

static void
gb_load_handles_finalize (GObject *object)
{
  GbLoadHandles *self = GB_LOAD_HANDLES (object);
  let_go (self);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gb_load_handles_parent_class)->finalize (object);
}

static void
gb_load_handles_class_init (GbLoadHandlesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_load_handles_finalize;
}

static void
gb_load_handles_init (GbLoadHandles *self)
{
}
