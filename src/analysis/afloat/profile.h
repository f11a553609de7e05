/* A vessel's silhouette from abeam, for windage and lateral area. What is hidden behind something
 * else, as the far hull of a catamaran is, counts once. */
#pragma once

#include "geometry/mesh.h"
#include "geometry/polyline.h"

/* It is a thousand upright strips, each exact along its middle. It never changes. */
typedef struct GbProfile GbProfile;

typedef struct
{
  double area; /* m² */
  double x, z; /* its centre; zero if it has no area */
} GbSideArea;

GbProfile *gb_profile_new (const GbMesh *mesh);
void gb_profile_free (GbProfile *profile);

/* The parts on either side of the line in which `water` meets the centreplane. */
GbSideArea gb_profile_above (const GbProfile *profile, GbPlane water);
GbSideArea gb_profile_below (const GbProfile *profile, GbPlane water);

/* The closed polylines round it, in the centreplane. */
GPtrArray *gb_profile_outline (const GbProfile *profile);

GbSideArea gb_side_area_add (GbSideArea a, GbSideArea b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbProfile, gb_profile_free)
