#include "analysis/resistance/delft.h"

#include "base/i18n.h"

#include <string.h>

#define FIRST_FROUDE 0.15
#define FROUDE_STEP 0.05
#define LAST_FULL_ROW 9 /* Fn 0.6 */
#define STEEPEST 6.9    /* the greatest power of the speed as which the total grows */
#define ROWS 13

/* a0 to a7, by Froude number: Keuning and Katgert (2008), table 2. */
static const double coefficients[ROWS][8] = {
  { -0.0005, 0.0023, -0.0086, -0.0015, 0.0061, 0.0010, 0.0001, 0.0052 },   /* 0.15 */
  { -0.0003, 0.0059, -0.0064, 0.0070, 0.0014, 0.0013, 0.0005, -0.0020 },   /* 0.20 */
  { -0.0002, -0.0156, 0.0031, -0.0021, -0.0070, 0.0148, 0.0010, -0.0043 }, /* 0.25 */
  { -0.0009, 0.0016, 0.0337, -0.0285, -0.0367, 0.0218, 0.0015, -0.0172 },  /* 0.30 */
  { -0.0026, -0.0567, 0.0446, -0.1091, -0.0707, 0.0914, 0.0021, -0.0078 }, /* 0.35 */
  { -0.0064, -0.4034, -0.1250, 0.0273, -0.1341, 0.3578, 0.0045, 0.1115 },  /* 0.40 */
  { -0.0218, -0.5261, -0.2945, 0.2485, -0.2428, 0.6293, 0.0081, 0.2086 },  /* 0.45 */
  { -0.0388, -0.5986, -0.3038, 0.6033, -0.0430, 0.8332, 0.0106, 0.1336 },  /* 0.50 */
  { -0.0347, -0.4764, -0.2361, 0.8726, 0.4219, 0.8990, 0.0096, -0.2272 },  /* 0.55 */
  { -0.0361, 0.0037, -0.2960, 0.9661, 0.6123, 0.7534, 0.0100, -0.3352 },   /* 0.60 */
  { 0.0008, 0.3728, -0.3667, 1.3957, 1.0343, 0.3230, 0.0072, -0.4632 },    /* 0.65 */
  { 0.0108, -0.1238, -0.2026, 1.1282, 1.1836, 0.4973, 0.0038, -0.4477 },   /* 0.70 */
  { 0.1023, 0.7726, 0.5040, 1.7867, 2.1934, -1.5479, -0.0115, -0.0977 },   /* 0.75 */
};

/* A0 to A3, by Froude number: Keuning and Sonnenberg (1998). */
static const double keel_coefficients[][4] = {
  { -0.00104, 0.00172, 0.00117, -0.00008 }, /* 0.20 */
  { -0.00550, 0.00597, 0.00390, -0.00009 }, /* 0.25 */
  { -0.01110, 0.01421, 0.00069, 0.00021 },  /* 0.30 */
  { -0.00713, 0.02632, -0.00232, 0.00039 }, /* 0.35 */
  { -0.03581, 0.08649, 0.00999, 0.00017 },  /* 0.40 */
  { -0.00470, 0.11592, -0.00064, 0.00035 }, /* 0.45 */
  { 0.00553, 0.07371, 0.05991, -0.00114 },  /* 0.50 */
  { 0.04822, 0.00660, 0.07048, -0.00035 },  /* 0.55 */
  { 0.01021, 0.14173, 0.06409, -0.00192 },  /* 0.60 */
};

#define RESULT(field, label, help)                                                                 \
  {                                                                                                \
    "delft_" #field, label, help, GB_RATIO, offsetof (GbDelft, field)                              \
  }
#define COEFFICIENT(k, help)                                                                       \
  {                                                                                                \
    "delft_a" #k, "a" #k, help, GB_RATIO, offsetof (GbDelft, a[k])                                 \
  }

static const GbResult results[] = {
  RESULT (xb, "LCB/L", N_ ("From the waterline’s forward end")),
  RESULT (xf, "LCF/L", N_ ("From the waterline’s forward end")),
  RESULT (loading, "∇^⅔/Aw", N_ ("Loading of the waterplane")),
  RESULT (fullness, "∇^⅓/L", N_ ("Displacement for the length")),
  COEFFICIENT (0, N_ ("The regression’s constant")),
  COEFFICIENT (1, N_ ("Coefficient of LCB/L")),
  COEFFICIENT (2, N_ ("Coefficient of Cp")),
  COEFFICIENT (3, N_ ("Coefficient of the waterplane’s loading")),
  COEFFICIENT (4, N_ ("Coefficient of B/L")),
  COEFFICIENT (5, N_ ("Coefficient of LCB/LCF")),
  COEFFICIENT (6, N_ ("Coefficient of B/T")),
  COEFFICIENT (7, N_ ("Coefficient of Cm")),
  RESULT (ratio, "Rr/W", N_ ("Residuary resistance over weight")),
};

const GbResultGroup gb_delft_results = { N_ ("Delft series"), GB_RESULTS (results),
                                         .details = TRUE };

static void
interpolate (double froude, double a[8])
{
  double place = fmax (froude - FIRST_FROUDE, 0) / FROUDE_STEP;
  guint row = MIN ((guint) place, ROWS - 2);
  double fade = pow (fmin (froude / FIRST_FROUDE, 1), 4);
  for (guint k = 0; k < 8; k++)
    a[k] = fade * gb_lerp (coefficients[row][k], coefficients[row + 1][k], place - row);
}

/* The regression's terms, in the order of a1 to a7, and then the factor on them all, each with the
 * range of the models. */
