#include "analysis/entrance.h"
#include "analysis/immersion.h"
#include "geometry/loft.h"
#include "support/support.h"

#define ROUNDING 1e-12

static GbHydrostatics
box_at (double draft)
{
  g_autoptr (GbHull) box = gb_test_box (20, 6, 4);
  GbHydrostatics h;
  g_assert_true (gb_hydrostatics_compute (box->mesh, draft, 1025, &h, NULL));
  return h;
}

static void
test_box (void)
{
  GbHydrostatics h = box_at (1.5);
  gb_assert_close (h.volume, 20 * 6 * 1.5, ROUNDING);
  gb_assert_close (h.displacement, 1025 * 20 * 6 * 1.5, ROUNDING);
  gb_assert_close (h.lwl, 20, ROUNDING);
  gb_assert_close (h.bwl, 6, ROUNDING);
  gb_assert_close (h.depth, 4, ROUNDING);
  gb_assert_close (h.lcb, 10, ROUNDING);
  gb_assert_close (h.lcf, 10, ROUNDING);
  gb_assert_close (h.kb, 0.75, ROUNDING);
  gb_assert_close (h.awp, 120, ROUNDING);
  gb_assert_close (h.amax, 9, ROUNDING);
  gb_assert_close (h.wsa, 120 + 2 * 1.5 * (20 + 6), ROUNDING);
  gb_assert_close (h.it, 20 * 216.0 / 12, ROUNDING);
  gb_assert_close (h.il, 6 * 8000.0 / 12, ROUNDING);
  gb_assert_close (h.km, 0.75 + 36 / (12 * 1.5), ROUNDING);
  gb_assert_close (h.bml, 400 / (12 * 1.5), ROUNDING);
  gb_assert_close (h.cb, 1, ROUNDING);
  gb_assert_close (h.cp, 1, ROUNDING);
  gb_assert_close (h.cm, 1, ROUNDING);
  gb_assert_close (h.cwp, 1, ROUNDING);
  gb_assert_close (h.cmfact, 1, ROUNDING);
  gb_assert_close (h.half_entrance, 90, ROUNDING);
  gb_assert_close (h.pfwd + h.paft, 20, ROUNDING);
  for (guint i = 0; i < GB_SAC_POINTS; i++)
    gb_assert_close (h.sac.area[i], 9, ROUNDING);
  g_assert_false (h.deck_wet);
}

static void
test_dry (void)
{
  g_autoptr (GbHull) box = gb_test_box (20, 6, 4);
  for (int draft = -1; draft <= 0; draft++)
    {
      g_autoptr (GError) error = NULL;
      GbHydrostatics h;
      g_assert_false (gb_hydrostatics_compute (box->mesh, draft, 1025, &h, &error));
      gb_assert_blames (error, GB_ERROR_DRY, "draft");
    }
}

static void
test_awash_and_submerged (void)
{
  GbHydrostatics awash = box_at (4);
  gb_assert_close (awash.awp, 120, ROUNDING);
  gb_assert_close (awash.volume, 480, ROUNDING);
  g_assert_false (awash.submerged);

  GbHydrostatics h = box_at (9);
  g_assert_true (h.submerged);
  gb_assert_close (h.volume, 480, ROUNDING);
  gb_assert_close (h.wsa, 2 * (120 + 80 + 24), ROUNDING);
  gb_assert_close (h.km, 2, ROUNDING);
  gb_assert_close (h.amax, 24, ROUNDING);
  gb_assert_close (h.cb, 1, ROUNDING);
  g_assert_cmpfloat (h.awp, ==, 0);
  g_assert_cmpfloat (h.bmt, ==, 0);
}

/* Trimmed until the water stands at z = 6 - x / 5, the deck is under as far as x = 10. */
static void
test_deck_under (void)
{
  g_autoptr (GbHull) box = gb_test_box (20, 6, 4);
  GbVec3 normal = gb_vec3_unit (gb_vec3 (0.2, 0, 1));
  GbImmersion wet;
  g_assert_true (gb_immersion_compute (box->mesh, (GbPlane){ normal, 6 * normal.z }, &wet, NULL));

  double slant = hypot (10, 2);
  g_assert_true (wet.deck_wet);
  gb_assert_close (wet.volume, 6 * (80 - 10), ROUNDING);
  gb_assert_close (wet.buoyancy.x, (80 * 10 - 10 * (20 - 10.0 / 3)) / 70, ROUNDING);
  gb_assert_close (wet.buoyancy.z, (80 * 2 - 10 * (4 - 2.0 / 3)) / 70, ROUNDING);
  gb_assert_close (wet.area, 6 * slant, ROUNDING);
  gb_assert_close (wet.flotation.x, 15, ROUNDING);
  gb_assert_close (wet.il, 6 * pow (slant, 3) / 12, ROUNDING);
}

/* The wall-sided formulas, which are exact for a box until the deck edge or the bilge is reached.
 */
