#include "analysis/planking/skin-shape.h"

#include "base/number.h"
#include "geometry/surface.h"

#include <lapacke.h>

/* A crease across a strake that turns more than this, in degrees, is a knuckle. A lesser one is
 * counted as curvature over the rows on either side. */
#define CREASE_KNUCKLE 5

/* A fit takes in two rings of neighbours. On a fine mesh it takes more, until it spans this share
 * of the hull's length, since the rounding of a file's coordinates would otherwise show. */
#define FIT_SPAN 0.002
#define FIT_RINGS_MAX 6
#define FIT_POINTS_MAX 160
#define FIT_TERMS 5

static inline void
add_product (GbSkinPoint *point, GbVec3 a, GbVec3 b, double factor)
{
  point->bend[0] = gb_vec3_add_scaled (point->bend[0], b, factor * a.x);
  point->bend[1] = gb_vec3_add_scaled (point->bend[1], b, factor * a.y);
  point->bend[2] = gb_vec3_add_scaled (point->bend[2], b, factor * a.z);
}

static void
add_point (GbSkinPoint *sum, const GbSkinPoint *point, double weight)
{
  sum->normal = gb_vec3_add_scaled (sum->normal, point->normal, weight);
  for (guint k = 0; k < 3; k++)
    sum->bend[k] = gb_vec3_add_scaled (sum->bend[k], point->bend[k], weight);
}

GbSkinPoint
gb_skin_point_lerp (const GbSkinPoint *a, const GbSkinPoint *b, double t)
{
  GbSkinPoint point = { .rank = GB_RANK_NONE };
  add_point (&point, a, 1 - t);
  add_point (&point, b, t);
  point.normal = gb_vec3_unit (point.normal);
  return point;
}

/* The second fundamental form, in ship axes. The normal is zero where the surface is degenerate. */
static GbSkinPoint
shape_of (const GbSurfacePoint *at)
{
  GbSkinPoint point = { 0 };
  GbVec3 area = gb_vec3_cross (at->dv, at->du);
  double squared = gb_vec3_dot (area, area);
  double size = gb_vec3_dot (at->du, at->du) + gb_vec3_dot (at->dv, at->dv);
  if (!(squared > 1e-16 * size * size))
    return point;

  GbVec3 per_u = gb_vec3_scale (gb_vec3_cross (area, at->dv), 1 / squared);
  GbVec3 per_v = gb_vec3_scale (gb_vec3_cross (at->du, area), 1 / squared);
  point.normal = gb_vec3_scale (area, 1 / sqrt (squared));
  add_product (&point, per_u, per_u, -gb_vec3_dot (at->duu, point.normal));
  add_product (&point, per_u, per_v, -gb_vec3_dot (at->duv, point.normal));
  add_product (&point, per_v, per_u, -gb_vec3_dot (at->duv, point.normal));
  add_product (&point, per_v, per_v, -gb_vec3_dot (at->dvv, point.normal));
  return point;
}

static gboolean
is_known (const GbSkinPoint *point)
{
  return gb_vec3_dot (point->normal, point->normal) > 0;
}

static GbSkinPoint
shape_on_strake (const GbStrake *strake, guint i, guint j, const GbSurfacePoint *at)
{
  const double *u = strake->u.at;
  GbSkinPoint ahead = shape_of (at);
  if (!strake->u.creased[i] || i == 0 || i == strake->u.n - 1)
    return ahead;

  GbSurfacePoint before = gb_surface_derive (gb_strake_surface (strake),
                                             u[i] - 1e-9 * (u[i] - u[i - 1]), strake->v.at[j]);
  GbSkinPoint behind = shape_of (&before);
  if (!is_known (&ahead) || !is_known (&behind))
    return (GbSkinPoint){ 0 };

  GbSkinPoint point = gb_skin_point_lerp (&behind, &ahead, 0.5);
  GbVec3 over = gb_vec3_unit (gb_vec3_cross (point.normal, at->dv));
  double angle = gb_vec3_dot (gb_vec3_sub (ahead.normal, behind.normal), over);
  double width = (gb_vec3_dot (at->du, over) * (u[i + 1] - u[i])
                  + gb_vec3_dot (before.du, over) * (u[i] - u[i - 1]))
                 / 2;
  point.knuckle = fabs (angle) > gb_radians (CREASE_KNUCKLE);
  if (!point.knuckle && width > 0)
    add_product (&point, over, over, angle / width);
  return point;
}

