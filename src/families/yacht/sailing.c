/* Romanelli's (2021, chapter 4) sailing yacht: a canoe body on a rockered keel. */

#include "base/error.h"
#include "base/i18n.h"
#include "families/yacht/guides.h"
#include "families/yacht/waterline.h"

/* The defaults are Figaro Solo's. */
static const GbYachtSlider sliders[] = {
  { GB_YACHT (sheer.aft), 1.18, 0.8, 1.6 },
  { GB_YACHT (sheer.middle), 1.17, 0.85, 1.6 },
  { GB_YACHT (sheer.forward), 1.32, 0.9, 2 },
  { GB_YACHT (sheer.middle_position), 3.95, 1.5, 7 },
  { GB_YACHT (deck.length), 8.35, 7, 11 },
  { GB_YACHT (deck.half_beam), 1.55, 1.4, 2.1 },
  { GB_YACHT (deck.beam_position), 2.56, 1.5, 5 },
  { GB_YACHT (deck.entrance), 22.345, 14, 50 },
  { GB_YACHT (deck.run), 15.515, 3, 30 },
  { GB_YACHT (deck.camber), 0, 0, 0.25 },
  { GB_YACHT (transom.half_beam), 1.32, 0.9, 1.48 },
  { GB_YACHT (transom.height), 0.39, 0.3, 0.6 },
  { GB_YACHT (transom.reach), 0.77, -0.7, 1.5 },
  { GB_YACHT (transom.round), 0, 0, 0.5 },
  { GB_YACHT (transom.deadrise), 2.865, 0, 20 },
  { GB_YACHT (transom.flare), 38.961, -10, 52 },
  { GB_YACHT (transom.fullness), GB_UNSET, 0.25, 0.75 },
  { GB_YACHT (stem.rake), 16.043, 0, 40 },
  { GB_YACHT (stem.foot_rake), GB_UNSET, 5, 28 },
  { GB_YACHT (stem.foot_setback), 0.26, 0, 0.38 },
  { GB_YACHT (stem.foot_height), 0.55, 0.2, 0.85 },
  { GB_YACHT (stem.knuckle), 0, 0, 7 },
  { GB_YACHT (forefoot.setback), 0.5, 0.38, 1.8 },
  { GB_YACHT (forefoot.height), 0.13, 0.05, 0.22 },
  { GB_YACHT (forefoot.rise), 6.303, 2, 12 },
  { GB_YACHT (forefoot.knuckle), 0, 0, 25 },
  { GB_YACHT (keel.deepest), 3.95, 2.5, 5.5 },
  { GB_YACHT (keel.rise_transom), GB_UNSET, 4, 20 },
  { GB_YACHT (keel.rise_aft), GB_UNSET, 0.2, 3 },
  { GB_YACHT (keel.rise_forward), GB_UNSET, 0.1, 1.8 },
  { GB_YACHT (waterline.draft), 0.27, 0.18, 0.36 },
  { GB_YACHT (waterline.half_beam), 1.12, 0.8, 1.35 },
  { GB_YACHT (waterline.beam_position), 2.7, 2, 4 },
  { GB_YACHT (waterline.entrance), 17.762, 8, 30 },
  { GB_YACHT (waterline.run), GB_UNSET, 45, 90 },
  { GB_YACHT (waterline.cwp), GB_UNSET, 0.6, 0.76 },
  { GB_YACHT (section.position), 2.56, 1.5, 5.5 },
  { GB_YACHT (section.deadrise), 1.146, 0, 10 },
  { GB_YACHT (section.flare), 2.292, -15, 18 },
  { GB_YACHT (section.fullness), 0.5, 0.2, 0.8 },
  { GB_YACHT (bow.fullness), 0.6, 0.3, 1 },
};

static const GbYachtKind kind = { { 9.12, 3.1, 1.32 }, sliders, G_N_ELEMENTS (sliders) };

static GbSpline *
draw_keel (const GbOutline *outline, GError **error)
{
  const GbYacht *yacht = &outline->yacht;
  double aft = outline->heel.x;
  double deepest = outline->origin + yacht->keel.deepest;
  double forward = outline->head.x - yacht->forefoot.setback;
  if (!gb_outline_check_forefoot (outline, error)
      || !gb_outline_check_position (outline, "keel.deepest", deepest, aft, forward, error))
    return NULL;

  GbBatten batten = { aft, forward, 1 };
  gb_batten_hold (&batten, GB_BATTEN_VALUE, aft, outline->heel.z);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, aft, -gb_yacht_slope (yacht->keel.rise_transom));
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, gb_lerp (deepest, aft, GB_KEEL_RISE_AT),
                  -gb_yacht_slope (yacht->keel.rise_aft));
  gb_batten_hold (&batten, GB_BATTEN_VALUE, deepest, 0);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, deepest, 0);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, gb_lerp (deepest, forward, GB_KEEL_RISE_AT),
                  gb_yacht_slope (yacht->keel.rise_forward));
  gb_batten_hold (&batten, GB_BATTEN_VALUE, forward, yacht->forefoot.height);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, forward, gb_yacht_slope (yacht->forefoot.rise));

  GbSpline *keel = gb_batten_bend (&batten);
  return gb_outline_check_keel (outline, keel,
                                "keel.deepest keel.rise_transom transom.height forefoot.height "
                                "forefoot.rise",
                                error);
}

static GbLoft *
loft (const GbOutline *outline, GError **error)
{
  const GbYacht *yacht = &outline->yacht;
  g_autoptr (GbSpline) keel = draw_keel (outline, error);
  return keel ? gb_waterline_loft (outline, keel, yacht->forefoot.rise + yacht->forefoot.knuckle,
                                   error)
              : NULL;
}

static void
describe (const GbValues *values, GbSchema *schema)
{
  gb_yacht_describe (&kind, schema);
}

static GbVec3
measure (const GbValues *values)
{
  return gb_outline_measure (&kind, values, loft);
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  return gb_outline_build (&kind, source->values, loft, warnings, error);
}

static void
guide (const GbSource *source, const GbHull *hull, GArray *guides)
{
  gb_yacht_guide (&kind, source->values, hull, guides);
}

const GbFamily gb_family_sailing = {
  .name = "sailing",
  .label = N_ ("Sailing yacht"),
  .describe = describe,
  .measure = measure,
  .build = build,
  .guide = guide,
};
