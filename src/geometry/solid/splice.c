/* Each edge that passes through a face of the other surface gives a vertex of the seam, and each
 * pair of faces that cross gives an edge of it. How often a piece of one surface is in the result
 * follows from how many times the other winds round it. Since all of that is counting, and the
 * tests are exact, the result is closed however its points are rounded (Smith and Dodgson 2007). */

#include "geometry/solid/splice.h"

#include "geometry/box-tree.h"
#include "geometry/polygon.h"
#include "geometry/solid/pierce.h"

#include <stdlib.h>

/* A piece that the other surface winds round w times is kept `outside + w * change` times, and is
 * turned over if that is negative. */
typedef struct
{
  int outside, change;
} Rule;

static const Rule rules[][2] = {
  [GB_COMBINE_ADD] = { { 1, -1 }, { 1, -1 } },
  [GB_COMBINE_CUT] = { { 1, -1 }, { 0, -1 } },
  [GB_COMBINE_INTERSECT] = { { 0, 1 }, { 0, 1 } },
};

/* Each is found twice, once from either face at its edge. */
typedef struct
{
  guint64 edge; /* its lower vertex, then its higher */
  double share; /* of the way from the one to the other */
  guint32 face; /* that it passes through */
  int winding;  /* gained in going that way */
  guint32 end;  /* of a stitch: twice its index, and one more for its second end */
  guint32 vertex;
} Crossing;

/* An edge of the seam. It runs with what is outside of the first surface's face on its left. */
typedef struct
{
  guint32 ends[2];
  guint32 next[2]; /* on the face of each surface; counted from one, so that zero is none */
} Stitch;

/* The other surface winds `excess` more times round a vertex than round its `parent`. */
typedef struct
{
  guint32 parent;
  int excess;
} Winding;

/* The faces of the second surface are counted on from those of the first. */
typedef struct
{
  GArray *vertices;
  const GbTriangle *faces[2];
  guint n_faces[2];
  GbCombine how;
  GbBox bounds;         /* of the second */
  GbBox *boxes;         /* of its faces */
  GArray *near;         /* the faces that reach into those bounds, and all of the second's */
  GArray *overhead;     /* those of the first that reach into the bounds, or lie above them */
  GArray *crossings;    /* Crossing */
  GArray *stitches;     /* Stitch */
  guint32 *last_stitch; /* of each face */
  Winding *windings;    /* of each vertex that is not on the seam */
  GArray *outline;      /* GbLink, of the face in hand */
  gboolean failed;
  GbSplice *out;
} Work;

#define ABOVE (1U << 5)
#define UNKNOWN G_MININT /* the `excess` of a root until its own winding is found */

static inline const GbTriangle *
face_at (const Work *work, guint32 face)
{
  return face < work->n_faces[0] ? &work->faces[0][face] : &work->faces[1][face - work->n_faces[0]];
}

static inline GbVec3
vertex_at (const Work *work, guint32 vertex)
{
  return g_array_index (work->vertices, GbVec3, vertex);
}

static inline void
corners_of (const Work *work, const GbTriangle *face, GbVec3 corners[3])
{
  for (guint k = 0; k < 3; k++)
    corners[k] = vertex_at (work, face->v[k]);
}

static inline guint64
edge_key (guint32 a, guint32 b)
{
  return (guint64) MIN (a, b) << 32 | MAX (a, b);
}

/* A face is clear of a box if all its corners are beyond the same side. */
static void
find_near (Work *work, guint n_vertices)
{
  const GbBox box = work->bounds;
  g_autofree guint8 *beyond = g_new (guint8, n_vertices + 1);
  for (guint i = 0; i < n_vertices; i++)
    {
      GbVec3 p = vertex_at (work, i);
      beyond[i] =
          (guint8) ((p.x < box.min.x) | (p.x > box.max.x) << 1 | (p.y < box.min.y) << 2
                    | (p.y > box.max.y) << 3 | (p.z < box.min.z) << 4 | (p.z > box.max.z) * ABOVE);
    }

  g_array_set_size (work->near, work->n_faces[0] + work->n_faces[1]);
  guint32 *near = (gpointer) work->near->data;
  guint n = 0;
  for (guint32 i = 0; i < work->n_faces[0]; i++)
    {
      const guint32 *v = work->faces[0][i].v;
      guint clear = beyond[v[0]] & beyond[v[1]] & beyond[v[2]];
      if (clear & ~ABOVE)
        continue;
      g_array_append_val (work->overhead, i);
      if (!clear)
        near[n++] = i;
    }
  for (guint32 i = 0; i < work->n_faces[1]; i++)
    near[n++] = work->n_faces[0] + i;
  g_array_set_size (work->near, n);
}

typedef struct
{
  Work *work;
  guint32 faces[2];
  GbVec3 corners[2][3];
  GbBox box; /* of the first */
} Pair;

