#include "analysis/loads/lists.h"
#include "analysis/stability/verdicts.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "drawing/plots/gz-plot.h"
#include "formats/findings.h"

#include <string.h>

/* Every figure is in the JSON, whatever her rules; those of the weather are also an object. */
static void
add_figures (GbRun *run, const GbStability *stability)
{
  g_autoptr (GbReport) used = gb_report_new ();
  g_autoptr (GbReport) all = gb_report_new ();
  gb_stability_report (stability, FALSE, used);
  gb_stability_report (stability, TRUE, all);
  gb_run_add_report (run, used);
  gb_report_to_json (all, run->json);

  JsonObject *weather = json_object_new ();
  for (guint i = 0; i < gb_weather_results.n_results; i++)
    {
      const char *name = gb_weather_results.results[i].name;
      json_object_set_member (weather, name + strlen ("weather_"),
                              json_object_dup_member (run->json, name));
    }
  json_object_set_object_member (run->json, "weather", weather);
}

static void
add_table (GbRun *run, const char *key, GbTable *table, gboolean printed, GPtrArray *tables)
{
  gsize length = run->text->len;
  gb_run_add_table (run, key, table);
  if (printed)
    g_ptr_array_add (tables, table);
  else
    {
      g_string_truncate (run->text, length);
      gb_table_free (table);
    }
}

static void
add_verdict (GbRun *run, const GbStability *stability)
{
  const GbChoice *rules = gb_rules_choice (stability->basis->rules);
  g_autofree char *verdict = gb_stability_verdict (stability);
  json_object_set_string_member (run->json, "rules", rules->name);
  json_object_set_string_member (run->json, "side",
                                 stability->curve.side > 0 ? "starboard" : "port");
  json_object_set_boolean_member (run->json, "passed", stability->passed);
  json_object_set_boolean_member (run->json, "vcg_assumed",
                                  stability->condition->loading.vcg_assumed);
  json_object_set_string_member (run->json, "verdict", verdict);
  g_string_append_printf (run->text, "\n%s. %s. %s\n", stability->condition->name, _ (rules->label),
                          verdict);
}

static gboolean
gz (GbRun *run, GError **error)
{
  GbSteps heels = { 0, 180, GB_GZ_POINTS };
  g_autoptr (GbModel) model =
      gb_run_steps (run, "heel", GB_ANGLE, &heels, error) ? gb_run_build (run, error) : NULL;
  g_autoptr (GbStability) stability = model ? gb_stability_new (&model->subject, error) : NULL;
  if (!stability)
    return FALSE;

  g_autoptr (GPtrArray) tables = gb_tables_new ();
  add_figures (run, stability);
  add_table (run, "points", gb_tabulate_gz (stability, heels), TRUE, tables);
  add_table (run, "criteria", gb_tabulate_criteria (stability, TRUE), FALSE, tables);
  add_table (run, "rule_criteria", gb_tabulate_criteria (stability, FALSE), TRUE, tables);
  add_table (run, "tanks", gb_tabulate_tanks (stability->condition),
             stability->basis->loads->tanks->len > 0, tables);
  add_verdict (run, stability);
  if (!run->output)
    return TRUE;

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, model->subject.hydro.loa);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  GbDrawing *weather = gb_weather_plot_new (stability, units);
  g_ptr_array_add (plots, gb_gz_plot_new (stability, NULL, units));
  if (weather)
    g_ptr_array_add (plots, weather);
  return gb_findings_save (plots, 1, tables, (GbUnits){ 0 }, run->output, error);
}

const GbCommand gb_command_gz = {
  .name = "gz",
  .summary = N_ ("Give the floating position, the GZ curve and the verdict of the rules"),
  .output = N_ ("Save the plot (.pdf, .svg, .png) or the tables (.csv, .xlsx)"),
  .options =
      (const GbOption[]){
          { "heel", "FROM:TO:COUNT", N_ ("The heels to list; 0:180:37 unless given") }, { 0 } },
  .run = gz,
};
