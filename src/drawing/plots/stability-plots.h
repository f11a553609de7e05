/* The plots of a stability booklet's tables. */
#pragma once

#include "analysis/stability/heeled.h"
#include "analysis/stability/tables.h"
#include "drawing/drawing.h"

/* Marks each intact condition on a plot of limiting KG, at its KG with free surfaces. */
void gb_limit_plot_add_conditions (GbDrawing *plot, GbLoads *loads);

/* Shear, and bending, from the table of gb_tabulate_strength(). */
GPtrArray *gb_strength_plots_new (const GbTable *table, GbUnits units);

/* The heeled waterlines from above, and their sectional area curves. */
GPtrArray *gb_heeled_plots_new (const GbHeeled *heeled, GbUnits units);

GbDrawing *gb_sounding_plot_new (const GbTable *table, GbUnits units);

/* A list of the plots of a table over draught. `parent` may be NULL. */
GPtrArray *gb_booklet_plots_new (GbBookletKind kind, const GbTable *table, const GbTable *parent,
                                 GbUnits units);
