/* Hollister's inspection: all that a resistance method needs to know of the hull. */
#pragma once

#include "analysis/loads/loading.h"

/* Of one hull, where there are two. The table in particulars.c defines each figure. */
typedef struct
{
  double length, beam, draft_forward, draft_aft, volume;
  double cm, cwp;
  double lcb, lcf; /* per cent of the length, forward of its middle */
  double wsa, entrance, transom_area, bulb_area, bulb_height;
  double chine_beam, deadrise, lcg, vcg;
  double frontal_area;

  /* These follow from the rest. */
  double draft, cb, cp;

  double hulls;                /* 1, or 2 for a catamaran */
  gboolean is_chined;          /* the bilge is a sharp edge at the centre of gravity */
  gboolean entrance_estimated; /* a bulb or a square bow leaves no angle to measure */
} GbParticulars;

/* Gives the results `inspected_*`, which the `inspect.*` parameters override. */
extern const GbAnalysis gb_analysis_inspection;
extern const GbResultGroup gb_particulars_results;

/* Measures the hull at level trim, at the draught of its loading, and applies the overrides. */
gboolean gb_particulars_of (const GbSubject *subject, GbParticulars *out, GError **error);

/* Sets the figures that follow from the rest. */
void gb_particulars_derive (GbParticulars *particulars);