static void
add_crossing (const Pair *pair, guint surface, guint k, GbPierce way, guint32 end)
{
  Work *work = pair->work;
  const guint32 *v = face_at (work, pair->faces[surface])->v;
  guint32 from = v[k];
  guint32 to = v[(k + 1) % 3];
  Crossing crossing = { edge_key (from, to),
                        gb_pierce_share (vertex_at (work, MIN (from, to)),
                                         vertex_at (work, MAX (from, to)), pair->corners[!surface]),
                        pair->faces[!surface], (way == GB_PIERCE_ENTERS) == (from < to) ? 1 : -1,
                        2 * work->stitches->len + end };
  g_array_append_val (work->crossings, crossing);
}

static gboolean
try_pair (guint index, gpointer data)
{
  Pair *pair = data;
  Work *work = pair->work;
  GbPierce found[6];
  if (!gb_box_overlaps (&pair->box, &work->boxes[index]))
    return FALSE;
  pair->faces[1] = work->n_faces[0] + index;
  corners_of (work, &work->faces[1][index], pair->corners[1]);
  if (!gb_pierce_faces (pair->corners[0], pair->corners[1], found))
    return FALSE;

  guint counts[2] = { 0 };
  for (guint k = 0; k < 6; k++)
    if (found[k] == GB_PIERCE_TOUCHES)
      return TRUE;
    else if (found[k] != GB_PIERCE_MISSES)
      {
        guint end = (found[k] == GB_PIERCE_LEAVES) == (k < 3);
        add_crossing (pair, k / 3, k % 3, found[k], end);
        counts[end]++;
      }

  Stitch stitch = { .next = { work->last_stitch[pair->faces[0]],
                              work->last_stitch[pair->faces[1]] } };
  g_array_append_val (work->stitches, stitch);
  work->last_stitch[pair->faces[0]] = work->last_stitch[pair->faces[1]] = work->stitches->len;
  return counts[0] != 1 || counts[1] != 1;
}

static int
compare_crossings (gconstpointer a, gconstpointer b)
{
  const Crossing *p = a;
  const Crossing *q = b;
  if (p->edge != q->edge)
    return p->edge < q->edge ? -1 : 1;
  if (p->share != q->share)
    return p->share < q->share ? -1 : 1;
  return (p->face > q->face) - (p->face < q->face);
}

/* Leaves each crossing once, with its vertex, in order along its edge. */
static void
merge_crossings (Work *work)
{
  g_array_sort (work->crossings, compare_crossings);
  Crossing *all = (gpointer) work->crossings->data;
  guint n = 0;
  for (guint i = 0; i < work->crossings->len; i++)
    {
      Crossing crossing = all[i];
      if (n == 0 || compare_crossings (&all[n - 1], &crossing) != 0)
        {
          GbVec3 point = gb_vec3_lerp (vertex_at (work, (guint32) (crossing.edge >> 32)),
                                       vertex_at (work, (guint32) crossing.edge), crossing.share);
          crossing.vertex = work->vertices->len;
          g_array_append_val (work->vertices, point);
          all[n++] = crossing;
        }
      g_array_index (work->stitches, Stitch, crossing.end / 2).ends[crossing.end % 2] =
          all[n - 1].vertex;
    }
  g_array_set_size (work->crossings, n);
}

static gboolean
find_seam (Work *work)
{
  g_autoptr (GbBoxTree) tree = gb_box_tree_new (work->boxes, work->n_faces[1]);
  Pair pair = { work };
  for (guint i = 0; i < work->near->len - work->n_faces[1]; i++)
    {
      pair.faces[0] = g_array_index (work->near, guint32, i);
      corners_of (work, &work->faces[0][pair.faces[0]], pair.corners[0]);
      pair.box = gb_box_around (pair.corners[0], 3);
      if (gb_box_tree_search_box (tree, pair.box, try_pair, &pair))
        return FALSE;
    }
  merge_crossings (work);
  return TRUE;
}

/* The crossings on the edge between two vertices, from the lower to the higher. */
static const Crossing *
crossings_on (const Work *work, guint32 a, guint32 b, guint *n)
{
  const Crossing *all = (gconstpointer) work->crossings->data;
  guint64 edge = edge_key (a, b);
  guint first = 0;
  for (guint last = work->crossings->len; first < last;)
    {
      guint middle = (first + last) / 2;
      if (all[middle].edge < edge)
        first = middle + 1;
      else
        last = middle;
    }
  for (*n = 0; first + *n < work->crossings->len && all[first + *n].edge == edge;)
    ++*n;
  return all + first;
}

