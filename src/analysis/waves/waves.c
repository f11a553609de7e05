#include "analysis/waves/waves.h"

#include "analysis/waves/michell.h"
#include "analysis/waves/pattern.h"
#include "analysis/waves/scope.h"
#include "analysis/waves/stage.h"
#include "analysis/waves/wave-cut.h"
#include "base/error.h"
#include "base/i18n.h"

/* The wave cut's resistance over the force on the band: see choose_resistance(). */
#define DISTRUST_BELOW 0.4
#define TRUST_ABOVE 1.2

#define LEAST_SHARE 0.01 /* of a wet or a dry transom, that is worth a solution of its own */
#define DOUBTFUL 0.1     /* an uncertainty that is worth a warning */

struct GbWaveSession
{
  GbWaveCase wave_case;
  GbFlowLayout layout;
  GbFlowStore *store;   /* NULL for Michell's model */
  GbWaveSession *other; /* with the transom the other way, while that has a share; else NULL */
};

static void
waves_clear (gpointer data)
{
  GbWaves *waves = data;
  g_clear_pointer (&waves->field, gb_wave_field_free);
  g_clear_pointer (&waves->profile, gb_polyline_free);
  g_clear_pointer (&waves->waterline, gb_polyline_free);
  g_clear_pointer (&waves->wetted, gb_mesh_unref);
  g_free (waves->pressure);
  g_ptr_array_unref (waves->warnings);
}

GbWaves *
gb_waves_ref (GbWaves *waves)
{
  return g_atomic_rc_box_acquire (waves);
}

void
gb_waves_unref (GbWaves *waves)
{
  g_atomic_rc_box_release_full (waves, waves_clear);
}

void
gb_waves_report (const GbWaves *waves, GbReport *report)
{
  gb_report_add (report, &gb_wave_results, &waves->figures);
  gb_warnings_merge (report->warnings, waves->warnings);
}

static gboolean
solve_thin (const GbSubject *subject, GbWaves *waves, GError **error)
{
  GbFlowBody body = gb_flow_body_of (subject);
  g_autoptr (GbThinShip) ship = gb_thin_ship_new (&body, error);
  if (!ship)
    return FALSE;
  waves->field = gb_thin_ship_field (ship, waves->froude);
  waves->waterline = gb_thin_ship_waterline (ship);
  waves->profile = gb_thin_ship_profile (ship, waves->field);
  waves->figures.rw =
      gb_wave_case_force (subject, waves->wave_case, gb_thin_ship_drag (ship, waves->froude));
  waves->figures.rw_pressure = waves->figures.rw_cut = GB_UNSET;
  return TRUE;
}

static GbFlowProblem
pose (const GbWaveSession *session, const GbSubject *subject, const GbFlowBody *body)
{
  return (GbFlowProblem){ body, &session->layout, session->store,
                          gb_wave_case_froude (subject, session->wave_case) };
}

/* On a full, slow hull the pressure integral is a small difference of large terms, such as the
 * force on the `band`. The nonlinear model's converges all the same. The linear model's can be
 * wrong by several times the answer, so there the wave cut takes over, by degrees, since an
 * optimiser would find a step. The cut is also a lower bound: the waves that reach it have lost
 * energy on the way, and gained none. */
static void
choose_resistance (GbWaves *waves, double band)
{
  GbWaveFigures *figures = &waves->figures;
  double trust = gb_smoothstep (figures->rw_cut / band, DISTRUST_BELOW, TRUST_ABOVE);
  figures->rw = fmax (figures->rw_pressure, figures->rw_cut);
  if (waves->wave_case.model == GB_WAVES_LINEAR && trust < 1)
    figures->rw = gb_lerp (figures->rw_cut, figures->rw, trust);

  if (figures->rw != figures->rw_pressure)
    gb_warn (waves->warnings,
             _ ("The pressure integral is not accurate enough for waves this small beside the "
                "hull, so the resistance rests on the wave cut, which tends to be low"));
  else if (trust == 0)
    gb_warn (waves->warnings,
             _ ("Her waves are small beside the forces on her bow and stern, as on any full, slow "
                "ship. The figure is good for ranking hulls only"));
}

static void
warn_of_panels (const GbFlowLayout *layout, GPtrArray *warnings)
{
  if (layout->wet_transom)
    gb_warn (warnings, _ ("The transom does not run dry at this speed. A false tail stands for the "
                          "dead water behind it, whose eddies are not counted"));
  if (layout->split)
    gb_warn (warnings, _ ("Some sections are in two parts, which the panels have joined"));
}

