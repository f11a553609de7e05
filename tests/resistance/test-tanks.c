/* Each method against every hull for which there are tank data. The errors that it prints are those
 * of docs/validation.md. */

#include "analysis/resistance/resistance.h"
#include "geometry/loft.h"
#include "support/support.h"

typedef struct
{
  guint n;
  double sum, squares, worst;
} Errors;

static void
note (Errors *errors, double computed, double measured)
{
  double error = computed / measured - 1;
  errors->n++;
  errors->sum += error;
  errors->squares += error * error;
  errors->worst = fabs (error) > fabs (errors->worst) ? error : errors->worst;
}

static double
rms (const Errors *errors, const char *hull, GbMethod method)
{
  double root = sqrt (errors->squares / errors->n);
  g_test_message ("%s by %s: %u runs, mean %+.1f %%, rms %.1f %%, worst %+.1f %%", hull,
                  gb_method_choice (method)->name, errors->n, 100 * errors->sum / errors->n,
                  100 * root, 100 * errors->worst);
  return root;
}

static double
number (const GPtrArray *rows, guint row, guint column)
{
  return g_ascii_strtod (((char **) rows->pdata[row])[column], NULL);
}

static gboolean
says (const GPtrArray *rows, guint row, guint column, const char *text)
{
  return g_str_equal (((char **) rows->pdata[row])[column], text);
}

static GbResistance
at_speed (const GbResistanceCase *test, double speed)
{
  g_autoptr (GError) error = NULL;
  GbResistance r;
  gb_resistance_at (test, speed, NULL, NULL, &r, &error);
  g_assert_no_error (error);
  return r;
}

static GbWater
fresh_water (double temperature)
{
  return (GbWater){ .kind = GB_WATER_FRESH, .density = 999, .temperature = temperature };
}

static GbResistanceCase
delft_model (const GPtrArray *hulls, guint row, GbMethod method)
{
  double length = number (hulls, row, 1);
  double beam = number (hulls, row, 2);
  GbWater water = fresh_water (17);
  GbResistanceCase test = { NULL,
                            { .length = length,
                              .beam = beam,
                              .draft_forward = number (hulls, row, 3),
                              .draft_aft = number (hulls, row, 3),
                              .volume = number (hulls, row, 4),
                              .cwp = number (hulls, row, 5) / (length * beam),
                              .wsa = number (hulls, row, 6),
                              .cm = number (hulls, row, 8),
                              .lcb = 100 * number (hulls, row, 9) / length,
                              .lcf = 100 * number (hulls, row, 10) / length,
                              .hulls = 1 },
                            gb_recipe_read (NULL),
                            water.density,
                            gb_water_viscosity (&water) };
  test.recipe.method = method;
  gb_particulars_derive (&test.particulars);
  return test;
}

static void
test_delft_series (void)
{
  g_autoptr (GPtrArray) hulls = gb_test_shared_rows ("reference/speed/dsyhs_hulls.csv");
  g_autoptr (GPtrArray) runs = gb_test_shared_rows ("reference/speed/dsyhs_measured.csv");
  static const GbMethod methods[] = { GB_METHOD_AUTO, GB_METHOD_DELFT };
  for (guint m = 0; hulls && m < G_N_ELEMENTS (methods); m++)
    {
      Errors errors = { 0 };
      for (guint hull = 0; hull < hulls->len; hull++)
        {
          GbResistanceCase test = delft_model (hulls, hull, methods[m]);
          for (guint run = 0; says (hulls, hull, 11, "no") && run < runs->len; run++)
            if (number (runs, run, 0) == number (hulls, hull, 0) && number (runs, run, 2) > 0.245
                && number (runs, run, 2) < 0.605)
              note (&errors, at_speed (&test, number (runs, run, 1)).rt, number (runs, run, 3));
        }
      g_assert_cmpuint (errors.n, ==, 377);
      g_assert_cmpfloat (rms (&errors, "44 Delft hulls", methods[m]), <, 0.045);
    }
}

/* Neither planing model has published lines. Each is taken as a prism whose forward beam's length
 * closes to a point, as Fridsma's does. */
