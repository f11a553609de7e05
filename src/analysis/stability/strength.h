/* Shear force and bending moment along the hull, in still water and upright. */
#pragma once

#include "analysis/loads/condition.h"
#include "base/table.h"

/* Gives `shear_max`, `hogging_max` and `sagging_max`, for the chosen condition. */
extern const GbAnalysis gb_analysis_strength;

/* A row at each of `n` even stations from end to end, and wherever a weight or a tank begins or
 * ends: its x, the mass and the buoyancy abaft it, the shear (their difference), and the bending
 * moment, which is positive when she hogs. Whatever part of the mass the lists do not place is
 * spread along her in a straight line, with a warning. Fails if she stands on end. */
GbTable *gb_tabulate_strength (const GbCondition *condition, guint n, GPtrArray *warnings,
                               GError **error);

/* Adds the three results. */
gboolean gb_strength_report (const GbCondition *condition, GbReport *report, GError **error);
