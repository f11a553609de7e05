/* The usual way to make a hull: fill in one grid of points on the port side. */
#pragma once

#include "geometry/hull.h"

/* Rows (u) run from aft to forward, and each row (v) from the keel to the sheer. A row need not be
 * plane, and points may coincide, as at a pointed bow or where chines merge. The points become the
 * mesh's vertices, so they must be dense, and should be smooth functions of the parameters. */
typedef struct
{
  GbSamples u; /* a crease is a kink across the hull, such as the end of a straight stem */
  GbSamples v; /* a crease is a chine, and ends a strake */
  GbVec3 *points;

  /* Deck and transom run athwartships from the grid's edge. At y they stand proud of an edge at
   * half-breadth b by this factor times (b² - y²), so it is half their curvature, in 1/m. */
  double deck_round, transom_round;
  double deck_ridge; /* the slope at which the deck also rises to a peak on the centreline */

  /* The tangent of the transom's rake, positive with its top aft. It keeps the transom in its plane
   * where a round deck lifts it. */
  double transom_lean;

  gboolean curved_ends; /* neither end is plane, so both are closed straight across */
} GbLoft;

/* A grid of about this size keeps the volume within 0.02 % and a slider step within its budget. */
#define GB_LOFT_ROWS 129
#define GB_LOFT_COLUMNS 57

/* With parameters evenly spaced from 0 to 1, which the caller may change, and no creases. */
GbLoft *gb_loft_new (guint n_rows, guint n_columns);
void gb_loft_free (GbLoft *loft);

static inline GbVec3 *
gb_loft_row (const GbLoft *loft, guint row)
{
  return loft->points + (gsize) row * loft->v.n;
}

/* Splits the grid into strakes and closes each edge that is off the centreplane: the sheer with a
 * deck, the ends with transoms, and the keel with a flat. It fails as gb_stitcher_finish() does. */
GbHull *gb_loft_finish (const GbLoft *loft, double draft, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbLoft, gb_loft_free)