static GbHull *
planing_prism (double length, double beam, double deadrise)
{
  g_autoptr (GbLoft) loft = gb_loft_new (41, 3);
  double depth = 0.625 * beam;
  loft->v.creased[1] = TRUE;
  for (guint i = 0; i < loft->u.n; i++)
    {
      double x = length * i / (loft->u.n - 1);
      double round = sqrt (1 - 0.99 * pow (fmax (1 - (length - x) / beam, 0), 2));
      double keel = 0.9 * depth * (1 - round);
      double chine = gb_lerp (keel, depth, beam / 2 * tan (gb_radians (deadrise)) / depth);
      gb_loft_row (loft, i)[0] = gb_vec3 (x, 0, keel);
      gb_loft_row (loft, i)[1] = gb_vec3 (x, round * beam / 2, chine);
      gb_loft_row (loft, i)[2] = gb_vec3 (x, round * beam / 2, depth);
    }
  return gb_loft_finish (loft, 0.25 * beam, NULL);
}

/* Resistance over weight. */
static double
tow (GbHull *hull, GbMethod method, double mass, GbVec3 gravity, double tow_height, double speed)
{
  g_autoptr (GbValues) values = gb_values_new ();
  GbSubject subject = { .hull = hull, .water = fresh_water (16), .values = values };
  GbResistanceCase test;
  gb_values_set (values, "load.mass", GB_NUMBER (mass));
  gb_values_set (values, "load.lcg", GB_NUMBER (gravity.x));
  gb_values_set (values, "load.vcg", GB_NUMBER (gravity.z));
  gb_values_set (values, "resistance.thrust_offset", GB_NUMBER (-tow_height));
  g_assert_true (gb_hydrostatics_compute (hull->mesh, hull->draft, subject.water.density,
                                          &subject.hydro, NULL));
  g_assert_true (gb_resistance_case_of (&subject, &test, NULL));
  test.recipe.method = method;
  return at_speed (&test, speed).rt / (mass * GB_GRAVITY);
}

static void
test_planing_hump (void)
{
  g_autoptr (GPtrArray) runs = gb_test_shared_rows ("reference/speed/planing_hump_measured.csv");
  g_autoptr (GbHull) hull = planing_prism (1.6, 0.4, 18);
  static const GbMethod methods[] = { GB_METHOD_AUTO, GB_METHOD_SAVITSKY };
  for (guint m = 0; runs && m < G_N_ELEMENTS (methods); m++)
    {
      Errors errors[2] = { 0 };
      for (guint run = 0; run < runs->len; run++)
        {
          double froude = number (runs, run, 1);
          if (froude > (methods[m] == GB_METHOD_AUTO ? 0.5 : 1.4))
            note (&errors[froude > 1.4],
                  tow (hull, methods[m], 27, gb_vec3 (number (runs, run, 0), 0, 0.092), 0.0696,
                       froude * sqrt (GB_GRAVITY * cbrt (27 / 999.0))),
                  number (runs, run, 2));
        }
      rms (&errors[1], "The 27 kg planing model from Fnv 1.4", methods[m]);
      g_assert_cmpfloat (fabs (errors[1].worst), <, methods[m] == GB_METHOD_AUTO ? 0.12 : 0.2);
      if (errors[0].n)
        rms (&errors[0], "The same from Fnv 0.5 to 1.2", methods[m]);
    }
}

static void
test_fridsma (void)
{
  const double beam = 0.2286;
  g_autoptr (GPtrArray) runs = gb_test_shared_rows ("reference/speed/fridsma_measured.csv");
  g_autoptr (GbHull) hull = planing_prism (5 * beam, beam, 20);
  static const GbMethod methods[] = { GB_METHOD_AUTO, GB_METHOD_SAVITSKY };
  for (guint m = 0; runs && m < G_N_ELEMENTS (methods); m++)
    {
      Errors errors = { 0 };
      for (guint run = 0; run < runs->len; run++)
        if (!says (runs, run, 5, ""))
          note (&errors,
                tow (hull, methods[m], number (runs, run, 1) * 999 * pow (beam, 3),
                     gb_vec3 (5 * beam * (1 - number (runs, run, 2) / 100), 0, 0.294 * beam), 0,
                     number (runs, run, 3) * GB_KNOT * sqrt (5 * beam / GB_FOOT)),
                number (runs, run, 5));
      g_assert_cmpfloat (rms (&errors, "Fridsma’s prism", methods[m]), <, 0.12);
    }
}

/* A table of 1000 CT against Froude number, for a model of this length in fresh water at 15 °C. */
typedef struct
{
  const char *name, *input, *settings, *file;
  double length;
  guint froude, ct; /* columns */
  const char *spacing, *attitude;
  double slowest;
} Towing;

