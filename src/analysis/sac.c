/* By the divergence theorem, a section's area is that of the wetted surface abaft it, as seen from
 * astern. The curve is thus a sum over faces, and is exact at any x. */

#include "analysis/sac.h"

#include "base/solve.h"
#include "geometry/clip.h"

#include <string.h>

#define INNER_SHORTFALL 0.001
#define OUTER_SHORTFALL 0.004
#define INSET 1e-7     /* of the length, by which the end points lie inside the body */
#define PEAK_POINTS 17 /* over the two intervals round the greatest point so far */
#define PEAK_ROUNDS 3

/* A wetted triangle. */
typedef struct
{
  double aft, middle, forward; /* the x of its corners */
  double area;                 /* from astern; negative if it faces forward */
} Facet;

/* What gives the area anywhere in some stretch of the length. */
typedef struct
{
  Facet *facets;
  guint n_facets;
  double base; /* the sum of the facets that lie wholly abaft the stretch */
} Curve;

static inline void
add_facet (Curve *curve, GbVec3 a, GbVec3 b, GbVec3 c, double sides)
{
  double lo = MIN (a.x, b.x);
  double hi = MAX (a.x, b.x);
  double below_hi = MIN (hi, c.x);
  curve->facets[curve->n_facets++] =
      (Facet){ MIN (lo, c.x), MAX (lo, below_hi), MAX (hi, c.x),
               sides / 2 * ((b.z - a.z) * (c.y - a.y) - (b.y - a.y) * (c.z - a.z)) };
}

static void
add_clipped (Curve *curve, const GbVec3 p[3], double draft, double sides)
{
  GbClipped wet =
      gb_triangle_clip (p, (double[]){ p[0].z - draft, p[1].z - draft, p[2].z - draft });
  for (guint k = 2; k < wet.n; k++)
    add_facet (curve, wet.points[0], wet.points[k - 1], wet.points[k], sides);
}

static Curve
curve_of_mesh (const GbMesh *mesh, double draft)
{
  guint n = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  double sides = mesh->n_port_triangles ? 2 : 1;
  Curve curve = { .facets = g_new (Facet, 2 * (gsize) n) };

  for (guint t = 0; t < n; t++)
    {
      const guint32 *v = mesh->triangles[t].v;
      const GbVec3 *a = &mesh->vertices[v[0]];
      const GbVec3 *b = &mesh->vertices[v[1]];
      const GbVec3 *c = &mesh->vertices[v[2]];
      int n_wet = (a->z < draft) + (b->z < draft) + (c->z < draft);
      if (n_wet == 3)
        add_facet (&curve, *a, *b, *c, sides);
      else if (n_wet > 0)
        add_clipped (&curve, (GbVec3[]){ *a, *b, *c }, draft, sides);
    }
  return curve;
}

/* The same curve between `aft` and `forward`, from as few facets as will give it. */
static Curve
curve_between (const Curve *curve, double aft, double forward)
{
  Curve part = { .facets = g_new (Facet, curve->n_facets), .base = curve->base };
  for (guint i = 0; i < curve->n_facets; i++)
    if (curve->facets[i].forward < aft)
      part.base += curve->facets[i].area;
    else if (curve->facets[i].aft < forward)
      part.facets[part.n_facets++] = curve->facets[i];
  return part;
}

static void
curve_clear (Curve *curve)
{
  g_free (curve->facets);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Curve, curve_clear)

static inline double
area_abaft (const Facet *facet, double x)
{
  if (x <= facet->aft)
    return 0;
  if (x >= facet->forward)
    return facet->area;

  double length = facet->forward - facet->aft;
  double behind = x - facet->aft;
  double ahead = facet->forward - x;
  return facet->area
         * (x < facet->middle ? behind * behind / ((facet->middle - facet->aft) * length)
                              : 1 - ahead * ahead / ((facet->forward - facet->middle) * length));
}

static void
sample (const Curve *curve, double aft, double forward, guint n, double *areas)
{
  double step = (forward - aft) / (n - 1);
  double per_step = 1 / step;
  g_autofree double *passed = g_new0 (double, n + 1); /* facets that end just abaft each point */
  memset (areas, 0, n * sizeof *areas);

  for (guint k = 0; k < curve->n_facets; k++)
    {
      const Facet *facet = &curve->facets[k];
      double place = (facet->aft - aft) * per_step + 1;
      guint i = place > 0 ? (guint) MIN (place, n) : 0;
      for (; i < n && aft + i * step <= facet->forward; i++)
        areas[i] += area_abaft (facet, aft + i * step);
      passed[i] += facet->area;
    }

  double sum = curve->base;
  for (guint i = 0; i < n; i++)
    {
      sum += passed[i];
      areas[i] = fmax (0, areas[i] + sum);
    }
}

