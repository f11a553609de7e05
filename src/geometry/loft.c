#include "geometry/loft.h"

#include "geometry/stitch.h"

#include <string.h>

/* Points across a rounded deck or transom, from its edge to the centreplane. */
#define ROUNDED_RUNG 9

/* An edge of the grid, or the part of one that belongs to a strake. */
typedef struct
{
  GbSide side;
  GbSamples along;
  guint first; /* the column at which an end's part starts */
} Edge;

GbLoft *
gb_loft_new (guint n_rows, guint n_columns)
{
  GbLoft *loft = g_new0 (GbLoft, 1);
  loft->u = gb_samples_new (n_rows);
  loft->v = gb_samples_new (n_columns);
  loft->points = g_new0 (GbVec3, (gsize) n_rows * n_columns);
  return loft;
}

void
gb_loft_free (GbLoft *loft)
{
  if (!loft)
    return;
  gb_samples_clear (&loft->u);
  gb_samples_clear (&loft->v);
  g_free (loft->points);
  g_free (loft);
}

static double
share (double value, double from, double to)
{
  return to > from ? CLAMP ((value - from) / (to - from), 0, 1) : 0;
}

/* The point at `t` on the rung from the centreplane (0) to the grid's point (1). The deck's round
 * fades downwards and the transom's forwards, so that closures agree along the rungs they share. */
static GbVec3
rung_point (const GbLoft *loft, guint row, guint column, double t)
{
  const GbVec3 *section = gb_loft_row (loft, row);
  guint top = loft->v.n - 1;
  GbVec3 edge = section[column];
  double high = column == top ? 1 : share (edge.z, section[0].z, section[top].z);
  double aft =
      1 - share (edge.x, loft->points[column].x, gb_loft_row (loft, loft->u.n - 1)[column].x);
  double proud = edge.y * edge.y * (1 - t * t);
  double rise = (loft->deck_round * proud + loft->deck_ridge * edge.y * (1 - t)) * high * high;
  double astern = loft->transom_round * proud + loft->transom_lean * rise;
  return gb_vec3 (edge.x - astern * aft * aft * aft, edge.y * t, edge.z + rise);
}

static void
close_edge (GbStitcher *stitcher, const GbLoft *loft, Edge edge, GbRole role)
{
  gboolean is_end = edge.side == GB_SIDE_AFT || edge.side == GB_SIDE_FORWARD;
  gboolean outward = edge.side == GB_SIDE_AFT || edge.side == GB_SIDE_LOWER;
  gboolean rounded = loft->deck_round != 0 || loft->deck_ridge != 0 || loft->transom_round != 0;
  g_auto (GbSamples) across = gb_samples_new (rounded ? ROUNDED_RUNG : 2);
  g_autofree GbVec3 *points = g_new (GbVec3, (gsize) edge.along.n * across.n);
  double breadth = 0;

  for (guint k = 0; k < edge.along.n; k++)
    {
      guint row = !is_end ? k : outward ? 0 : loft->u.n - 1;
      guint column = is_end ? edge.first + k : outward ? 0 : loft->v.n - 1;
      breadth = fmax (breadth, gb_loft_row (loft, row)[column].y);
      for (guint m = 0; m < across.n; m++)
        points[is_end ? m * edge.along.n + k : k * across.n + m] =
            rung_point (loft, row, column, outward ? across.at[m] : 1 - across.at[m]);
    }

  double length =
      gb_vec3_distance (loft->points[0], gb_loft_row (loft, loft->u.n - 1)[loft->v.n - 1]);
  if (breadth > 1e-10 * length)
    gb_stitcher_add (stitcher, role, points, is_end ? &across : &edge.along,
                     is_end ? &edge.along : &across);
}

/* Rungs would overlap on an end that does not rise all the way, such as a tunnel's. */
static gboolean
rises (const GbLoft *loft, guint row)
{
  const GbVec3 *section = gb_loft_row (loft, row);
  double tolerance = 1e-9 * gb_vec3_distance (section[0], section[loft->v.n - 1]);
  for (guint j = 1; j < loft->v.n; j++)
    if (section[j].z < section[j - 1].z - tolerance && section[j].y + section[j - 1].y > tolerance)
      return FALSE;
  return TRUE;
}

/* The columns at which strakes begin, and the last one. */
static GArray *
find_chines (const GbLoft *loft)
{
  GArray *chines = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint j = 0; j < loft->v.n; j++)
    if (j == 0 || j == loft->v.n - 1 || loft->v.creased[j])
      g_array_append_val (chines, j);
  return chines;
}

static GbSamples
strake_columns (const GbLoft *loft, const guint *chine)
{
  return (GbSamples){ .n = chine[1] - chine[0] + 1, .at = loft->v.at + chine[0] };
}

static void
add_strake (GbStitcher *stitcher, const GbLoft *loft, const guint *chine)
{
  GbSamples v = strake_columns (loft, chine);
  g_autofree GbVec3 *points = g_new (GbVec3, (gsize) loft->u.n * v.n);
  for (guint i = 0; i < loft->u.n; i++)
    memcpy (points + (gsize) i * v.n, gb_loft_row (loft, i) + chine[0], v.n * sizeof (GbVec3));
  gb_stitcher_add (stitcher, GB_ROLE_SHELL, points, &loft->u, &v);
}

GbHull *
gb_loft_finish (const GbLoft *loft, double draft, GError **error)
{
  g_autoptr (GbStitcher) stitcher = gb_stitcher_new ();
  g_autoptr (GArray) columns = find_chines (loft);
  const guint *chines = (gconstpointer) columns->data;
  guint n = columns->len - 1;

  for (guint k = 0; k < n; k++)
    {
      add_strake (stitcher, loft, chines + k);
      gb_stitcher_add_seam (stitcher, k == 0 ? GB_SEAM_KEEL : GB_SEAM_CHINE, GB_SIDE_LOWER, k, 1);
    }
  gb_stitcher_add_seam (stitcher, GB_SEAM_SHEER, GB_SIDE_UPPER, n - 1, 1);
  gb_stitcher_add_seam (stitcher, GB_SEAM_END, GB_SIDE_AFT, 0, n);
  gb_stitcher_add_seam (stitcher, GB_SEAM_END, GB_SIDE_FORWARD, 0, n);

  close_edge (stitcher, loft, (Edge){ GB_SIDE_LOWER, loft->u, 0 }, GB_ROLE_SHELL);
  close_edge (stitcher, loft, (Edge){ GB_SIDE_UPPER, loft->u, 0 }, GB_ROLE_DECK);
  for (GbSide end = GB_SIDE_AFT; end <= GB_SIDE_FORWARD; end++)
    {
      gboolean aft = end == GB_SIDE_AFT;
      if (loft->curved_ends || rises (loft, aft ? 0 : loft->u.n - 1)
          || (aft && loft->transom_round != 0))
        for (guint k = 0; k < n; k++)
          close_edge (stitcher, loft, (Edge){ end, strake_columns (loft, chines + k), chines[k] },
                      GB_ROLE_TRANSOM);
    }
  return gb_stitcher_finish (stitcher, draft, error);
}
