#include "analysis/planking/fairness.h"
#include "analysis/planking/panels.h"
#include "formats/examples.h"
#include "geometry/loft.h"
#include "support/support.h"

#include <string.h>

#define TWIST 0.05 /* 1/m */

/* A trough 10 m long and of radius 2 m, whose grid runs askew. */
static GbVec3
cylinder (double u, double v)
{
  double angle = G_PI / 2 * (v + 0.4 * v * (1 - v) * sin (3 * u));
  return gb_vec3 (10 * u, 2 * sin (angle), 2 - 2 * cos (angle));
}

/* Half a bucket: radii of 3 m and 5 m, 1.5 m apart in height, and so 2.5 m along its side. */
static GbVec3
cone (double u, double v)
{
  return gb_vec3 (-(3 + 2 * v) * cos (G_PI * u), (3 + 2 * v) * sin (G_PI * u), 1.5 * v);
}

/* An upright strip, 12 m by 1 m, that twists about its middle line. */
static GbVec3
twisted (double u, double v)
{
  double angle = TWIST * 12 * (u - 0.5);
  return gb_vec3 (12 * u, 1 + (v - 0.5) * sin (angle), 1 + (v - 0.5) * cos (angle));
}

/* A zone of a sphere of radius 6 m, above its equator. */
static GbVec3
zone (double u, double v)
{
  return gb_vec3 (-6 * cos (v) * cos (G_PI * u), 6 * cos (v) * sin (G_PI * u), 6 * sin (v));
}

static GbHull *
loft_hull (GbVec3 (*surface) (double u, double v))
{
  g_autoptr (GbLoft) loft = gb_loft_new (GB_LOFT_ROWS, GB_LOFT_COLUMNS);
  for (guint i = 0; i < loft->u.n; i++)
    for (guint j = 0; j < loft->v.n; j++)
      gb_loft_row (loft, i)[j] = surface (loft->u.at[i], loft->v.at[j]);
  return gb_loft_finish (loft, 1, NULL);
}

/* The flat length of one side of the hull's first strake. */
static double
flat_length (const GbFlatPanel *panel, const GbHull *hull, GbSide side)
{
  const GbSkin *skin = panel->skin;
  const GbSeam *seam = gb_hull_seam (hull, 0);
  while (seam->side != side)
    seam++;

  g_autoptr (GbPolyline) line = gb_hull_seam_line (hull, seam);
  for (guint i = 0; i < line->n_points; i++)
    {
      guint v = panel->panel->first_vertex;
      while (gb_vec3_distance (skin->mesh->vertices[v], line->points[i]) > 0)
        v++;
      line->points[i] = panel->flat[v];
    }
  return gb_polyline_length (line);
}

static void
assert_unrolls (GbVec3 (*surface) (double u, double v), const double sides[4], double area)
{
  g_autoptr (GbHull) hull = loft_hull (surface);
  g_autoptr (GbPanels) panels = gb_panels_new (hull, NULL, NULL, NULL);
  const GbFlatPanel *panel = gb_panels_at (panels, 0);
  double worst = fabs (panel->area / area - 1);
  for (GbSide side = GB_SIDE_LOWER; side <= GB_SIDE_FORWARD; side++)
    worst = fmax (worst, fabs (flat_length (panel, hull, side) / sides[side] - 1));

  g_test_message ("Edges and area within %.4f %%; strain %.2g", 100 * worst, panel->max_strain);
  gb_assert_near (worst, 0, 1e-4);
  gb_assert_near (panel->max_strain, 0, 1e-4);
  g_assert_cmpuint (panels->warnings->len, ==, 0);
}

static void
test_cylinder (void)
{
  assert_unrolls (cylinder, (double[]){ 10, 10, G_PI, G_PI }, 10 * G_PI);
}

static void
test_cone (void)
{
  assert_unrolls (cone, (double[]){ 3 * G_PI, 5 * G_PI, 2.5, 2.5 }, 4 * G_PI * 2.5);
}

/* A fibre at y from the middle is longer by (τ y)²/2, less the mean of that, (τ w)²/24. */
static void
test_twisted_strip (void)
{
  g_autoptr (GbHull) hull = loft_hull (twisted);
  g_autoptr (GbPanels) panels = gb_panels_new (hull, NULL, NULL, NULL);
  const GbFlatPanel *panel = gb_panels_at (panels, 0);
  gb_assert_close (panel->max_strain, TWIST * TWIST / 12, 0.1);
  gb_assert_close (panel->length, 12 * (1 + TWIST * TWIST / 24), 2e-5);
}

/* The rocker's transom is two triangles and a trapezium, from its offsets at station 0. */
static void
test_transom (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:rocker", NULL);
  g_autoptr (GbPanels) panels = gb_panels_new (model->source, NULL, NULL, NULL);
  const GbFlatPanel *transom = gb_panels_at (panels, 2);
  g_assert_cmpuint (panels->panels->len, ==, 3);
  gb_assert_near (transom->length, 2.5, 1e-6);
  gb_assert_near (transom->width, 1.1, 1e-6);
  gb_assert_near (transom->area, 1.093 * 0.293 + (1.093 + 1.25) * 0.807, 0.001);
  for (guint v = 0; v < transom->panel->n_vertices; v++)
    gb_assert_near (transom->flat[v].y, transom->skin->mesh->vertices[v].z - 0.2, 1e-6);
}

