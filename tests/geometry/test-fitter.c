#include "geometry/fit/compact.h"
#include "geometry/fit/fitter.h"
#include "support/support.h"

static GbVec3
bicubic (double u, double v)
{
  return gb_vec3 (u, v + u * u * u, u * u * v * v * v - 2 * u * v);
}

static GbVec3
quadric (double u, double v)
{
  return gb_vec3 (u, v * v, u * u - 3 * u * v);
}

static void
check_fit (GbVec3 (*truth) (double, double), guint n_points, double stiffness)
{
  g_auto (GbSamples) breaks = gb_samples_new (6);
  GbBasis basis = gb_basis_new (&breaks, 3);
  g_autofree double *knots = basis.knots;
  g_autoptr (GbFitter) fitter = gb_fitter_new (&basis, &basis, 3);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (guint i = 0; i < n_points; i++)
    {
      double u = g_rand_double (random);
      double v = g_rand_double (random);
      gb_fitter_add_point (fitter, u, v, 1, truth (u, v));
    }
  gb_fitter_stiffen (fitter, 3, 0, stiffness);
  gb_fitter_stiffen (fitter, 0, 3, stiffness);
  gb_fitter_pin (fitter, 0, 0, (double[]){ 0, 0, 0 });

  g_autoptr (GbSurface) surface = gb_fitter_solve_surface (fitter);
  for (guint i = 0; i <= 10; i++)
    gb_assert_near (
        gb_vec3_distance (gb_surface_point (surface, 0.1 * i, 0.37), truth (0.1 * i, 0.37)), 0,
        1e-7);
}

/* A stiff third derivative leaves a quadric free, so few points find it. */
static void
test_polynomials (void)
{
  check_fit (bicubic, 1000, 0);
  check_fit (quadric, 20, 1e-3);
}

/* The least of (f(0))² + (f(1/2) - 1)² + (f(1))² + λ ∫ f″² is a beam on three springs. A load P at
 * its middle bends it by P / 48 λ, and sinks its ends by P / 2. */
static void
test_beam_on_springs (void)
{
  const double stiffness = 0.01;
  g_auto (GbSamples) breaks = gb_samples_new (5);
  GbBasis basis = gb_basis_new (&breaks, 3);
  g_autofree double *knots = basis.knots;
  g_autoptr (GbFitter) fitter = gb_fitter_new (&basis, NULL, 1);
  g_assert_null (gb_fitter_solve (fitter));
  for (guint i = 0; i < 3; i++)
    gb_fitter_add (fitter, i / 2.0, 0, 1, (double[]){ i == 1 });
  gb_fitter_stiffen (fitter, 2, 0, stiffness);

  g_autofree double *controls = gb_fitter_solve (fitter);
  gb_assert_close (controls[0], 0.5 / (1.5 + 1 / (48 * stiffness)), 1e-10);
}

static void
test_compact (gconstpointer input)
{
  g_autoptr (GbModel) model = gb_test_model (input, NULL);
  const GbHull *hull = model->subject.hull;
  double tolerance = 2e-5 * gb_box_size (hull->bounds).x;
  g_autoptr (GPtrArray) surfaces = gb_hull_compact_strakes (hull, tolerance);
  g_autofree GbVec3 *seen = g_new0 (GbVec3, hull->mesh->n_vertices);
  guint before = 0;
  guint after = 0;
  for (guint s = 0; s < surfaces->len; s++)
    {
      const GbStrake *strake = gb_hull_strake (hull, s);
      const GbSurface *surface = surfaces->pdata[s];
      before += gb_strake_surface (strake)->u.n * gb_strake_surface (strake)->v.n;
      after += surface->u.n * surface->v.n;
      for (guint k = 0; k < strake->u.n * strake->v.n; k++)
        {
          guint32 vertex = strake->grid[k];
          GbVec3 at = gb_surface_point (surface, strake->u.at[k / strake->v.n],
                                        strake->v.at[k % strake->v.n]);
          gb_assert_near (gb_vec3_distance (at, hull->mesh->vertices[vertex]), 0, tolerance);
          if (gb_vec3_length (seen[vertex]) > 0 && at.y > tolerance)
            gb_assert_near (gb_vec3_distance (at, seen[vertex]), 0, tolerance);
          seen[vertex] = at;
        }
    }
  g_test_message ("%u control points for %u", after, before);
  g_assert_cmpuint (after, <, before);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fitter/polynomials", test_polynomials);
  g_test_add_func ("/fitter/beam-on-springs", test_beam_on_springs);
  g_test_add_data_func ("/fitter/compact/yacht", "example:figaro", test_compact);
  g_test_add_data_func ("/fitter/compact/chined", "example:double-deadrise", test_compact);
  g_test_add_data_func ("/fitter/compact/ship", "example:tanker", test_compact);
  return g_test_run ();
}
