/* The Loads page: the weights and tanks of a condition, in tables and on her profile. */
#pragma once

#include "app/page.h"

#define GB_TYPE_LOADS_PAGE (gb_loads_page_get_type ())
G_DECLARE_FINAL_TYPE (GbLoadsPage, gb_loads_page, GB, LOADS_PAGE, GbPage)
