/* Keeps what lies below a plane. A point in the plane counts as above it. */
#pragma once

#include "geometry/mesh.h"

/* What a plane leaves of a triangle that it crosses: a fan of three or four points, which runs the
 * way the triangle does. The first and the last lie in the plane, and a lid over what is kept has
 * an edge from the first to the last. */
typedef struct
{
  guint n;
  GbVec3 points[4];
  guint8 below[4], above[4]; /* the corners that each point lies between, or twice the one it is */
} GbClipped;

/* Where the plane crosses an edge. It is the same for both faces at the edge, and is exactly
 * `above` if that lies in the plane. */
static inline GbVec3
gb_clip_edge (GbVec3 below, GbVec3 above, double low, double high)
{
  return gb_vec3_lerp (above, below, high / (high - low));
}

/* `heights` are those of the `corners` above the plane: one or two of them must be negative. */
static inline GbClipped
gb_triangle_clip (const GbVec3 corners[3], const double heights[3])
{
  const gboolean kept[3] = { heights[0] < 0, heights[1] < 0, heights[2] < 0 };
  guint8 a = kept[1] == kept[2] ? 0 : kept[0] == kept[2] ? 1 : 2; /* the odd one out */
  guint8 b = (guint8) ((a + 1) % 3);
  guint8 c = (guint8) ((a + 2) % 3);

  if (kept[a])
    return (GbClipped){ 3,
                        { gb_clip_edge (corners[a], corners[c], heights[a], heights[c]), corners[a],
                          gb_clip_edge (corners[a], corners[b], heights[a], heights[b]) },
                        { a, a, a },
                        { c, a, b } };
  return (GbClipped){ 4,
                      { gb_clip_edge (corners[b], corners[a], heights[b], heights[a]), corners[b],
                        corners[c], gb_clip_edge (corners[c], corners[a], heights[c], heights[a]) },
                      { b, b, c, c },
                      { a, b, c, a } };
}

/* The part of `mesh` below `plane`, which may have no faces. Unless `lid` is NULL, the cut through
 * a closed mesh is closed with faces that have the patch, role and body of `lid`. */
GbMesh *gb_mesh_new_clipped (const GbMesh *mesh, GbPlane plane, const GbTriangle *lid);

/* The symmetric mesh that has the port side of the closed `mesh` on both sides. */
GbMesh *gb_mesh_new_symmetric (const GbMesh *mesh);
