#include "analysis/resistance/holtrop.h"

#include "base/error.h"
#include "base/i18n.h"

/* The 1984 formulas for slow and fast ships end here, and a straight line joins them. */
#define SLOW_FROUDE 0.40
#define FAST_FROUDE 0.55

#define RESULT(field, label, quantity, help)                                                       \
  {                                                                                                \
    "holtrop_" #field, label, help, quantity, offsetof (GbHoltrop, field)                          \
  }

static const GbResult results[] = {
  RESULT (lr, "LR", GB_LENGTH, N_ ("Length of the run")),
  RESULT (c12, "c12", GB_RATIO, N_ ("Draught term of the 1982 form factor")),
  RESULT (c13, "c13", GB_RATIO, N_ ("Stern term of the 1982 form factor")),
  RESULT (c14, "c14", GB_RATIO, N_ ("Stern term of the 1984 form factor")),
  RESULT (c7, "c7", GB_RATIO, N_ ("Breadth term of the wave resistance")),
  RESULT (c1, "c1", GB_RATIO, N_ ("Scale of the wave resistance")),
  RESULT (c17, "c17", GB_RATIO, N_ ("Scale of the wave resistance at high speed")),
  RESULT (c3, "c3", GB_RATIO, N_ ("Size of the bulb, as it acts on the waves")),
  RESULT (c2, "c2", GB_RATIO, N_ ("Share of the wave resistance that the bulb leaves")),
  RESULT (c5, "c5", GB_RATIO, N_ ("Share of the wave resistance that the transom leaves")),
  RESULT (c16, "c16", GB_RATIO, N_ ("Prismatic term of m1")),
  RESULT (m1, "m1", GB_RATIO, N_ ("Exponent of the wave resistance")),
  RESULT (m3, "m3", GB_RATIO, N_ ("Exponent of the wave resistance at high speed")),
  RESULT (c15, "c15", GB_RATIO, N_ ("Slenderness term of the humps and hollows")),
  RESULT (m2, "m2", GB_RATIO, N_ ("Size of the humps and hollows, 1982")),
  RESULT (m4, "m4", GB_RATIO, N_ ("Size of the humps and hollows, 1984")),
  RESULT (lambda, "λ", GB_RATIO, N_ ("Spacing of the humps and hollows")),
  RESULT (pb, "PB", GB_RATIO, N_ ("Emergence of the bulb")),
  RESULT (fni, "Fni", GB_RATIO, N_ ("Froude number on the bulb’s immersion")),
  RESULT (fnt, "FnT", GB_RATIO, N_ ("Froude number on the transom’s immersion")),
  RESULT (c6, "c6", GB_RATIO, N_ ("Drag coefficient of the transom")),
  RESULT (c4, "c4", GB_RATIO, N_ ("Draught term of the correlation allowance")),
};

const GbResultGroup gb_holtrop_results = { N_ ("Holtrop"), GB_RESULTS (results), .details = TRUE };

GbHoltrop
gb_holtrop_start (void)
{
  GbHoltrop h;
  for (guint i = 0; i < G_N_ELEMENTS (results); i++)
    G_STRUCT_MEMBER (double, &h, results[i].offset) = GB_UNSET;
  return h;
}

static gboolean
refuse (const char *what, double value, GbQuantity quantity, GError **error)
{
  return gb_blame (error, GB_ERROR_METHOD, "resistance.method",
                   _ ("Holtrop’s formulas have no value for this hull: %s is %s"), what,
                   gb_quantity_brief (value, quantity).text);
}

gboolean
gb_holtrop_form_factor (GbHoltrop *h, const GbParticulars *p, GbHoltropYear year,
                        double stern_shape, double *out, GError **error)
{
  double l = p->length;
  double slim = p->draft / l;
  if (p->cp <= 0.25 || p->cp >= (year == GB_HOLTROP_1982 ? 0.95 : 0.999))
    return refuse (_ ("Cp"), p->cp, GB_RATIO, error);

  double afterbody = 1 - p->cp + 0.0225 * p->lcb;
  h->lr = l * (1 - p->cp + 0.06 * p->cp * p->lcb / (4 * p->cp - 1));
  if (h->lr <= 0 || (year == GB_HOLTROP_1982 && afterbody <= 0))
    return refuse (_ ("LCB"), p->lcb, GB_PERCENT, error);

  if (year == GB_HOLTROP_1984)
    {
      h->c14 = 1 + 0.011 * stern_shape;
      *out = 0.93
             + 0.487118 * h->c14 * pow (p->beam / l, 1.06806) * pow (slim, 0.46106)
                   * pow (l / h->lr, 0.121563) * pow (l * l * l / p->volume, 0.36486)
                   * pow (1 - p->cp, -0.604247);
      return TRUE;
    }

  h->c12 =
      slim > 0.05 ? pow (slim, 0.2228446) : 0.479948 + 48.20 * pow (fmax (slim - 0.02, 0), 2.078);
  h->c13 = 1 + 0.003 * stern_shape;
  *out = h->c13
         * (0.93
            + h->c12 * pow (p->beam / h->lr, 0.92497) * pow (0.95 - p->cp, -0.521448)
                  * pow (afterbody, 0.6906));
  return TRUE;
}

