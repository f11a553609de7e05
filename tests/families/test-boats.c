/* The general round-bilge and chined boats have the shapes that were typed. */

#include "base/start.h"
#include "families/bare.h"
#include "geometry/cut.h"

/* The port side's section of the shell, from keel to sheer. */
static GbPolyline *
station (const GbModel *model, double x)
{
  g_autoptr (GPtrArray) pieces =
      gb_cut (model->source->mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_SHELL, TRUE }, x);
  g_assert_cmpuint (pieces->len, ==, 1);
  return g_ptr_array_steal_index (pieces, 0);
}

/* Where the `index`th seam from the keel passes `x`. */
static GbVec3
seam_at (const GbModel *model, guint index, double x)
{
  g_autoptr (GbPolyline) line =
      gb_hull_seam_line (model->source, gb_hull_seam (model->source, index));
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  gb_polyline_cross (line, (GbPlane){ { 1, 0, 0 }, x }, points);
  g_assert_cmpuint (points->len, >, 0);
  return g_array_index (points, GbVec3, 0);
}

static GbVec3
seam_start (const GbModel *model, guint index)
{
  return model->source->mesh->vertices[gb_hull_seam (model->source, index)->vertices[0]];
}

static double
rise_between (GbVec3 inner, GbVec3 outer)
{
  return gb_degrees (atan2 (outer.z - inner.z, outer.y - inner.y));
}

/* With no deadrise or flare, a bilge of √2 − 1 is a quarter of an ellipse. */
static void
test_elliptical_section (void)
{
  g_autoptr (GbModel) model = gb_test_bare_model (
      "example:kayak", "deck.parallel=40 keel.straight=50 sheer.forward=0 sheer.aft=0 "
                       "midship.deadrise=0 midship.flare=0 midship.bilge=0.41421356");
  g_autoptr (GbPolyline) section = station (model, 2.6);
  for (guint i = 0; i < section->n_points; i++)
    gb_assert_near (hypot (section->points[i].y / 0.28, 1 - section->points[i].z / 0.23), 1, 3e-4);
}

static void
test_size_stays (void)
{
  static const char *const edits[] = {
    "stern.rake=30", "stern.rake=-35",  "stem.rake=45",      "stem.rake=-25 stem.forefoot=15",
    "bow.round=100", "stern.breadth=0", "midship.flare=-20", "deck.ridge=0.4 stern.rake=20",
    "keel.drag=0.3", "bow.breadth=40",
  };
  for (guint i = 0; i < 2 * G_N_ELEMENTS (edits); i++)
    {
      g_autoptr (GbModel) model =
          gb_test_bare_model (i % 2 ? "example:cruiser-racer" : "example:runabout", edits[i / 2]);
      GbBox box = model->source->bounds;
      gb_assert_near (box.min.x, 0, 1e-9);
      gb_assert_near (box.max.x, i % 2 ? 10 : 9, 1e-9);
      gb_assert_near (box.max.y, i % 2 ? 1.7 : 1.35, 1e-9);
      gb_assert_near (box.min.z, 0, i % 2 ? 1e-4 : 0.02);
    }
}

/* Every value of one example is typed into another, one at a time and in the panel's order. */
static void
test_no_edit_refused (void)
{
  static const char *const journeys[][2] = {
    { "example:cruiser-racer", "example:long-keeler" },
    { "example:cruiser-racer", "example:kayak" },
    { "example:skiff", "example:barge" },
  };
  for (guint k = 0; k < G_N_ELEMENTS (journeys); k++)
    {
      g_autoptr (GbDesign) design = gb_test_bare_design (journeys[k][0], NULL);
      g_autoptr (GbModel) goal = gb_test_bare_model (journeys[k][1], NULL);
      g_autoptr (GbHull) hull = NULL;
      for (guint i = 0; i < design->n_family_params; i++)
        {
          const char *name = gb_schema_param (goal->design->schema, i)->name;
          g_autoptr (GError) error = NULL;
          g_assert_true (gb_design_set (design, name, gb_design_get (goal->design, name), NULL));
          GbSource source = gb_design_source (design);
          g_clear_pointer (&hull, gb_hull_unref);
          hull = design->family->build (&source, NULL, &error);
          g_assert_no_error (error);
        }
      g_assert_nonnull (hull);
      gb_assert_close (gb_mesh_volume (hull->mesh), gb_mesh_volume (goal->source->mesh), 1e-9);
    }
}

