/* Everything is summed along the level, p, and cut by upright planes. A cut then carries no load of
 * its own, so volumes are exact integrals of depth over the faces, and the ends close as well as
 * she is balanced. */

#include "analysis/stability/strength.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/clip.h"

#define FINE 401  /* stations, among which the greatest values are found */
#define NEAR 1e-5 /* of the length: stations that are one */
#define HAIR 1e-9 /* of the length: the stations on either side of a point load */

typedef struct
{
  double shear, hogging, sagging;
} Greatest;

static const GbResult results[] = {
  { "shear_max", N_ ("Greatest shear"), N_ ("In still water, of either sign"), GB_FORCE,
    offsetof (Greatest, shear) },
  { "hogging_max", N_ ("Greatest hogging"),
    N_ ("The bending moment in still water, deck in tension"), GB_MOMENT,
    offsetof (Greatest, hogging) },
  { "sagging_max", N_ ("Greatest sagging"),
    N_ ("The bending moment in still water, bottom in tension"), GB_MOMENT,
    offsetof (Greatest, sagging) },
};

static const GbResultGroup strength_results = { N_ ("Strength"), GB_RESULTS (results) };

typedef struct
{
  double mass, moment; /* kg, and kg·m about p = 0 */
} Sum;

/* What lies abaft each station. Until it is closed, that is `part` and all the `whole` so far. */
typedef struct
{
  GbVec3 along;
  const double *stations;
  guint n;
  Sum *part, *whole;
} Curve;

static void
curve_clear (Curve *curve)
{
  g_free (curve->part);
  g_free (curve->whole);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Curve, curve_clear)

static Curve
curve_new (GbVec3 along, const GArray *stations)
{
  return (Curve){ along, (gconstpointer) stations->data, stations->len, g_new0 (Sum, stations->len),
                  g_new0 (Sum, stations->len + 1) };
}

static void
add (Sum *sum, Sum more, double factor)
{
  sum->mass += factor * more.mass;
  sum->moment += factor * more.moment;
}

static void
curve_close (Curve *curve)
{
  Sum behind = { 0 };
  for (guint i = 0; i < curve->n; i++)
    {
      add (&behind, curve->whole[i], 1);
      add (&curve->part[i], behind, 1);
      curve->whole[i] = (Sum){ 0 };
    }
}

/* The first station forward of `p`. */
static guint
station_after (const Curve *curve, double p)
{
  guint lo = 0;
  for (guint hi = curve->n; lo < hi;)
    if (curve->stations[(lo + hi) / 2] > p)
      hi = (lo + hi) / 2;
    else
      lo = (lo + hi) / 2 + 1;
  return lo;
}

/* A corner of a triangle over which the load changes in a straight line. */
typedef struct
{
  double p, load;
} Corner;

static Sum
integrate (Corner a, Corner b, Corner c, double area)
{
  double loads = a.load + b.load + c.load;
  return (Sum){ area * loads / 3,
                area * (a.load * a.p + b.load * b.p + c.load * c.p + loads * (a.p + b.p + c.p))
                    / 12 };
}

/* From the corner `a` to the station `p`, which lies no further than either other corner. */
static Sum
integrate_tip (Corner a, Corner b, Corner c, double area, double p)
{
  double tb = (p - a.p) / (b.p - a.p);
  double tc = (p - a.p) / (c.p - a.p);
  return integrate (a, (Corner){ p, gb_lerp (a.load, b.load, tb) },
                    (Corner){ p, gb_lerp (a.load, c.load, tc) }, area * tb * tc);
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
add_triangle (Curve *curve, Corner c[3], double area)
{
  qsort (c, 3, sizeof *c, compare_numbers);
  Sum whole = integrate (c[0], c[1], c[2], area);
  guint i = station_after (curve, c[0].p);
  for (; i < curve->n && curve->stations[i] < c[2].p; i++)
    if (curve->stations[i] <= c[1].p)
      add (&curve->part[i], integrate_tip (c[0], c[1], c[2], area, curve->stations[i]), 1);
    else
      {
        add (&curve->part[i], whole, 1);
        add (&curve->part[i], integrate_tip (c[2], c[1], c[0], area, curve->stations[i]), -1);
      }
  add (&curve->whole[i], whole, 1);
}

/* What lies below `surface` in the closed `mesh`. */
static void
add_liquid (Curve *curve, const GbMesh *mesh, GbPlane surface, double density)
{
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbVec3 corners[3];
      double heights[3];
      for (guint k = 0; k < 3; k++)
        {
          corners[k] = mesh->vertices[face->v[k]];
          heights[k] = gb_plane_height (surface, corners[k]);
        }

      int below = (heights[0] < 0) + (heights[1] < 0) + (heights[2] < 0);
      GbClipped wet = { below ? 3 : 0, { corners[0], corners[1], corners[2] } };
      if (below == 1 || below == 2)
        wet = gb_triangle_clip (corners, heights);
      for (guint i = 2; i < wet.n; i++)
        {
          const GbVec3 at[3] = { wet.points[0], wet.points[i - 1], wet.points[i] };
          GbVec3 normal = gb_vec3_cross (gb_vec3_sub (at[1], at[0]), gb_vec3_sub (at[2], at[0]));
          Corner c[3];
          for (guint k = 0; k < 3; k++)
            c[k] = (Corner){ gb_vec3_dot (curve->along, at[k]),
                             density * gb_plane_height (surface, at[k]) };
          add_triangle (curve, c, gb_vec3_dot (normal, surface.normal) / 2);
        }
    }
}

