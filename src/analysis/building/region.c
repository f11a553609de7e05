#include "analysis/building/region.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#define MITRE_LIMIT 2.0

struct GbRegion
{
  GEOSGeometry *shape;
};

static void
finish_context (gpointer handle)
{
  GEOS_finish_r (handle);
}

static GEOSContextHandle_t
context (void)
{
  static GPrivate own = G_PRIVATE_INIT (finish_context);
  if (!g_private_get (&own))
    g_private_set (&own, GEOS_init_r ());
  return g_private_get (&own);
}

static void
shape_free (GEOSGeometry *shape)
{
  GEOSGeom_destroy_r (context (), shape);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GEOSGeometry, shape_free)

/* Appends the members of `shape` that are of one `type`, however deeply they are collected. */
static void
gather (const GEOSGeometry *shape, int type, GPtrArray *found)
{
  if (!shape || GEOSisEmpty_r (context (), shape))
    return;
  int own = GEOSGeomTypeId_r (context (), shape);
  if (own == type)
    g_ptr_array_add (found, (gpointer) shape);
  for (int i = 0; own >= GEOS_MULTIPOINT && i < GEOSGetNumGeometries_r (context (), shape); i++)
    gather (GEOSGetGeometryN_r (context (), shape, i), type, found);
}

/* Of the polygons in `shape`. GEOS gives NULL for an operation that fails, which is then empty. */
static GbRegion *
region_of (const GEOSGeometry *shape)
{
  g_autoptr (GPtrArray) polygons = g_ptr_array_new ();
  gather (shape, GEOS_POLYGON, polygons);
  for (guint i = 0; i < polygons->len; i++)
    polygons->pdata[i] = GEOSGeom_clone_r (context (), polygons->pdata[i]);
  GbRegion *region = g_new (GbRegion, 1);
  region->shape = GEOSGeom_createCollection_r (context (), GEOS_MULTIPOLYGON,
                                               (GEOSGeometry **) polygons->pdata, polygons->len);
  return region;
}

/* `count` is `n`, or one more to close a ring. */
static GEOSCoordSequence *
sequence_new (const GbVec3 *points, guint n, guint count)
{
  GEOSCoordSequence *sequence = GEOSCoordSeq_create_r (context (), count, 2);
  for (guint i = 0; i < count; i++)
    GEOSCoordSeq_setXY_r (context (), sequence, i, points[i % n].x, points[i % n].y);
  return sequence;
}

static GbPolyline *
polyline_of (const GEOSGeometry *line)
{
  const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r (context (), line);
  guint n = 0;
  GEOSCoordSeq_getSize_r (context (), sequence, &n);
  GbPolyline *polyline = gb_polyline_new (NULL, n);
  for (guint i = 0; i < n; i++)
    GEOSCoordSeq_getXY_r (context (), sequence, i, &polyline->points[i].x, &polyline->points[i].y);
  return polyline;
}

GbVec3
gb_pose_apply (GbPose pose, GbVec3 point)
{
  double y = pose.flipped ? -point.y : point.y;
  double c = cos (pose.angle);
  double s = sin (pose.angle);
  return gb_vec3 (c * point.x - s * y + pose.shift.x, s * point.x + c * y + pose.shift.y, 0);
}

static GbRegion *
valid_region_of (const GEOSGeometry *shape)
{
  GEOSMakeValidParams *how = GEOSMakeValidParams_create_r (context ());
  GEOSMakeValidParams_setMethod_r (context (), how, GEOS_MAKE_VALID_STRUCTURE);
  g_autoptr (GEOSGeometry) valid = GEOSMakeValidWithParams_r (context (), shape, how);
  GEOSMakeValidParams_destroy_r (context (), how);
  return region_of (valid);
}

GbRegion *
gb_region_new (const GbVec3 *points, guint n)
{
  for (guint i = 0; i < n; i++)
    if (!gb_vec3_is_finite (points[i]))
      return region_of (NULL);
  if (n < 3)
    return region_of (NULL);
  g_autoptr (GEOSGeometry) polygon = GEOSGeom_createPolygon_r (
      context (), GEOSGeom_createLinearRing_r (context (), sequence_new (points, n, n + 1)), NULL,
      0);
  return valid_region_of (polygon);
}

GbRegion *
gb_region_new_box (GbVec3 min, GbVec3 max)
{
  return gb_region_new ((GbVec3[]){ min, { max.x, min.y, 0 }, max, { min.x, max.y, 0 } }, 4);
}

static int
apply_pose (double *x, double *y, void *pose)
{
  GbVec3 moved = gb_pose_apply (*(const GbPose *) pose, gb_vec3 (*x, *y, 0));
  *x = moved.x;
  *y = moved.y;
  return 1;
}

GbRegion *
gb_region_new_posed (const GbRegion *region, GbPose pose)
{
  g_autoptr (GEOSGeometry) posed =
      GEOSGeom_transformXY_r (context (), region->shape, apply_pose, &pose);
  return valid_region_of (posed);
}

