/* Lays smooth strakes through a hull that is only triangles. */
#pragma once

#include "geometry/hull.h"

/* From the port shell of the mesh to the strakes, in m. */
typedef struct
{
  double rms, greatest;
  GbVec3 greatest_at;
} GbMisfit;

/* A symmetric hull whose strakes meet at the chines of `hull`, with a flat deck and transom. Knots
 * are added until the rms distance is within `tolerance`, or there is no room for more. It fails as
 * gb_chart_new() does. */
GbHull *gb_hull_new_resurfaced (const GbHull *hull, double tolerance, GbMisfit *misfit,
                                GError **error);
