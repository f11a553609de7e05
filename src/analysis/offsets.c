#include "analysis/offsets.h"

#include "geometry/inset.h"
#include "geometry/refine.h"
#include "geometry/thin.h"

#define CHORD_ERROR 1e-4 /* m */
#define FINEST 6         /* times the working mesh, which is then a million triangles */
#define TOUCHING 5e-6    /* m; more than a cut is moved in at the end of the longest ship */

static const GbVec3 forward = { 1, 0, 0 };
static const GbVec3 outward = { 0, 1, 0 };
static const GbVec3 upward = { 0, 0, 1 };

/* How far the middle of the edge between two points of the grid lies from the surface. */
static double
sag (const GbHull *hull, const GbStrake *strake, guint i, guint j, guint next_i, guint next_j)
{
  GbVec3 from = hull->mesh->vertices[strake->grid[i * strake->v.n + j]];
  GbVec3 to = hull->mesh->vertices[strake->grid[next_i * strake->v.n + next_j]];
  GbSurfacePoint middle =
      gb_surface_derive (gb_strake_surface (strake), (strake->u.at[i] + strake->u.at[next_i]) / 2,
                         (strake->v.at[j] + strake->v.at[next_j]) / 2);
  return fabs (gb_vec3_dot (gb_vec3_sub (middle.point, gb_vec3_lerp (from, to, 0.5)),
                            gb_vec3_unit (gb_vec3_cross (middle.du, middle.dv))));
}

GbHull *
gb_hull_new_true (GbHull *hull)
{
  double worst = 0;
  for (guint k = 0; k < hull->strakes->len; k++)
    {
      const GbStrake *strake = gb_hull_strake (hull, k);
      for (guint i = 0; strake->role == GB_ROLE_SHELL && i + 1 < strake->u.n; i++)
        for (guint j = 0; j + 1 < strake->v.n; j++)
          worst = fmax (worst, fmax (sag (hull, strake, i, j, i + 1, j + 1),
                                     sag (hull, strake, i, j, i, j + 1)));
    }
  return gb_hull_new_refined (hull, (guint) CLAMP (ceil (sqrt (worst / CHORD_ERROR)), 2, FINEST));
}

/* Where a keel runs along the centreplane, its spline may leave a speck beside the real cut. */
static void
drop_specks (GPtrArray *pieces)
{
  for (guint i = pieces->len; i-- > 0 && pieces->len > 1;)
    if (gb_polyline_length (pieces->pdata[i]) < 5 * CHORD_ERROR)
      g_ptr_array_remove_index (pieces, i);
}

GbLines *
gb_offsets_cut (const GbHull *hull, GbGrid *grid, double skin)
{
  g_autoptr (GbHull) inset = skin > 0 ? gb_hull_new_inset (hull, skin) : NULL;
  GbLines *lines = gb_lines_cut (inset ? inset : hull, grid, GB_ROLE_SKIN);
  g_autoptr (GPtrArray) lists = g_ptr_array_new ();
  for (guint i = 0; i < lines->lines->len; i++)
    g_ptr_array_add (lists, gb_lines_at (lines, i)->pieces);
  if (inset)
    gb_inset_trim (hull, skin, lists);
  for (guint i = 0; i < lists->len; i++)
    drop_specks (lists->pdata[i]);
  return lines;
}

static int
compare_along (gconstpointer a, gconstpointer b, gpointer direction)
{
  double ahead = gb_vec3_dot (gb_vec3_sub (*(const GbVec3 *) a, *(const GbVec3 *) b),
                              *(const GbVec3 *) direction);
  return (ahead > 0) - (ahead < 0);
}

/* The points (GbVec3) where the line meets or just touches the plane, without repeats, in the order
 * that they lie along `direction`. */
