/* What judging any condition of one vessel needs, found once: her loads, her deck edge, her
 * silhouette, and the rules that apply to her. */
#pragma once

#include "analysis/afloat/gz-curve.h"
#include "analysis/loads/loads.h"
#include "analysis/rules/criterion.h"

/* Counted references; it never changes, and is safe in any thread while its subject lasts. */
typedef struct
{
  const GbSubject *subject;
  GbLoads *loads;
  GbMarginLine margin;
  GArray *deck_edge, *openings; /* GbVec3 */
  gboolean openings_mirror;
  GbProfile *profile;

  GbRuleSettings settings; /* with what was not given found from the vessel, where it can be */
  GbRulesKind rules;       /* never GB_RULES_AUTO */
  GbOwnCriteria *own;
  double keel;        /* the z from which the rules measure draught and KG */
  double sail_centre; /* the z of her rig's, or GB_UNSET */
  GPtrArray *warnings;
} GbStabilityBasis;

GbStabilityBasis *gb_stability_basis_new (const GbSubject *subject, GError **error);
GbStabilityBasis *gb_stability_basis_ref (GbStabilityBasis *basis);
void gb_stability_basis_unref (GbStabilityBasis *basis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbStabilityBasis, gb_stability_basis_unref)
