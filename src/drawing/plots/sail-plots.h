/* The drawings of a velocity prediction. */
#pragma once

#include "analysis/sail/polar.h"
#include "drawing/drawing.h"

/* A curve for each wind, which blows from the top, with the best angles marked. The `parent`'s,
 * which may be NULL, are drawn under them. */
GbDrawing *gb_polar_diagram_new (const GbPolar *polar, const GbPolar *parent, GbUnits units);

/* Her profile under sail, with the centres of effort and of lateral area, and the lead. */
GbDrawing *gb_sail_plan_new (const GbSubject *subject, const GbRig *rig, GbUnits units);
