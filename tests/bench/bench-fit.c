/* Recovers each family's example from an STL of it with its parameters moved, and fits the ship to
 * Series 60 and the ship as built to two real ones. With arguments, only those examples, and then
 * from several seeds. */

#include "bench/timing.h"
#include "study/fit-cases.h"

static void
run (const char *name, const char *example, GbHull *hull, double rms_limit, double time_limit)
{
  g_autoptr (GbDesign) start = gb_test_design (example, NULL);
  g_autoptr (GError) error = NULL;
  gint64 began = g_get_monotonic_time ();
  g_autoptr (GbFitTarget) target = gb_fit_target_new_hull (hull);
  g_autoptr (GbFit) fit = gb_fit_run (start, target, NULL, &error);
  double seconds = (double) (g_get_monotonic_time () - began) / G_USEC_PER_SEC;
  g_assert_no_error (error);

  g_autofree char *rms = g_strdup_printf ("Fit to %s, rms", name);
  g_autofree char *time = g_strdup_printf ("Fit to %s, time", name);
  gb_bench_report (rms, 1e4 * fit->misfit.rms_percent, "ppm of L", 1e4 * rms_limit);
  gb_bench_report (time, seconds, "s", time_limit);
}

static void
recover (const char *name, guint seed)
{
  g_autofree char *example = g_strconcat ("example:", name, NULL);
  g_autofree char *what = g_strconcat ("a moved ", name, NULL);
  g_autoptr (GbModel) moved = gb_test_moved_model (example, seed);
  g_autoptr (GbHull) hull = gb_test_through_stl (moved);
  run (what, example, hull, 0.03, 10);
}

/* Real ships, where their files are at hand. */
static void
reach (const char *file, const char *draft, double rms_limit)
{
  g_autofree char *path =
      g_build_filename (g_getenv ("GARBOARD_SOURCE"), "..", "shared", "hulls", file, NULL);
  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    return;
  g_autoptr (GbModel) ship = gb_test_model (path, draft);
  run (file, "example:feeder", ship->subject.hull, rms_limit, GB_UNSET);
}

int
main (int argc, char **argv)
{
  static const char *const examples[] = { "figaro",  "espoir", "sitka",     "rocker",
                                          "cruiser", "tanker", "plankable", "wigley" };
  for (int i = 1; i < argc; i++)
    for (guint seed = 1; seed <= 4; seed++)
      recover (argv[i], seed);
  if (argc > 1)
    return 0;

  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    recover (examples[i], 1);
  g_autoptr (GbModel) series = gb_test_model ("example:series-60", NULL);
  run ("series-60", "example:tanker", series->subject.hull, 0.1, GB_UNSET);
  reach ("kvlcc2-dirty.stl", "draft=20.8", 0.04);
  reach ("dtmb5415.stl", "draft=6.15", 0.1);
  return 0;
}
