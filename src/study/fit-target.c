#include "study/fit-target.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

#define SAMPLES 1500 /* each way */
#define FINE_SAMPLES 20000
#define DECK_WEIGHT 0.05
#define LEAST_POINTS 6

struct GbFitTarget
{
  GbBox bounds;
  GbHull *hull; /* with `nearest`, or else `design` */
  GbNearest *nearest;
  GbDesign *design;
  guint n_traced;
};

static const GbResult results[] = {
  { "rms", N_ ("Rms distance"), N_ ("Between the hull and what it is fitted to, without the deck"),
    GB_THICKNESS, offsetof (GbMisfit, rms) },
  { "max", N_ ("Greatest distance"),
    N_ ("Between the hull and what it is fitted to, without the deck"), GB_THICKNESS,
    offsetof (GbMisfit, greatest) },
  { "rms_percent", N_ ("Rms over length"), N_ ("The rms distance, in per cent of the length"),
    GB_RATIO, offsetof (GbMisfit, rms_percent) },
};

const GbResultGroup gb_misfit_results = { N_ ("Distance"), GB_RESULTS (results) };

GbFitTarget *
gb_fit_target_new_hull (GbHull *hull)
{
  GbFitTarget *target = g_new0 (GbFitTarget, 1);
  target->bounds = hull->bounds;
  target->hull = gb_hull_ref (hull);
  target->nearest = gb_nearest_new (hull->mesh, GB_ROLE_ANY);
  return target;
}

static void
include_trace (GbBox *box, const GbTrace *trace)
{
  for (guint k = 0; k < trace->points->len; k++)
    {
      GbVec3 point = gb_trace_locate (trace, k);
      GbBox before = *box;
      gb_box_include (box, point);
      gb_box_include (box, gb_vec3_mirror (point));
      if (trace->view == GB_VIEW_PLAN)
        {
          box->min.z = before.min.z;
          box->max.z = before.max.z;
        }
    }
}

GbFitTarget *
gb_fit_target_new_traces (GbDesign *design, GError **error)
{
  const GbTracing *tracing = gb_design_tracing (design);
  g_autoptr (GbFitTarget) target = g_new0 (GbFitTarget, 1);
  target->design = gb_design_ref (design);
  target->bounds = gb_box_empty ();
  for (guint i = 0; i < gb_tracing_count (tracing); i++)
    {
      const GbTrace *trace = gb_tracing_trace (tracing, i);
      include_trace (&target->bounds, trace);
      target->n_traced += trace->points->len;
      if (trace->points->len == 1)
        {
          g_autofree char *name = gb_trace_describe (trace, (GbUnits){ 0 });
          gb_error_set (error, GB_ERROR_METHOD, NULL,
                        _ ("The curve “%s” has one point; give it two or more, or remove it"),
                        name);
          return NULL;
        }
    }

  if (target->n_traced < LEAST_POINTS)
    {
      gb_error_set (error, GB_ERROR_METHOD, NULL,
                    _ ("A fit needs at least %d traced points, and there are %u"), LEAST_POINTS,
                    target->n_traced);
      return NULL;
    }
  if (target->bounds.min.z > target->bounds.max.z)
    target->bounds.min.z = target->bounds.max.z = 0;
  return g_steal_pointer (&target);
}

void
gb_fit_target_free (GbFitTarget *target)
{
  if (!target)
    return;
  g_clear_pointer (&target->hull, gb_hull_unref);
  g_clear_pointer (&target->nearest, gb_nearest_free);
  g_clear_pointer (&target->design, gb_design_unref);
  g_free (target);
}

GbBox
gb_fit_target_bounds (const GbFitTarget *target)
{
  return target->bounds;
}

guint
gb_fit_target_n_traced (const GbFitTarget *target)
{
  return target->n_traced;
}

/* Beyond an edge the way to the foot is not the normal. */
static GbVec3
direction_from (GbFoot foot, GbVec3 point)
{
  GbVec3 gap = gb_vec3_sub (point, foot.point);
  return fabs (foot.distance) > 1e-9 ? gb_vec3_scale (gap, 1 / foot.distance) : foot.normal;
}

static GbMatch
match_point (const GbNearest *nearest, const GbMesh *mesh, GbVec3 point)
{
  GbFoot foot = gb_nearest_find (nearest, point);
  GbMatch match = { point, direction_from (foot, point), foot.distance, 1 };
  for (guint k = 0; k < 3; k++)
    {
      match.vertices[k] = mesh->triangles[foot.triangle].v[k];
      match.shares[k] = foot.weights[k];
    }
  return match;
}

/* Makes the skin's weights, from `first` on, add up to `total`. */
static void
share_out (GArray *matches, guint first, double total)
{
  GbMatch *all = (gpointer) matches->data;
  double sum = 0;
  for (guint i = first; i < matches->len; i++)
    sum += all[i].on_deck ? 0 : all[i].weight;
  for (guint i = first; i < matches->len; i++)
    all[i].weight *= total / fmax (sum, G_MINDOUBLE) * (all[i].on_deck ? DECK_WEIGHT : 1);
}

