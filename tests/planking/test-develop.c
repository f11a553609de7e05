#include "analysis/building/rulings.h"
#include "analysis/planking/panels.h"
#include "geometry/loft.h"
#include "support/support.h"

#include <string.h>

/* An upright cone whose axis is at x = 0 and y = -1. */
static double
cone_breadth (double x, double z)
{
  return sqrt (pow (2.5 + z, 2) - x * x) - 1;
}

/* Its side is straight between two skew curves on the cone, in each section. */
static GbHull *
hull_across_cone (void)
{
  g_autoptr (GbLoft) loft = gb_loft_new (97, 13);
  for (guint i = 0; i < loft->u.n; i++)
    {
      double x = gb_lerp (-0.5, 1.9, loft->u.at[i]);
      GbVec3 lower = { x, 0, 0.05 + 0.02 * x * x };
      GbVec3 upper = { x, 0, 0.9 + 0.05 * x };
      lower.y = cone_breadth (x, lower.z);
      upper.y = cone_breadth (x, upper.z);
      for (guint j = 0; j < loft->v.n; j++)
        gb_loft_row (loft, i)[j] = gb_vec3_lerp (lower, upper, loft->v.at[j]);
    }
  return gb_loft_finish (loft, 0.4, NULL);
}

static double
furthest_from_cone (const GbHull *hull)
{
  const GbStrake *side = gb_hull_strake (hull, 0);
  double furthest = 0;
  for (guint i = 0; i < side->u.n * side->v.n; i++)
    {
      GbVec3 at = hull->mesh->vertices[side->grid[i]];
      furthest = fmax (furthest, fabs (hypot (at.x, at.y + 1) - 2.5 - at.z) / G_SQRT2);
    }
  return furthest;
}

static double
side_strain (const GbHull *hull)
{
  g_autoptr (GbPanels) panels = gb_panels_new (hull, NULL, NULL, NULL);
  return gb_panels_at (panels, 0)->max_strain;
}

static void
test_cone_between_skew_edges (void)
{
  g_autoptr (GbHull) hull = hull_across_cone ();
  g_autoptr (GbRulings) rulings = gb_rulings_new (hull, (GbRulingLimits){ 1, 7, 0 }, NULL, NULL);
  g_autoptr (GbHull) developed = gb_rulings_new_hull (rulings, NULL, NULL);
  g_test_message ("From the cone %g m, then %g m; strain %g, then %g", furthest_from_cone (hull),
                  furthest_from_cone (developed), side_strain (hull), side_strain (developed));
  g_assert_cmpfloat (furthest_from_cone (hull), >, 0.005);
  g_assert_cmpfloat (furthest_from_cone (developed), <, 0.001);
  g_assert_cmpfloat (side_strain (hull), >, 2e-4);
  g_assert_cmpfloat (side_strain (developed), <, 2e-4);
  g_assert_true (gb_mesh_is_closed (developed->mesh));
}

static gboolean
says (const GPtrArray *warnings, const char *text)
{
  for (guint i = 0; i < warnings->len; i++)
    if (strstr (warnings->pdata[i], text))
      return TRUE;
  return FALSE;
}

static void
test_examples_take_plywood (void)
{
  static const char *const examples[] = { "example:rocker", "example:anti-slam",
                                          "example:falling-chine" };
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autoptr (GbModel) plain = gb_test_model (examples[i], NULL);
      g_autoptr (GbModel) model = gb_test_model (examples[i], "+develop:ply");
      g_autoptr (GbPanels) before = gb_panels_new (plain->subject.hull, NULL, NULL, NULL);
      g_autoptr (GbPanels) after = gb_panels_new (model->subject.hull, NULL, NULL, NULL);
      g_assert_true (gb_panels_at (before, 0)->stretches);
      g_assert_cmpuint (after->panels->len, ==, before->panels->len);
      for (guint k = 0; k < after->panels->len; k++)
        g_assert_false (gb_panels_at (after, k)->stretches || gb_panels_at (after, k)->overbends);
      gb_assert_close (model->subject.hydro.loa, plain->subject.hydro.loa, 1e-3);
      gb_assert_close (model->subject.hydro.beam, plain->subject.hydro.beam, 1e-3);
    }
}

static void
test_skiff (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:skiff", NULL);
  g_autoptr (GbPanels) panels = gb_panels_new (model->subject.hull, NULL, NULL, NULL);
  g_assert_cmpuint (panels->panels->len, ==, 3);
  g_assert_cmpfloat (panels->max_strain, <, 0.02);
  g_assert_cmpuint (model->warnings->len + panels->warnings->len, ==, 0);
}

static double
chine_movement (const GbHull *before, const GbHull *after)
{
  g_autoptr (GbPolyline) was = gb_hull_seam_line (before, gb_hull_seam (before, 1));
  g_autoptr (GbPolyline) is = gb_hull_seam_line (after, gb_hull_seam (after, 1));
  double furthest = 0;
  for (guint i = 0; i < was->n_points; i++)
    if (was->points[i].y > 0)
      furthest = fmax (furthest, fabs (is->points[i].z - was->points[i].z));
  return furthest;
}

static void
test_it_says_what_moves (void)
{
  g_autoptr (GbModel) plain = gb_test_model ("example:anti-slam", NULL);
  g_autoptr (GbModel) held =
      gb_test_model ("example:anti-slam", "+develop:ply ply.twist=4 ply.move=no");
  g_assert_cmpfloat (chine_movement (plain->subject.hull, held->subject.hull), <, 1e-9);
  g_assert_true (says (held->warnings, "No developable surface joins the edges of strake 1"));
  g_assert_true (says (held->warnings, "move chine 1"));

  g_autoptr (GbModel) moved = gb_test_model ("example:anti-slam", "+develop:ply ply.twist=4");
  g_autoptr (GbRulings) rulings =
      gb_rulings_new (plain->subject.hull, (GbRulingLimits){ 0, 4, 1 }, NULL, NULL);
  gb_rulings_ease (rulings);
  g_autoptr (GArray) moves = gb_rulings_moves (rulings);
  g_assert_true (says (moved->warnings, "chine 1 has moved"));
  gb_assert_close (fabs (g_array_index (moves, GbChineMove, 0).by.z),
                   chine_movement (plain->subject.hull, moved->subject.hull), 0.02);
}

static void
test_round_hull_is_refused (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:figaro", NULL);
  g_autoptr (GError) error = NULL;
  g_assert_null (gb_rulings_new (model->subject.hull, (GbRulingLimits){ 0, 7, 1 }, NULL, &error));
  g_assert_error (error, GB_ERROR, GB_ERROR_METHOD);
  g_clear_error (&error);
  g_assert_null (gb_rulings_new (model->subject.hull, (GbRulingLimits){ 7, 7, 1 }, NULL, &error));
  gb_assert_blames (error, GB_ERROR_VALUE, "develop.strake");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/develop/cone-between-skew-edges", test_cone_between_skew_edges);
  g_test_add_func ("/develop/examples-take-plywood", test_examples_take_plywood);
  g_test_add_func ("/develop/skiff", test_skiff);
  g_test_add_func ("/develop/it-says-what-moves", test_it_says_what_moves);
  g_test_add_func ("/develop/round-hull-is-refused", test_round_hull_is_refused);
  return g_test_run ();
}
