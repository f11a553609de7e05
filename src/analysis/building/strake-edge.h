/* A long edge of a strake as a smooth curve, which carries on beyond its ends. */
#pragma once

#include "geometry/vec.h"

typedef struct GbStrakeEdge GbStrakeEdge;

/* The batten through three or more points, at the rising places `t`. */
GbStrakeEdge *gb_strake_edge_new (const double *t, const GbVec3 *points, guint n);
void gb_strake_edge_free (GbStrakeEdge *edge);

/* With its unit tangent. */
GbVec3 gb_strake_edge_point (const GbStrakeEdge *edge, double t, GbVec3 *tangent);
