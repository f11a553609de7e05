#include "formats/import/cad/subdivision.h"

typedef struct
{
  guint32 ends[2];
  guint n_faces;
  GbVec3 middles; /* of its faces, summed */
} Edge;

/* Sums over what meets at a point. */
typedef struct
{
  guint n_faces, n_edges, n_creases;
  GbVec3 middles, neighbours, creased;
} Ring;

/* GLib's hash of a wide key ignores its upper half, so the pair is mixed into the lower. */
static gint64 *
edge_key (guint32 a, guint32 b)
{
  guint64 key = (guint64) MIN (a, b) << 32 | (MAX (a, b) ^ MIN (a, b) * 2654435761U);
  return g_memdup2 (&key, sizeof key);
}

GbCage *
gb_cage_new (void)
{
  GbCage *cage = g_new (GbCage, 1);
  *cage = (GbCage){ g_array_new (FALSE, FALSE, sizeof (GbVec3)),
                    g_array_new (FALSE, FALSE, sizeof (guint8)),
                    g_array_new (FALSE, FALSE, sizeof (guint32)),
                    g_array_new (FALSE, TRUE, sizeof (guint32)),
                    g_array_new (FALSE, FALSE, sizeof (guint32)),
                    g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL) };
  g_array_set_size (cage->starts, 1);
  return cage;
}

void
gb_cage_free (GbCage *cage)
{
  g_array_unref (cage->points);
  g_array_unref (cage->pinned);
  g_array_unref (cage->corners);
  g_array_unref (cage->starts);
  g_array_unref (cage->layers);
  g_hash_table_unref (cage->creases);
  g_free (cage);
}

void
gb_cage_add_point (GbCage *cage, GbVec3 point, gboolean pinned)
{
  g_array_append_val (cage->points, point);
  g_array_append_vals (cage->pinned, &(guint8){ pinned != FALSE }, 1);
}

void
gb_cage_add_face (GbCage *cage, const guint32 *corners, guint n, guint32 layer)
{
  g_array_append_vals (cage->corners, corners, n);
  g_array_append_val (cage->starts, cage->corners->len);
  g_array_append_val (cage->layers, layer);
}

void
gb_cage_add_crease (GbCage *cage, guint32 a, guint32 b)
{
  g_hash_table_add (cage->creases, edge_key (a, b));
}

static GbVec3
point_of (const GbCage *cage, guint32 index)
{
  return g_array_index (cage->points, GbVec3, index);
}

/* Fills the faces' `middles`, and for each corner the index of the edge that leaves it. */
static GArray *
find_edges (const GbCage *cage, GbVec3 *middles, guint32 *leaving, Ring *rings)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (Edge));
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  for (guint face = 0, n; face < gb_cage_n_faces (cage); face++)
    {
      const guint32 *corners = gb_cage_face (cage, face, &n);
      for (guint k = 0; k < n; k++)
        middles[face] = gb_vec3_add_scaled (middles[face], point_of (cage, corners[k]), 1.0 / n);
      for (guint k = 0; k < n; k++, leaving++)
        {
          Edge fresh = { { corners[k], corners[(k + 1) % n] } };
          gint64 *key = edge_key (fresh.ends[0], fresh.ends[1]);
          guint index = GPOINTER_TO_UINT (g_hash_table_lookup (known, key));
          index = index ? index : g_array_append_val (edges, fresh)->len;
          g_hash_table_insert (known, key, GUINT_TO_POINTER (index));

          Edge *edge = &g_array_index (edges, Edge, *leaving = index - 1);
          edge->middles = gb_vec3_add (edge->middles, middles[face]);
          edge->n_faces++;
          rings[corners[k]].middles = gb_vec3_add (rings[corners[k]].middles, middles[face]);
          rings[corners[k]].n_faces++;
        }
    }
  return edges;
}

static gboolean
is_crease (const GbCage *cage, const Edge *edge)
{
  g_autofree gint64 *key = edge_key (edge->ends[0], edge->ends[1]);
  return edge->n_faces != 2 || g_hash_table_contains (cage->creases, key);
}

static GbVec3
move_point (GbVec3 point, const Ring *ring, gboolean pinned)
{
  if (pinned || ring->n_creases > 2 || ring->n_faces == 0)
    return point;
  if (ring->n_creases == 2)
    return gb_vec3_add_scaled (gb_vec3_scale (point, 0.75), ring->creased, 0.125);

  double n = ring->n_edges;
  GbVec3 round_it = gb_vec3_add_scaled (gb_vec3_scale (ring->neighbours, 1 / n), ring->middles,
                                        1.0 / ring->n_faces);
  return gb_vec3_add_scaled (gb_vec3_scale (point, (n - 2) / n), round_it, 1 / n);
}

/* The new cage has the old points first, then one for each edge, then one for each face. */
GbCage *
gb_cage_new_divided (const GbCage *cage)
{
  guint n_points = cage->points->len;
  g_autofree GbVec3 *middles = g_new0 (GbVec3, gb_cage_n_faces (cage) + 1);
  g_autofree guint32 *leaving = g_new0 (guint32, cage->corners->len + 1);
  g_autofree Ring *rings = g_new0 (Ring, n_points + 1);
  g_autoptr (GArray) edges = find_edges (cage, middles, leaving, rings);
  GbCage *finer = gb_cage_new ();
  g_array_append_vals (finer->points, cage->points->data, n_points);
  g_array_append_vals (finer->pinned, cage->pinned->data, n_points);

  for (guint i = 0; i < edges->len; i++)
    {
      const Edge *edge = &g_array_index (edges, Edge, i);
      gboolean crease = is_crease (cage, edge);
      GbVec3 ends = gb_vec3_add (point_of (cage, edge->ends[0]), point_of (cage, edge->ends[1]));
      gb_cage_add_point (finer,
                         crease ? gb_vec3_scale (ends, 0.5)
                                : gb_vec3_scale (gb_vec3_add (ends, edge->middles), 0.25),
                         FALSE);
      for (guint k = 0; k < 2; k++)
        {
          Ring *ring = &rings[edge->ends[k]];
          GbVec3 other = point_of (cage, edge->ends[1 - k]);
          ring->n_edges++;
          ring->neighbours = gb_vec3_add (ring->neighbours, other);
          ring->n_creases += crease;
          ring->creased = gb_vec3_add_scaled (ring->creased, other, crease);
          if (crease)
            gb_cage_add_crease (finer, edge->ends[k], n_points + i);
        }
    }
  for (guint i = 0; i < n_points; i++)
    g_array_index (finer->points, GbVec3, i) =
        move_point (point_of (cage, i), &rings[i], g_array_index (cage->pinned, guint8, i));

  for (guint face = 0, n; face < gb_cage_n_faces (cage); face++)
    {
      const guint32 *corners = gb_cage_face (cage, face, &n);
      const guint32 *own = leaving + g_array_index (cage->starts, guint32, face);
      gb_cage_add_point (finer, middles[face], FALSE);
      for (guint k = 0; k < n; k++)
        gb_cage_add_face (finer,
                          (guint32[]){ corners[k], n_points + own[k], finer->points->len - 1,
                                       n_points + own[(k + n - 1) % n] },
                          4, g_array_index (cage->layers, guint32, face));
    }
  return finer;
}
