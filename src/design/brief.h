/* The brief in one table: what was wanted, what she got, and what gave. */
#pragma once

#include "base/table.h"
#include "design/model.h"

typedef enum
{
  GB_BRIEF_MET,
  GB_BRIEF_MISSED, /* as when a later edit has moved her off it */
  GB_BRIEF_GAVE,
  GB_BRIEF_HELD,
} GbBriefOutcome;

typedef struct
{
  const GbResult *result;
  double parent, wanted, got; /* `wanted` is GB_UNSET without a target */
  GbBriefOutcome outcome;
} GbBriefLine;

/* The lines (GbBriefLine) for every figure that can have a target, at her design waterline, in the
 * order of their outcomes. `targets` holds the vary.* values. Without a `parent` it is her unvaried
 * self, which is built. */
GArray *gb_brief_compare (const GbModel *model, const GbModel *parent, const GbValues *targets);

/* For scripts: "met", "missed", "gave" or "held". */
const char *gb_brief_outcome_name (GbBriefOutcome outcome);

/* For people, with each figure as text in `units`. */
GbTable *gb_brief_tabulate (const GArray *lines, GbUnits units);

/* The whole vessel's hydrostatics at her design waterline, however she floats. */
GbHydrostatics gb_model_designed (const GbModel *model);

/* How far `got` is from `wanted`, as a share of that or, for a place along her, of her length. */
double gb_brief_miss (const GbResult *result, const GbHydrostatics *got, double wanted);
