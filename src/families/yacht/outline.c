#include "families/yacht/outline.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"

#define MARGIN 0.08 /* of a curve's length, which its inner point must keep from each end */

typedef struct
{
  const GbArc *arc;
  GbVec3 along;
  double offset;
} Meeting;

GbVec3
gb_arc_point (const GbArc *arc, double t)
{
  double s = 1 - t;
  GbVec3 point = gb_vec3_scale (arc->p[0], s * s * s);
  point = gb_vec3_add_scaled (point, arc->p[1], 3 * s * s * t);
  point = gb_vec3_add_scaled (point, arc->p[2], 3 * s * t * t);
  return gb_vec3_add_scaled (point, arc->p[3], t * t * t);
}

static double
overshoot (double t, gpointer data)
{
  const Meeting *meeting = data;
  return gb_vec3_dot (meeting->along, gb_arc_point (meeting->arc, t)) - meeting->offset;
}

GbVec3
gb_arc_meet (const GbArc *arc, GbVec3 along, double offset)
{
  Meeting meeting = { arc, along, offset };
  double t;
  if (!gb_solve_root (overshoot, &meeting, 0, 1, 1e-13, &t))
    t = overshoot (0, &meeting) > 0 ? 0 : 1;
  return gb_arc_point (arc, t);
}

double
gb_arc_corner (double first, double last)
{
  double sum = fabs (first) + fabs (last);
  return sum > 1e-12 ? CLAMP (fabs (last) / sum, 0.1, 0.9) : 0.5;
}

double
gb_trend_value (const GbTrend *trend, double u)
{
  double at = trend->middle_at;
  double aft = (trend->aft - trend->middle) / (at * at);
  double forward = (trend->forward - trend->middle) / ((1 - at) * (1 - at));
  double nearness = (1 - u) * at / ((1 - u) * at + u * (1 - at));
  return trend->middle + (u - at) * (u - at) * gb_lerp (forward, aft, nearness * nearness);
}

void
gb_spread (GbSamples *samples, double crowding, double mark, double before)
{
  double *at = samples->at;
  guint n = samples->n;
  guint nearest = 1;
  for (guint i = 0; i < n; i++)
    {
      double even = (double) i / (n - 1);
      at[i] = i == n - 1 ? 1 : even - crowding * sin (2 * G_PI * even) / (2 * G_PI);
      if (i > 0 && i < n - 1 && fabs (at[i] - mark) < fabs (at[nearest] - mark))
        nearest = i;
    }
  if (gb_is_set (before))
    nearest = (guint) round (before * (n - 1));

  double bias = mark * (1 - at[nearest]) / (at[nearest] * (1 - mark));
  for (guint i = 0; i < n; i++)
    at[i] = bias * at[i] / (bias * at[i] + (1 - at[i]));
}

gboolean
gb_outline_check_position (const GbOutline *outline, const char *name, double x, double aft,
                           double forward, GError **error)
{
  double lo = gb_lerp (aft, forward, MARGIN);
  double hi = gb_lerp (forward, aft, MARGIN);
  if (x >= lo && x <= hi)
    return TRUE;
  return gb_blame (error, GB_ERROR_CONFLICT, name,
                   _ ("This point must lie between %s and %s forward of the deck’s aft end"),
                   gb_quantity_brief (lo - outline->origin, GB_LENGTH).text,
                   gb_quantity_brief (hi - outline->origin, GB_LENGTH).text);
}

gboolean
gb_outline_check_forefoot (const GbOutline *outline, GError **error)
{
  return outline->yacht.forefoot.setback < 0.5 * outline->yacht.deck.length
         || gb_blame (error, GB_ERROR_CONFLICT, "forefoot.setback deck.length",
                      _ ("The forefoot must start in the forward half of the hull"));
}

GbSpline *
gb_outline_check_keel (const GbOutline *outline, GbSpline *keel, const char *names, GError **error)
{
  double least = -HUGE_VAL;
  double greatest;
  if (keel)
    gb_spline_bounds (keel, &least, &greatest);
  if (least > -2e-4 * outline->head.z)
    return keel;

  gb_spline_free (keel);
  gb_error_set (error, GB_ERROR_CONFLICT, names,
                _ ("At these angles the keel dips below its deepest point"));
  return NULL;
}

GbBatten
gb_plan_line_batten (const GbPlanLine *line)
{
  GbBatten batten = { line->aft.x, line->forward, -1 };
  gb_batten_hold (&batten, GB_BATTEN_VALUE, line->aft.x, line->aft.y);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, line->aft.x, gb_yacht_slope (line->run));
  gb_batten_hold (&batten, GB_BATTEN_VALUE, line->widest.x, line->widest.y);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, line->widest.x, 0);
  gb_batten_hold (&batten, GB_BATTEN_VALUE, line->forward, 0);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, line->forward, -gb_yacht_slope (line->entrance));
  return batten;
}

