/* Pictures of a hull's waves. In each, `parent` may be NULL. */
#pragma once

#include "analysis/waves/curve.h"
#include "drawing/drawing.h"

/* The pattern from above, with the parent's in place of the starboard side. `contoured` adds lines
 * of equal height, which paper and DXF need, and which are too slow to follow a slider. */
GbDrawing *gb_wave_pattern_new (const GbWaves *waves, const GbWaves *parent, gboolean contoured,
                                GbUnits units);

/* The height of the water along the hull. */
GbDrawing *gb_wave_profile_plot_new (const GbWaves *waves, const GbWaves *parent, GbUnits units);
GbTable *gb_wave_profile_table_new (const GbWaves *waves);

/* A column of gb_wave_curve(): the resistance against speed, or any other against Froude number.
 * The design's own speed is marked, from `waves` unless that is NULL. */
GbDrawing *gb_wave_curve_plot_new (const GbTable *curve, const GbTable *parent,
                                   GbWaveCurveColumn column, const GbWaves *waves, GbUnits units);
