#include "formats/export/drafting.h"

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/metrics.h"
#include "formats/dxf.h"

#define SMALLEST_SCALE 1e6

/* For each power of ten. The imperial ones give round fractions of an inch to the foot. */
static const double metric_scales[] = { 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5 };
static const double imperial_scales[] = { 1,  2,  3,  4,   6,   8,   12,  16,  24,  32,
                                          48, 64, 96, 128, 192, 240, 384, 480, 600, 960 };

#define N_PARTICULARS 12

/* A ship's are moulded, and taken between her perpendiculars. */
static const char *const particulars[2][N_PARTICULARS] = {
  { "loa", "lwl", "beam", "bwl", "draft", "draft_max", "depth_moulded", "displacement", "wsa",
    "lcb_percent", "cb", "cp" },
  { "loa", "lpp", "lwl", "beam", "depth_moulded", "draft", "displacement", "wsa", "lcb_percent",
    "cb_pp", "cm", "cwp_pp" },
};

double
gb_usual_scale (guint index, GbUnits units)
{
  guint n = G_N_ELEMENTS (imperial_scales);
  if (units.system == GB_UNITS_IMPERIAL)
    return index < n ? imperial_scales[index] : 1200 * pow (2, index - n);
  n = G_N_ELEMENTS (metric_scales);
  return metric_scales[index % n] * pow (10, floor ((double) index / n));
}

GbRect
gb_drawing_extent_at (const GbDrawing *drawing, double scale)
{
  double pixels = 1 / (scale * GB_PAPER_PIXEL);
  return gb_drawing_extent (drawing, gb_point (pixels, pixels));
}

GbPoint
gb_drawing_size_at (const GbDrawing *drawing, double scale)
{
  GbPoint size = gb_rect_size (gb_drawing_extent_at (drawing, scale));
  return gb_point (size.x / scale + GB_SHEET_CLEAR, size.y / scale + GB_SHEET_CLEAR);
}

static GbText
particular (const GbExportJob *job, const GbResult *result)
{
  double value = gb_result_get (result, &job->model->subject.hydro);
  if (result->quantity != GB_LENGTH || !gb_is_set (value))
    return gb_quantity_format (value, result->quantity, job->units);
  return gb_file_unit_measure (job->settings.unit, value);
}

static char *
one_line (const char *text)
{
  return g_strdelimit (g_strdup (text), "\r\n\t", ' ');
}

void
gb_export_add_title_block (GbSheet *sheet, const GbExportJob *job, GbSheetTitle title)
{
  GbEntry entries[N_PARTICULARS];
  GbText values[N_PARTICULARS];
  for (guint i = 0; i < N_PARTICULARS; i++)
    {
      const GbResult *result =
          gb_results_find (&gb_hydrostatics_results, particulars[job->units.large != 0][i]);
      values[i] = particular (job, result);
      entries[i] = (GbEntry){ _ (result->label), values[i].text };
    }

  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *date = g_date_time_format (now, "%F");
  g_autofree char *ratio = g_strconcat ("1:", gb_number_exact (title.scale).text, NULL);
  g_autofree char *name = gb_export_title_line (job, FALSE);
  g_autofree char *designer = one_line (job->settings.designer);
  g_autofree char *number = one_line (job->settings.number);
  g_autofree char *revision = one_line (job->settings.revision);
  g_autofree char *place = g_strdup_printf ("%u / %u", MAX (title.number, 1), MAX (title.count, 1));
  GbEntry fields[] = {
    { _ ("Designer"), designer },     { _ ("Scale"), ratio },
    { _ ("Paper"), job->paper_name }, { _ ("Lengths in"), gb_file_unit_name (job->settings.unit) },
    { _ ("Drawing number"), number }, { _ ("Revision"), revision },
    { _ ("Sheet"), place },           { _ ("Date"), date }
  };
  gb_sheet_add_title_block (
      sheet, &(GbTitleBlock){ name, title.subject, entries, title.particulars ? N_PARTICULARS : 0,
                              fields, G_N_ELEMENTS (fields), title.scale, job->units });
}

/* Above the title block or, failing that, beside it. */
static gboolean
find_window (const GbDrawing *drawing, GbPoint paper, GbSheetTitle title, GbRect *window)
{
  double edge = GB_SHEET_BORDER + GB_SHEET_CLEAR;
  GbPoint size = gb_drawing_size_at (drawing, title.scale);
  for (guint beside = 0; beside < 2; beside++)
    {
      *window = (GbRect){ { edge, edge }, { paper.x - edge, paper.y - edge } };
      if (beside)
        window->max.x -= GB_TITLE_BLOCK.x;
      else
        window->min.y += title.particulars ? GB_TITLE_BLOCK.y : GB_TITLE_BLOCK_BARE;
      if (size.x <= gb_rect_size (*window).x && size.y <= gb_rect_size (*window).y)
        return TRUE;
    }
  return FALSE;
}

static double
largest_scale (const GbExportJob *job, const GbDrawing *drawing, GbSheetTitle title, GbRect *window)
{
  for (guint i = 0;; i++)
    {
      title.scale = gb_usual_scale (i, job->units);
      if (find_window (drawing, job->paper, title, window) || title.scale > SMALLEST_SCALE)
        return title.scale;
    }
}

GbSheet *
gb_export_sheet_new (const GbExportJob *job, const GbDrawing *drawing, GbSheetTitle title,
                     GError **error)
{
  GbRect window;
  double largest = largest_scale (job, drawing, title, &window);
  title.scale = gb_is_set (title.scale) ? title.scale : largest;
  if (!find_window (drawing, job->paper, title, &window))
    {
      gb_error_set (error, GB_ERROR_CONFLICT, "export.scale export.paper",
                    _ ("“%s” does not fit this paper at 1:%s; the largest usual scale that does "
                       "is 1:%s"),
                    title.subject, gb_number_exact (title.scale).text,
                    gb_number_exact (largest).text);
      return NULL;
    }

  GbSheet *sheet = gb_sheet_new (job->paper);
  gb_sheet_add_scaled (sheet, drawing, window,
                       gb_rect_centre (gb_drawing_extent_at (drawing, title.scale)),
                       1 / title.scale);
  gb_export_add_title_block (sheet, job, title);
  return sheet;
}

gboolean
gb_export_save_framed (const GbExportJob *job, const GbDrawing *drawing, GbSheetTitle title,
                       const char *path, GError **error)
{
  GbRect window;
  title.scale = largest_scale (job, drawing, title, &window);
  g_autoptr (GbSheet) sheet = gb_sheet_new (job->paper);
  gb_drawing_set_layer (sheet->notes, "TITLE");
  gb_export_add_title_block (sheet, job, title);

  GbPoint centre = gb_rect_centre (gb_drawing_extent_at (drawing, title.scale));
  g_autoptr (GbDrawing) framed = gb_drawing_new (NULL, job->units);
  gb_drawing_append (framed, drawing, 1, gb_point (0, 0));
  gb_drawing_append (framed, sheet->notes, title.scale,
                     gb_point (centre.x - title.scale * gb_rect_centre (window).x,
                               centre.y - title.scale * gb_rect_centre (window).y));
  return gb_dxf_save_scaled (framed, title.scale * GB_PAPER_PIXEL, job->settings.unit, path, error);
}
