/* Quantities and their units. Inside the program everything is SI, with angles in degrees and
 * temperatures in °C; units change only where a person reads or types a value. */
#pragma once

#include "base/number.h"

#define GB_GRAVITY 9.80665 /* m/s² */
#define GB_FOOT 0.3048     /* m */
#define GB_INCH 0.0254     /* m */
#define GB_MILE 1852.0     /* m, nautical */
#define GB_KNOT (GB_MILE / 3600)

typedef enum
{
  GB_RATIO, /* any pure number */
  GB_PERCENT,
  GB_LENGTH,
  GB_THICKNESS, /* a length shown in mm or inches */
  GB_AREA,
  GB_VOLUME,
  GB_INERTIA, /* second moment of area */
  GB_ANGLE,
  GB_CURVATURE,  /* also twist */
  GB_LEVER_AREA, /* under a GZ curve, m·rad */
  GB_MASS,
  GB_MASS_PER_LENGTH, /* to sink the hull; shown per cm or inch */
  GB_MASS_MOMENT,
  GB_AREAL_DENSITY,
  GB_TRIM_MOMENT, /* to trim her; likewise */
  GB_DENSITY,
  GB_TEMPERATURE,
  GB_VISCOSITY, /* kinematic */
  GB_SPEED,
  GB_FORCE,
  GB_MOMENT,
  GB_POWER,
  GB_STRESS, /* also modulus */
  GB_PRESSURE,
  GB_TIME,
  GB_DURATION,    /* a time shown in hours */
  GB_DISTANCE,    /* a length shown in nautical miles */
  GB_MASS_FLOW,   /* of fuel */
  GB_REVOLUTIONS, /* a minute, for scripts too */
  /* The rest are not real numbers. */
  GB_COUNT,
  GB_FLAG,
  GB_CHOICE,
  GB_TEXT,
} GbQuantity;

typedef enum
{
  GB_UNITS_SI, /* as scripts see values */
  GB_UNITS_METRIC,
  GB_UNITS_IMPERIAL,
} GbUnitSystem;

/* How to show values. All zero is plain SI. */
typedef struct
{
  GbUnitSystem system;
  gboolean large; /* a ship: tonnes and kN, where a boat has kg and N */
  gboolean local; /* use the locale's decimal mark: for the screen, never for files */
} GbUnits;

typedef struct
{
  const char *symbol; /* empty for a pure number */
  double factor;      /* SI value = shown value × factor + zero */
  double zero;
  int decimals; /* that are worth showing */
} GbUnit;

/* The units that suit a hull of `length` metres. */
GbUnits gb_units_for_length (GbUnitSystem system, double length);

GbUnit gb_unit_of (GbQuantity quantity, GbUnits units);
double gb_unit_from_si (GbUnit unit, double value);
double gb_unit_to_si (GbUnit unit, double shown);

/* Reads `18,78`, `18.78`, `30ft`, `6' 3"`, `2-3-4`, `25kn` and the like into SI. A bare number is
 * in the unit that `units` shows. A comma is always a decimal mark. */
gboolean gb_quantity_parse (const char *text, GbQuantity quantity, GbUnits units, double *out,
                            GError **error);

/* `value` (SI) as shown: "9.120", or "9.120 m". GB_UNSET is a dash. */
GbText gb_quantity_digits (double value, GbQuantity quantity, GbUnits units);
GbText gb_quantity_format (double value, GbQuantity quantity, GbUnits units);

/* In SI with its unit, to five figures and without trailing zeros: for messages. */
GbText gb_quantity_brief (double value, GbQuantity quantity);
