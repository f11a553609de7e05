#include "base/i18n.h"
#include "families/merchant/merchant.h"
#include "families/size.h"

#define AT(field) .offset = offsetof (GbMerchantSpec, field)
#define RATIO .quantity = GB_RATIO
#define ALONG .quantity = GB_LENGTH, .max = 200, .scale = GB_ALONG
#define UP .quantity = GB_LENGTH, .max = 100, .scale = GB_UP
#define BULB .when = "bulb.fitted"
#define SKEG .when = "skeg.fitted"

#define FULLNESS(end)                                                                              \
  AT (end.fullness), RATIO,                                                                        \
      .min = -2.5, .max = 3,                                                                       \
      .help = N_ ("More makes the waterlines full and long, and so shortens the parallel body")
#define VEE(end)                                                                                   \
  AT (end.vee), RATIO,                                                                             \
      .min = -2, .max = 4, .lo = -0.5, .hi = 1.5,                                                  \
      .help = N_ ("Moves volume from the bilge up to the waterline: 0 is a U, 1.5 a V")
#define BILGE(end)                                                                                 \
  AT (end.bilge), RATIO,                                                                           \
      .min = -1, .max = 4, .lo = 0, .hi = 1.5,                                                     \
      .help = N_ ("Narrows the flat of bottom, and softens the bilge beside it")
#define SIDE(end)                                                                                  \
  AT (end.side), RATIO,                                                                            \
      .min = 0, .max = 8, .lo = 0.5, .hi = 3.5,                                                    \
      .help = N_ ("How much further the flat of side reaches at the waterline than at the bilge")

static const GbVec3 default_size = { 132, 22.6, 11.3 };

/* clang-format off */
static const GbParam form[] = {
  { .name = "form.draft", .label = N_("Design draught"), AT (draft), UP,
    .help = N_("Height of the waterline on which length, beam and coefficients are met (T)"),
    .fallback = 8, .min = 0.005, .lo = 5.5, .hi = 9.5 },
  { .name = "form.cb", .label = N_("Block coefficient"), AT (cb), RATIO,
    .help = N_("Volume, bulb included, over Lpp × beam × design draught (Cb)"),
    .fallback = 0.69, .min = 0.35, .max = 0.96, .lo = 0.55, .hi = 0.85 },
  { .name = "form.lcb", .label = N_("Centre of buoyancy"), AT (lcb), .quantity = GB_PERCENT,
    .help = N_("Per cent of Lpp forward of amidships (LCB)"),
    .fallback = -1, .min = -15, .max = 15, .lo = -3, .hi = 3.5 },
  { .name = "form.widest", .label = N_("Meeting of the ends"), AT (widest), .quantity = GB_PERCENT,
    .help = N_("Per cent of Lpp from aft: a place in the parallel body that neither end may pass"),
    .fallback = 50, .min = 25, .max = 75, .lo = 42, .hi = 58 },
  { .name = "midship.radius", .label = N_("Bilge radius"), AT (radius), .quantity = GB_LENGTH,
    .help = N_("One that has no room one way goes on growing the other way, as an ellipse"),
    .fallback = 2.6, .min = 0.001, .max = 100, .lo = 0.8, .hi = 5, .scale = GB_UP,
    .replaces = "form.cm" },
  { .name = "form.cm", .label = N_("Midship coefficient"), AT (cm), RATIO,
    .help = N_("If it is given, it sets the bilge radius (Cm)"),
    .optional = TRUE, .follows = "cm", .min = 0.55, .max = 0.9995, .lo = 0.9, .hi = 0.998 },
  { .name = "midship.deadrise", .label = N_("Rise of floor"), AT (deadrise), .quantity = GB_ANGLE,
    .help = N_("Of the bottom amidships; at 0 there is a flat of bottom"),
    .max = 40, .lo = 0, .hi = 8, .scale = GB_Z_PER_Y },
  { .name = "midship.flare", .label = N_("Flare amidships"), AT (side_flare), .quantity = GB_ANGLE,
    .help = N_("Of the flat of side, from the vertical"),
    .max = 40, .lo = 0, .hi = 10, .scale = GB_Y_PER_Z },
};

