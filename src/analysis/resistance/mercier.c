#include "analysis/resistance/mercier.h"

#include "base/i18n.h"

#define TERMS 14
#define RANGES 5
#define FROUDE_STEP 0.1
#define FRINGE 0.1 /* of a limit: how far beyond it the regression fades out */

/* By Froude number on the volume, in the order of the terms in gb_mercier_total(). */
/* clang-format off */
static const double coefficients[][TERMS] = {
  { 0.06473, -0.48680, -0.01030, -0.06490, 0, 0.10628, 0.97310, -0.00272, 0.01089, 0, -1.40962, 0.29136, 0.02971, -0.00150 }, /* 1.0 */
  { 0.10776, -0.88787, -0.01634, -0.13444, 0, 0.18186, 1.83080, -0.00389, 0.01467, 0, -2.46696, 0.47305, 0.05877, -0.00356 }, /* 1.1 */
  { 0.09483, -0.63720, -0.01540, -0.13580, -0.16046, 0.16803, 1.55972, -0.00309, 0.03481, 0, -2.15556, 1.02992, 0.05198, -0.00303 }, /* 1.2 */
  { 0.03475, 0, -0.00978, -0.05097, -0.21880, 0.10434, 0.43510, -0.00198, 0.04113, 0, -0.92663, 1.06392, 0.02209, -0.00105 }, /* 1.3 */
  { 0.03013, 0, -0.00664, -0.05540, -0.19359, 0.09612, 0.51820, -0.00215, 0.03901, 0, -0.95276, 0.97757, 0.02413, -0.00140 }, /* 1.4 */
  { 0.03163, 0, 0, -0.10543, -0.20540, 0.06007, 0.58230, -0.00372, 0.04794, 0.08317, -0.70895, 1.19737, 0, 0 }, /* 1.5 */
  { 0.03194, 0, 0, -0.08599, -0.19442, 0.06191, 0.52049, -0.00360, 0.04436, 0.07366, -0.72057, 1.18119, 0, 0 }, /* 1.6 */
  { 0.04343, 0, 0, -0.13289, -0.18062, 0.05487, 0.78195, -0.00332, 0.04187, 0.12147, -0.95929, 1.01562, 0, 0 }, /* 1.7 */
  { 0.05036, 0, 0, -0.15597, -0.17813, 0.05099, 0.92859, -0.00308, 0.04111, 0.14928, -1.12178, 0.93144, 0, 0 }, /* 1.8 */
  { 0.05612, 0, 0, -0.18661, -0.18288, 0.04744, 1.18569, -0.00244, 0.04124, 0.18090, -1.38644, 0.78414, 0, 0 }, /* 1.9 */
  { 0.05967, 0, 0, -0.19758, -0.20152, 0.04645, 1.30026, -0.00212, 0.04343, 0.19769, -1.55127, 0.78282, 0, 0 }, /* 2.0 */
};
/* clang-format on */

double
gb_mercier_total (const GbParticulars *p, double volume_froude)
{
  double x = cbrt (p->volume) / p->length;
  double z = p->volume / pow (p->beam, 3);
  double u = sqrt (2 * p->entrance);
  double w = gb_particulars_transom_share (p);
  const double terms[TERMS] = { 1,     x,     u,     w,         x * z,     x * u,     x * w,
                                z * u, z * w, w * w, x * w * w, z * x * x, u * w * w, w * u * u };

  double place = (volume_froude - GB_MERCIER_SLOWEST) / FROUDE_STEP;
  guint row = MIN ((guint) place, (guint) G_N_ELEMENTS (coefficients) - 2);
  double total = 0;
  for (guint k = 0; k < TERMS; k++)
    total += terms[k] * gb_lerp (coefficients[row][k], coefficients[row + 1][k], place - row);
  return total;
}

double
gb_mercier_residuary (const GbParticulars *p, double volume_froude)
{
  double held = CLAMP (volume_froude, GB_MERCIER_SLOWEST, GB_MERCIER_FASTEST);
  double root = cbrt (p->volume);
  double cf = gb_friction_attc (1.75e7 * held * p->length / root);
  double friction = cf * held * held * p->wsa / (2 * root * root);
  return fmax (gb_mercier_total (p, held) - friction, 0) * pow (fmin (volume_froude / held, 1), 2);
}

static void
list_ranges (const GbParticulars *p, GbExcursion ranges[RANGES])
{
  const char *method = N_ ("Mercier and Savitsky 1973");
  ranges[0] = (GbExcursion){ method,   N_ ("The length over the volume’s cube root"),
                             GB_RATIO, p->length / cbrt (p->volume),
                             3.07,     12.4 };
  ranges[1] =
      (GbExcursion){ method, N_ ("The half angle of entrance"), GB_ANGLE, p->entrance, 3.7, 28.6 };
  ranges[2] = (GbExcursion){ method, N_ ("L/B"), GB_RATIO, p->length / p->beam, 2.52, 18.26 };
  ranges[3] = (GbExcursion){ method, N_ ("B/T"), GB_RATIO, p->beam / p->draft, 1.7, 9.8 };
  ranges[4] = (GbExcursion){ method,     N_ ("LCG from amidships"),
                             GB_PERCENT, 100 * (p->lcg / p->length - 0.5),
                             -6.56,      0.3 };
}

double
gb_mercier_fitness (const GbParticulars *p)
{
  GbExcursion ranges[RANGES];
  double fitness = gb_smoothstep (p->volume / pow (p->beam, 3), 2.5, 1.5)
                   * gb_smoothstep (gb_particulars_transom_share (p), 0.95, 0.8);
  list_ranges (p, ranges);
  for (const GbExcursion *r = ranges; r < ranges + RANGES; r++)
    fitness *= gb_smoothstep (r->value, r->lo - FRINGE * fabs (r->lo), r->lo)
               * gb_smoothstep (r->value, r->hi + FRINGE * fmax (r->hi, -r->lo), r->hi);
  return fitness;
}

void
gb_mercier_check (const GbParticulars *p, double volume_froude, GbExcursions *excursions)
{
  GbExcursion ranges[RANGES];
  list_ranges (p, ranges);
  for (guint i = 0; i < RANGES; i++)
    gb_excursions_check (excursions, ranges[i]);
  gb_excursions_check (
      excursions, (GbExcursion){ ranges->method, N_ ("The Froude number on the volume"), GB_RATIO,
                                 volume_froude, GB_MERCIER_SLOWEST, GB_MERCIER_FASTEST });
}
