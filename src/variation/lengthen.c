#include "variation/lengthen.h"

#include "base/number.h"
#include "base/solve.h"
#include "geometry/stitch.h"
#include "geometry/subdivide.h"

#define SLICE 1e-4       /* of the length: half of the slice of a mesh that is drawn out */
#define PRISM_CELLS 64.0 /* in a prism as long as the hull */
#define LEAST_SPREAD 8   /* rows on each side of the cut that slide along the surface with it */

typedef struct
{
  double x, length, half_width;
  double share; /* the prism's length over the hull's */
  double u;     /* where the first strake is cut, which settles the row for all of them */
} Cut;

static GbVec3
draw_out (GbVec3 point, gconstpointer data)
{
  const Cut *cut = data;
  point.x += cut->length * CLAMP ((point.x - cut->x) / (2 * cut->half_width) + 0.5, 0, 1);
  return point;
}

static GbHull *
lengthen_mesh (GbHull *hull, const Cut *cut)
{
  g_autoptr (GbHull) once = gb_hull_new_parted_at (hull, cut->x - cut->half_width);
  g_autoptr (GbHull) twice = gb_hull_new_parted_at (once, cut->x + cut->half_width);
  return gb_hull_new_mapped (twice, draw_out, cut, hull->draft);
}

typedef struct
{
  const GbSurface *surface;
  double v, x;
} Column;

static double
past_cut (double u, gpointer data)
{
  const Column *column = data;
  return gb_surface_point (column->surface, u, column->v).x - column->x;
}

/* Where column `j` crosses the cut, which it must do once, going forward. */
static gboolean
find_crossing (const GbHull *hull, const GbStrake *strake, guint j, double x, double *u)
{
  guint n_crossings = 0;
  for (gsize i = 0; i + 1 < strake->u.n; i++)
    {
      double aft = hull->mesh->vertices[strake->grid[i * strake->v.n + j]].x;
      double forward = hull->mesh->vertices[strake->grid[(i + 1) * strake->v.n + j]].x;
      if ((aft < x) == (forward < x))
        continue;
      if (forward < aft || n_crossings++ > 0)
        return FALSE;

      const double *at = strake->u.at + i;
      if (!gb_solve_root (past_cut, &(Column){ gb_strake_surface (strake), strake->v.at[j], x },
                          at[0], at[1], 1e-12 * (at[1] - at[0]), u))
        *u = at[forward - x < x - aft];
    }
  return n_crossings == 1;
}

/* The row that is to lie in the cut: the nearest, unless that would take it off a crease. */
static guint
choose_row (const GbSamples *samples, double u)
{
  guint row = 0;
  for (guint i = 1; i < samples->n; i++)
    if (fabs (samples->at[i] - u) < fabs (samples->at[row] - u))
      row = i;

  double off = u - samples->at[row];
  gboolean fixed = row == 0 || row + 1 == samples->n || samples->creased[row];
  if (!fixed || fabs (off) < 1e-9 * (samples->at[samples->n - 1] - samples->at[0]))
    return row;
  return off > 0 ? row + 1 : row - 1;
}

/* The parameter of row `i` once `row` has slid to `u`, or GB_UNSET if that would pass a crease. */
static double
slide_row (const GbSamples *samples, guint row, double u, guint i)
{
  const double *at = samples->at;
  double slide = u - at[row];
  guint last = row;
  do
    last = i < row ? last - 1 : last + 1;
  while (
      last > 0 && last + 1 < samples->n && !samples->creased[last]
      && (ABS ((int) (last - row)) < LEAST_SPREAD || fabs (at[last] - at[row]) < 6 * fabs (slide)));

  double reach = at[last] - at[row];
  double t = (at[i] - at[row]) / reach;
  if (slide / reach >= 1)
    return GB_UNSET;
  return t >= 1 ? at[i] : at[i] + slide * pow (1 - t, slide / reach < 0.3 ? 3 : 1);
}