static GArray *
find_crossings (const GbLine *line, GbPlane plane, GbVec3 direction)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < line->pieces->len; i++)
    {
      const GbPolyline *piece = line->pieces->pdata[i];
      gb_polyline_cross (piece, plane, points);
      for (guint k = 0; k < piece->n_points; k++)
        if (fabs (gb_plane_height (plane, piece->points[k])) < TOUCHING)
          g_array_append_vals (points, &piece->points[k], 1);
    }

  g_array_sort_with_data (points, compare_along, &direction);
  GbVec3 *all = (gpointer) points->data;
  guint n = 0;
  for (guint i = 0; i < points->len; i++)
    if (n == 0 || gb_vec3_distance (all[i], all[n - 1]) > 2 * TOUCHING)
      all[n++] = all[i];
  return g_array_set_size (points, n);
}

/* The coordinate `axis` of the crossing that is `rank` from the end along `direction`. */
static double
crossing (const GbLine *line, GbPlane plane, GbVec3 direction, guint rank, GbVec3 axis)
{
  g_autoptr (GArray) points = find_crossings (line, plane, direction);
  return rank < points->len
             ? gb_vec3_dot (g_array_index (points, GbVec3, points->len - 1 - rank), axis)
             : GB_UNSET;
}

GArray *
gb_offset_crossings (const GbLine *line, GbPlane plane, GbVec3 axis)
{
  g_autoptr (GArray) points = find_crossings (line, plane, axis);
  GArray *places = gb_places_new ();
  for (guint i = 0; i < points->len; i++)
    gb_places_insert (places, gb_vec3_dot (g_array_index (points, GbVec3, i), axis),
                      5 * CHORD_ERROR);
  return places;
}

/* Where the piece starts on the centreline or, on a demihull, its lowest point. */
static GbVec3
find_foot (const GbPolyline *piece)
{
  GbVec3 foot = piece->points[0];
  if (foot.y > CHORD_ERROR)
    for (guint i = 1; i < piece->n_points; i++)
      foot = piece->points[i].z < foot.z ? piece->points[i] : foot;
  return foot;
}

/* A seam may lie in the station's plane, as a plumb stem does: the sheer is then at its top, and
 * any other at its foot. */
static GbVec3
seam_point (const GbLine *station, const GbLine *seam)
{
  GbVec3 point = { GB_UNSET, GB_UNSET, GB_UNSET };
  g_autoptr (GArray) points =
      seam ? find_crossings (seam, (GbPlane){ forward, station->at }, gb_vec3 (0, 1e-3, 1)) : NULL;
  if (points && points->len > 0)
    point = g_array_index (points, GbVec3, seam->kind == GB_LINE_SHEER ? points->len - 1 : 0);

  for (guint i = 0; (!seam || seam->kind == GB_LINE_KEEL) && i < station->pieces->len; i++)
    {
      GbVec3 foot = find_foot (station->pieces->pdata[i]);
      point = foot.z > point.z - TOUCHING ? point : foot;
    }
  return point;
}

double
gb_offset_seam_breadth (const GbGrid *grid, const GbLine *station, const GbLine *seam)
{
  return seam_point (station, seam).y;
}

double
gb_offset_seam_height (const GbGrid *grid, const GbLine *station, const GbLine *seam)
{
  return seam_point (station, seam).z;
}

double
gb_offset_half_breadth (const GbGrid *grid, const GbLine *station, const GbLine *waterline)
{
  return crossing (station, gb_plane_level (waterline->at), outward, 0, outward);
}

double
gb_offset_inner_breadth (const GbGrid *grid, const GbLine *station, const GbLine *waterline)
{
  return crossing (station, gb_plane_level (waterline->at), outward, 1, outward);
}

double
gb_offset_buttock_height (const GbGrid *grid, const GbLine *station, const GbLine *buttock)
{
  return crossing (station, (GbPlane){ outward, buttock->at }, gb_vec3 (0, 0, -1), 0, upward);
}

double
gb_offset_diagonal (const GbGrid *grid, const GbLine *station, const GbLine *diagonal)
{
  double y = crossing (station, gb_grid_diagonal (grid, diagonal->at), outward, 0, outward);
  return y >= grid->centre ? gb_grid_along_diagonal (grid, gb_vec3 (0, y, 0)) : GB_UNSET;
}

