/* Which faces of a mesh meet along which edges. Side 3 t + k of a mesh runs from corner k of its
 * triangle t to the next corner. */
#pragma once

#include "geometry/mesh.h"

#define GB_NO_SIDE G_MAXUINT32

typedef struct
{
  guint32 far;  /* the edge's vertex of higher index */
  guint32 apex; /* the triangle's third vertex */
  guint32 side;
} GbEdgeUse;

static inline guint32
gb_side_from (const GbMesh *mesh, guint32 side)
{
  return mesh->triangles[side / 3].v[side % 3];
}

static inline guint32
gb_side_to (const GbMesh *mesh, guint32 side)
{
  return mesh->triangles[side / 3].v[(side + 1) % 3];
}

/* The side that is `steps` further round the same face. */
static inline guint32
gb_side_turn (guint32 side, guint steps)
{
  return side - side % 3 + (side + steps) % 3;
}

/* Calls `found` once for each edge, with the sides that lie along it, in order of their apex. */
void gb_edges_visit (const GbMesh *mesh,
                     void (*found) (const GbEdgeUse *uses, guint n, gpointer data), gpointer data);

/* For each side, the other one on its edge; GB_NO_SIDE unless exactly two faces meet there. */
guint32 *gb_edges_find_twins (const GbMesh *mesh);

/* Lists the sides that leave each vertex v, as sides[starts[v]] up to sides[starts[v + 1]]. */
void gb_mesh_find_fans (const GbMesh *mesh, guint32 **starts, guint32 **sides);
