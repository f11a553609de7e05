#include "analysis/building/band.h"

#include "geometry/adjacency.h"

/* A vertex this near an edge of the band is taken to be so far from it, which avoids slivers. */
#define NEAR 1e-4

typedef struct
{
  const GbSkin *skin;
  const double *field;
  GHashTable *numbers; /* of the places, plus one */
  GArray *places, *faces;
} Clipping;

static double
value_at (const Clipping *clipping, guint32 vertex)
{
  double value = clipping->field[vertex];
  return fabs (value) < NEAR ? NEAR : fabs (value - 1) < NEAR ? 1 - NEAR : value;
}

/* The number of the place where the field is `level` between two vertices, or of a vertex that is
 * given twice. */
static guint32
number_place (Clipping *clipping, guint32 a, guint32 b, guint level)
{
  GbSkinPlace place = { MIN (a, b), MAX (a, b), 0 };
  guint64 key = (guint64) place.from << 33 | (guint64) place.to << 1 | level;
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (clipping->numbers, &key));
  if (found > 0)
    return found - 1;

  double first = value_at (clipping, place.from);
  place.t = a == b ? 0 : (level - first) / (value_at (clipping, place.to) - first);
  g_array_append_val (clipping->places, place);
  g_hash_table_insert (clipping->numbers, g_memdup2 (&key, sizeof key),
                       GUINT_TO_POINTER (clipping->places->len));
  return clipping->places->len - 1;
}

static void
clip_face (Clipping *clipping, GbTriangle face)
{
  guint32 ring[9];
  guint n = 0;
  for (guint k = 0; k < 3; k++)
    {
      guint32 a = face.v[k];
      guint32 b = face.v[(k + 1) % 3];
      double from = value_at (clipping, a);
      double to = value_at (clipping, b);
      if (from > 0 && from < 1)
        ring[n++] = number_place (clipping, a, a, 0);
      for (guint i = 0; i < 2; i++)
        {
          guint level = from < to ? i : 1 - i;
          if ((from < level) != (to < level))
            ring[n++] = number_place (clipping, a, b, level);
        }
    }
  for (guint k = 2; k < n; k++)
    {
      face.v[0] = ring[0];
      face.v[1] = ring[k - 1];
      face.v[2] = ring[k];
      g_array_append_val (clipping->faces, face);
    }
}

static void
finish_skin (GbSkin *skin)
{
  const GbMesh *mesh = skin->mesh;
  GbSkinPanel panel = { .n_vertices = mesh->n_vertices,
                        .n_triangles = mesh->n_triangles,
                        .area = gb_mesh_area (mesh, GB_ROLE_ANY),
                        .bounds = gb_mesh_bounds (mesh) };
  g_autofree guint32 *twins = gb_edges_find_twins (mesh);
  skin->panels = g_array_append_val (g_array_new (FALSE, FALSE, sizeof panel), panel);
  skin->next = g_new (guint32, mesh->n_vertices);
  for (guint v = 0; v < mesh->n_vertices; v++)
    skin->next[v] = GB_SKIN_NONE;
  for (guint c = 0; c < 3 * mesh->n_triangles; c++)
    if (twins[c] == GB_NO_SIDE)
      skin->next[mesh->triangles[c / 3].v[c % 3]] = mesh->triangles[c / 3].v[(c + 1) % 3];
  gb_mesh_find_fans (mesh, &skin->fan_start, &skin->fans);
}

/* Of the faces that are joined to place `first`. It numbers their places in `numbers`. */
static GbSkinBand *
band_new (const Clipping *clipping, const guint32 *starts, const guint32 *corners, guint32 first,
          guint32 *numbers)
{
  const GbTriangle *all = (gconstpointer) clipping->faces->data;
  g_autoptr (GArray) queue = g_array_append_val (g_array_new (FALSE, FALSE, sizeof first), first);
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  numbers[first] = 0;
  for (guint i = 0; i < queue->len; i++)
    for (guint32 at = g_array_index (queue, guint32, i), s = starts[at]; s < starts[at + 1]; s++)
      {
        GbTriangle face = all[corners[s] / 3];
        for (guint k = 0; k < 3; k++)
          {
            if (numbers[face.v[k]] == GB_SKIN_NONE)
              numbers[face.v[k]] = g_array_append_val (queue, face.v[k])->len - 1;
            face.v[k] = numbers[face.v[k]];
          }
        if (corners[s] % 3 == 0)
          g_array_append_val (faces, face);
      }

  GbSkinBand *band = g_new (GbSkinBand, 1);
  *band = (GbSkinBand){ g_new0 (GbSkin, 1), g_new (GbSkinPlace, queue->len) };
  band->skin->length = clipping->skin->length;
  band->skin->mesh = gb_mesh_new (queue->len, faces->len);
  band->skin->points = g_new (GbSkinPoint, queue->len);
  for (guint v = 0; v < queue->len; v++)
    {
      band->places[v] =
          g_array_index (clipping->places, GbSkinPlace, g_array_index (queue, guint32, v));
      band->skin->mesh->vertices[v] = gb_skin_place_point (clipping->skin, band->places[v]);
      band->skin->points[v] = gb_skin_place_shape (clipping->skin, band->places[v]);
    }
  for (guint f = 0; f < faces->len; f++)
    band->skin->mesh->triangles[f] = g_array_index (faces, GbTriangle, f);
  finish_skin (band->skin);
  return band;
}

static void
band_free (gpointer data)
{
  GbSkinBand *band = data;
  gb_skin_free (band->skin);
  g_free (band->places);
  g_free (band);
}

GPtrArray *
gb_skin_bands_new (const GbSkin *skin, const GbSkinPanel *panel, const double *field)
{
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (GbSkinPlace));
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  Clipping clipping = { skin, field, known, places, faces };
  for (guint f = 0; f < panel->n_triangles; f++)
    clip_face (&clipping, skin->mesh->triangles[panel->first_triangle + f]);

  GPtrArray *bands = g_ptr_array_new_with_free_func (band_free);
  g_autofree guint32 *starts = NULL;
  g_autofree guint32 *corners = NULL;
  g_autofree guint32 *numbers = g_new (guint32, places->len + 1);
  gb_mesh_find_fans (&(GbMesh){ NULL, (gpointer) faces->data, places->len, faces->len }, &starts,
                     &corners);
  for (guint v = 0; v < places->len; v++)
    numbers[v] = GB_SKIN_NONE;
  for (guint v = 0; v < places->len; v++)
    if (numbers[v] == GB_SKIN_NONE && starts[v + 1] > starts[v])
      g_ptr_array_add (bands, band_new (&clipping, starts, corners, v, numbers));
  return bands;
}

double *
gb_skin_band_dup_field (const GbSkinBand *band, const double *field)
{
  double *own = g_new (double, band->skin->mesh->n_vertices);
  for (guint v = 0; v < band->skin->mesh->n_vertices; v++)
    own[v] = field[band->places[v].from]
             + band->places[v].t * (field[band->places[v].to] - field[band->places[v].from]);
  return own;
}
