#include "geometry/refine.h"
#include "support/support.h"

/* Twice the hull, and the parallel-axis theorem. */
static void
assert_doubled (const GbHydrostatics *one, const GbHydrostatics *two, double spacing)
{
  gb_assert_close (two->volume, 2 * one->volume, 1e-9);
  gb_assert_close (two->wsa, 2 * one->wsa, 1e-9);
  gb_assert_close (two->lcb, one->lcb, 1e-9);
  gb_assert_close (two->beam, one->beam + spacing, 1e-9);
  gb_assert_close (two->it, 2 * (one->it + one->awp * spacing * spacing / 4), 1e-9);
}

static void
test_surface (void)
{
  g_autoptr (GbModel) one = gb_test_model ("example:round-bilge", NULL);
  g_autoptr (GbModel) two = gb_test_model ("example:round-bilge", "catamaran.spacing=12");
  const GbHull *hull = two->subject.hull;
  g_assert_true (gb_mesh_is_closed (hull->mesh));
  assert_doubled (&one->subject.hydro, &two->subject.hydro, 12);

  /* Each inner strake is the image of an outer one, and faces the other way. */
  guint n = one->subject.hull->strakes->len;
  g_assert_cmpuint (hull->strakes->len, ==, 2 * n);
  GbSurfacePoint outer = gb_surface_derive (gb_strake_surface (gb_hull_strake (hull, 0)), 0.4, 0.7);
  GbSurfacePoint inner = gb_surface_derive (gb_strake_surface (gb_hull_strake (hull, n)), 0.4, 0.3);
  gb_assert_near (outer.point.y + inner.point.y, 12, 1e-9);
  gb_assert_near (outer.point.z, inner.point.z, 1e-9);
  g_assert_cmpfloat (gb_vec3_cross (outer.dv, outer.du).y, >, 0);
  g_assert_cmpfloat (gb_vec3_cross (inner.dv, inner.du).y, <, 0);
}

/* A mesh that is not known to be symmetric, as an imported one may be. */
static void
test_mesh (void)
{
  g_autoptr (GbHull) box = gb_test_box (10, 2, 2);
  g_autoptr (GbMesh) mesh = gb_mesh_copy (box->mesh);
  mesh->n_port_triangles = mesh->n_port_vertices = 0;
  g_autoptr (GbValues) values = gb_values_new ();
  gb_values_set (values, "catamaran.spacing", GB_NUMBER (5));

  GbAfloat afloat = { gb_hull_new (mesh, 1), 1 };
  g_assert_true (gb_edit_catamaran.apply (&(GbEdit){ values }, &afloat, NULL, NULL));
  g_autoptr (GbHull) doubled = afloat.hull;
  GbHydrostatics one, two;
  g_assert_true (gb_hydrostatics_compute (mesh, 1, 1025, &one, NULL));
  g_assert_true (gb_hydrostatics_compute (doubled->mesh, 1, 1025, &two, NULL));
  g_assert_true (gb_mesh_is_closed (doubled->mesh));
  assert_doubled (&one, &two, 5);
}

/* Exports refine the mesh, and the inner side's seams must come through that. */
static void
test_seams_survive_refining (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:rocker", "catamaran.spacing=4");
  g_autoptr (GbHull) fine = gb_hull_new_refined (model->subject.hull, 2);
  g_autoptr (GPtrArray) chines = gb_polylines_new ();
  for (guint i = 0; i < fine->seams->len; i++)
    if (gb_hull_seam (fine, i)->kind == GB_SEAM_CHINE)
      g_ptr_array_add (chines, gb_hull_seam_line (fine, gb_hull_seam (fine, i)));
  g_assert_cmpuint (chines->len, ==, 2);

  const GbPolyline *outer = chines->pdata[0];
  const GbPolyline *inner = chines->pdata[1];
  g_assert_cmpuint (inner->n_points, ==, outer->n_points);
  for (guint i = 0; i < outer->n_points; i++)
    gb_assert_near (inner->points[i].y + outer->points[i].y, 4, 1e-9);
}

static void
test_touching (void)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_test_design ("example:wigley", "catamaran.spacing=10");
  g_assert_null (gb_model_build (design, NULL, &error));
  gb_assert_blames (error, GB_ERROR_CONFLICT, "catamaran.spacing");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/catamaran/surface", test_surface);
  g_test_add_func ("/catamaran/mesh", test_mesh);
  g_test_add_func ("/catamaran/touching", test_touching);
  g_test_add_func ("/catamaran/seams-survive-refining", test_seams_survive_refining);
  return g_test_run ();
}
