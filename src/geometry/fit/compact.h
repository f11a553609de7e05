/* A hull's strakes with as few control points as will do, for other programs to work on. */
#pragma once

#include "geometry/hull.h"

/* A GbSurface for each strake, on the same parameters, that lies within about `tolerance` of it.
 * Creases are kept. Strakes that have the same samples along an edge still meet exactly there, and
 * an edge that lies in a plane stays in it. */
GPtrArray *gb_hull_compact_strakes (const GbHull *hull, double tolerance);
