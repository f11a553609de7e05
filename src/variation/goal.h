/* Turns targets, and what is held, into the few figures that one pass of the search can set. Some
 * depend on the hull's proportions, so each pass takes them anew. */
#pragma once

#include "variation/lackenby.h"
#include "variation/targets.h"

typedef struct
{
  const GbParent *parent;
  const GbTargets *targets;
  GbGives gives; /* never GB_GIVES_AUTO */
  gboolean fixes_displacement;

  /* It has a target of the principal particulars. Then Lpp is held in place of LWL and the
   * freeboard in place of the depth, and a new draught deepens the underwater body. */
  gboolean principal;
} GbBrief;

/* Fails with GB_ERROR_CONFLICT if what is chosen to give has a target. */
gboolean gb_brief_settle (const GbParent *parent, const GbTargets *targets, GbBrief *out,
                          GError **error);

typedef struct
{
  double stern, bow, ap, fp; /* as shares of LWL from the waterline's aft end */
  double flare;              /* beam over BWL */
  double mean_depth;         /* the greatest section's area over BWL */
  double cm_depth, cb_depth; /* the draughts that Cm and the Cb on Lpp are taken on */
  double cp, volume;
  GbAppended appended;
} GbProportions;

GbProportions gb_proportions_of (const GbHydrostatics *hydro, GbBox bounds, GbAppended appended);

/* Those that are left free are GB_UNSET. */
typedef struct
{
  double lwl, lwl_aft, bwl;
  double volume; /* of the canoe body */
  GbFullness fullness;
  double overall; /* LOA over LWL */
  double flare;
  double cm;
  double mean_depth; /* that the draught or the rocker must give */
} GbGoal;

GbGoal gb_goal_of (const GbBrief *brief, const GbProportions *now);

/* The volume that the whole vessel is to displace. */
double gb_brief_volume (const GbBrief *brief);
