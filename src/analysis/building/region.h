/* A part of the plane that is bounded by straight edges. It may be in several pieces, and have
 * holes. Its points are GbVec3 with z zero. The work is done by GEOS. */
#pragma once

#include "geometry/polyline.h"

/* It never changes. Only one thread may use it at a time. */
typedef struct GbRegion GbRegion;

/* A flip about the x axis if `flipped`, then a turn about the origin, then a shift. */
typedef struct
{
  gboolean flipped;
  double angle; /* radians, anticlockwise */
  GbVec3 shift;
} GbPose;

GbVec3 gb_pose_apply (GbPose pose, GbVec3 point);

/* What the ring of points encloses, whichever way it runs. It need not repeat its first point. */
GbRegion *gb_region_new (const GbVec3 *points, guint n);
GbRegion *gb_region_new_box (GbVec3 min, GbVec3 max);
GbRegion *gb_region_new_posed (const GbRegion *region, GbPose pose);

/* Larger all round by `distance`, or smaller if that is negative. Corners stay sharp, but are cut
 * off where they would stand out by more than twice the distance. */
GbRegion *gb_region_new_grown (const GbRegion *region, double distance);
void gb_region_free (GbRegion *region);

/* Each replaces `*region` by the result. */
void gb_region_add (GbRegion **region, const GbRegion *other);
void gb_region_subtract (GbRegion **region, const GbRegion *other);
void gb_region_intersect (GbRegion **region, const GbRegion *other);

double gb_region_area (const GbRegion *region);
GbBox gb_region_bounds (const GbRegion *region);
gboolean gb_region_contains (const GbRegion *region, GbVec3 point);

/* The middle of the largest circle that it holds. It must not be empty. */
GbVec3 gb_region_roomiest (const GbRegion *region);

/* Its separate pieces (GbRegion) that are larger than `least_area`. */
GPtrArray *gb_region_pieces (const GbRegion *region, double least_area);

/* Its edges as closed polylines: for each piece the outer one, and then its holes. */
GPtrArray *gb_region_rings (const GbRegion *region);

/* The runs (GbPolyline) of the line through `points` that lie in it. */
GPtrArray *gb_region_clip (const GbRegion *region, const GbVec3 *points, guint n);

/* The least and greatest y that it has at `x`; FALSE if it has none. */
gboolean gb_region_span (const GbRegion *region, double x, double *least, double *greatest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbRegion, gb_region_free)
