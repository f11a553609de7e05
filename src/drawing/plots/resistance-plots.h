/* The plots of a resistance curve. Each `parent` may be NULL. A curve is dashed where it lies
 * outside its method's range, and `speed` is marked. */
#pragma once

#include "analysis/resistance/curve.h"
#include "drawing/drawing.h"

typedef enum
{
  GB_SHOW_RESISTANCE, /* by component */
  GB_SHOW_POWER,      /* by component */
  GB_SHOW_TRIM,       /* with the porpoising limit; NULL if she planes at no speed */
} GbResistanceShow;

GbDrawing *gb_resistance_plot_new (GbResistanceShow show, const GbTable *curve,
                                   const GbTable *parent, double speed, GbUnits units);
