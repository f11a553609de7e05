/* What a brief asks of a hull, and the hull that it starts from. */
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

/* What changes so that the displacement is met. */
typedef enum
{
  GB_GIVES_AUTO,
  GB_GIVES_BWL,
  GB_GIVES_FULLNESS,
  GB_GIVES_CP,
  GB_GIVES_ROCKER,
  GB_GIVES_DRAFT,
  GB_GIVES_DISPLACEMENT, /* no choice of the user's: it is not fixed, or nothing else is free */
} GbGives;

typedef struct
{
  /* As the results of the same names; GB_UNSET for no target. */
  double loa, lpp, lwl, beam, bwl, depth, draft, displacement;
  double cb_pp, cp, cm, lcb, lcb_percent, pfwd, paft, cmfact;

  int hold;            /* GbHold */
  gboolean hold_given; /* and not merely the default */
  int gives;           /* GbGives */
  const char *free;    /* see study/meet.h */
  int keep_parallel; /* if not, a parallel body without a target goes where the stations take it */
  int keep_tied;     /* if not, so does LCB, or Cp if LCB has the target */

  double deadrise, rocker, vee; /* see variation/sections.h; zero for no change */
} GbTargets;

/* What the other bodies add to the canoe body's buoyancy. */
typedef struct
{
  double volume, moment; /* about x = 0 */
} GbAppended;

typedef struct
{
  GbAfloat afloat;      /* borrowed */
  GbHydrostatics hydro; /* of the canoe body; it has a waterline, and `cmfact` is set */
  GbAppended appended;
  double density;
  const GbEdit *edit;
} GbParent;

/* Returns the parameters (GbParam) that ask for something. `targets` borrows from `values`. */
GPtrArray *gb_targets_read (const GbValues *values, GbTargets *targets);
