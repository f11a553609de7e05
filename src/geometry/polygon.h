/* Fills a hole in a mesh. */
#pragma once

#include "geometry/chain.h"
#include "geometry/mesh.h"

/* Appends to `triangles` (GbTriangle) the n - 2 faces that span the `loop` of vertex indices, and
 * run the way it does. They take their patch, role and body from `like`. The loop may be concave
 * and need not be flat, but should not cross itself as seen along its mean normal. */
void gb_polygon_triangulate (const GbVec3 *vertices, const guint32 *loop, guint n, GbTriangle like,
                             GArray *triangles);

/* The same for a flat region of any number of pieces and holes, whose `edges` join vertices in any
 * order. Seen from where `normal` points, the region lies on their left. Whatever their shape, each
 * edge becomes a side of one face, and every other side is shared, so a closed mesh stays closed.
 */
void gb_polygon_fill (const GbVec3 *vertices, const GbLink *edges, guint n, GbVec3 normal,
                      GbTriangle like, GArray *triangles);