static void
test_no_bulge_unasked (void)
{
  g_autoptr (GbModel) model = gb_test_bare_model ("example:cruiser-racer",
                                                  "midship.flare=0 stern.flare=0 bow.flare=0 "
                                                  "midship.bilge=0.75 stern.rake=0 bow.bilge=0.75");
  for (guint i = 1; i < 20; i++)
    {
      g_autoptr (GbPolyline) section = station (model, 0.5 * i);
      for (guint j = 0; j < section->n_points; j++)
        g_assert_cmpfloat (section->points[j].y, <=,
                           section->points[section->n_points - 1].y + 1e-4);
    }
}

/* A step in curvature would stay as large however closely the stem is sampled. */
static void
test_plumb_stem (void)
{
  const guint steps = 2000;
  g_autoptr (GbModel) model = gb_test_bare_model ("example:cruiser-racer", "chine.sharpness=0");
  const GbSurface *surface = gb_strake_surface (gb_hull_strake (model->source, 0));
  double greatest = 0;
  double jump = 0;
  double bend = 0;
  for (guint j = 0; j <= steps; j++)
    {
      GbSurfacePoint at = gb_surface_derive (surface, 1, (double) j / steps);
      double last = bend;
      bend = gb_vec3_length (gb_vec3_cross (at.dv, at.dvv)) / pow (gb_vec3_length (at.dv), 3);
      greatest = fmax (greatest, bend);
      jump = j > 0 ? fmax (jump, fabs (bend - last)) : 0;
      if (at.point.z > 1)
        gb_assert_near (at.point.x, 10, 0.001);
    }
  g_assert_cmpfloat (jump, <, 0.02 * greatest);
}

static void
test_chine_fades (void)
{
  g_autoptr (GbModel) model = gb_test_bare_model ("example:cruiser-racer", "chine.end=60");
  const GbStrake *bottom = gb_hull_strake (model->source, 0);
  const GbStrake *side = gb_hull_strake (model->source, 1);
  double last = 180;
  for (guint i = 0; i <= 8; i++)
    {
      GbSurfacePoint below = gb_surface_derive (gb_strake_surface (bottom), 0.1 * i, side->v.at[0]);
      GbSurfacePoint above = gb_surface_derive (gb_strake_surface (side), 0.1 * i, side->v.at[0]);
      double angle = gb_degrees (gb_vec3_angle (below.dv, above.dv));
      g_assert_cmpfloat (angle, <, i> 6 ? 0.05 : last);
      g_assert_true (i > 0 || angle > 10);
      last = angle;
    }
}

static void
test_ridged_deck (void)
{
  g_autoptr (GbModel) model = gb_test_bare_model (
      "example:kayak", "sheer.forward=0 sheer.aft=0 deck.camber=0 deck.ridge=0.1");
  g_autoptr (GbModel) flat = gb_test_bare_model (
      "example:kayak", "sheer.forward=0 sheer.aft=0 deck.camber=0 deck.ridge=0");
  gb_assert_near (model->source->bounds.max.z, 0.33, 1e-6);

  /* A roof of one slope has the area of its plan over the cosine, but for its slope lengthwise. */
  gb_assert_close (gb_mesh_area (model->source->mesh, GB_ROLE_DECK),
                   gb_mesh_area (flat->source->mesh, GB_ROLE_DECK) * hypot (1, 0.1 / 0.28), 2e-3);
}

/* A box less two wedges. The keel has 72 % straight, and 45 % of the rest lies aft. */
static void
test_raked_barge (void)
{
  g_autoptr (GbModel) model = gb_test_bare_model (
      "example:barge", "bow.breadth=100 chine.double=no keel.rise_forward=3.1 keel.rise_aft=2.5");
  double aft = 60 * 0.28 * 0.45;
  double fore = 60 * 0.28 * 0.55;
  double profile = 2.8 * (60 - fore) + 2.8 * 2.8 / 2 * fore / 3.1 - 2.5 * aft / 2;
  GbHydrostatics hydro;
  g_assert_true (gb_hydrostatics_compute (model->source->mesh, 2.8, 1025, &hydro, NULL));
  gb_assert_close (hydro.volume, 15 * profile, 1e-9);
}

