/* Where a body is built: the hull that it is attached to, and ways to find her surface. */
#pragma once

#include "analysis/analysis.h"

typedef struct
{
  const GbHull *hull;
  double draft;
  double offset;        /* y of the port hull's centreplane, if she is doubled; else zero */
  const GArray *bodies; /* GbVesselBody: those that come before */
} GbSite;

GbSite gb_site (const GbHull *hull, double draft, const GArray *bodies);
GbSite gb_site_of (const GbSubject *subject);

/* A plane along the vessel, and two to either side of it, cut through the hull and any second one.
 */
typedef struct
{
  GbVec3 origin, up;
  GPtrArray *cuts[3]; /* polylines; the middle one is the plane's own */
} GbProbe;

/* Heights along a profile's `up`, from its origin. They are GB_UNSET where there is no hull. */
typedef struct
{
  double bottom;  /* in the plane itself */
  double covered; /* the highest bottom of the three planes: a body is buried from here up */
  double top;
} GbDepths;

/* The plane through `origin` that leans by `cant` degrees, with its foot to port. */
GbProbe gb_probe_new (const GbSite *site, GbVec3 origin, double cant, double half_width);
void gb_probe_clear (GbProbe *probe);
GbDepths gb_probe_at (const GbProbe *probe, double x);

/* The depths on the vertical through (x, y), as z. */
GbDepths gb_site_depths (const GbSite *site, double x, double y);

/* How far to port of her centreplane a keel belongs at `x`: zero, unless she has a tunnel. */
double gb_site_keel_y (const GbSite *site, double x);

/* Points (GbVec3) of the deck's outer edge to port, moved in by `inset`, from `aft` to `fore`. It
 * stops short where the deck ends or is too narrow, and is empty if nothing is left. */
GArray *gb_site_deck_edge (const GbSite *site, double aft, double fore, double inset);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GbProbe, gb_probe_clear)
