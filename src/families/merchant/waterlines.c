/* The waterlines of the entrance and the run. Distances are inward from the end's perpendicular.
 * The bulb and the skeg are bodies of their own, joined to the hull by a smooth maximum, which
 * fillets sections, waterlines and profile alike. */

#include "base/solve.h"
#include "families/merchant/merchant.h"
#include "families/taper.h"

#define BOSS_GAP 0.15    /* from the disc to the boss, in its depths */
#define LOWER_RECESS 0.5 /* of the sternpost below the shaft, in apertures */
#define FLARE_START 0.5  /* in draughts */
#define GATHERING 0.12   /* of the distance that half an end's rows cover */
#define SHARP 0.002      /* the rounding of a sharp ending */

/* From its ending, by a quartic, to the flat of side, which it meets with no curvature. */
typedef struct
{
  double end, shoulder;
  double gain, slope;
} Waterline;

/* One column of one end. */
typedef struct
{
  const GbMerchant *ship;
  GbMerchantLevel level;
  Waterline hull, skeg;
  double round;
  double recess;       /* of the sternpost, forward of the boss */
  double boss, fillet; /* how much of the skeg’s boss and fillet shows at this height */

  double transom, narrowing; /* where the transom lies, and what the deck's taper takes there */

  /* The bulb starts at the forefoot, and has run out `tail` abaft that. */
  double root, tail;
  double bulb_square, bulb_section;
} Column;

static double
logistic (double x)
{
  return 1 / (1 + exp (-x));
}

static double
cube (double x)
{
  return x > 0 ? x * x * x : 0;
}

/* Differs from the greater only where the two are within `reach` of each other. */
static double
smooth_max (double a, double b, double reach)
{
  double overlap = reach - fabs (a - b);
  return MAX (a, b) + (overlap > 0 ? cube (overlap) / (6 * reach * reach) : 0);
}

/* The share of the breadth that it lacks. Beyond its ending that is more than 1. */
static double
lack_at (const Waterline *line, double distance)
{
  double s = (distance - line->end) / (line->shoulder - line->end);
  if (s >= 1)
    return 0;
  if (s < 0)
    {
      double bend = line->gain * (line->gain * (4 * line->slope - 6) - line->slope);
      return 1 + s * (s * MAX (bend, 0) - line->slope * line->gain) + 8 * cube (-s);
    }
  double t = gb_bias (s, line->gain);
  return cube (1 - t) * (1 + (3 - line->slope) * t);
}

/* The square of a breadth whose ending is rounded. It passes through zero there, at a slope. */
static double
rounded_square (double share, double round)
{
  return share * (round + (1 - round) * fabs (share));
}

/* From 0 at t = 0, which it leaves without curvature, to 1 at t = 1. */
static double
swell (double t)
{
  return t > 0 ? 1.3 * cube (t) / (t + 0.3) : 0;
}

/* How much of the flare shows at a height. It starts under water, or the sections would have a
 * knee. */
static double
topside_share (const GbMerchantSpec *spec, double z)
{
  double start = FLARE_START * spec->draft;
  return swell ((z - start) / (spec->size.z - start));
}

static double
forefoot_place (const GbMerchantSpec *spec)
{
  return spec->forefoot + spec->draft * tan (gb_radians (spec->stem_rake));
}

static double
boss_place (const GbMerchantSpec *spec)
{
  return spec->shaft_position + BOSS_GAP * spec->boss_depth;
}

double
gb_merchant_least_end (const GbMerchantSpec *spec, guint end)
{
  double least = 0.01 * spec->size.x;
  double height = spec->size.z + (end ? spec->bow.sheer : spec->stern.sheer);
  double reverse = -height * tan (gb_radians (end ? spec->stem_rake : spec->transom_rake));
  double body = end ? spec->forefoot + MAX (0, forefoot_place (spec) - spec->forefoot)
                    : spec->skeg * (boss_place (spec) + spec->aperture + spec->heel);
  return least + 1.2 * (body + MAX (0, reverse));
}

double
gb_merchant_greatest_end (const GbMerchantSpec *spec, guint end)
{
  return spec->size.x * (end ? 1 - spec->widest / 100 : spec->widest / 100);
}

