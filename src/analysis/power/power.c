#include "analysis/power/power.h"

#include "analysis/resistance/curve.h"
#include "analysis/speed.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"

#define SLOWEST 0.02 /* Froude numbers on the length, between which the top speed is sought */
#define FASTEST 5.0
#define STRIDE 1.06
#define HUMP 2.0 /* the Froude number on the volume beyond which she is over the hump */
#define CAVITATING_SPEED                                                                           \
  18. /* m/s: about 35 knots, from which any blade of the series cavitates                         \
       */

#define RESULT(field, quantity, label, help)                                                       \
  {                                                                                                \
#field, label, help, quantity, offsetof(GbPower, propulsion.field)                             \
  }
#define OTHER(name, field, quantity, label, help)                                                  \
  {                                                                                                \
    name, label, help, quantity, offsetof (GbPower, field)                                         \
  }

static const GbResult power_results[] = {
  RESULT (pb, GB_POWER, N_ ("Brake power"), N_ ("Of all her engines, with the service margin")),
  OTHER ("top_speed", top_speed, GB_SPEED, N_ ("Top speed"),
         N_ ("That the installed power gives her")),
  RESULT (eta_overall, GB_RATIO, N_ ("Overall efficiency"),
          N_ ("Effective power, with the margin, over brake power")),
  RESULT (fuel_rate, GB_MASS_FLOW, N_ ("Fuel burnt"), N_ ("At her speed")),
  RESULT (range, GB_DISTANCE, N_ ("Cruising range"), N_ ("On the usable fuel, at her speed")),
  RESULT (endurance, GB_DURATION, N_ ("Endurance"), N_ ("On the usable fuel, at her speed")),
};

static const GbResult propeller_results[] = {
  RESULT (rpm, GB_REVOLUTIONS, N_ ("Revolutions"), N_ ("Of the propeller, each minute")),
  OTHER ("propeller_diameter", drive.propeller.diameter, GB_LENGTH, N_ ("Diameter"),
         N_ ("As given, or the best")),
  OTHER ("propeller_pitch_ratio", drive.propeller.pitch_ratio, GB_RATIO, N_ ("Pitch ratio"),
         N_ ("As given, or the best")),
  OTHER ("propeller_ear", drive.propeller.ear, GB_RATIO, N_ ("Blade area ratio"),
         N_ ("As given, or Keller’s least")),
  RESULT (keller_ear, GB_RATIO, N_ ("Least area ratio"),
          N_ ("By Keller’s rule against cavitation")),
  OTHER ("propeller_count", count, GB_COUNT, N_ ("Propellers"), N_ ("They share the thrust")),
  OTHER ("propeller_largest", drive.largest, GB_LENGTH, N_ ("Largest diameter"),
         N_ ("That there is room for")),
  OTHER ("propeller_depth", propulsion.depth, GB_LENGTH, N_ ("Depth of the shaft"),
         N_ ("At the propeller, below the water")),
  OTHER ("bollard_pull", bollard_pull, GB_FORCE, N_ ("Bollard pull"),
         N_ ("At the engine’s rated torque or, with no engine given, the torque at her speed")),
  RESULT (pd, GB_POWER, N_ ("Delivered power"), N_ ("To all her propellers")),
  RESULT (ps, GB_POWER, N_ ("Shaft power"), N_ ("Delivered power with the losses in the shafts")),
  RESULT (thrust, GB_FORCE, N_ ("Thrust"), N_ ("Of all her propellers")),
  RESULT (torque, GB_MOMENT, N_ ("Torque"), N_ ("On each propeller")),
  RESULT (wake, GB_RATIO, N_ ("Wake fraction"),
          N_ ("The share of her speed that the water at the propeller lacks (w)")),
  RESULT (thrust_deduction, GB_RATIO, N_ ("Thrust deduction"),
          N_ ("The share of the thrust that is lost as suction on the hull (t)")),
  RESULT (j, GB_RATIO, "J", N_ ("Advance coefficient")),
  RESULT (kt, GB_RATIO, "KT", N_ ("Thrust coefficient")),
  RESULT (kq, GB_RATIO, "KQ", N_ ("Torque coefficient, in open water")),
  RESULT (eta_0, GB_RATIO, N_ ("Open-water efficiency"), N_ ("Of the propeller by itself (η0)")),
  RESULT (eta_h, GB_RATIO, N_ ("Hull efficiency"),
          N_ ("From the wake and the thrust deduction (ηH)")),
  RESULT (eta_r, GB_RATIO, N_ ("Rotative efficiency"),
          N_ ("Torque in open water over torque behind the hull (ηR)")),
};

