#include "analysis/power/drive.h"

#include "base/i18n.h"

#define AT(field) .offset = offsetof (GbDrive, field)
#define SCREW .when = "power.drive=propeller"

static const GbChoice kinds[] = {
  [GB_DRIVE_PROPELLER] = { "propeller", N_ ("Propeller on a shaft") },
  [GB_DRIVE_OUTBOARD] = { "outboard", N_ ("Outboard or sterndrive") },
  [GB_DRIVE_JET] = { "jet", N_ ("Waterjet") },
  { 0 },
};

/* clang-format off */
static const GbParam engine_params[] = {
  { .name = "power.drive", .label = N_ ("Drive"), .quantity = GB_CHOICE, AT (kind), .choices = kinds,
    .help = N_ ("A propeller is worked out in full; the others take an overall efficiency") },
  { .name = "power.efficiency", .label = N_ ("Overall efficiency"), .quantity = GB_RATIO, AT (efficiency),
    .help = N_ ("Effective power over brake power; unless given, 0.55 for an outboard and 0.5 for a jet"),
    .optional = TRUE, .follows = "eta_overall", .min = 0.05, .max = 1, .lo = 0.3, .hi = 0.75,
    .when = "power.drive!=propeller" },
  { .name = "power.engine", .label = N_ ("Installed power"), .quantity = GB_POWER, AT (engine),
    .help = N_ ("Of all her engines together; giving it finds her top speed"),
    .optional = TRUE, .min = 0.01, .max = 1e9, .lo = 1000, .hi = 1e6 },
  { .name = "power.rating", .label = N_ ("Power in use"), .quantity = GB_PERCENT, AT (rating),
    .help = N_ ("The share of the installed power at which the top speed is found"),
    .fallback = 100, .min = 1, .max = 100, .lo = 50, .hi = 100 },
  { .name = "power.margin", .label = N_ ("Service margin"), .quantity = GB_PERCENT, AT (margin),
    .help = N_ ("Added to the resistance for wind, waves and fouling; 15 is usual for a ship"),
    .min = 0, .max = 300, .lo = 0, .hi = 40 },
  { .name = "power.consumption", .label = N_ ("Fuel, g/kWh"), .quantity = GB_RATIO, AT (consumption),
    .help = N_ ("Unless given, 320 for an outboard, 180 for a ship of 100 m or more, and 220 otherwise"),
    .optional = TRUE, .min = 1, .max = 2000, .lo = 160, .hi = 400 },
  { .name = "power.fuel", .label = N_ ("Usable fuel"), .quantity = GB_MASS, AT (fuel),
    .help = N_ ("Giving it finds her range and endurance"),
    .optional = TRUE, .min = 0, .max = 1e9, .lo = 0, .hi = 0.15, .per = "displacement" },
};

static const GbParam propeller_params[] = {
  { .name = "propeller.count", .label = N_ ("Propellers"), .quantity = GB_COUNT, AT (propeller.count),
    .help = N_ ("They share the thrust; unless given, one for each hull"),
    .optional = TRUE, .follows = "propeller_count", .min = 1, .max = 8, .lo = 1, .hi = 4, SCREW },
  { .name = "propeller.blades", .label = N_ ("Blades"), .quantity = GB_COUNT, AT (propeller.blades),
    .help = N_ ("The series has from 2 to 7 (Z)"),
    .fallback = 4, .min = 1, .max = 12, .lo = 2, .hi = 7, SCREW },
  { .name = "propeller.diameter", .label = N_ ("Propeller diameter"), .quantity = GB_LENGTH, AT (propeller.diameter),
    .help = N_ ("Unless given, the best that there is room for (D)"),
    .optional = TRUE, .follows = "propeller_diameter", .replaces = "propeller.largest", .min = 0.01, .max = 20,
    .lo = 0.02, .hi = 0.09, .per = "lwl", SCREW },
  { .name = "propeller.largest", .label = N_ ("Largest diameter"), .quantity = GB_LENGTH, AT (largest),
    .help = N_ ("That there is room for; unless given, what is usual for her draught or her size"),
    .optional = TRUE, .follows = "propeller_largest", .replaces = "propeller.diameter", .min = 0.01, .max = 20,
    .lo = 0.02, .hi = 0.09, .per = "lwl", SCREW },
  { .name = "propeller.ear", .label = N_ ("Blade area ratio"), .quantity = GB_RATIO, AT (propeller.ear),
    .help = N_ ("Expanded area over the disc’s; unless given, Keller’s least against cavitation"),
    .optional = TRUE, .follows = "propeller_ear", .min = 0.1, .max = 2, .lo = GB_LEAST_EAR, .hi = GB_MOST_EAR, SCREW },
  { .name = "propeller.pitch_ratio", .label = N_ ("Pitch ratio"), .quantity = GB_RATIO, AT (propeller.pitch_ratio),
    .help = N_ ("Pitch over diameter; unless given, the best at her speed (P/D)"),
    .optional = TRUE, .follows = "propeller_pitch_ratio", .replaces = "propeller.rpm", .min = 0.1, .max = 3,
    .lo = GB_LEAST_PITCH, .hi = GB_MOST_PITCH, SCREW },
  { .name = "propeller.rpm", .label = N_ ("Revolutions"), .quantity = GB_REVOLUTIONS, AT (rpm),
    .help = N_ ("Of the propeller at her speed; giving them chooses the pitch to suit"),
    .optional = TRUE, .follows = "rpm", .replaces = "propeller.pitch_ratio", .min = 1, .max = 50000,
    .lo = 60, .hi = 3000, SCREW },
  { .name = "propeller.depth", .label = N_ ("Depth of the shaft"), .quantity = GB_LENGTH, AT (depth),
    .help = N_ ("At the propeller, below the water, for the check on cavitation (h)"),
    .optional = TRUE, .follows = "propeller_depth", .min = 0, .max = 100, .lo = 0.2, .hi = 2, .per = "draft", SCREW },
  { .name = "propeller.scale_effect", .label = N_ ("Scale effect"), .quantity = GB_FLAG, AT (propeller.scale_effect),
    .help = N_ ("Corrects the blade friction of the series’ models to this diameter"),
    .fallback = TRUE, SCREW },
};

