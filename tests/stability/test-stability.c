#include "analysis/stability/stability.h"
#include "analysis/stability/tables.h"
#include "support/support.h"

#define LENGTH 40.0
#define BEAM 8.0
#define DEPTH 4.0

typedef struct
{
  GbValues *values;
  GbSubject subject;
} Barge;

static void
barge_clear (Barge *barge)
{
  gb_values_free (barge->values);
  gb_hull_unref (barge->subject.hull);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Barge, barge_clear)

static Barge
barge_new (double draft, double vcg)
{
  Barge barge = { gb_values_new (), { .hull = gb_test_box (LENGTH, BEAM, DEPTH) } };
  barge.subject.values = barge.values;
  barge.subject.water.density = 1000;
  gb_values_set (barge.values, "load.vcg", GB_NUMBER (vcg));
  g_assert_true (
      gb_hydrostatics_compute (barge.subject.hull->mesh, draft, 1000, &barge.subject.hydro, NULL));
  barge.subject.canoe = barge.subject.hydro;
  return barge;
}

static GbStability *
stability_of (const GbSubject *subject)
{
  g_autoptr (GError) error = NULL;
  GbStability *stability = gb_stability_new (subject, &error);
  g_assert_no_error (error);
  return stability;
}

/* At half its depth, the water passes through the box's centre at every heel. The section is then
 * wall-sided until the corners are reached, and after that wall-sided about its other axis. */
static double
half_full_gz (double degrees, double vcg)
{
  double heel = gb_radians (degrees <= 90 ? degrees : 180 - degrees);
  double t = tan (heel);
  double y = BEAM / 4 - DEPTH * DEPTH / (12 * BEAM * t * t);
  double z = -DEPTH * DEPTH / (6 * BEAM * t);
  if (t <= DEPTH / BEAM)
    {
      y = BEAM * BEAM * t / (6 * DEPTH);
      z = -DEPTH / 4 + BEAM * BEAM * t * t / (12 * DEPTH);
    }
  double about_centre = y * cos (heel) + z * sin (heel);
  return (degrees <= 90 ? about_centre : -about_centre)
         + (DEPTH / 2 - vcg) * sin (gb_radians (degrees));
}

static void
test_box_curve (void)
{
  g_auto (Barge) barge = barge_new (DEPTH / 2, 2.3);
  g_autoptr (GbStability) s = stability_of (&barge.subject);

  for (int heel = 0; heel <= 180; heel += 3)
    {
      GbFloating at;
      g_assert_true (gb_gz_curve_at (&s->curve, heel, &at, NULL));
      gb_assert_near (at.gz, half_full_gz (heel, 2.3), 1e-8);
      gb_assert_near (at.trim, 0, 1e-7);
    }
  gb_assert_near (s->gm, 1 + 64.0 / 24 - 2.3, 1e-9);
  gb_assert_near (s->curve.deck_edge_heel, gb_degrees (atan (0.5)), 0.005);
  gb_assert_near (half_full_gz (s->curve.vanishing_heel, 2.3), 0, 1e-4);
  gb_assert_near (s->float_draft, 2, 1e-9);
}

static void
test_box_areas (void)
{
  g_auto (Barge) barge = barge_new (DEPTH / 2, 2.3);
  gb_values_set (barge.values, "load.flooding_angle", GB_NUMBER (37));
  g_autoptr (GbStability) s = stability_of (&barge.subject);

  double area[2] = { 0 };
  double top = 0;
  double top_heel = 0;
  for (int i = 0; i < 9000; i++)
    {
      double heel = (i + 0.5) / 100;
      double gz = half_full_gz (heel, 2.3);
      area[heel > 30] += heel < 37 ? gz * gb_radians (0.01) : 0;
      top_heel = gz > top ? heel : top_heel;
      top = fmax (top, gz);
    }
  gb_assert_near (s->curve.area_0_30, area[0], 1e-7);
  gb_assert_near (s->curve.area_30_40, area[1], 1e-7);
  gb_assert_near (s->curve.area_0_40, area[0] + area[1], 1e-7);
  gb_assert_near (s->curve.gz_max, top, 1e-6);
  gb_assert_near (s->curve.gz_max_heel, top_heel, 0.02);
  gb_assert_near (s->imo_margin, 100 * (top_heel / 25 - 1), 0.1);
}

/* Lightly laden, the bilge leaves the water first, and the wet section is a triangle. */
static void
test_box_bilge_out (void)
{
  g_auto (Barge) barge = barge_new (0.5, 1);
  g_autoptr (GbStability) s = stability_of (&barge.subject);
  double heel = gb_radians (30);
  double foot = sqrt (2 * BEAM * 0.5 / tan (heel));
  gb_assert_near (s->curve.points[6].gz,
                  (BEAM / 2 - foot / 3) * cos (heel) + (foot * tan (heel) / 3 - 1) * sin (heel),
                  1e-8);
}

/* Wall-sided: tan θ (GM + BM tan² θ / 2) is how far G has moved. */
static double
shift_for (double degrees, double gm, double bm)
{
  double t = tan (gb_radians (degrees));
  return t * (gm + bm * t * t / 2);
}

static void
test_trim (void)
{
  g_auto (Barge) barge = barge_new (2, 2);
  double bm = LENGTH * LENGTH / 24;
  gb_values_set (barge.values, "load.lcg", GB_NUMBER (20 - shift_for (3, bm - 1, bm)));
  g_autoptr (GbStability) s = stability_of (&barge.subject);

  gb_assert_near (s->float_trim, 3, 1e-6);
  gb_assert_near (s->float_draft_aft, 2 + 20 * tan (gb_radians (3)), 1e-6);
  gb_assert_near (s->float_draft_forward, 2 - 20 * tan (gb_radians (3)), 1e-6);
}

