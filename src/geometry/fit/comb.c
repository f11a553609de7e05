#include "geometry/fit/comb.h"

#include "geometry/edges.h"
#include "geometry/fit/fitter.h"

#define MOST_SPANS 28
#define POINTS_A_SPAN 5
#define STRAIGHT 0.01 /* curvature times the line's length, below which it bends neither way */

static void
add_bends (const GbBasis *basis, const double *controls, guint n, double length, GArray *bends)
{
  double way = 0;
  guint turned = 0; /* the last that still bent that way */
  for (guint i = 0; i <= n; i++)
    {
      GbWeights w = gb_basis_weigh (basis, (double) i / n);
      GbVec3 of[3] = { 0 };
      for (gsize d = 0; d < 3; d++)
        for (gsize k = w.first; k < w.first + 4; k++)
          of[d] = gb_vec3_add_scaled (of[d], gb_vec3 (controls[2 * k], controls[2 * k + 1], 0),
                                      w.of[d][k - w.first]);

      GbBend bend = { of[0], gb_vec3_unit (gb_vec3 (-of[1].y, of[1].x, 0)),
                      gb_vec3_cross (of[1], of[2]).z / pow (gb_vec3_length (of[1]), 3), i == 0 };
      g_array_append_val (bends, bend);
      if (bend.curvature * way >= 0)
        turned = bends->len - 1;
      if (fabs (bend.curvature) * length < STRAIGHT)
        continue;
      if (bend.curvature * way < 0)
        g_array_index (bends, GbBend, turned + 1).inflection = TRUE;
      way = bend.curvature;
      turned = bends->len - 1;
    }
}

/* `girths` are the distances along the line to each of the `n` points. */
static void
comb_run (const GbVec3 *points, const double *girths, guint n, double whole, guint teeth,
          GArray *bends)
{
  double length = girths[n - 1] - girths[0];
  if (length < 2 * whole / teeth)
    return;

  guint spans = MIN (n / POINTS_A_SPAN / 2, (guint) (MOST_SPANS * length / whole));
  g_auto (GbSamples) breaks = gb_samples_new (MAX (spans, 1) + 1);
  GbBasis basis = gb_basis_new (&breaks, 3);
  g_autofree double *knots = basis.knots;
  g_autoptr (GbFitter) fitter = gb_fitter_new (&basis, NULL, 2);
  for (guint i = 0; i < n; i++)
    gb_fitter_add (fitter, (girths[i] - girths[0]) / length, 0,
                   (girths[MIN (i + 1, n - 1)] - girths[i - MIN (i, 1)]) / length,
                   (double[]){ points[i].x, points[i].y });
  gb_fitter_stiffen (fitter, 3, 0, 2e-5 * pow (breaks.n, -6));
  gb_fitter_stiffen (fitter, 2, 0, 1e-12);

  g_autofree double *controls = gb_fitter_solve (fitter);
  if (controls)
    add_bends (&basis, controls, (guint) (teeth * length / whole), whole, bends);
}

GArray *
gb_polyline_comb (const GbPolyline *line, guint n)
{
  GArray *bends = g_array_new (FALSE, FALSE, sizeof (GbBend));
  const GbVec3 *p = line->points;
  g_autofree double *girths = g_new0 (double, line->n_points + 1);
  for (guint i = 1; i < line->n_points; i++)
    girths[i] = girths[i - 1] + gb_vec3_distance (p[i - 1], p[i]);

  for (guint first = 0, i = 1; i < line->n_points && girths[line->n_points - 1] > 0; i++)
    if (i + 1 == line->n_points
        || gb_edge_is_sharp (gb_vec3_sub (p[i], p[i - 1]), gb_vec3_sub (p[i + 1], p[i])))
      {
        comb_run (p + first, girths + first, i + 1 - first, girths[line->n_points - 1], n, bends);
        first = i;
      }
  return bends;
}
