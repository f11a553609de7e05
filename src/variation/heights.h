/* Changes of draught and of depth together, which keep the ends of the waterline where they are. */
#pragma once

#include "analysis/hydrostatics.h"

/* The z of the waterline and of some point of the sheer, which is above it. */
typedef struct
{
  double water, sheer;
} GbLevels;

/* The underwater body is scaled evenly, so that its coefficients stay. Just above the water the
 * scale passes smoothly to that of the topsides. */
typedef struct
{
  double from, to;   /* the waterline */
  double under, top; /* the scale under water, and the one that it tends to */
  double blend;      /* the height over which most of that change is made */
} GbHeights;

/* The map that keeps z = `base`, which is below both waterlines. */
GbHeights gb_heights_new (double base, GbLevels from, GbLevels to);

/* Whether it is one scale throughout, and so bends nothing. */
gboolean gb_heights_are_even (const GbHeights *heights);

/* A GbPointMap, whose data is a GbHeights. */
GbVec3 gb_heights_move (GbVec3 point, gconstpointer data);

/* Changes the heights of `mesh`, whose waterline is that of `hydro`. A keel that curves up to both
 * ends is given more or less rocker, which stretches each section evenly and so keeps it as fair as
 * it was. Any other hull has the map above. */
void gb_heights_change (GbMesh *mesh, const GbHydrostatics *hydro, double base, GbLevels from,
                        GbLevels to);
