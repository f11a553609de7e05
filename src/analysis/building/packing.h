/* Finds a place on a sheet for each of a list of parts. */
#pragma once

#include "analysis/building/flat-part.h"
#include "base/progress.h"

typedef struct
{
  guint n_sheets;
  struct
  {
    guint sheet;
    GbPose pose;
  } places[]; /* one for each part */
} GbPacking;

/* Every part must have a gb_part_fitting_angle(). They stay `gap` apart, and within the rectangle
 * from the origin to `room`. It fails only if it is cancelled. */
GbPacking *gb_packing_new (const GPtrArray *parts, GbVec3 room, double gap, gboolean across,
                           const GbProgress *progress, GError **error);
void gb_packing_free (GbPacking *packing);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbPacking, gb_packing_free)
