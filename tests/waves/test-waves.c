/* On coarse meshes. The costly comparisons with measurements are in cli/test_waves.py. */

#include "analysis/waves/curve.h"
#include "analysis/waves/sources.h"
#include "analysis/waves/wave-cut.h"
#include "analysis/waves/wetted.h"
#include "base/parallel.h"
#include "base/start.h"
#include "geometry/loft.h"
#include "support/support.h"

#define COARSE " waves.refine=0.25"

static GbWaves *
solve (const GbSubject *subject, GError **error)
{
  GbWaveCase wave_case;
  g_assert_true (gb_wave_case_of (subject, &wave_case, NULL));
  return gb_waves_solve (subject, wave_case, NULL, error);
}

static GbWaves *
solve_example (const char *input, const char *settings)
{
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  g_autoptr (GError) error = NULL;
  GbWaves *waves = solve (&model->subject, &error);
  g_assert_no_error (error);
  return waves;
}

/* On the sphere of unit diameter that touches x = 0 and z = 0, at shares of a half turn. */
static GbVec3
sphere_point (double along, double round)
{
  double radius = along > 0 && along < 1 ? sin (G_PI * along) / 2 : 0;
  return gb_vec3 ((1 - cos (G_PI * along)) / 2,
                  round > 0 && round < 1 ? radius * sin (G_PI * round) : 0,
                  0.5 - radius * cos (G_PI * round));
}

/* The greatest departure from Cp = 1 - 9/4 sin² θ, for a sphere about `centre`. */
static double
sphere_error (const GbFlowPanel *panels, const GbFlowPanel *images, guint n, GbVec3 centre)
{
  g_auto (GbSources) sources = gb_sources_new (panels, images, n, NULL, NULL, 0);
  g_auto (GbVectors) velocities = gb_sources_solve_hull (&sources, NULL);
  double worst = 0;
  for (guint k = 0; k < n; k++)
    if (panels[k].area > 0)
      {
        double cosine = gb_vec3_unit (gb_vec3_sub (gb_vectors_get (sources.points, k), centre)).x;
        double speed = gb_vec3_length (gb_vectors_get (velocities, k));
        worst = fmax (worst, fabs (speed * speed - 2.25 * (1 - cosine * cosine)));
      }
  g_test_message ("With %u panels the greatest error in Cp is %.4f", n, worst);
  return worst;
}

static void
test_sphere (void)
{
  enum
  {
    N = 32
  };
  g_autofree GbFlowPanel *panels = g_new (GbFlowPanel, N * N);
  for (int i = 0; i < N; i++)
    for (int j = 0; j < N; j++)
      {
        double u = (double) i / N;
        double v = (double) j / N;
        panels[i * N + j] = gb_flow_panel_make (
            (GbVec3[]){ sphere_point (u, v), sphere_point (u, v + 1.0 / N),
                        sphere_point (u + 1.0 / N, v + 1.0 / N), sphere_point (u + 1.0 / N, v) });
      }
  gb_assert_near (sphere_error (panels, NULL, N * N, gb_vec3 (0.5, 0, 0.5)), 0, 0.01);
}

/* A half-sunk sphere and its image are a sphere in unbounded flow. With the uneven panels that any
 * hull gets, the pressure is held to 1 % of its range. */
static void
test_sphere_as_a_hull (void)
{
  g_autoptr (GbLoft) loft = gb_loft_new (201, 161);
  for (guint i = 0; i < loft->u.n; i++)
    for (guint j = 0; j < loft->v.n; j++)
      gb_loft_row (loft, i)[j] = sphere_point (loft->u.at[i], loft->v.at[j]);
  g_autoptr (GbHull) hull = gb_loft_finish (loft, 0.5, NULL);

  GbFlowBody body = { hull, .bow = 1, .draft = 0.5, .length = 1 };
  GbFlowLayout layout;
  g_assert_true (gb_flow_layout_plan (&body, 0.3, 1, GB_TRANSOM_AS_IT_IS, &layout, NULL));
  g_autoptr (GbWetted) wetted = gb_wetted_new (&body, &layout, NULL, NULL);
  gb_assert_near (
      sphere_error (wetted->panels, wetted->images, wetted->n_panels, gb_vec3 (0.5, 0, 0)), 0,
      0.01 * 2.25);
}

/* Michell's integral for the Wigley hull with its amplitude in closed form, over ρV²L²/2. Two of
 * them at y = ±`offset` make 2 cos (k y) times the waves. */
