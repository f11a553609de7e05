#include "analysis/power/b-series.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"
#include "base/units.h"

#define ROUGHNESS 30e-6       /* m, of a new blade */
#define VAPOUR_MARGIN 99047.0 /* Pa: the atmosphere less the vapour pressure at 15 °C */
#define FURTHEST_J 2.0

/* A coefficient, and the powers of J, P/D, the area ratio and the number of blades. */
typedef struct
{
  double coefficient;
  guint8 j, pitch, ear, blades;
} Term;

static const Term thrust_terms[] = {
  { 0.00880496, 0, 0, 0, 0 },   { -0.204554, 1, 0, 0, 0 },    { 0.166351, 0, 1, 0, 0 },
  { 0.158114, 0, 2, 0, 0 },     { -0.147581, 2, 0, 1, 0 },    { -0.481497, 1, 1, 1, 0 },
  { 0.415437, 0, 2, 1, 0 },     { 0.0144043, 0, 0, 0, 1 },    { -0.0530054, 2, 0, 0, 1 },
  { 0.0143481, 0, 1, 0, 1 },    { 0.0606826, 1, 1, 0, 1 },    { -0.0125894, 0, 0, 1, 1 },
  { 0.0109689, 1, 0, 1, 1 },    { -0.133698, 0, 3, 0, 0 },    { 0.00638407, 0, 6, 0, 0 },
  { -0.00132718, 2, 6, 0, 0 },  { 0.168496, 3, 0, 1, 0 },     { -0.0507214, 0, 0, 2, 0 },
  { 0.0854559, 2, 0, 2, 0 },    { -0.0504475, 3, 0, 2, 0 },   { 0.010465, 1, 6, 2, 0 },
  { -0.00648272, 2, 6, 2, 0 },  { -0.00841728, 0, 3, 0, 1 },  { 0.0168424, 1, 3, 0, 1 },
  { -0.00102296, 3, 3, 0, 1 },  { -0.0317791, 0, 3, 1, 1 },   { 0.018604, 1, 0, 2, 1 },
  { -0.00410798, 0, 2, 2, 1 },  { -0.000606848, 0, 0, 0, 2 }, { -0.0049819, 1, 0, 0, 2 },
  { 0.0025983, 2, 0, 0, 2 },    { -0.000560528, 3, 0, 0, 2 }, { -0.00163652, 1, 2, 0, 2 },
  { -0.000328787, 1, 6, 0, 2 }, { 0.000116502, 2, 6, 0, 2 },  { 0.000690904, 0, 0, 1, 2 },
  { 0.00421749, 0, 3, 1, 2 },   { 0.0000565229, 3, 6, 1, 2 }, { -0.00146564, 0, 3, 2, 2 },
};

static const Term torque_terms[] = {
  { 0.00379368, 0, 0, 0, 0 },  { 0.00886523, 2, 0, 0, 0 },    { -0.032241, 1, 1, 0, 0 },
  { 0.00344778, 0, 2, 0, 0 },  { -0.0408811, 0, 1, 1, 0 },    { -0.108009, 1, 1, 1, 0 },
  { -0.0885381, 2, 1, 1, 0 },  { 0.188561, 0, 2, 1, 0 },      { -0.00370871, 1, 0, 0, 1 },
  { 0.00513696, 0, 1, 0, 1 },  { 0.0209449, 1, 1, 0, 1 },     { 0.00474319, 2, 1, 0, 1 },
  { -0.00723408, 2, 0, 1, 1 }, { 0.00438388, 1, 1, 1, 1 },    { -0.0269403, 0, 2, 1, 1 },
  { 0.0558082, 3, 0, 1, 0 },   { 0.0161886, 0, 3, 1, 0 },     { 0.00318086, 1, 3, 1, 0 },
  { 0.015896, 0, 0, 2, 0 },    { 0.0471729, 1, 0, 2, 0 },     { 0.0196283, 3, 0, 2, 0 },
  { -0.0502782, 0, 1, 2, 0 },  { -0.030055, 3, 1, 2, 0 },     { 0.0417122, 2, 2, 2, 0 },
  { -0.0397722, 0, 3, 2, 0 },  { -0.00350024, 0, 6, 2, 0 },   { -0.0106854, 3, 0, 0, 1 },
  { 0.00110903, 3, 3, 0, 1 },  { -0.000313912, 0, 6, 0, 1 },  { 0.0035985, 3, 0, 1, 1 },
  { -0.00142121, 0, 6, 1, 1 }, { -0.00383637, 1, 0, 2, 1 },   { 0.0126803, 0, 2, 2, 1 },
  { -0.00318278, 2, 3, 2, 1 }, { 0.00334268, 0, 6, 2, 1 },    { -0.00183491, 1, 1, 0, 2 },
  { 0.000112451, 3, 2, 0, 2 }, { -0.0000297228, 3, 6, 0, 2 }, { 0.000269551, 1, 0, 1, 2 },
  { 0.00083265, 2, 0, 1, 2 },  { 0.00155334, 0, 2, 1, 2 },    { 0.000302683, 0, 6, 1, 2 },
  { -0.0001843, 0, 0, 2, 2 },  { -0.000425399, 0, 3, 2, 2 },  { 0.0000869243, 3, 3, 2, 2 },
  { -0.0004659, 0, 6, 2, 2 },  { 0.0000554194, 1, 6, 2, 2 },
};

