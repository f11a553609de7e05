#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "design/differences.h"
#include "design/variants.h"
#include "formats/export/comparison.h"
#include "formats/open.h"
#include "geometry/deviation.h"

/* `name` is a variant's, or else any INPUT. */
static gboolean
add_named (GbRun *run, GbComparison *comparison, const char *name, GError **error)
{
  guint index;
  g_autoptr (GbDesign) design = gb_design_find_variant (run->design, name, &index, NULL)
                                    ? gb_design_dup_variant (run->design, index)
                                    : gb_open (name, run->import, run->warnings, error);
  g_autoptr (GbModel) model =
      design ? gb_model_build (design, comparison->hulls[0].model, error) : NULL;
  if (model)
    gb_comparison_add (comparison, design->title, model);
  else if (design)
    g_prefix_error (error, _ ("“%s” makes no hull. "), design->title);
  return model != NULL;
}

static gboolean
add_others (GbRun *run, GbComparison *comparison, GError **error)
{
  const char *const *named = gb_run_options (run, "with");
  if (run->other && !add_named (run, comparison, run->other, error))
    return FALSE;
  for (; named && *named; named++)
    if (!add_named (run, comparison, *named, error))
      return FALSE;
  if (comparison->n > 1)
    return TRUE;

  gb_comparison_add_own (comparison, NULL);
  if (comparison->n == 1 && comparison->warnings->len > 0)
    return gb_fail (error, GB_ERROR_CONFLICT, "%s", (const char *) comparison->warnings->pdata[0]);
  if (comparison->n == 1)
    gb_warn (run->warnings, _ ("The design has no target and no pin, and no OTHER is named, so the "
                               "hull is compared with itself"));
  return TRUE;
}

static void
pass_on_warnings (GbRun *run, const GbComparison *comparison)
{
  gb_warnings_merge (run->warnings, comparison->warnings);
  for (const GbCompared *hull = comparison->hulls + 1; hull < comparison->hulls + comparison->n;
       hull++)
    for (guint i = 0; i < hull->model->warnings->len; i++)
      if (!g_ptr_array_find_with_equal_func (run->warnings, hull->model->warnings->pdata[i],
                                             g_str_equal, NULL))
        gb_warn (run->warnings, "%s: %s", hull->name,
                 (const char *) hull->model->warnings->pdata[i]);
}

static JsonObject *
describe_hull (const GbCompared *hull)
{
  g_autoptr (GbReport) report = gb_report_new ();
  JsonObject *object = json_object_new ();
  gb_report_add_upright (report, &hull->model->subject);
  gb_report_to_json (report, object);
  return object;
}

static void
add_hulls (GbRun *run, const GbComparison *comparison, const GArray *shown)
{
  JsonArray *hulls = json_array_new ();
  for (guint i = 0; i < comparison->n; i++)
    {
      JsonObject *object = describe_hull (&comparison->hulls[i]);
      for (guint k = 0; k < shown->len; k++)
        {
          const GbComparedRow *row = &g_array_index (shown, GbComparedRow, k);
          json_object_set_member (object, row->name,
                                  gb_json_value (&(GbParam){ 0 }, GB_NUMBER (row->values[i])));
        }
      json_object_set_string_member (object, "name", comparison->hulls[i].name);
      json_array_add_object_element (hulls, object);
    }
  json_object_set_object_member (run->json, "parent",
                                 describe_hull (gb_comparison_parent (comparison)));
  json_object_set_object_member (run->json, "derivative", describe_hull (&comparison->hulls[0]));
  json_object_set_array_member (run->json, "hulls", hulls);
}

static gboolean
read_show (GbRun *run, GError **error)
{
  const char *const *texts = gb_run_options (run, "show");
  g_autofree char *list = texts ? g_strjoinv (",", (char **) texts) : NULL;
  return !list || gb_design_set (run->design, "compare.show", GB_WORD (list), error);
}

static gboolean
compare (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = read_show (run, error) ? gb_run_build (run, error) : NULL;
  g_autoptr (GbComparison) comparison = model ? gb_comparison_new (model) : NULL;
  if (!comparison || !add_others (run, comparison, error))
    return FALSE;

  pass_on_warnings (run, comparison);
  g_autoptr (GArray) shown =
      gb_comparison_evaluate (comparison, &run->progress, run->warnings, error);
  if (!shown)
    return FALSE;

  g_autoptr (GbDeviation) deviation =
      gb_deviation_new (model->subject.hull, gb_comparison_parent (comparison)->placed);
  g_autoptr (GbTable) results =
      gb_comparison_tabulate (comparison, shown, run->units, GB_FIGURES_ROUNDED);
  g_autoptr (GbTable) inputs = gb_comparison_tabulate_inputs (comparison, run->units);
  add_hulls (run, comparison, shown);
  json_object_set_double_member (run->json, "max_deviation", deviation->greatest);
  gb_run_print_table (run, results);
  gb_run_add_table (run, "inputs", inputs);
  g_string_append_printf (run->text, _ ("\nGreatest distance between the surfaces: %s\n"),
                          gb_quantity_format (deviation->greatest, GB_LENGTH, run->units).text);

  GbExportJob job = gb_export_job (model, GB_UNITS_METRIC, run->warnings);
  return !run->output || gb_comparison_save (&job, comparison, run->output, error);
}

static const GbOption options[] = {
  { "with", "OTHER", N_ ("One more to compare: a variant’s name or any INPUT; may be repeated") },
  { "show", "EXPR", N_ ("Results to add to the table, such as gm,rt") },
  { 0 },
};

const GbCommand gb_command_compare = {
  .name = "compare",
  .summary =
      N_ ("Compare the hull with OTHER, or with her pin and variants, or with her unvaried self"),
  .other = "OTHER",
  .output = N_ ("Save the comparison sheet (.pdf, .svg, .png) or the table (.csv, .xlsx)"),
  .options = options,
  .run = compare,
};
