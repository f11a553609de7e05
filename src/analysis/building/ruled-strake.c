#include "analysis/building/ruled-strake.h"

#include "base/number.h"
#include "base/solve.h"
#include "geometry/thin.h"

#define OVERRUN 0.15   /* in t: how far the rulings go on past an end that is not pointed */
#define STEEPEST 0.75  /* dδ/dw; at 1 the rulings meet on an edge, where the sheet would crease */
#define CROWDED 0.92   /* the t beyond which cells are so small that the quick search would show */
#define STEP_TURN 10.0 /* degrees */
#define SEARCHED 400   /* rulings, for the one that is nearest to a point */

static guint32
vertex_at (const GbRuledStrake *ruled, guint row, guint column)
{
  return ruled->strake->grid[(gsize) row * ruled->strake->v.n + column];
}

static guint32
edge_vertex (const GbRuledStrake *ruled, guint row, guint side)
{
  return vertex_at (ruled, row, side * (ruled->strake->v.n - 1));
}

static double
place_of (const GbRuledStrake *ruled, guint row)
{
  const double *u = ruled->strake->u.at;
  return (u[row] - u[ruled->first]) / (u[ruled->last] - u[ruled->first]);
}

static gboolean
has_width (const GbRuledStrake *ruled, const GbVec3 *vertices, guint row)
{
  return gb_vec3_distance (vertices[edge_vertex (ruled, row, 0)],
                           vertices[edge_vertex (ruled, row, 1)])
         > 1e-7 * ruled->length;
}

/* An edge that is on the centreline all along is a keel, and is kept whole. */
static void
find_edge (GbRuledStrake *ruled, const GbVec3 *vertices, guint side)
{
  guint first = ruled->first;
  guint last = ruled->last;
  while (first < last && vertices[edge_vertex (ruled, first + 1, side)].y == 0)
    first++;
  while (last > first && vertices[edge_vertex (ruled, last - 1, side)].y == 0)
    last--;
  gboolean keel = last < first + 3;
  ruled->edges[side].first = keel ? ruled->first : first;
  ruled->edges[side].last = keel ? ruled->last : last;
}

/* Its forward edge, from the end of one of its long edges to that of the other. */
static GbPolyline *
find_stem (const GbRuledStrake *ruled, const GbVec3 *vertices)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint row = ruled->edges[0].last; row < ruled->last; row++)
    g_array_append_vals (points, &vertices[edge_vertex (ruled, row, 0)], 1);
  for (guint column = 0; column < ruled->strake->v.n; column++)
    g_array_append_vals (points, &vertices[vertex_at (ruled, ruled->last, column)], 1);
  for (guint row = ruled->last; row-- > ruled->edges[1].last;)
    g_array_append_vals (points, &vertices[edge_vertex (ruled, row, 1)], 1);
  guint n = gb_points_thin ((gpointer) points->data, points->len, 1e-5 * ruled->length);
  return gb_polyline_new ((gconstpointer) points->data, n);
}

GbRuledStrake *
gb_ruled_strake_new (const GbHull *hull, guint index)
{
  const GbVec3 *vertices = hull->mesh->vertices;
  GbRuledStrake ruled = { .index = index,
                          .strake = gb_hull_strake (hull, index),
                          .length = gb_box_size (hull->bounds).x };
  ruled.last = ruled.strake->u.n - 1;
  while (ruled.first < ruled.last && !has_width (&ruled, vertices, ruled.first + 1))
    ruled.first++;
  while (ruled.last > ruled.first && !has_width (&ruled, vertices, ruled.last - 1))
    ruled.last--;
  if (ruled.last < ruled.first + 3)
    return NULL;

  for (guint side = 0; side < 2; side++)
    find_edge (&ruled, vertices, side);
  const GbRuledEdge *edges = ruled.edges;
  ruled.pointed[0] = !has_width (&ruled, vertices, ruled.first) && edges[0].first == edges[1].first;
  ruled.pointed[1] = !has_width (&ruled, vertices, ruled.last) && edges[0].last == edges[1].last;
  ruled.stem = ruled.pointed[1] ? NULL : find_stem (&ruled, vertices);
  gb_ruled_strake_lay_edges (&ruled, vertices);
  return g_memdup2 (&ruled, sizeof ruled);
}

