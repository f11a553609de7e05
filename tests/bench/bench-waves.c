/* The wave solver on the tanker at Fn 0.18, against LAPACK on the same cores. With --all it solves
 * all of a search's 2,000 candidates, and otherwise scales up from one generation of 40. */

#include "analysis/waves/curve.h"
#include "base/parallel.h"
#include "bench/timing.h"
#include "support/support.h"

#include <cblas.h>
#include <lapacke.h>

#define GENERATION 40
#define SEARCH 2000
#define CURVE_POINTS 41
#define REPEATS 3

typedef struct
{
  GbModel *parent;
  GbWaveCase wave_case;
  GbWaveSession *session;
  GbWaveFigures figures;
  int n_failed;
} Bench;

static void
solve_cold (gpointer data)
{
  Bench *bench = data;
  g_autoptr (GbWaves) waves =
      gb_waves_solve (&bench->parent->subject, bench->wave_case, NULL, NULL);
  bench->figures = waves->figures;
}

static double
time_dgetrf (int n)
{
  g_autoptr (GRand) dice = g_rand_new_with_seed (1);
  g_autofree double *matrix = g_new (double, (gsize) n *n);
  g_autofree int *pivots = g_new (int, n);
  double best = HUGE_VAL;
  openblas_set_num_threads ((int) gb_parallel_threads ());
  for (int repeat = 0; repeat < REPEATS; repeat++)
    {
      for (gsize i = 0; i < (gsize) n * n; i++)
        matrix[i] = g_rand_double (dice);
      gint64 start = g_get_monotonic_time ();
      LAPACKE_dgetrf_work (LAPACK_COL_MAJOR, n, n, matrix, n, pivots);
      best = fmin (best, (double) (g_get_monotonic_time () - start) / 1000);
    }
  openblas_set_num_threads (1);
  return best;
}

/* Builds and solves a bulb whose variables are anywhere within these many metres of the parent's.
 */
static void
try_candidate (guint index, gpointer data)
{
  static const struct
  {
    const char *name;
    double reach;
  } moves[] = {
    { "bulb.nose_x", 2 },     { "bulb.nose_z", 0.6 }, { "bulb.top_x", 1 },
    { "bulb.top_z", 0.3 },    { "bulb.foot_x", 1 },   { "bulb.foot_z", 0.4 },
    { "bulb.fore_y", 0.7 },   { "bulb.fore_z", 0.6 }, { "bulb.middle_y", 0.7 },
    { "bulb.middle_z", 0.6 }, { "bulb.aft_y", 1 },    { "bulb.aft_z", 0.6 },
  };
  Bench *bench = data;
  g_autoptr (GRand) dice = g_rand_new_with_seed (index);
  g_autoptr (GbDesign) design = gb_design_copy (bench->parent->design);
  for (guint i = 0; i < G_N_ELEMENTS (moves); i++)
    if (!gb_design_set (design, moves[i].name,
                        GB_NUMBER (g_rand_double_range (dice, -moves[i].reach, moves[i].reach)),
                        NULL))
      g_error ("%s was refused", moves[i].name);

  g_autoptr (GbModel) model = gb_model_build (design, bench->parent, NULL);
  GbWaveFigures figures;
  if (!model || !gb_wave_session_solve (bench->session, &model->subject, NULL, &figures, NULL))
    g_atomic_int_inc (&bench->n_failed);
}

static void
solve_curve (gpointer subject)
{
  gb_table_free (gb_wave_curve (subject, (GbWaveCase){ GB_WAVES_MICHELL },
                                (GbSteps){ 0.1, 0.5, CURVE_POINTS }, NULL, NULL, NULL));
}

static void
bench_michell (GbModel *model)
{
  Bench thin = { model,
                 { GB_WAVES_MICHELL, 1, 0.18 * sqrt (GB_GRAVITY * model->subject.hydro.lwl) } };
  gb_bench_report ("Michell, a speed of 41 from Fn 0.1 to 0.5",
                   gb_bench_median (solve_curve, &model->subject, 9) / CURVE_POINTS, "ms", 2);
  gb_bench_report ("Michell, a new hull with its wave pattern",
                   gb_bench_median (solve_cold, &thin, 9), "ms", GB_UNSET);
}

int
main (int argc, char **argv)
{
  g_autoptr (GbModel) parent = gb_test_model ("example:tanker", "froude=0.18 waves.model=linear");
  Bench bench = { parent };
  gb_wave_case_of (&parent->subject, &bench.wave_case, NULL);
  bench_michell (parent);

  double cold = gb_bench_median (solve_cold, &bench, REPEATS);
  double n = bench.figures.panels;
  gb_bench_report ("Linear solution, panels", n, "", GB_UNSET);
  gb_bench_report ("Linear solution, cold", cold, "ms", GB_UNSET);
  gb_bench_report ("Linear solution, peak memory in matrices of doubles",
                   gb_bench_peak_memory () * (1 << 20) / (8 * n * n), "", 3);

  guint count = argc > 1 && g_str_equal (argv[1], "--all") ? SEARCH : GENERATION;
  bench.session = gb_wave_session_new (&parent->subject, bench.wave_case, NULL, NULL);
  gint64 start = g_get_monotonic_time ();
  gb_parallel_for (count, try_candidate, &bench);
  double each = (double) (g_get_monotonic_time () - start) / 1000 / (count - bench.n_failed);
  gb_wave_session_free (bench.session);
  gb_bench_report ("A further candidate, built and solved", each, "ms", GB_UNSET);
  gb_bench_report ("A further candidate, over a cold solution", each / cold, "", 0.25);
  gb_bench_report ("Candidates that failed", bench.n_failed, "", GB_UNSET);
  gb_bench_report (count == SEARCH ? "2,000 candidates" : "2,000 candidates, scaled from 40",
                   each * SEARCH / 60000, "min", 10);

  double dgetrf = time_dgetrf ((int) n);
  gb_bench_report ("dgetrf of the same size", dgetrf, "ms", GB_UNSET);
  gb_bench_report ("Linear solution, over dgetrf", cold / dgetrf, "", 2);

  bench.wave_case.model = GB_WAVES_NONLINEAR;
  bench.wave_case.attitude = GB_ATTITUDE_FREE;
  gb_bench_report ("Nonlinear solution, free", gb_bench_median (solve_cold, &bench, 1) / 1000, "s",
                   5);
  gb_bench_report ("Nonlinear solution, free: peak memory", gb_bench_peak_memory (), "MB", 500);
  return 0;
}
