/* The lines run across the top left, over the body plan and the sectional areas. The pictures and
 * the table stand in a column above the title block. */

#include "formats/export/comparison.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/differences.h"
#include "drawing/lines/overlay.h"
#include "drawing/lines/portrait.h"
#include "drawing/metrics.h"
#include "drawing/plots/compare-plots.h"
#include "formats/export/drafting.h"
#include "formats/file.h"
#include "formats/findings.h"
#include "formats/sheet-file.h"

#define CLEAR GB_SHEET_CLEAR
#define CAPTION (6 * GB_MM)
#define ROW (4.6 * GB_MM)
#define LABEL_WIDTH (36 * GB_MM)
#define UNIT_WIDTH (11 * GB_MM)
#define KEY_LENGTH (9 * GB_MM)
#define LENGTHWISE_SHARE 0.52 /* of the height, at most */
#define PORTRAIT_SHAPE 0.45   /* its height over its width, at most */
#define BODY_SHARE 0.64       /* of the width, at most */

static double
largest_scale (const GbDrawing *drawing, GbPoint room, GbUnits units)
{
  for (guint i = 0;; i++)
    {
      double scale = gb_usual_scale (i, units);
      GbPoint size = gb_drawing_size_at (drawing, scale);
      if ((size.x <= room.x && size.y <= room.y) || scale > 1e6)
        return scale;
    }
}

static void
add_scaled (GbSheet *sheet, const GbDrawing *drawing, GbRect window, double scale)
{
  gb_sheet_add_scaled (sheet, drawing, window,
                       gb_rect_centre (gb_drawing_extent_at (drawing, scale)), 1 / scale);
}

static char *
caption_body (const GbComparison *comparison, gboolean split, double scale)
{
  GbText ratio = gb_number_exact (scale);
  if (!split)
    return g_strdup_printf (_ ("Body plan, 1:%s"), ratio.text);
  return g_strdup_printf (_ ("Body plan, 1:%s. Right: %s"), ratio.text, comparison->hulls[0].name);
}

/* Returns the scale of the profile and the plan. */
static double
add_views (GbSheet *sheet, const GbExportJob *job, const GbComparison *comparison, GbRect area)
{
  gboolean split = comparison->n == 2 || (comparison->n > 2 && comparison->settings.split);
  g_auto (GbOverlay) overlay = gb_overlay_cut (comparison);
  g_autoptr (GbDrawing) lengthwise = gb_overlay_draw_lines (
      &overlay, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN), FALSE, job->units);
  g_autoptr (GbDrawing) body =
      gb_overlay_draw_lines (&overlay, GB_VIEWS (GB_VIEW_BODY), split, job->units);
  g_autoptr (GbDrawing) areas = gb_compared_areas_new (comparison, job->units);

  GbPoint room = gb_rect_size (area);
  double scale =
      largest_scale (lengthwise, gb_point (room.x, LENGTHWISE_SHARE * room.y), job->units);
  double parting =
      area.max.y - fmax (gb_drawing_size_at (lengthwise, scale).y + 2 * CAPTION, 0.3 * room.y);
  add_scaled (sheet, lengthwise, (GbRect){ { area.min.x, parting }, area.max }, scale);

  /* The sectional areas go beneath the body plan if that leaves it larger than going beside it. */
  GbRect below = { area.min, { area.max.x, parting - CAPTION } };
  GbRect beside = { below.min, { gb_lerp (area.min.x, area.max.x, BODY_SHARE), below.max.y } };
  GbRect above = { { below.min.x, gb_lerp (below.max.y, below.min.y, BODY_SHARE) }, below.max };
  double scales[] = { largest_scale (body, gb_rect_size (beside), job->units),
                      largest_scale (body, gb_rect_size (above), job->units) };
  gboolean stacked = scales[1] < scales[0];
  GbRect window = stacked ? above : beside;
  double height = gb_drawing_size_at (body, scales[stacked]).y;
  add_scaled (sheet, body, window, scales[stacked]);

  g_autofree char *caption = caption_body (comparison, split, scales[stacked]);
  GbPoint middle = gb_rect_centre (window);
  gb_drawing_add_label (sheet->notes, GB_LETTERING (GB_INK_DIM, GB_PLACE_ABOVE, GB_FONT_BOLD),
                        gb_point (middle.x, middle.y + height / 2), caption);
  height = fmax (height, 0.6 * gb_rect_size (window).y);
  gb_sheet_add_fitted (sheet, areas,
                       stacked ? (GbRect){ below.min, { below.max.x, above.min.y } }
                               : (GbRect){ { beside.max.x, middle.y - height / 2 },
                                           { below.max.x, middle.y + height / 2 + CAPTION } });
  return scale;
}

