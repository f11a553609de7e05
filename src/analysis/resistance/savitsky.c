#include "analysis/resistance/savitsky.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"

/* Degrees. The search widens from a usual trim, and goes well past the method's own 2° to 15°. */
#define USUAL_TRIM 4.0
#define LEAST_TRIM 0.1
#define MOST_TRIM 30.0

#define RESULT(field, quantity, label, help)                                                       \
  {                                                                                                \
    "planing_" #field, label, help, quantity, offsetof (GbPlaning, field)                          \
  }

static const GbResult results[] = {
  { "trim", N_ ("Running trim"), N_ ("Of the keel to the water, bow up (τ)"), GB_ANGLE,
    offsetof (GbPlaning, trim) },
  { "porpoising_trim", N_ ("Porpoising limit"), N_ ("The trim above which she porpoises"), GB_ANGLE,
    offsetof (GbPlaning, porpoising_trim) },
  RESULT (deadrise, GB_ANGLE, N_ ("Effective deadrise"),
          N_ ("Of a plain vee that lifts as her bottom does with its chine flats")),
  RESULT (tab_lift, GB_FORCE, N_ ("Lift of the tabs"), N_ ("Of the trim tabs on one hull")),
  RESULT (cv, GB_RATIO, "Cv", N_ ("Froude number on the chine beam")),
  RESULT (cl_beta, GB_RATIO, "CLβ", N_ ("Lift coefficient")),
  RESULT (cl0, GB_RATIO, "CL0", N_ ("Lift coefficient of a flat plate at the same trim")),
  RESULT (lambda, GB_RATIO, "λ", N_ ("Mean wetted length over the chine beam")),
  RESULT (bottom_speed, GB_SPEED, N_ ("Bottom speed"),
          N_ ("Mean speed of the water along the bottom (Vm)")),
  RESULT (area, GB_AREA, N_ ("Running wetted area"), N_ ("Of the bottom, without the spray")),
  RESULT (friction, GB_FORCE, N_ ("Friction"),
          N_ ("Along the keel, with the roughness allowance (Df)")),
  RESULT (pressure_centre, GB_RATIO, N_ ("Centre of pressure"),
          N_ ("From the transom, over the mean wetted length")),
  RESULT (thrust, GB_FORCE, N_ ("Thrust"), N_ ("Along the thrust line, for the bare hull")),
  RESULT (wetted_keel, GB_LENGTH, N_ ("Wetted keel"), N_ ("Length of the keel under water (Lk)")),
  RESULT (wetted_chine, GB_LENGTH, N_ ("Wetted chine"),
          N_ ("Length of the chine under water (Lc)")),
  RESULT (transom_draft, GB_LENGTH, N_ ("Running draught"), N_ ("Of the keel at the transom")),
};

const GbResultGroup gb_planing_results = { N_ ("Planing"), GB_RESULTS (results) };

typedef struct
{
  const GbParticulars *p;
  GbFlow flow;
  const GbPlaningGear *gear;
  double weight; /* that the bottom carries */
  double girth;  /* of the bottom, over the chine beam */
  GbPlaning *run;
} Boat;

static double
with_deadrise (double flat_lift, double deadrise)
{
  return flat_lift - 0.0065 * deadrise * pow (flat_lift, 0.6);
}

static double
excess_lift (double cl0, gpointer data)
{
  const Boat *boat = data;
  return with_deadrise (cl0, boat->run->deadrise) - boat->run->cl_beta;
}

/* CL0 / τ^1.1 = 0.012 s + 0.0055 s⁵ / Cv², in s = √λ. It is convex, and each term alone gives a
 * root that is too large, so Newton's method comes straight down. */
static double
wetted_ratio (double lift, double cv)
{
  double buoyant = 0.0055 / (cv * cv);
  double s = fmin (lift / 0.012, pow (lift / buoyant, 0.2));
  for (guint i = 0; i < 7; i++)
    {
      double s4 = s * s * s * s;
      s -= (0.012 * s + buoyant * s4 * s - lift) / (0.012 + 5 * buoyant * s4);
    }
  return s * s;
}

/* Bow down about the centre of gravity. It leaves the state at this trim in the boat's `run`. */
static double
moment (double trim, gpointer data)
{
  const Boat *boat = data;
  GbPlaning *run = boat->run;
  double b = boat->p->chine_beam;
  double beta = gb_radians (boat->p->deadrise);
  double tau = gb_radians (trim);
  double power = pow (trim, 1.1);

  run->trim = trim;
  run->lambda = wetted_ratio (run->cl0 / power, run->cv);
  double dynamic = with_deadrise (0.012 * sqrt (run->lambda) * power, boat->run->deadrise);
  run->bottom_speed = boat->flow.speed * sqrt (1 - dynamic / (run->lambda * cos (tau)));
  run->reynolds = run->bottom_speed * run->lambda * b / boat->flow.viscosity;
  if (!(run->reynolds > GB_LEAST_REYNOLDS))
    return GB_UNSET;

  run->cf = gb_friction_attc (run->reynolds);
  run->area = run->lambda * b * b * boat->girth;
  run->friction = boat->flow.density * run->bottom_speed * run->bottom_speed / 2 * run->area
                  * (run->cf + GB_ATTC_ALLOWANCE);
  run->pressure_centre = 0.75 - 1 / (5.21 * pow (run->cv / run->lambda, 2) + 2.39);

  double c = boat->p->lcg - run->pressure_centre * run->lambda * b;
  double a = boat->p->vcg - b / 4 * tan (beta);
  double f = boat->gear->thrust_offset;
  double epsilon = gb_radians (boat->gear->thrust_angle);
  double tab_centre = 0.6 * b + boat->gear->tab_chord * (1 - boat->gear->tab_span);
  return boat->weight * ((1 - sin (tau) * sin (tau + epsilon)) * c / cos (tau) - f * sin (tau))
         + run->friction * (a - f) + run->tab_lift * (boat->p->lcg - tab_centre);
}

