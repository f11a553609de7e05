#include "formats/export/export.h"
#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"

static gboolean export(GbRun *run, GError **error)
{
  if (!run->output)
    return gb_fail (error, GB_ERROR_USAGE, _ ("Name the file to write with -o"));
  const GbExport *kind = gb_export_find (gb_run_option (run, "as"), run->output, error);
  g_autoptr (GbModel) model = kind ? gb_run_build (run, error) : NULL;
  if (!model)
    return FALSE;

  GbExportJob job = gb_export_job (model, GB_UNITS_SI, run->warnings);
  g_autoptr (GbReport) report = gb_report_new ();
  job.report = report;
  job.progress = &run->progress;
  if (!gb_export_write (kind, &job, run->output, error))
    return FALSE;

  g_autofree char *name = g_filename_display_name (run->output);
  json_object_set_string_member (run->json, "file", name);
  json_object_set_string_member (run->json, "export", kind->name);
  g_string_append_printf (run->text, "%s: %s\n", _ (kind->label), name);
  if (report->figures->len > 0)
    gb_run_add_report (run, report);
  return TRUE;
}

const GbCommand gb_command_export = {
  .name = "export",
  .summary = N_ ("Write the design, its offsets, its lines plan or its surface"),
  .output = N_ ("The file: .garboard; offsets .csv .xlsx; lines plan .pdf .svg .png .dxf; "
                "surface .stl .obj .igs; sections .gf .txt"),
  .options =
      (const GbOption[]){ { "as", "KIND",
                            N_ ("What else the extension can hold: offsets, templates, "
                                "panel-offsets or report (.pdf); booklet (.pdf .xlsx); panels, "
                                "moulds, lining or nest "
                                "(.dxf .pdf); lines3d (.dxf); chines (.txt); sheet or picture") },
                          { 0 } },
  .run = export,
};
