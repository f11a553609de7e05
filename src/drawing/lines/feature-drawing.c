#include "drawing/lines/feature-drawing.h"

#include "base/i18n.h"
#include "drawing/lines/trace-drawing.h"

#define PLAN_GAP 0.06 /* between the views, over L */

static void
draw_curve (GbDrawing *drawing, const GbExtraction *extraction, const GbExtractedCurve *curve,
            double level)
{
  GbInk ink = gb_ink_series (curve->kind);
  gb_trace_draw_cubics (drawing, GB_PEN (ink, GB_WEIGHT_MEDIUM), curve, gb_point (0, level), 1);

  for (guint k = 0; k < curve->points->len; k++)
    {
      GbSpot at = g_array_index (curve->points, GbSpot, k);
      gb_drawing_add_mark (drawing, GB_PEN (GB_INK_TEXT), GB_MARK_CROSS,
                           gb_point (-at.across, level + at.up));
    }
  for (guint k = 0; k < 3; k++)
    gb_drawing_add_mark (
        drawing, GB_PEN (ink, GB_WEIGHT_HEAVY), GB_MARK_DIAMOND,
        gb_point (-curve->cubics->knots[k].x, level + curve->cubics->knots[k].value));

  g_autofree char *name =
      gb_trace_describe (&(GbTrace){ curve->kind, curve->view, 1 }, drawing->units);
  g_autofree char *text = g_strdup_printf (
      _ ("%s: rms %s, greatest %s"), name,
      gb_quantity_format (curve->rms * extraction->length, GB_THICKNESS, drawing->units).text,
      gb_quantity_format (curve->greatest * extraction->length, GB_THICKNESS, drawing->units).text);
  guint place = curve->kind == GB_TRACE_SHEER
                        || (curve->kind == GB_TRACE_CHINE && curve->view == GB_VIEW_PROFILE)
                    ? GB_PLACE_ABOVE
                    : GB_PLACE_BELOW;
  GbPoint at = gb_point (-0.7, level + gb_extracted_curve_value (curve, 0.7));
  at.y += place == GB_PLACE_ABOVE ? 0.012 : -0.012;
  gb_drawing_add_label (drawing, GB_LETTERING (ink, place, GB_FONT_SMALL, .backed = TRUE), at,
                        text);
}

GbDrawing *
gb_feature_curves_new (const GbExtraction *extraction, GbUnits units)
{
  GbDrawing *drawing = gb_drawing_new (NULL, units);
  double widest = 0;
  for (guint i = 0; i < GB_EXTRACTED_CURVES; i++)
    {
      const GbExtractedCurve *curve = &extraction->curves[i];
      for (guint k = 0; curve->points && curve->view == GB_VIEW_PLAN && k < curve->points->len; k++)
        widest = fmax (widest, g_array_index (curve->points, GbSpot, k).up);
    }

  double centreline = -widest - 1.5 * PLAN_GAP;
  GbPen datum = GB_PEN (GB_INK_DIM, GB_WEIGHT_HAIR, GB_DASH_CENTRE);
  gb_drawing_add_line (drawing, datum, gb_point (-1.02, 0), gb_point (0.02, 0));
  if (widest > 0)
    gb_drawing_add_line (drawing, datum, gb_point (-1.02, centreline), gb_point (0.02, centreline));
  for (guint i = 0; i < GB_EXTRACTED_CURVES; i++)
    if (extraction->curves[i].points)
      draw_curve (drawing, extraction, &extraction->curves[i],
                  extraction->curves[i].view == GB_VIEW_PLAN ? centreline : 0);
  return drawing;
}

/* The row runs from 0 to 1, which holds both ranges and the value. */
static void
draw_range (GbDrawing *drawing, const GbParam *param, double value, double y)
{
  const GbBand *bands = param->bands;
  double lo = fmin (value, fmin (bands[0].lo, bands[1].lo));
  double span = fmax (value, fmax (bands[0].hi, bands[1].hi)) - lo;
  gb_drawing_add_line (drawing, GB_PEN (GB_INK_GRID), gb_point (0, y), gb_point (1, y));

  for (guint k = 0; k < 2; k++)
    {
      GbPen pen = GB_PEN (gb_ink_series (k), .fade = 0.35);
      double from = (bands[k].lo - lo) / span;
      double to = (bands[k].hi - lo) / span;
      double edge = k == 0 ? y + 0.28 : y - 0.28;
      gb_drawing_add_fill (drawing, pen,
                           (GbPoint[]){ { from, y }, { to, y }, { to, edge }, { from, edge } }, 4);
      gb_drawing_add_key (drawing, (GbKey){ _ (bands[k].label), GB_ITEM_FILL, pen });
    }

  GbText digits = param->quantity == GB_ANGLE
                      ? gb_quantity_format (value, GB_ANGLE, drawing->units)
                      : gb_quantity_digits (value, GB_RATIO, drawing->units);
  gb_drawing_add_mark (drawing, GB_PEN (GB_INK_TEXT, GB_WEIGHT_BOLD), GB_MARK_DIAMOND,
                       gb_point ((value - lo) / span, y));
  gb_drawing_add_label (drawing, GB_LETTERING (.place = GB_PLACE_LEFT, .font = GB_FONT_SMALL),
                        gb_point (-0.04, y), _ (param->label));
  gb_drawing_add_label (drawing, GB_LETTERING (.place = GB_PLACE_RIGHT, .font = GB_FONT_SMALL),
                        gb_point (1.04, y), digits.text);
}

GbDrawing *
gb_feature_ranges_new (const GbExtraction *extraction, GbUnits units)
{
  g_autoptr (GPtrArray) params = gb_extraction_params ();
  GbDrawing *drawing = gb_drawing_new (NULL, units);
  drawing->stretches = TRUE;
  for (guint i = 0; i < params->len; i++)
    {
      double value = gb_extraction_value (extraction, params->pdata[i]);
      gb_drawing_include (drawing, gb_point (0, -(double) i));
      if (gb_is_set (value))
        draw_range (drawing, params->pdata[i], value, -(double) i);
      else
        gb_drawing_add_label (drawing, GB_LETTERING (GB_INK_DIM, GB_PLACE_LEFT, GB_FONT_SMALL),
                              gb_point (-0.04, -(double) i),
                              _ (((const GbParam *) params->pdata[i])->label));
    }
  return drawing;
}
