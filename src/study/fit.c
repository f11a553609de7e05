#include "study/fit.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/fit-settings.h"
#include "design/slider.h"
#include "families/size.h"
#include "study/fit-descent.h"

#define GOOD 1e-4 /* rms, of the length, at which nothing else is tried */
#define POOR 0.3  /* rms, in per cent of the length */

static gboolean
check_start (const GbDesign *start, const char *lock, GError **error)
{
  if (start->family->part_type)
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("An imported hull has no parameters to fit; start from an example, or from "
                       "a design with sliders"));

  g_auto (GStrv) words = gb_fit_lock_words (lock);
  for (char **word = words; *word; word++)
    {
      gboolean known = FALSE;
      for (guint i = 0; !known && i < gb_schema_n_params (start->schema); i++)
        known = gb_fit_word_locks (*word, gb_schema_param (start->schema, i)->name);
      g_autoptr (GError) unknown = NULL;
      if (!known && !gb_schema_find (start->schema, *word, &unknown))
        return gb_blame (error, GB_ERROR_NAME, "fit.lock", "%s", unknown->message);
    }
  return TRUE;
}

static GbDesign *
copy_unshaped (const GbDesign *start, GPtrArray *warnings)
{
  GbDesign *design = gb_design_copy_unvaried (start);
  if (gb_design_drop_edits (design) || gb_design_is_varied (start))
    gb_warn (warnings,
             _ ("The fit moves the family’s own parameters, so the variation is dropped"));
  gb_design_pin (design, start->pinned);
  gb_design_set (design, "draft", GB_NO_VALUE, NULL);
  return design;
}

static void
set_unless_locked (GbDesign *design, const char *lock, const char *name, double value)
{
  if (!gb_fit_is_locked (lock, name))
    gb_design_set (design, name, GB_NUMBER (value), NULL);
}

/* The start, stretched and moved to fill the target's box, or NULL if that makes no hull. */
static GbModel *
stretch (const GbModel *start, const GbFitTarget *target, const char *lock)
{
  GbBox box = gb_fit_target_bounds (target);
  GbVec3 want = gb_box_size (box);
  GbVec3 have = gb_box_size (start->subject.hull->bounds);
  double factors[3] = { want.x / have.x, want.y / have.y, want.z / have.z };
  double known = factors[0] > 0 ? factors[0] : fmax (factors[1], factors[2]);
  g_autoptr (GbDesign) design = gb_design_copy (start->design);

  /* Traces may show only a part of the beam or the depth, or nothing of it. */
  for (guint i = 0; i < 3; i++)
    {
      gboolean partial = gb_fit_target_n_traced (target) > 0 && factors[i] < 0.3 * known;
      set_unless_locked (design, lock, gb_size_names[i],
                         gb_design_get (design, gb_size_names[i]).number
                             * (partial ? known : factors[i]));
    }

  g_autoptr (GbValues) values = gb_values_copy (design->values);
  for (guint i = 0; i < gb_values_count (start->design->values); i++)
    {
      const char *name = gb_values_name_at (start->design->values, i);
      if (gb_fit_is_locked (lock, name))
        gb_values_set (values, name, gb_values_get (start->design->values, name));
    }
  g_autoptr (GbModel) sized =
      gb_design_set_values (design, values, NULL) ? gb_model_build (design, NULL, NULL) : NULL;
  if (!sized)
    return NULL;

  g_autoptr (GbDesign) placed = gb_design_copy (design);
  GbVec3 offset = gb_vec3_sub (box.min, sized->subject.hull->bounds.min);
  set_unless_locked (placed, lock, "fit.offset_x", want.x > 0 ? offset.x : 0);
  set_unless_locked (placed, lock, "fit.offset_z", want.z > 0 ? offset.z : 0);
  return gb_model_build (placed, sized, NULL);
}

void
gb_fit_take_settings (GbDesign *start, const GbDesign *design)
{
  for (guint i = 0; i < gb_fit_params.n_params; i++)
    {
      const char *name = gb_fit_params.params[i].name;
      if (gb_value_is_set (gb_values_get (design->values, name)))
        gb_design_set (start, name, gb_values_get (design->values, name), NULL);
    }
}

const GbDesign *
gb_fit_pick_start (const GPtrArray *designs, const GbFitTarget *target)
{
  const GbDesign *nearest = NULL;
  double least = HUGE_VAL;
  for (guint i = 0; i < designs->len; i++)
    {
      g_autoptr (GbModel) model = gb_model_build (designs->pdata[i], NULL, NULL);
      g_autoptr (GbModel) stretched = model ? stretch (model, target, "") : NULL;
      if (!stretched)
        continue;

      GbFitProblem problem = { target, stretched->design, "" };
      g_autoptr (GbFitTrial) trial =
          gb_fit_trial_new (&problem, gb_values_copy (stretched->design->values), NULL);
      if (trial && trial->cost < least)
        {
          least = trial->cost;
          nearest = designs->pdata[i];
        }
    }
  return nearest;
}

