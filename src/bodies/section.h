/* The symmetric sections of foils. */
#pragma once

#include "base/param.h"

typedef enum
{
  GB_SECTION_NACA_00,
  GB_SECTION_NACA_63,
  GB_SECTION_NACA_65,
  GB_SECTION_PLATE,
} GbFoilSection;

extern const GbChoice gb_foil_sections[];

/* The thickness at `along` the chord from the leading edge, as a share of the greatest. */
double gb_foil_section_thickness (GbFoilSection section, double along);

/* The `along` of row `row` of `n`, which run forward and lie closer at the two edges. */
double gb_foil_section_row (guint row, guint n);