static void
list_terms (const GbParticulars *p, GbDelft *d, GbExcursion terms[8])
{
  const char *method = N_ ("the Delft series");
  double root = cbrt (p->volume);
  *d = (GbDelft){ .xb = 0.5 - p->lcb / 100,
                  .xf = 0.5 - p->lcf / 100,
                  .loading = root * root / (p->cwp * p->length * p->beam),
                  .fullness = root / p->length };
  const GbExcursion list[] = {
    { method, N_ ("LCB from the bow over L"), GB_RATIO, d->xb, 0.500, 0.582 },
    { method, N_ ("Cp"), GB_RATIO, p->cp, 0.519, 0.599 },
    { method, N_ ("The waterplane’s loading"), GB_RATIO, d->loading, 0.079, 0.265 },
    { method, N_ ("B/L"), GB_RATIO, p->beam / p->length, 0.170, 0.366 },
    { method, N_ ("LCB/LCF"), GB_RATIO, d->xb / d->xf, 0.920, 1.002 },
    { method, N_ ("B/T"), GB_RATIO, p->beam / p->draft, 2.46, 19.38 },
    { method, N_ ("Cm"), GB_RATIO, p->cm, 0.646, 0.790 },
    { method, N_ ("Displacement for the length"), GB_RATIO, d->fullness, 0.120, 0.230 },
  };
  memcpy (terms, list, sizeof list);
}

static double
regress (const double a[8], const GbExcursion terms[8])
{
  double ratio = a[0];
  for (guint k = 0; k < 7; k++)
    ratio += terms[7].value * a[k + 1] * terms[k].value;
  return ratio;
}

static double
row_froude (guint row)
{
  return FIRST_FROUDE + row * FROUDE_STEP;
}

/* Total resistance over weight at each row, with `friction` times the Froude number squared. Few
 * models were towed at the last rows, where the regression can fall with speed; and for the
 * heaviest hulls it can rise almost as a step, which raising the slower row eases. */
static void
steady_totals (const GbExcursion terms[8], double friction, double totals[ROWS])
{
  double ratio = 0;
  for (guint row = 0; row < ROWS; row++)
    {
      ratio = fmax (regress (coefficients[row], terms), row > LAST_FULL_ROW ? ratio : 0);
      totals[row] = ratio + friction * pow (row_froude (row), 2);
    }
  for (guint row = LAST_FULL_ROW; row-- > 0;)
    totals[row] = fmax (totals[row],
                        totals[row + 1] * pow (row_froude (row) / row_froude (row + 1), STEEPEST));
}

/* Between rows the total goes as a power of the speed, so a straight line would overstate it. */
static double
steady_ratio (const GbParticulars *p, GbFlow flow, GbExcursion terms[8])
{
  double froude = gb_flow_froude (flow, p->length);
  double cf =
      gb_friction_ittc57 (fmax (0.7 * flow.speed * p->length / flow.viscosity, GB_LEAST_REYNOLDS));
  double friction = cf * p->wsa * p->length / (2 * p->volume);
  double totals[ROWS];
  for (guint k = 0; k < 7; k++)
    terms[k].value = CLAMP (terms[k].value, terms[k].lo, terms[k].hi);
  steady_totals (terms, friction, totals);

  double held = CLAMP (froude, FIRST_FROUDE, row_froude (ROWS - 1));
  guint row = MIN ((guint) ((held - FIRST_FROUDE) / FROUDE_STEP), ROWS - 2);
  double along = log (held / row_froude (row)) / log (row_froude (row + 1) / row_froude (row));
  double ratio = totals[row] * pow (totals[row + 1] / totals[row], along) - friction * held * held;
  return fmax (ratio, 0) * pow (froude / held, froude < held ? 4 : 1);
}

GbDelft
gb_delft_compute (const GbParticulars *p, GbFlow flow, gboolean steady, GbExcursions *excursions)
{
  double froude = gb_flow_froude (flow, p->length);
  GbDelft d;
  GbExcursion terms[8];
  list_terms (p, &d, terms);
  gb_excursions_check (excursions, (GbExcursion){ terms->method, N_ ("The Froude number"), GB_RATIO,
                                                  froude, 0.15, 0.75 });
  for (guint k = 0; k < G_N_ELEMENTS (terms); k++)
    gb_excursions_check (excursions, terms[k]);

  interpolate (froude, d.a);
  d.ratio = steady ? steady_ratio (p, flow, terms) : regress (d.a, terms);
  return d;
}

void
gb_delft_look_up (const double *table, guint n_rows, guint n, double first, double step, double at,
                  double *out)
{
  double place = CLAMP ((at - first) / step, 0, n_rows - 1);
  gsize row = MIN ((guint) place, n_rows - 2);
  for (guint k = 0; k < n; k++)
    out[k] = fmin (at / first, 1)
             * gb_lerp (table[row * n + k], table[(row + 1) * n + k], place - (double) row);
}

double
gb_delft_keel (const GbParticulars *p, GbKeel keel, GbFlow flow)
{
  if (keel.volume == 0)
    return 0;
  double a[4];
  double froude = gb_flow_froude (flow, p->length);
  gb_delft_look_up ((const double *) keel_coefficients, G_N_ELEMENTS (keel_coefficients), 4, 0.2,
                    FROUDE_STEP, froude, a);
  double ratio = a[0] + a[1] * keel.draft / p->beam + a[2] * keel.depth / cbrt (keel.volume)
                 + a[3] * p->volume * p->hulls / keel.volume;
  return fmax (ratio, 0) * flow.density * GB_GRAVITY * keel.volume;
}
