/* Perpendiculars, the design waterline, trim and frames. */

#include "formats/design-file.h"
#include "variation/vary.h"

#include <string.h>

static GbHydrostatics
hydro_of (const char *input, const char *settings)
{
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  return model->subject.hydro;
}

/* A box 20 × 4 m whose perpendiculars are 16 m apart, so the water's slope is 0.4 / 16. */
static void
test_trimmed_box (void)
{
  g_autoptr (GbHull) box = gb_test_box (20, 4, 3);
  GbDatums datums = { 2, 18, GB_UNSET, 1.5, 0 };
  GbHydrostatics hydro;
  g_assert_true (gb_hydrostatics_compute_trimmed (box->mesh, &datums, 1, 0.4, 1000, &hydro, NULL));
  gb_assert_close (hydro.volume, 80, 1e-12);
  gb_assert_close (hydro.lcb, 10 - 0.025 * 400 / 12, 1e-12);
  gb_assert_close (hydro.lcb_percent, -100 * 0.025 * 400 / 12 / 16, 1e-10);
  gb_assert_close (hydro.lwl, 20, 1e-12);
  gb_assert_close (hydro.amax, 4 * 1.25, 1e-6);
  gb_assert_close (hydro.draft_ap, 1.2, 1e-12);
  gb_assert_close (hydro.draft_fp, 0.8, 1e-12);
  gb_assert_close (hydro.draft_max, 1.25, 1e-12);
  gb_assert_close (hydro.depth_moulded, 3, 1e-12);
  gb_assert_close (hydro.cb_pp, 80.0 / (16 * 4 * 1), 1e-12);

  g_assert_true (gb_hydrostatics_compute_trimmed (box->mesh, &datums, 1, 0, 1000, &hydro, NULL));
  gb_assert_close (hydro.mct, 1000 * (4 * 8000.0 / 12) / 16, 1e-12);
}

static void
test_marks_and_frames (void)
{
  g_autoptr (GbModel) model = gb_test_model (
      "example:wigley", "trim=1 datum.aft_mark=10 datum.forward_mark=5 datum.keel_thickness=20mm "
                        "datum.frame_spacing=0.6 datum.frame_zones=10:800mm;30:0.5");
  const GbHydrostatics *hydro = &model->subject.hydro;
  gb_assert_near (hydro->draft_aft_mark, 6.25 + 0.4 + 0.02, 1e-9);
  gb_assert_near (hydro->draft_forward_mark, 6.25 - 0.45 + 0.02, 1e-9);

  GbFraming framing;
  g_assert_true (gb_framing_read (model->subject.values, &hydro->datums, &framing, NULL));
  gb_assert_near (gb_framing_x (&framing, -2), -1.2, 1e-9);
  gb_assert_near (gb_framing_x (&framing, 34), 6 + 16 + 2, 1e-9);
  gb_assert_near (gb_framing_number (&framing, 14), 20, 1e-9);
}

static void
test_floating_moves_nothing (void)
{
  GbHydrostatics designed = hydro_of ("example:tanker", "datum.draft=10 vary.cp=0.81");
  g_autoptr (GbModel) light =
      gb_test_model ("example:tanker", "datum.draft=10 vary.cp=0.81 draft=7");
  GbHydrostatics again = gb_test_measure (light->subject.hull);
  g_assert_cmpfloat (light->subject.hydro.draft, ==, 7);
  g_assert_cmpfloat (light->subject.hydro.datums.ap, ==, designed.datums.ap);
  g_assert_cmpfloat (light->subject.hydro.lpp, ==, designed.lpp);
  g_assert_cmpfloat (again.volume, ==, designed.volume);
  gb_assert_close (designed.depth_moulded, 15.5, 1e-3);

  gb_assert_close (hydro_of ("example:tanker", "vary.cp=0.81 draft=7").cp, 0.81, 2e-4);
}

