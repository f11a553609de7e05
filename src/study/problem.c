#include "study/problem.h"

#include "analysis/loads/contents.h"
#include "analysis/power/power.h"
#include "analysis/speed.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/slider.h"
#include "variation/bulb.h"

#include <string.h>

static void
problem_clear (gpointer data)
{
  GbProblem *problem = data;
  gb_model_unref (problem->parent);
  g_array_unref (problem->variables);
  g_ptr_array_unref (problem->constraints);
  for (guint k = 0; k < problem->n_objectives; k++)
    gb_expression_free (problem->objectives[k]);
}

GbProblem *
gb_problem_ref (GbProblem *problem)
{
  return g_atomic_rc_box_acquire (problem);
}

void
gb_problem_unref (GbProblem *problem)
{
  g_atomic_rc_box_release_full (problem, problem_clear);
}

/* Passes on the `cause`, as a fault of the setting `name`. */
static gboolean
blame_setting (const GError *cause, const char *name, GError **error)
{
  return gb_blame (error, (GbErrorCode) cause->code, name, "%s", cause->message);
}

static gboolean
read_bounds (const char *text, GbVariable *variable, GError **error)
{
  g_auto (GStrv) ends = g_strsplit (text, ":", 0);
  if (g_strv_length (ends) != 2)
    return gb_fail (error, GB_ERROR_VALUE, _ ("“%s” is not a pair of bounds such as 0.5:2"), text);

  const GbParam *param = variable->param;
  return gb_quantity_parse (ends[0], param->quantity, (GbUnits){ 0 }, &variable->lo, error)
         && gb_quantity_parse (ends[1], param->quantity, (GbUnits){ 0 }, &variable->hi, error)
         && gb_param_check (param, GB_NUMBER (variable->lo), error)
         && gb_param_check (param, GB_NUMBER (variable->hi), error);
}

static gboolean
can_vary (const GbDesign *design, const GbParam *param, GError **error)
{
  if (!gb_param_is_real (param))
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("%s is not a real number, so it cannot be a variable"), param->name);
  if (g_str_has_prefix (param->name, "optimise.") || g_str_has_prefix (param->name, "waves.")
      || g_str_equal (param->name, "speed") || g_str_equal (param->name, "froude"))
    return gb_fail (error, GB_ERROR_VALUE, _ ("%s sets up the search, so it cannot be a variable"),
                    param->name);
  if (!gb_design_applies (design, param))
    return gb_fail (error, GB_ERROR_CONFLICT, _ ("%s has no effect unless %s holds"), param->name,
                    param->when);
  return TRUE;
}

/* A name given twice keeps its later bounds, so that “bulb, bulb.nose_x=0:1” narrows one of the
 * twelve. The overall size goes first, since setting it scales the details. */
static void
place_variable (GbProblem *problem, GbVariable variable)
{
  for (guint i = 0; i < problem->variables->len; i++)
    if (gb_problem_variable (problem, i)->param == variable.param)
      {
        g_array_index (problem->variables, GbVariable, i) = variable;
        return;
      }
  gboolean first = g_str_has_prefix (variable.param->name, "main.");
  g_array_insert_val (problem->variables, first ? 0 : problem->variables->len, variable);
}

static gboolean
add_variable (GbProblem *problem, const GArray *ranges, const char *name, const char *bounds,
              GError **error)
{
  const GbDesign *design = problem->parent->design;
  GbVariable variable = { .param = gb_schema_find (design->schema, name, error) };
  if (!variable.param || !can_vary (design, variable.param, error))
    return FALSE;

  for (guint i = 0; i < ranges->len; i++)
    if (gb_schema_param (design->schema, i) == variable.param)
      {
        variable.lo = g_array_index (ranges, GbRange, i).lo;
        variable.hi = g_array_index (ranges, GbRange, i).hi;
      }
  if (bounds && !read_bounds (bounds, &variable, error))
    return FALSE;
  if (variable.lo >= variable.hi)
    return gb_fail (error, GB_ERROR_VALUE, _ ("The lower bound of %s must be below the upper"),
                    name);

  g_autoptr (GbReport) report = gb_report_new ();
  variable.start = gb_slider_value (problem->parent, variable.param, report).number;
  place_variable (problem, variable);
  return TRUE;
}

