/* The parts as files: for a router, on paper, and as tables. */

#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/building/part-plan.h"
#include "drawing/pad.h"
#include "drawing/tiles.h"
#include "formats/dxf.h"
#include "formats/export/drafting.h"
#include "formats/export/parts.h"
#include "formats/export/places.h"
#include "formats/export/planking.h"
#include "formats/file.h"
#include "formats/findings.h"
#include "formats/table-file.h"

#define SKETCH_HEIGHT (70 * GB_MM)
#define NEST_PIXELS 1200 /* along a sheet, which sets the size of the lettering in a DXF */

#define PAPER "export.unit export.paper export.line_weight export.colour "
#define TITLED PAPER "export.scale export.designer export.number export.revision "

/* Takes `table`. */
static GbTable *
in_unit (const GbExportJob *job, GbTable *table)
{
  g_autoptr (GbTable) taken = table;
  return gb_export_table_new (job, taken);
}

/* A DXF of the parts, or `tables` (GbTable) and then the offsets of each. */
static gboolean
write_parts (const GbExportJob *job, const GPtrArray *parts, GPtrArray *tables, const char *path,
             GError **error)
{
  if (gb_file_has_extension (path, ".dxf"))
    {
      g_autoptr (GbDrawing) plan = gb_part_plan_new (parts, job->units);
      return gb_dxf_save_drawing (plan, job->settings.unit, path, error);
    }
  for (guint i = 0; i < parts->len; i++)
    g_ptr_array_add (tables,
                     in_unit (job, gb_flat_part_offsets (parts->pdata[i], gb_export_pitch (job))));
  return gb_tables_save ((const GbTable *const *) tables->pdata, tables->len, job->units, path,
                         error);
}

/* Appends sheets with the `tables`, and then a sketch and the offsets of each of the `parts`. */
static void
add_lofting_sheets (const GbExportJob *job, const GPtrArray *tables, const GPtrArray *parts,
                    const char *subject, GPtrArray *sheets)
{
  GbPad *pad = gb_pad_new (gb_point (job->paper.y, job->paper.x), job->units);
  g_autofree char *title = g_strdup_printf ("%s: %s", job->title, subject);
  double pitch = gb_export_pitch (job);
  for (guint i = 0; i < tables->len; i++)
    gb_pad_add_table (pad, tables->pdata[i]);
  if (parts)
    gb_pad_add_text (
        pad, GB_INK_TEXT,
        _ ("Each part is measured from the lower left corner of its box, to its "
           "finished edge. Spring a batten through the points from corner to corner."));
  for (guint i = 0; parts && i < parts->len; i++)
    {
      g_autoptr (GPtrArray) sketch = gb_plots_new ();
      g_autoptr (GbTable) offsets = in_unit (job, gb_flat_part_offsets (parts->pdata[i], pitch));
      g_ptr_array_add (sketch, gb_part_lofting_new (parts->pdata[i], pitch, job->units));
      gb_pad_keep_together (pad, SKETCH_HEIGHT, offsets);
      gb_pad_add_drawings (pad, sketch, 1, SKETCH_HEIGHT);
      gb_pad_add_table (pad, offsets);
    }
  g_ptr_array_extend_and_steal (sheets, gb_pad_finish (pad, title));
}

static GPtrArray *
styled (const GbExportJob *job, GPtrArray *sheets)
{
  if (sheets)
    gb_export_style_sheets (job, sheets);
  return sheets;
}

static GPtrArray *
tile_parts (const GbExportJob *job, const GPtrArray *parts, const char *subject, GError **error)
{
  g_autoptr (GbDrawing) plan = gb_part_plan_new (parts, job->units);
  g_autofree char *name = gb_export_title_line (job, FALSE);
  g_autofree char *title = g_strdup_printf ("%s: %s", name, subject);
  return styled (job, gb_tiles_new (plan, title, job->paper, error));
}

static gboolean
add_sheet (const GbExportJob *job, const GbDrawing *drawing, const char *subject, guint count,
           GPtrArray *sheets, GError **error)
{
  GbSheet *sheet = gb_export_sheet_new (
      job, drawing, (GbSheetTitle){ subject, job->settings.scale, FALSE, sheets->len + 1, count },
      error);
  if (sheet)
    g_ptr_array_add (sheets, sheet);
  return sheet != NULL;
}