/* All but the ending. An end grows finer first by growing longer, and then by growing leaner. */
static Waterline
shape_waterline (const GbMerchant *ship, guint end, double z, double topside)
{
  const GbMerchantSpec *spec = &ship->spec;
  const GbMerchantEnd *shape = end ? &spec->bow : &spec->stern;
  double fineness = ship->fineness[end];
  double depth = 1 - sqrt (z / spec->draft);
  double length = logistic (fineness + shape->side * (depth - 0.25) - shape->deck * topside);
  double gain = shape->fullness - 0.5 * log1p (exp (fineness - 1.5)) + shape->flare * topside
                + shape->vee * (5 * z / (4 * spec->draft + z) - 0.55) - shape->bilge * cube (depth);
  return (Waterline){ .shoulder = gb_lerp (gb_merchant_least_end (spec, end),
                                           gb_merchant_greatest_end (spec, end), length),
                      .gain = exp (gain),
                      .slope = shape->slope };
}

/* The square of the bulb's half-breadth at a height, as a share of its greatest. */
static double
bulb_section (const GbMerchantSpec *spec, double z)
{
  double gain = 1 / spec->bulb_height - 1;
  double t = z / (spec->bulb_top * spec->draft);
  t = t < 1 ? gb_bias (t, gain) : 1 + (t - 1) / gain;
  return 4 * t * (1 - t);
}

static double
bulb_nose (const GbMerchantSpec *spec, double root, double distance)
{
  double t = MAX (0, (root - distance) / (root + spec->bulb_length));
  return t > 0 ? 0.2 * t * t + 0.8 * pow (t, spec->bulb_nose) : 0;
}

/* The square of the half-breadth that gives it its area at the perpendicular. */
static double
bulb_square (const GbMerchantSpec *spec)
{
  const guint steps = 64;
  double top = spec->bulb_top * spec->draft;
  double nose = bulb_nose (spec, MAX (0, forefoot_place (spec)), 0);
  double area = 0;
  for (guint i = 0; i < steps; i++)
    area += 2 * top / steps * sqrt (MAX (0, bulb_section (spec, top * (i + 0.5) / steps) - nose));
  return pow (spec->bulb_area * spec->size.y * spec->draft / MAX (area, 0.2 * top), 2);
}

static Column
bow_column (const GbMerchant *ship, GbMerchantLevel level, double square)
{
  const GbMerchantSpec *spec = &ship->spec;
  double topside = topside_share (spec, level.z);
  double flared =
      topside - spec->knuckle * MAX (0, topside - topside_share (spec, ship->knuckle_level));
  flared /= 1 - spec->knuckle * (1 - topside_share (spec, ship->knuckle_level));

  Column column = { .ship = ship,
                    .level = level,
                    .hull = shape_waterline (ship, 1, level.z, flared),
                    .round = gb_lerp (spec->bow.round, spec->deck_round, flared) / 100,
                    .root = MAX (0, forefoot_place (spec)),
                    .bulb_square = square,
                    .bulb_section = bulb_section (spec, level.z) };
  column.tail = spec->bulb_tail * (shape_waterline (ship, 1, 0, 0).shoulder - column.root);

  /* The flat of bottom comes to a point under a bulb. */
  if (spec->bulb)
    column.round = gb_lerp (SHARP, column.round, level.z / (level.z + 0.03 * spec->draft));

  double above = level.z + level.lift * spec->bow.sheer - spec->draft;
  double head = MAX (0, above) / (spec->size.z + spec->bow.sheer - spec->draft);
  column.hull.end = spec->forefoot * cube (1 - sqrt (level.z / spec->draft))
                    - above * tan (gb_radians (spec->stem_rake)) - spec->stem_reach * swell (head);
  return column;
}

static double
bow_square (double distance, gpointer data)
{
  const Column *column = data;
  const GbMerchantSpec *spec = &column->ship->spec;
  double hull = column->level.y * column->level.y
                * rounded_square (1 - lack_at (&column->hull, distance), column->round);
  double bulb = column->bulb_square * (1 - gb_ease ((distance - column->root) / column->tail));
  if (bulb <= 0)
    return hull;

  /* Ahead of the stem the hull must soon drop out of the join, or it would lengthen the nose. */
  double reach =
      spec->bulb_fillet * column->level.z / (column->level.z + 0.4 * spec->bulb_top * spec->draft);
  hull -= bulb * reach
          * cube ((column->hull.end - distance) / (0.5 * (spec->bulb_length + column->root)));
  return smooth_max (hull, bulb * (column->bulb_section - bulb_nose (spec, column->root, distance)),
                     bulb * reach);
}

