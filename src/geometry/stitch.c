#include "geometry/stitch.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/chain.h"
#include "geometry/polygon.h"
#include "geometry/sets.h"

/* Points closer than this share of the hull's size are one point. */
#define WELD 1e-9

typedef struct
{
  GbRole role;
  GbSamples u, v;
  guint first; /* of its points */
} Patch;

struct GbStitcher
{
  GArray *patches;
  GArray *points;
  GArray *seams; /* GbSeam, without vertices */
};

/* The port half as it is put together. */
typedef struct
{
  const GbStitcher *stitcher;
  guint32 *vertex_of; /* for each point */
  GbMesh *mesh;       /* only its vertices are used */
  GArray *triangles;
  GArray *open_edges; /* GbLink, run the way that a face closing them would */
  guint16 next_patch;
} Half;

typedef struct
{
  double key;
  guint32 point;
} Candidate;

static void
patch_clear (gpointer data)
{
  Patch *patch = data;
  gb_samples_clear (&patch->u);
  gb_samples_clear (&patch->v);
}

GbStitcher *
gb_stitcher_new (void)
{
  GbStitcher *stitcher = g_new (GbStitcher, 1);
  stitcher->patches = g_array_new (FALSE, FALSE, sizeof (Patch));
  stitcher->points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  stitcher->seams = g_array_new (FALSE, FALSE, sizeof (GbSeam));
  g_array_set_clear_func (stitcher->patches, patch_clear);
  return stitcher;
}

void
gb_stitcher_free (GbStitcher *stitcher)
{
  if (!stitcher)
    return;
  g_array_unref (stitcher->patches);
  g_array_unref (stitcher->points);
  g_array_unref (stitcher->seams);
  g_free (stitcher);
}

guint
gb_stitcher_add (GbStitcher *stitcher, GbRole role, const GbVec3 *points, const GbSamples *u,
                 const GbSamples *v)
{
  Patch patch = { role, gb_samples_copy (u), gb_samples_copy (v), stitcher->points->len };
  g_array_append_vals (stitcher->points, points, u->n * v->n);
  g_array_append_val (stitcher->patches, patch);
  return stitcher->patches->len - 1;
}

void
gb_stitcher_add_seam (GbStitcher *stitcher, GbSeamKind kind, GbSide side, guint first, guint count)
{
  GbSeam seam = { .kind = kind, .side = side, .first_strake = first, .n_strakes = count };
  g_array_append_val (stitcher->seams, seam);
}

static const Patch *
patch_at (const GbStitcher *stitcher, guint index)
{
  return &g_array_index (stitcher->patches, Patch, index);
}

static guint
side_length (const Patch *patch, GbSide side)
{
  return side == GB_SIDE_LOWER || side == GB_SIDE_UPPER ? patch->u.n : patch->v.n;
}

static guint
side_point (const Patch *patch, GbSide side, guint k)
{
  guint i = side == GB_SIDE_AFT ? 0 : side == GB_SIDE_FORWARD ? patch->u.n - 1 : k;
  guint j = side == GB_SIDE_LOWER ? 0 : side == GB_SIDE_UPPER ? patch->v.n - 1 : k;
  return patch->first + i * patch->v.n + j;
}

/* Checks the points, puts those that all but touch the centreplane on it, and returns the distance
 * within which two are one; zero on failure. */
static double
settle_points (GArray *array, GError **error)
{
  GbVec3 *points = (gpointer) array->data;
  GbBox box = gb_box_empty ();
  gboolean finite = TRUE;
  for (guint i = 0; i < array->len; i++)
    {
      finite &= gb_vec3_is_finite (points[i]);
      gb_box_include (&box, points[i]);
    }

  double tolerance = WELD * gb_vec3_length (gb_box_size (box));
  if (!finite || !isfinite (tolerance) || box.max.y <= tolerance)
    return gb_fail (error, GB_ERROR_CONFLICT, _ ("These values enclose no hull"));
  if (box.min.y < -tolerance)
    return gb_fail (error, GB_ERROR_CONFLICT, _ ("The hull’s side crosses the centreplane"));

  for (guint i = 0; i < array->len; i++)
    if (points[i].y <= tolerance)
      points[i].y = 0;
  return tolerance;
}

static inline void
weld_if_near (const GbVec3 *points, guint32 *parent, guint32 a, guint32 b, double tolerance)
{
  GbVec3 gap = gb_vec3_sub (points[a], points[b]);
  if (gb_vec3_dot (gap, gap) <= tolerance * tolerance)
    gb_sets_join (parent, a, b);
}

