/* Closes a mesh. Cracks between patches are sewn first, the narrowest before the wider, by leading
 * each open edge through the vertices that lie along it; the loops still open are then filled. */

#include "formats/import/repair.h"
#include "geometry/adjacency.h"
#include "geometry/box-tree.h"
#include "geometry/chain.h"
#include "geometry/polygon.h"

#include <string.h>

#define NARROWEST 1e-6       /* of the hull's size */
#define WIDEST 4e-3          /* wider than this is a hole */
#define LARGEST_FLAT 1500    /* corners of a hole that is worth cutting into ears */
#define MOST_CANDIDATES 2000 /* edges near one vertex; only a tangle has more */

typedef struct
{
  const GbMesh *mesh;
  GArray *open;  /* GbLink, run the way that a face closing it would */
  GArray *faces; /* those added */
  double size;
  guint holes;
} Closer;

/* A vertex that lies beside an open edge. */
typedef struct
{
  guint edge;
  double t; /* along the edge, from 0 to 1 */
  guint32 vertex;
} Stitch;

typedef struct
{
  const Closer *closer;
  GbVec3 heading; /* of the vertex's own edge */
  double gap;
  guint tried;
  Stitch best;
} Search;

static void
note_open (const GbEdgeUse *uses, guint n, gpointer data)
{
  Closer *closer = data;
  guint32 from = gb_side_from (closer->mesh, uses[0].side);
  guint32 to = gb_side_to (closer->mesh, uses[0].side);
  int excess = 0;
  for (guint i = 0; i < n; i++)
    excess += gb_side_from (closer->mesh, uses[i].side) == from ? 1 : -1;

  GbLink link = { excess > 0 ? to : from, excess > 0 ? from : to };
  for (int i = 0; i < ABS (excess); i++)
    g_array_append_val (closer->open, link);
}

static void
add_face (Closer *closer, guint64 a, guint64 b, guint64 c)
{
  GbTriangle face = { { (guint32) a, (guint32) b, (guint32) c }, 0, GB_ROLE_SHELL };
  if (a != b && b != c && c != a)
    g_array_append_val (closer->faces, face);
}

/* Two links that run opposite ways along one edge close each other. */
static void
cancel_links (GArray *open)
{
  g_array_sort (open, gb_link_compare);
  GbLink *links = (gpointer) open->data;
  guint n = 0;
  for (guint i = 0; i < open->len; i++)
    if (n > 0 && links[n - 1].from == links[i].to && links[n - 1].to == links[i].from)
      n--;
    else if (links[i].from != links[i].to)
      links[n++] = links[i];
  g_array_set_size (open, n);
}

static gboolean
try_edge (guint edge, gpointer data)
{
  Search *search = data;
  const GbVec3 *at = search->closer->mesh->vertices;
  GbLink link = g_array_index (search->closer->open, GbLink, edge);
  GbVec3 along = gb_vec3_sub (at[link.to], at[link.from]);
  if (link.from != search->best.vertex && link.to != search->best.vertex
      && gb_vec3_dot (along, search->heading) < -0.7 * gb_vec3_length (along))
    {
      GbVec3 offset = gb_vec3_sub (at[search->best.vertex], at[link.from]);
      double t = CLAMP (gb_vec3_dot (offset, along) / gb_vec3_dot (along, along), 0, 1);
      double gap = gb_vec3_length (gb_vec3_add_scaled (offset, along, -t));
      if (gap < search->gap)
        {
          search->gap = gap;
          search->best.edge = edge;
          search->best.t = t;
        }
    }
  return ++search->tried > MOST_CANDIDATES;
}

static int
compare_stitches (gconstpointer a, gconstpointer b)
{
  const Stitch *first = a;
  const Stitch *second = b;
  if (first->edge != second->edge)
    return first->edge < second->edge ? -1 : 1;
  return (first->t > second->t) - (first->t < second->t);
}