static double
bell (double offset)
{
  double fall = 1 / (1 + offset * offset);
  return fall * fall;
}

static void
shape_skeg (const GbMerchantSpec *spec, Column *column)
{
  double z = column->level.z;
  double off = (z - spec->shaft_height) / spec->boss_depth;
  double gain = spec->skeg_fullness - spec->stern.fullness + spec->skeg_bulb * bell (off / 0.9)
                - (spec->skeg_waist + spec->stern.vee) * (z - spec->shaft_height) / spec->draft;
  column->recess = spec->aperture * gb_lerp (LOWER_RECESS, 1, gb_ease (off + 0.2));
  column->skeg = (Waterline){
    .end =
        boss_place (spec) + column->recess + spec->heel * cube (1 - sqrt (z / spec->shaft_height)),
    .shoulder = column->hull.shoulder,
    .gain = column->hull.gain * exp (gain),
    .slope = spec->skeg_slope,
  };
  column->fillet = spec->skeg_fillet * z / (z + 0.1 * spec->draft);
  column->boss = bell (off / 0.5);
  column->round =
      gb_lerp (SHARP, column->round, gb_ease (2 * z / (spec->transom_height * spec->draft) - 1));
}

/* Above the transom's foot a waterline ends abaft the transom, which cuts it off. */
static Column
stern_column (const GbMerchant *ship, GbMerchantLevel level, double narrowing)
{
  const GbMerchantSpec *spec = &ship->spec;
  double foot = spec->transom_height * spec->draft;
  double height = level.z / foot;
  Column column = { .ship = ship,
                    .level = level,
                    .hull = shape_waterline (ship, 0, level.z, topside_share (spec, level.z)),
                    .round = spec->stern.round / 100,
                    .narrowing = narrowing };
  column.transom = -spec->overhang
                   - MAX (0, level.z + level.lift * spec->stern.sheer - foot)
                         * tan (gb_radians (spec->transom_rake));
  column.hull.end = -spec->overhang
                    + (column.hull.shoulder + spec->overhang) * spec->rise / 100
                          * (1 - sqrt (height) * gb_lerp (1, height, spec->hook));
  if (spec->skeg)
    shape_skeg (spec, &column);
  return column;
}

static double
stern_square (double distance, gpointer data)
{
  const Column *column = data;
  const GbMerchantSpec *spec = &column->ship->spec;
  double lack = lack_at (&column->hull, distance);
  double round = column->round;
  if (spec->skeg && lack > 0)
    {
      /* The boss draws the skeg's waterline aft and blunts it, but only near its ending. */
      double reach = 4 * spec->aperture + 2 * spec->boss_depth;
      double near = 1 - (distance - boss_place (spec)) / reach;
      double boss = column->boss * cube (MIN (near, 1.1));
      double skeg = lack_at (&column->skeg, distance + boss * column->recess);
      round += (1 - round) * MIN (1, boss * spec->boss / 100);

      /* The fillet leaves the aperture clear, and dies away at the keel. */
      double start = MAX (boss_place (spec) - spec->boss_depth, -spec->overhang);
      double along = (distance - start) / (boss_place (spec) - start + spec->skeg_fairing);
      double fillet = column->fillet * (0.25 * gb_ease (3.5 * along) + 0.75 * gb_ease (along));
      lack = -smooth_max (-lack, -skeg, fillet * 2 * lack * skeg / (lack + skeg));
    }
  double aft = (column->hull.shoulder - distance) / (column->hull.shoulder - column->transom);
  double wall = column->level.y * (1 - column->narrowing * gb_taper_value ((GbTaper){ 0, 0 }, aft));
  return wall * wall * rounded_square (1 - lack, round);
}

/* Where the waterline's square is zero: at `inner`, unless a body or a fillet reaches beyond it. */
static double
find_ending (GbFunction square, Column *column, double inner, double outer)
{
  double ending = inner;
  if (outer < inner && square (inner, column) > 0
      && !gb_solve_root (square, column, outer, inner, 1e-11 * column->ship->spec.size.x, &ending))
    return outer;
  return ending;
}

