/* The lines for a CAD program: the lines plan, or the lines in space. */

#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"
#include "formats/dxf.h"
#include "formats/export/drafting.h"
#include "formats/export/places.h"

#define SETTINGS "export.unit export.stations export.waterlines export.buttocks"

static gboolean
write_plan (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbLines) lines = gb_export_lines (job, error);
  if (!lines)
    return FALSE;

  g_autoptr (GbDrawing) drawing = gb_export_draft_lines (job, lines, GB_VIEWS_ALL);
  g_autofree char *subject = gb_export_lines_subject (job, lines->grid);
  return gb_export_save_framed (job, drawing, (GbSheetTitle){ subject, .particulars = TRUE }, path,
                                error);
}

static gboolean
write_lines (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbLines) lines = gb_export_lines (job, error);
  return lines && gb_dxf_save_lines (lines, job->settings.unit, path, error);
}

const GbExport gb_export_lines2d = {
  .name = "lines2d",
  .label = N_ ("DXF lines plan"),
  .help = N_ ("The three views at full size, on layers, with the title block"),
  .extensions = GB_EXTENSIONS (".dxf"),
  .settings = SETTINGS " export.paper export.designer export.number export.revision",
  .write = write_plan,
};

const GbExport gb_export_lines3d = {
  .name = "lines3d",
  .label = N_ ("DXF lines in 3D"),
  .help = N_ ("Both sides in the hull’s own axes, with a layer for each kind of line"),
  .extensions = GB_EXTENSIONS (".dxf"),
  .settings = SETTINGS,
  .write = write_lines,
};
