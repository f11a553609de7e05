/* A net's points in space, some of which are chosen to be worked on. Point (i, j) has the index
 * i * n[1] + j. No command moves a point that is locked. */
#pragma once

#include "variation/hand/net.h"

/* All zero is empty. */
typedef struct
{
  GbNet *net;
  GbHull *hull;   /* that the net is given */
  GbVec3 *places; /* on her */
  gboolean chosen[GB_NET_MOST * GB_NET_MOST];
} GbNetPoints;

typedef enum
{
  GB_NET_CHOOSE_ROWS,
  GB_NET_CHOOSE_COLUMNS,
  GB_NET_INSERT_ROW,
  GB_NET_INSERT_COLUMN,
  GB_NET_STRAIGHTEN, /* those of one row or column, between the first and the last */
  GB_NET_MIRROR,     /* copies their moves to the other end of the hull */
  GB_NET_LOCK,       /* or unlocks them, if the first is locked */
  GB_NET_RESET,
  GB_N_NET_COMMANDS,
} GbNetCommand;

/* Takes the net from an item's `values`. The choice is kept if it has as many points as before. */
gboolean gb_net_points_read (GbNetPoints *points, const GbValues *values, GbHull *hull);
void gb_net_points_clear (GbNetPoints *points);

/* Finds the places again, after the net's knots have changed. */
void gb_net_points_place (GbNetPoints *points);

GbVec3 gb_net_points_at (const GbNetPoints *points, guint index);

/* In metres, at an amount of one. That of the first chosen point, or GB_UNSET if there is none. */
GbVec3 gb_net_points_get_move (const GbNetPoints *points);

/* For all the chosen points. A coordinate that is GB_UNSET is left alone. */
void gb_net_points_set_move (GbNetPoints *points, GbVec3 move);
void gb_net_points_move (GbNetPoints *points, GbVec3 by);

/* Fails, with the cause, if the choice does not suit the command. */
gboolean gb_net_points_obey (GbNetPoints *points, GbNetCommand command, GError **error);
