/* The Lines page: the lines plan with the sectional areas, the 3D view, and the figures. */
#pragma once

#include "app/page.h"

#define GB_TYPE_SHAPE_PAGE (gb_shape_page_get_type ())
G_DECLARE_FINAL_TYPE (GbShapePage, gb_shape_page, GB, SHAPE_PAGE, GbPage)

extern const GbPageInfo gb_page_shape;
