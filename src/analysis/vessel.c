#include "analysis/vessel.h"

#include "base/i18n.h"
#include "geometry/clip.h"

static void
body_clear (gpointer data)
{
  GbVesselBody *body = data;
  gb_item_unref (body->item);
  gb_hull_unref (body->hull);
}

GbVessel *
gb_vessel_new (const GbHull *hull)
{
  GbVessel *vessel = g_atomic_rc_box_new (GbVessel);
  *vessel = (GbVessel){ gb_mesh_ref (hull->mesh), gb_mesh_ref (hull->mesh), hull->bounds,
                        g_array_new (FALSE, FALSE, sizeof (GbVesselBody)) };
  g_array_set_clear_func (vessel->bodies, body_clear);
  return vessel;
}

GbVessel *
gb_vessel_ref (GbVessel *vessel)
{
  return g_atomic_rc_box_acquire (vessel);
}

static void
vessel_clear (gpointer data)
{
  GbVessel *vessel = data;
  gb_mesh_unref (vessel->mesh);
  gb_mesh_unref (vessel->shown);
  g_array_unref (vessel->bodies);
}

void
gb_vessel_unref (GbVessel *vessel)
{
  g_atomic_rc_box_release_full (vessel, vessel_clear);
}

const GbVesselBody *
gb_vessel_find_body (const GbVessel *vessel, const char *id)
{
  for (guint i = 0; i < vessel->bodies->len; i++)
    if (g_str_equal (gb_vessel_body (vessel, i)->item->id, id))
      return gb_vessel_body (vessel, i);
  return NULL;
}

static double
area_under (const GbMesh *mesh, const GbTriangle *face, GbPlane water)
{
  GbVec3 corners[3];
  double heights[3];
  guint n_wet = 0;
  gb_mesh_corners (mesh, face, corners);
  for (guint k = 0; k < 3; k++)
    {
      heights[k] = gb_plane_height (water, corners[k]);
      n_wet += heights[k] < 0;
    }
  if (n_wet == 0 || n_wet == 3)
    return n_wet ? gb_vec3_length (gb_mesh_normal (mesh, face)) / 2 : 0;

  GbClipped wet = gb_triangle_clip (corners, heights);
  GbVec3 diagonals = gb_vec3_cross (gb_vec3_sub (wet.points[2], wet.points[0]),
                                    gb_vec3_sub (wet.points[3 % wet.n], wet.points[1]));
  return gb_vec3_length (diagonals) / 2;
}

static void
share_wetted_area (GbVessel *vessel, GbPlane water, double whole)
{
  const GbMesh *mesh = vessel->mesh;
  guint n = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  double areas[GB_MAX_BODIES] = { 0 };
  for (guint i = 0; i < n; i++)
    if (mesh->triangles[i].body > 0)
      areas[mesh->triangles[i].body] += area_under (mesh, &mesh->triangles[i], water);

  double sides = mesh->n_port_triangles ? 2 : 1;
  vessel->hull_wetted_area = whole;
  for (guint i = 0; i < vessel->bodies->len; i++)
    {
      g_array_index (vessel->bodies, GbVesselBody, i).wetted_area = sides * areas[i + 1];
      vessel->hull_wetted_area -= sides * areas[i + 1];
    }
}

gboolean
gb_vessel_float (GbVessel *vessel, double density, GbHydrostatics *hydro, GError **error)
{
  GbImmersion wet;
  if (vessel->bodies->len == 0)
    return TRUE;
  if (!gb_immersion_compute (vessel->mesh, hydro->water, &wet, error))
    return FALSE;

  gb_hydrostatics_take_immersion (hydro, &wet, density);
  share_wetted_area (vessel, hydro->water, wet.wetted_area);
  hydro->draft_max = 0;
  for (guint i = 0; i < vessel->mesh->n_vertices; i++)
    hydro->draft_max =
        MAX (hydro->draft_max, -gb_plane_height (hydro->water, vessel->mesh->vertices[i]));
  return TRUE;
}

GbTable *
gb_vessel_tabulate (const GbVessel *vessel)
{
  GbTable *table = gb_table_new (_ ("Bodies"));
  gb_table_add_column (table, "id", _ ("Id"), GB_TEXT);
  gb_table_add_column (table, "name", _ ("Name"), GB_TEXT);
  gb_table_add_column (table, "volume", _ ("Volume"), GB_VOLUME);
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "y", "y", GB_LENGTH);
  gb_table_add_column (table, "z", "z", GB_LENGTH);
  gb_table_add_column (table, "wsa", _ ("Wetted surface"), GB_AREA);

  for (guint i = 0; i < vessel->bodies->len; i++)
    {
      const GbVesselBody *body = gb_vessel_body (vessel, i);
      g_autofree char *name = gb_item_name (body->item);
      gb_table_add_numbers (table,
                            (double[]){ GB_UNSET, GB_UNSET, body->volume, body->centroid.x,
                                        body->centroid.y, body->centroid.z, body->wetted_area });
      gb_table_set_text (table, i, 0, body->item->id);
      gb_table_set_text (table, i, 1, name);
    }
  return table;
}
