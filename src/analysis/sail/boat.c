#include "analysis/sail/boat.h"

#include "analysis/sail/heeled.h"
#include "analysis/stability/stability.h"
#include "base/error.h"
#include "base/i18n.h"

#define FROUDE_STEP 0.0125 /* the Delft series' rows fall on it */
#define DELFT_FASTEST 0.75
#define OTHERS_FASTEST 1.0
#define FLYING_SHARE 0.6 /* of a multihull's greatest lever, beyond which she is not pressed */

#define AT(field) .offset = offsetof (GbSailing, field)

static const GbChoice courses[] = {
  [GB_COURSE_WINDWARD_LEEWARD] = { "windward-leeward", N_ ("Windward and leeward") },
  [GB_COURSE_TRIANGLE] = { "triangle", N_ ("Triangle") },
  [GB_COURSE_CIRCLE] = { "circle", N_ ("All round the compass") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "sail.wind", .label = N_ ("True wind"), .quantity = GB_SPEED, AT (wind),
    .help = N_ ("At the height of the sails’ centre; the best angles and the course are for it"),
    .fallback = 12 * GB_KNOT, .min = 0.1, .max = 50, .lo = 2, .hi = 15 },
  { .name = "sail.angle", .label = N_ ("True wind angle"), .quantity = GB_ANGLE, AT (angle),
    .help = N_ ("From her track, for the figures of one point of sail"),
    .fallback = 90, .min = 0, .max = 180, .lo = 35, .hi = 180 },
  { .name = "sail.course", .label = N_ ("Course"), .quantity = GB_CHOICE, AT (course), .choices = courses,
    .help = N_ ("A beat and a run; a beat and two broad reaches; or every heading alike") },
  { .name = "sail.course_length", .label = N_ ("Length of the course"), .quantity = GB_DISTANCE, AT (course_length),
    .help = N_ ("From mark to mark, all the way round"),
    .fallback = 10 * GB_MILE, .min = 1, .max = 1e8, .lo = GB_MILE, .hi = 50 * GB_MILE },
  { .name = "sail.crew", .label = N_ ("Crew on the rail"), .quantity = GB_MASS, AT (crew),
    .help = N_ ("The part of her mass that moves to windward; it is not added to her loading"),
    .min = 0, .max = 1e5, .lo = 0, .hi = 0.3, .per = "displacement" },
  { .name = "sail.crew_arm", .label = N_ ("Crew’s distance out"), .quantity = GB_LENGTH, AT (crew_arm),
    .help = N_ ("From the centreline; unless given, 0.45 of the beam"),
    .optional = TRUE, .min = 0, .max = 50, .lo = 0.2, .hi = 1, .per = "beam", .scale = GB_ACROSS },
  { .name = "sail.most_heel", .label = N_ ("Greatest heel"), .quantity = GB_ANGLE, AT (most_heel),
    .help = N_ ("Sail is shortened to keep within it, and sooner if that is faster"),
    .fallback = 30, .min = 1, .max = 45, .lo = 10, .hi = 35 },
  { .name = "sail.least_flat", .label = N_ ("Flattest sails"), .quantity = GB_RATIO, AT (least_flat),
    .help = N_ ("The least share of their lift to which they can be flattened"),
    .fallback = 0.5, .min = 0.1, .max = 1, .lo = 0.4, .hi = 1 },
  { .name = "sail.least_reef", .label = N_ ("Deepest reef"), .quantity = GB_RATIO, AT (least_reef),
    .help = N_ ("The least share of their height to which they can be reefed"),
    .fallback = 0.4, .min = 0.1, .max = 1, .lo = 0.3, .hi = 1 },
};
/* clang-format on */

const GbParamGroup gb_sailing_params = { .label = N_ ("Sailing"),
                                         .page = "sail",
                                         GB_PARAMS (params) };

gboolean
gb_sail_boat_set_drag (GbSailBoat *boat, const GbResistanceCase *test, GbKeel keel, GError **error)
{
  const GbParticulars *p = &test->particulars;
  gboolean delft = gb_resistance_type (test) == GB_VESSEL_YACHT;
  boat->density = test->density;
  boat->draft = fmax (keel.draft, p->draft);
  boat->speed_step = FROUDE_STEP * sqrt (GB_GRAVITY * p->length);
  boat->fastest_in_range =
      (delft ? DELFT_FASTEST : OTHERS_FASTEST) / FROUDE_STEP * boat->speed_step;
  boat->drags[0] = (GbBoatDrag){ 0 };

  for (guint i = 1; i < GB_BOAT_SPEEDS; i++)
    {
      GbFlow flow = { i * boat->speed_step, test->density, test->viscosity };
      GbBoatDrag *drag = &boat->drags[i];
      GbResistance r;
      if (!gb_resistance_at (test, flow.speed, NULL, NULL, &r, error))
        return FALSE;
      if (delft && p->hulls == 1)
        *drag = (GbBoatDrag){ r.rt - r.rair, r.rv, gb_heeled_hull (p, flow),
                              gb_heeled_keel (p, keel, flow) };
      else
        *drag = (GbBoatDrag){ .upright = r.rt - r.rair };
    }
  return TRUE;
}

