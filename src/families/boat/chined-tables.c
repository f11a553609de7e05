#include "base/i18n.h"
#include "families/boat/chined.h"

#define AT(field) .offset = offsetof (GbChinedSpec, field)
#define DEADRISE(where)                                                                            \
  AT (sections[where].deadrise), .quantity = GB_ANGLE, .max = 75, .scale = GB_Z_PER_Y
#define FLARE(where)                                                                               \
  AT (sections[where].flare),                                                                      \
      .quantity = GB_PERCENT, .min = -50, .max = 90,                                               \
      .help = N_ ("Per cent of the half-breadth by which the chine lies inboard of the sheer")
#define WIDTH .quantity = GB_THICKNESS, .max = 20, .scale = GB_ACROSS

/* clang-format off */
static const GbParam sections[] = {
  { .name = "stern.deadrise", .label = N_("Transom deadrise"), DEADRISE (GB_STERN),
    .help = N_("Of the bottom at the transom, from the horizontal, as the body plan shows it"),
    .fallback = 8, .lo = 0, .hi = 22 },
  { .name = "midship.deadrise", .label = N_("Midship deadrise"), DEADRISE (GB_MIDSHIP),
    .help = N_("Of the bottom at half the overall length, from the horizontal"),
    .fallback = 12, .lo = 0, .hi = 26 },
  { .name = "chine.height", .label = N_("Chine at the stem"), AT (chine_height),
    .quantity = GB_PERCENT, .help = N_("How far up the stem the chine ends, from keel line to sheer"),
    .fallback = 30, .max = 90, .lo = 0, .hi = 70 },
  { .name = "stern.flare", .label = N_("Stern flare"), FLARE (GB_STERN),
    .fallback = 10, .lo = -10, .hi = 35 },
  { .name = "midship.flare", .label = N_("Midship flare"), FLARE (GB_MIDSHIP),
    .fallback = 12, .lo = -5, .hi = 35 },
  { .name = "bow.flare", .label = N_("Bow flare"), FLARE (GB_BOW),
    .fallback = 30, .lo = 0, .hi = 65 },
  { .name = "stem.forefoot", .label = N_("Forefoot length"), AT (forefoot), .quantity = GB_PERCENT,
    .help = N_("Per cent of the keel’s length over which it sweeps up to the chine’s end"),
    .fallback = 35, .min = 3, .max = 90, .lo = 10, .hi = 50 },
  { .name = "stem.fullness", .label = N_("Forefoot fullness"), AT (forefoot_fullness),
    .quantity = GB_RATIO, .optional = TRUE, .min = 0.2, .max = 0.85, .lo = 0.35, .hi = 0.78,
    .help = N_("More keeps the keel deep for longer; unset, it runs fair into the stem") },
  { .name = "bow.bottom_round", .label = N_("Bottom round forward"), AT (bottom_round),
    .quantity = GB_RATIO, .min = -0.9, .max = 0.9, .lo = -0.4, .hi = 0.8,
    .help = N_("Makes the bottom’s sections convex towards the bow; hollow is negative") },
  { .name = "bow.topside_round", .label = N_("Topside round forward"), AT (topside_round),
    .quantity = GB_RATIO, .min = -1, .max = 1,
    .help = N_("Makes the topside’s sections convex towards the bow; hollow flare is negative") },
};

static const GbParam chines[] = {
  { .name = "chine.double", .label = N_("Double chine"), AT (doubled), .quantity = GB_FLAG,
    .help = N_("Cuts off the corner of the bilge with a third panel"), .max = 1 },
  { .name = "chine.breadth", .label = N_("Bilge panel breadth"), AT (bilge_breadth),
    .quantity = GB_PERCENT, .help = N_("Per cent of the bottom that the panel between two chines takes"),
    .fallback = 25, .min = 1, .max = 70, .lo = 5, .hi = 50, .when = "chine.double" },
  { .name = "chine.rise", .label = N_("Bilge panel height"), AT (bilge_height),
    .quantity = GB_PERCENT, .help = N_("Per cent of the topside that the panel between two chines takes"),
    .fallback = 30, .min = 1, .max = 80, .lo = 5, .hi = 60, .when = "chine.double" },
  { .name = "chine.flat", .label = N_("Chine flat"), AT (flat), WIDTH, .lo = 0, .hi = 0.2,
    .help = N_("Its width, which is the same all along until the bow has no room for it") },
  { .name = "chine.flat_angle", .label = N_("Chine flat angle"), AT (flat_angle),
    .quantity = GB_ANGLE, .help = N_("How far the flat turns down from the horizontal"),
    .min = -20, .max = 30, .lo = 0, .hi = 12 },
};

static const GbParam planing[] = {
  { .name = "bottom.pad", .label = N_("Pad width"), AT (pad), WIDTH, .lo = 0, .hi = 0.6,
    .help = N_("Of a flat along the keel, both sides together; it runs out forward of amidships") },
  { .name = "bottom.rails", .label = N_("Spray rails"), AT (n_rails), .quantity = GB_COUNT,
    .help = N_("How many there are on each side, evenly spaced"), .max = GB_RAILS_MAX },
  { .name = "bottom.rail_width", .label = N_("Spray rail width"), AT (rail_width), WIDTH,
    .help = N_("Of its level underside amidships; it narrows with the bottom"),
    .fallback = 0.06, .min = 0.001, .lo = 0.02, .hi = 0.12, .when = "bottom.rails" },
  { .name = "bottom.rail_start", .label = N_("Spray rail start"), AT (rail_start),
    .quantity = GB_PERCENT, .help = N_("Per cent of the keel’s length from aft; at 0 they reach the transom"),
    .max = 80, .lo = 0, .hi = 60, .when = "bottom.rails" },
  { .name = "bottom.steps", .label = N_("Transverse steps"), AT (n_steps), .quantity = GB_COUNT,
    .help = N_("A second step lies half way from the first to the transom"), .max = GB_STEPS_MAX },
  { .name = "bottom.step_position", .label = N_("Step position"), AT (step_position),
    .quantity = GB_PERCENT, .help = N_("Of the foremost, in per cent of the keel’s length from aft"),
    .fallback = 33, .min = 10, .max = 65, .lo = 20, .hi = 50, .when = "bottom.steps" },
  { .name = "bottom.step_height", .label = N_("Step height"), AT (step_height),
    .quantity = GB_THICKNESS, .help = N_("The bottom abaft a step starts this much higher, and comes down to its line again"),
    .fallback = 0.05, .min = 0.001, .max = 10, .lo = 0.015, .hi = 0.12, .scale = GB_UP,
    .when = "bottom.steps" },
};

static const GbParamGroup groups[] = {
  { .label = N_("Sections"), GB_PARAMS (sections) },
  { .label = N_("Chines"), GB_PARAMS (chines) },
  { .label = N_("Planing bottom"), GB_PARAMS (planing) },
};
/* clang-format on */

void
gb_chined_describe (const GbValues *values, GbSchema *schema)
{
  gb_boat_describe (schema, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gb_schema_add (schema, &groups[i]);
}

GbChinedSpec
gb_chined_read (const GbValues *values)
{
  GbChinedSpec spec = { 0 };
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gb_params_read (&groups[i], values, &spec);
  return spec;
}
