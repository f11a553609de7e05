/* Changes that leave the waterline alone, and move the hull above it one way and below it the
 * other: so that beam and BWL, or LOA and LWL, can each have a target. */
#pragma once

#include "analysis/hydrostatics.h"

typedef struct
{
  double amount; /* about the share by which the sheer widens, over the share that it is high */
  double draft, height;
} GbFlare;

GbFlare gb_flare_new (const GbHydrostatics *hydro, GbBox bounds, double amount);

/* The greatest amount, either way. With more, the bottom or the deck would close up. */
double gb_flare_limit (const GbHydrostatics *hydro, GbBox bounds);

/* A GbPointMap, whose data is a GbFlare. */
GbVec3 gb_flare_move (GbVec3 point, gconstpointer data);

/* Rakes the ends of `mesh` about its waterline until it is `loa` long. FALSE, with the
 * mesh as it was, if that is out of reach. */
gboolean gb_topsides_rake (GbMesh *mesh, double amidships, double draft, double loa);