static void
add_portraits (GbSheet *sheet, const GbComparison *comparison, GbRect area)
{
  guint across = comparison->n > 2 || gb_rect_size (area).y < 0.6 * gb_rect_size (area).x
                     ? MIN (comparison->n, 2)
                     : 1;
  guint down = (comparison->n + across - 1) / across;
  GbPoint cell = { gb_rect_size (area).x / across, gb_rect_size (area).y / down };
  double height = fmin (cell.y, PORTRAIT_SHAPE * cell.x + CAPTION);
  for (guint i = 0; i < comparison->n; i++)
    {
      const GbCompared *hull = &comparison->hulls[i];
      guint row = i / across;
      GbPoint corner = { area.min.x + i % across * cell.x,
                         area.max.y - (row + 0.5) * cell.y - height / 2 };
      GbPoint key = { corner.x + CLEAR, corner.y + CAPTION / 2 };
      g_autoptr (GbDrawing) portrait = gb_portrait_new (gb_subject_shown (&hull->model->subject),
                                                        hull->model->subject.hydro.draft);
      if (height > 2 * CAPTION)
        gb_sheet_add_fitted (
            sheet, portrait,
            (GbRect){ { corner.x, corner.y + CAPTION }, { corner.x + cell.x, corner.y + height } });
      gb_drawing_add_line (sheet->notes, gb_compared_pen (comparison, i), key,
                           gb_point (key.x + KEY_LENGTH, key.y));
      gb_notes_write_within (sheet->notes, GB_LETTERING (GB_INK_TEXT, GB_PLACE_RIGHT, GB_FONT_BOLD),
                             gb_point (key.x + KEY_LENGTH, key.y), hull->name,
                             cell.x - KEY_LENGTH - 2 * CLEAR);
    }
}

/* With as many rows as `area` holds. */
static void
add_table (GbSheet *sheet, const GbTable *table, GbRect area)
{
  guint n = gb_table_n_columns (table);
  double width = (gb_rect_size (area).x - LABEL_WIDTH - UNIT_WIDTH) / (n - 2);
  for (guint row = 0; row <= gb_table_n_rows (table) && (row + 0.9) * ROW < gb_rect_size (area).y;
       row++)
    {
      double y = area.max.y - (row + 0.5) * ROW;
      gb_drawing_add_line (
          sheet->notes,
          GB_PEN (row > 0 ? GB_INK_GRID : GB_INK_TEXT, row > 0 ? GB_WEIGHT_HAIR : GB_WEIGHT_THIN),
          gb_point (area.min.x, y - ROW / 2), gb_point (area.max.x, y - ROW / 2));
      for (guint column = 0; column < n; column++)
        {
          const char *text = row > 0 ? gb_table_cell (table, row - 1, column)->text
                                     : gb_table_column (table, column)->label;
          GbLettering lettering = { GB_INK_TEXT, column < 2 ? GB_PLACE_RIGHT : GB_PLACE_LEFT,
                                    row > 0 ? GB_FONT_NORMAL : GB_FONT_BOLD };
          double x = column < 2 ? area.min.x + column * LABEL_WIDTH
                                : area.max.x - (n - 1 - column) * width;
          gb_notes_write_within (sheet->notes, lettering, gb_point (x, y), text ? text : "",
                                 column == 0   ? LABEL_WIDTH
                                 : column == 1 ? UNIT_WIDTH
                                               : width - GB_MM);
        }
    }
}

