/* The edits that scale a hull, and that add or remove parallel body. */

#include "formats/examples.h"
#include "variation/vary.h"

#define PROMISE 2e-4

static void
check_coefficients (const GbHydrostatics *now, const GbHydrostatics *was, double share)
{
  gb_assert_close (now->cb, was->cb, share);
  gb_assert_close (now->cp, was->cp, share);
  gb_assert_close (now->cm, was->cm, share);
  gb_assert_close (now->cwp, was->cwp, share);
  gb_assert_close (now->cb_pp, was->cb_pp, share);
  gb_assert_near (now->lcb_percent, was->lcb_percent, 100 * share);
}

static void
test_models (void)
{
  for (guint i = 0; i < gb_example_count (); i++)
    {
      g_autofree char *input = g_strconcat ("example:", gb_example_name (i), NULL);
      g_autoptr (GbModel) ship = gb_test_model (input, NULL);
      for (guint k = 0; k < 2; k++)
        {
          g_test_message ("%s", input);
          g_autoptr (GbModel) model =
              gb_test_model (input, k ? "+scale:s s.factor=20" : "+scale:s s.factor=0.05");
          check_coefficients (&model->subject.hydro, &ship->subject.hydro, 1e-6);
          gb_assert_close (model->subject.hydro.volume,
                           ship->subject.hydro.volume * (k ? 8000 : 1 / 8000.0), 1e-6);
        }
    }
}

static void
check_sizes (const char *input, const char *base)
{
  g_autoptr (GbModel) parent = gb_test_model (input, base);
  const GbHydrostatics *was = &parent->subject.hydro;
  const double factors[][4] = { { 1.1, 0.9, 0.8, 1.05 }, { 0.9, 1.2, 1.2, 0.95 } };
  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    {
      const double *by = factors[i];
      g_autofree char *settings = g_strdup_printf (
          "%s +scale:s s.lpp=%.12g s.beam=%.12g s.draft=%.12g s.depth=%.12g", base,
          by[0] * was->lpp, by[1] * was->beam, by[2] * was->draft, by[3] * was->depth);
      g_autoptr (GbModel) model = gb_test_model (input, settings);
      const GbHydrostatics *now = &model->subject.hydro;
      gb_assert_close (now->lpp, by[0] * was->lpp, 1e-5);
      gb_assert_close (now->beam, by[1] * was->beam, 1e-9);
      gb_assert_close (now->draft, by[2] * was->draft, 1e-9);
      gb_assert_close (now->depth, by[3] * was->depth, 1e-9);
      check_coefficients (now, was, PROMISE);
      g_assert_cmpuint (model->subject.hull->seams->len, ==, parent->subject.hull->seams->len);
    }
}

static void
test_sizes (void)
{
  check_sizes ("example:figaro", "water.density=1025");
  check_sizes ("example:tanker", "datum.ap=3 datum.fp=168");
  check_sizes ("example:rocker", "water.density=1025");
  g_autofree char *path = gb_test_shared ("hulls/dtmb5415.stl");
  if (path)
    check_sizes (path, "datum.draft=6.15");
}

static void
check_insertion (const char *input, double length)
{
  g_autofree char *settings = g_strdup_printf ("+insert:i i.length=%g", length);
  g_autoptr (GbModel) parent = gb_test_model (input, NULL);
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  const GbHydrostatics *was = &parent->subject.hydro;
  const GbHydrostatics *now = &model->subject.hydro;
  g_test_message ("%s: %.5f %%", input,
                  100 * ((now->volume - was->volume) / (was->amax * length) - 1));
  gb_assert_close (now->volume - was->volume, was->amax * length, PROMISE);
  gb_assert_near (now->lpp, was->lpp + length, 1e-9 * was->lpp);
  gb_assert_near (now->loa, was->loa + length, 1e-9 * was->loa);
  g_assert_true (gb_mesh_is_closed (model->subject.hull->mesh));
  g_assert_cmpuint (model->subject.hull->seams->len, ==, parent->subject.hull->seams->len);
  g_assert_cmpuint (model->subject.hull->strakes->len, ==, parent->subject.hull->strakes->len);

  double before[9];
  double after[9];
  double bow = was->sac.forward;
  gb_section_areas (parent->subject.hull->mesh, was->draft, bow - was->lwl / 5, bow, 9, before);
  gb_section_areas (model->subject.hull->mesh, was->draft, bow + length - was->lwl / 5,
                    bow + length, 9, after);
  for (guint i = 0; i < 8; i++)
    gb_assert_near (after[i], before[i], 1e-9 * was->amax);
}

static void
test_insertion (void)
{
  check_insertion ("example:tanker", 20);
  check_insertion ("example:tanker", -20);
  check_insertion ("example:wigley", 20);
  check_insertion ("example:series-60", 20);
  check_insertion ("example:figaro", 2);
  check_insertion ("example:rocker", 2);
  check_insertion ("example:anti-slam", 2);
  g_autofree char *path = gb_test_shared ("hulls/dtmb5415.stl");
  if (path)
    check_insertion (path, 20);
}

/* Off the greatest section, Wigley's area is 2/3 B T (1 − ξ²). */
static void
test_insertion_elsewhere (void)
{
  g_autoptr (GbModel) parent = gb_test_model ("example:wigley", NULL);
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", "+insert:i i.length=10 i.x=30.1");
  gb_assert_close (model->subject.hydro.volume - parent->subject.hydro.volume,
                   10 * (2.0 / 3 * 62.5) * (1 - 0.398 * 0.398), 3e-4);
  g_assert_cmpuint (model->warnings->len, ==, 1);
}

static void
test_refusals (void)
{
  const char *const cases[][3] = {
    { "example:figaro", "+insert:i i.length=-1", "i.length" },
    { "example:tanker", "+insert:i i.length=-100", "i.length" },
    { "example:tanker", "+insert:i i.length=-5 i.x=10", "i.x" },
    { "example:tanker", "+insert:i i.x=500", "i.x" },
    { "example:figaro", "+scale:s s.draft=1.5", "s.draft" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GbDesign) design = gb_test_design (cases[i][0], cases[i][1]);
      g_autoptr (GError) error = NULL;
      g_assert_null (gb_model_build (design, NULL, &error));
      g_assert_true (g_strv_contains (gb_error_blamed (error), cases[i][2]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scale/models", test_models);
  g_test_add_func ("/scale/sizes", test_sizes);
  g_test_add_func ("/scale/insertion", test_insertion);
  g_test_add_func ("/scale/insertion-elsewhere", test_insertion_elsewhere);
  g_test_add_func ("/scale/refusals", test_refusals);
  return g_test_run ();
}
