/* Result tables. A result is declared once, beside the code that computes it, and feeds the panels,
 * JSON, expressions and the reference page. */
#pragma once

#include "base/units.h"

#include <stddef.h>

typedef struct
{
  const char *name;  /* one word, unique among all results */
  const char *label; /* marked with N_(), like the help */
  const char *help;
  GbQuantity quantity;
  size_t offset; /* of a double, which is GB_UNSET where the result has no meaning */
} GbResult;

typedef struct
{
  const char *label;
  const GbResult *results;
  guint n_results;
  gboolean details; /* such as a regression's coefficients, which the window folds away */
} GbResultGroup;

#define GB_RESULTS(table) .results = (table), .n_results = G_N_ELEMENTS (table)

double gb_result_get (const GbResult *result, gconstpointer fields);
const GbResult *gb_results_find (const GbResultGroup *group, const char *name);

typedef struct
{
  const GbResultGroup *group;
  const GbResult *result;
  double value;
} GbFigure;

/* Named figures from any number of analyses, with their warnings. */
typedef struct
{
  GArray *figures; /* GbFigure, in the order added */
  GPtrArray *warnings;
} GbReport;

GbReport *gb_report_new (void);
void gb_report_free (GbReport *report);

/* Adds each of the group's results from the struct `fields`. */
void gb_report_add (GbReport *report, const GbResultGroup *group, gconstpointer fields);

/* NULL, and GB_UNSET, if the report has no such figure. */
const GbFigure *gb_report_find (const GbReport *report, const char *name);
double gb_report_get (const GbReport *report, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbReport, gb_report_free)
