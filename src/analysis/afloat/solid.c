/* Volumes are sums of tetrahedra from one fixed apex, so a subtree that lies wholly below a plane
 * adds sums that are known already. The lid is integrated round its edge, and then adds one cone.
 */

#include "analysis/afloat/solid.h"

#include "base/number.h"

#define LEAF 8 /* faces */
#define FILL_STEPS 200

typedef struct
{
  double volume; /* × 6 */
  GbVec3 moment; /* × 24, about the apex */
} Moments;

typedef struct
{
  GbVec3 middle, half; /* of its box */
  Moments moments;
  guint first, count; /* its faces */
  guint next;         /* the node that follows its subtree */
} Node;

typedef struct
{
  GbSolid *solid;
  double share;
} Loss;

struct GbSolid
{
  GbSolid *whole; /* whose mesh and nodes it shares, or NULL */
  GbMesh *mesh;
  gboolean half; /* the nodes hold the port side alone */
  Node *nodes;   /* each before its children */
  guint n_nodes;
  GbBox bounds;
  GbVec3 apex;
  double volume;
  GArray *losses;
};

/* The axes are those in which the faces are seen: for a starboard side, their mirror images. */
typedef struct
{
  GbVec3 normal, along, across;
  double level; /* of the plane, over the apex */
  Moments moments;
  double area;   /* × 2 */
  double p, q;   /* × 6: first moments in the coordinates along and across */
  double pp, qq; /* × 12 */
  double pq;     /* × 24 */
} Sums;

static inline void
add_tetrahedron (Moments *moments, double volume, GbVec3 a, GbVec3 b, GbVec3 c)
{
  moments->volume += volume;
  moments->moment =
      gb_vec3_add_scaled (moments->moment, gb_vec3_add (a, gb_vec3_add (b, c)), volume);
}

static inline void
add_moments (Moments *sum, Moments more)
{
  sum->volume += more.volume;
  sum->moment = gb_vec3_add (sum->moment, more.moment);
}

static inline GbVec3
corner (const GbSolid *solid, const GbTriangle *face, guint k)
{
  return gb_vec3_sub (solid->mesh->vertices[face->v[k]], solid->apex);
}

static GbBox
grow (GbSolid *solid, guint first, guint count)
{
  Node *node = &solid->nodes[solid->n_nodes++];
  GbBox box = gb_box_empty ();
  *node = (Node){ .first = first, .count = count };

  if (count > LEAF)
    {
      guint left = (count / 2 + LEAF - 1) / LEAF * LEAF;
      box = grow (solid, first, left);
      GbBox right = grow (solid, first + left, count - left);
      gb_box_include (&box, right.min);
      gb_box_include (&box, right.max);
      node->moments = node[1].moments;
      add_moments (&node->moments, solid->nodes[node[1].next].moments);
    }
  for (guint i = first; count <= LEAF && i < first + count; i++)
    {
      const GbTriangle *face = &solid->mesh->triangles[i];
      GbVec3 a = corner (solid, face, 0);
      GbVec3 b = corner (solid, face, 1);
      GbVec3 c = corner (solid, face, 2);
      add_tetrahedron (&node->moments, gb_vec3_dot (a, gb_vec3_cross (b, c)), a, b, c);
      gb_box_include (&box, a);
      gb_box_include (&box, b);
      gb_box_include (&box, c);
    }

  node->middle = gb_box_centre (box);
  node->half = gb_vec3_scale (gb_box_size (box), 0.5);
  node->next = solid->n_nodes;
  return box;
}

GbSolid *
gb_solid_new (GbMesh *mesh)
{
  GbSolid *solid = g_atomic_rc_box_new0 (GbSolid);
  guint n = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  solid->mesh = gb_mesh_ref (mesh);
  solid->half = mesh->n_port_triangles > 0;
  solid->bounds = gb_mesh_bounds (mesh);
  solid->apex = gb_box_centre (solid->bounds);
  solid->apex.y = solid->half ? 0 : solid->apex.y;
  solid->nodes = g_new (Node, 2 * (n / LEAF + 1));
  grow (solid, 0, n);
  solid->volume = solid->nodes[0].moments.volume / (solid->half ? 3 : 6);
  return solid;
}

