#include "geometry/polygon.h"

/* A point is on a line if it is within this share of its distance from the origin. */
#define ROUNDING 1e-14

typedef struct
{
  double x, y;
  guint32 vertex;
  guint before, after;
  guint ring; /* the one that it is now part of */
} Corner;

typedef struct
{
  guint n; /* zero once it is joined to another */
  guint first, rightmost;
  gboolean hole;
} Ring;

typedef struct
{
  const GbVec3 *vertices;
  const GbLink *edges;
  GbTriangle like;
  GArray *triangles;
  GbVec3 origin, right, up;
  double rounding;
  Corner *corners;
  Ring *rings;
  guint n_corners, n_rings;
} Region;

/* Twice the area of a, b, c: positive if they turn left. */
static inline double
turn (const Corner *a, const Corner *b, const Corner *c)
{
  return (b->x - a->x) * (c->y - a->y) - (b->y - a->y) * (c->x - a->x);
}

static inline double
span (const Corner *a, const Corner *b)
{
  return fabs (a->x - b->x) + fabs (a->y - b->y);
}

static void
choose_axes (Region *region, GbVec3 origin, GbVec3 normal)
{
  GbVec3 aside = fabs (normal.x) < fabs (normal.y) ? gb_vec3 (1, 0, 0) : gb_vec3 (0, 1, 0);
  region->origin = origin;
  region->right = gb_vec3_unit (gb_vec3_cross (aside, normal));
  region->up = gb_vec3_unit (gb_vec3_cross (normal, region->right));
}

static void
add_corner (Region *region, guint32 vertex)
{
  GbVec3 at = region->vertices[vertex];
  GbVec3 out = gb_vec3_sub (at, region->origin);
  guint i = region->n_corners++;
  region->corners[i] = (Corner){ gb_vec3_dot (out, region->right),
                                 gb_vec3_dot (out, region->up),
                                 vertex,
                                 i - 1,
                                 i + 1,
                                 region->n_rings };
  region->rounding = MAX (region->rounding, ROUNDING * (fabs (at.x) + fabs (at.y) + fabs (at.z)));
}

/* Makes a ring of the last `n` corners. */
static void
close_ring (Region *region, guint n)
{
  Corner *corners = region->corners;
  Ring ring = { n, region->n_corners - n, region->n_corners - n };
  corners[ring.first].before = ring.first + n - 1;
  corners[ring.first + n - 1].after = ring.first;

  double area = 0;
  for (guint i = ring.first; i < ring.first + n; i++)
    {
      area += turn (&corners[ring.first], &corners[i], &corners[corners[i].after]);
      if (corners[i].x > corners[ring.rightmost].x)
        ring.rightmost = i;
    }
  ring.hole = area < 0;
  region->rings[region->n_rings++] = ring;
}

static void
add_face (const Region *region, guint32 a, guint32 b, guint32 c)
{
  GbTriangle face = gb_triangle_like (region->like, a, b, c);
  if (a != b && b != c && c != a)
    g_array_append_val (region->triangles, face);
}

static gboolean
coincide (const Region *region, guint32 a, guint32 b)
{
  GbVec3 gap = gb_vec3_sub (region->vertices[a], region->vertices[b]);
  return gb_vec3_dot (gap, gap) <= region->rounding * region->rounding;
}

/* An edge too short to have a direction would mislead every test, so its corner is cut at once. */
static void
add_ring (const guint *chain, guint length, gpointer data)
{
  Region *region = data;
  guint first = region->n_corners;
  add_corner (region, (guint32) region->edges[chain[0]].from);
  for (guint i = 1; i < length; i++)
    {
      guint32 before = region->corners[region->n_corners - 1].vertex;
      guint32 vertex = (guint32) region->edges[chain[i]].from;
      guint32 after = (guint32) region->edges[chain[i]].to;
      if (coincide (region, before, vertex) || coincide (region, vertex, after))
        add_face (region, before, vertex, after);
      else
        add_corner (region, vertex);
    }

  if (region->n_corners - first > 2)
    close_ring (region, region->n_corners - first);
  else
    region->n_corners = first;
}

/* Whether a line from `corner` towards `other` starts into the region. */
static gboolean
opens_towards (const Region *region, const Corner *corner, const Corner *other)
{
  const Corner *before = &region->corners[corner->before];
  const Corner *after = &region->corners[corner->after];
  gboolean first = turn (before, corner, other) > region->rounding * span (before, corner);
  gboolean second = turn (corner, after, other) > region->rounding * span (corner, after);
  double flat = region->rounding * (span (before, corner) + span (corner, after));
  return turn (before, corner, after) > -flat ? first && second : first || second;
}

static gboolean
sees (const Region *region, const Corner *a, const Corner *b)
{
  if (!opens_towards (region, a, b) || !opens_towards (region, b, a))
    return FALSE;

  double flat = region->rounding * span (a, b);
  for (const Corner *p = region->corners; p < region->corners + region->n_corners; p++)
    {
      const Corner *q = &region->corners[p->after];
      if (p->vertex == a->vertex || p->vertex == b->vertex)
        continue;
      double side = turn (a, b, p);
      if (fabs (side) <= flat && (p->x - a->x) * (p->x - b->x) + (p->y - a->y) * (p->y - b->y) < 0)
        return FALSE;
      if (q->vertex != a->vertex && q->vertex != b->vertex && side * turn (a, b, q) < 0
          && turn (p, q, a) * turn (p, q, b) < 0)
        return FALSE;
    }
  return TRUE;
}

