/* Finds where a surface passes through itself, or turns inside out. */
#pragma once

#include "geometry/hull.h"

/* The length of the lines along which faces pass through one another, with a point of them in `at`.
 * Of a symmetric mesh only the port half is looked at. A smooth patch is taken to cross itself only
 * where it also turns back, which is what makes it quick: about a millisecond for a hull. */
double gb_mesh_measure_crossing (const GbMesh *mesh, GbVec3 *at);

/* Whether the hull crosses the centreplane, or has a strake that turns over, as between two chines
 * that change places. That takes a tenth of a millisecond. If `thorough`, also whether she crosses
 * herself. Faults that `before` has too do not count; it may be NULL. */
gboolean gb_hull_find_fold (const GbHull *hull, const GbHull *before, gboolean thorough,
                            GbVec3 *at);