GbSheet *
gb_comparison_sheet_new (const GbExportJob *job, const GbComparison *comparison, GError **error)
{
  g_autoptr (GArray) shown =
      gb_comparison_evaluate (comparison, job->progress, job->warnings, error);
  if (!shown)
    return NULL;

  double edge = GB_SHEET_BORDER + CLEAR;
  GbRect column = { { job->paper.x - GB_SHEET_BORDER - GB_TITLE_BLOCK.x,
                      edge + GB_TITLE_BLOCK_BARE },
                    { job->paper.x - edge, job->paper.y - edge } };
  GbSheet *sheet = gb_sheet_new (job->paper);
  double scale = add_views (sheet, job, comparison,
                            (GbRect){ { edge, edge }, { column.min.x - 2 * CLEAR, column.max.y } });

  g_autoptr (GbTable) table =
      gb_comparison_tabulate (comparison, shown, job->units, GB_FIGURES_PRINCIPAL);
  double height = (gb_table_n_rows (table) + 1) * ROW;
  double most = gb_rect_size (column).y - 4 * CAPTION;
  if (height > most)
    gb_warn (job->warnings, _ ("The comparison’s table is cut short on this paper"));

  double parting = column.min.y + fmin (height, most);
  add_table (sheet, table, (GbRect){ column.min, { column.max.x, parting } });
  add_portraits (sheet, comparison, (GbRect){ { column.min.x, parting + 2 * CLEAR }, column.max });
  gb_export_add_title_block (sheet, job, (GbSheetTitle){ _ ("Comparison"), scale });
  return sheet;
}

static GPtrArray *
list_sheet (const GbExportJob *job, const GbComparison *comparison, GError **error)
{
  GbSheet *sheet = gb_comparison_sheet_new (job, comparison, error);
  if (!sheet)
    return NULL;
  GPtrArray *sheets = gb_sheets_new ();
  g_ptr_array_add (sheets, sheet);
  gb_export_style_sheets (job, sheets);
  return sheets;
}

gboolean
gb_comparison_save (const GbExportJob *job, const GbComparison *comparison, const char *path,
                    GError **error)
{
  if (gb_sheets_know (path))
    {
      g_autoptr (GPtrArray) sheets = list_sheet (job, comparison, error);
      return sheets && gb_sheets_save (sheets, job->title, path, error);
    }

  g_autoptr (GArray) shown =
      gb_comparison_evaluate (comparison, job->progress, job->warnings, error);
  g_auto (GbOverlay) overlay = gb_overlay_cut (comparison);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  if (!shown)
    return FALSE;

  g_ptr_array_add (plots, gb_overlay_draw_lines (&overlay, GB_VIEWS_ALL, comparison->settings.split,
                                                 job->units));
  g_ptr_array_add (tables,
                   gb_comparison_tabulate (comparison, shown, job->units, GB_FIGURES_EXACT));
  if (gb_file_has_extension (path, ".xlsx"))
    g_ptr_array_add (tables, gb_comparison_tabulate_inputs (comparison, job->units));
  return gb_findings_save (plots, 1, tables, job->units, path, error);
}

static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  g_autoptr (GbComparison) comparison = gb_comparison_new ((GbModel *) job->model);
  gb_comparison_add_own (comparison, NULL);
  gb_warnings_merge (job->warnings, comparison->warnings);
  if (comparison->n == 1)
    gb_warn (job->warnings,
             _ ("She has no variant, pin or target, so there is nothing to compare her with"));
  return list_sheet (job, comparison, error);
}

const GbExport gb_export_comparison = {
  .name = "comparison",
  .label = N_ ("Comparison sheet"),
  .help = N_ ("Her lines over those of her parent or her variants, with pictures and figures"),
  .extensions = GB_EXTENSIONS (".pdf", ".svg", ".png"),
  .settings = "export.paper export.unit export.line_weight export.colour export.designer "
              "export.number export.revision compare.align compare.show",
  .sheets = make_sheets,
};
