/* The lines plan as a drawing sheet, to a true scale. The profile and the half-breadth plan run
 * across the top; the body plan, the SAC and the title block lie below them. */

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/metrics.h"
#include "drawing/plots/sac-plot.h"
#include "drawing/title-block.h"
#include "formats/export/places.h"

#define CLEAR (2 * GB_MM)      /* inside the border, and between the parts */
#define CAPTION (5 * GB_MM)    /* above the body plan */
#define SAC_WIDTH (65 * GB_MM) /* the least that is worth drawing */
#define SAC_HEIGHT (75 * GB_MM)

/* For each power of ten. The imperial ones give round fractions of an inch to the foot. */
static const double metric_scales[] = { 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5 };
static const double imperial_scales[] = { 1,  2,  3,  4,   6,   8,   12,  16,  24,  32,
                                          48, 64, 96, 128, 192, 240, 384, 480, 600, 960 };

static const char *const particulars[] = { "loa",          "lwl", "beam", "bwl", "depth", "draft",
                                           "displacement", "wsa", "lcb",  "cb",  "cp",    "cwp" };

typedef struct
{
  GbDrawing *lengthwise, *body;
  GbRect inside; /* the border */
  GbRect lengthwise_window, body_window;
} Arrangement;

/* The usual scales in falling size, without end. */
static double
usual_scale (guint index, GbUnits units)
{
  guint n = G_N_ELEMENTS (imperial_scales);
  if (units.system == GB_UNITS_IMPERIAL)
    return index < n ? imperial_scales[index] : 1200 * pow (2, index - n);
  n = G_N_ELEMENTS (metric_scales);
  return metric_scales[index % n] * pow (10, floor ((double) index / n));
}

/* What the drawing and its labels cover at 1 to `scale`. */
static GbRect
extent_at (const GbDrawing *drawing, double scale)
{
  double pixels = 1 / (scale * GB_PAPER_PIXEL);
  return gb_drawing_extent (drawing, gb_point (pixels, pixels));
}

static GbPoint
size_at (const GbDrawing *drawing, double scale)
{
  GbPoint size = gb_rect_size (extent_at (drawing, scale));
  return gb_point (size.x / scale + CLEAR, size.y / scale + CLEAR);
}

/* Sets the windows for the two scales; FALSE if they do not fit. */
static gboolean
arrange (Arrangement *parts, double scale, double body_scale)
{
  GbRect inside = parts->inside;
  GbPoint room = gb_rect_size (inside);
  GbPoint lengthwise = size_at (parts->lengthwise, scale);
  GbPoint body = size_at (parts->body, body_scale);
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
  for (guint i = 0; usual_scale (i, units) < 1e6; i++)
    if (arrange (parts, usual_scale (i, units), usual_scale (i, units)))
      return usual_scale (i, units);
  return GB_UNSET;
}

/* A slender ship's body plan is drawn larger than the rest, by a whole factor, where there is room.
 */
static double
enlarge_body (Arrangement *parts, double scale)
{
  static const double factors[] = { 5, 4, 2 };
  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    if (fmod (scale, factors[i]) == 0 && arrange (parts, scale, scale / factors[i]))
      return scale / factors[i];
  arrange (parts, scale, scale);
  return scale;
}