static gboolean
is_good (const GbFitProblem *problem, const GbFitTrial *trial)
{
  return sqrt (trial->cost) < GOOD * problem->length;
}

/* Descends from `values`, which it takes, and keeps the result if its cost is below `bar`. */
static gboolean
challenge (const GbFitProblem *problem, GbValues *values, double bar, GbFitTrial **best,
           GError **error)
{
  g_autoptr (GbFitTrial) rival = gb_fit_trial_new (problem, values, NULL);
  if (rival && !gb_fit_descend (problem, &rival, error))
    return FALSE;
  if (rival && rival->cost < bar)
    {
      gb_fit_trial_free (*best);
      *best = g_steal_pointer (&rival);
    }
  return TRUE;
}

/* The cost that is as good as `trial`'s, for the sake of a plainer design. */
static double
as_good (const GbFitProblem *problem, const GbFitTrial *trial)
{
  return 1.03 * trial->cost + pow (0.2 * GOOD * problem->length, 2);
}

static gboolean
try_choices (const GbFitProblem *problem, GbFitTrial **best, GError **error)
{
  for (guint i = 0; i < problem->start->n_family_params; i++)
    {
      const GbParam *param = gb_schema_param (problem->start->schema, i);
      GbValue own = gb_param_get (param, (*best)->values);
      g_autofree char *own_word = g_strdup (own.text);
      gboolean is_flag = param->quantity == GB_FLAG;
      if ((!is_flag && param->quantity != GB_CHOICE)
          || !gb_fit_may_change (problem, i, (*best)->values))
        continue;

      for (guint k = 0; (is_flag ? k < 1 : !!param->choices[k].name) && !is_good (problem, *best);
           k++)
        {
          if (!is_flag && g_str_equal (param->choices[k].name, own_word))
            continue;
          GbValues *values = gb_values_copy ((*best)->values);
          gb_values_set (values, param->name,
                         is_flag ? GB_NUMBER (own.number == 0) : GB_WORD (param->choices[k].name));
          double bar = is_flag && own.number != 0 ? as_good (problem, *best) : 0.95 * (*best)->cost;
          if (!challenge (problem, values, bar, best, error))
            return FALSE;
        }
    }
  return TRUE;
}

/* Puts back, and locks, what was zero at the start and has barely moved: such as the offsets, or a
 * chine flat of a hair's breadth. */
static gboolean
restore_zeros (const GbFitProblem *problem, GbFitTrial **best, GError **error)
{
  g_autoptr (GString) lock = g_string_new (problem->lock);
  GbValues *values = gb_values_copy ((*best)->values);
  for (guint i = 0; i < gb_schema_n_params (problem->start->schema); i++)
    {
      const GbParam *param = gb_schema_param (problem->start->schema, i);
      GbRange range = g_array_index (problem->ranges, GbRange, i);
      double value = gb_param_get (param, values).number;
      if (!gb_param_is_real (param) || gb_param_get (param, problem->start->values).number != 0
          || !gb_fit_may_change (problem, i, values) || fabs (value) > 0.02 * (range.hi - range.lo))
        continue;
      gb_values_set (values, param->name, GB_NUMBER (0));
      g_string_append_printf (lock, " %s", param->name);
    }

  GbFitProblem plainer = *problem;
  plainer.lock = lock->str;
  if (!gb_values_equal (values, (*best)->values))
    return challenge (&plainer, values, as_good (problem, *best), best, error);
  gb_values_free (values);
  return TRUE;
}

/* What an automatic parameter comes to on the trial's hull, or GB_UNSET if that is not known. */
static double
automatic_value (const GbFitProblem *problem, const GbFitTrial *trial, const GbParam *param)
{
  const GbFamily *family = problem->start->family;
  const GbResult *result =
      param->follows ? gb_results_find (&gb_hydrostatics_results, param->follows) : NULL;
  GbHydrostatics hydro;
  if (result && gb_hydrostatics_compute (trial->hull->mesh, trial->hull->draft, 1, &hydro, NULL))
    return gb_result_get (result, &hydro);
  return family->follow ? family->follow (trial->values, param) : GB_UNSET;
}

