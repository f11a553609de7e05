#include "analysis/power/power.h"
#include "support/support.h"

/* From a separate program: blades, area ratio, pitch ratio, J, KT and KQ. */
static void
test_open_water (void)
{
  static const double checks[][6] = {
    { 2, 0.3, 0.6, 0.4, 0.099301, 0.0101337 },  { 3, 0.5, 0.8, 0, 0.321692, 0.0387849 },
    { 4, 0.7, 1.0, 0.6, 0.225553, 0.0372697 },  { 5, 0.75, 1.2, 1.0, 0.142916, 0.0314244 },
    { 7, 0.85, 1.4, 1.2, 0.161208, 0.0426100 },
  };
  for (guint i = 0; i < G_N_ELEMENTS (checks); i++)
    {
      const double *c = checks[i];
      GbOpenWater curves = gb_open_water_of (&(GbPropeller){ 1, (int) c[0], 1, c[1], c[2] });
      gb_assert_near (gb_open_water_kt (&curves, c[3]), c[4], 1e-6);
      gb_assert_near (gb_open_water_kq (&curves, c[3]), c[5], 1e-7);
      if (c[3] > 0)
        gb_assert_near (gb_open_water_advance (&curves, c[4] / (c[3] * c[3])), c[3], 1e-5);
    }
}

/* The worked example of Holtrop and Mennen (1982), at 25 knots. */
static GbResistanceCase
ship_of_1982 (GbMethod method)
{
  GbResistanceCase test = { NULL,
                            { .length = 205,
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
                              .entrance = 12.08,
                              .hulls = 1 },
                            gb_recipe_read (NULL),
                            1025,
                            1.1883e-6 };
  test.recipe.method = method;
  test.recipe.appendage_area = 50;
  test.recipe.stern_shape = 10;
  gb_particulars_derive (&test.particulars);
  return test;
}

/* `settings` are pairs of a name and a number. */
static gboolean
power_with (GbMethod method, const char *settings, GPtrArray *warnings, GbPower *out,
            GError **error)
{
  GbResistanceCase test = ship_of_1982 (method);
  g_autoptr (GbValues) values = gb_values_new ();
  g_auto (GStrv) words = g_strsplit_set (settings, " =", -1);
  for (char **word = words; *word; word += 2)
    gb_values_set (values, word[0], GB_NUMBER (g_ascii_strtod (word[1], NULL)));
  return gb_power_compute (&test, values, 25 * GB_KNOT, NULL, warnings, out, error);
}

static GbPower
power_of (const char *settings)
{
  g_autoptr (GError) error = NULL;
  GbPower power;
  power_with (GB_METHOD_HOLTROP82, settings, NULL, &power, &error);
  g_assert_no_error (error);
  return power;
}

#define SCREW "propeller.diameter=8 propeller.depth=5.8 propeller.scale_effect=0 "
#define PITCHED SCREW "propeller.ear=0.7393 propeller.pitch_ratio=1.037"

static void
test_holtrop_1982 (void)
{
  GbPower power = power_of (SCREW "propeller.rpm=99.564");
  const GbPropulsion *at = &power.propulsion;
  g_test_message ("w %.4f, t %.4f, PS %.0f kW", at->wake, at->thrust_deduction, at->ps / 1000);
  gb_assert_close (at->wake, 0.2584, 0.005);
  gb_assert_close (at->thrust_deduction, 0.1747, 0.005);
  gb_assert_close (at->ps, 32621e3, 0.005);
  gb_assert_close (at->eta_r, 0.9931, 0.001);
  gb_assert_close (at->thrust, 2172.75e3, 0.001);
  gb_assert_close (power.drive.propeller.ear, 0.7393, 0.001);
  gb_assert_close (power.drive.propeller.pitch_ratio, 1.037, 0.005);
  gb_assert_close (at->kt, 0.18802, 0.002);

  g_test_message ("With P/D 1.037, PS %.0f kW", power_of (PITCHED).propulsion.ps / 1000);
  gb_assert_close (power_of (PITCHED).propulsion.ps, 32621e3, 0.005);

  /* The paper's saving in blade drag is 0.000956. */
  GbPropeller screw = power.drive.propeller;
  double model = gb_open_water_of (&screw).kq[0];
  screw.scale_effect = TRUE;
  gb_assert_close (model - gb_open_water_of (&screw).kq[0], 0.25 * 0.000956 * 2.073 * 0.7393,
                   0.005);
}

