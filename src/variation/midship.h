/* Reshapes the sections for a goal's Cm, and for its ratio of beam to BWL. */
#pragma once

#include "variation/goal.h"

/* How far a hull has been filled and flared so far, since there is a limit to each. */
typedef struct
{
  double filled, flared;
} GbReshaping;

/* One step towards the goal, for `mesh`, which floats as `hydro` says and has the proportions
 * `now`. It fails with GB_ERROR_UNREACHABLE and a clause. */
gboolean gb_midship_reshape (GbMesh *mesh, const GbHydrostatics *hydro, const GbBrief *brief,
                             const GbProportions *now, GbReshaping *so_far, GError **error);