static const GbParam bow[] = {
  { .name = "bow.fullness", .label = N_("Bow fullness"), FULLNESS (bow), .lo = -0.6, .hi = 0.8 },
  { .name = "bow.slope", .label = N_("Entrance slope"), AT (bow.slope), RATIO,
    .help = N_("Of the waterlines at the stem: below 2 they are hollow"),
    .fallback = 1.7, .min = 0.3, .max = 4, .lo = 1, .hi = 3 },
  { .name = "bow.round", .label = N_("Bow rounding"), AT (bow.round), .quantity = GB_PERCENT,
    .help = N_("Of the waterlines: a few per cent is a soft nose, and 100 a tanker’s ellipse"),
    .fallback = 2, .min = 0.2, .max = 100 },
  { .name = "bow.vee", .label = N_("Bow sections, U to V"), VEE (bow), .fallback = 0.2 },
  { .name = "bow.bilge", .label = N_("Bow bilge"), BILGE (bow), .fallback = 0.6 },
  { .name = "bow.side", .label = N_("Flat of side forward"), SIDE (bow), .fallback = 1.5 },
  { .name = "stem.rake", .label = N_("Stem rake"), AT (stem_rake), .quantity = GB_ANGLE,
    .help = N_("From the vertical, at the design waterline"),
    .fallback = 8, .min = -30, .max = 70, .lo = -5, .hi = 35, .scale = GB_X_PER_Z },
  { .name = "stem.reach", .label = N_("Stem head reach"), AT (stem_reach), ALONG,
    .help = N_("How far the stem head curves forward of the straight rake"),
    .fallback = 3, .lo = 0, .hi = 7 },
  { .name = "stem.forefoot", .label = N_("Forefoot cut-away"), AT (forefoot), ALONG,
    .help = N_("How far abaft the straight rake the stem, or the bulb, leaves the keel"),
    .fallback = 4, .lo = 1, .hi = 10 },
};

static const GbParam deck[] = {
  { .name = "bow.flare", .label = N_("Bow flare"), AT (bow.flare), RATIO,
    .help = N_("How much fuller the deck’s outline is than the waterline, near the stem"),
    .fallback = 0.5, .min = -1.5, .max = 3, .lo = -0.2, .hi = 1.2 },
  { .name = "deck.forward", .label = N_("Deck beam forward"), AT (bow.deck), RATIO,
    .help = N_("Carries the deck’s full beam further forward than the waterline’s"),
    .fallback = 0.5, .min = -1, .max = 5, .lo = 0, .hi = 1.6 },
  { .name = "deck.round", .label = N_("Deck rounding"), AT (deck_round), .quantity = GB_PERCENT,
    .help = N_("Of the deck’s outline at the stem head; 100 is elliptical"),
    .fallback = 45, .min = 0.2, .max = 100 },
  { .name = "bow.knuckle", .label = N_("Knuckle"), AT (knuckle), RATIO,
    .help = N_("The share of the bow’s flare that is lost above a knuckle; at 0 there is none"),
    .max = 1 },
  { .name = "bow.knuckle_height", .label = N_("Knuckle height"), AT (knuckle_height),
    .quantity = GB_PERCENT, .help = N_("Per cent of the freeboard"),
    .fallback = 72, .min = 20, .max = 90, .lo = 45, .hi = 90 },
  { .name = "stern.flare", .label = N_("Stern flare"), AT (stern.flare), RATIO,
    .help = N_("How much fuller the deck’s outline is than the waterline, near the transom"),
    .fallback = 0.3, .min = -1.5, .max = 3, .lo = 0, .hi = 1.2 },
  { .name = "deck.aft", .label = N_("Deck beam aft"), AT (stern.deck), RATIO,
    .help = N_("Carries the deck’s full beam further aft than the waterline’s"),
    .fallback = 0.3, .min = -1, .max = 5, .lo = 0, .hi = 1.6 },
  { .name = "sheer.fore", .label = N_("Sheer forward"), AT (bow.sheer), UP,
    .help = N_("Rise of the deck edge at the stem, above the depth amidships"),
    .fallback = 1.2, .lo = 0, .hi = 4 },
  { .name = "sheer.aft", .label = N_("Sheer aft"), AT (stern.sheer), UP,
    .help = N_("Rise of the deck edge at the transom, above the depth amidships"),
    .lo = 0, .hi = 2 },
  { .name = "deck.camber", .label = N_("Deck camber"), AT (camber), UP,
    .help = N_("Height of the deck’s crown above its edge, amidships"), .lo = 0, .hi = 0.8 },
};