static gboolean
set_bulb_effect (GbHoltrop *h, const GbParticulars *p, GError **error)
{
  double depth = 0.31 * sqrt (p->bulb_area) + p->draft_forward - p->bulb_height;
  if (p->bulb_area > 0 && depth <= 0)
    return refuse (_ ("the bulb’s height"), p->bulb_height, GB_LENGTH, error);
  h->c3 = p->bulb_area > 0 ? 0.56 * pow (p->bulb_area, 1.5) / (p->beam * p->draft * depth) : 0;
  h->c2 = exp (-1.89 * sqrt (h->c3));
  return TRUE;
}

static gboolean
set_slow_terms (GbHoltrop *h, const GbParticulars *p, GError **error)
{
  double broad = p->beam / p->length;
  double cp = p->cp;
  if (!(p->entrance < 90))
    return refuse (_ ("the half angle of entrance"), p->entrance, GB_ANGLE, error);

  h->c7 = broad < 0.11    ? 0.229577 * pow (broad, 0.33333)
          : broad <= 0.25 ? broad
                          : 0.5 - 0.0625 / broad;
  h->c1 = 2223105 * pow (h->c7, 3.78613) * pow (p->draft / p->beam, 1.07961)
          * pow (90 - p->entrance, -1.37565);
  h->c16 = cp < 0.80 ? cp * (8.07981 + cp * (-13.8673 + cp * 6.984388)) : 1.73014 - 0.7067 * cp;
  h->m1 = 0.0140407 * p->length / p->draft - 1.75254 * cbrt (p->volume) / p->length
          - 4.79323 * broad - h->c16;

  /* The waves would then grow without bound as the ship slows. */
  return h->m1 < 0 || refuse (_ ("L/T"), p->length / p->draft, GB_RATIO, error);
}

static gboolean
set_fast_terms (GbHoltrop *h, const GbParticulars *p, GError **error)
{
  double slender = p->length / p->beam;
  if (slender <= 2)
    return refuse (_ ("L/B"), slender, GB_RATIO, error);
  h->c17 = 6919.3 * pow (p->cm, -1.3346) * pow (p->volume / pow (p->length, 3), 2.00977)
           * pow (slender - 2, 1.40692);
  h->m3 = -7.2035 * pow (slender, -0.326869) * pow (p->draft / p->beam, 0.605375);
  return TRUE;
}

static double
humps_1984 (const GbHoltrop *h, double froude)
{
  return 0.4 * h->c15 * exp (-0.034 * pow (froude, -3.29));
}

/* Wave resistance over weight, before the bulb and the transom act on it. */
static double
wave_term (const GbHoltrop *h, double scale, double exponent, double humps, double froude)
{
  return scale * exp (exponent * pow (froude, -0.9) + humps * cos (h->lambda / (froude * froude)));
}

