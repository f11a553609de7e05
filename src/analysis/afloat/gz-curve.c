#include "analysis/afloat/gz-curve.h"

#include "base/error.h"
#include "base/i18n.h"

#define HEEL_TOLERANCE 0.002 /* degrees */
#define JUST_OFF 0.01        /* degrees from a symmetric position, where GZ is zero by symmetry */
#define BALANCED 1e-6        /* of the beam: a lever that is only rounding */

/* clang-format off */
#define RESULT(field, quantity, label, help) { #field, label, help, quantity, offsetof (GbGzCurve, field) }
/* clang-format on */

static const GbResult results[] = {
  RESULT (gz_max, GB_LENGTH, N_ ("Greatest GZ"),
          N_ ("The greatest righting lever before she floods or her stability vanishes")),
  RESULT (gz_max_heel, GB_ANGLE, N_ ("Heel at greatest GZ"),
          N_ ("Where the righting lever is greatest")),
  RESULT (gz_30, GB_LENGTH, N_ ("GZ at 30° or more"),
          N_ ("The greatest righting lever from 30° of heel until she floods")),
  RESULT (vanishing_heel, GB_ANGLE, N_ ("Vanishing angle"),
          N_ ("The heel beyond which she capsizes; 180° if she never does")),
  RESULT (deck_edge_heel, GB_ANGLE, N_ ("Deck edge under"),
          N_ ("The heel at which the deck first touches the water")),
  RESULT (flooding_angle, GB_ANGLE, N_ ("Flooding angle"),
          N_ ("The heel at which the first opening goes under")),
  RESULT (area_0_30, GB_LEVER_AREA, N_ ("Area to 30°"),
          N_ ("Under the GZ curve, ending at the downflooding angle if that is less")),
  RESULT (area_0_40, GB_LEVER_AREA, N_ ("Area to 40°"),
          N_ ("Under the GZ curve, ending at the downflooding angle if that is less")),
  RESULT (area_30_40, GB_LEVER_AREA, N_ ("Area 30° to 40°"),
          N_ ("Under the GZ curve, ending at the downflooding angle if that is less")),
  RESULT (area_to_top, GB_LEVER_AREA, N_ ("Area to greatest GZ"),
          N_ ("Under the GZ curve up to its greatest lever, or to 30° if that is less")),
  RESULT (area_positive, GB_LEVER_AREA, N_ ("Positive area"),
          N_ ("Under the GZ curve, from rest to the vanishing angle")),
};

const GbResultGroup gb_gz_curve_results = { N_ ("Stability"), GB_RESULTS (results) };

double
gb_gz_curve_end (const GbGzCurve *curve)
{
  return (curve->n_points - 1) * GB_GZ_STEP;
}

/* A start for the search at `steps` from `from` towards `to`, or beyond it. To second order, the
 * new waterplane meets the old one at the centre of flotation that she has half way. */
static GbFloating
predict (const GbFloating *from, const GbFloating *to, double steps)
{
  GbFloating near = *from;
  for (guint i = 0; i < GB_FLOATING_HINTS; i++)
    near.above_box[i] += (float) steps * (to->above_box[i] - from->above_box[i]);
  near.trim = gb_lerp (from->trim, to->trim, steps);
  near.wet.flotation = gb_vec3_lerp (from->wet.flotation, to->wet.flotation, steps / 2);
  near.wet.flotation = gb_vec3_add_scaled (near.wet.flotation, from->water.normal,
                                           -gb_plane_height (from->water, near.wet.flotation));
  return near;
}

/* Leaves the position at `heel` in the cursor. */
static gboolean
move_to (GbGzCursor *cursor, double heel, GbFloatingNeed need)
{
  const GbGzCurve *curve = cursor->curve;
  long last = (long) curve->n_points - 1;
  long nearest = CLAMP (lround (heel / GB_GZ_STEP), 0, last);
  double steps = heel / GB_GZ_STEP - (double) nearest;
  double from_last = fabs (heel - curve->side * cursor->last.heel);
  long beside = nearest + (steps > 0 ? 1 : -1);
  if (steps == 0)
    cursor->last = curve->points[nearest];
  if (steps == 0 || from_last == 0)
    return TRUE;

  GbFloating near = curve->points[nearest];
  if (from_last < 0.2 * fabs (steps) * GB_GZ_STEP)
    near = cursor->last;
  else if (beside >= 0 && beside <= last)
    near = predict (&near, &curve->points[beside], fabs (steps));
  return gb_floating_find (curve->laden, curve->side * heel, &near, need, &cursor->last);
}

