#include "drawing/render.h"

#include "drawing/surround.h"
#include "geometry/thin.h"

/* How far a curve may stray from its points, in pixels. */
#define SCREEN_TOLERANCE 0.12
#define PAPER_TOLERANCE 0.02

/* Paths are cut off this many pixels outside the frame: cairo's coordinates overflow in a deep
 * zoom, and it would walk through every dash of what is out of sight. */
#define OVERHANG 16.0

/* Cuts off what lies beyond `limit` in x or y, on the side that `sign` points to. What is left runs
 * along the limit instead, so this serves curves and fills alike (Sutherland and Hodgman, 1974). */
static void
cut_off (GArray *path, gboolean closed, gboolean in_y, double sign, double limit)
{
  guint n = path->len;
  for (guint i = 0; i < n; i++)
    {
      GbVec3 from = g_array_index (path, GbVec3, i > 0 ? i - 1 : closed ? n - 1 : 0);
      GbVec3 to = g_array_index (path, GbVec3, i);
      double before = sign * ((in_y ? from.y : from.x) - limit);
      double after = sign * ((in_y ? to.y : to.x) - limit);
      if ((before > 0) != (after > 0))
        {
          GbVec3 crossing = gb_vec3_lerp (from, to, before / (before - after));
          g_array_append_val (path, crossing);
        }
      if (after <= 0)
        g_array_append_val (path, to);
    }
  g_array_remove_range (path, 0, n);
}

/* Puts the run into `path` (GbVec3), in pixels and thinned. */
static void
find_path (const GbCanvas *canvas, const GbPoint *points, guint n, gboolean closed, GArray *path)
{
  GbRect frame = canvas->viewport->frame;
  GbRect box = gb_rect_empty ();
  g_array_set_size (path, n);
  for (guint i = 0; i < path->len; i++)
    {
      GbPoint pixel = gb_viewport_to_pixel (canvas->viewport, points[i]);
      g_array_index (path, GbVec3, i) = gb_vec3 (pixel.x, pixel.y, 0);
      gb_rect_include (&box, pixel);
    }

  if (box.min.x < frame.min.x - OVERHANG)
    cut_off (path, closed, FALSE, -1, frame.min.x - OVERHANG);
  if (box.max.x > frame.max.x + OVERHANG)
    cut_off (path, closed, FALSE, 1, frame.max.x + OVERHANG);
  if (box.min.y < frame.min.y - OVERHANG)
    cut_off (path, closed, TRUE, -1, frame.min.y - OVERHANG);
  if (box.max.y > frame.max.y + OVERHANG)
    cut_off (path, closed, TRUE, 1, frame.max.y + OVERHANG);
  g_array_set_size (path, gb_points_thin ((gpointer) path->data, path->len,
                                          canvas->raster ? SCREEN_TOLERANCE : PAPER_TOLERANCE));
}

static void
draw_path (const GbCanvas *canvas, const GbGraphic *item, GArray *path)
{
  const GbPoint *points = gb_drawing_points (canvas->drawing, item);
  gboolean filled = item->kind == GB_ITEM_FILL;
  for (guint start = 0, n; (n = gb_points_next_run (points, item->n_points, &start)); start += n)
    {
      find_path (canvas, points + start, n, filled, path);
      const GbVec3 *pixels = (gconstpointer) path->data;
      if (item->n_points == 2 && path->len == 2 && !filled)
        {
          gb_canvas_line (canvas, item->pen, gb_point (pixels[0].x, pixels[0].y),
                          gb_point (pixels[1].x, pixels[1].y));
          return;
        }
      cairo_new_sub_path (canvas->cr);
      for (guint i = 0; i < path->len; i++)
        cairo_line_to (canvas->cr, pixels[i].x, pixels[i].y);
    }

  gb_canvas_set_pen (canvas, item->pen);
  if (filled)
    cairo_fill (canvas->cr);
  else
    cairo_stroke (canvas->cr);
}

static void
draw_image (const GbCanvas *canvas, const GbGraphic *item)
{
  const GbPoint *corners = gb_drawing_points (canvas->drawing, item);
  GbPoint origin = gb_viewport_to_pixel (canvas->viewport, corners[0]);
  GbPoint right = gb_viewport_to_pixel (canvas->viewport, corners[1]);
  GbPoint down = gb_viewport_to_pixel (canvas->viewport, corners[2]);
  double width = cairo_image_surface_get_width (item->image);
  double height = cairo_image_surface_get_height (item->image);
  cairo_matrix_t matrix = { (right.x - origin.x) / width,
                            (right.y - origin.y) / width,
                            (down.x - origin.x) / height,
                            (down.y - origin.y) / height,
                            origin.x,
                            origin.y };
  if (!isnormal (matrix.xx * matrix.yy - matrix.xy * matrix.yx))
    return;

  cairo_save (canvas->cr);
  cairo_transform (canvas->cr, &matrix);
  cairo_set_source_surface (canvas->cr, item->image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (canvas->cr), CAIRO_FILTER_BILINEAR);
  cairo_paint_with_alpha (canvas->cr, 1 - item->pen.fade);
  cairo_restore (canvas->cr);
}

static gboolean
is_in_sight (GbRect frame, GbPoint at)
{
  return !(at.x < frame.min.x - OVERHANG || at.x > frame.max.x + OVERHANG
           || at.y < frame.min.y - OVERHANG || at.y > frame.max.y + OVERHANG);
}

