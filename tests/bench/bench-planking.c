/* Planking with about 30 planks, and unrolling, developing and nesting a chined hull. */

#include "analysis/building/rulings.h"
#include "analysis/planking/panels.h"
#include "analysis/planking/planking.h"
#include "base/start.h"
#include "bench/timing.h"
#include "formats/export/parts.h"
#include "support/support.h"

static void
plank (gpointer model)
{
  const GbSubject *subject = &((GbModel *) model)->subject;
  gb_planking_free (gb_planking_new (subject->hull, subject->values, NULL));
}

static void
unroll (gpointer model)
{
  const GbSubject *subject = &((GbModel *) model)->subject;
  gb_panels_free (gb_panels_new (subject->hull, subject->values, NULL, NULL));
}

static void
develop (gpointer model)
{
  g_autoptr (GbRulings) rulings =
      gb_rulings_new (((GbModel *) model)->source, (GbRulingLimits){ 0, 7, 0.7 }, NULL, NULL);
  gb_hull_unref (gb_rulings_new_hull (rulings, NULL, NULL));
}

static void
nest (gpointer model)
{
  GbExportJob job = gb_export_job (model, GB_UNITS_METRIC, NULL);
  gb_nest_free (gb_export_nest_parts (&job, NULL));
}

int
main (void)
{
  const char *const cases[][2] = {
    { "example:round-bilge", "plank.width=0.15" },
    { "example:figaro", "plank.width=0.072" },
    { "example:tanker", "plank.width=1" },
    { "example:rocker", "plank.width=0.075" },
  };
  gb_start ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GbModel) model = gb_test_model (cases[i][0], cases[i][1]);
      g_autoptr (GbPlanking) planking =
          gb_planking_new (model->subject.hull, model->subject.values, NULL);
      g_autofree char *what =
          g_strdup_printf ("Planking %s with %u planks", cases[i][0], planking->planks->len);
      gb_bench_report (what, gb_bench_median (plank, model, 21), "ms", 20);
    }

  g_autoptr (GbModel) chined = gb_test_model ("example:falling-chine", NULL);
  gb_bench_report ("Unrolling example:falling-chine", gb_bench_median (unroll, chined, 11), "ms",
                   GB_UNSET);

  g_autoptr (GbModel) skiff = gb_test_model ("example:skiff", NULL);
  gb_bench_report ("Developing example:skiff", gb_bench_median (develop, skiff, 11), "ms",
                   GB_UNSET);
  gb_bench_report ("Unrolling and nesting example:skiff", gb_bench_median (nest, skiff, 3), "ms",
                   GB_UNSET);
  return 0;
}
