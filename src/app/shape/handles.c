#include "app/shape/handles.h"

#include "app/preferences.h"
#include "app/shape/picking.h"
#include "base/i18n.h"
#include "design/slider.h"
#include "drawing/lines/lines-plan.h"

#define REACH 10 /* pixels from which a handle can be taken */
#define PICK_REACH 3
#define TOGETHER 1e-6 /* metres within which handles are one */

/* One of the parameters in the hand, as it was when it was taken. */
typedef struct
{
  GbGuide guide; /* without its name or curve */
  const GbParam *param;
  double start;
} Grip;

struct _GbHandles
{
  GObject parent_instance;
  GbDrawingView *view;
  GbDocument *document;

  GbModel *model;
  GArray *guides;
  gboolean guided;
  char *selected;
  GbLayout layout;

  gboolean inside; /* the pointer is over the view */
  char *hovered;   /* the parameter of the handle under it */

  GArray *grips;
  GbModel *gripped; /* which holds the grips' parameters */
  GbLayout grip_layout;
  GbPoint grip_offset; /* from the pointer to the handle */
};

G_DEFINE_FINAL_TYPE (GbHandles, gb_handles, G_TYPE_OBJECT)

static const GbGuide *
guide_at (GbHandles *self, guint index)
{
  return &g_array_index (self->guides, GbGuide, index);
}

static guint
n_guides (GbHandles *self)
{
  return self->guided && g_settings_get_boolean (gb_settings (), "handles") ? self->guides->len : 0;
}

static gboolean
is_handle (GbHandles *self, const GbGuide *guide)
{
  return guide->gain != 0 && gb_layout_shows (&self->layout, guide->view);
}

static GbPoint
place_of (GbHandles *self, const GbGuide *guide)
{
  return gb_layout_to_drawing (&self->layout, guide->view, guide->to);
}

static gboolean
moves_with (const GbGuide *guide, const GbGuide *handle)
{
  return guide->gain != 0 && guide->view == handle->view
         && gb_vec3_distance (guide->to, handle->to) < TOGETHER;
}

static const GbGuide *
handle_near (GbHandles *self, GbPoint point)
{
  const GbGuide *nearest = NULL;
  double least = REACH;
  for (guint i = 0, n = n_guides (self); i < n; i++)
    {
      const GbGuide *guide = guide_at (self, i);
      double distance = is_handle (self, guide)
                            ? gb_drawing_view_distance (self->view, point, place_of (self, guide))
                            : REACH;
      if (distance < least)
        {
          nearest = guide;
          least = distance;
        }
    }
  return nearest;
}

static GbText
value_text (GbHandles *self, const GbParam *param)
{
  g_autoptr (GbReport) report = gb_report_new ();
  return gb_quantity_format (gb_slider_value (self->model, param, report).number, param->quantity,
                             gb_document_get_units (self->document));
}

static void
draw_handles (GbHandles *self, GbDrawing *overlay)
{
  for (guint i = 0, n = n_guides (self); i < n; i++)
    {
      const GbGuide *guide = guide_at (self, i);
      if (!is_handle (self, guide))
        continue;

      GbPen pen = { .ink = GB_INK_HIGHLIGHT, .weight = GB_WEIGHT_MEDIUM };
      gboolean lit = g_strcmp0 (guide->param, self->hovered) == 0;
      if (guide->kind == GB_GUIDE_ANGLE)
        gb_drawing_add_line (overlay, GB_PEN (.ink = GB_INK_HIGHLIGHT, .fade = 0.4),
                             gb_layout_to_drawing (&self->layout, guide->view, guide->from),
                             place_of (self, guide));
      gb_drawing_add_mark (overlay, lit ? GB_PEN (.ink = pen.ink, .weight = GB_WEIGHT_HEAVY) : pen,
                           guide->kind == GB_GUIDE_ANGLE ? GB_MARK_DIAMOND : GB_MARK_DOT,
                           place_of (self, guide));
    }
}

