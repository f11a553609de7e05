/* Levers, criteria and conditions as tables. */
#pragma once

#include "analysis/stability/stability.h"
#include "base/steps.h"
#include "base/table.h"

/* Heel, GZ and trim. A heel at which she stands on end has neither. */
GbTable *gb_tabulate_gz (const GbStability *stability, GbSteps heels);

/* For scripts: each criterion's name, label, required and actual values (in SI), margin and
 * verdict. They are those of her rules and the user's, or with `imo` those of
 * gb_stability_imo_criteria(). */
GbTable *gb_tabulate_criteria (const GbStability *stability, gboolean imo);

/* For people: each row in its own unit, and with the value of the `parent` if there is one. */
GbTable *gb_tabulate_criteria_shown (const GbStability *stability, const GbStability *parent,
                                     GbUnits units);

/* One condition, judged: it has either a stability or an error. */
typedef struct
{
  const GbItem *item; /* NULL for the loads as listed */
  GbStability *stability;
  GError *error;
} GbJudged;

char *gb_judged_name (const GbJudged *judged);

/* A GbJudged for the loads as listed, and then for each condition. */
GArray *gb_conditions_judge (GbStabilityBasis *basis);

/* Gives `conditions_margin`. */
extern const GbAnalysis gb_analysis_conditions;

/* A row for each, with its mass, draughts, trim, list, GM and verdict. */
GbTable *gb_tabulate_conditions (const GArray *judged);
