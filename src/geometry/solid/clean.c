/* Slivers are removed by steps that keep the mesh closed, but may pinch it. The pinches are then
 * opened, and both are repeated until neither finds anything to do. */

#include "geometry/solid/clean.h"

#include "geometry/adjacency.h"
#include "geometry/sets.h"

#include <stdlib.h>
#include <string.h>

#define THIN 6e-7 /* of the size: five or more steps of single precision */
#define MOST_ROUNDS 8
#define MOST_PASSES 60 /* over the slivers, in one round */

/* A face that is to be dropped has no role. */
typedef struct
{
  GArray *vertices, *triangles;
  double thin;
  gboolean single;
  guint changes;
} Cleaning;

static GbMesh
view (const Cleaning *self)
{
  return (GbMesh){ (gpointer) self->vertices->data, (gpointer) self->triangles->data,
                   self->vertices->len, self->triangles->len };
}

/* Adding zero turns -0 into 0, which readers that match bytes need. */
static GbVec3
rounded (const Cleaning *self, GbVec3 p)
{
  /* Without `volatile`, GCC 12's vectoriser drops the conversion there and back. */
  volatile float floats[3] = { (float) p.x, (float) p.y, (float) p.z };
  if (self->single)
    p = gb_vec3 ((double) floats[0], (double) floats[1], (double) floats[2]);
  return gb_vec3_add (p, gb_vec3 (0, 0, 0));
}

/* Gives each vertex the place of the first of its set, if there are `sets`, and drops faces. */
static void
sweep (Cleaning *self, guint32 *sets)
{
  GbMesh mesh = view (self);
  guint n = 0;
  for (guint i = 0; i < mesh.n_triangles; i++)
    {
      GbTriangle face = mesh.triangles[i];
      for (guint k = 0; sets && k < 3; k++)
        face.v[k] = gb_sets_find (sets, face.v[k]);
      if (face.role && face.v[0] != face.v[1] && face.v[1] != face.v[2] && face.v[2] != face.v[0])
        mesh.triangles[n++] = face;
    }
  g_array_set_size (self->triangles, n);
}

static guint
hash_point (gconstpointer key)
{
  guint64 bits[3];
  guint64 hash = 0;
  memcpy (bits, key, sizeof bits);
  for (guint k = 0; k < 3; k++)
    hash = (hash ^ bits[k] ^ bits[k] >> 29) * G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
  return (guint) (hash >> 32);
}

static gboolean
same_point (gconstpointer a, gconstpointer b)
{
  const GbVec3 *p = a;
  const GbVec3 *q = b;
  return p->x == q->x && p->y == q->y && p->z == q->z;
}

static void
weld (Cleaning *self)
{
  GbMesh mesh = view (self);
  g_autofree guint32 *sets = gb_sets_new (mesh.n_vertices);
  g_autofree guint8 *seen = g_new0 (guint8, mesh.n_vertices + 1);
  g_autoptr (GHashTable) places = g_hash_table_new (hash_point, same_point);
  for (guint32 side = 0; side < 3 * mesh.n_triangles; side++)
    {
      guint32 vertex = gb_side_from (&mesh, side);
      if (seen[vertex])
        continue;
      seen[vertex] = TRUE;
      const GbVec3 *known = g_hash_table_lookup (places, &mesh.vertices[vertex]);
      if (known)
        gb_sets_join (sets, vertex, (guint32) (known - mesh.vertices));
      else
        g_hash_table_add (places, &mesh.vertices[vertex]);
      self->changes += known != NULL;
    }
  sweep (self, sets);
}

static inline double
square_between (const GbVec3 *at, guint32 a, guint32 b)
{
  GbVec3 gap = gb_vec3_sub (at[a], at[b]);
  return gb_vec3_dot (gap, gap);
}

static void
collapse_short_edges (Cleaning *self)
{
  GbMesh mesh = view (self);
  g_autofree guint32 *sets = gb_sets_new (mesh.n_vertices);
  guint before = self->changes;
  for (guint32 side = 0; side < 3 * mesh.n_triangles; side++)
    {
      guint32 a = gb_sets_find (sets, gb_side_from (&mesh, side));
      guint32 b = gb_sets_find (sets, gb_side_to (&mesh, side));
      if (a < b && square_between (mesh.vertices, a, b) < self->thin * self->thin)
        {
          gb_sets_join (sets, a, b);
          self->changes++;
        }
    }
  if (self->changes > before)
    sweep (self, sets);
}

