#include "formats/import/sections/curves.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/sections/demihull.h"
#include "formats/import/sections/half-section.h"
#include "geometry/thin.h"

#define SAME 1e-4    /* of the length */
#define THIN 1e-5    /* of the length */
#define NEAR_END 0.2 /* of the length */
#define MOST_LINES 20000
#define FARTHEST 1e9     /* in any unit */
#define LONGEST_SHIP 600 /* m: lines that are longer are in millimetres */

typedef struct
{
  const GbCurves *curves;
  GbBox box;
  double same;
  GPtrArray *stations, *others; /* borrowed */
} Sorting;

GbCurves *
gb_curves_new (void)
{
  GbCurves *curves = g_new (GbCurves, 1);
  *curves = (GbCurves){ gb_polylines_new (), g_array_new (FALSE, FALSE, sizeof (GbVec3)),
                        g_ptr_array_new () };
  return curves;
}

void
gb_curves_free (GbCurves *curves)
{
  g_ptr_array_unref (curves->lines);
  g_array_unref (curves->knuckles);
  g_ptr_array_unref (curves->chines);
  g_free (curves);
}

gboolean
gb_curves_add (GbCurves *curves, GArray *points, gboolean chine, GError **error)
{
  curves->n_points += points->len;
  for (guint i = 0; i < points->len; i++)
    if (!(gb_vec3_length (g_array_index (points, GbVec3, i)) < FARTHEST))
      return gb_fail (error, GB_ERROR_FORMAT,
                      _ ("One of its points is not a number, or is absurdly far away"));
  if (points->len > 1)
    g_ptr_array_add (curves->lines, gb_polyline_new ((gconstpointer) points->data, points->len));
  if (points->len > 1 && chine && curves->chines->len < 2 * GB_CHINE_LIMIT)
    g_ptr_array_add (curves->chines, curves->lines->pdata[curves->lines->len - 1]);
  g_array_set_size (points, 0);
  return gb_offsets_check_size (0, curves->n_points, error)
         && (curves->lines->len <= MOST_LINES
             || gb_fail (error, GB_ERROR_LIMIT, _ ("It has more than the limit of %u lines"),
                         MOST_LINES));
}

static GbBox
bounds_of (const GbPolyline *line)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < line->n_points; i++)
    gb_box_include (&box, line->points[i]);
  return box;
}

static GbBox
bounds_of_all (const GPtrArray *lines)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < lines->len; i++)
    {
      gb_box_include (&box, bounds_of (lines->pdata[i]).min);
      gb_box_include (&box, bounds_of (lines->pdata[i]).max);
    }
  return box;
}

void
gb_curves_scale (GbCurves *curves, GbImport *import, double unit)
{
  double length = gb_box_size (bounds_of_all (curves->lines)).x;
  double factor = gb_import_ask (import, GB_IMPORT_LENGTH).number / length;
  import->settled |= 1U << GB_IMPORT_LENGTH;
  if (!(factor > 0 && isfinite (factor)))
    factor = gb_import_unit (import, unit, length > LONGEST_SHIP ? 0.001 : 1);
  for (guint i = 0; i < curves->lines->len; i++)
    {
      GbPolyline *line = curves->lines->pdata[i];
      for (guint k = 0; k < line->n_points; k++)
        line->points[k] = gb_vec3_scale (line->points[k], factor);
    }
  for (guint i = 0; i < curves->knuckles->len; i++)
    g_array_index (curves->knuckles, GbVec3, i) =
        gb_vec3_scale (g_array_index (curves->knuckles, GbVec3, i), factor);
}

static int
compare_pieces (gconstpointer a, gconstpointer b)
{
  GbBox first = bounds_of (*(GbPolyline *const *) a);
  GbBox second = bounds_of (*(GbPolyline *const *) b);
  return (first.min.x > second.min.x) - (first.min.x < second.min.x);
}

static int
compare_heights (gconstpointer a, gconstpointer b)
{
  GbVec3 first = gb_box_centre (bounds_of (*(GbPolyline *const *) a));
  GbVec3 second = gb_box_centre (bounds_of (*(GbPolyline *const *) b));
  double above = first.z - second.z + 1e-3 * (fabs (first.y) - fabs (second.y));
  return (above > 0) - (above < 0);
}