static void
redraw (GbHandles *self)
{
  if (!self->model)
    return;

  const char *name = gb_document_get_pointed (self->document);
  const GbParam *param = name ? gb_schema_find (self->model->design->schema, name, NULL) : NULL;
  g_autoptr (GbDrawing) overlay = gb_drawing_new (NULL, gb_document_get_units (self->document));
  const GbVessel *vessel = self->model->subject.vessel;
  const GbVesselBody *body = self->selected ? gb_vessel_find_body (vessel, self->selected) : NULL;
  if (body)
    gb_mark_body (overlay, &self->layout, body);
  if (param && self->guided)
    gb_guides_draw (overlay, &self->layout, self->guides, name, value_text (self, param).text);
  if (self->inside || self->gripped || self->selected)
    draw_handles (self, overlay);
  gb_drawing_view_set_overlay (self->view, overlay);
}

static void
on_pointer (GbHandles *self, double x, double y)
{
  gboolean inside = gb_is_set (x);
  const GbGuide *handle = inside ? handle_near (self, gb_point (x, y)) : NULL;
  const char *name = handle ? handle->param : NULL;
  gboolean same = g_strcmp0 (name, self->hovered) == 0;
  if (self->gripped || (same && inside == self->inside))
    return;

  self->inside = inside;
  g_free (self->hovered);
  self->hovered = g_strdup (name);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->view), name ? "move" : NULL);
  if (!same)
    gb_document_point_at (self->document, name);
  redraw (self);
}

static char *
describe_handle (GbHandles *self, const GbGuide *handle)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < self->guides->len; i++)
    {
      const GbParam *param =
          moves_with (guide_at (self, i), handle)
              ? gb_schema_find (self->model->design->schema, guide_at (self, i)->param, NULL)
              : NULL;
      if (param)
        g_string_append_printf (text, "%s%s  %s", text->len ? "\n" : "", _ (param->label),
                                value_text (self, param).text);
    }
  return g_string_free (text, FALSE);
}

static char *
on_describe (GbHandles *self, double x, double y)
{
  GbPoint point = gb_point (x, y);
  const GbGuide *handle = handle_near (self, point);
  if (self->gripped)
    return g_strdup ("");
  if (handle)
    return describe_handle (self, handle);

  GbUnits units = gb_document_get_units (self->document);
  GbView view = gb_layout_view_at (&self->layout, point);
  GbVec3 ship = gb_layout_to_ship (&self->layout, view, point, gb_vec3 (HUGE_VAL, 0, 0));
  return g_strdup_printf (
      "%s %s   %s %s", view == GB_VIEW_BODY ? "y" : "x",
      gb_quantity_format (view == GB_VIEW_BODY ? fabs (ship.y) : ship.x, GB_LENGTH, units).text,
      view == GB_VIEW_PLAN ? "y" : "z",
      gb_quantity_format (view == GB_VIEW_PLAN ? ship.y : ship.z, GB_LENGTH, units).text);
}

static gboolean
on_drag_begin (GbHandles *self, double x, double y)
{
  const GbGuide *handle = handle_near (self, gb_point (x, y));
  g_autoptr (GbReport) report = gb_report_new ();
  g_array_set_size (self->grips, 0);
  for (guint i = 0; handle && i < self->guides->len; i++)
    {
      Grip grip = { *guide_at (self, i) };
      if (moves_with (&grip.guide, handle))
        grip.param = gb_schema_find (self->model->design->schema, grip.guide.param, NULL);
      if (!grip.param)
        continue;
      grip.start = gb_slider_value (self->model, grip.param, report).number;
      grip.guide.param = NULL;
      if (gb_is_set (grip.start))
        g_array_append_val (self->grips, grip);
    }
  if (!handle || self->grips->len == 0)
    return FALSE;

  self->gripped = gb_model_ref (self->model);
  self->grip_layout = self->layout;
  self->grip_offset = gb_point (place_of (self, handle).x - x, place_of (self, handle).y - y);
  return TRUE;
}

/* As a slider does, it gives the figures that the field shows, and stops at the hard limits. */
static double
dragged_value (const Grip *grip, GbVec3 pointer, GbUnits units)
{
  GbUnit unit = gb_unit_of (grip->param->quantity, units);
  double per_unit = pow (10, unit.decimals);
  double change = gb_guide_drag (&grip->guide, pointer);
  if (fabs (change / unit.factor) * per_unit < 0.5)
    return grip->start;

  double shown = round (gb_unit_from_si (unit, grip->start + change) * per_unit) / per_unit;
  return CLAMP (gb_unit_to_si (unit, shown), grip->param->min, grip->param->max);
}

