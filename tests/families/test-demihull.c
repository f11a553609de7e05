#include "support/support.h"

/* A wedge on a box, less the fillet: a parabola of curvature cuts taper × length² / 40 a side. */
static void
test_volume (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:plankable", "transom.height=0 bilge.radius=0.01");
  double taper = 3.31 / 2 / 20;
  double plan = 3.31 * 40 - 2 * taper * pow (1.5 * 110 * taper, 2) / 40;
  g_assert_true (gb_mesh_is_closed (model->subject.hull->mesh));
  gb_assert_close (model->subject.hydro.awp, plan, 1e-4);
  gb_assert_close (model->subject.hydro.volume, plan * 1.25, 2e-4);
  gb_assert_near (model->subject.hydro.half_entrance, gb_degrees (atan (taper)), 0.01);
}

static void
test_bilge (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:plankable", "transom.height=0 bilge.radius=0.8");
  gb_assert_close (model->subject.hydro.amax, 3.31 * 1.25 - 2 * (1 - G_PI_4) * 0.64, 2e-4);
}

/* Above the bilge the surface is upright, and its tightest radius is the shoulder's. */
static void
test_sides (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:plankable", NULL);
  const GbSurface *shell = gb_strake_surface (gb_hull_strake (model->subject.hull, 0));
  double tightest = 0;
  for (guint i = 0; i < 400; i++)
    {
      GbSurfacePoint p = gb_surface_derive (shell, (i + 0.5) / 400, 0.9);
      gb_assert_near (gb_vec3_unit (gb_vec3_cross (p.dv, p.du)).z, 0, 1e-5);
      tightest = fmax (tightest, fabs (p.duu.y) * p.du.x / pow (hypot (p.du.x, p.du.y), 3));
    }
  gb_assert_close (1 / tightest, 110, 0.01);
}

/* Boyd, Day and Winkle (2005) hold length, beam, displacement and transom area between the two. */
static void
test_pair (void)
{
  g_autoptr (GbModel) round = gb_test_model ("example:round-bilge", NULL);
  g_autoptr (GbModel) plain = gb_test_model ("example:plankable", NULL);
  const GbHydrostatics *a = &round->subject.hydro;
  const GbHydrostatics *b = &plain->subject.hydro;
  gb_assert_close (b->lwl, a->lwl, 1e-4);
  gb_assert_close (b->bwl, a->bwl, 1e-4);
  gb_assert_close (b->volume, a->volume, 0.005);
  gb_assert_close (b->sac.area[0], a->sac.area[0], 0.03);
}

static void
test_conflicts (void)
{
  static const char *const cases[][2] = {
    { "form.draft=4", "form.draft" },
    { "shoulder.radius=2000", "shoulder.radius" },
    { "shoulder.radius=1", "shoulder.radius" },
    { "bilge.radius=2", "bilge.radius" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GbDesign) design = gb_test_design ("example:plankable", cases[i][0]);
      g_assert_null (gb_model_build (design, NULL, &error));
      gb_assert_blames (error, GB_ERROR_CONFLICT, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/demihull/volume", test_volume);
  g_test_add_func ("/demihull/bilge", test_bilge);
  g_test_add_func ("/demihull/sides", test_sides);
  g_test_add_func ("/demihull/pair", test_pair);
  g_test_add_func ("/demihull/conflicts", test_conflicts);
  return g_test_run ();
}
