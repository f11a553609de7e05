#include "base/i18n.h"
#include "families/boat/boat.h"
#include "families/size.h"

#include <string.h>

#define AT(field) .offset = offsetof (GbBoat, field)
#define STERN(field) AT (ends[GB_STERN].field)
#define BOW(field) AT (ends[GB_BOW].field)
#define HEIGHT .quantity = GB_LENGTH, .max = 100, .scale = GB_UP
#define SHARE .quantity = GB_PERCENT, .max = 100
#define FULLNESS .quantity = GB_RATIO, .max = 0.9

/* Below this a curve is all but a knuckle, which only a chined boat's rows can follow. */
#define LEAST_CURVE 0.2

static const GbVec3 default_size = { 10, 3.4, 1.5 };

/* clang-format off */
static const GbParam sheer[] = {
  { .name = "form.draft", .label = N_("Design draught"), AT (draft), HEIGHT,
    .help = N_("Height of the design waterline above the baseline (T)"),
    .fallback = 0.45, .min = 0.001, .lo = 0.2, .hi = 0.9 },
  { .name = "sheer.forward", .label = N_("Sheer forward"), BOW (sheer), HEIGHT,
    .help = N_("Rise of the deck edge at the stem, above the depth amidships"),
    .fallback = 0.18, .min = -100, .lo = -0.15, .hi = 0.7 },
  { .name = "sheer.aft", .label = N_("Sheer aft"), STERN (sheer), HEIGHT,
    .help = N_("Rise of the deck edge at the stern, above the depth amidships"),
    .fallback = -0.08, .min = -100, .lo = -0.25, .hi = 0.4 },
  { .name = "deck.camber", .label = N_("Deck camber"), AT (camber), HEIGHT,
    .help = N_("Height of the deck’s crown above its edge, amidships"), .lo = 0, .hi = 0.3 },
  { .name = "deck.ridge", .label = N_("Deck ridge"), AT (ridge), HEIGHT,
    .help = N_("Height of a peak along the centreline, on top of the camber"), .lo = 0, .hi = 0.6 },
};

static const GbParam plan[] = {
  { .name = "deck.widest", .label = N_("Widest point"), AT (widest), .quantity = GB_PERCENT,
    .help = N_("Per cent of the deck’s length from aft, not counting the parallel body"),
    .fallback = 38, .min = 5, .max = 95, .lo = 20, .hi = 65 },
  { .name = "deck.parallel", .label = N_("Parallel body"), AT (parallel), .quantity = GB_PERCENT,
    .help = N_("Per cent of the deck’s length that has the full beam and the midship section"),
    .max = 94, .lo = 0, .hi = 70 },
  { .name = "bow.fullness", .label = N_("Bow fullness"), BOW (fullness), FULLNESS,
    .help = N_("Of the deck’s outline: 0.5 is a parabola, and more carries the beam forward"),
    .fallback = 0.48, .min = LEAST_CURVE, .lo = 0.3, .hi = 0.7 },
  { .name = "bow.round", .label = N_("Bow rounding"), BOW (round), SHARE,
    .help = N_("In plan: 0 is a sharp stem, a few per cent a soft nose, and 100 a scow’s bow") },
  { .name = "bow.breadth", .label = N_("Bow breadth"), BOW (breadth), SHARE,
    .help = N_("Of a flat bow, as on a pram or a barge, in per cent of the beam") },
  { .name = "stern.fullness", .label = N_("Stern fullness"), STERN (fullness), FULLNESS,
    .help = N_("Of the deck’s outline: 0.5 is a parabola, and more carries the beam aft"),
    .fallback = 0.5, .min = LEAST_CURVE, .lo = 0.3, .hi = 0.7 },
  { .name = "stern.round", .label = N_("Stern rounding"), STERN (round), SHARE,
    .help = N_("In plan: 0 leaves a point or the transom’s corners, and 100 is elliptical") },
  { .name = "stern.breadth", .label = N_("Transom breadth"), STERN (breadth), SHARE,
    .help = N_("At the deck, in per cent of the beam; 0 is a pointed or a round stern"),
    .fallback = 85 },
};

