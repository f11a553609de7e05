/* Finds the point that lies most nearly on several planes, as for a vertex whose faces all move. */
#pragma once

#include "geometry/vec.h"

/* All zero is none. */
typedef struct
{
  GbVec3 sum, rows[3]; /* the normal equations */
} GbPlanes;

/* Adds the plane that lies `offset` along the unit `normal` from the origin. */
static inline void
gb_planes_add (GbPlanes *planes, GbVec3 normal, double offset)
{
  planes->sum = gb_vec3_add_scaled (planes->sum, normal, offset);
  planes->rows[0] = gb_vec3_add_scaled (planes->rows[0], normal, normal.x);
  planes->rows[1] = gb_vec3_add_scaled (planes->rows[1], normal, normal.y);
  planes->rows[2] = gb_vec3_add_scaled (planes->rows[2], normal, normal.z);
}

/* A spring that is `share` as stiff as all the planes together pulls the point to the origin. That
 * keeps it near where they are few, or all but parallel. */
static inline GbVec3
gb_planes_meet (GbPlanes planes, double share)
{
  GbVec3 *rows = planes.rows;
  double spring = share * (rows[0].x + rows[1].y + rows[2].z);
  if (!(spring > 0))
    return gb_vec3 (0, 0, 0);
  rows[0].x += spring;
  rows[1].y += spring;
  rows[2].z += spring;

  GbVec3 first = gb_vec3_cross (rows[1], rows[2]);
  GbVec3 point = { gb_vec3_dot (first, planes.sum),
                   gb_vec3_dot (gb_vec3_cross (rows[2], rows[0]), planes.sum),
                   gb_vec3_dot (gb_vec3_cross (rows[0], rows[1]), planes.sum) };
  return gb_vec3_scale (point, 1 / gb_vec3_dot (first, rows[0]));
}