static guint
n_half_triangles (const GbMesh *mesh)
{
  return mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
}

GbNearest *
gb_fit_index_hull (const GbHull *hull, GbRole roles)
{
  const GbMesh *mesh = hull->mesh;
  if (!mesh->n_port_triangles)
    return gb_nearest_new (hull->mesh, roles);

  g_autoptr (GbMesh) half = gb_mesh_new (mesh->n_port_vertices, mesh->n_port_triangles);
  memcpy (half->vertices, mesh->vertices, half->n_vertices * sizeof (GbVec3));
  memcpy (half->triangles, mesh->triangles, half->n_triangles * sizeof (GbTriangle));
  return gb_nearest_new (half, roles);
}

/* Points spread evenly by area, and within their faces by the R2 sequence. */
static void
match_from_target (const GbFitTarget *target, const GbHull *hull, GbVec3 offset, guint n,
                   GArray *matches)
{
  const GbMesh *mesh = target->hull->mesh;
  g_autoptr (GbNearest) nearest = gb_fit_index_hull (hull, GB_ROLE_ANY);
  double each = gb_mesh_area (mesh, GB_ROLE_ANY) * n_half_triangles (mesh) / mesh->n_triangles / n;
  double passed = 0;
  guint count = 0;
  for (guint i = 0; i < n_half_triangles (mesh); i++)
    {
      const GbTriangle *face = &mesh->triangles[i];
      passed += gb_vec3_length (gb_mesh_normal (mesh, face)) / 2 / each;
      for (; count + fmod (count * 0.6180339887, 1) < passed; count++)
        {
          double out = sqrt (fmod (0.5 + count * 0.7548776662, 1));
          GbVec3 side = gb_vec3_lerp (mesh->vertices[face->v[1]], mesh->vertices[face->v[2]],
                                      fmod (0.5 + count * 0.5698402910, 1));
          GbVec3 point = gb_vec3_lerp (mesh->vertices[face->v[0]], side, out);
          point.y = fabs (point.y);
          GbMatch match = match_point (nearest, hull->mesh, gb_vec3_sub (point, offset));
          match.on_deck = face->role == GB_ROLE_DECK;
          g_array_append_val (matches, match);
        }
    }
  share_out (matches, 0, 0.5);
}

/* The hull's own vertices, so that it cannot pass beyond the target. Each is picked with a chance
 * that goes by the area of skin round it. */
static void
match_from_hull (const GbFitTarget *target, const GbHull *hull, GbVec3 offset, guint n,
                 GArray *matches)
{
  const GbMesh *mesh = hull->mesh;
  g_autofree double *areas = g_new0 (double, mesh->n_vertices);
  guint n_vertices = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  guint first = matches->len;
  double each = 0;
  for (guint i = 0; i < n_half_triangles (mesh); i++)
    if (mesh->triangles[i].role != GB_ROLE_DECK)
      {
        double area = gb_vec3_length (gb_mesh_normal (mesh, &mesh->triangles[i]));
        for (guint k = 0; k < 3; k++)
          areas[mesh->triangles[i].v[k]] += area / 3;
        each += area / n;
      }

  for (guint32 i = 0; i < n_vertices; i++)
    if (fmod (i * 0.6180339887, 1) * each < areas[i])
      {
        GbVec3 point = gb_vec3_add (mesh->vertices[i], offset);
        GbFoot foot = gb_nearest_find (target->nearest, point);
        GbMatch match = { gb_vec3_sub (foot.point, offset),
                          direction_from (foot, point),
                          -foot.distance,
                          fmax (areas[i], each),
                          .vertices = { i, i, i },
                          .shares = { 1 } };
        g_array_append_val (matches, match);
      }
  share_out (matches, first, 0.5);
}

static GbVec3
flatten (GbView view, GbVec3 v)
{
  return gb_vec3 (v.x, view == GB_VIEW_PLAN ? v.y : 0, view == GB_VIEW_PLAN ? 0 : v.z);
}

/* Makes `match` that with the seam, as the view shows it, if that is nearer. */
static void
match_seam (const GbMesh *mesh, const GbSeam *seam, GbView view, GbMatch *match)
{
  for (guint i = 1; i < seam->n_vertices; i++)
    {
      guint32 a = seam->vertices[i - 1];
      guint32 b = seam->vertices[i];
      GbVec3 along = flatten (view, gb_vec3_sub (mesh->vertices[b], mesh->vertices[a]));
      GbVec3 gap = flatten (view, gb_vec3_sub (match->point, mesh->vertices[a]));
      double t = gb_vec3_dot (gap, along) / fmax (gb_vec3_dot (along, along), G_MINDOUBLE);
      t = CLAMP (t, 0, 1);
      gap = gb_vec3_add_scaled (gap, along, -t);
      double distance = gb_vec3_length (gap);
      if (distance >= match->distance)
        continue;

      GbVec3 square = gb_vec3 (-along.y - along.z, along.x, along.x);
      *match = (GbMatch){ match->point,
                          gb_vec3_unit (distance > 1e-9 ? gap : flatten (view, square)),
                          distance,
                          1,
                          .trace = match->trace,
                          .vertices = { a, b, b },
                          .shares = { 1 - t, t } };
    }
}