static void
test_list (void)
{
  g_auto (Barge) barge = barge_new (2, 2);
  double bm = BEAM * BEAM / 24;
  gb_values_set (barge.values, "load.tcg", GB_NUMBER (shift_for (12, bm - 1, bm)));
  g_autoptr (GbStability) s = stability_of (&barge.subject);
  gb_assert_near (s->float_heel, -12, 0.005);
  gb_assert_near (s->curve.side * s->curve.points[0].gz, -s->condition->loading.gravity.y, 1e-9);
}

static char *
first_warning (const GbStability *stability)
{
  g_autoptr (GbReport) report = gb_report_new ();
  gb_stability_report (stability, FALSE, report);
  g_assert_cmpuint (report->warnings->len, >, 0);
  return g_strdup (report->warnings->pdata[0]);
}

static void
test_loll_and_capsize (void)
{
  double bm = BEAM * BEAM / 24;
  g_auto (Barge) tender = barge_new (2, 1 + bm + 0.05);
  g_autoptr (GbStability) s = stability_of (&tender.subject);
  g_autofree char *lolls = first_warning (s);
  gb_assert_near (s->float_heel, gb_degrees (atan (sqrt (2 * 0.05 / bm))), 0.005);
  g_assert_nonnull (g_strrstr (lolls, "lolls"));

  g_auto (Barge) top_heavy = barge_new (2, 6);
  gb_stability_unref (s);
  s = stability_of (&top_heavy.subject);
  g_autofree char *capsizes = first_warning (s);
  gb_assert_near (s->float_heel, 180, 0);
  g_assert_cmpfloat (s->imo_margin, <, 0);
  g_assert_nonnull (g_strrstr (capsizes, "capsizes"));
}

static void
test_refusals (void)
{
  g_auto (Barge) barge = barge_new (2, 2);
  g_autoptr (GError) error = NULL;
  gb_values_set (barge.values, "load.mass", GB_NUMBER (1000 * LENGTH * BEAM * DEPTH + 1));
  g_assert_null (gb_stability_new (&barge.subject, &error));
  gb_assert_blames (error, GB_ERROR_METHOD, "load.mass");

  g_clear_error (&error);
  gb_values_set (barge.values, "load.mass", GB_NO_VALUE);
  gb_values_set (barge.values, "load.lcg", GB_NUMBER (1));
  g_assert_null (gb_stability_new (&barge.subject, &error));
  gb_assert_blames (error, GB_ERROR_METHOD, "load.lcg");
}

static void
test_booklet (void)
{
  g_auto (Barge) barge = barge_new (2, 2);
  GbSteps drafts = { 1, 2, 2 };
  g_autoptr (GbTable) cross =
      gb_tabulate_booklet (&barge.subject, GB_BOOKLET_CROSS, drafts, GB_CROSS_HEELS, NULL, NULL);
  g_autoptr (GbTable) bonjean =
      gb_tabulate_booklet (&barge.subject, GB_BOOKLET_BONJEAN, drafts, GB_CROSS_HEELS, NULL, NULL);
  g_autoptr (GbTable) upright = gb_tabulate_booklet (&barge.subject, GB_BOOKLET_HYDROSTATIC, drafts,
                                                     GB_CROSS_HEELS, NULL, NULL);

  for (guint k = 0; k < 9; k++)
    gb_assert_near (gb_table_cell (cross, 1, 2 + k)->number, half_full_gz (10.0 * (k + 1), 0),
                    1e-8);
  for (guint k = 1; k < gb_table_n_columns (bonjean); k++)
    gb_assert_near (gb_table_cell (bonjean, 0, k)->number, BEAM, 1e-9);
  gb_assert_near (gb_table_cell (upright, 0, gb_table_find_column (upright, "km"))->number,
                  0.5 + 64.0 / 12, 1e-9);
}

/* Ariffin (2017), computed with GHS. */
static void
test_dtmb_5415 (void)
{
  static const double published[] = { 0.339, 0.674, 0.993, 1.077, 0.924, 0.625 };
  g_autofree char *path = gb_test_shared ("hulls/dtmb5415.stl");
  if (!path)
    return;

  g_autoptr (GbModel) model = gb_test_model (path, "load.mass=8635t load.vcg=7.555");
  g_autoptr (GbStability) s = stability_of (&model->subject);
  for (gsize i = 0; i < G_N_ELEMENTS (published); i++)
    gb_assert_near (s->curve.points[2 * (i + 1)].gz, published[i], 0.035);
  gb_assert_near (s->float_trim, 0, 1e-6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stability/box-curve", test_box_curve);
  g_test_add_func ("/stability/box-areas", test_box_areas);
  g_test_add_func ("/stability/box-bilge-out", test_box_bilge_out);
  g_test_add_func ("/stability/trim", test_trim);
  g_test_add_func ("/stability/list", test_list);
  g_test_add_func ("/stability/loll-and-capsize", test_loll_and_capsize);
  g_test_add_func ("/stability/refusals", test_refusals);
  g_test_add_func ("/stability/booklet", test_booklet);
  g_test_add_func ("/stability/dtmb-5415", test_dtmb_5415);
  return g_test_run ();
}
