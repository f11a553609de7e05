/* A finer mesh on the same surfaces: for offsets and exports, where the chords of the working mesh
 * would show. */
#pragma once

#include "geometry/subdivide.h"

/* The hull with each cell of each strake divided `factor` times both ways. One without strakes is
 * returned as it is, with a new reference. */
GbHull *gb_hull_new_refined (GbHull *hull, guint factor);

/* The hull with more rows and columns only where her shell's edges are too long, or without strakes
 * more faces. If there are none, she is returned as she is, with a new reference. */
GbHull *gb_hull_new_divided (GbHull *hull, GbEdgeSpan span, gconstpointer data);
