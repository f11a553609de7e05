/* Where a laden vessel floats, at a given heel and free to trim. */
#pragma once

#include "analysis/afloat/solid.h"

/* The contents of a slack tank. */
typedef struct
{
  const GbSolid *space;
  double volume;     /* m³ of the space, below the liquid's surface */
  double gravity;    /* its mass in each m³ of the space, over the sea's density */
  GbPortion upright; /* as it lies at no heel and no trim */
} GbLiquid;

/* A vessel with all that she carries. It owns nothing. */
typedef struct
{
  const GbSolid *hull; /* without the spaces that are flooded */
  double volume;       /* m³, to displace */
  GbVec3 gravity;      /* G, with the liquids upright */
  const GbLiquid *liquids;
  guint n_liquids;
} GbLaden;

#define GB_FLOATING_HINTS 32

typedef struct
{
  double heel; /* degrees about the ship's own x, starboard down */
  double trim; /* degrees of that x from level, bow up */
  GbPlane water;
  GbPortion wet;
  GbVec3 gravity; /* G, with the liquids where they have run to */

  double gz;    /* m; positive when it turns the hull back to port */
  double slope; /* of gz, in m for each radian of heel: the metacentric height at this heel */
  double rise;  /* of G above B, in m. Its growth with heel is the area under the GZ curve. */

  /* m: what the free surfaces take from the metacentric heights, across and along. */
  double free_surface, free_surface_along;

  /* m: how far the first liquids' surfaces lay above where they would in plain boxes. A search from
   * here starts with the same. */
  float above_box[GB_FLOATING_HINTS];
} GbFloating;

/* Sunk to her volume parallel to `water`, which is not heeled, wherever G is. */
GbFloating gb_floating_level (const GbLaden *laden, GbPlane water);

/* The x at which G, at the height `z`, lies over B. */
double gb_floating_balance (const GbFloating *at, double z);

typedef enum
{
  GB_NEED_ALL,
  GB_NEED_LEVER, /* her position, GZ and its area; on a fine mesh the slope is then right to 0.1 %
                    of BM */
} GbFloatingNeed;

/* Starts from the trim and the centre of flotation of `near`, a position at some other heel. FALSE
 * if she would stand on end. */
gboolean gb_floating_find (const GbLaden *laden, double heel, const GbFloating *near,
                           GbFloatingNeed need, GbFloating *out);

/* The height of the water on the centreline at `x`; GB_UNSET beyond 90° of heel. */
double gb_floating_draft (const GbFloating *at, double x);
