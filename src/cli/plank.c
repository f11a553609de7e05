/* The commands of the Planking page: plank, fairness and panels. */

#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "design/lines-settings.h"
#include "drawing/building/planking.h"
#include "formats/export/planking.h"
#include "formats/file.h"
#include "formats/findings.h"
#include "formats/picture.h"
#include "formats/table-file.h"

static gboolean
export_as (GbRun *run, const GbModel *model, const GbExport *kind, GError **error)
{
  GbExportJob job = gb_export_job (model, GB_UNITS_METRIC, run->warnings);
  return gb_export_write (kind, &job, run->output, error);
}

static gboolean
refuse_output (const GbRun *run, const char *extensions, GError **error)
{
  g_autofree char *shown = g_filename_display_name (run->output);
  return gb_fail (error, GB_ERROR_USAGE, _ ("Cannot write “%s”: its name must end in %s"), shown,
                  extensions);
}

/* The plank that --plank names, counted from zero; -1 if none is named. */
static gboolean
read_plank (const GbRun *run, const GbPlanking *planking, int *index, GError **error)
{
  const char *text = gb_run_option (run, "plank");
  guint64 number = 0;
  if (text && !g_ascii_string_to_unsigned (text, 10, 1, planking->planks->len, &number, NULL))
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("There is no plank “%s”; they are numbered from 1 to %u"), text,
                    planking->planks->len);
  *index = (int) number - 1;
  return TRUE;
}

static gboolean
plot_plank (const GbRun *run, const GbModel *model, const GbPlanking *planking, guint index,
            GbUnits units, GError **error)
{
  g_autoptr (GbModel) pinned =
      run->design->pinned ? gb_model_build (run->design->pinned, NULL, NULL) : NULL;
  const GbHull *hull = pinned ? pinned->subject.hull : model->unvaried.hull;
  g_autoptr (GbPlanking) parent =
      hull != model->subject.hull ? gb_planking_new (hull, run->design->values, NULL) : NULL;
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  for (GbPlankPlot plot = 0; plot < GB_N_PLANK_PLOTS; plot++)
    g_ptr_array_add (plots, gb_plank_plot_new (planking, parent, index, plot, units));
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, gb_plank_tabulate (gb_planking_plank (planking, index)));
  return gb_findings_save (plots, 2, tables, (GbUnits){ 0 }, run->output, error);
}

static gboolean
write_planks (GbRun *run, const GbModel *model, const GbPlanking *planking, int index,
              GError **error)
{
  GbUnits units = gb_export_job (model, GB_UNITS_METRIC, NULL).units;
  if (index >= 0 && (gb_picture_knows (run->output) || gb_tables_know (run->output)))
    return plot_plank (run, model, planking, (guint) index, units, error);
  if (gb_file_has_extension (run->output, ".dxf"))
    return export_as (run, model, &gb_export_plank_edges, error);
  if (gb_tables_know (run->output))
    return export_as (run, model, &gb_export_plank_schedule, error);
  if (!gb_picture_knows (run->output))
    return refuse_output (run, ".csv, .xlsx, .pdf, .dxf, .svg, .png", error);

  g_autoptr (GbLines) lines = gb_model_lines (model);
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS_ALL);
  g_autoptr (GbDrawing) plan = gb_plank_plan_new (planking, lines, &layout, units);
  return gb_picture_save (plan, run->output, error);
}

static gboolean
plank (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = gb_run_build (run, error);
  g_autoptr (GbPlanking) planking =
      model ? gb_planking_new (model->subject.hull, model->subject.values, error) : NULL;
  int index;
  if (!planking || !read_plank (run, planking, &index, error))
    return FALSE;

  g_autoptr (GbReport) report = gb_report_new ();
  g_autoptr (GbTable) schedule = gb_planking_tabulate (planking);
  gb_report_add (report, &gb_plank_results, &planking->section);
  gb_planking_report (planking, report);
  gb_run_add_report (run, report);
  gb_run_add_table (run, "planks", schedule);
  if (index >= 0)
    {
      g_autoptr (GbTable) points = gb_plank_tabulate (gb_planking_plank (planking, (guint) index));
      gb_run_add_table (run, "points", points);
    }
  return !run->output || write_planks (run, model, planking, index, error);
}