GbSolid *
gb_solid_ref (GbSolid *solid)
{
  return g_atomic_rc_box_acquire (solid);
}

static void
solid_clear (gpointer data)
{
  GbSolid *solid = data;
  if (solid->whole)
    {
      g_array_unref (solid->losses);
      gb_solid_unref (solid->whole);
      return;
    }
  gb_mesh_unref (solid->mesh);
  g_free (solid->nodes);
}

void
gb_solid_unref (GbSolid *solid)
{
  g_atomic_rc_box_release_full (solid, solid_clear);
}

static void
loss_clear (gpointer data)
{
  gb_solid_unref (((Loss *) data)->solid);
}

GbSolid *
gb_solid_new_like (GbSolid *whole)
{
  GbSolid *solid = g_atomic_rc_box_dup (sizeof *whole, whole);
  solid->whole = gb_solid_ref (whole);
  solid->losses = g_array_new (FALSE, FALSE, sizeof (Loss));
  g_array_set_clear_func (solid->losses, loss_clear);
  return solid;
}

void
gb_solid_take_away (GbSolid *solid, GbSolid *part, double share)
{
  Loss loss = { gb_solid_ref (part), share };
  g_array_append_val (solid->losses, loss);
  solid->volume -= share * part->volume;
}

const GbMesh *
gb_solid_mesh (const GbSolid *solid)
{
  return solid->mesh;
}

GbBox
gb_solid_bounds (const GbSolid *solid)
{
  return solid->bounds;
}

double
gb_solid_volume (const GbSolid *solid)
{
  return solid->volume;
}

/* An edge of the lid, which runs anticlockwise from above if `sign` is 1. */
static inline void
add_edge (Sums *sums, GbVec3 from, GbVec3 to, double sign)
{
  double p0 = gb_vec3_dot (sums->along, from);
  double q0 = gb_vec3_dot (sums->across, from);
  double p1 = gb_vec3_dot (sums->along, to);
  double q1 = gb_vec3_dot (sums->across, to);
  double area = sign * (p0 * q1 - p1 * q0);

  sums->area += area;
  sums->p += area * (p0 + p1);
  sums->q += area * (q0 + q1);
  sums->pp += area * (p0 * (p0 + p1) + p1 * p1);
  sums->qq += area * (q0 * (q0 + q1) + q1 * q1);
  sums->pq += area * (p0 * (2 * q0 + q1) + p1 * (q0 + 2 * q1));
}

/* The tip at `a` is alone on its side of the plane. It is added if `sign` is 1, or taken away. */
static inline void
add_tip (Sums *sums, double volume, GbVec3 a, GbVec3 b, GbVec3 c, double ha, double hb, double hc,
         double sign)
{
  double tb = ha / (ha - hb);
  double tc = ha / (ha - hc);
  GbVec3 ab = gb_vec3_lerp (a, b, tb);
  GbVec3 ac = gb_vec3_lerp (a, c, tc);
  add_tetrahedron (&sums->moments, sign * volume * tb * tc, a, ab, ac);
  add_edge (sums, ac, ab, sign);
}

