#include "families/yacht/round-bilge.h"

#include "base/error.h"
#include "base/i18n.h"

/* These keep the volume within 0.02 % of the surface's. A shallow hull on a rockered keel needs the
 * finer grid, and any hull needs most of its columns under water. A variation finds the fullest
 * section among the rows, so moving the rows would move the hulls that saved designs make. */
#define COLUMNS 65
#define ROCKERED_ROWS 145
#define ROCKERED_COLUMNS 77
#define WET_COLUMNS 0.76
#define GAP_POINTS 129

static double
keel_end (const GbRoundBilge *surface)
{
  return surface->forefoot.p[0].x;
}

static double
odds (double share)
{
  return share / (1 - share);
}

/* Twice the area of a triangle in profile, positive if it runs anticlockwise. */
static double
profile_area (GbVec3 a, GbVec3 b, GbVec3 c)
{
  return (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x);
}

/* Their second derivatives are Legendre's polynomials, so their bending energies simply add. */
void
gb_round_bilge_waves (double u, double waves[GB_BILGE_WAVES])
{
  double x = 2 * u - 1;
  double legendre[GB_BILGE_WAVES + 2] = { 1, x };
  for (guint k = 1; k <= GB_BILGE_WAVES; k++)
    legendre[k + 1] = ((2 * k + 1) * x * legendre[k] - k * legendre[k - 1]) / (k + 1);

  for (guint k = 0; k < GB_BILGE_WAVES; k++)
    {
      double lower = k < 2 ? 0 : (legendre[k] - legendre[k - 2]) / (2 * k - 1);
      waves[k] = ((legendre[k + 2] - legendre[k]) / (2 * k + 3) - lower) * 2 / sqrt (2 * k + 1);
    }
}

static double
weight_at (const GbRoundBilge *surface, double u)
{
  double sum = gb_lerp (surface->weight_aft, surface->weight_forward, u);
  double waves[GB_BILGE_WAVES];
  gb_round_bilge_waves (u, waves);
  for (guint k = 0; k < GB_BILGE_WAVES; k++)
    sum += surface->waves[k] * waves[k];
  return sum;
}

/* How much of the ending's own deadrise a row has: all at the ending, none at the transom or the
 * master section. */
static double
ending_share (const GbRoundBilge *surface, double u)
{
  double at = surface->ending_at;
  double reach = surface->deadrise.middle_at;
  if (at <= 0 || u >= reach)
    return 0;
  return pow (u / at, 4 * at / (reach - at) + 1) * exp (1 - u / at) * gb_fade (u, reach)
         / gb_fade (at, reach);
}

GbBilgeRow
gb_round_bilge_row (const GbRoundBilge *surface, double u)
{
  const GbOutline *outline = surface->outline;
  double x = gb_lerp (outline->heel.x, keel_end (surface), u);
  double weight = weight_at (surface, u);
  double bias = gb_trend_value (&surface->bias, u);
  double deadrise = gb_trend_value (&surface->deadrise, u);
  double aft_reach = fmin (surface->deadrise.middle_at, surface->breadth.middle_at);
  double fore_reach = 1 - fmax (surface->deadrise.middle_at, surface->breadth.middle_at);

  GbBilgeRow row = { .keel = { x, 0, gb_spline_value (surface->keel, x) },
                     .deck = gb_outline_deck_point (outline, u),
                     .lower = exp (weight + bias),
                     .upper = exp (weight - bias),
                     .stem_share = gb_fade (1 - u, fore_reach) };
  row.transom_round = outline->yacht.transom.round * gb_fade (u, aft_reach)
                      / (outline->quarter.y * outline->quarter.y);

  double rise = gb_spline_slope (surface->keel, x) + surface->corner_rise * row.stem_share;
  row.corner.x = gb_lerp (surface->corner_aft, surface->corner_forward, u);
  row.corner.y = gb_trend_value (&surface->breadth, u) * row.deck.y;
  row.corner.z = row.keel.z + rise * (row.corner.x - x) + deadrise * row.corner.y;
  double bow = fmax (u - surface->breadth.middle_at, 0) / (1 - surface->breadth.middle_at);
  row.hollow = surface->bow_hollow * bow * bow * bow;
  row.garboard = (surface->ending_deadrise - deadrise) * row.corner.y * ending_share (surface, u);
  return row;
}

