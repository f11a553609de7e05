/* The automatic method. The kind of vessel is decided once, whatever her speed, and the methods
 * that suit it hand over to each other by degrees, so that her resistance is one smooth curve. */
#pragma once

#include "analysis/resistance/recipe.h"

/* From her proportions, and whether she has a rig. It is never GB_VESSEL_AUTO. */
GbVesselType gb_vessel_type_of (const GbParticulars *p);

/* The share that each method has at this speed. They add up to 1. */
void gb_method_shares (GbVesselType type, const GbParticulars *p, double speed,
                       double shares[GB_N_METHODS]);

/* Whether it is worth showing beside the chosen one, for this vessel at this speed. */
gboolean gb_method_applies (GbMethod method, GbVesselType type, const GbParticulars *p,
                            double speed);

/* The least speed, in m/s, at which Savitsky's method is used as it stands. */
double gb_planing_onset (const GbParticulars *p);

/* The share of a ship's correlation allowance that a hull of this length has: none for a boat. */
double gb_allowance_share (double length);
