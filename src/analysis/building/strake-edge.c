#include "analysis/building/strake-edge.h"

#include "geometry/spline.h"

#define END_BEND 0.1 /* of the edge: the stretch whose bend it keeps beyond its end */
#define BINS 256

typedef struct
{
  double t;
  GbVec3 point, slope;
} Knot;

/* A parabola, which runs at `speed` and turns by `turn` for each unit of t. */
typedef struct
{
  GbVec3 tangent, turn;
  double speed;
} Extension;

struct GbStrakeEdge
{
  guint n;
  guint spans[BINS]; /* the span in which each even part of it starts */
  Extension extensions[2];
  Knot knots[];
};

static GbVec3
point_within (const GbStrakeEdge *edge, double t, GbVec3 *tangent)
{
  double share = (t - edge->knots[0].t) / (edge->knots[edge->n - 1].t - edge->knots[0].t);
  const Knot *a = edge->knots + edge->spans[MIN ((guint) (share * BINS), BINS - 1)];
  while (a + 2 < edge->knots + edge->n && a[1].t < t)
    a++;

  double h = a[1].t - a[0].t;
  double s = (t - a[0].t) / h;
  GbVec3 chord = gb_vec3_sub (a[1].point, a[0].point);
  GbVec3 first = gb_vec3_scale (a[0].slope, h);
  GbVec3 third = gb_vec3_add_scaled (gb_vec3_add_scaled (first, a[1].slope, h), chord, -2);
  GbVec3 second = gb_vec3_sub (gb_vec3_sub (chord, first), third);
  *tangent =
      gb_vec3_unit (gb_vec3_add_scaled (first, gb_vec3_add_scaled (second, third, 1.5 * s), 2 * s));
  return gb_vec3_add_scaled (
      a[0].point, gb_vec3_add_scaled (first, gb_vec3_add_scaled (second, third, s), s), s);
}

static Extension
extend (const GbStrakeEdge *edge, double end, double back)
{
  Extension extension;
  GbVec3 earlier;
  extension.speed = gb_vec3_distance (point_within (edge, end, &extension.tangent),
                                      point_within (edge, end - back, &earlier))
                    / fabs (back);
  extension.turn = gb_vec3_scale (gb_vec3_sub (extension.tangent, earlier), 1 / back);
  return extension;
}

/* Of the parabola through an end and the next two points, which lie `step` apart in the arrays. A
 * free end would lose its curvature, and that would show along its ruling. */
static double
end_slope (const double *t, const double *values, gssize step)
{
  double near = (values[step] - values[0]) / (t[step] - t[0]);
  double far = (values[2 * step] - values[step]) / (t[2 * step] - t[step]);
  return near - (far - near) * (t[step] - t[0]) / (t[2 * step] - t[0]);
}

GbStrakeEdge *
gb_strake_edge_new (const double *t, const GbVec3 *points, guint n)
{
  g_assert (n >= 3);
  GbStrakeEdge *edge = g_malloc0 (sizeof *edge + n * sizeof (Knot));
  g_autofree double *values = g_new (double, n);
  GbSpline *axes[3];
  for (guint axis = 0; axis < 3; axis++)
    {
      for (guint i = 0; i < n; i++)
        values[i] = axis == 0 ? points[i].x : axis == 1 ? points[i].y : points[i].z;
      axes[axis] = gb_spline_new_batten (t, values, n, end_slope (t, values, 1),
                                         end_slope (t + n - 1, values + n - 1, -1));
    }
  edge->n = n;
  for (guint i = 0; i < n; i++)
    edge->knots[i] = (Knot){
      t[i], points[i], { axes[0]->knots[i].slope, axes[1]->knots[i].slope, axes[2]->knots[i].slope }
    };
  for (guint axis = 0; axis < 3; axis++)
    gb_spline_free (axes[axis]);

  for (guint bin = 0, span = 0; bin < BINS; bin++)
    {
      while (span + 2 < n && t[span + 1] < gb_lerp (t[0], t[n - 1], (double) bin / BINS))
        span++;
      edge->spans[bin] = span;
    }
  edge->extensions[0] = extend (edge, t[0], END_BEND * (t[0] - t[n - 1]));
  edge->extensions[1] = extend (edge, t[n - 1], END_BEND * (t[n - 1] - t[0]));
  return edge;
}

void
gb_strake_edge_free (GbStrakeEdge *edge)
{
  g_free (edge);
}

GbVec3
gb_strake_edge_point (const GbStrakeEdge *edge, double t, GbVec3 *tangent)
{
  gboolean ahead = t > edge->knots[edge->n - 1].t;
  if (!ahead && t >= edge->knots[0].t)
    return point_within (edge, t, tangent);

  const Knot *end = &edge->knots[ahead ? edge->n - 1 : 0];
  const Extension *on = &edge->extensions[ahead];
  double beyond = t - end->t;
  *tangent = gb_vec3_unit (gb_vec3_add_scaled (on->tangent, on->turn, beyond));
  return gb_vec3_add_scaled (end->point, gb_vec3_add_scaled (on->tangent, on->turn, beyond / 2),
                             on->speed * beyond);
}
