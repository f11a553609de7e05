#include "analysis/waves/scope.h"

#include "analysis/loads/loading.h"
#include "analysis/waves/body.h"
#include "base/error.h"
#include "base/i18n.h"

/* On the waterline length. */
#define FASTEST_THIN 1.0
#define FASTEST_PANELS 0.8
#define TRIMS_ABOVE 0.45

/* On the cube root of the volume: the usual bound of planing. */
#define PLANES_ABOVE 3.0

#define THIN_BEAM 0.075  /* one hull's mean breadth on the waterline, over the length */
#define THIN_BULB 0.005  /* of the length: how far she may reach ahead of her waterline */
#define THIN_ENTRANCE 13 /* degrees */
#define LOPSIDED 0.02    /* of the beam */

double
gb_wave_case_froude (const GbSubject *subject, GbWaveCase wave_case)
{
  return wave_case.speed / sqrt (GB_GRAVITY * subject->hydro.lwl);
}

double
gb_wave_case_fastest (const GbSubject *subject, GbWaveCase wave_case)
{
  return fmin (wave_case.model == GB_WAVES_MICHELL ? FASTEST_THIN : FASTEST_PANELS,
               PLANES_ABOVE * sqrt (cbrt (subject->hydro.volume) / subject->hydro.lwl));
}

static double
dynamic_pressure (const GbSubject *subject, GbWaveCase wave_case)
{
  return subject->water.density * wave_case.speed * wave_case.speed / 2;
}

double
gb_wave_case_force (const GbSubject *subject, GbWaveCase wave_case, double drag)
{
  return drag * dynamic_pressure (subject, wave_case) * subject->hydro.lwl * subject->hydro.lwl;
}

double
gb_wave_case_coefficient (const GbSubject *subject, GbWaveCase wave_case, double force)
{
  return force / (dynamic_pressure (subject, wave_case) * subject->hydro.wsa);
}

gboolean
gb_waves_is_thin (const GbSubject *subject)
{
  const GbHydrostatics *h = subject->vessel ? &subject->canoe : &subject->hydro;
  GbFlowBody body = gb_flow_body_of (subject);
  double hulls = gb_flow_body_is_multihull (&body, &(GbEnds){ .stern = 1 }) ? 2 : 1;
  return h->awp / hulls < THIN_BEAM * h->lwl * h->lwl && h->half_entrance < THIN_ENTRANCE
         && h->sac.forward < h->lwl_aft + (1 + THIN_BULB) * h->lwl;
}

static gboolean
check_hull (const GbSubject *subject, GError **error)
{
  GbBox bounds = subject->hull->bounds;
  if (subject->hydro.submerged || subject->hydro.deck_wet)
    return gb_blame (error, GB_ERROR_METHOD, "draft",
                     _ ("Waves cannot be found for a hull whose deck is under water"));
  if (fabs (bounds.max.y + bounds.min.y) > LOPSIDED * gb_box_size (bounds).y)
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("Waves can be found only for a hull that is the same on both sides"));
  return TRUE;
}

static gboolean
check_speed (const GbSubject *subject, GbWaveCase wave_case, GError **error)
{
  double froude = gb_wave_case_froude (subject, wave_case);
  double fastest = gb_wave_case_fastest (subject, wave_case);
  double rounding = 1e-9;
  if (froude > fastest + rounding)
    return gb_blame (error, GB_ERROR_METHOD, "speed froude",
                     _ ("A Froude number of %s is a planing speed. This wave model takes "
                        "displacement speeds, up to %s for this hull"),
                     gb_quantity_brief (froude, GB_RATIO).text, gb_number_fixed (fastest, 2).text);
  if (!(froude >= GB_WAVES_SLOWEST - rounding))
    return gb_blame (
        error, GB_ERROR_METHOD, "speed froude",
        _ ("At a Froude number of %s the waves are too short to resolve. The least is %s"),
        gb_quantity_brief (froude, GB_RATIO).text, gb_number_fixed (GB_WAVES_SLOWEST, 2).text);
  return TRUE;
}

gboolean
gb_wave_case_check (const GbSubject *subject, GbWaveCase wave_case, GPtrArray *warnings,
                    GError **error)
{
  if (!check_hull (subject, error) || !check_speed (subject, wave_case, error))
    return FALSE;

  const GbHydrostatics *hydro = &subject->hydro;
  GbLoading loading;
  if (warnings && gb_loading_of (subject, &loading, NULL)
      && fabs (loading.draft - hydro->draft) * hydro->awp > 0.005 * hydro->volume)
    gb_warn (warnings, _ ("The wave solver floats the hull at its draught, whatever its mass"));
  if (gb_wave_case_froude (subject, wave_case) > TRIMS_ABOVE + 1e-9
      && wave_case.attitude == GB_ATTITUDE_FIXED)
    gb_warn (warnings,
             _ ("The hull is held at its draught. At this speed a real one sinks and trims, "
                "and makes more waves"));
  if (warnings && wave_case.model == GB_WAVES_MICHELL && !gb_waves_is_thin (subject))
    gb_warn (warnings,
             _ ("This hull is too broad or too full for thin-ship theory, which overstates "
                "its waves, often several times over"));
  for (guint i = 0; subject->vessel && i < subject->vessel->bodies->len; i++)
    if (gb_vessel_body (subject->vessel, i)->wetted_area > 0)
      gb_warn (warnings, _ ("These are the waves of the bare hull, without her other bodies"));
  return TRUE;
}
