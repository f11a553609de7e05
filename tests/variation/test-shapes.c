/* What each variation does to the lines, and what it leaves alone. */

#include "geometry/cut.h"
#include "variation/sections.h"
#include "variation/vary.h"

static void
test_lackenby_keeps_sections (void)
{
  const char *const inputs[] = { "example:figaro", "example:rocker", "example:tanker" };
  for (guint k = 0; k < G_N_ELEMENTS (inputs); k++)
    {
      g_autoptr (GbHull) hull = gb_test_hull (inputs[k]);
      GbHydrostatics was = gb_test_measure (hull);
      g_autoptr (GbHull) varied = gb_test_vary (hull, NULL, NULL, "vary.cp", was.cp + 0.03,
                                                "vary.lcb", was.lcb + 0.01 * was.lwl, NULL);
      const GbVec3 *from = hull->mesh->vertices;
      const GbVec3 *to = varied->mesh->vertices;
      g_assert_cmpuint (varied->mesh->n_vertices, ==, hull->mesh->n_vertices);

      for (guint i = 1; i < hull->mesh->n_vertices; i++)
        {
          gb_assert_near (to[i].y, from[i].y, 1e-6 * was.beam);
          gb_assert_near (to[i].z, from[i].z, 1e-12);
          if (from[i].x == from[i - 1].x)
            gb_assert_near (to[i].x, to[i - 1].x, 0);
        }
    }
}

/* For a parabolic area curve, Lackenby's shift of ξ is 6 δCp ξ (1 - ξ) in each half. */
static void
test_lackenby_against_quadratic (void)
{
  g_autoptr (GbHull) hull = gb_test_hull ("example:wigley");
  g_autoptr (GbHull) varied = gb_test_vary (hull, NULL, NULL, "vary.cp", 2.0 / 3 + 0.03, NULL);
  double greatest = 6 * 0.03 / 4;
  for (guint i = 0; i < hull->mesh->n_vertices; i++)
    {
      double xi = fabs (hull->mesh->vertices[i].x / 50 - 1);
      double shift = fabs (varied->mesh->vertices[i].x / 50 - 1) - xi;
      gb_assert_near (shift, 6 * 0.03 * xi * (1 - xi), 0.2 * greatest);
    }
}

typedef struct
{
  guint inflections;
  double
      roughness; /* the greatest change of curvature between points, over the greatest curvature */
} Fairness;

/* Of a line of the surface from stern to bow, as seen from above or from the side. */
static Fairness
judge_line (const GbSurface *surface, double v, gboolean in_plan)
{
  enum
  {
    N = 120
  };
  double bend[N];
  double greatest = 0;
  for (guint i = 0; i < N; i++)
    {
      GbSurfacePoint p = gb_surface_derive (surface, 0.1 + 0.8 * i / (N - 1), v);
      double slope = in_plan ? p.du.y : p.du.z;
      bend[i] = (p.du.x * (in_plan ? p.duu.y : p.duu.z) - slope * p.duu.x)
                / pow (hypot (p.du.x, slope), 3);
      greatest = fmax (greatest, fabs (bend[i]));
    }

  Fairness fairness = { 0 };
  double side = 0;
  for (guint i = 1; i < N; i++)
    {
      fairness.roughness = fmax (fairness.roughness, fabs (bend[i] - bend[i - 1]) / greatest);
      if (fabs (bend[i]) < 0.05 * greatest)
        continue;
      fairness.inflections += bend[i] * side < 0;
      side = bend[i];
    }
  return fairness;
}

/* Hollister's figures 2 and 3. A kink would put all of a line's curvature in one step. */
static void
test_figaro_stays_fair (void)
{
  g_autoptr (GbHull) hull = gb_test_hull ("example:figaro");
  g_autoptr (GbHull) varied =
      gb_test_vary (hull, NULL, NULL, "vary.cp", gb_test_measure (hull).cp + 0.066, NULL);
  const GbStrake *strake = gb_hull_strake (hull, 0);
  for (guint j = 1; j <= 8; j++)
    {
      double v = gb_lerp (strake->v.at[0], strake->v.at[strake->v.n - 1], j / 8.0);
      for (int in_plan = j == 8; in_plan <= 1; in_plan++)
        {
          Fairness was = judge_line (gb_strake_surface (strake), v, in_plan);
          Fairness now = judge_line (gb_strake_surface (gb_hull_strake (varied, 0)), v, in_plan);
          g_test_message ("v %.2f: inflections %u to %u, roughness %.3f to %.3f", v,
                          was.inflections, now.inflections, was.roughness, now.roughness);
          g_assert_cmpuint (now.inflections, <=, was.inflections);
          g_assert_cmpfloat (now.roughness, <, was.roughness + 0.05);
        }
    }
}

/* Of the turns between the chords of one row of the mesh, in degrees: the least, and the greatest
 * ratio of one to the larger of its neighbours. */
static void
find_turns (const GbHull *hull, guint row, double *least, double *spike)
{
  const GbStrake *strake = gb_hull_strake (hull, 0);
  const guint32 *grid = strake->grid + row * strake->v.n;
  g_autofree double *turns = g_new (double, strake->v.n);
  *least = HUGE_VAL;
  *spike = 0;
  for (guint j = 2; j < strake->v.n; j++)
    {
      GbVec3 a = gb_vec3_sub (hull->mesh->vertices[grid[j - 1]], hull->mesh->vertices[grid[j - 2]]);
      GbVec3 b = gb_vec3_sub (hull->mesh->vertices[grid[j]], hull->mesh->vertices[grid[j - 1]]);
      turns[j] = gb_degrees (atan2 (a.y * b.z - a.z * b.y, a.y * b.y + a.z * b.z));
      *least = fmin (*least, turns[j]);
      if (j >= 4 && turns[j - 1] > 0.1)
        *spike = fmax (*spike, turns[j - 1] / fmax (turns[j - 2], turns[j]));
    }
}