static GbDrawing *
draw_seams (const GbExportJob *job, const GPtrArray *seams)
{
  g_autoptr (GbGrid) grid =
      gb_model_grid_for (job->model, (GbGridUse){ job->units.system }, NULL, NULL);
  g_array_set_size (grid->diagonals, 0);
  g_autoptr (GbLines) lines = gb_lines_new (job->hull, grid);
  return gb_seam_plan_new (seams, lines, GB_VIEWS_ALL, job->units);
}

static GPtrArray *
list_parts (const GbExportJob *job, const GPtrArray *parts)
{
  GPtrArray *tables = gb_tables_new ();
  g_ptr_array_add (tables, gb_flat_parts_tabulate (parts));
  return tables;
}

static gboolean
write_panels (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GPtrArray) parts = gb_export_unroll (job, error);
  g_autoptr (GPtrArray) tables = parts ? list_parts (job, parts) : NULL;
  return parts && write_parts (job, parts, tables, path, error);
}

static GPtrArray *
tile_panels (const GbExportJob *job, GError **error)
{
  g_autoptr (GPtrArray) parts = gb_export_unroll (job, error);
  return parts ? tile_parts (job, parts, _ ("Flat panels"), error) : NULL;
}

static GPtrArray *
print_panel_offsets (const GbExportJob *job, GError **error)
{
  g_autoptr (GPtrArray) parts = gb_export_unroll (job, error);
  if (!parts)
    return NULL;
  g_autoptr (GPtrArray) tables = list_parts (job, parts);
  g_autoptr (GPtrArray) rulings = gb_model_rulings (job->model);
  g_autoptr (GbDrawing) plan = rulings->len > 0 ? draw_seams (job, rulings) : NULL;
  GPtrArray *sheets = gb_sheets_new ();
  add_lofting_sheets (job, tables, parts, _ ("Flat panels"), sheets);
  if (plan)
    g_ptr_array_add (
        sheets, gb_export_sheet_new (job, plan, (GbSheetTitle){ _ ("Rulings"), GB_UNSET }, NULL));
  return styled (job, sheets);
}

static GPtrArray *
list_moulds (const GbExportJob *job, const GbMoulds *moulds)
{
  GPtrArray *tables = list_parts (job, moulds->parts);
  g_ptr_array_add (tables, gb_table_copy (moulds->places));
  g_ptr_array_add (tables, gb_table_copy (moulds->bevels));
  return tables;
}

static gboolean
write_moulds (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbMoulds) moulds = gb_export_cut_moulds (job, error);
  g_autoptr (GPtrArray) tables = moulds ? list_moulds (job, moulds) : NULL;
  return moulds && write_parts (job, moulds->parts, tables, path, error);
}

static GPtrArray *
print_moulds (const GbExportJob *job, GError **error)
{
  g_autoptr (GbMoulds) moulds = gb_export_cut_moulds (job, error);
  if (!moulds || job->settings.scale == 1)
    return moulds ? tile_parts (job, moulds->parts, _ ("Moulds"), error) : NULL;

  g_autoptr (GPtrArray) sheets = gb_sheets_new ();
  g_autoptr (GPtrArray) tables = list_moulds (job, moulds);
  for (guint i = 0; i < moulds->parts->len; i++)
    {
      const GbFlatPart *part = moulds->parts->pdata[i];
      g_autoptr (GbDrawing) drawing = gb_part_drawing_new (part, job->units);
      g_autofree char *subject = g_strdup_printf (
          _ ("%s, less %s of skin"), part->name,
          gb_quantity_format (gb_export_mould_skin (job), GB_THICKNESS, job->units).text);
      if (!add_sheet (job, drawing, subject, moulds->parts->len, sheets, error))
        return NULL;
    }
  add_lofting_sheets (job, tables, NULL, _ ("Moulds"), sheets);
  return styled (job, g_steal_pointer (&sheets));
}

static GPtrArray *
list_planks (const GbExportJob *job, const GbLining *lining)
{
  GPtrArray *tables = gb_tables_new ();
  g_ptr_array_add (tables, gb_table_copy (lining->planks));
  g_ptr_array_add (tables, gb_export_table_new (job, lining->girths));
  return tables;
}

static gboolean
write_lining (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbLining) lining = gb_export_line_off (job, error);
  g_autoptr (GPtrArray) tables = lining ? list_planks (job, lining) : NULL;
  return lining && write_parts (job, lining->parts, tables, path, error);
}

