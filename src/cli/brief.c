#include "design/brief.h"
#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "design/differences.h"
#include "formats/design-file.h"
#include "formats/file.h"
#include "formats/table-file.h"
#include "study/meet.h"

static void
add_lines (GbRun *run, const GArray *lines)
{
  JsonArray *rows = json_array_new ();
  for (guint i = 0; i < lines->len; i++)
    {
      const GbBriefLine *line = &g_array_index (lines, GbBriefLine, i);
      const GbParam number = { 0 };
      JsonObject *row = json_object_new ();
      json_object_set_string_member (row, "name", line->result->name);
      json_object_set_member (row, "parent", gb_json_value (&number, GB_NUMBER (line->parent)));
      json_object_set_member (row, "wanted", gb_json_value (&number, GB_NUMBER (line->wanted)));
      json_object_set_member (row, "got", gb_json_value (&number, GB_NUMBER (line->got)));
      json_object_set_string_member (row, "outcome", gb_brief_outcome_name (line->outcome));
      json_array_add_object_element (rows, row);
    }
  json_object_set_array_member (run->json, "rows", rows);
}

/* The design that meets the targets with her parameters, built, and the `parent` that it came from.
 */
static GbModel *
solve (GbRun *run, GbModel **parent, GError **error)
{
  g_autoptr (GbDesign) met = gb_design_new_meeting (run->design, &run->progress, error);
  g_autoptr (GbDesign) unvaried = gb_design_copy_unvaried (run->design);
  *parent = met ? gb_model_build (unvaried, NULL, error) : NULL;
  GbModel *model = *parent ? gb_model_build (met, NULL, error) : NULL;
  if (model)
    gb_warnings_merge (run->warnings, model->warnings);
  return model;
}

static gboolean
brief (GbRun *run, GError **error)
{
  g_autoptr (GbModel) parent = NULL;
  g_autoptr (GbModel) model =
      gb_run_option (run, "solve") ? solve (run, &parent, error) : gb_run_build (run, error);
  if (!model)
    return FALSE;

  g_autoptr (GArray) lines = gb_brief_compare (model, parent, run->design->values);
  g_autoptr (GbTable) table = gb_brief_tabulate (lines, run->units);
  add_lines (run, lines);
  gb_run_print_table (run, table);
  if (parent)
    {
      g_autoptr (GbComparison) comparison = gb_comparison_new (model);
      gb_comparison_add (comparison, _ ("Parent"), parent);
      g_autoptr (GbTable) inputs = gb_comparison_tabulate_inputs (comparison, run->units);
      gb_run_add_table (run, "inputs", inputs);
    }

  if (run->output && gb_file_has_extension (run->output, ".garboard"))
    return gb_design_save (model->design, run->output, error);
  return !run->output
         || gb_tables_save ((const GbTable *const[]){ table }, 1, (GbUnits){ 0 }, run->output,
                            error);
}

const GbCommand gb_command_brief = {
  .name = "brief",
  .summary = N_ ("Give each target with what she got, and what gave"),
  .output = N_ ("Save the design (.garboard) or the table (.csv, .xlsx, .pdf)"),
  .options =
      (const GbOption[]){ { "solve", NULL,
                            N_ ("Meet the targets with the parameters in vary.free, or with all of "
                                "her family’s, and leave no edit") },
                          { 0 } },
  .run = brief,
};
