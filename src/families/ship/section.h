/* The one kind of section that runs through a ship: a bottom, which may carry a skeg, a turn of the
 * bilge, and a side. Its breadths are shares of the ship's wall at the same place and height. */
#pragma once

#include "families/taper.h"
#include "geometry/vec.h"

/* Intervals in each part; all even, so that every other point makes a coarser section. */
#define GB_SHIP_BOTTOM 16
#define GB_SHIP_BILGE 34
#define GB_SHIP_SIDE 12
#define GB_SHIP_COLUMNS (GB_SHIP_BOTTOM + GB_SHIP_BILGE + GB_SHIP_SIDE + 1)

typedef struct
{
  /* Heights, in m. The bottom runs straight from `keel` towards `corner`, on the side. */
  double keel, corner, top, sheer;

  double flat; /* the breadth at which the bilge begins; it ends at `top` */
  double ease; /* 0 for an arc; 1 for a turn whose curvature dies away at both ends */

  /* A skeg reaches this share of the way down to the midship bottom, whose corner is `floor`. */
  double skeg_depth, floor;
  double skeg_breadth; /* where it has half that depth */
} GbShipSection;

/* The skeg breadth of sections that have none, which a skeg approaches as it merges. */
#define GB_SHIP_BROAD_SKEG 0.8

/* The weights that every section shares. */
typedef struct
{
  struct
  {
    double inward, upward; /* from the corner, along the bottom and the side */
  } arc[GB_SHIP_BILGE], eased[GB_SHIP_BILGE];
} GbShipColumns;

void gb_ship_columns_init (GbShipColumns *columns);

/* Sets y and z of every `stride`th of the GB_SHIP_COLUMNS `points`, from keel to sheer. */
void gb_ship_section_draw (const GbShipSection *section, const GbShipColumns *columns, guint stride,
                           GbVec3 *points);

/* The section `softness` (0 to 1) of the way to its shape at an end of the ship. There its bilge
 * begins by `flat` and reaches `top`, and its corner has risen by `deadrise` of the way to that. It
 * never grows, so the midship section stays the greatest. */
GbShipSection gb_ship_section_soften (GbShipSection section, double softness, double flat,
                                      double top, double deadrise);

/* From 0 at t = 0 to 1 at t = 1, and level from there outwards. */
static inline double
gb_ship_step (double t)
{
  t = CLAMP (t, 0, 1);
  return t * t * (3 - 2 * t);
}