gboolean
gb_holtrop_waves (GbHoltrop *h, const GbParticulars *p, GbHoltropYear year, GbFlow flow,
                  double *out, GError **error)
{
  double froude = gb_flow_froude (flow, p->length);
  double fast = year == GB_HOLTROP_1982
                    ? 0
                    : CLAMP ((froude - SLOW_FROUDE) / (FAST_FROUDE - SLOW_FROUDE), 0, 1);
  if (!set_bulb_effect (h, p, error) || (fast < 1 && !set_slow_terms (h, p, error))
      || (fast > 0 && !set_fast_terms (h, p, error)))
    return FALSE;

  h->c5 = 1 - 0.8 * p->transom_area / (p->beam * p->draft * p->cm);
  if (h->c5 <= 0)
    return refuse (_ ("the transom’s area"), p->transom_area, GB_AREA, error);
  h->lambda = 1.446 * p->cp - 0.03 * fmin (p->length / p->beam, 12);
  h->c15 = CLAMP (-1.69385 + (p->length / cbrt (p->volume) - 8) / 2.36, -1.69385, 0);

  double term = 0;
  if (year == GB_HOLTROP_1982)
    {
      h->m2 = h->c15 * p->cp * p->cp * exp (-0.1 / (froude * froude));
      term = wave_term (h, h->c1, h->m1, h->m2, froude);
    }
  else
    {
      double below = fmin (froude, SLOW_FROUDE);
      double above = fmax (froude, FAST_FROUDE);
      h->m4 = humps_1984 (h, froude);
      if (fast < 1)
        term += (1 - fast) * wave_term (h, h->c1, h->m1, humps_1984 (h, below), below);
      if (fast > 0)
        term += fast * wave_term (h, h->c17, h->m3, humps_1984 (h, above), above);
    }
  *out = term * h->c2 * h->c5 * flow.density * GB_GRAVITY * p->volume;
  return TRUE;
}

gboolean
gb_holtrop_bulb (GbHoltrop *h, const GbParticulars *p, GbFlow flow, double *out, GError **error)
{
  *out = 0;
  if (p->bulb_area == 0)
    return TRUE;

  double root = sqrt (p->bulb_area);
  double cover = p->draft_forward - 1.5 * p->bulb_height;
  double head = GB_GRAVITY * (p->draft_forward - p->bulb_height - 0.25 * root)
                + 0.15 * flow.speed * flow.speed;
  if (head <= 0 || cover == 0)
    return refuse (_ ("the bulb’s height"), p->bulb_height, GB_LENGTH, error);

  h->pb = 0.56 * root / cover;
  h->fni = flow.speed / sqrt (head);
  *out = 0.11 * exp (-3 / (h->pb * h->pb)) * pow (h->fni * root, 3) * flow.density * GB_GRAVITY
         / (1 + h->fni * h->fni);
  return TRUE;
}

double
gb_holtrop_transom (GbHoltrop *h, const GbParticulars *p, GbFlow flow)
{
  if (p->transom_area == 0)
    return 0;
  h->fnt = gb_flow_froude (flow, 2 * p->transom_area / (p->beam * (1 + p->cwp)));
  h->c6 = 0.2 * fmax (1 - 0.2 * h->fnt, 0);
  return gb_flow_pressure (flow) * p->transom_area * h->c6;
}

gboolean
gb_holtrop_allowance (GbHoltrop *h, const GbParticulars *p, double *out, GError **error)
{
  if (!set_bulb_effect (h, p, error))
    return FALSE;
  h->c4 = fmin (p->draft_forward / p->length, 0.04);
  *out = 0.006 * pow (p->length + 100, -0.16) - 0.00205
         + 0.003 * sqrt (p->length / 7.5) * pow (p->cb, 4) * h->c2 * (0.04 - h->c4);
  return TRUE;
}

/* The ranges that are usually quoted by type of ship, taken together. Fuller types are slower, and
 * the 1984 paper's own example runs to Fn 0.82. */
void
gb_holtrop_check (const GbParticulars *p, GbHoltropYear year, GbFlow flow, GbExcursions *excursions)
{
  const char *method =
      year == GB_HOLTROP_1982 ? N_ ("Holtrop and Mennen 1982") : N_ ("Holtrop 1984");
  double fastest = p->cp > 0.75              ? 0.24
                   : p->cp > 0.67            ? 0.30
                   : year == GB_HOLTROP_1982 ? 0.45
                                             : 0.82;
  const GbExcursion checks[] = {
    { method, N_ ("The Froude number"), GB_RATIO, gb_flow_froude (flow, p->length), 0, fastest },
    { method, N_ ("Cp"), GB_RATIO, p->cp, 0.55, 0.85 },
    { method, N_ ("L/B"), GB_RATIO, p->length / p->beam, 3.9, 9.5 },
    { method, N_ ("B/T"), GB_RATIO, p->beam / p->draft, 2.1, 4.0 },
    { method, N_ ("The bulb’s height over the draught"), GB_RATIO,
      p->bulb_height / p->draft_forward, 0, 2.0 / 3 },
  };
  for (guint i = 0; i < G_N_ELEMENTS (checks); i++)
    gb_excursions_check (excursions, checks[i]);
}
