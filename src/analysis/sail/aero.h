/* The wind's force on the sails, in Hazen's (1980) scheme with the ORC's coefficients. Flattening
 * scales the lift coefficient, and reefing scales the sails' height and breadth. */
#pragma once

#include "analysis/sail/rig.h"

typedef enum
{
  GB_SAILS_JIB,
  GB_SAILS_SPINNAKER,
} GbSailSet;

/* All that does not change as the sails are flattened and reefed. Forces are in N. */
typedef struct
{
  double speed, angle; /* of the apparent wind, in m/s and degrees */
  double sine, cosine;
  double lift, drag; /* at full power; the drag is that without lift */
  double lift_drag;  /* what the lift adds to it */
  double windage;
  double centre; /* of effort, above the sheer */
} GbAero;

typedef struct
{
  double drive, heeling;
} GbSailForce;

/* `along` and `across` are the apparent wind's parts from ahead and square to the heeled mast. */
GbAero gb_aero_of (const GbRig *rig, double beam, GbSailSet sails, double along, double across);

static inline GbSailForce
gb_aero_force (const GbAero *aero, double flat, double reef)
{
  double lift = flat * reef * reef * aero->lift;
  double drag = reef * reef * (aero->drag + flat * flat * aero->lift_drag) + aero->windage;
  return (GbSailForce){ lift * aero->sine - drag * aero->cosine,
                        lift * aero->cosine + drag * aero->sine };
}
