#include "geometry/refine.h"

#include "base/number.h"
#include "geometry/nearest.h"
#include "geometry/sets.h"
#include "geometry/stitch.h"

#include <stdlib.h>

#define MOST_PARTS 33 /* of one interval, where the division is local */

/* The intervals between the samples of every strake, in one list: a strake's u, and then its v. */
typedef struct
{
  const GbHull *hull;
  guint *firsts; /* of each direction of each strake, and then their count */
  guint *parts;  /* into which each is divided */
} Plan;

/* An edge of a strake's grid, along u (`direction` 0) or v. */
typedef struct
{
  guint64 key;
  guint strake, direction, interval, line;
} GridEdge;

static void
plan_clear (Plan *plan)
{
  g_free (plan->firsts);
  g_free (plan->parts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Plan, plan_clear)

static const GbSamples *
samples_of (const GbStrake *strake, guint direction)
{
  return direction ? &strake->v : &strake->u;
}

static guint32
vertex_of (const GbStrake *strake, guint direction, guint along, guint line)
{
  return strake->grid[direction ? line * strake->v.n + along : along * strake->v.n + line];
}

static Plan
plan_new (const GbHull *hull, guint parts)
{
  guint n = 2 * hull->strakes->len;
  Plan plan = { hull, g_new0 (guint, n + 1) };
  for (guint i = 0; i < n; i++)
    plan.firsts[i + 1] = plan.firsts[i] + samples_of (gb_hull_strake (hull, i / 2), i % 2)->n - 1;
  plan.parts = g_new0 (guint, plan.firsts[n] + 1);
  for (guint i = 0; i < plan.firsts[n]; i++)
    plan.parts[i] = parts;
  return plan;
}

static guint *
parts_of (const Plan *plan, guint strake, guint direction)
{
  return plan->parts + plan->firsts[2 * strake + direction];
}

static guint64
edge_key (guint32 a, guint32 b)
{
  return (guint64) MIN (a, b) << 32 | MAX (a, b);
}

static int
compare_edges (const void *a, const void *b)
{
  guint64 first = ((const GridEdge *) a)->key;
  guint64 second = ((const GridEdge *) b)->key;
  return (first > second) - (first < second);
}

/* Those round each strake and along its creases, sorted by their vertices. */
static GArray *
list_sharp_edges (const GbHull *hull)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (GridEdge));
  for (guint s = 0; s < 2 * hull->strakes->len; s++)
    {
      const GbStrake *strake = gb_hull_strake (hull, s / 2);
      const GbSamples *lines = samples_of (strake, !(s % 2));
      for (guint line = 0; line < lines->n; line++)
        if (line == 0 || line == lines->n - 1 || lines->creased[line])
          for (guint i = 0; i + 1 < samples_of (strake, s % 2)->n; i++)
            {
              guint32 a = vertex_of (strake, s % 2, i, line);
              guint32 b = vertex_of (strake, s % 2, i + 1, line);
              GridEdge edge = { edge_key (a, b), s / 2, s % 2, i, line };
              if (a != b)
                g_array_append_val (edges, edge);
            }
    }
  g_array_sort (edges, compare_edges);
  return edges;
}

/* The old sample that each new one is, or G_MAXUINT, goes in `origins`. */
static GbSamples
divide (const GbSamples *samples, const guint *parts, guint **origins)
{
  guint n = 1;
  for (guint i = 0; i + 1 < samples->n; i++)
    n += parts[i];

  GbSamples fine = gb_samples_new (n);
  *origins = g_new0 (guint, n);
  for (guint i = 0, next = 0; i < samples->n; i++)
    {
      (*origins)[next] = i;
      fine.creased[next] = samples->creased[i];
      fine.at[next++] = samples->at[i];
      for (guint k = 1; i + 1 < samples->n && k < parts[i]; k++)
        {
          (*origins)[next] = G_MAXUINT;
          fine.at[next++] = gb_lerp (samples->at[i], samples->at[i + 1], (double) k / parts[i]);
        }
    }
  return fine;
}

