/* The solid is clipped by each side in turn. A lid is kept as the edges round it, in any order, so
 * that clipping it by a later side adds two or three edges and not a strip of triangles. */

#include "geometry/box-cut.h"

#include "geometry/clip.h"

#define SIDES 6

typedef struct
{
  GbVec3 from, to;
} Edge;

typedef struct
{
  GbVec3 corners[3];
} Face;

static void
add_edge (GArray *lid, GbVec3 from, GbVec3 to)
{
  Edge edge = { from, to };
  if (from.x != to.x || from.y != to.y || from.z != to.z)
    g_array_append_val (lid, edge);
}

static void
clip_face (const GbVec3 corners[3], GbPlane side, GArray *kept, GArray *lid)
{
  const double heights[3] = { gb_plane_height (side, corners[0]),
                              gb_plane_height (side, corners[1]),
                              gb_plane_height (side, corners[2]) };
  int below = (heights[0] < 0) + (heights[1] < 0) + (heights[2] < 0);
  if (below == 3)
    g_array_append_vals (kept, corners, 1);
  if (below == 0 || below == 3)
    return;

  GbClipped piece = gb_triangle_clip (corners, heights);
  for (guint i = 2; i < piece.n; i++)
    {
      Face face = { { piece.points[0], piece.points[i - 1], piece.points[i] } };
      g_array_append_val (kept, face);
    }
  add_edge (lid, piece.points[0], piece.points[piece.n - 1]);
}

/* Where `old` crosses `side` it is closed along the crossing, through the first such point, and the
 * new lid gets the same edges the other way round. */
static GArray *
clip_lid (GArray *old, GbPlane side, GArray *lid)
{
  GArray *kept = g_array_new (FALSE, FALSE, sizeof (Edge));
  GbVec3 hub = { NAN };
  for (guint i = 0; i < old->len; i++)
    {
      Edge edge = g_array_index (old, Edge, i);
      double from = gb_plane_height (side, edge.from);
      double to = gb_plane_height (side, edge.to);
      if (from < 0 && to < 0)
        g_array_append_val (kept, edge);
      if ((from < 0) == (to < 0))
        continue;

      GbVec3 crossing = from < 0 ? gb_clip_edge (edge.from, edge.to, from, to)
                                 : gb_clip_edge (edge.to, edge.from, to, from);
      hub = isnan (hub.x) ? crossing : hub;
      add_edge (kept, from < 0 ? edge.from : crossing, from < 0 ? crossing : edge.to);
      add_edge (kept, from < 0 ? crossing : hub, from < 0 ? hub : crossing);
      add_edge (lid, from < 0 ? hub : crossing, from < 0 ? crossing : hub);
    }
  g_array_unref (old);
  return kept;
}

/* What lies wholly forward or aft of the box adds nothing to the lids at its ends. */
static GArray *
faces_between (const GbMesh *mesh, double aft, double fore)
{
  GArray *faces = g_array_new (FALSE, FALSE, sizeof (Face));
  const GbVec3 *at = mesh->vertices;
  for (const GbTriangle *t = mesh->triangles; t < mesh->triangles + mesh->n_triangles; t++)
    {
      double a = at[t->v[0]].x;
      double b = at[t->v[1]].x;
      double c = at[t->v[2]].x;
      if (MAX (a, MAX (b, c)) < aft || MIN (a, MIN (b, c)) > fore)
        continue;
      Face face = { { at[t->v[0]], at[t->v[1]], at[t->v[2]] } };
      g_array_append_val (faces, face);
    }
  return faces;
}

static GbMesh *
mesh_of (const GArray *faces)
{
  GbMesh *mesh = gb_mesh_new (3 * faces->len, faces->len);
  for (guint i = 0; i < faces->len; i++)
    {
      for (guint k = 0; k < 3; k++)
        mesh->vertices[3 * i + k] = g_array_index (faces, Face, i).corners[k];
      mesh->triangles[i] = (GbTriangle){ { 3 * i, 3 * i + 1, 3 * i + 2 }, .role = GB_ROLE_SHELL };
    }
  return mesh;
}

GbMesh *
gb_mesh_new_boxed (const GbMesh *mesh, GbBox box)
{
  const GbPlane sides[SIDES] = {
    { { -1, 0, 0 }, -box.min.x }, { { 1, 0, 0 }, box.max.x }, { { 0, 0, 1 }, box.max.z },
    { { 0, -1, 0 }, -box.min.y }, { { 0, 1, 0 }, box.max.y }, { { 0, 0, -1 }, -box.min.z },
  };
  g_autoptr (GArray) faces = faces_between (mesh, box.min.x, box.max.x);
  g_autoptr (GArray) kept = g_array_sized_new (FALSE, FALSE, sizeof (Face), faces->len);
  GArray *lids[SIDES];

  for (guint k = 0; k < SIDES; k++)
    {
      lids[k] = g_array_new (FALSE, FALSE, sizeof (Edge));
      g_array_set_size (kept, 0);
      for (guint i = 0; i < faces->len; i++)
        clip_face (g_array_index (faces, Face, i).corners, sides[k], kept, lids[k]);
      for (guint earlier = 0; earlier < k; earlier++)
        lids[earlier] = clip_lid (lids[earlier], sides[k], lids[k]);

      GArray *spare = faces;
      faces = kept;
      kept = spare;
    }

  for (guint k = 0; k < SIDES; k++)
    {
      const Edge *edges = (gconstpointer) lids[k]->data;
      for (guint i = 1; i < lids[k]->len; i++)
        {
          Face face = { { edges[0].from, edges[i].from, edges[i].to } };
          g_array_append_val (faces, face);
        }
      g_array_unref (lids[k]);
    }
  return mesh_of (faces);
}
