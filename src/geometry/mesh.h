/* A triangle mesh. A hull's is closed, has both sides, and runs anticlockwise seen from outside. */
#pragma once

#include "geometry/vec.h"

/* What a face is. They are bits, so that a set of roles can be asked for. */
typedef enum
{
  GB_ROLE_SHELL = 1 << 0,
  GB_ROLE_DECK = 1 << 1,
  GB_ROLE_TRANSOM = 1 << 2, /* also the flat of a blunt bow */
  GB_ROLE_SKIN = GB_ROLE_SHELL | GB_ROLE_TRANSOM,
  GB_ROLE_ANY = GB_ROLE_SKIN | GB_ROLE_DECK,
} GbRole;

#define GB_MAX_BODIES 256

typedef struct
{
  guint32 v[3];
  guint16 patch; /* faces of different patches, or of different bodies, meet at a sharp edge */
  guint8 role;   /* one GbRole */
  guint8 body;   /* zero for the main hull */
} GbTriangle;

/* Counted references; it must not change once it is shared. */
typedef struct
{
  GbVec3 *vertices;
  GbTriangle *triangles;
  guint n_vertices, n_triangles;

  /* If not zero, the mesh is symmetric: this many leading triangles are its port half and use only
   * the leading `n_port_vertices`, so upright calculations need look no further. */
  guint n_port_triangles, n_port_vertices;
} GbMesh;

typedef GbVec3 (*GbPointMap) (GbVec3 point, gconstpointer data);

/* With room for the vertices and triangles, which the caller fills. */
GbMesh *gb_mesh_new (guint n_vertices, guint n_triangles);
/* Copies the `triangles`, and those of the `vertices` that they use, keeping the order of both. */
GbMesh *gb_mesh_new_from (const GbVec3 *vertices, guint n_vertices, const GbTriangle *triangles,
                          guint n_triangles);
GbMesh *gb_mesh_copy (const GbMesh *mesh);
GbMesh *gb_mesh_ref (GbMesh *mesh);
void gb_mesh_unref (GbMesh *mesh);

/* Both sides from the port `half`, whose vertices keep their indices. Those with y exactly zero
 * are shared, and faces that lie in the centreplane are dropped. */
GbMesh *gb_mesh_new_mirrored (const GbMesh *half);

/* Moves every vertex of `mesh` into `out`, a copy of it. A symmetric mesh has only its port half
 * mapped; the map must keep the centreplane, and must not turn the mesh inside out. */
void gb_mesh_map (const GbMesh *mesh, GbPointMap map, gconstpointer data, GbMesh *out);

/* A copy with `moves` added to its vertices, or to those of its port half if it is symmetric.
 * The two share their triangles. */
GbMesh *gb_mesh_new_displaced (GbMesh *mesh, const GbVec3 *moves);

GbBox gb_mesh_bounds (const GbMesh *mesh);

/* Outward, and as long as twice the triangle's area. */
static inline GbVec3
gb_mesh_normal (const GbMesh *mesh, const GbTriangle *triangle)
{
  GbVec3 a = mesh->vertices[triangle->v[0]];
  return gb_vec3_cross (gb_vec3_sub (mesh->vertices[triangle->v[1]], a),
                        gb_vec3_sub (mesh->vertices[triangle->v[2]], a));
}

/* A face on other vertices that has the patch, role and body of `like`. */
static inline GbTriangle
gb_triangle_like (GbTriangle like, guint32 a, guint32 b, guint32 c)
{
  return (GbTriangle){ { a, b, c }, like.patch, like.role, like.body };
}

static inline void
gb_mesh_corners (const GbMesh *mesh, const GbTriangle *triangle, GbVec3 corners[3])
{
  for (guint k = 0; k < 3; k++)
    corners[k] = mesh->vertices[triangle->v[k]];
}

/* The faces that an upright calculation need look at: the port half of a symmetric mesh, or else
 * all. The result borrows the arrays, and has no references. */
static inline GbMesh
gb_mesh_half (const GbMesh *mesh)
{
  return mesh->n_port_triangles ? (GbMesh){ mesh->vertices, mesh->triangles, mesh->n_port_vertices,
                                            mesh->n_port_triangles }
                                : *mesh;
}

/* What a closed mesh encloses; negative if it is inside out. */
double gb_mesh_volume (const GbMesh *mesh);

/* Of the faces that have one of the `roles`. */
double gb_mesh_area (const GbMesh *mesh, GbRole roles);

/* Whether every edge is run as often one way as the other. */
gboolean gb_mesh_is_closed (const GbMesh *mesh);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbMesh, gb_mesh_unref)
