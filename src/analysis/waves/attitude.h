/* The sinkage and trim at which the water's pressure carries a hull that is free, in the flow's
 * axes and units: see panel.h. */
#pragma once

#include "analysis/waves/wetted.h"

/* The hull is lowered by `sinkage` at the middle of her waterline, and by `slope` more for each
 * unit of length aft. That shear keeps her stations where they are, and differs from a rotation
 * only by the square of the trim. */
typedef struct
{
  double sinkage, slope;
} GbAttitude;

/* The pressure's force upward, and its moment bow up about the middle, over ρV²L²/2. */
typedef struct
{
  double lift, moment;
} GbSupport;

/* A hull that can be posed. */
typedef struct
{
  GbFlowBody body; /* as she is posed now */
  GbHull hull;     /* shares all but its mesh with the hull at rest */
  const GbFlowBody *rest;

  GbSupport weight;           /* what the same panels carry at rest, so that their errors cancel */
  double area, first, second; /* of the waterplane at rest, and its moments about the middle */
} GbFreeHull;

/* `wetted` is the hull at `rest`, which must outlive the pose. */
GbFreeHull *gb_free_hull_new (const GbFlowBody *rest, const GbWetted *wetted, double froude);
void gb_free_hull_free (GbFreeHull *pose);

void gb_free_hull_pose (GbFreeHull *pose, GbAttitude attitude);

/* The change of attitude that would balance her in still water, given the dynamic `pressures` on
 * her panels as they are now `wetted`. */
GbAttitude gb_free_hull_imbalance (const GbFreeHull *pose, const GbWetted *wetted,
                                   const double *pressures, double froude);