/* The nearest corner of an outer ring that `from` sees, or else `from`. */
static guint
find_landing (const Region *region, guint from)
{
  const Corner *corners = region->corners;
  guint to = from;
  for (guint i = 0; i < region->n_corners; i++)
    if (!region->rings[corners[i].ring].hole
        && (to == from || span (&corners[from], &corners[i]) < span (&corners[from], &corners[to]))
        && sees (region, &corners[from], &corners[i]))
      to = i;
  return to;
}

/* Joins a hole to an outer ring by an edge that is run both ways. */
static void
bridge (Region *region, Ring *hole)
{
  Corner *corners = region->corners;
  guint from = hole->rightmost;
  guint to = find_landing (region, from);
  for (guint i = hole->first; to == from && i < hole->first + hole->n; i++)
    to = find_landing (region, from = i);
  hole->hole = FALSE;
  if (to == from)
    return;

  for (guint i = hole->first; i < hole->first + hole->n; i++)
    corners[i].ring = corners[to].ring;
  region->rings[corners[to].ring].n += hole->n + 2;
  hole->n = 0;

  guint from_again = region->n_corners++;
  guint to_again = region->n_corners++;
  corners[from_again] = corners[from];
  corners[to_again] = corners[to];
  corners[corners[from].before].after = corners[to_again].before = from_again;
  corners[corners[to].after].before = corners[from_again].after = to_again;
  corners[to].after = from;
  corners[from].before = to;
}

/* The rightmost of the holes always sees an outer ring. */
static void
bridge_holes (Region *region)
{
  for (;;)
    {
      Ring *next = NULL;
      for (Ring *ring = region->rings; ring < region->rings + region->n_rings; ring++)
        if (ring->hole
            && (!next || region->corners[ring->rightmost].x > region->corners[next->rightmost].x))
          next = ring;
      if (!next)
        return;
      bridge (region, next);
    }
}

/* An ear is a corner that is convex by `margin`, whose triangle comes no nearer than that to any
 * other corner. */
static gboolean
is_ear (const Corner *corners, guint index, double margin)
{
  const Corner *b = &corners[index];
  const Corner *a = &corners[b->before];
  const Corner *c = &corners[b->after];
  const double flat[3] = { margin * span (a, b), margin * span (b, c), margin * span (c, a) };
  if (turn (a, b, c) <= (flat[0] + flat[1]) / 2)
    return FALSE;

  for (guint i = c->after; i != b->before; i = corners[i].after)
    {
      const Corner *other = &corners[i];
      if (turn (c, a, other) >= -flat[2] && turn (a, b, other) >= -flat[0]
          && turn (b, c, other) >= -flat[1] && other->vertex != a->vertex
          && other->vertex != b->vertex && other->vertex != c->vertex)
        return FALSE;
    }
  return TRUE;
}

/* Each `lap` round a ring that finds nothing to cut makes the next less particular. A corner that
 * is flat changes no area, but leaves a face that has none. In the end the ring is crossed, and any
 * corner is cut, which still closes it. */
static gboolean
may_cut (const Region *region, guint index, guint lap)
{
  const Corner *b = &region->corners[index];
  const Corner *a = &region->corners[b->before];
  const Corner *c = &region->corners[b->after];
  switch (lap)
    {
    case 0:
      return is_ear (region->corners, index, region->rounding);
    case 1:
      return span (a, b) <= region->rounding;
    case 2:
      return fabs (turn (a, b, c)) <= region->rounding * (span (a, b) + span (b, c));
    case 3:
      return is_ear (region->corners, index, 0);
    case 4:
      return is_ear (region->corners, index, -region->rounding);
    default:
      return TRUE;
    }
}

static void
cut_ears (const Region *region, const Ring *ring)
{
  Corner *corners = region->corners;
  for (guint index = ring->first, n = ring->n, tried = 0; n > 2;)
    {
      Corner tip = corners[index];
      if (!may_cut (region, index, tried / n))
        {
          index = tip.after;
          tried++;
          continue;
        }

      add_face (region, corners[tip.before].vertex, tip.vertex, corners[tip.after].vertex);
      corners[tip.before].after = tip.after;
      corners[tip.after].before = tip.before;
      index = corners[tip.after].after; /* skipping one avoids a fan of slivers */
      tried = 0;
      n--;
    }
}

void
gb_polygon_triangulate (const GbVec3 *vertices, const guint32 *loop, guint n, GbTriangle like,
                        GArray *triangles)
{
  if (n < 3)
    return;

  GbVec3 origin = vertices[loop[0]];
  GbVec3 normal = { 0 };
  for (guint i = 2; i < n; i++)
    normal = gb_vec3_add (normal, gb_vec3_cross (gb_vec3_sub (vertices[loop[i - 1]], origin),
                                                 gb_vec3_sub (vertices[loop[i]], origin)));

  g_autofree Corner *corners = g_new (Corner, n);
  Ring ring;
  Region region = { vertices, NULL, like, triangles, .corners = corners, .rings = &ring };
  choose_axes (&region, origin, normal);
  for (guint i = 0; i < n; i++)
    add_corner (&region, loop[i]);
  close_ring (&region, n);
  cut_ears (&region, &ring);
}

void
gb_polygon_fill (const GbVec3 *vertices, const GbLink *edges, guint n, GbVec3 normal,
                 GbTriangle like, GArray *triangles)
{
  if (n < 3)
    return;

  g_autofree Corner *corners = g_new (Corner, 3 * (gsize) n);
  g_autofree Ring *rings = g_new (Ring, n);
  Region region = { vertices, edges, like, triangles, .corners = corners, .rings = rings };
  choose_axes (&region, vertices[edges[0].from], normal);
  gb_links_chain (edges, n, add_ring, &region);
  if (region.n_rings > 1)
    bridge_holes (&region);
  for (guint i = 0; i < region.n_rings; i++)
    cut_ears (&region, &rings[i]);
}
