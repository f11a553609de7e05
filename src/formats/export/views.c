/* The lines plan as a picture: each view as large as it fits, with no scale. */

#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/plots/sac-plot.h"
#include "drawing/sheet.h"
#include "formats/export/export.h"

#define WIDTH (320 * GB_MM)
#define LOWER_HEIGHT (105 * GB_MM)
#define MARGIN (3 * GB_MM)

static GbDrawing *
draw_views (const GbExportJob *job, const GbLines *lines, guint views, const char *title)
{
  GbLayout layout = gb_layout_new (lines, NULL, views);
  GbDrawing *drawing = gb_drawing_new (title, job->units);
  gb_lines_plan_draw (drawing, lines, &layout, (GbPlanStyle){ .units = job->units });
  return drawing;
}

static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  g_autoptr (GbLines) lines = gb_model_lines_in (job->model, job->units.system);
  g_autofree char *title = gb_export_title_line (job, FALSE);
  g_autoptr (GbDrawing) lengthwise =
      draw_views (job, lines, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN), title);
  g_autoptr (GbDrawing) body = draw_views (job, lines, GB_VIEWS (GB_VIEW_BODY), _ ("Body plan"));
  g_autoptr (GbDrawing) sac = gb_sac_plot_new (&job->model->subject.hydro, NULL, job->units);

  GbPoint size = gb_rect_size (lengthwise->bounds);
  double top = LOWER_HEIGHT + 12 * GB_MM + WIDTH * fmin (size.y / size.x, 0.8);
  GbSheet *sheet = gb_sheet_new (gb_point (WIDTH + MARGIN, top + MARGIN));
  gb_sheet_add_fitted (sheet, lengthwise, (GbRect){ { MARGIN, LOWER_HEIGHT }, { WIDTH, top } });
  gb_sheet_add_fitted (sheet, body, (GbRect){ { MARGIN, MARGIN }, { 0.62 * WIDTH, LOWER_HEIGHT } });
  gb_sheet_add_fitted (sheet, sac, (GbRect){ { 0.62 * WIDTH, MARGIN }, { WIDTH, LOWER_HEIGHT } });

  GPtrArray *sheets = gb_sheets_new ();
  g_ptr_array_add (sheets, sheet);
  return sheets;
}

const GbExport gb_export_picture = {
  .name = "picture",
  .label = N_ ("Picture of the lines"),
  .help = N_ ("Each view as large as it fits, with no scale"),
  .extensions = GB_EXTENSIONS (".png", ".svg", ".pdf"),
  .settings = "export.unit",
  .sheets = make_sheets,
};
