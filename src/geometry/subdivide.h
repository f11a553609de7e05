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
