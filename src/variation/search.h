/* The search for the derivative of a parent hull that meets a set of targets (Hollister 1996). */
#pragma once

#include "variation/targets.h"

/* What the other bodies add to `canoe`, the hydrostatics of `afloat`. */
gboolean gb_variation_weigh (const GbEdit *edit, const GbAfloat *afloat,
                             const GbHydrostatics *canoe, GbAppended *out, GError **error);

/* Sets `out`, unless that is NULL, to a new hull and its datums. It fails with GB_ERROR_CONFLICT
 * when nothing is left to give, and with GB_ERROR_UNREACHABLE and a clause that says what stopped
 * it, but not which target is to blame. */
gboolean gb_variation_search (const GbParent *parent, const GbTargets *targets, GbAfloat *out,
                              GPtrArray *warnings, GError **error);