/* The square of a face's height over its longest side, which starts at corner `base`. */
static inline double
height_squared (const GbVec3 *at, const guint32 v[3], guint *base)
{
  const double squares[3] = { square_between (at, v[0], v[1]), square_between (at, v[1], v[2]),
                              square_between (at, v[2], v[0]) };
  GbVec3 normal =
      gb_vec3_cross (gb_vec3_sub (at[v[1]], at[v[0]]), gb_vec3_sub (at[v[2]], at[v[0]]));
  *base = squares[0] >= MAX (squares[1], squares[2]) ? 0 : squares[1] >= squares[2] ? 1 : 2;
  return gb_vec3_dot (normal, normal) / squares[*base];
}

/* The faces that may lie along the base of a sliver, as they were when the pass began. */
typedef struct
{
  Cleaning *cleaning;
  GbMesh faces;
  guint32 *origins; /* in the whole mesh */
  guint8 *changed;
} Absorbing;

/* Whether leading the edge through `apex` leaves its faces stouter than the sliver was, or else
 * shortens it. Either way the work comes to an end. */
static gboolean
improves (const Absorbing *self, const GbEdgeUse *uses, guint n, guint32 apex, double height)
{
  const GbVec3 *at = self->faces.vertices;
  const guint32 ends[2] = { gb_side_from (&self->faces, uses->side),
                            gb_side_to (&self->faces, uses->side) };
  gboolean stouter = TRUE;
  gboolean shorter = TRUE;
  for (guint i = 0; i < n; i++)
    for (guint k = 0; k < 2 && uses[i].apex != apex; k++)
      {
        guint base;
        stouter &= height_squared (at, (guint32[]){ ends[k], apex, uses[i].apex }, &base) > height;
        shorter &= square_between (at, apex, uses[i].apex) < square_between (at, ends[0], ends[1]);
      }
  return stouter || (shorter && height < 0.01 * pow (self->cleaning->thin, 2));
}

/* Each other face at a sliver's base is parted at the sliver's apex. */
static void
absorb_at_edge (const GbEdgeUse *uses, guint n, gpointer data)
{
  Absorbing *self = data;
  Cleaning *cleaning = self->cleaning;
  double least = cleaning->thin * cleaning->thin;
  const GbEdgeUse *sliver = NULL;
  for (guint i = 0; i < n; i++)
    {
      guint base;
      const GbTriangle *face = &self->faces.triangles[uses[i].side / 3];
      double height = height_squared (self->faces.vertices, face->v, &base);
      if (self->changed[uses[i].side / 3])
        return;
      if (height < least && base == uses[i].side % 3)
        {
          least = height;
          sliver = &uses[i];
        }
    }
  if (!sliver || !improves (self, uses, n, sliver->apex, least))
    return;

  cleaning->changes++;
  for (guint i = 0; i < n; i++)
    {
      guint32 side = uses[i].side;
      GbTriangle *face = &g_array_index (cleaning->triangles, GbTriangle, self->origins[side / 3]);
      GbTriangle other = *face;
      self->changed[side / 3] = TRUE;
      face->v[side % 3] = other.v[(side + 1) % 3] = sliver->apex;
      g_array_append_val (cleaning->triangles, other);
    }
}

static void
absorb_slivers (Cleaning *self)
{
  GbMesh mesh = view (self);
  g_autofree guint8 *marked = g_new0 (guint8, mesh.n_vertices + 1);
  for (const GbTriangle *face = mesh.triangles; face < mesh.triangles + mesh.n_triangles; face++)
    {
      guint base;
      if (height_squared (mesh.vertices, face->v, &base) < self->thin * self->thin)
        marked[face->v[base]] = marked[face->v[(base + 1) % 3]] = TRUE;
    }

  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint32 i = 0; i < mesh.n_triangles; i++)
    {
      const guint32 *v = mesh.triangles[i].v;
      if (marked[v[0]] + marked[v[1]] + marked[v[2]] < 2)
        continue;
      g_array_append_val (faces, mesh.triangles[i]);
      g_array_append_val (origins, i);
    }
  if (faces->len == 0)
    return;

  g_autofree guint8 *changed = g_new0 (guint8, faces->len);
  Absorbing absorbing = { self,
                          { mesh.vertices, (gpointer) faces->data, mesh.n_vertices, faces->len },
                          (gpointer) origins->data,
                          changed };
  gb_edges_visit (&absorbing.faces, absorb_at_edge, &absorbing);
  sweep (self, NULL);
}

