#include "drawing/plots/gz-plot.h"

#include "base/i18n.h"
#include "drawing/plot.h"
#include "geometry/spline.h"

#define CURVE_POINTS 181
#define AREA_POINTS 61

static const GbPen curve_pen = { .ink = GB_INK_SERIES, .weight = GB_WEIGHT_BOLD };
static const GbPen parent_pen = { .ink = GB_INK_PARENT,
                                  .weight = GB_WEIGHT_MEDIUM,
                                  .dash = GB_DASH_DASHED };

/* From `windward` steps before upright to her last point. Between its points it follows their exact
 * slopes, limited where a kink would make it ring. */
static GbSpline *
gz_spline (const GbGzCurve *curve, guint windward)
{
  guint n = windward + MAX (curve->n_points, 2);
  GbSpline *spline = gb_spline_new (NULL, n);
  GbKnot *knots = spline->knots;
  for (guint i = 0; i < n; i++)
    {
      double heel = ((double) i - windward) * GB_GZ_STEP;
      GbFloating at = curve->points[0];
      gb_gz_curve_at (curve, heel, &at, NULL);
      knots[i] = (GbKnot){ heel, curve->side * at.gz, gb_radians (at.slope) };
    }
  for (guint i = 0; i < n; i++)
    {
      double behind = fabs (knots[i].value - knots[i > 0 ? i - 1 : 1].value);
      double ahead = fabs (knots[i].value - knots[i + 1 < n ? i + 1 : i - 1].value);
      double steepest = 3 * fmax (behind, ahead) / GB_GZ_STEP;
      knots[i].slope = CLAMP (knots[i].slope, -steepest, steepest);
    }
  return spline;
}

/* It is dashed where she has flooded. */
static void
add_curve (GbDrawing *plot, const GbSpline *spline, double from, double to, double flooding,
           const char *label, GbPen pen)
{
  double heel[CURVE_POINTS];
  double gz[CURVE_POINTS];
  gboolean flooded[CURVE_POINTS];
  for (guint i = 0; i < CURVE_POINTS; i++)
    {
      heel[i] = gb_lerp (from, to, (double) i / (CURVE_POINTS - 1));
      gz[i] = gb_spline_value (spline, heel[i]);
      flooded[i] = heel[i] > flooding;
    }
  gb_plot_add_series (
      plot, (GbSeries){ label, pen, .x = heel, .y = gz, .n = CURVE_POINTS, .doubtful = flooded });
}

/* Between the curve and the lever `level`. */
static void
add_area (GbDrawing *plot, const GbSpline *spline, double from, double to, double level,
          const char *label, GbInk ink)
{
  double heel[AREA_POINTS];
  double gz[AREA_POINTS];
  double levels[AREA_POINTS];
  if (!(to > from))
    return;
  for (guint i = 0; i < AREA_POINTS; i++)
    {
      heel[i] = gb_lerp (from, to, (double) i / (AREA_POINTS - 1));
      gz[i] = gb_spline_value (spline, heel[i]);
      levels[i] = level;
    }
  gb_plot_add_area (plot, label, ink, heel, levels, gz, AREA_POINTS);
}

static void
add_rule_areas (GbDrawing *plot, const GbSpline *spline, const GbStability *s)
{
  const GbGzCurve *curve = &s->curve;
  GbRulesKind rules = s->basis->rules;
  double end = fmin (curve->flooding_angle, gb_gz_curve_end (curve));
  if (gb_rules_ask (rules, "area_0_30"))
    add_area (plot, spline, 0, fmin (30, end), 0, _ ("Area to 30°"), gb_ink_series (0));
  else if (gb_rules_ask (rules, "area_to_top"))
    add_area (plot, spline, 0, fmin (30, curve->gz_max_heel), 0, _ ("Area to greatest GZ"),
              gb_ink_series (0));
  else
    add_area (plot, spline, fabs (curve->rest.heel), curve->vanishing_heel, 0, _ ("Positive area"),
              gb_ink_series (0));
  if (gb_rules_ask (rules, "area_30_40"))
    add_area (plot, spline, 30, fmin (40, end), 0, _ ("Area 30° to 40°"), gb_ink_series (1));
}

