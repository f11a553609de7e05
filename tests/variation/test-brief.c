/* Targets of the principal particulars, and what gives to meet them. */

#include "geometry/refine.h"
#include "variation/vary.h"

#include <string.h>

#define PROMISE 2e-4
#define YACHT "vary.loa=10 vary.beam=3.4 vary.cp=0.56 vary.lcb_percent=-3.5"

static double
figure (const GbHydrostatics *hydro, const char *name)
{
  return gb_result_get (gb_results_find (&gb_hydrostatics_results, name), hydro);
}

static void
check_targets (const GbModel *model, const GbHydrostatics *hydro)
{
  const GbSchema *schema = model->design->schema;
  for (guint i = 0; i < gb_schema_n_params (schema); i++)
    {
      const GbParam *param = gb_schema_param (schema, i);
      double wanted = gb_design_get (model->design, param->name).number;
      if (!g_str_has_prefix (param->name, "vary.") || !param->follows || !gb_is_set (wanted))
        continue;
      g_test_message ("%s: %g", param->name, figure (hydro, param->follows));
      gb_assert_near (figure (hydro, param->follows), wanted,
                      PROMISE * (param->quantity == GB_PERCENT ? 100 : wanted));
    }
}

static GbHydrostatics
meet (const char *input, const char *settings)
{
  g_test_message ("%s %s", input, settings);
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  check_targets (model, &model->subject.hydro);
  return model->subject.hydro;
}

/* How often a row or a column of the shell turns the other way, in a view. */
static guint
count_inflections (const GbHull *hull, gboolean along, guint line)
{
  const GbStrake *strake = gb_hull_strake (hull, 0);
  guint n = along ? strake->u.n : strake->v.n;
  guint count = 0;
  double last = 0;
  for (guint k = 1; k + 1 < n; k++)
    {
      GbVec3 p[3];
      for (guint m = 0; m < 3; m++)
        p[m] = hull->mesh->vertices[strake->grid[along ? (k - 1 + m) * strake->v.n + line
                                                       : line * strake->v.n + k - 1 + m]];
      GbVec3 turn = gb_vec3_cross (gb_vec3_unit (gb_vec3_sub (p[1], p[0])),
                                   gb_vec3_unit (gb_vec3_sub (p[2], p[1])));
      double bend = along ? turn.z : turn.x;
      if (fabs (bend) < 1e-4)
        continue;
      count += bend * last < 0;
      last = bend;
    }
  return count;
}

static void
test_yacht (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:figaro", YACHT " vary.draft=0.5 vary.displacement=4200");
  GbHull *hull = model->subject.hull;
  check_targets (model, &model->subject.hydro);
  g_assert_cmpuint (model->warnings->len, ==, 0);

  g_autoptr (GbHull) fine = gb_hull_new_refined (hull, 3);
  GbHydrostatics surface = gb_test_measure (fine);
  check_targets (model, &surface);

  const GbStrake *strake = gb_hull_strake (hull, 0);
  g_assert_cmpuint (count_inflections (hull, TRUE, strake->v.n - 1), ==, 0);
  for (guint row = 0; row < strake->u.n; row += 8)
    g_assert_cmpuint (count_inflections (hull, FALSE, row), <=, row < strake->u.n / 2 ? 0 : 1);
}

static void
test_what_gives (void)
{
  GbHydrostatics was = meet ("example:figaro", YACHT);
  g_autofree char *heavier =
      g_strdup_printf (YACHT " vary.displacement=%g ", 1.06 * was.displacement);
  const char *const choices[] = { "bwl", "fullness", "rocker", "draft" };
  GbHydrostatics now[4];
  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    {
      g_autofree char *settings = g_strconcat (heavier, "vary.gives=", choices[i], NULL);
      now[i] = meet ("example:figaro", settings);
    }

  g_assert_cmpfloat (now[0].draft, ==, was.draft);
  g_assert_cmpfloat (now[0].bwl, >, 1.04 * was.bwl);
  g_assert_cmpfloat (now[1].draft, ==, was.draft);
  g_assert_cmpfloat (now[1].cm, >, was.cm);
  g_assert_cmpfloat (now[2].draft, >, was.draft);
  gb_assert_close (now[2].depth - now[2].draft, was.depth - was.draft, 1e-6);
  gb_assert_close (now[2].lwl, was.lwl, 2e-3);
  g_assert_cmpfloat (now[3].draft, >, was.draft);
  gb_assert_close (now[3].depth, was.depth, 1e-9);
}

