#include "geometry/subdivide.h"

#include <string.h>

/* The corner at which the edge to be parted starts, with the `point` on it; -1 if there is none. */
typedef int (*Chooser) (const GbVec3 *vertices, const GbTriangle *triangle, GbVec3 measure,
                        GbVec3 *point);

typedef struct
{
  Chooser choose;
  GbVec3 measure;
  GArray *vertices, *triangles;
  GHashTable *middles; /* the vertex that parts each edge, by the edge's two */
} Division;

/* In limits. It is the same from either end, so both faces at an edge agree on halving it. */
static double
edge_span (GbVec3 a, GbVec3 b, GbVec3 per_limit)
{
  double y = fabs (a.y - b.y) * per_limit.y;
  double z = fabs (a.z - b.z) * per_limit.z;
  double x = fabs (a.x - b.x) * per_limit.x;
  return MAX (x, MAX (y, z));
}

static guint
hash_edge (gconstpointer key)
{
  const guint32 *ends = key;
  return ends[0] * 2654435761U + ends[1];
}

static gboolean
same_edge (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, 2 * sizeof (guint32)) == 0;
}

/* The vertex on the edge, which is put at `point` unless the face on its other side has made it. */
static guint32
part_edge (Division *division, guint32 a, guint32 b, GbVec3 point)
{
  const guint32 edge[3] = { MIN (a, b), MAX (a, b), division->vertices->len };
  const guint32 *known = g_hash_table_lookup (division->middles, edge);
  if (known)
    return known[2];

  g_array_append_val (division->vertices, point);
  g_hash_table_add (division->middles, g_memdup2 (edge, sizeof edge));
  return edge[2];
}

/* The longest edge is halved, if it is beyond the limit. */
static int
overlong_edge (const GbVec3 *vertices, const GbTriangle *triangle, GbVec3 per_limit, GbVec3 *point)
{
  int longest = -1;
  double greatest = 1;
  for (int k = 0; k < 3; k++)
    {
      GbVec3 a = vertices[triangle->v[k]];
      GbVec3 b = vertices[triangle->v[(k + 1) % 3]];
      double span = edge_span (a, b, per_limit);
      if (span > greatest)
        {
          greatest = span;
          longest = k;
          *point = gb_vec3_scale (gb_vec3_add (a, b), 0.5);
        }
    }
  return longest;
}

/* An edge is parted where it crosses the centreplane, unless an end is within `near` of that. */
static int
crossing_edge (const GbVec3 *vertices, const GbTriangle *triangle, GbVec3 near, GbVec3 *point)
{
  for (int k = 0; k < 3; k++)
    {
      GbVec3 a = vertices[triangle->v[k]];
      GbVec3 b = vertices[triangle->v[(k + 1) % 3]];
      if (fmin (a.y, b.y) < -near.y && fmax (a.y, b.y) > near.y)
        {
          *point = gb_vec3_lerp (a, b, a.y / (a.y - b.y));
          point->y = 0;
          return k;
        }
    }
  return -1;
}

/* The same at the station `at.x`, unless an end is within `at.y` of it. */
static int
station_edge (const GbVec3 *vertices, const GbTriangle *triangle, GbVec3 at, GbVec3 *point)
{
  for (int k = 0; k < 3; k++)
    {
      GbVec3 a = vertices[triangle->v[k]];
      GbVec3 b = vertices[triangle->v[(k + 1) % 3]];
      if (fmin (a.x, b.x) < at.x - at.y && fmax (a.x, b.x) > at.x + at.y)
        {
          *point = gb_vec3_lerp (a, b, (at.x - a.x) / (b.x - a.x));
          point->x = at.x;
          return k;
        }
    }
  return -1;
}

static void
divide (Division *division, GbTriangle triangle)
{
  GbVec3 point;
  int from = division->choose ((gconstpointer) division->vertices->data, &triangle,
                               division->measure, &point);
  if (from < 0)
    {
      g_array_append_val (division->triangles, triangle);
      return;
    }

  int to = (from + 1) % 3;
  GbTriangle other = triangle;
  triangle.v[to] = other.v[from] = part_edge (division, triangle.v[from], triangle.v[to], point);
  divide (division, triangle);
  divide (division, other);
}