void
gb_ruled_strake_free (GbRuledStrake *ruled)
{
  for (guint side = 0; side < 2; side++)
    gb_strake_edge_free (ruled->edges[side].curve);
  gb_polyline_free (ruled->stem);
  g_free (ruled);
}

void
gb_ruled_strake_lay_edges (GbRuledStrake *ruled, const GbVec3 *vertices)
{
  for (guint side = 0; side < 2; side++)
    {
      GbRuledEdge *edge = &ruled->edges[side];
      guint n = edge->last - edge->first + 1;
      g_autofree double *places = g_new (double, n);
      g_autofree GbVec3 *points = g_new (GbVec3, n);
      for (guint i = 0; i < n; i++)
        {
          places[i] = place_of (ruled, edge->first + i);
          points[i] = vertices[edge_vertex (ruled, edge->first + i, side)];
        }
      gb_strake_edge_free (edge->curve);
      edge->curve = gb_strake_edge_new (places, points, n);
    }
}

static double
ruling_place (const GbRuledStrake *ruled, double share)
{
  return gb_lerp (ruled->pointed[0] ? 0 : -OVERRUN, ruled->pointed[1] ? 1 : 1 + OVERRUN, share);
}

/* δ is an even cubic B-spline. */
static double
shift_at (const GbRuledStrake *ruled, double share)
{
  double along = share * (GB_RULING_SHIFTS - 3);
  guint span = (guint) CLAMP (along, 0, GB_RULING_SHIFTS - 4);
  double t = along - span;
  double s = 1 - t;
  const double *c = ruled->shifts + span;
  return (c[0] * s * s * s + c[1] * (4 - 6 * t * t + 3 * t * t * t)
          + c[2] * (4 - 6 * s * s + 3 * s * s * s) + c[3] * t * t * t)
         / 6;
}

/* With only its ends set. */
static GbRuling
join_edges (const GbRuledStrake *ruled, double share, GbVec3 tangents[2])
{
  double w = ruling_place (ruled, share);
  double shift = shift_at (ruled, share);
  return (GbRuling){ { gb_strake_edge_point (ruled->edges[0].curve, w - shift, &tangents[0]),
                       gb_strake_edge_point (ruled->edges[1].curve, w + shift, &tangents[1]) } };
}

GbRuling
gb_ruled_strake_ruling (const GbRuledStrake *ruled, double share)
{
  double w = ruling_place (ruled, share);
  double shift = shift_at (ruled, share);
  GbVec3 tangents[2];
  GbRuling ruling = join_edges (ruled, share, tangents);
  GbVec3 across = gb_vec3_unit (gb_vec3_sub (ruling.ends[1], ruling.ends[0]));
  GbVec3 lower = gb_vec3_cross (tangents[0], across);
  GbVec3 upper = gb_vec3_cross (tangents[1], across);
  ruling.twist =
      atan2 (gb_vec3_dot (gb_vec3_cross (lower, upper), across), gb_vec3_dot (lower, upper));

  double square = gb_vec3_length (
      gb_vec3_cross (gb_vec3_unit (gb_vec3_add (tangents[0], tangents[1])), across));
  ruling.twist *= square;
  ruling.normal = gb_vec3_unit (gb_vec3_add (gb_vec3_unit (lower), gb_vec3_unit (upper)));

  double half = fabs (shift) + 1e-3;
  double least = fmin (ruling.ends[0].y, ruling.ends[1].y);
  double most = fmax (ruling.ends[0].y, ruling.ends[1].y);
  ruling.share = fmax (fmin (w + half, 1) - fmax (w - half, 0), 0) / (2 * half);
  if (least < 0)
    ruling.share = fmin (ruling.share, fmax (most, 0) / (most - least + 1e-12));
  return ruling;
}

/* The curvature between two rulings, at the edge where they are closer. */
static double
bend_between (GbRuling a, GbRuling b)
{
  GbVec3 across = gb_vec3_unit (gb_vec3_sub (b.ends[1], b.ends[0]));
  double apart = HUGE_VAL;
  for (guint side = 0; side < 2; side++)
    apart = fmin (
        apart, gb_vec3_length (gb_vec3_cross (gb_vec3_sub (b.ends[side], a.ends[side]), across)));
  return gb_vec3_angle (a.normal, b.normal) / (apart + 1e-9);
}

