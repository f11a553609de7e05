/* One step of a slider beneath a net and ten pushes, and the edits that fit surfaces. */

#include "base/start.h"
#include "design/lines-settings.h"
#include "support/support.h"
#include "timing.h"

static void
step (gpointer design)
{
  g_autoptr (GbModel) model = gb_model_build (design, NULL, NULL);
  g_assert_nonnull (model);
  gb_lines_unref (gb_model_lines (model));
}

static void
time_step (const char *what, const char *input, const char *settings, guint repeats, double limit)
{
  g_autoptr (GbDesign) design = gb_test_design (input, settings);
  gb_bench_report (what, gb_bench_median (step, design, repeats), "ms", limit);
}

int
main (void)
{
  gb_start ();
  g_autoptr (GString) settings = g_string_new ("+net:n n.moves=4;3;0;10;-5;7;4;2;-4;0");
  for (guint i = 0; i < 10; i++)
    g_string_append_printf (settings, " +push:p%u p%u.x=%umm p%u.z=%umm p%u.by=5mm", i, i,
                            1500 + 700 * i, i, 350 + 150 * (i % 3), i);
  time_step ("Slider step, figaro with a net and ten pushes", "example:figaro", settings->str, 41,
             8);
  time_step ("Fairing figaro", "example:figaro", "+fair:f", 3, GB_UNSET);

  static const char *const meshes[] = { "dtmb5415.stl", "kvlcc2-dirty.stl" };
  for (guint i = 0; i < G_N_ELEMENTS (meshes); i++)
    {
      const char *source = g_getenv ("GARBOARD_SOURCE");
      g_autofree char *path =
          g_build_filename (source ? source : ".", "../shared/hulls", meshes[i], NULL);
      g_autofree char *what = g_strdup_printf ("Strakes through %s", meshes[i]);
      if (g_file_test (path, G_FILE_TEST_EXISTS))
        time_step (what, path, "+surface:s", 1, 5000);
    }
  return 0;
}
