/* The YD-41 of Larsson, Eliasson and Orych, Principles of Yacht Design, 5th edition, half loaded.
 */

#include "analysis/sail/heeled.h"
#include "analysis/sail/polar.h"
#include "support/support.h"

static const GbKeel keel = { .volume = 0.275, .depth = 1.8, .draft = 2.3 };

static GbResistanceCase
yd41_hull (void)
{
  GbResistanceCase test = { NULL,
                            { .length = 11.9,
                              .beam = 3.18,
                              .draft_forward = 0.4,
                              .draft_aft = 0.4,
                              .volume = 6.05,
                              .wsa = 28.2,
                              .cm = 0.715,
                              .cwp = 26.75 / (11.9 * 3.18),
                              .lcb = -4.2,
                              .lcf = -7.3,
                              .hulls = 1 },
                            gb_recipe_read (NULL),
                            1025,
                            1e-6 };
  gb_particulars_derive (&test.particulars);
  test.particulars.cp = 0.56;
  return test;
}

static double
yd41_moment (double heel, gpointer data)
{
  static const double levers[] = { 0, 0.40, 0.73, 0.96, 1.10 };
  guint row = (guint) (heel / 10);
  return 6500 * GB_GRAVITY * gb_lerp (levers[row], levers[row + 1], heel / 10 - row);
}

static GbVesselBody
foil (GbAppendageType type, double root, double tip, double span, double sweep)
{
  double area = (root + tip) / 2 * span;
  return (GbVesselBody){ .appendage = { .type = type,
                                        .count = 1,
                                        .span = span,
                                        .root_chord = root,
                                        .tip_chord = tip,
                                        .thickness = 0.12,
                                        .sweep = sweep,
                                        .area = area },
                         .wetted_area = 2 * area };
}

/* She has no published lines, so her keel and rudder are bodies without surfaces. */
static GbSailBoat
yd41 (double crew)
{
  g_autoptr (GArray) bodies = g_array_new (FALSE, FALSE, sizeof (GbVesselBody));
  GbHull foot = { .bounds.min.z = -keel.draft };
  GbVesselBody foils[] = { foil (GB_APPENDAGE_FIN, 1, 0.78, 1.9, 5.5),
                           foil (GB_APPENDAGE_RUDDER, 0.48, 0.22, 1.15, 10) };
  foils[0].hull = &foot;
  foils[0].volume = keel.volume;
  foils[0].centroid.z = -keel.depth;
  g_array_append_vals (bodies, foils, G_N_ELEMENTS (foils));
  GbVessel vessel = { .bodies = bodies };
  GbSubject subject = { .vessel = &vessel };
  GbResistanceCase test = yd41_hull ();
  test.subject = &subject;

  GbSailBoat boat = { .rig = { .i = 16.2,
                               .j = 5.1,
                               .p = 16.7,
                               .e = 5.6,
                               .boom = 1.7,
                               .spinnaker = 150,
                               .mast_diameter = 0.16,
                               .main_area = 51.1,
                               .jib_area = 45.9,
                               .freeboard = 1.28,
                               .height = 18.6 },
                      .foils = gb_foils_of (&vessel, &test.particulars),
                      .beam = 4.2 };
  gb_params_read (&gb_sailing_params, NULL, &boat.sailing);
  boat.sailing.crew = crew;
  g_assert_true (gb_sail_boat_set_drag (&boat, &test, gb_keel_of (&vessel, 0), NULL));
  g_assert_true (gb_sail_boat_set_righting (&boat, &test.particulars, yd41_moment, NULL, 30, NULL));
  return boat;
}

/* At Fn 0.35 and 20° of heel. The first three are the book's, and the rest a separate program's. */
static void
test_water (void)
{
  GbResistanceCase test = yd41_hull ();
  const GbParticulars *p = &test.particulars;
  GbFlow flow = { 0.35 * sqrt (GB_GRAVITY * 11.9), 1025, 1e-6 };
  double heel = gb_radians (20);
  gb_assert_near (gb_heeled_hull (p, flow) * pow (heel, 1.7), 33, 1);
  gb_assert_near (gb_delft_keel (p, keel, flow), 39, 1);
  gb_assert_near (gb_heeled_keel (p, keel, flow) * heel, 134, 1);
  gb_assert_close (28.2 * (1 + gb_heeled_area (p, 20)), 25.17, 1e-3);

  GbSailBoat boat = yd41 (0);
  GbFoilFlow foils = gb_foils_at (&boat.foils, gb_flow_pressure (flow), heel, cos (heel));
  GbLeeway leeway = gb_foils_resist (&foils, 3854 + 440);
  gb_assert_close (leeway.leeway, 4, 0.005);
  gb_assert_close (leeway.rudder, 440, 0.02);
  gb_assert_close (leeway.drag, 105.6, 0.01);
}

