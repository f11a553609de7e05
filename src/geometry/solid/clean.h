/* Makes a mesh fit for slicers and meshers, which join faces by the places of their corners. */
#pragma once

#include "geometry/mesh.h"

/* The closed `mesh` with its coordinates in multiples of `unit`, and rounded to single precision if
 * `single`. Each edge of the result has exactly two faces, and no two vertices share a place. Faces
 * thinner than about a millionth of its size are absorbed by their neighbours, and where the
 * surface touches itself it is eased apart by as much. It is not marked as symmetric. */
GbMesh *gb_mesh_new_cleaned (const GbMesh *mesh, double unit, gboolean single);