static void
test_pairs (void)
{
  meet ("example:figaro", "vary.loa=10 vary.lwl=9.2 vary.beam=3.3 vary.bwl=2.55");
  meet ("example:figaro", "vary.cm=0.72");
  meet ("example:tanker", "vary.cm=0.97 vary.cb_pp=0.78");
  meet ("example:tanker", "vary.cb_pp=0.78 vary.cp=0.8");
  meet ("example:tanker", "vary.lpp=175 vary.beam=31 vary.draft=10.5 vary.displacement=46000t");
  gb_assert_close (
      meet ("example:figaro", "vary.beam=3.1 vary.displacement=2100 vary.hold=draft").draft, 0.27,
      1e-12);
  meet ("example:sitka", "vary.loa=9 vary.beam=3.2 vary.displacement=9t");
  meet ("example:catamaran", "vary.loa=15 vary.cb_pp=0.23 vary.keep_tied=no");
}

static void
test_ships (void)
{
  meet ("example:tanker",
        "vary.lpp=180 vary.beam=30 vary.draft=11 vary.cb_pp=0.8 vary.lcb_percent=2");
  GbHydrostatics scaled = meet ("example:tanker", "datum.ap=3 datum.fp=168 +scale:s s.lpp=180 "
                                                  "s.beam=30 vary.cb_pp=0.79 vary.lcb_percent=2");
  gb_assert_close (scaled.lpp, 180, PROMISE);
  gb_assert_close (scaled.beam, 30, PROMISE);
}

static void
test_full_sterns (void)
{
  const char *const inputs[] = { "example:anti-slam", "example:sitka", "example:double-deadrise" };
  for (guint i = 0; i < G_N_ELEMENTS (inputs); i++)
    {
      g_autoptr (GbModel) parent = gb_test_model (inputs[i], NULL);
      const GbHydrostatics *was = &parent->subject.hydro;
      for (int sign = -1; sign <= 1; sign += 2)
        {
          g_autofree char *fuller = g_strdup_printf ("vary.cp=%g", was->cp + sign * 0.05);
          g_autofree char *moved =
              g_strdup_printf ("vary.lcb=%g", was->lcb + sign * 0.02 * was->lwl);
          g_autofree char *deeper =
              g_strdup_printf ("vary.draft=%g", was->draft * (1 + sign * 0.1));
          gb_assert_close (meet (inputs[i], fuller).lwl, was->lwl, PROMISE);
          meet (inputs[i], moved);
          meet (inputs[i], deeper);
        }
    }
}

static void
test_seams_survive (void)
{
  g_autofree char *path = gb_test_shared ("hulls/dtmb5415.stl");
  if (!path)
    return;

  g_autoptr (GbModel) model = gb_test_model (path, "draft=6.15 vary.cp=0.63");
  const GbHull *hull = model->subject.hull;
  g_assert_cmpuint (hull->mesh->n_vertices, >, model->source->mesh->n_vertices);
  g_assert_cmpuint (hull->seams->len, ==, model->source->seams->len);
  g_assert_cmpint (gb_hull_seam (hull, 0)->kind, ==, GB_SEAM_KEEL);
  for (guint i = 0; i < hull->seams->len; i++)
    for (guint k = 1; k < gb_hull_seam (hull, i)->n_vertices; k++)
      {
        const guint32 *ends = gb_hull_seam (hull, i)->vertices + k - 1;
        gboolean is_edge = FALSE;
        for (guint t = 0; !is_edge && t < 3 * hull->mesh->n_triangles; t++)
          is_edge = hull->mesh->triangles[t / 3].v[t % 3] == ends[0]
                    && hull->mesh->triangles[t / 3].v[(t + 1) % 3] == ends[1];
        g_assert_true (is_edge);
      }
}

static void
test_refusals (void)
{
  const char *const cases[][2] = {
    { "vary.gives=rocker vary.draft=0.4", "vary.gives" },
    { "vary.cb_pp=0.4 vary.cp=0.56 vary.cm=0.7", "vary.cm" },
    { "vary.beam=3 vary.bwl=3.2", "vary.bwl" },
    { "vary.loa=8 vary.lwl=8.5", "vary.loa" },
    { "vary.cm=0.99", "vary.cm" },
    { "vary.bwl=2.2 vary.draft=0.3 vary.cb_pp=0.4 vary.displacement=9t", "vary.displacement" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GbDesign) design = gb_test_design ("example:figaro", cases[i][0]);
      g_autoptr (GError) error = NULL;
      g_assert_null (gb_model_build (design, NULL, &error));
      g_test_message ("%s", error->message);
      g_assert_true (g_strv_contains (gb_error_blamed (error), cases[i][1]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/brief/yacht", test_yacht);
  g_test_add_func ("/brief/what-gives", test_what_gives);
  g_test_add_func ("/brief/pairs", test_pairs);
  g_test_add_func ("/brief/ships", test_ships);
  g_test_add_func ("/brief/full-sterns", test_full_sterns);
  g_test_add_func ("/brief/seams-survive", test_seams_survive);
  g_test_add_func ("/brief/refusals", test_refusals);
  return g_test_run ();
}
