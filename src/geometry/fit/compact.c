/* Each direction is fitted in turn with its ends held, so an edge depends on nothing but itself and
 * its knots. Those are some of the samples, and more are taken until the fit is close enough. */

#include "geometry/fit/compact.h"

#include "geometry/fit/fitter.h"

#include <string.h>

#define PROBES                                                                                     \
  3 /* in each interval between samples, so that even all of them as knots are fixed               \
     */

/* One direction of one strake. */
typedef struct
{
  const GbSamples *samples;
  gboolean *knots; /* for each sample; shared by all directions that have the same samples */
  GbVec3 *rows;    /* the strake at each probe of this direction, and each probe of the other */
  gsize n_rows, width;
} Direction;

static GbSamples
probes_of (const GbSamples *samples)
{
  GbSamples probes = gb_samples_new (PROBES * (samples->n - 1) + 1);
  for (guint i = 0; i < probes.n; i++)
    {
      const double *at = &samples->at[i / PROBES];
      probes.at[i] = i % PROBES ? at[0] + (at[1] - at[0]) * (i % PROBES) / PROBES : at[0];
    }
  return probes;
}

static void
note_point (guint i, guint j, const GbSurfacePoint *at, gpointer data)
{
  Direction *both = data;
  both[0].rows[i * both[0].width + j] = both[1].rows[j * both[1].width + i] = at->point;
}

static GbBasis
basis_of (const Direction *direction)
{
  const GbSamples *samples = direction->samples;
  g_auto (GbSamples) breaks = gb_samples_new (samples->n);
  breaks.n = 0;
  for (guint i = 0; i < samples->n; i++)
    if (direction->knots[i])
      {
        breaks.at[breaks.n] = samples->at[i];
        breaks.creased[breaks.n++] = samples->creased[i];
      }
  return gb_basis_new (&breaks, samples->n == 2 ? 1 : 3);
}

/* The control points of each of the `width` columns of `rows`, in rows likewise. */
static GbVec3 *
fit_columns (const Direction *direction, const GbBasis *basis, const GbVec3 *rows, gsize width)
{
  g_auto (GbSamples) probes = probes_of (direction->samples);
  g_autoptr (GbFitter) fitter = gb_fitter_new (basis, NULL, 3 * (guint) width);
  for (guint i = 0; i < probes.n; i++)
    gb_fitter_add (fitter, probes.at[i], 0, 1, (gconstpointer) (rows + i * width));
  gb_fitter_pin (fitter, 0, 0, (gconstpointer) rows);
  gb_fitter_pin (fitter, basis->n - 1, 0, (gconstpointer) (rows + (probes.n - 1) * width));
  return (gpointer) gb_fitter_solve (fitter);
}

/* Halves each span where the fit is too far off, and returns whether there was any. */
static gboolean
add_knots (const Direction *direction, double tolerance)
{
  GbBasis basis = basis_of (direction);
  g_autofree double *knots = basis.knots;
  g_auto (GbSamples) probes = probes_of (direction->samples);
  g_autofree GbVec3 *net = fit_columns (direction, &basis, direction->rows, direction->width);
  g_autofree gboolean *off = g_new0 (gboolean, direction->samples->n);
  for (guint i = 0; i < probes.n; i++)
    {
      GbWeights w = gb_basis_weigh (&basis, probes.at[i]);
      for (gsize j = 0; j < direction->width && !off[i / PROBES]; j++)
        {
          GbVec3 gap = direction->rows[i * direction->width + j];
          for (guint k = 0; k <= basis.degree; k++)
            gap = gb_vec3_add_scaled (gap, net[(w.first + k) * direction->width + j], -w.of[0][k]);
          off[i / PROBES] = gb_vec3_dot (gap, gap) > tolerance * tolerance;
        }
    }

  /* A span that cannot be halved is put off by its neighbours. */
  for (guint i = 0, n = direction->samples->n; i + 1 < n; i++)
    if (off[i] && direction->knots[i] && direction->knots[i + 1])
      for (guint k = i - MIN (i, 3); k < MIN (i + 4, n); k++)
        off[k] |= !direction->knots[k] || (k + 1 < n && !direction->knots[k + 1]);

  gboolean added = FALSE;
  for (guint first = 0, i = 1, wanted = FALSE; i < direction->samples->n; i++)
    {
      wanted |= off[i - 1];
      if (!direction->knots[i])
        continue;
      if (wanted && i - first > 1)
        added = direction->knots[(first + i) / 2] = TRUE;
      first = i;
      wanted = FALSE;
    }
  return added;
}

static GbVec3 *
transpose (const GbVec3 *points, gsize n_rows, gsize width)
{
  GbVec3 *turned = g_new0 (GbVec3, n_rows * width);
  for (gsize i = 0; i < n_rows * width; i++)
    turned[i % width * n_rows + i / width] = points[i];
  return turned;
}

static GbSurface *
fit_strake (const Direction both[2])
{
  GbSurface *surface = g_new (GbSurface, 1);
  surface->u = basis_of (&both[0]);
  surface->v = basis_of (&both[1]);
  g_autofree GbVec3 *across = fit_columns (&both[1], &surface->v, both[1].rows, both[1].width);
  g_autofree GbVec3 *rows = transpose (across, surface->v.n, both[1].width);
  surface->net = fit_columns (&both[0], &surface->u, rows, surface->v.n);
  return surface;
}

static void
start_knots (Direction *directions, guint index, GPtrArray *owner)
{
  const GbSamples *own = directions[index].samples;
  for (guint k = 0; k < index; k++)
    if (directions[k].samples->n == own->n
        && memcmp (directions[k].samples->at, own->at, own->n * sizeof (double)) == 0)
      directions[index].knots = directions[k].knots;
  if (!directions[index].knots)
    g_ptr_array_add (owner, directions[index].knots = g_new0 (gboolean, own->n));
  for (guint i = 0; i < own->n; i++)
    directions[index].knots[i] |= i == 0 || i == own->n - 1 || own->creased[i];
}

GPtrArray *
gb_hull_compact_strakes (const GbHull *hull, double tolerance)
{
  gsize n = hull->strakes->len;
  g_autofree Direction *directions = g_new0 (Direction, 2 * n + 1);
  g_autoptr (GPtrArray) owner = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < n; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      g_auto (GbSamples) u = probes_of (&strake->u);
      g_auto (GbSamples) v = probes_of (&strake->v);
      Direction *both = &directions[2 * (gsize) i];
      both[0] = (Direction){ &strake->u, NULL, g_new (GbVec3, (gsize) u.n * v.n), u.n, v.n };
      both[1] = (Direction){ &strake->v, NULL, g_new (GbVec3, (gsize) u.n * v.n), v.n, u.n };
      gb_surface_derive_grid (gb_strake_surface (strake), &u, &v, note_point, both);
      for (guint k = 0; k < 2; k++)
        {
          g_ptr_array_add (owner, both[k].rows);
          start_knots (directions, 2 * i + k, owner);
        }
    }

  for (gboolean added = TRUE; added;)
    {
      added = FALSE;
      for (gsize i = 0; i < 2 * n; i++)
        added |= add_knots (&directions[i], tolerance / 2);
    }

  GPtrArray *surfaces = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_surface_free);
  for (gsize i = 0; i < n; i++)
    g_ptr_array_add (surfaces, fit_strake (&directions[2 * i]));
  return surfaces;
}