static double
wigley_drag (double froude, double offset)
{
  const double beam = 0.1;
  const double draft = 0.0625;
  const double step = 1e-4;
  double k = 1 / (froude * froude);
  double sum = 0;
  for (int i = 0; i < 45000; i++)
    {
      double u = (i + 0.5) * step;
      double a = k * cosh (u) / 2;
      double d = k * cosh (u) * cosh (u) * draft;
      double amplitude = 2 * beam * draft * (sin (a) - a * cos (a)) / (a * a)
                         * (1 / d - 2 / pow (d, 3) + exp (-d) * (2 / (d * d) + 2 / pow (d, 3)));
      amplitude *= offset > 0 ? 2 * cos (k * cosh (u) * sinh (u) * offset) : 1;
      sum += pow (amplitude * cosh (u), 2) * step;
    }
  return 8 / G_PI * k * k * sum;
}

static void
test_michell (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  GbWaveCase thin = { GB_WAVES_MICHELL };
  g_autoptr (GbTable) curve =
      gb_wave_curve (&model->subject, thin, (GbSteps){ 0.2, 1, 17 }, NULL, NULL, NULL);
  for (guint row = 0; row < gb_table_n_rows (curve); row++)
    gb_assert_close (gb_table_cell (curve, row, GB_WAVE_CURVE_CW)->number,
                     wigley_drag (0.2 + 0.05 * row, 0) / 0.148791, 0.002);

  /* Doctors and Beck (1987). */
  g_autoptr (GbWaves) waves = solve_example ("example:wigley", "froude=0.35");
  gb_assert_close (waves->figures.cw, 1.2486e-3, 0.002);

  double rw;
  g_assert_true (gb_waves_resistance (&model->subject, waves->wave_case, NULL, NULL, &rw, NULL));
  g_assert_cmpfloat (rw, ==, waves->figures.rw);

  /* The pattern carries that resistance, but for its shortest waves, and has a crest at the bow. */
  double wavenumber = GB_GRAVITY / pow (waves->wave_case.speed, 2);
  gb_assert_close (1025 * GB_GRAVITY * gb_wave_cut (waves->field, -5, wavenumber), 0.92 * rw, 0.08);
  g_assert_cmpfloat (gb_wave_field_at (waves->field, 95, 0), >, 0.5);
}

static void
test_catamaran (void)
{
  g_autoptr (GbModel) single = gb_test_model ("example:wigley", "froude=0.4");
  g_autoptr (GbMesh) half = gb_mesh_copy (single->subject.hull->mesh);
  half->n_port_triangles = half->n_port_vertices = 0;
  for (guint i = 0; i < half->n_vertices; i++)
    half->vertices[i].y += 15;
  g_autoptr (GbMesh) both = gb_mesh_new_mirrored (half);
  g_autoptr (GbHull) hull = gb_hull_new (both, 6.25);
  GbSubject subject = single->subject;
  subject.hull = hull;
  g_assert_true (gb_hydrostatics_compute (both, 6.25, 1025, &subject.hydro, NULL));

  g_autoptr (GbWaves) waves = solve (&subject, NULL);
  gb_assert_close (waves->figures.cw, wigley_drag (0.4, 0.15) / (2 * 0.148791), 0.01);

  g_autoptr (GError) error = NULL;
  GbWaveCase panels = { GB_WAVES_LINEAR, 1, waves->wave_case.speed };
  g_assert_null (gb_waves_solve (&subject, panels, NULL, &error));
  gb_assert_blames (error, GB_ERROR_METHOD, "waves.model");
}

static void
test_threads_change_nothing (void)
{
  GbWaveFigures figures[2];
  for (int k = 0; k < 2; k++)
    {
      g_setenv ("GARBOARD_THREADS", k ? "3" : "1", TRUE);
      g_autoptr (GbWaves) waves =
          solve_example ("example:wigley", "waves.model=nonlinear froude=0.35" COARSE);
      figures[k] = waves->figures;
    }
  g_unsetenv ("GARBOARD_THREADS");
  g_assert_cmpmem (&figures[0], sizeof figures[0], &figures[1], sizeof figures[1]);
}

/* The water starts from the transom's edge, and the missing pressure there is most of the drag. */
static void
test_dry_transom (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:plankable", "waves.model=nonlinear froude=0.6 waves.refine=0.4");
  g_autoptr (GbWaves) waves = solve (&model->subject, NULL);
  const GbHydrostatics *hydro = &model->subject.hydro;
  double area = hydro->sac.area[0];
  double depth = area / (2 * waves->waterline->points[waves->waterline->n_points - 3].y);
  gb_assert_close (gb_wave_field_at (waves->field, hydro->lwl_aft - 1.5, 0), -depth, 0.35);
  g_assert_cmpfloat (waves->figures.rw_pressure, >, 1025 * GB_GRAVITY * area * depth / 2);
}

