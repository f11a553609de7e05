/* Volumes are sums of tetrahedra from one fixed apex, so a subtree that lies wholly below a plane
 * adds sums that are known already. The lid is integrated round its edge, and then adds one cone.
 */

#include "analysis/afloat/solid.h"

#include "base/number.h"
#include "geometry/box-tree.h"

#define RUN 4    /* faces: those that follow each other in a mesh mostly lie together */
#define FAMILY 4 /* the most children that a node has */
#define BATCH 64 /* faces that are clipped together */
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
  guint first, count; /* its children or, in a run, its faces */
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
  Node *nodes;   /* those of a box tree, and after them the runs of faces that it holds */
  guint n_branches, n_nodes;
  Moments *faces; /* a zero, and then those of each face's tetrahedron */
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

static Node
node_new (const GbSolid *solid, GbBox box, guint first, guint count)
{
  return (Node){ gb_vec3_sub (gb_box_centre (box), solid->apex),
                 gb_vec3_scale (gb_box_size (box), 0.5), .first = first, .count = count };
}

static Node
run_new (GbSolid *solid, GbBox box, guint first, guint count)
{
  Node run = node_new (solid, box, first, count);
  for (guint i = first; i < first + count; i++)
    {
      const GbTriangle *face = &solid->mesh->triangles[i];
      GbVec3 a = corner (solid, face, 0);
      GbVec3 b = corner (solid, face, 1);
      GbVec3 c = corner (solid, face, 2);
      Moments own = { 0 };
      add_tetrahedron (&own, gb_vec3_dot (a, gb_vec3_cross (b, c)), a, b, c);
      add_moments (&run.moments, own);
      solid->faces[1 + i] = own;
    }
  return run;
}

static GbBox *
box_runs (const GbMesh *mesh, guint n_faces, guint n_runs)
{
  GbBox *boxes = g_new (GbBox, n_runs);
  for (guint run = 0; run < n_runs; run++)
    {
      GbBox box = gb_box_empty ();
      for (guint i = run * RUN; i < MIN (n_faces, (run + 1) * RUN); i++)
        for (guint k = 0; k < 3; k++)
          gb_box_include (&box, mesh->vertices[mesh->triangles[i].v[k]]);
      boxes[run] = box;
    }
  return boxes;
}

