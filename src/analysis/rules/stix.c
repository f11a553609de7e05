#include "analysis/rules/stix.h"

#include "base/i18n.h"

#define FDS_POWER 0.3 /* which one source has, and another has not */

/* clang-format off */
#define RESULT(field, quantity, label, help) { "stix_" #field, label, help, quantity, offsetof (GbStix, field) }
/* clang-format on */

static const GbResult results[] = {
  { "stix", N_ ("STIX"), N_ ("The stability index of ISO 12217-2: the lower of its two readings"),
    GB_RATIO, offsetof (GbStix, stix) },
  RESULT (plain, GB_RATIO, N_ ("STIX, plain FDS"), N_ ("With FDS as a plain ratio")),
  RESULT (damped, GB_RATIO, N_ ("STIX, FDS to 0.3"), N_ ("With FDS raised to the power 0.3")),
  RESULT (power, GB_RATIO, N_ ("Power used in FDS"),
          N_ ("1 or 0.3, whichever gives the lower index")),
  RESULT (lbs, GB_LENGTH, N_ ("Base length"), N_ ("LBS: a mean of the hull and the waterline")),
  RESULT (fds, GB_RATIO, N_ ("Dynamic stability"), N_ ("FDS: from the area under the GZ curve")),
  RESULT (fir, GB_RATIO, N_ ("Inversion recovery"), N_ ("FIR: from the vanishing angle")),
  RESULT (fkr, GB_RATIO, N_ ("Knockdown recovery"), N_ ("FKR: from GZ at 90° and the sails")),
  RESULT (fdl, GB_RATIO, N_ ("Displacement to length"), N_ ("FDL: from her mass and length")),
  RESULT (fbd, GB_RATIO, N_ ("Beam to displacement"), N_ ("FBD: from her beam, flare and mass")),
  RESULT (fwm, GB_RATIO, N_ ("Wind moment"), N_ ("FWM: from the wind that would flood her")),
  RESULT (fdf, GB_RATIO, N_ ("Downflooding"), N_ ("FDF: from the flooding angle")),
};

const GbResultGroup gb_stix_results = { N_ ("STIX"), GB_RESULTS (results) };

static double
within (double value, double least, double most)
{
  return fmin (fmax (value, least), most);
}

/* 0.0833 makes the two branches meet; some sources print 0.0883, which gives more. */
static double
knockdown (const GbStixYacht *y)
{
  double fr = y->gz_90 * y->mass / (2 * y->sail_area * y->sail_height);
  return y->vanishing < 90 ? 0.5 : fr >= 1.5 ? 0.875 + 0.0833 * fr : 0.5 + 0.333 * fr;
}

static double
beam_to_displacement (const GbStixYacht *y)
{
  double fb = 3.3 * y->beam / cbrt (0.03 * y->mass);
  double flare = y->bwl / y->beam;
  return fb > 2.2    ? sqrt (13.31 * flare / pow (fb, 3))
         : fb < 1.45 ? sqrt (flare * fb * fb / 1.682)
                     : 1.118 * sqrt (flare);
}

static double
wind_moment (const GbStixYacht *y)
{
  if (y->flooding >= 90)
    return 1;
  double heeling =
      y->sail_area * (y->sail_height + y->keel_depth) * pow (cos (gb_radians (y->flooding)), 1.3);
  return sqrt (13 * y->mass * fmax (y->gz_flooding, 0) / heeling) / 17;
}

GbStix
gb_stix_compute (const GbStixYacht *y)
{
  double lbs = (y->length + 2 * y->lwl) / 3;
  double heaviness = 15 * y->mass * pow (lbs / 11, 0.2) / (pow (lbs, 3) * (333 - 8 * lbs));
  GbStix s = {
    .lbs = lbs,
    .fir = within (y->vanishing / fmax (125 - y->mass / 1600, 100), 0.4, 1.5),
    .fkr = within (knockdown (y), 0.5, 1.5),
    .fdl = within (sqrt (0.6 + heaviness), 0.75, 1.25),
    .fbd = within (beam_to_displacement (y), 0.75, 1.25),
    .fwm = within (wind_moment (y), 0.5, 1),
    .fdf = within (y->flooding / 90, 0.5, 1.25),
  };

  double ratio = fmax (gb_degrees (y->area), 0) / (15.81 * sqrt (y->length));
  double plain = within (ratio, 0.5, 1.5);
  double damped = within (pow (ratio, FDS_POWER), 0.5, 1.5);
  double rest = (7 + 2.25 * lbs) * sqrt (s.fir * s.fkr * s.fdl * s.fbd * s.fwm * s.fdf);
  s.plain = rest * sqrt (plain);
  s.damped = rest * sqrt (damped);
  s.fds = fmin (plain, damped);
  s.power = damped < plain ? FDS_POWER : 1;
  s.stix = fmin (s.plain, s.damped);
  return s;
}
