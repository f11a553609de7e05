/* The Fairness page: curvature combs on the lines, and curvature or stripes on the surface. */
#pragma once

#include "app/page.h"

#define GB_TYPE_FAIRNESS_PAGE (gb_fairness_page_get_type ())
G_DECLARE_FINAL_TYPE (GbFairnessPage, gb_fairness_page, GB, FAIRNESS_PAGE, GbPage)