GbSolid *
gb_solid_new (GbMesh *mesh)
{
  gboolean half = mesh->n_port_triangles > 0;
  guint n_faces = half ? mesh->n_port_triangles : mesh->n_triangles;
  guint n_runs = (n_faces + RUN - 1) / RUN;
  g_autofree GbBox *boxes = box_runs (mesh, n_faces, n_runs);
  g_autoptr (GbBoxTree) tree = gb_box_tree_new (boxes, n_runs);
  GbBox bounds = tree->nodes[0].box;
  bounds.min.y = half ? -bounds.max.y : bounds.min.y;

  GbSolid *solid = g_atomic_rc_box_new (GbSolid);
  *solid = (GbSolid){ .mesh = gb_mesh_ref (mesh),
                      .half = half,
                      .nodes = g_new (Node, tree->n_nodes + n_runs),
                      .n_branches = tree->n_nodes,
                      .n_nodes = tree->n_nodes + n_runs,
                      .faces = g_new (Moments, 1 + n_faces),
                      .bounds = bounds,
                      .apex = gb_box_centre (bounds) };
  solid->faces[0] = (Moments){ 0 };
  for (guint i = 0; i < n_runs; i++)
    {
      guint first = tree->items[i] * RUN;
      solid->nodes[tree->n_nodes + i] =
          run_new (solid, boxes[tree->items[i]], first, MIN (RUN, n_faces - first));
    }
  for (guint i = tree->n_nodes; i-- > 0;)
    {
      const GbBoxNode *from = &tree->nodes[i];
      Node *node = &solid->nodes[i];
      *node = from->child ? node_new (solid, from->box, from->child, 2)
                          : node_new (solid, from->box, tree->n_nodes + from->first, from->count);
      g_assert (node->count <= FAMILY);
      for (guint k = 0; k < node->count; k++)
        add_moments (&node->moments, solid->nodes[node->first + k].moments);
    }
  solid->volume = solid->nodes[0].moments.volume / (half ? 3 : 6);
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
  g_free (solid->faces);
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

typedef struct
{
  guint face;
  guint below; /* a bit for each corner that is */
  double heights[3];
} Crossed;

/* The tip at the corner that is alone on its side of the plane is added if it is below, and is
 * otherwise taken away from the whole face. */
static inline void
add_tip (const GbSolid *solid, const Crossed *crossed, Sums *sums)
{
  static const guint8 alone[8][3] = { [1] = { 0, 1, 2 }, [6] = { 0, 1, 2 }, [2] = { 1, 2, 0 },
                                      [5] = { 1, 2, 0 }, [4] = { 2, 0, 1 }, [3] = { 2, 0, 1 } };
  static const double signs[8] = { 0, 1, 1, -1, 1, -1, -1 };
  const GbTriangle *face = &solid->mesh->triangles[crossed->face];
  const guint8 *k = alone[crossed->below];
  const double *h = crossed->heights;
  double sign = signs[crossed->below];

  double tb = h[k[0]] / (h[k[0]] - h[k[1]]);
  double tc = h[k[0]] / (h[k[0]] - h[k[2]]);
  GbVec3 a = corner (solid, face, k[0]);
  GbVec3 ab = gb_vec3_lerp (a, corner (solid, face, k[1]), tb);
  GbVec3 ac = gb_vec3_lerp (a, corner (solid, face, k[2]), tc);
  add_tetrahedron (&sums->moments, sign * solid->faces[1 + crossed->face].volume * tb * tc, a, ab,
                   ac);
  add_edge (sums, ac, ab, sign);
}

/* Which side a face or a box lies on cannot be foreseen, so these loops choose by arithmetic and
 * not by branching. */
static void
add_runs (const GbSolid *solid, const guint *runs, guint n_runs, Sums *out)
{
  static const guint mostly_below[8] = { 0, 0, 0, ~0U, 0, ~0U, ~0U, ~0U };
  Sums sums = *out;
  const GbVec3 *at = solid->mesh->vertices;
  double offset = sums.level + gb_vec3_dot (sums.normal, solid->apex);
  Moments whole = { 0 };
  Crossed crossed[BATCH + RUN];
  guint n = 0;

  for (guint r = 0; r < n_runs; r++)
    {
      const Node *run = &solid->nodes[runs[r]];
      for (guint i = run->first; i < run->first + run->count; i++)
        {
          const guint32 *v = solid->mesh->triangles[i].v;
          double ha = gb_vec3_dot (sums.normal, at[v[0]]) - offset;
          double hb = gb_vec3_dot (sums.normal, at[v[1]]) - offset;
          double hc = gb_vec3_dot (sums.normal, at[v[2]]) - offset;
          guint below = (guint) ((ha < 0) | (hb < 0) << 1 | (hc < 0) << 2);
          add_moments (&whole, solid->faces[(1 + i) & mostly_below[below]]);
          crossed[n] = (Crossed){ i, below, { ha, hb, hc } };
          n += below - 1 < 6;
        }
      if (n < BATCH && r + 1 < n_runs)
        continue;
      for (guint i = 0; i < n; i++)
        add_tip (solid, &crossed[i], &sums);
      n = 0;
    }

  add_moments (&sums.moments, whole);
  *out = sums;
}

/* A box that the plane misses by no more than rounding is opened, so that every vertex is judged by
 * one rule. */
static Sums
sum_faces (const GbSolid *solid, GbVec3 normal, GbVec3 along, GbVec3 across, double level)
{
  Sums sums = { normal, along, across, level };
  GbVec3 spread = { fabs (normal.x), fabs (normal.y), fabs (normal.z) };
  double rounding =
      1e-12 * (gb_vec3_length (gb_box_size (solid->bounds)) + gb_vec3_length (solid->apex));
  g_autofree guint *queue = g_new (guint, 2 * (gsize) solid->n_nodes + FAMILY);
  guint *runs = queue + solid->n_nodes + FAMILY;
  guint n_runs = 0;
  Moments below = { 0 };

  queue[0] = 0;
  for (guint next = 0, end = 1; next < end; next++)
    {
      const Node *node = &solid->nodes[queue[next]];
      double height = gb_vec3_dot (normal, node->middle) - level;
      double reach = gb_vec3_dot (spread, node->half) + rounding;
      double under = height < -reach;
      guint cut = fabs (height) <= reach;
      guint is_run = queue[next] >= solid->n_branches;
      below.volume += under * node->moments.volume;
      below.moment = gb_vec3_add_scaled (below.moment, node->moments.moment, under);

      runs[n_runs] = queue[next];
      n_runs += cut & is_run;
      for (guint k = 0; k < FAMILY; k++)
        queue[end + k] = node->first + k;
      end += (cut & !is_run) * node->count;
    }
  sums.moments = below;
  add_runs (solid, runs, n_runs, &sums);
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
  GbVec3 layer = gb_vec3_add_scaled (portion.flotation, n, rise / 2);
  portion.centroid = gb_vec3_lerp (portion.centroid, layer, 1 - portion.volume / volume);
  portion.flotation = gb_vec3_add_scaled (portion.flotation, n, rise);
  portion.volume = volume;
  plane->offset += rise;
  return portion;
}
