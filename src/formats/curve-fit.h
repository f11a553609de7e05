/* A few arcs, or one spline, in place of the many points of a cut. */
#pragma once

#include "geometry/vec.h"

/* Replaces points that lie in a plane z = 0 by the ends of arcs, and returns their count. The z of
 * each is then the bulge of the arc that leaves it: the tangent of a quarter of its angle, positive
 * anticlockwise. No arc strays further than `tolerance` from the line through the points. */
guint gb_fit_arcs (GbVec3 *points, guint n, double tolerance);

typedef struct
{
  GArray *knots;  /* double, clamped */
  GArray *points; /* GbVec3: the control points, of which there are four fewer */
} GbCubic;

/* The cubic B-spline within `tolerance` of the line through two or more points, no two of which in
 * a row coincide. It keeps their ends and their sharp corners. */
GbCubic gb_fit_cubic (const GbVec3 *points, guint n, double tolerance);
void gb_cubic_clear (GbCubic *cubic);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GbCubic, gb_cubic_clear)