/* Changes one value of `*trial`, if it then costs no more than `bar`. */
static void
try_value (const GbFitProblem *problem, const GbParam *param, GbValue value, double bar,
           GbFitTrial **trial)
{
  GbValues *values = gb_values_copy ((*trial)->values);
  gb_values_set (values, param->name, value);
  g_autoptr (GbFitTrial) changed = gb_fit_trial_new (problem, values, NULL);
  if (changed && changed->cost <= bar)
    {
      gb_fit_trial_free (*trial);
      *trial = g_steal_pointer (&changed);
    }
}

/* Gives the automatic parameters the values that they have, so that they can move. Those that did
 * not help are made automatic again. */
static gboolean
free_automatic (const GbFitProblem *problem, GbFitTrial **best, GError **error)
{
  g_autoptr (GPtrArray) freed = g_ptr_array_new ();
  g_autoptr (GbFitTrial) trial = gb_fit_trial_new (problem, gb_values_copy ((*best)->values), NULL);
  for (guint i = 0; trial && i < problem->start->n_family_params; i++)
    {
      const GbParam *param = gb_schema_param (problem->start->schema, i);
      if (!gb_param_is_real (param) || gb_value_is_set (gb_param_get (param, trial->values))
          || gb_fit_is_locked (problem->lock, param->name))
        continue;
      GbValue value = GB_NUMBER (automatic_value (problem, trial, param));
      if (!gb_value_is_set (value) || !gb_param_check (param, value, NULL))
        continue;
      try_value (problem, param, value, as_good (problem, *best), &trial);
      g_ptr_array_add (freed, (gpointer) param);
    }
  if (!trial || freed->len == 0)
    return TRUE;
  if (!challenge (problem, gb_values_copy (trial->values), 0.8 * (*best)->cost, best, error))
    return FALSE;

  double bar = as_good (problem, *best);
  for (guint i = freed->len; i-- > 0;)
    try_value (problem, freed->pdata[i], GB_NO_VALUE, bar, best);
  return TRUE;
}

static const GbFitProblem *
at_stage (GbFitProblem *problem, double from, double to)
{
  problem->from = from;
  problem->to = to;
  return problem;
}

/* From the nearer of the start and the stretched start first. */
static GbFitTrial *
search (GbFitProblem *problem, const GbModel *stretched, GError **error)
{
  g_autoptr (GbFitTrial) best =
      gb_fit_trial_new (problem, gb_values_copy (problem->start->values), error);
  if (!best)
    return NULL;
  g_autoptr (GbFitTrial) other =
      stretched ? gb_fit_trial_new (problem, gb_values_copy (stretched->design->values), NULL)
                : NULL;
  if (other && other->cost < best->cost)
    {
      GbFitTrial *farther = best;
      best = other;
      other = farther;
    }

  gboolean rivals = other && other->cost < 100 * best->cost;
  if (!gb_fit_descend (at_stage (problem, 0, 0.4), &best, error)
      || !try_choices (at_stage (problem, 0.4, 0.55), &best, error))
    return NULL;
  if (rivals && !is_good (problem, best)
      && !challenge (at_stage (problem, 0.55, 0.7), gb_values_copy (other->values), best->cost,
                     &best, error))
    return NULL;
  if (!is_good (problem, best) && gb_fit_target_n_traced (problem->target) == 0
      && !free_automatic (at_stage (problem, 0.7, 0.9), &best, error))
    return NULL;
  return restore_zeros (at_stage (problem, 0.9, 1), &best, error) ? g_steal_pointer (&best) : NULL;
}

static void
warn (const GbFitProblem *problem, GbFit *fit)
{
  guint n_free = 0;
  for (guint i = 0; i < problem->start->n_family_params; i++)
    n_free += gb_fit_may_change (problem, i, problem->start->values);
  guint n_traced = gb_fit_target_n_traced (problem->target);
  if (n_traced > 0 && n_traced < n_free)
    gb_warn (fit->warnings,
             _ ("%u traced points cannot fix %u parameters; those that they leave open stay near "
                "where they started"),
             n_traced, n_free);
  if (fit->misfit.rms_percent > POOR)
    gb_warn (
        fit->warnings,
        _ ("The fit is poor: the rms distance is %s %% of the length. This kind of hull cannot "
           "take the shape, or too much is locked"),
        gb_number_fixed (fit->misfit.rms_percent, 2).text);
  gb_warnings_merge (fit->warnings, fit->model->warnings);
}

/* The start's bodies and loads grow with her, as they do when her size is typed. */
static gboolean
stretch_items (GbDesign *design, const GbValues *fitted, GError **error)
{
  g_autoptr (GbDesign) sized = gb_design_copy (design);
  gboolean done = gb_design_set_values (sized, fitted, error);
  for (guint i = 0; done && i < 3 && design->items->len > 0; i++)
    done = gb_design_set (design, gb_size_names[i], gb_design_get (sized, gb_size_names[i]), error);
  return done;
}

