/* The plots of a study, as far as it has got. */
#pragma once

#include "drawing/plot.h"
#include "study/sweep.h"

/* A list of GbDrawing. One parameter gives curves, with a plot for each unit among what is shown;
 * two give one plot of contours, with the lowest and highest points that meet the constraints.
 * What fails a constraint is shaded. Scattered cases are points, on a plot for each expression.
 * The sweep must be whole, not a shard. */
GPtrArray *gb_sweep_plots_new (const GbSweep *sweep, GbUnits units);

/* Where the row lies on them. It has a y only among contours. */
GbPoint gb_sweep_place (const GbSweep *sweep, guint row);

/* How many of `n_plots` to set side by side. */
guint gb_sweep_plots_across (guint n_plots);

/* The row's values, one to a line, or the reason for its gap. */
char *gb_sweep_describe_row (const GbSweep *sweep, guint row, GbUnits units);
