/* Newton's method with steps of least norm, in which each parameter is measured against its
 * slider's range. */

#include "study/meet.h"

#include "analysis/expression.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/parallel.h"
#include "design/brief.h"
#include "design/slider.h"
#include "variation/targets.h"

#include <lapacke.h>
#include <string.h>

#define MAX_TARGETS 16
#define MAX_STEPS 40
#define MAX_HALVINGS 8
#define MAX_STRIDE 0.25 /* of a parameter's range, in one step */
#define NUDGE 1e-3
#define TOLERANCE (GB_VARIATION_TOLERANCE / 10)

typedef struct
{
  const char *name;
  double span;
  double effect[MAX_TARGETS]; /* on the misses, of a change of one span */
} Lever;

typedef struct
{
  GbDesign *design;
  GPtrArray *targets; /* GbParam */
  double wanted[MAX_TARGETS], misses[MAX_TARGETS];
  GArray *levers; /* the overall sizes first, since they scale the rest */
} Problem;

static void
problem_clear (Problem *problem)
{
  g_clear_pointer (&problem->design, gb_design_unref);
  g_clear_pointer (&problem->targets, g_ptr_array_unref);
  g_clear_pointer (&problem->levers, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Problem, problem_clear)

static const GbResult *
result_of (const Problem *problem, guint target)
{
  return gb_results_find (&gb_hydrostatics_results,
                          ((const GbParam *) problem->targets->pdata[target])->follows);
}

/* The sum of the squared misses, or HUGE_VAL if the design makes no hull. */
static double
measure (const Problem *problem, GbDesign *design, double *misses)
{
  g_autoptr (GbModel) model = gb_model_build (design, NULL, NULL);
  if (!model)
    return HUGE_VAL;

  GbHydrostatics hydro = gb_model_designed (model);
  double sum = 0;
  for (guint k = 0; k < problem->targets->len; k++)
    {
      misses[k] = gb_brief_miss (result_of (problem, k), &hydro, problem->wanted[k]);
      sum += misses[k] * misses[k];
    }
  return isfinite (sum) ? sum : HUGE_VAL;
}

static gboolean
pull (GbDesign *design, const Lever *lever, double share)
{
  double value = gb_design_get (design, lever->name).number + share * lever->span;
  return share == 0 || gb_design_set (design, lever->name, GB_NUMBER (value), NULL);
}

static void
find_effect (guint index, gpointer data)
{
  const Problem *problem = data;
  Lever *lever = &g_array_index (problem->levers, Lever, index);
  memset (lever->effect, 0, sizeof lever->effect);
  for (int sign = 1; sign >= -1; sign -= 2)
    {
      double misses[MAX_TARGETS] = { 0 };
      g_autoptr (GbDesign) design = gb_design_copy (problem->design);
      if (!pull (design, lever, sign * NUDGE) || measure (problem, design, misses) == HUGE_VAL)
        continue;
      for (guint k = 0; k < problem->targets->len; k++)
        lever->effect[k] = (misses[k] - problem->misses[k]) / (sign * NUDGE);
      return;
    }
}

/* The hair on the diagonal gives the least squares where the levers are too few. */
static gboolean
find_step (const Problem *problem, double *step)
{
  guint n = problem->targets->len;
  const Lever *levers = (gconstpointer) problem->levers->data;
  double gram[MAX_TARGETS * MAX_TARGETS];
  double factors[MAX_TARGETS];
  for (guint k = 0; k < n * n; k++)
    {
      gram[k] = k / n == k % n ? 1e-10 : 0;
      for (guint i = 0; i < problem->levers->len; i++)
        gram[k] += levers[i].effect[k / n] * levers[i].effect[k % n];
    }
  memcpy (factors, problem->misses, sizeof factors);
  if (LAPACKE_dposv_work (LAPACK_COL_MAJOR, 'L', (int) n, 1, gram, (int) n, factors, (int) n) != 0)
    return FALSE;

  double longest = MAX_STRIDE;
  for (guint i = 0; i < problem->levers->len; i++)
    {
      step[i] = 0;
      for (guint k = 0; k < n; k++)
        step[i] -= factors[k] * levers[i].effect[k];
      longest = fmax (longest, fabs (step[i]));
    }
  for (guint i = 0; i < problem->levers->len; i++)
    step[i] *= MAX_STRIDE / longest;
  return TRUE;
}

/* A lever that cannot go its way by itself is left out of the step. Returns whether there was one.
 */
static gboolean
drop_stopped (Problem *problem, const double *step)
{
  gboolean dropped = FALSE;
  for (guint i = 0; i < problem->levers->len; i++)
    {
      Lever *lever = &g_array_index (problem->levers, Lever, i);
      double misses[MAX_TARGETS];
      g_autoptr (GbDesign) design = gb_design_copy (problem->design);
      if (step[i] == 0
          || (pull (design, lever, step[i] / 4) && measure (problem, design, misses) < HUGE_VAL))
        continue;
      memset (lever->effect, 0, sizeof lever->effect);
      dropped = TRUE;
    }
  return dropped;
}

static gboolean
take_step (Problem *problem, const double *step, guint most_halvings, double *cost)
{
  for (guint halving = 0; halving <= most_halvings; halving++)
    {
      g_autoptr (GbDesign) design = gb_design_copy (problem->design);
      gboolean pulled = TRUE;
      for (guint i = 0; pulled && i < problem->levers->len; i++)
        pulled = pull (design, &g_array_index (problem->levers, Lever, i),
                       ldexp (step[i], -(int) halving));

      double misses[MAX_TARGETS] = { 0 };
      double trial = pulled ? measure (problem, design, misses) : HUGE_VAL;
      if (trial >= *cost)
        continue;
      *cost = trial;
      memcpy (problem->misses, misses, sizeof misses);
      gb_design_unref (problem->design);
      problem->design = g_steal_pointer (&design);
      return TRUE;
    }
  return FALSE;
}

static gboolean
improve (Problem *problem, double *cost)
{
  g_autofree double *step = g_new0 (double, problem->levers->len);
  gb_parallel_for (problem->levers->len, find_effect, problem);
  while (find_step (problem, step))
    {
      if (take_step (problem, step, 2, cost))
        return TRUE;
      if (!drop_stopped (problem, step))
        return take_step (problem, step, MAX_HALVINGS, cost);
    }
  return FALSE;
}

static gboolean
read_targets (const GbDesign *design, Problem *problem, GError **error)
{
  GbTargets targets;
  problem->targets = gb_targets_read (design->values, &targets);
  problem->design = gb_design_copy (design);
  for (guint k = problem->targets->len; k-- > 0;)
    if (!((const GbParam *) problem->targets->pdata[k])->follows)
      g_ptr_array_remove_index (problem->targets, k);

  g_assert (problem->targets->len <= MAX_TARGETS);
  for (guint k = 0; k < problem->targets->len; k++)
    {
      const char *name = ((const GbParam *) problem->targets->pdata[k])->name;
      problem->wanted[k] = gb_design_get (design, name).number;
      gb_design_set (problem->design, name, GB_NO_VALUE, NULL);
    }
  return problem->targets->len > 0
         || gb_fail (error, GB_ERROR_CONFLICT, _ ("There is no target to meet: give one first"));
}

static gboolean
check_names (const GbDesign *design, char **names, GError **error)
{
  for (; *names; names++)
    {
      const GbParam *param = gb_schema_find (design->schema, *names, error);
      if (!param)
        return FALSE;
      if (!gb_param_is_real (param) || !gb_is_set (gb_design_get (design, *names).number))
        return gb_blame (error, GB_ERROR_VALUE, "vary.free",
                         _ ("%s cannot give, since it has no number to start from"), *names);
    }
  return TRUE;
}

static gboolean
read_levers (Problem *problem, GError **error)
{
  GbDesign *design = problem->design;
  g_autofree char *list =
      g_strdelimit (g_strdup (gb_design_get (design, "vary.free").text), " ", ',');
  g_auto (GStrv) names = gb_expressions_split (list);
  g_autoptr (GbModel) model =
      check_names (design, names, error) ? gb_model_build (design, NULL, error) : NULL;
  if (!model)
    return FALSE;

  g_autoptr (GArray) ranges = gb_slider_ranges (model);
  problem->levers = g_array_new (FALSE, FALSE, sizeof (Lever));
  for (guint i = 0, n_sizes = 0; i < gb_schema_n_params (design->schema); i++)
    {
      const GbParam *param = gb_schema_param (design->schema, i);
      GbRange range = g_array_index (ranges, GbRange, i);
      Lever lever = { g_intern_string (param->name), range.hi - range.lo };
      if (*names ? g_strv_contains ((const char *const *) names, param->name)
                 : i < design->n_family_params && gb_param_is_real (param)
                       && gb_design_applies (design, param)
                       && gb_is_set (gb_design_get (design, param->name).number))
        g_array_insert_val (
            problem->levers,
            g_str_has_prefix (param->name, "main.") ? n_sizes++ : problem->levers->len, lever);
    }
  return problem->levers->len > 0
         || gb_blame (error, GB_ERROR_CONFLICT, "vary.free",
                      _ ("This hull has no parameters that can give"));
}

static gboolean
check_met (const Problem *problem, GError **error)
{
  guint worst = 0;
  for (guint k = 1; k < problem->targets->len; k++)
    worst = fabs (problem->misses[k]) > fabs (problem->misses[worst]) ? k : worst;
  if (fabs (problem->misses[worst]) <= GB_VARIATION_TOLERANCE / 2)
    return TRUE;

  const GbParam *param = problem->targets->pdata[worst];
  g_autoptr (GbModel) model = gb_model_build (problem->design, NULL, NULL);
  GbHydrostatics hydro = gb_model_designed (model);
  g_autofree char *names = g_strconcat (param->name, " vary.free", NULL);
  return gb_blame (
      error, GB_ERROR_UNREACHABLE, names,
      _ ("These parameters cannot meet the targets: the nearest hull has %s where %s is %s"),
      gb_quantity_brief (gb_result_get (result_of (problem, worst), &hydro), param->quantity).text,
      _ (param->label), gb_quantity_brief (problem->wanted[worst], param->quantity).text);
}

GbDesign *
gb_design_new_meeting (const GbDesign *design, const GbProgress *progress, GError **error)
{
  g_auto (Problem) problem = { 0 };
  if (!read_targets (design, &problem, error) || !read_levers (&problem, error))
    return NULL;

  double cost = measure (&problem, problem.design, problem.misses);
  for (guint step = 0; step < MAX_STEPS && cost > TOLERANCE * TOLERANCE; step++)
    {
      if (!gb_progress_step (progress, step / (step + 3.0), _ ("Meeting the targets"), error))
        return NULL;
      if (!improve (&problem, &cost))
        break;
    }
  return check_met (&problem, error) ? g_steal_pointer (&problem.design) : NULL;
}