static gboolean
read_variables (GbProblem *problem, GError **error)
{
  g_autoptr (GArray) ranges = gb_slider_ranges (problem->parent);
  g_auto (GStrv) items = gb_expressions_split (problem->settings.variables);
  g_autoptr (GError) cause = NULL;
  for (char **item = items; *item && !cause; item++)
    {
      g_auto (GStrv) parts = g_strsplit (*item, "=", 2);
      const char *name = g_strstrip (parts[0]);
      if (!g_str_equal (name, "bulb") || parts[1])
        add_variable (problem, ranges, name, parts[1], &cause);
      else
        for (guint i = 0; i < GB_BULB_VARIABLES && !cause; i++)
          add_variable (problem, ranges, gb_bulb_params.params[i].name, NULL, &cause);
    }
  if (cause)
    return blame_setting (cause, "optimise.variables", error);
  return problem->variables->len > 0
         || gb_blame (error, GB_ERROR_VALUE, "optimise.variables",
                      _ ("The search needs at least one variable"));
}

static GbExpression *
read_expression (GbProblem *problem, const char *text, const char *setting, GError **error)
{
  g_autoptr (GError) cause = NULL;
  GbExpression *expression = gb_expression_new (text, problem->parent->design->schema, &cause);
  if (!expression)
    {
      blame_setting (cause, setting, error);
      return NULL;
    }

  GbRecipe recipe = gb_recipe_read (problem->parent->design->values);
  if (gb_recipe_needs_waves (&recipe))
    {
      problem->needs_power |= gb_expression_needs (expression, &gb_analysis_power);
      problem->needs_total |=
          problem->needs_power || gb_expression_needs (expression, &gb_analysis_resistance);
    }
  problem->needs_waves |=
      problem->needs_total || gb_expression_needs (expression, &gb_analysis_waves);
  return expression;
}

static gboolean
read_goals (GbProblem *problem, GError **error)
{
  const GbOptimiseSettings *settings = &problem->settings;
  const char *const texts[GB_OBJECTIVES] = { settings->objective, settings->second };
  static const char *const names[GB_OBJECTIVES] = { "optimise.objective", "optimise.second" };
  for (guint k = 0; k < GB_OBJECTIVES && (k == 0 || texts[k][strspn (texts[k], " ")]); k++)
    {
      problem->objectives[k] = read_expression (problem, texts[k], names[k], error);
      if (!problem->objectives[k])
        return FALSE;
      problem->n_objectives++;
    }

  g_auto (GStrv) tests = gb_expressions_split (settings->constraints);
  for (char **text = tests; *text; text++)
    {
      GbExpression *test = read_expression (problem, *text, "optimise.constraints", error);
      if (!test)
        return FALSE;
      g_ptr_array_add (problem->constraints, test);
      if (!gb_expression_is_test (test))
        return gb_blame (error, GB_ERROR_VALUE, "optimise.constraints",
                         _ ("“%s” is not a test such as “loa < 176”"), *text);
    }
  return TRUE;
}

static gboolean
find_condition (const GbProblem *problem, const char *id, const char **out, GError **error)
{
  const GbItem *item = gb_items_find (problem->parent->design->items, id);
  if (!item || item->kind != &gb_kind_condition)
    return gb_fail (error, GB_ERROR_NAME, _ ("The design has no loading condition “%s”"), id);
  if (problem->needs_waves)
    return gb_fail (error, GB_ERROR_CONFLICT,
                    _ ("A search with the wave solver holds her at one draught, so it cannot weigh "
                       "conditions"));
  *out = item->id;
  return TRUE;
}

