/* The nearest point of a mesh, found through a tree of boxes. */
#pragma once

#include "geometry/mesh.h"

typedef struct GbNearest GbNearest;

typedef struct
{
  GbVec3 point;
  GbVec3 normal;     /* outward unit vector; on an edge or a vertex, the mean of the faces there */
  double distance;   /* to `point`: positive outside the mesh, negative inside */
  guint triangle;    /* the mesh's face that holds `point` */
  double weights[3]; /* of that face's vertices, which give `point` */
} GbFoot;

/* Indexes the faces that have one of the `roles`, and refers to `mesh`. NULL if none has an area.
 */
GbNearest *gb_nearest_new (GbMesh *mesh, GbRole roles);
void gb_nearest_free (GbNearest *nearest);

/* It takes some microseconds, and is safe in any thread. */
GbFoot gb_nearest_find (const GbNearest *nearest, GbVec3 point);

/* The same without a tree, for a single point or a few faces. The distance is HUGE_VAL if no face
 * that has an area has one of the `roles`. */
GbFoot gb_mesh_find_nearest (const GbMesh *mesh, GbRole roles, GbVec3 point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbNearest, gb_nearest_free)
