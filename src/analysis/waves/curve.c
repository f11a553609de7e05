#include "analysis/waves/curve.h"

#include "analysis/waves/michell.h"
#include "analysis/waves/scope.h"
#include "analysis/waves/stage.h"
#include "base/error.h"
#include "base/i18n.h"

#define THIN_POINTS 121
#define PANEL_POINTS 7
#define PANEL_SPREAD (1.0 / 6) /* of the speed, either way */

typedef struct
{
  double from, to;
  int points;
} Range;

/* clang-format off */
static const GbParam params[] = {
  { .name = "waves.curve_from", .label = N_ ("Wave curve from"),
    .help = N_ ("The least Froude number of the curve"),
    .quantity = GB_RATIO, .offset = offsetof (Range, from), .optional = TRUE,
    .min = GB_WAVES_SLOWEST, .max = 1 },
  { .name = "waves.curve_to", .label = N_ ("Wave curve to"),
    .help = N_ ("The greatest Froude number of the curve"),
    .quantity = GB_RATIO, .offset = offsetof (Range, to), .optional = TRUE,
    .min = GB_WAVES_SLOWEST, .max = 1 },
  { .name = "waves.curve_points", .label = N_ ("Wave curve points"),
    .help = N_ ("How many speeds to solve: 121 for Michell’s model and 7 for panels, unless given"),
    .quantity = GB_COUNT, .offset = offsetof (Range, points), .optional = TRUE, .min = 2,
    .max = 1000, .lo = 3, .hi = 41 },
};
/* clang-format on */

const GbParamGroup gb_wave_curve_params = { .label = N_ ("Wave curve"),
                                            .page = "waves",
                                            GB_PARAMS (params) };

gboolean
gb_wave_curve_range (const GbSubject *subject, GbWaveCase wave_case, GbSteps *out, GError **error)
{
  double fastest = gb_wave_case_fastest (subject, wave_case);
  double froude = CLAMP (gb_wave_case_froude (subject, wave_case), 0.1, fastest);
  GbSteps usual = { froude * (1 - PANEL_SPREAD), froude * (1 + PANEL_SPREAD), PANEL_POINTS };
  if (wave_case.model == GB_WAVES_MICHELL)
    usual = (GbSteps){ 0.1, 5 * froude / 3, THIN_POINTS };

  Range given;
  gb_params_read (&gb_wave_curve_params, subject->values, &given);
  out->from = gb_is_set (given.from) ? given.from : usual.from;
  out->to = gb_is_set (given.to) ? given.to : fmin (usual.to, fastest);
  out->count = given.points > 0 ? (guint) given.points : usual.count;
  return out->from < out->to
         || gb_blame (error, GB_ERROR_CONFLICT, "waves.curve_from waves.curve_to",
                      _ ("The curve must end at a higher Froude number than it starts"));
}

static GbTable *
new_table (GbWaveModel model)
{
  GbTable *table = gb_table_new (_ ("Wave resistance against speed"));
  gb_table_add_column (table, "froude", _ ("Fn"), GB_RATIO);
  gb_table_add_column (table, "speed", _ ("Speed"), GB_SPEED);
  gb_table_add_column (table, "rw", _ ("Wave resistance"), GB_FORCE);
  gb_table_add_column (table, "cw", _ ("Cw"), GB_RATIO);
  if (model != GB_WAVES_MICHELL)
    {
      gb_table_add_column (table, "cw_cut", _ ("Cw by wave cut"), GB_RATIO);
      gb_table_add_column (table, "rss", _ ("Bow wave RSS"), GB_LENGTH);
    }
  return table;
}

/* `ship` is NULL for a panel model. Nothing is stored on failure. */
static gboolean
solve_point (const GbSubject *subject, const GbThinShip *ship, GbWaveCase wave_case,
             const GbProgress *progress, GPtrArray *warnings, double *row, GError **error)
{
  if (ship)
    {
      if (!gb_wave_case_check (subject, wave_case, warnings, error))
        return FALSE;
      row[GB_WAVE_CURVE_RW] = gb_wave_case_force (
          subject, wave_case, gb_thin_ship_drag (ship, row[GB_WAVE_CURVE_FROUDE]));
      row[GB_WAVE_CURVE_CW] = gb_wave_case_coefficient (subject, wave_case, row[GB_WAVE_CURVE_RW]);
      return TRUE;
    }

  g_autoptr (GbWaves) waves = gb_waves_solve (subject, wave_case, progress, error);
  if (!waves)
    return FALSE;
  row[GB_WAVE_CURVE_RW] = waves->figures.rw;
  row[GB_WAVE_CURVE_CW] = waves->figures.cw;
  row[GB_WAVE_CURVE_CW_CUT] = waves->figures.cw_cut;
  row[GB_WAVE_CURVE_RSS] = waves->figures.rss;
  gb_warnings_merge (warnings, waves->warnings);
  return TRUE;
}

static GbTable *
solve_curve (const GbSubject *subject, GbWaveCase wave_case, GbSteps froudes,
             const GbProgress *progress, GPtrArray *warnings, GError **error)
{
  GbFlowBody body = gb_flow_body_of (subject);
  g_autoptr (GbThinShip) ship = NULL;
  if (wave_case.model == GB_WAVES_MICHELL && !(ship = gb_thin_ship_new (&body, error)))
    return NULL;

  g_autoptr (GbTable) table = new_table (wave_case.model);
  g_autoptr (GError) first_failure = NULL;
  double first_failed = 0;
  guint n_failed = 0;
  for (guint i = 0; i < froudes.count; i++)
    {
      double froude = gb_steps_at (froudes, i);
      wave_case.speed = froude * sqrt (GB_GRAVITY * subject->hydro.lwl);
      double row[] = { froude, wave_case.speed, GB_UNSET, GB_UNSET, GB_UNSET, GB_UNSET };
      GbStage stage = { progress, (double) i / froudes.count, (i + 1.0) / froudes.count };
      GbProgress part = gb_stage_progress (&stage);
      if (!solve_point (subject, ship, wave_case, &part, warnings, row,
                        n_failed ? NULL : &first_failure)
          && n_failed++ == 0)
        first_failed = froude;
      if (!gb_progress_check (progress, error))
        return NULL;
      gb_table_add_numbers (table, row);
    }

  if (n_failed == froudes.count)
    {
      g_propagate_error (error, g_steal_pointer (&first_failure));
      return NULL;
    }
  if (n_failed > 0)
    gb_warn (warnings, _ ("The curve lacks %u of its %u points. At Fn %s: %s"), n_failed,
             froudes.count, gb_quantity_brief (first_failed, GB_RATIO).text,
             first_failure->message);
  return g_steal_pointer (&table);
}

/* One curve is of one model, so Michell's stands in only if the panels fail at every speed. */
GbTable *
gb_wave_curve (const GbSubject *subject, GbWaveCase wave_case, GbSteps froudes,
               const GbProgress *progress, GPtrArray *warnings, GError **error)
{
  gboolean has_stand_in = wave_case.automatic && wave_case.model != GB_WAVES_MICHELL;
  wave_case.automatic = wave_case.checked = FALSE;
  GbTable *curve =
      solve_curve (subject, wave_case, froudes, progress, warnings, has_stand_in ? NULL : error);
  if (curve || !has_stand_in || !gb_progress_check (progress, error))
    return curve;
  gb_warn (warnings,
           _ ("The panels have no answer at any of these speeds, so the curve is Michell’s"));
  return solve_curve (subject, gb_wave_case_thin (wave_case), froudes, progress, warnings, error);
}