GbVec3
gb_round_bilge_point (const GbRoundBilge *surface, const GbBilgeRow *row, double t)
{
  double s = 1 - t;
  double corner = 2 * s * t * (s * row->lower + t * row->upper);
  double scale = 1 / (s * s + corner + t * t);
  double deck = t * t * scale;
  corner *= scale;

  GbVec3 point = gb_vec3_add_scaled (gb_vec3_lerp (row->keel, row->corner, corner),
                                     gb_vec3_sub (row->deck, row->keel), deck);
  double inboard = s * s * s * s;
  if (row->hollow > 0)
    point.y -= row->deck.y * deck * (1 - 1 / (1 + row->hollow * (1 - deck)));
  point.x += row->transom_round * (point.y * point.y - deck * row->deck.y * row->deck.y);
  point.z += row->garboard * corner * inboard * inboard;
  if (row->stem_share > 0 && surface->stem_gap)
    point = gb_vec3_add_scaled (point, surface->outward,
                                row->stem_share * gb_spline_value (surface->stem_gap, t));
  return point;
}

void
gb_round_bilge_set_bow (GbRoundBilge *surface, double breadth)
{
  double lack = fmax (0.5 - breadth, 0);
  surface->bow = breadth;
  surface->breadth.forward = lack > 0 ? 0.5 / (1 + 2 * lack) : breadth;
  surface->bow_hollow = 2 * lack * lack;
}

/* The first row is a conic in the transom, inside its two end tangents. */
static gboolean
shape_transom (GbRoundBilge *surface, GError **error)
{
  const GbOutline *outline = surface->outline;
  double deadrise = gb_yacht_slope (outline->yacht.transom.deadrise);
  double flare = gb_yacht_slope (outline->yacht.transom.flare);
  double breadth = outline->quarter.y;
  double height = outline->quarter.z - outline->heel.z;
  if (deadrise * breadth > 0.98 * height)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "transom.deadrise transom.half_beam transom.height",
        _ ("The transom is hollow unless its deadrise is below %s"),
        gb_quantity_brief (gb_degrees (atan2 (0.98 * height, breadth)), GB_ANGLE).text);
  if (flare * height > 0.98 * breadth)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "transom.flare transom.half_beam transom.height",
        _ ("The transom is hollow unless its flare is below %s"),
        gb_quantity_brief (gb_degrees (atan2 (0.98 * breadth, height)), GB_ANGLE).text);

  double y = (breadth - flare * height) / (1 - flare * deadrise);
  surface->corner_aft = gb_outline_transom_x (outline, 0, outline->heel.z + deadrise * y);
  surface->breadth.aft = y / breadth;
  surface->deadrise.aft = deadrise
                          - gb_spline_slope (surface->keel, outline->heel.x)
                                * (surface->corner_aft - outline->heel.x) / y;
  if (gb_is_set (outline->yacht.transom.fullness))
    surface->weight_aft = log (odds (outline->yacht.transom.fullness));
  return TRUE;
}

/* The forefoot reaches the stem with no curvature, so a straight stem leaves no mark on the
 * surface. The last row is the conic that passes through the forefoot's middle. */