static void
add_title_block (GbSheet *sheet, const GbExportJob *job, const GbGrid *grid, double scale)
{
  GbEntry entries[G_N_ELEMENTS (particulars)];
  GbText values[G_N_ELEMENTS (particulars)];
  for (guint i = 0; i < G_N_ELEMENTS (particulars); i++)
    {
      const GbResult *result = gb_results_find (&gb_hydrostatics_results, particulars[i]);
      values[i] = gb_quantity_format (gb_result_get (result, &job->model->subject.hydro),
                                      result->quantity, job->units);
      entries[i] = (GbEntry){ _ (result->label), values[i].text };
    }

  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *date = g_date_time_format (now, "%F");
  g_autofree char *ratio = g_strconcat ("1:", gb_number_exact (scale).text, NULL);
  g_autofree char *title = gb_export_title_line (job, FALSE);
  g_autofree char *designer = g_strdelimit (g_strdup (job->settings.designer), "\r\n\t", ' ');
  g_autofree char *subject =
      g_strdup_printf (_ ("Outside lines; stations at %s"),
                       gb_quantity_format (grid->spacing, GB_LENGTH, job->units).text);
  GbEntry fields[] = { { _ ("Designer"), designer },
                       { _ ("Scale"), ratio },
                       { _ ("Paper"), job->paper_name },
                       { _ ("Lengths in"), gb_unit_of (GB_LENGTH, job->units).symbol },
                       { _ ("Date"), date } };
  gb_sheet_add_title_block (sheet,
                            &(GbTitleBlock){ title, subject, entries, G_N_ELEMENTS (entries),
                                             fields, G_N_ELEMENTS (fields), scale, job->units });
}

static void
add_views (GbSheet *sheet, const GbExportJob *job, Arrangement *parts, double scale)
{
  double body_scale = enlarge_body (parts, scale);
  GbRect body = parts->body_window;
  gb_sheet_add_scaled (sheet, parts->lengthwise, parts->lengthwise_window,
                       gb_rect_centre (extent_at (parts->lengthwise, scale)), 1 / scale);
  gb_sheet_add_scaled (sheet, parts->body, body,
                       gb_rect_centre (extent_at (parts->body, body_scale)), 1 / body_scale);

  g_autofree char *caption =
      g_strdup_printf (_ ("Body plan, 1:%s"), gb_number_exact (body_scale).text);
  gb_drawing_add_label (sheet->notes, GB_LETTERING (GB_INK_DIM, GB_PLACE_ABOVE, GB_FONT_BOLD),
                        gb_point (gb_rect_centre (body).x, body.max.y), caption);

  /* Beside the title block or, failing that, above it. */
  GbRect inside = parts->inside;
  double top = parts->lengthwise_window.min.y;
  GbRect window = { { body.max.x + CLEAR, inside.min.y },
                    { inside.max.x - GB_TITLE_BLOCK.x, fmin (top, inside.min.y + SAC_HEIGHT) } };
  if (gb_rect_size (window).x < SAC_WIDTH)
    window = (GbRect){ { window.max.x, inside.min.y + GB_TITLE_BLOCK.y }, { inside.max.x, top } };
  window.min.x = fmax (window.min.x, window.max.x - 2.5 * SAC_HEIGHT);
  window.max.y = fmin (window.max.y, window.min.y + SAC_HEIGHT);
  g_autoptr (GbDrawing) sac = gb_sac_plot_new (&job->model->subject.hydro, NULL, job->units);
  if (gb_rect_size (window).y >= SAC_HEIGHT / 2)
    gb_sheet_add_fitted (sheet, sac, window);
}

static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  g_autoptr (GbLines) lines = gb_export_lines (job, error);
  if (!lines)
    return NULL;

  GbPoint paper = job->paper;
  double edge = GB_SHEET_BORDER + CLEAR;
  g_autoptr (GbDrawing) lengthwise = gb_lines_plan_of_views (
      lines, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN), job->units);
  g_autoptr (GbDrawing) body = gb_lines_plan_of_views (lines, GB_VIEWS (GB_VIEW_BODY), job->units);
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
  add_title_block (sheet, job, lines->grid, scale);
  gb_export_style_sheets (job, sheets);
  return sheets;
}

const GbExport gb_export_sheet = {
  .name = "sheet",
  .label = N_ ("Lines plan"),
  .help = N_ ("A drawing sheet to a true scale, with a title block and the particulars"),
  .extensions = GB_EXTENSIONS (".pdf", ".svg"),
  .settings = "export.paper export.scale export.unit export.line_weight export.colour "
              "export.designer export.stations export.waterlines export.buttocks",
  .sheets = make_sheets,
};
