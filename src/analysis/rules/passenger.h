/* The heel of a passenger ship: Part A, 3.1 of the IMO's 2008 Intact Stability Code. */
#pragma once

#include "analysis/afloat/gz-curve.h"

typedef struct
{
  double mass;          /* kg */
  double length, draft; /* of the waterline; mean */
  double kg;            /* above the keel */
  double crowd;         /* kg·m, of the passengers about the centreline */
  double speed;         /* m/s, in service */
  double rest;          /* degrees of heel */
} GbPassengerShip;

typedef struct
{
  double crowding_lever, crowding_heel, turning_lever, turning_heel;
} GbPassengerHeels;

extern const GbResultGroup gb_passenger_results; /* reads a GbPassengerHeels */

/* Both levers stay the same as she heels, which is the safe side. A heel is GB_UNSET if she
 * capsizes. */
GbPassengerHeels gb_passenger_heels (const GbPassengerShip *ship, GbRighting righting);