static gboolean
balance (Boat *boat)
{
  double from = USUAL_TRIM;
  double sign = moment (from, boat);
  double stride = sign > 0 ? 1 / 1.4 : 1.4;
  while (from > LEAST_TRIM && from < MOST_TRIM && moment (from * stride, boat) * sign > 0)
    from *= stride;

  double trim;
  return gb_solve_root (moment, boat, from, from * stride, 1e-9, &trim)
         && gb_is_set (moment (trim, boat));
}

/* Cubics in √(CLβ / 2), as the OpenPlaning project fitted them to the paper's chart. */
double
gb_savitsky_porpoising (double cl_beta, double deadrise)
{
  double x = sqrt (cl_beta / 2);
  if (x < 0.13 || x > 0.30 || deadrise < 0 || deadrise > 30)
    return GB_UNSET;

  double at_0 = 1.3415 + x * (-38.485 + x * (329.74 - 376.37 * x));
  double at_10 = 3.5786 + x * (-41.674 + x * (314.36 - 356.05 * x));
  double at_20 = 3.0195 + x * (-23.936 + x * (239.65 - 254.51 * x));
  double t = deadrise / 10 - 1;
  return at_10 + t * (at_20 - at_0) / 2 + t * t * (at_20 - 2 * at_10 + at_0) / 2;
}

static void
check (const GbParticulars *p, const GbPlaning *run, GbExcursions *excursions)
{
  const char *method = N_ ("Savitsky’s method");
  const GbExcursion checks[] = {
    { method, N_ ("The Froude number on the beam"), GB_RATIO, run->cv, 1, 13 },
    { method, N_ ("The running trim"), GB_ANGLE, run->trim, 2, 15 },
    { method, N_ ("The mean wetted length over the beam"), GB_RATIO, run->lambda, 0, 4 },
    { method, N_ ("The deadrise"), GB_ANGLE, p->deadrise, 0, 30 },
    { method, N_ ("The wetted keel"), GB_LENGTH, run->wetted_keel, 0, p->length },
    { method, N_ ("The wetted chine"), GB_LENGTH, run->wetted_chine, 0, p->length },
  };
  for (guint i = 0; i < G_N_ELEMENTS (checks); i++)
    gb_excursions_check (excursions, checks[i]);
}

double
gb_savitsky_hump (const GbParticulars *p, double volume_froude)
{
  double forward = p->lcg / p->chine_beam;
  double beyond = volume_froude - 0.85;
  return (1.98 + 2 * pow (forward, 1.45) * exp (-2 * beyond) - 3 * forward * exp (-3 * beyond)) / 2;
}

/* In Wagner's (1932) theory of a section entering the water, the slope at a share η of the wetted
 * half-breadth counts with the weight 2 / (π √(1 - η²)). So a narrow flat at the edge counts for
 * much more than its width. Returns the girth of the bottom over the chine beam. */
static double
weigh_bottom (const GbParticulars *p, double *deadrise)
{
  double flat = fmin (2 * p->flat / p->chine_beam, 0.99);
  double fall = tan (gb_radians (p->flat_angle));
  double vee = (tan (gb_radians (p->deadrise)) + flat * fall) / (1 - flat);
  *deadrise =
      flat > 0 ? gb_degrees (atan (gb_lerp (vee, -fall, acos (1 - flat) / G_PI_2))) : p->deadrise;
  return gb_lerp (hypot (1, vee), hypot (1, fall), flat);
}

gboolean
gb_savitsky_solve (const GbParticulars *p, GbFlow flow, const GbPlaningGear *gear, GbPlaning *out,
                   GbExcursions *excursions, GError **error)
{
  double b = p->chine_beam;
  double tab_lift =
      0.046 * gear->tab_chord * gear->tab_angle * gear->tab_span * b * gb_flow_pressure (flow);
  Boat boat = { p, flow, gear, flow.density * GB_GRAVITY * p->volume - tab_lift, .run = out };
  *out = (GbPlaning){ .cv = gb_flow_froude (flow, b),
                      .cl_beta = boat.weight / (gb_flow_pressure (flow) * b * b),
                      .tab_lift = tab_lift };
  boat.girth = weigh_bottom (p, &out->deadrise);

  if (!(b > 0) || p->lcg <= 0 || boat.weight <= 0
      || !gb_solve_root (excess_lift, &boat, 0, 3 * out->cl_beta + 1, 1e-13, &out->cl0)
      || !balance (&boat))
    return gb_blame (error, GB_ERROR_METHOD, "speed load.lcg load.mass",
                     _ ("The boat finds no planing equilibrium at %s: no trim balances her weight"),
                     gb_quantity_brief (flow.speed, GB_SPEED).text);

  double tau = gb_radians (out->trim);
  double spread = b * tan (gb_radians (p->deadrise)) / (2 * G_PI * tan (tau));
  out->tab_drag = 0.0052 * tab_lift * (out->trim + gear->tab_angle);
  out->thrust = (boat.weight * sin (tau) + out->friction) / cos (gb_radians (gear->thrust_angle));
  out->wetted_keel = out->lambda * b + spread;
  out->wetted_chine = out->lambda * b - spread;
  out->transom_draft = out->wetted_keel * sin (tau);
  out->porpoising_trim = gb_savitsky_porpoising (out->cl_beta, out->deadrise);
  check (p, out, excursions);
  return TRUE;
}