/* Whether the faces at the sides of `fan` keep their planes, and which way they face, if the vertex
 * that those leave goes to `to`. Slivers have neither. */
static gboolean
may_slide (const Cleaning *self, const GbMesh *faces, const guint32 *fan, guint n, guint32 to)
{
  const GbVec3 *at = faces->vertices;
  for (guint i = 0; i < n; i++)
    {
      GbTriangle face = faces->triangles[fan[i] / 3];
      guint base;
      if (face.v[0] == to || face.v[1] == to || face.v[2] == to
          || height_squared (at, face.v, &base) < self->thin * self->thin)
        continue;
      GbVec3 normal = gb_vec3_unit (gb_mesh_normal (faces, &face));
      double off = gb_vec3_dot (normal, gb_vec3_sub (at[to], at[face.v[fan[i] % 3]]));
      face.v[fan[i] % 3] = to;
      if (fabs (off) > self->thin || gb_vec3_dot (normal, gb_mesh_normal (faces, &face)) <= 0)
        return FALSE;
    }
  return TRUE;
}

/* A band of nothing but slivers has no stout face to absorb them, so their corners are merged. */
static void
dissolve_slivers (Cleaning *self)
{
  GbMesh mesh = view (self);
  g_autofree guint32 *starts = NULL;
  g_autofree guint32 *fans = NULL;
  g_autofree guint32 *images = gb_sets_new (mesh.n_vertices);
  g_autofree guint8 *settled = g_new0 (guint8, mesh.n_vertices + 1);
  for (const GbTriangle *face = mesh.triangles; face < mesh.triangles + mesh.n_triangles; face++)
    {
      guint base;
      if (height_squared (mesh.vertices, face->v, &base) >= self->thin * self->thin)
        continue;
      if (!fans)
        gb_mesh_find_fans (&mesh, &starts, &fans);
      for (guint k = 0; k < 6; k++)
        {
          guint32 from = face->v[(base + 2 + k / 2) % 3];
          guint32 to = face->v[(base + k / 2 + k % 2) % 3];
          if (settled[from] || images[to] != to
              || !may_slide (self, &mesh, fans + starts[from], starts[from + 1] - starts[from], to))
            continue;
          images[from] = to;
          settled[from] = TRUE;
          for (guint32 i = starts[from]; i < starts[from + 1]; i++)
            settled[gb_side_to (&mesh, fans[i])] = TRUE;
          self->changes++;
          break;
        }
    }
  if (fans)
    sweep (self, images);
}

typedef struct
{
  Cleaning *cleaning;
  GbMesh mesh;
  guint32 *twins;
  GArray *pinched; /* one side of each pair, on edges that have several pairs */
} Pairing;

/* Two faces that lie back to back enclose nothing. */
static void
cancel_at_edge (const GbEdgeUse *uses, guint n, gpointer data)
{
  Pairing *self = data;
  for (guint i = 0; i < n; i++)
    for (guint k = i + 1; k < n && uses[k].apex == uses[i].apex; k++)
      {
        GbTriangle *a = &self->mesh.triangles[uses[i].side / 3];
        GbTriangle *b = &self->mesh.triangles[uses[k].side / 3];
        if (a->role && b->role && a->v[uses[i].side % 3] != b->v[uses[k].side % 3])
          {
            a->role = b->role = 0;
            self->cleaning->changes++;
          }
      }
}

typedef struct
{
  double angle;
  guint32 side;
  gboolean rising;
} Leaf;

