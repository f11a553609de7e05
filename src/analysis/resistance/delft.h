/* The residuary resistance of an upright yacht, from the Delft Systematic Yacht Hull Series: the
 * canoe body by Keuning and Katgert (2008), and the keel by Keuning and Sonnenberg (1998). */
#pragma once

#include "analysis/resistance/appendages.h"

typedef struct
{
  double xb, xf; /* LCB and LCF aft of the waterline's forward end, over its length */
  double loading, fullness;
  double a[8];  /* the coefficients at this speed */
  double ratio; /* resistance over weight; the regression can take it below zero at low speed */
} GbDelft;

extern const GbResultGroup gb_delft_results;

/* As published, the coefficients are straight between the table's rows. Beyond it they continue its
 * last step, and below it they fall to nothing.
 *
 * The `steady` reading takes a hull outside the series at the nearest proportions that the models
 * had. It curves between the rows, neither falls nor rises too steeply from one to the next, and
 * beyond the last goes on in proportion to the speed. */
GbDelft gb_delft_compute (const GbParticulars *p, GbFlow flow, gboolean steady,
                          GbExcursions *excursions);

/* The keel's residuary resistance, in N. */
double gb_delft_keel (const GbParticulars *p, GbKeel keel, GbFlow flow);

/* Interpolates the `n` coefficients of one of the series' tables, whose rows start at `first` and
 * rise by `step`. They fall straight to nothing at zero, and beyond the last row they stay. */
void gb_delft_look_up (const double *table, guint n_rows, guint n, double first, double step,
                       double at, double *out);
