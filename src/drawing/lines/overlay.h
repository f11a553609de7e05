/* The lines of compared hulls, drawn over one another. A lone parent is dashed behind the hull;
 * more have a colour each. */
#pragma once

#include "design/comparison.h"
#include "drawing/lines/lines-plan.h"

/* Each hull's canoe body, cut in the planes of the first's grid. */
typedef struct
{
  const GbComparison *comparison;
  GbLines *lines[GB_MAX_COMPARED];
} GbOverlay;

/* The comparison must outlive it. */
GbOverlay gb_overlay_cut (const GbComparison *comparison);
void gb_overlay_clear (GbOverlay *overlay);

/* `views` is a set of GB_VIEWS. A `split` body plan has the first hull on the right, and the others
 * on the left. */
GbDrawing *gb_overlay_draw_lines (const GbOverlay *overlay, guint views, gboolean split,
                                  GbUnits units);

/* How the hull at `index` is drawn, wherever they are shown together. */
GbPen gb_compared_pen (const GbComparison *comparison, guint index);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GbOverlay, gb_overlay_clear)
