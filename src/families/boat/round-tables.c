#include "base/i18n.h"
#include "families/boat/round.h"

#define AT(field) .offset = offsetof (GbRoundSpec, field)
#define DEADRISE(where)                                                                            \
  AT (sections[where].deadrise),                                                                   \
      .quantity = GB_ANGLE, .max = 89, .scale = GB_Z_PER_Y,                                        \
      .help = N_ ("Of the bottom, from the horizontal, leaving out a hollow garboard")
#define BILGE(where)                                                                               \
  AT (sections[where].bilge),                                                                      \
      .quantity = GB_RATIO, .min = 0.1, .max = 0.9, .lo = 0.25, .hi = 0.75,                        \
      .help = N_ ("0.41 is an ellipse; less is slack, and more is a hard turn")
#define FLARE(where)                                                                               \
  AT (sections[where].flare),                                                                      \
      .quantity = GB_PERCENT, .min = -60, .max = 95,                                               \
      .help =                                                                                      \
          N_ ("How far the topside’s line draws in by the keel’s level; tumblehome is negative")
#define GARBOARD(where)                                                                            \
  AT (sections[where].garboard),                                                                   \
      .quantity = GB_PERCENT, .max = 80, .lo = 0, .hi = 55,                                        \
      .help = N_ ("Per cent of the section’s depth that is keel, under a hollow")
#define CUTAWAY(where)                                                                             \
  AT (feet[where].cutaway), .quantity = GB_PERCENT, .max = 60, .lo = 0, .hi = 30
#define CURVE(where) AT (feet[where].curve), .quantity = GB_RATIO, .min = 0.15, .max = 1

/* clang-format off */
static const GbParam ends[] = {
  { .name = "stem.forefoot", .label = N_("Forefoot cut-away"), CUTAWAY (GB_BOW), .fallback = 5,
    .help = N_("Per cent of the keel’s length that the turn into the stem takes") },
  { .name = "stem.curve", .label = N_("Stem curve"), CURVE (GB_BOW), .fallback = 0.35,
    .help = N_("How far up the stem that turn reaches: 1 is a spoon bow") },
  { .name = "stern.cutaway", .label = N_("Heel cut-away"), CUTAWAY (GB_STERN),
    .help = N_("Per cent of the keel’s length that the turn into a pointed stern takes") },
  { .name = "stern.curve", .label = N_("Sternpost curve"), CURVE (GB_STERN), .fallback = 0.5,
    .help = N_("How far up the stern that turn reaches: 1 is a canoe stern") },
  { .name = "stern.counter", .label = N_("Counter"), AT (counter), .quantity = GB_PERCENT,
    .help = N_("Per cent of the length by which the hull overhangs the head of the sternpost"),
    .max = 35, .lo = 0, .hi = 20 },
};

static const GbParam midship[] = {
  { .name = "midship.deadrise", .label = N_("Midship deadrise"), DEADRISE (GB_MIDSHIP),
    .fallback = 2, .lo = 0, .hi = 25 },
  { .name = "midship.bilge", .label = N_("Midship bilge"), BILGE (GB_MIDSHIP), .fallback = 0.5 },
  { .name = "midship.flare", .label = N_("Midship flare"), FLARE (GB_MIDSHIP),
    .fallback = 5, .lo = -25, .hi = 50 },
  { .name = "midship.garboard", .label = N_("Midship garboard"), GARBOARD (GB_MIDSHIP) },
};

static const GbParam bow[] = {
  { .name = "bow.deadrise", .label = N_("Bow deadrise"), DEADRISE (GB_BOW),
    .fallback = 15, .lo = 0, .hi = 60 },
  { .name = "bow.bilge", .label = N_("Bow bilge"), BILGE (GB_BOW), .fallback = 0.5 },
  { .name = "bow.flare", .label = N_("Bow flare"), FLARE (GB_BOW),
    .fallback = 20, .lo = -20, .hi = 80 },
  { .name = "bow.garboard", .label = N_("Bow garboard"), GARBOARD (GB_BOW) },
  { .name = "bow.hollow", .label = N_("Hollow flare"), AT (hollow), .quantity = GB_PERCENT,
    .help = N_("Per cent of the breadth that is taken out of the bow, half way up"),
    .max = 60, .lo = 0, .hi = 40 },
};

static const GbParam stern[] = {
  { .name = "stern.deadrise", .label = N_("Stern deadrise"), DEADRISE (GB_STERN),
    .fallback = 2, .lo = 0, .hi = 40 },
  { .name = "stern.bilge", .label = N_("Stern bilge"), BILGE (GB_STERN), .fallback = 0.5 },
  { .name = "stern.flare", .label = N_("Stern flare"), FLARE (GB_STERN),
    .fallback = 5, .lo = -25, .hi = 70 },
  { .name = "stern.garboard", .label = N_("Stern garboard"), GARBOARD (GB_STERN) },
};

static const GbParam details[] = {
  { .name = "keel.siding", .label = N_("Keel thickness"), AT (siding), .quantity = GB_PERCENT,
    .help = N_("Under a hollow garboard, in per cent of the beam"),
    .fallback = 8, .min = 0.5, .max = 40, .lo = 2, .hi = 20 },
  { .name = "keel.fillet", .label = N_("Garboard radius"), AT (fillet), .quantity = GB_RATIO,
    .help = N_("How gently a hollow garboard turns from the keel into the bottom"),
    .fallback = 0.5, .min = 0.1, .max = 1 },
  { .name = "chine.sharpness", .label = N_("Chine sharpness"), AT (chine), .quantity = GB_RATIO,
    .help = N_("At the stern: 0 is no chine, and 1 has flat panels on both sides of it"),
    .max = 1 },
  { .name = "chine.position", .label = N_("Chine position"), AT (chine_position),
    .quantity = GB_PERCENT, .help = N_("How far round the section it lies, from keel to sheer"),
    .fallback = 58, .min = 25, .max = 85, .lo = 40, .hi = 75 },
  { .name = "chine.end", .label = N_("Chine’s end"), AT (chine_end), .quantity = GB_PERCENT,
    .help = N_("Per cent of the length from aft by which it has faded into the bilge"),
    .fallback = 75, .min = 20, .max = 200, .lo = 40, .hi = 130 },
};

static const GbParamGroup groups[] = {
  { .label = N_("Forefoot and heel"), GB_PARAMS (ends) },
  { .label = N_("Midship section"), GB_PARAMS (midship) },
  { .label = N_("Bow section"), GB_PARAMS (bow) },
  { .label = N_("Stern section"), GB_PARAMS (stern) },
  { .label = N_("Long keel and chine"), GB_PARAMS (details) },
};
/* clang-format on */

void
gb_round_describe (const GbValues *values, GbSchema *schema)
{
  gb_boat_describe (schema, FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gb_schema_add (schema, &groups[i]);
}

GbRoundSpec
gb_round_read (const GbValues *values)
{
  GbRoundSpec spec = { 0 };
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gb_params_read (&groups[i], values, &spec);
  return spec;
}