static gboolean
check_within (const char *name, const char *what, double value, double lo, double hi,
              GError **error)
{
  return !(value < lo || value > hi)
         || gb_blame (error, GB_ERROR_METHOD, name,
                      _ ("%s is %s, outside the range of %s: %s to %s"), what,
                      gb_quantity_brief (value, GB_RATIO).text, _ ("the Wageningen B-series"),
                      gb_quantity_brief (lo, GB_RATIO).text, gb_quantity_brief (hi, GB_RATIO).text);
}

gboolean
gb_propeller_check (const GbPropeller *p, GError **error)
{
  return check_within ("propeller.blades", _ ("The number of blades"), p->blades, 2, 7, error)
         && check_within ("propeller.ear", _ ("The blade area ratio"), p->ear, GB_LEAST_EAR,
                          GB_MOST_EAR, error)
         && check_within ("propeller.pitch_ratio", _ ("The pitch ratio"), p->pitch_ratio,
                          GB_LEAST_PITCH, GB_MOST_PITCH, error);
}

static void
collect (const Term *terms, guint n, const GbPropeller *p, double cubic[4])
{
  double pitch[7] = { 1 };
  const double ear[] = { 1, p->ear, p->ear * p->ear };
  const double blades[] = { 1, p->blades, p->blades * p->blades };
  for (guint i = 1; i < G_N_ELEMENTS (pitch); i++)
    pitch[i] = pitch[i - 1] * p->pitch_ratio;
  for (const Term *term = terms; term < terms + n; term++)
    cubic[term->j] +=
        term->coefficient * pitch[term->pitch] * ear[term->ear] * blades[term->blades];
}

/* The polynomials hold at a Reynolds number of 2e6. The correction is Holtrop and Mennen's (1982),
 * from the drag of a rough blade section. */
GbOpenWater
gb_open_water_of (const GbPropeller *p)
{
  GbOpenWater curves = { 0 };
  collect (thrust_terms, G_N_ELEMENTS (thrust_terms), p, curves.kt);
  collect (torque_terms, G_N_ELEMENTS (torque_terms), p, curves.kq);
  if (!p->scale_effect)
    return curves;

  double chord = 2.073 * p->ear * p->diameter / p->blades;
  double thickness = (0.0185 - 0.00125 * p->blades) * p->diameter / chord;
  double saved =
      (2 + 4 * thickness) * (0.003605 - pow (1.89 + 1.62 * log10 (chord / ROUGHNESS), -2.5));
  double solidity = chord * p->blades / p->diameter;
  curves.kt[0] += 0.3 * saved * p->pitch_ratio * solidity;
  curves.kq[0] -= 0.25 * saved * solidity;
  return curves;
}

static double
cubic_at (const double c[4], double j)
{
  return c[0] + j * (c[1] + j * (c[2] + j * c[3]));
}

double
gb_open_water_kt (const GbOpenWater *curves, double j)
{
  return cubic_at (curves->kt, j);
}

double
gb_open_water_kq (const GbOpenWater *curves, double j)
{
  return cubic_at (curves->kq, j);
}

static double
spare_thrust (double j, gpointer data)
{
  return cubic_at (data, j);
}

/* Past the point of no thrust a cubic may turn up again, so the first root is bracketed. */
double
gb_open_water_advance (const GbOpenWater *curves, double loading)
{
  double spare[4] = { curves->kt[0], curves->kt[1], curves->kt[2] - loading, curves->kt[3] };
  double beyond = 0.2;
  while (beyond < FURTHEST_J && cubic_at (spare, beyond) > 0)
    beyond += 0.2;

  double j;
  return gb_solve_root (spare_thrust, spare, beyond - 0.2, beyond, 1e-12, &j) ? j : GB_UNSET;
}

double
gb_keller_ear (const GbPropeller *p, double thrust, double depth, double density)
{
  double pressure = VAPOUR_MARGIN + density * GB_GRAVITY * depth;
  return (p->count > 1 ? 0.1 : 0.2)
         + (1.3 + 0.3 * p->blades) * thrust / (p->diameter * p->diameter * pressure);
}