static gboolean
fairness (GbRun *run, GError **error)
{
  static const char *const names[] = { "stations", "waterlines", "buttocks", "chines" };
  static const GbLineKind kinds[] = { GB_LINE_STATION, GB_LINE_WATERLINE, GB_LINE_BUTTOCK,
                                      GB_LINE_CHINE };
  const char *name = gb_run_option (run, "combs");
  guint chosen = 0;
  while (name && chosen < G_N_ELEMENTS (names) && !g_str_equal (name, names[chosen]))
    chosen++;
  if (chosen == G_N_ELEMENTS (names))
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("--combs must be stations, waterlines, buttocks or chines"));

  g_autoptr (GbModel) model = gb_run_build (run, error);
  g_autoptr (GbSkin) skin = model ? gb_skin_new_shell (model->subject.hull) : NULL;
  g_autoptr (GbReport) report = gb_report_new ();
  if (!skin || !gb_fairness_report (skin, model->subject.values, report, error))
    return FALSE;
  gb_run_add_report (run, report);
  if (!run->output)
    return TRUE;

  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_autoptr (GbDrawing) combs =
      gb_comb_plan_new (skin, lines, kinds[chosen], gb_comb_style_read (model->subject.values),
                        gb_export_job (model, GB_UNITS_METRIC, NULL).units);
  return gb_picture_save (combs, run->output, error);
}

static gboolean
panels (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = gb_run_build (run, error);
  g_autoptr (GbPanels) flat =
      model ? gb_panels_new (model->subject.hull, model->subject.values, &run->progress, error)
            : NULL;
  if (!flat)
    return FALSE;

  g_autoptr (GbReport) report = gb_report_new ();
  g_autoptr (GbTable) table = gb_panels_tabulate (flat);
  gb_panels_report (flat, report);
  gb_run_add_report (run, report);
  gb_run_add_table (run, "panels", table);
  if (!run->output)
    return TRUE;

  GbUnits units = gb_export_job (model, GB_UNITS_METRIC, NULL).units;
  if (gb_file_has_extension (run->output, ".dxf") || gb_file_has_extension (run->output, ".pdf"))
    return export_as (run, model, &gb_export_panels, error);
  if (gb_tables_know (run->output))
    return gb_tables_save ((const GbTable *[]){ table }, 1, units, run->output, error);
  if (!gb_picture_knows (run->output))
    return refuse_output (run, ".dxf, .pdf, .svg, .png, .csv, .xlsx", error);

  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_autoptr (GbDrawing) plan = gb_panel_plan_new (flat, lines->grid, units);
  return gb_picture_save (plan, run->output, error);
}

/* clang-format off */
const GbCommand gb_command_plank = {
  .name = "plank",
  .summary = N_("Lay planks of one width, and give their curvature, twist and stress"),
  .output = N_("The schedule (.csv .xlsx .pdf), the edges (.dxf), or the planks on the lines plan (.svg .png)"),
  .options = (const GbOption[]){
    { "plank", "N", N_("Add the figures along plank N; -o then plots them (.pdf .svg .png)") }, { 0 } },
  .run = plank,
};

const GbCommand gb_command_fairness = {
  .name = "fairness",
  .summary = N_("Give the shares of the shell that are flat, and singly and doubly curved"),
  .output = N_("Curvature combs (.pdf .svg .png .dxf)"),
  .options = (const GbOption[]){
    { "combs", "LINES", N_("Which to draw: stations (the default), waterlines, buttocks or chines") }, { 0 } },
  .run = fairness,
};

const GbCommand gb_command_panels = {
  .name = "panels",
  .summary = N_("Unroll each strake and the transom, and give the strain that this needs"),
  .output = N_("The panels at full size (.dxf .pdf), a picture of their strain (.svg .png), or their table (.csv .xlsx)"),
  .run = panels,
};
/* clang-format on */
