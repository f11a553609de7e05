#include "study/judge.h"

#include "analysis/power/power.h"

struct GbJudge
{
  const GbProblem *problem;
  GbSpeeds speeds;
  GbWaveSession *sessions[GB_MOST_SPEEDS];
};

GbJudge *
gb_judge_new (const GbProblem *problem, GbWaveCase wave_case, GbSpeeds speeds,
              const GbProgress *progress, GError **error)
{
  g_autoptr (GbJudge) judge = g_new0 (GbJudge, 1);
  judge->problem = problem;
  judge->speeds = speeds;
  for (guint i = 0; problem->needs_waves && i < speeds.n; i++)
    {
      wave_case.speed = speeds.speed[i];
      judge->sessions[i] =
          gb_wave_session_new (&problem->parent->subject, wave_case, progress, error);
      if (!judge->sessions[i])
        return NULL;
    }
  return g_steal_pointer (&judge);
}

void
gb_judge_free (GbJudge *judge)
{
  if (!judge)
    return;
  for (guint i = 0; i < judge->speeds.n; i++)
    g_clear_pointer (&judge->sessions[i], gb_wave_session_free);
  g_free (judge);
}

/* By how many per cent a `change` passes its `limit`, which may be GB_UNSET. */
static double
excess (double change, double limit)
{
  return 100 * change > limit ? 100 * change - limit : 0;
}

static double
hydrostatic_violation (const GbProblem *problem, const GbHydrostatics *hull)
{
  const GbHydrostatics *parent = &problem->parent->subject.hydro;
  const GbOptimiseSettings *settings = &problem->settings;
  return excess (fabs (hull->displacement / parent->displacement - 1), settings->displacement)
         + excess (fabs (hull->lcb - parent->lcb) / parent->lwl, settings->lcb)
         + excess (hull->wsa / parent->wsa - 1, settings->wsa);
}

/* Puts the figures that rest on the waves `rw` into the report, so that no expression solves them
 * again. A total that is only a check is GB_UNSET if it fails. */
static gboolean
add_total (const GbProblem *problem, const GbSubject *subject, double speed, double rw,
           GbReport *report, double *total, GError **error)
{
  GbResistanceCase test;
  GbPower power;
  if (!gb_resistance_case_of (subject, &test, problem->needs_total ? error : NULL))
    return !problem->needs_total;
  if (!gb_resistance_is_slow (&test))
    test.recipe.method = GB_METHOD_WAVES;
  test.solved_waves = &rw;
  if (!gb_resistance_at (&test, speed, NULL, NULL, &power.resistance,
                         problem->needs_total ? error : NULL))
    return !problem->needs_total;

  *total = power.resistance.rt;
  if (problem->needs_total)
    gb_resistance_report (&test, &power.resistance, report);
  if (!problem->needs_power)
    return TRUE;
  if (!gb_power_compute (&test, subject->values, speed, NULL, NULL, &power, error))
    return FALSE;
  gb_power_report (&power, report);
  return TRUE;
}

/* Adds the share of the speed `index`. */
static gboolean
add_speed (const GbJudge *judge, guint index, const GbModel *model, const GbProgress *progress,
           GbScore *score, GbCrossCheck *check, GError **error)
{
  const GbProblem *problem = judge->problem;
  double weight = judge->speeds.weight[index];
  g_autoptr (GbReport) report = gb_report_new ();
  g_autoptr (GbValues) values = gb_values_copy (model->subject.values);
  gb_values_set (values, "froude", GB_NO_VALUE);
  gb_values_set (values, "speed", GB_NUMBER (judge->speeds.speed[index]));
  if (judge->speeds.condition[index])
    gb_values_set (values, "load.condition", GB_WORD (judge->speeds.condition[index]));
  GbSubject subject = model->subject;
  subject.values = values;

  if (problem->needs_waves)
    {
      GbWaveFigures figures;
      if (!gb_wave_session_solve (judge->sessions[index], &subject, progress, &figures, error))
        return FALSE;
      gb_report_add (report, &gb_wave_results, &figures);
    }

  double total = GB_UNSET;
  if (problem->needs_waves && (check || problem->needs_total)
      && !add_total (problem, &subject, judge->speeds.speed[index], gb_report_get (report, "rw"),
                     report, &total, error))
    return FALSE;
  if (check)
    *check = (GbCrossCheck){ check->rw_cut + weight * gb_report_get (report, "rw_cut"),
                             check->total + weight * total };

  double value;
  for (guint k = 0; k < problem->n_objectives; k++)
    {
      if (!gb_expression_evaluate (problem->objectives[k], &subject, progress, report, &value,
                                   error))
        return FALSE;
      score->objectives[k] += weight * value;
    }

  /* Margins come in any unit, so the logarithm keeps one from drowning the rest. */
  for (guint k = 0; k < problem->constraints->len; k++)
    {
      if (!gb_expression_margin (problem->constraints->pdata[k], &subject, progress, report, &value,
                                 error))
        return FALSE;
      score->violation += value > 0 ? 0 : log1p (-value) + DBL_EPSILON;
    }
  return TRUE;
}

gboolean
gb_judge_measure (const GbJudge *judge, const GbModel *model, const GbProgress *progress,
                  GbScore *score, GbCrossCheck *check, GError **error)
{
  GbScore sum = { .violation = hydrostatic_violation (judge->problem, &model->subject.hydro) };
  GbCrossCheck sums = { 0 };
  for (guint i = 0; i < judge->speeds.n; i++)
    if (!add_speed (judge, i, model, progress, &sum, check ? &sums : NULL, error))
      return FALSE;

  *score = sum;
  if (check)
    *check = sums;
  return TRUE;
}

gboolean
gb_judge_score (const GbJudge *judge, const GbModel *model, const GbProgress *progress,
                GbScore *score, GError **error)
{
  double violation = hydrostatic_violation (judge->problem, &model->subject.hydro);
  if (violation == 0)
    return gb_judge_measure (judge, model, progress, score, NULL, error);

  *score = (GbScore){ { GB_UNSET, GB_UNSET }, violation };
  return TRUE;
}
