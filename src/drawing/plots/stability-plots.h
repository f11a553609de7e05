/* The pictures of stability. Each `parent` may be NULL. */
#pragma once

#include "analysis/stability/tables.h"
#include "drawing/drawing.h"

/* GZ against heel, with the tangent whose height at one radian is GM, and the angles marked. */
GbDrawing *gb_gz_plot_new (const GbStability *stability, const GbStability *parent, GbUnits units);

/* A list of the plots of a booklet's table. */
GPtrArray *gb_booklet_plots_new (GbBookletKind kind, const GbTable *table, const GbTable *parent,
                                 GbUnits units);
