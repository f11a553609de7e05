/* The solid is clipped by each side in turn. A lid is kept as the edges round it, in any order, so
 * that clipping it by a later side adds two or three edges and not a strip of triangles. */

#include "geometry/box-cut.h"

#include "geometry/chain.h"
#include "geometry/clip.h"

#include <string.h>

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

/* In place. The second halves of the faces that keep four corners go to the end. */
static void
clip_faces (GArray *faces, GbPlane side, GArray *lid)
{
  g_autoptr (GArray) more = g_array_new (FALSE, FALSE, sizeof (Face));
  Face *all = (gpointer) faces->data;
  guint kept = 0;
  for (guint i = 0; i < faces->len; i++)
    {
      const GbVec3 *corners = all[i].corners;
      const double heights[3] = { gb_plane_height (side, corners[0]),
                                  gb_plane_height (side, corners[1]),
                                  gb_plane_height (side, corners[2]) };
      int below = (heights[0] < 0) + (heights[1] < 0) + (heights[2] < 0);
      if (below == 3)
        all[kept++] = all[i];
      if (below == 0 || below == 3)
        continue;

      GbClipped piece = gb_triangle_clip (corners, heights);
      const GbVec3 *p = piece.points;
      all[kept++] = (Face){ { p[0], p[1], p[2] } };
      if (piece.n == 4)
        g_array_append_vals (more, &(Face){ { p[0], p[2], p[3] } }, 1);
      add_edge (lid, p[0], p[piece.n - 1]);
    }
  g_array_append_vals (g_array_set_size (faces, kept), more->data, more->len);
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

typedef struct
{
  const Edge *edges;
  GArray *faces;
} Filling;

static guint64
key_of (GbVec3 point)
{
  guint64 bits[3];
  memcpy (bits, &point, sizeof bits);
  guint64 key = 0;
  for (guint k = 0; k < 3; k++)
    {
      key = (key ^ bits[k] ^ bits[k] >> 32) * 0x9E3779B97F4A7C15U;
      key ^= key >> 29;
    }
  return key;
}

static void
add_face (GArray *faces, GbVec3 a, GbVec3 b, GbVec3 c)
{
  Face face = { { a, b, c } };
  if (gb_vec3_length (gb_vec3_cross (gb_vec3_sub (b, a), gb_vec3_sub (c, a))) > 0)
    g_array_append_val (faces, face);
}

/* Cuts off every other corner until one edge is left, and joins that to the lid's first point. A
 * line then crosses few faces, where it would cross half of a fan. */
static void
fill_chain (const guint *chain, guint length, gpointer data)
{
  const Filling *filling = data;
  g_autofree GbVec3 *points = g_new (GbVec3, length + 1);
  for (guint i = 0; i < length; i++)
    points[i] = filling->edges[chain[i]].from;
  points[length] = filling->edges[chain[length - 1]].to;

  for (guint step = 1; step < length; step *= 2)
    for (guint i = 0; i + step < length; i += 2 * step)
      add_face (filling->faces, points[i], points[i + step], points[MIN (i + 2 * step, length)]);
  add_face (filling->faces, filling->edges[0].from, points[0], points[length]);
}

static void
fill_lid (const GArray *lid, GArray *faces)
{
  Filling filling = { (gconstpointer) lid->data, faces };
  g_autofree GbLink *links = g_new (GbLink, lid->len);
  for (guint i = 0; i < lid->len; i++)
    links[i] = (GbLink){ key_of (filling.edges[i].from), key_of (filling.edges[i].to) };
  if (lid->len > 0)
    gb_links_chain (links, lid->len, fill_chain, &filling);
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
  GArray *lids[SIDES];

  for (guint k = 0; k < SIDES; k++)
    {
      lids[k] = g_array_new (FALSE, FALSE, sizeof (Edge));
      clip_faces (faces, sides[k], lids[k]);
      for (guint earlier = 0; earlier < k; earlier++)
        lids[earlier] = clip_lid (lids[earlier], sides[k], lids[k]);
    }

  for (guint k = 0; k < SIDES; k++)
    {
      fill_lid (lids[k], faces);
      g_array_unref (lids[k]);
    }
  return mesh_of (faces);
}
