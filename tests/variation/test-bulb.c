#include "support/support.h"
#include "variation/bulb-lines.h"
#include "variation/bulb.h"

#define BOLD                                                                                       \
  "bulb.nose_x=3 bulb.nose_z=0.4 bulb.top_x=1 bulb.top_z=0.2 bulb.foot_x=-1 bulb.foot_z=0.2 "      \
  "bulb.fore_y=0.7 bulb.fore_z=0.3 bulb.middle_y=0.7 bulb.middle_z=-0.3 bulb.aft_y=0.5 "           \
  "bulb.aft_z=0.3"

/* To half a millimetre on the tanker’s half-breadth of 16 m. */
static void
assert_waterline_kept (const GbHydrostatics *before, const GbHydrostatics *after)
{
  gb_assert_close (after->lwl, before->lwl, 1e-5);
  gb_assert_close (after->awp, before->awp, 3e-5);
  gb_assert_close (after->it, before->it, 1e-4);
  gb_assert_near (after->half_entrance, before->half_entrance, 0.02);
}

static void
test_only_the_forebody (void)
{
  static const char *const ships[] = { "example:tanker", "example:series-60", "example:wigley" };
  for (guint k = 0; k < G_N_ELEMENTS (ships); k++)
    {
      g_autoptr (GbModel) model = gb_test_model (ships[k], BOLD);
      g_autoptr (GbModel) parent = gb_test_model (ships[k], NULL);
      const GbHydrostatics *hydro = &parent->subject.hydro;
      const GbMesh *before = parent->subject.hull->mesh;
      const GbMesh *after = model->subject.hull->mesh;
      g_assert_true (parent->subject.hull == parent->source);
      g_assert_true (gb_mesh_is_closed (after));
      g_assert_cmpfloat (model->subject.hydro.volume, >, hydro->volume);
      assert_waterline_kept (hydro, &model->subject.hydro);

      for (guint i = 0; i < before->n_vertices; i++)
        if (before->vertices[i].x < hydro->lwl_aft + 0.75 * hydro->lwl
            || before->vertices[i].z >= hydro->draft)
          gb_assert_near (gb_vec3_distance (before->vertices[i], after->vertices[i]), 0, 0);
    }
}

static GbBulbLines
lines_of (const GbModel *model)
{
  GbBulbLines lines;
  g_assert_true (
      gb_bulb_lines_find (model->subject.hull->mesh, model->subject.hydro.draft, &lines, NULL));
  return lines;
}

static void
test_amounts (void)
{
  g_autoptr (GbModel) parent = gb_test_model ("example:tanker", NULL);
  g_autoptr (GbModel) longer = gb_test_model ("example:tanker", "bulb.nose_x=2.5");
  g_autoptr (GbModel) wider = gb_test_model ("example:tanker", "bulb.middle_y=1.2");
  g_autoptr (GbModel) higher = gb_test_model ("example:tanker", "bulb.nose_z=0.6");
  GbBulbLines before = lines_of (parent);
  gb_assert_near (longer->subject.hydro.sac.forward - parent->subject.hydro.sac.forward, 2.5, 0.01);
  gb_assert_near (lines_of (higher).stem_z[2] - before.stem_z[2], 0.6, 0.01);
  for (guint i = 1; i < 4; i++)
    gb_assert_near (lines_of (wider).beam_y[i] - before.beam_y[i], i == 2 ? 1.2 : 0, 0.02);
}

/* A blend has no step or kink: the change in area leaves the parent's curve with no slope. */
static void
test_blend (void)
{
  g_autoptr (GbModel) parent = gb_test_model ("example:tanker", NULL);
  g_autoptr (GbModel) model = gb_test_model ("example:tanker", "bulb.aft_y=1.2");
  GbBulbLines lines = lines_of (parent);
  double before[9], after[9];
  gb_section_areas (parent->subject.hull->mesh, 10, lines.beam_x[0], lines.beam_x[1], 9, before);
  gb_section_areas (model->subject.hull->mesh, 10, lines.beam_x[0], lines.beam_x[1], 9, after);
  double whole = after[8] - before[8];
  g_assert_cmpfloat (whole, >, 10);
  g_assert_cmpfloat (fabs (after[0] - before[0]), <, 0.01 * whole);
  g_assert_cmpfloat (after[2] - before[2], >, 3 * (after[1] - before[1]));
}

