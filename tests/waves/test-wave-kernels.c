/* The parts of the panel method that know nothing of ships. */

#include "analysis/waves/kernels.h"
#include "analysis/waves/matrix.h"
#include "analysis/waves/mixer.h"
#include "analysis/waves/wave-cut.h"
#include "support/support.h"

#define N_POINTS 203

static GbVec3
random_vector (GRand *dice, double size)
{
  double x = g_rand_double_range (dice, -size, size);
  double y = g_rand_double_range (dice, -size, size);
  return gb_vec3 (x, y, g_rand_double_range (dice, -size, size));
}

static GbVec3
induced (const GbKernels *kernels, const GbFlowPanel *panel, GbVec3 point)
{
  g_auto (GbVectors) points = gb_vectors_new (1);
  g_auto (GbVectors) velocities = gb_vectors_new (1);
  gb_vectors_set (points, 0, point);
  kernels->induce (panel, 1, points, 1, velocities);
  return gb_vectors_get (velocities, 0);
}

/* A parallelogram and its mirror image, as a cloud of point sources. */
static GbVec3
sum_point_sources (GbVec3 corner, GbVec3 along, GbVec3 across, GbVec3 point)
{
  const int n = 100;
  double flux = gb_vec3_length (gb_vec3_cross (along, across)) / (n * n);
  GbVec3 sum = { 0 };
  for (int k = 0; k < 2 * n * n; k++)
    {
      int row = k / n % n;
      GbVec3 source = gb_vec3_add_scaled (gb_vec3_add_scaled (corner, along, (k % n + 0.5) / n),
                                          across, (row + 0.5) / n);
      GbVec3 ray = gb_vec3_sub (point, k < n * n ? source : gb_vec3_mirror (source));
      sum = gb_vec3_add_scaled (sum, ray, flux / (4 * G_PI * pow (gb_vec3_length (ray), 3)));
    }
  return sum;
}

static void
test_field_of_a_panel (void)
{
  GbVec3 corner = { 0.3, 0.02, -0.01 };
  GbVec3 along = { 0.02, 0.004, 0 };
  GbVec3 across = { 0.003, 0.005, 0.008 };
  GbVec3 far_corner = gb_vec3_add (corner, gb_vec3_add (along, across));
  GbFlowPanel panel = gb_flow_panel_make (
      (GbVec3[]){ corner, gb_vec3_add (corner, along), far_corner, gb_vec3_add (corner, across) });

  for (int step = -12; step <= 12; step++)
    {
      double distance = copysign (0.003 * pow (1.5, abs (step)), step);
      GbVec3 point = gb_vec3_add_scaled (gb_vec3_lerp (corner, far_corner, 0.4),
                                         gb_vec3 (0.3, 0.8, -0.5), distance);
      GbVec3 expected = sum_point_sources (corner, along, across, point);
      double share = fabs (distance) < 0.03 ? 0.001 : 0.01; /* exact, then a point source */
      gb_assert_near (gb_vec3_distance (induced (&gb_kernels_portable, &panel, point), expected), 0,
                      share * gb_vec3_length (expected));
    }
}

/* The centre of a rectangle lies on its diagonals, where a careless formula loses its sign. */
static void
test_half_the_flux_each_way (void)
{
  g_autoptr (GRand) dice = g_rand_new_with_seed (3);
  for (int trial = 0; trial < 200; trial++)
    {
      GbVec3 a = gb_vec3_add (random_vector (dice, 0.5), gb_vec3 (0, 1.5, 0));
      GbVec3 along = gb_vec3_scale (gb_vec3_unit (random_vector (dice, 1)), 0.02);
      GbVec3 across = gb_vec3_scale (gb_vec3_unit (gb_vec3_cross (along, a)), 0.005);
      GbVec3 b = gb_vec3_add (a, along);
      GbFlowPanel panel =
          gb_flow_panel_make ((GbVec3[]){ a, b, gb_vec3_add (b, across), gb_vec3_add (a, across) });
      GbVec3 velocity = induced (gb_kernels_best (), &panel, gb_flow_panel_collocation (&panel));
      gb_assert_near (gb_vec3_dot (velocity, gb_flow_panel_normal (&panel)), 0.5, 3e-4);
    }
}

/* The far points share their lanes with a near one. */
static void
test_tiny_panel (void)
{
  GbFlowPanel panel = gb_flow_panel_make (
      (GbVec3[]){ { 0, 0.1, 0 }, { 3e-5, 0.1, 0 }, { 3e-5, 0.1, 3e-5 }, { 0, 0.1, 3e-5 } });
  g_auto (GbVectors) points = gb_vectors_new (2);
  g_auto (GbVectors) velocities = gb_vectors_new (2);
  gb_vectors_set (points, 0, gb_flow_panel_collocation (&panel));
  gb_vectors_set (points, 1, gb_vec3 (10, 0, 0));
  gb_kernels_best ()->induce (&panel, 1, points, 2, velocities);
  gb_assert_close (velocities.x[1], 2 * 9e-10 / (4 * G_PI * 100), 1e-3);
}

