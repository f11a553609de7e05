/* The straight lines and the lettering of a lines plan. */
#pragma once

#include "drawing/lines/lines-plan.h"

void gb_plan_grid_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                        GbPlanStyle style);