GbFit *
gb_fit_run (const GbDesign *start, const GbFitTarget *target, const GbProgress *progress,
            GError **error)
{
  const char *lock = gb_fit_settings_read (start->values).lock;
  g_autoptr (GbFit) fit = g_new0 (GbFit, 1);
  fit->warnings = gb_warnings_new ();
  if (!check_start (start, lock, error))
    return NULL;

  g_autoptr (GbDesign) design = copy_unshaped (start, fit->warnings);
  g_autoptr (GbModel) model = gb_model_build (design, NULL, error);
  if (!model)
    return NULL;

  g_autoptr (GbModel) stretched = stretch (model, target, lock);
  const GbModel *sized = stretched ? stretched : model;
  g_autoptr (GArray) ranges = gb_slider_ranges (sized);
  GbFitProblem problem = { target, design, lock, ranges, sized->subject.hydro.loa, progress };
  g_autoptr (GbFitTrial) best = search (&problem, stretched, error);
  g_autoptr (GbDesign) fitted = gb_design_copy (design);
  if (!best || !stretch_items (fitted, best->values, error)
      || !gb_design_set_values (fitted, best->values, error))
    return NULL;

  fit->model = gb_model_build (fitted, NULL, error);
  g_autoptr (GArray) matches =
      fit->model ? gb_fit_target_match (target, fit->model->subject.hull,
                                        gb_fit_settings_read (fitted->values).offset, TRUE, error)
                 : NULL;
  if (!matches)
    return NULL;
  fit->misfit = gb_fit_target_misfit (target, fit->model->subject.hull, matches);
  warn (&problem, fit);
  return g_steal_pointer (&fit);
}

void
gb_fit_free (GbFit *fit)
{
  if (!fit)
    return;
  g_clear_pointer (&fit->model, gb_model_unref);
  g_ptr_array_unref (fit->warnings);
  g_free (fit);
}

GbDesign *
gb_design_copy_reshaped (const GbDesign *design, const GbDesign *shape)
{
  GbDesign *copy = gb_design_new (shape->family, design->title);
  g_autoptr (GbValues) values = gb_values_copy (design->values);
  for (guint i = 0; i < design->n_family_params; i++)
    gb_values_set (values, gb_schema_param (design->schema, i)->name, GB_NO_VALUE);
  for (guint i = 0; i < shape->n_family_params; i++)
    {
      const char *name = gb_schema_param (shape->schema, i)->name;
      gb_values_set (values, name, gb_values_get (shape->values, name));
    }
  const GbParamGroup *const *const shaping[] = {
    gb_edit_catamaran.kind.params,
    gb_edit_targets.kind.params,
    gb_edit_bulb.kind.params,
    gb_fit_settings,
  };
  for (guint i = 0; i < G_N_ELEMENTS (shaping); i++)
    gb_params_copy (shaping[i], shape->values, values);
  gb_values_set (values, "draft", gb_values_get (shape->values, "draft"));
  if (!gb_design_set_values (copy, values, NULL) || !gb_design_set_items (copy, shape->items, NULL))
    g_critical ("The values of two designs do not make a third");

  GHashTableIter parts;
  gpointer type;
  gpointer part;
  g_hash_table_iter_init (&parts, design->parts);
  while (g_hash_table_iter_next (&parts, &type, &part))
    if (type != design->family->part_type)
      gb_design_set_part (copy, type, g_atomic_rc_box_acquire (part));
  if (shape->family->part_type)
    gb_design_set_part (copy, shape->family->part_type,
                        g_atomic_rc_box_acquire ((gpointer) gb_design_source (shape).part));
  gb_design_pin (copy, design->pinned);
  return copy;
}

void
gb_fit_float_like (GbDesign *design, const GbModel *fitted, const GbModel *target)
{
  GbVec3 offset = gb_fit_settings_read (design->values).offset;
  for (guint i = 0; i < 2; i++)
    {
      const char *name = i == 0 ? "load.lcg" : "load.vcg";
      double place = gb_design_get (design, name).number - (i == 0 ? offset.x : offset.z);
      if (gb_is_set (place)
          && gb_value_equal (gb_design_get (design, name), gb_design_get (target->design, name)))
        gb_design_set (design, name, GB_NUMBER (place), NULL);
    }

  double draft = target->subject.hydro.draft - offset.z;
  gboolean known =
      target->source->strakes->len > 0 || gb_value_is_set (gb_design_get (target->design, "draft"));
  if (known && draft > fitted->subject.hull->bounds.min.z
      && fabs (draft - fitted->subject.hydro.draft) > GOOD * fitted->subject.hydro.loa)
    gb_design_set (design, "draft", GB_NUMBER (draft), NULL);
}