/* The same hull as a bare mesh that is not known to be symmetric, and as a catamaran. */
static void
test_any_source (void)
{
  g_autoptr (GbModel) surface = gb_test_model ("example:tanker", BOLD);
  g_autoptr (GbMesh) mesh = gb_mesh_copy (surface->source->mesh);
  mesh->n_port_triangles = mesh->n_port_vertices = 0;
  GbAfloat afloat = { gb_hull_new (mesh, 10), 10 };
  g_assert_true (gb_edit_bulb.apply (&(GbEdit){ surface->design->values }, &afloat, NULL, NULL));
  g_autoptr (GbHull) hull = afloat.hull;
  GbHydrostatics hydro;
  g_assert_true (gb_hydrostatics_compute (hull->mesh, 10, 1025, &hydro, NULL));
  gb_assert_close (hydro.volume, surface->subject.hydro.volume, 1e-4);

  g_autoptr (GbModel) pair = gb_test_model ("example:tanker", BOLD " catamaran.spacing=50");
  gb_assert_close (pair->subject.hydro.volume, 2 * surface->subject.hydro.volume, 1e-6);
}

static void
test_imported (void)
{
  g_autofree char *path = gb_test_shared ("hulls/dtmb5415.stl");
  if (!path)
    return;
  g_autoptr (GbModel) parent = gb_test_model (path, "draft=6.15");
  g_autoptr (GbModel) model = gb_test_model (path, "draft=6.15 bulb.nose_x=2 bulb.fore_y=0.5");
  g_assert_true (gb_mesh_is_closed (model->subject.hull->mesh));
  g_assert_cmpfloat (model->subject.hydro.volume, >, parent->subject.hydro.volume + 5);
  assert_waterline_kept (&parent->subject.hydro, &model->subject.hydro);
}

/* The optimiser wastes what it spends on corners of the bounds that give no hull. */
static void
test_bounds (void)
{
  g_autoptr (GbModel) parent = gb_test_model ("example:tanker", NULL);
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);
  guint refused = 0;
  for (guint i = 0; i < 40; i++)
    {
      g_autoptr (GbDesign) design = gb_design_copy (parent->design);
      for (guint k = 0; k < GB_BULB_VARIABLES; k++)
        {
          const GbParam *param = &gb_bulb_params.params[k];
          double unit = gb_result_get (gb_results_find (&gb_hydrostatics_results, param->per),
                                       &parent->subject.hydro);
          g_assert_true (gb_design_set (
              design, param->name,
              GB_NUMBER (unit * g_rand_double_range (rand, param->lo, param->hi)), NULL));
        }
      g_autoptr (GbModel) model = gb_model_build (design, parent, NULL);
      refused += !model;
      if (model)
        assert_waterline_kept (&parent->subject.hydro, &model->subject.hydro);
    }
  g_assert_cmpuint (refused, <=, 2);
}

static void
test_refusals (void)
{
  static const struct
  {
    const char *settings, *blamed;
    GbErrorCode code;
  } cases[] = {
    { "bulb.nose_x=-20", "bulb.nose_x", GB_ERROR_CONFLICT },
    { "bulb.top_z=4", "bulb.top_z", GB_ERROR_CONFLICT },
    { "bulb.nose_x=1 draft=30", "draft", GB_ERROR_METHOD },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GbDesign) design = gb_test_design ("example:tanker", cases[i].settings);
      g_assert_null (gb_model_build (design, NULL, &error));
      gb_assert_blames (error, cases[i].code, cases[i].blamed);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bulb/only-the-forebody", test_only_the_forebody);
  g_test_add_func ("/bulb/amounts", test_amounts);
  g_test_add_func ("/bulb/blend", test_blend);
  g_test_add_func ("/bulb/any-source", test_any_source);
  g_test_add_func ("/bulb/imported", test_imported);
  g_test_add_func ("/bulb/bounds", test_bounds);
  g_test_add_func ("/bulb/refusals", test_refusals);
  return g_test_run ();
}
