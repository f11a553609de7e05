/* The severe wind and rolling criterion: Part A, 2.3 of the IMO's 2008 Intact Stability Code. */
#pragma once

#include "analysis/afloat/gz-curve.h"

typedef struct
{
  double mass;                /* kg */
  double length, beam, draft; /* of the waterline; moulded; moulded and mean */
  double cb;
  double kg, gm; /* above the keel; both allow for free surfaces */

  double pressure;  /* Pa */
  double area, arm; /* above water; from its centre to that of the side area below */
  double keel_area; /* of the bilge keels and a bar keel */
  gboolean sharp;   /* her bilge */
  double rest;      /* degrees of heel, negative to windward */
  double flooding;  /* degrees, or GB_UNSET */
  double deck_edge; /* degrees, or GB_UNSET */
} GbWeatherShip;

/* The table in weather.c defines each figure. Those that she does not reach are GB_UNSET. */
typedef struct
{
  double area, arm, lever, period, roll, heel, heel_limit, gust_heel, end_heel, area_a, area_b;
  GbWeatherShip ship;
} GbWeather;

#define GB_WEATHER_GUST 1.5 /* times the steady wind's lever */

extern const GbResultGroup gb_weather_results; /* reads a GbWeather */

GbWeather gb_weather_compute (const GbWeatherShip *ship, GbRighting righting);

/* Says where she lies outside the ships that the tables of roll were made from. */
void gb_weather_warn (const GbWeather *weather, GPtrArray *warnings);
