/* Hollister's (1996) measures of form: Cmfact and the parallel middle body. */
#pragma once

#include "analysis/sac.h"

/* A stretch of the length, as x. */
typedef struct
{
  double aft, forward;
} GbExtent;

/* How far a parallel body ends inside a shoulder's inner point, in widths of the shoulder. A
 * parabola needs 1 and a cubic 1.7; more than 1 leaves a rounded top with no parallel body. */
#define GB_SHOULDER_SETBACK 1.5

/* The ends of the parallel middle body. Without one they are the wrong way round. */
GbExtent gb_form_parallel_span (const GbSac *sac);

/* Its lengths forward and aft of x = `amidships`. */
void gb_form_parallel_body (const GbSac *sac, double amidships, double *forward, double *aft);

/* The half-breadth of a hull's own centreplane: zero, or that of the keels of a twin hull. */
double gb_form_keel_plane (const GbMesh *mesh, GbBox bounds);

/* The z to which the coefficients take the draught, with the water at `draft`. It is the baseline
 * where that runs along the keel. Otherwise it is the keel itself: that of the greatest section if
 * that reaches lower, or the lowest of the main body if that stays higher. A dome does not count
 * wherever the baseline lies, nor does a fin that hangs below the baseline. */
double gb_form_keel_height (const GbMesh *mesh, GbBox bounds, const GbSac *sac, double draft);

/* The greatest, over the stations, of the share of the way at which the section crosses the
 * diagonal of its own box, from the keel plane at the sheer to the corner at the bilge. The small
 * sections at the ends are discounted. `at`, which may be NULL, receives that station's x. */
double gb_form_cmfact (const GbMesh *mesh, GbBox bounds, double *at);