static int
compare_leaves (const void *a, const void *b)
{
  const Leaf *p = a;
  const Leaf *q = b;
  return p->angle != q->angle ? (p->angle > q->angle) - (p->angle < q->angle)
                              : (p->side > q->side) - (p->side < q->side);
}

/* Where several faces meet, each is paired with the next across the open air, like brackets. So the
 * solid is joined there, and not parted. */
static void
pair_at_edge (const GbEdgeUse *uses, guint n, gpointer data)
{
  Pairing *self = data;
  for (guint i = 0; i < n; i++)
    self->twins[uses[i].side] = n == 2 ? uses[1 - i].side : GB_NO_SIDE;
  if (n <= 2)
    return;

  const GbMesh *mesh = &self->mesh;
  GbVec3 near =
      mesh->vertices[MIN (gb_side_from (mesh, uses->side), gb_side_to (mesh, uses->side))];
  GbVec3 along = gb_vec3_unit (gb_vec3_sub (mesh->vertices[uses->far], near));
  GbVec3 up = gb_vec3_cross (along, gb_vec3_sub (mesh->vertices[uses->apex], near));
  g_autofree Leaf *leaves = g_new (Leaf, n);
  for (guint i = 0; i < n; i++)
    {
      GbVec3 out = gb_vec3_sub (mesh->vertices[uses[i].apex], near);
      leaves[i] =
          (Leaf){ atan2 (gb_vec3_dot (out, up), gb_vec3_dot (out, gb_vec3_cross (up, along))),
                  uses[i].side, gb_side_to (mesh, uses[i].side) == uses->far };
    }
  qsort (leaves, n, sizeof *leaves, compare_leaves);

  for (guint gap = 1; gap < n; gap++)
    for (guint i = 0; i < n; i++)
      {
        const Leaf *next = &leaves[(i + gap) % n];
        if (!leaves[i].rising || next->rising || self->twins[leaves[i].side] != GB_NO_SIDE
            || self->twins[next->side] != GB_NO_SIDE)
          continue;
        self->twins[leaves[i].side] = next->side;
        self->twins[next->side] = leaves[i].side;
        g_array_append_val (self->pinched, leaves[i].side);
      }
}

/* A new vertex, a little way from `place` in the direction `towards`. */
static guint32
add_eased (Cleaning *self, GbVec3 place, GbVec3 towards)
{
  GbVec3 odd = gb_vec3 (sin (self->changes), sin (2.0 * self->changes), cos (3.0 * self->changes));
  GbVec3 step = gb_vec3_unit (gb_vec3_add_scaled (gb_vec3_unit (towards), odd, 0.2));
  GbVec3 point = rounded (self, gb_vec3_add_scaled (place, step, 2 * self->thin));
  self->changes++;
  return g_array_append_val (self->vertices, point)->len - 1;
}

/* Gives each pair of faces at a pinched edge a vertex of its own in the middle of it. */
static void
open_edges (Pairing *pairing)
{
  Cleaning *self = pairing->cleaning;
  g_autofree guint8 *changed = g_new0 (guint8, self->triangles->len + 1);
  for (guint i = 0; i < pairing->pinched->len; i++)
    {
      guint32 sides[2] = { g_array_index (pairing->pinched, guint32, i) };
      sides[1] = pairing->twins[sides[0]];
      if (changed[sides[0] / 3] || changed[sides[1] / 3])
        continue;

      GbMesh mesh = view (self);
      GbVec3 middle = gb_vec3_lerp (mesh.vertices[gb_side_from (&mesh, sides[0])],
                                    mesh.vertices[gb_side_to (&mesh, sides[0])], 0.5);
      GbVec3 outward = { 0 };
      for (guint k = 0; k < 2; k++)
        outward = gb_vec3_add (
            outward, gb_vec3_unit (gb_mesh_normal (&mesh, &mesh.triangles[sides[k] / 3])));
      guint32 vertex = add_eased (self, middle, outward);
      for (guint k = 0; k < 2; k++)
        {
          GbTriangle *face = &g_array_index (self->triangles, GbTriangle, sides[k] / 3);
          GbTriangle other = *face;
          changed[sides[k] / 3] = TRUE;
          face->v[sides[k] % 3] = other.v[(sides[k] + 1) % 3] = vertex;
          g_array_append_val (self->triangles, other);
        }
    }
}

