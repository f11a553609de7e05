#include "formats/dxf.h"

#include "drawing/lines/lines-plan.h"
#include "drawing/metrics.h"
#include "formats/curve-fit.h"
#include "formats/dxf-writer.h"
#include "geometry/thin.h"

/* Lettering and dashes are sized as if the drawing were this many pixels across. */
#define PIXELS_ACROSS 2000

/* How far a curve may stray from its points, in a drawing of some size: 0.1 mm for a boat, up to
 * 1 mm for a ship, and less for a model. */
#define TOLERANCE(size) fmin (5e-5 * (size), CLAMP (4e-6 * (size), 1e-4, 1e-3))

#define CAPITAL_HEIGHT 0.73 /* of the font's */

/* If the loop is a circle, as a hole is, writes that. */
static gboolean
put_circle (GbDxf *dxf, const GbGraphic *item, const GbVec3 *points, guint n)
{
  GbVec3 centre = { 0 };
  for (guint i = 1; i < n; i++)
    centre = gb_vec3_add_scaled (centre, points[i], 1.0 / (n - 1));
  double radius = gb_vec3_distance (centre, points[0]);
  for (guint i = 1; i < n; i++)
    if (fabs (gb_vec3_distance (centre, points[i]) - radius) > 1e-6 * radius
        || gb_vec3_distance (points[i - 1], points[i]) > radius / 3)
      return FALSE;
  gb_dxf_begin (dxf, "CIRCLE", item->layer, item->pen, 0);
  gb_dxf_put (dxf, 100, "AcDbCircle");
  gb_dxf_put_point (dxf, 10, centre, 3);
  gb_dxf_put_length (dxf, 40, radius);
  return TRUE;
}

static void
put_flat_line (GbDxf *dxf, const GbGraphic *item, const GbPoint *points, guint n, double tolerance)
{
  g_autofree GbVec3 *kept = g_new (GbVec3, n);
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < n; i++)
    gb_box_include (&box, kept[i] = gb_vec3 (points[i].x, points[i].y, 0));
  gboolean closed = n > 3 && gb_vec3_distance (kept[0], kept[n - 1]) <= tolerance / 10;
  if (gb_vec3_length (gb_box_size (box)) <= tolerance
      || (closed && put_circle (dxf, item, kept, n)))
    return;
  n = gb_fit_arcs (kept, n, tolerance) - (closed ? 1 : 0);

  gb_dxf_begin (dxf, "LWPOLYLINE", item->layer, item->pen, 0);
  gb_dxf_put (dxf, 100, "AcDbPolyline");
  gb_dxf_put_int (dxf, 90, (int) n);
  gb_dxf_put_int (dxf, 70, (closed ? 1 : 0) | 128); /* dashes run on through the vertices */
  for (guint i = 0; i < n; i++)
    {
      gb_dxf_put_point (dxf, 10, gb_vec3 (kept[i].x, kept[i].y, 0), 2);
      if (kept[i].z != 0)
        gb_dxf_put (dxf, 42, gb_number_fixed (kept[i].z, 9).text);
    }
}

/* In ASCII, with nothing left that a reader would take as a code. */
static char *
escape (const char *text)
{
  g_autofree gunichar2 *units = g_utf8_to_utf16 (text, -1, NULL, NULL, NULL);
  GString *escaped = g_string_new (NULL);
  for (const gunichar2 *at = units; at && *at; at++)
    if (*at > 126 || *at == '\\' || *at == '^' || (*at == '%' && at[1] == '%'))
      g_string_append_printf (escaped, "\\U+%04X", *at);
    else
      g_string_append_c (escaped, *at < ' ' ? ' ' : (char) *at);
  return g_string_free (escaped, FALSE);
}

