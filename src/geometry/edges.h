/* The edges that a draughtsman would draw on a mesh that has no seams. */
#pragma once

#include "geometry/mesh.h"
#include "geometry/polyline.h"

/* The one rule for a sharp edge, where nothing else marks it: its faces turn by more than 28°. */
#define GB_SHARP_COSINE 0.883

/* The normals may have any length. One that has none makes no edge. */
static inline gboolean
gb_edge_is_sharp (GbVec3 normal, GbVec3 other)
{
  double dot = gb_vec3_dot (normal, other);
  return dot < 0
         || dot * dot < GB_SHARP_COSINE * GB_SHARP_COSINE * gb_vec3_dot (normal, normal)
                            * gb_vec3_dot (other, other);
}

/* Appends polylines of the port side to each list: where the deck meets the rest, and where the
 * rest is sharply folded. Folds in the centreplane, and scraps, are left out. */
void gb_mesh_find_edges (const GbMesh *mesh, GPtrArray *deck_edges, GPtrArray *creases);
