/* Upright hydrostatics. The table in hydrostatics.c defines each figure. */
#pragma once

#include "analysis/afloat/datums.h"
#include "analysis/immersion.h"
#include "analysis/sac.h"
#include "analysis/water.h"
#include "base/result.h"

typedef struct
{
  double loa, lwl, beam, bwl, depth, draft;
  double volume, displacement, lcb, kb, lcf, awp, amax, wsa;
  double it, il, bmt, bml, km, kml, sinkage_mass;
  double cb, cp, cm, cwp, half_entrance, cmfact, pfwd, paft;
  double lwl_aft; /* x of the waterline's aft end */
  double canoe_volume, draft_max;

  GbDatums datums; /* settled */
  double lpp, depth_moulded, cb_pp, cp_pp, cwp_pp, lcb_percent, lcf_percent, mct;
  double draft_ap, draft_fp, draft_aft_mark, draft_forward_mark;
  double trim;   /* m by the stern */
  GbPlane water; /* it is at `draft` amidships */

  gboolean deck_wet;
  gboolean entrance_estimated; /* in part or whole, since a bulb hides it */
  gboolean submerged;          /* no waterplane: coefficients are then taken on the whole body */
  GbSac sac;
} GbHydrostatics;

extern const GbResultGroup gb_hydrostatics_results; /* reads a GbHydrostatics */

/* Level, and with this for her design waterline. Fails with GB_ERROR_DRY, blaming `draft`, when
 * nothing is submerged. */
gboolean gb_hydrostatics_compute (const GbMesh *mesh, double draft, double density,
                                  GbHydrostatics *out, GError **error);

/* The same in half the time, for searches: it leaves `cmfact`, `half_entrance` and
 * `depth_moulded` unset. */
gboolean gb_hydrostatics_compute_basic (const GbMesh *mesh, double draft, double density,
                                        GbHydrostatics *out, GError **error);

/* The same as that, at the design waterline of her `datums`. */
gboolean gb_hydrostatics_compute_designed (const GbMesh *mesh, const GbDatums *datums,
                                           double density, GbHydrostatics *out, GError **error);

/* Every figure, on her `datums`, at any `draft` amidships and `trim` by the stern. Lengths,
 * sections and coefficients are taken along her own axes. */
gboolean gb_hydrostatics_compute_trimmed (const GbMesh *mesh, const GbDatums *datums, double draft,
                                          double trim, double density, GbHydrostatics *out,
                                          GError **error);

/* Replaces the figures of buoyancy and of the waterplane by those of `wet`. */
void gb_hydrostatics_take_immersion (GbHydrostatics *hydro, const GbImmersion *wet, double density);

/* Reads her draughts at the marks that `values` place. */
void gb_hydrostatics_read_marks (GbHydrostatics *hydro, const GbValues *values);

/* Says in words that the deck, or the whole hull, is under water, or that a figure is estimated. */
void gb_hydrostatics_warn (const GbHydrostatics *hydro, GPtrArray *warnings);
