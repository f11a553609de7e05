#include "geometry/subdivide.h"

#include "geometry/clip.h"

#include <string.h>

/* Edges are halved while their `span` is too great, or else are parted where `height` changes sign,
 * unless an end is within `near` of that. */
typedef struct
{
  GbEdgeSpan span;
  GbHeight height;
  gconstpointer data;
  GbVec3 up;
  double near;
} Rule;

typedef struct
{
  const Rule *rule;
  GArray *vertices, *triangles;
  GHashTable *middles; /* the vertex that parts each edge, by the edge's two */
} Division;

static double
span_in_limits (GbVec3 a, GbVec3 b, gconstpointer data)
{
  const GbVec3 *limit = data;
  double y = fabs (a.y - b.y) / limit->y;
  double z = fabs (a.z - b.z) / limit->z;
  double x = fabs (a.x - b.x) / limit->x;
  return MAX (x, MAX (y, z));
}

static double
height_over_plane (GbVec3 point, gconstpointer plane)
{
  return gb_plane_height (*(const GbPlane *) plane, point);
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

/* The corner at which the edge to be parted starts, with the `point` on it; -1 if there is none. */
static int
choose_edge (const Rule *rule, const GbVec3 *vertices, const GbTriangle *triangle, GbVec3 *point)
{
  int longest = -1;
  double greatest = 1;
  for (int k = 0; k < 3; k++)
    {
      GbVec3 a = vertices[triangle->v[k]];
      GbVec3 b = vertices[triangle->v[(k + 1) % 3]];
      double span = rule->span ? rule->span (a, b, rule->data) : 0;
      if (span > greatest)
        {
          greatest = span;
          longest = k;
          *point = gb_vec3_scale (gb_vec3_add (a, b), 0.5);
        }
      if (rule->span)
        continue;

      const double h[2] = { rule->height (a, rule->data), rule->height (b, rule->data) };
      if (fmin (h[0], h[1]) < -rule->near && fmax (h[0], h[1]) > rule->near)
        {
          *point = gb_clip_edge (a, b, h[0], h[1]);
          *point = gb_vec3_add_scaled (*point, rule->up, -rule->height (*point, rule->data));
          return k;
        }
    }
  return longest;
}

static void
divide (Division *division, GbTriangle triangle)
{
  GbVec3 point;
  int from =
      choose_edge (division->rule, (gconstpointer) division->vertices->data, &triangle, &point);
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
divide_mesh (GbMesh *mesh, const Rule *rule, GHashTable *known)
{
  guint n_vertices = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  guint n_triangles = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  GbVec3 point;

  guint n_fine = 0;
  while (n_fine < n_triangles
         && choose_edge (rule, mesh->vertices, &mesh->triangles[n_fine], &point) < 0)
    n_fine++;
  if (n_fine == n_triangles)
    return gb_mesh_ref (mesh);

  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_autoptr (GArray) triangles = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  g_autoptr (GHashTable) middles = known ? g_hash_table_ref (known) : middles_new ();
  Division division = { rule, vertices, triangles, middles };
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
  return divide_mesh (mesh, &(Rule){ span_in_limits, NULL, &limit }, NULL);
}

GbMesh *
gb_mesh_new_parted (GbMesh *mesh)
{
  GbPlane centre = { { 0, 1, 0 }, 0 };
  double near = 1e-6 * gb_box_size (gb_mesh_bounds (mesh)).y;
  return divide_mesh (mesh, &(Rule){ NULL, height_over_plane, &centre, centre.normal, near }, NULL);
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
divide_hull (GbHull *hull, const Rule *rule)
{
  g_autoptr (GHashTable) middles = middles_new ();
  g_autoptr (GbMesh) mesh = divide_mesh (hull->mesh, rule, middles);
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
gb_hull_new_halved (GbHull *hull, GbEdgeSpan span, gconstpointer data)
{
  return divide_hull (hull, &(Rule){ span, NULL, data });
}

GbHull *
gb_hull_new_subdivided (GbHull *hull, GbVec3 limit)
{
  return gb_hull_new_halved (hull, span_in_limits, &limit);
}

GbHull *
gb_hull_new_parted (GbHull *hull, GbHeight height, gconstpointer data, GbVec3 up)
{
  return divide_hull (hull, &(Rule){ NULL, height, data, up, 1e-6 * gb_box_size (hull->bounds).x });
}

GbHull *
gb_hull_new_parted_at (GbHull *hull, double x)
{
  GbPlane station = { { 1, 0, 0 }, x };
  return gb_hull_new_parted (hull, height_over_plane, &station, station.normal);
}
