#include "geometry/refine.h"
#include "geometry/solid/fold.h"
#include "support/support.h"

static gboolean
warns_of_fold (const char *input, const char *settings)
{
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  for (guint i = 0; i < model->warnings->len; i++)
    if (strstr (model->warnings->pdata[i], "folds"))
      return TRUE;
  return FALSE;
}

static GbVec3
sag_deck (GbVec3 p, gconstpointer data)
{
  return gb_vec3 (p.x, p.y, p.z > 7 ? p.z - 12 * exp (-pow (p.x - 50, 2) / 50) : p.z);
}

static void
test_deck_through_bottom (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  g_autoptr (GbHull) folded = gb_hull_new_mapped (model->subject.hull, sag_deck, NULL, 1);
  GbVec3 at;
  g_assert_false (gb_hull_find_fold (model->subject.hull, NULL, TRUE, &at));
  g_assert_true (gb_hull_find_fold (folded, model->subject.hull, TRUE, &at));
  g_assert_cmpfloat (gb_mesh_measure_crossing (folded->mesh, &at), >, 0);
  gb_assert_near (at.x, 50, 10);
  g_assert_false (gb_hull_find_fold (folded, folded, TRUE, &at));
}

static void
test_warnings (void)
{
  g_assert_false (warns_of_fold ("example:double-deadrise", "vary.cp=0.7"));
  g_assert_true (warns_of_fold ("example:double-deadrise", "vary.cmfact=0.57865"));
  g_autofree char *path = gb_test_shared ("cases/crossing-chines.garboard");
  g_assert_true (!path || warns_of_fold (path, NULL));
}

static void
test_refining_keeps_roles (void)
{
  g_autofree char *path = gb_test_shared ("hulls/ship.gf");
  if (!path)
    return;
  g_autoptr (GbModel) model = gb_test_model (path, NULL);
  g_autoptr (GbHull) fine = gb_hull_new_refined (model->subject.hull, 2);
  gb_assert_close (gb_mesh_area (fine->mesh, GB_ROLE_TRANSOM),
                   gb_mesh_area (model->subject.hull->mesh, GB_ROLE_TRANSOM), 0.002);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fold/deck-through-bottom", test_deck_through_bottom);
  g_test_add_func ("/fold/warnings", test_warnings);
  g_test_add_func ("/refine/roles", test_refining_keeps_roles);
  return g_test_run ();
}
