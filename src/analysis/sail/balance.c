/* The fastest balance is the speed at which the best trim leaves no force to spare. So each trial
 * speed has a search of its own: over the heel, and at each heel over the flattening, with the reef
 * that then balances the righting moment. */

#include "analysis/sail/balance.h"

#include "base/i18n.h"

#define MOST_LEEWAY 20.0      /* degrees, at which the foils are taken to have stalled */
#define SIDE_FORCE_DEPTH 0.43 /* of the draught */
#define STRIDE 1.15           /* between trial speeds */
#define LACK_PENALTY 10
#define LAST_JIB 140 /* true wind angles between which both sets of sails are tried */
#define FIRST_SPINNAKER 65

typedef struct
{
  const GbSailBoat *boat;
  double wind_along, wind_across;
  GbSailSet sails;

  double speed, pressure;
  GbBoatDrag drag;

  double heel, radians, cos_heel;
  double righting, resistance; /* the second is without the induced drag */
  GbAero aero;
  GbFoilFlow foils;

  double flat, reef;
  GbSailForce force;
  GbLeeway leeway;
} Trial;

static double
look_up (const double table[GB_BOAT_HEELS], double place)
{
  guint row = MIN ((guint) place, GB_BOAT_HEELS - 2);
  return gb_lerp (table[row], table[row + 1], place - row);
}

static void
set_speed (Trial *t, double speed)
{
  const GbSailBoat *boat = t->boat;
  double place = speed / boat->speed_step;
  const GbBoatDrag *row = &boat->drags[MIN ((guint) place, GB_BOAT_SPEEDS - 2)];
  double share = place - (double) (row - boat->drags);
  t->speed = speed;
  t->pressure = boat->density * speed * speed / 2;
  t->drag = (GbBoatDrag){ gb_lerp (row[0].upright, row[1].upright, share),
                          gb_lerp (row[0].friction, row[1].friction, share),
                          gb_lerp (row[0].hull_heel, row[1].hull_heel, share),
                          gb_lerp (row[0].keel_heel, row[1].keel_heel, share) };
}

static void
set_wind (Trial *t, double heel)
{
  const GbSailBoat *boat = t->boat;
  t->heel = heel;
  t->radians = gb_radians (heel);
  t->cos_heel = cos (t->radians);
  t->righting = look_up (boat->righting, heel / boat->heel_step);
  t->aero = gb_aero_of (&boat->rig, boat->beam, t->sails, t->speed + t->wind_along,
                        t->wind_across * t->cos_heel);
}

static void
set_heel (Trial *t, double heel)
{
  set_wind (t, heel);
  t->foils = gb_foils_at (&t->boat->foils, t->pressure, t->radians, t->cos_heel);
  t->resistance = t->drag.upright
                  + t->drag.friction * look_up (t->boat->wetted, heel / t->boat->heel_step)
                  + t->drag.hull_heel * pow (t->radians, 1.7) + t->drag.keel_heel * t->radians;
}

static double
excess_moment (const Trial *t, double flat, double reef)
{
  double arm = reef * t->aero.centre + t->boat->rig.freeboard + SIDE_FORCE_DEPTH * t->boat->draft;
  return fabs (gb_aero_force (&t->aero, flat, reef).heeling) * arm - t->righting;
}

static double
excess_at_full_power (double heel, gpointer data)
{
  set_wind (data, heel);
  return excess_moment (data, 1, 1);
}

/* The moment is (a r² + b)(c r + d), which is convex, so Newton's method comes straight down. */
static double
balancing_reef (const Trial *t, double flat)
{
  double b = gb_aero_force (&t->aero, flat, 0).heeling;
  double a = gb_aero_force (&t->aero, flat, 1).heeling - b;
  double c = t->aero.centre;
  double d = t->boat->rig.freeboard + SIDE_FORCE_DEPTH * t->boat->draft;
  if (a <= 0 || (a + b) * (c + d) <= t->righting)
    return 1;
  if (b * d >= t->righting)
    return 0;

  double reef = 1;
  double step = 1;
  while (step > 3e-3)
    {
      step = ((a * reef * reef + b) * (c * reef + d) - t->righting)
             / (a * reef * (3 * c * reef + 2 * d) + b * c);
      reef -= step;
    }
  return reef;
}

/* Resistance less drive. A reef deeper than she has counts against her, so that the search takes
 * one only when nothing else will do. */
static double
shortfall (double flat, gpointer data)
{
  Trial *t = data;
  t->flat = flat;
  t->reef = balancing_reef (t, flat);
  t->force = gb_aero_force (&t->aero, flat, t->reef);
  t->leeway = gb_foils_resist (&t->foils, fabs (t->force.heeling) * t->cos_heel);
  double lacking = fmax (t->boat->sailing.least_reef - t->reef, 0);
  return t->resistance + t->leeway.drag - t->force.drive
         + LACK_PENALTY * lacking * fabs (t->aero.lift);
}

