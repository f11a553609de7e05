/* The GZ curve, with what the rules make of it. */
#pragma once

#include "analysis/stability/verdicts.h"
#include "drawing/drawing.h"

/* GZ against heel, with the areas that her rules ask for, the tangent whose height at one radian is
 * GM, and the angles marked. `parent` may be NULL. */
GbDrawing *gb_gz_plot_new (const GbStability *stability, const GbStability *parent, GbUnits units);

/* The curves of the conditions (GbJudged) that have one, together. */
GbDrawing *gb_gz_plot_new_for_conditions (const GArray *judged, GbUnits units);

/* The curve from her roll to windward, with the wind's levers and the areas a and b; NULL unless
 * her rules have the weather criterion. */
GbDrawing *gb_weather_plot_new (const GbStability *stability, GbUnits units);
