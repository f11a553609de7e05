#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "formats/comparison-file.h"
#include "formats/open.h"
#include "geometry/deviation.h"

/* OTHER, else the pin, else the unvaried hull. */
static GbModel *
build_parent (GbRun *run, GbModel *derivative, GError **error)
{
  if (!run->other && !run->design->pinned && !gb_design_is_varied (run->design))
    {
      gb_warn (run->warnings,
               _ ("The design has no target and no pin, and no OTHER is named, so the "
                  "hull is compared with itself"));
      return gb_model_ref (derivative);
    }

  g_autoptr (GbDesign) design = run->other ? gb_open (run->other, run->import, run->warnings, error)
                                : run->design->pinned ? gb_design_ref (run->design->pinned)
                                                      : gb_design_copy_unvaried (run->design);
  GbModel *parent = design ? gb_model_build (design, derivative, error) : NULL;
  if (design && !parent)
    g_prefix_error (error, "%s", _ ("The parent makes no hull. "));
  for (guint i = 0; parent && i < parent->warnings->len; i++)
    if (!g_ptr_array_find_with_equal_func (run->warnings, parent->warnings->pdata[i], g_str_equal,
                                           NULL))
      gb_warn (run->warnings, _ ("The parent: %s"), (const char *) parent->warnings->pdata[i]);
  return parent;
}

static void
add_hull (GbRun *run, const char *key, const GbModel *model)
{
  g_autoptr (GbReport) report = gb_report_new ();
  JsonObject *object = json_object_new ();
  gb_report_add (report, &gb_hydrostatics_results, &model->subject.hydro);
  gb_report_to_json (report, object);
  json_object_set_object_member (run->json, key, object);
}

static gboolean
compare (GbRun *run, GError **error)
{
  g_autoptr (GbModel) derivative = gb_run_build (run, error);
  g_autoptr (GbModel) parent = derivative ? build_parent (run, derivative, error) : NULL;
  if (!parent)
    return FALSE;

  g_autoptr (GbComparison) comparison = gb_comparison_new (parent, derivative);
  g_autoptr (GbDeviation) deviation =
      gb_deviation_new (derivative->subject.hull, comparison->placed);
  add_hull (run, "parent", parent);
  add_hull (run, "derivative", derivative);
  json_object_set_double_member (run->json, "max_deviation", deviation->greatest);

  g_autoptr (GbTable) table = gb_comparison_tabulate (comparison, run->units, TRUE);
  gb_run_print_table (run, table);
  g_string_append_printf (run->text, _ ("\nGreatest distance between the surfaces: %s\n"),
                          gb_quantity_format (deviation->greatest, GB_LENGTH, (GbUnits){ 0 }).text);

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, derivative->subject.hydro.loa);
  return !run->output || gb_comparison_save (comparison, units, run->output, error);
}

const GbCommand gb_command_compare = {
  .name = "compare",
  .summary = N_ ("Compare the hull with its parent: OTHER, the pin, or the unvaried hull"),
  .other = "OTHER",
  .output = N_ ("Save the overlay (.pdf, .svg, .png) or the table (.csv, .xlsx)"),
  .run = compare,
};
