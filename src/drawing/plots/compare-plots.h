/* The curves of compared hulls, on one plot. A hull that has none is left out, with a warning. */
#pragma once

#include "design/comparison.h"
#include "drawing/drawing.h"

/* As the hulls are aligned. */
GbDrawing *gb_compared_areas_new (const GbComparison *comparison, GbUnits units);

/* Each with her own loading. */
GbDrawing *gb_compared_levers_new (const GbComparison *comparison, GbUnits units,
                                   GPtrArray *warnings);

/* Each by her own method, over the speeds that suit the first. NULL only if cancelled. */
GbDrawing *gb_compared_resistance_new (const GbComparison *comparison, GbUnits units,
                                       const GbProgress *progress, GPtrArray *warnings,
                                       GError **error);