static GbGzCursor
cursor_on (const GbGzCurve *curve)
{
  return (GbGzCursor){ curve, curve->points[0] };
}

static double
lever_at (double heel, gpointer data)
{
  GbGzCursor *cursor = data;
  return move_to (cursor, heel, GB_NEED_LEVER) ? cursor->curve->side * cursor->last.gz : GB_UNSET;
}

static double
slope_at (double heel, gpointer data)
{
  GbGzCursor *cursor = data;
  return move_to (cursor, heel, GB_NEED_ALL) ? cursor->last.slope : GB_UNSET;
}

static double
area_at (double heel, gpointer data)
{
  GbGzCursor *cursor = data;
  return move_to (cursor, heel, GB_NEED_LEVER) ? cursor->last.rise - cursor->curve->points[0].rise
                                               : GB_UNSET;
}

gboolean
gb_gz_curve_at (const GbGzCurve *curve, double heel, GbFloating *out, GError **error)
{
  GbGzCursor cursor = cursor_on (curve);
  if (!move_to (&cursor, heel, GB_NEED_ALL))
    return gb_blame (error, GB_ERROR_METHOD, "load.lcg load.vcg",
                     _ ("The boat has no stable position: at a heel of %s she stands on end"),
                     gb_quantity_brief (fabs (heel), GB_ANGLE).text);
  *out = cursor.last;
  return TRUE;
}

double
gb_gz_curve_lever (const GbGzCurve *curve, double heel)
{
  GbGzCursor cursor = cursor_on (curve);
  return lever_at (heel, &cursor);
}

GbRighting
gb_gz_curve_righting (const GbGzCurve *curve, GbGzCursor *cursor)
{
  *cursor = cursor_on (curve);
  return (GbRighting){ lever_at, area_at, cursor };
}

static double
next_point (double heel)
{
  return (floor (heel / GB_GZ_STEP) + 1) * GB_GZ_STEP;
}

/* The first heel from `from` to `to` at which `f` has the sign of `sign`; GB_UNSET if none. */
static double
first_heel (GbFunction f, gpointer data, double from, double to, double sign)
{
  if (f (from, data) * sign > 0)
    return from;

  while (from < to)
    {
      double next = fmin (next_point (from), to);
      double heel;
      if (f (next, data) * sign > 0 && gb_solve_root (f, data, from, next, HEEL_TOLERANCE, &heel))
        return heel;
      from = next;
    }
  return GB_UNSET;
}

typedef struct
{
  GbRighting righting;
  double level;
} Crossing;

static double
excess_lever (double heel, gpointer data)
{
  const Crossing *crossing = data;
  return crossing->righting.lever (heel, crossing->righting.data) - crossing->level;
}

double
gb_righting_cross (GbRighting righting, double level, double from, double to, double sign)
{
  return first_heel (excess_lever, &(Crossing){ righting, level }, from, to, sign);
}

double
gb_least_freeboard (const GArray *points, GbPlane water)
{
  double least = HUGE_VAL;
  for (guint i = 0; i < points->len; i++)
    least = MIN (least, gb_vec3_dot (water.normal, g_array_index (points, GbVec3, i)));
  return least - water.offset;
}

typedef struct
{
  GbGzCursor cursor;
  const GArray *points;
} Immersing;

static double
freeboard_at (double heel, gpointer data)
{
  Immersing *search = data;
  return move_to (&search->cursor, heel, GB_NEED_LEVER)
             ? gb_least_freeboard (search->points, search->cursor.last.water)
             : GB_UNSET;
}

static double
find_immersion (const GbGzCurve *curve, const GArray *points)
{
  return first_heel (freeboard_at, &(Immersing){ cursor_on (curve), points }, 0,
                     gb_gz_curve_end (curve), -1);
}

/* The greatest lever between two heels: at one of them, or at the top of a hump. */
static double
greatest_lever (const GbGzCurve *curve, double from, double to, double *heel)
{
  GbGzCursor cursor = cursor_on (curve);
  double best = lever_at (from, &cursor);
  *heel = from;

  while (from < to && gb_is_set (from = first_heel (slope_at, &cursor, from, to, 1)))
    {
      double top = first_heel (slope_at, &cursor, fmin (from + HEEL_TOLERANCE, to), to, -1);
      top = gb_is_set (top) ? top : to;
      if (lever_at (top, &cursor) > best)
        {
          best = lever_at (top, &cursor);
          *heel = top;
        }
      from = next_point (top);
    }
  return best;
}

