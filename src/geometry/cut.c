#include "geometry/cut.h"

#include "geometry/chain.h"
#include "geometry/clip.h"

/* How far a plane that only touches the mesh is moved in, as a share of the mesh's extent. */
#define NUDGE 1e-8

/* One plane's segments. Each runs from one edge of a triangle to another, and an edge is named by
 * its vertex below the plane and its vertex on or above it. */
typedef struct
{
  const GbMesh *mesh;
  const double *distances;
  double offset;
  gboolean clip;
  GArray *links;
  GPtrArray *lines;
} Slice;

static guint64
edge_key (guint32 below, guint32 above)
{
  return (guint64) below << 32 | above;
}

static GbVec3
crossing (const Slice *slice, guint64 edge)
{
  guint32 below = (guint32) (edge >> 32);
  guint32 above = (guint32) edge;
  const double *d = slice->distances;
  return gb_clip_edge (slice->mesh->vertices[below], slice->mesh->vertices[above],
                       d[below] - slice->offset, d[above] - slice->offset);
}

/* So that clipping a loop does not also break it where it happened to begin. */
static void
start_to_starboard (GbPolyline *line)
{
  guint n = line->n_points - 1;
  guint first = 0;
  while (first < n && line->points[first].y >= 0)
    first++;
  if (first == n || gb_vec3_distance (line->points[0], line->points[n]) > 0)
    return;

  g_autofree GbVec3 *points = g_memdup2 (line->points, n * sizeof (GbVec3));
  for (guint i = 0; i <= n; i++)
    line->points[i] = points[(first + i) % n];
}

static void
add_line (const guint *chain, guint length, gpointer data)
{
  Slice *slice = data;
  const GbLink *links = (gconstpointer) slice->links->data;
  g_autoptr (GbPolyline) line = gb_polyline_new (NULL, length + 1);

  line->points[0] = crossing (slice, links[chain[0]].from);
  line->n_points = 1;
  for (guint i = 0; i < length; i++)
    {
      GbVec3 point = crossing (slice, links[chain[i]].to);
      GbVec3 last = line->points[line->n_points - 1];
      if (point.x != last.x || point.y != last.y || point.z != last.z)
        line->points[line->n_points++] = point;
    }

  if (slice->clip)
    {
      start_to_starboard (line);
      gb_polyline_clip (line, (GbPlane){ { 0, 1, 0 }, 0 }, slice->lines);
    }
  else if (line->n_points > 1)
    g_ptr_array_add (slice->lines, g_steal_pointer (&line));
}

static void
add_segments (const GbTriangle *triangle, const guint *levels, Slice *slices)
{
  const guint32 *v = triangle->v;
  guint lowest = MIN (levels[v[0]], MIN (levels[v[1]], levels[v[2]]));
  guint highest = MAX (levels[v[0]], MAX (levels[v[1]], levels[v[2]]));

  for (guint plane = lowest; plane < highest; plane++)
    {
      GbLink link = { 0 };
      for (guint k = 0; k < 3; k++)
        {
          guint32 a = v[k];
          guint32 b = v[(k + 1) % 3];
          if (levels[a] > plane && levels[b] <= plane)
            link.from = edge_key (b, a);
          else if (levels[a] <= plane && levels[b] > plane)
            link.to = edge_key (a, b);
        }
      g_array_append_val (slices[plane].links, link);
    }
}

/* For each vertex, the count of planes that it lies on or above. Neighbours in the array are
 * mostly neighbours in space, so each search starts from the last. */
static guint *
find_levels (const double *distances, guint n_vertices, const Slice *slices, guint n)
{
  guint *levels = g_new (guint, n_vertices);
  for (guint i = 0, level = 0; i < n_vertices; i++)
    {
      while (level < n && distances[i] >= slices[level].offset)
        level++;
      while (level > 0 && distances[i] < slices[level - 1].offset)
        level--;
      levels[i] = level;
    }
  return levels;
}

GPtrArray *
gb_cut_many (const GbMesh *mesh, GbCutter cutter, const double *offsets, guint n)
{
  gboolean half = cutter.port_only && mesh->n_port_triangles;
  guint n_vertices = half ? mesh->n_port_vertices : mesh->n_vertices;
  guint n_triangles = half ? mesh->n_port_triangles : mesh->n_triangles;

  g_autofree double *distances = g_new (double, n_vertices);
  double least = HUGE_VAL;
  double greatest = -HUGE_VAL;
  for (guint i = 0; i < n_vertices; i++)
    {
      distances[i] = gb_vec3_dot (cutter.normal, mesh->vertices[i]);
      least = MIN (least, distances[i]);
      greatest = MAX (greatest, distances[i]);
    }
  if (cutter.port_only && cutter.normal.y == 1)
    least = MAX (least, 0);

  GPtrArray *cuts = g_ptr_array_new_full (n, (GDestroyNotify) g_ptr_array_unref);
  g_autofree Slice *slices = g_new (Slice, n);
  double nudge = NUDGE * (greatest - least);
  for (guint i = 0; i < n; i++)
    {
      gboolean reaches = offsets[i] > least - nudge && offsets[i] < greatest + nudge;
      slices[i] = (Slice){
        .mesh = mesh,
        .distances = distances,
        .offset = reaches ? CLAMP (offsets[i], least + nudge, greatest - nudge) : offsets[i],
        .clip = cutter.port_only && !half,
        .links = g_array_sized_new (FALSE, FALSE, sizeof (GbLink), 256),
        .lines = gb_polylines_new (),
      };
      g_ptr_array_add (cuts, slices[i].lines);
    }

  g_autofree guint *levels = find_levels (distances, n_vertices, slices, n);
  for (guint i = 0; i < n_triangles; i++)
    if (mesh->triangles[i].role & cutter.roles)
      add_segments (&mesh->triangles[i], levels, slices);

  for (guint i = 0; i < n; i++)
    {
      GArray *links = slices[i].links;
      gb_links_chain ((gconstpointer) links->data, links->len, add_line, &slices[i]);
      g_array_unref (links);
    }
  return cuts;
}

GPtrArray *
gb_cut (const GbMesh *mesh, GbCutter cutter, double offset)
{
  g_autoptr (GPtrArray) cuts = gb_cut_many (mesh, cutter, &offset, 1);
  return g_ptr_array_ref (cuts->pdata[0]);
}
