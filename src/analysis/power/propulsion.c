#include "analysis/power/propulsion.h"

#include "analysis/power/interaction.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"

#define GRAMS_A_KWH (1e-3 / 3.6e6) /* kg/J */
#define BOLLARD_DEDUCTION 0.04
#define SMALLEST_SHARE 0.15 /* of the largest diameter, down to which a better one is sought */
#define DIAMETERS 24        /* tried first, where only some give the revolutions */

static GbInteraction
interact (const GbResistanceCase *test, const GbResistance *r, const GbDrive *drive)
{
  GbInteraction found = gb_interaction_of (test, r, &drive->propeller);
  const GbInteraction *given = &drive->interaction;
  return (GbInteraction){ gb_is_set (given->wake) ? given->wake : found.wake,
                          gb_is_set (given->thrust_deduction) ? given->thrust_deduction
                                                              : found.thrust_deduction,
                          gb_is_set (given->eta_r) ? given->eta_r : found.eta_r };
}

static gboolean
check_interaction (GbInteraction i, GError **error)
{
  return (i.wake >= -0.3 && i.wake <= 0.8 && i.thrust_deduction >= -0.2
          && i.thrust_deduction <= 0.6)
         || gb_blame (error, GB_ERROR_METHOD, "power.wake power.thrust_deduction",
                      _ ("Holtrop’s formulas give no sensible wake or thrust deduction for this "
                         "hull and propeller; give them both"));
}

static double
service_resistance (const GbResistance *r, const GbDrive *drive)
{
  return r->rt * (1 + drive->margin / 100);
}

static double
shaft_depth (const GbResistanceCase *test, const GbDrive *drive)
{
  double d = drive->propeller.diameter;
  return gb_is_set (drive->depth) ? drive->depth
                                  : fmax (test->particulars.draft_aft - 0.55 * d, 0.75 * d);
}

static gboolean
turn_propeller (const GbResistanceCase *test, const GbResistance *r, const GbDrive *drive,
                GbPropulsion *out, GError **error)
{
  const GbPropeller *screw = &drive->propeller;
  GbInteraction hull = interact (test, r, drive);
  if (!check_interaction (hull, error))
    return FALSE;

  GbOpenWater curves = gb_open_water_of (screw);
  double advance = r->speed * (1 - hull.wake);
  double d = screw->diameter;
  out->wake = hull.wake;
  out->thrust_deduction = hull.thrust_deduction;
  out->eta_r = hull.eta_r;
  out->eta_h = (1 - hull.thrust_deduction) / (1 - hull.wake);
  out->thrust = service_resistance (r, drive) / (1 - hull.thrust_deduction);
  out->j = gb_open_water_advance (&curves, out->thrust / screw->count
                                               / (test->density * pow (d * advance, 2)));
  out->kt = gb_open_water_kt (&curves, out->j);
  out->kq = gb_open_water_kq (&curves, out->j);
  out->eta_0 = out->j * out->kt / (2 * G_PI * out->kq);
  if (!(out->eta_0 > 0 && out->eta_0 < 1))
    return gb_blame (error, GB_ERROR_METHOD, "propeller.diameter propeller.pitch_ratio",
                     _ ("At %s the series has no working point for this propeller"),
                     gb_quantity_brief (r->speed, GB_SPEED).text);

  double n = advance / (out->j * d);
  out->rpm = 60 * n;
  out->pd = out->thrust * advance / (out->eta_0 * out->eta_r);
  out->torque = out->pd / screw->count / (2 * G_PI * n);
  out->ps = out->pd / drive->shaft_efficiency;
  out->pb = out->ps / drive->gear_efficiency;
  out->depth = shaft_depth (test, drive);
  out->keller_ear = gb_keller_ear (screw, out->thrust / screw->count, out->depth, test->density);
  return TRUE;
}

gboolean
gb_propulsion_at (const GbResistanceCase *test, const GbResistance *r, const GbDrive *drive,
                  GbPropulsion *out, GError **error)
{
  for (size_t offset = 0; offset < sizeof *out; offset += sizeof (double))
    G_STRUCT_MEMBER (double, out, offset) = GB_UNSET;

  double effective = service_resistance (r, drive) * r->speed;
  if (drive->kind != GB_DRIVE_PROPELLER)
    out->pb = effective / drive->efficiency;
  else if (!turn_propeller (test, r, drive, out, error))
    return FALSE;

  out->eta_overall = effective / out->pb;
  out->fuel_rate = out->pb * drive->consumption * GRAMS_A_KWH;
  out->endurance = drive->fuel / out->fuel_rate;
  out->range = out->endurance * r->speed;
  return TRUE;
}