static void
on_drag_update (GbHandles *self, double x, double y)
{
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (self->document));
  GbPoint point = gb_point (x + self->grip_offset.x, y + self->grip_offset.y);
  for (guint i = 0; i < self->grips->len; i++)
    {
      const Grip *grip = &g_array_index (self->grips, Grip, i);
      GbVec3 pointer =
          gb_layout_to_ship (&self->grip_layout, grip->guide.view, point, grip->guide.to);
      double value = dragged_value (grip, pointer, gb_document_get_units (self->document));
      if (value != grip->start
          && !gb_design_set (design, grip->param->name, GB_NUMBER (value), NULL))
        return;
    }
  gb_document_preview (self->document, design);
}

static void
on_drag_end (GbHandles *self, gboolean kept)
{
  g_autoptr (GPtrArray) changes = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  for (guint i = 0; i < self->grips->len; i++)
    g_ptr_array_add (changes, gb_document_describe_change (
                                  self->document, gb_document_get_design (self->document),
                                  g_array_index (self->grips, Grip, i).param->name));

  g_autofree char *label = g_strjoinv ("; ", (char **) changes->pdata);
  if (kept)
    gb_document_commit (self->document, label);
  else
    gb_document_abandon (self->document);
  g_clear_pointer (&self->gripped, gb_model_unref);
}

/* A click on no body leaves an edit selected, since its own tool may be at work there. */
static void
on_clicked (GbHandles *self, double x, double y)
{
  if (!self->model)
    return;

  const GbVessel *vessel = self->model->subject.vessel;
  double pixel = 1 / gb_drawing_view_distance (self->view, gb_point (0, 0), gb_point (1, 0));
  const GbVesselBody *body =
      gb_pick_body (vessel, &self->layout, gb_point (x, y), PICK_REACH * pixel);
  if (body || (self->selected && gb_vessel_find_body (vessel, self->selected)))
    gb_document_select (self->document, body ? body->item->id : NULL);
}

GbHandles *
gb_handles_new (GbDrawingView *view, GbDocument *document)
{
  GbHandles *self = g_object_new (GB_TYPE_HANDLES, NULL);
  self->view = view;
  self->document = g_object_ref (document);
  g_object_set_data_full (G_OBJECT (view), "gb-handles", self, g_object_unref);

  g_signal_connect_swapped (view, "pointer", G_CALLBACK (on_pointer), self);
  g_signal_connect_swapped (view, "clicked", G_CALLBACK (on_clicked), self);
  g_signal_connect_swapped (view, "describe", G_CALLBACK (on_describe), self);
  g_signal_connect_swapped (view, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (view, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (view, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_object (document, "pointed", G_CALLBACK (redraw), self, G_CONNECT_SWAPPED);
  return self;
}

void
gb_handles_set (GbHandles *self, const GbShapeViews *views, GbShapeSheet sheet)
{
  g_clear_pointer (&self->model, gb_model_unref);
  g_clear_pointer (&self->guides, g_array_unref);
  self->model = gb_model_ref (views->model);
  self->guides = g_array_ref (views->guides);
  self->guided = views->guided;
  self->layout = views->sheets[sheet].layout;
  g_free (self->selected);
  self->selected = g_strdup (views->selected);
  redraw (self);
}

static void
gb_handles_finalize (GObject *object)
{
  GbHandles *self = GB_HANDLES (object);
  g_object_unref (self->document);
  g_clear_pointer (&self->model, gb_model_unref);
  g_clear_pointer (&self->gripped, gb_model_unref);
  g_clear_pointer (&self->guides, g_array_unref);
  g_array_unref (self->grips);
  g_free (self->hovered);
  g_free (self->selected);
  G_OBJECT_CLASS (gb_handles_parent_class)->finalize (object);
}

static void
gb_handles_class_init (GbHandlesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_handles_finalize;
}

static void
gb_handles_init (GbHandles *self)
{
  self->grips = g_array_new (FALSE, FALSE, sizeof (Grip));
}
