/* The Conditions page: every loading condition side by side, and what is aboard in each. */
#pragma once

#include "app/page.h"

#define GB_TYPE_CONDITIONS_PAGE (gb_conditions_page_get_type ())
G_DECLARE_FINAL_TYPE (GbConditionsPage, gb_conditions_page, GB, CONDITIONS_PAGE, GbPage)
