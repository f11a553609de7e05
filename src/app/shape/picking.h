/* Finds bodies in the views of a lines plan, and marks them there. */
#pragma once

#include "analysis/vessel.h"
#include "drawing/lines/layout.h"

/* The smallest body that is seen at `point` of the drawing, or within `reach` of it; or NULL. */
const GbVesselBody *gb_pick_body (const GbVessel *vessel, const GbLayout *layout, GbPoint point,
                                  double reach);

/* Adds its section in each view, in the ink of a highlight. */
void gb_mark_body (GbDrawing *drawing, const GbLayout *layout, const GbVesselBody *body);

/* Shades it in the profile, and all but hides what `drawing` already holds there. */
void gb_shade_body (GbDrawing *drawing, const GbLayout *layout, const GbVesselBody *body);
