/* The rulings that make a hull's strakes as nearly developable as they can be, and the least
 * movement of her chines that is needed for the rest. */
#pragma once

#include "analysis/building/ruled-strake.h"

typedef struct GbRulings GbRulings;

typedef struct
{
  int strake;   /* its number from the keel; zero for every strake that is nearly straight across */
  double twist; /* degrees that are allowed */
  double radius; /* of the tightest bend that is wanted */
} GbRulingLimits;

/* Solves for them with the edges as they are. It refers to `hull`, and fails if no strake suits. */
GbRulings *gb_rulings_new (GbHull *hull, GbRulingLimits limits, GPtrArray *warnings,
                           GError **error);
void gb_rulings_free (GbRulings *rulings);

/* Solves again with the chines free to move and any corners in the edges rounded, so that no twist
 * is too great. */
void gb_rulings_ease (GbRulings *rulings);

typedef struct
{
  guint number;    /* of the strake, from 1 */
  double greatest; /* degrees */
  double from, to; /* the x between which it exceeds what is allowed; GB_UNSET if it does not */
} GbTwist;

/* A GbTwist for each strake. */
GArray *gb_rulings_twists (const GbRulings *rulings);

typedef struct
{
  guint number; /* of the chine, from 1; zero for a corner that was rounded */
  GbVec3 at, by;
} GbChineMove;

/* The greatest GbChineMove of each chine that has moved. */
GArray *gb_rulings_moves (const GbRulings *rulings);

/* About `count` rulings of each strake, as polylines cut off at the ends of the hull. */
GPtrArray *gb_rulings_lines (const GbRulings *rulings, guint count);

/* The hull with her strakes laid on the rulings, but for any that this would fold. */
GbHull *gb_rulings_new_hull (const GbRulings *rulings, GPtrArray *warnings, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbRulings, gb_rulings_free)