static void
test_heeled (void)
{
  g_autoptr (GbHull) box = gb_test_box (20, 6, 4);
  double heel = gb_radians (20);
  double bm = 36 / (12 * 2.0);
  GbPlane water = { { 0, sin (heel), cos (heel) }, 2 * cos (heel) };
  GbImmersion wet;
  g_assert_true (gb_immersion_compute (box->mesh, water, &wet, NULL));

  gb_assert_close (wet.volume, 240, ROUNDING);
  gb_assert_close (wet.buoyancy.y, -bm * tan (heel), ROUNDING);
  gb_assert_close (wet.buoyancy.z, 1 + bm * pow (tan (heel), 2) / 2, ROUNDING);
  gb_assert_close (wet.it, 20 * pow (6 / cos (heel), 3) / 12, ROUNDING);
}

static void
test_wigley (void)
{
  const double share = 2e-4;
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  const GbHydrostatics *h = &model->subject.hydro;

  gb_assert_close (h->volume, 4.0 / 9 * 100 * 10 * 6.25, share);
  gb_assert_close (h->lcb, 50, share);
  gb_assert_close (h->kb, 5.0 / 8 * 6.25, share);
  gb_assert_close (h->awp, 2.0 / 3 * 1000, share);
  gb_assert_close (h->amax, 2.0 / 3 * 62.5, share);
  gb_assert_close (h->it, 4.0 / 105 * 100 * 1000, share);
  gb_assert_close (h->il, 1e6 * 10 / 30, share);
  gb_assert_close (h->cp, 2.0 / 3, share);
  gb_assert_close (h->wsa, 1487.906, share); /* by SciPy's dblquad */
  gb_assert_near (h->half_entrance, gb_degrees (atan (0.2)), 0.02);
  g_assert_cmpfloat (h->pfwd + h->paft, ==, 0);

  /* Where y / 5 = 1 - (1 - z / 6.25)² meets the diagonal y / 5 = 1 - z / 10. */
  gb_assert_close (h->cmfact, (35.9375 + sqrt (35.9375 * 35.9375 + 1e4)) / 200, share);

  for (guint i = 0; i < GB_SAC_POINTS; i++)
    {
      double xi = gb_sac_x (&h->sac, i) / 50 - 1;
      gb_assert_near (h->sac.area[i], 2.0 / 3 * 62.5 * (1 - xi * xi), share * h->amax);
    }
}

static void
test_wigley_other_draughts (void)
{
  g_autoptr (GbModel) light = gb_test_model ("example:wigley", "draft=3.125");
  g_autoptr (GbModel) deep = gb_test_model ("example:wigley", "draft=8");
  double awp = 2.0 / 3 * 1000;
  gb_assert_close (light->subject.hydro.volume, awp * 6.25 * (0.25 - 0.125 / 3), 2e-4);
  gb_assert_close (deep->subject.hydro.volume, awp * (6.25 * 2 / 3 + 1.75), 2e-4);
}

/* 100 m long, and parallel from x = 30 to 60, with ends that fall away as a `power` of the
 * distance. Its bilge is a quarter circle of radius 2 in a box of 4 by 4, `spread` to each side. */
static GbHydrostatics
prism_with_ends (double power, double spread)
{
  g_autoptr (GbLoft) loft = gb_loft_new (201, spread > 0 ? 68 : 35);
  for (guint i = 0; i < loft->u.n; i++)
    {
      double x = i / 2.0;
      double scale = 1 - 0.9 * pow (fmax (fmax ((30 - x) / 30, (x - 60) / 40), 0), power);
      GbVec3 *keel = gb_loft_row (loft, i) + loft->v.n - 35;
      keel[0] = gb_vec3 (x, spread, 0);
      for (int j = 0; j <= 32; j++)
        keel[1 + j] = gb_vec3 (x, spread + scale * (2 + 2 * sin (j * G_PI / 64)),
                               2 - 2 * cos (j * G_PI / 64));
      keel[34] = gb_vec3 (x, spread + scale * 4, 4);
      for (int j = 1; spread > 0 && j <= 33; j++)
        keel[-j] = gb_vec3 (x, 2 * spread - keel[j].y, keel[j].z);
      if (spread > 0)
        gb_loft_row (loft, i)[0].z = 3.5;
    }

  g_autoptr (GbHull) hull = gb_loft_finish (loft, 3, NULL);
  GbHydrostatics h;
  g_assert_true (gb_hydrostatics_compute (hull->mesh, 1.5, 1025, &h, NULL));
  return h;
}

/* A rounded shoulder has no sharp start, so it is placed within 1 % of the length. */
static void
test_parallel_body (void)
{
  for (int power = 1; power <= 3; power++)
    {
      GbHydrostatics h = prism_with_ends (power, 0);
      gb_assert_near (h.pfwd, 10, power == 1 ? 0.2 : 1);
      gb_assert_near (h.paft, 20, power == 1 ? 0.2 : 1);
    }
}

