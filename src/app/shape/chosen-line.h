/* One of the lines of a lines plan, as the pointer chose it in one view. */
#pragma once

#include "drawing/lines/layout.h"

typedef struct
{
  guint line; /* among the GbLines */
  GbLineKind kind;
  GbView view;
  GbVec3 point;   /* on the hull */
  GbVec3 tangent; /* of the line as it is seen, in ship axes */
} GbChosenLine;

/* The nearest line within `reach` of `point` that shows its true shape there. */
gboolean gb_line_choose (const GbLines *lines, const GbLayout *layout, GbPoint point, double reach,
                         GbChosenLine *chosen);

/* How far its point moves in the ship when the pointer goes `from` one place `to` another. */
GbVec3 gb_chosen_line_move (const GbChosenLine *chosen, const GbGrid *grid, const GbLayout *layout,
                            GbPoint from, GbPoint to);

/* Draws it boldly, with a comb of its curvature and a ring at each inflection. */
void gb_chosen_line_draw (const GbChosenLine *chosen, const GbLines *lines, const GbLayout *layout,
                          GbDrawing *drawing);
