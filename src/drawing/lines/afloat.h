/* A hull as she floats, with the water level and G, B and M marked. */
#pragma once

#include "analysis/afloat/floating.h"
#include "analysis/analysis.h"
#include "drawing/drawing.h"

typedef struct
{
  const char *label;
  GbInk ink;
  GbVec3 point;
} GbCentre;

/* G, B, and the metacentre at this heel. */
void gb_afloat_centres (const GbFloating *at, GbCentre out[3]);

/* Her stations, from astern, with the righting lever. */
GbDrawing *gb_afloat_section_new (const GbSubject *subject, const GbFloating *at, GbUnits units);

/* Her outline, from starboard. */
GbDrawing *gb_afloat_profile_new (const GbSubject *subject, const GbFloating *at, GbUnits units);
