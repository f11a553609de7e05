/* The sectional area curve, as a plot. */
#pragma once

#include "analysis/hydrostatics.h"
#include "drawing/plot.h"

/* With the LCB marked. A `parent` (or NULL) is dashed, and the area between the two is shaded. */
GbDrawing *gb_sac_plot_new (const GbHydrostatics *hydro, const GbHydrostatics *parent,
                            GbUnits units);
