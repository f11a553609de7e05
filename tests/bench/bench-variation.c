/* A slider step with every target set: the search, the new hull and its hydrostatics. */

#include "bench/timing.h"
#include "support/support.h"

#define LIMIT 12 /* ms */

typedef struct
{
  GbModel *parent;
  GbDesign *design;
} Step;

static void
take_step (gpointer data)
{
  const Step *step = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = gb_model_build (step->design, step->parent, &error);
  g_assert_no_error (error);
}

static void
set (GbDesign *design, const char *name, double value)
{
  g_assert_true (gb_design_set (design, name, GB_NUMBER (value), NULL));
}

/* Nine of the ten: the one that gives under the hold can have no target. */
static void
time_hull (const char *input, const char *hold)
{
  g_autoptr (GbModel) parent = gb_test_model (input, NULL);
  g_autoptr (GbDesign) design = gb_design_copy (parent->design);
  const GbHydrostatics *h = &parent->subject.hydro;

  gb_design_set (design, "vary.hold", GB_WORD (hold), NULL);
  set (design, "vary.lwl", 1.1 * h->lwl);
  set (design, "vary.depth", 1.05 * h->depth);
  set (design, "vary.cp", h->cp + 0.02);
  set (design, "vary.lcb", 1.1 * (h->lcb - 0.01 * h->lwl));
  set (design, "vary.pfwd", 0.9 * h->pfwd);
  set (design, "vary.paft", h->paft + 0.04 * h->lwl);
  set (design, "vary.cmfact", h->cmfact + 0.01);
  if (!g_str_equal (hold, "both"))
    set (design, "vary.bwl", 0.95 * h->bwl);
  if (!g_str_equal (hold, "displacement"))
    set (design, "vary.draft", 1.08 * h->draft);
  if (!g_str_equal (hold, "draft"))
    set (design, "vary.displacement", 1.15 * h->displacement);

  g_autofree char *what = g_strdup_printf ("Variation, all targets, %s, hold %s", input, hold);
  gb_bench_report (what, gb_bench_median (take_step, &(Step){ parent, design }, 21), "ms", LIMIT);
}

/* The principal particulars, with LOA and the beam both ruling over a length and a breadth of the
 * waterline where she has overhangs and flare to give. */
static void
time_brief (const char *input, const char *settings)
{
  g_autoptr (GbModel) parent = gb_test_model (input, NULL);
  g_autoptr (GbDesign) design = gb_test_design (input, settings);
  g_autofree char *what = g_strdup_printf ("Variation, a whole brief, %s", input);
  gb_bench_report (what, gb_bench_median (take_step, &(Step){ parent, design }, 21), "ms", LIMIT);
}

int
main (void)
{
  const char *const inputs[] = { "example:figaro", "example:rocker", "example:tanker" };
  const char *const holds[] = { "draft", "displacement", "both" };
  for (guint i = 0; i < G_N_ELEMENTS (inputs); i++)
    for (guint k = 0; k < G_N_ELEMENTS (holds); k++)
      time_hull (inputs[i], holds[k]);
  time_brief ("example:figaro",
              "vary.loa=10 vary.lwl=8.9 vary.beam=3.4 vary.depth=1.5 vary.draft=0.5 "
              "vary.displacement=4200 vary.cp=0.56 vary.cm=0.68 vary.lcb_percent=-3.5");
  time_brief ("example:tanker",
              "vary.lpp=180 vary.beam=30 vary.depth=18 vary.draft=11 vary.cb_pp=0.79 "
              "vary.cm=0.98 vary.lcb_percent=2 vary.pfwd=30 vary.paft=28");
  return 0;
}