/* For both ends of each open edge, the nearest that runs the other way within `width`. */
static GArray *
find_stitches (const Closer *closer, double width)
{
  const GbVec3 *at = closer->mesh->vertices;
  const GbLink *links = (gconstpointer) closer->open->data;
  g_autofree GbBox *boxes = g_new (GbBox, closer->open->len);
  for (guint i = 0; i < closer->open->len; i++)
    {
      boxes[i] = (GbBox){ at[links[i].from], at[links[i].from] };
      gb_box_include (&boxes[i], at[links[i].to]);
    }

  g_autoptr (GbBoxTree) tree = gb_box_tree_new (boxes, closer->open->len);
  GArray *stitches = g_array_new (FALSE, FALSE, sizeof (Stitch));
  for (guint i = 0; i < 2 * closer->open->len; i++)
    {
      GbLink link = links[i / 2];
      guint32 vertex = (guint32) (i % 2 ? link.to : link.from);
      Search search = { closer, gb_vec3_unit (gb_vec3_sub (at[link.to], at[link.from])), width,
                        .best.vertex = vertex };
      gb_box_tree_search (tree, at[vertex], at[vertex], width, try_edge, &search);
      if (search.gap < width)
        g_array_append_val (stitches, search.best);
    }
  g_array_sort (stitches, compare_stitches);
  return stitches;
}

/* Each stitch adds the sliver between an edge and its way through the vertex. */
static void
sew (Closer *closer, double width)
{
  g_autoptr (GArray) stitches = find_stitches (closer, width);
  for (guint i = 0; i < stitches->len; i++)
    {
      Stitch stitch = g_array_index (stitches, Stitch, i);
      GbLink *link = &g_array_index (closer->open, GbLink, stitch.edge);
      GbLink passed = { link->from, stitch.vertex };
      add_face (closer, link->from, link->to, stitch.vertex);
      link->from = stitch.vertex;
      g_array_append_val (closer->open, passed);
    }
  cancel_links (closer->open);
}

static gboolean
is_flat (const GbVec3 *at, const guint32 *loop, guint n, double girth)
{
  GbVec3 normal = { 0 };
  for (guint i = 2; i < n; i++)
    normal = gb_vec3_add (normal, gb_vec3_cross (gb_vec3_sub (at[loop[i - 1]], at[loop[0]]),
                                                 gb_vec3_sub (at[loop[i]], at[loop[0]])));
  normal = gb_vec3_unit (normal);
  for (guint i = 1; i < n; i++)
    if (fabs (gb_vec3_dot (normal, gb_vec3_sub (at[loop[i]], at[loop[0]]))) > 1e-4 * girth)
      return FALSE;
  return TRUE;
}

/* Rungs join the points that are equally far round from the stem on either side. So an opening that
 * is both deck and transom is closed athwartships, and keeps its corner. */
static void
fill_with_rungs (Closer *closer, const guint32 *loop, guint n, GbBox box)
{
  const GbVec3 *at = closer->mesh->vertices;
  double middle = gb_box_centre (box).y;
  guint stem = 0;
  for (guint i = 1; i < n; i++)
    if (at[loop[i]].x - fabs (at[loop[i]].y - middle)
        > at[loop[stem]].x - fabs (at[loop[stem]].y - middle))
      stem = i;

  double run[2] = { 0, 0 };
  for (guint left = stem, right = stem + n; right - left > 1;)
    {
      guint32 ends[2] = { loop[left % n], loop[right % n] };
      guint32 next[2] = { loop[(left + 1) % n], loop[(right - 1) % n] };
      double steps[2] = { gb_vec3_distance (at[ends[0]], at[next[0]]),
                          gb_vec3_distance (at[ends[1]], at[next[1]]) };
      guint side = run[0] + steps[0] / 2 > run[1] + steps[1] / 2;
      add_face (closer, ends[1], ends[0], next[side]);
      run[side] += steps[side];
      left += !side;
      right -= side;
    }
}

/* Where a loop doubles back along itself, it is a crack that runs out into the hole. Rungs would
 * make a bulkhead of it, so it is filled first. Returns how many corners are left. */