/* Where both sides are given, the starboard lines are passed over. */
static void
sort_lines (Sorting *sorting)
{
  const GPtrArray *lines = sorting->curves->lines;
  sorting->same = SAME * gb_box_size (sorting->box).x;
  gboolean both =
      MIN (sorting->box.max.y, -sorting->box.min.y) > 0.25 * gb_box_size (sorting->box).y;
  for (guint i = 0; i < lines->len; i++)
    {
      GbBox box = bounds_of (lines->pdata[i]);
      gboolean across = gb_box_size (box).x <= sorting->same;
      if (!(both && box.max.y <= sorting->same && box.min.y < -sorting->same))
        g_ptr_array_add (across ? sorting->stations : sorting->others, lines->pdata[i]);
    }
  g_ptr_array_sort (sorting->stations, compare_pieces);
}

/* Where the named chines and the marked knuckles lie at `x`. */
static GArray *
find_corners (const Sorting *sorting, double x)
{
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  const GArray *knuckles = sorting->curves->knuckles;
  for (guint i = 0; i < knuckles->len && corners->len < GB_CHINE_LIMIT; i++)
    if (fabs (g_array_index (knuckles, GbVec3, i).x - x) <= sorting->same)
      g_array_append_val (corners, g_array_index (knuckles, GbVec3, i));
  for (guint i = 0; i < sorting->curves->chines->len; i++)
    gb_polyline_cross (sorting->curves->chines->pdata[i], (GbPlane){ { 1, 0, 0 }, x }, corners);
  return corners;
}

/* Each piece runs upwards, or outwards if it is level. */
static void
add_piece (const Sorting *sorting, const GbPolyline *piece, const GArray *corners, GbOffsets *table)
{
  guint station = table->stations->len - 1;
  g_autoptr (GbPolyline) line = gb_polyline_new (piece->points, piece->n_points);
  guint n = line->n_points;
  if (n > 100)
    n = gb_points_thin (line->points, n, THIN * gb_box_size (sorting->box).x);
  GbVec3 first = line->points[0];
  GbVec3 last = line->points[n - 1];
  gboolean backwards = last.z - first.z + 1e-3 * (fabs (last.y) - fabs (first.y)) < 0;
  for (guint i = 0; i < n; i++)
    {
      GbVec3 at = line->points[backwards ? n - 1 - i : i];
      at.x = gb_offsets_station (table, station)->x;
      at.y = fabs (at.y) < 0.1 * sorting->same ? 0 : at.y;
      if (i == 0 && table->offsets->len > 0
          && gb_vec3_distance (gb_offsets_at (table, table->offsets->len - 1)->at, at)
                 < 0.01 * sorting->same)
        continue;
      GbOffset *offset = gb_offsets_add (table, station, 0, at);
      for (guint k = 0; k < corners->len && at.y != 0; k++)
        offset->chine |= gb_vec3_distance (g_array_index (corners, GbVec3, k), at) < sorting->same;
    }
}

static void
add_stations (const Sorting *sorting, GbOffsets *table)
{
  GbPolyline **pieces = (GbPolyline **) sorting->stations->pdata;
  for (guint first = 0, end = 0; first < sorting->stations->len; first = end)
    {
      double x = bounds_of (pieces[first]).min.x;
      while (end < sorting->stations->len && bounds_of (pieces[end]).min.x <= x + sorting->same)
        end++;
      qsort (pieces + first, end - first, sizeof (gpointer), compare_heights);

      g_autofree char *label = g_strdup_printf ("%u", table->stations->len + 1);
      g_autoptr (GArray) corners = find_corners (sorting, x);
      gb_offsets_add_station (table, label, x);
      for (guint i = first; i < end; i++)
        add_piece (sorting, pieces[i], corners, table);
    }
}

/* The points of lines that lie in the centreplane, and the ends of others that reach it. A deck's
 * centreline is passed over with all that is above the sheer. */
static GArray *
find_contours (const Sorting *sorting)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  GbBox box = sorting->box;
  for (guint i = 0; i < sorting->others->len; i++)
    {
      const GbPolyline *line = sorting->others->pdata[i];
      guint step = line->n_points / 40 + 1;
      gboolean central = gb_box_size (bounds_of (line)).y < sorting->same;
      for (guint k = 0; k < line->n_points; k++)
        {
          GbVec3 at = line->points[k];
          gboolean tip = k == 0 || k + 1 == line->n_points;
          if ((tip || (central && k % step == 0)) && fabs (at.y) < sorting->same
              && fmin (at.x - box.min.x, box.max.x - at.x) < NEAR_END * gb_box_size (box).x)
            g_array_append_vals (points, &(GbVec3){ at.x, 0, at.z }, 1);
        }
    }
  return points;
}

