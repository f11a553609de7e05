/* A closed mesh that is to be cut by many planes: a hull as she heels, or the inside of a tank. It
 * keeps the moments of each subtree of its faces, so a cut clips only the faces at the plane. */
#pragma once

#include "geometry/mesh.h"

/* What lies below a plane. */
typedef struct
{
  double volume; /* m³; zero if nothing does */
  GbVec3 centroid;

  /* The cut. Its axes are `along`, the ship's x laid into the plane, and `across`, to port when
   * upright. Without a cut the area is zero and `flotation` lies over `centroid`. */
  double area;
  GbVec3 flotation;
  GbVec3 along, across;
  double it, il, product; /* m⁴, about `flotation`: of across², of along², and of their product */
} GbPortion;

/* Counted references; it must not change once it is shared, and is then safe in any thread. */
typedef struct GbSolid GbSolid;

GbSolid *gb_solid_new (GbMesh *mesh);
GbSolid *gb_solid_ref (GbSolid *solid);
void gb_solid_unref (GbSolid *solid);

/* The same solid as `whole`, from which gb_solid_take_away() may then take parts. */
GbSolid *gb_solid_new_like (GbSolid *whole);

/* From now on only the rest of `part`, which lies within the solid, counts: 1 - `share` of it. */
void gb_solid_take_away (GbSolid *solid, GbSolid *part, double share);

const GbMesh *gb_solid_mesh (const GbSolid *solid);
GbBox gb_solid_bounds (const GbSolid *solid);
double gb_solid_volume (const GbSolid *solid);

/* A face that lies in the plane is above it. */
GbPortion gb_solid_below (const GbSolid *solid, GbPlane plane);

/* Moves `plane` along its normal, from where it is, until `volume` lies below it. The search stops
 * within the share `tolerance` of that volume, and the rest is added as a thin layer. */
GbPortion gb_solid_fill (const GbSolid *solid, double volume, double tolerance, GbPlane *plane);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbSolid, gb_solid_unref)