static void
find_points (GbGzCurve *curve, const GbMarginLine *margin, GbGzReach reach)
{
  for (curve->n_points = 1; curve->n_points < GB_GZ_POINTS; curve->n_points++)
    {
      guint i = curve->n_points;
      const GbFloating *last = &curve->points[i - 1];
      double heel = fabs (last->heel);
      if (reach == GB_GZ_FOR_SHIPS && heel >= 50
          && (curve->side * last->gz < 0 || heel >= margin->flooding
              || gb_least_freeboard (margin->openings, last->water) < 0))
        return;

      GbFloating near = i > 1 ? predict (last, last - 1, -1) : *last;
      if (i > 2)
        near.trim += last[0].trim - 2 * last[-1].trim + last[-2].trim;
      double next = curve->side * i * GB_GZ_STEP;
      if (!gb_floating_find (curve->laden, next, &near, GB_NEED_LEVER, &curve->points[i])
          && !gb_floating_find (curve->laden, next, last, GB_NEED_ALL, &curve->points[i]))
        return;
    }
}

static void
find_rest (GbGzCurve *curve)
{
  GbGzCursor cursor = cursor_on (curve);
  const GbFloating *upright = &curve->points[0];
  double lever = curve->side * upright->gz;
  double noise = BALANCED * gb_box_size (gb_solid_bounds (curve->laden->hull)).y;
  double end = gb_gz_curve_end (curve);

  double heel = 0;
  if (lever < -noise || (lever < noise && upright->slope <= 0))
    heel = first_heel (lever_at, &cursor, JUST_OFF, end - JUST_OFF, 1);
  gboolean found = gb_is_set (heel) && move_to (&cursor, heel, GB_NEED_ALL);
  curve->rest = found ? cursor.last : curve->points[curve->n_points - 1];
  curve->upright = found && heel < 90;
}

static void
find_range (GbGzCurve *curve)
{
  GbGzCursor cursor = cursor_on (curve);
  double rest = fabs (curve->rest.heel);
  double end = gb_gz_curve_end (curve);
  double floods = fmin (curve->flooding_angle, end);
  curve->vanishing_heel = curve->area_positive = curve->gz_max_heel = 0;
  curve->gz_max = lever_at (0, &cursor);

  if (curve->upright)
    {
      /* The point that follows is already known, and most often spares a search just off rest. */
      double next = fmin (next_point (rest + JUST_OFF), end - JUST_OFF);
      double from = lever_at (next, &cursor) > 0 ? next : rest + JUST_OFF;
      double vanishes = first_heel (lever_at, &cursor, from, end - JUST_OFF, -1);
      curve->vanishing_heel = gb_is_set (vanishes) ? vanishes : end;
      curve->area_positive =
          area_at (curve->vanishing_heel, &cursor) - (curve->rest.rise - curve->points[0].rise);
      curve->gz_max = greatest_lever (curve, fmin (rest, floods),
                                      fmin (curve->vanishing_heel, floods), &curve->gz_max_heel);
    }

  double heel;
  if (floods < 30)
    curve->gz_30 = 0;
  else if (curve->gz_max_heel < 30)
    curve->gz_30 =
        greatest_lever (curve, 30, fmax (30, fmin (curve->vanishing_heel, floods)), &heel);
  else
    curve->gz_30 = curve->gz_max;

  curve->area_0_30 = area_at (fmin (30, floods), &cursor);
  curve->area_0_40 = area_at (fmin (40, floods), &cursor);
  curve->area_30_40 = curve->area_0_40 - curve->area_0_30;
  curve->area_to_top = area_at (fmin (30, curve->gz_max_heel), &cursor);
}

void
gb_gz_curve_init (GbGzCurve *curve, const GbLaden *laden, const GbFloating *upright, double side,
                  const GbMarginLine *margin, GbGzReach reach)
{
  curve->laden = laden;
  curve->side = side;
  curve->points[0] = *upright;
  find_points (curve, margin, reach);
  curve->deck_edge_heel = find_immersion (curve, margin->deck_edge);
  curve->flooding_angle = fmin (margin->flooding, find_immersion (curve, margin->openings));
  find_rest (curve);
  find_range (curve);
}