static void
add_skin (Curve *curve, const GbMesh *mesh, const GbWeightEntry *weight, double mass)
{
  const GbTriangle *end = mesh->triangles + mesh->n_triangles;
  double area = 0;
  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    area += gb_weight_covers (weight, face) ? gb_vec3_length (gb_mesh_normal (mesh, face)) : 0;

  for (const GbTriangle *face = mesh->triangles; face < end && area > 0; face++)
    if (gb_weight_covers (weight, face))
      {
        Corner c[3];
        for (guint k = 0; k < 3; k++)
          c[k] = (Corner){ gb_vec3_dot (curve->along, mesh->vertices[face->v[k]]), mass / area };
        add_triangle (curve, c, gb_vec3_length (gb_mesh_normal (mesh, face)));
      }
}

/* Over `length` about `middle`, in the straight line that gives it this mass and moment. */
static void
add_spread (Curve *curve, double middle, double length, Sum sum)
{
  double aft = middle - length / 2;
  guint i = station_after (curve, aft);
  for (; i < curve->n && curve->stations[i] < aft + length; i++)
    {
      double slope = 12 * (sum.moment - sum.mass * middle) / pow (length, 3);
      double start = sum.mass / length - slope * length / 2;
      double run = curve->stations[i] - aft;
      double mass = run * (start + slope * run / 2);
      add (&curve->part[i], (Sum){ mass, aft * mass + run * run * (start / 2 + slope * run / 3) },
           1);
    }
  add (&curve->whole[i], sum, 1);
}

static void
add_weights (Curve *curve, const GbCondition *condition)
{
  for (guint i = 0; i < condition->loads->weights->len; i++)
    {
      const GbWeightEntry *weight = gb_loads_weight (condition->loads, i);
      double mass = condition->shares[i] * weight->mass;
      double p = gb_vec3_dot (curve->along, weight->centre);
      if (weight->roles)
        add_skin (curve, gb_solid_mesh (condition->loads->hull), weight, mass);
      else
        add_spread (curve, p, weight->length * curve->along.x, (Sum){ mass, mass * p });
    }
}

/* A pressed tank's liquid does not move, and keeps the centre that it has upright. */
static void
add_tank (Curve *mass, Curve *buoyancy, const GbCondition *condition, guint index, GbPlane water)
{
  const GbTank *tank = gb_loads_tank (condition->loads, index);
  const GbContents *contents = &condition->contents[index];
  const GbMesh *mesh = gb_solid_mesh (tank->space);
  GbPlane surface = { water.normal, gb_vec3_dot (water.normal, contents->portion.flotation) };

  if (contents->flooded)
    add_liquid (buoyancy, mesh, water,
                -tank->permeability * condition->loads->subject->water.density);
  else if (contents->slack)
    {
      gb_solid_fill (tank->space, contents->volume / tank->permeability, 1e-10, &surface);
      add_liquid (mass, mesh, surface, tank->permeability * tank->density);
    }
  else if (contents->mass > 0)
    {
      GbBox bounds = gb_solid_bounds (tank->space);
      surface.offset =
          gb_vec3_dot (water.normal, bounds.max) + gb_vec3_length (gb_box_size (bounds));
      add_liquid (mass, mesh, surface, contents->mass / gb_solid_volume (tank->space));
    }
}

/* An end that lies within `near` of another station adds none, unless it lies beyond them all. */
static void
add_ends (GArray *stations, double middle, double length, double near)
{
  for (int side = -1; side <= 1; side += 2)
    {
      double end = middle + side * length / 2;
      gboolean beyond = TRUE;
      gboolean taken = FALSE;
      for (guint i = 0; i < stations->len; i++)
        {
          beyond &= side * (end - g_array_index (stations, double, i)) > 0;
          taken |= fabs (end - g_array_index (stations, double, i)) < near;
        }
      if (beyond || !taken)
        g_array_append_val (stations, end);
    }
}