/* A reverse transom that is longer than a station spacing is cut well enough by the stations. */
static gboolean
is_nicked_transom (const GbLines *lines, const GbLine *line, GbVec3 *foremost)
{
  if (line->pieces->len != 1 || !gb_line_furthest (line, forward, foremost))
    return FALSE;
  const GbPolyline *edge = line->pieces->pdata[0];
  GbVec3 rise = gb_vec3_sub (edge->points[edge->n_points - 1], edge->points[0]);
  return foremost->x < lines->grid->middle && !gb_lines_on_centreline (lines, edge)
         && foremost->x - lines->bounds.min.x > 1e-4 * lines->grid->spacing
         && rise.x <= lines->grid->spacing && rise.z > 0
         && edge->points[edge->n_points - 1].y > lines->grid->centre;
}

GPtrArray *
gb_offsets_frames (const GbLines *lines)
{
  GPtrArray *frames = g_ptr_array_new ();
  double clear = -HUGE_VAL;
  guint first_end = 0;
  while (gb_lines_at (lines, first_end)->kind != GB_LINE_END)
    first_end++;

  GbVec3 foremost;
  if (is_nicked_transom (lines, gb_lines_at (lines, first_end), &foremost))
    {
      g_ptr_array_add (frames, (gpointer) gb_lines_at (lines, first_end));
      clear = foremost.x + 0.2 * lines->grid->spacing;
    }
  for (guint i = 0; i < lines->lines->len; i++)
    if (gb_lines_at (lines, i)->kind == GB_LINE_STATION && gb_lines_at (lines, i)->at > clear)
      g_ptr_array_add (frames, (gpointer) gb_lines_at (lines, i));
  return frames;
}

/* At the station `x` or, if that is GB_UNSET, at their aft ends. */
static GArray *
find_chines (const GbLines *lines, double x)
{
  GArray *chines = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      if (line->kind != GB_LINE_CHINE || line->pieces->len == 0)
        continue;
      if (!gb_is_set (x))
        {
          g_array_append_vals (chines, ((GbPolyline *) line->pieces->pdata[0])->points, 1);
          continue;
        }
      g_autoptr (GArray) points = find_crossings (line, (GbPlane){ forward, x }, upward);
      g_array_append_vals (chines, points->data, points->len);
    }
  return chines;
}

static gboolean
is_among (const GArray *points, GbVec3 point)
{
  for (guint i = 0; i < points->len; i++)
    if (gb_vec3_distance (point, g_array_index (points, GbVec3, i)) < 4 * TOUCHING)
      return TRUE;
  return FALSE;
}

/* The point halfway along the run by length; it lies between point `*after` and the next. */
static GbVec3
find_halfway (const GbVec3 *points, guint n, guint *after)
{
  double left = 0;
  for (guint i = 1; i < n; i++)
    left += gb_vec3_distance (points[i - 1], points[i]) / 2;
  guint i = 0;
  while (i + 2 < n && left > gb_vec3_distance (points[i], points[i + 1]))
    {
      left -= gb_vec3_distance (points[i], points[i + 1]);
      i++;
    }
  *after = i;
  return gb_vec3_lerp (points[i], points[i + 1],
                       left / gb_vec3_distance (points[i], points[i + 1]));
}

/* Appends the points that the run needs after its first. Long runs are halved before thinning. */
static void
add_run (GArray *section, const GbVec3 *points, guint n, double tolerance, double stride)
{
  g_autoptr (GbPolyline) run = gb_polyline_new (points, n);
  if (gb_polyline_length (run) > stride)
    {
      guint after;
      GbVec3 halfway = find_halfway (points, n, &after);
      run->points[after + 1] = halfway;
      add_run (section, run->points, after + 2, tolerance, stride);
      run->points[after] = halfway;
      run->points[after + 1] = points[after + 1];
      add_run (section, run->points + after, n - after, tolerance, stride);
      return;
    }

  n = gb_points_thin (run->points, n, tolerance);
  for (guint i = 1; i < n; i++)
    if (gb_vec3_distance (run->points[i], run->points[i - 1]) > 4 * TOUCHING)
      g_array_append_vals (section, &(GbSectionPoint){ .point = run->points[i] }, 1);
}

