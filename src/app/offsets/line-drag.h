/* Dragging a station, a waterline, a buttock or a diagonal to another place in a lines plan. */
#pragma once

#include "app/widgets/drawing-view.h"
#include "drawing/lines/layout.h"

typedef struct
{
  GbLineKind kind;
  GbView view;
  guint index; /* among the grid's places of that kind */
  double place;
} GbLineDrag;

/* Takes hold of the line of the grid that is under `point`; FALSE if there is none that can move.
 */
gboolean gb_line_drag_begin (GbLineDrag *drag, const GbLines *lines, const GbLayout *layout,
                             GbDrawingView *view, GbPoint point);

/* Moves it to the round figure that is nearest to `point`, and draws it there. */
GbDrawing *gb_line_drag_move (GbLineDrag *drag, const GbLines *lines, const GbLayout *layout,
                              GbPoint point, GbUnits units);

/* The list of all the lines of its kind, with this one moved. */
char *gb_line_drag_list (const GbLineDrag *drag, const GbGrid *grid);
