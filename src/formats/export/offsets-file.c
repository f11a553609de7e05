/* The offsets as CSV, as a workbook with the hydrostatics and the SAC, and on paper. */

#include "base/i18n.h"
#include "drawing/pad.h"
#include "formats/export/offsets.h"
#include "formats/file.h"
#include "formats/table-file.h"

/* Each row has a unit of its own, so the figures are converted here. */
static GbTable *
tabulate_hydrostatics (const GbHydrostatics *hydro, GbUnits units)
{
  GbTable *table = gb_table_new (_ ("Hydrostatics"));
  gb_table_add_column (table, "label", _ ("Figure"), GB_TEXT);
  gb_table_add_column (table, "value", _ ("Value"), GB_RATIO);
  gb_table_add_column (table, "unit", _ ("Unit"), GB_TEXT);
  gb_table_add_column (table, "name", _ ("Name"), GB_TEXT);
  for (guint i = 0; i < gb_hydrostatics_results.n_results; i++)
    {
      const GbResult *result = &gb_hydrostatics_results.results[i];
      GbUnit unit = gb_unit_of (result->quantity, units);
      guint row = gb_table_add_row (table);
      gb_table_set_text (table, row, 0, _ (result->label));
      gb_table_set_number (table, row, 1, gb_unit_from_si (unit, gb_result_get (result, hydro)));
      gb_table_set_text (table, row, 2, unit.symbol);
      gb_table_set_text (table, row, 3, result->name);
    }
  return table;
}

static GbTable *
tabulate_sac (const GbSac *sac)
{
  GbTable *table = gb_table_new (_ ("Sectional areas"));
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "area", _ ("Area"), GB_AREA);
  for (guint i = 0; i < GB_SAC_POINTS; i++)
    gb_table_add_numbers (table, (double[]){ gb_sac_x (sac, i), sac->area[i] });
  return table;
}

static gboolean
write_tables (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbOffsetTables) offsets = gb_offset_tables_new (job, error);
  if (!offsets)
    return FALSE;

  const GbHydrostatics *hydro = &job->model->subject.hydro;
  g_autoptr (GbTable) figures = tabulate_hydrostatics (hydro, offsets->units);
  g_autoptr (GbTable) sac = tabulate_sac (&hydro->sac);
  const GbTable *tables[GB_N_OFFSET_TABLES + 2];
  guint n = gb_offset_tables_list (offsets, GB_N_OFFSET_TABLES, tables);
  if (gb_file_has_extension (path, ".xlsx"))
    {
      tables[n++] = figures;
      tables[n++] = sac;
    }
  return gb_tables_save (tables, n, offsets->units, path, error);
}

/* The long list of the sections' points is for programs, and stays off the paper. */
static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  GbExportJob own = gb_offset_tables_job (job);
  g_autoptr (GbOffsetTables) offsets = gb_offset_tables_new (&own, error);
  if (!offsets)
    return NULL;

  const GbTable *tables[GB_N_OFFSET_TABLES];
  guint n = gb_offset_tables_list (offsets, GB_TABLE_SECTIONS, tables);
  g_autofree char *title = g_strdup_printf (_ ("Offsets: %s"), job->title);
  GbPoint paper = job->paper;
  return gb_table_sheets_new (tables, n, offsets->units, title, gb_point (paper.y, paper.x));
}

const GbExport gb_export_offsets = {
  .name = "offsets",
  .label = N_ ("Table of offsets"),
  .help = N_ ("Half-breadths, heights, diagonals and profile, for the loft"),
  .extensions = GB_EXTENSIONS (".csv", ".xlsx", ".pdf", ".tsv"),
  .settings = "export.unit export.skin export.stations export.waterlines "
              "export.buttocks export.paper",
  .write = write_tables,
  .sheets = make_sheets,
};
