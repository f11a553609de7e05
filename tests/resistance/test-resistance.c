#include "analysis/resistance/curve.h"
#include "geometry/loft.h"
#include "support/support.h"

#define POUND_FORCE 4.4482216
#define SLUG_PER_CUBIC_FOOT 515.3788

static GbResistanceCase
case_for (GbMethod method, GbParticulars particulars, double viscosity)
{
  GbResistanceCase test = { NULL, particulars, gb_recipe_read (NULL), 1025, viscosity };
  test.recipe.method = method;
  test.particulars.hulls = 1;
  gb_particulars_derive (&test.particulars);
  return test;
}

static GbResistance
at_speed (const GbResistanceCase *test, double speed)
{
  g_autoptr (GError) error = NULL;
  GbResistance r;
  gb_resistance_at (test, speed, NULL, NULL, &r, &error);
  g_assert_no_error (error);
  return r;
}

static GbResistanceCase
ship_of_1982 (void)
{
  GbResistanceCase test = case_for (GB_METHOD_HOLTROP82,
                                    (GbParticulars){ .length = 205,
                                                     .beam = 32,
                                                     .draft_forward = 10,
                                                     .draft_aft = 10,
                                                     .volume = 37500,
                                                     .lcb = -0.75,
                                                     .cm = 0.98,
                                                     .cwp = 0.75,
                                                     .bulb_area = 20,
                                                     .bulb_height = 4,
                                                     .transom_area = 16,
                                                     .wsa = 7381.45,
                                                     .entrance = 12.08 },
                                    1.1883e-6);
  test.recipe.appendage_area = 50;
  test.recipe.stern_shape = 10;
  return test;
}

/* The worked example of Holtrop and Mennen (1982). */
static void
test_holtrop_1982 (void)
{
  GbResistanceCase test = ship_of_1982 ();
  GbResistance r = at_speed (&test, 25 * GB_KNOT);

  gb_assert_close (r.rt, 1793.26e3, 1e-3);
  gb_assert_close (r.pe, 23063e3, 1e-3);
  gb_assert_close (r.rf, 869.63e3, 1e-3);
  gb_assert_close (r.rr, 557.11e3, 1e-3);
  gb_assert_close (r.rcorr, 221.98e3, 1e-3);
  gb_assert_close (r.rapp, 8.83e3, 1e-3);
  gb_assert_close (r.form_factor, 1.156, 1e-3);
  gb_assert_near (r.rbulb, 49, 1);
  gb_assert_near (r.rtransom, 0, 0);
  gb_assert_close (r.holtrop.lr, 81.385, 1e-3);
  gb_assert_close (r.holtrop.c1, 1.398, 1e-3);
  gb_assert_close (r.holtrop.c2, 0.7595, 1e-3);
  gb_assert_close (r.holtrop.m1, -2.1274, 1e-3);
  gb_assert_close (r.holtrop.m2, -0.17087, 1e-3);
  gb_assert_close (r.holtrop.fni, 1.5084, 1e-3);
  g_assert_cmpuint (r.excursions.n, ==, 0);
}

/* The worked example of Holtrop (1984), which is printed in whole kN. */
static void
test_holtrop_1984 (void)
{
  static const double published[][5] = { { 25, 475, 21, 25, 662 }, { 27, 512, 24, 16, 715 },
                                         { 29, 539, 28, 2, 756 },  { 31, 564, 31, 0, 807 },
                                         { 33, 590, 35, 0, 864 },  { 35, 618, 39, 0, 925 } };
  GbResistanceCase test = case_for (GB_METHOD_HOLTROP84,
                                    (GbParticulars){ .length = 50,
                                                     .beam = 12,
                                                     .draft_forward = 3.1,
                                                     .draft_aft = 3.3,
                                                     .volume = 900,
                                                     .lcb = -4.5,
                                                     .cm = 0.78,
                                                     .cwp = 0.80,
                                                     .transom_area = 10,
                                                     .wsa = 584.9,
                                                     .entrance = 25 },
                                    1.1883e-6);
  test.recipe.appendage_area = 50;
  test.recipe.appendage_factor = 3;

  for (guint i = 0; i < G_N_ELEMENTS (published); i++)
    {
      GbResistance r = at_speed (&test, published[i][0] * GB_KNOT);
      gb_assert_near (r.rr / 1000, published[i][1], 1);
      gb_assert_near (r.rapp / 1000, published[i][2], 1);
      gb_assert_near (r.rtransom / 1000, published[i][3], 1);
      gb_assert_near (r.rt / 1000, published[i][4], 1);
      gb_assert_close (r.form_factor, 1.297, 1e-3);
    }

  /* No published example reaches the lower ranges. These come from a separate program. */
  static const double slower[][2] = { { 0.30, 22.35e3 }, { 0.40, 128.65e3 }, { 0.475, 283.23e3 } };
  for (guint i = 0; i < G_N_ELEMENTS (slower); i++)
    gb_assert_close (at_speed (&test, slower[i][0] * sqrt (GB_GRAVITY * 50)).rr, slower[i][1],
                     1e-3);
}

