/* The hollow that a wall of even thickness leaves inside a closed mesh. */
#pragma once

#include "base/progress.h"
#include "geometry/mesh.h"

#define GB_HOLLOW_STRETCHES 20 /* along the mesh, in each of which its room is found */

typedef struct
{
  GbMesh *mesh;    /* closed, and facing out of the hollow; it may have no faces */
  double thinnest; /* of the wall, at the middles of those faces */

  /* In each stretch from aft, about the thickest wall that would leave any hollow. */
  double room[GB_HOLLOW_STRETCHES];
} GbHollow;

/* Whatever is thinner than two walls, such as a fin or the very stem, stays solid. If `open` the
 * deck has no wall, and the hollow stands a little proud of it. NULL if it is cancelled. */
GbHollow *gb_hollow_new (GbMesh *solid, double wall, gboolean open, const GbProgress *progress,
                         GError **error);
void gb_hollow_free (GbHollow *hollow);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbHollow, gb_hollow_free)
