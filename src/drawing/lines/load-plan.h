/* The general arrangement of a condition: her outline with her tanks, weights and openings. It is
 * drawn in the ship's own axes, so that a point of the drawing is a coordinate. */
#pragma once

#include "analysis/loads/condition.h"
#include "drawing/drawing.h"

/* `view` is the profile or the plan. `at` is where she rests, and `selected` an item's id; either
 * may be NULL. */
GbDrawing *gb_load_plan_new (const GbCondition *condition, const GbFloating *at, GbView view,
                             const char *selected, GbUnits units);
