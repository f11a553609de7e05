/* Cuts a hull across, and parts the halves by a prism of the section there. */
#pragma once

#include "geometry/hull.h"

/* What is forward of `x` moves forward by `length`. NULL if the cut does not cross every strake
 * that it meets from edge to edge, as at a stem or a raked transom. */
GbHull *gb_hull_new_lengthened (GbHull *hull, double x, double length);