static const GbParam shafting_params[] = {
  { .name = "power.wake", .label = N_ ("Wake fraction"), .quantity = GB_RATIO, AT (interaction.wake),
    .help = N_ ("From a test or a like vessel, instead of Holtrop’s (w)"),
    .optional = TRUE, .follows = "wake", .min = -0.3, .max = 0.8, .lo = 0, .hi = 0.5, SCREW },
  { .name = "power.thrust_deduction", .label = N_ ("Thrust deduction"), .quantity = GB_RATIO, AT (interaction.thrust_deduction),
    .help = N_ ("From a test or a like vessel, instead of Holtrop’s (t)"),
    .optional = TRUE, .follows = "thrust_deduction", .min = -0.2, .max = 0.6, .lo = 0, .hi = 0.3, SCREW },
  { .name = "power.eta_r", .label = N_ ("Rotative efficiency"), .quantity = GB_RATIO, AT (interaction.eta_r),
    .help = N_ ("From a test or a like vessel, instead of Holtrop’s (ηR)"),
    .optional = TRUE, .follows = "eta_r", .min = 0.5, .max = 1.5, .lo = 0.9, .hi = 1.1, SCREW },
  { .name = "power.shaft_efficiency", .label = N_ ("Shaft efficiency"), .quantity = GB_RATIO, AT (shaft_efficiency),
    .help = N_ ("What the bearings and the seal let through (ηS)"),
    .fallback = 0.99, .min = 0.3, .max = 1, .lo = 0.9, .hi = 1, SCREW },
  { .name = "power.gear_efficiency", .label = N_ ("Gear efficiency"), .quantity = GB_RATIO, AT (gear_efficiency),
    .help = N_ ("Unless given, 0.97, or 1 for a ship of 100 m or more, which is taken to have no gearbox"),
    .optional = TRUE, .min = 0.3, .max = 1, .lo = 0.85, .hi = 1, SCREW },
  { .name = "power.rated_rpm", .label = N_ ("Rated revolutions"), .quantity = GB_REVOLUTIONS, AT (rated_rpm),
    .help = N_ ("Of the propeller at the engine’s full power; unless given, the gear is taken to suit her top speed"),
    .optional = TRUE, .min = 1, .max = 50000, .lo = 60, .hi = 3000, SCREW },
};
/* clang-format on */

static const GbParamGroup engine_group = { .label = N_ ("Engine"),
                                           .page = "power",
                                           GB_PARAMS (engine_params) };
static const GbParamGroup propeller_group = { .label = N_ ("Propeller"),
                                              .page = "power",
                                              GB_PARAMS (propeller_params) };
static const GbParamGroup shafting_group = { .label = N_ ("Wake and shafting"),
                                             .page = "power",
                                             GB_PARAMS (shafting_params) };

const GbParamGroup *const gb_drive_params[] = { &engine_group, &propeller_group, &shafting_group,
                                                NULL };

/* A ship's propeller stands behind her hull, within her draught. A boat's hangs below it. */
static double
usual_room (const GbResistanceCase *test, int count)
{
  const GbParticulars *p = &test->particulars;
  GbVesselType type = gb_resistance_type (test);
  double behind = 0.7 * p->draft_aft;
  double below = 0.26 * cbrt (p->volume);
  double room = type == GB_VESSEL_YACHT || type == GB_VESSEL_PLANING ? below
                : type == GB_VESSEL_FAST                             ? fmin (below, 1.5 * behind)
                                                                     : behind;
  return fmin (room, 0.7 * p->beam * p->hulls / count);
}

static void
fill (double *field, double usual)
{
  *field = gb_is_set (*field) ? *field : usual;
}

GbDrive
gb_drive_read (const GbValues *values, const GbResistanceCase *test)
{
  GbDrive drive = { 0 };
  for (const GbParamGroup *const *group = gb_drive_params; *group; group++)
    gb_params_read (*group, values, &drive);

  gboolean ship = test->particulars.length >= 100;
  if (drive.propeller.count < 0)
    drive.propeller.count = (int) test->particulars.hulls;
  fill (&drive.efficiency, drive.kind == GB_DRIVE_JET ? 0.5 : 0.55);
  fill (&drive.consumption, drive.kind == GB_DRIVE_OUTBOARD ? 320 : ship ? 180 : 220);
  fill (&drive.gear_efficiency, ship ? 1 : 0.97);
  if (gb_is_set (drive.propeller.diameter))
    drive.largest = drive.propeller.diameter;
  fill (&drive.largest, gb_values_get (values, "shaft.disc").number);
  fill (&drive.largest, usual_room (test, drive.propeller.count));
  return drive;
}
