/* The edits by which a hull is shaped by hand, and what they have in common. */
#pragma once

#include "variation/edit.h"

extern const GbEditKind gb_edit_push;
extern const GbEditKind gb_edit_net;
extern const GbEditKind gb_edit_knuckle;
extern const GbEditKind gb_edit_fair;
extern const GbEditKind gb_edit_surface;

/* A move for each vertex of gb_mesh_half() of a hull. */
typedef struct
{
  GbHull *hull; /* owned, like the arrays */
  GbVec3 *moves;
  GArray *faces; /* GbTriangle: those that may move, or NULL for all */
} GbMoves;

/* Takes over `hull`. Nothing moves yet. */
GbMoves gb_moves_new (GbHull *hull);
void gb_moves_clear (GbMoves *moves);

/* How far moves can go before the surface is about to fold, or to cross the centreplane. */
typedef struct
{
  double share; /* of them: at most one */
  gboolean crosses;
  GbVec3 at;
} GbLimit;

GbLimit gb_moves_limit (const GbMoves *moves);

/* A sentence that says what stops them, and where. */
char *gb_limit_describe (GbLimit limit);

/* Makes them, or refuses and blames `names` if they go beyond that limit. */
gboolean gb_moves_apply (const GbMoves *moves, GbAfloat *afloat, const char *names, GError **error);

/* An odd function that rises from -1 to 1 as `t` does, and joins those levels with no curvature. */
static inline double
gb_hand_ramp (double t)
{
  t = CLAMP (t, -1, 1);
  return t * (15 - t * t * (10 - 3 * t * t)) / 8;
}

/* Falls from 1 at the middle to 0 where `square`, the square of the share of the way out, is 1. Its
 * slope and curvature vanish there too. */
static inline double
gb_hand_falloff (double square)
{
  double rest = 1 - square;
  return rest > 0 ? rest * rest * rest * (1 + square) : 0;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GbMoves, gb_moves_clear)
