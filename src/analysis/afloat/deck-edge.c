#include "analysis/afloat/deck-edge.h"

#define UPWARD 0.75 /* the cosine of the steepest deck */
#define ENDS 0.1 /* of the length: there, what looks upwards may be a bulb or a sloping transom */

enum
{
  ON_DECK = 1 << 0,
  ATOP_SIDE = 1 << 1,
};

static gboolean
is_deck (const GbMesh *mesh, const GbTriangle *face, GbVec3 centre, GbBox middle)
{
  if (face->role == GB_ROLE_DECK)
    return TRUE;
  if (centre.z <= middle.min.z || centre.x < middle.min.x || centre.x > middle.max.x)
    return FALSE;
  GbVec3 normal = gb_mesh_normal (mesh, face);
  return normal.z > 0 && normal.z * normal.z > UPWARD * UPWARD * gb_vec3_dot (normal, normal);
}

GArray *
gb_deck_edge_find (const GbMesh *mesh, double draft)
{
  gboolean half = mesh->n_port_triangles > 0;
  guint n_faces = half ? mesh->n_port_triangles : mesh->n_triangles;
  guint n_vertices = half ? mesh->n_port_vertices : mesh->n_vertices;
  g_autofree guint8 *marks = g_new0 (guint8, n_vertices);

  GbBox middle = gb_mesh_bounds (mesh);
  double end = ENDS * gb_box_size (middle).x;
  middle.min = gb_vec3 (middle.min.x + end, 0, draft);
  middle.max.x -= end;

  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + n_faces; face++)
    {
      const GbVec3 *at = mesh->vertices;
      GbVec3 centre = gb_vec3_scale (
          gb_vec3_add (at[face->v[0]], gb_vec3_add (at[face->v[1]], at[face->v[2]])), 1.0 / 3);
      gboolean deck = is_deck (mesh, face, centre, middle);
      for (guint k = 0; k < 3; k++)
        marks[face->v[k]] |= deck ? ON_DECK : centre.z < at[face->v[k]].z ? ATOP_SIDE : 0;
    }

  GArray *edge = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < n_vertices; i++)
    if (marks[i] == (ON_DECK | ATOP_SIDE))
      {
        GbVec3 both[] = { mesh->vertices[i], gb_vec3_mirror (mesh->vertices[i]) };
        g_array_append_vals (edge, both, half ? 2 : 1);
      }
  return edge;
}