/* How far from the stem as it was drawn the ruling crosses the centreplane, if it does, over the
 * stem's length. */
static double
stem_miss (const GbRuledStrake *ruled, GbRuling ruling)
{
  const GbVec3 *ends = ruling.ends;
  if (ends[0].y * ends[1].y >= 0 || !ruled->stem)
    return 0;
  GbVec3 crossing = gb_vec3_lerp (ends[0], ends[1], ends[0].y / (ends[0].y - ends[1].y));
  const GbVec3 *stem = ruled->stem->points;
  guint n = ruled->stem->n_points;
  double length = gb_vec3_distance (stem[0], stem[n - 1]);
  double least = length;
  for (guint i = 1; i < n; i++)
    least = fmin (least, gb_vec3_distance (
                             crossing, gb_vec3_nearest_between (stem[i - 1], stem[i], crossing)));
  return least < length / 2 ? least / length : 0;
}

void
gb_ruled_strake_wishes (const GbRuledStrake *ruled, double allowed, int changed, double *wishes)
{
  const double *c = ruled->shifts;
  double step = (ruling_place (ruled, 1) - ruling_place (ruled, 0)) / GB_RULING_SAMPLES;
  double per_span = GB_RULING_SAMPLES / (GB_RULING_SHIFTS - 3.0);
  gsize first = changed < 0 ? 0 : (gsize) fmax ((changed - 3) * per_span - 1, 0);
  gsize end =
      (gsize) fmin (changed < 0 ? HUGE_VAL : (changed + 1) * per_span + 2, GB_RULING_SAMPLES);
  GbRuling last =
      gb_ruled_strake_ruling (ruled, fmax ((double) first - 0.5, 0.1) / GB_RULING_SAMPLES);
  wishes += GB_RULING_MEASURES * first;
  for (guint i = (guint) first; i < end; i++)
    {
      GbRuling ruling = gb_ruled_strake_ruling (ruled, (i + 0.5) / GB_RULING_SAMPLES);
      double slope = (shift_at (ruled, (i + 1.0) / GB_RULING_SAMPLES)
                      - shift_at (ruled, (double) i / GB_RULING_SAMPLES))
                     / step;
      *wishes++ = ruling.twist * (0.05 + 0.95 * ruling.share);
      *wishes++ = 60 * fmax (fabs (ruling.twist) * ruling.share - allowed, 0);
      *wishes++ = 60 * fmax (fabs (slope) - STEEPEST, 0);
      *wishes++ = 1.5 * ruling.share * log (fmax (bend_between (last, ruling) * ruled->radius, 1));
      *wishes++ = 3 * stem_miss (ruled, ruling);
      last = ruling;
    }

  wishes += GB_RULING_MEASURES * (GB_RULING_SAMPLES - end);
  for (guint i = 0; i < GB_RULING_SHIFTS; i++)
    *wishes++ = 0.03 * c[i]
                + (i > 0 && i + 1 < GB_RULING_SHIFTS ? 0.3 * (2 * c[i] - c[i - 1] - c[i + 1]) : 0);

  /* The first and the last ruling must clear the corners of the strake. */
  for (guint k = 0; k < 2; k++)
    *wishes++ = 1000
                * (ruled->pointed[k] ? shift_at (ruled, k)
                                     : fmax (fabs (shift_at (ruled, k)) - 0.8 * OVERRUN, 0));
}

typedef struct
{
  const GbRuledStrake *ruled;
  GbRuling searched[SEARCHED + 1];
  GbVec3 point;
  guint near; /* the ruling that was nearest to the last point */
} Search;

/* It is drawn out a little, so that a point on an edge has its foot within it. */
static GbVec3
foot_on (GbRuling ruling, GbVec3 point)
{
  return gb_vec3_nearest_between (gb_vec3_lerp (ruling.ends[0], ruling.ends[1], -0.02),
                                  gb_vec3_lerp (ruling.ends[0], ruling.ends[1], 1.02), point);
}

