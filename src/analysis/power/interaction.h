/* How the hull and her propellers act on each other: Holtrop and Mennen (1982), Holtrop (1984). */
#pragma once

#include "analysis/power/b-series.h"
#include "analysis/resistance/resistance.h"

typedef struct
{
  double wake, thrust_deduction, eta_r;
} GbInteraction;

/* The formulas are those for one screw, for two, or for an open stern, as suits the vessel. Far
 * outside their range a figure may be absurd or no number, which the caller must check. */
GbInteraction gb_interaction_of (const GbResistanceCase *test, const GbResistance *resistance,
                                 const GbPropeller *propeller);