/* Where several fans of faces share a vertex, each but the first gets one of its own. */
static void
open_vertices (Pairing *pairing)
{
  Cleaning *self = pairing->cleaning;
  guint32 n_sides = 3 * self->triangles->len;
  g_autofree guint8 *walked = g_new0 (guint8, n_sides + 1);
  g_autofree guint8 *taken = g_new0 (guint8, self->vertices->len + 1);
  g_autoptr (GArray) fan = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint32 first = 0; first < n_sides; first++)
    {
      if (walked[first])
        continue;
      GbMesh mesh = view (self);
      guint32 vertex = gb_side_from (&mesh, first);
      GbVec3 place = mesh.vertices[vertex];
      GbVec3 towards = { 0 };
      g_array_set_size (fan, 0);
      for (guint32 side = first; side != GB_NO_SIDE && !walked[side];
           side = pairing->twins[gb_side_turn (side, 2)])
        {
          walked[side] = TRUE;
          if (!taken[vertex])
            continue;
          g_array_append_val (fan, side);
          towards = gb_vec3_add (
              towards, gb_vec3_unit (gb_vec3_sub (mesh.vertices[gb_side_to (&mesh, side)], place)));
        }

      taken[vertex] = TRUE;
      if (fan->len > 0)
        vertex = add_eased (self, place, towards);
      for (const guint32 *side = (gconstpointer) fan->data; fan->len > 0; fan->len--, side++)
        mesh.triangles[*side / 3].v[*side % 3] = vertex;
    }
}

static void
open_pinches (Cleaning *self)
{
  g_autoptr (GArray) pinched = g_array_new (FALSE, FALSE, sizeof (guint32));
  Pairing pairing = { self, view (self), NULL, pinched };
  gb_edges_visit (&pairing.mesh, cancel_at_edge, &pairing);
  sweep (self, NULL);

  /* Parting vertices opens most edges too. It is seen in the next pass which ones it did not. */
  for (guint pass = 0; pass == 0 || (pinched->len > 0 && pass < MOST_PASSES); pass++)
    {
      g_autofree guint32 *twins = g_new (guint32, 3 * (gsize) self->triangles->len + 1);
      pairing = (Pairing){ self, view (self), twins, g_array_set_size (pinched, 0) };
      gb_edges_visit (&pairing.mesh, pair_at_edge, &pairing);
      if (pass == 0)
        open_vertices (&pairing);
      else
        open_edges (&pairing);
    }
}

GbMesh *
gb_mesh_new_cleaned (const GbMesh *mesh, double unit, gboolean single)
{
  g_autoptr (GArray) vertices = g_array_sized_new (FALSE, FALSE, sizeof (GbVec3), mesh->n_vertices);
  g_autoptr (GArray) triangles = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  GbBox bounds = gb_mesh_bounds (mesh);
  double size = fmax (gb_vec3_length (gb_box_size (bounds)),
                      fmax (gb_vec3_length (bounds.min), gb_vec3_length (bounds.max)));
  Cleaning self = { vertices, g_array_append_vals (triangles, mesh->triangles, mesh->n_triangles),
                    THIN * size / unit, single };
  for (guint i = 0; i < mesh->n_vertices; i++)
    {
      GbVec3 p = mesh->vertices[i];
      p = rounded (&self, gb_vec3 (p.x / unit, p.y / unit, p.z / unit));
      g_array_append_val (vertices, p);
    }

  for (guint round = 0; round < MOST_ROUNDS; round++)
    {
      guint before = self.changes;
      weld (&self);
      for (guint pass = 0, last = G_MAXUINT; pass < MOST_PASSES && last != self.changes; pass++)
        {
          last = self.changes;
          collapse_short_edges (&self);
          absorb_slivers (&self);
          dissolve_slivers (&self);
        }
      if (round > 0 && self.changes == before)
        break;

      before = vertices->len;
      open_pinches (&self);
      if (vertices->len == before)
        break;
    }

  GbMesh clean = view (&self);
  return gb_mesh_new_from (clean.vertices, clean.n_vertices, clean.triangles, clean.n_triangles);
}
