#include "formats/dxf.h"

#include "drawing/lines/lines-plan.h"
#include "drawing/metrics.h"
#include "formats/dxf-writer.h"
#include "geometry/thin.h"

/* Lettering and dashes are sized as if the drawing were this many pixels across. */
#define PIXELS_ACROSS 2000

/* How far a polyline may stray from its points: 0.02 mm, or less on a small drawing. */
#define TOLERANCE(size) fmin (2e-5, 2e-6 * (size))

#define CAPITAL_HEIGHT 0.73 /* of the font's */

/* Thins the points, and drops the last of a loop. Returns how many are left: none of a mere dot. */
static guint
prepare (GbVec3 *points, guint n, double tolerance, gboolean *closed)
{
  n = gb_points_thin (points, n, tolerance);
  *closed = n > 0 && gb_vec3_distance (points[0], points[n - 1]) <= tolerance;
  if (*closed && n <= 2)
    return 0;
  *closed = *closed && n > 3;
  return n - (*closed ? 1 : 0);
}

static void
put_flat_line (GbDxf *dxf, const GbGraphic *item, const GbPoint *points, guint n, double tolerance)
{
  g_autofree GbVec3 *kept = g_new (GbVec3, n);
  gboolean closed;
  for (guint i = 0; i < n; i++)
    kept[i] = gb_vec3 (points[i].x, points[i].y, 0);
  n = prepare (kept, n, tolerance, &closed);
  if (n == 0)
    return;

  gb_dxf_begin (dxf, "LWPOLYLINE", item->layer, item->pen, 0);
  gb_dxf_put (dxf, 100, "AcDbPolyline");
  gb_dxf_put_int (dxf, 90, (int) n);
  gb_dxf_put_int (dxf, 70, (closed ? 1 : 0) | 128); /* dashes run on through the vertices */
  for (guint i = 0; i < n; i++)
    gb_dxf_put_point (dxf, 10, kept[i], 2);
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

gboolean
gb_dxf_save_drawing (const GbDrawing *drawing, GbFileUnit unit, const char *path, GError **error)
{
  GbRect bounds = drawing->bounds;
  double size = fmax (fmax (gb_rect_size (bounds).x, gb_rect_size (bounds).y), 1e-3);
  double pixel = size / PIXELS_ACROSS;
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
  gboolean closed;
  guint n = prepare (points, whole->n_points, tolerance, &closed);
  if (n == 0)
    return;

  guint line = gb_dxf_begin (dxf, "POLYLINE", layer, pen, 0);
  gb_dxf_put (dxf, 100, "AcDb3dPolyline");
  gb_dxf_put_int (dxf, 66, 1);
  for (int code = 10; code <= 30; code += 10)
    gb_dxf_put_int (dxf, code, 0);
  gb_dxf_put_int (dxf, 70, (closed ? 1 : 0) | 8); /* in three dimensions */

  for (guint i = 0; i < n; i++)
    {
      gb_dxf_begin (dxf, "VERTEX", layer, pen, line);
      gb_dxf_put (dxf, 100, "AcDbVertex");
      gb_dxf_put (dxf, 100, "AcDb3dPolylineVertex");
      gb_dxf_put_point (dxf, 10, mirrored ? gb_vec3_mirror (points[i]) : points[i], 3);
      gb_dxf_put_int (dxf, 70, 32);
    }
  gb_dxf_begin (dxf, "SEQEND", layer, pen, line);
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
