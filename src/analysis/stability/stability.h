/* The stability of one condition: where she floats, her GZ curve, and the verdict of the rules. */
#pragma once

#include "analysis/loads/condition.h"
#include "analysis/rules/passenger.h"
#include "analysis/rules/stix.h"
#include "analysis/rules/weather.h"
#include "analysis/stability/basis.h"

/* Counted references; it never changes, and is safe in any thread while its subject lasts. The
 * tables in stability.c define each figure.
 *
 * A vessel that is not the same on both sides is heeled to both. The curve and its figures are then
 * those of the side to which she lists or, with no list, of the worse side; and each criterion is
 * that of the side on which it is worse. */
typedef struct
{
  double float_draft, float_draft_aft, float_draft_forward, float_trim, float_heel;
  double float_draft_ap, float_draft_fp;
  double gm, gm_solid, gml;
  double rm_1, rm_30;
  double imo_margin, stability_margin;

  GbStabilityBasis *basis;
  GbCondition *condition;
  GbFloating rest;
  gboolean upright; /* she comes to rest at less than 90° */
  gboolean two_sided;

  GbGzCurve curve;
  GbWeather weather;
  GbPassengerHeels passengers; /* GB_UNSET unless she has some, or the rules ask */
  GbStix stix;                 /* GB_UNSET without sails */

  GArray *criteria; /* GbCriterion: those of the basis's rules, then the user's own */
  GArray *general;  /* GbCriterion: the IMO's general criteria, whatever the rules */
  gboolean passed;
} GbStability;

extern const GbAnalysis gb_analysis_initial_stability, gb_analysis_stability;

/* Of the chosen condition. Fails if she sinks, or stands on end while upright. A boat that lolls or
 * capsizes has a curve, and a warning. */
GbStability *gb_stability_new (const GbSubject *subject, GError **error);

/* The same for any condition of the basis's loads. */
GbStability *gb_stability_new_for (GbStabilityBasis *basis, GbCondition *condition, GbGzReach reach,
                                   GError **error);
GbStability *gb_stability_ref (GbStability *stability);
void gb_stability_unref (GbStability *stability);

/* Adds the warnings, the loading, and the figures: `all` of them, or those that her rules use. */
void gb_stability_report (const GbStability *stability, gboolean all, GbReport *report);

/* Those that `imo_margin` is of: the general criteria, unless `stability.rules` is given. */
const GArray *gb_stability_imo_criteria (const GbStability *stability);

/* The verdict in a few translated words. It never calls her safe without saying what was assumed.
 */
char *gb_stability_verdict (const GbStability *stability);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbStability, gb_stability_unref)
