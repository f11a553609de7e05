/* Places on a polyline, by their distance along it. */
#pragma once

#include "geometry/polyline.h"

/* The point `girth` from its start, or its nearer end. */
GbVec3 gb_girth_point (const GbPolyline *line, double girth);

/* The girth to its point that is nearest to `point`. */
double gb_girth_to (const GbPolyline *line, GbVec3 point);