static void
add_angle (GbDrawing *plot, const char *name, GbInk ink, double heel)
{
  if (!(heel > 0 && heel < plot->x.hi))
    return;
  g_autofree char *label = g_strdup_printf ("%s %.0f°", name, heel);
  gb_plot_add_upright (plot, label, ink, heel);
}

static void
mark_heel (GbDrawing *plot, const GbSpline *spline, const char *name, GbInk ink, double heel,
           GbPlace place)
{
  if (!(heel > 0 && heel < plot->x.hi))
    return;
  g_autofree char *label = g_strdup_printf ("%s %.0f°", name, heel);
  GbPoint at = { heel, gb_spline_value (spline, heel) };
  gboolean late = heel > 0.75 * plot->x.hi;
  gb_drawing_add_mark (plot, GB_PEN (ink, GB_WEIGHT_BOLD), GB_MARK_DIAMOND, at);
  gb_drawing_add_label (
      plot, GB_LETTERING (ink, late ? GB_PLACE_BELOW | GB_PLACE_LEFT : place | GB_PLACE_RIGHT), at,
      label);
}

/* It stops at the height of the curve, so that a stiff boat's does not flatten the plot. */
static void
add_tangent (GbDrawing *plot, const GbStability *s)
{
  double reach = fmin (1, 1.1 * fabs (s->curve.gz_max / s->gm));
  double start = s->curve.side * s->curve.points[0].gz;
  GbPen pen = { .ink = GB_INK_DIM, .dash = GB_DASH_DOTTED, .weight = GB_WEIGHT_MEDIUM };
  g_autofree char *gm =
      g_strdup_printf (_ ("GM %s"), gb_quantity_format (s->gm, GB_LENGTH, plot->units).text);
  gb_plot_add_series (plot, (GbSeries){ gm, pen, .n = 2, .x = (double[]){ 0, gb_degrees (reach) },
                                        .y = (double[]){ start, start + reach * s->gm } });
}

/* A ship's curve is shown a little past its vanishing angle, so that her areas can be seen. */
static double
last_heel (const GbStability *s)
{
  double end = 30 * ceil ((s->curve.vanishing_heel + 5) / 30);
  return s->basis->rules == GB_RULES_YACHT || !s->upright ? 180 : CLAMP (end, 90, 180);
}

static const char *
heel_label (const GbStability *s)
{
  if (s->curve.side < 0)
    return _ ("Heel to port");
  return s->two_sided ? _ ("Heel to starboard") : _ ("Heel");
}

GbDrawing *
gb_gz_plot_new (const GbStability *s, const GbStability *parent, GbUnits units)
{
  const GbGzCurve *curve = &s->curve;
  double end = fmax (last_heel (s), parent ? last_heel (parent) : 0);
  GbDrawing *plot = gb_plot_new (NULL, (GbAxis){ heel_label (s), GB_ANGLE, 0, end },
                                 (GbAxis){ _ ("GZ"), GB_LENGTH, .from_zero = TRUE }, units);
  g_autoptr (GbSpline) spline = gz_spline (curve, 0);
  add_rule_areas (plot, spline, s);
  if (parent)
    {
      g_autoptr (GbSpline) other = gz_spline (&parent->curve, 0);
      add_curve (plot, other, 0, fmin (end, gb_gz_curve_end (&parent->curve)), GB_UNSET,
                 _ ("Parent"), parent_pen);
    }
  add_curve (plot, spline, 0, fmin (end, gb_gz_curve_end (curve)), curve->flooding_angle,
             parent ? _ ("Derivative") : NULL, curve_pen);
  mark_heel (plot, spline, _ ("Deck edge"), GB_INK_DIM, curve->deck_edge_heel, GB_PLACE_BELOW);
  add_angle (plot, _ ("Downflooding"), GB_INK_WARNING, curve->flooding_angle);
  mark_heel (plot, spline, _ ("Vanishes"), GB_INK_BAD, curve->vanishing_heel, GB_PLACE_ABOVE);
  if (!curve->upright)
    return plot;

  g_autofree char *top =
      g_strdup_printf (_ ("%s at %.0f°"), gb_quantity_format (curve->gz_max, GB_LENGTH, units).text,
                       curve->gz_max_heel);
  gb_plot_add_point (plot, top, GB_INK_SERIES, gb_point (curve->gz_max_heel, curve->gz_max));

  /* Room between that label and the flooding angle's. */
  gb_drawing_include (plot, gb_point (curve->gz_max_heel, 1.35 * curve->gz_max));
  add_tangent (plot, s);
  return plot;
}

