#include "design/ballast.h"

#include "analysis/loads/condition.h"
#include "base/error.h"
#include "base/i18n.h"

#define ROUNDS 25
#define CLOSE 1e-6 /* of her mass, and of her length */

static gboolean
can_change (const GbWeightEntry *weight)
{
  return weight->item->kind != &gb_kind_weight || gb_weight_is_typed (weight);
}

/* Its index among the weights, or -1. */
static int
find_ballast (const GbCondition *condition, const char *id, GError **error)
{
  int best = -1;
  for (guint i = 0; i < condition->loads->weights->len; i++)
    {
      const GbWeightEntry *weight = gb_loads_weight (condition->loads, i);
      if (can_change (weight) && condition->shares[i] > 0
          && (id ? g_str_equal (weight->item->id, id) : gb_weight_is_ballast (weight))
          && (best < 0 || weight->mass > gb_loads_weight (condition->loads, best)->mass))
        best = (int) i;
    }

  if (best < 0 && id)
    gb_error_set (error, GB_ERROR_NAME, NULL,
                  _ ("“%s” is not a typed weight or a body of ballast that is aboard"), id);
  else if (best < 0)
    gb_error_set (error, GB_ERROR_NAME, NULL,
                  _ ("There is no ballast to change: list her weights, and put one in the group "
                     "“ballast” or add a body of ballast"));
  return best;
}

/* A position that is not given starts from `now`. */
static gboolean
change (GbDesign *design, const GbItem *item, const char *word, double factor, double by,
        double now, GError **error)
{
  g_autofree char *name = g_strconcat (item->id, ".", word, NULL);
  double value = gb_design_get (design, name).number;
  return gb_design_set (design, name, GB_NUMBER (factor * (gb_is_set (value) ? value : now) + by),
                        error);
}

/* One step of the iteration. A body that grows or moves changes the displacement too, but by much
 * less, so the steps shrink fast. */
static gboolean
step (GbDesign *design, const GbCondition *condition, guint index, GbBallastAction actions,
      gboolean *settled, GError **error)
{
  const GbSubject *subject = condition->loads->subject;
  const GbWeightEntry *ballast = gb_loads_weight (condition->loads, index);
  const GbLoading *loading = &condition->loading;
  gboolean sizing = actions & GB_BALLAST_SIZE;
  double aboard = condition->shares[index] * ballast->mass;
  double more = sizing ? subject->hydro.displacement - loading->mass : 0;
  if (!(aboard > 0))
    return gb_fail (error, GB_ERROR_UNREACHABLE, _ ("Give the ballast some mass to start from"));
  if (!(aboard + more > 0))
    return gb_fail (error, GB_ERROR_UNREACHABLE,
                    _ ("She is too heavy for her lines by %s, even without this ballast"),
                    gb_quantity_brief (-aboard - more, GB_MASS).text);

  GbFloating drawn = { .water = subject->hydro.water,
                       .wet.centroid = { subject->hydro.lcb, 0, subject->hydro.kb } };
  double lcb = gb_floating_balance (sizing ? &drawn : &condition->level, loading->gravity.z);
  double moment = loading->mass * (lcb - loading->gravity.x) + more * (lcb - ballast->centre.x);
  double shift = actions & GB_BALLAST_MOVE ? moment / (aboard + more) : 0;
  double x = ballast->centre.x + shift;
  if (x < subject->hull->bounds.min.x || x > subject->hull->bounds.max.x)
    return gb_fail (
        error, GB_ERROR_UNREACHABLE,
        _ ("To float her level the ballast would have to lie at x = %s, beyond her ends"),
        gb_quantity_brief (x, GB_LENGTH).text);

  *settled = fabs (more) < CLOSE * loading->mass
             && fabs (shift) * aboard < CLOSE * loading->mass * subject->hydro.loa;
  return *settled
         || (change (design, ballast->item, "mass", 1 + more / aboard, 0, 0, error)
             && (shift == 0
                 || change (design, ballast->item, "x", 1, shift, ballast->centre.x, error)));
}

GbDesign *
gb_ballast_balance (GbDesign *design, const char *id, GbBallastAction actions, GError **error)
{
  GbLoadSettings given = gb_load_settings_read (design->values);
  if (gb_is_set (given.mass) || gb_is_set (given.lcg))
    {
      gb_error_set (error, GB_ERROR_CONFLICT, gb_is_set (given.mass) ? "load.mass" : "load.lcg",
                    _ ("The ballast changes nothing while her mass or her LCG is given outright"));
      return NULL;
    }

  g_autoptr (GbModel) model = gb_model_build (design, NULL, error);
  for (guint round = 0; model && round < ROUNDS; round++)
    {
      g_autoptr (GbDesign) next = gb_design_copy (model->design);
      g_autoptr (GbCondition) condition = gb_condition_of (&model->subject, error);
      int index = condition ? find_ballast (condition, id, error) : -1;
      gboolean settled = FALSE;
      if (index < 0 || !step (next, condition, index, actions, &settled, error))
        return NULL;
      if (settled)
        return g_steal_pointer (&next);

      g_autoptr (GbModel) previous = g_steal_pointer (&model);
      model = gb_model_build (next, previous, error);
    }
  if (model)
    gb_error_set (error, GB_ERROR_METHOD, NULL, _ ("The ballast did not settle in one place"));
  return NULL;
}