/* The crew move out as she starts to heel, and are on the rail by the table's second row. */
gboolean
gb_sail_boat_set_righting (GbSailBoat *boat, const GbParticulars *p, GbFunction moment,
                           gpointer data, double most_heel, GError **error)
{
  double arm = gb_is_set (boat->sailing.crew_arm) ? boat->sailing.crew_arm : 0.45 * boat->beam;
  boat->heel_step = most_heel / (GB_BOAT_HEELS - 1);
  boat->righting[0] = boat->wetted[0] = 0;
  for (guint i = 1; i < GB_BOAT_HEELS; i++)
    {
      double heel = i * boat->heel_step;
      double own = moment (heel, data);
      boat->righting[i] = own + boat->sailing.crew * GB_GRAVITY * arm * cos (gb_radians (heel));
      boat->wetted[i] = gb_heeled_area (p, heel);
      if (!(own > 0))
        return gb_blame (error, GB_ERROR_METHOD, "load.vcg",
                         _ ("She cannot carry sail: at %s of heel she has no righting moment"),
                         gb_quantity_brief (heel, GB_ANGLE).text);
    }
  return TRUE;
}

static double
righting_moment (double heel, gpointer data)
{
  const GbStability *stability = data;
  return stability->condition->loading.mass * GB_GRAVITY
         * gb_gz_curve_lever (&stability->curve, heel);
}

/* A monohull is sailed no further than the top of her curve, and a multihull well short of it. */
static double
safe_heel (const GbStability *stability, double most, gboolean multihull)
{
  const GbGzCurve *curve = &stability->curve;
  GbGzCursor cursor;
  double flying = multihull ? gb_righting_cross (gb_gz_curve_righting (curve, &cursor),
                                                 FLYING_SHARE * curve->gz_max, 0, most, 1)
                            : GB_UNSET;
  return fmax (fmin (fmin (most, curve->gz_max_heel), flying), 0.1);
}

static gboolean
is_multihull (const GbVessel *vessel, const GbParticulars *p)
{
  gboolean floats = FALSE;
  for (guint i = 0; vessel && i < vessel->bodies->len; i++)
    floats |= gb_vessel_body (vessel, i)->appendage.type == GB_APPENDAGE_HULL;
  return floats || p->hulls > 1;
}

static void
warn_of_boat (const GbSailBoat *boat, const GbResistanceCase *test, const GbLoading *loading,
              GPtrArray *warnings)
{
  GbResistance r;
  gb_rig_warn (&boat->rig, warnings);
  if (loading->vcg_assumed)
    gb_warn (warnings, _ ("The height of G is assumed, so her power to carry sail is a guess"));
  if (boat->foils.finless)
    gb_warn (warnings, _ ("She has no fin, so the hull alone resists her leeway"));
  if (gb_resistance_at (test, 0.35 / FROUDE_STEP * boat->speed_step, NULL, NULL, &r, NULL))
    gb_resistance_warn (test, &r, warnings);
}

gboolean
gb_sail_boat_of (const GbSubject *subject, GbSailBoat *out, GPtrArray *warnings, GError **error)
{
  GbResistanceCase test;
  const GbParticulars *p = &test.particulars;
  g_autoptr (GbStability) stability = gb_stability_new (subject, error);
  if (!stability || !gb_resistance_case_of (subject, &test, error)
      || !gb_rig_of (subject, p->waterline, &out->rig, error))
    return FALSE;
  if (gb_resistance_is_slow (&test))
    {
      gb_warn (warnings, _ ("The wave solver is too slow for a polar, so the automatic method of "
                            "resistance is used"));
      test.recipe.method = GB_METHOD_AUTO;
    }

  const GbLoading *loading = &stability->condition->loading;
  test.particulars.is_rigged = TRUE;
  gb_params_read (&gb_sailing_params, subject->values, &out->sailing);
  out->beam = gb_box_size (subject->hull->bounds).y;
  out->foils = gb_foils_of (subject->vessel, p);
  if (out->sailing.crew >= loading->mass)
    return gb_blame (error, GB_ERROR_CONFLICT, "sail.crew",
                     _ ("The crew must be part of her mass, which is only %s"),
                     gb_quantity_brief (loading->mass, GB_MASS).text);

  double most_heel =
      safe_heel (stability, out->sailing.most_heel, is_multihull (subject->vessel, p));
  if (!gb_sail_boat_set_drag (out, &test, gb_keel_of (subject->vessel, p->waterline), error)
      || !gb_sail_boat_set_righting (out, p, righting_moment, stability, most_heel, error))
    return FALSE;
  gb_rig_balance (subject, stability->basis->profile, loading, &out->rig);
  warn_of_boat (out, &test, loading, warnings);
  return TRUE;
}

gboolean
gb_sail_boat_like (const GbSubject *subject, const GbSailBoat *like, GbSailBoat *out,
                   GError **error)
{
  if (!gb_sail_boat_of (subject, out, NULL, error))
    return FALSE;
  out->sailing.wind = like->sailing.wind;
  out->sailing.angle = like->sailing.angle;
  out->sailing.course = like->sailing.course;
  out->sailing.course_length = like->sailing.course_length;
  return TRUE;
}
