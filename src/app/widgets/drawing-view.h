/* Shows any drawing or plot, with pan (drag, or arrow keys), zoom (wheel, pinch, + and −), fit
 * (Home) and the pointer's coordinates. Give it an accessible label.
 *
 * Signal: "resized". And in the drawing's coordinates:
 *   "pointer" (double x, double y)              both GB_UNSET when the pointer leaves
 *   "clicked" (double x, double y)              a press without a drag, or Enter at the middle
 *   char *"describe" (double x, double y)       the text to show in place of the coordinates
 *   gboolean "drag-begin" (double x, double y)  TRUE takes the press from the view, which then
 *   "drag-update" (double x, double y)          holds still whatever drawing it is given,
 *   "drag-end" (gboolean kept)                  until the release, or Escape (not kept) */
#pragma once

#include "app/widgets/picture.h"

#include <adwaita.h>

#define GB_TYPE_DRAWING_VIEW (gb_drawing_view_get_type ())
G_DECLARE_FINAL_TYPE (GbDrawingView, gb_drawing_view, GB, DRAWING_VIEW, GtkWidget)

GtkWidget *gb_drawing_view_new (void);

/* Refers to `drawing`, which may be NULL. It is fitted, unless the user has zoomed or panned. */
void gb_drawing_view_set_drawing (GbDrawingView *self, GbDrawing *drawing);
GbDrawing *gb_drawing_view_get_drawing (GbDrawingView *self);

/* A second drawing (or NULL) in front, for highlights and handles: changing it is cheap. */
void gb_drawing_view_set_overlay (GbDrawingView *self, GbDrawing *overlay);

/* A third, in front of that, for a tool that draws beside the handles. */
void gb_drawing_view_set_tool_overlay (GbDrawingView *self, GbDrawing *overlay);

/* Forgets the user's zoom and pan. */
void gb_drawing_view_fit (GbDrawingView *self);

/* How far apart two points of the drawing are on the screen, in pixels: for picking. */
double gb_drawing_view_distance (GbDrawingView *self, GbPoint a, GbPoint b);