/* The ship stands for the model: the water's viscosity is scaled to the model's Reynolds number. */
static double
towing_error (const Towing *towing, GbMethod method)
{
  g_autoptr (GPtrArray) runs = gb_test_shared_rows (towing->file);
  g_autoptr (GbModel) model = gb_test_model (towing->input, towing->settings);
  GbWater water = fresh_water (15);
  GbResistanceCase test;
  Errors errors = { 0 };
  g_assert_true (gb_resistance_case_of (&model->subject, &test, NULL));
  double length = test.particulars.length;
  test.viscosity = gb_water_viscosity (&water) * pow (length / towing->length, 1.5);
  test.recipe.method = method;
  test.recipe.allowance = 0;

  for (guint run = 0; run < runs->len; run++)
    if (number (runs, run, towing->froude) >= towing->slowest
        && (!towing->spacing
            || (says (runs, run, 0, towing->spacing) && says (runs, run, 1, towing->attitude)
                && says (runs, run, 2, "CT_x1000"))))
      note (&errors,
            1000
                * at_speed (&test, number (runs, run, towing->froude) * sqrt (GB_GRAVITY * length))
                      .ct,
            number (runs, run, towing->ct));
  return rms (&errors, towing->name, method);
}

#define INSEL "reference/speed/wigley_insel_measured.csv"

static void
test_wigley_catamaran (void)
{
  static const Towing towings[] = {
    { "Wigley catamaran at 0.2 L", "example:wigley", "catamaran.spacing=20", INSEL, 1.8, 3, 4,
      "0.2", "fixed", 0.3 },
    { "Wigley catamaran at 0.3 L", "example:wigley", "catamaran.spacing=30", INSEL, 1.8, 3, 4,
      "0.3", "fixed", 0.3 },
    { "Wigley catamaran at 0.5 L", "example:wigley", "catamaran.spacing=50", INSEL, 1.8, 3, 4,
      "0.5", "fixed", 0.3 },
  };
  g_autofree char *present = gb_test_shared (INSEL);
  for (guint i = 0; present && i < G_N_ELEMENTS (towings); i++)
    g_assert_cmpfloat (towing_error (&towings[i], GB_METHOD_AUTO), <, 0.12);
}

static void
test_holtrop (void)
{
  g_autofree char *combatant = gb_test_shared ("hulls/dtmb5415.stl");
  const Towing towings[] = {
    { "Wigley, free", "example:wigley", NULL, INSEL, 1.8, 3, 4, "0", "free" },
    { "DTMB 5415", combatant, "draft=6.15", "reference/speed/dtmb5415_measured.csv", 5.72, 0, 2 },
  };
  for (guint i = 0; combatant && i < G_N_ELEMENTS (towings); i++)
    {
      g_assert_cmpfloat (towing_error (&towings[i], GB_METHOD_HOLTROP84), <, 0.2);
      towing_error (&towings[i], GB_METHOD_HOLTROP82);
    }
}

/* The data are CT − CF, so the method's are taken likewise for a model of 6.1 m. */
static void
test_series_60 (void)
{
  g_autoptr (GPtrArray) runs = gb_test_shared_rows ("reference/resistance/series60_resistance.csv");
  g_autoptr (GbModel) model = gb_test_model ("example:series-60", "resistance.allowance=0");
  GbWater water = fresh_water (15);
  GbResistanceCase test;
  g_assert_true (gb_resistance_case_of (&model->subject, &test, NULL));
  test.viscosity = gb_water_viscosity (&water) * pow (test.particulars.length / 6.1, 1.5);
  for (GbMethod method = GB_METHOD_HOLTROP82; runs && method <= GB_METHOD_HOLTROP84; method++)
    {
      Errors errors = { 0 };
      test.recipe.method = method;
      for (guint run = 0; run < runs->len; run++)
        {
          GbResistance r =
              at_speed (&test, number (runs, run, 0) * sqrt (GB_GRAVITY * test.particulars.length));
          note (&errors, r.ct, r.cf + number (runs, run, 1) / 1000);
        }
      g_assert_cmpfloat (rms (&errors, "Series 60", method), <, 0.2);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tanks/delft-series", test_delft_series);
  g_test_add_func ("/tanks/planing-hump", test_planing_hump);
  g_test_add_func ("/tanks/fridsma", test_fridsma);
  g_test_add_func ("/tanks/holtrop", test_holtrop);
  g_test_add_func ("/tanks/wigley-catamaran", test_wigley_catamaran);
  g_test_add_func ("/tanks/series-60", test_series_60);
  return g_test_run ();
}
