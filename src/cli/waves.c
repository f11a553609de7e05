#include "analysis/speed.h"
#include "analysis/waves/stage.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "drawing/plots/wave-plots.h"
#include "formats/findings.h"

static void
add_profile (GbRun *run, const GbWaves *waves)
{
  g_autoptr (GbTable) profile = gb_wave_profile_table_new (waves);
  JsonArray *pairs = json_array_new ();
  for (guint row = 0; row < gb_table_n_rows (profile); row++)
    {
      double pair[] = { gb_table_cell (profile, row, 0)->number,
                        gb_table_cell (profile, row, 1)->number };
      json_array_add_array_element (pairs, gb_json_numbers (pair, G_N_ELEMENTS (pair)));
    }
  json_object_set_array_member (run->json, "profile", pairs);
  if (gb_run_option (run, "profile"))
    gb_run_print_table (run, profile);
}

/* `curve` may be NULL. */
static gboolean
save (const GbWaves *waves, const GbTable *curve, GbUnits units, const char *path, GError **error)
{
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (plots, gb_wave_pattern_new (waves, NULL, TRUE, units));
  g_ptr_array_add (plots, gb_wave_profile_plot_new (waves, NULL, units));
  if (curve)
    {
      g_ptr_array_add (plots, gb_wave_curve_plot_new (curve, NULL, GB_WAVE_CURVE_RW, waves, units));
      g_ptr_array_add (plots, gb_wave_curve_plot_new (curve, NULL, GB_WAVE_CURVE_CW, waves, units));
      g_ptr_array_add (tables, gb_table_copy (curve));
    }
  g_ptr_array_add (tables, gb_wave_profile_table_new (waves));
  return gb_findings_save (plots, curve ? 2 : 1, tables, (GbUnits){ 0 }, path, error);
}

static gboolean
find_waves (GbRun *run, GError **error)
{
  GbSteps froudes = { 0 };
  GbWaveCase wave_case;
  g_autoptr (GbModel) model =
      gb_run_steps (run, "curve", GB_RATIO, &froudes, error) ? gb_run_build (run, error) : NULL;
  if (!model || !gb_wave_case_of (&model->subject, &wave_case, error))
    return FALSE;

  const GbSubject *subject = &model->subject;
  wave_case.checked = TRUE;
  GbStage stage = { &run->progress, 0, 1.0 / (1 + froudes.count) };
  GbProgress progress = gb_stage_progress (&stage);
  g_autoptr (GbWaves) waves = gb_waves_solve (subject, wave_case, &progress, error);
  g_autoptr (GbReport) report = gb_report_new ();
  if (!waves || !gb_analysis_speed.run (subject, NULL, report, error))
    return FALSE;
  gb_waves_report (waves, report);

  g_autoptr (GbTable) curve = NULL;
  stage = (GbStage){ &run->progress, stage.to, 1 };
  if (froudes.count
      && !(curve = gb_wave_curve (subject, wave_case, froudes, &progress, report->warnings, error)))
    return FALSE;

  g_string_append_printf (run->text, "%s\n",
                          _ (gb_wave_model_choice (waves->wave_case.model)->label));
  gb_run_add_report (run, report);
  json_object_set_string_member (run->json, "model",
                                 gb_wave_model_choice (waves->wave_case.model)->name);
  json_object_set_member (run->json, "trim",
                          json_node_copy (json_object_get_member (run->json, "wave_trim")));
  add_profile (run, waves);
  if (curve)
    gb_run_add_table (run, "curve", curve);
  return !run->output
         || save (waves, curve, gb_units_for_length (GB_UNITS_METRIC, subject->hydro.loa),
                  run->output, error);
}

static const GbOption options[] = {
  { "curve", "FROM:TO:COUNT", N_ ("Add the wave resistance at these Froude numbers") },
  { "profile", NULL, N_ ("List the wave profile, which JSON always has") },
  { 0 },
};

const GbCommand gb_command_waves = {
  .name = "waves",
  .summary = N_ ("Give the wave resistance and the wave profile"),
  .output = N_ ("Save the wave pattern (.pdf, .svg, .png) or the tables (.csv, .xlsx)"),
  .options = options,
  .run = find_waves,
};
