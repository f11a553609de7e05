#include "formats/import/items.h"

#include "analysis/loads/opening.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/items.h"
#include "design/model.h"
#include "design/second-hull.h"
#include "families/imported/mesh.h"
#include "formats/import/mesh/shells.h"

/* What a shell seems to be by its place and proportions, as a choice of hull.acts_as. */
static const char *
guess_role (const GbShell *shell, const GbHull *hull)
{
  GbBox box = gb_mesh_bounds (shell->mesh);
  GbVec3 size = gb_box_size (box);
  GbVec3 middle = gb_box_centre (box);
  double length = gb_box_size (hull->bounds).x;
  if (shell->cuts || box.min.z >= hull->draft)
    return "other";
  if (box.max.z > hull->draft && size.x > 0.25 * length && fabs (middle.y) > hull->bounds.max.y)
    return "hull";
  if (size.y > 0.6 * size.z)
    return box.max.z < hull->bounds.min.z && size.x > 2 * size.y ? "ballast" : "other";
  if (middle.x > hull->bounds.min.x + 0.2 * length)
    return "fin";
  return size.x > 1.5 * size.z ? "skeg" : "rudder";
}

static GbItem *
new_item (GbDesign *design, const GbKind *kind, const char *stem, const char *name)
{
  g_autofree char *id = gb_design_free_id (design, stem);
  GbItem *item = gb_item_new (kind, id, NULL, NULL);
  if (*name)
    gb_values_set (item->values, gb_kind_find_param (kind, "name")->name, GB_WORD (name));
  return item;
}

static void
add_item (GbDesign *design, GbItem *item)
{
  g_autoptr (GPtrArray) items = gb_items_copy (design->items);
  g_ptr_array_add (items, item);
  gb_design_set_items (design, items, NULL);
}

/* Its sizes are written out, so that they scale with the vessel. */
static void
add_shell (const GbImport *import, const GbShell *shell, GbDesign *design)
{
  GbBox box = gb_mesh_bounds (shell->mesh);
  const char *role = guess_role (shell, import->hull);
  gboolean hull = g_str_equal (role, "hull");
  g_autoptr (GbMesh) mesh = gb_mesh_copy (shell->mesh);
  g_autoptr (GbHull) own = gb_hull_new_recognised (mesh, gb_box_centre (box).z);
  g_autoptr (GbDesign) source = gb_design_new (&gb_family_mesh, shell->name);
  gb_design_set_part (source, &gb_part_mesh, gb_mesh_part_new (own));

  GbItem *item = new_item (design, &gb_body_hull.kind, hull ? "float" : "shell", shell->name);
  item->part = gb_second_hull_new (shell->name, source, NULL);
  gb_values_set (item->values, "hull.source", GB_WORD (shell->name));
  gb_values_set (item->values, "hull.acts_as", GB_WORD (role));
  gb_values_set (item->values, "hull.length", GB_NUMBER (gb_box_size (box).x));
  gb_values_set (item->values, "hull.beam", GB_NUMBER (gb_box_size (box).y));
  gb_values_set (item->values, "hull.depth", GB_NUMBER (gb_box_size (box).z));
  if (shell->cuts)
    gb_values_set (item->values, "body.effect", GB_WORD ("cut"));
  add_item (design, item);
}

void
gb_import_add_items (const GbImport *import, GbDesign *design)
{
  for (guint i = 0; i < import->shells->len; i++)
    add_shell (import, &g_array_index (import->shells, GbShell, i), design);
  for (guint i = 0; i < import->openings->len; i++)
    {
      const GbNamedPoint *point = &g_array_index (import->openings, GbNamedPoint, i);
      GbItem *item = new_item (design, &gb_kind_opening, "opening", point->name);
      gb_values_set (item->values, "opening.x", GB_NUMBER (point->at.x));
      gb_values_set (item->values, "opening.y", GB_NUMBER (point->at.y));
      gb_values_set (item->values, "opening.z", GB_NUMBER (point->at.z));
      add_item (design, item);
    }
}

static void
warn_of_bodies (GbImport *import)
{
  g_autoptr (GString) list = g_string_new (NULL);
  for (guint i = 0; i < MIN (import->shells->len, 8); i++)
    {
      const GbShell *shell = &g_array_index (import->shells, GbShell, i);
      GbVec3 size = gb_box_size (gb_mesh_bounds (shell->mesh));
      g_string_append_printf (list, "%s%s, %s × %s × %s", i > 0 ? "; " : "", shell->name,
                              gb_quantity_brief (size.x, GB_LENGTH).text,
                              gb_quantity_brief (size.y, GB_LENGTH).text,
                              gb_quantity_brief (size.z, GB_LENGTH).text);
    }
  gb_warn (import->warnings, _ ("These shells became bodies beside the hull: %s%s (import.hull)"),
           list->str, import->shells->len > 8 ? "…" : "");
}

gboolean
gb_import_join_shells (GbImport *import, GError **error)
{
  if (import->openings->len > 0)
    gb_warn (import->warnings, _ ("The file’s critical points became openings. Switch off any "
                                  "through which she does not flood"));
  if (import->shells->len == 0)
    return TRUE;

  g_autoptr (GbDesign) design = gb_import_to_design (import, "");
  g_autoptr (GbModel) model = gb_model_build (design, NULL, NULL);
  if (model && model->subject.vessel->bodies->len == import->shells->len)
    {
      import->whole = gb_hull_new (model->subject.vessel->mesh, import->hull->draft);
      warn_of_bodies (import);
      return TRUE;
    }

  g_autoptr (GbHull) bare = import->hull;
  g_autoptr (GbMesh) whole = gb_shells_unite (bare->mesh, import->shells, error);
  import->hull = whole ? gb_hull_new_recognised (whole, bare->draft) : NULL;
  g_clear_pointer (&import->table, gb_offsets_unref);
  g_array_set_size (import->shells, 0);
  gb_warn (import->warnings,
           _ ("The file’s shells do not make separate bodies, so they were united as one mesh"));
  return whole != NULL;
}
