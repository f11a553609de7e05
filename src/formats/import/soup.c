#include "formats/import/soup.h"

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/mesh.h"
#include "geometry/polygon.h"

#include <string.h>

#define FARTHEST 1e9       /* in any unit */
#define LARGEST_CONCAVE 64 /* corners; a face of more is taken to be convex */

struct GbSoup
{
  GArray *vertices, *triangles;
  guint32 *slots; /* open-addressed: one more than a vertex's index, or zero */
  guint bits;
};

GbSoup *
gb_soup_new (guint expected)
{
  GbSoup *soup = g_new (GbSoup, 1);
  soup->vertices = g_array_sized_new (FALSE, FALSE, sizeof (GbVec3), expected / 2 + 16);
  soup->triangles = g_array_sized_new (FALSE, FALSE, sizeof (GbTriangle), expected + 16);
  soup->bits = g_bit_storage (expected + 1024);
  soup->slots = g_new0 (guint32, (gsize) 1 << soup->bits);
  return soup;
}

void
gb_soup_free (GbSoup *soup)
{
  g_array_unref (soup->vertices);
  g_array_unref (soup->triangles);
  g_free (soup->slots);
  g_free (soup);
}

static guint32 *
find_slot (const GbSoup *soup, GbVec3 point)
{
  guint64 words[3];
  guint64 hash = 0;
  memcpy (words, &point, sizeof words);
  for (guint k = 0; k < 3; k++)
    hash = (hash ^ words[k] ^ (hash ^ words[k]) >> 29) * G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);

  const GbVec3 *known = (gconstpointer) soup->vertices->data;
  for (guint64 slot = hash >> (64 - soup->bits);; slot = (slot + 1) & ((1U << soup->bits) - 1))
    {
      guint32 held = soup->slots[slot];
      if (!held
          || (known[held - 1].x == point.x && known[held - 1].y == point.y
              && known[held - 1].z == point.z))
        return &soup->slots[slot];
    }
}

guint32
gb_soup_add_point (GbSoup *soup, GbVec3 point)
{
  /* Adding zero turns -0 into 0. A NaN would never be found again, and would fill the table. */
  point =
      gb_vec3_is_finite (point) ? gb_vec3_add (point, gb_vec3 (0, 0, 0)) : gb_vec3 (HUGE_VAL, 0, 0);
  if (soup->vertices->len > 1U << (soup->bits - 1))
    {
      g_free (soup->slots);
      soup->slots = g_new0 (guint32, (gsize) 1 << ++soup->bits);
      for (guint32 i = 0; i < soup->vertices->len; i++)
        *find_slot (soup, g_array_index (soup->vertices, GbVec3, i)) = i + 1;
    }

  guint32 *slot = find_slot (soup, point);
  if (!*slot)
    *slot = g_array_append_val (soup->vertices, point)->len;
  return *slot - 1;
}

gboolean
gb_soup_check_count (guint64 n_triangles, GError **error)
{
  return n_triangles <= GB_MESH_LIMIT
         || gb_fail (error, GB_ERROR_LIMIT, _ ("It has more than the limit of %u triangles"),
                     GB_MESH_LIMIT);
}

gboolean
gb_soup_add_face (GbSoup *soup, const guint32 *vertices, guint n, GError **error)
{
  GbTriangle triangle = { .role = GB_ROLE_SHELL };
  if (n > 3 && n <= LARGEST_CONCAVE)
    gb_polygon_triangulate ((gconstpointer) soup->vertices->data, vertices, n, triangle,
                            soup->triangles);
  else
    for (guint k = 2; k < n; k++)
      {
        triangle = (GbTriangle){ { vertices[0], vertices[k - 1], vertices[k] }, 0, GB_ROLE_SHELL };
        g_array_append_val (soup->triangles, triangle);
      }
  return gb_soup_check_count (soup->triangles->len, error);
}

/* It is parted along its shorter diagonal, so that the two sides stay each other's image. */
gboolean
gb_soup_add_panel (GbSoup *soup, const GbVec3 points[4], gboolean mirrored, GError **error)
{
  guint first = gb_vec3_distance (points[1], points[3]) < gb_vec3_distance (points[0], points[2]);
  gboolean central = TRUE;
  for (guint k = 0; k < 4; k++)
    central &= points[k].y == 0;
  for (guint side = 0; side <= (mirrored != FALSE) && !(mirrored && central); side++)
    for (guint half = 0; half < 2; half++)
      {
        guint32 corners[3];
        for (guint k = 0; k < 3; k++)
          {
            GbVec3 at = points[(first + 2 * half + k) % 4];
            corners[side ? 2 - k : k] = gb_soup_add_point (soup, side ? gb_vec3_mirror (at) : at);
          }
        if (!gb_soup_add_face (soup, corners, 3, error))
          return FALSE;
      }
  return TRUE;
}

void
gb_soup_compact (GbMesh *mesh)
{
  g_autofree guint32 *renumbered = g_new0 (guint32, mesh->n_vertices + 1);
  guint n = 0;
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      if (!mesh->triangles[i].role || v[0] == v[1] || v[1] == v[2] || v[2] == v[0])
        continue;
      renumbered[v[0]] = renumbered[v[1]] = renumbered[v[2]] = TRUE;
      mesh->triangles[n++] = mesh->triangles[i];
    }
  mesh->n_triangles = n;

  n = 0;
  for (guint i = 0; i < mesh->n_vertices; i++)
    if (renumbered[i])
      {
        mesh->vertices[n] = mesh->vertices[i];
        renumbered[i] = n++;
      }
  for (guint i = 0; n < mesh->n_vertices && i < mesh->n_triangles; i++)
    for (guint k = 0; k < 3; k++)
      mesh->triangles[i].v[k] = renumbered[mesh->triangles[i].v[k]];
  mesh->n_vertices = n;
}

GbMesh *
gb_soup_finish (GbSoup *soup, GError **error)
{
  g_autoptr (GbMesh) mesh = gb_mesh_new (0, 0);
  g_free (mesh->vertices);
  g_free (mesh->triangles);
  mesh->n_vertices = soup->vertices->len;
  mesh->n_triangles = soup->triangles->len;
  mesh->vertices = g_array_steal (soup->vertices, NULL);
  mesh->triangles = g_array_steal (soup->triangles, NULL);
  gb_soup_compact (mesh);

  GbBox bounds = gb_mesh_bounds (mesh);
  if (mesh->n_triangles == 0)
    gb_error_set (error, GB_ERROR_FORMAT, NULL, _ ("It holds no triangles"));
  else if (gb_vec3_length (bounds.min) > FARTHEST || gb_vec3_length (bounds.max) > FARTHEST)
    gb_error_set (error, GB_ERROR_FORMAT, NULL,
                  _ ("One of its points is not a number, or is absurdly far away"));
  else
    return g_steal_pointer (&mesh);
  return NULL;
}
