/* The three readouts that show one result: its value, its unit and its change from the parent. */
#pragma once

#include "base/result.h"

#include <gtk/gtk.h>

typedef struct
{
  const GbResult *result;
  GtkWidget *value, *unit, *change; /* floating, for the caller to lay out */
} GbFigureCells;

/* `xalign` places the value in its room. */
GbFigureCells gb_figure_cells_new (const GbResult *result, float xalign);

/* Either number may be GB_UNSET. */
void gb_figure_cells_show (const GbFigureCells *cells, double now, double before, GbUnits units);

/* For a tooltip: what the result is, and its name in expressions. */
char *gb_result_dup_tip (const GbResult *result);