void
gb_section_areas (const GbMesh *mesh, double draft, double aft, double forward, guint n,
                  double *areas)
{
  g_auto (Curve) curve = curve_of_mesh (mesh, draft);
  sample (&curve, aft, forward, n, areas);
}

static guint
find_greatest (const double *values, guint n)
{
  guint best = 0;
  for (guint i = 1; i < n; i++)
    if (values[i] > values[best])
      best = i;
  return best;
}

static void
find_peak (const Curve *curve, double aft, double forward, GbSac *sac)
{
  double step = (forward - aft) / (GB_SAC_POINTS - 1);
  guint best = find_greatest (sac->area, GB_SAC_POINTS);
  sac->greatest = sac->area[best];
  sac->greatest_at = aft + best * step;

  g_auto (Curve) near =
      curve_between (curve, sac->greatest_at - 2 * step, sac->greatest_at + 2 * step);
  for (guint round = 0; round < PEAK_ROUNDS; round++)
    {
      double from = fmax (aft, sac->greatest_at - step);
      double to = fmin (forward, sac->greatest_at + step);
      double areas[PEAK_POINTS];
      sample (&near, from, to, PEAK_POINTS, areas);

      step = (to - from) / (PEAK_POINTS - 1);
      best = find_greatest (areas, PEAK_POINTS);
      sac->greatest = fmax (sac->greatest, areas[best]);
      sac->greatest_at = from + best * step;
    }
}

static double
curve_value (double x, gpointer data)
{
  const Curve *curve = data;
  double area = curve->base;
  for (guint i = 0; i < curve->n_facets; i++)
    area += area_abaft (&curve->facets[i], x);
  return area;
}

/* The x nearest to the stern, or to the bow, at which the area is within `shortfall` of its peak.
 */
static double
find_shortfall (const Curve *curve, const GbSac *sac, double shortfall, gboolean forward)
{
  double level = (1 - shortfall) * sac->greatest;
  double outside = forward ? sac->forward : sac->aft;
  double inside = sac->greatest_at;
  for (guint k = 0; k < GB_SAC_POINTS; k++)
    {
      guint i = forward ? GB_SAC_POINTS - 1 - k : k;
      double x = gb_sac_x (sac, i);
      if (sac->area[i] >= level)
        inside = x;
      if (sac->area[i] >= level || (forward ? x <= inside : x >= inside))
        break;
      outside = x;
    }

  double root = inside;
  double inset = INSET * (sac->forward - sac->aft);
  if (inside == outside)
    return root;
  inside = CLAMP (inside, sac->aft + inset, sac->forward - inset);
  g_auto (Curve) near = curve_between (curve, fmin (inside, outside), fmax (inside, outside));
  near.base -= level;
  gb_solve_root (curve_value, &near, inside, outside, 1e-10 * (sac->forward - sac->aft), &root);
  return root;
}

static GbShoulder
find_shoulder (const Curve *curve, const GbSac *sac, gboolean forward)
{
  return (GbShoulder){ find_shortfall (curve, sac, INNER_SHORTFALL, forward),
                       find_shortfall (curve, sac, OUTER_SHORTFALL, forward) };
}

void
gb_sac_compute (const GbMesh *mesh, double draft, GbSac *out)
{
  g_auto (Curve) curve = curve_of_mesh (mesh, draft);
  double aft = HUGE_VAL;
  double forward = -HUGE_VAL;
  for (guint i = 0; i < curve.n_facets; i++)
    {
      aft = MIN (aft, curve.facets[i].aft);
      forward = MAX (forward, curve.facets[i].forward);
    }
  out->aft = aft;
  out->forward = forward;

  double inset = INSET * (forward - aft);
  sample (&curve, aft + inset, forward - inset, GB_SAC_POINTS, out->area);
  find_peak (&curve, aft + inset, forward - inset, out);
  out->aft_shoulder = find_shoulder (&curve, out, FALSE);
  out->forward_shoulder = find_shoulder (&curve, out, TRUE);
}

double
gb_sac_x (const GbSac *sac, guint index)
{
  return sac->aft + (sac->forward - sac->aft) * index / (GB_SAC_POINTS - 1);
}