GbDrawing *
gb_gz_plot_new_for_conditions (const GArray *judged, GbUnits units)
{
  double end = 90;
  for (guint i = 0; i < judged->len; i++)
    if (g_array_index (judged, GbJudged, i).stability)
      end = fmax (end, last_heel (g_array_index (judged, GbJudged, i).stability));

  GbDrawing *plot = gb_plot_new (NULL, (GbAxis){ _ ("Heel"), GB_ANGLE, 0, end },
                                 (GbAxis){ _ ("GZ"), GB_LENGTH, .from_zero = TRUE }, units);
  for (guint i = 0; i < judged->len; i++)
    {
      const GbStability *s = g_array_index (judged, GbJudged, i).stability;
      g_autoptr (GbSpline) spline = s ? gz_spline (&s->curve, 0) : NULL;
      if (s)
        add_curve (plot, spline, 0, fmin (end, gb_gz_curve_end (&s->curve)),
                   s->curve.flooding_angle, s->condition->name,
                   GB_PEN (gb_ink_series (i), GB_WEIGHT_MEDIUM));
    }
  return plot;
}

static void
add_lever (GbDrawing *plot, const char *label, GbDash dash, double lever)
{
  gb_plot_add_series (plot, (GbSeries){ label, GB_PEN (GB_INK_WARNING, GB_WEIGHT_MEDIUM, dash),
                                        .n = 2, .x = (double[]){ plot->x.lo, plot->x.hi },
                                        .y = (double[]){ lever, lever } });
}

GbDrawing *
gb_weather_plot_new (const GbStability *s, GbUnits units)
{
  const GbWeather *w = &s->weather;
  if (!gb_rules_ask (s->basis->rules, "weather_heel"))
    return NULL;

  double start = w->heel - w->roll;
  guint windward = (guint) ceil (fmax (-start, 5) / GB_GZ_STEP);
  double gust = GB_WEATHER_GUST * w->lever;
  GbDrawing *plot =
      gb_plot_new (NULL, (GbAxis){ heel_label (s), GB_ANGLE, -(double) windward * GB_GZ_STEP, 60 },
                   (GbAxis){ _ ("GZ"), GB_LENGTH, .from_zero = TRUE }, units);
  g_autoptr (GbSpline) spline = gz_spline (&s->curve, windward);
  add_area (plot, spline, start, w->gust_heel, gust, _ ("Gust’s area a"), GB_INK_BAD);
  add_area (plot, spline, w->gust_heel, w->end_heel, gust, _ ("Reserve area b"), GB_INK_GOOD);
  add_curve (plot, spline, plot->x.lo, fmin (plot->x.hi, gb_gz_curve_end (&s->curve)),
             s->curve.flooding_angle, NULL, curve_pen);
  add_lever (plot, _ ("Steady wind"), GB_DASH_DASHED, w->lever);
  add_lever (plot, _ ("Gust"), GB_DASH_NONE, gust);
  add_angle (plot, _ ("Downflooding"), GB_INK_WARNING, s->curve.flooding_angle);
  return plot;
}
