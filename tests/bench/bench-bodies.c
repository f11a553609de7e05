/* A slider step for a yacht with a fin, ballast, a rudder, a house and a well. */

#include "base/start.h"
#include "design/lines-settings.h"
#include "support/support.h"
#include "timing.h"

#define REPEATS 41
#define STEP_LIMIT 10.0 /* ms */

typedef struct
{
  GbDesign *design;
  GbModel *previous;
} Bench;

static void
step (gpointer data)
{
  const Bench *bench = data;
  g_autoptr (GbModel) model = gb_model_build (bench->design, bench->previous, NULL);
  gb_lines_unref (gb_model_lines (model));
}

int
main (void)
{
  gb_start ();
  g_autoptr (GbModel) model = gb_test_model (
      "example:figaro", "+fin:fin +ballast:lead +rudder:rudder +house:roof +well:cockpit");
  gb_bench_report ("One step of a hull's slider, figaro with five bodies",
                   gb_bench_median (step, &(Bench){ model->design }, REPEATS), "ms", STEP_LIMIT);

  g_autoptr (GbDesign) deeper = gb_design_copy (model->design);
  gb_design_set (deeper, "fin.span", GB_NUMBER (1.8), NULL);
  gb_bench_report ("One step of the fin's slider, likewise",
                   gb_bench_median (step, &(Bench){ deeper, model }, REPEATS), "ms", STEP_LIMIT);
  return 0;
}