/* The YD-41 of Larsson, Eliasson and Orych, Principles of Yacht Design, 5th edition. */
static void
test_delft (void)
{
  GbResistanceCase test = case_for (GB_METHOD_AUTO,
                                    (GbParticulars){ .length = 11.9,
                                                     .beam = 3.18,
                                                     .draft_forward = 0.4,
                                                     .draft_aft = 0.4,
                                                     .volume = 6.05,
                                                     .wsa = 28.2,
                                                     .cm = 0.715,
                                                     .cwp = 26.75 / (11.9 * 3.18),
                                                     .lcb = -4.2,
                                                     .lcf = -7.3 },
                                    1e-6);
  test.particulars.cp = 0.56;
  GbResistance r = at_speed (&test, 0.35 * sqrt (GB_GRAVITY * 11.9));

  g_assert_cmpint (r.recipe.method, ==, GB_METHOD_DELFT);
  gb_assert_close (r.rr, 394.9, 1e-3);
  gb_assert_close (r.rv, 512.7, 1e-3);
  gb_assert_close (r.rt, 394.9 + 512.7, 1e-3);
  g_assert_cmpuint (r.excursions.n, ==, 0);
}

/* The exact root of Savitsky's (1964) 60,000 lb boat, from a separate program. */
static void
check_savitsky_boat (GbResistanceCase test)
{
  test.recipe.gear = (GbPlaningGear){ .thrust_angle = 4, .thrust_offset = 0.5 * GB_FOOT };
  test.recipe.method = GB_METHOD_SAVITSKY;
  test.density = 1.94 * SLUG_PER_CUBIC_FOOT;
  test.viscosity = 1e-5 * GB_FOOT * GB_FOOT;
  GbResistance r = at_speed (&test, 67.5 * GB_FOOT);

  g_assert_cmpint (r.recipe.method, ==, GB_METHOD_SAVITSKY);
  gb_assert_close (r.planing.trim, 2.263, 5e-3);
  gb_assert_close (r.rt / POUND_FORCE, 8850, 5e-3);
  gb_assert_close (r.planing.lambda, 3.440, 5e-3);
  gb_assert_close (r.planing.wetted_keel / GB_FOOT, 58.09, 5e-3);
  gb_assert_close (r.planing.wetted_chine / GB_FOOT, 38.21, 5e-3);
  gb_assert_near (r.planing.porpoising_trim, 4.5, 0.15);
}

static const double savitsky_mass = 60000 * POUND_FORCE / GB_GRAVITY;

static void
test_savitsky (void)
{
  check_savitsky_boat (
      case_for (GB_METHOD_SAVITSKY,
                (GbParticulars){ .length = 20,
                                 .wsa = 80,
                                 .volume = savitsky_mass / (1.94 * SLUG_PER_CUBIC_FOOT),
                                 .chine_beam = 14 * GB_FOOT,
                                 .deadrise = 10,
                                 .lcg = 29 * GB_FOOT,
                                 .vcg = 2 * GB_FOOT },
                0));
}

static GbHull *
prism (double length, double half_beam, double chine_height, double depth)
{
  g_autoptr (GbLoft) loft = gb_loft_new (2, 3);
  loft->v.creased[1] = TRUE;
  for (guint i = 0; i < 2; i++)
    {
      gb_loft_row (loft, i)[0] = gb_vec3 (i * length, 0, 0);
      gb_loft_row (loft, i)[1] = gb_vec3 (i * length, half_beam, chine_height);
      gb_loft_row (loft, i)[2] = gb_vec3 (i * length, half_beam, depth);
    }
  return gb_loft_finish (loft, depth / 2, NULL);
}