/* The first and the last take in everything, even a weight that overhangs her. */
static GArray *
place_stations (const GbCondition *condition, GbVec3 along, guint n, double *aft, double *fore)
{
  const GbLoads *loads = condition->loads;
  const GbMesh *mesh = gb_solid_mesh (loads->hull);
  *aft = HUGE_VAL;
  *fore = -HUGE_VAL;
  for (guint i = 0; i < mesh->n_vertices; i++)
    {
      *aft = MIN (*aft, gb_vec3_dot (along, mesh->vertices[i]));
      *fore = MAX (*fore, gb_vec3_dot (along, mesh->vertices[i]));
    }

  double hair = HAIR * (*fore - *aft);
  double near = NEAR * (*fore - *aft);
  GArray *stations = g_array_new (FALSE, FALSE, sizeof (double));
  g_array_set_size (stations, n);
  for (guint i = 0; i < n; i++)
    g_array_index (stations, double, i) = gb_lerp (*aft, *fore, (double) i / (n - 1));
  for (guint i = 0; i < loads->weights->len; i++)
    {
      const GbWeightEntry *w = gb_loads_weight (loads, i);
      if (!w->roles && condition->shares[i] > 0)
        add_ends (stations, gb_vec3_dot (along, w->centre), fmax (w->length * along.x, 2 * hair),
                  w->length > near ? near : 0);
    }
  for (guint i = 0; i < loads->tanks->len; i++)
    {
      GbBox box = gb_solid_bounds (gb_loads_tank (loads, i)->space);
      if (condition->contents[i].mass > 0 || condition->contents[i].flooded)
        add_ends (stations, gb_vec3_dot (along, gb_box_centre (box)), gb_box_size (box).x * along.x,
                  near);
    }

  g_array_sort (stations, compare_numbers);
  double *p = (gpointer) stations->data;
  guint kept = 1;
  for (guint i = 1; i < stations->len; i++)
    if (p[i] - p[kept - 1] > hair / 2)
      p[kept++] = p[i];
  p[kept - 1] = p[stations->len - 1];
  return g_array_set_size (stations, kept);
}

static GbTable *
tabulate (const Curve *mass, const Curve *buoyancy, double height)
{
  GbTable *table = gb_table_new (_ ("Shear and bending"));
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "mass", _ ("Mass abaft"), GB_MASS);
  gb_table_add_column (table, "buoyancy", _ ("Buoyancy abaft"), GB_MASS);
  gb_table_add_column (table, "shear", _ ("Shear"), GB_FORCE);
  gb_table_add_column (table, "moment", _ ("Bending moment"), GB_MOMENT);

  for (guint i = 0; i < mass->n; i++)
    {
      double p = mass->stations[i];
      Sum net = mass->part[i];
      add (&net, buoyancy->part[i], -1);
      gb_table_add_numbers (table, (double[]){ (p - mass->along.z * height) / mass->along.x,
                                               mass->part[i].mass, buoyancy->part[i].mass,
                                               GB_GRAVITY * net.mass,
                                               GB_GRAVITY * (p * net.mass - net.moment) });
    }
  return table;
}

GbTable *
gb_tabulate_strength (const GbCondition *condition, guint n, GPtrArray *warnings, GError **error)
{
  GbFloating at;
  if (!gb_condition_upright (condition, &at, error))
    return NULL;

  GbVec3 along = gb_vec3 (at.water.normal.z, 0, -at.water.normal.x);
  double aft;
  double fore;
  g_autoptr (GArray) stations = place_stations (condition, along, n, &aft, &fore);
  g_auto (Curve) mass = curve_new (along, stations);
  g_auto (Curve) buoyancy = curve_new (along, stations);
  add_liquid (&buoyancy, gb_solid_mesh (condition->loads->hull), at.water,
              condition->loads->subject->water.density);
  add_weights (&mass, condition);
  for (guint i = 0; i < condition->loads->tanks->len; i++)
    add_tank (&mass, &buoyancy, condition, i, at.water);
  curve_close (&mass);
  curve_close (&buoyancy);

  double total = condition->loading.mass;
  Sum rest = { total, total * gb_vec3_dot (along, at.gravity) };
  add (&rest, mass.part[mass.n - 1], -1);
  if (fabs (rest.mass) + fabs (rest.moment - rest.mass * aft) / (fore - aft) > 1e-3 * total)
    gb_warn (warnings, _ ("The weights that are listed do not account for her mass and its centre, "
                          "so shear and bending rest on spreading the rest along her length"));
  add_spread (&mass, (aft + fore) / 2, fore - aft, rest);
  curve_close (&mass);
  return tabulate (&mass, &buoyancy, at.wet.flotation.z);
}

gboolean
gb_strength_report (const GbCondition *condition, GbReport *report, GError **error)
{
  g_autoptr (GbTable) table = gb_tabulate_strength (condition, FINE, report->warnings, error);
  if (!table)
    return FALSE;

  guint shear = gb_table_find_column (table, "shear");
  guint moment = gb_table_find_column (table, "moment");
  Greatest greatest = { 0 };
  for (guint i = 0; i < gb_table_n_rows (table); i++)
    {
      greatest.shear = fmax (greatest.shear, fabs (gb_table_cell (table, i, shear)->number));
      greatest.hogging = fmax (greatest.hogging, gb_table_cell (table, i, moment)->number);
      greatest.sagging = fmax (greatest.sagging, -gb_table_cell (table, i, moment)->number);
    }
  gb_report_add (report, &strength_results, &greatest);
  return TRUE;
}

static gboolean
report_strength (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                 GError **error)
{
  g_autoptr (GbCondition) condition = gb_condition_of (subject, error);
  return condition && gb_strength_report (condition, report, error);
}

const GbAnalysis gb_analysis_strength = {
  .name = "strength",
  .params = (const GbParamGroup *const[]){ NULL },
  .results = (const GbResultGroup *const[]){ &strength_results, NULL },
  .run = report_strength,
};
