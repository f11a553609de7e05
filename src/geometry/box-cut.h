/* The part of a solid that lies within a box: the inside of a tank. */
#pragma once

#include "geometry/mesh.h"

/* It is for integrals, not for drawing: its faces share no vertices, and the box's sides are
 * signed triangles, which may overlap and cancel. That needs no tolerance, and leaves few faces.
 * It has none if the box misses the closed `mesh`. */
GbMesh *gb_mesh_new_boxed (const GbMesh *mesh, GbBox box);