static gboolean
solve_panels (const GbWaveSession *session, const GbSubject *subject, const GbProgress *progress,
              GbWaves *waves, GError **error)
{
  GbFlowBody body = gb_flow_body_of (subject);
  GbFlowProblem problem = pose (session, subject, &body);
  problem.nonlinear = waves->wave_case.model == GB_WAVES_NONLINEAR;
  problem.free = waves->wave_case.attitude == GB_ATTITUDE_FREE;
  g_autoptr (GbFlow) flow = gb_flow_solve (&problem, progress, error);
  if (!flow)
    return FALSE;
  waves->field = gb_flow_field (flow, &body);
  waves->waterline = gb_flow_waterline (flow, &body);
  waves->profile = gb_flow_profile (flow, &body);
  waves->wetted = gb_flow_wetted (flow, &body, &waves->pressure);

  GbWaveFigures *figures = &waves->figures;
  figures->rw_pressure = gb_wave_case_force (subject, waves->wave_case, flow->drag);
  figures->rw_cut =
      subject->water.density * GB_GRAVITY
      * gb_wave_cut (waves->field, waves->field->aft + session->layout.cut_length * body.length,
                     GB_GRAVITY / pow (waves->wave_case.speed, 2));

  choose_resistance (waves, gb_wave_case_force (subject, waves->wave_case, flow->band));
  if (problem.nonlinear && problem.free)
    {
      figures->sinkage = flow->attitude.sinkage * body.length;
      figures->trim = gb_degrees (atan (flow->attitude.slope));
    }
  figures->panels = gb_flow_layout_panels (&session->layout);
  figures->iterations = flow->iterations;
  warn_of_panels (&session->layout, waves->warnings);
  return TRUE;
}

static GbWaves *
solve_once (const GbWaveSession *session, const GbSubject *subject, const GbProgress *progress,
            GError **error)
{
  g_autoptr (GbWaves) waves = g_atomic_rc_box_new0 (GbWaves);
  waves->wave_case = session->wave_case;
  waves->froude = gb_wave_case_froude (subject, session->wave_case);
  waves->draft = subject->hydro.draft;
  waves->stern = subject->hydro.lwl_aft;
  waves->warnings = gb_warnings_new ();
  waves->figures.uncertainty = waves->figures.sinkage = waves->figures.trim = GB_UNSET;
  if (!gb_wave_case_check (subject, session->wave_case, waves->warnings, error)
      || !(session->store ? solve_panels (session, subject, progress, waves, error)
                          : solve_thin (subject, waves, error)))
    return NULL;

  GbFlowBody body = gb_flow_body_of (subject);
  double per_newton = gb_wave_case_coefficient (subject, session->wave_case, 1);
  waves->figures.cw = waves->figures.rw * per_newton;
  waves->figures.cw_pressure = waves->figures.rw_pressure * per_newton;
  waves->figures.cw_cut = waves->figures.rw_cut * per_newton;
  waves->figures.rss = gb_flow_rss (waves->field, waves->profile, &body);
  return g_steal_pointer (&waves);
}

/* While a transom clears, the figures are blended from a wet and a dry one. The pattern is of the
 * one with the greater share. */
static GbWaves *
solve (const GbWaveSession *session, const GbSubject *subject, const GbProgress *progress,
       GError **error)
{
  GbStage stage = { progress, 0, session->other ? 0.5 : 1 };
  GbProgress part = gb_stage_progress (&stage);
  g_autoptr (GbWaves) waves = solve_once (session, subject, &part, error);
  if (!waves || !session->other)
    return g_steal_pointer (&waves);

  stage = (GbStage){ progress, 0.5, 1 };
  g_autoptr (GbWaves) other = solve_once (session->other, subject, &part, NULL);
  if (!gb_progress_check (progress, error))
    return NULL;
  if (!other)
    gb_warn (waves->warnings, _ ("The transom is only partly dry at this speed, and is taken as "
                                 "wholly wet or dry, since the other flow has no answer"));

  double share = fmin (session->layout.dryness, 1 - session->layout.dryness);
  for (guint i = 0; other && i < gb_wave_results.n_results; i++)
    {
      const GbResult *result = &gb_wave_results.results[i];
      double *figure = G_STRUCT_MEMBER_P (&waves->figures, result->offset);
      if (result->quantity != GB_COUNT)
        *figure = gb_lerp (*figure, gb_result_get (result, &other->figures), share);
    }
  return g_steal_pointer (&waves);
}

static GbWaveSession *
plan_panels (const GbSubject *subject, GbWaveCase wave_case, GbTransomChoice choice, GError **error)
{
  GbFlowBody body = gb_flow_body_of (subject);
  g_autoptr (GbWaveSession) session = g_new0 (GbWaveSession, 1);
  session->wave_case = wave_case;
  if (!gb_flow_layout_plan (&body, gb_wave_case_froude (subject, wave_case), wave_case.refine,
                            choice, &session->layout, error))
    return NULL;
  session->store = gb_flow_store_new (gb_flow_layout_panels (&session->layout));
  return g_steal_pointer (&session);
}

