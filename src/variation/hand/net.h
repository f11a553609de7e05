/* A control net whose points carry moves, which a cubic B-spline spreads over the hull. Its columns
 * are stations. Its rows are diagonals, bent to follow the keel and the sheer, so it fits any hull
 * and rides along when she changes. */
#pragma once

#include "variation/hand/hand.h"

#define GB_NET_MOST 40 /* columns, and rows */

typedef struct
{
  /* For the columns and then the rows: how many, and their knots from 0 to 1, two fewer. */
  guint n[2];
  double knots[2][GB_NET_MOST];

  GbVec3 moves[GB_NET_MOST][GB_NET_MOST]; /* as shares of the hull's length, beam and depth */
  gboolean locked[GB_NET_MOST][GB_NET_MOST];
  double amount; /* by which all the moves are multiplied */
} GbNet;

/* From an item's parameters; it is freed with g_free(). NULL, with the cause, if they are wrong. */
GbNet *gb_net_new (const GbValues *values, GError **error);

/* Sets those parameters, under the kind's names. */
void gb_net_write (const GbNet *net, GbValues *values);

/* Adds a column (`direction` 0) or a row beside number `index`, with no change of shape. FALSE if
 * there is no room. */
gboolean gb_net_insert (GbNet *net, guint direction, guint index);

/* The place on the hull's port side that each point stands for: (i, j) is at i * n[1] + j. */
GbVec3 *gb_net_find_places (const GbNet *net, const GbHull *hull);

/* How much of its moves the hull can take. */
GbLimit gb_net_limit (const GbNet *net, GbHull *hull);

/* The parameters, for net.c. */
extern const GbParamGroup gb_net_amount_params, gb_net_point_params;