static void
add_strake (GbStitcher *stitcher, const Plan *plan, guint index)
{
  const GbStrake *strake = gb_hull_strake (plan->hull, index);
  g_autofree guint *rows = NULL;
  g_autofree guint *columns = NULL;
  g_auto (GbSamples) u = divide (&strake->u, parts_of (plan, index, 0), &rows);
  g_auto (GbSamples) v = divide (&strake->v, parts_of (plan, index, 1), &columns);
  g_autofree GbVec3 *points = g_new (GbVec3, (gsize) u.n * v.n);

  for (gsize i = 0; i < u.n; i++)
    for (gsize j = 0; j < v.n; j++)
      {
        /* Where an edge leaves the centreplane, the spline through it rings by a hair. */
        GbVec3 point = rows[i] == G_MAXUINT || columns[j] == G_MAXUINT
                           ? gb_surface_point (gb_strake_surface (strake), u.at[i], v.at[j])
                           : plan->hull->mesh->vertices[vertex_of (strake, 0, rows[i], columns[j])];
        point.y = fmax (point.y, 0);
        points[i * v.n + j] = point;
      }
  gb_stitcher_add (stitcher, strake->role, points, &u, &v);
}

static guint
new_index (const guint *parts, guint old)
{
  guint index = 0;
  for (guint i = 0; i < old; i++)
    index += parts[i];
  return index;
}

/* A seam that is not one side of a run of strakes is followed edge by edge. */
static void
carry_seam (const Plan *plan, const GbSeam *seam, GbHull *fine)
{
  g_autoptr (GArray) edges = list_sharp_edges (plan->hull);
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint i = 0; i + 1 < seam->n_vertices; i++)
    {
      GridEdge wanted = { edge_key (seam->vertices[i], seam->vertices[i + 1]) };
      const GridEdge *edge =
          bsearch (&wanted, edges->data, edges->len, sizeof wanted, compare_edges);
      if (!edge)
        continue;

      const guint *parts = parts_of (plan, edge->strake, edge->direction);
      guint n = parts[edge->interval];
      guint first = new_index (parts, edge->interval);
      guint line = new_index (parts_of (plan, edge->strake, !edge->direction), edge->line);
      gboolean along = seam->vertices[i]
                       == vertex_of (gb_hull_strake (plan->hull, edge->strake), edge->direction,
                                     edge->interval, edge->line);
      for (guint k = vertices->len > 0; k <= n; k++)
        {
          guint32 vertex = vertex_of (gb_hull_strake (fine, edge->strake), edge->direction,
                                      first + (along ? k : n - k), line);
          g_array_append_val (vertices, vertex);
        }
    }

  GbSeam carried = { seam->kind, vertices->len, (gpointer) vertices->data, seam->side };
  if (carried.n_vertices > 1)
    gb_hull_add_seam (fine, &carried);
}

/* A face may have another role than its strake, as where a deck falls steeply to make a stem. */
static void
carry_roles (const GbHull *hull, GbMesh *fine)
{
  g_autofree gboolean *mixed = g_new0 (gboolean, hull->strakes->len);
  gboolean any = FALSE;
  const GbTriangle *coarse = hull->mesh->triangles;
  for (const GbTriangle *face = coarse; face < coarse + hull->mesh->n_triangles; face++)
    if (face->patch < hull->strakes->len && face->role != gb_hull_strake (hull, face->patch)->role)
      any = mixed[face->patch] = TRUE;
  if (!any)
    return;

  g_autoptr (GbNearest) nearest = gb_nearest_new (hull->mesh, GB_ROLE_ANY);
  for (GbTriangle *face = fine->triangles; face < fine->triangles + fine->n_triangles; face++)
    if (face->patch < hull->strakes->len && mixed[face->patch])
      {
        GbVec3 p[3];
        gb_mesh_corners (fine, face, p);
        GbVec3 centre = gb_vec3_lerp (gb_vec3_lerp (p[0], p[1], 0.5), p[2], 1.0 / 3);
        const GbTriangle *under = &coarse[gb_nearest_find (nearest, centre).triangle];
        if (under->patch == face->patch)
          face->role = under->role;
      }
}

