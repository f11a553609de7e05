/* A strake as the straight lines, or rulings, that join its two edges. It is developable if the
 * edges' tangents at the ends of each ruling lie in one plane (Kilgore 1967). The angle by which
 * they fail to is the ruling's twist. It is counted over the strake's width, so that of a ruling
 * which slants is less; the strain is then about a twelfth of its square. */
#pragma once

#include "analysis/building/strake-edge.h"
#include "geometry/hull.h"

#define GB_RULING_SHIFTS 14  /* coefficients of the spline that says how the rulings slant */
#define GB_RULING_SAMPLES 56 /* rulings whose twist is measured */
#define GB_RULING_MEASURES 5 /* wishes for each of them */
#define GB_RULING_WISHES (GB_RULING_MEASURES * GB_RULING_SAMPLES + GB_RULING_SHIFTS + 2)

typedef struct
{
  guint first, last; /* its rows */
  GbStrakeEdge *curve;
} GbRuledEdge;

/* Rows have a place t from 0 to 1. Ruling w joins the lower edge at w − δ to the upper at w + δ. */
typedef struct
{
  guint index; /* in the hull */
  const GbStrake *strake;
  guint first, last; /* the rows between which it has any width */
  double length;     /* of the hull */
  double radius;     /* that it should not be bent more tightly than */
  GbRuledEdge edges[2];
  gboolean pointed[2]; /* aft and forward, its edges meet */
  GbPolyline *stem;    /* as it was drawn, which the rulings keep close to; or NULL */
  double shifts[GB_RULING_SHIFTS];
} GbRuledStrake;

typedef struct
{
  GbVec3 ends[2];
  GbVec3 normal;
  double twist; /* radians */
  double share; /* of it that lies within the strake */
} GbRuling;

/* With rulings that run straight across. NULL if strake `index` has no width. Where its lower edge
 * carries on up the stem, that part is no edge, for the stem is cut from the surface. */
GbRuledStrake *gb_ruled_strake_new (const GbHull *hull, guint index);
void gb_ruled_strake_free (GbRuledStrake *ruled);

/* Lays its edges anew through the hull's `vertices`, which may have moved. */
void gb_ruled_strake_lay_edges (GbRuledStrake *ruled, const GbVec3 *vertices);

/* The ruling that is `share` of the way from the first to the last. */
GbRuling gb_ruled_strake_ruling (const GbRuledStrake *ruled, double share);

/* Sets GB_RULING_WISHES numbers whose squares are to be least: they ask for little twist, none
 * beyond `allowed` radians, and rulings that fan out smoothly without crossing. Unless `changed` is
 * negative, it sets only those which that one of its `shifts` bears on. */
void gb_ruled_strake_wishes (const GbRuledStrake *ruled, double allowed, int changed,
                             double *wishes);

/* Moves the strake's vertices, but for those of its edges, onto its rulings. `before` has them as
 * the hull did, and `after` has its edges as they are now. Its ends stay in their planes. Returns
 * the x at which this has folded it over, or GB_UNSET. */
double gb_ruled_strake_settle (const GbRuledStrake *ruled, const GbVec3 *before, GbVec3 *after);

/* Instead, moves them only as its edges have moved. */
void gb_ruled_strake_follow (const GbRuledStrake *ruled, const GbVec3 *before, GbVec3 *after);

/* The x of a step or knuckle right across it, or GB_UNSET. */
double gb_ruled_strake_find_step (const GbRuledStrake *ruled, const GbVec3 *vertices);