static void
test_avx2_matches_portable (void)
{
  const GbKernels *kernels[] = { &gb_kernels_portable, gb_kernels_avx2 () };
  if (!kernels[1])
    {
      g_test_skip ("This processor has no AVX2");
      return;
    }

  g_autoptr (GRand) dice = g_rand_new_with_seed (1);
  for (int trial = 0; trial < 100; trial++)
    {
      GbVec3 corners[4] = {
        { 0, 0.01, 0 }, { 0.02, 0.01, 0 }, { 0.02, 0.02, 0.01 }, { 0, 0.02, 0.01 }
      };
      for (int c = 0; c < 4; c++)
        corners[c] = gb_vec3_add (corners[c], random_vector (dice, 0.003));
      corners[3] = corners[trial % 4 ? 3 : 2];
      GbFlowPanel panel = gb_flow_panel_make (corners);

      g_auto (GbVectors) points = gb_vectors_new (N_POINTS);
      for (guint i = 0; i < N_POINTS; i++)
        gb_vectors_set (points, i, random_vector (dice, 0.01 * pow (1.025, i)));

      GbVectors velocities[2];
      float sums[2][N_POINTS];
      for (int k = 0; k < 2; k++)
        {
          GbTerm terms[3];
          velocities[k] = gb_vectors_new (N_POINTS);
          kernels[k]->induce (&panel, -2, points, N_POINTS, velocities[k]);
          gb_terms_dot (points, velocities[0], terms);
          kernels[k]->combine (terms, 3, N_POINTS, sums[k]);
        }
      for (guint i = 0; i < N_POINTS; i++)
        {
          GbVec3 expected = gb_vectors_get (velocities[0], i);
          gb_assert_near (gb_vec3_distance (gb_vectors_get (velocities[1], i), expected), 0,
                          2e-4 * gb_vec3_length (expected) + 1e-7);
          gb_assert_near (sums[1][i], sums[0][i], 1e-8);
        }
      gb_vectors_clear (&velocities[0]);
      gb_vectors_clear (&velocities[1]);
    }
}

/* Its large cells are off the diagonal, so it needs pivoting. `rhs` is its product with sin (i). */
static GbMatrix *
shuffled_matrix (guint n, double disturbance, float *rhs)
{
  g_autoptr (GRand) dice = g_rand_new_with_seed (2);
  GbMatrix *matrix = gb_matrix_new (n, NULL);
  memset (rhs, 0, sizeof (float) * n);
  for (guint j = 0; j < n; j++)
    for (guint i = 0; i < n; i++)
      {
        double cell = g_rand_double_range (dice, -1, 1) + (i == (j * 7 + 300) % n ? 60 : 0);
        gb_matrix_column (matrix, j)[i] =
            (float) (cell * (j < n / 5 ? 1 + disturbance * sin (i) : 1));
        rhs[i] += gb_matrix_column (matrix, j)[i] * (float) sin (j);
      }
  return matrix;
}

static void
test_matrix (void)
{
  enum
  {
    N = 601
  };
  float solution[N];
  g_autoptr (GbMatrix) factors = shuffled_matrix (N, 0, solution);
  g_assert_true (gb_matrix_factorise (factors, NULL, NULL));
  gb_matrix_solve (factors, solution);
  for (guint i = 0; i < N; i++)
    gb_assert_near (solution[i], sin (i), 1e-4);

  float rhs[N];
  g_autoptr (GbMatrix) similar = shuffled_matrix (N, 0.4, rhs);
  for (guint i = 0; i < N; i++)
    solution[i] = 1;
  g_assert_true (gb_matrix_iterate (similar, factors, rhs, 1e-6, solution));
  for (guint i = 0; i < N; i++)
    gb_assert_near (solution[i], sin (i), 1e-4);

  g_autoptr (GError) error = NULL;
  memset (gb_matrix_column (similar, 400), 0, sizeof (float) * N);
  g_assert_false (gb_matrix_factorise (similar, NULL, &error));
  g_assert_error (error, GB_ERROR, GB_ERROR_METHOD);
}

/* Plain relaxation runs away from this fixed point, which is (1, 1, 1). */
static void
test_mixer (void)
{
  const double gains[] = { -4, 0.5, 2 };
  double x[8] = { 0 };
  g_autoptr (GbMixer) mixer = gb_mixer_new (G_N_ELEMENTS (x), 0.7);
  for (int step = 0; step < 8; step++)
    {
      double image[G_N_ELEMENTS (x)];
      for (guint i = 0; i < G_N_ELEMENTS (x); i++)
        image[i] = 1 + gains[i % 3] * (x[i] - 1);
      gb_mixer_step (mixer, image, x);
    }
  for (guint i = 0; i < G_N_ELEMENTS (x); i++)
    gb_assert_near (x[i], 1, 1e-6);
}

/* A wave of height 2a that fills a channel of breadth b costs ρg a² b / 4. An oblique pair costs
 * that times 1 - cos² θ / 2. */
static void
test_wave_cut (void)
{
  const double wavenumber = 0.2;
  const double secant = 1.5;
  double across = wavenumber * secant * sqrt (secant * secant - 1);
  g_autoptr (GbWaveField) field = gb_wave_field_new (90, 70, -40, 10, 6 * G_PI / across);
  for (guint j = 0; j < field->ny; j++)
    for (guint i = 0; i < field->nx; i++)
      {
        double x = gb_wave_field_x (field, i);
        field->elevation[j * field->nx + i] =
            0.1 + 0.3 * cos (wavenumber * x + 1)
            + 0.5 * sin (wavenumber * secant * x) * cos (across * gb_wave_field_y (field, j));
      }
  gb_assert_close (gb_wave_cut (field, -15, wavenumber),
                   field->breadth / 2 * (0.09 + 0.25 * (1 - 0.5 / (secant * secant))), 1e-6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/waves/panel/field", test_field_of_a_panel);
  g_test_add_func ("/waves/panel/own-centre", test_half_the_flux_each_way);
  g_test_add_func ("/waves/panel/tiny", test_tiny_panel);
  g_test_add_func ("/waves/panel/avx2", test_avx2_matches_portable);
  g_test_add_func ("/waves/matrix", test_matrix);
  g_test_add_func ("/waves/mixer", test_mixer);
  g_test_add_func ("/waves/wave-cut", test_wave_cut);
  return g_test_run ();
}
