/* Whether edges pass through faces, decided exactly, so that all the answers about two meshes agree
 * with one another. */
#pragma once

#include "geometry/vec.h"

typedef enum
{
  GB_PIERCE_ENTERS = -1, /* from the front of the face to its back */
  GB_PIERCE_MISSES,
  GB_PIERCE_LEAVES,
  GB_PIERCE_TOUCHES, /* it ends on the face, or meets its edge */
} GbPierce;

/* An edge that lies in the face's plane misses it, as does any edge a face that has no area. */
GbPierce gb_pierce (GbVec3 from, GbVec3 to, const GbVec3 face[3]);

/* How far along an edge that does pass through the face it does so, from 0 to 1. */
double gb_pierce_share (GbVec3 from, GbVec3 to, const GbVec3 face[3]);

/* Sets `found[k]` for the edge from corner k of `a` through `b`, and `found[3 + k]` for that of `b`
 * through `a`. Returns FALSE, and may set nothing, if all six miss. */
gboolean gb_pierce_faces (const GbVec3 a[3], const GbVec3 b[3], GbPierce found[6]);