/* The root of a vertex, and how many more times the other surface winds round the vertex. */
static inline Winding
find_root (Winding *windings, guint32 vertex)
{
  int excess = 0;
  while (windings[vertex].parent != vertex)
    {
      Winding *own = &windings[vertex];
      const Winding *above = &windings[own->parent];
      if (above->parent != own->parent)
        *own = (Winding){ above->parent, own->excess + above->excess };
      excess += own->excess;
      vertex = own->parent;
    }
  return (Winding){ vertex, excess };
}

static inline void
relate (Work *work, guint32 from, guint32 to, int gained)
{
  Winding a = find_root (work->windings, from);
  Winding b = find_root (work->windings, to);
  int excess = a.excess + gained - b.excess;
  if (a.parent < b.parent)
    work->windings[b.parent] = (Winding){ a.parent, excess };
  else if (a.parent > b.parent)
    work->windings[a.parent] = (Winding){ b.parent, -excess };
  else
    work->failed |= excess != 0;
}

static void
relate_windings (Work *work)
{
  for (guint i = 0; i < work->near->len; i++)
    {
      guint32 face = g_array_index (work->near, guint32, i);
      const guint32 *v = face_at (work, face)->v;
      for (guint k = 0; k < 2; k++)
        {
          guint n = 0;
          int gained = 0;
          const Crossing *on =
              work->last_stitch[face] ? crossings_on (work, v[k], v[k + 1], &n) : NULL;
          for (guint j = 0; j < n; j++)
            gained += on[j].winding;
          relate (work, MIN (v[k], v[k + 1]), MAX (v[k], v[k + 1]), gained);
        }
    }
}

/* How many more times a ray straight up from the point leaves the surface than it enters. */
static int
sound (Work *work, guint surface, GbVec3 point)
{
  int winding = 0;
  guint n = surface == 0 ? work->overhead->len : work->n_faces[1];
  for (guint i = 0; i < n; i++)
    {
      GbVec3 p[3];
      guint face = surface == 0 ? g_array_index (work->overhead, guint32, i) : i;
      corners_of (work, &work->faces[surface][face], p);
      if ((p[0].x < point.x && p[1].x < point.x && p[2].x < point.x)
          || (p[0].x > point.x && p[1].x > point.x && p[2].x > point.x))
        continue;
      GbBox box = gb_box_around (p, 3);
      if (point.y < box.min.y || point.y > box.max.y || point.z > box.max.z)
        continue;
      GbPierce way = gb_pierce (point, gb_vec3 (point.x, point.y, 2 * fabs (box.max.z) + 1), p);
      work->failed |= way == GB_PIERCE_TOUCHES;
      winding += (way == GB_PIERCE_LEAVES) - (way == GB_PIERCE_ENTERS);
    }
  return winding;
}

/* Of the other surface round a vertex of `surface`. */
static inline int
winding_at (Work *work, guint surface, guint32 vertex)
{
  Winding found = find_root (work->windings, vertex);
  Winding *root = &work->windings[found.parent];
  if (root->excess == UNKNOWN)
    root->excess = sound (work, !surface, vertex_at (work, found.parent));
  return root->excess + found.excess;
}

static void
add_link (Work *work, guint32 from, guint32 to, int times)
{
  GbLink link = { times > 0 ? from : to, times > 0 ? to : from };
  for (int k = 0; k < ABS (times); k++)
    g_array_append_val (work->outline, link);
}

/* Fills what is kept of a face that the seam runs across. */
static void
split_face (Work *work, guint surface, guint32 index)
{
  const GbTriangle *face = face_at (work, index);
  Rule rule = rules[work->how][surface];
  g_array_set_size (work->outline, 0);

  for (guint k = 0; k < 3; k++)
    {
      guint32 next = face->v[(k + 1) % 3];
      guint32 from = MIN (face->v[k], next);
      int way = face->v[k] < next ? 1 : -1;
      int times = rule.outside + rule.change * winding_at (work, surface, from);
      guint n;
      const Crossing *on = crossings_on (work, face->v[k], next, &n);
      for (guint i = 0; i < n; i++)
        {
          add_link (work, from, on[i].vertex, way * times);
          from = on[i].vertex;
          times += rule.change * on[i].winding;
        }
      add_link (work, from, MAX (face->v[k], next), way * times);
    }

  for (guint32 i = work->last_stitch[index]; i;)
    {
      const Stitch *stitch = &g_array_index (work->stitches, Stitch, i - 1);
      add_link (work, stitch->ends[surface], stitch->ends[!surface], -rule.change);
      i = stitch->next[surface];
    }

  GbVec3 p[3];
  corners_of (work, face, p);
  GbVec3 normal = gb_vec3_cross (gb_vec3_sub (p[1], p[0]), gb_vec3_sub (p[2], p[0]));
  gb_polygon_fill ((gconstpointer) work->vertices->data, (gconstpointer) work->outline->data,
                   work->outline->len, gb_vec3_scale (normal, 2 * rule.outside + rule.change),
                   *face, work->out->triangles);
}

