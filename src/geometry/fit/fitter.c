/* The normal equations are banded, and are solved by LAPACK's Cholesky factorisation. */

#include "geometry/fit/fitter.h"

#include <lapacke.h>
#include <string.h>

#define ORDER 4

struct GbFitter
{
  const GbBasis *u, *v;
  gsize n_v, n, width;
  gsize band;     /* entries kept of each column, from the diagonal down */
  double *matrix; /* entry (row, column) is at column * band + row - column */
  double *sums;   /* the right-hand sides of each unknown, or its values if it is pinned */
  gboolean *pinned;
};

/* A curve is a surface whose second direction has one function, which is one everywhere. */
static const GbBasis constant = { 0, 1, (double[]){ 0, 1 } };

GbFitter *
gb_fitter_new (const GbBasis *u, const GbBasis *v, guint width)
{
  GbFitter *self = g_new (GbFitter, 1);
  v = v ? v : &constant;
  *self = (GbFitter){ u, v, v->n, (gsize) u->n * v->n, width };
  self->band = u->degree * self->n_v + v->degree + 1;
  self->matrix = g_new0 (double, self->n * self->band);
  self->sums = g_new0 (double, self->n *width);
  self->pinned = g_new0 (gboolean, self->n);
  return self;
}

void
gb_fitter_free (GbFitter *fitter)
{
  g_free (fitter->matrix);
  g_free (fitter->sums);
  g_free (fitter->pinned);
  g_free (fitter);
}

void
gb_fitter_add (GbFitter *fitter, double u, double v, double weight, const double *values)
{
  GbWeights along = gb_basis_weigh (fitter->u, u);
  GbWeights across = gb_basis_weigh (fitter->v, v);
  gsize places[ORDER * ORDER];
  double shares[ORDER * ORDER];
  guint n = 0;
  for (guint i = 0; i <= fitter->u->degree; i++)
    for (guint j = 0; j <= fitter->v->degree; j++, n++)
      {
        places[n] = (along.first + i) * fitter->n_v + across.first + j;
        shares[n] = along.of[0][i] * across.of[0][j];
      }

  for (guint a = 0; a < n; a++)
    {
      double *column = fitter->matrix + places[a] * (fitter->band - 1);
      double share = weight * shares[a];
      for (guint b = a; b < n; b++)
        column[places[b]] += share * shares[b];
      for (gsize k = 0; k < fitter->width && !fitter->pinned[places[a]]; k++)
        fitter->sums[places[a] * fitter->width + k] += share * values[k];
    }
}

/* The integrals of the products of the functions' derivatives: that of functions i and i + k is at
 * ORDER i + k. Gauss's rule with four points is exact for them. */
static double *
integrate_products (const GbBasis *basis, guint order)
{
  static const double nodes[] = { 0.0694318442029737, 0.3300094782075719, 0.6699905217924281,
                                  0.9305681557970263 };
  static const double shares[] = { 0.1739274225687269, 0.3260725774312731, 0.3260725774312731,
                                   0.1739274225687269 };
  double *products = g_new0 (double, ORDER *(gsize) basis->n);
  for (guint span = basis->degree; span < basis->n; span++)
    for (guint g = 0; g < ORDER && basis->knots[span + 1] > basis->knots[span]; g++)
      {
        double start = basis->knots[span];
        double length = basis->knots[span + 1] - start;
        GbWeights here = gb_basis_weigh (basis, start + nodes[g] * length);
        GbWeights first = gb_basis_weigh (basis, start);
        double of[ORDER];
        for (guint k = 0; k < ORDER; k++)
          of[k] = order < 3 ? here.of[order][k]
                            : (here.of[2][k] - first.of[2][k]) / (nodes[g] * length);
        for (guint a = 0; a <= basis->degree; a++)
          for (guint b = a; b <= basis->degree; b++)
            products[ORDER * (here.first + a) + b - a] += shares[g] * length * of[a] * of[b];
      }
  return products;
}

void
gb_fitter_stiffen (GbFitter *fitter, guint du, guint dv, double weight)
{
  g_autofree double *along = integrate_products (fitter->u, du);
  g_autofree double *across = integrate_products (fitter->v, dv);
  gsize reach = fitter->v->degree;
  for (gsize column = 0; column < fitter->n; column++)
    {
      gsize i = column / fitter->n_v;
      gsize j = column % fitter->n_v;
      for (gsize k = 0; k <= fitter->u->degree && i + k < fitter->u->n; k++)
        for (gsize m = k == 0 ? j : j - MIN (j, reach); m <= j + reach && m < fitter->n_v; m++)
          fitter->matrix[column * fitter->band + k * fitter->n_v + m - j] +=
              weight * along[ORDER * i + k] * across[ORDER * MIN (j, m) + MAX (j, m) - MIN (j, m)];
    }
}

void
gb_fitter_pin (GbFitter *fitter, guint i, guint j, const double *values)
{
  gsize place = i * fitter->n_v + j;
  fitter->pinned[place] = TRUE;
  memcpy (fitter->sums + place * fitter->width, values, fitter->width * sizeof (double));
}

/* Moves what the pinned unknowns contribute to the right-hand sides, which are in columns. */
static void
eliminate_pins (const GbFitter *self, double *matrix, double *sides)
{
  for (gsize column = 0; column < self->n; column++)
    for (gsize row = column; row < MIN (column + self->band, self->n); row++)
      {
        if (!self->pinned[row] && !self->pinned[column])
          continue;
        double *entry = &matrix[column * self->band + row - column];
        gsize held = self->pinned[row] ? row : column;
        gsize other = row + column - held;
        for (gsize k = 0; k < self->width && !self->pinned[other]; k++)
          sides[k * self->n + other] -= *entry * self->sums[held * self->width + k];
        *entry = row == column;
      }
}

double *
gb_fitter_solve (const GbFitter *fitter)
{
  gsize n = fitter->n;
  gsize width = fitter->width;
  g_autofree double *matrix = g_memdup2 (fitter->matrix, n * fitter->band * sizeof (double));
  g_autofree double *sides = g_new0 (double, n *width);
  for (gsize i = 0; i < n * width; i++)
    sides[i % width * n + i / width] = fitter->sums[i];
  eliminate_pins (fitter, matrix, sides);

  if (LAPACKE_dpbsv (LAPACK_COL_MAJOR, 'L', (lapack_int) n, (lapack_int) fitter->band - 1,
                     (lapack_int) width, matrix, (lapack_int) fitter->band, sides, (lapack_int) n))
    return NULL;

  double *controls = g_new0 (double, n *width);
  for (gsize i = 0; i < n * width; i++)
    controls[i] = sides[i % width * n + i / width];
  return controls;
}

static GbBasis
copy_basis (const GbBasis *basis)
{
  return (GbBasis){ basis->degree, basis->n,
                    g_memdup2 (basis->knots, (basis->n + basis->degree + 1) * sizeof (double)) };
}

GbSurface *
gb_fitter_solve_surface (const GbFitter *fitter)
{
  G_STATIC_ASSERT (sizeof (GbVec3) == 3 * sizeof (double));
  g_return_val_if_fail (fitter->width == 3, NULL);
  gpointer controls = gb_fitter_solve (fitter);
  if (!controls)
    return NULL;

  GbSurface *surface = g_new (GbSurface, 1);
  *surface = (GbSurface){ copy_basis (fitter->u), copy_basis (fitter->v), controls };
  return surface;
}