static void
add_leaf (const GbSolid *solid, const Node *leaf, Sums *sums)
{
  for (guint i = leaf->first; i < leaf->first + leaf->count; i++)
    {
      const GbTriangle *face = &solid->mesh->triangles[i];
      GbVec3 a = corner (solid, face, 0);
      GbVec3 b = corner (solid, face, 1);
      GbVec3 c = corner (solid, face, 2);
      double ha = gb_vec3_dot (sums->normal, a) - sums->level;
      double hb = gb_vec3_dot (sums->normal, b) - sums->level;
      double hc = gb_vec3_dot (sums->normal, c) - sums->level;
      int below = (ha < 0) + (hb < 0) + (hc < 0);
      if (below == 0)
        continue;

      double volume = gb_vec3_dot (a, gb_vec3_cross (b, c));
      if (below > 1)
        add_tetrahedron (&sums->moments, volume, a, b, c);
      if (below == 3)
        continue;

      double sign = below == 1 ? 1 : -1;
      if ((hb < 0) == (hc < 0))
        add_tip (sums, volume, a, b, c, ha, hb, hc, sign);
      else if ((ha < 0) == (hc < 0))
        add_tip (sums, volume, b, c, a, hb, hc, ha, sign);
      else
        add_tip (sums, volume, c, a, b, hc, ha, hb, sign);
    }
}

/* A box that the plane misses by no more than rounding is opened, so that every vertex is judged by
 * one rule. */
static Sums
sum_faces (const GbSolid *solid, GbVec3 normal, GbVec3 along, GbVec3 across, double level)
{
  Sums sums = { normal, along, across, level };
  GbVec3 spread = { fabs (normal.x), fabs (normal.y), fabs (normal.z) };
  double rounding = 1e-12 * gb_vec3_length (gb_box_size (solid->bounds));

  for (guint i = 0; i < solid->n_nodes;)
    {
      const Node *node = &solid->nodes[i];
      double height = gb_vec3_dot (normal, node->middle) - level;
      gboolean cut = fabs (height) <= gb_vec3_dot (spread, node->half) + rounding;
      if (!cut && height < 0)
        add_moments (&sums.moments, node->moments);
      else if (cut && node->count <= LEAF)
        add_leaf (solid, node, &sums);
      i = cut ? i + 1 : node->next;
    }
  return sums;
}

/* A mirror turns the edges round, so the lid's sums change sign. */
static void
add_image (Sums *sums, const Sums *image)
{
  add_moments (&sums->moments,
               (Moments){ image->moments.volume, gb_vec3_mirror (image->moments.moment) });
  sums->area -= image->area;
  sums->p -= image->p;
  sums->q -= image->q;
  sums->pp -= image->pp;
  sums->qq -= image->qq;
  sums->pq -= image->pq;
}

static GbPortion
whole_below (const GbSolid *solid, GbPlane plane)
{
  GbVec3 normal = plane.normal;
  GbVec3 lengthwise = fabs (normal.x) < 1 ? gb_vec3 (1, 0, 0) : gb_vec3 (0, 0, 1);
  GbVec3 across = gb_vec3_unit (gb_vec3_cross (normal, lengthwise));
  GbVec3 along = gb_vec3_cross (across, normal);
  double level = -gb_plane_height (plane, solid->apex);

  Sums sums = sum_faces (solid, normal, along, across, level);
  if (solid->half)
    {
      Sums image = sum_faces (solid, gb_vec3_mirror (normal), gb_vec3_mirror (along),
                              gb_vec3_mirror (across), level);
      add_image (&sums, &image);
    }

  /* The lid's first moment, about the apex, and the cone under it. */
  double area = sums.area / 2;
  GbVec3 lid = gb_vec3_add_scaled (gb_vec3_scale (along, sums.p / 6), across, sums.q / 6);
  lid = gb_vec3_add_scaled (lid, normal, level * area);
  double volume = sums.moments.volume / 6 + area * level / 3;
  GbVec3 moment =
      gb_vec3_add_scaled (gb_vec3_scale (sums.moments.moment, 1.0 / 24), lid, level / 4);

  GbPortion out = { .along = along, .across = across, .centroid = solid->apex };
  GbVec3 size = gb_box_size (solid->bounds);
  if (volume > 1e-14 * size.x * size.y * size.z)
    {
      out.volume = volume;
      out.centroid = gb_vec3_add_scaled (solid->apex, moment, 1 / volume);
    }

  /* A lid within rounding of nothing is a stem head just touching the surface. */
  if (area > 1e-14 * gb_vec3_dot (size, size))
    {
      out.area = area;
      out.flotation = gb_vec3_add_scaled (solid->apex, lid, 1 / area);
      out.it = sums.qq / 12 - sums.q * sums.q / 36 / area;
      out.il = sums.pp / 12 - sums.p * sums.p / 36 / area;
      out.product = sums.pq / 24 - sums.p * sums.q / 36 / area;
    }
  return out;
}