gboolean
gb_plan_line_holds (const GbPlanLine *line, const GbSpline *curve)
{
  double least = 0;
  double greatest = HUGE_VAL;
  if (curve)
    gb_spline_bounds (curve, &least, &greatest);
  return least > -1e-6 * line->widest.y && greatest < (1 + 2e-4) * line->widest.y;
}

static gboolean
draw_deck (GbOutline *outline, GError **error)
{
  const GbYacht *yacht = &outline->yacht;
  GbPlanLine line = { outline->quarter,
                      { outline->origin + yacht->deck.beam_position, yacht->deck.half_beam, 0 },
                      outline->head.x,
                      yacht->deck.run,
                      yacht->deck.entrance };
  if (line.aft.y > line.widest.y)
    return gb_blame (error, GB_ERROR_CONFLICT, "transom.half_beam deck.half_beam",
                     _ ("The transom cannot be wider than the deck’s widest point"));
  if (!gb_outline_check_position (outline, "deck.beam_position", line.widest.x, line.aft.x,
                                  line.forward, error))
    return FALSE;

  GbBatten batten = gb_plan_line_batten (&line);
  outline->deck = gb_batten_bend (&batten);
  return gb_plan_line_holds (&line, outline->deck)
         || gb_blame (error, GB_ERROR_CONFLICT,
                      "deck.run deck.entrance deck.half_beam deck.beam_position transom.half_beam",
                      _ ("At these end angles the deck line swings out beyond its widest point"));
}

/* The parabola through its three points. */
static gboolean
draw_sheer (GbOutline *outline, GError **error)
{
  GbVec3 aft = outline->quarter;
  GbVec3 head = outline->head;
  double x = outline->origin + outline->yacht.sheer.middle_position;
  if (!gb_outline_check_position (outline, "sheer.middle_position", x, aft.x, head.x, error))
    return FALSE;

  double chord = (head.z - aft.z) / (head.x - aft.x);
  double sag = aft.z + chord * (x - aft.x) - outline->yacht.sheer.middle;
  double spring = sag * (head.x - aft.x) / ((x - aft.x) * (head.x - x));
  outline->sheer = gb_spline_new (
      (GbKnot[]){ { aft.x, aft.z, chord - spring }, { head.x, head.z, chord + spring } }, 2);
  return TRUE;
}

static gboolean
draw_stem (GbOutline *outline, GError **error)
{
  const GbYacht *yacht = &outline->yacht;
  GbVec3 head = outline->head;
  GbVec3 foot = gb_vec3 (head.x - yacht->stem.foot_setback, 0, yacht->stem.foot_height);
  double height = head.z - foot.z;
  if (height < 0.05 * head.z)
    return gb_blame (error, GB_ERROR_CONFLICT, "stem.foot_height sheer.forward",
                     _ ("The stem’s foot must lie well below its head"));

  double chord = (head.x - foot.x) / height;
  double upper = gb_yacht_slope (yacht->stem.rake);
  double lower = gb_yacht_slope (yacht->stem.foot_rake);
  if (!gb_is_set (lower))
    {
      /* A parabola, unless that would leave no room for the forefoot, if there is one. */
      double room = (yacht->forefoot.setback - yacht->stem.foot_setback)
                    / (foot.z - fmax (yacht->forefoot.height, 0));
      lower = upper > chord ? chord * chord / upper : 2 * chord - upper;
      if (room > 0)
        lower = fmin (lower, 0.8 * room);
    }

  double corner = gb_arc_corner (lower - chord, upper - chord);
  outline->stem = (GbArc){ {
      foot,
      gb_vec3_add_scaled (foot, gb_vec3 (lower, 0, 1), height * corner * 2 / 3),
      gb_vec3_add_scaled (head, gb_vec3 (upper, 0, 1), -height * (1 - corner) * 2 / 3),
      head,
  } };

  double rake = gb_degrees (atan (lower)) + yacht->stem.knuckle;
  outline->forefoot_rake = gb_yacht_slope (rake);
  return rake < 89
         || gb_blame (error, GB_ERROR_CONFLICT, "stem.knuckle stem.foot_rake",
                      _ ("The forefoot must rise towards the stem"));
}