static int
compare_feet (gconstpointer a, gconstpointer b)
{
  const GbPolyline *first = *(GbPolyline *const *) a;
  const GbPolyline *second = *(GbPolyline *const *) b;
  return compare_along (first->points, second->points, &(GbVec3){ 0, 0, 1 });
}

/* A demihull's keel, and the chines of its inner side, lie within its section. */
static gboolean
is_inner_corner (const GbLines *lines, const GArray *chines, const GbVec3 *point)
{
  double centre = lines->grid->centre;
  if (centre == 0)
    return FALSE;
  if (fabs (point->y - centre) > 4 * TOUCHING)
    return is_among (chines, gb_vec3 (point->x, 2 * centre - point->y, point->z));
  return gb_vec3_dot (gb_vec3_unit (gb_vec3_sub (point[0], point[-1])),
                      gb_vec3_unit (gb_vec3_sub (point[1], point[0])))
         < cos (gb_radians (10));
}

/* The angle through which the section turns at a point that it does not mark as a corner. */
static double
hidden_turn (const GArray *section, guint index)
{
  const GbSectionPoint *at = &g_array_index (section, GbSectionPoint, index);
  if (at->starts || at->chine || index + 1 == section->len || at[1].starts)
    return 0;
  return gb_vec3_angle (gb_vec3_sub (at->point, at[-1].point),
                        gb_vec3_sub (at[1].point, at->point));
}

static GbVec3
nearest_on (const GbLine *line, GbVec3 point)
{
  GbVec3 nearest = { HUGE_VAL, 0, 0 };
  for (guint i = 0; i < line->pieces->len; i++)
    {
      const GbPolyline *piece = line->pieces->pdata[i];
      for (guint k = 1; k < piece->n_points; k++)
        {
          GbVec3 foot = gb_vec3_nearest_between (piece->points[k - 1], piece->points[k], point);
          nearest =
              gb_vec3_distance (foot, point) < gb_vec3_distance (nearest, point) ? foot : nearest;
        }
    }
  return nearest;
}

/* A batten would bulge along a straight that ends in a soft knuckle, as on a mesh, so that is
 * halved towards it. On an arc within `tolerance` of its chords, chord times turn is 8 of them. */
static void
pin_straights (GArray *section, const GbLine *station, double tolerance)
{
  for (guint i = 1; i < section->len;)
    {
      const GbSectionPoint *at = &g_array_index (section, GbSectionPoint, i);
      GbVec3 middle = gb_vec3_lerp (at[-1].point, at->point, 0.5);
      double turn = fmax (hidden_turn (section, i - 1), hidden_turn (section, i));
      if (!at->starts && turn * gb_vec3_distance (at[-1].point, at->point) > 32 * tolerance)
        g_array_insert_vals (section, i, &(GbSectionPoint){ nearest_on (station, middle) }, 1);
      else
        i++;
    }
}

GArray *
gb_offsets_section (const GbLines *lines, const GbLine *station, double tolerance, double stride)
{
  GArray *section = g_array_new (FALSE, FALSE, sizeof (GbSectionPoint));
  g_autoptr (GArray) chines = find_chines (lines, station->at);
  g_autoptr (GPtrArray) pieces = g_ptr_array_new ();
  g_ptr_array_extend (pieces, station->pieces, NULL, NULL);
  g_ptr_array_sort (pieces, compare_feet);

  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *piece = pieces->pdata[i];
      g_array_append_vals (section, &(GbSectionPoint){ piece->points[0], TRUE, FALSE }, 1);
      for (guint first = 0, last = 1; last < piece->n_points; last++)
        {
          gboolean ends = last + 1 == piece->n_points;
          if (!ends && !is_among (chines, piece->points[last])
              && !is_inner_corner (lines, chines, piece->points + last))
            continue;
          add_run (section, piece->points + first, last - first + 1, tolerance, stride);
          GbSectionPoint *end = &g_array_index (section, GbSectionPoint, section->len - 1);
          end->chine = !ends && !end->starts;
          first = last;
        }
    }
  pin_straights (section, station, tolerance);
  return section;
}
