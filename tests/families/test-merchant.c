/* The ship as built has the coefficients, flats and stern that were typed. */

#include "base/start.h"
#include "geometry/cut.h"
#include "geometry/refine.h"
#include "support/support.h"

#include <string.h>

#define LPP 132
#define BEAM 22.6
#define DRAFT 8

static GbHull *
build (const char *settings, GPtrArray *warnings, GError **error)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:feeder", settings);
  GbSource source = gb_design_source (design);
  return design->family->build (&source, warnings, error);
}

static GbHydrostatics
hydro_of (const char *settings)
{
  GbHydrostatics hydro;
  g_autoptr (GError) error = NULL;
  g_autoptr (GbHull) hull = build (settings, NULL, &error);
  g_assert_no_error (error);
  g_assert_true (gb_hydrostatics_compute (hull->mesh, DRAFT, 1025, &hydro, NULL));
  return hydro;
}

static GbBox
cut_bounds (const GbHull *hull, GbVec3 normal, double offset)
{
  g_autoptr (GPtrArray) pieces =
      gb_cut (hull->mesh, (GbCutter){ normal, GB_ROLE_ANY, TRUE }, offset);
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < pieces->len; i++)
    for (guint k = 0; k < ((GbPolyline *) pieces->pdata[i])->n_points; k++)
      gb_box_include (&box, ((GbPolyline *) pieces->pdata[i])->points[k]);
  return box;
}

static void
test_coefficients (void)
{
  static const struct
  {
    double cb, lcb;
    const char *more;
  } cases[] = {
    { 0.5, -2, "" },
    { 0.69, -1, "" },
    { 0.85, 3, "" },
    { 0.95, 0, " midship.radius=0.8 skeg.fitted=no bulb.fitted=no stem.forefoot=2 bow.round=100" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *settings =
          g_strdup_printf ("form.cb=%s form.lcb=%s%s", gb_number_exact (cases[i].cb).text,
                           gb_number_exact (cases[i].lcb).text, cases[i].more);
      GbHydrostatics hydro = hydro_of (settings);
      gb_assert_close (hydro.volume, cases[i].cb * LPP * BEAM * DRAFT, 1e-4);
      gb_assert_near (hydro.lcb, LPP * (0.5 + cases[i].lcb / 100), 0.01);
    }
}

static void
test_bilge_radius (void)
{
  gb_assert_near (hydro_of ("midship.radius=3").amax, BEAM * DRAFT - 2 * 9 * (1 - G_PI_4), 0.02);
  gb_assert_near (hydro_of ("form.cm=0.9 midship.deadrise=3 midship.flare=4").amax,
                  0.9 * BEAM * DRAFT, 0.03);
}

/* On the surface between the grid's points, too. */
static void
test_flats (void)
{
  g_autoptr (GbHull) working = build ("form.cb=0.8 midship.radius=2", NULL, NULL);
  g_autoptr (GbHull) hull = gb_hull_new_refined (working, 2);
  guint n_flat = 0;
  for (guint i = 0; i < hull->mesh->n_vertices; i++)
    {
      GbVec3 p = hull->mesh->vertices[i];
      if (fabs (p.x - LPP / 2.0) > 8)
        continue;
      if (p.z < 1 && fabs (p.y) < BEAM / 2 - 2)
        gb_assert_near (p.z, 0, 1e-9);
      if (p.z > 3 && p.z < 11)
        gb_assert_near (fabs (p.y), BEAM / 2, 1e-4);
      n_flat++;
    }
  g_assert_cmpuint (n_flat, >, 100);
}

static void
test_ends (void)
{
  const GbVec3 up = { 0, 0, 1 };
  g_autoptr (GbHull) hull = build ("stern.overhang=5 transom.height=0.9 bulb.neck=0", NULL, NULL);
  GbBox transom = cut_bounds (hull, gb_vec3 (1, 0, 0), -5);
  gb_assert_near (hull->bounds.min.x, -5, 1e-9);
  gb_assert_near (transom.min.z, 0.9 * DRAFT, 1e-6);
  gb_assert_near (transom.max.y, 0.9 * BEAM / 2, 1e-6);
  gb_assert_near (cut_bounds (hull, up, DRAFT).max.x, LPP, 0.05);
  gb_assert_near (cut_bounds (hull, up, 0.6 * 0.8 * DRAFT).max.x, LPP + 4.5, 0.02);

  /* The boss ends just forward of the disc, and the aperture opens above it. */
  double boss = cut_bounds (hull, up, 2.7).min.x;
  gb_assert_near (boss, 3.45, 0.05);
  g_assert_cmpfloat (cut_bounds (hull, up, 4.3).min.x, >, boss + 0.8);
}

static void
test_bulb_bends (void)
{
  const GbVec3 ahead = { 1, 0, 0 };
  g_autoptr (GbHull) plain = build ("bulb.neck=0", NULL, NULL);
  g_autoptr (GbHull) goose = build ("bulb.neck=1.2", NULL, NULL);
  g_autoptr (GbHull) dome = build ("bulb.drop=2", NULL, NULL);
  gb_assert_near (cut_bounds (goose, ahead, LPP + 4.45).min.z,
                  cut_bounds (plain, ahead, LPP + 4.45).min.z + 1.2, 0.05);
  gb_assert_near (dome->bounds.min.z, -2, 1e-3);
}

static guint
count_chines (const char *settings)
{
  g_autoptr (GbHull) hull = build (settings, NULL, NULL);
  guint count = 0;
  for (guint i = 0; i < hull->seams->len; i++)
    count += gb_hull_seam (hull, i)->kind == GB_SEAM_CHINE;
  return count;
}

static void
test_knuckle (void)
{
  g_assert_cmpuint (count_chines (NULL), ==, 1);
  g_assert_cmpuint (count_chines ("bow.knuckle=0"), ==, 0);
}

static void
test_clearances (void)
{
  static const char *const cases[][2] = {
    { "shaft.disc=5.3", "baseline by 0.05 m" },
    { "shaft.height=3.9", "tips clear the hull" },
    { "skeg.aperture=0.2", "sternframe" },
    { "shaft.height=5.7", "out of the water" },
    { "skeg.fitted=no shaft.offset=4 shaft.position=14", "tips clear the hull by -" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) warnings = gb_warnings_new ();
      g_autoptr (GbHull) hull = build (cases[i][0], warnings, NULL);
      gboolean found = FALSE;
      for (guint k = 0; hull && k < warnings->len; k++)
        found |= strstr (warnings->pdata[k], cases[i][1]) != NULL;
      if (!found)
        g_test_fail_printf ("%s gives no warning of “%s”", cases[i][0], cases[i][1]);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "form.cb=0.96", "form.cb" },
    { "form.cb=0.85 form.lcb=12", "form.lcb" },
    { "form.cm=0.6", "form.cm" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_assert_null (build (cases[i][0], NULL, &error));
      gb_assert_blames (error, GB_ERROR_UNREACHABLE, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  gb_start ();
  g_test_add_func ("/merchant/coefficients", test_coefficients);
  g_test_add_func ("/merchant/bilge-radius", test_bilge_radius);
  g_test_add_func ("/merchant/flats", test_flats);
  g_test_add_func ("/merchant/ends", test_ends);
  g_test_add_func ("/merchant/goose-neck-and-dome", test_bulb_bends);
  g_test_add_func ("/merchant/knuckle", test_knuckle);
  g_test_add_func ("/merchant/clearances", test_clearances);
  g_test_add_func ("/merchant/refusals", test_refusals);
  return g_test_run ();
}
