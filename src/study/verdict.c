#include "study/verdict.h"

#include "analysis/speed.h"
#include "base/error.h"
#include "base/i18n.h"
#include "study/fit.h"
#include "study/judge.h"

/* Parent and winner are compared over this share of the speed either way, as in Matulja and
 * Dejhalla's table 2. */
#define SPREAD (1.0 / 6)

static const GbChange unknown = { GB_UNSET, GB_UNSET };

/* Candidates run at the parent's speed. A winner of another length would not, at its Froude number.
 */
static GbModel *
build_winner (const GbProblem *problem, GbDesign *design, GError **error)
{
  const GbSubject *parent = &problem->parent->subject;
  g_autoptr (GbModel) winner = gb_model_build (design, problem->parent, error);
  GbSpeed speed;
  if (!winner || fabs (winner->subject.hydro.lwl / parent->hydro.lwl - 1) < 1e-6
      || gb_value_is_set (gb_design_get (design, "speed")) || !gb_speed_of (parent, &speed, NULL))
    return g_steal_pointer (&winner);

  g_autoptr (GbDesign) timed = gb_design_copy (design);
  return gb_design_set (timed, "speed", GB_NUMBER (speed.speed), error)
             ? gb_model_build (timed, winner, error)
             : NULL;
}

GbVerdict *
gb_verdict_new (const GbProblem *problem, const GbSearch *search, guint individual, GError **error)
{
  g_autoptr (GbDesign) design =
      gb_problem_design (problem, gb_evolution_genes (search->evolution, individual), error);
  if (!design)
    return NULL;

  g_autoptr (GbDesign) parent = gb_design_copy (problem->parent->design);
  gb_design_set_part (parent, &gb_search_part, NULL);
  gb_design_set_part (design, &gb_search_part, NULL);
  gb_design_pin (design, parent);
  GbModel *winner = build_winner (problem, design, error);
  if (!winner)
    return NULL;

  GbVerdict *verdict = g_new (GbVerdict, 1);
  *verdict = (GbVerdict){ .individual = individual,
                          .winner = winner,
                          .searched = { unknown, unknown },
                          .confirmed = { unknown, unknown },
                          .wave_cut = unknown,
                          .total = unknown,
                          .speeds = g_array_new (FALSE, FALSE, sizeof (double)),
                          .curve = g_array_new (FALSE, FALSE, sizeof (GbChange)),
                          .warnings = gb_warnings_new () };
  for (guint k = 0; k < problem->n_objectives; k++)
    verdict->searched[k] =
        (GbChange){ search->parent.objectives[k],
                    gb_evolution_score (search->evolution, individual)->objectives[k] };
  gb_search_warn (search, verdict->warnings);
  return verdict;
}

void
gb_verdict_free (GbVerdict *verdict)
{
  if (!verdict)
    return;
  gb_model_unref (verdict->winner);
  g_array_unref (verdict->speeds);
  g_array_unref (verdict->curve);
  g_ptr_array_unref (verdict->warnings);
  g_free (verdict);
}

GbDesign *
gb_verdict_adopt (const GbVerdict *verdict, const GbProblem *problem, const GbDesign *design)
{
  const GbDesign *winner = verdict->winner->design;
  GbDesign *adopted = gb_design_copy_reshaped (design, winner);
  gb_design_pin (adopted, winner->pinned);
  gb_design_set_part (adopted, &gb_search_part, NULL);

  /* The search may have set a speed or a load too. */
  for (guint i = winner->n_family_params; i < gb_schema_n_params (winner->schema); i++)
    {
      const char *name = gb_schema_param (winner->schema, i)->name;
      GbValue value = gb_design_get (winner, name);
      if (!gb_value_equal (value, gb_design_get (problem->parent->design, name)))
        gb_design_set (adopted, name, value, NULL);
    }
  return adopted;
}

double
gb_change_per_cent (GbChange change)
{
  return change.before != 0 ? 100 * (change.after - change.before) / fabs (change.before)
                            : GB_UNSET;
}

/* On a full, slow hull the error of integrating the pressure can be as large as the resistance, so
 * a gain in that counts only as far as the waves in the wake bear it out. */
