#include "analysis/speed.h"

#include "base/error.h"
#include "base/i18n.h"

#define DEFAULT_FROUDE 0.3

/* clang-format off */
static const GbParam params[] = {
  { .name = "speed", .label = N_ ("Speed"), .quantity = GB_SPEED,
    .help = N_ ("Through the water; giving it withdraws the Froude number"),
    .offset = offsetof (GbSpeed, speed), .optional = TRUE, .follows = "speed",
    .replaces = "froude", .min = 0.001, .max = 100, .lo = 0.5, .hi = 25 },
  { .name = "froude", .label = N_ ("Froude number"), .quantity = GB_RATIO,
    .help = N_ ("On the waterline length; giving it withdraws the speed"),
    .offset = offsetof (GbSpeed, froude), .optional = TRUE, .follows = "froude",
    .replaces = "speed", .min = 0.001, .max = 10, .lo = 0.05, .hi = 2 },
};
/* clang-format on */

const GbParamGroup gb_speed_params = { .label = N_ ("Speed"),
                                       .page = "resistance power waves study optimise",
                                       GB_PARAMS (params) };

static const GbResult results[] = {
  { "speed", N_ ("Speed"), N_ ("Through the water"), GB_SPEED, offsetof (GbSpeed, speed) },
  { "froude", N_ ("Froude number"), N_ ("On the waterline length"), GB_RATIO,
    offsetof (GbSpeed, froude) },
};

static const GbResultGroup speed_results = { N_ ("Speed"), GB_RESULTS (results) };

gboolean
gb_speed_of (const GbSubject *subject, GbSpeed *out, GError **error)
{
  if (subject->hydro.submerged)
    return gb_blame (error, GB_ERROR_METHOD, "draft",
                     _ ("A submerged hull has no waterline, and so no Froude number"));

  double scale = sqrt (GB_GRAVITY * subject->hydro.lwl);
  gb_params_read (&gb_speed_params, subject->values, out);
  if (gb_is_set (out->speed))
    out->froude = out->speed / scale;
  else
    {
      out->froude = gb_is_set (out->froude) ? out->froude : DEFAULT_FROUDE;
      out->speed = out->froude * scale;
    }
  return TRUE;
}

static gboolean
report_speed (const GbSubject *subject, const GbProgress *progress, GbReport *report,
              GError **error)
{
  GbSpeed speed;
  if (!gb_speed_of (subject, &speed, error))
    return FALSE;
  gb_report_add (report, &speed_results, &speed);
  return TRUE;
}

const GbAnalysis gb_analysis_speed = {
  .name = "speed",
  .params = (const GbParamGroup *const[]){ &gb_speed_params, NULL },
  .results = (const GbResultGroup *const[]){ &speed_results, NULL },
  .run = report_speed,
};
