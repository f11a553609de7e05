#include "base/i18n.h"
#include "cli/command.h"
#include "drawing/plots/stability-plots.h"
#include "formats/findings.h"

static gboolean
gz (GbRun *run, GError **error)
{
  GbSteps heels = { 0, 180, GB_GZ_POINTS };
  GbStability stability;
  g_autoptr (GbModel) model =
      gb_run_steps (run, "heel", GB_ANGLE, &heels, error) ? gb_run_build (run, error) : NULL;
  if (!model || !gb_stability_compute (&model->subject, &stability, error))
    return FALSE;

  GbTable *points = gb_tabulate_gz (&stability, heels, error);
  if (!points)
    return FALSE;
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, points);
  g_ptr_array_add (tables, gb_tabulate_criteria (&stability));

  g_autoptr (GbReport) report = gb_report_new ();
  gb_report_add (report, &gb_loading_results, &stability.loading);
  gb_stability_report (&stability, report);
  gb_run_add_report (run, report);
  gb_run_add_table (run, "points", tables->pdata[0]);
  gb_run_add_table (run, "criteria", tables->pdata[1]);
  if (!run->output)
    return TRUE;

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, model->subject.hydro.loa);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_ptr_array_add (plots, gb_gz_plot_new (&stability, NULL, units));
  return gb_findings_save (plots, 1, tables, (GbUnits){ 0 }, run->output, error);
}

const GbCommand gb_command_gz = {
  .name = "gz",
  .summary = N_ ("Give the floating position, the GZ curve and the IMO criteria"),
  .output = N_ ("Save the plot (.pdf, .svg, .png) or the tables (.csv, .xlsx)"),
  .options =
      (const GbOption[]){
          { "heel", "FROM:TO:COUNT", N_ ("The heels to list; 0:180:37 unless given") }, { 0 } },
  .run = gz,
};
