/* One step of geometry/solid/combine.h: two closed surfaces that cross, but nowhere just touch. */
#pragma once

#include "geometry/solid/combine.h"

typedef struct
{
  GArray *triangles; /* GbTriangle: the result, which the caller provides empty */
  double volume;     /* by which it exceeds the first surface's */
  GbVec3 moment;     /* of that volume, about the origin */
  gboolean met;
  gboolean reached[GB_MAX_BODIES]; /* the bodies of the first surface that lost any face */
} GbSplice;

/* Combines the surface of the `triangles`, on the `vertices`, with `second`. The vertices of that,
 * and those of the seam, are appended. Returns FALSE if the two touch, or either is open. */
gboolean gb_splice (GArray *vertices, const GArray *triangles, const GbMesh *second, GbCombine how,
                    GbSplice *out);