typedef struct
{
  const GbResistanceCase *test;
  const GbResistance *resistance;
  const GbDrive *given;
  GbDrive trial;
  GbPropulsion found;
} Search;

static double
power_at_pitch (double pitch_ratio, gpointer data)
{
  Search *s = data;
  s->trial.propeller.pitch_ratio = pitch_ratio;
  return turn_propeller (s->test, s->resistance, &s->trial, &s->found, NULL) ? s->found.pd
                                                                             : HUGE_VAL;
}

static double
excess_revolutions (double pitch_ratio, gpointer data)
{
  Search *s = data;
  return isfinite (power_at_pitch (pitch_ratio, s)) ? s->found.rpm - s->given->rpm : GB_UNSET;
}

/* The minimum is often at the upper limit, which is then taken exactly. */
static double
least_within (GbFunction f, gpointer data, double lo, double hi)
{
  double tolerance = 1e-4 * hi;
  return f (hi, data) < f (hi - tolerance, data) ? hi
                                                 : gb_solve_minimum (f, data, lo, hi, tolerance);
}

/* Leaves the best propeller of this diameter in the trial. */
static double
power_at_diameter (double diameter, gpointer data)
{
  Search *s = data;
  GbPropeller *screw = &s->trial.propeller;
  double pitch_ratio = s->given->propeller.pitch_ratio;
  screw->diameter = diameter;
  if (!gb_is_set (s->given->propeller.ear))
    {
      double thrust = service_resistance (s->resistance, s->given) / screw->count
                      / (1 - interact (s->test, s->resistance, &s->trial).thrust_deduction);
      double least =
          gb_keller_ear (screw, thrust, shaft_depth (s->test, &s->trial), s->test->density);
      screw->ear = CLAMP (least, GB_LEAST_EAR, GB_MOST_EAR);
    }

  if (gb_is_set (s->given->rpm)
      && !gb_solve_root (excess_revolutions, s, GB_LEAST_PITCH, GB_MOST_PITCH, 1e-10, &pitch_ratio))
    return HUGE_VAL;
  if (!gb_is_set (pitch_ratio))
    pitch_ratio = least_within (power_at_pitch, s, GB_LEAST_PITCH, GB_MOST_PITCH);
  return power_at_pitch (pitch_ratio, s);
}

static double
best_diameter (Search *s)
{
  double hi = s->given->largest;
  double lo = SMALLEST_SHARE * hi;
  if (!gb_is_set (s->given->rpm))
    return least_within (power_at_diameter, s, lo, hi);

  double stride = pow (SMALLEST_SHARE, 1.0 / DIAMETERS);
  double best = hi;
  double least = HUGE_VAL;
  for (guint i = 0; i < DIAMETERS; i++)
    {
      double diameter = hi * pow (stride, i);
      double power = power_at_diameter (diameter, s);
      best = power < least ? diameter : best;
      least = fmin (least, power);
    }
  double finer = least_within (power_at_diameter, s, best * stride, fmin (best / stride, hi));
  return power_at_diameter (finer, s) < least ? finer : best;
}

gboolean
gb_propulsion_design (const GbResistanceCase *test, const GbResistance *resistance, GbDrive *drive,
                      GError **error)
{
  if (drive->kind != GB_DRIVE_PROPELLER)
    return TRUE;
  if (!gb_propeller_check (&drive->propeller, error))
    return FALSE;

  Search search = { test, resistance, drive, *drive, { 0 } };
  search.trial.propeller.diameter = drive->largest;
  if (!check_interaction (interact (test, resistance, &search.trial), error))
    return FALSE;

  double diameter =
      gb_is_set (drive->propeller.diameter) ? drive->propeller.diameter : best_diameter (&search);
  if (!isfinite (power_at_diameter (diameter, &search)) && gb_is_set (drive->rpm))
    return gb_blame (error, GB_ERROR_METHOD, "propeller.rpm propeller.diameter propeller.largest",
                     _ ("No pitch in the series gives her thrust at %s with a diameter of %s"),
                     gb_quantity_brief (drive->rpm, GB_REVOLUTIONS).text,
                     gb_quantity_brief (diameter, GB_LENGTH).text);
  drive->propeller = search.trial.propeller;
  return TRUE;
}

double
gb_bollard_pull (const GbPropeller *propeller, double torque, double most_rpm, double density)
{
  GbOpenWater curves = gb_open_water_of (propeller);
  double d = propeller->diameter;
  double n = fmin (sqrt (torque / (curves.kq[0] * density * pow (d, 5))), most_rpm / 60);
  return (1 - BOLLARD_DEDUCTION) * propeller->count * curves.kt[0] * density * n * n * pow (d, 4);
}
