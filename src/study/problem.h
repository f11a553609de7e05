/* What the optimiser is asked: the optimise.* settings of a parent design, read and checked. */
#pragma once

#include "analysis/expression.h"
#include "analysis/waves/waves.h"
#include "design/model.h"
#include "design/optimise-settings.h"
#include "study/evolution.h"

#define GB_MOST_SPEEDS 8

typedef struct
{
  const GbParam *param;
  double lo, hi;
  double start; /* the parent's, which may lie outside the bounds; GB_UNSET if it has none */
} GbVariable;

typedef struct
{
  guint n;
  double speed[GB_MOST_SPEEDS];          /* m/s, the same for every candidate whatever its length */
  double weight[GB_MOST_SPEEDS];         /* they sum to 1 */
  const char *condition[GB_MOST_SPEEDS]; /* the id of one of the parent's, or NULL for her own */
} GbSpeeds;

/* Counted references; it never changes, and is safe in any thread. */
typedef struct
{
  GbModel *parent;
  GbOptimiseSettings settings;
  GArray *variables; /* GbVariable */

  guint n_objectives;
  GbExpression *objectives[GB_OBJECTIVES];
  GPtrArray *constraints; /* GbExpression */

  GbSpeeds speeds;
  gboolean needs_waves;
  gboolean needs_total, needs_power; /* whose resistance rests on those waves */
  GbWaveCase wave_case;              /* of the search */
  GbWaveCase confirming;             /* nonlinear, and finer */
} GbProblem;

/* It is quick. A refusal blames the setting at fault. */
GbProblem *gb_problem_new (GbModel *parent, GError **error);
GbProblem *gb_problem_ref (GbProblem *problem);
void gb_problem_unref (GbProblem *problem);

static inline const GbVariable *
gb_problem_variable (const GbProblem *problem, guint index)
{
  return &g_array_index (problem->variables, GbVariable, index);
}

/* The parent with each variable `genes` of the way between its bounds. */
GbDesign *gb_problem_design (const GbProblem *problem, const double *genes, GError **error);

/* The speeds' weighted mean. */
double gb_problem_speed (const GbProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbProblem, gb_problem_unref)
