/* The lines plan as a drawing sheet, to a true scale. The profile and the half-breadth plan lie
 * under the SAC. The body plan is below them or, where a deep keel makes them tall, beside them. */

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/metrics.h"
#include "formats/export/drafting.h"
#include "formats/export/places.h"

#define MOST_ENLARGED 5
#define CAPTION (5 * GB_MM) /* above the body plan */

typedef struct
{
  GbDrawing *lengthwise, *body;
  GbRect inside; /* the border */
  GbRect lengthwise_window, body_window;
} Arrangement;

/* Of that size, in the middle of `room`, with the caption's space above it. */
static GbRect
centred (GbRect room, GbPoint size)
{
  GbPoint middle = gb_rect_centre (room);
  middle.y -= CAPTION / 2;
  return (GbRect){ { middle.x - size.x / 2, middle.y - size.y / 2 },
                   { middle.x + size.x / 2, middle.y + size.y / 2 } };
}

static gboolean
holds (GbRect room, GbPoint size)
{
  return size.x <= gb_rect_size (room).x && size.y <= gb_rect_size (room).y;
}

/* Sets the windows for the two scales; FALSE if they do not fit. */
static gboolean
arrange (Arrangement *parts, double scale, double body_scale)
{
  GbRect inside = parts->inside;
  GbPoint lengthwise = gb_drawing_size_at (parts->lengthwise, scale);
  GbPoint body = gb_drawing_size_at (parts->body, body_scale);
  double strip = inside.min.y + fmax (GB_TITLE_BLOCK.y, body.y + CAPTION);
  double column = inside.max.x - fmax (GB_TITLE_BLOCK.x, body.x);
  double beside = inside.max.x - body.x;
  double over = inside.min.y + GB_TITLE_BLOCK.y;
  strip += fmax (inside.max.y - strip - lengthwise.y, 0) / 4;
  const GbRect rooms[][2] = {
    { { { inside.min.x, strip }, inside.max },
      { inside.min, { inside.max.x - GB_TITLE_BLOCK.x, strip } } },
    { { inside.min, { column, inside.max.y } }, { { column, over }, inside.max } },
    { { { inside.min.x, over }, { beside, inside.max.y } },
      { { beside - 1e-9, over }, inside.max } },
  };
  for (guint i = 0; i < G_N_ELEMENTS (rooms); i++)
    if (holds (rooms[i][0], lengthwise)
        && holds (rooms[i][1], gb_point (body.x - 1e-9, body.y + CAPTION - 1e-9)))
      {
        parts->lengthwise_window = rooms[i][0];
        parts->body_window = centred (rooms[i][1], body);
        return TRUE;
      }
  return FALSE;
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

/* The body plan is drawn at a larger usual scale than the rest, where there is room. */
static double
enlarge_body (Arrangement *parts, double scale, GbUnits units)
{
  for (guint i = 0; gb_usual_scale (i, units) < scale; i++)
    if (gb_usual_scale (i, units) >= scale / MOST_ENLARGED
        && arrange (parts, scale, gb_usual_scale (i, units)))
      return gb_usual_scale (i, units);
  arrange (parts, scale, scale);
  return scale;
}

static void
add_views (GbSheet *sheet, const GbExportJob *job, Arrangement *parts, double scale)
{
  double body_scale = enlarge_body (parts, scale, job->units);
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
  double edge = GB_SHEET_BORDER + GB_SHEET_CLEAR;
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