GbRegion *
gb_region_new_grown (const GbRegion *region, double distance)
{
  g_autoptr (GEOSGeometry) grown = GEOSBufferWithStyle_r (
      context (), region->shape, distance, 8, GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE, MITRE_LIMIT);
  return region_of (grown);
}

void
gb_region_free (GbRegion *region)
{
  if (region)
    shape_free (region->shape);
  g_free (region);
}

/* Takes `shape`. */
static void
replace (GbRegion **region, GEOSGeometry *shape)
{
  g_autoptr (GEOSGeometry) taken = shape;
  gb_region_free (*region);
  *region = region_of (taken);
}

void
gb_region_add (GbRegion **region, const GbRegion *other)
{
  replace (region, GEOSUnion_r (context (), (*region)->shape, other->shape));
}

void
gb_region_subtract (GbRegion **region, const GbRegion *other)
{
  replace (region, GEOSDifference_r (context (), (*region)->shape, other->shape));
}

void
gb_region_intersect (GbRegion **region, const GbRegion *other)
{
  replace (region, GEOSIntersection_r (context (), (*region)->shape, other->shape));
}

double
gb_region_area (const GbRegion *region)
{
  double area = 0;
  GEOSArea_r (context (), region->shape, &area);
  return area;
}

GbBox
gb_region_bounds (const GbRegion *region)
{
  GbBox box = { 0 };
  GEOSGeom_getExtent_r (context (), region->shape, &box.min.x, &box.min.y, &box.max.x, &box.max.y);
  return box;
}

gboolean
gb_region_contains (const GbRegion *region, GbVec3 point)
{
  g_autoptr (GEOSGeometry) spot = GEOSGeom_createPointFromXY_r (context (), point.x, point.y);
  return GEOSIntersects_r (context (), region->shape, spot) == 1;
}

GbVec3
gb_region_roomiest (const GbRegion *region)
{
  GbBox box = gb_region_bounds (region);
  GbVec3 size = gb_box_size (box);
  g_autoptr (GEOSGeometry) radius = GEOSMaximumInscribedCircle_r (
      context (), region->shape, 0.02 * gb_region_area (region) / fmax (size.x, size.y));
  g_autoptr (GbPolyline) line = radius ? polyline_of (radius) : NULL;
  return line ? line->points[0] : gb_box_centre (box);
}

GPtrArray *
gb_region_pieces (const GbRegion *region, double least_area)
{
  GPtrArray *pieces = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_region_free);
  for (int i = 0; i < GEOSGetNumGeometries_r (context (), region->shape); i++)
    {
      g_autoptr (GbRegion) piece = region_of (GEOSGetGeometryN_r (context (), region->shape, i));
      if (gb_region_area (piece) > least_area)
        g_ptr_array_add (pieces, g_steal_pointer (&piece));
    }
  return pieces;
}

GPtrArray *
gb_region_rings (const GbRegion *region)
{
  GPtrArray *rings = gb_polylines_new ();
  for (int i = 0; i < GEOSGetNumGeometries_r (context (), region->shape); i++)
    {
      const GEOSGeometry *polygon = GEOSGetGeometryN_r (context (), region->shape, i);
      g_ptr_array_add (rings, polyline_of (GEOSGetExteriorRing_r (context (), polygon)));
      for (int k = 0; k < GEOSGetNumInteriorRings_r (context (), polygon); k++)
        g_ptr_array_add (rings, polyline_of (GEOSGetInteriorRingN_r (context (), polygon, k)));
    }
  return rings;
}

GPtrArray *
gb_region_clip (const GbRegion *region, const GbVec3 *points, guint n)
{
  GPtrArray *runs = gb_polylines_new ();
  if (n < 2)
    return runs;
  g_autoptr (GEOSGeometry) line =
      GEOSGeom_createLineString_r (context (), sequence_new (points, n, n));
  g_autoptr (GEOSGeometry) inside = GEOSIntersection_r (context (), region->shape, line);
  g_autoptr (GEOSGeometry) merged = inside ? GEOSLineMerge_r (context (), inside) : NULL;
  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  gather (merged, GEOS_LINESTRING, found);
  for (guint i = 0; i < found->len; i++)
    g_ptr_array_add (runs, polyline_of (found->pdata[i]));
  return runs;
}

gboolean
gb_region_span (const GbRegion *region, double x, double *least, double *greatest)
{
  g_autoptr (GPtrArray) rings = gb_region_rings (region);
  *least = HUGE_VAL;
  *greatest = -HUGE_VAL;
  for (guint i = 0; i < rings->len; i++)
    {
      const GbPolyline *ring = rings->pdata[i];
      for (const GbVec3 *a = ring->points; a + 1 < ring->points + ring->n_points; a++)
        if (a[0].x != a[1].x && (a[0].x - x) * (a[1].x - x) <= 0)
          {
            double y = a[0].y + (a[1].y - a[0].y) * (x - a[0].x) / (a[1].x - a[0].x);
            *least = fmin (*least, y);
            *greatest = fmax (*greatest, y);
          }
    }
  return *greatest >= *least;
}
