#include "drawing/plots/sweep-plot.h"
#include "formats/design-file.h"
#include "support/support.h"

#include <string.h>

static GbStudy *
study_of (const char *show, const char *require)
{
  GbStudy *study = gb_study_new ();
  g_strfreev (study->show);
  g_strfreev (study->require);
  study->show = gb_expressions_split (show);
  study->require = gb_expressions_split (require);
  return study;
}

static GbSweep *
run (const char *input, const char *settings, const GbStudy *study)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_test_design (input, settings);
  GbSweep *sweep = gb_sweep_new (design, study, (GbShard){ 0 }, &error);
  g_assert_no_error (error);
  g_assert_true (gb_sweep_run (sweep, NULL, NULL));
  return sweep;
}

/* Hollister's example. */
static void
test_beam_at_constant_displacement (void)
{
  const char *const held[] = {
    "displacement", "lwl", "depth", "cp", "lcb", "pfwd", "paft", "cmfact"
  };
  g_autoptr (GbModel) parent = gb_test_model ("example:tanker", NULL);
  g_autoptr (GbStudy) study =
      study_of ("displacement, lwl, depth, cp, lcb, pfwd, paft, cmfact, bwl, draft", "");
  gb_study_add_over (study, "vary.bwl", (GbSteps){ 25.6, 38.4, 9 });
  g_autoptr (GbSweep) sweep = run ("example:tanker", "vary.hold=displacement", study);

  double worst = 0;
  for (guint row = 0; row < 9; row++)
    {
      for (guint i = 0; i < G_N_ELEMENTS (held); i++)
        {
          double was = gb_result_get (gb_results_find (&gb_hydrostatics_results, held[i]),
                                      &parent->subject.hydro);
          gb_assert_close (gb_sweep_value (sweep, row, 1 + i), was, 2e-4);
          worst = fmax (worst, fabs (gb_sweep_value (sweep, row, 1 + i) / was - 1));
        }
      gb_assert_close (gb_sweep_value (sweep, row, 9), 25.6 + 1.6 * row, 2e-4);
      if (row > 0)
        g_assert_cmpfloat (gb_sweep_value (sweep, row, 10), <, gb_sweep_value (sweep, row - 1, 10));
    }
  g_test_message ("worst drift %.5f %%", 100 * worst);
}

static gboolean
has_label (const GbDrawing *plot, const char *text, GbPoint at)
{
  for (guint i = 0; i < plot->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (plot, i);
      if (item->kind == GB_ITEM_LABEL && g_str_has_prefix (item->text, text))
        return hypot (gb_drawing_points (plot, item)->x - at.x,
                      gb_drawing_points (plot, item)->y - at.y)
               < 1e-9;
    }
  return FALSE;
}

/* The distance from (10, 20) has circles for contours, here on axes that are shifted to centre
 * them. Between points 1 apart, a chord of a circle of radius r strays by at most 1 / 4r. */
static void
test_contours_of_a_cone (void)
{
  g_autoptr (GbStudy) study =
      study_of ("hypot(speed - 10, water.temperature - 20)", "speed < 15.5");
  gb_study_add_over (study, "speed", (GbSteps){ 2, 18, 17 });
  gb_study_add_over (study, "water.temperature", (GbSteps){ 13, 28, 16 });
  study->x = g_strdup ("speed - 10");
  study->y = g_strdup ("water.temperature - 20");
  g_autoptr (GbSweep) sweep = run ("example:rocker", NULL, study);
  g_autoptr (GPtrArray) plots = gb_sweep_plots_new (sweep, (GbUnits){ 0 });
  const GbDrawing *plot = plots->pdata[0];

  guint n_contoured = 0;
  guint n_shaded = 0;
  for (guint i = 0; i < plot->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (plot, i);
      const GbPoint *points = gb_drawing_points (plot, item);
      for (guint k = 0; k < item->n_points; k++)
        {
          double radius = hypot (points[k].x, points[k].y);
          if (item->kind == GB_ITEM_CURVE && item->pen.ink == gb_ink_series (0) && radius > 1.5)
            {
              gb_assert_near (radius, round (radius), 0.25 / radius);
              n_contoured++;
            }
          if (item->kind == GB_ITEM_FILL && !gb_point_is_gap (points[k]))
            {
              g_assert_cmpfloat (points[k].x, >=, 5.5 - 1e-9);
              n_shaded += fabs (points[k].x - 5.5) < 1e-9;
            }
        }
    }
  g_assert_cmpuint (n_contoured, >, 100);
  g_assert_cmpuint (n_shaded, >=, 16);
  g_assert_true (has_label (plot, "Lowest", gb_point (0, 0)));
  g_assert_true (has_label (plot, "Highest", gb_point (-8, 8)));
}

