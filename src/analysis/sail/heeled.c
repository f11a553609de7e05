#include "analysis/sail/heeled.h"

/* u0 to u5, by Froude number. */
static const double hull_coefficients[][6] = {
  { -0.0268, -0.0014, -0.0057, 0.0016, -0.0070, -0.0017 }, /* 0.25 */
  { 0.6628, -0.0632, -0.0699, 0.0069, 0.0459, -0.0004 },   /* 0.30 */
  { 1.6433, -0.2144, -0.1640, 0.0199, -0.0540, -0.0268 },  /* 0.35 */
  { -0.8659, -0.0354, 0.2226, 0.0188, -0.5800, -0.1133 },  /* 0.40 */
  { -3.2715, 0.1372, 0.5547, 0.0268, -1.0064, -0.2026 },   /* 0.45 */
  { -0.1976, -0.1480, -0.6593, 0.1862, -0.7489, -0.1648 }, /* 0.50 */
  { 1.5873, -0.3749, -0.7105, 0.2146, -0.4818, -0.1174 },  /* 0.55 */
};

/* s0 to s3, by degrees of heel. */
static const double area_coefficients[][4] = {
  { -4.112, 0.054, -0.027, 6.329 },  /* 5 */
  { -4.522, -0.132, -0.077, 8.738 }, /* 10 */
  { -3.291, -0.389, -0.118, 8.949 }, /* 15 */
  { 1.850, -1.200, -0.109, 5.364 },  /* 20 */
  { 6.510, -2.305, -0.066, 3.443 },  /* 25 */
  { 12.334, -3.911, 0.024, 1.767 },  /* 30 */
  { 14.648, -5.182, 0.102, 3.497 },  /* 35 */
};

double
gb_heeled_area (const GbParticulars *p, double heel)
{
  double s[4];
  double flat = p->beam / p->draft;
  gb_delft_look_up ((const double *) area_coefficients, G_N_ELEMENTS (area_coefficients), 4, 5, 5,
                    heel, s);
  return (s[0] + s[1] * flat + s[2] * flat * flat + s[3] * p->cm) / 100;
}

double
gb_heeled_hull (const GbParticulars *p, GbFlow flow)
{
  double u[6];
  double flat = p->beam / p->draft;
  gb_delft_look_up ((const double *) hull_coefficients, G_N_ELEMENTS (hull_coefficients), 6, 0.25,
                    0.05, gb_flow_froude (flow, p->length), u);
  double ratio = u[0] + u[1] * p->length / p->beam + u[2] * flat + u[3] * flat * flat
                 + u[4] * p->lcb + u[5] * p->lcb * p->lcb;
  return fmax (ratio, 0) * 6 / 1000 * flow.density * GB_GRAVITY * p->volume;
}

double
gb_heeled_keel (const GbParticulars *p, GbKeel keel, GbFlow flow)
{
  if (keel.volume == 0)
    return 0;
  double ch = -3.5837 * p->draft / keel.draft - 0.0518 * p->beam / p->draft
              + 0.5958 * p->beam / keel.draft + 0.2055 * p->length / cbrt (p->volume);
  return fmax (ch, 0) * flow.density * keel.volume * flow.speed * flow.speed / p->length;
}
