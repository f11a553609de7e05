/* Lackenby's (1950) variation: stations slide along the hull, and none changes its shape. */
#pragma once

#include "analysis/hydrostatics.h"
#include "geometry/spline.h"

#define GB_MAX_SPACING 20.0 /* the factor by which one shift may part or close the stations */

/* What sliding the stations can change. Lengths are shares of LWL, and `lcb` is counted from the
 * waterline's aft end. In a goal, what is GB_UNSET is free: `cp` or `lcb`, and `pfwd` with `paft`.
 */
typedef struct
{
  double cp, lcb, pfwd, paft;
} GbFullness;

GbFullness gb_fullness_of (const GbHydrostatics *hydro);

/* A shift gives the new place of the station at x, as a share of LWL from the waterline's aft end.
 * It rises smoothly, keeps both ends of the waterline, and runs straight on into the overhangs. */
double gb_lackenby_place (const GbSpline *shift, double x);

/* The ratio of the widest spacing that it gives the stations to the closest. */
double gb_lackenby_unevenness (const GbSpline *shift);

/* The fairest shift that gives the hull of `hydro` the fullness `goal`, as far as its sectional
 * area curve can tell. NULL if stations would have to crowd together or part beyond reason. */
GbSpline *gb_lackenby_fair_shift (const GbHydrostatics *hydro, GbFullness goal);

/* Whether the parallel body's length is so far from the goal's that it must be changed first. */
gboolean gb_lackenby_needs_parallel_shift (const GbHydrostatics *hydro, GbFullness goal);

/* The shift that stretches or shrinks only the parallel body, or draws one out of the greatest
 * section, towards the length that `goal` gives it. NULL if it would be longer than the hull. */
GbSpline *gb_lackenby_parallel_shift (const GbHydrostatics *hydro, GbFullness goal);
