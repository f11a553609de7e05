#include "analysis/water.h"

#include "base/i18n.h"

static const GbChoice kinds[] = {
  [GB_WATER_GIVEN] = { "given", N_ ("By density") },
  [GB_WATER_SALT] = { "salt", N_ ("Salt") },
  [GB_WATER_FRESH] = { "fresh", N_ ("Fresh") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "draft", .label = N_ ("Draught"), .quantity = GB_LENGTH,
    .help = N_ ("Height above the baseline at which she floats amidships. Unless a design draught is given, any targets and bulb changes apply there"),
    .offset = offsetof (GbWater, draft), .optional = TRUE, .follows = "draft", .min = -1000,
    .max = 1000, .lo = 0.03, .hi = 0.8, .per = "depth", .scale = GB_UP },
  { .name = "trim", .label = N_ ("Trim by the stern"), .quantity = GB_LENGTH,
    .help = N_ ("How much deeper she floats at the aft perpendicular than at the forward one; her design trim unless given"),
    .offset = offsetof (GbWater, trim), .optional = TRUE, .min = -100, .max = 100, .lo = -0.02,
    .hi = 0.03, .per = "lwl", .scale = GB_UP },
  { .name = "datum.vary_afloat", .label = N_ ("Vary at this draught"), .quantity = GB_FLAG,
    .help = N_ ("Targets and bulb changes apply at the draught above even where a design draught is given, as in version 1"),
    .offset = offsetof (GbWater, varies_afloat), .max = 1, .when = "datum.vary_afloat" },
  { .name = "water.kind", .label = N_ ("Water"), .quantity = GB_CHOICE, .choices = kinds,
    .help = N_ ("Salt and fresh water take their density from the temperature"),
    .offset = offsetof (GbWater, kind) },
  { .name = "water.density", .label = N_ ("Water density"), .quantity = GB_DENSITY,
    .help = N_ ("About 1025 kg/m³ at sea, and 1000 in fresh water"),
    .offset = offsetof (GbWater, density), .fallback = 1025, .replaces = "water.kind", .min = 500,
    .max = 2000, .lo = 990, .hi = 1040 },
  { .name = "water.temperature", .label = N_ ("Water temperature"), .quantity = GB_TEMPERATURE,
    .help = N_ ("Sets the viscosity, and the density of salt or fresh water"),
    .offset = offsetof (GbWater, temperature), .fallback = 15, .min = -2, .max = 35, .lo = 0,
    .hi = 30 },
};
/* clang-format on */

const GbParamGroup gb_water_params = { .label = N_ ("Flotation"),
                                       .page = "shape stability loads conditions curves resistance",
                                       GB_PARAMS (params) };

/* Cubics in °C, fitted from 0 to 30 °C to the tables of ITTC 7.5-02-01-03 (2011). */
static const double fresh_density[] = { 999.8492, 0.06266738, -0.0082164, 4.889273e-5 };
static const double salt_density[] = { 1028.162, -0.05887458, -0.006031694, 2.978797e-5 };
static const double fresh_log_viscosity[] = { 0.5830328, -0.0346604, 3.307789e-4, -2.342979e-6 };
static const double salt_log_viscosity[] = { 0.6170214, -0.03393044, 3.237529e-4, -2.298137e-6 };

static double
cubic (const double c[4], double t)
{
  return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
}

void
gb_water_settle (GbValues *values)
{
  GbWater water;
  gb_params_read (&gb_water_params, values, &water);
  if (water.kind == GB_WATER_GIVEN)
    return;

  double density =
      cubic (water.kind == GB_WATER_SALT ? salt_density : fresh_density, water.temperature);
  gb_values_set (values, "water.density", GB_NUMBER (round (density * 1000) / 1000));
}

double
gb_water_viscosity (const GbWater *water)
{
  double t = water->temperature;
  double fresh = cubic (fresh_density, t);
  double saltness = CLAMP ((water->density - fresh) / (cubic (salt_density, t) - fresh), 0, 1);
  return 1e-6
         * exp (gb_lerp (cubic (fresh_log_viscosity, t), cubic (salt_log_viscosity, t), saltness));
}
