/* The lines plan as a drawing sheet, to a true scale. The profile and the half-breadth plan run
 * across the top, under the SAC; the body plan and the title block lie below them. */

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/metrics.h"
#include "formats/export/drafting.h"
#include "formats/export/places.h"

#define CLEAR GB_SHEET_CLEAR
#define CAPTION (5 * GB_MM) /* above the body plan */

typedef struct
{
  GbDrawing *lengthwise, *body;
  GbRect inside; /* the border */
  GbRect lengthwise_window, body_window;
} Arrangement;

/* Sets the windows for the two scales; FALSE if they do not fit. */
static gboolean
arrange (Arrangement *parts, double scale, double body_scale)
{
  GbRect inside = parts->inside;
  GbPoint room = gb_rect_size (inside);
  GbPoint lengthwise = gb_drawing_size_at (parts->lengthwise, scale);
  GbPoint body = gb_drawing_size_at (parts->body, body_scale);
  double strip = fmax (GB_TITLE_BLOCK.y, body.y + CAPTION);
  double spare = room.y - strip - lengthwise.y;

  parts->body_window = (GbRect){ { inside.min.x, inside.min.y + spare / 6 },
                                 { inside.min.x + body.x, inside.min.y + spare / 6 + body.y } };
  parts->lengthwise_window =
      (GbRect){ { inside.min.x, inside.min.y + strip + spare / 6 }, inside.max };
  return spare >= 0 && lengthwise.x <= room.x && body.x <= room.x - GB_TITLE_BLOCK.x;
}

/* GB_UNSET if the labels alone would fill the paper. */
static double
largest_scale (Arrangement *parts, GbUnits units)
{
  for (guint i = 0; gb_usual_scale (i, units) < 1e6; i++)
    if (arrange (parts, gb_usual_scale (i, units), gb_usual_scale (i, units)))
      return gb_usual_scale (i, units);
  return GB_UNSET;
}

/* A slender ship's body plan is drawn larger than the rest, where there is room. */
static double
enlarge_body (Arrangement *parts, double scale)
{
  static const double factors[] = { 5, 4, 3, 2.5, 2 };
  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    if (fmod (scale, factors[i]) == 0 && arrange (parts, scale, scale / factors[i]))
      return scale / factors[i];
  arrange (parts, scale, scale);
  return scale;
}

static void
add_views (GbSheet *sheet, const GbExportJob *job, Arrangement *parts, double scale)
{
  double body_scale = enlarge_body (parts, scale);
  GbRect body = parts->body_window;
  gb_sheet_add_scaled (sheet, parts->lengthwise, parts->lengthwise_window,
                       gb_rect_centre (gb_drawing_extent_at (parts->lengthwise, scale)), 1 / scale);
  gb_sheet_add_scaled (sheet, parts->body, body,
                       gb_rect_centre (gb_drawing_extent_at (parts->body, body_scale)),
                       1 / body_scale);

  g_autofree char *caption =
      g_strdup_printf (_ ("Body plan, 1:%s"), gb_number_exact (body_scale).text);
  gb_drawing_add_label (sheet->notes, GB_LETTERING (GB_INK_DIM, GB_PLACE_ABOVE, GB_FONT_BOLD),
                        gb_point (gb_rect_centre (body).x, body.max.y), caption);
}

static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  g_autoptr (GbLines) lines = gb_export_lines (job, error);
  if (!lines)
    return NULL;

  GbPoint paper = job->paper;
  double edge = GB_SHEET_BORDER + CLEAR;
  g_autoptr (GbDrawing) lengthwise =
      gb_export_draft_lines (job, lines, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN));
  g_autoptr (GbDrawing) body = gb_export_draft_lines (job, lines, GB_VIEWS (GB_VIEW_BODY));
  Arrangement parts = { .lengthwise = lengthwise,
                        .body = body,
                        .inside = { { edge, edge }, { paper.x - edge, paper.y - edge } } };
  double largest = largest_scale (&parts, job->units);
  double scale = gb_is_set (job->settings.scale) ? job->settings.scale : largest;
  if (!arrange (&parts, scale, scale))
    {
      gb_error_set (
          error, GB_ERROR_CONFLICT, "export.scale export.paper",
          _ ("The lines do not fit this paper at 1:%s; the largest usual scale that does is 1:%s"),
          gb_number_exact (scale).text, gb_number_exact (largest).text);
      return NULL;
    }

  GPtrArray *sheets = gb_sheets_new ();
  GbSheet *sheet = gb_sheet_new (paper);
  g_ptr_array_add (sheets, sheet);
  add_views (sheet, job, &parts, scale);
  g_autofree char *subject = gb_export_lines_subject (job, lines->grid);
  gb_export_add_title_block (sheet, job, (GbSheetTitle){ subject, scale, TRUE });
  gb_export_style_sheets (job, sheets);
  return sheets;
}

const GbExport gb_export_sheet = {
  .name = "sheet",
  .label = N_ ("Lines plan"),
  .help = N_ ("A drawing sheet to a true scale, with a title block and the particulars"),
  .extensions = GB_EXTENSIONS (".pdf", ".svg"),
  .settings = "export.paper export.scale export.unit export.line_weight export.colour "
              "export.designer export.number export.revision export.stations export.waterlines "
              "export.buttocks",
  .sheets = make_sheets,
};
