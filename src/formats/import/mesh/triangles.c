#include "formats/import/mesh/triangles.h"

#include "families/imported/mesh.h"
#include "formats/import/mesh/attitude.h"
#include "formats/import/mesh/shells.h"
#include "formats/import/mesh/wells.h"
#include "formats/import/repair.h"

#include <string.h>

gboolean
gb_import_triangles (GbImport *import, GbMesh *triangles, double unit, double draft, GError **error)
{
  g_autoptr (GbMesh) raw = triangles;
  double size = raw ? gb_vec3_length (gb_box_size (gb_mesh_bounds (raw))) : 0;
  g_autoptr (GbMesh) mesh = raw ? gb_repair_mesh (import, raw, unit, error) : NULL;
  if (!mesh)
    return FALSE;

  /* The draught keeps its place on a hull that is given another size. */
  if (!import->guesses[GB_IMPORT_UNIT])
    draft *= gb_vec3_length (gb_box_size (gb_mesh_bounds (raw))) / (size * unit);
  gb_mesh_set_attitude (import, mesh);

  double given = gb_values_get (import->settings, "draft").number;
  g_autoptr (GbMesh) dry =
      gb_mesh_new_with_dry_wells (import, mesh, gb_is_set (given) ? given : fmax (draft, 0));
  g_autoptr (GbMesh) hull = gb_mesh_take_shells (import, dry, error);
  import->hull = hull ? gb_hull_new_recognised (hull, draft) : NULL;
  return hull != NULL;
}

/* Garboard's own meshes begin "Garboard unit=mm draft=400". */
gboolean
gb_import_titled_triangles (GbImport *import, GbMesh *triangles, const char *start, GError **error)
{
  double unit = GB_UNSET;
  double draft = GB_UNSET;
  g_autofree char *title = g_strndup (start, 80);
  const char *mark = strstr (title, "Garboard unit=");
  const char *figure = mark ? strstr (mark, " draft=") : NULL;
  if (figure)
    {
      mark += strlen ("Garboard unit=");
      g_autofree char *choice = g_strndup (mark, strcspn (mark, " "));
      unit = gb_import_unit_length (choice);
      import->in_ship_axes = gb_number_scan (figure + strlen (" draft="), &draft) != NULL;
    }
  return gb_import_triangles (import, triangles, unit, draft * unit, error);
}
