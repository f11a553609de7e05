/* The lines plan, laid out for the panes that show it. Where paper has all the room it needs, a
 * screen has to choose: the hull keeps the full width, and the rest gives way. */
#pragma once

#include "design/model.h"
#include "drawing/lines/layout.h"

typedef enum
{
  GB_SHEET_LINES, /* the sectional area curve, the profile and the half-breadth plan */
  GB_SHEET_BODY,
  GB_N_SHEETS,
} GbShapeSheet;

typedef struct
{
  GbPoint room[GB_N_SHEETS]; /* the panes' sizes in pixels */
  gboolean sac;              /* the sectional area curve is shown */
  gboolean diagonals;        /* are shown even where the hull has to shrink for them */
  gboolean whole;            /* no body may overlap another view, or run out of its own */
  double top;                /* a z that the profile is to reach, or GB_UNSET */
  GbUnits units;
} GbSheetStyle;

typedef struct
{
  GbLayout layout;
  GbDrawing *drawing;
  double wanted; /* the height, as a share of the width, that would do it justice */
} GbLinesSheet;

/* `parent` and its lines, `ghost`, may both be NULL. The caller owns the drawing. */
GbLinesSheet gb_lines_sheet_make (GbShapeSheet sheet, const GbModel *model, const GbLines *lines,
                                  const GbModel *parent, const GbLines *ghost, GbSheetStyle style);
