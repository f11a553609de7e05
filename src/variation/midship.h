/* Reshapes the sections for a goal's Cm, and for its ratio of beam to BWL. */
#pragma once

#include "variation/frames.h"
#include "variation/goal.h"

/* What one search keeps from step to step. It starts as zero. */
typedef struct
{
  double filled, flared; /* so far, since there is a limit to each */
  GbFrames frames;
  guint n_steps;
} GbReshaping;

/* One step towards the goal, for `mesh`, which floats as `hydro` says and has the proportions
 * `now`. It fails with GB_ERROR_UNREACHABLE and a clause. */
gboolean gb_midship_reshape (GbMesh *mesh, const GbHydrostatics *hydro, const GbBrief *brief,
                             const GbProportions *now, GbReshaping *so_far, GError **error);
