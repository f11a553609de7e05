#include "drawing/drawing.h"

static void
item_clear (gpointer data)
{
  g_clear_pointer (&((GbGraphic *) data)->image, cairo_surface_destroy);
}

const char *
gb_drawing_keep (GbDrawing *drawing, const char *text)
{
  if (!text)
    return NULL;
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  return g_string_chunk_insert_const (drawing->strings, valid);
}

GbDrawing *
gb_drawing_new (const char *title, GbUnits units)
{
  GbDrawing *drawing = g_atomic_rc_box_new0 (GbDrawing);
  drawing->strings = g_string_chunk_new (1024);
  drawing->title = gb_drawing_keep (drawing, title);
  drawing->units = units;
  drawing->bounds = gb_rect_empty ();
  drawing->items = g_array_new (FALSE, FALSE, sizeof (GbGraphic));
  drawing->points = g_array_new (FALSE, FALSE, sizeof (GbPoint));
  drawing->keys = g_array_new (FALSE, FALSE, sizeof (GbKey));
  drawing->layer = "0";
  g_array_set_clear_func (drawing->items, item_clear);
  return drawing;
}

GbDrawing *
gb_drawing_ref (GbDrawing *drawing)
{
  return g_atomic_rc_box_acquire (drawing);
}

static void
drawing_clear (gpointer data)
{
  GbDrawing *drawing = data;
  g_array_unref (drawing->items);
  g_array_unref (drawing->points);
  g_array_unref (drawing->keys);
  g_string_chunk_free (drawing->strings);
}

void
gb_drawing_unref (GbDrawing *drawing)
{
  g_atomic_rc_box_release_full (drawing, drawing_clear);
}

void
gb_drawing_set_layer (GbDrawing *drawing, const char *layer)
{
  drawing->layer = gb_drawing_keep (drawing, layer);
}

void
gb_drawing_set_scale (GbDrawing *drawing, GbRamp ramp, GbAxis scale)
{
  drawing->has_scale = TRUE;
  drawing->ramp = ramp;
  drawing->scale = scale;
  drawing->scale.label = gb_drawing_keep (drawing, scale.label);
}

void
gb_drawing_include (GbDrawing *drawing, GbPoint point)
{
  gb_rect_include (&drawing->bounds, point);
}

static void
add_item (GbDrawing *drawing, GbGraphic item, const GbPoint *points, guint n)
{
  guint n_drawn = 0;
  for (guint i = 0; i < n; i++)
    if (item.kind == GB_ITEM_RULE ? isfinite (points[i].x) != isfinite (points[i].y)
                                  : !gb_point_is_gap (points[i]))
      {
        gb_rect_include (&drawing->bounds, points[i]);
        n_drawn++;
      }
  if (n_drawn == 0)
    return;

  item.layer = drawing->layer;
  item.first = drawing->points->len;
  item.n_points = n;
  item.text = gb_drawing_keep (drawing, item.text);
  item.image = item.image ? cairo_surface_reference (item.image) : NULL;
  g_array_append_vals (drawing->points, points, n);
  g_array_append_val (drawing->items, item);
}

void
gb_drawing_add_curve (GbDrawing *drawing, GbPen pen, const GbPoint *points, guint n)
{
  add_item (drawing, (GbGraphic){ .kind = GB_ITEM_CURVE, .pen = pen }, points, n);
}

void
gb_drawing_add_line (GbDrawing *drawing, GbPen pen, GbPoint from, GbPoint to)
{
  gb_drawing_add_curve (drawing, pen, (GbPoint[]){ from, to }, 2);
}

void
gb_drawing_add_frame (GbDrawing *drawing, GbPen pen, GbRect rect)
{
  GbPoint corners[] = {
    rect.min, { rect.max.x, rect.min.y }, rect.max, { rect.min.x, rect.max.y }, rect.min
  };
  gb_drawing_add_curve (drawing, pen, corners, G_N_ELEMENTS (corners));
}

void
gb_drawing_add_fill (GbDrawing *drawing, GbPen pen, const GbPoint *points, guint n)
{
  add_item (drawing, (GbGraphic){ .kind = GB_ITEM_FILL, .pen = pen }, points, n);
}

void
gb_drawing_add_rule (GbDrawing *drawing, GbPen pen, GbPoint at, const char *text)
{
  add_item (drawing, (GbGraphic){ .kind = GB_ITEM_RULE, .pen = pen, .text = text }, &at, 1);
}

