#include "formats/import/mesh/shells.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/sets.h"
#include "geometry/solid/combine.h"

#define MOST_SHELLS 40 /* the smallest of any more stay with the hull */
#define CRUMB 1e-7     /* of the whole volume: such a shell does too */
#define TWIN 0.02      /* the difference in volume and place */
#define SEGMENT 0.8    /* of the hull's beam and depth */

static int
compare_shells (gconstpointer a, gconstpointer b)
{
  const GbShell *first = a;
  const GbShell *second = b;
  double more = gb_mesh_volume (second->mesh) - gb_mesh_volume (first->mesh);
  return first->cuts != second->cuts ? first->cuts - second->cuts : (more > 0) - (more < 0);
}

/* The other hull of a catamaran, or the next length of a hull that was modelled in several. */
static gboolean
belongs_with (const GbMesh *hull, const GbMesh *other)
{
  GbBox own = gb_mesh_bounds (hull);
  GbBox box = gb_mesh_bounds (other);
  GbVec3 size = gb_box_size (own);
  double apart = gb_vec3_distance (gb_vec3_mirror (gb_box_centre (own)), gb_box_centre (box));
  double overlap = fmin (own.max.x, box.max.x) - fmax (own.min.x, box.min.x);
  return (gb_mesh_volume (other) > (1 - TWIN) * gb_mesh_volume (hull) && apart < TWIN * size.x)
         || (overlap < TWIN * size.x && gb_box_size (box).y > SEGMENT * size.y
             && gb_box_size (box).z > SEGMENT * size.z && box.min.z < gb_box_centre (own).z);
}

static gboolean
choose (GbImport *import, gboolean *chosen, GError **error)
{
  const GbShell *shells = (gconstpointer) import->shells->data;
  guint n = import->shells->len;
  const char *given = n > 1 ? gb_import_ask (import, GB_IMPORT_HULL).text : NULL;
  g_auto (GStrv) words = g_strsplit_set (given ? given : "", " ,;", 2 * MOST_SHELLS);
  gboolean any = FALSE;
  for (char **word = words; *word; word++)
    {
      guint64 number = 0;
      gboolean all = g_str_equal (*word, "all");
      if (**word && !all && !g_ascii_string_to_unsigned (*word, 10, 1, n, &number, NULL))
        return gb_blame (
            error, GB_ERROR_VALUE, "import.hull",
            _ ("The file has %u shells. Give the numbers of those that are the hull, or "
               "“all”"),
            n);
      for (guint i = 0; i < n; i++)
        any |= chosen[i] |= all || i + 1 == number;
    }
  for (guint i = 0; !any && i < n; i++)
    chosen[i] = i == 0 || (!shells[i].cuts && belongs_with (shells->mesh, shells[i].mesh));
  return TRUE;
}

GbMesh *
gb_shells_unite (const GbMesh *first, const GArray *shells, GError **error)
{
  g_autofree GbOperand *operands = g_new0 (GbOperand, shells->len + 1);
  operands[0].mesh = first;
  for (guint i = 0; i < shells->len; i++)
    {
      const GbShell *shell = &g_array_index (shells, GbShell, i);
      operands[i + 1] = (GbOperand){ shell->mesh, shell->cuts ? GB_COMBINE_CUT : GB_COMBINE_ADD };
    }
  g_autoptr (GbMesh) whole = gb_mesh_combine (operands, shells->len + 1, NULL, error);
  if (whole && whole->n_triangles == 0)
    gb_error_set (error, GB_ERROR_FORMAT, NULL, _ ("Its triangles enclose no volume"));
  return whole && whole->n_triangles > 0 ? g_steal_pointer (&whole) : NULL;
}

GbMesh *
gb_shells_take_hull (GbImport *import, GError **error)
{
  GArray *shells = import->shells;
  g_autofree gboolean *chosen = g_new0 (gboolean, shells->len + 1);
  g_array_sort (shells, compare_shells);
  if (!choose (import, chosen, error))
    return NULL;

  g_autoptr (GArray) more = g_array_new (FALSE, FALSE, sizeof (GbShell));
  GbMesh *first = NULL;
  for (guint i = 0; i < shells->len; i++)
    {
      GbShell *shell = &g_array_index (shells, GbShell, i);
      if (!shell->name)
        shell->name = g_strdup_printf (_ ("Shell %u"), i + 1);
      if (chosen[i] && first)
        g_array_append_vals (more, shell, 1);
      first = chosen[i] && !first ? shell->mesh : first;
    }

  GbMesh *hull = more->len > 0 ? gb_shells_unite (first, more, error) : gb_mesh_ref (first);
  for (guint i = shells->len; i-- > 0;)
    if (chosen[i])
      g_array_remove_index (shells, i);
  return hull;
}

static int
compare_volumes (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *volumes = data;
  double more = volumes[*(const guint32 *) b] - volumes[*(const guint32 *) a];
  return (more > 0) - (more < 0);
}

GbMesh *
gb_mesh_take_shells (GbImport *import, GbMesh *mesh, GError **error)
{
  g_autofree guint32 *sets = gb_sets_new (mesh->n_vertices);
  g_autofree double *volumes = g_new0 (double, mesh->n_vertices);
  const GbTriangle *end = mesh->triangles + mesh->n_triangles;
  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    for (guint k = 1; k < 3; k++)
      gb_sets_join (sets, face->v[0], face->v[k]);
  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    volumes[gb_sets_find (sets, face->v[0])] +=
        gb_vec3_dot (gb_mesh_normal (mesh, face),
                     gb_vec3_sub (mesh->vertices[face->v[0]], *mesh->vertices))
        / 6;

  g_autoptr (GArray) roots = g_array_new (FALSE, FALSE, sizeof (guint32));
  double crumb = CRUMB * gb_mesh_volume (mesh);
  for (guint32 i = 0; i < mesh->n_vertices; i++)
    if (volumes[i] > crumb)
      g_array_append_val (roots, i);
  if (roots->len < 2)
    return gb_mesh_ref (mesh);

  g_array_sort_with_data (roots, compare_volumes, volumes);
  g_autofree guint8 *numbers = g_new0 (guint8, mesh->n_vertices);
  for (guint k = 0; k < MIN (roots->len, MOST_SHELLS); k++)
    numbers[g_array_index (roots, guint32, k)] = (guint8) k;
  for (guint k = 0; k < MIN (roots->len, MOST_SHELLS); k++)
    {
      g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
      for (const GbTriangle *face = mesh->triangles; face < end; face++)
        if (numbers[gb_sets_find (sets, face->v[0])] == k)
          g_array_append_vals (faces, face, 1);
      GbShell shell = { NULL, gb_mesh_new_from (mesh->vertices, mesh->n_vertices,
                                                (gconstpointer) faces->data, faces->len) };
      g_array_append_val (import->shells, shell);
    }
  if (roots->len > MOST_SHELLS)
    gb_warn (
        import->warnings,
        _ ("The file has %u shells. The smallest were left as parts of the hull, and count twice "
           "where they overlap her"),
        roots->len);
  return gb_shells_take_hull (import, error);
}