static const GbParam profile[] = {
  { .name = "stem.rake", .label = N_("Stem rake"), BOW (rake), .quantity = GB_ANGLE,
    .help = N_("From the vertical: 0 is plumb, and a reverse bow’s is negative"),
    .fallback = 10, .min = -80, .max = 85, .lo = -20, .hi = 50, .scale = GB_X_PER_Z },
  { .name = "stern.rake", .label = N_("Stern rake"), STERN (rake), .quantity = GB_ANGLE,
    .help = N_("Of the transom or sternpost, from the vertical; positive leans its top aft"),
    .min = -80, .max = 85, .lo = -35, .hi = 45, .scale = GB_X_PER_Z },
  { .name = "keel.deepest", .label = N_("Deepest point"), AT (deepest), .quantity = GB_PERCENT,
    .help = N_("Per cent of the keel’s length from aft, not counting its straight part"),
    .fallback = 52, .min = 5, .max = 95, .lo = 25, .hi = 70 },
  { .name = "keel.straight", .label = N_("Straight keel"), AT (straight), .quantity = GB_PERCENT,
    .help = N_("Per cent of the keel’s length that is straight; 0 is rocker throughout"),
    .max = 94, .lo = 0, .hi = 80 },
  { .name = "keel.drag", .label = N_("Drag of keel"), AT (drag), HEIGHT,
    .help = N_("How much deeper the keel’s line lies at the stern than at the stem"),
    .lo = 0, .hi = 0.4 },
  { .name = "keel.rise_forward", .label = N_("Keel rise forward"), BOW (rise), HEIGHT,
    .help = N_("How far the keel has curved up from its line by the stem"),
    .fallback = 0.33, .lo = 0, .hi = 0.8 },
  { .name = "keel.curve_forward", .label = N_("Keel curve forward"), BOW (curve), FULLNESS,
    .help = N_("Low values rise early and straight, as a barge’s rake does; 0.5 is a parabola"),
    .fallback = 0.5, .lo = 0, .hi = 0.7 },
  { .name = "keel.rise_aft", .label = N_("Keel rise aft"), STERN (rise), HEIGHT,
    .help = N_("How far the keel has curved up from its line by the stern"),
    .fallback = 0.52, .lo = 0, .hi = 0.8 },
  { .name = "keel.curve_aft", .label = N_("Keel curve aft"), STERN (curve), FULLNESS,
    .help = N_("Low values give a straight run; 0.5 is a parabola"),
    .fallback = 0.42, .lo = 0, .hi = 0.7 },
};

static const GbParamGroup groups[] = {
  { .label = N_("Sheer and deck"), GB_PARAMS (sheer) },
  { .label = N_("Deck outline"), GB_PARAMS (plan) },
  { .label = N_("Profile"), GB_PARAMS (profile) },
};
/* clang-format on */

void
gb_boat_describe (GbSchema *schema, gboolean knuckles)
{
  GbParam params[G_N_ELEMENTS (profile)];
  memcpy (params, profile, sizeof params);
  for (guint i = 0; i < G_N_ELEMENTS (params) && !knuckles; i++)
    if (g_str_has_prefix (params[i].name, "keel.curve_"))
      params[i].min = params[i].lo = LEAST_CURVE;

  gb_size_describe (schema, default_size);
  gb_schema_add (schema, &groups[0]);
  gb_schema_add (schema, &groups[1]);
  gb_schema_add_copy (schema, &(GbParamGroup){ .label = groups[2].label, GB_PARAMS (params) });
}

GbBoat
gb_boat_read (const GbValues *values)
{
  GbBoat boat = { .size = gb_size_read (values, default_size) };
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gb_params_read (&groups[i], values, &boat);
  return boat;
}