static gboolean
cut_disagrees (const GbVerdict *verdict, const GbProblem *problem)
{
  const char *text = gb_expression_text (problem->objectives[0]);
  double kept = gb_change_per_cent (verdict->confirmed[0]);
  return (g_str_equal (text, "rw") || g_str_equal (text, "cw")) && kept < 0
         && gb_change_per_cent (verdict->wave_cut) > kept / 2;
}

static void
warn_of_losses (GbVerdict *verdict, const GbProblem *problem)
{
  for (guint k = 0; k < problem->n_objectives; k++)
    {
      double promised = gb_change_per_cent (verdict->searched[k]);
      double kept = gb_change_per_cent (verdict->confirmed[k]);
      const char *text = gb_expression_text (problem->objectives[k]);
      if (promised < 0 && kept >= 0)
        gb_warn (verdict->warnings,
                 _ ("The gain in %s does not survive: the nonlinear model finds the winner %s %% "
                    "worse than the parent"),
                 text, gb_number_fixed (kept, 1).text);
      else if (promised < 0 && kept > promised / 2)
        gb_warn (verdict->warnings,
                 _ ("Less than half of the gain in %s survives: %s %% of the %s %% that the search "
                    "found. So the gain is within the uncertainty of the solutions"),
                 text, gb_number_fixed (-kept, 1).text, gb_number_fixed (-promised, 1).text);
    }
  if (!problem->needs_total && gb_change_per_cent (verdict->total) > 0)
    gb_warn (verdict->warnings,
             _ ("With her friction, the winner has %s %% more resistance than the parent"),
             gb_number_fixed (gb_change_per_cent (verdict->total), 1).text);
  if (cut_disagrees (verdict, problem))
    gb_warn (verdict->warnings, _ ("The wave cut bears out less than half of the confirmed gain: "
                                   "the rest may be an error of integrating the pressure"));
  if (gb_change_per_cent (verdict->wave_cut) > 0)
    gb_warn (verdict->warnings,
             _ ("By the wave cut, the winner makes %s %% more wave resistance than the parent"),
             gb_number_fixed (gb_change_per_cent (verdict->wave_cut), 1).text);
}

static void
confirm (GbVerdict *verdict, const GbProblem *problem, const GbProgress *progress)
{
  GbScore before = GB_FAILED_SCORE;
  GbScore after = GB_FAILED_SCORE;
  GbCrossCheck checks[2] = { { GB_UNSET, GB_UNSET }, { GB_UNSET, GB_UNSET } };
  g_autoptr (GError) error = NULL;
  g_autoptr (GbJudge) judge =
      gb_judge_new (problem, problem->confirming, problem->speeds, progress, &error);
  if (judge && gb_judge_measure (judge, problem->parent, progress, &before, &checks[0], &error))
    gb_judge_measure (judge, verdict->winner, progress, &after, &checks[1], &error);

  verdict->wave_cut = (GbChange){ checks[0].rw_cut, checks[1].rw_cut };
  verdict->total = (GbChange){ checks[0].total, checks[1].total };
  for (guint k = 0; k < problem->n_objectives; k++)
    verdict->confirmed[k] = (GbChange){ before.objectives[k], after.objectives[k] };
  if (error && error->code != GB_ERROR_CANCELLED)
    gb_warn (verdict->warnings, _ ("The gain could not be confirmed: %s"), error->message);
  if (after.violation > 0)
    gb_warn (verdict->warnings, _ ("With the nonlinear model, the winner breaks a constraint"));
  warn_of_losses (verdict, problem);
}

static GbChange
compare_at (GbVerdict *verdict, const GbProblem *problem, double speed, const GbProgress *progress)
{
  GbScore before = GB_FAILED_SCORE;
  GbScore after = GB_FAILED_SCORE;
  g_autoptr (GError) error = NULL;
  g_autoptr (GbJudge) judge = gb_judge_new (problem, problem->wave_case,
                                            (GbSpeeds){ 1, { speed }, { 1 } }, progress, &error);
  if (judge && gb_judge_measure (judge, problem->parent, progress, &before, NULL, &error))
    gb_judge_measure (judge, verdict->winner, progress, &after, NULL, &error);
  if (error && error->code != GB_ERROR_CANCELLED)
    gb_warn (verdict->warnings, _ ("There is no comparison at %s: %s"),
             gb_quantity_brief (speed, GB_SPEED).text, error->message);
  return (GbChange){ before.objectives[0], after.objectives[0] };
}

