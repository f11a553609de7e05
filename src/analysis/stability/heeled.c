#include "analysis/stability/heeled.h"

#include "analysis/immersion.h"
#include "base/i18n.h"
#include "geometry/cut.h"

#define STATIONS 41

/* With the water at z = 0, and x kept where the waterplane's centre is. */
static GbMesh *
level_mesh (const GbMesh *mesh, const GbFloating *at)
{
  GbMesh *level = gb_mesh_copy (mesh);
  level->n_port_triangles = level->n_port_vertices = 0;
  GbVec3 centre = gb_vec3 (at->wet.flotation.x, 0, at->wet.flotation.z);
  for (guint i = 0; i < mesh->n_vertices; i++)
    {
      GbVec3 from_centre = gb_vec3_sub (mesh->vertices[i], centre);
      level->vertices[i] = gb_vec3 (centre.x + gb_vec3_dot (at->wet.along, from_centre),
                                    gb_vec3_dot (at->wet.across, from_centre),
                                    gb_plane_height (at->water, mesh->vertices[i]));
    }
  return level;
}

static GbHeeled *
heeled_new (GbSteps heels, GbBox bounds)
{
  GbHeeled *heeled = g_new (GbHeeled, 1);
  GbTable *figures = gb_table_new (_ ("Heeled hull"));
  GbTable *sections = gb_table_new (_ ("Sectional areas"));
  *heeled = (GbHeeled){ figures, sections,
                        g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref) };

  gb_table_add_column (figures, "heel", _ ("Heel"), GB_ANGLE);
  gb_table_add_column (figures, "gz", _ ("GZ"), GB_LENGTH);
  gb_table_add_column (figures, "moment", _ ("Righting moment"), GB_MOMENT);
  gb_table_add_column (figures, "trim", _ ("Trim"), GB_ANGLE);
  static const char *const names[] = { "wsa", "lwl", "bwl", "amax", "cp", "lcb" };
  for (guint k = 0; k < G_N_ELEMENTS (names); k++)
    {
      const GbResult *result = gb_results_find (&gb_hydrostatics_results, names[k]);
      gb_table_add_column (figures, names[k], _ (result->label), result->quantity);
    }

  gb_table_add_column (sections, "x", "x", GB_LENGTH);
  for (guint k = 0; k < heels.count; k++)
    {
      double heel = gb_steps_at (heels, k);
      g_autofree char *name = g_strconcat ("area_", gb_quantity_brief (heel, GB_RATIO).text, NULL);
      gb_table_add_column (sections, name, gb_quantity_brief (heel, GB_ANGLE).text, GB_AREA);
    }

  /* The end stations lie a hair inside, so that an upright transom counts. */
  for (guint i = 0; i < STATIONS; i++)
    gb_table_set_number (
        sections, gb_table_add_row (sections), 0,
        gb_lerp (bounds.min.x, bounds.max.x, 1e-7 + (1 - 2e-7) * i / (STATIONS - 1)));
  return heeled;
}

static void
add_heel (GbHeeled *heeled, const GbStability *s, double heel, const GbFloating *at)
{
  const GbSubject *subject = s->basis->subject;
  g_autoptr (GbMesh) canoe = level_mesh (subject->hull->mesh, at);
  GbImmersion whole = { 0 };
  GbImmersion wet = { .buoyancy.x = GB_UNSET };
  GbSac sac = { 0 };
  gb_immersion_compute (gb_subject_mesh (subject), at->water, &whole, NULL);
  if (gb_immersion_compute (canoe, gb_plane_level (0), &wet, NULL))
    gb_sac_compute (canoe, 0, &sac);

  double gz = s->curve.side * at->gz;
  double lwl = wet.forward - wet.aft;
  guint row = gb_table_add_numbers (
      heeled->figures,
      (double[]){ heel, gz, gz * GB_GRAVITY * s->condition->loading.mass, at->trim,
                  whole.wetted_area, lwl, wet.breadth, sac.greatest,
                  lwl > 0 ? wet.volume / (sac.greatest * lwl) : GB_UNSET, wet.buoyancy.x });

  double areas[STATIONS];
  gb_section_areas (canoe, 0, gb_table_cell (heeled->sections, 0, 0)->number,
                    gb_table_cell (heeled->sections, STATIONS - 1, 0)->number, STATIONS, areas);
  for (guint i = 0; i < STATIONS; i++)
    gb_table_set_number (heeled->sections, i, 1 + row, areas[i]);
  g_ptr_array_add (heeled->waterlines,
                   gb_cut (canoe, (GbCutter){ .normal = { 0, 0, 1 }, .roles = GB_ROLE_ANY }, 0));
}

GbHeeled *
gb_heeled_new (const GbStability *stability, GbSteps heels, GError **error)
{
  g_autoptr (GbHeeled) heeled = heeled_new (heels, stability->basis->subject->hull->bounds);
  for (guint k = 0; k < heels.count; k++)
    {
      GbFloating at;
      if (!gb_gz_curve_at (&stability->curve, gb_steps_at (heels, k), &at, error))
        return NULL;
      add_heel (heeled, stability, gb_steps_at (heels, k), &at);
    }
  return g_steal_pointer (&heeled);
}

void
gb_heeled_free (GbHeeled *heeled)
{
  if (!heeled)
    return;
  gb_table_free (heeled->figures);
  gb_table_free (heeled->sections);
  g_ptr_array_unref (heeled->waterlines);
  g_free (heeled);
}