static const GbParam bulb[] = {
  { .name = "bulb.fitted", .label = N_("Bulbous bow"), AT (bulb), .quantity = GB_FLAG,
    .help = N_("Blends a bulb into the forebody; the coefficients include it"),
    .fallback = 1, .max = 1 },
  { .name = "bulb.area", .label = N_("Bulb area"), AT (bulb_area), RATIO, BULB,
    .help = N_("Its own section at the forward perpendicular, over beam × design draught"),
    .fallback = 0.08, .min = 0.005, .max = 0.3, .lo = 0.03, .hi = 0.16 },
  { .name = "bulb.length", .label = N_("Bulb length"), AT (bulb_length), ALONG, BULB,
    .help = N_("How far it protrudes beyond the forward perpendicular (LPR)"),
    .fallback = 4.5, .min = 0.001, .lo = 2, .hi = 8 },
  { .name = "bulb.height", .label = N_("Bulb nose height"), AT (bulb_height), RATIO, BULB,
    .help = N_("Of its nose and greatest breadth, as a share of its top’s height"),
    .fallback = 0.6, .min = 0.25, .max = 0.75, .lo = 0.35, .hi = 0.72 },
  { .name = "bulb.top", .label = N_("Bulb top"), AT (bulb_top), RATIO, BULB,
    .help = N_("Height of its top, over the design draught"),
    .fallback = 0.8, .min = 0.15, .max = 0.95, .lo = 0.5, .hi = 0.92 },
  { .name = "bulb.nose", .label = N_("Bulb nose fullness"), AT (bulb_nose), RATIO, BULB,
    .help = N_("2 tapers it all the way from the forefoot, and more keeps it blunt"),
    .fallback = 4, .min = 2, .max = 10, .lo = 2.5, .hi = 7 },
  { .name = "bulb.neck", .label = N_("Goose neck"), AT (bulb_neck), UP, BULB,
    .help = N_("How far its nose is bent up towards the surface"), .lo = 0, .hi = 1.5 },
  { .name = "bulb.drop", .label = N_("Dome depth"), AT (bulb_drop), UP, BULB,
    .help = N_("How far it hangs below the baseline, as a sonar dome does"), .lo = 0, .hi = 3 },
  { .name = "bulb.tail", .label = N_("Bulb tail"), AT (bulb_tail), RATIO, BULB,
    .help = N_("The share of the entrance over which it runs out aft"),
    .fallback = 0.7, .min = 0.08, .max = 1, .lo = 0.3, .hi = 1 },
  { .name = "bulb.fillet", .label = N_("Bulb fillet"), AT (bulb_fillet), RATIO, BULB,
    .help = N_("How gently it is faired into the stem and the sides"),
    .fallback = 2.5, .min = 0.3, .max = 16, .lo = 1, .hi = 5 },
};