static GHashTable *
middles_new (void)
{
  return g_hash_table_new_full (hash_edge, same_edge, g_free, NULL);
}

/* `known`, if not NULL, is left with the vertex that parts each edge. */
static GbMesh *
divide_mesh (GbMesh *mesh, Chooser choose, GbVec3 measure, GHashTable *known)
{
  guint n_vertices = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  guint n_triangles = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  GbVec3 point;

  guint n_fine = 0;
  while (n_fine < n_triangles
         && choose (mesh->vertices, &mesh->triangles[n_fine], measure, &point) < 0)
    n_fine++;
  if (n_fine == n_triangles)
    return gb_mesh_ref (mesh);

  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_autoptr (GArray) triangles = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  g_autoptr (GHashTable) middles = known ? g_hash_table_ref (known) : middles_new ();
  Division division = { choose, measure, vertices, triangles, middles };
  g_array_append_vals (vertices, mesh->vertices, n_vertices);
  for (guint i = 0; i < n_triangles; i++)
    divide (&division, mesh->triangles[i]);

  g_autoptr (GbMesh) fine = gb_mesh_new (vertices->len, triangles->len);
  memcpy (fine->vertices, vertices->data, vertices->len * sizeof (GbVec3));
  memcpy (fine->triangles, triangles->data, triangles->len * sizeof (GbTriangle));
  return mesh->n_port_triangles ? gb_mesh_new_mirrored (fine) : g_steal_pointer (&fine);
}

GbMesh *
gb_mesh_new_subdivided (GbMesh *mesh, GbVec3 limit)
{
  return divide_mesh (mesh, overlong_edge, gb_vec3 (1 / limit.x, 1 / limit.y, 1 / limit.z), NULL);
}

GbMesh *
gb_mesh_new_parted (GbMesh *mesh)
{
  return divide_mesh (mesh, crossing_edge,
                      gb_vec3_scale (gb_box_size (gb_mesh_bounds (mesh)), 1e-6), NULL);
}

/* Appends the vertices of the edge after `from`, up to and with `to`. */
static void
follow_edge (GHashTable *middles, guint32 from, guint32 to, GArray *vertices)
{
  const guint32 *edge =
      g_hash_table_lookup (middles, (guint32[]){ MIN (from, to), MAX (from, to) });
  if (!edge)
    {
      g_array_append_val (vertices, to);
      return;
    }
  follow_edge (middles, from, edge[2], vertices);
  follow_edge (middles, edge[2], to, vertices);
}

static GbHull *
divide_hull (GbHull *hull, Chooser choose, GbVec3 measure)
{
  g_autoptr (GHashTable) middles = middles_new ();
  g_autoptr (GbMesh) mesh = divide_mesh (hull->mesh, choose, measure, middles);
  if (mesh == hull->mesh)
    return gb_hull_ref (hull);

  GbHull *fine = gb_hull_new (mesh, hull->draft);
  for (guint i = 0; i < hull->seams->len; i++)
    {
      GbSeam seam = *gb_hull_seam (hull, i);
      g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (guint32));
      for (guint k = 0; k < seam.n_vertices; k++)
        follow_edge (middles, seam.vertices[k > 0 ? k - 1 : 0], seam.vertices[k], vertices);
      seam.n_vertices = vertices->len;
      seam.vertices = (gpointer) vertices->data;
      gb_hull_add_seam (fine, &seam);
    }
  g_array_append_vals (fine->stations, hull->stations->data, hull->stations->len);
  return fine;
}

GbHull *
gb_hull_new_subdivided (GbHull *hull, GbVec3 limit)
{
  return divide_hull (hull, overlong_edge, gb_vec3 (1 / limit.x, 1 / limit.y, 1 / limit.z));
}

GbHull *
gb_hull_new_parted_at (GbHull *hull, double x)
{
  return divide_hull (hull, station_edge, gb_vec3 (x, 1e-6 * gb_box_size (hull->bounds).x, 0));
}