/* From a separate program. */
static void
test_holtrop_1984 (void)
{
  GbPower power;
  g_assert_true (power_with (GB_METHOD_HOLTROP84, PITCHED, NULL, &power, NULL));
  gb_assert_close (power.propulsion.wake, 0.2744, 0.01);
  gb_assert_close (power.propulsion.thrust_deduction, 0.1984, 0.001);
}

static void
test_best_propeller (void)
{
  static const char *const limits[] = { "propeller.largest=8",
                                        "propeller.largest=12 propeller.rpm=120" };
  for (guint i = 0; i < G_N_ELEMENTS (limits); i++)
    {
      GbPower best = power_of (limits[i]);
      const GbPropeller *screw = &best.drive.propeller;
      g_assert_cmpfloat (screw->diameter, <=, i ? 11 : 8);
      for (int way = -1; way <= 1; way += 2)
        {
          double nudge = 1 + 0.03 * way;
          g_autofree char *other =
              i ? g_strdup_printf ("propeller.diameter=%s propeller.rpm=120",
                                   gb_number_exact (screw->diameter * nudge).text)
                : g_strdup_printf ("propeller.diameter=8 propeller.pitch_ratio=%s",
                                   gb_number_exact (screw->pitch_ratio * nudge).text);
          g_assert_cmpfloat (power_of (other).propulsion.pb, >, best.propulsion.pb);
        }
    }
}

static void
test_engine_and_fuel (void)
{
  GbPower needed = power_of (PITCHED " power.fuel=1e6 power.consumption=200");
  double pb = needed.propulsion.pb;
  gb_assert_close (needed.propulsion.range, 1e6 / (0.2 * pb / 1000) * 25 * 1852, 1e-12);

  g_autofree char *engine =
      g_strdup_printf (PITCHED " power.rating=80 power.engine=%s", gb_number_exact (pb / 0.8).text);
  gb_assert_close (power_of (engine).top_speed, 25 * GB_KNOT, 1e-7);

  /* At rest, thrust is KT / KQ times the torque over the diameter. */
  GbOpenWater curves = gb_open_water_of (&needed.drive.propeller);
  gb_assert_close (needed.bollard_pull,
                   0.96 * curves.kt[0] / curves.kq[0] * needed.propulsion.pd
                       / (needed.propulsion.rpm * G_PI / 30) / 8,
                   1e-9);

  g_autofree char *geared = g_strdup_printf (PITCHED " power.engine=1e8 power.rated_rpm=%s",
                                             gb_number_exact (needed.propulsion.rpm).text);
  gb_assert_close (power_of (geared).top_speed, 25 * GB_KNOT, 1e-7);
  gb_assert_close (power_of (PITCHED " power.margin=15").propulsion.thrust,
                   1.15 * needed.propulsion.thrust, 1e-12);
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = { { "propeller.ear=1.2", "propeller.ear" },
                                          { "propeller.blades=8", "propeller.blades" },
                                          { "propeller.pitch_ratio=1.6", "propeller.pitch_ratio" },
                                          { SCREW "propeller.rpm=20", "propeller.rpm" } };
  GbPower power;
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_assert_false (power_with (GB_METHOD_AUTO, cases[i][0], NULL, &power, &error));
      gb_assert_blames (error, GB_ERROR_METHOD, cases[i][1]);
    }

  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  g_assert_true (power_with (GB_METHOD_AUTO, SCREW "propeller.ear=0.5", warnings, &power, NULL));
  g_assert_true (g_str_has_prefix (warnings->pdata[0], "The propeller cavitates"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/power/open-water", test_open_water);
  g_test_add_func ("/power/holtrop-1982", test_holtrop_1982);
  g_test_add_func ("/power/holtrop-1984", test_holtrop_1984);
  g_test_add_func ("/power/best-propeller", test_best_propeller);
  g_test_add_func ("/power/engine-and-fuel", test_engine_and_fuel);
  g_test_add_func ("/power/refusals", test_refusals);
  return g_test_run ();
}
