/* The parameters and results of the wave analysis. */

#include "analysis/speed.h"
#include "analysis/waves/curve.h"
#include "analysis/waves/scope.h"
#include "base/error.h"
#include "base/i18n.h"

static const GbChoice models[] = {
  [GB_WAVES_MICHELL] = { "michell", N_ ("Michell’s thin ship") },
  [GB_WAVES_LINEAR] = { "linear", N_ ("Panels, linear") },
  [GB_WAVES_NONLINEAR] = { "nonlinear", N_ ("Panels, nonlinear") },
  [GB_WAVES_AUTO] = { "auto", N_ ("Automatic") },
  { 0 },
};

static const GbChoice attitudes[] = {
  [GB_ATTITUDE_FIXED] = { "fixed", N_ ("Held at her draught") },
  [GB_ATTITUDE_FREE] = { "free", N_ ("Free to sink and trim") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "waves.model", .label = N_ ("Wave model"),
    .help = N_ ("Automatic is thin-ship theory for a slender hull, and otherwise the nonlinear panels, which take seconds"),
    .quantity = GB_CHOICE, .offset = offsetof (GbWaveCase, model), .fallback = GB_WAVES_AUTO,
    .choices = models },
  { .name = "waves.attitude", .label = N_ ("Attitude"),
    .help = N_ ("A free hull takes the sinkage and trim that the pressure gives her; only the nonlinear panels can"),
    .quantity = GB_CHOICE, .offset = offsetof (GbWaveCase, attitude), .choices = attitudes,
    .when = "waves.model=auto|nonlinear" },
  { .name = "waves.refine", .label = N_ ("Panel refinement"),
    .help = N_ ("The count of panels, as a multiple of the usual one"),
    .quantity = GB_RATIO, .offset = offsetof (GbWaveCase, refine), .fallback = 1, .min = 0.2,
    .max = 100, .lo = 0.5, .hi = 3, .when = "waves.model!=michell" },
};
/* clang-format on */

const GbParamGroup gb_wave_params = { .label = N_ ("Waves"), .page = "waves", GB_PARAMS (params) };

#define FIGURE(name) offsetof (GbWaveFigures, name)

static const GbResult results[] = {
  { "rw", N_ ("Wave resistance"), N_ ("By Michell’s integral, or from the pressure on the panels"),
    GB_FORCE, FIGURE (rw) },
  { "cw", N_ ("Coefficient, Cw"),
    N_ ("Wave resistance over ρV²/2 times the wetted surface at rest"), GB_RATIO, FIGURE (cw) },
  { "uncertainty", N_ ("Uncertainty"),
    N_ ("The change in the wave resistance from half as many panels, as a share of it"), GB_RATIO,
    FIGURE (uncertainty) },
  { "sinkage", N_ ("Sinkage"), N_ ("Of a free hull, downward, at the middle of her waterline"),
    GB_LENGTH, FIGURE (sinkage) },
  { "wave_trim", N_ ("Trim under way"),
    N_ ("Of a free hull, bow up; the command “waves” also gives it as “trim”"), GB_ANGLE,
    FIGURE (trim) },
  { "rw_pressure", N_ ("By pressure"),
    N_ ("The pressure on the panels, less its error at zero speed"), GB_FORCE,
    FIGURE (rw_pressure) },
  { "cw_pressure", N_ ("Cw by pressure"), N_ ("That resistance as a coefficient"), GB_RATIO,
    FIGURE (cw_pressure) },
  { "rw_cut", N_ ("By wave cut"),
    N_ ("A check on the panel models, from the waves in the wake; it misses the shortest"),
    GB_FORCE, FIGURE (rw_cut) },
  { "cw_cut", N_ ("Cw by wave cut"), N_ ("That resistance as a coefficient"), GB_RATIO,
    FIGURE (cw_cut) },
  { "rss", N_ ("Bow wave RSS"),
    N_ ("Root sum square of the elevations within 0.3 L of the bow, one to each 0.02 L square"),
    GB_LENGTH, FIGURE (rss) },
  { "panels", N_ ("Panels"), N_ ("On one side of the hull and the water; none in Michell’s model"),
    GB_COUNT, FIGURE (panels) },
  { "iterations", N_ ("Iterations"), N_ ("How many linear problems were solved"), GB_COUNT,
    FIGURE (iterations) },
};

const GbResultGroup gb_wave_results = { N_ ("Waves"), GB_RESULTS (results) };

const GbChoice *
gb_wave_model_choice (GbWaveModel model)
{
  return &models[model];
}

gboolean
gb_wave_case_of (const GbSubject *subject, GbWaveCase *out, GError **error)
{
  GbSpeed speed;
  if (!gb_speed_of (subject, &speed, error))
    return FALSE;
  *out = (GbWaveCase){ .speed = speed.speed };
  gb_params_read (&gb_wave_params, subject->values, out);
  out->automatic = out->model == GB_WAVES_AUTO;
  if (out->automatic)
    out->model = out->attitude == GB_ATTITUDE_FIXED && gb_waves_is_thin (subject)
                     ? GB_WAVES_MICHELL
                     : GB_WAVES_NONLINEAR;
  if (out->model != GB_WAVES_NONLINEAR)
    out->attitude = GB_ATTITUDE_FIXED;
  return TRUE;
}

static gboolean
report_waves (const GbSubject *subject, const GbProgress *progress, GbReport *report,
              GError **error)
{
  GbWaveCase wave_case;
  if (!gb_wave_case_of (subject, &wave_case, error))
    return FALSE;
  wave_case.checked = TRUE;
  g_autoptr (GbWaves) waves = gb_waves_solve (subject, wave_case, progress, error);
  if (!waves)
    return FALSE;
  gb_waves_report (waves, report);
  return TRUE;
}

const GbAnalysis gb_analysis_waves = {
  .name = "waves",
  .params = (const GbParamGroup *const[]){ &gb_wave_params, &gb_wave_curve_params, NULL },
  .results = (const GbResultGroup *const[]){ &gb_wave_results, NULL },
  .run = report_waves,
};
