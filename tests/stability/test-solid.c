/* The tree of moments against the plain sum over every face, and boxes cut out of hulls. */

#include "analysis/afloat/profile.h"
#include "analysis/afloat/solid.h"
#include "analysis/immersion.h"
#include "geometry/box-cut.h"
#include "geometry/clip.h"
#include "support/support.h"

static GbVec3
random_point (GRand *rand, GbBox box)
{
  return gb_vec3 (g_rand_double_range (rand, box.min.x, box.max.x),
                  g_rand_double_range (rand, box.min.y, box.max.y),
                  g_rand_double_range (rand, box.min.z, box.max.z));
}

static GbPlane
random_plane (GRand *rand, GbBox box)
{
  GbVec3 normal = gb_vec3_unit (random_point (rand, (GbBox){ { -0.2, -1, -1 }, { 0.2, 1, 1 } }));
  return (GbPlane){ normal, gb_vec3_dot (normal, random_point (rand, box)) };
}

static void
assert_same_below (const GbSolid *solid, const GbMesh *mesh, GbPlane plane, double size)
{
  GbImmersion plain = { 0 };
  GbPortion portion = gb_solid_below (solid, plane);
  if (mesh->n_triangles)
    gb_immersion_compute (mesh, plane, &plain, NULL);
  gb_assert_near (portion.volume, plain.volume, 1e-11 * pow (size, 3));
  gb_assert_near (portion.area, plain.area, 1e-11 * size * size);
  gb_assert_near (portion.it, plain.it, 1e-11 * pow (size, 4));
  gb_assert_near (portion.il, plain.il, 1e-11 * pow (size, 4));
  gb_assert_near (portion.product, plain.product, 1e-11 * pow (size, 4));
  gb_assert_near (plain.volume * gb_vec3_distance (portion.centroid, plain.buoyancy), 0,
                  1e-11 * pow (size, 4));
}

static void
test_any_plane (gconstpointer input)
{
  g_autoptr (GbModel) model = gb_test_model (input, NULL);
  g_autoptr (GRand) rand = g_rand_new_with_seed (22);
  const GbHull *hull = model->subject.hull;
  g_autoptr (GbSolid) solid = gb_solid_new (hull->mesh);
  for (guint i = 0; i < 30; i++)
    {
      GbPlane plane = random_plane (rand, hull->bounds);
      assert_same_below (solid, hull->mesh, plane, model->subject.hydro.loa);

      double volume = g_rand_double_range (rand, 0.001, 0.999) * gb_solid_volume (solid);
      gb_solid_fill (solid, volume, 1e-10, &plane);
      gb_assert_close (gb_solid_below (solid, plane).volume, volume, 1e-9);
    }
}

/* The other clipper closes each cut with true triangles. */
static void
test_boxes (gconstpointer input)
{
  g_autoptr (GbModel) model = gb_test_model (input, NULL);
  g_autoptr (GRand) rand = g_rand_new_with_seed (22);
  const GbHull *hull = model->subject.hull;
  for (guint i = 0; i < 10; i++)
    {
      GbBox box = gb_box_empty ();
      for (guint k = 0; k < 3; k++)
        gb_box_include (&box, random_point (rand, hull->bounds));
      const GbPlane sides[] = { { { -1, 0, 0 }, -box.min.x }, { { 1, 0, 0 }, box.max.x },
                                { { 0, -1, 0 }, -box.min.y }, { { 0, 1, 0 }, box.max.y },
                                { { 0, 0, -1 }, -box.min.z }, { { 0, 0, 1 }, box.max.z } };
      g_autoptr (GbMesh) expected = gb_mesh_ref (hull->mesh);
      for (guint k = 0; k < G_N_ELEMENTS (sides); k++)
        {
          g_autoptr (GbMesh) before = expected;
          expected = gb_mesh_new_clipped (before, sides[k], &hull->mesh->triangles[0]);
        }

      g_autoptr (GbMesh) boxed = gb_mesh_new_boxed (hull->mesh, box);
      g_autoptr (GbSolid) solid = boxed->n_triangles ? gb_solid_new (boxed) : NULL;
      g_assert_true (solid || !expected->n_triangles);
      for (guint k = 0; solid && k < 3; k++)
        assert_same_below (solid, expected, random_plane (rand, box), model->subject.hydro.loa);
    }
}

/* Wigley's hull is a rectangle from abeam, and two of them hide each other. */
static void
test_profile (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", "catamaran.spacing=30");
  g_autoptr (GbProfile) profile = gb_profile_new (model->subject.hull->mesh);
  double top = model->subject.hull->bounds.max.z;
  GbSideArea above = gb_profile_above (profile, gb_plane_level (4));
  GbSideArea below = gb_profile_below (profile, gb_plane_level (4));
  gb_assert_close (above.area, 100 * (top - 4), 1e-6);
  gb_assert_close (above.z, (top + 4) / 2, 1e-6);
  gb_assert_close (below.area - gb_profile_below (profile, gb_plane_level (1)).area, 300, 1e-6);
  gb_assert_close (above.x, 50, 1e-6);

  g_autoptr (GPtrArray) outline = gb_profile_outline (profile);
  g_assert_cmpuint (outline->len, ==, 1);
  gb_assert_close (gb_polyline_length (outline->pdata[0]), 2 * (100 + top), 0.002);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/solid/any-plane/yacht", "example:figaro", test_any_plane);
  g_test_add_data_func ("/solid/any-plane/catamaran", "example:catamaran", test_any_plane);
  g_test_add_data_func ("/solid/boxes/yacht", "example:figaro", test_boxes);
  g_test_add_data_func ("/solid/boxes/catamaran", "example:catamaran", test_boxes);
  g_test_add_func ("/solid/profile", test_profile);
  return g_test_run ();
}
