#include "formats/export/offsets.h"
#include "base/i18n.h"
#include "cli/command.h"

static const char *const keys[GB_N_OFFSET_TABLES] = {
  [GB_TABLE_PARTICULARS] = "particulars", [GB_TABLE_HALF_BREADTHS] = "half_breadths",
  [GB_TABLE_HEIGHTS] = "heights",         [GB_TABLE_INNER] = "inner_half_breadths",
  [GB_TABLE_DIAGONALS] = "diagonals",     [GB_TABLE_PROFILE] = "profile",
  [GB_TABLE_CHINES] = "chines",           [GB_TABLE_DEADRISE] = "deadrise",
  [GB_TABLE_SECTIONS] = "sections",       [GB_TABLE_CROSSINGS] = "buttock_crossings",
  [GB_TABLE_CONTOURS] = "contours",       [GB_TABLE_FLATS] = "flats",
};

static gboolean
give_offsets (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = gb_run_build (run, error);
  if (!model)
    return FALSE;

  GbExportJob job = gb_export_job (model, GB_UNITS_SI, run->warnings);
  const GbExport *export = run->output ? gb_export_find ("offsets", run->output, error) : NULL;
  if (run->output && (!export || !gb_export_write (export, &job, run->output, error)))
    return FALSE;

  gboolean json = gb_run_option (run, "json") != NULL;
  if (json)
    job.settings.unit = GB_FILE_METRES;
  else
    job = gb_offset_tables_job (&job);
  g_autoptr (GbOffsetTables) offsets = gb_offset_tables_new (&job, error);
  for (GbOffsetTable part = 0; offsets && part < GB_N_OFFSET_TABLES; part++)
    {
      const GbTable *table = offsets->tables[part];
      if (table && json)
        gb_run_add_table (run, keys[part], table);
      else if (table && part != GB_TABLE_SECTIONS)
        {
          g_autofree char *text = gb_table_to_text (table, offsets->units);
          g_string_append_printf (run->text, "%s%s", part > 0 ? "\n" : "", text);
        }
    }
  return offsets != NULL;
}

const GbCommand gb_command_offsets = {
  .name = "offsets",
  .summary = N_ ("Give the table of offsets"),
  .output = N_ ("Also write it as .csv, .xlsx or .pdf"),
  .run = give_offsets,
};