#define N_CANDIDATES 7

typedef struct
{
  GbWaveSession *session;
  GbWaveFigures figures[N_CANDIDATES];
} Search;

static GbModel *
longer_bulb (guint index)
{
  g_autofree char *settings = g_strconcat ("waves.model=linear froude=0.22" COARSE " bulb.nose_x=",
                                           gb_number_exact (0.15 * index).text, NULL);
  return gb_test_model ("example:tanker", settings);
}

static void
try_candidate (guint index, gpointer data)
{
  Search *search = data;
  g_autoptr (GbModel) model = longer_bulb (index);
  g_assert_true (gb_wave_session_solve (search->session, &model->subject, NULL,
                                        &search->figures[index], NULL));
}

static void
test_session (void)
{
  g_autoptr (GbModel) parent = longer_bulb (0);
  GbWaveCase wave_case;
  g_assert_true (gb_wave_case_of (&parent->subject, &wave_case, NULL));
  g_autoptr (GbWaveSession) session = gb_wave_session_new (&parent->subject, wave_case, NULL, NULL);
  Search search = { session };
  gb_parallel_for (N_CANDIDATES, try_candidate, &search);

  const GbWaveFigures *last = &search.figures[N_CANDIDATES - 1];
  g_autoptr (GbModel) model = longer_bulb (N_CANDIDATES - 1);
  g_autoptr (GbWaves) cold = solve (&model->subject, NULL);
  gb_assert_close (last->rw, cold->figures.rw, 1e-3);
  gb_assert_close (last->rss, cold->figures.rss, 1e-3);

  /* Smooth: each step is much like the next. */
  double step = (last->rw - search.figures[0].rw) / (N_CANDIDATES - 1);
  for (const GbWaveFigures *at = search.figures + 1; at < last; at++)
    gb_assert_near (at[1].rw - at[0].rw, at[0].rw - at[-1].rw, 0.25 * fabs (step));
}

static void
test_refusals (void)
{
  static const struct
  {
    const char *input, *settings;
    GbErrorCode code;
    const char *blamed;
  } cases[] = {
    { "example:wigley", "froude=1.2", GB_ERROR_METHOD, "froude" },
    { "example:wigley", "froude=0.9 waves.model=linear", GB_ERROR_METHOD, "froude" },
    { "example:wigley", "froude=0.01", GB_ERROR_METHOD, "froude" },
    { "example:wigley", "froude=0.08 waves.model=linear", GB_ERROR_LIMIT, "waves.refine" },
    { "example:wigley", "waves.model=nonlinear waves.refine=100", GB_ERROR_LIMIT, "waves.refine" },
    { "example:wigley", "waves.model=nonlinear froude=0.5 main.beam=90" COARSE, GB_ERROR_METHOD,
      "waves.model" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GbModel) model = gb_test_model (cases[i].input, cases[i].settings);
      g_autoptr (GError) error = NULL;
      g_assert_null (solve (&model->subject, &error));
      gb_assert_blames (error, cases[i].code, cases[i].blamed);
    }
}

static void
cancel_part_way (double fraction, const char *doing, gpointer cancellable)
{
  if (fraction > 0.1)
    g_cancellable_cancel (cancellable);
}

static void
test_cancel (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  GbProgress progress = { cancellable, cancel_part_way, cancellable };
  g_assert_null (gb_wave_curve (&model->subject, (GbWaveCase){ GB_WAVES_NONLINEAR, 0.25 },
                                (GbSteps){ 0.3, 0.4, 3 }, &progress, NULL, &error));
  g_assert_error (error, GB_ERROR, GB_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  gb_start ();
  g_test_add_func ("/waves/michell", test_michell);
  g_test_add_func ("/waves/catamaran", test_catamaran);
  g_test_add_func ("/waves/threads", test_threads_change_nothing);
  g_test_add_func ("/waves/dry-transom", test_dry_transom);
  g_test_add_func ("/waves/session", test_session);
  g_test_add_func ("/waves/refusals", test_refusals);
  g_test_add_func ("/waves/cancel", test_cancel);
  g_test_add_func ("/waves/sphere", test_sphere);
  g_test_add_func ("/waves/sphere-as-a-hull", test_sphere_as_a_hull);
  return g_test_run ();
}
