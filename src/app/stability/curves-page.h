/* The Curves page: the tables of a stability booklet, each under its plots. */
#pragma once

#include "app/page.h"

#define GB_TYPE_CURVES_PAGE (gb_curves_page_get_type ())
G_DECLARE_FINAL_TYPE (GbCurvesPage, gb_curves_page, GB, CURVES_PAGE, GbPage)
