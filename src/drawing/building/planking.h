/* Drawings of planks, curvature combs and flat panels. */
#pragma once

#include "analysis/planking/fairness.h"
#include "analysis/planking/panels.h"
#include "analysis/planking/planking.h"
#include "drawing/lines/layout.h"

/* The value by which to colour a stress or a strain that is `loading` times the allowable, on
 * GB_RAMP_LIMIT from 0 to GB_OVERLOADED. It rises in steps to 1, and is GB_OVERLOADED beyond, so
 * that only what is too much is red. */
#define GB_OVERLOADED 1.4
double gb_loading_shade (double loading);

typedef enum
{
  GB_PLANK_ORTHOGONAL,
  GB_PLANK_INPLANE,
  GB_PLANK_TWIST,
  GB_PLANK_STRESS,
  GB_N_PLANK_PLOTS,
} GbPlankPlot;

/* The planks on a faint lines plan, coloured by their stress against the allowable. */
GbDrawing *gb_plank_plan_new (const GbPlanking *planking, const GbLines *lines,
                              const GbLayout *layout, GbUnits units);

/* The middle lines (GbPolyline) of one plank. */
GPtrArray *gb_plank_lines (const GbPlank *plank);

/* One figure along plank `index`, with its limits, and beside it the same plank of `parent` if that
 * is not NULL and has one. */
GbDrawing *gb_plank_plot_new (const GbPlanking *planking, const GbPlanking *parent, guint index,
                              GbPlankPlot plot, GbUnits units);

/* The lines of one `kind` (see gb_combs_new()) with their combs, in the views that show their true
 * shape. */
GbDrawing *gb_comb_plan_new (const GbSkin *skin, const GbLines *lines, GbLineKind kind,
                             GbCombStyle style, GbUnits units);

/* The panels at full size, one above another and coloured by their strain against the allowable,
 * with the stations and design waterline of `grid` marked. */
GbDrawing *gb_panel_plan_new (const GbPanels *panels, const GbGrid *grid, GbUnits units);
