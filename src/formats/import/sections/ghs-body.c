#include "formats/import/sections/ghs-body.h"

#include "formats/import/soup.h"
#include "geometry/polygon.h"

/* A section, anticlockwise from its lowest point as seen from ahead. */
typedef struct
{
  guint n;
  guint32 vertices[2 * 256];
  double shares[2 * 256 + 1]; /* of the way round */
} Loop;

static void
make_loop (const GbVec3 *points, guint n, GArray *vertices, Loop *loop)
{
  double area = 0;
  guint lowest = 0;
  for (guint i = 0; i < n; i++)
    {
      area += (points[i].y + points[(i + 1) % n].y) * (points[(i + 1) % n].z - points[i].z);
      if (points[i].z + 1e-6 * fabs (points[i].y)
          < points[lowest].z + 1e-6 * fabs (points[lowest].y))
        lowest = i;
    }

  guint step = area < 0 ? n - 1 : 1;
  loop->n = n;
  loop->shares[0] = 0;
  for (guint i = 0; i < n; i++)
    {
      GbVec3 at = points[(lowest + i * step) % n];
      loop->vertices[i] = g_array_append_val (vertices, at)->len - 1;
      loop->shares[i + 1] =
          loop->shares[i] + gb_vec3_distance (at, points[(lowest + (i + 1) * step) % n]);
    }
  for (guint i = 1; i <= n; i++)
    loop->shares[i] /= fmax (loop->shares[n], G_MINDOUBLE);
}

static void
join_loops (const Loop *aft, const Loop *fore, GArray *triangles)
{
  for (guint i = 0, k = 0; i < aft->n || k < fore->n;)
    {
      GbTriangle face = { { fore->vertices[k % fore->n], aft->vertices[i % aft->n] },
                          0,
                          GB_ROLE_SHELL };
      if (k == fore->n || (i < aft->n && aft->shares[i + 1] < fore->shares[k + 1]))
        face.v[2] = aft->vertices[++i % aft->n];
      else
        face.v[2] = fore->vertices[++k % fore->n];
      g_array_append_val (triangles, face);
    }
}

static void
turn_faces (GArray *triangles, guint first)
{
  for (guint i = first; i < triangles->len; i++)
    {
      GbTriangle *face = &g_array_index (triangles, GbTriangle, i);
      *face = (GbTriangle){ { face->v[0], face->v[2], face->v[1] }, 0, GB_ROLE_SHELL };
    }
}

static guint
drop_repeats (GbVec3 *points, guint n)
{
  guint kept = 1;
  for (guint i = 1; i < n; i++)
    if (gb_vec3_distance (points[i], points[kept - 1]) > 0)
      points[kept++] = points[i];
  return kept - (kept > 1 && gb_vec3_distance (points[0], points[kept - 1]) == 0);
}

/* `way` is 1 or -1 for one side, and 0 for a half that is joined to its image. A shape is
 * mirrored in its own centreplane, and then shifted. */
static void
add_body (const GbGhsBody *body, int way, GArray *vertices, GArray *triangles)
{
  const GbOffsets *shape = body->shape;
  const GbTriangle like = { .role = GB_ROLE_SHELL };
  guint first_face = triangles->len;
  Loop loops[2];
  GbVec3 points[2 * 256];

  for (guint i = 0, n = 0; i < shape->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (shape, i);
      points[n++] = way < 0 ? gb_vec3_mirror (offset->at) : offset->at;
      if (i + 1 < shape->offsets->len && offset[1].station == offset->station)
        continue;

      for (guint k = 0; way == 0 && k < n; k++)
        points[2 * n - 1 - k] = gb_vec3_mirror (points[k]);
      n = drop_repeats (points, way == 0 ? 2 * n : n);
      for (guint k = 0; k < n; k++)
        points[k] = gb_vec3_add (points[k], body->shift);
      Loop *loop = &loops[offset->station % 2];
      make_loop (points, n, vertices, loop);
      n = 0;
      if (offset->station > 0)
        join_loops (loop, &loops[(offset->station - 1) % 2], triangles);

      guint before = triangles->len;
      if (offset->station == 0 || offset->station + 1 == shape->stations->len)
        gb_polygon_triangulate ((gconstpointer) vertices->data, loop->vertices, loop->n, like,
                                triangles);
      if (offset->station > 0)
        turn_faces (triangles, before);
    }

  gboolean bow_first = gb_offsets_station (shape, 0)->x > gb_offsets_station (shape, 1)->x;
  if (!bow_first)
    turn_faces (triangles, first_face);
}

/* A half section that is open closes across the centreplane. One that closes on itself, clear of
 * that, is one of a pair. */
static gboolean
is_pair (const GbGhsBody *body)
{
  const GbOffset *points = (gconstpointer) body->shape->offsets->data;
  guint n = body->shape->offsets->len;
  gboolean looped = FALSE;
  for (guint i = 0, first = 0; i < n; i++)
    {
      if (fabs (points[i].at.y) < 1e-6)
        return FALSE;
      first = points[i].station == points[first].station ? first : i;
      looped |= i > first + 2 && gb_vec3_distance (points[i].at, points[first].at) == 0;
    }
  return body->side == 0 && looped;
}

GbMesh *
gb_ghs_body_mesh (const GbGhsBody *body)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_autoptr (GArray) triangles = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  gboolean pair = is_pair (body);
  add_body (body, pair ? 1 : body->side, vertices, triangles);
  if (pair)
    add_body (body, -1, vertices, triangles);

  GbMesh all = { (gpointer) vertices->data, (gpointer) triangles->data, vertices->len,
                 triangles->len };
  GbMesh *mesh = gb_mesh_copy (&all);
  gb_soup_compact (mesh);
  return mesh;
}
