/* Contours of values on a grid, which may be curvilinear. */
#pragma once

#include "drawing/drawing.h"

/* Node (i, j) is at [i * n_columns + j]. Cells that touch a GB_UNSET value are left blank. */
typedef struct
{
  guint n_rows, n_columns;
  const GbPoint *points;
  const double *values;
} GbField;

/* The least and greatest values; FALSE if there are none. */
gboolean gb_field_range (const GbField *field, double *lo, double *hi);

/* The points (GbPoint) of the lines along which the field equals `level`, parted by gaps. */
GArray *gb_field_contour (const GbField *field, double level);

/* The same for the rings that enclose where it is at least `level`. */
GArray *gb_field_region (const GbField *field, double level);

/* About `count` levels (double) between `lo` and `hi` that are round in the unit shown. */
GArray *gb_contour_levels (double lo, double hi, guint count, GbQuantity quantity, GbUnits units);

/* Contours at the `levels`, labelled with their values as `quantity`; GB_TEXT leaves them bare.
 * With GB_INK_VALUE each takes the colour of its level. */
void gb_drawing_add_contours (GbDrawing *drawing, const GbField *field, const GArray *levels,
                              GbPen pen, GbQuantity quantity);
