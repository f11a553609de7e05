/* A push moves one part of a hull, on both sides, and fades smoothly to nothing round it. */
#pragma once

#include "variation/hand/hand.h"

typedef struct
{
  GbVec3 middle; /* its y may be GB_UNSET: the hull's half-breadth there */
  GbVec3 extent; /* whole; its y may be GB_UNSET: right across the hull */
  double by;     /* along the normal at the middle */
  GbVec3 shift;  /* and besides that forward, outboard and up */
} GbPush;

GbPush gb_push_read (const GbValues *values);

/* The share of its full move that it gives a point; `middle.y` must be set if `extent.y` is. */
double gb_push_share (const GbPush *push, GbVec3 point);

/* Finds the `normal` that `by` goes along. FALSE if the push does not reach the hull. */
gboolean gb_push_find_normal (const GbPush *push, GbHull *hull, GbVec3 *normal);

/* How much of it the hull can take. */
GbLimit gb_push_limit (const GbPush *push, GbHull *hull);

/* Polylines round the part of the port side that it moves. */
GPtrArray *gb_push_outline (const GbPush *push, const GbHull *hull);
