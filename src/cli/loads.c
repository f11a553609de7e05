#include "analysis/loads/lists.h"
#include "analysis/stability/verdicts.h"
#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "design/ballast.h"
#include "drawing/lines/load-plan.h"
#include "formats/design-file.h"
#include "formats/file.h"
#include "formats/findings.h"
#include "formats/import/decode.h"
#include "formats/import/sheet/weight-list.h"

static gboolean
read_weights (GbRun *run, GError **error)
{
  const char *path = gb_run_option (run, "weights");
  if (!path)
    return TRUE;
  g_autoptr (GBytes) bytes = gb_file_read (path, error);
  g_autoptr (GBytes) text = bytes ? gb_decode_text (bytes, run->warnings, error) : NULL;
  return text
         && gb_weight_list_read (run->design, g_bytes_get_data (text, NULL), (GbUnits){ 0 },
                                 run->warnings, error)
                > 0;
}

static gboolean
balance (GbRun *run, GError **error)
{
  static const char *const names[] = { [GB_BALLAST_SIZE] = "size",
                                       [GB_BALLAST_MOVE] = "move",
                                       [GB_BALLAST_SIZE | GB_BALLAST_MOVE] = "both" };
  const char *how = gb_run_option (run, "balance");
  const char *id = gb_run_option (run, "ballast");
  if (!how && !id)
    return TRUE;

  GbBallastAction actions = GB_BALLAST_SIZE | GB_BALLAST_MOVE;
  while (how && actions && !g_str_equal (how, names[actions]))
    actions--;
  if (!actions)
    return gb_fail (error, GB_ERROR_USAGE, _ ("--balance takes size, move or both"));

  GbDesign *balanced = gb_ballast_balance (run->design, id, actions, error);
  if (!balanced)
    return FALSE;
  gb_design_unref (run->design);
  run->design = balanced;
  return TRUE;
}

static gboolean
save (GbRun *run, const GbStability *stability, const GPtrArray *tables, GError **error)
{
  if (gb_file_has_extension (run->output, ".garboard"))
    return gb_design_save (run->design, run->output, error);

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, stability->basis->subject->hydro.loa);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_PLAN; view++)
    g_ptr_array_add (plots,
                     gb_load_plan_new (stability->condition, &stability->rest, view, NULL, units));
  return gb_findings_save (plots, 1, tables, (GbUnits){ 0 }, run->output, error);
}

static gboolean
loads (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model =
      read_weights (run, error) && balance (run, error) ? gb_run_build (run, error) : NULL;
  g_autoptr (GbStability) stability = model ? gb_stability_new (&model->subject, error) : NULL;
  if (!stability)
    return FALSE;

  const GbCondition *condition = stability->condition;
  g_autoptr (GbReport) report = gb_report_new ();
  g_autoptr (GbReport) whole = gb_report_new ();
  g_autoptr (GArray) judged = gb_conditions_judge (stability->basis);
  gb_loading_report (&condition->loading, TRUE, report);
  gb_stability_report (stability, FALSE, whole);
  gb_warnings_merge (report->warnings, whole->warnings);
  gb_run_add_report (run, report);

  static const char *const keys[] = { "weights", "tanks", "groups", "conditions" };
  GbTable *lists[] = { gb_tabulate_weights (condition), gb_tabulate_tanks (condition),
                       gb_tabulate_groups (condition), gb_tabulate_conditions (judged) };
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    {
      g_ptr_array_add (tables, lists[i]);
      gb_run_add_table (run, keys[i], lists[i]);
    }
  return !run->output || save (run, stability, tables, error);
}

const GbCommand gb_command_loads = {
  .name = "loads",
  .summary = N_ ("List the weights and the tanks, and judge each loading condition"),
  .output = N_ (
      "Save the design (.garboard), the drawing (.pdf, .svg, .png) or the tables (.csv, .xlsx)"),
  .options =
      (const GbOption[]){
          { "weights", "FILE",
            N_ ("Add the weights of a .csv file: name, mass, x, y, z, extent, group") },
          { "balance", "HOW", N_ ("Float her on her lines with the ballast: size, move or both") },
          { "ballast", "ID",
            N_ ("The weight to balance her with; the heaviest ballast unless given") },
          { 0 },
      },
  .run = loads,
};