/* Seams: keel, pad, the flat's inner edge, chine. */
static void
test_planing_bottom (void)
{
  static const char *const rakes[] = { "stern.rake=0", "stern.rake=30", "stern.rake=-20" };
  for (guint i = 0; i < G_N_ELEMENTS (rakes); i++)
    {
      g_autofree char *settings = g_strconcat (
          "bottom.rails=0 bottom.steps=0 deck.camber=0 stern.deadrise=17 ", rakes[i], NULL);
      g_autoptr (GbModel) model = gb_test_bare_model ("example:runabout", settings);
      gb_assert_near (rise_between (seam_start (model, 1), seam_start (model, 2)), 17, 0.01);
      gb_assert_near (rise_between (seam_at (model, 1, 4.5), seam_at (model, 2, 4.5)), 24, 0.15);
      gb_assert_near (2 * seam_start (model, 1).y, 0.24, 1e-4);
      gb_assert_near (rise_between (seam_start (model, 2), seam_start (model, 3)), -4, 0.01);
      for (guint x = 2; x <= 6; x++)
        gb_assert_near (seam_at (model, 3, x).y - seam_at (model, 2, x).y, 0.09, 1e-3);
    }
}

static void
test_steps (void)
{
  g_autoptr (GbModel) model = gb_test_bare_model (
      "example:runabout", "stern.rake=0 stem.rake=0 bottom.steps=2 bottom.step_position=40");
  for (guint step = 1; step <= 2; step++)
    {
      gb_assert_near (seam_at (model, 0, 1.8 * step + 0.001).z, 0, 1e-4);
      gb_assert_near (seam_at (model, 0, 1.8 * step - 0.011).z, 0.05, 1e-4);
    }
  gb_assert_near (seam_start (model, 0).z, 0, 1e-12);
}

static void
test_rails (void)
{
  g_autoptr (GbModel) model = gb_test_bare_model (
      "example:runabout", "bottom.pad=0 bottom.rails=3 stern.rake=0 stem.rake=0");
  for (guint rail = 0; rail < 3; rail++)
    {
      GbVec3 root = seam_at (model, 3 * rail + 1, 4.5);
      GbVec3 tip = seam_at (model, 3 * rail + 2, 4.5);
      GbVec3 top = seam_at (model, 3 * rail + 3, 4.5);
      gb_assert_near (tip.z, root.z, 1e-9);
      gb_assert_near (top.y - root.y, 0.055, 1e-4);
      gb_assert_near (rise_between (root, top), 24, 0.05);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "example:kayak", "form.draft=0.3", "form.draft" },
    { "example:kayak", "keel.rise_aft=0.4", "keel.rise_aft" },
    { "example:long-keeler", "stem.forefoot=60 stern.counter=30", "stern.counter" },
    { "example:tug", "stem.rake=80", "stem.rake" },
    { "example:skiff", "midship.deadrise=50", "midship.deadrise" },
    { "example:runabout", "bottom.rail_width=0.5", "bottom.rail_width" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GbDesign) design = gb_test_bare_design (cases[i][0], cases[i][1]);
      g_assert_null (gb_model_build (design, NULL, &error));
      gb_assert_blames (error, GB_ERROR_CONFLICT, cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  gb_start ();
  g_test_add_func ("/boats/elliptical-section", test_elliptical_section);
  g_test_add_func ("/boats/size-stays-as-typed", test_size_stays);
  g_test_add_func ("/boats/no-edit-is-refused", test_no_edit_refused);
  g_test_add_func ("/boats/no-bulge-unasked", test_no_bulge_unasked);
  g_test_add_func ("/boats/plumb-stem", test_plumb_stem);
  g_test_add_func ("/boats/chine-fades", test_chine_fades);
  g_test_add_func ("/boats/ridged-deck", test_ridged_deck);
  g_test_add_func ("/boats/raked-barge", test_raked_barge);
  g_test_add_func ("/boats/planing-bottom", test_planing_bottom);
  g_test_add_func ("/boats/steps", test_steps);
  g_test_add_func ("/boats/rails", test_rails);
  g_test_add_func ("/boats/refusals", test_refusals);
  return g_test_run ();
}
