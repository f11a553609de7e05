/* The tables of a comparison. They give the hulls' true figures, however those are aligned. */
#pragma once

#include "design/comparison.h"

typedef enum
{
  GB_FIGURES_EXACT,     /* numbers, of every hydrostatic result */
  GB_FIGURES_ROUNDED,   /* text for people to read, with what differs first */
  GB_FIGURES_PRINCIPAL, /* text, of the principal particulars alone */
} GbFigures;

/* A row of results, in SI. */
typedef struct
{
  char *name, *label;
  GbQuantity quantity;
  double values[GB_MAX_COMPARED];
} GbComparedRow;

/* The rows (GbComparedRow) of the expressions in compare.show. A hull for which one has no value
 * has GB_UNSET, and a warning. It fails for an expression that cannot be read, or if cancelled. */
GArray *gb_comparison_evaluate (const GbComparison *comparison, const GbProgress *progress,
                                GPtrArray *warnings, GError **error);

/* Each row has a label and a unit. Two hulls have the columns parent, derivative, difference and
 * per cent, and more have one each. The `shown` rows, which may be NULL, come first. */
GbTable *gb_comparison_tabulate (const GbComparison *comparison, const GArray *shown, GbUnits units,
                                 GbFigures figures);

/* The parameters whose values differ, as text, with a column for each hull. */
GbTable *gb_comparison_tabulate_inputs (const GbComparison *comparison, GbUnits units);