static void
test_window_keeps_datums (void)
{
  g_autoptr (GbDesign) before = gb_test_design ("example:tanker", "vary.cp=0.81");
  g_autoptr (GbDesign) after = gb_test_design ("example:tanker", "vary.cp=0.81 draft=7");
  g_autoptr (GbDesign) kept = gb_design_keeping_datums (before, after);
  g_autoptr (GbModel) model = gb_model_build (kept, NULL, NULL);
  g_assert_cmpfloat (model->subject.hydro.draft, ==, 7);
  g_assert_cmpfloat (model->subject.hydro.datums.draft, ==, 10);
  gb_assert_close (gb_test_measure (model->subject.hull).cp, 0.81, 2e-4);
}

static void
test_version_1_draft (void)
{
  const char *text = "{\"format\": \"garboard\", \"version\": 1, \"title\": \"t\", "
                     "\"family\": \"ship\", \"parameters\": {\"draft\": 7}}";
  g_autoptr (GbDesign) design = gb_design_from_text (text, strlen (text), NULL);
  g_autoptr (GbModel) model = gb_model_build (design, NULL, NULL);
  g_assert_cmpfloat (model->subject.hydro.draft, ==, 7);
  gb_assert_close (model->subject.hydro.lpp, model->subject.hydro.lwl, 1e-12);

  g_autoptr (GbDesign) scripted = gb_design_copy (design);
  g_assert_true (gb_design_set (scripted, "draft", GB_NUMBER (8), NULL));
  g_assert_true (gb_design_set (scripted, "vary.cp", GB_NUMBER (0.8), NULL));
  g_autoptr (GbModel) varied = gb_model_build (scripted, NULL, NULL);
  g_assert_cmpfloat (varied->subject.hydro.draft, ==, 8);
  gb_assert_close (varied->subject.hydro.cp, 0.8, 2e-4);
}

/* Todd's parent has an Lpp of 400 ft, and its stations are numbered from the bow. */
static void
test_own_stations (void)
{
  GbHydrostatics hydro = hydro_of ("example:series-60", NULL);
  gb_assert_near (hydro.datums.ap, 0, 1e-9);
  gb_assert_near (hydro.lpp, 121.92, 1e-9);
  gb_assert_near (hydro.cb_pp, 0.600, 0.004);
  gb_assert_near (hydro.lcb_percent, -1.5, 0.15);
}

static void
test_design_trim (void)
{
  GbHydrostatics hydro =
      hydro_of ("example:tanker", "datum.trim=1.5 vary.cb_pp=0.77 vary.lcb_percent=0.5");
  gb_assert_near (hydro.draft_ap - hydro.draft_fp, 1.5, 1e-9);
  gb_assert_close (hydro.cb_pp, 0.77, 2e-4);
  gb_assert_near (hydro.lcb_percent, 0.5, 0.02);
}

static void
test_refusals (void)
{
  const char *const cases[][2] = {
    { "datum.ap=60 datum.fp=40", "datum.ap" },
    { "datum.ap=101", "datum.ap" },
    { "datum.ap=200 datum.fp=300", "datum.fp" },
    { "datum.draft=-1", "datum.draft" },
    { "datum.baseline=7", "datum.baseline" },
    { "datum.frame_zones=3:1", "datum.frame_spacing" },
    { "datum.frame_spacing=1 datum.frame_zones=9:1;3:1", "datum.frame_zones" },
    { "datum.frame_spacing=1 datum.frame_zones=9:0", "datum.frame_zones" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GbDesign) design = gb_test_design ("example:wigley", cases[i][0]);
      g_autoptr (GError) error = NULL;
      g_assert_null (gb_model_build (design, NULL, &error));
      g_assert_true (g_strv_contains (gb_error_blamed (error), cases[i][1]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/datums/trimmed-box", test_trimmed_box);
  g_test_add_func ("/datums/marks-and-frames", test_marks_and_frames);
  g_test_add_func ("/datums/floating-moves-nothing", test_floating_moves_nothing);
  g_test_add_func ("/datums/window-keeps-datums", test_window_keeps_datums);
  g_test_add_func ("/datums/version-1-draft", test_version_1_draft);
  g_test_add_func ("/datums/own-stations", test_own_stations);
  g_test_add_func ("/datums/design-trim", test_design_trim);
  g_test_add_func ("/datums/refusals", test_refusals);
  return g_test_run ();
}