static double
square_to (GbRuling ruling, GbVec3 point)
{
  GbVec3 off = gb_vec3_sub (foot_on (ruling, point), point);
  return gb_vec3_dot (off, off);
}

static GbRuling
ruling_at (const Search *search, double share)
{
  GbVec3 tangents[2];
  return join_edges (search->ruled, share, tangents);
}

static double
distance_to_ruling (double share, gpointer data)
{
  const Search *search = data;
  return square_to (ruling_at (search, share), search->point);
}

/* For a point that is close to the last. It is on the surface, and very nearly the nearest. */
static GbVec3
next_point (Search *search, GbVec3 point)
{
  double squares[3];
  for (int step = 1; step != 0; search->near += step)
    {
      for (guint k = 0; k < 3; k++)
        squares[k] = square_to (search->searched[search->near - 1 + k], point);
      step = squares[0] < fmin (squares[1], squares[2]) ? -(search->near > 1)
             : squares[2] < squares[1]                  ? search->near + 1 < SEARCHED
                                                        : 0;
    }
  double bend = squares[0] - 2 * squares[1] + squares[2];
  double past = bend > 0 ? (squares[0] - squares[2]) / (2 * bend) : 0;
  return foot_on (ruling_at (search, (search->near + CLAMP (past, -1, 1)) / SEARCHED), point);
}

static void
start_search (Search *search, GbVec3 point)
{
  double least = HUGE_VAL;
  for (guint i = 1; i < SEARCHED; i += 4)
    {
      double square = square_to (search->searched[i], point);
      search->near = square < least ? i : search->near;
      least = fmin (least, square);
    }
}

static GbVec3
nearest_point (Search *search, GbVec3 point)
{
  next_point (search, point);
  search->point = point;
  double share = gb_solve_minimum (distance_to_ruling, search, (search->near - 1.0) / SEARCHED,
                                   (search->near + 1.0) / SEARCHED, 1e-7);
  return foot_on (ruling_at (search, share), point);
}

/* The nearest point of the surface that lies in the plane through `point` with this `normal`. */
static GbVec3
nearest_in_plane (Search *search, GbVec3 point, GbVec3 normal)
{
  start_search (search, point);
  for (guint round = 0; round < 8; round++)
    {
      GbVec3 step = gb_vec3_sub (nearest_point (search, point), point);
      GbVec3 within = gb_vec3_add_scaled (step, normal, -gb_vec3_dot (step, normal));
      if (gb_vec3_length (within) > 1e-9 * search->ruled->length)
        point = gb_vec3_add_scaled (
            point, within, fmin (gb_vec3_dot (step, step) / gb_vec3_dot (within, within), 100));
    }
  return point;
}

/* A stem is in the centreplane, and a transom runs athwartships. */
static GbVec3
end_normal (GbVec3 lower, GbVec3 upper)
{
  if (lower.y == 0 && upper.y == 0)
    return gb_vec3 (0, 1, 0);
  GbVec3 normal = gb_vec3 (upper.z - lower.z, 0, lower.x - upper.x);
  return gb_vec3_length (normal) > 1e-6 * fabs (upper.y - lower.y) ? gb_vec3_unit (normal)
                                                                   : gb_vec3 (1, 0, 0);
}

static double
column_share (const GbRuledStrake *ruled, guint column)
{
  const GbSamples *v = &ruled->strake->v;
  return (v->at[column] - v->at[0]) / (v->at[v->n - 1] - v->at[0]);
}

static void
settle_stems (Search *search, GbVec3 *after)
{
  const GbRuledStrake *ruled = search->ruled;
  for (guint side = 0; side < 2; side++)
    for (guint row = ruled->first + 1; row < ruled->last; row++)
      if (row < ruled->edges[side].first || row > ruled->edges[side].last)
        {
          GbVec3 *point = &after[edge_vertex (ruled, row, side)];
          *point = nearest_in_plane (search, *point, gb_vec3 (0, 1, 0));
        }
}

static double
turn_at (const GbRuledStrake *ruled, const GbVec3 *vertices, guint row, guint side)
{
  GbVec3 at = vertices[edge_vertex (ruled, row, side)];
  return gb_vec3_angle (gb_vec3_sub (at, vertices[edge_vertex (ruled, row - 1, side)]),
                        gb_vec3_sub (vertices[edge_vertex (ruled, row + 1, side)], at));
}

