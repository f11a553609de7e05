/* More triangles on the same faces: so that a coarse mesh can bend, or one side be taken alone. */
#pragma once

#include "geometry/hull.h"

/* Halves edges until none spans more than `limit` along any axis. The shape, its closure and its
 * symmetry are kept. A mesh that is fine enough is returned as it is, with a new reference. */
GbMesh *gb_mesh_new_subdivided (GbMesh *mesh, GbVec3 limit);

/* The same, so that no face crosses the centreplane. Old vertices keep their indices. */
GbMesh *gb_mesh_new_parted (GbMesh *mesh);

/* For a hull without strakes: her mesh subdivided, or parted at the station `x`. Her seams take in
 * the new vertices. */
GbHull *gb_hull_new_subdivided (GbHull *hull, GbVec3 limit);
GbHull *gb_hull_new_parted_at (GbHull *hull, double x);

/* How many times too long the edge between two points is. It must be the same from either end. */
typedef double (*GbEdgeSpan) (GbVec3 a, GbVec3 b, gconstpointer data);

/* Likewise, with each edge halved until its `span` is at most one. */
GbHull *gb_hull_new_halved (GbHull *hull, GbEdgeSpan span, gconstpointer data);

/* Likewise, parted where the smooth function `height` is zero. It is a distance along the unit
 * vector `up`, or GB_UNSET where nothing is to be parted. */
typedef double (*GbHeight) (GbVec3 point, gconstpointer data);
GbHull *gb_hull_new_parted (GbHull *hull, GbHeight height, gconstpointer data, GbVec3 up);