static GbVec3
fan_normal (const GbSkin *skin, guint32 vertex)
{
  GbVec3 sum = { 0 };
  for (guint32 slot = skin->fan_start[vertex]; slot < skin->fan_start[vertex + 1]; slot++)
    sum = gb_vec3_add (sum,
                       gb_mesh_normal (skin->mesh, &skin->mesh->triangles[skin->fans[slot] / 3]));
  return gb_vec3_unit (sum);
}

/* Where a strake closes to a point it has no curvature of its own, so it takes its neighbours'. */
static GbSkinPoint
shape_from_neighbours (const GbSkin *skin, guint32 vertex)
{
  GbSkinPoint sum = { 0 };
  GbSkinPoint point = { 0 };
  guint count = 0;
  for (guint32 slot = skin->fan_start[vertex]; slot < skin->fan_start[vertex + 1]; slot++)
    {
      guint32 ends[2];
      gb_skin_opposite (skin, slot, ends);
      for (guint k = 0; k < 2; k++)
        {
          add_point (&sum, &skin->points[ends[k]], 1);
          count += is_known (&skin->points[ends[k]]);
        }
    }
  add_point (&point, &sum, count ? 1.0 / count : 0);
  point.normal = is_known (&point) ? gb_vec3_unit (point.normal) : fan_normal (skin, vertex);
  return point;
}

typedef struct
{
  GbSkin *skin;
  const GbStrake *strake;

  /* For each of the hull's vertices: one more than the panel's vertex on it, and how many points of
   * the strake's grid lie on it. */
  guint32 *vertices;
  guint8 *counts;
} Sampling;

static void
sample_strake (guint i, guint j, const GbSurfacePoint *at, gpointer data)
{
  const Sampling *sampling = data;
  guint32 source = sampling->strake->grid[i * sampling->strake->v.n + j];
  if (sampling->vertices[source] > 0 && sampling->counts[source] == 1)
    sampling->skin->points[sampling->vertices[source] - 1] =
        shape_on_strake (sampling->strake, i, j, at);
}

void
gb_skin_shape_from_strake (GbSkin *skin, const GbSkinPanel *panel, const GbStrake *strake,
                           const guint32 *sources, guint n_hull_vertices)
{
  g_autofree guint32 *vertices = g_new0 (guint32, n_hull_vertices);
  g_autofree guint8 *counts = g_new0 (guint8, n_hull_vertices);
  guint end = panel->first_vertex + panel->n_vertices;
  for (guint32 v = panel->first_vertex; v < end; v++)
    vertices[sources[v]] = v + 1;
  for (guint32 i = 0; i < strake->u.n * strake->v.n; i++)
    counts[strake->grid[i]] = counts[strake->grid[i]] ? 2 : 1;
  gb_surface_derive_grid (gb_strake_surface (strake), &strake->u, &strake->v, sample_strake,
                          &(Sampling){ skin, strake, vertices, counts });

  /* A normal that faces away from its triangles belongs to a ripple in a sliver. */
  for (guint32 v = panel->first_vertex; v < end; v++)
    if (skin->next[v] != GB_SKIN_NONE
        && gb_vec3_dot (skin->points[v].normal, fan_normal (skin, v)) < 0)
      skin->points[v] = (GbSkinPoint){ 0 };
  for (guint32 v = panel->first_vertex; v < end; v++)
    if (!is_known (&skin->points[v]))
      skin->points[v] = shape_from_neighbours (skin, v);
}

typedef struct
{
  guint n;
  guint32 vertices[FIT_POINTS_MAX];
  double weights[FIT_POINTS_MAX];
} Neighbours;