double
gb_ruled_strake_find_step (const GbRuledStrake *ruled, const GbVec3 *vertices)
{
  const GbRuledEdge *edges = ruled->edges;
  for (guint row = MAX (edges[0].first, edges[1].first) + 1;
       row < MIN (edges[0].last, edges[1].last); row++)
    if (ruled->strake->u.creased[row]
        && fmin (turn_at (ruled, vertices, row, 0), turn_at (ruled, vertices, row, 1))
               > gb_radians (STEP_TURN))
      return vertices[edge_vertex (ruled, row, 0)].x;
  return GB_UNSET;
}

static GbVec3
cell_normal (const GbRuledStrake *ruled, const GbVec3 *vertices, guint row, guint column)
{
  return gb_vec3_cross (gb_vec3_sub (vertices[vertex_at (ruled, row + 1, column + 1)],
                                     vertices[vertex_at (ruled, row, column)]),
                        gb_vec3_sub (vertices[vertex_at (ruled, row, column + 1)],
                                     vertices[vertex_at (ruled, row + 1, column)]));
}

static double
find_fold (const GbRuledStrake *ruled, const GbVec3 *before, const GbVec3 *after)
{
  for (guint row = ruled->first; row < ruled->last; row++)
    for (guint column = 0; column + 1 < ruled->strake->v.n; column++)
      if (gb_vec3_dot (cell_normal (ruled, before, row, column),
                       cell_normal (ruled, after, row, column))
          < 0)
        return before[vertex_at (ruled, row, column)].x;
  return GB_UNSET;
}

void
gb_ruled_strake_follow (const GbRuledStrake *ruled, const GbVec3 *before, GbVec3 *after)
{
  for (guint row = ruled->first; row <= ruled->last; row++)
    {
      guint32 lower = edge_vertex (ruled, row, 0);
      guint32 upper = edge_vertex (ruled, row, 1);
      for (guint column = 1; column + 1 < ruled->strake->v.n; column++)
        after[vertex_at (ruled, row, column)] = gb_vec3_add (
            before[vertex_at (ruled, row, column)],
            gb_vec3_lerp (gb_vec3_sub (after[lower], before[lower]),
                          gb_vec3_sub (after[upper], before[upper]), column_share (ruled, column)));
    }
}

double
gb_ruled_strake_settle (const GbRuledStrake *ruled, const GbVec3 *before, GbVec3 *after)
{
  Search search = { ruled, .near = 1 };
  for (guint i = 0; i <= SEARCHED; i++)
    search.searched[i] = ruling_at (&search, (double) i / SEARCHED);
  settle_stems (&search, after);

  const guint ends[] = { ruled->first, ruled->last };
  for (guint column = 1; column + 1 < ruled->strake->v.n; column++)
    {
      /* The rows next to an end follow it, so that none crosses another. */
      GbVec3 moves[2] = { 0 };
      for (guint step = 0; step <= ruled->last - ruled->first; step++)
        {
          guint row = step < 2 ? ends[step] : ruled->first + step - 1;
          GbVec3 lower = after[edge_vertex (ruled, row, 0)];
          GbVec3 upper = after[edge_vertex (ruled, row, 1)];
          GbVec3 point = gb_vec3_lerp (lower, upper, column_share (ruled, column));
          GbVec3 *settled = &after[vertex_at (ruled, row, column)];
          if (!has_width (ruled, before, row))
            *settled = lower;
          else if (step < 2)
            {
              *settled = nearest_in_plane (&search, point, end_normal (lower, upper));
              moves[step] = gb_vec3_sub (*settled, point);
            }
          else
            {
              double t = place_of (ruled, row);
              point = gb_vec3_add_scaled (point, moves[0], pow (1 - t, 6));
              if (step == 2)
                start_search (&search, point);
              point = gb_vec3_add_scaled (point, moves[1], pow (t, 6));
              *settled = t > CROWDED ? nearest_point (&search, point) : next_point (&search, point);
            }
        }
    }
  return find_fold (ruled, before, after);
}
