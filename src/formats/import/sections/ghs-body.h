/* The bodies of a GHS geometry file, which need not be symmetric or touch the centreplane. */
#pragma once

#include "families/imported/offsets.h"

typedef struct
{
  const GbOffsets *shape; /* closed sections as the file has them, in order of x, either way */
  int side;               /* 1 as given, -1 flipped, 0 half and mirrored */
  double effectiveness;   /* negative for a body that is taken away */
  GbVec3 shift;
  const char *name;
} GbGhsBody;

/* Closed, and facing outwards whatever its effectiveness. */
GbMesh *gb_ghs_body_mesh (const GbGhsBody *body);