static void
test_savitsky_inspected (void)
{
  double half_beam = 7 * GB_FOOT;
  double chine = half_beam * tan (gb_radians (10));
  g_autoptr (GbHull) hull = prism (20, half_beam, chine, 2);
  g_autoptr (GbValues) values = gb_values_new ();
  GbSubject subject = { .hull = hull,
                        .water.density = 1.94 * SLUG_PER_CUBIC_FOOT,
                        .values = values };
  GbResistanceCase test;

  gb_values_set (values, "load.mass", GB_NUMBER (savitsky_mass));
  gb_values_set (values, "load.lcg", GB_NUMBER (29 * GB_FOOT));
  gb_values_set (values, "load.vcg", GB_NUMBER (2 * GB_FOOT));
  g_assert_true (
      gb_hydrostatics_compute (hull->mesh, 1, subject.water.density, &subject.hydro, NULL));
  g_assert_true (gb_resistance_case_of (&subject, &test, NULL));
  check_savitsky_boat (test);

  const GbParticulars *p = &test.particulars;
  double section = savitsky_mass / subject.water.density / 20;
  double side = section / (2 * half_beam) - chine / 2;
  gb_assert_close (p->deadrise, 10, 1e-9);
  gb_assert_close (p->transom_area, section, 1e-8);
  gb_assert_close (p->wsa, 40 * (hypot (half_beam, chine) + side) + section, 1e-8);
  gb_assert_close (p->frontal_area, 2 * half_beam * (2 - chine - side), 1e-8);
}

/* A box whose forward face slopes aft as it rises has a "bulb" that is a plain rectangle. */
static GbVec3
reverse_the_bow (GbVec3 point, gconstpointer data)
{
  return gb_vec3 (point.x > 0 ? point.x - point.z : 0, point.y, point.z);
}

static void
test_bulb_inspected (void)
{
  g_autoptr (GbHull) box = gb_test_box (40, 6, 4);
  g_autoptr (GbHull) hull = gb_hull_new_mapped (box, reverse_the_bow, NULL, 3);
  g_autoptr (GbValues) values = gb_values_new ();
  GbSubject subject = { .hull = hull, .water.density = 1000, .values = values };
  GbParticulars p;
  g_assert_true (gb_hydrostatics_compute (hull->mesh, 3, 1000, &subject.hydro, NULL));
  g_assert_true (gb_particulars_of (&subject, &p, NULL));
  gb_assert_close (p.bulb_area, 18, 1e-9);
  gb_assert_close (p.bulb_height, 1.5, 1e-9);

  gb_values_set (values, "inspect.volume", GB_NUMBER (333));
  g_assert_true (gb_particulars_of (&subject, &p, NULL));
  gb_assert_close (p.cb, 333.0 / (37 * 6 * 3), 1e-9);
}

static void
test_friction_and_water (void)
{
  gb_assert_close (gb_friction_ittc57 (1e7), 3e-3, 1e-12);
  gb_assert_near (gb_friction_attc (1e5), 7.1794e-3, 1e-7);
  gb_assert_near (gb_friction_attc (1e9), 1.5309e-3, 1e-7);

  /* ITTC 7.5-02-01-03 (2011). */
  g_autoptr (GbModel) salt =
      gb_test_model ("example:wigley", "water.kind=salt water.temperature=25");
  g_autoptr (GbModel) fresh =
      gb_test_model ("example:wigley", "water.temperature=10 water.kind=fresh");
  g_autoptr (GbModel) given =
      gb_test_model ("example:wigley", "water.kind=fresh water.density=1010");
  gb_assert_close (salt->subject.water.density, 1023.3873, 1e-5);
  gb_assert_close (gb_water_viscosity (&salt->subject.water), 0.93713e-6, 3e-4);
  gb_assert_close (fresh->subject.water.density, 999.7025, 1e-5);
  gb_assert_close (gb_water_viscosity (&fresh->subject.water), 1.3063e-6, 3e-4);
  gb_assert_close (given->subject.water.density, 1010, 0);
}

static void
test_components (void)
{
  GbResistanceCase test = ship_of_1982 ();
  test.recipe.method = GB_METHOD_CUSTOM;
  test.recipe.friction = GB_FRICTION_ATTC;
  test.recipe.residuary = GB_TECHNIQUE_NONE;
  test.recipe.correlation = GB_ALLOWANCE_ATTC;
  test.recipe.bulb = test.recipe.transom = FALSE;
  test.recipe.form_factor = 1.2;
  test.recipe.air = TRUE;
  test.particulars.frontal_area = 500;

  double speed = 1e9 * test.viscosity / 205;
  double q = 1025 * speed * speed / 2;
  GbResistance r = at_speed (&test, speed);
  gb_assert_close (r.rair, 1.225 / 1025 * q * 500 * 0.8, 1e-12);
  gb_assert_close (r.rt - r.rair, q * (1.5309e-3 * (1.2 * 7381.45 + 1.5 * 50) + 0.0004 * 7431.45),
                   1e-4);
}