/* Those of the strake, with `n_added` after `row`, in the same range. */
static GbSamples
lengthen_samples (const GbSamples *old, guint row, guint n_added, double share)
{
  GbSamples samples = gb_samples_new (old->n + n_added);
  double added = share * (old->at[old->n - 1] - old->at[0]);
  for (guint i = 0; i < samples.n; i++)
    {
      guint within = CLAMP (i, row, row + n_added) - row;
      double at = old->at[i - within] + added * within / n_added;
      samples.at[i] = old->at[0] + (at - old->at[0]) / (1 + share);
      samples.creased[i] = i == row || i == row + n_added
                           || ((i < row || i > row + n_added) && old->creased[i - within]);
    }
  samples.at[samples.n - 1] = old->at[old->n - 1];
  return samples;
}

static gboolean
add_cut_strake (GbStitcher *stitcher, const GbHull *hull, const GbStrake *strake, Cut *cut)
{
  guint n_columns = strake->v.n;
  g_autofree double *crossings = g_new (double, n_columns);
  for (guint j = 0; j < n_columns; j++)
    if (!find_crossing (hull, strake, j, cut->x, &crossings[j]))
      return FALSE;
  cut->u = gb_is_set (cut->u) ? cut->u : crossings[n_columns / 2];
  guint row = choose_row (&strake->u, cut->u);
  if (row == 0 || row + 1 >= strake->u.n)
    return FALSE;

  /* An even number keeps the pattern of the triangles forward of them. */
  guint n_added = 2 * (guint) ceil (fmin (cut->share, 2) * PRISM_CELLS / 2);
  g_auto (GbSamples) u = lengthen_samples (&strake->u, row, n_added, cut->share);
  g_autofree GbVec3 *points = g_new (GbVec3, (gsize) u.n * n_columns);
  for (guint i = 0; i < u.n; i++)
    for (guint j = 0; j < n_columns; j++)
      {
        guint within = CLAMP (i, row, row + n_added) - row;
        guint old = i - within;
        double at = old == row ? crossings[j] : slide_row (&strake->u, row, crossings[j], old);
        if (!gb_is_set (at))
          return FALSE;

        GbVec3 point = at == strake->u.at[old]
                           ? hull->mesh->vertices[strake->grid[(gsize) old * n_columns + j]]
                           : gb_surface_point (gb_strake_surface (strake), at, strake->v.at[j]);
        points[(gsize) i * n_columns + j] =
            gb_vec3 (point.x + cut->length * within / n_added, fmax (point.y, 0), point.z);
      }
  gb_stitcher_add (stitcher, strake->role, points, &u, &strake->v);
  return TRUE;
}

static gboolean
add_strake (GbStitcher *stitcher, const GbHull *hull, const GbStrake *strake, Cut *cut)
{
  gsize n = (gsize) strake->u.n * strake->v.n;
  gsize n_forward = 0;
  g_autofree GbVec3 *points = g_new (GbVec3, n);
  for (gsize i = 0; i < n; i++)
    {
      points[i] = hull->mesh->vertices[strake->grid[i]];
      n_forward += points[i].x >= cut->x;
      points[i].x += points[i].x >= cut->x ? cut->length : 0;
    }
  if (n_forward > 0 && n_forward < n)
    return add_cut_strake (stitcher, hull, strake, cut);
  gb_stitcher_add (stitcher, strake->role, points, &strake->u, &strake->v);
  return TRUE;
}

GbHull *
gb_hull_new_lengthened (GbHull *hull, double x, double length)
{
  double overall = gb_box_size (hull->bounds).x;
  Cut cut = { x, length, SLICE * overall, length / overall, GB_UNSET };
  if (hull->strakes->len == 0)
    return lengthen_mesh (hull, &cut);

  g_autoptr (GbStitcher) stitcher = gb_stitcher_new ();
  for (guint i = 0; i < hull->strakes->len; i++)
    if (!add_strake (stitcher, hull, gb_hull_strake (hull, i), &cut))
      return NULL;
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      gb_stitcher_add_seam (stitcher, seam->kind, seam->side, seam->first_strake, seam->n_strakes);
    }
  return gb_stitcher_finish (stitcher, hull->draft, NULL);
}