static const GbParam stern[] = {
  { .name = "stern.overhang", .label = N_("Stern overhang"), AT (overhang), ALONG,
    .help = N_("Of the transom’s foot, abaft the aft perpendicular"),
    .fallback = 3.5, .lo = 0, .hi = 7 },
  { .name = "transom.height", .label = N_("Transom height"), AT (transom_height), RATIO,
    .help = N_("Of its lowest point, over the design draught: below 1 it is immersed"),
    .fallback = 0.98, .min = 0.1, .max = 1.5, .lo = 0.7, .hi = 1.1 },
  { .name = "transom.breadth", .label = N_("Transom breadth"), AT (transom_breadth), RATIO,
    .help = N_("At the deck, as a share of the breadth amidships"),
    .fallback = 0.85, .min = 0.1, .max = 1, .lo = 0.4, .hi = 1 },
  { .name = "transom.rake", .label = N_("Transom rake"), AT (transom_rake), .quantity = GB_ANGLE,
    .help = N_("From the vertical; positive leans its top aft"),
    .min = -30, .max = 45, .lo = -10, .hi = 25, .scale = GB_X_PER_Z },
  { .name = "stern.rise", .label = N_("Length of the cut-up"), AT (rise), .quantity = GB_PERCENT,
    .help = N_("Per cent of the run over which the bottom rises to the transom"),
    .fallback = 65, .min = 15, .max = 92, .lo = 45, .hi = 85 },
  { .name = "stern.hook", .label = N_("Buttock hook"), AT (hook), RATIO,
    .help = N_("Levels the buttocks towards the transom: at 0 they are steepest there"),
    .fallback = 0.2, .min = 0, .max = 0.8, .lo = 0, .hi = 0.5 },
  { .name = "stern.fullness", .label = N_("Stern fullness"), FULLNESS (stern),
    .fallback = 0.5, .lo = -0.3, .hi = 1.3 },
  { .name = "stern.slope", .label = N_("Run slope"), AT (stern.slope), RATIO,
    .help = N_("Of the waterlines where they leave the centreline: more flattens the counter"),
    .fallback = 3, .min = 0.5, .max = 4, .lo = 2, .hi = 4 },
  { .name = "stern.round", .label = N_("Stern rounding"), AT (stern.round), .quantity = GB_PERCENT,
    .help = N_("Of the waterlines’ endings, which also rounds the counter’s sections"),
    .fallback = 2, .min = 0.2, .max = 100, .lo = 0.2, .hi = 30 },
  { .name = "stern.vee", .label = N_("Stern sections, U to V"), VEE (stern), .fallback = 0.5 },
  { .name = "stern.bilge", .label = N_("Stern bilge"), BILGE (stern), .fallback = 0.6 },
  { .name = "stern.side", .label = N_("Flat of side aft"), SIDE (stern), .fallback = 1.5 },
};

