#include "variation/hand/net-points.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

static guint
count (const GbNetPoints *points)
{
  return points->net->n[0] * points->net->n[1];
}

static GbVec3
move_of (const GbNetPoints *points, guint index)
{
  GbVec3 share = points->net->moves[index / points->net->n[1]][index % points->net->n[1]];
  GbVec3 size = gb_box_size (points->hull->bounds);
  return gb_vec3 (share.x * size.x, share.y * size.y, share.z * size.z);
}

static void
put_move (GbNetPoints *points, guint index, GbVec3 move)
{
  GbNet *net = points->net;
  GbVec3 size = gb_box_size (points->hull->bounds);
  if (!net->locked[index / net->n[1]][index % net->n[1]])
    net->moves[index / net->n[1]][index % net->n[1]] =
        gb_vec3 (move.x / size.x, move.y / size.y, move.z / size.z);
}

void
gb_net_points_place (GbNetPoints *points)
{
  g_free (points->places);
  points->places = gb_net_find_places (points->net, points->hull);
}

gboolean
gb_net_points_read (GbNetPoints *points, const GbValues *values, GbHull *hull)
{
  GbNet *net = gb_net_new (values, NULL);
  if (!net)
    return FALSE;
  if (points->net && memcmp (points->net->n, net->n, sizeof net->n) != 0)
    memset (points->chosen, 0, sizeof points->chosen);

  g_autoptr (GbHull) old = points->hull;
  g_free (points->net);
  points->net = net;
  points->hull = gb_hull_ref (hull);
  gb_net_points_place (points);
  return TRUE;
}

void
gb_net_points_clear (GbNetPoints *points)
{
  g_free (points->net);
  g_free (points->places);
  g_clear_pointer (&points->hull, gb_hull_unref);
  memset (points, 0, sizeof *points);
}

GbVec3
gb_net_points_at (const GbNetPoints *points, guint index)
{
  return gb_vec3_add (points->places[index], move_of (points, index));
}

GbVec3
gb_net_points_get_move (const GbNetPoints *points)
{
  for (guint i = 0; i < count (points); i++)
    if (points->chosen[i])
      return move_of (points, i);
  return gb_vec3 (GB_UNSET, GB_UNSET, GB_UNSET);
}

void
gb_net_points_set_move (GbNetPoints *points, GbVec3 move)
{
  for (guint i = 0; i < count (points); i++)
    if (points->chosen[i])
      {
        GbVec3 old = move_of (points, i);
        put_move (points, i,
                  gb_vec3 (gb_is_set (move.x) ? move.x : old.x, gb_is_set (move.y) ? move.y : old.y,
                           gb_is_set (move.z) ? move.z : old.z));
      }
}

void
gb_net_points_move (GbNetPoints *points, GbVec3 by)
{
  for (guint i = 0; i < count (points); i++)
    if (points->chosen[i])
      put_move (points, i, gb_vec3_add (move_of (points, i), by));
}

static void
choose_lines (GbNetPoints *points, gboolean rows)
{
  guint n = points->net->n[1];
  gboolean lines[GB_NET_MOST] = { 0 };
  for (guint i = 0; i < count (points); i++)
    lines[rows ? i % n : i / n] |= points->chosen[i];
  for (guint i = 0; i < count (points); i++)
    points->chosen[i] = lines[rows ? i % n : i / n];
}

static gboolean
straighten (GbNetPoints *points, guint first, GError **error)
{
  guint n = points->net->n[1];
  guint last = first;
  guint chosen = 0;
  gboolean one_row = TRUE;
  for (guint i = first; i < count (points); i++)
    if (points->chosen[i])
      {
        one_row &= i % n == first % n;
        last = i;
        chosen++;
      }
  if (chosen < 3 || !(one_row || last / n == first / n))
    return gb_fail (error, GB_ERROR_VALUE, _ ("Select three or more points of one row or column"));

  GbVec3 from = gb_net_points_at (points, first);
  GbVec3 to = gb_net_points_at (points, last);
  for (guint i = first + 1; i < last; i++)
    if (points->chosen[i])
      put_move (points, i,
                gb_vec3_sub (gb_vec3_nearest_between (from, to, gb_net_points_at (points, i)),
                             points->places[i]));
  return TRUE;
}

/* Where both ends are chosen, the bow is copied to the stern. */
static void
mirror (GbNetPoints *points)
{
  guint n = points->net->n[1];
  for (guint i = count (points); i-- > 0;)
    {
      guint image = (points->net->n[0] - 1 - i / n) * n + i % n;
      GbVec3 move = move_of (points, i);
      if (points->chosen[i] && image != i)
        put_move (points, image, gb_vec3 (-move.x, move.y, move.z));
    }
}

gboolean
gb_net_points_obey (GbNetPoints *points, GbNetCommand command, GError **error)
{
  GbNet *net = points->net;
  guint n = net->n[1];
  guint first = 0;
  while (first < count (points) && !points->chosen[first])
    first++;
  if (first == count (points))
    return gb_fail (error, GB_ERROR_VALUE, _ ("First select a point of the net in a drawing"));

  gboolean lock = !net->locked[first / n][first % n];
  switch (command)
    {
    case GB_NET_CHOOSE_ROWS:
    case GB_NET_CHOOSE_COLUMNS:
      choose_lines (points, command == GB_NET_CHOOSE_ROWS);
      break;
    case GB_NET_INSERT_ROW:
    case GB_NET_INSERT_COLUMN:
      if (!gb_net_insert (net, command == GB_NET_INSERT_ROW,
                          command == GB_NET_INSERT_ROW ? first % n : first / n))
        return gb_fail (error, GB_ERROR_LIMIT, _ ("The net has no room for more points there"));
      memset (points->chosen, 0, sizeof points->chosen);
      gb_net_points_place (points);
      break;
    case GB_NET_STRAIGHTEN:
      return straighten (points, first, error);
    case GB_NET_MIRROR:
      mirror (points);
      break;
    case GB_NET_LOCK:
      for (guint i = first; i < count (points); i++)
        net->locked[i / n][i % n] = points->chosen[i] ? lock : net->locked[i / n][i % n];
      break;
    default:
      gb_net_points_set_move (points, gb_vec3 (0, 0, 0));
    }
  return TRUE;
}
