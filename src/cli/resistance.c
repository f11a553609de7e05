#include "cli/resistance.h"

#include "analysis/speed.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/plots/resistance-plots.h"
#include "formats/findings.h"

void
gb_run_add_resistance (GbRun *run, const GbResistanceCase *test, const GbResistance *found,
                       GbReport *report)
{
  g_autofree char *method = gb_resistance_describe (test, found);
  json_object_set_string_member (run->json, "method",
                                 gb_method_choice (found->recipe.method)->name);
  json_object_set_string_member (run->json, "vessel", gb_vessel_choice (found->type)->name);
  g_string_append_printf (run->text, "%s\n", method);

  gb_resistance_report (test, found, report);
  gb_report_add (report, &gb_particulars_results, &test->particulars);
  gb_report_add_upright (report, test->subject);
  gb_run_add_report (run, report);
}

gboolean
gb_run_speeds (const GbRun *run, GbSteps *speeds, GError **error)
{
  return gb_run_steps (run, "speeds", GB_SPEED, speeds, error)
         && ((speeds->from > 0 && speeds->to > 0)
             || gb_fail (error, GB_ERROR_VALUE, _ ("The speeds of the curve must be above zero")));
}

static gboolean
answer_curve (GbRun *run, const GbResistanceCase *test, double speed, GError **error)
{
  GbSteps speeds = gb_resistance_speeds (test, speed);
  GbTable *curve = gb_run_speeds (run, &speeds, error)
                       ? gb_resistance_curve (test, speeds, &run->progress, error)
                       : NULL;
  if (!curve)
    return FALSE;
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, curve);
  gb_run_add_table (run, "curve", curve);
  if (!run->output)
    return TRUE;

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, test->subject->hydro.loa);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  for (GbResistanceShow show = GB_SHOW_RESISTANCE; show <= GB_SHOW_TRIM; show++)
    {
      GbDrawing *plot = gb_resistance_plot_new (show, curve, NULL, speed, units);
      if (plot)
        g_ptr_array_add (plots, plot);
    }
  return gb_findings_save (plots, 2, tables, (GbUnits){ 0 }, run->output, error);
}

static gboolean
resistance (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = gb_run_build (run, error);
  g_autoptr (GbReport) report = gb_report_new ();
  GbResistanceCase test;
  GbResistance found;
  if (!model || !gb_resistance_case_of (&model->subject, &test, error)
      || !gb_analysis_speed.run (&model->subject, NULL, report, error)
      || !gb_resistance_at (&test, gb_report_get (report, "speed"), &run->progress, run->warnings,
                            &found, error))
    return FALSE;

  gb_run_add_resistance (run, &test, &found, report);
  return (!run->output && !gb_run_option (run, "speeds"))
         || answer_curve (run, &test, found.speed, error);
}

const GbCommand gb_command_resistance = {
  .name = "resistance",
  .summary = N_ ("Give the resistance and effective power, by component"),
  .output = N_ ("Save the curves as plots (.pdf, .svg, .png) or a table (.csv, .xlsx)"),
  .options =
      (const GbOption[]){ { "speeds", "FROM:TO:COUNT", N_ ("Add the curve over these speeds") },
                          { 0 } },
  .run = resistance,
};
