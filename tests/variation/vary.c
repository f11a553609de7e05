#include "variation/vary.h"

#include "geometry/loft.h"

GbHull *
gb_test_vary (GbHull *hull, const GbValues *values, GError **error, ...)
{
  g_autoptr (GbValues) all = values ? gb_values_copy (values) : gb_values_new ();
  va_list arguments;
  va_start (arguments, error);
  for (const char *name; (name = va_arg (arguments, const char *));)
    gb_values_set (all, name, GB_NUMBER (va_arg (arguments, double)));
  va_end (arguments);

  g_autoptr (GError) refusal = NULL;
  GbAfloat afloat = gb_afloat_of (gb_hull_ref (hull));
  if (gb_edit_targets.apply (&(GbEdit){ all }, &afloat, NULL, error ? error : &refusal))
    return afloat.hull;

  g_assert_no_error (refusal);
  g_assert_true (afloat.hull == hull);
  gb_hull_unref (afloat.hull);
  return NULL;
}

GbHydrostatics
gb_test_measure (const GbHull *hull)
{
  GbHydrostatics hydro;
  g_assert_true (gb_hydrostatics_compute (hull->mesh, hull->draft, 1025, &hydro, NULL));
  return hydro;
}

GbHull *
gb_test_hull (const char *input)
{
  g_autoptr (GbModel) model = gb_test_model (input, NULL);
  return gb_hull_ref (model->subject.hull);
}

GbHull *
gb_test_coarse_mesh (void)
{
  const double stations[][2] = { { 0, 0.3 }, { 2.5, 0.8 }, { 4.5, 1 }, { 7.5, 0.65 }, { 10, 0 } };
  g_autoptr (GbLoft) loft = gb_loft_new (G_N_ELEMENTS (stations), 3);
  for (guint i = 0; i < loft->u.n; i++)
    {
      GbVec3 *row = gb_loft_row (loft, i);
      row[0] = gb_vec3 (stations[i][0], 0, 0);
      row[1] = gb_vec3 (stations[i][0], 1.1 * stations[i][1], 0.3);
      row[2] = gb_vec3 (stations[i][0], 1.5 * stations[i][1], 1.6);
    }

  g_autoptr (GbHull) lofted = gb_loft_finish (loft, 0.6, NULL);
  g_autoptr (GbMesh) mesh = gb_mesh_copy (lofted->mesh);
  mesh->n_port_triangles = mesh->n_port_vertices = 0;
  return gb_hull_new (mesh, lofted->draft);
}
