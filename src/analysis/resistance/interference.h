/* What a catamaran's hulls do to each other's waves. */
#pragma once

#include "analysis/resistance/flow.h"

/* One hull's wave resistance by thin-ship theory, in N: `alone`, and what the other `adds`. */
typedef struct
{
  double alone, adds;
} GbInterference;

GbInterference gb_interference_of (const GbParticulars *p, GbFlow flow);

/* The factor on a `residuary` resistance, in N, that a regression gives for one hull alone. Where
 * the theory overstates her waves, what it adds is cut down in proportion. */
double gb_interference_factor (GbInterference interference, double residuary);
