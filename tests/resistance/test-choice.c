/* The automatic method, and what is added to the bare hull. */

#include "analysis/resistance/curve.h"
#include "analysis/resistance/mercier.h"
#include "formats/examples.h"
#include "support/support.h"

static GbResistance
at_speed (const GbResistanceCase *test, double speed)
{
  g_autoptr (GError) error = NULL;
  GbResistance r;
  gb_resistance_at (test, speed, NULL, NULL, &r, &error);
  g_assert_no_error (error);
  return r;
}

static GbResistanceCase
case_of (const GbModel *model)
{
  GbResistanceCase test;
  g_assert_true (gb_resistance_case_of (&model->subject, &test, NULL));
  return test;
}

static GbResistance
resist (const char *input, const char *settings, double speed)
{
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  GbResistanceCase test = case_of (model);
  return at_speed (&test, speed);
}

/* The Froude number at the top of her range. */
static double
fastest (const GbResistanceCase *test)
{
  static const double tops[] = {
    [GB_VESSEL_SHIP] = 0.8,    [GB_VESSEL_YACHT] = 1.2, [GB_VESSEL_FAST] = 1,
    [GB_VESSEL_PLANING] = 2.2, [GB_VESSEL_TUG] = 0.39,  [GB_VESSEL_BARGE] = 0.2
  };
  GbVesselType type = gb_resistance_type (test);
  return type == GB_VESSEL_SHIP && test->particulars.cp > 0.67 ? 0.39 : tops[type];
}

static void
test_no_step (void)
{
  const double stride = 1.005;
  for (guint i = 0; i < gb_example_count (); i++)
    {
      g_autofree char *input = g_strconcat ("example:", gb_example_name (i), NULL);
      g_autoptr (GbModel) model = gb_test_model (input, NULL);
      GbResistanceCase test = case_of (model);
      double scale = sqrt (GB_GRAVITY * test.particulars.length);
      double last = at_speed (&test, 0.1 * scale).rt;
      for (guint k = 1; 0.1 * pow (stride, k) < fastest (&test); k++)
        {
          double froude = 0.1 * pow (stride, k);
          double next = at_speed (&test, froude * scale).rt;
          double slope = log (next / last) / log (stride);
          if (slope < -1 || slope > 7)
            g_error ("%s: the slope is %g at Fn %g", input, slope, froude);
          last = next;
        }
    }
}