static void
subtract (GbPortion *from, const GbPortion *lost, double share)
{
  double volume = from->volume - share * lost->volume;
  if (volume > 1e-12 * from->volume)
    from->centroid = gb_vec3_lerp (from->centroid, lost->centroid, 1 - from->volume / volume);
  from->volume = volume > 1e-12 * from->volume ? volume : 0;

  double area = from->area - share * lost->area;
  if (!(area > 1e-12 * from->area))
    {
      from->area = from->it = from->il = from->product = 0;
      return;
    }

  /* The parallel axes of two areas: A₁ A₂ d² / (A₁ + A₂). */
  GbVec3 apart = gb_vec3_sub (lost->flotation, from->flotation);
  double p = gb_vec3_dot (apart, from->along);
  double q = gb_vec3_dot (apart, from->across);
  double reduced = from->area * lost->area / area;
  from->it -= share * (lost->it + reduced * q * q);
  from->il -= share * (lost->il + reduced * p * p);
  from->product -= share * (lost->product + reduced * p * q);
  from->flotation = gb_vec3_add_scaled (from->flotation, apart, 1 - from->area / area);
  from->area = area;
}

GbPortion
gb_solid_below (const GbSolid *solid, GbPlane plane)
{
  GbPortion portion = whole_below (solid, plane);
  for (guint i = 0; solid->losses && i < solid->losses->len; i++)
    {
      const Loss *loss = &g_array_index (solid->losses, Loss, i);
      GbPortion lost = whole_below (loss->solid, plane);
      subtract (&portion, &lost, loss->share);
    }
  if (portion.area == 0)
    portion.flotation = gb_vec3_add_scaled (portion.centroid, plane.normal,
                                            -gb_plane_height (plane, portion.centroid));
  return portion;
}

/* Newton's method, which bisects whenever it would leave the heights that are known to bracket the
 * answer. */
GbPortion
gb_solid_fill (const GbSolid *solid, double volume, double tolerance, GbPlane *plane)
{
  GbVec3 n = plane->normal;
  double middle = gb_vec3_dot (n, gb_box_centre (solid->bounds));
  double reach = gb_vec3_dot (gb_vec3 (fabs (n.x), fabs (n.y), fabs (n.z)),
                              gb_vec3_scale (gb_box_size (solid->bounds), 0.5));
  double lo = middle - reach;
  double hi = middle + reach;
  double close = tolerance * fmin (volume, solid->volume - volume);
  GbPortion portion;

  for (guint i = 0;; i++)
    {
      if (!(plane->offset > lo && plane->offset < hi))
        plane->offset = (lo + hi) / 2;
      portion = gb_solid_below (solid, *plane);
      double missing = volume - portion.volume;
      double rise = portion.area > 0 ? missing / portion.area : GB_UNSET;
      if (fabs (missing) <= close || fabs (rise) < 1e-14 * reach || hi - lo < 1e-14 * reach
          || i == FILL_STEPS)
        break;
      *(missing > 0 ? &lo : &hi) = plane->offset;
      plane->offset += rise;
    }

  double rise = portion.area > 0 ? (volume - portion.volume) / portion.area : 0;
  portion.centroid =
      gb_vec3_lerp (portion.centroid, portion.flotation, 1 - portion.volume / volume);
  portion.flotation = gb_vec3_add_scaled (portion.flotation, n, rise);
  portion.volume = volume;
  plane->offset += rise;
  return portion;
}