static const GbResultGroup power_group = { N_ ("Power"), GB_RESULTS (power_results) };
static const GbResultGroup propeller_group = { N_ ("Propeller"), GB_RESULTS (propeller_results) };

/* The vessel at a trial speed. */
typedef struct
{
  const GbPower *power;
  GbResistance resistance;
  GbPropulsion propulsion;
} Trial;

static gboolean
try_speed (Trial *trial, double speed, const GbProgress *progress, GError **error)
{
  const GbPower *power = trial->power;
  return gb_resistance_at (&power->test, speed, progress, NULL, &trial->resistance, error)
         && gb_propulsion_at (&power->test, &trial->resistance, &power->drive, &trial->propulsion,
                              error);
}

/* Above zero where she asks too much. Below its rated revolutions an engine keeps its torque. */
static double
overload (double speed, gpointer data)
{
  Trial *trial = data;
  const GbDrive *drive = &trial->power->drive;
  if (!try_speed (trial, speed, NULL, NULL))
    return GB_UNSET;

  double load = trial->propulsion.pb / drive->engine;
  double turning = trial->propulsion.rpm / drive->rated_rpm;
  return fmax (load * 100 / drive->rating, fmax (turning, load / turning)) - 1;
}

/* She gathers way from rest, so it is the first speed at which the engine has no more to give. */
static void
find_top_speed (GbPower *power, Trial *trial, GPtrArray *warnings)
{
  const GbParticulars *p = &power->test.particulars;
  double scale = sqrt (GB_GRAVITY * p->length);
  double speed = SLOWEST * scale;
  while (speed < FASTEST * scale && !(overload (speed * STRIDE, trial) > 0))
    speed *= STRIDE;

  double top;
  if (!gb_solve_root (overload, trial, speed, speed * STRIDE, 1e-9 * scale, &top)
      || !try_speed (trial, top, NULL, NULL))
    gb_warn (warnings, _ ("There is no top speed: the methods have no answer at the speed that "
                          "this engine would give her"));
  else if (power->resistance.planes && power->resistance.volume_froude > HUMP
           && trial->resistance.volume_froude < HUMP)
    gb_warn (warnings,
             _ ("The engine is too small to get her over the hump, so she has no top speed on the "
                "plane. It drives her no faster than %s"),
             gb_quantity_brief (top, GB_SPEED).text);
  else
    {
      power->top_speed = top;
      if (trial->resistance.excursions.n > power->resistance.excursions.n)
        gb_warn (warnings, _ ("The top speed lies outside the range of the method of resistance"));
    }
}

static void
apply_engine (GbPower *power, GPtrArray *warnings)
{
  const GbDrive *drive = &power->drive;
  Trial trial = { power, power->resistance, power->propulsion };
  gboolean engine = gb_is_set (drive->engine);
  if (engine && gb_resistance_is_slow (&power->test))
    gb_warn (warnings, _ ("With the wave solver no top speed is sought; read it from the curve"));
  else if (engine)
    find_top_speed (power, &trial, warnings);
  else if (drive->rating != 100 || gb_is_set (drive->rated_rpm))
    gb_warn (warnings,
             _ ("The engine’s rating has no effect until its power is given (power.engine)"));
  if (power->propulsion.pb > drive->engine * drive->rating / 100)
    gb_warn (warnings, _ ("At this speed she needs %s, and the engine gives %s"),
             gb_quantity_brief (power->propulsion.pb, GB_POWER).text,
             gb_quantity_brief (drive->engine * drive->rating / 100, GB_POWER).text);

  const GbPropulsion *full = &trial.propulsion;
  gboolean rated = engine && gb_is_set (drive->rated_rpm);
  if (drive->kind != GB_DRIVE_PROPELLER || (engine && !rated && !gb_is_set (power->top_speed)))
    return;
  double rpm = rated ? drive->rated_rpm : full->rpm;
  double torque = full->torque * (engine ? drive->engine / full->pb : 1) * full->rpm / rpm;
  power->bollard_pull = gb_bollard_pull (&drive->propeller, torque, rpm, power->test.density);
}

static void
warn_of_propeller (const GbPower *power, GPtrArray *warnings)
{
  const GbPropulsion *at = &power->propulsion;
  if (at->keller_ear > power->drive.propeller.ear * (1 + 1e-9))
    gb_warn (warnings,
             _ ("The propeller cavitates: by Keller’s rule it needs a blade area ratio of %s, and "
                "it has %s. Its real efficiency is less"),
             gb_number_fixed (at->keller_ear, 2).text,
             gb_number_fixed (power->drive.propeller.ear, 2).text);
  if (power->resistance.speed * (1 - at->wake) > CAVITATING_SPEED)
    gb_warn (warnings, _ ("At this speed a propeller of the B-series cavitates whatever its area. "
                          "An overall efficiency is a safer guide"));
}