static void
draw_rule (const GbCanvas *canvas, const GbGraphic *item, GbPoint at)
{
  GbRect frame = canvas->viewport->frame;
  if (isfinite (at.y))
    gb_canvas_line (canvas, item->pen, gb_point (frame.min.x, at.y), gb_point (frame.max.x, at.y));
  else
    gb_canvas_line (canvas, item->pen, gb_point (at.x, frame.min.y), gb_point (at.x, frame.max.y));
}

/* A label that would leave a plot's frame goes to the other side of its point. */
static guint
keep_inside (const GbCanvas *canvas, const GbGraphic *item, GbPoint at, guint place)
{
  GbRect frame = canvas->viewport->frame;
  GbPoint size = gb_canvas_measure (canvas, item->lettering.font, item->text);
  if (at.x + size.x + 4 > frame.max.x && !(place & GB_PLACE_LEFT))
    place = (place & ~GB_PLACE_RIGHT) | GB_PLACE_LEFT;
  else if (at.x - size.x - 4 < frame.min.x && !(place & GB_PLACE_RIGHT))
    place = (place & ~GB_PLACE_LEFT) | GB_PLACE_RIGHT;
  if (at.y - size.y - 2 < frame.min.y && place & GB_PLACE_ABOVE)
    place ^= GB_PLACE_ABOVE | GB_PLACE_BELOW;
  else if (at.y + size.y + 2 > frame.max.y && place & GB_PLACE_BELOW)
    place ^= GB_PLACE_BELOW | GB_PLACE_ABOVE;
  return place;
}

static void
draw_label (const GbCanvas *canvas, const GbGraphic *item)
{
  GbRect frame = canvas->viewport->frame;
  GbPoint at = gb_viewport_to_pixel (canvas->viewport, *gb_drawing_points (canvas->drawing, item));
  GbLettering lettering = item->lettering;
  if (item->kind == GB_ITEM_RULE)
    {
      gboolean level = isfinite (at.y);
      at = level ? gb_point (frame.max.x, at.y) : gb_point (at.x, frame.min.y);
      lettering = GB_LETTERING (item->pen.ink, GB_PLACE_ABOVE | GB_PLACE_RIGHT, .backed = TRUE);
    }
  if (canvas->drawing->has_axes && lettering.along.x == 0 && lettering.along.y == 0)
    {
      if (!is_in_sight (frame, at))
        return;
      lettering.place = keep_inside (canvas, item, at, lettering.place);
    }
  gb_canvas_text (canvas, lettering, at, item->text);
}

static void
draw_items (const GbCanvas *canvas)
{
  const GbDrawing *drawing = canvas->drawing;
  const GbViewport *viewport = canvas->viewport;
  GbRect frame = viewport->frame;
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (GbVec3));

  /* On whole pixels, which keeps cairo on its quick paths. */
  cairo_rectangle (canvas->cr, floor (frame.min.x), floor (frame.min.y),
                   ceil (frame.max.x) - floor (frame.min.x) + 1,
                   ceil (frame.max.y) - floor (frame.min.y) + 1);
  cairo_clip (canvas->cr);

  for (guint i = 0; i < drawing->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (drawing, i);
      GbPoint at = gb_viewport_to_pixel (viewport, *gb_drawing_points (drawing, item));
      GbPoint along = item->lettering.along;
      if (item->kind == GB_ITEM_CURVE || item->kind == GB_ITEM_FILL)
        draw_path (canvas, item, path);
      else if (item->kind == GB_ITEM_IMAGE)
        draw_image (canvas, item);
      else if (item->kind == GB_ITEM_RULE && is_in_sight (frame, at))
        draw_rule (canvas, item, at);
      else if (item->kind == GB_ITEM_MARK && is_in_sight (frame, at))
        gb_canvas_mark (canvas, item->pen, item->mark, at,
                        -atan2 (along.y * viewport->scale.y, along.x * viewport->scale.x));
    }

  for (gboolean optional = FALSE; optional <= TRUE; optional++)
    for (guint i = 0; i < drawing->items->len; i++)
      {
        const GbGraphic *item = gb_drawing_item (drawing, i);
        if (item->text && !item->lettering.optional == !optional)
          draw_label (canvas, item);
      }
}

void
gb_renderer_draw (GbRenderer *renderer, cairo_t *cr, const GbDrawing *drawing,
                  const GbViewport *viewport, GbPalette palette)
{
  GbCanvas canvas = gb_canvas_begin (renderer, cr, drawing, viewport, palette);
  gb_surround_draw (&canvas);
  draw_items (&canvas);
  gb_canvas_end (&canvas);
}

void
gb_renderer_overlay (GbRenderer *renderer, cairo_t *cr, const GbDrawing *drawing,
                     const GbViewport *viewport, GbPalette palette)
{
  GbCanvas canvas = gb_canvas_begin (renderer, cr, drawing, viewport, palette);
  draw_items (&canvas);
  gb_canvas_end (&canvas);
}

cairo_surface_t *
gb_renderer_paint (GbRenderer *renderer, const GbDrawing *drawing, const GbViewport *viewport,
                   GbPalette palette, int density)
{
  GbColour ground = gb_palette_colour (palette, GB_INK_BACKGROUND);
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, (int) viewport->width * density, (int) viewport->height * density);
  cairo_surface_set_device_scale (image, density, density);

  cairo_t *cr = cairo_create (image);
  cairo_set_source_rgb (cr, ground.red, ground.green, ground.blue);
  cairo_paint (cr);
  gb_renderer_draw (renderer, cr, drawing, viewport, palette);
  cairo_destroy (cr);
  return image;
}
