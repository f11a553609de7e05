/* Heights are measured here as levels. A level is the height itself at the anchor, and elsewhere is
 * stretched so that the sheer, each chine and a keel that drops keep theirs. x is counted outwards.
 */
#pragma once

#include "families/imported/curve.h"
#include "families/imported/end.h"

#define MOST_KNOTS 12
#define MOST_SECTIONS 600

struct GbEnd
{
  double way; /* 1 forward, -1 aft */
  gboolean straight;
  GbBox box;         /* of the anchor */
  GPtrArray *curves; /* GbCurve, outwards */
  guint anchor;      /* 1 if there is a section inside it, to give the slopes there; else 0 */

  guint n_knots;
  double levels[MOST_KNOTS];
  GPtrArray *heights; /* GbSpline: those of each knot's level, by x */

  GPtrArray *outlines; /* for each curve, an array of GbVec3 whose z is a rising level */
  GArray *marks;       /* Mark, by level */
  GArray *contour;     /* an outline through them */
};

/* What a level gains at `y`, so that it crosses a flat bottom once. It fades upwards, so that the
 * top level is the sheer exactly. */
double gb_end_tilt (const GbEnd *end, double y, double level);

GbVec3 gb_end_from_level (const GbEnd *end, GbVec3 at);

/* Whether it reaches the level. Its top may lie `slack` under it. */
gboolean gb_outline_at (const GArray *outline, double level, double slack, GbVec3 *out);

/* Where a level crosses each section, with the square of the half-breadth for y. Returns the index
 * of the last that has any breadth there, and at least the anchor's. */
guint gb_end_cross_sections (const GbEnd *end, double level, GbVec3 *points);
