/* A hull as she floats, with the water level and G, B and M marked. */
#pragma once

#include "analysis/stability/floating.h"
#include "drawing/drawing.h"
#include "geometry/hull.h"

typedef struct
{
  const char *label;
  GbInk ink;
  GbVec3 point;
} GbCentre;

/* G, B, and the metacentre at this heel. */
void gb_afloat_centres (const GbBody *body, const GbFloating *at, GbCentre out[3]);

/* Her stations, from astern, with the righting lever. */
GbDrawing *gb_afloat_section_new (const GbHull *hull, const GbBody *body, const GbFloating *at,
                                  GbUnits units);

/* Her outline, from starboard. */
GbDrawing *gb_afloat_profile_new (const GbHull *hull, const GbBody *body, const GbFloating *at,
                                  GbUnits units);
