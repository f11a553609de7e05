/* The things are sorted along a Z-order curve, and each node is divided where the leading bit of
 * their keys changes (Lauterbach and others, 2009). */

#include "geometry/box-tree.h"

#define LEAF 4  /* things */
#define BITS 10 /* of a key, for each axis */
#define CELLS (1U << BITS)

typedef struct
{
  guint32 key, index;
} Thing;

/* Puts two zeros between each bit of `cell` and the next. */
static inline guint32
spread (double cell)
{
  guint32 bits = cell > 0 ? (guint32) MIN (cell, CELLS - 1) : 0;
  bits = (bits | bits << 16) & 0x030000FF;
  bits = (bits | bits << 8) & 0x0300F00F;
  bits = (bits | bits << 4) & 0x030C30C3;
  return (bits | bits << 2) & 0x09249249;
}

static Thing *
sort_things (Thing *things, guint n)
{
  Thing *spare = g_new0 (Thing, n + 1);
  for (guint shift = 0; shift < 3 * BITS; shift += BITS)
    {
      guint32 starts[CELLS + 1] = { 0 };
      for (guint i = 0; i < n; i++)
        starts[(things[i].key >> shift) % CELLS + 1]++;
      for (guint i = 0; i < CELLS; i++)
        starts[i + 1] += starts[i];
      for (guint i = 0; i < n; i++)
        spare[starts[(things[i].key >> shift) % CELLS]++] = things[i];

      Thing *sorted = spare;
      spare = things;
      things = sorted;
    }
  g_free (spare);
  return things;
}

/* How many of the things go to the first child. */
static guint
divide (const Thing *things, guint n)
{
  guint32 differing = things[0].key ^ things[n - 1].key;
  if (!differing)
    return n / 2;

  guint32 bit = 1U << (g_bit_storage (differing) - 1);
  guint lo = 0;
  guint hi = n - 1;
  while (hi - lo > 1)
    {
      guint middle = (lo + hi) / 2;
      *(things[middle].key & bit ? &hi : &lo) = middle;
    }
  return hi;
}

static void
build (GbBoxTree *tree, const GbBox *boxes, const Thing *things, GbBoxNode *node)
{
  if (node->count <= LEAF)
    {
      node->box = gb_box_empty ();
      for (guint i = node->first; i < node->first + node->count; i++)
        {
          tree->items[i] = things[i].index;
          node->box = gb_box_union (node->box, boxes[things[i].index]);
        }
      return;
    }

  guint near = divide (things + node->first, node->count);
  GbBoxNode *children = &tree->nodes[tree->n_nodes];
  node->child = tree->n_nodes;
  tree->n_nodes += 2;
  children[0] = (GbBoxNode){ .first = node->first, .count = near };
  children[1] = (GbBoxNode){ .first = node->first + near, .count = node->count - near };
  build (tree, boxes, things, &children[0]);
  build (tree, boxes, things, &children[1]);
  node->box = gb_box_union (children[0].box, children[1].box);
}

GbBoxTree *
gb_box_tree_new (const GbBox *boxes, guint n)
{
  GbBox bounds = gb_box_empty ();
  for (guint i = 0; i < n; i++)
    bounds = gb_box_union (bounds, boxes[i]);
  GbVec3 size = gb_box_size (bounds);
  double per_cell = CELLS / fmax (fmax (size.x, size.y), fmax (size.z, 1e-100));

  g_autofree Thing *things = g_new0 (Thing, n + 1);
  guint count = 0;
  for (guint i = 0; i < n; i++)
    if (boxes[i].min.x <= boxes[i].max.x)
      {
        GbVec3 cell = gb_vec3_scale (gb_vec3_sub (gb_box_centre (boxes[i]), bounds.min), per_cell);
        things[count++] =
            (Thing){ spread (cell.x) << 2 | spread (cell.y) << 1 | spread (cell.z), i };
      }
  things = sort_things (things, count);

  GbBoxTree *tree = g_new (GbBoxTree, 1);
  *tree = (GbBoxTree){ g_new (GbBoxNode, 2 * (gsize) count + 1), g_new (guint32, count + 1), 1 };
  tree->nodes[0] = (GbBoxNode){ .count = count };
  build (tree, boxes, things, tree->nodes);
  tree->nodes = g_renew (GbBoxNode, tree->nodes, tree->n_nodes);
  return tree;
}

GbBoxTree *
gb_box_tree_new_for_faces (const GbMesh *mesh, GbRole roles)
{
  g_autofree GbBox *boxes = g_new (GbBox, mesh->n_triangles + 1);
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      GbVec3 corners[3];
      gb_mesh_corners (mesh, &mesh->triangles[i], corners);
      boxes[i] = mesh->triangles[i].role & roles ? gb_box_around (corners, 3) : gb_box_empty ();
    }
  return gb_box_tree_new (boxes, mesh->n_triangles);
}

void
gb_box_tree_free (GbBoxTree *tree)
{
  g_free (tree->items);
  g_free (tree->nodes);
  g_free (tree);
}

G_ALWAYS_INLINE static inline gboolean
search (const GbBoxTree *tree, gboolean (*meets) (const GbBox *box, gconstpointer shape),
        gconstpointer shape, GbBoxVisit visit, gpointer data)
{
  guint32 stack[GB_BOX_TREE_DEPTH + 2];
  stack[0] = 0;
  for (guint depth = 1; depth > 0;)
    {
      const GbBoxNode *node = &tree->nodes[stack[--depth]];
      if (!meets (&node->box, shape))
        continue;

      if (node->child)
        {
          stack[depth++] = node->child;
          stack[depth++] = node->child + 1;
          continue;
        }
      for (guint i = node->first; i < node->first + node->count; i++)
        if (visit (tree->items[i], data))
          return TRUE;
    }
  return FALSE;
}

static inline gboolean
meets_box (const GbBox *box, gconstpointer other)
{
  return gb_box_overlaps (box, other);
}

gboolean
gb_box_tree_search_box (const GbBoxTree *tree, GbBox box, GbBoxVisit visit, gpointer data)
{
  return search (tree, meets_box, &box, visit, data);
}

typedef struct
{
  GbVec3 from, to;
  double margin;
} Segment;

/* Narrows `span` to the part of the segment that lies between `lo` and `hi` on one axis. */
static inline gboolean
narrow (double from, double to, double lo, double hi, double span[2])
{
  if (MAX (from, to) < lo || MIN (from, to) > hi)
    return FALSE;
  if (from == to)
    return TRUE;

  double a = (lo - from) / (to - from);
  double b = (hi - from) / (to - from);
  span[0] = MAX (span[0], MIN (a, b));
  span[1] = MIN (span[1], MAX (a, b));
  return span[0] <= span[1];
}

static inline gboolean
meets_segment (const GbBox *box, gconstpointer segment)
{
  const Segment *s = segment;
  double span[2] = { 0, 1 };
  return narrow (s->from.x, s->to.x, box->min.x - s->margin, box->max.x + s->margin, span)
         && narrow (s->from.y, s->to.y, box->min.y - s->margin, box->max.y + s->margin, span)
         && narrow (s->from.z, s->to.z, box->min.z - s->margin, box->max.z + s->margin, span);
}

gboolean
gb_box_tree_search (const GbBoxTree *tree, GbVec3 from, GbVec3 to, double margin, GbBoxVisit visit,
                    gpointer data)
{
  return search (tree, meets_segment, &(Segment){ from, to, margin }, visit, data);
}
