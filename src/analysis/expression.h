/* Arithmetic over the names of results and parameters, such as `rt / displacement` or `gm > 0.5`.
 * Values are in SI units and degrees, and the decimal mark is a point in every locale. Where a
 * result and a parameter share a name, it means the result. */
#pragma once

#include "analysis/analysis.h"
#include "base/schema.h"

/* It never changes, and is safe in any thread. */
typedef struct GbExpression GbExpression;

/* Refers to `schema`. A fault is refused with its position and, for a mistyped name
 * (GB_ERROR_NAME), the nearest real one. */
GbExpression *gb_expression_new (const char *text, GbSchema *schema, GError **error);
void gb_expression_free (GbExpression *expression);

/* As typed. */
const char *gb_expression_text (const GbExpression *expression);

/* Those of a lone name; for anything else, the text and GB_RATIO. The label is translated. */
const char *gb_expression_label (const GbExpression *expression);
GbQuantity gb_expression_quantity (const GbExpression *expression);

/* Whether it compares, and so can be a constraint. */
gboolean gb_expression_is_test (const GbExpression *expression);

/* Whether evaluating it may run `analysis`. */
gboolean gb_expression_needs (const GbExpression *expression, const GbAnalysis *analysis);

/* Takes each result from `report`, and if it is not there, first runs the analysis that gives it
 * into `report`; so keep one report for each subject. A test gives 1 or 0. Fails if an analysis
 * does, and with GB_ERROR_METHOD if a name has no value for this hull or the answer is not finite.
 */
gboolean gb_expression_evaluate (const GbExpression *expression, const GbSubject *subject,
                                 const GbProgress *progress, GbReport *report, double *out,
                                 GError **error);

/* The same for a test, giving a margin that is positive exactly where it passes. For a single
 * inequality that is the difference of its sides, which can be interpolated; otherwise it is ±1. */
gboolean gb_expression_margin (const GbExpression *expression, const GbSubject *subject,
                               const GbProgress *progress, GbReport *report, double *out,
                               GError **error);

/* A single inequality's two sides, in the quantity of the left one. For any other test they are
 * its value and 1. */
typedef struct
{
  double left, right; /* GB_UNSET if there is no value */
  GbQuantity quantity;
  gboolean at_most; /* the left is to be the lesser */
  gboolean holds;
} GbInequality;

GbInequality gb_expression_compare (const GbExpression *test, const GbSubject *subject,
                                    GbReport *report);

/* Parts a list of expressions at the commas that are outside brackets, and drops empty ones. */
char **gb_expressions_split (const char *list);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbExpression, gb_expression_free)
