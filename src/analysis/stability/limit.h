/* Limiting KG: how high G may lie at a draught before a criterion fails. */
#pragma once

#include "analysis/stability/stability.h"
#include "base/steps.h"
#include "base/table.h"

/* Gives `kg_limit` and `kg_reserve`, for the mass of the chosen condition. */
extern const GbAnalysis gb_analysis_limit;

/* For each draught, at her drawn trim: the displacement, the greatest KG (allowing for free
 * surfaces), the least GM, and the criterion that governs. Where no KG passes, those two are empty.
 */
GbTable *gb_tabulate_limits (GbStabilityBasis *basis, GbSteps drafts, const GbProgress *progress,
                             GError **error);
