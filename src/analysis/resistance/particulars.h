/* Hollister's inspection: all that a resistance method needs to know of the hull. */
#pragma once

#include "analysis/loads/loading.h"

#define GB_PARTICULARS_SECTIONS 21

/* Of one hull, where there are two. The table in particulars.c defines each figure. */
typedef struct
{
  double length, beam, draft_forward, draft_aft, volume;
  double cm, cwp;
  double lcb, lcf; /* per cent of the length, forward of its middle */
  double wsa, entrance, transom_area, bulb_area, bulb_height;
  double chine_beam, deadrise, flat, flat_angle, lcg, vcg;
  double frontal_area;

  /* These follow from the rest. */
  double draft, cb, cp;

  double waterline;                         /* its z */
  double buoyancy_depth;                    /* of the centre of buoyancy, below it */
  double sections[GB_PARTICULARS_SECTIONS]; /* areas under water, evenly from aft to forward */

  double spacing;     /* between a catamaran's centrelines */
  double hulls;       /* 1, or 2 for a catamaran */
  gboolean is_chined; /* the bilge is a sharp edge at the centre of gravity */
  gboolean is_square; /* she has a swim or a pram bow */
  gboolean is_rigged;
  gboolean entrance_estimated; /* a bulb or a square bow leaves no angle to measure */
} GbParticulars;

/* Gives the results `inspected_*`, which the `inspect.*` parameters override. */
extern const GbAnalysis gb_analysis_inspection;
extern const GbParamGroup gb_particulars_params;
extern const GbResultGroup gb_particulars_results;

/* Measures the canoe body at level trim, at the draught of her loading, and applies the overrides.
 */
gboolean gb_particulars_of (const GbSubject *subject, GbParticulars *out, GError **error);

/* Sets the figures that follow from the rest. */
void gb_particulars_derive (GbParticulars *particulars);

/* The wet transom's area over the greatest section's. */
static inline double
gb_particulars_transom_share (const GbParticulars *p)
{
  return p->transom_area / (p->beam * p->draft * p->cm);
}

static inline double
gb_particulars_volume_froude (const GbParticulars *p, double speed)
{
  return speed / sqrt (GB_GRAVITY * cbrt (p->volume));
}
