/* A criterion of the user's own: a test over the figures of stability, such as `gz_max >= 0.3`. */
#pragma once

#include "analysis/expression.h"
#include "analysis/rules/rules.h"

extern const GbKind gb_kind_criterion;

/* Those of a subject, ready to apply. It never changes, and refers to the subject. */
typedef struct GbOwnCriteria GbOwnCriteria;

/* The tests may name parameters, and the results of the analyses in `known`, which ends with NULL.
 */
GbOwnCriteria *gb_own_criteria_new (const GbSubject *subject, const GbAnalysis *const *known,
                                    GError **error);
void gb_own_criteria_free (GbOwnCriteria *own);
guint gb_own_criteria_count (const GbOwnCriteria *own);

/* Appends a GbCriterion for each. One that names a figure with no value fails. */
void gb_own_criteria_apply (const GbOwnCriteria *own, GbReport *figures, GArray *criteria);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbOwnCriteria, gb_own_criteria_free)
