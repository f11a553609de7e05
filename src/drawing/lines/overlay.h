/* A parent's lines and sectional areas, drawn under its derivative's. */
#pragma once

#include "design/comparison.h"
#include "drawing/lines/lines-plan.h"

/* Both hulls' lines, cut in the planes of the derivative's grid. */
typedef struct
{
  const GbComparison *comparison;
  GbLines *parent, *derivative;
} GbOverlay;

/* The comparison must outlive it. */
GbOverlay gb_overlay_cut (const GbComparison *comparison);
void gb_overlay_clear (GbOverlay *overlay);

/* `views` is a set of GB_VIEWS. */
GbDrawing *gb_overlay_draw_lines (const GbOverlay *overlay, guint views, GbUnits units);
GbDrawing *gb_overlay_draw_areas (const GbOverlay *overlay, GbUnits units);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GbOverlay, gb_overlay_clear)
