/* What heel adds to a yacht's resistance: the Delft series, by Keuning and Sonnenberg (1998). */
#pragma once

#include "analysis/resistance/delft.h"

/* The change in the canoe body's wetted area at `heel` degrees, as a share of it. */
double gb_heeled_area (const GbParticulars *p, double heel);

/* In N, to be multiplied by the heel in radians to the power of 1.7. */
double gb_heeled_hull (const GbParticulars *p, GbFlow flow);

/* In N for each radian of heel. */
double gb_heeled_keel (const GbParticulars *p, GbKeel keel, GbFlow flow);
