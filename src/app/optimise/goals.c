#include "app/optimise/goals.h"

#include "base/i18n.h"

#define CP_REACH 0.04
#define LCB_REACH 0.02 /* of the waterline */
#define BEAM_REACH 0.1
#define POPULATION 16 /* enough for two variables */
#define GENERATIONS 12

static gboolean
is_ship (const GbModel *model)
{
  return gb_units_for_length (GB_UNITS_METRIC, model->subject.hydro.loa).large;
}

static void
set_words (GbDesign *design, const char *objective, const char *variables)
{
  gb_design_set (design, "optimise.objective", GB_WORD (objective), NULL);
  gb_design_set (design, "optimise.variables", GB_WORD (variables), NULL);
}

static void
set_up_bulb (GbDesign *design, const GbModel *model)
{
  set_words (design, "rw", "bulb");
}

static char *
bounds (const char *name, double value, double reach)
{
  return g_strdup_printf ("%s=%s:%s", name,
                          gb_number_exact (round (1e3 * (value - reach)) / 1e3).text,
                          gb_number_exact (round (1e3 * (value + reach)) / 1e3).text);
}

/* Takes `other`. */
static void
set_up_targets (GbDesign *design, const GbModel *model, const char *objective, char *other)
{
  g_autofree char *cp = bounds ("vary.cp", model->subject.hydro.cp, CP_REACH);
  g_autofree char *variables = g_strconcat (cp, ", ", other, NULL);
  set_words (design, objective, variables);
  gb_design_set (design, "vary.hold", GB_WORD ("displacement"), NULL);
  gb_design_set (design, "optimise.population", GB_NUMBER (POPULATION), NULL);
  gb_design_set (design, "optimise.generations", GB_NUMBER (GENERATIONS), NULL);
  g_free (other);
}

static void
set_up_resistance (GbDesign *design, const GbModel *model)
{
  const GbHydrostatics *hydro = &model->subject.hydro;
  set_up_targets (design, model, "rt", bounds ("vary.lcb", hydro->lcb, LCB_REACH * hydro->lwl));
}

static void
set_up_surface (GbDesign *design, const GbModel *model)
{
  const GbHydrostatics *hydro = &model->subject.hydro;
  set_up_targets (design, model, "wsa", bounds ("vary.bwl", hydro->bwl, BEAM_REACH * hydro->bwl));
}

static const GbGoal goals[] = {
  { N_ ("Reshape the bow for the least wave resistance"),
    N_ ("It solves the waves of each hull that it tries, so it takes some minutes."), is_ship,
    set_up_bulb },
  { N_ ("Find the fullness and balance with the least resistance"),
    N_ ("The prismatic coefficient and the LCB may change, at the same displacement and speed."),
    NULL, set_up_resistance },
  { N_ ("Find the least wetted surface"),
    N_ ("The prismatic coefficient and the waterline beam may change, at the same displacement."),
    NULL, set_up_surface },
};

const GbGoal *
gb_goal_for (const GbModel *model, guint index)
{
  for (const GbGoal *goal = goals; goal < goals + G_N_ELEMENTS (goals); goal++)
    if ((!goal->suits || goal->suits (model)) && index-- == 0)
      return goal;
  return NULL;
}

gboolean
gb_goal_is_given (const GbDesign *design)
{
  return gb_value_is_set (gb_values_get (design->values, "optimise.objective"))
         || gb_value_is_set (gb_values_get (design->values, "optimise.variables"));
}