static void
add_chines (const Sorting *sorting, GbOffsets *table)
{
  g_ptr_array_sort (sorting->others, compare_heights);
  for (guint i = 0; i < sorting->others->len; i++)
    {
      const GbPolyline *line = sorting->others->pdata[i];
      if (gb_box_size (bounds_of (line)).x < 0.5 * gb_box_size (sorting->box).x)
        continue;

      g_autofree char *label = g_strdup_printf ("%u", table->stations->len + 1);
      guint chine = gb_offsets_add_station (table, label, 0);
      gboolean backwards = line->points[0].x > line->points[line->n_points - 1].x;
      for (guint k = 0; k < line->n_points; k++)
        {
          GbVec3 at = line->points[backwards ? line->n_points - 1 - k : k];
          gb_offsets_add (table, chine, 0, gb_vec3 (at.x, fabs (at.y), at.z));
        }
    }
}

/* The stern is the blunter end, over the last few hundredths of the length. */
static void
set_heading (GbImport *import, GbOffsets *table, GbBox box, GArray *contours)
{
  double breadths[2] = { 0, 0 };
  for (guint i = 0; i < table->offsets->len; i++)
    {
      GbVec3 at = gb_offsets_at (table, i)->at;
      double share = (at.x - box.min.x) / gb_box_size (box).x;
      if (share < 0.05 || share > 0.95)
        breadths[share > 0.5] = fmax (breadths[share > 0.5], fabs (at.y));
    }
  if (!gb_import_choose_bow (import, breadths[1] > 1.5 * breadths[0] && breadths[0] > 0))
    return;

  double twice_middle = box.min.x + box.max.x;
  for (guint i = 0; i < table->stations->len; i++)
    gb_offsets_station (table, i)->x = twice_middle - gb_offsets_station (table, i)->x;
  for (guint i = 0; i < contours->len; i++)
    g_array_index (contours, GbVec3, i).x = twice_middle - g_array_index (contours, GbVec3, i).x;
  for (guint i = 0; i < table->offsets->len; i++)
    gb_offsets_at (table, i)->at.x = twice_middle - gb_offsets_at (table, i)->at.x;
  for (guint i = 0; table->form == GB_OFFSETS_CHINES && 2 * i + 1 < table->offsets->len; i++)
    {
      GbOffset first = *gb_offsets_at (table, i);
      *gb_offsets_at (table, i) = *gb_offsets_at (table, table->offsets->len - 1 - i);
      *gb_offsets_at (table, table->offsets->len - 1 - i) = first;
    }
}

gboolean
gb_curves_import (GbImport *import, const GbCurves *curves, GError **error)
{
  g_autoptr (GPtrArray) stations = g_ptr_array_new ();
  g_autoptr (GPtrArray) others = g_ptr_array_new ();
  Sorting sorting = { curves, bounds_of_all (curves->lines), 0, stations, others };
  sort_lines (&sorting);
  GbVec3 size = gb_box_size (sorting.box);
  if (curves->lines->len < 2)
    return gb_fail (error, GB_ERROR_FORMAT, _ ("It holds no surfaces, and no lines of a hull"));
  if (!(MIN (size.y, size.z) > sorting.same))
    return gb_fail (
        error, GB_ERROR_FORMAT,
        _ ("It is a flat drawing. Garboard reads lines in three dimensions, with x along "
           "the hull and z up"));

  g_autoptr (GbOffsets) table = gb_offsets_new (GB_OFFSETS_SECTIONS);
  g_autoptr (GArray) contours = find_contours (&sorting);
  add_stations (&sorting, table);
  if (table->stations->len < 3)
    {
      gb_offsets_unref (table);
      table = gb_offsets_new (GB_OFFSETS_CHINES);
      add_chines (&sorting, table);
      gb_warn (import->warnings,
               _ ("The file has no stations, so its long lines were taken as chines"));
    }
  if (!gb_offsets_check_size (table->stations->len, table->offsets->len, error))
    return FALSE;

  set_heading (import, table, sorting.box, contours);
  if (table->form == GB_OFFSETS_SECTIONS)
    {
      gb_demihull_fold (table, import);
      gb_half_sections_arrange (table, FALSE);
      gb_offsets_add_contours (table, contours);
    }
  import->table = g_steal_pointer (&table);
  return TRUE;
}