/* Counts, `times` over, the cones from the middle of the work to the `faces`. */
static void
tally (const Work *work, const GbTriangle *faces, guint n, double times)
{
  GbVec3 origin = gb_box_centre (work->bounds);
  for (guint i = 0; i < n; i++)
    {
      GbVec3 p[3];
      corners_of (work, &faces[i], p);
      GbVec3 normal = gb_vec3_cross (gb_vec3_sub (p[1], p[0]), gb_vec3_sub (p[2], p[0]));
      GbVec3 corners = gb_vec3_add (gb_vec3_add (p[0], p[1]), gb_vec3_add (p[2], origin));
      double volume = times * gb_vec3_dot (normal, gb_vec3_sub (p[0], origin)) / 6;
      work->out->volume += volume;
      work->out->moment = gb_vec3_add_scaled (work->out->moment, corners, volume / 4);
    }
}

/* Faces of the first surface that lie wholly outside the second. */
static void
pass_outside (Work *work, guint32 first, guint32 end)
{
  if (first < end && rules[work->how][0].outside)
    g_array_append_vals (work->out->triangles, work->faces[0] + first, end - first);
  else if (first < end)
    tally (work, work->faces[0] + first, end - first, -1);
}

static void
assemble (Work *work)
{
  GbSplice *out = work->out;
  guint32 passed = 0;
  for (guint i = 0; i < work->near->len; i++)
    {
      guint32 index = g_array_index (work->near, guint32, i);
      const GbTriangle *face = face_at (work, index);
      guint surface = index >= work->n_faces[0];
      int winding = winding_at (work, surface, face->v[0]);
      gboolean reached = winding != 0 || work->last_stitch[index];
      if (surface == 0 && !reached)
        continue;

      pass_outside (work, passed, MIN (index, work->n_faces[0]));
      passed = index + 1;
      out->met |= reached;
      if (surface == 0)
        {
          out->reached[face->body] = TRUE;
          tally (work, face, 1, -1);
        }

      guint before = out->triangles->len;
      int times = rules[work->how][surface].outside + rules[work->how][surface].change * winding;
      GbTriangle whole =
          times > 0 ? *face : gb_triangle_like (*face, face->v[0], face->v[2], face->v[1]);
      if (work->last_stitch[index])
        split_face (work, surface, index);
      else
        for (int k = 0; k < ABS (times); k++)
          g_array_append_val (out->triangles, whole);
      tally (work, &g_array_index (out->triangles, GbTriangle, before),
             out->triangles->len - before, 1);
    }
  pass_outside (work, passed, work->n_faces[0]);
}

gboolean
gb_splice (GArray *vertices, const GArray *triangles, const GbMesh *second, GbCombine how,
           GbSplice *out)
{
  guint base = vertices->len;
  g_autofree GbTriangle *faces = g_new (GbTriangle, second->n_triangles + 1);
  g_autofree GbBox *boxes = g_new (GbBox, second->n_triangles + 1);
  g_autofree guint32 *last_stitch = g_new0 (guint32, triangles->len + second->n_triangles + 1);
  g_autofree Winding *windings = g_new (Winding, base + second->n_vertices + 1);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (GArray) overhead = g_array_sized_new (FALSE, FALSE, sizeof (guint32), 1024);
  g_autoptr (GArray) crossings = g_array_sized_new (FALSE, FALSE, sizeof (Crossing), 256);
  g_autoptr (GArray) stitches = g_array_new (FALSE, FALSE, sizeof (Stitch));
  g_autoptr (GArray) outline = g_array_new (FALSE, FALSE, sizeof (GbLink));
  Work work = { .vertices = vertices,
                .faces = { (gconstpointer) triangles->data, faces },
                .n_faces = { triangles->len, second->n_triangles },
                .how = how,
                .bounds = gb_box_around (second->vertices, second->n_vertices),
                .boxes = boxes,
                .near = near,
                .overhead = overhead,
                .crossings = crossings,
                .stitches = stitches,
                .last_stitch = last_stitch,
                .windings = windings,
                .outline = outline,
                .out = out };

  g_array_append_vals (vertices, second->vertices, second->n_vertices);
  for (guint32 i = 0; i < vertices->len; i++)
    windings[i] = (Winding){ i, UNKNOWN };
  for (guint i = 0; i < second->n_triangles; i++)
    {
      const guint32 *v = second->triangles[i].v;
      GbVec3 corners[3];
      faces[i] = gb_triangle_like (second->triangles[i], base + v[0], base + v[1], base + v[2]);
      corners_of (&work, &faces[i], corners);
      boxes[i] = gb_box_around (corners, 3);
    }

  find_near (&work, base);
  if (!find_seam (&work))
    return FALSE;
  relate_windings (&work);
  if (!work.failed)
    assemble (&work);
  return !work.failed;
}
