/* The search for the derivative of a parent hull that meets a set of targets (Hollister 1996). */
#pragma once

#include "analysis/hydrostatics.h"
#include "variation/edit.h"

/* Every target and held quantity is met within this share of itself; LCB, of LWL. */
#define GB_VARIATION_TOLERANCE 2e-4

typedef enum
{
  GB_HOLD_DRAFT,
  GB_HOLD_DISPLACEMENT,
  GB_HOLD_BOTH,
} GbHold;

typedef struct
{
  /* As the results of the same names; GB_UNSET for no target. */
  double lwl, bwl, depth, draft, displacement, cp, lcb, pfwd, paft, cmfact;
  int hold;          /* GbHold */
  int keep_parallel; /* if not, a parallel body without a target goes where the stations take it */

  double deadrise, rocker, vee; /* see variation/sections.h; zero for no change */
} GbTargets;

typedef struct
{
  GbHull *hull;
  GbHydrostatics hydro; /* it has a waterline; `cmfact` is set */
  double density;
} GbParent;

/* Sets `out`, unless that is NULL, to a new hull and its draught. It fails with GB_ERROR_CONFLICT
 * when nothing is left to give, and with GB_ERROR_UNREACHABLE and a clause that says what stopped
 * it, but not which target is to blame. */
gboolean gb_variation_search (const GbParent *parent, const GbTargets *targets, GbAfloat *out,
                              GPtrArray *warnings, GError **error);