static void
test_kinds (void)
{
  static const struct
  {
    const char *input;
    GbVesselType type;
  } cases[] = {
    { "example:figaro", GB_VESSEL_YACHT },  { "example:long-keeler", GB_VESSEL_YACHT },
    { "example:sitka", GB_VESSEL_PLANING }, { "example:ferry", GB_VESSEL_FAST },
    { "example:tanker", GB_VESSEL_SHIP },   { "example:tug", GB_VESSEL_TUG },
    { "example:barge", GB_VESSEL_BARGE },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpint (resist (cases[i].input, NULL, 3).type, ==, cases[i].type);

  /* 470 t on 26 m, with sections as slack and ends as fine as a yacht's. */
  GbResistanceCase tug = { .particulars = { .length = 26,
                                            .beam = 8.5,
                                            .draft_forward = 4,
                                            .draft_aft = 4,
                                            .volume = 458,
                                            .cm = 0.83,
                                            .hulls = 1 } };
  gb_particulars_derive (&tug.particulars);
  g_assert_cmpint (gb_resistance_type (&tug), ==, GB_VESSEL_TUG);
}

static void
test_allowance (void)
{
  gb_assert_near (resist ("example:kayak", NULL, 2).rcorr, 0, 0);
  g_assert_cmpfloat (resist ("example:kayak", "resistance.method=holtrop84", 2).rcorr, >, 0);
  gb_assert_close (resist ("example:tanker", NULL, 7).rt,
                   resist ("example:tanker", "resistance.method=holtrop84", 7).rt, 0);
}

/* From a separate program. */
static void
test_mercier_and_hump (void)
{
  GbParticulars p = { .length = 6.586,
                      .volume = 1,
                      .beam = 1 / cbrt (0.8546),
                      .draft = 1,
                      .cm = 1,
                      .entrance = 11,
                      .lcg = 1.2,
                      .chine_beam = 1 };
  p.transom_area = 0.52 * p.beam;
  gb_assert_near (gb_mercier_total (&p, 1), 0.0236, 1e-4);
  gb_assert_near (gb_mercier_total (&p, 1.5), 0.0623, 1e-4);
  gb_assert_near (gb_mercier_total (&p, 2), 0.0825, 1e-4);
  gb_assert_near (gb_savitsky_hump (&p, 1.5), (1 + 1.1778) / 2, 1e-4);
  gb_assert_near (gb_savitsky_hump (&p, 3), (1 + 1.0097) / 2, 1e-4);
}

/* The example of the OpenPlaning project, whose wetted length and friction differ a little from
 * those of Savitsky's paper. Its allowance for roughness is 0.0002485. */
static void
test_trim_tabs (void)
{
  GbResistanceCase test = { NULL,
                            { .length = 30,
                              .wsa = 200,
                              .volume = 827400 / (1025.87 * GB_GRAVITY),
                              .chine_beam = 7.315,
                              .deadrise = 15,
                              .lcg = 10.67,
                              .vcg = 1.045,
                              .hulls = 1 },
                            gb_recipe_read (NULL),
                            1025.87,
                            1.19e-6 };
  test.recipe.method = GB_METHOD_SAVITSKY;
  test.recipe.gear = (GbPlaningGear){ .tab_chord = 0.3048, .tab_span = 1, .tab_angle = 5 };
  GbResistance r = at_speed (&test, 13.07);
  gb_assert_close (r.planing.tab_lift, 44933.5, 1e-4);
  gb_assert_close (r.rtabs, 1840.9, 0.01);
  gb_assert_near (r.planing.trim, 2.879, 0.1);
  gb_assert_close (r.rt - r.rcorr * (1 - 0.0002485 / GB_ATTC_ALLOWANCE), 72981, 0.01);
}

static void
test_chine_flats (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:sitka", "chine.flat=0.13 chine.flat_angle=0");
  GbResistanceCase test = case_of (model);
  const GbParticulars *p = &test.particulars;
  gb_assert_close (p->flat, 0.13, 0.05);

  /* Wagner's weights, summed over the vee in small steps. */
  double inner = 1 - 2 * p->flat / p->chine_beam;
  double slope = 0;
  for (guint i = 0; i < 1000; i++)
    slope += tan (gb_radians (p->deadrise)) / 1000
             / (G_PI_2 * sqrt (1 - pow ((i + 0.5) / 1000 * inner, 2)));
  GbResistance r = at_speed (&test, 15);
  gb_assert_near (r.planing.deadrise, gb_degrees (atan (slope)), 0.01);
  g_assert_cmpfloat (r.rt, <, 0.99 * resist ("example:sitka", NULL, 15).rt);
}

static void
test_spacing (void)
{
  double speed = 0.5 * sqrt (GB_GRAVITY * 100);
  double one = resist ("example:wigley", NULL, speed).rt;
  g_assert_cmpfloat (resist ("example:wigley", "catamaran.spacing=20", speed).rt, >, 2.3 * one);
  gb_assert_close (resist ("example:wigley", "catamaran.spacing=300", speed).rt, 2 * one, 0.01);
  gb_assert_close (
      resist ("example:wigley", "catamaran.spacing=20 resistance.interference=no", speed).rt,
      2 * one, 1e-3);
}

static void
test_other_methods (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:sitka", NULL);
  GbResistanceCase test = case_of (model);
  g_autoptr (GbTable) curve = gb_resistance_curve (&test, (GbSteps){ 2, 12, 2 }, NULL, NULL);
  guint column = gb_table_find_column (curve, "rt_savitsky");
  g_assert_false (gb_is_set (gb_table_cell (curve, 0, column)->number));
  gb_assert_close (gb_table_cell (curve, 1, column)->number,
                   resist ("example:sitka", "resistance.method=savitsky", 12).rt, 1e-12);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/choice/kinds", test_kinds);
  g_test_add_func ("/choice/allowance", test_allowance);
  g_test_add_func ("/choice/mercier-and-hump", test_mercier_and_hump);
  g_test_add_func ("/choice/trim-tabs", test_trim_tabs);
  g_test_add_func ("/choice/chine-flats", test_chine_flats);
  g_test_add_func ("/choice/spacing", test_spacing);
  g_test_add_func ("/choice/other-methods", test_other_methods);
  g_test_add_func ("/choice/no-step", test_no_step);
  return g_test_run ();
}