static guint
fill_spurs (Closer *closer, guint32 *loop, guint n)
{
  const GbVec3 *at = closer->mesh->vertices;
  guint kept = 0;
  for (guint i = 0; i < n; i++)
    {
      for (loop[kept++] = loop[i]; kept >= 3; kept--)
        {
          guint32 *tip = &loop[kept - 2];
          GbVec3 back = gb_vec3_sub (at[tip[-1]], at[*tip]);
          GbVec3 on = gb_vec3_sub (at[tip[1]], at[*tip]);
          double longer = fmax (gb_vec3_length (back), gb_vec3_length (on));
          if (gb_vec3_dot (back, on) < 0.7 * gb_vec3_length (back) * gb_vec3_length (on)
              || gb_vec3_length (gb_vec3_cross (back, on)) > WIDEST * closer->size * longer)
            break;
          add_face (closer, tip[-1], *tip, tip[1]);
          *tip = tip[1];
        }
    }
  return kept;
}

static void
fill_loop (Closer *closer, guint32 *loop, guint n)
{
  const GbVec3 *at = closer->mesh->vertices;
  GbBox box = gb_box_empty ();
  double girth = 0;
  for (guint i = 0; i < n; i++)
    {
      gb_box_include (&box, at[loop[i]]);
      girth += gb_vec3_distance (at[loop[i]], at[loop[(i + 1) % n]]);
    }

  guint before = closer->faces->len;
  if (n <= LARGEST_FLAT && is_flat (at, loop, n, girth))
    gb_polygon_triangulate (at, loop, n, (GbTriangle){ .role = GB_ROLE_SHELL }, closer->faces);
  else
    fill_with_rungs (closer, loop, fill_spurs (closer, loop, n), box);

  double area = 0;
  for (guint i = before; i < closer->faces->len; i++)
    area += gb_vec3_length (
        gb_mesh_normal (closer->mesh, &g_array_index (closer->faces, GbTriangle, i)));
  closer->holes += area > WIDEST * closer->size * girth / 4;
}

/* A chain that passes a vertex twice is two holes that touch. */
static void
fill_chain (const guint *chain, guint length, gpointer data)
{
  Closer *closer = data;
  g_autofree guint32 *loop = g_new (guint32, length);
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);
  guint n = 0;
  for (guint i = 0; i < length; i++)
    {
      guint32 vertex = (guint32) g_array_index (closer->open, GbLink, chain[i]).from;
      guint place = GPOINTER_TO_UINT (g_hash_table_lookup (places, GUINT_TO_POINTER (vertex)));
      if (place < n && loop[place] == vertex)
        {
          fill_loop (closer, loop + place, n - place);
          n = place;
        }
      g_hash_table_insert (places, GUINT_TO_POINTER (vertex), GUINT_TO_POINTER (n));
      loop[n++] = vertex;
    }
  fill_loop (closer, loop, n);
}

void
gb_repair_close (GbMesh *mesh, GbRepairs *repairs)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (GbLink));
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  Closer closer = { mesh, open, faces, gb_vec3_length (gb_box_size (gb_mesh_bounds (mesh))) };
  gb_edges_visit (mesh, note_open, &closer);

  guint n_open = open->len;
  for (int step = 0; open->len > 0 && NARROWEST * (1 << step) < WIDEST * 1.1; step += 2)
    sew (&closer, NARROWEST * (1 << step) * closer.size);
  repairs->cracks = n_open - MIN (n_open, open->len);

  gb_links_chain ((gconstpointer) open->data, open->len, fill_chain, &closer);
  repairs->holes = closer.holes;
  if (faces->len == 0)
    return;

  mesh->triangles = g_renew (GbTriangle, mesh->triangles, mesh->n_triangles + faces->len);
  memcpy (mesh->triangles + mesh->n_triangles, faces->data, faces->len * sizeof (GbTriangle));
  mesh->n_triangles += faces->len;
}
