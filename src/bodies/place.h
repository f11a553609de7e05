/* Puts a shape where it belongs: aside, canted, in a pair, and on each hull of a catamaran. */
#pragma once

#include "bodies/body.h"

/* Appends its closed meshes (GbMesh) to `copies`, and returns how many bodies they are. A body and
 * its image are one symmetric mesh unless they touch. `offset` is the y of the hull that it is on.
 */
guint gb_shape_place (const GbShape *shape, double offset, GPtrArray *copies);

/* Where a point of the upright shape goes on the first of them. */
GbVec3 gb_shape_place_point (const GbShape *shape, double offset, GbVec3 point);