/* The sheer, the dome and the goose neck bend the waterlines up and down. */
static double
bent_height (const Column *column, guint end, double distance)
{
  const GbMerchantSpec *spec = &column->ship->spec;
  double z = column->level.z;
  double tip = end ? column->hull.end : column->transom;
  double along = MAX (0, (spec->size.x / 2 - distance) / (spec->size.x / 2 - tip));
  z += column->level.lift * (end ? spec->bow.sheer : spec->stern.sheer) * along * along;
  if (!end || !spec->bulb)
    return z;

  double neck = MAX (0, (MIN (0, tip) - distance) / spec->bulb_length);
  return z + spec->bulb_neck * swell (neck)
         - spec->bulb_drop * cube (1 - column->level.z / spec->draft)
               * (1 - gb_ease ((distance - column->root) / column->tail));
}

/* From the tip of an end to the middle. They close up quadratically at the tip, and the last few
 * cross the parallel body. */
static void
space_stations (const GbMerchant *ship, guint end, double tip, double *stations)
{
  double longest = shape_waterline (ship, end, 0, 0).shoulder;
  double parallel = gb_merchant_greatest_end (&ship->spec, end) - longest;
  for (guint i = 0; i <= GB_MERCHANT_END_ROWS; i++)
    {
      double u = (double) i / GB_MERCHANT_END_ROWS;
      stations[i] =
          gb_lerp (tip, longest, 1.8 * u * u / (u + 0.8)) + parallel * cube ((u - 0.85) / 0.15);
    }
}

static double
soft_ramp (double x, double width)
{
  return x + sqrt (x * x + width * width);
}

/* Rows are true stations, but for those that lie beyond a waterline's ending and gather round it.
 * Rows that followed the endings all the way in would shear the cells until they turned over. */
static void
draw_column (Column *column, guint end, const double *stations, guint stride, GbVec3 *points)
{
  const GbMerchantSpec *spec = &column->ship->spec;
  GbFunction square = end ? bow_square : stern_square;
  double inner = spec->skeg && !end ? MIN (column->hull.end, column->skeg.end) : column->hull.end;
  double outer = end ? MIN (inner, 0) - 2 * spec->bulb_length - column->root : column->transom;
  gboolean cut = !end && column->hull.end < column->transom;
  double ending = cut ? column->transom : find_ending (square, column, inner, outer);

  double middle = stations[GB_MERCHANT_END_ROWS];
  double width = GATHERING * (stations[GB_MERCHANT_END_ROWS / 2] - stations[0]);
  double first = soft_ramp (stations[0] - ending, width);
  double scale = (middle - ending) / (soft_ramp (middle - ending, width) - first);
  for (guint i = 0; i <= GB_MERCHANT_END_ROWS; i += stride)
    {
      double distance = ending + scale * (soft_ramp (stations[i] - ending, width) - first);
      gsize row = end ? GB_MERCHANT_ROWS - 1 - i : i;
      points[row * GB_MERCHANT_COLUMNS] =
          gb_vec3 (end ? spec->size.x - distance : distance,
                   i > 0 || cut ? sqrt (fmax (0, square (distance, column))) : 0,
                   bent_height (column, end, distance));
    }
}

void
gb_merchant_draw (GbMerchant *ship, guint row_stride, guint column_stride, GbLoft *loft)
{
  const GbMerchantSpec *spec = &ship->spec;
  double square = spec->bulb ? bulb_square (spec) : 0;

  Column deck = stern_column (ship, ship->levels[GB_MERCHANT_COLUMNS - 1], 0);
  double untapered = sqrt (MAX (0, stern_square (deck.transom, &deck))) / deck.level.y;
  ship->transom_breadth = MIN (untapered, spec->transom_breadth);
  double narrowing = untapered > 0 ? 1 - ship->transom_breadth / untapered : 0;

  double run[GB_MERCHANT_END_ROWS + 1];
  double entrance[GB_MERCHANT_END_ROWS + 1];
  double head = bow_column (ship, deck.level, square).hull.end;
  space_stations (ship, 0, MIN (deck.transom, -spec->overhang), run);
  space_stations (ship, 1, MIN (head, -spec->bulb * spec->bulb_length), entrance);

  for (guint j = 0; j < GB_MERCHANT_COLUMNS; j += column_stride)
    {
      Column stern = stern_column (ship, ship->levels[j], narrowing);
      Column bow = bow_column (ship, ship->levels[j], square);
      draw_column (&stern, 0, run, row_stride, loft->points + j);
      draw_column (&bow, 1, entrance, row_stride, loft->points + j);
    }
}
