/* The results of any analysis for a document's hull and her parent. Each analysis runs on a worker
 * of its own, so that a slow one holds up no other, and only while it is asked about.
 *
 * Signal: "changed", when results have come or have gone out of date. */
#pragma once

#include "app/document.h"

#define GB_TYPE_WATCH (gb_watch_get_type ())
G_DECLARE_FINAL_TYPE (GbWatch, gb_watch, GB, WATCH, GObject)

typedef struct
{
  GbReport *now, *parent; /* either may be NULL */
  GError *error;          /* why there is none now */
} GbOutcome;

/* It belongs to the document. */
GbWatch *gb_watch_of (GbDocument *document);

/* The latest that is known, which may be empty or of an earlier hull; it is then worked out anew.
 * It lasts until the main loop runs again. */
const GbOutcome *gb_watch_get (GbWatch *self, const GbAnalysis *analysis);

/* Whether that has been out of date for long enough to be shown so. */
gboolean gb_watch_lags (GbWatch *self, const GbAnalysis *analysis);

/* GB_UNSET where `report` is NULL or lacks it. */
static inline double
gb_outcome_value (const GbReport *report, const GbResult *result)
{
  return report ? gb_report_get (report, result->name) : GB_UNSET;
}
