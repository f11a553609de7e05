/* Bulwarks, twin skegs and rudders on a sternpost, which the families' vessels need. */

#include "base/start.h"
#include "support/support.h"

#define BOX_BARGE "bow.breadth=100 deck.camber=0 skegs.enabled=no "

static const GbVesselBody *
body (const GbModel *model, const char *id)
{
  return gb_vessel_find_body (model->subject.vessel, id);
}

/* On a deck of 60 by 15 m, all round and then along the sides alone. */
static void
test_bulwark (void)
{
  g_autoptr (GbModel) round =
      gb_test_model ("example:barge", BOX_BARGE "+bulwark:wall wall.height=1.2 wall.thickness=0.1");
  g_autoptr (GbModel) sides =
      gb_test_model ("example:barge", BOX_BARGE "+bulwark:wall wall.height=1.2 wall.thickness=0.1 "
                                                "wall.aft=10 wall.fore=40");
  gb_assert_close (body (round, "wall")->volume, 1.2 * (60 * 15 - 59.8 * 14.8), 1e-4);
  gb_assert_close (body (sides, "wall")->volume, 1.2 * 30 * 0.2, 1e-4);
  g_assert_true (gb_mesh_is_closed (gb_subject_mesh (&round->subject)));
  gb_assert_close (round->subject.hydro.volume, round->subject.canoe.volume, 1e-7);
}

static void
test_cockpit_stays_open (void)
{
  g_autoptr (GbModel) plain = gb_test_model ("example:double-ender", NULL);
  g_autoptr (GbModel) walled = gb_test_model ("example:double-ender", "+bulwark:wall");
  gb_assert_close (
      gb_mesh_volume (gb_subject_mesh (&walled->subject)),
      gb_mesh_volume (gb_subject_mesh (&plain->subject)) + body (walled, "wall")->volume, 1e-6);
}

static void
test_twin_skegs (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:feeder",
                     "skeg.fitted=no +gondola:twin twin.aft=3.5 twin.y=4 twin.z=2.7 twin.width=3");
  const GbVesselBody *twin = body (model, "twin");
  g_assert_cmpuint (twin->appendage.count, ==, 2);
  gb_assert_near (twin->hull->bounds.min.x, 3.5, 0.1);
  gb_assert_near (twin->hull->bounds.max.y, 5.5, 0.02);
  g_assert_true (gb_mesh_is_closed (gb_subject_mesh (&model->subject)));

  /* Each lies within the slab of its profile and width, and fills a good part of that. */
  double slabs = 2 * twin->appendage.area * 3;
  g_assert_cmpfloat (twin->volume, <, slabs);
  g_assert_cmpfloat (twin->volume, >, 0.3 * slabs);
}

/* A straight post runs from the sheer at x = 0. The blade bites a twentieth of its chord into it.
 */
static void
test_hung_rudder (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:double-ender", "stern.cutaway=0 stern.rake=30 rudder.z=2.3");
  const GbAppendage *rudder = &body (model, "rudder")->appendage;
  double slope = tan (gb_radians (30));
  gb_assert_near (rudder->root.x, (2.6 - 2.3) * slope + 0.05 * rudder->root_chord, 1e-6);
  gb_assert_near (rudder->tip.x - rudder->root.x, rudder->span * slope, 1e-6);
}

static void
test_shaft_in_hull (void)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design =
      gb_test_design ("example:feeder", "skeg.fitted=no +gondola:twin twin.z=9");
  g_assert_null (gb_model_build (design, NULL, &error));
  gb_assert_blames (error, GB_ERROR_CONFLICT, "twin.z");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  gb_start ();
  g_test_add_func ("/fittings/bulwark", test_bulwark);
  g_test_add_func ("/fittings/cockpit-stays-open", test_cockpit_stays_open);
  g_test_add_func ("/fittings/twin-skegs", test_twin_skegs);
  g_test_add_func ("/fittings/hung-rudder", test_hung_rudder);
  g_test_add_func ("/fittings/shaft-in-hull", test_shaft_in_hull);
  return g_test_run ();
}
