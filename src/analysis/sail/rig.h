/* A sloop's rig from its I, J, P and E: the sails' areas, and where they stand on the vessel. */
#pragma once

#include "analysis/afloat/profile.h"
#include "analysis/loads/loading.h"

/* The tables in rig.c define each figure. */
typedef struct
{
  double i, j, p, e, boom, overlap, roach, spinnaker, mast_x, mast_diameter;

  double main_area, jib_area, area, area_ratio;
  double centre_x, centre_z;                       /* of the plain triangles of main and foresail */
  double lateral_x, lateral_z, lateral_area, lead; /* GB_UNSET until gb_rig_balance() */

  double sheer;     /* its z at the mast, from which the heights are counted */
  double freeboard; /* that, above the water */
  double height;    /* of the masthead */
  GbVec3 tack;      /* the foot of the forestay */
  gboolean guessed; /* neither I nor P was given */
} GbRig;

extern const GbParamGroup gb_rig_params;
extern const GbResultGroup gb_rig_results; /* reads a GbRig */
extern const GbAnalysis gb_analysis_rig;

/* Whether the design has a rig of her own. */
gboolean gb_rig_is_given (const GbValues *values);

/* What is not given is what is usual on a hull of her size. The water stands at z = `waterline`. */
gboolean gb_rig_of (const GbSubject *subject, double waterline, GbRig *out, GError **error);

/* Finds the centre of her lateral area, the sails’ lead over it, and their ratio to her volume. */
void gb_rig_balance (const GbSubject *subject, const GbProfile *profile, const GbLoading *loading,
                     GbRig *rig);

void gb_rig_warn (const GbRig *rig, GPtrArray *warnings);