gboolean
gb_power_compute (const GbResistanceCase *test, const GbValues *values, double speed,
                  const GbProgress *progress, GPtrArray *warnings, GbPower *out, GError **error)
{
  *out = (GbPower){ .test = *test,
                    .drive = gb_drive_read (values, test),
                    .top_speed = GB_UNSET,
                    .bollard_pull = GB_UNSET };
  if (!gb_resistance_at (test, speed, progress, warnings, &out->resistance, error)
      || !gb_propulsion_design (test, &out->resistance, &out->drive, error)
      || !gb_propulsion_at (test, &out->resistance, &out->drive, &out->propulsion, error))
    return FALSE;

  out->count = out->drive.propeller.count;
  warn_of_propeller (out, warnings);
  apply_engine (out, warnings);
  return TRUE;
}

void
gb_power_report (const GbPower *power, GbReport *report)
{
  gb_report_add (report, &power_group, power);
  if (power->drive.kind == GB_DRIVE_PROPELLER)
    gb_report_add (report, &propeller_group, power);
}

GbSteps
gb_power_speeds (const GbPower *power)
{
  return gb_resistance_speeds (&power->test,
                               fmax (power->resistance.speed, 0.8 * power->top_speed));
}

static GbTable *
new_table (void)
{
  GbTable *table = gb_table_new (_ ("Power against speed"));
  gb_table_add_column (table, "speed", _ ("Speed"), GB_SPEED);
  gb_table_add_column (table, "rt", _ ("Resistance"), GB_FORCE);
  gb_table_add_column (table, "pe", _ ("Effective power"), GB_POWER);
  gb_table_add_column (table, "pb", _ ("Brake power"), GB_POWER);
  gb_table_add_column (table, "pd", _ ("Delivered power"), GB_POWER);
  gb_table_add_column (table, "rpm", _ ("Revolutions"), GB_REVOLUTIONS);
  gb_table_add_column (table, "eta_0", _ ("Open-water efficiency"), GB_RATIO);
  gb_table_add_column (table, "fuel_rate", _ ("Fuel burnt"), GB_MASS_FLOW);
  gb_table_add_column (table, "range", _ ("Cruising range"), GB_DISTANCE);
  gb_table_add_column (table, "in_range", _ ("In range"), GB_FLAG);
  gb_table_add_column (table, "error", _ ("No answer"), GB_TEXT);
  return table;
}

GbTable *
gb_power_curve (const GbPower *power, GbSteps speeds, const GbProgress *progress, GError **error)
{
  g_autoptr (GbTable) table = new_table ();
  GbProgress silent = { .cancellable = progress ? progress->cancellable : NULL };
  Trial trial = { .power = power };
  const GbResistance *r = &trial.resistance;
  const GbPropulsion *at = &trial.propulsion;

  for (guint row = 0; row < speeds.count; row++)
    {
      double speed = gb_steps_at (speeds, row);
      g_autoptr (GError) reason = NULL;
      if (try_speed (&trial, speed, &silent, &reason))
        gb_table_add_numbers (table, (double[]){ speed, r->rt, r->pe, at->pb, at->pd, at->rpm,
                                                 at->eta_0, at->fuel_rate, at->range,
                                                 r->excursions.n == 0, GB_UNSET });
      else
        {
          gb_table_set_number (table, gb_table_add_row (table), GB_POWER_SPEED, speed);
          gb_table_set_text (table, row, GB_POWER_REASON, reason->message);
        }
      if (!gb_progress_step (progress, (row + 1.0) / speeds.count, table->title, error))
        return NULL;
    }
  return g_steal_pointer (&table);
}

static gboolean
report_power (const GbSubject *subject, const GbProgress *progress, GbReport *report,
              GError **error)
{
  GbSpeed speed;
  GbResistanceCase test;
  GbPower power;
  if (!gb_resistance_case_of (subject, &test, error) || !gb_speed_of (subject, &speed, error)
      || !gb_power_compute (&test, subject->values, speed.speed, progress, report->warnings, &power,
                            error))
    return FALSE;

  gb_resistance_warn (&test, &power.resistance, report->warnings);
  gb_power_report (&power, report);
  return TRUE;
}

const GbAnalysis gb_analysis_power = {
  .name = "power",
  .params = gb_drive_params,
  .results = (const GbResultGroup *const[]){ &power_group, &propeller_group, NULL },
  .run = report_power,
};
