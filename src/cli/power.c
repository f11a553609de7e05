#include "analysis/speed.h"
#include "base/i18n.h"
#include "cli/resistance.h"
#include "drawing/plots/power-plots.h"
#include "formats/findings.h"

static gboolean
answer_curve (GbRun *run, const GbPower *power, GError **error)
{
  GbSteps speeds = gb_power_speeds (power);
  GbTable *curve = gb_run_speeds (run, &speeds, error)
                       ? gb_power_curve (power, speeds, &run->progress, error)
                       : NULL;
  if (!curve)
    return FALSE;
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, curve);
  gb_run_add_table (run, "curve", curve);
  if (!run->output)
    return TRUE;

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, power->test.subject->hydro.loa);
  g_autoptr (GPtrArray) plots = gb_power_plots_new (power, curve, NULL, units);
  return gb_findings_save (plots, 2, tables, (GbUnits){ 0 }, run->output, error);
}

static gboolean
find_power (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = gb_run_build (run, error);
  g_autoptr (GbReport) report = gb_report_new ();
  GbResistanceCase test;
  GbPower power;
  if (!model || !gb_resistance_case_of (&model->subject, &test, error)
      || !gb_analysis_speed.run (&model->subject, NULL, report, error)
      || !gb_power_compute (&test, model->subject.values, gb_report_get (report, "speed"),
                            &run->progress, run->warnings, &power, error))
    return FALSE;

  gb_power_report (&power, report);
  gb_run_add_resistance (run, &test, &power.resistance, report);
  return (!run->output && !gb_run_option (run, "speeds")) || answer_curve (run, &power, error);
}

const GbCommand gb_command_power = {
  .name = "power",
  .summary = N_ ("Give the propeller, brake power, top speed, bollard pull and range"),
  .output = N_ ("Save the curves as plots (.pdf, .svg, .png) or a table (.csv, .xlsx)"),
  .options =
      (const GbOption[]){ { "speeds", "FROM:TO:COUNT", N_ ("Add the curve over these speeds") },
                          { 0 } },
  .run = find_power,
};