/* A dimple turns the section the wrong way, and a knuckle turns it much at one point. */
static void
test_cmvary_is_smooth (void)
{
  const struct
  {
    const char *input;
    double cmfact;
  } trials[] = {
    { "example:figaro", 0.66 }, { "example:figaro", 0.86 }, { "example:tanker", 0.88 },
    { "example:tanker", 0.97 }, { "example:wigley", 0.66 }, { "example:wigley", 0.85 }
  };
  for (guint i = 0; i < G_N_ELEMENTS (trials); i++)
    {
      g_autoptr (GbHull) hull = gb_test_hull (trials[i].input);
      g_autoptr (GbHull) varied =
          gb_test_vary (hull, NULL, NULL, "vary.cmfact", trials[i].cmfact, NULL);
      GbHydrostatics now = gb_test_measure (varied);
      gb_assert_close (now.cmfact, trials[i].cmfact, 2e-4);
      gb_assert_close (now.bwl, gb_test_measure (hull).bwl, 2e-4);

      double was[2];
      double turns[2];
      guint row = gb_hull_strake (hull, 0)->u.n / 2;
      find_turns (hull, row, &was[0], &was[1]);
      find_turns (varied, row, &turns[0], &turns[1]);
      g_test_message ("least turn %.3f and spike %.3f; were %.3f and %.3f", turns[0], turns[1],
                      was[0], was[1]);
      g_assert_cmpfloat (turns[0], >, fmin (was[0], 0) - 0.05);
      g_assert_cmpfloat (turns[1], <, 1.25);
    }
}

static void
test_deadrise (void)
{
  g_autoptr (GbHull) box = gb_test_box (20, 6, 4);
  g_autoptr (GbHull) vee = gb_test_vary (box, NULL, NULL, "vary.deadrise", 15.0, NULL);
  GbHydrostatics now = gb_test_measure (vee);
  gb_assert_close (now.amax, 6 * 2 - 9 * tan (gb_radians (15)), 1e-6);
  gb_assert_close (now.depth, 4, 1e-9);
  gb_assert_close (now.beam, 6, 1e-9);
}

static void
test_rocker (void)
{
  g_autoptr (GbHull) hull = gb_test_hull ("example:wigley");
  g_autoptr (GbHull) varied = gb_test_vary (hull, NULL, NULL, "vary.rocker", 2.0, NULL);
  g_autoptr (GbPolyline) keel = gb_hull_seam_line (varied, gb_hull_seam (varied, 0));
  gb_assert_near (keel->points[0].z, 2, 1e-6);
  gb_assert_near (keel->points[keel->n_points / 2].z, 0, 1e-6);
  gb_assert_near (keel->points[keel->n_points - 1].z, 2, 1e-6);
  gb_assert_close (gb_test_measure (varied).cp, 2.0 / 3, 2e-4);
}

/* Before the search, which would hide a change of area by sliding the stations. */
static void
test_vee_keeps_areas (void)
{
  const char *const inputs[] = { "example:wigley", "example:tanker", "example:figaro" };
  for (guint k = 0; k < 2 * G_N_ELEMENTS (inputs); k++)
    {
      double amount = k % 2 ? 1 : -1;
      g_autoptr (GbHull) hull = gb_test_hull (inputs[k / 2]);
      g_autoptr (GbMesh) mesh = gb_mesh_copy (hull->mesh);
      GbHydrostatics was = gb_test_measure (hull);
      GbHydrostatics now;
      gb_sections_turn_to_vee (mesh, &was, amount);
      g_assert_true (gb_hydrostatics_compute (mesh, was.draft, 1025, &now, NULL));

      for (guint i = 0; i < GB_SAC_POINTS; i++)
        gb_assert_near (now.sac.area[i], was.sac.area[i], 0.002 * was.amax);
      g_assert_cmpfloat (amount * (now.awp - was.awp), >=, 0);
      g_assert_cmpfloat (amount * (now.kb - was.kb), >, 0.001 * was.draft);
    }
}

static void
test_catamaran (void)
{
  g_autoptr (GbHull) hull = gb_test_hull ("example:catamaran");
  GbHydrostatics was = gb_test_measure (hull);
  g_autoptr (GbHull) varied = gb_test_vary (hull, NULL, NULL, "vary.cmfact", was.cmfact - 0.03,
                                            "vary.cp", was.cp - 0.03, "vary.vee", -0.7, NULL);
  GbHydrostatics now = gb_test_measure (varied);
  gb_assert_close (now.cmfact, was.cmfact - 0.03, 2e-4);
  gb_assert_close (now.cp, was.cp - 0.03, 2e-4);

  GbCutter level = { .normal = { 0, 0, 1 }, .roles = GB_ROLE_ANY };
  g_autoptr (GPtrArray) waterlines = gb_cut (varied->mesh, level, now.draft);
  g_assert_cmpuint (waterlines->len, ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shapes/lackenby-keeps-sections", test_lackenby_keeps_sections);
  g_test_add_func ("/shapes/lackenby-against-quadratic", test_lackenby_against_quadratic);
  g_test_add_func ("/shapes/figaro-stays-fair", test_figaro_stays_fair);
  g_test_add_func ("/shapes/cmvary-is-smooth", test_cmvary_is_smooth);
  g_test_add_func ("/shapes/deadrise", test_deadrise);
  g_test_add_func ("/shapes/rocker", test_rocker);
  g_test_add_func ("/shapes/vee-keeps-areas", test_vee_keeps_areas);
  g_test_add_func ("/shapes/catamaran", test_catamaran);
  return g_test_run ();
}