static GPtrArray *
print_lining (const GbExportJob *job, GError **error)
{
  g_autoptr (GbLining) lining = gb_export_line_off (job, error);
  if (!lining || job->settings.scale == 1)
    return lining ? tile_parts (job, lining->parts, _ ("Tapered planks"), error) : NULL;

  g_autoptr (GbDrawing) seams = draw_seams (job, lining->seams);
  g_autoptr (GbDrawing) shapes = gb_part_plan_new (lining->parts, job->units);
  g_autoptr (GPtrArray) tables = list_planks (job, lining);
  g_autoptr (GPtrArray) sheets = gb_sheets_new ();
  if (!add_sheet (job, seams, _ ("Lining off"), 2, sheets, error)
      || !add_sheet (job, shapes, _ ("Tapered planks"), 2, sheets, error))
    return NULL;
  add_lofting_sheets (job, tables, lining->parts, _ ("Tapered planks"), sheets);
  return styled (job, g_steal_pointer (&sheets));
}

static gboolean
write_nest (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbNest) nest = gb_export_nest_parts (job, error);
  if (!nest)
    return FALSE;
  if (!gb_file_has_extension (path, ".dxf"))
    {
      g_autoptr (GbTable) list = gb_nest_tabulate (nest);
      return gb_tables_save ((const GbTable *[]){ list }, 1, job->units, path, error);
    }
  g_autoptr (GbDrawing) plan = gb_nest_plan_new (nest, 0, nest->sheets->len, job->units);
  return gb_dxf_save_scaled (plan, nest->size.x / NEST_PIXELS, job->settings.unit, path, error);
}

static GPtrArray *
print_nest (const GbExportJob *job, GError **error)
{
  g_autoptr (GbNest) nest = gb_export_nest_parts (job, error);
  if (!nest)
    return NULL;
  g_autoptr (GPtrArray) sheets = gb_sheets_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  for (guint i = 0; i < nest->sheets->len; i++)
    {
      g_autoptr (GbDrawing) plan = gb_nest_plan_new (nest, i, 1, job->units);
      if (!add_sheet (job, plan, _ ("Nested parts"), nest->sheets->len, sheets, error))
        return NULL;
    }
  g_ptr_array_add (tables, gb_nest_tabulate (nest));
  add_lofting_sheets (job, tables, NULL, _ ("Nested parts"), sheets);
  return styled (job, g_steal_pointer (&sheets));
}

#define CUTTING "panel.thickness panel.allowance panel.margin "

const GbExport gb_export_panels = {
  .name = "panels",
  .label = N_ ("Flat panels"),
  .help = N_ ("Each strake and the transom unrolled, at full size and with station marks"),
  .extensions = GB_EXTENSIONS (".dxf", ".pdf"),
  .settings = PAPER CUTTING "panel.stitch export.stations",
  .write = write_panels,
  .sheets = tile_panels,
};

const GbExport gb_export_panel_offsets = {
  .name = "panel-offsets",
  .label = N_ ("Offsets of the panels"),
  .help = N_ ("A sketch and a table for each flat panel, to draw it out with a batten"),
  .extensions = GB_EXTENSIONS (".pdf", ".csv", ".xlsx", ".tsv"),
  .settings = PAPER CUTTING "panel.pitch",
  .write = write_panels,
  .sheets = print_panel_offsets,
};

const GbExport gb_export_moulds = {
  .name = "moulds",
  .label = N_ ("Moulds"),
  .help = N_ ("Each mould, the stem and the transom as a part, with its marks and bevels"),
  .extensions = GB_EXTENSIONS (".dxf", ".pdf", ".csv", ".xlsx", ".tsv"),
  .settings = TITLED "export.skin export.stations mould.spacing mould.datum mould.web",
  .write = write_moulds,
  .sheets = print_moulds,
};

const GbExport gb_export_lining = {
  .name = "lining",
  .label = N_ ("Tapered planks"),
  .help = N_ ("The hull lined off for carvel or clinker, and the flat shape of each plank"),
  .extensions = GB_EXTENSIONS (".dxf", ".pdf", ".csv", ".xlsx", ".tsv"),
  .settings = TITLED "lining.count lining.style panel.margin panel.pitch export.stations",
  .write = write_lining,
  .sheets = print_lining,
};

const GbExport gb_export_nest = {
  .name = "nest",
  .label = N_ ("Nested parts"),
  .help = N_ ("Panels, moulds or planks laid out on sheets, for a router or to mark out"),
  .extensions = GB_EXTENSIONS (".dxf", ".pdf", ".csv", ".xlsx", ".tsv"),
  .settings = TITLED "nest.parts nest.length nest.width nest.joint export.skin export.stations",
  .write = write_nest,
  .sheets = print_nest,
};
