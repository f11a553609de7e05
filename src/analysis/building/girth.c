#include "analysis/building/girth.h"

GbVec3
gb_girth_point (const GbPolyline *line, double girth)
{
  for (guint i = 1; i < line->n_points; i++)
    {
      double step = gb_vec3_distance (line->points[i - 1], line->points[i]);
      if (girth < step)
        return gb_vec3_lerp (line->points[i - 1], line->points[i], girth > 0 ? girth / step : 0);
      girth -= step;
    }
  return line->points[line->n_points - 1];
}

double
gb_girth_to (const GbPolyline *line, GbVec3 point)
{
  double least = HUGE_VAL;
  double found = 0;
  double girth = 0;
  for (guint i = 1; i < line->n_points; i++)
    {
      GbVec3 foot = gb_vec3_nearest_between (line->points[i - 1], line->points[i], point);
      if (gb_vec3_distance (foot, point) < least)
        {
          least = gb_vec3_distance (foot, point);
          found = girth + gb_vec3_distance (line->points[i - 1], foot);
        }
      girth += gb_vec3_distance (line->points[i - 1], line->points[i]);
    }
  return found;
}