static double
shortfall_at_heel (double heel, gpointer data)
{
  Trial *t = data;
  set_heel (t, heel);
  double flat = 1;
  double eased = t->boat->sailing.least_flat < 0.99 ? shortfall (0.99, t) : HUGE_VAL;
  double unflattened = shortfall (1, t);
  if (eased < unflattened)
    flat = gb_solve_minimum (shortfall, t, t->boat->sailing.least_flat, 1, 0.025);
  return flat < 1 ? shortfall (flat, t) : unflattened;
}

/* It leaves the best trim in the trial. */
static double
least_shortfall (double speed, gpointer data)
{
  Trial *t = data;
  double full = t->boat->heel_step * (GB_BOAT_HEELS - 1);
  set_speed (t, speed);
  if (excess_at_full_power (full, t) < 0)
    gb_solve_root (excess_at_full_power, t, 0, full, 1e-3, &full);

  double eased = shortfall_at_heel (0.98 * full, t);
  double pressed = shortfall_at_heel (full, t);
  if (pressed <= eased || full < 0.1 * t->boat->heel_step)
    return pressed;
  return shortfall_at_heel (gb_solve_minimum (shortfall_at_heel, t, 0, full, 0.04 * full), t);
}

static gboolean
is_overpowered (const Trial *t)
{
  return t->reef < t->boat->sailing.least_reef - 0.005;
}

/* At a crawl the foils' drag outweighs any drive, so it is the highest root that is wanted. */
static GbBalanceOutcome
find_speed (Trial *t, double wind)
{
  double fastest = t->boat->speed_step * (GB_BOAT_SPEEDS - 1);
  double slow = fmin (wind, 0.28 * fastest);
  double fast = slow;
  if (least_shortfall (slow, t) < 0)
    do
      {
        if (fast == fastest)
          return GB_BALANCE_TOO_FAST;
        slow = fast;
        fast = fmin (fast * STRIDE, fastest);
      }
    while (least_shortfall (fast, t) < 0);
  else
    do
      {
        if (slow < 0.01 * fmin (wind, fastest))
          return is_overpowered (t) ? GB_BALANCE_OVERPOWERED : GB_BALANCE_NO_DRIVE;
        fast = slow;
        slow /= STRIDE;
      }
    while (least_shortfall (slow, t) >= 0);

  double speed = slow;
  gb_solve_root (least_shortfall, t, slow, fast, 5e-5 * fast, &speed);
  least_shortfall (speed, t);
  return is_overpowered (t)               ? GB_BALANCE_OVERPOWERED
         : t->leeway.leeway > MOST_LEEWAY ? GB_BALANCE_STALLED
                                          : GB_BALANCE_FOUND;
}

static GbBalance
balance_with (const GbSailBoat *boat, GbSailSet sails, double wind, double angle)
{
  Trial t = { boat, wind * cos (gb_radians (angle)), wind * sin (gb_radians (angle)), sails };
  GbBalance out = { find_speed (&t, wind), sails, wind, angle };
  double known = out.outcome == GB_BALANCE_FOUND ? 1 : GB_UNSET;
  out.speed = known * t.speed;
  out.heel = known * t.heel;
  out.leeway = known * t.leeway.leeway;
  out.vmg = out.speed * t.wind_along / wind;
  out.flat = known * t.flat;
  out.reef = known * t.reef;
  out.apparent_wind = known * t.aero.speed;
  out.apparent_angle = known * t.aero.angle;
  out.drive = known * t.force.drive;
  out.heeling_force = known * t.force.heeling;
  return out;
}

GbBalance
gb_balance_find (const GbSailBoat *boat, double wind, double angle)
{
  if (boat->rig.spinnaker == 0 || angle < FIRST_SPINNAKER)
    return balance_with (boat, GB_SAILS_JIB, wind, angle);

  GbBalance spinnaker = balance_with (boat, GB_SAILS_SPINNAKER, wind, angle);
  if (angle > LAST_JIB && spinnaker.reef == 1 && boat->rig.spinnaker > 2 * boat->rig.jib_area)
    return spinnaker;
  GbBalance jib = balance_with (boat, GB_SAILS_JIB, wind, angle);
  return spinnaker.outcome != GB_BALANCE_FOUND || jib.speed >= spinnaker.speed ? jib : spinnaker;
}

const char *
gb_balance_reason (const GbBalance *balance)
{
  static const char *const reasons[] = {
    [GB_BALANCE_NO_DRIVE] = N_ ("She cannot sail this close to the wind"),
    [GB_BALANCE_STALLED] = N_ ("Her keel stalls: it cannot give the side force"),
    [GB_BALANCE_OVERPOWERED] = N_ ("She is overpowered even with the deepest reef"),
    [GB_BALANCE_TOO_FAST] = N_ ("She would go faster than the methods reach"),
  };
  return balance->outcome == GB_BALANCE_FOUND ? NULL : _ (reasons[balance->outcome]);
}
