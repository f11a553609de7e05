#include "analysis/rules/settings.h"

#include "base/i18n.h"

static const GbChoice rule_sets[] = {
  [GB_RULES_AUTO] = { "auto", N_ ("To suit the vessel") },
  [GB_RULES_IMO] = { "imo", N_ ("IMO 2008 general criteria") },
  [GB_RULES_WEATHER] = { "imo-weather", N_ ("IMO 2008 general and weather") },
  [GB_RULES_PASSENGER] = { "imo-passenger", N_ ("IMO 2008 passenger ship") },
  [GB_RULES_WIDE] = { "imo-wide", N_ ("IMO 2008 wide ship") },
  [GB_RULES_MULTIHULL] = { "multihull", N_ ("Multihull") },
  [GB_RULES_MULTIHULL_PASSENGER] = { "multihull-passenger", N_ ("Passenger multihull") },
  [GB_RULES_YACHT] = { "iso-12217", N_ ("ISO 12217-2 sailing yacht") },
  [GB_RULES_OWN] = { "own", N_ ("Own criteria alone") },
  { 0 },
};

static const GbChoice bilges[] = {
  { "auto", N_ ("As drawn") }, { "round", N_ ("Round") }, { "sharp", N_ ("Sharp") }, { 0 }
};

static const GbChoice categories[] = { { "a", N_ ("A, ocean") },
                                       { "b", N_ ("B, offshore") },
                                       { "c", N_ ("C, inshore") },
                                       { "d", N_ ("D, sheltered") },
                                       { 0 } };

#define AT(field) .offset = offsetof (GbRuleSettings, field)

/* clang-format off */
static const GbParam rule_params[] = {
  { .name = "stability.rules", .label = N_ ("Rules"), .quantity = GB_CHOICE, .choices = rule_sets,
    .help = N_ ("The criteria that she is judged by, besides those that are added"), AT (rules) },
  { .name = "load.flooding_angle", .label = N_ ("Downflooding angle"), .quantity = GB_ANGLE,
    .help = N_ ("A heel at which she floods, unless an opening goes under sooner"),
    AT (flooding), .optional = TRUE, .min = 1, .max = 180, .lo = 10, .hi = 90 },
};

#define IN_WEATHER .when = "stability.rules=auto|imo-weather|imo-passenger|imo-wide|own"

static const GbParam weather_params[] = {
  { .name = "weather.pressure", .label = N_ ("Wind pressure"), .quantity = GB_PRESSURE,
    .help = N_ ("P, of the steady wind; an administration may allow less in restricted service"),
    AT (pressure), IN_WEATHER, .fallback = 504, .min = 0, .max = 1e4, .lo = 100, .hi = 1000 },
  { .name = "weather.bilge", .label = N_ ("Bilge"), .quantity = GB_CHOICE, .choices = bilges,
    .help = N_ ("A sharp bilge damps the roll; as drawn, it is sharp if a chine is under water amidships"),
    AT (bilge), IN_WEATHER },
  { .name = "weather.keel_area", .label = N_ ("Area of keels"), .quantity = GB_AREA,
    .help = N_ ("Ak, of bilge keels and a bar keel; unless given, that of her fins and skegs"),
    AT (keel_area), IN_WEATHER, .optional = TRUE, .min = 0, .max = 1e4, .lo = 0, .hi = 0.06,
    .per = "awp" },
};

#define WITH_PASSENGERS .when = "stability.rules=auto|imo-passenger|multihull-passenger|own"

static const GbParam passenger_params[] = {
  { .name = "stability.passengers", .label = N_ ("Passengers"), .quantity = GB_COUNT,
    .help = N_ ("More than 12 make her a passenger ship. List their weight among the others"),
    AT (passengers), WITH_PASSENGERS, .min = 0, .max = 20000, .lo = 0, .hi = 500 },
  { .name = "stability.passenger_mass", .label = N_ ("Mass of each"), .quantity = GB_MASS,
    .help = N_ ("Of a passenger, without luggage"),
    AT (passenger_mass), WITH_PASSENGERS, .fallback = 75, .min = 1, .max = 500, .lo = 60, .hi = 100 },
  { .name = "stability.crowd", .label = N_ ("Crowd off centre"), .quantity = GB_LENGTH,
    .help = N_ ("How far the passengers’ centre moves when they crowd; unless given, half the beam"),
    AT (crowd), WITH_PASSENGERS, .optional = TRUE, .min = 0, .max = 1000, .lo = 0, .hi = 0.5,
    .per = "beam", .scale = GB_ACROSS },
  { .name = "stability.service_speed", .label = N_ ("Service speed"), .quantity = GB_SPEED,
    .help = N_ ("For the heel in a turn; unless given, her speed"),
    AT (service_speed), WITH_PASSENGERS, .optional = TRUE, .min = 0, .max = 100, .lo = 2, .hi = 20 },
};

#define UNDER_SAIL .when = "stability.rules=auto|iso-12217|own"

static const GbParam stix_params[] = {
  { .name = "stix.sail_area", .label = N_ ("Sail area for STIX"), .quantity = GB_AREA,
    .help = N_ ("AS, of the mainsail and the foretriangle; unless given, that of her rig"),
    AT (sail_area), UNDER_SAIL, .optional = TRUE, .min = 0.01, .max = 1e4, .lo = 1, .hi = 6,
    .per = "awp" },
  { .name = "stix.sail_height", .label = N_ ("Sails’ centre"), .quantity = GB_LENGTH,
    .help = N_ ("hCE: the height of the centre of that area above the water; unless given, that of her rig"),
    AT (sail_height), UNDER_SAIL, .optional = TRUE, .min = 0.01, .max = 200, .lo = 0.3, .hi = 1,
    .per = "loa" },
  { .name = "stix.category", .label = N_ ("Category sought"), .quantity = GB_CHOICE,
    .help = N_ ("The design category whose least STIX, vanishing angle and mass are required"),
    AT (category), UNDER_SAIL, .choices = categories, .fallback = 1 },
};
/* clang-format on */

#define GROUP(title, pages, table)                                                                 \
  &(const GbParamGroup) { .label = (title), .page = (pages), GB_PARAMS (table) }

const GbParamGroup *const gb_rule_params[] = {
  GROUP (N_ ("Rules"), "stability conditions curves", rule_params),
  GROUP (N_ ("Wind and rolling"), "stability", weather_params),
  GROUP (N_ ("Passengers"), "stability", passenger_params),
  GROUP (N_ ("Sailing yacht"), "stability", stix_params),
  NULL,
};

GbRuleSettings
gb_rule_settings_read (const GbValues *values)
{
  GbRuleSettings settings = { .given =
                                  gb_value_is_set (gb_values_get (values, "stability.rules")) };
  for (const GbParamGroup *const *group = gb_rule_params; *group; group++)
    gb_params_read (*group, values, &settings);
  return settings;
}

const GbChoice *
gb_rules_choice (GbRulesKind kind)
{
  return &rule_sets[kind];
}
