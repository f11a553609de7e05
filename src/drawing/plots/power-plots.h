/* The plots of a power curve. A curve is dashed where resistance lies outside its method's range.
 */
#pragma once

#include "analysis/power/power.h"
#include "drawing/drawing.h"

/* A list of GbDrawing: power, revolutions, and range or else the fuel burnt. The second is left out
 * for a drive that has no propeller. `parent` may be NULL. */
GPtrArray *gb_power_plots_new (const GbPower *power, const GbTable *curve, const GbTable *parent,
                               GbUnits units);
