/* What the resistance methods share: the flow, the friction lines, and ranges of validity. */
#pragma once

#include "analysis/resistance/particulars.h"

#define GB_AIR_DENSITY 1.225 /* kg/m³ */

typedef struct
{
  double speed;     /* m/s */
  double density;   /* kg/m³ */
  double viscosity; /* m²/s */
} GbFlow;

static inline double
gb_flow_pressure (GbFlow flow)
{
  return flow.density * flow.speed * flow.speed / 2;
}

static inline double
gb_flow_froude (GbFlow flow, double length)
{
  return flow.speed / sqrt (GB_GRAVITY * length);
}

/* The friction coefficient at a Reynolds number of GB_LEAST_REYNOLDS or more. */
#define GB_LEAST_REYNOLDS 1e3
double gb_friction_ittc57 (double reynolds);
double gb_friction_attc (double reynolds);

/* A quantity outside the range for which a method was made. The texts are static, and marked for
 * translation; the sentence is made only when it is wanted, since a curve has many points. */
typedef struct
{
  const char *method, *what;
  GbQuantity quantity;
  double value, lo, hi;
} GbExcursion;

typedef struct
{
  guint n;
  GbExcursion list[24];
} GbExcursions;

/* Keeps `excursion` if its value does lie outside its range. */
void gb_excursions_check (GbExcursions *excursions, GbExcursion excursion);
void gb_excursions_warn (const GbExcursions *excursions, GPtrArray *warnings);