static void
put_label (GbDxf *dxf, const GbGraphic *item, GbPoint at, double pixel)
{
  GbLettering lettering = item->lettering;
  GbRect box = gb_label_box (gb_text_size (item->text, lettering.font), lettering.place);
  double angle = -gb_label_angle (lettering.along, gb_point (1, 1));
  int justified = lettering.place & GB_PLACE_RIGHT ? 0 : lettering.place & GB_PLACE_LEFT ? 2 : 1;
  g_auto (GStrv) rows = g_strsplit (item->text, "\n", -1);

  for (guint i = 0, n = g_strv_length (rows); i < n; i++)
    {
      double right = pixel * gb_lerp (box.min.x, box.max.x, justified / 2.0);
      double up = -pixel * gb_lerp (box.min.y, box.max.y, (i + 0.5) / n);
      GbVec3 point = { at.x + right * cos (angle) - up * sin (angle),
                       at.y + right * sin (angle) + up * cos (angle), 0 };
      g_autofree char *text = escape (rows[i]);
      if (!*text)
        continue;
      gb_dxf_begin (dxf, "TEXT", item->layer, GB_PEN (item->pen.ink), 0);
      gb_dxf_put (dxf, 100, "AcDbText");
      gb_dxf_put_point (dxf, 10, point, 3);
      gb_dxf_put_length (dxf, 40, CAPITAL_HEIGHT * gb_font_height (lettering.font) * pixel);
      gb_dxf_put (dxf, 1, text);
      gb_dxf_put (dxf, 50, gb_number_fixed (gb_degrees (angle), 3).text);
      gb_dxf_put_int (dxf, 72, justified);
      gb_dxf_put_point (dxf, 11, point, 3);
      gb_dxf_put (dxf, 100, "AcDbText");
      gb_dxf_put_int (dxf, 73, 2); /* the point is level with the middle of the letters */
    }
}

/* Notes in `taken` (GbRect) the pixels that the label covers; FALSE if it must give way. */
static gboolean
has_room (const GbGraphic *item, GbPoint at, double pixel, GArray *taken)
{
  GbRect box =
      gb_label_box (gb_text_size (item->text, item->lettering.font), item->lettering.place);
  box = (GbRect){ { at.x / pixel + box.min.x, box.min.y - at.y / pixel + 2 },
                  { at.x / pixel + box.max.x, box.max.y - at.y / pixel - 2 } };
  for (guint i = 0; item->lettering.optional && i < taken->len; i++)
    if (gb_rects_overlap (box, g_array_index (taken, GbRect, i)))
      return FALSE;
  g_array_append_val (taken, box);
  return TRUE;
}

static void
put_mark (GbDxf *dxf, const GbGraphic *item, GbPoint at, double pixel)
{
  if (item->mark != GB_MARK_ARROW)
    {
      gb_dxf_begin (dxf, "CIRCLE", item->layer, GB_PEN (item->pen.ink), 0);
      gb_dxf_put (dxf, 100, "AcDbCircle");
      gb_dxf_put_point (dxf, 10, gb_vec3 (at.x, at.y, 0), 3);
      gb_dxf_put_length (dxf, 40, 3 * pixel);
      return;
    }

  double angle = atan2 (item->lettering.along.y, item->lettering.along.x);
  GbPoint head[3];
  for (int i = 0; i < 3; i++)
    {
      double back = i == 1 ? 0 : 8 * pixel;
      head[i] = gb_point (at.x - back * cos (angle + 0.3 * (i - 1)),
                          at.y - back * sin (angle + 0.3 * (i - 1)));
    }
  put_flat_line (dxf, item, head, 3, 0);
}

static double
size_of (const GbDrawing *drawing)
{
  return fmax (fmax (gb_rect_size (drawing->bounds).x, gb_rect_size (drawing->bounds).y), 1e-3);
}

gboolean
gb_dxf_save_drawing (const GbDrawing *drawing, GbFileUnit unit, const char *path, GError **error)
{
  return gb_dxf_save_scaled (drawing, size_of (drawing) / PIXELS_ACROSS, unit, path, error);
}