static GbWaveSession *
plan_session (const GbSubject *subject, GbWaveCase wave_case, GError **error)
{
  if (!gb_wave_case_check (subject, wave_case, NULL, error))
    return NULL;
  if (wave_case.model == GB_WAVES_MICHELL)
    return g_memdup2 (&(GbWaveSession){ wave_case }, sizeof (GbWaveSession));

  GbWaveSession *session = plan_panels (subject, wave_case, GB_TRANSOM_AS_IT_IS, error);
  if (session && fabs (session->layout.dryness - 0.5) < 0.5 - LEAST_SHARE)
    session->other = plan_panels (subject, wave_case, GB_TRANSOM_OTHERWISE, NULL);
  return session;
}

static GbWaves *
solve_afresh (const GbSubject *subject, GbWaveCase wave_case, GbStage stage, GError **error)
{
  GbProgress progress = gb_stage_progress (&stage);
  g_autoptr (GbWaveSession) session = plan_session (subject, wave_case, error);
  return session ? solve (session, subject, &progress, error) : NULL;
}

static void
find_uncertainty (const GbSubject *subject, GbWaves *waves, GbStage stage)
{
  GbWaveCase coarser = waves->wave_case;
  coarser.refine /= 2;
  g_autoptr (GbWaves) other = solve_afresh (subject, coarser, stage, NULL);
  if (other)
    waves->figures.uncertainty = fabs (other->figures.rw / waves->figures.rw - 1);

  if (!other)
    gb_warn (waves->warnings,
             _ ("The uncertainty is not known, since half as many panels give no answer"));
  else if (waves->figures.uncertainty > DOUBTFUL)
    gb_warn (waves->warnings,
             _ ("Half as many panels change the wave resistance by %s %%. Refine the panels before "
                "relying on it"),
             gb_number_fixed (100 * waves->figures.uncertainty, 0).text);
}

GbWaves *
gb_waves_solve (const GbSubject *subject, GbWaveCase wave_case, const GbProgress *progress,
                GError **error)
{
  gboolean panels = wave_case.model != GB_WAVES_MICHELL;
  GbStage stage = { progress, 0, panels && wave_case.checked ? 0.75 : 1 };
  g_autoptr (GError) failure = NULL;
  g_autoptr (GbWaves) waves = solve_afresh (subject, wave_case, stage, &failure);
  if (waves && panels && wave_case.checked)
    find_uncertainty (subject, waves, (GbStage){ progress, stage.to, 1 });
  if (!gb_progress_check (progress, error))
    return NULL;
  if (waves)
    return g_steal_pointer (&waves);
  if (!panels || !wave_case.automatic)
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return NULL;
    }

  waves = solve_afresh (subject, gb_wave_case_thin (wave_case), stage, error);
  if (waves)
    gb_warn (waves->warnings, _ ("The panels have no answer, so this is Michell’s figure. %s"),
             failure->message);
  return g_steal_pointer (&waves);
}

gboolean
gb_waves_resistance (const GbSubject *subject, GbWaveCase wave_case, const GbProgress *progress,
                     GPtrArray *warnings, double *rw, GError **error)
{
  if (wave_case.model != GB_WAVES_MICHELL)
    {
      g_autoptr (GbWaves) waves = gb_waves_solve (subject, wave_case, progress, error);
      if (!waves)
        return FALSE;
      gb_warnings_merge (warnings, waves->warnings);
      *rw = waves->figures.rw;
      return TRUE;
    }

  if (!gb_wave_case_check (subject, wave_case, warnings, error))
    return FALSE;
  GbFlowBody body = gb_flow_body_of (subject);
  g_autoptr (GbThinShip) ship = gb_thin_ship_new (&body, error);
  if (!ship)
    return FALSE;
  *rw = gb_wave_case_force (subject, wave_case,
                            gb_thin_ship_drag (ship, gb_wave_case_froude (subject, wave_case)));
  return TRUE;
}

GbWaveSession *
gb_wave_session_new (const GbSubject *parent, GbWaveCase wave_case, const GbProgress *progress,
                     GError **error)
{
  g_autoptr (GbWaveSession) session = plan_session (parent, wave_case, error);
  for (const GbWaveSession *each = session; each && each->store; each = each->other)
    {
      GbFlowBody body = gb_flow_body_of (parent);
      GbFlowProblem problem = pose (each, parent, &body);
      if (!gb_flow_prime (&problem, progress, error))
        return NULL;
    }
  return g_steal_pointer (&session);
}

void
gb_wave_session_free (GbWaveSession *session)
{
  for (GbWaveSession *next; session; session = next)
    {
      next = session->other;
      gb_flow_store_free (session->store);
      g_free (session);
    }
}

gboolean
gb_wave_session_solve (GbWaveSession *session, const GbSubject *candidate,
                       const GbProgress *progress, GbWaveFigures *out, GError **error)
{
  g_autoptr (GbWaves) waves = solve (session, candidate, progress, error);
  if (waves)
    *out = waves->figures;
  return waves != NULL;
}
