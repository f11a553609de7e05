/* The curvature along a line that was cut from a mesh, with the facets smoothed out. */
#pragma once

#include "geometry/polyline.h"

typedef struct
{
  GbVec3 point;
  GbVec3 normal;       /* to the left, seen from above */
  double curvature;    /* 1/m; positive where it turns left */
  gboolean starts;     /* it is the first, or follows a corner */
  gboolean inflection; /* the line bends the other way from here on */
} GbBend;

/* About `n` GbBend, evenly spaced along a line that lies in the plane z = 0. */
GArray *gb_polyline_comb (const GbPolyline *line, guint n);
