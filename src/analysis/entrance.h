/* The half angle of entrance of a waterline. */
#pragma once

#include "analysis/hydrostatics.h"

/* Sets `half_entrance` and `entrance_estimated` from the rest of `hydro`, which has a waterplane.
 *
 * As Holtrop defines it, the angle leaves out the local shape of the stem: it is the slope at the
 * stem of a parabola fitted to the outer side between 1 % and 5 % of the length abaft it. A square
 * bow is 90°. Where the surface cuts a bulb, that stretch is the bulb's outline and says nothing of
 * the entrance, so the angle passes smoothly into Holtrop's estimate. */
void gb_entrance_measure (const GbMesh *mesh, GbHydrostatics *hydro);

/* Holtrop and Mennen's (1982) regression, in degrees. `lcb` is in per cent of the length, forward
 * of its middle. */
double gb_entrance_estimate (double length, double beam, double volume, double cp, double cwp,
                             double lcb);