static gboolean
shape_forefoot (GbRoundBilge *surface, double rise, GError **error)
{
  const GbOutline *outline = surface->outline;
  const GbKnot *end = &surface->keel->knots[surface->keel->n_knots - 1];
  GbVec3 start = gb_vec3 (end->x, 0, end->value);
  GbVec3 foot = outline->stem.p[0];
  GbVec3 span = gb_vec3_sub (foot, start);
  double slope = gb_yacht_slope (rise);
  double rake = outline->forefoot_rake;
  if (span.z <= 0 || span.x <= 0 || rise >= 90 || slope * span.x > 0.97 * span.z)
    return gb_blame (error, GB_ERROR_CONFLICT,
                     "stem.foot_height stem.foot_setback forefoot.setback forefoot.rise",
                     _ ("The stem’s foot must lie forward of the forefoot’s start, and above the "
                        "line on which the forefoot sets out"));
  if (rake * span.z > 0.97 * span.x)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "forefoot.setback stem.foot_setback stem.foot_height stem.rake",
        _ ("To turn into the stem, the forefoot must start more than %s abaft the stem "
           "head"),
        gb_quantity_brief (outline->head.x - foot.x + rake * span.z / 0.97, GB_LENGTH).text);

  GbVec3 corner = gb_vec3_add_scaled (start, gb_vec3 (1, 0, slope),
                                      (span.x - rake * span.z) / (1 - rake * slope));
  surface->outward = gb_vec3 (outline->head.x / 6, 0, -outline->head.z);

  /* A short lower leg shortens the upper one, or all the turn would come at the very start. */
  double lower = (corner.x - start.x) / surface->outward.x;
  double upper = (foot.z - corner.z) / outline->head.z;
  GbVec3 handle = gb_vec3_lerp (corner, foot, 1 / (1.2 + 0.08 * upper / lower));
  surface->forefoot = (GbArc){ { start, corner, handle, foot } };
  surface->corner_forward = corner.x;
  surface->corner_rise = slope - end->slope;

  /* Taken on the stem's tangent, so that a curved stem does not change the weight. */
  GbVec3 middle = gb_arc_point (&surface->forefoot, 0.5);
  GbVec3 top = gb_vec3_add_scaled (foot, gb_vec3 (rake, 0, 1), outline->head.z - foot.z);
  surface->weight_forward =
      log (profile_area (start, middle, top) / 2
           / sqrt (profile_area (middle, corner, top) * profile_area (start, corner, middle)));
  return TRUE;
}

/* Rows lean, so a station's angle is that of the tangent plane, which also holds the edge. */
static gboolean
shape_master_section (GbRoundBilge *surface, GError **error)
{
  const GbOutline *outline = surface->outline;
  const GbYacht *yacht = &outline->yacht;
  double x = outline->station;
  if (!gb_outline_check_position (outline, "section.position", x,
                                  fmax (outline->heel.x, outline->quarter.x), keel_end (surface),
                                  error))
    return FALSE;

  double u = (x - outline->quarter.x) / (outline->head.x - outline->quarter.x);
  surface->deadrise.middle_at = (x - outline->heel.x) / (keel_end (surface) - outline->heel.x);
  surface->deadrise.middle = gb_yacht_slope (yacht->section.deadrise);
  surface->deadrise.forward = surface->deadrise.middle
                              + 0.35 * outline->head.z / yacht->deck.half_beam
                                    * (1 - yacht->bow.fullness) / yacht->bow.fullness;
  surface->bias = (GbTrend){ 0, log (odds (yacht->section.fullness)), 0, u };
  surface->breadth.middle_at = u;

  /* With no breadth at the master section, the row's corner lies on the keel's tangent. */
  GbBilgeRow row = gb_round_bilge_row (surface, u);
  GbVec3 side = gb_vec3_sub (row.deck, row.corner);
  double breadth = side.y - side.x * gb_spline_slope (outline->deck, x);
  double height = side.z - side.x * gb_spline_slope (outline->sheer, x);
  double deadrise = gb_trend_value (&surface->deadrise, u);
  double flare = gb_yacht_slope (yacht->section.flare);
  if (deadrise * breadth > 0.98 * height || flare * height > 0.98 * breadth)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "section.deadrise section.flare deck.half_beam",
        _ ("The master section is hollow unless its deadrise is below %s and its flare "
           "below %s"),
        gb_quantity_brief (gb_degrees (atan2 (0.98 * height, breadth)), GB_ANGLE).text,
        gb_quantity_brief (gb_degrees (atan2 (0.98 * breadth, height)), GB_ANGLE).text);

  surface->breadth.middle = (breadth - flare * height) / (1 - flare * deadrise) / row.deck.y;
  gb_round_bilge_set_bow (surface, 0.7);
  return TRUE;
}

