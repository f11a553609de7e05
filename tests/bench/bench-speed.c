/* A power curve and a polar. */

#include "analysis/power/power.h"
#include "analysis/sail/polar.h"
#include "analysis/speed.h"
#include "analysis/stability/stability.h"
#include "bench/timing.h"
#include "support/support.h"

static void
power_curve (gpointer data)
{
  const GbResistanceCase *test = data;
  GbSpeed speed;
  GbPower power;
  g_assert_true (gb_speed_of (test->subject, &speed, NULL));
  g_assert_true (
      gb_power_compute (test, test->subject->values, speed.speed, NULL, NULL, &power, NULL));
  g_autoptr (GbTable) curve = gb_power_curve (&power, gb_power_speeds (&power), NULL, NULL);
  g_assert_cmpuint (gb_table_n_rows (curve), ==, 50);
}

static void
gz_curve (gpointer data)
{
  g_autoptr (GbStability) stability = gb_stability_new (data, NULL);
  g_assert_nonnull (stability);
}

static void
whole_polar (gpointer data)
{
  GbSailBoat boat;
  g_assert_true (gb_sail_boat_of (data, &boat, NULL, NULL));
  g_autoptr (GbPolar) polar = gb_polar_new (&boat, GB_POLAR_WINDS, GB_POLAR_ANGLES, NULL, NULL);
  g_assert_nonnull (polar);
}

int
main (void)
{
  static const char *const names[] = { "tanker", "sitka", "ferry" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *input = g_strconcat ("example:", names[i], NULL);
      g_autofree char *what =
          g_strconcat ("The best propeller, and power at 50 speeds: ", names[i], NULL);
      g_autoptr (GbModel) model = gb_test_model (input, NULL);
      GbResistanceCase test;
      g_assert_true (gb_resistance_case_of (&model->subject, &test, NULL));
      gb_bench_report (what, gb_bench_median (power_curve, &test, 51), "ms", 2);
    }

  g_autoptr (GbModel) yacht = gb_test_model ("example:cruiser-racer", NULL);
  gb_bench_report ("A polar of 8 winds and 15 angles, beyond the GZ curve",
                   gb_bench_median (whole_polar, &yacht->subject, 15)
                       - gb_bench_median (gz_curve, &yacht->subject, 15),
                   "ms", 20);
  return 0;
}
