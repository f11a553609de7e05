/* Romanelli's (2021, chapter 5) displacement motor yacht: a round bilge on a straight keel. */

#include "base/i18n.h"
#include "families/yacht/guides.h"
#include "families/yacht/waterline.h"

/* The defaults are Espoir's. */
static const GbYachtSlider sliders[] = {
  { GB_YACHT (sheer.aft), 1.61, 1.1, 2.2 },
  { GB_YACHT (sheer.middle), 1.5, 1.1, 2 },
  { GB_YACHT (sheer.forward), 2.05, 1.4, 2.8 },
  { GB_YACHT (sheer.middle_position), 5.46, 2, 8 },
  { GB_YACHT (deck.length), 10.9, 10.8, 14 },
  { GB_YACHT (deck.half_beam), 1.53, 1.45, 2.2 },
  { GB_YACHT (deck.beam_position), 5, 3, 7 },
  { GB_YACHT (deck.entrance), 25.21, 16, 60 },
  { GB_YACHT (deck.run), 1.765, 0, 10 },
  { GB_YACHT (deck.camber), 0, 0, 0.25 },
  { GB_YACHT (transom.half_beam), 1.41, 1.2, 1.5 },
  { GB_YACHT (transom.height), 0.48, 0.2, 0.6 },
  { GB_YACHT (transom.reach), 0.11, -0.8, 1 },
  { GB_YACHT (transom.round), 0.1, 0, 0.6 },
  { GB_YACHT (transom.deadrise), 0, 0, 9 },
  { GB_YACHT (transom.flare), 0, -15, 11 },
  { GB_YACHT (transom.fullness), GB_UNSET, 0.6, 0.68 },
  { GB_YACHT (stem.rake), 22.918, 5, 40 },
  { GB_YACHT (stem.foot_rake), GB_UNSET, 10, 45 },
  { GB_YACHT (stem.foot_setback), 0.69, 0, 0.95 },
  { GB_YACHT (stem.foot_height), 0.41, 0.2, 0.9 },
  { GB_YACHT (stem.knuckle), 0, 0, 20 },
  { GB_YACHT (forefoot.setback), 1.6, 1, 1.75 },
  { GB_YACHT (forefoot.rise), 1.146, 0, 15 },
  { GB_YACHT (keel.run_start), 8.39, 3, 8.5 },
  { GB_YACHT (keel.run_height), 0.05, 0, 0.12 },
  { GB_YACHT (keel.rise_transom), GB_UNSET, 0, 8 },
  { GB_YACHT (keel.rise_aft), GB_UNSET, 0.5, 5 },
  { GB_YACHT (waterline.draft), 0.73, 0.63, 1 },
  { GB_YACHT (waterline.half_beam), 1.27, 1.15, 1.38 },
  { GB_YACHT (waterline.beam_position), 2.72, 1.5, 5 },
  { GB_YACHT (waterline.entrance), 18.908, 10, 30 },
  { GB_YACHT (waterline.run), GB_UNSET, 0, 5 },
  { GB_YACHT (waterline.cwp), GB_UNSET, 0.7, 0.82 },
  { GB_YACHT (section.position), 5, 2.5, 5.8 },
  { GB_YACHT (section.deadrise), 0, 0, 11 },
  { GB_YACHT (section.flare), 6.303, -10, 12 },
  { GB_YACHT (section.fullness), 0.5, 0.15, 0.85 },
  { GB_YACHT (bow.fullness), 0.55, 0.3, 1 },
};

static const GbYachtKind kind = { { 11.01, 3.06, 2.05 }, sliders, G_N_ELEMENTS (sliders) };

/* The straight run ends on the baseline, where the forefoot starts. Abaft it the keel leaves the
 * run without a break in slope or curvature. */
static GbSpline *
draw_keel (const GbOutline *outline, GError **error)
{
  const GbYacht *yacht = &outline->yacht;
  double aft = outline->heel.x;
  double start = outline->origin + yacht->keel.run_start;
  double end = outline->head.x - yacht->forefoot.setback;
  if (!gb_outline_check_forefoot (outline, error)
      || !gb_outline_check_position (outline, "keel.run_start forefoot.setback", start, aft, end,
                                     error))
    return NULL;

  double slope = -yacht->keel.run_height / (end - start);
  double chord = (yacht->keel.run_height - outline->heel.z) / (start - aft);
  GbBatten batten = { aft, start, chord < slope ? 1 : -1 };
  gb_batten_hold (&batten, GB_BATTEN_VALUE, aft, outline->heel.z);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, aft, -gb_yacht_slope (yacht->keel.rise_transom));
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, gb_lerp (start, aft, GB_KEEL_RISE_AT),
                  -gb_yacht_slope (yacht->keel.rise_aft));
  gb_batten_hold (&batten, GB_BATTEN_VALUE, start, yacht->keel.run_height);
  gb_batten_hold (&batten, GB_BATTEN_SLOPE, start, slope);
  gb_batten_hold (&batten, GB_BATTEN_BEND, start, 0);

  g_autoptr (GbSpline) curve = gb_batten_bend (&batten);
  g_autoptr (GbSpline) run =
      gb_spline_new ((GbKnot[]){ { start, yacht->keel.run_height, slope }, { end, 0, slope } }, 2);
  return gb_outline_check_keel (outline, gb_batten_join (curve, run),
                                "keel.rise_transom keel.rise_aft keel.run_height transom.height",
                                error);
}

static GbLoft *
loft (const GbOutline *outline, GError **error)
{
  g_autoptr (GbSpline) keel = draw_keel (outline, error);
  return keel ? gb_waterline_loft (outline, keel, outline->yacht.forefoot.rise, error) : NULL;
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

const GbFamily gb_family_motor = {
  .name = "motor",
  .label = N_ ("Displacement motor yacht"),
  .describe = describe,
  .measure = measure,
  .build = build,
  .guide = guide,
};