/* From a separate program. */
static void
test_air (void)
{
  GbSailBoat boat = yd41 (0);
  GbAero aero = gb_aero_of (&boat.rig, boat.beam, GB_SAILS_JIB, 3.5 + 6 * cos (gb_radians (42)),
                            6 * sin (gb_radians (42)) * cos (gb_radians (20)));
  gb_assert_close (gb_aero_force (&aero, 1, 1).drive, 1632, 0.005);
  gb_assert_close (gb_aero_force (&aero, 1, 1).heeling, 6588, 0.005);
  gb_assert_close (aero.centre + boat.rig.freeboard, 8.60, 0.002);
}

static void
test_published_polar (void)
{
  g_autoptr (GPtrArray) rows = gb_test_shared_rows ("reference/speed/yd41_polar.csv");
  if (!rows)
    return;
  GbSailBoat boat = yd41 (0);
  double sum = 0;
  double squares = 0;
  double worst = 0;
  for (guint i = 0; i < rows->len; i++)
    {
      char **row = rows->pdata[i];
      double speed =
          gb_balance_find (&boat, g_ascii_strtod (row[0], NULL), g_ascii_strtod (row[1], NULL))
              .speed
          / GB_KNOT;
      double error = speed / g_ascii_strtod (row[3], NULL) - 1;
      sum += error;
      squares += error * error;
      worst = fmax (worst, fabs (error));
      gb_assert_close (speed, g_ascii_strtod (row[4], NULL), 0.03); /* the separate program's */
    }
  g_test_message ("%u points: mean %+.1f %%, rms %.1f %%, worst %.1f %%", rows->len,
                  100 * sum / rows->len, 100 * sqrt (squares / rows->len), 100 * worst);
  g_assert_cmpfloat (sqrt (squares / rows->len), <, 0.08);
  g_assert_cmpfloat (worst, <, 0.2);
}

static void
test_moments_balance (void)
{
  GbSailBoat boat = yd41 (0);
  g_autoptr (GbPolar) polar =
      gb_polar_new (&boat, (GbSteps){ 3, 15, 5 }, (GbSteps){ 45, 135, 7 }, NULL, NULL);
  for (guint i = 0; i < 5 * 7; i++)
    {
      const GbBalance *b = &polar->points[i];
      double centre = gb_aero_of (&boat.rig, boat.beam, b->sails, 1, 1).centre;
      g_assert_cmpint (b->outcome, ==, GB_BALANCE_FOUND);
      g_assert_cmpfloat (b->heel, <=, 30);
      gb_assert_close (b->heeling_force * (b->reef * centre + 1.28 + 0.43 * 2.3),
                       yd41_moment (b->heel, NULL), 0.02);
    }
}

static void
test_best_angles (void)
{
  GbSailBoat boat = yd41 (0);
  GbBestAngles best = gb_best_angles (&boat, 6);
  for (guint angle = 30; angle <= 180; angle += 5)
    {
      double vmg = gb_balance_find (&boat, 6, angle).vmg;
      g_assert_false (vmg > 1.0005 * best.beat.vmg || vmg < 1.0005 * best.run.vmg);
    }
  gb_assert_close (best.course_time, 5 * 1852 * (1 / best.beat.vmg + 1 / best.run_vmg), 1e-12);

  GbSailBoat hiked = yd41 (500);
  g_assert_cmpfloat (gb_best_angles (&hiked, 8).beat.vmg, >,
                     1.01 * gb_best_angles (&boat, 8).beat.vmg);
}

static void
test_gaps (void)
{
  GbSailBoat boat = yd41 (0);
  GbBalance pinched = gb_balance_find (&boat, 6, 5);
  GbBalance storm = gb_balance_find (&boat, 40, 70);
  g_assert_cmpint (pinched.outcome, ==, GB_BALANCE_NO_DRIVE);
  g_assert_cmpint (storm.outcome, ==, GB_BALANCE_OVERPOWERED);
  g_assert_false (gb_is_set (pinched.speed) || gb_is_set (storm.speed));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sail/water", test_water);
  g_test_add_func ("/sail/air", test_air);
  g_test_add_func ("/sail/published-polar", test_published_polar);
  g_test_add_func ("/sail/moments-balance", test_moments_balance);
  g_test_add_func ("/sail/best-angles", test_best_angles);
  g_test_add_func ("/sail/gaps", test_gaps);
  return g_test_run ();
}
