/* The GZ curve, a condition with many tanks, and limiting KG. */

#include "analysis/afloat/deck-edge.h"
#include "analysis/stability/limit.h"
#include "bench/timing.h"
#include "support/support.h"

static void
gz_curve (gpointer data)
{
  const GbSubject *subject = data;
  g_autoptr (GbCondition) condition = gb_condition_of (subject, NULL);
  g_autoptr (GArray) edge = gb_deck_edge_find (subject->hull->mesh, subject->hydro.draft);
  g_autoptr (GArray) openings = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  GbFloating upright;
  GbGzCurve curve;
  g_assert_true (gb_condition_upright (condition, &upright, NULL));
  gb_gz_curve_init (&curve, &condition->laden, &upright, 1,
                    &(GbMarginLine){ edge, openings, GB_UNSET }, GB_GZ_WHOLE);
  g_assert_cmpuint (curve.n_points, ==, GB_GZ_POINTS);
}

static void
verdict (gpointer data)
{
  g_autoptr (GbStability) stability = gb_stability_new (data, NULL);
  g_assert_cmpuint (stability->curve.n_points, ==, GB_GZ_POINTS);
}

static void
limits (gpointer data)
{
  g_autoptr (GbStabilityBasis) basis = gb_stability_basis_new (data, NULL);
  g_autoptr (GbTable) table = gb_tabulate_limits (basis, (GbSteps){ 3, 12, 10 }, NULL, NULL);
  g_assert_nonnull (table);
}

/* Ten pairs, all slack, which the shell cuts. */
static GbModel *
tanker_with_tanks (void)
{
  g_autoptr (GString) settings = g_string_new ("load.vcg=9");
  for (int i = 0; i < 20; i++)
    g_string_append_printf (
        settings, " +tank:t%d t%d.aft=%d t%d.fore=%d t%d.%s=0 t%d.top=12 t%d.fill=0.%d", i, i,
        15 + i / 2 * 14, i, 29 + i / 2 * 14, i, i % 2 ? "port" : "starboard", i, i, 15 + i / 2 * 8);
  return gb_test_model ("example:tanker", settings->str);
}

int
main (void)
{
  static const char *const names[] = { "figaro", "rocker", "tanker" };
  static const double limits_ms[] = { 7, 3.5, 9 };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *input = g_strconcat ("example:", names[i], NULL);
      g_autofree char *gz =
          g_strconcat ("GZ at 37 heels, with its angles and areas: ", names[i], NULL);
      g_autofree char *rules =
          g_strconcat ("The same, with windage and every rule: ", names[i], NULL);
      g_autoptr (GbModel) model = gb_test_model (input, NULL);
      gb_bench_report (gz, gb_bench_median (gz_curve, &model->subject, 21), "ms", limits_ms[i]);
      gb_bench_report (rules, gb_bench_median (verdict, &model->subject, 21), "ms", 16);
    }

  g_autoptr (GbModel) bare = gb_test_model ("example:tanker", NULL);
  g_autoptr (GbModel) laden = tanker_with_tanks ();
  gb_bench_report ("A condition with 20 slack tanks, cut and judged at 37 heels: tanker",
                   gb_bench_median (verdict, &laden->subject, 9), "ms", 25);
  gb_bench_report ("Limiting KG at ten draughts: tanker",
                   gb_bench_median (limits, &bare->subject, 3), "ms", 300);
  return 0;
}
