/* Evenly spaced sections of the shell as loose pieces, with starboard folded onto port. It is much
 * quicker than geometry/cut.h, for measures that do not need the pieces in order. */
#pragma once

#include "geometry/mesh.h"

typedef struct
{
  guint station;
  double y[2], z[2]; /* y is never negative */
} GbSlicePiece;

typedef struct
{
  double aft, forward, step;
  guint n_stations, n_pieces;
  GbSlicePiece *pieces;
  GbBox *boxes; /* round each station's pieces; empty where the station misses the shell */

  const GbMesh *mesh;
  guint *faces; /* those that reach between `aft` and `forward` */
  guint n_faces, capacity;
} GbSlices;

/* Two or more stations, from x = `aft` to `forward`. The mesh must outlive the result. */
GbSlices *gb_slices_new (const GbMesh *mesh, double aft, double forward, guint n_stations);
void gb_slices_free (GbSlices *slices);

/* Slices again, within the present stretch. */
void gb_slices_narrow (GbSlices *slices, double aft, double forward, guint n_stations);

static inline double
gb_slices_x (const GbSlices *slices, guint station)
{
  return slices->aft + station * slices->step;
}

/* The box round what the station `x` cuts of the faces that have one of the `roles`, on the port
 * side alone if the mesh is symmetric. It is empty where the station misses them. */
GbBox gb_slice_bounds (const GbMesh *mesh, GbRole roles, double x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbSlices, gb_slices_free)