static gboolean
is_traced (const GbTrace *trace, const GbSeam *seam, guint chine)
{
  if (trace->kind == GB_TRACE_KEEL)
    return seam->kind == GB_SEAM_KEEL
           || (seam->kind == GB_SEAM_END && seam->side == GB_SIDE_FORWARD);
  return trace->kind == GB_TRACE_SHEER ? seam->kind == GB_SEAM_SHEER
                                       : seam->kind == GB_SEAM_CHINE && chine == trace->at;
}

/* An edge that ran on beyond its trace would be no further from it, so the ends must agree in x. */
static void
match_end (const GbMesh *mesh, const GbTrace *trace, guint32 vertex, GbVec3 point, GArray *matches)
{
  GbMatch match = { point,
                    { 1, 0, 0 },
                    point.x - mesh->vertices[vertex].x,
                    1,
                    .trace = trace,
                    .vertices = { vertex, vertex, vertex },
                    .shares = { 1 } };
  g_array_append_val (matches, match);
}

static gboolean
match_edge (const GbTrace *trace, const GbHull *hull, GbVec3 offset, GArray *matches,
            GError **error)
{
  const GbSeam *main = NULL;
  guint first = matches->len;
  for (guint k = 0; k < trace->points->len; k++)
    {
      GbMatch match = { gb_vec3_sub (gb_trace_locate (trace, k), offset), .distance = HUGE_VAL,
                        .trace = trace };
      for (guint i = 0, chine = 0; i < hull->seams->len; i++)
        {
          const GbSeam *seam = gb_hull_seam (hull, i);
          chine += seam->kind == GB_SEAM_CHINE;
          if (!is_traced (trace, seam, chine))
            continue;
          main = main ? main : seam;
          match_seam (hull->mesh, seam, trace->view, &match);
        }
      g_array_append_val (matches, match);
    }
  if (!main)
    {
      g_autofree char *name = gb_trace_describe (trace, (GbUnits){ 0 });
      return gb_fail (error, GB_ERROR_METHOD,
                      _ ("This hull has no edge to lay on “%s”; remove that curve, or start from a "
                         "hull that has one"),
                      name);
    }

  GbVec3 one = g_array_index (matches, GbMatch, first).point;
  GbVec3 other = g_array_index (matches, GbMatch, matches->len - 1).point;
  match_end (hull->mesh, trace, main->vertices[0], one.x < other.x ? one : other, matches);
  if (trace->kind == GB_TRACE_SHEER)
    match_end (hull->mesh, trace, main->vertices[main->n_vertices - 1],
               one.x < other.x ? other : one, matches);
  return TRUE;
}

static gboolean
match_traces (const GbTracing *tracing, const GbHull *hull, GbVec3 offset, GArray *matches,
              GError **error)
{
  g_autoptr (GbNearest) nearest = NULL;
  for (guint i = 0; i < gb_tracing_count (tracing); i++)
    {
      const GbTrace *trace = gb_tracing_trace (tracing, i);
      gboolean is_cut = trace->kind == GB_TRACE_WATERLINE || trace->kind == GB_TRACE_SECTION;
      if (!is_cut && trace->points->len > 0 && !match_edge (trace, hull, offset, matches, error))
        return FALSE;
      for (guint k = 0; is_cut && k < trace->points->len; k++)
        {
          nearest = nearest ? nearest : gb_fit_index_hull (hull, GB_ROLE_SKIN);
          GbMatch match =
              match_point (nearest, hull->mesh, gb_vec3_sub (gb_trace_locate (trace, k), offset));
          match.trace = trace;
          g_array_append_val (matches, match);
        }
    }
  share_out (matches, 0, 1);
  return TRUE;
}

GArray *
gb_fit_target_match (const GbFitTarget *target, const GbHull *hull, GbVec3 offset, gboolean fine,
                     GError **error)
{
  g_autoptr (GArray) matches = g_array_new (FALSE, FALSE, sizeof (GbMatch));
  if (target->hull)
    {
      match_from_target (target, hull, offset, fine ? FINE_SAMPLES : SAMPLES, matches);
      match_from_hull (target, hull, offset, fine ? FINE_SAMPLES : SAMPLES, matches);
    }
  else if (!match_traces (gb_design_tracing (target->design), hull, offset, matches, error))
    return NULL;
  return g_steal_pointer (&matches);
}

GbMisfit
gb_fit_target_misfit (const GbFitTarget *target, const GbHull *hull, const GArray *matches)
{
  GbMisfit misfit = { 0 };
  for (guint i = 0; i < matches->len; i++)
    {
      const GbMatch *match = &g_array_index (matches, GbMatch, i);
      if (match->on_deck)
        continue;
      misfit.rms += match->weight * match->distance * match->distance;
      misfit.greatest = fmax (misfit.greatest, fabs (match->distance));
    }
  misfit.rms = sqrt (misfit.rms);
  misfit.rms_percent =
      100 * misfit.rms / gb_box_size (target->hull ? target->bounds : hull->bounds).x;
  return misfit;
}
