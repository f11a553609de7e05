/* The Stability page: the GZ curve with its figures and criteria, and the hull at the heel that is
 * pointed at. */
#pragma once

#include "app/page.h"

#define GB_TYPE_STABILITY_PAGE (gb_stability_page_get_type ())
G_DECLARE_FINAL_TYPE (GbStabilityPage, gb_stability_page, GB, STABILITY_PAGE, GbPage)
