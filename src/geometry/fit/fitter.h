/* Fits a B-spline curve or surface to scattered values by penalised least squares. */
#pragma once

#include "geometry/surface.h"

typedef struct GbFitter GbFitter;

/* For a function with `width` components. `v` is NULL for a curve. The bases must outlive it. The
 * time to solve grows with the cube of `v->n`, so that should be the smaller. */
GbFitter *gb_fitter_new (const GbBasis *u, const GbBasis *v, guint width);
void gb_fitter_free (GbFitter *fitter);

/* Adds `weight` times the square of the distance from the function at (u, v) to `values`. */
void gb_fitter_add (GbFitter *fitter, double u, double v, double weight, const double *values);

/* Adds `weight` times the integral of the square of the derivative that is of order `du` in u and
 * `dv` in v. Each is at most three. */
void gb_fitter_stiffen (GbFitter *fitter, guint du, guint dv, double weight);

/* Holds a control point at `values`. */
void gb_fitter_pin (GbFitter *fitter, guint i, guint j, const double *values);

/* The control points that make the sum least: component k of (i, j) is at (i * v->n + j) * width +
 * k. NULL if they are not determined. More can be added afterwards, and it can be solved again. */
double *gb_fitter_solve (const GbFitter *fitter);

/* The same for a surface in space, whose `width` is three. */
GbSurface *gb_fitter_solve_surface (const GbFitter *fitter);

static inline void
gb_fitter_add_point (GbFitter *fitter, double u, double v, double weight, GbVec3 point)
{
  gb_fitter_add (fitter, u, v, weight, (double[]){ point.x, point.y, point.z });
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbFitter, gb_fitter_free)