static gboolean
depends_on_speed (const GbExpression *objective)
{
  static const char *const results[] = { "speed", "rt", "rw", "pb" };
  for (guint i = 0; i < G_N_ELEMENTS (results); i++)
    {
      const GbAnalysis *analysis;
      if (gb_analysis_find_result (results[i], &analysis)
          && gb_expression_needs (objective, analysis))
        return TRUE;
    }
  return FALSE;
}

gboolean
gb_verdict_confirm (GbVerdict *verdict, const GbProblem *problem, const GbProgress *progress)
{
  GbProgress quiet = { .cancellable = progress ? progress->cancellable : NULL };
  guint n = depends_on_speed (problem->objectives[0]) ? (guint) problem->settings.compare : 0;
  if (problem->needs_waves && problem->settings.confirm
      && gb_progress_step (progress, 0, _ ("Confirming with the nonlinear model"), NULL))
    confirm (verdict, problem, &quiet);

  for (guint i = 0; i < n
                    && gb_progress_step (progress, 0.5 + 0.5 * i / n,
                                         _ ("Comparing over a range of speeds"), NULL);
       i++)
    {
      double speed = gb_problem_speed (problem)
                     * (n > 1 ? gb_lerp (1 - SPREAD, 1 + SPREAD, i / (n - 1.0)) : 1);
      GbChange change = compare_at (verdict, problem, speed, &quiet);
      g_array_append_val (verdict->speeds, speed);
      g_array_append_val (verdict->curve, change);
    }
  return gb_progress_check (progress, NULL);
}

static char *
describe_objective (const GbVerdict *verdict, const GbProblem *problem)
{
  const char *text = gb_expression_text (problem->objectives[0]);
  double promised = gb_change_per_cent (verdict->searched[0]);
  double kept = gb_change_per_cent (verdict->confirmed[0]);
  GbText searched = gb_number_fixed (fabs (promised), 1);
  if (!gb_is_set (promised))
    return g_strdup_printf (_ ("The search takes %s from zero to %s."), text,
                            gb_quantity_brief (verdict->searched[0].after,
                                               gb_expression_quantity (problem->objectives[0]))
                                .text);
  if (promised > 1e-6)
    return g_strdup_printf (_ ("This hull has %s %% more %s than the parent."), searched.text,
                            text);
  if (promised > -1e-6)
    return g_strdup_printf (_ ("The search found no lower %s than the parent’s."), text);
  if (!problem->needs_waves)
    return g_strdup_printf (_ ("The search cuts %s by %s %%."), text, searched.text);
  if (!gb_is_set (kept))
    return g_strdup_printf (_ ("The search cuts %s by %s %%, which is not confirmed."), text,
                            searched.text);
  if (kept >= 0)
    return g_strdup_printf (
        _ ("The search cuts %s by %s %%, but the gain does not survive the nonlinear model."), text,
        searched.text);
  if (cut_disagrees (verdict, problem))
    return g_strdup_printf (_ ("The search cuts %s by %s %% and the nonlinear model by %s %%, but "
                               "the wave cut changes by %s %%, so the gain is in doubt."),
                            text, searched.text, gb_number_fixed (-kept, 1).text,
                            gb_number_fixed (gb_change_per_cent (verdict->wave_cut), 1).text);
  return g_strdup_printf (
      _ ("The search cuts %s by %s %%; the nonlinear model confirms a cut of %s %%."), text,
      searched.text, gb_number_fixed (-kept, 1).text);
}

char *
gb_verdict_describe (const GbVerdict *verdict, const GbProblem *problem)
{
  g_autofree char *finding = describe_objective (verdict, problem);
  double total = gb_change_per_cent (verdict->total);
  if (problem->needs_total || !(fabs (total) > 0))
    return g_steal_pointer (&finding);
  return g_strdup_printf (_ ("%s Her total resistance changes by %s %%."), finding,
                          gb_number_fixed (total, 1).text);
}