void
gb_drawing_add_mark (GbDrawing *drawing, GbPen pen, GbMark mark, GbPoint at)
{
  add_item (drawing, (GbGraphic){ .kind = GB_ITEM_MARK, .pen = pen, .mark = mark }, &at, 1);
}

void
gb_drawing_add_arrow (GbDrawing *drawing, GbPen pen, GbPoint tip, GbPoint direction)
{
  GbGraphic item = {
    .kind = GB_ITEM_MARK, .pen = pen, .mark = GB_MARK_ARROW, .lettering.along = direction
  };
  add_item (drawing, item, &tip, 1);
}

void
gb_drawing_add_label (GbDrawing *drawing, GbLettering lettering, GbPoint at, const char *text)
{
  GbGraphic item = {
    .kind = GB_ITEM_LABEL, .pen.ink = lettering.ink, .text = text, .lettering = lettering
  };
  if (text && *text)
    add_item (drawing, item, &at, 1);
}

void
gb_drawing_add_dimension (GbDrawing *drawing, GbPen pen, GbPoint from, GbPoint to, const char *text)
{
  GbPoint along = { to.x - from.x, to.y - from.y };
  gb_drawing_add_line (drawing, pen, from, to);
  gb_drawing_add_arrow (drawing, pen, to, along);
  gb_drawing_add_arrow (drawing, pen, from, gb_point (-along.x, -along.y));
  gb_drawing_add_label (drawing,
                        GB_LETTERING (pen.ink, GB_PLACE_ABOVE, .along = along, .backed = TRUE),
                        gb_rect_centre ((GbRect){ from, to }), text);
}

void
gb_drawing_add_image (GbDrawing *drawing, cairo_surface_t *image, const cairo_matrix_t *placing,
                      double fade)
{
  GbPoint size = { cairo_image_surface_get_width (image), cairo_image_surface_get_height (image) };
  GbPoint corners[] = { { 0, 0 }, { size.x, 0 }, { 0, size.y }, size };
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    cairo_matrix_transform_point (placing, &corners[i].x, &corners[i].y);
  add_item (drawing, (GbGraphic){ .kind = GB_ITEM_IMAGE, .pen.fade = fade, .image = image },
            corners, G_N_ELEMENTS (corners));
}

void
gb_drawing_add_key (GbDrawing *drawing, GbKey key)
{
  if (!key.label)
    return;
  key.label = gb_drawing_keep (drawing, key.label);
  for (guint i = 0; i < drawing->keys->len; i++)
    if (g_array_index (drawing->keys, GbKey, i).label == key.label)
      return;
  g_array_append_val (drawing->keys, key);
}

void
gb_drawing_append (GbDrawing *drawing, const GbDrawing *other, double scale, GbPoint shift)
{
  const char *layer = drawing->layer;
  for (guint i = 0; i < other->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (other, i);
      const GbPoint *points = gb_drawing_points (other, item);
      g_autofree GbPoint *moved = g_new (GbPoint, item->n_points);
      for (guint k = 0; k < item->n_points; k++)
        moved[k] = gb_point (points[k].x * scale + shift.x, points[k].y * scale + shift.y);
      gb_drawing_set_layer (drawing, item->layer);
      add_item (drawing, *item, moved, item->n_points);
    }
  drawing->layer = layer;

  for (guint i = 0; i < other->keys->len; i++)
    gb_drawing_add_key (drawing, g_array_index (other->keys, GbKey, i));
  if (other->has_scale && !drawing->has_scale)
    gb_drawing_set_scale (drawing, other->ramp, other->scale);
}

GbColour
gb_drawing_colour (const GbDrawing *drawing, GbPalette palette, GbPen pen)
{
  GbColour colour = gb_palette_colour (palette, pen.ink);
  if (pen.ink == GB_INK_VALUE && drawing->has_scale)
    {
      double span = drawing->scale.hi - drawing->scale.lo;
      colour =
          gb_ramp_colour (drawing->ramp, span != 0 ? (pen.value - drawing->scale.lo) / span : 0.5);
    }
  colour.alpha = 1 - pen.fade;
  return colour;
}

guint
gb_points_next_run (const GbPoint *points, guint n, guint *start)
{
  while (*start < n && gb_point_is_gap (points[*start]))
    ++*start;
  guint end = *start;
  while (end < n && !gb_point_is_gap (points[end]))
    end++;
  return end - *start;
}
