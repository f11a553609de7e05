/* Upright hydrostatics at level trim. The table in hydrostatics.c defines each figure. */
#pragma once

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

  gboolean deck_wet;
  gboolean entrance_estimated; /* in part or whole, since a bulb hides it */
  gboolean submerged;          /* no waterplane: coefficients are then taken on the whole body */
  GbSac sac;
} GbHydrostatics;

extern const GbResultGroup gb_hydrostatics_results; /* reads a GbHydrostatics */

/* Fails with GB_ERROR_DRY, blaming `draft`, when nothing is submerged. */
gboolean gb_hydrostatics_compute (const GbMesh *mesh, double draft, double density,
                                  GbHydrostatics *out, GError **error);

/* The same in half the time, for searches: it leaves `cmfact` and `half_entrance` unset. */
gboolean gb_hydrostatics_compute_basic (const GbMesh *mesh, double draft, double density,
                                        GbHydrostatics *out, GError **error);

/* Says in words that the deck, or the whole hull, is under water, or that a figure is estimated. */
void gb_hydrostatics_warn (const GbHydrostatics *hydro, GPtrArray *warnings);
