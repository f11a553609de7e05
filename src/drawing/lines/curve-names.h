/* The name of each curve of a lines plan, written on it where it stands clearest of the others. */
#pragma once

#include "drawing/lines/lines-plan.h"

void gb_curve_names_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                          GbPlanStyle style);
