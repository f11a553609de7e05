/* The body plan at full size, from which moulds and frames are marked out. */

#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/tiles.h"
#include "formats/dxf.h"
#include "formats/export/places.h"

/* Lines are named this often, so that each tile says what is on it. */
#define NAME_EVERY (130 * GB_MM)
#define MOST_NAMES 100

static void
name_line (GbDrawing *drawing, GbInk ink, const GbPoint *points, guint n, double phase,
           const char *name)
{
  double every = fmax (NAME_EVERY, gb_rect_size (drawing->bounds).y / MOST_NAMES);
  double next = phase * every;
  gb_drawing_set_layer (drawing, "TEXT");
  for (guint i = 1; i < n; i++)
    {
      GbPoint along = { points[i].x - points[i - 1].x, points[i].y - points[i - 1].y };
      double length = hypot (along.x, along.y);
      while (next < length)
        {
          gb_drawing_add_label (
              drawing, GB_LETTERING (ink, GB_PLACE_ABOVE, .along = along, .optional = TRUE),
              gb_point (points[i - 1].x + along.x * next / length,
                        points[i - 1].y + along.y * next / length),
              name);
          next += every;
        }
      next -= length;
    }
}

static void
draw_station (GbDrawing *drawing, const GbGrid *grid, const GbLine *station, double phase)
{
  double side = station->at < grid->middle - 1e-6 * grid->spacing ? -1 : 1;
  g_autofree char *name =
      g_strdup_printf (_ ("Stn %s"), gb_grid_station_name (grid, station->at).text);
  for (guint i = 0; i < station->pieces->len; i++)
    {
      const GbPolyline *piece = station->pieces->pdata[i];
      g_autofree GbPoint *points = g_new (GbPoint, piece->n_points);
      for (guint k = 0; k < piece->n_points; k++)
        points[k] = gb_point (side * piece->points[k].y, piece->points[k].z);
      gb_drawing_set_layer (drawing, gb_line_layer (GB_LINE_STATION));
      gb_drawing_add_curve (drawing, GB_PEN (GB_INK_STATION, GB_WEIGHT_MEDIUM), points,
                            piece->n_points);
      name_line (drawing, GB_INK_STATION, points, piece->n_points, phase, name);
    }
}

/* The centreline and the DWL set a mould up, so their tiles are printed even where they are bare.
 */
static void
draw_datum (GbDrawing *drawing, GbRect area, gboolean level, double at, GbInk ink, const char *name)
{
  gboolean main = ink == GB_INK_WATER || ink == GB_INK_TEXT;
  GbPoint ends[] = { level ? gb_point (area.min.x, at) : gb_point (at, area.min.y),
                     level ? gb_point (area.max.x, at) : gb_point (at, area.max.y) };
  gb_drawing_set_layer (drawing, main ? "DATUM" : "GRID");
  gb_drawing_add_line (drawing,
                       GB_PEN (ink, main ? GB_WEIGHT_THIN : GB_WEIGHT_HAIR,
                               ink == GB_INK_TEXT ? GB_DASH_CENTRE : GB_DASH_NONE),
                       ends[0], ends[1]);
  name_line (drawing, ink, ends, 2, 0.3, name);
}

static void
draw_grid (GbDrawing *drawing, const GbExportJob *job, const GbGrid *grid)
{
  GbRect area = drawing->bounds;
  gb_rect_include (&area, gb_point (0, grid->base));
  draw_datum (drawing, area, FALSE, 0, GB_INK_TEXT, _ ("CL"));
  draw_datum (drawing, area, TRUE, grid->base, GB_INK_DIM, _ ("Base"));
  for (guint i = 0; i < grid->waterlines->len; i++)
    {
      double z = g_array_index (grid->waterlines, double, i);
      g_autofree char *name = g_strdup_printf (z == grid->draft ? _ ("DWL %s") : _ ("WL %s"),
                                               gb_export_length (job, z).text);
      draw_datum (drawing, area, TRUE, z, z == grid->draft ? GB_INK_WATER : GB_INK_WATERLINE, name);
    }
  for (guint i = 0; i < 2 * grid->buttocks->len; i++)
    {
      double y = g_array_index (grid->buttocks, double, i / 2);
      g_autofree char *name = g_strdup_printf (_ ("Buttock %s"), gb_export_length (job, y).text);
      y *= i % 2 ? -1 : 1;
      if (y >= area.min.x && y <= area.max.x)
        draw_datum (drawing, area, FALSE, y, GB_INK_BUTTOCK, name);
    }
}

static GbDrawing *
draw_templates (const GbExportJob *job, GError **error)
{
  g_autoptr (GbLines) lines = gb_export_loft_lines (job, error);
  if (!lines)
    return NULL;

  /* Neighbours are named at different places, to keep out of each other's way. */
  GbDrawing *drawing = gb_drawing_new (NULL, job->units);
  gb_drawing_include (drawing, gb_point (0, lines->grid->base));
  for (guint i = 0; i < lines->lines->len; i++)
    if (gb_lines_at (lines, i)->kind == GB_LINE_STATION)
      draw_station (drawing, lines->grid, gb_lines_at (lines, i), 0.2 + 0.15 * (i % 5));
  draw_grid (drawing, job, lines->grid);
  return drawing;
}

static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  g_autoptr (GbDrawing) drawing = draw_templates (job, error);
  g_autofree char *name = gb_export_title_line (job, FALSE);
  g_autofree char *title =
      job->settings.skin > 0
          ? g_strdup_printf (_ ("%s: stations, less a skin of %s"), name,
                             gb_quantity_format (job->settings.skin, GB_THICKNESS, job->units).text)
          : g_strdup_printf (_ ("%s: stations, to the outside of the skin"), name);
  GPtrArray *sheets = drawing ? gb_tiles_new (drawing, title, job->paper, error) : NULL;
  if (sheets)
    gb_export_style_sheets (job, sheets);
  return sheets;
}

static gboolean
write_dxf (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GbDrawing) drawing = draw_templates (job, error);
  return drawing && gb_dxf_save_drawing (drawing, job->settings.unit, path, error);
}

const GbExport gb_export_templates = {
  .name = "templates",
  .label = N_ ("Full-size templates"),
  .help = N_ ("The stations, on tiles with registration marks or for a plotter"),
  .extensions = GB_EXTENSIONS (".pdf", ".dxf"),
  .settings = "export.unit export.skin export.stations export.waterlines export.buttocks "
              "export.paper export.line_weight export.colour",
  .write = write_dxf,
  .sheets = make_sheets,
};
