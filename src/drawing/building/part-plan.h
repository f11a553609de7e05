/* Drawings of flat parts, at full size. What is cut is on the layers CUT and DRILL. */
#pragma once

#include "analysis/building/nest.h"
#include "drawing/lines/layout.h"

/* One part where it lies, with its overall sizes. */
GbDrawing *gb_part_drawing_new (const GbFlatPart *part, GbUnits units);

/* The same with the baseline and the ordinates that gb_flat_part_offsets() measures. */
GbDrawing *gb_part_lofting_new (const GbFlatPart *part, double pitch, GbUnits units);

/* The list of parts side by side and in rows, each with a caption. */
GbDrawing *gb_part_plan_new (const GPtrArray *parts, GbUnits units);

/* `count` sheets of the nest from `first` on. */
GbDrawing *gb_nest_plan_new (const GbNest *nest, guint first, guint count, GbUnits units);

/* Lines on the hull (GbPolyline), such as seams or rulings, over a faint lines plan. */
GbDrawing *gb_seam_plan_new (const GPtrArray *seams, const GbLines *lines, guint views,
                             GbUnits units);
