/* Where the views of a lines plan lie in its drawing. The bow is to the right, the half-breadth
 * plan shows the port side, and the body plan has the forebody on the right and the afterbody on
 * the left. A view that is alone keeps the ship's own coordinates. */
#pragma once

#include "analysis/lines.h"
#include "drawing/drawing.h"

/* A set of views. */
#define GB_VIEWS(view) (1u << (view))
#define GB_VIEWS_ALL 7u

typedef struct
{
  guint views;
  GbBox box;         /* what the views hold, in ship axes */
  double middle;     /* x at which the afterbody ends; -HUGE_VAL shows each point on its own side */
  GbPoint origin[3]; /* where each GbView has the ship's origin */
  GbRect area[3];    /* what its grid covers */
} GbLayout;

/* Large enough for the `parent` too, unless that is NULL. */
GbLayout gb_layout_new (const GbLines *lines, const GbLines *parent, guint views);

static inline gboolean
gb_layout_shows (const GbLayout *layout, GbView view)
{
  return (layout->views & GB_VIEWS (view)) != 0;
}

GbPoint gb_layout_to_drawing (const GbLayout *layout, GbView view, GbVec3 point);

/* The way back. The coordinate that the view does not show is taken from `near`, whose x also tells
 * the body plan which side is port. */
GbVec3 gb_layout_to_ship (const GbLayout *layout, GbView view, GbPoint point, GbVec3 near);

/* The shown view that is nearest to `point`. */
GbView gb_layout_view_at (const GbLayout *layout, GbPoint point);

/* Draws a line of the ship in each of the `views` that is shown. In the body plan it changes sides
 * amidships. */
void gb_layout_add_line (const GbLayout *layout, GbDrawing *drawing, guint views, GbPen pen,
                         const GbPolyline *line);
