/* Measures a hull's particulars. */
#pragma once

#include "analysis/resistance/particulars.h"

/* `mesh` and `hydro`, which has a waterplane, are of the canoe body, `whole` is the vessel, and
 * `gravity` is G. The derived figures are left for the caller. */
GbParticulars gb_inspect (const GbMesh *mesh, const GbMesh *whole, const GbHydrostatics *hydro,
                          GbVec3 gravity);
