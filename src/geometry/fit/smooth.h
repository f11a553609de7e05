/* The fairest surface that lies near a strake. */
#pragma once

#include "geometry/hull.h"

/* For each point of the strake's grid, the normal of that surface and how far along it the surface
 * lies: seldom more than `tolerance`. It keeps close to the vertices of the mesh whose `freedom` is
 * zero. NULL if the strake is too small to fit. */
GbPlane *gb_strake_smooth (const GbHull *hull, const GbStrake *strake, const double *freedom,
                           double tolerance);