static void
test_cmfact (void)
{
  gb_assert_close (prism_with_ends (2, 0).cmfact, (2 + G_SQRT2) / 4, 1e-9);
  gb_assert_close (prism_with_ends (2, 10).cmfact, (2 + G_SQRT2) / 4, 1e-9);
}

static GbHydrostatics
hull_at (const GbHull *hull, double draft)
{
  GbHydrostatics h;
  g_assert_true (gb_hydrostatics_compute (hull->mesh, draft, 1025, &h, NULL));
  return h;
}

/* From 40 to 110 % of the design draught, over which the bulb goes from awash to well under. */
static void
test_entrance_over_a_bulb (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:tanker", NULL);
  double last = hull_at (model->subject.hull, 4).half_entrance;
  for (guint i = 17; i <= 44; i++)
    {
      GbHydrostatics h = hull_at (model->subject.hull, i / 4.0);
      gb_assert_near (h.half_entrance, last, 5);
      g_assert_cmpfloat (h.half_entrance, >, 0);
      if (h.draft <= 8 || h.draft >= 9.5)
        g_assert_cmpint (h.entrance_estimated, ==, h.draft <= 8);
      last = h.half_entrance;
    }
}

/* The worked example of Holtrop and Mennen (1982). */
static void
test_entrance_estimate (void)
{
  gb_assert_near (gb_entrance_estimate (205, 32, 37500, 0.5833, 0.75, -0.75), 12.08, 0.01);
}

static GbVec3
swim_the_bow (GbVec3 point, gconstpointer data)
{
  return gb_vec3 (point.x > 0 ? point.x + point.z - 0.01 * fabs (point.y) : 0, point.y, point.z);
}

/* It is raked, and not quite straight across. */
static void
test_swim_bow (void)
{
  g_autoptr (GbHull) box = gb_test_box (20, 6, 4);
  g_autoptr (GbHull) barge = gb_hull_new_mapped (box, swim_the_bow, NULL, 2);
  gb_assert_near (hull_at (barge, 1.5).half_entrance, 90, 1);
}

static GbVec3
lift (GbVec3 point, gconstpointer data)
{
  return gb_vec3 (point.x, point.y, point.z + *(const double *) data);
}

static void
assert_baseline_is_of_no_account (const GbHull *hull, double draft, double body_draft)
{
  const double lifts[] = { 0, -draft, -hull->bounds.min.z, -0.1 * draft, 2 * draft };
  for (guint i = 0; i < G_N_ELEMENTS (lifts); i++)
    {
      g_autoptr (GbHull) moved = gb_hull_new_mapped (hull, lift, &lifts[i], draft + lifts[i]);
      GbHydrostatics h = hull_at (moved, draft + lifts[i]);
      gb_assert_close (h.cm, h.amax / (h.bwl * body_draft), 1e-3);
      gb_assert_close (h.cb, h.volume / (h.lwl * h.bwl * body_draft), 1e-3);
    }
}

/* The heel of her keel lies below the baseline. */
static void
test_falling_keel (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:falling-keel", NULL);
  const GbHull *hull = model->subject.hull;
  g_assert_cmpfloat (hull->bounds.min.z, <, -0.29);
  assert_baseline_is_of_no_account (hull, 0.5, 0.5 - hull->bounds.min.z);
}

static void
test_sonar_dome (void)
{
  g_autofree char *path = gb_test_shared ("hulls/dtmb5415.stl");
  if (!path)
    return;
  g_autoptr (GbModel) model = gb_test_model (path, "draft=6.15");
  assert_baseline_is_of_no_account (model->subject.hull, 6.15, 6.15);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/hydrostatics/box", test_box);
  g_test_add_func ("/hydrostatics/dry", test_dry);
  g_test_add_func ("/hydrostatics/awash-and-submerged", test_awash_and_submerged);
  g_test_add_func ("/hydrostatics/deck-under", test_deck_under);
  g_test_add_func ("/hydrostatics/heeled", test_heeled);
  g_test_add_func ("/hydrostatics/wigley", test_wigley);
  g_test_add_func ("/hydrostatics/wigley-other-draughts", test_wigley_other_draughts);
  g_test_add_func ("/hydrostatics/parallel-body", test_parallel_body);
  g_test_add_func ("/hydrostatics/cmfact", test_cmfact);
  g_test_add_func ("/hydrostatics/entrance-over-a-bulb", test_entrance_over_a_bulb);
  g_test_add_func ("/hydrostatics/entrance-estimate", test_entrance_estimate);
  g_test_add_func ("/hydrostatics/swim-bow", test_swim_bow);
  g_test_add_func ("/hydrostatics/falling-keel", test_falling_keel);
  g_test_add_func ("/hydrostatics/sonar-dome", test_sonar_dome);
  return g_test_run ();
}