static void
measure_stem_gap (GbRoundBilge *surface)
{
  GbBilgeRow row = gb_round_bilge_row (surface, 1);
  GbVec3 outward = surface->outward;
  GbVec3 along = gb_vec3 (-outward.z, 0, outward.x);
  double foot = gb_vec3_dot (along, surface->forefoot.p[3]);
  double t[GAP_POINTS];
  double gap[GAP_POINTS];

  for (guint j = 0; j < GAP_POINTS; j++)
    {
      t[j] = (1 - cos (G_PI * j / (GAP_POINTS - 1))) / 2;
      GbVec3 conic = gb_round_bilge_point (surface, &row, t[j]);
      double offset = gb_vec3_dot (along, conic);
      const GbArc *arc = offset < foot ? &surface->forefoot : &surface->outline->stem;
      GbVec3 miss = gb_vec3_sub (gb_arc_meet (arc, along, offset), conic);
      gap[j] = gb_vec3_dot (miss, outward) / gb_vec3_dot (outward, outward);
    }
  surface->stem_gap = gb_spline_new_batten (t, gap, GAP_POINTS, GB_UNSET, GB_UNSET);
}

gboolean
gb_round_bilge_init (GbRoundBilge *surface, const GbOutline *outline, const GbSpline *keel,
                     double rise, GError **error)
{
  *surface = (GbRoundBilge){ .outline = outline, .keel = keel };
  if (!shape_transom (surface, error) || !shape_forefoot (surface, rise, error)
      || !shape_master_section (surface, error))
    return FALSE;
  measure_stem_gap (surface);
  return TRUE;
}

void
gb_round_bilge_clear (GbRoundBilge *surface)
{
  g_clear_pointer (&surface->stem_gap, gb_spline_free);
}

static gboolean
check_row (const GbBilgeRow *row, GError **error)
{
  if (row->deck.z <= row->corner.z || row->deck.z <= row->keel.z)
    return gb_blame (error, GB_ERROR_CONFLICT, "bow.fullness section.deadrise sheer.middle",
                     _ ("The bilge rises above the sheer at x = %s"),
                     gb_quantity_brief (row->deck.x, GB_LENGTH).text);
  if (row->corner.y < 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "waterline.entrance section.flare transom.flare",
                     _ ("The bottom crosses the centreplane at x = %s"),
                     gb_quantity_brief (row->keel.x, GB_LENGTH).text);
  return TRUE;
}

/* The few columns above the waterline close up again at the sheer, to hold the angles there. */
static void
crowd_sheer (GbSamples *columns, double waterline)
{
  for (guint j = 0; j < columns->n; j++)
    {
      double dry = fmax (0, (columns->at[j] - waterline) / (1 - waterline));
      columns->at[j] += 0.8 * (1 - columns->at[j]) * dry * dry;
    }
}

GbLoft *
gb_round_bilge_loft (const GbRoundBilge *surface, double mark, GError **error)
{
  gboolean rockered = gb_is_set (surface->outline->yacht.keel.deepest);
  g_autoptr (GbLoft) loft = rockered ? gb_loft_new (ROCKERED_ROWS, ROCKERED_COLUMNS)
                                     : gb_loft_new (GB_LOFT_ROWS, COLUMNS);
  gb_outline_lay_rows (surface->outline, rockered ? 0 : 0.55, loft);
  gb_spread (&loft->v, -0.3, mark, WET_COLUMNS);
  crowd_sheer (&loft->v, mark);

  for (guint i = 0; i < loft->u.n; i++)
    {
      GbBilgeRow row = gb_round_bilge_row (surface, loft->u.at[i]);
      if (!check_row (&row, error))
        return NULL;
      for (guint j = 0; j < loft->v.n; j++)
        gb_loft_row (loft, i)[j] = gb_round_bilge_point (surface, &row, loft->v.at[j]);
    }
  return g_steal_pointer (&loft);
}