/* SPEED[@CONDITION][:WEIGHT], where the speed may be “Fn 0.18”. */
static gboolean
add_speed (GbProblem *problem, const char *text, GError **error)
{
  GbSpeeds *speeds = &problem->speeds;
  if (speeds->n == GB_MOST_SPEEDS)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("A search can weigh %d speeds at most"),
                    GB_MOST_SPEEDS);

  g_auto (GStrv) parts = g_strsplit (text, ":", 2);
  char *at = strchr (parts[0], '@');
  if (at)
    *at = '\0';
  if (at && !find_condition (problem, g_strstrip (at + 1), &speeds->condition[speeds->n], error))
    return FALSE;

  const char *typed = g_strstrip (parts[0]);
  gboolean froude = g_ascii_strncasecmp (typed, "Fn", 2) == 0;
  double speed;
  double weight = 1;
  if (!gb_quantity_parse (froude ? typed + 2 : typed, froude ? GB_RATIO : GB_SPEED, (GbUnits){ 0 },
                          &speed, error)
      || (parts[1] && !gb_quantity_parse (parts[1], GB_RATIO, (GbUnits){ 0 }, &weight, error)))
    return FALSE;
  if (speed <= 0 || weight <= 0)
    return gb_fail (error, GB_ERROR_VALUE, _ ("In “%s”, speed and weight must be above zero"),
                    text);

  speeds->speed[speeds->n] =
      froude ? speed * sqrt (GB_GRAVITY * problem->parent->subject.hydro.lwl) : speed;
  speeds->weight[speeds->n++] = weight;
  return TRUE;
}

static gboolean
read_speeds (GbProblem *problem, GError **error)
{
  const GbSubject *parent = &problem->parent->subject;
  GbSpeeds *speeds = &problem->speeds;
  GbSpeed own;
  if (!gb_speed_of (parent, &own, error))
    return FALSE;

  g_auto (GStrv) items = gb_expressions_split (problem->settings.speeds);
  g_autoptr (GError) cause = NULL;
  double total = 0;
  for (char **item = items; *item; item++)
    {
      if (!add_speed (problem, *item, &cause))
        return blame_setting (cause, "optimise.speeds", error);
      total += speeds->weight[speeds->n - 1];
    }
  for (guint i = 0; i < speeds->n; i++)
    speeds->weight[i] /= total;
  if (speeds->n == 0)
    *speeds = (GbSpeeds){ 1, { own.speed }, { 1 } };
  return TRUE;
}

/* A total is ranked by the model that confirms it, on fewer panels: the linear one misjudges how
 * much of it the waves are. */
static void
choose_wave_cases (GbProblem *problem, const GbValues *values)
{
  GbWaveCase *search = &problem->wave_case;
  gb_params_read (&gb_wave_params, values, search);
  problem->confirming = *search;
  problem->confirming.model = GB_WAVES_NONLINEAR;
  problem->confirming.refine *= problem->settings.confirm_refine;

  if (problem->settings.model > 0)
    search->model = problem->settings.model - 1;
  else if (search->model == GB_WAVES_AUTO)
    {
      search->model = problem->needs_total ? GB_WAVES_NONLINEAR : GB_WAVES_LINEAR;
      search->refine *= problem->needs_total ? 0.5 : 1;
    }
  if (search->model != GB_WAVES_NONLINEAR)
    search->attitude = GB_ATTITUDE_FIXED;
}

GbProblem *
gb_problem_new (GbModel *parent, GError **error)
{
  const GbValues *values = parent->design->values;
  g_autoptr (GbProblem) problem = g_atomic_rc_box_new0 (GbProblem);
  problem->parent = gb_model_ref (parent);
  problem->settings = gb_optimise_settings_read (values);
  problem->variables = g_array_new (FALSE, FALSE, sizeof (GbVariable));
  problem->constraints = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_expression_free);

  if (!read_goals (problem, error) || !read_variables (problem, error)
      || !read_speeds (problem, error))
    return NULL;
  choose_wave_cases (problem, values);
  return g_steal_pointer (&problem);
}

GbDesign *
gb_problem_design (const GbProblem *problem, const double *genes, GError **error)
{
  g_autoptr (GbDesign) design = gb_design_copy (problem->parent->design);
  for (guint i = 0; i < problem->variables->len; i++)
    {
      const GbVariable *variable = gb_problem_variable (problem, i);
      double value = fmin (gb_lerp (variable->lo, variable->hi, genes[i]), variable->hi);
      if (!gb_design_set (design, variable->param->name, GB_NUMBER (value), error))
        return NULL;
    }
  return g_steal_pointer (&design);
}

double
gb_problem_speed (const GbProblem *problem)
{
  double mean = 0;
  for (guint i = 0; i < problem->speeds.n; i++)
    mean += problem->speeds.weight[i] * problem->speeds.speed[i];
  return mean;
}
