#include "formats/curve-fit.h"

#include "base/number.h"

#include <lapacke.h>

#define GREATEST_BULGE 1.001 /* half a circle */
#define CORNER 20.0          /* degrees */
#define SAMPLES 8            /* of the line, in each span of a spline */
#define MOST_ROUNDS 24

/* Of the arc from `a` to `b` through `between`. */
static double
bulge_through (GbVec3 a, GbVec3 between, GbVec3 b)
{
  GbVec3 in = gb_vec3_sub (between, a);
  GbVec3 out = gb_vec3_sub (b, between);
  return tan (atan2 (gb_vec3_cross (in, out).z, gb_vec3_dot (in, out)) / 2);
}

/* The distance of `point` from the circle of the arc, in a form that holds for a straight line. */
static double
stray (GbVec3 a, GbVec3 b, double bulge, GbVec3 point)
{
  double half = gb_vec3_distance (a, b) / 2;
  GbVec3 axis = gb_vec3_unit (gb_vec3_sub (b, a));
  GbVec3 from_middle = gb_vec3_sub (point, gb_vec3_lerp (a, b, 0.5));
  double x = gb_vec3_dot (from_middle, axis);
  double y = gb_vec3_cross (axis, from_middle).z + bulge * half; /* from the arc's middle */
  double curvature = 2 * bulge / (half * (1 + bulge * bulge));
  double power = curvature * (x * x + y * y) - 2 * y;
  return fmax (fabs (power) / (1 + sqrt (fmax (1 + curvature * power, 0))), fabs (x) - half);
}

static gboolean
arc_holds (const GbVec3 *points, guint last, double bulge, double tolerance)
{
  for (guint i = 0; i < last; i++)
    if (!(stray (points[0], points[last], bulge, points[i]) <= tolerance
          && stray (points[0], points[last], bulge, gb_vec3_lerp (points[i], points[i + 1], 0.5))
                 <= tolerance))
      return FALSE;
  return fabs (bulge) <= GREATEST_BULGE;
}

/* The bulge of an arc that holds the points up to `last`; GB_UNSET if there is none. */
static double
fit_arc (const GbVec3 *points, guint last, double tolerance)
{
  guint middle = 0;
  double evenest = HUGE_VAL;
  for (guint i = 1; i < last; i++)
    {
      double uneven = fabs (gb_vec3_distance (points[i], points[0])
                            - gb_vec3_distance (points[i], points[last]));
      middle = uneven < evenest ? i : middle;
      evenest = fmin (evenest, uneven);
    }
  if (last == 1 || arc_holds (points, last, 0, tolerance / 100))
    return 0;
  double bulge = bulge_through (points[0], points[middle], points[last]);
  return arc_holds (points, last, bulge, tolerance) ? bulge : GB_UNSET;
}

guint
gb_fit_arcs (GbVec3 *points, guint n, double tolerance)
{
  guint count = 0;
  guint first = 0;
  while (first + 1 < n)
    {
      /* The reach is doubled until it fails, and then bisected. */
      guint good = 1;
      guint bad = n - first;
      while (good + 1 < bad)
        {
          guint tried = MIN (2 * good, (good + bad) / 2);
          *(gb_is_set (fit_arc (points + first, tried, tolerance)) ? &good : &bad) = tried;
        }
      double bulge = fit_arc (points + first, good, tolerance);
      points[count++] = gb_vec3 (points[first].x, points[first].y, bulge);
      first += good;
    }
  if (n > 0)
    points[count++] = points[n - 1];
  return count;
}

/* A smooth run of the line, whose girth is the spline's parameter. */
typedef struct
{
  const GbVec3 *points;
  const double *girths;
  guint n;
} Run;

static GbVec3
run_point (const Run *run, double girth, guint *cursor)
{
  while (*cursor + 2 < run->n && run->girths[*cursor + 1] < girth)
    ++*cursor;
  const double *at = run->girths + *cursor;
  return gb_vec3_lerp (run->points[*cursor], run->points[*cursor + 1],
                       (girth - at[0]) / (at[1] - at[0]));
}

/* The four basis functions of the span that starts at knots[0], by de Boor's recurrence. */
static void
find_basis (const double *knots, double t, double weights[4])
{
  weights[0] = 1;
  for (int degree = 1; degree <= 3; degree++)
    {
      double carried = 0;
      for (int k = 0; k < degree; k++)
        {
          double share = weights[k] / (knots[k + 1] - knots[k + 1 - degree]);
          weights[k] = carried + (knots[k + 1] - t) * share;
          carried = (t - knots[k + 1 - degree]) * share;
        }
      weights[degree] = carried;
    }
}

