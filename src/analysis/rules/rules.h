/* The sets of rules, as data: each rule holds one result to a bound. */
#pragma once

#include "analysis/rules/settings.h"
#include "base/result.h"

typedef struct
{
  const char *name, *label; /* borrowed; the label is translated */
  GbQuantity quantity;
  double required, actual; /* either may be GB_UNSET, and she then fails */
  gboolean at_most;
  gboolean passed;
  double side; /* to which she was heeled: 1 for starboard, -1 for port */
} GbCriterion;

/* Appends a GbCriterion to `criteria` for each rule of the set, from the `figures`. */
void gb_rules_apply (GbRulesKind kind, const GbRuleSettings *settings, const GbReport *figures,
                     GArray *criteria);

/* Whether the set has a rule for the result called `name`. */
gboolean gb_rules_ask (GbRulesKind kind, const char *name);

/* By how much it is met, in per cent of what is required; negative exactly if it fails. */
double gb_criterion_margin (const GbCriterion *criterion);

/* Of the `criteria` (GbCriterion), the one with the least margin; NULL if there are none. */
const GbCriterion *gb_criteria_worst (const GArray *criteria);
