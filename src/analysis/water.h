/* The water, and how deep the hull floats in it. */
#pragma once

#include "base/param.h"

typedef enum
{
  GB_WATER_GIVEN, /* of the density that is given */
  GB_WATER_SALT,
  GB_WATER_FRESH,
} GbWaterKind;

typedef struct
{
  double draft;       /* m; GB_UNSET for the hull's own */
  int kind;           /* GbWaterKind */
  double density;     /* kg/m³ */
  double temperature; /* °C */
  double trim;        /* m by the stern, or GB_UNSET for her design trim */
  int varies_afloat;  /* targets and bulb changes apply at `draft`, whatever her design draught */
} GbWater;

extern const GbParamGroup gb_water_params; /* fills a GbWater */

/* For salt or fresh water, sets water.density from the temperature, so that everything else needs
 * to read only the density. */
void gb_water_settle (GbValues *values);

/* Kinematic, in m²/s. Water of a given density is taken as a mixture of fresh and salt. */
double gb_water_viscosity (const GbWater *water);
