#include "analysis/power/interaction.h"

/* The papers' terms that both years' formulas for one screw share. */
typedef struct
{
  double cv, cp1, c9, c11, stern;
} Terms;

static Terms
single_screw_terms (const GbResistanceCase *test, double cv, double d)
{
  const GbParticulars *p = &test->particulars;
  double area = gb_resistance_wetted_area (test);
  double flat = p->beam / p->draft_aft;
  double deep = p->draft_aft / d;
  double c8 = area / (p->length * d) * (flat < 5 ? flat : (7 * flat - 25) / (flat - 3));
  return (Terms){ .cv = cv,
                  .cp1 = 1.45 * p->cp - 0.315 - 0.0225 * p->lcb,
                  .c9 = c8 < 28 ? c8 : 32 - 16 / (c8 - 24),
                  .c11 = deep < 2 ? deep : 0.0833333 * pow (deep, 3) + 1.33333,
                  .stern = test->recipe.stern_shape };
}

static GbInteraction
single_screw_1982 (const GbParticulars *p, Terms t, double d)
{
  double broad = p->beam / p->length;
  double c10 = broad < 1 / 5.2 ? broad : 0.25 - 0.003328402 / (broad - 0.134615385);
  return (GbInteraction){
    .wake =
        t.c9 * t.cv * p->length / p->draft_aft * (0.0661875 + 1.21756 * t.c11 * t.cv / (1 - t.cp1))
        + 0.24558 * sqrt (broad / (1 - t.cp1)) - 0.09726 / (0.95 - p->cp) + 0.11434 / (0.95 - p->cb)
        + t.stern * (0.75 * t.cv + 0.002),
    .thrust_deduction = 0.001979 / (broad * (1 - t.cp1)) + 1.0585 * c10 - 0.00524
                        - 0.1418 * d * d / (p->beam * p->draft) + 0.0015 * t.stern,
  };
}

static GbInteraction
single_screw_1984 (const GbParticulars *p, Terms t, double d)
{
  double broad = p->beam / p->length;
  double c19 = p->cp < 0.7 ? 0.12997 / (0.95 - p->cb) - 0.11056 / (0.95 - p->cp)
                           : 0.18567 / (1.3571 - p->cm) - 0.71276 + 0.38648 * p->cp;
  return (GbInteraction){
    .wake = (1 + 0.015 * t.stern)
            * (t.c9 * t.cv * p->length / p->draft_aft
                   * (0.050776 + 0.93405 * t.c11 * t.cv / (1 - t.cp1))
               + 0.27915 * sqrt (broad / (1 - t.cp1)) + c19),
    .thrust_deduction = 0.25014 * pow (broad, 0.28956) * pow (sqrt (p->beam * p->draft) / d, 0.2624)
                            / pow (1 - p->cp + 0.0225 * p->lcb, 0.01762)
                        + 0.0015 * t.stern,
  };
}

GbInteraction
gb_interaction_of (const GbResistanceCase *test, const GbResistance *r,
                   const GbPropeller *propeller)
{
  const GbParticulars *p = &test->particulars;
  double pressure = test->density * r->speed * r->speed / 2;
  double cv = (r->rv + r->rcorr + r->rapp - r->rkeel - r->rtabs)
              / (pressure * gb_resistance_wetted_area (test));
  double d = propeller->diameter;

  /* As she rises on to the plane, the propellers come to work in undisturbed water. */
  if (p->hulls > 1 || r->type == GB_VESSEL_YACHT || r->type == GB_VESSEL_PLANING
      || (r->type == GB_VESSEL_FAST && propeller->count == 1))
    return (GbInteraction){
      (1 - r->shares[GB_METHOD_SAVITSKY]) * (0.3 * p->cb + 10 * cv * p->cb - 0.1), 0.10, 0.98
    };

  double run = p->cp - 0.0225 * p->lcb;
  double size = d / sqrt (p->beam * p->draft);
  if (propeller->count > 1)
    return (GbInteraction){ 0.3095 * p->cb + 10 * cv * p->cb - 0.23 * size,
                            0.325 * p->cb - 0.1885 * size,
                            0.9737 + 0.111 * run - 0.06325 * propeller->pitch_ratio };

  gboolean early = r->recipe.residuary == GB_TECHNIQUE_HOLTROP82;
  GbInteraction single =
      (early ? single_screw_1982 : single_screw_1984) (p, single_screw_terms (test, cv, d), d);
  single.eta_r = 0.9922 - 0.05908 * propeller->ear + 0.07424 * run;
  return single;
}
