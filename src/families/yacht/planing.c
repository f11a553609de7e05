/* Romanelli's (2021, chapter 6) planing boat, with the chine details that he wished for. */

#include "base/i18n.h"
#include "families/yacht/guides.h"
#include "families/yacht/hard-chine.h"

/* The defaults are Sitka Spruce's, with straight sections. */
static const GbYachtSlider sliders[] = {
  { GB_YACHT (sheer.aft), 1.24, 0.8, 1.8 },
  { GB_YACHT (sheer.middle), 1.35, 1, 1.8 },
  { GB_YACHT (sheer.forward), 1.66, 1.15, 2.3 },
  { GB_YACHT (sheer.middle_position), 4.2, 1.5, 6.5 },
  { GB_YACHT (deck.length), 7.84, 7, 11 },
  { GB_YACHT (deck.half_beam), 1.55, 1.4, 2 },
  { GB_YACHT (deck.beam_position), 3.49, 2, 5.5 },
  { GB_YACHT (deck.entrance), 49.274, 25, 70 },
  { GB_YACHT (deck.run), 5.202, 0, 15 },
  { GB_YACHT (deck.camber), 0, 0, 0.25 },
  { GB_YACHT (transom.half_beam), 1.35, 1, 1.52 },
  { GB_YACHT (transom.height), 0, 0, 0.25 },
  { GB_YACHT (transom.reach), 0.21, -0.6, 0.8 },
  { GB_YACHT (transom.round), 0, 0, 0.5 },
  { GB_YACHT (transom.deadrise), GB_UNSET, 0, 30 },
  { GB_YACHT (transom.flare), GB_UNSET, -15, 35 },
  { GB_YACHT (stem.rake), 31.513, 5, 55 },
  { GB_YACHT (stem.foot_rake), 41.872, 20, 60 },
  { GB_YACHT (stem.foot_setback), 0.88, 0.3, 1.5 },
  { GB_YACHT (stem.foot_height), 0.45, 0.25, 0.8 },
  { GB_YACHT (stem.knuckle), 0, 0, 20 },
  { GB_YACHT (keel.run_end), 5.18, 2, 6.2 },
  { GB_YACHT (keel.run_angle), GB_UNSET, -3, 3 },
  { GB_YACHT (keel.rise_transom), GB_UNSET, -4, 4 },
  { GB_YACHT (keel.rise_forward), GB_UNSET, 0.5, 8 },
  { GB_YACHT (waterline.draft), 0.62, 0.2, 1 },
  { GB_YACHT (chine.half_beam), 1.31, 1.18, 1.55 },
  { GB_YACHT (chine.beam_position), 2.5, 1.5, 5 },
  { GB_YACHT (chine.transom_half_beam), 1.1, 0.7, 1.28 },
  { GB_YACHT (chine.entrance), 40.68, 18, 55 },
  { GB_YACHT (chine.run), 5.775, 0, 15 },
  { GB_YACHT (chine.height_aft), 0.37, 0.05, 0.6 },
  { GB_YACHT (chine.height), 0.44, 0.2, 0.7 },
  { GB_YACHT (chine.height_forward), 0.92, 0.5, 1.4 },
  { GB_YACHT (chine.area), GB_UNSET, 14.5, 17 },
  { GB_YACHT (chine.centroid), GB_UNSET, 3.33, 3.46 },
  { GB_YACHT (chine.flat), 0, 0, 0.3 },
  { GB_YACHT (chine.flat_angle), 5, -10, 30 },
  { GB_YACHT (chine.fade), GB_UNSET, 0.7, 3 },
  { GB_YACHT (upper_chine.knuckle), 0, 0, 0.15 },
  { GB_YACHT (upper_chine.aft), 0.5, 0.15, 0.85 },
  { GB_YACHT (upper_chine.forward), 0.5, 0.15, 0.85 },
  { GB_YACHT (section.position), 3.49, 2, 5 },
  { GB_YACHT (section.deadrise), GB_UNSET, 3, 30 },
  { GB_YACHT (section.chine_deadrise), GB_UNSET, 0, 50 },
  { GB_YACHT (section.chine_flare), GB_UNSET, -5, 45 },
  { GB_YACHT (section.flare), GB_UNSET, -15, 35 },
  { GB_YACHT (section.bottom_fullness), 0.5, 0.25, 0.75 },
  { GB_YACHT (section.topside_fullness), 0.5, 0.25, 0.75 },
  { GB_YACHT (bow.bottom_round), 0.04, -0.15, 0.2 },
  { GB_YACHT (bow.topside_round), 0, -0.12, 0.12 },
};

static const GbYachtKind kind = { { 8.05, 3.1, 1.66 }, sliders, G_N_ELEMENTS (sliders) };

static void
describe (const GbValues *values, GbSchema *schema)
{
  gb_yacht_describe (&kind, schema);
}

static GbVec3
measure (const GbValues *values)
{
  return gb_outline_measure (&kind, values, gb_hard_chine_loft);
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  GbYacht yacht = gb_yacht_read (&kind, source->values);
  GbHull *hull = gb_outline_build (&kind, source->values, gb_hard_chine_loft, warnings, error);
  if (hull && gb_is_set (yacht.chine.fade))
    gb_hard_chine_end_seams (&yacht, hull);
  return hull;
}

static void
guide (const GbSource *source, const GbHull *hull, GArray *guides)
{
  gb_yacht_guide (&kind, source->values, hull, guides);
}

const GbFamily gb_family_planing = {
  .name = "planing",
  .label = N_ ("Planing boat"),
  .describe = describe,
  .measure = measure,
  .build = build,
  .guide = guide,
};