static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  double first = ((const Candidate *) a)->key;
  double second = ((const Candidate *) b)->key;
  return (first > second) - (first < second);
}

/* Within a patch only neighbours can coincide. Along edges any points can, so those are sorted
 * along a skew direction, in which no row of a hull is level, and each is tried with the next few.
 */
static void
weld (Half *half, double tolerance)
{
  const GbStitcher *stitcher = half->stitcher;
  const GbVec3 *points = (gconstpointer) stitcher->points->data;
  const GbVec3 skew = gb_vec3_unit (gb_vec3 (1, G_SQRT2 - 1, G_LN2));
  guint n = stitcher->points->len;
  g_autoptr (GArray) rim = g_array_new (FALSE, FALSE, sizeof (Candidate));
  g_autofree guint32 *parent = gb_sets_new (n);

  for (guint p = 0; p < stitcher->patches->len; p++)
    {
      const Patch *patch = patch_at (stitcher, p);
      for (guint i = 0, point = patch->first; i < patch->u.n; i++)
        for (guint j = 0; j < patch->v.n; j++, point++)
          {
            if (j > 0)
              weld_if_near (points, parent, point, point - 1, tolerance);
            if (i > 0)
              weld_if_near (points, parent, point, point - patch->v.n, tolerance);
            if (i > 0 && j > 0 && i < patch->u.n - 1 && j < patch->v.n - 1)
              continue;
            Candidate candidate = { gb_vec3_dot (skew, points[point]), point };
            g_array_append_val (rim, candidate);
          }
    }

  g_array_sort (rim, compare_candidates);
  const Candidate *sorted = (gconstpointer) rim->data;
  for (guint a = 0; a < rim->len; a++)
    for (guint b = a + 1; b < rim->len && sorted[b].key - sorted[a].key <= tolerance; b++)
      weld_if_near (points, parent, sorted[a].point, sorted[b].point, tolerance);

  guint count = 0;
  for (guint point = 0; point < n; point++)
    {
      guint32 root = gb_sets_find (parent, point);
      if (root == point)
        half->mesh->vertices[count] = points[point];
      half->vertex_of[point] = root == point ? count++ : half->vertex_of[root];
    }
  half->mesh->n_vertices = count;
}

static inline GbTriangle *
put_triangle (GbTriangle *out, GbTriangle like, guint32 a, guint32 b, guint32 c)
{
  *out = gb_triangle_like (like, a, b, c);
  return a != b && b != c && c != a ? out + 1 : out;
}

/* A skew cell is split along its shorter diagonal. Square ones alternate, so that the errors of a
 * twisted surface cancel. */
static void
add_triangles (Half *half, guint index)
{
  const Patch *patch = patch_at (half->stitcher, index);
  const GbVec3 *at = half->mesh->vertices;
  GbTriangle like = { .patch = (guint16) index, .role = (guint8) patch->role };
  guint before = half->triangles->len;
  g_array_set_size (half->triangles, before + 2 * (patch->u.n - 1) * (patch->v.n - 1));
  GbTriangle *all = (gpointer) half->triangles->data;
  GbTriangle *out = all + before;

  for (gsize i = 0; i + 1 < patch->u.n; i++)
    for (gsize j = 0; j + 1 < patch->v.n; j++)
      {
        const guint32 *aft = half->vertex_of + patch->first + i * patch->v.n + j;
        const guint32 *fore = aft + patch->v.n;
        GbVec3 rising = gb_vec3_sub (at[fore[1]], at[aft[0]]);
        GbVec3 falling = gb_vec3_sub (at[fore[0]], at[aft[1]]);
        double leaning = (i + j) % 2 ? 1.5 : 1 / 1.5;

        if (gb_vec3_dot (rising, rising) < leaning * gb_vec3_dot (falling, falling))
          {
            out = put_triangle (out, like, aft[0], aft[1], fore[1]);
            out = put_triangle (out, like, aft[0], fore[1], fore[0]);
          }
        else
          {
            out = put_triangle (out, like, aft[0], aft[1], fore[0]);
            out = put_triangle (out, like, aft[1], fore[1], fore[0]);
          }
      }
  g_array_set_size (half->triangles, (guint) (out - all));
}

