/* The resistance curve. */

#include "analysis/resistance/curve.h"
#include "bench/timing.h"
#include "support/support.h"

static void
resistance_curve (gpointer data)
{
  const GbResistanceCase *test = data;
  double speed =
      sqrt (GB_GRAVITY * test->particulars.length) * (test->particulars.is_chined ? 1.5 : 0.3);
  g_autoptr (GbTable) curve =
      gb_resistance_curve (test, gb_resistance_speeds (test, speed), NULL, NULL);
  g_assert_cmpuint (gb_table_n_rows (curve), ==, 50);
}

int
main (void)
{
  static const char *const names[] = { "figaro", "rocker", "tanker" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *input = g_strconcat ("example:", names[i], NULL);
      g_autofree char *curve = g_strconcat ("Resistance at 50 speeds: ", names[i], NULL);
      g_autoptr (GbModel) model = gb_test_model (input, NULL);
      GbResistanceCase test;
      g_assert_true (gb_resistance_case_of (&model->subject, &test, NULL));

      gb_bench_report (curve, gb_bench_median (resistance_curve, &test, 51), "ms", 1);
    }
  return 0;
}
