/* The weights and the tanks of a condition as tables. */
#pragma once

#include "analysis/loads/condition.h"
#include "base/table.h"

/* A row for each weight, with the mass that is aboard. */
GbTable *gb_tabulate_weights (const GbCondition *condition);

/* A row for each group of weights, one for the liquids, and one for their total. */
GbTable *gb_tabulate_groups (const GbCondition *condition);

/* A row for each tank, with its capacity and what is in it. */
GbTable *gb_tabulate_tanks (const GbCondition *condition);

/* A row for each tank when it is full, with its greatest free-surface moment. */
GbTable *gb_tabulate_capacities (const GbLoads *loads);

/* Upright and level, at round soundings from empty to full. */
GbTable *gb_tabulate_soundings (const GbTank *tank);