/* An edge of a patch is open unless another runs back along it, or its mirror image will. */
static void
find_open_edges (Half *half)
{
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (GbLink));
  for (guint p = 0; p < half->stitcher->patches->len; p++)
    for (GbSide side = GB_SIDE_LOWER; side <= GB_SIDE_FORWARD; side++)
      {
        const Patch *patch = patch_at (half->stitcher, p);
        gboolean along = side == GB_SIDE_LOWER || side == GB_SIDE_FORWARD;
        for (guint k = 1; k < side_length (patch, side); k++)
          {
            guint32 a = half->vertex_of[side_point (patch, side, k - 1)];
            guint32 b = half->vertex_of[side_point (patch, side, k)];
            GbLink edge = { along ? a : b, along ? b : a };
            if (a != b && (half->mesh->vertices[a].y != 0 || half->mesh->vertices[b].y != 0))
              g_array_append_val (edges, edge);
          }
      }

  g_array_sort (edges, gb_link_compare);
  const GbLink *sorted = (gconstpointer) edges->data;
  for (guint first = 0, i = 0; first < edges->len; first = i)
    {
      int excess = 0;
      for (; i < edges->len && gb_link_compare (&sorted[first], &sorted[i]) == 0; i++)
        excess += sorted[i].from == sorted[first].from ? 1 : -1;

      GbLink edge = excess > 0 ? sorted[first] : (GbLink){ sorted[first].to, sorted[first].from };
      for (int k = 0; k < ABS (excess); k++)
        g_array_append_val (half->open_edges, edge);
    }
}

/* A chain that is not a loop has both ends on the centreplane, and is closed along it. */
static void
close_hole (const guint *chain, guint length, gpointer data)
{
  Half *half = data;
  const GbLink *edges = (gconstpointer) half->open_edges->data;
  g_autofree guint32 *loop = g_new (guint32, length + 1);

  for (guint i = 0; i < length; i++)
    loop[i] = (guint32) edges[chain[i]].from;
  loop[length] = (guint32) edges[chain[length - 1]].to;

  GbTriangle like = { .patch = half->next_patch++, .role = GB_ROLE_TRANSOM };
  gb_polygon_triangulate (half->mesh->vertices, loop, loop[length] == loop[0] ? length : length + 1,
                          like, half->triangles);
}

static void
add_seam (const Half *half, GbSeam seam, GbHull *hull)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint p = 0; p < seam.n_strakes; p++)
    {
      const Patch *patch = patch_at (half->stitcher, seam.first_strake + p);
      for (guint k = 0; k < side_length (patch, seam.side); k++)
        {
          guint32 vertex = half->vertex_of[side_point (patch, seam.side, k)];
          if (vertices->len == 0 || g_array_index (vertices, guint32, vertices->len - 1) != vertex)
            g_array_append_val (vertices, vertex);
        }
    }

  seam.n_vertices = vertices->len;
  seam.vertices = (gpointer) vertices->data;
  if (seam.n_vertices > 1)
    gb_hull_add_seam (hull, &seam);
}

GbHull *
gb_stitcher_finish (GbStitcher *stitcher, double draft, GError **error)
{
  double tolerance = settle_points (stitcher->points, error);
  if (tolerance == 0)
    return NULL;

  guint n = stitcher->points->len;
  g_autofree guint32 *vertex_of = g_new (guint32, n);
  g_autoptr (GbMesh) port = gb_mesh_new (n, 0);
  g_autoptr (GArray) triangles = g_array_sized_new (FALSE, FALSE, sizeof (GbTriangle), 2 * n);
  g_autoptr (GArray) open_edges = g_array_new (FALSE, FALSE, sizeof (GbLink));
  Half half = {
    stitcher, vertex_of, port, triangles, open_edges, (guint16) stitcher->patches->len
  };

  weld (&half, tolerance);
  for (guint p = 0; p < stitcher->patches->len; p++)
    add_triangles (&half, p);
  find_open_edges (&half);
  gb_links_chain ((gconstpointer) open_edges->data, open_edges->len, close_hole, &half);

  GbMesh whole_port = { .vertices = port->vertices,
                        .n_vertices = port->n_vertices,
                        .triangles = (gpointer) triangles->data,
                        .n_triangles = triangles->len };
  g_autoptr (GbMesh) mesh = gb_mesh_new_mirrored (&whole_port);
  GbHull *hull = gb_hull_new (mesh, draft);

  for (guint p = 0; p < stitcher->patches->len; p++)
    {
      const Patch *patch = patch_at (stitcher, p);
      gb_hull_add_strake (hull, patch->role, &patch->u, &patch->v, vertex_of + patch->first);
    }
  for (guint i = 0; i < stitcher->seams->len; i++)
    add_seam (&half, g_array_index (stitcher->seams, GbSeam, i), hull);
  return hull;
}