/* Least squares over the whole girth, with the ends held. */
static void
solve_net (const Run *run, const GArray *knot_array, GbVec3 *net)
{
  const double *knots = (gconstpointer) knot_array->data;
  gsize n = knot_array->len - 4;
  g_autofree double *matrix = g_new0 (double, 4 * n);
  g_autofree double *right = g_new0 (double, 3 * n);
  guint cursor = 0;
  for (gsize span = 0; span + 3 < n; span++)
    for (guint i = 0; i < SAMPLES; i++)
      {
        double t = gb_lerp (knots[span + 3], knots[span + 4], (i + 0.5) / SAMPLES);
        GbVec3 point = gb_vec3_sub (run_point (run, t, &cursor), run->points[0]);
        double weights[4];
        find_basis (knots + span + 3, t, weights);
        for (gsize j = 0; j < 4; j++)
          {
            right[span + j] += weights[j] * point.x;
            right[n + span + j] += weights[j] * point.y;
            right[2 * n + span + j] += weights[j] * point.z;
            for (gsize k = j; k < 4; k++)
              matrix[4 * (span + j) + k - j] += weights[j] * weights[k];
          }
      }

  const double held = 1e9;
  GbVec3 end = gb_vec3_scale (gb_vec3_sub (run->points[run->n - 1], run->points[0]), held);
  matrix[0] += held;
  matrix[4 * (n - 1)] += held;
  right[n - 1] += end.x;
  right[2 * n - 1] += end.y;
  right[3 * n - 1] += end.z;
  LAPACKE_dpbsv_work (LAPACK_COL_MAJOR, 'L', (int) n, 3, 3, matrix, 4, right, (int) n);
  for (gsize i = 0; i < n; i++)
    net[i] = gb_vec3_add (run->points[0], gb_vec3 (right[i], right[n + i], right[2 * n + i]));
  net[0] = run->points[0];
  net[n - 1] = run->points[run->n - 1];
}

static double
miss (const double *knots, const GbVec3 *net, double t, GbVec3 point)
{
  double weights[4];
  find_basis (knots + 3, t, weights);
  for (guint j = 0; j < 4; j++)
    point = gb_vec3_add_scaled (point, net[j], -weights[j]);
  return gb_vec3_length (point);
}

/* Halves the spans that stray furthest; FALSE if none strays too far. */
static gboolean
divide_spans (const Run *run, GArray *knot_array, const GbVec3 *net, double tolerance)
{
  const double *knots = (gconstpointer) knot_array->data;
  guint n_spans = knot_array->len - 7;
  g_autofree double *worst = g_new0 (double, n_spans);
  for (guint span = 0, cursor = 0, next = 0; span < n_spans; span++)
    {
      for (guint i = 0; i < SAMPLES; i++)
        {
          double t = gb_lerp (knots[span + 3], knots[span + 4], (double) i / SAMPLES);
          worst[span] =
              fmax (worst[span], miss (knots + span, net + span, t, run_point (run, t, &cursor)));
        }
      for (; next < run->n && run->girths[next] <= knots[span + 4]; next++)
        worst[span] = fmax (worst[span],
                            miss (knots + span, net + span, run->girths[next], run->points[next]));
    }

  for (guint span = n_spans; span-- > 0;)
    if (worst[span] > tolerance
        && 1.5 * worst[span] > fmax (worst[MAX (span, 1) - 1], worst[MIN (span + 1, n_spans - 1)]))
      {
        const double *at = &g_array_index (knot_array, double, span + 3);
        g_array_insert_vals (knot_array, span + 4, &(double){ (at[0] + at[1]) / 2 }, 1);
      }
  return knot_array->len - 7 > n_spans;
}

static void
add_run (GbCubic *cubic, Run run, double tolerance)
{
  g_autoptr (GArray) knots = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) net = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < 8; i++)
    g_array_append_vals (knots, &run.girths[i < 4 ? 0 : run.n - 1], 1);
  guint round = 0;
  do
    solve_net (&run, knots, (gpointer) g_array_set_size (net, knots->len - 4)->data);
  while (++round < MOST_ROUNDS && divide_spans (&run, knots, (gpointer) net->data, tolerance));

  /* Runs share a point, at a triple knot. */
  guint shared = cubic->points->len > 0;
  g_array_set_size (cubic->knots, cubic->knots->len - shared);
  g_array_append_vals (cubic->knots, &g_array_index (knots, double, 4 * shared),
                       knots->len - 4 * shared);
  g_array_append_vals (cubic->points, &g_array_index (net, GbVec3, shared), net->len - shared);
}

GbCubic
gb_fit_cubic (const GbVec3 *points, guint n, double tolerance)
{
  GbCubic cubic = { g_array_new (FALSE, FALSE, sizeof (double)),
                    g_array_new (FALSE, FALSE, sizeof (GbVec3)) };
  g_autofree double *girths = g_new0 (double, n);
  for (guint i = 1; i < n; i++)
    girths[i] = girths[i - 1] + gb_vec3_distance (points[i - 1], points[i]);
  for (guint first = 0, last = 1; last < n; last++)
    if (last + 1 == n
        || gb_vec3_angle (gb_vec3_sub (points[last], points[last - 1]),
                          gb_vec3_sub (points[last + 1], points[last]))
               > gb_radians (CORNER))
      {
        add_run (&cubic, (Run){ points + first, girths + first, last - first + 1 }, tolerance);
        first = last;
      }
  return cubic;
}

void
gb_cubic_clear (GbCubic *cubic)
{
  g_clear_pointer (&cubic->knots, g_array_unref);
  g_clear_pointer (&cubic->points, g_array_unref);
}
