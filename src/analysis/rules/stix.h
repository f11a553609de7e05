/* The stability index of ISO 12217-2, for sailing monohulls of 6 to 24 m. The standard's own text
 * was not seen: docs/rules.md says which constants rest on one source. */
#pragma once

#include "base/result.h"

typedef struct
{
  double mass; /* kg */
  double length, beam, lwl, bwl;
  double sail_area;
  double sail_height,
      keel_depth;             /* of the centres of the sails and the side area, from the water */
  double vanishing, flooding; /* degrees */
  double gz_90, gz_flooding;
  double area; /* m·rad, under the positive GZ curve */
} GbStixYacht;

/* The table in stix.c defines each figure. */
typedef struct
{
  double stix, plain, damped, power;
  double lbs, fds, fir, fkr, fdl, fbd, fwm, fdf;
} GbStix;

extern const GbResultGroup gb_stix_results; /* reads a GbStix */

GbStix gb_stix_compute (const GbStixYacht *yacht);