gboolean
gb_outline_init (GbOutline *outline, const GbYacht *yacht, GError **error)
{
  double origin = fmax (yacht->transom.reach, 0);
  *outline = (GbOutline){
    .yacht = *yacht,
    .origin = origin,
    .station = origin + yacht->section.position,
    .heel = { origin - yacht->transom.reach, 0, yacht->transom.height },
    .quarter = { origin + yacht->transom.round, yacht->transom.half_beam, yacht->sheer.aft },
    .head = { origin + yacht->deck.length, 0, yacht->sheer.forward },
  };

  if (yacht->transom.height > 0.95 * yacht->sheer.aft)
    return gb_blame (error, GB_ERROR_CONFLICT, "transom.height sheer.aft",
                     _ ("The transom’s foot must lie well below the deck"));
  if (fabs (yacht->transom.reach) + yacht->transom.round > 0.3 * yacht->deck.length)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "transom.reach deck.length",
        _ ("The transom’s rake and round may take up three tenths of the deck’s length "
           "at most"));
  if (yacht->stem.foot_setback > 0.5 * yacht->deck.length)
    return gb_blame (error, GB_ERROR_CONFLICT, "stem.foot_setback deck.length",
                     _ ("The stem’s foot must lie in the forward half of the hull"));
  return draw_sheer (outline, error) && draw_deck (outline, error) && draw_stem (outline, error);
}

void
gb_outline_clear (GbOutline *outline)
{
  g_clear_pointer (&outline->sheer, gb_spline_free);
  g_clear_pointer (&outline->deck, gb_spline_free);
}

GbVec3
gb_outline_deck_point (const GbOutline *outline, double u)
{
  if (u >= 1)
    return outline->head;
  double x = gb_lerp (outline->quarter.x, outline->head.x, u);
  return gb_vec3 (x, gb_spline_value (outline->deck, x), gb_spline_value (outline->sheer, x));
}

double
gb_outline_transom_x (const GbOutline *outline, double y, double z)
{
  double out = y / outline->quarter.y;
  double up = (z - outline->heel.z) / (outline->quarter.z - outline->heel.z);
  return gb_lerp (outline->heel.x, outline->origin, up) + outline->yacht.transom.round * out * out;
}

void
gb_outline_lay_rows (const GbOutline *outline, double crowding, GbLoft *loft)
{
  GbVec3 quarter = outline->quarter;
  double widest = outline->origin + outline->yacht.deck.beam_position;
  gb_spread (&loft->u, crowding, (widest - quarter.x) / (outline->head.x - quarter.x), GB_UNSET);
  loft->transom_round = outline->yacht.transom.round / (quarter.y * quarter.y);
  loft->deck_round = outline->yacht.deck.camber / pow (outline->yacht.deck.half_beam, 2);
  loft->transom_lean = (outline->heel.x - quarter.x) / (quarter.z - outline->heel.z);
}

/* A waterline that is too broad for its deck pushes the topsides out between the two. */
static void
warn_of_bulge (const GbYacht *yacht, const GbLoft *loft, GPtrArray *warnings)
{
  double worst = 0;
  double place = 0;
  for (guint i = 0; i < loft->u.n; i++)
    for (const GbVec3 *row = gb_loft_row (loft, i), *p = row; p < row + loft->v.n; p++)
      if (p->y - row[loft->v.n - 1].y > worst)
        {
          worst = p->y - row[loft->v.n - 1].y;
          place = p->x;
        }

  gboolean asked = yacht->section.flare < 0 || yacht->transom.flare < 0;
  if (!asked && worst > 0.01 * yacht->deck.half_beam)
    gb_warn (warnings,
             _ ("The topsides bulge %s outside the deck at x = %s, though no tumblehome was asked "
                "for"),
             gb_quantity_brief (worst, GB_LENGTH).text, gb_quantity_brief (place, GB_LENGTH).text);
}

GbHull *
gb_outline_build (const GbYachtKind *kind, const GbValues *values, GbLofter lofter,
                  GPtrArray *warnings, GError **error)
{
  GbYacht yacht = gb_yacht_read (kind, values);
  g_auto (GbOutline) outline = { 0 };
  g_autoptr (GbLoft) loft =
      gb_outline_init (&outline, &yacht, error) ? lofter (&outline, error) : NULL;
  if (!loft)
    return NULL;
  warn_of_bulge (&yacht, loft, warnings);
  return gb_loft_finish (loft, yacht.waterline.draft, error);
}

/* Tumblehome or a hogged sheer takes the hull beyond the points that were given. */
GbVec3
gb_outline_measure (const GbYachtKind *kind, const GbValues *values, GbLofter lofter)
{
  GbYacht yacht = gb_yacht_read (kind, values);
  g_auto (GbOutline) outline = { 0 };
  g_autoptr (GbLoft) loft =
      gb_outline_init (&outline, &yacht, NULL) ? lofter (&outline, NULL) : NULL;
  if (!loft)
    return gb_vec3 (outline.head.x, 2 * yacht.deck.half_beam,
                    fmax (yacht.sheer.forward, fmax (yacht.sheer.middle, yacht.sheer.aft)));

  GbBox box = gb_box_empty ();
  for (guint i = 0; i < loft->u.n * loft->v.n; i++)
    gb_box_include (&box, loft->points[i]);
  return gb_vec3 (box.max.x, 2 * box.max.y, box.max.z);
}
