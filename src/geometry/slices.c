#include "geometry/slices.h"

#include "geometry/clip.h"

GbSlices *
gb_slices_new (const GbMesh *mesh, double aft, double forward, guint n_stations)
{
  guint n = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  GbSlices *slices = g_new0 (GbSlices, 1);
  slices->mesh = mesh;
  slices->faces = g_new (guint, n);
  for (guint i = 0; i < n; i++)
    if (mesh->triangles[i].role == GB_ROLE_SHELL)
      slices->faces[slices->n_faces++] = i;

  gb_slices_narrow (slices, aft, forward, n_stations);
  return slices;
}

void
gb_slices_free (GbSlices *slices)
{
  g_free (slices->pieces);
  g_free (slices->boxes);
  g_free (slices->faces);
  g_free (slices);
}

static inline void
add_piece (GbSlices *slices, guint station, GbVec3 a, GbVec3 b)
{
  if (slices->n_pieces == slices->capacity)
    {
      slices->capacity = MAX (4096, 2 * slices->capacity);
      slices->pieces = g_renew (GbSlicePiece, slices->pieces, slices->capacity);
    }
  a.y = fabs (a.y);
  b.y = fabs (b.y);
  slices->pieces[slices->n_pieces++] = (GbSlicePiece){ station, { a.y, b.y }, { a.z, b.z } };
  gb_box_include (&slices->boxes[station], a);
  gb_box_include (&slices->boxes[station], b);
}

static inline void
slice_face (GbSlices *slices, const GbVec3 *const p[3], guint station)
{
  double x = gb_slices_x (slices, station);
  GbClipped aft = gb_triangle_clip ((GbVec3[]){ *p[0], *p[1], *p[2] },
                                    (double[]){ p[0]->x - x, p[1]->x - x, p[2]->x - x });
  GbVec3 a = aft.points[0];
  GbVec3 b = aft.points[aft.n - 1];

  if (a.y * b.y < 0)
    {
      GbVec3 centre = gb_clip_edge (a, b, a.y, b.y);
      add_piece (slices, station, a, centre);
      a = centre;
    }
  add_piece (slices, station, a, b);
}

void
gb_slices_narrow (GbSlices *slices, double aft, double forward, guint n_stations)
{
  slices->aft = aft;
  slices->forward = forward;
  slices->step = (forward - aft) / (n_stations - 1);
  slices->n_stations = n_stations;
  slices->n_pieces = 0;
  slices->boxes = g_renew (GbBox, slices->boxes, n_stations);
  for (guint i = 0; i < n_stations; i++)
    slices->boxes[i] = gb_box_empty ();

  const GbVec3 *vertices = slices->mesh->vertices;
  double per_step = 1 / slices->step;
  guint kept = 0;
  for (guint k = 0; k < slices->n_faces; k++)
    {
      const guint32 *v = slices->mesh->triangles[slices->faces[k]].v;
      const GbVec3 *const p[3] = { &vertices[v[0]], &vertices[v[1]], &vertices[v[2]] };
      double least = MIN (p[0]->x, MIN (p[1]->x, p[2]->x));
      double most = MAX (p[0]->x, MAX (p[1]->x, p[2]->x));
      if (most < aft || least > forward)
        continue;

      slices->faces[kept++] = slices->faces[k];
      for (guint i = least > aft ? (guint) ((least - aft) * per_step) : 0;
           i < n_stations && gb_slices_x (slices, i) <= most; i++)
        if (gb_slices_x (slices, i) > least)
          slice_face (slices, p, i);
    }
  slices->n_faces = kept;
}

GbBox
gb_slice_bounds (const GbMesh *mesh, GbRole roles, double x)
{
  GbMesh half = gb_mesh_half (mesh);
  g_autofree guint8 *abaft = g_new (guint8, half.n_vertices + 1);
  for (guint i = 0; i < half.n_vertices; i++)
    abaft[i] = half.vertices[i].x < x;

  GbBox box = gb_box_empty ();
  for (const GbTriangle *face = half.triangles; face < half.triangles + half.n_triangles; face++)
    {
      const guint32 *v = face->v;
      if (!((abaft[v[0]] ^ abaft[v[1]]) | (abaft[v[1]] ^ abaft[v[2]])) || !(face->role & roles))
        continue;
      for (guint k = 0; k < 3; k++)
        {
          GbVec3 a = half.vertices[v[k]];
          GbVec3 b = half.vertices[v[(k + 1) % 3]];
          if ((a.x < x) != (b.x < x))
            gb_box_include (&box, gb_vec3_lerp (a, b, (x - a.x) / (b.x - a.x)));
        }
    }
  return box;
}