static void
test_gaps (void)
{
  g_autoptr (GbStudy) study = study_of ("volume, sqrt(draft - 0.3)", "");
  gb_study_add_over (study, "draft", (GbSteps){ -0.2, 0.6, 3 });
  g_autoptr (GbSweep) sweep = run ("example:rocker", NULL, study);

  g_assert_nonnull (strstr (gb_sweep_error (sweep, 0), "Nothing is submerged"));
  g_assert_false (gb_is_set (gb_sweep_value (sweep, 0, 1)));
  g_assert_nonnull (strstr (gb_sweep_error (sweep, 1), "not a finite number"));
  g_assert_cmpfloat (gb_sweep_value (sweep, 1, 1), >, 0);
  g_assert_null (gb_sweep_error (sweep, 2));

  g_autoptr (GPtrArray) plots = gb_sweep_plots_new (sweep, (GbUnits){ 0 });
  g_assert_cmpuint (plots->len, ==, 2);
}

static void
cancel_at_half (double fraction, const char *doing, gpointer cancellable)
{
  if (fraction >= 0.5)
    g_cancellable_cancel (cancellable);
}

static void
test_cancel_keeps_rows (void)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:rocker", NULL);
  g_autoptr (GbStudy) study = study_of ("2 * speed", "");
  gb_study_add_over (study, "speed", (GbSteps){ 1, 10, 1000 });
  g_autoptr (GbSweep) sweep = gb_sweep_new (design, study, (GbShard){ 0 }, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_assert_false (
      gb_sweep_run (sweep, &(GbProgress){ cancellable, cancel_at_half, cancellable }, &error));
  g_assert_error (error, GB_ERROR, GB_ERROR_CANCELLED);
  g_assert_cmpuint (gb_sweep_n_finished (sweep), >=, 500);
  g_assert_false (gb_sweep_is_finished (sweep, 999));
  for (guint row = 0; row < sweep->n_rows; row++)
    if (gb_sweep_is_finished (sweep, row))
      gb_assert_near (gb_sweep_value (sweep, row, 1), 2 * gb_sweep_value (sweep, row, 0), 0);
}

static void
test_saved_in_the_design (void)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:wigley", NULL);
  g_autoptr (GbStudy) study = study_of ("rt, max(rv, rr)", "gm > 0.5");
  gb_study_add_over (study, "vary.lwl", (GbSteps){ 80.1, 120, 5 });
  gb_design_set_study (design, 0, study);
  gb_study_add_over (study, "speed", (GbSteps){ 1.0 / 3, 9, 7 });
  study->title = g_strdup ("Länge");
  study->y = g_strdup ("froude");
  gb_design_set_study (design, 1, study);

  g_autofree char *text = gb_design_to_text (design);
  g_autoptr (GbDesign) read = gb_design_from_text (text, strlen (text), NULL);
  g_assert_cmpuint (gb_design_n_studies (read), ==, 2);
  gb_design_set_study (read, 0, NULL);
  g_assert_true (gb_study_equal (gb_design_study (read, 0), study));

  const char *const damage[][2] = { { "\"count\": 7", "\"count\": 1e99" },
                                    { "\"rt\"", "3" },
                                    { "\"over\"", "\"under\"" },
                                    { "\"froude\"", "[]" } };
  for (guint i = 0; i < G_N_ELEMENTS (damage); i++)
    {
      g_autoptr (GString) damaged = g_string_new (text);
      g_autoptr (GError) error = NULL;
      g_assert_cmpuint (g_string_replace (damaged, damage[i][0], damage[i][1], 0), >, 0);
      g_assert_null (gb_design_from_text (damaged->str, damaged->len, &error));
      g_assert_error (error, GB_ERROR, GB_ERROR_FORMAT);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sweep/beam-at-constant-displacement", test_beam_at_constant_displacement);
  g_test_add_func ("/sweep/contours-of-a-cone", test_contours_of_a_cone);
  g_test_add_func ("/sweep/gaps", test_gaps);
  g_test_add_func ("/sweep/cancel-keeps-rows", test_cancel_keeps_rows);
  g_test_add_func ("/sweep/saved-in-the-design", test_saved_in_the_design);
  return g_test_run ();
}
