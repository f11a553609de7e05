#include "families/imported/deck.h"

#include <string.h>

#define MOST_POINTS 24 /* across half of the deck */

/* Each point has for y its share of the sheer's half-breadth, and for z its rise above the sheer.
 */
typedef struct
{
  double x;
  guint n;
  GbVec3 points[MOST_POINTS];
} Beam;

static int
compare_beams (gconstpointer a, gconstpointer b)
{
  return (((const Beam *) a)->x > ((const Beam *) b)->x)
         - (((const Beam *) a)->x < ((const Beam *) b)->x);
}

/* One for each station, from aft. Returns the greatest count of points. */
static guint
find_beams (const GbOffsets *table, GArray *beams)
{
  const GbOffset *offsets = (gconstpointer) table->offsets->data;
  guint most = 0;
  for (guint i = 0; i < table->offsets->len; i++)
    {
      guint n = 0;
      while (!offsets[i].deck && i + n + 1 < table->offsets->len && offsets[i + n + 1].deck)
        n++;
      if (offsets[i].deck || offsets[i].line > 0
          || (i + n + 1 < table->offsets->len && offsets[i + n + 1].line == 0
              && offsets[i + n + 1].station == offsets[i].station))
        continue;

      GbVec3 sheer = offsets[i].at;
      Beam beam = { sheer.x, sheer.y > 0 ? MIN (n, MOST_POINTS) : 0 };
      for (guint k = 0; k < beam.n; k++)
        {
          GbVec3 at = offsets[i + (k + 1) * n / beam.n].at;
          beam.points[k] = gb_vec3 (0, at.y / sheer.y, at.z - sheer.z);
        }
      most = MAX (most, beam.n);
      g_array_append_val (beams, beam);
    }
  g_array_sort (beams, compare_beams);
  return most;
}

static GbVec3
beam_point (const Beam *beam, guint k)
{
  return k < beam->n ? beam->points[k] : gb_vec3 (0, 0, beam->n ? beam->points[beam->n - 1].z : 0);
}

static void
fill_deck (const GArray *beams, GbVec3 *sheer, guint n)
{
  const Beam *beam = (gconstpointer) beams->data;
  for (guint i = 2; i < beams->len && beam[1].x < sheer->x; i++)
    beam++;
  const Beam *next = beams->len > 1 ? beam + 1 : beam;
  double t = next->x > beam->x ? (sheer->x - beam->x) / (next->x - beam->x) : 0;
  for (guint k = 0; k < n; k++)
    {
      GbVec3 at = gb_vec3_lerp (beam_point (beam, k), beam_point (next, k), CLAMP (t, 0, 1));
      sheer[k + 1] = gb_vec3 (sheer->x, at.y * sheer->y, sheer->z + (sheer->y > 0 ? at.z : 0));
    }
}

/* The deck was lofted as `n` more strakes, from `first`. */
static void
name_deck (GbHull *hull, guint first, guint n)
{
  for (guint k = first; k < first + n; k++)
    g_array_index (hull->strakes, GbStrake, k).role = GB_ROLE_DECK;
  for (guint i = 0; i < hull->mesh->n_triangles; i++)
    if (hull->mesh->triangles[i].patch >= first && hull->mesh->triangles[i].patch < first + n)
      hull->mesh->triangles[i].role = GB_ROLE_DECK;

  for (guint i = hull->seams->len; i-- > 0;)
    {
      GbSeam *seam = &g_array_index (hull->seams, GbSeam, i);
      if (seam->kind == GB_SEAM_CHINE && seam->first_strake == first)
        *seam = (GbSeam){ GB_SEAM_SHEER, seam->n_vertices, seam->vertices,
                          GB_SIDE_UPPER, first - 1,        1 };
      else if (seam->kind != GB_SEAM_END && seam->first_strake >= first)
        g_array_remove_index (hull->seams, i);
    }
}

GbHull *
gb_offsets_finish_decked (const GbOffsets *table, const GbLoft *shell)
{
  g_autoptr (GArray) beams = g_array_new (FALSE, FALSE, sizeof (Beam));
  guint n = table->form == GB_OFFSETS_SECTIONS ? find_beams (table, beams) : 0;
  if (n == 0)
    return gb_loft_finish (shell, table->draft, NULL);

  guint sheer = shell->v.n - 1;
  guint n_strakes = 1;
  g_autoptr (GbLoft) loft = gb_loft_new (shell->u.n, shell->v.n + n);
  gb_samples_clear (&loft->u);
  loft->u = gb_samples_copy (&shell->u);
  for (guint j = 1; j + 1 < loft->v.n; j++)
    {
      loft->v.creased[j] = j >= sheer || shell->v.creased[j];
      n_strakes += j < sheer && shell->v.creased[j];
    }
  for (guint i = 0; i < loft->u.n; i++)
    {
      memcpy (gb_loft_row (loft, i), gb_loft_row (shell, i), shell->v.n * sizeof (GbVec3));
      fill_deck (beams, gb_loft_row (loft, i) + sheer, n);
    }

  GbHull *hull = gb_loft_finish (loft, table->draft, NULL);
  if (hull)
    name_deck (hull, n_strakes, n);
  return hull;
}