gboolean
gb_dxf_save_scaled (const GbDrawing *drawing, double pixel, GbFileUnit unit, const char *path,
                    GError **error)
{
  GbRect bounds = drawing->bounds;
  double size = fmin (size_of (drawing), PIXELS_ACROSS * pixel);
  g_autoptr (GbDxf) dxf = gb_dxf_new (unit, pixel);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (GbRect));

  for (guint i = 0; i < drawing->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (drawing, i);
      const GbPoint *points = gb_drawing_points (drawing, item);
      GbPoint at = points[0];
      if (item->kind == GB_ITEM_CURVE)
        for (guint start = 0, n; (n = gb_points_next_run (points, item->n_points, &start));
             start += n)
          put_flat_line (dxf, item, points + start, n, TOLERANCE (size));
      else if (item->kind == GB_ITEM_MARK)
        put_mark (dxf, item, at, pixel);
      else if (item->kind == GB_ITEM_RULE)
        {
          GbPoint ends[] = { bounds.min, bounds.max };
          for (guint k = 0; k < 2; k++)
            ends[k] = isfinite (at.y) ? gb_point (ends[k].x, at.y) : gb_point (at.x, ends[k].y);
          at = ends[1];
          if (!gb_point_is_gap (at))
            put_flat_line (dxf, item, ends, 2, 0);
        }
      if (item->text && !gb_point_is_gap (at) && has_room (item, at, pixel, taken))
        put_label (dxf, item, at, pixel);
    }
  return gb_dxf_save (dxf, path, error);
}

static void
put_space_line (GbDxf *dxf, const char *layer, GbPen pen, const GbPolyline *whole, double tolerance,
                gboolean mirrored)
{
  g_autofree GbVec3 *points = g_memdup2 (whole->points, whole->n_points * sizeof (GbVec3));
  guint n = gb_points_thin (points, whole->n_points, tolerance / 10);
  if (gb_polyline_length (whole) <= tolerance
      || (n == 2 && gb_vec3_distance (points[0], points[1]) == 0))
    return;

  g_auto (GbCubic) cubic = gb_fit_cubic (points, n, tolerance);
  gb_dxf_begin (dxf, "SPLINE", layer, pen, 0);
  gb_dxf_put (dxf, 100, "AcDbSpline");
  gb_dxf_put_int (dxf, 70, 0);
  gb_dxf_put_int (dxf, 71, 3);
  gb_dxf_put_int (dxf, 72, (int) cubic.knots->len);
  gb_dxf_put_int (dxf, 73, (int) cubic.points->len);
  gb_dxf_put_int (dxf, 74, 0);
  for (guint i = 0; i < cubic.knots->len; i++)
    gb_dxf_put (dxf, 40, gb_number_fixed (g_array_index (cubic.knots, double, i), 10).text);
  for (guint i = 0; i < cubic.points->len; i++)
    {
      GbVec3 point = g_array_index (cubic.points, GbVec3, i);
      gb_dxf_put_point (dxf, 10, mirrored ? gb_vec3_mirror (point) : point, 3);
    }
}

gboolean
gb_dxf_save_polylines (const GbDxfLayer *layers, guint n, double size, GbFileUnit unit,
                       const char *path, GError **error)
{
  g_autoptr (GbDxf) dxf = gb_dxf_new (unit, size / PIXELS_ACROSS);
  for (guint i = 0; i < n; i++)
    for (guint k = 0; k < layers[i].lines->len; k++)
      put_space_line (dxf, layers[i].layer, layers[i].pen, layers[i].lines->pdata[k],
                      TOLERANCE (size), FALSE);
  return gb_dxf_save (dxf, path, error);
}

gboolean
gb_dxf_save_lines (const GbLines *lines, GbFileUnit unit, const char *path, GError **error)
{
  double size = gb_box_size (lines->bounds).x;
  g_autoptr (GbDxf) dxf = gb_dxf_new (unit, size / PIXELS_ACROSS);
  for (GbLineKind kind = 0; kind < GB_N_LINE_KINDS; kind++)
    {
      g_autoptr (GPtrArray) pieces = gb_lines_collect (lines, kind);
      for (guint i = 0; i < pieces->len; i++)
        {
          const GbPolyline *piece = pieces->pdata[i];
          for (gboolean mirrored = FALSE; mirrored <= !gb_lines_on_centreline (lines, piece);
               mirrored++)
            put_space_line (dxf, gb_line_layer (kind), gb_line_pen (kind), piece, TOLERANCE (size),
                            mirrored);
        }
    }
  return gb_dxf_save (dxf, path, error);
}