static GbHull *
follow_plan (GbHull *hull, const Plan *plan)
{
  g_autoptr (GbStitcher) stitcher = gb_stitcher_new ();
  for (guint i = 0; i < hull->strakes->len; i++)
    add_strake (stitcher, plan, i);
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      gb_stitcher_add_seam (stitcher, seam->kind, seam->side, seam->first_strake, seam->n_strakes);
    }

  GbHull *fine = gb_stitcher_finish (stitcher, hull->draft, NULL);
  g_return_val_if_fail (fine, gb_hull_ref (hull));
  for (guint i = 0; i < hull->seams->len; i++)
    if (gb_hull_seam (hull, i)->n_strakes == 0)
      carry_seam (plan, gb_hull_seam (hull, i), fine);
  carry_roles (hull, fine->mesh);
  g_array_append_vals (fine->stations, hull->stations->data, hull->stations->len);
  return fine;
}

GbHull *
gb_hull_new_refined (GbHull *hull, guint factor)
{
  if (hull->strakes->len == 0 || factor <= 1)
    return gb_hull_ref (hull);

  g_auto (Plan) plan = plan_new (hull, factor);
  return follow_plan (hull, &plan);
}

/* Strakes that share an edge must divide it alike. */
static void
agree (Plan *plan)
{
  guint n = plan->firsts[2 * (gsize) plan->hull->strakes->len];
  g_autoptr (GArray) list = list_sharp_edges (plan->hull);
  g_autofree guint32 *sets = gb_sets_new (n);
  const GridEdge *edges = (gconstpointer) list->data;
  for (guint i = 1; i < list->len; i++)
    if (edges[i].key == edges[i - 1].key)
      gb_sets_join (
          sets, plan->firsts[2 * edges[i].strake + edges[i].direction] + edges[i].interval,
          plan->firsts[2 * edges[i - 1].strake + edges[i - 1].direction] + edges[i - 1].interval);

  for (guint i = 0; i < n; i++)
    plan->parts[gb_sets_find (sets, i)] = MAX (plan->parts[gb_sets_find (sets, i)], plan->parts[i]);
  for (guint i = 0; i < n; i++)
    plan->parts[i] = plan->parts[gb_sets_find (sets, i)];
}

/* Parts are odd in number, so that the cells beyond them keep their diagonals. */
GbHull *
gb_hull_new_divided (GbHull *hull, GbEdgeSpan span, gconstpointer data)
{
  if (hull->strakes->len == 0)
    return gb_hull_new_halved (hull, span, data);

  const GbVec3 *at = hull->mesh->vertices;
  g_auto (Plan) plan = plan_new (hull, 1);
  gboolean any = FALSE;
  for (guint s = 0; s < 2 * hull->strakes->len; s++)
    {
      const GbStrake *strake = gb_hull_strake (hull, s / 2);
      for (guint i = 0; strake->role == GB_ROLE_SHELL && i + 1 < samples_of (strake, s % 2)->n; i++)
        {
          double greatest = 1;
          for (guint line = 0; line < samples_of (strake, !(s % 2))->n; line++)
            greatest = fmax (greatest, span (at[vertex_of (strake, s % 2, i, line)],
                                             at[vertex_of (strake, s % 2, i + 1, line)], data));
          plan.parts[plan.firsts[s] + i] = (guint) fmin (ceil (greatest), MOST_PARTS) | 1;
          any |= greatest > 1;
        }
    }
  if (!any)
    return gb_hull_ref (hull);

  agree (&plan);
  return follow_plan (hull, &plan);
}
