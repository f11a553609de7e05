#include "geometry/mesh.h"

#include "geometry/adjacency.h"

#include <string.h>

typedef struct
{
  GbMesh mesh;
  GbMesh *lender; /* whose triangles it uses, or NULL */
} Record;

GbMesh *
gb_mesh_new (guint n_vertices, guint n_triangles)
{
  GbMesh *mesh = &g_atomic_rc_box_new0 (Record)->mesh;
  mesh->vertices = g_new (GbVec3, MAX (n_vertices, 1));
  mesh->triangles = g_new (GbTriangle, MAX (n_triangles, 1));
  mesh->n_vertices = n_vertices;
  mesh->n_triangles = n_triangles;
  return mesh;
}

GbMesh *
gb_mesh_new_from (const GbVec3 *vertices, guint n_vertices, const GbTriangle *triangles,
                  guint n_triangles)
{
  GbMesh *mesh = gb_mesh_new (n_vertices, n_triangles);
  g_autofree guint32 *index = g_new0 (guint32, n_vertices + 1);
  for (guint i = 0; i < n_triangles; i++)
    for (guint k = 0; k < 3; k++)
      index[triangles[i].v[k]] = TRUE;

  mesh->n_vertices = 0;
  for (guint i = 0; i < n_vertices; i++)
    if (index[i])
      {
        index[i] = mesh->n_vertices++;
        mesh->vertices[index[i]] = vertices[i];
      }
  for (guint i = 0; i < n_triangles; i++)
    {
      const guint32 *v = triangles[i].v;
      mesh->triangles[i] = gb_triangle_like (triangles[i], index[v[0]], index[v[1]], index[v[2]]);
    }
  return mesh;
}

GbMesh *
gb_mesh_copy (const GbMesh *mesh)
{
  GbMesh *copy = gb_mesh_new (mesh->n_vertices, mesh->n_triangles);
  memcpy (copy->vertices, mesh->vertices, mesh->n_vertices * sizeof (GbVec3));
  memcpy (copy->triangles, mesh->triangles, mesh->n_triangles * sizeof (GbTriangle));
  copy->n_port_triangles = mesh->n_port_triangles;
  copy->n_port_vertices = mesh->n_port_vertices;
  return copy;
}

GbMesh *
gb_mesh_ref (GbMesh *mesh)
{
  return g_atomic_rc_box_acquire (mesh);
}

static void
mesh_clear (gpointer data)
{
  Record *record = data;
  g_free (record->mesh.vertices);
  if (record->lender)
    gb_mesh_unref (record->lender);
  else
    g_free (record->mesh.triangles);
}

void
gb_mesh_unref (GbMesh *mesh)
{
  g_atomic_rc_box_release_full (mesh, mesh_clear);
}

/* The starboard vertices are the images of the port ones that are off the centreplane, in order. */
GbMesh *
gb_mesh_new_mirrored (const GbMesh *half)
{
  GbMesh *mesh = gb_mesh_new (2 * half->n_vertices, 2 * half->n_triangles);
  g_autofree guint32 *image = g_new (guint32, half->n_vertices);

  guint n = mesh->n_port_vertices = half->n_vertices;
  for (guint i = 0; i < half->n_vertices; i++)
    {
      mesh->vertices[i] = half->vertices[i];
      image[i] = half->vertices[i].y == 0 ? i : n++;
      if (image[i] != i)
        mesh->vertices[image[i]] = gb_vec3_mirror (half->vertices[i]);
    }
  mesh->n_vertices = n;

  n = 0;
  for (guint i = 0; i < half->n_triangles; i++)
    {
      const guint32 *v = half->triangles[i].v;
      if (image[v[0]] != v[0] || image[v[1]] != v[1] || image[v[2]] != v[2])
        mesh->triangles[n++] = half->triangles[i];
    }
  for (guint i = 0; i < n; i++)
    {
      GbTriangle t = mesh->triangles[i];
      mesh->triangles[n + i] = gb_triangle_like (t, image[t.v[0]], image[t.v[2]], image[t.v[1]]);
    }
  mesh->n_port_triangles = n;
  mesh->n_triangles = 2 * n;
  return mesh;
}

void
gb_mesh_map (const GbMesh *mesh, GbPointMap map, gconstpointer data, GbMesh *out)
{
  if (!mesh->n_port_triangles)
    {
      for (guint i = 0; i < mesh->n_vertices; i++)
        out->vertices[i] = map (mesh->vertices[i], data);
      return;
    }

  /* A map may bring a vertex onto the centreplane. It keeps its image, so it must not reach zero.
   */
  for (guint i = 0, image = mesh->n_port_vertices; i < mesh->n_port_vertices; i++)
    {
      gboolean shared = mesh->vertices[i].y == 0;
      GbVec3 moved = map (mesh->vertices[i], data);
      if (shared || moved.y == 0)
        moved.y = shared ? 0 : G_MINDOUBLE;
      out->vertices[i] = moved;
      if (!shared)
        out->vertices[image++] = gb_vec3_mirror (moved);
    }
}

static GbVec3
take_next_move (GbVec3 point, gconstpointer cursor)
{
  return gb_vec3_add (point, *(*(const GbVec3 **) cursor)++);
}

GbMesh *
gb_mesh_new_displaced (GbMesh *mesh, const GbVec3 *moves)
{
  Record *moved = g_atomic_rc_box_new (Record);
  *moved = (Record){ *mesh, gb_mesh_ref (mesh) };
  moved->mesh.vertices = g_new (GbVec3, MAX (mesh->n_vertices, 1));
  gb_mesh_map (mesh, take_next_move, (gconstpointer) &moves, &moved->mesh);
  return &moved->mesh;
}

GbBox
gb_mesh_bounds (const GbMesh *mesh)
{
  GbBox box = gb_box_empty ();
  guint n = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  for (guint i = 0; i < n; i++)
    gb_box_include (&box, mesh->vertices[i]);
  if (mesh->n_port_triangles)
    box.min.y = -box.max.y;
  return box;
}

double
gb_mesh_volume (const GbMesh *mesh)
{
  double volume = 0;
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const GbTriangle *face = &mesh->triangles[i];
      volume += gb_vec3_dot (gb_mesh_normal (mesh, face),
                             gb_vec3_sub (mesh->vertices[face->v[0]], mesh->vertices[0]));
    }
  return volume / 6;
}

double
gb_mesh_area (const GbMesh *mesh, GbRole roles)
{
  double area = 0;
  for (guint i = 0; i < mesh->n_triangles; i++)
    if (mesh->triangles[i].role & roles)
      area += gb_vec3_length (gb_mesh_normal (mesh, &mesh->triangles[i])) / 2;
  return area;
}

typedef struct
{
  const GbMesh *mesh;
  gboolean open;
} Closure;

static void
check_edge (const GbEdgeUse *uses, guint n, gpointer data)
{
  Closure *closure = data;
  guint rising = 0;
  for (guint i = 0; i < n; i++)
    rising += gb_side_to (closure->mesh, uses[i].side) == uses[i].far;
  closure->open |= 2 * rising != n;
}

gboolean
gb_mesh_is_closed (const GbMesh *mesh)
{
  Closure closure = { mesh, mesh->n_triangles == 0 };
  gb_edges_visit (mesh, check_edge, &closure);
  return !closure.open;
}