static void
test_verdicts (void)
{
  g_autoptr (GbModel) yacht = gb_test_model ("example:figaro", NULL);
  g_autoptr (GbPanels) round = gb_panels_new (yacht->source, NULL, NULL, NULL);
  g_assert_nonnull (
      strstr (round->warnings->pdata[0], "Strake 1: plywood will not take this shape"));

  g_autoptr (GbHull) trough = loft_hull (cylinder);
  g_autoptr (GbValues) values = gb_values_new ();
  gb_values_set (values, "panel.thickness", GB_NUMBER (0.0159));
  g_autoptr (GbPanels) thick = gb_panels_new (trough, values, NULL, NULL);
  g_assert_nonnull (strstr (thick->warnings->pdata[0], "radius of 2 m; the least is 2.44 m"));

  gb_values_set (values, "panel.radius", GB_NUMBER (1.9));
  g_autoptr (GbPanels) pliant = gb_panels_new (trough, values, NULL, NULL);
  g_assert_false (gb_panels_at (pliant, 0)->overbends);
}

static GbReport *
fairness_of (GbVec3 (*surface) (double u, double v))
{
  g_autoptr (GbHull) hull = loft_hull (surface);
  g_autoptr (GbSkin) skin = gb_skin_new_shell (hull);
  GbReport *report = gb_report_new ();
  g_assert_true (gb_fairness_report (skin, NULL, report, NULL));
  return report;
}

/* The cone and the zone stand on flat half discs. */
static void
test_shares (void)
{
  g_autoptr (GbReport) bucket = fairness_of (cone);
  g_autoptr (GbReport) dome = fairness_of (zone);
  gb_assert_near (gb_report_get (bucket, "doubly_curved_fraction"), 0, 1e-9);
  gb_assert_near (gb_report_get (bucket, "singly_curved_fraction"), 10 / 14.5, 1e-3);
  gb_assert_near (gb_report_get (dome, "doubly_curved_fraction"), sin (1) / (sin (1) + 0.5), 1e-3);
  gb_assert_near (gb_report_get (dome, "saddle_fraction"), 0, 1e-9);
}

/* Every plane cut of a sphere is a circle about the foot of the perpendicular from its centre. */
static void
test_combs (void)
{
  g_autoptr (GbHull) hull = loft_hull (zone);
  g_autoptr (GbSkin) skin = gb_skin_new_shell (hull);
  g_autoptr (GArray) places =
      g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), (double[]){ 1, 3, 4.5 }, 3);
  GbLines lines = { .grid =
                        &(GbGrid){ .stations = places, .waterlines = places, .buttocks = places } };
  const GbView views[] = { GB_VIEW_BODY, GB_VIEW_PLAN, GB_VIEW_PROFILE };

  for (GbLineKind kind = GB_LINE_STATION; kind <= GB_LINE_BUTTOCK; kind++)
    {
      g_autoptr (GPtrArray) combs = gb_combs_new (skin, &lines, kind, 1, views[kind]);
      for (guint i = 0; i < 3; i++)
        for (guint k = 0; k < ((GArray *) combs->pdata[i])->len; k++)
          {
            GbTooth tooth = g_array_index ((GArray *) combs->pdata[i], GbTooth, k);
            GbVec3 out = tooth.root;
            *(kind == GB_LINE_STATION ? &out.x : kind == GB_LINE_WATERLINE ? &out.z : &out.y) = 0;
            gb_assert_near (
                gb_vec3_distance (gb_vec3_scale (tooth.curvature, gb_vec3_dot (out, out)), out), 0,
                0.005 * gb_vec3_length (out));
          }
    }
}

/* Whatever the strain, a panel's area changes by no more than it. The simplified demihull has
 * faces that are only lines. */
static void
test_every_example (void)
{
  for (guint e = 0; e < gb_example_count (); e++)
    {
      g_autofree char *input = g_strconcat (GB_EXAMPLE_PREFIX, gb_example_name (e), NULL);
      g_autoptr (GbModel) model = gb_test_model (input, NULL);
      gboolean chined = gb_hull_seam (model->source, 1)->kind == GB_SEAM_CHINE;
      if (!chined && !g_str_equal (input, "example:plankable"))
        continue;

      g_autoptr (GbPanels) panels = gb_panels_new (model->source, NULL, NULL, NULL);
      for (guint i = 0; i < panels->panels->len; i++)
        {
          const GbFlatPanel *panel = gb_panels_at (panels, i);
          gb_assert_close (panel->area, panel->panel->area, panel->max_strain + 1e-5);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/panels/cylinder", test_cylinder);
  g_test_add_func ("/panels/cone", test_cone);
  g_test_add_func ("/panels/twisted-strip", test_twisted_strip);
  g_test_add_func ("/panels/transom", test_transom);
  g_test_add_func ("/panels/verdicts", test_verdicts);
  g_test_add_func ("/panels/every-example", test_every_example);
  g_test_add_func ("/fairness/shares", test_shares);
  g_test_add_func ("/fairness/combs", test_combs);
  return g_test_run ();
}