static void
test_out_of_range (void)
{
  GbResistanceCase test = ship_of_1982 ();
  g_autoptr (GbReport) report = gb_report_new ();
  GbResistance r = at_speed (&test, 0.5 * sqrt (GB_GRAVITY * 205));
  gb_resistance_report (&test, &r, report);
  g_assert_cmpuint (report->warnings->len, ==, 1);
  g_assert_cmpstr (
      report->warnings->pdata[0], ==,
      "The Froude number is 0.5, outside the range of Holtrop and Mennen 1982: 0 to 0.45");

  g_autoptr (GbTable) curve = gb_resistance_curve (&test, (GbSteps){ 10, r.speed, 2 }, NULL, NULL);
  gb_assert_near (gb_table_cell (curve, 0, GB_CURVE_IN_RANGE)->number, 1, 0);
  gb_assert_near (gb_table_cell (curve, 1, GB_CURVE_IN_RANGE)->number, 0, 0);
  gb_assert_close (gb_table_cell (curve, 1, GB_CURVE_PE)->number, r.rt * r.speed, 1e-12);
}

/* Whatever the particulars, a method gives finite figures or says why it cannot. */
static void
test_never_nan (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  guint answered = 0;
  for (guint i = 0; i < 4000; i++)
    {
      GbParticulars p = { .length = exp (g_rand_double_range (rand, 0, 6)) };
      p.chine_beam = p.beam = p.length / g_rand_double_range (rand, 1, 20);
      p.draft_aft = p.draft_forward = p.beam / g_rand_double_range (rand, 0.5, 20);
      p.volume = p.length * p.beam * p.draft_aft * g_rand_double_range (rand, 0.1, 1);
      p.cm = g_rand_double_range (rand, 0.3, 1);
      p.cwp = g_rand_double_range (rand, 0.4, 1);
      p.lcf = p.lcb = g_rand_double_range (rand, -30, 30);
      p.wsa = p.length * p.beam;
      p.entrance = g_rand_int_range (rand, 0, 91);
      p.transom_area = p.bulb_area = p.beam * p.draft_aft * g_rand_int_range (rand, 0, 3) / 4;
      p.vcg = p.bulb_height = p.draft_aft * g_rand_double (rand);
      p.deadrise = g_rand_double_range (rand, -20, 60);
      p.lcg = p.length * g_rand_double (rand);

      g_autoptr (GError) error = NULL;
      GbResistanceCase test = case_for (i % GB_METHOD_CUSTOM, p, 1.2e-6);
      GbResistance r;
      if (!gb_resistance_at (&test,
                             sqrt (GB_GRAVITY * p.length) * exp (g_rand_double_range (rand, -4, 1)),
                             NULL, NULL, &r, &error))
        {
          g_assert_error (error, GB_ERROR, GB_ERROR_METHOD);
          continue;
        }
      for (guint k = 0; k < gb_resistance_results.n_results; k++)
        g_assert_true (isfinite (gb_result_get (&gb_resistance_results.results[k], &r)));
      answered++;
    }
  g_assert_cmpuint (answered, >, 1000);
}

static void
test_no_equilibrium (void)
{
  g_autoptr (GError) error = NULL;
  GbResistanceCase test = case_for (GB_METHOD_SAVITSKY,
                                    (GbParticulars){ .length = 8,
                                                     .wsa = 20,
                                                     .volume = 3,
                                                     .chine_beam = 2.5,
                                                     .deadrise = 15,
                                                     .lcg = 0.05,
                                                     .vcg = 0.6 },
                                    1.2e-6);
  GbResistance r;
  g_assert_false (gb_resistance_at (&test, 5, NULL, NULL, &r, &error));
  gb_assert_blames (error, GB_ERROR_METHOD, "load.lcg");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/resistance/holtrop-1982", test_holtrop_1982);
  g_test_add_func ("/resistance/holtrop-1984", test_holtrop_1984);
  g_test_add_func ("/resistance/delft", test_delft);
  g_test_add_func ("/resistance/savitsky", test_savitsky);
  g_test_add_func ("/resistance/savitsky-inspected", test_savitsky_inspected);
  g_test_add_func ("/resistance/bulb-inspected", test_bulb_inspected);
  g_test_add_func ("/resistance/friction-and-water", test_friction_and_water);
  g_test_add_func ("/resistance/components", test_components);
  g_test_add_func ("/resistance/out-of-range", test_out_of_range);
  g_test_add_func ("/resistance/never-nan", test_never_nan);
  g_test_add_func ("/resistance/no-equilibrium", test_no_equilibrium);
  return g_test_run ();
}
