#include "geometry/adjacency.h"

#include <stdlib.h>

static int
compare_uses (const void *a, const void *b)
{
  const GbEdgeUse *first = a;
  const GbEdgeUse *second = b;
  if (first->far != second->far)
    return first->far < second->far ? -1 : 1;
  if (first->apex != second->apex)
    return first->apex < second->apex ? -1 : 1;
  return (first->side > second->side) - (first->side < second->side);
}

/* Nearly every vertex has about six, for which qsort() costs several times as much. */
static void
sort_uses (GbEdgeUse *uses, guint n)
{
  if (n > 24)
    qsort (uses, n, sizeof *uses, compare_uses);
  for (guint i = 1; i < n; i++)
    {
      GbEdgeUse use = uses[i];
      guint k = i;
      for (; k > 0 && compare_uses (&uses[k - 1], &use) > 0; k--)
        uses[k] = uses[k - 1];
      uses[k] = use;
    }
}

/* Deals the sides out by the vertex that they leave, or else by the `lower` of their two. */
static inline void
deal_sides (const GbMesh *mesh, gboolean lower, guint32 **starts, guint32 **sides)
{
  guint32 *next = *starts = g_new0 (guint32, mesh->n_vertices + 2);
  *sides = g_new0 (guint32, 3 * (gsize) mesh->n_triangles + 1);
  for (guint pass = 0; pass < 2; pass++)
    {
      for (guint32 face = 0; face < mesh->n_triangles; face++)
        for (guint k = 0; k < 3; k++)
          {
            const guint32 *v = mesh->triangles[face].v;
            guint32 vertex = lower ? MIN (v[k], v[(k + 1) % 3]) : v[k];
            if (pass == 0)
              next[vertex + 2]++;
            else
              (*sides)[next[vertex + 1]++] = 3 * face + k;
          }
      for (guint i = 0; pass == 0 && i < mesh->n_vertices; i++)
        next[i + 2] += next[i + 1];
    }
}

void
gb_mesh_find_fans (const GbMesh *mesh, guint32 **starts, guint32 **sides)
{
  deal_sides (mesh, FALSE, starts, sides);
}

void
gb_edges_visit (const GbMesh *mesh, void (*found) (const GbEdgeUse *uses, guint n, gpointer data),
                gpointer data)
{
  g_autofree guint32 *starts = NULL;
  g_autofree guint32 *sides = NULL;
  deal_sides (mesh, TRUE, &starts, &sides);
  guint most = 0;
  for (guint i = 0; i < mesh->n_vertices; i++)
    most = MAX (most, starts[i + 1] - starts[i]);

  g_autofree GbEdgeUse *uses = g_new (GbEdgeUse, most + 1);
  for (guint vertex = 0; vertex < mesh->n_vertices; vertex++)
    {
      guint start = starts[vertex];
      guint n = starts[vertex + 1] - start;
      for (guint i = 0; i < n; i++)
        {
          guint32 side = sides[start + i];
          uses[i] = (GbEdgeUse){ MAX (gb_side_from (mesh, side), gb_side_to (mesh, side)),
                                 mesh->triangles[side / 3].v[(side + 2) % 3], side };
        }
      sort_uses (uses, n);
      for (guint first = 0, i = 0; first < n; first = i)
        {
          while (i < n && uses[i].far == uses[first].far)
            i++;
          found (uses + first, i - first, data);
        }
    }
}

static void
pair_sides (const GbEdgeUse *uses, guint n, gpointer data)
{
  guint32 *twins = data;
  for (guint i = 0; i < n; i++)
    twins[uses[i].side] = n == 2 ? uses[1 - i].side : GB_NO_SIDE;
}

guint32 *
gb_edges_find_twins (const GbMesh *mesh)
{
  guint32 *twins = g_new (guint32, 3 * (gsize) mesh->n_triangles + 1);
  gb_edges_visit (mesh, pair_sides, twins);
  return twins;
}
