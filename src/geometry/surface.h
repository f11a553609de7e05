/* A B-spline surface, cubic in each direction, or ruled where it has only two lines. */
#pragma once

#include "geometry/vec.h"

/* Where a grid's lines lie in one parameter. */
typedef struct
{
  guint n;           /* two or more */
  double *at;        /* strictly rising */
  gboolean *creased; /* whether the surface may kink there; NULL if nowhere */
} GbSamples;

/* Both own their arrays. New samples run evenly from 0 to 1, with room for creases but none set. */
GbSamples gb_samples_new (guint n);
GbSamples gb_samples_copy (const GbSamples *samples);
void gb_samples_clear (GbSamples *samples);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GbSamples, gb_samples_clear)

/* One direction of a surface. Knots are clamped, and there are n + degree + 1 of them. */
typedef struct
{
  guint degree; /* 1 or 3 */
  guint n;      /* control points */
  double *knots;
} GbBasis;

/* With a knot at each of the `samples`. The knots are the caller's to free. */
GbBasis gb_basis_new (const GbSamples *samples, guint degree);

/* The basis functions that are not zero at one parameter value, and their two derivatives. */
typedef struct
{
  guint first;
  double of[3][4];
} GbWeights;

GbWeights gb_basis_weigh (const GbBasis *basis, double t);

/* The same without the derivatives, which is quicker. It returns `first`. */
guint gb_basis_values (const GbBasis *basis, double t, double values[4]);

typedef struct
{
  GbBasis u, v;
  GbVec3 *net; /* control point (i, j) is net[i * v.n + j] */
} GbSurface;

/* A point with its first and second derivatives. */
typedef struct
{
  GbVec3 point, du, dv, duu, duv, dvv;
} GbSurfacePoint;

/* The surface through points[i * v->n + j] at (u->at[i], v->at[j]), with continuous curvature
 * except at creases. Each edge depends only on the points along it, so neighbours meet exactly. */
GbSurface *gb_surface_interpolate (const GbVec3 *points, const GbSamples *u, const GbSamples *v);
void gb_surface_free (GbSurface *surface);

/* Beyond its edges the surface continues its end pieces. */
GbVec3 gb_surface_point (const GbSurface *surface, double u, double v);
GbSurfacePoint gb_surface_derive (const GbSurface *surface, double u, double v);

/* The same at every point (i, j) of a grid, and several times as fast. */
void gb_surface_derive_grid (const GbSurface *surface, const GbSamples *u, const GbSamples *v,
                             void (*visit) (guint i, guint j, const GbSurfacePoint *at,
                                            gpointer data),
                             gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbSurface, gb_surface_free)
