/* Points that a surface is fitted to, each with the parameters at which it should pass. */
#pragma once

#include "geometry/fit/fitter.h"

typedef struct
{
  GbVec3 point;
  double weight;
  double at[2];             /* u and v */
  double least[2], most[2]; /* between which they may slide */

  /* Set by gb_spot_project(). */
  GbVec3 gap;    /* from the point to the surface */
  GbVec3 normal; /* `dv × du` there, as a unit vector */
} GbSpot;

/* Slides its parameters towards the nearest point of the surface (Hoschek 1988). */
void gb_spot_project (GbSpot *spot, const GbSurface *surface);

/* A fitter for a surface in space, with all the `spots` (GbSpot) added. */
GbFitter *gb_spots_fit (const GArray *spots, const GbBasis *u, const GbBasis *v);
