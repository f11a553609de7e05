#include "drawing/lines/trace-drawing.h"

#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"

#define BETWEEN 8 /* chords from one traced point to the next */
#define CUBIC_POINTS 121

static GbPoint
point_of (GbSpot spot)
{
  return gb_point (spot.across, spot.up);
}

static void
draw_hull (GbDrawing *drawing, GbView view, const GbLines *lines, GbVec3 offset)
{
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS (view));
  g_autoptr (GbDrawing) plan =
      gb_lines_plan_new (lines, &layout, (GbPlanStyle){ .bare = TRUE, .units = drawing->units });
  gb_drawing_append (drawing, plan, 1, point_of (gb_spot_of (view, offset)));
}

GbDrawing *
gb_trace_ground_new (const GbTracing *tracing, GbView view, const GbLines *lines, GbVec3 offset,
                     GbUnits units)
{
  const GbBackdrop *backdrop = &tracing->backdrops[view];
  GbDrawing *drawing = gb_drawing_new (NULL, units);
  if (backdrop->file)
    {
      cairo_matrix_t placing = gb_backdrop_placing (backdrop);
      gb_drawing_add_image (drawing, backdrop->image, &placing, 1 - backdrop->opacity);
    }

  GbRect picture = drawing->bounds;
  GbPen datum = GB_PEN (GB_INK_DIM, GB_WEIGHT_HAIR, GB_DASH_CENTRE);
  gb_drawing_add_rule (drawing, datum, gb_point (0, GB_UNSET), NULL);
  gb_drawing_add_rule (drawing, datum, gb_point (GB_UNSET, 0), NULL);
  if (lines)
    draw_hull (drawing, view, lines, offset);
  for (guint i = 0; i < gb_tracing_count (tracing); i++)
    {
      const GbTrace *trace = gb_tracing_trace (tracing, i);
      for (guint k = 0; trace->view == view && k < trace->points->len; k++)
        gb_drawing_include (drawing, point_of (gb_trace_point (trace, k)->at));
    }
  if (backdrop->file)
    drawing->bounds = picture;
  return drawing;
}

/* A spline by the root of the chord, which does not loop where points bunch. */
static void
draw_through (GbDrawing *drawing, GbPen pen, const GbTrace *trace)
{
  guint n = trace->points->len;
  g_autofree double *columns = g_new0 (double, 3 * n);
  double *along = columns + 2 * n;
  for (guint i = 0; i < n; i++)
    {
      GbSpot at = gb_trace_point (trace, i)->at;
      columns[i] = at.across;
      columns[n + i] = at.up;
      if (i > 0)
        along[i] =
            along[i - 1] + 1e-6 + sqrt (gb_spot_distance (at, gb_trace_point (trace, i - 1)->at));
    }

  g_autoptr (GbSpline) across = gb_spline_new_batten (along, columns, n, GB_UNSET, GB_UNSET);
  g_autoptr (GbSpline) up = gb_spline_new_batten (along, columns + n, n, GB_UNSET, GB_UNSET);
  guint count = BETWEEN * (n - 1) + 1;
  g_autofree GbPoint *points = g_new (GbPoint, count);
  for (guint k = 0; k < count; k++)
    {
      guint i = MIN (k / BETWEEN, n - 2);
      double at = gb_lerp (along[i], along[i + 1], (double) k / BETWEEN - i);
      points[k] = gb_point (gb_spline_value (across, at), gb_spline_value (up, at));
    }
  gb_drawing_add_curve (drawing, pen, points, count);
}

void
gb_trace_draw (GbDrawing *drawing, const GbTrace *trace, gboolean current)
{
  GbPen pen = GB_PEN (gb_ink_series (trace->kind), current ? GB_WEIGHT_MEDIUM : GB_WEIGHT_THIN);
  if (trace->points->len > 1)
    draw_through (drawing, pen, trace);
  for (guint i = 0; i < trace->points->len; i++)
    {
      const GbTracePoint *point = gb_trace_point (trace, i);
      if (point->marked)
        gb_drawing_add_mark (drawing, GB_PEN (pen.ink, GB_WEIGHT_HEAVY), GB_MARK_DIAMOND,
                             point_of (point->at));
      else
        gb_drawing_add_mark (drawing, pen, current ? GB_MARK_RING : GB_MARK_DOT,
                             point_of (point->at));
    }
}

void
gb_trace_draw_cubics (GbDrawing *drawing, GbPen pen, const GbExtractedCurve *curve, GbPoint origin,
                      double length)
{
  GbPoint points[CUBIC_POINTS];
  double last = curve->kind == GB_TRACE_KEEL ? 1 : curve->cubics->knots[2].x;
  for (guint k = 0; k < CUBIC_POINTS; k++)
    {
      double x = gb_lerp (curve->cubics->knots[0].x, last, (double) k / (CUBIC_POINTS - 1));
      points[k] =
          gb_point (origin.x - length * x, origin.y + length * gb_extracted_curve_value (curve, x));
    }
  gb_drawing_add_curve (drawing, pen, points, CUBIC_POINTS);
}

void
gb_trace_draw_extraction (GbDrawing *drawing, const GbExtraction *extraction, GbView view)
{
  for (guint i = 0; i < GB_EXTRACTED_CURVES; i++)
    if (extraction->curves[i].points && extraction->curves[i].view == view)
      gb_trace_draw_cubics (drawing, GB_PEN (GB_INK_TEXT, GB_WEIGHT_THIN, GB_DASH_DASHED),
                            &extraction->curves[i],
                            point_of (gb_spot_of (view, extraction->origin)), extraction->length);
}

GbDrawing *
gb_trace_distances_new (const GbLines *lines, const GArray *matches, GbUnits units)
{
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS_ALL);
  GbDrawing *drawing =
      gb_lines_plan_new (lines, &layout, (GbPlanStyle){ .faint = TRUE, .units = units });
  double greatest = 1e-4;
  for (guint i = 0; i < matches->len; i++)
    {
      const GbMatch *match = &g_array_index (matches, GbMatch, i);
      GbVec3 foot = gb_vec3_add_scaled (match->point, match->direction, -match->distance);
      GbPoint at = gb_layout_to_drawing (&layout, match->trace->view, match->point);
      GbPen pen = GB_PEN (GB_INK_VALUE, GB_WEIGHT_BOLD, .value = fabs (match->distance));
      gb_drawing_add_line (drawing, pen, at,
                           gb_layout_to_drawing (&layout, match->trace->view, foot));
      gb_drawing_add_mark (drawing, pen, GB_MARK_DOT, at);
      greatest = fmax (greatest, pen.value);
    }
  gb_drawing_set_scale (drawing, GB_RAMP_LIMIT,
                        (GbAxis){ _ ("Distance"), GB_THICKNESS, 0, greatest });
  return drawing;
}