/* `visitor` notes for each vertex one more than the last centre that took it in. */
static void
gather_neighbours (const GbSkin *skin, guint32 centre, guint32 *visitor, Neighbours *near)
{
  const GbVec3 *at = skin->mesh->vertices;
  double span = 0;
  near->n = 1;
  near->vertices[0] = centre;
  visitor[centre] = centre + 1;

  for (guint ring = 1, i = 0;
       ring <= 2 || (ring <= FIT_RINGS_MAX && span < FIT_SPAN * skin->length); ring++)
    for (guint end = near->n; i < end; i++)
      for (guint32 from = near->vertices[i], slot = 2 * skin->fan_start[from];
           slot < 2 * skin->fan_start[from + 1] && near->n < FIT_POINTS_MAX; slot++)
        {
          guint32 ends[2];
          gb_skin_opposite (skin, slot / 2, ends);
          guint32 vertex = ends[slot % 2];
          if (visitor[vertex] == centre + 1)
            continue;
          visitor[vertex] = centre + 1;
          span = fmax (span, gb_vec3_distance (at[vertex], at[centre]));
          near->weights[near->n] = 1.0 / (ring * ring);
          near->vertices[near->n++] = vertex;
        }
}

/* Fits height = c0 x + c1 y + c2 x²/2 + c3 x y + c4 y²/2 over the tangent plane. */
static GbSkinPoint
shape_by_fit (const GbSkin *skin, const Neighbours *near)
{
  const GbVec3 *at = skin->mesh->vertices;
  GbVec3 normal = fan_normal (skin, near->vertices[0]);
  GbVec3 y_axis = gb_vec3_unit (
      gb_vec3_cross (fabs (normal.x) < 0.9 ? gb_vec3 (1, 0, 0) : gb_vec3 (0, 1, 0), normal));
  GbVec3 x_axis = gb_vec3_cross (normal, y_axis);
  double matrix[FIT_TERMS][FIT_TERMS] = { 0 };
  double c[FIT_TERMS] = { 0 };

  for (guint i = 1; i < near->n; i++)
    {
      GbVec3 offset = gb_vec3_sub (at[near->vertices[i]], at[near->vertices[0]]);
      double x = gb_vec3_dot (offset, x_axis);
      double y = gb_vec3_dot (offset, y_axis);
      const double terms[FIT_TERMS] = { x, y, x * x / 2, x * y, y * y / 2 };
      for (guint a = 0; a < FIT_TERMS; a++)
        {
          c[a] += near->weights[i] * terms[a] * gb_vec3_dot (offset, normal);
          for (guint b = 0; b < FIT_TERMS; b++)
            matrix[a][b] += near->weights[i] * terms[a] * terms[b];
        }
    }

  /* Where the points cannot tell a slope from a bend, as on a strip one face wide, it is a slope.
   */
  for (guint a = 2; a < FIT_TERMS; a++)
    matrix[a][a] += 1e-4 * matrix[a][a] + 1e-9 * (matrix[2][2] + matrix[4][4]);
  if (LAPACKE_dposv_work (LAPACK_COL_MAJOR, 'L', FIT_TERMS, 1, &matrix[0][0], FIT_TERMS, c,
                          FIT_TERMS)
      != 0)
    return (GbSkinPoint){ .normal = normal };

  return shape_of (&(GbSurfacePoint){ .du = gb_vec3_add_scaled (x_axis, normal, c[0]),
                                      .dv = gb_vec3_add_scaled (y_axis, normal, c[1]),
                                      .duu = gb_vec3_scale (normal, c[2]),
                                      .duv = gb_vec3_scale (normal, c[3]),
                                      .dvv = gb_vec3_scale (normal, c[4]) });
}

void
gb_skin_shape_from_mesh (GbSkin *skin, const GbSkinPanel *panel)
{
  guint end = panel->first_vertex + panel->n_vertices;
  g_autofree guint32 *visitor = g_new0 (guint32, end);
  for (guint32 v = panel->first_vertex; v < end; v++)
    {
      Neighbours near;
      gather_neighbours (skin, v, visitor, &near);
      skin->points[v] = shape_by_fit (skin, &near);
    }
  for (guint32 v = panel->first_vertex; v < end; v++)
    if (!is_known (&skin->points[v]))
      skin->points[v] = shape_from_neighbours (skin, v);
}
