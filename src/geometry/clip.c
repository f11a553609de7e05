#include "geometry/clip.h"

#include "geometry/polygon.h"

typedef struct
{
  guint32 above, vertex;
  guint32 next; /* counted from one, so that zero is none */
} Crossing;

typedef struct
{
  const GbMesh *mesh;
  double *heights;
  GArray *vertices, *triangles;
  GArray *crossings;
  guint32 *first_crossing; /* of the edges that rise from each vertex */
  GArray *rim;             /* GbLink, run the way that the lid is */
} Clipping;

static guint32
vertex_between (Clipping *self, guint32 below, guint32 above, GbVec3 point)
{
  if (below == above || self->heights[above] == 0)
    return above;

  const Crossing *known = (gconstpointer) self->crossings->data;
  for (guint32 i = self->first_crossing[below]; i; i = known[i - 1].next)
    if (known[i - 1].above == above)
      return known[i - 1].vertex;

  Crossing crossing = { above, self->vertices->len, self->first_crossing[below] };
  g_array_append_val (self->vertices, point);
  g_array_append_val (self->crossings, crossing);
  self->first_crossing[below] = self->crossings->len;
  return crossing.vertex;
}

static void
clip_face (Clipping *self, const GbTriangle *face, const double heights[3])
{
  GbVec3 corners[3];
  gb_mesh_corners (self->mesh, face, corners);
  GbClipped kept = gb_triangle_clip (corners, heights);
  guint32 v[4] = { 0 };
  for (guint k = 0; k < kept.n; k++)
    v[k] = vertex_between (self, face->v[kept.below[k]], face->v[kept.above[k]], kept.points[k]);

  for (guint k = 2; k < kept.n; k++)
    if (v[k] != v[0])
      {
        GbTriangle piece = gb_triangle_like (*face, v[0], v[k - 1], v[k]);
        g_array_append_val (self->triangles, piece);
      }
  GbLink edge = { v[0], v[kept.n - 1] };
  if (edge.from != edge.to)
    g_array_append_val (self->rim, edge);
}

GbMesh *
gb_mesh_new_clipped (const GbMesh *mesh, GbPlane plane, const GbTriangle *lid)
{
  guint n = mesh->n_vertices;
  g_autofree double *heights = g_new (double, n + 1);
  g_autofree guint32 *first_crossing = g_new0 (guint32, n + 1);
  g_autoptr (GArray) vertices = g_array_sized_new (FALSE, FALSE, sizeof (GbVec3), n + n / 8);
  g_autoptr (GArray) triangles =
      g_array_sized_new (FALSE, FALSE, sizeof (GbTriangle), mesh->n_triangles);
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (Crossing));
  g_autoptr (GArray) rim = g_array_new (FALSE, FALSE, sizeof (GbLink));
  Clipping clipping = { mesh, heights, vertices, triangles, crossings, first_crossing, rim };

  g_array_append_vals (vertices, mesh->vertices, n);
  for (guint i = 0; i < n; i++)
    heights[i] = gb_plane_height (plane, mesh->vertices[i]);

  guint whole = 0; /* the start of a run of faces that are kept as they are */
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      const double h[3] = { heights[v[0]], heights[v[1]], heights[v[2]] };
      if (h[0] < 0 && h[1] < 0 && h[2] < 0)
        continue;
      if (whole < i)
        g_array_append_vals (triangles, mesh->triangles + whole, i - whole);
      whole = i + 1;
      if (h[0] < 0 || h[1] < 0 || h[2] < 0)
        clip_face (&clipping, &mesh->triangles[i], h);
    }
  g_array_append_vals (triangles, mesh->triangles + whole, mesh->n_triangles - whole);

  if (lid)
    gb_polygon_fill ((gconstpointer) vertices->data, (gconstpointer) rim->data, rim->len,
                     plane.normal, *lid, triangles);
  return gb_mesh_new_from ((gconstpointer) vertices->data, vertices->len,
                           (gconstpointer) triangles->data, triangles->len);
}

/* The cut's vertices are put on the centreplane exactly, so that both sides share them. */
GbMesh *
gb_mesh_new_symmetric (const GbMesh *mesh)
{
  g_autoptr (GbMesh) port = gb_mesh_new_clipped (mesh, (GbPlane){ { 0, -1, 0 }, 0 }, NULL);
  double rounding = 0;
  for (guint i = 0; i < port->n_vertices; i++)
    rounding = MAX (rounding, 1e-14 * port->vertices[i].y);
  for (guint i = 0; i < port->n_vertices; i++)
    if (port->vertices[i].y <= rounding)
      port->vertices[i].y = 0;
  return gb_mesh_new_mirrored (port);
}
