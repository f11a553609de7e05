/* The tables of a stability booklet that run over draught. */
#pragma once

#include "analysis/analysis.h"
#include "base/steps.h"
#include "base/table.h"

/* Each has a row for each draught, which is its first column. */
typedef enum
{
  GB_BOOKLET_HYDROSTATIC, /* upright, at the trim that she has */
  GB_BOOKLET_BONJEAN,     /* the submerged area of eleven stations along the waterline */

  /* The displacement, then KN at each heel. The hull is free to trim, with G on the baseline under
   * the centre of buoyancy that it has upright and level. */
  GB_BOOKLET_CROSS,
  GB_BOOKLET_LIMIT, /* see stability/limit.h */
} GbBookletKind;

#define GB_CROSS_HEELS ((GbSteps){ 10, 90, 9 })

/* Round draughts, from near the keel to near the deck's lowest point; for the limit, only those
 * that she might be loaded to. */
GbSteps gb_booklet_drafts (const GbSubject *subject, GbBookletKind kind);

/* `heels` serves the cross curves. Fails at a draught that is dry, unless for Bonjean's curves. */
GbTable *gb_tabulate_booklet (const GbSubject *subject, GbBookletKind kind, GbSteps drafts,
                              GbSteps heels, const GbProgress *progress, GError **error);