static const GbParam shaft[] = {
  { .name = "shaft.disc", .label = N_("Propeller disc"), AT (disc), UP,
    .help = N_("The diameter whose clearances are checked; it does not shape the hull"),
    .fallback = 5, .min = 0.001, .lo = 3.5, .hi = 6 },
  { .name = "shaft.height", .label = N_("Shaft height"), AT (shaft_height), UP,
    .help = N_("Of the propeller’s centre, above the baseline"),
    .fallback = 2.7, .min = 0.001, .lo = 2, .hi = 3.6 },
  { .name = "shaft.position", .label = N_("Propeller position"), AT (shaft_position), ALONG,
    .help = N_("Of the disc, forward of the aft perpendicular"),
    .fallback = 3, .lo = 1.5, .hi = 6 },
  { .name = "shaft.offset", .label = N_("Shaft offset"), AT (shaft_offset), .quantity = GB_LENGTH,
    .help = N_("Of twin screws, from the centreline"), .max = 100, .lo = 0, .hi = 7,
    .scale = GB_ACROSS },
  { .name = "skeg.fitted", .label = N_("Centre skeg"), AT (skeg), .quantity = GB_FLAG,
    .help = N_("Carries the keel and the low waterlines aft to the propeller’s boss"),
    .fallback = 1, .max = 1 },
  { .name = "skeg.fullness", .label = N_("Skeg fullness"), AT (skeg_fullness), RATIO, SKEG,
    .help = N_("Of its waterlines; with more of it, the low waterlines are the skeg’s alone"),
    .min = -3, .max = 2, .lo = -0.7, .hi = 0.5 },
  { .name = "skeg.slope", .label = N_("Skeg slope"), AT (skeg_slope), RATIO, SKEG,
    .help = N_("Of its waterlines at the sternpost: below 2 they are hollow"),
    .fallback = 1.5, .min = 0.2, .max = 4, .lo = 0.7, .hi = 2.4 },
  { .name = "skeg.bulb", .label = N_("Stern bulb"), AT (skeg_bulb), RATIO, SKEG,
    .help = N_("Swells the skeg at the height of the shaft"),
    .fallback = 0.2, .max = 2, .lo = 0, .hi = 0.6 },
  { .name = "skeg.waist", .label = N_("Skeg waist"), AT (skeg_waist), RATIO, SKEG,
    .help = N_("Thins the skeg above the shaft, to let water reach the top of the disc"),
    .fallback = 0.3, .min = -1.5, .max = 3, .lo = -0.3, .hi = 1 },
  { .name = "skeg.fillet", .label = N_("Skeg fillet"), AT (skeg_fillet), RATIO, SKEG,
    .help = N_("How gently it is faired into the counter"),
    .fallback = 1, .min = 0.08, .max = 3, .lo = 0.4, .hi = 1.8 },
  { .name = "skeg.fairing", .label = N_("Skeg fillet length"), AT (skeg_fairing), ALONG, SKEG,
    .help = N_("How far forward of the boss the fillet has grown to its full size"),
    .fallback = 16.8, .min = 0.01, .lo = 6, .hi = 26 },
  { .name = "skeg.boss", .label = N_("Boss rounding"), AT (boss), .quantity = GB_PERCENT, SKEG,
    .help = N_("How blunt the waterline through the shaft ends"),
    .fallback = 5, .max = 40, .lo = 0, .hi = 12 },
  { .name = "skeg.boss_depth", .label = N_("Boss depth"), AT (boss_depth), UP, SKEG,
    .help = N_("The height over which the boss is faired into the sternpost"),
    .fallback = 3, .min = 0.001, .lo = 1.5, .hi = 5 },
  { .name = "skeg.aperture", .label = N_("Aperture"), AT (aperture), ALONG, SKEG,
    .help = N_("How far the sternpost stands forward of the boss’s end"),
    .fallback = 1.8, .lo = 0.6, .hi = 3.5 },
  { .name = "skeg.heel", .label = N_("Heel cut-away"), AT (heel), ALONG, SKEG,
    .help = N_("How far forward of the sternpost the keel ends"),
    .fallback = 3, .lo = 0.5, .hi = 7 },
};

static const GbParamGroup groups[] = {
  { .label = N_("Form"), GB_PARAMS (form) },
  { .label = N_("Entrance"), GB_PARAMS (bow) },
  { .label = N_("Bulb"), GB_PARAMS (bulb) },
  { .label = N_("Run"), GB_PARAMS (stern) },
  { .label = N_("Shaft and skeg"), GB_PARAMS (shaft) },
  { .label = N_("Topsides and deck"), GB_PARAMS (deck) },
};
/* clang-format on */

void
gb_merchant_describe (const GbValues *values, GbSchema *schema)
{
  gb_size_describe (schema, default_size);
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gb_schema_add (schema, &groups[i]);
}

GbMerchantSpec
gb_merchant_read (const GbValues *values)
{
  GbMerchantSpec spec = { .size = gb_size_read (values, default_size) };
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gb_params_read (&groups[i], values, &spec);
  return spec;
}
