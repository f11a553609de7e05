/* The offsets are tables 4 and 6 of Calkins, Schachter and Oliveira (2001): station, x, keel
 * height, then half-breadth and height of each chine and of the deck. */

#include "families/chined/features.h"
#include "geometry/cut.h"
#include "support/support.h"

#define LOST GB_UNSET

/* clang-format off */
static const double rocker[][7] = {
  { 0, 0, 0.2, 1.093, 0.493, 1.25, 1.3 },
  { 1, 0.572, 0.184, 1.109, 0.497, 1.266, 1.304 },
  { 2, 1.145, 0.163, 1.131, 0.503, 1.287, 1.309 },
  { 3, 1.717, 0.137, 1.156, 0.511, 1.313, 1.316 },
  { 4, 2.29, 0.11, 1.184, 0.518, 1.34, 1.323 },
  { 5, 2.862, 0.082, 1.212, 0.526, 1.368, 1.329 },
  { 6, 3.435, 0.055, 1.239, 0.534, 1.395, 1.336 },
  { 7, 4.007, 0.032, 1.262, 0.54, 1.418, 1.342 },
  { 8, 4.58, 0.013, 1.282, 0.546, 1.437, 1.347 },
  { 9, 5.152, 0, 1.294, 0.549, 1.45, 1.35 },
  { 10, 5.725, 0, 1.294, 0.549, 1.45, 1.35 },
  { 11, 6.297, 0, 1.294, 0.549, 1.45, 1.35 },
  { 12, 6.87, 0, 1.286, 0.553, 1.441, 1.35 },
  { 13, 7.442, 0, 1.264, 0.562, 1.418, 1.351 },
  { 14, 8.015, 0, 1.224, 0.578, 1.374, 1.353 },
  { 15, 8.587, 0, 1.158, 0.604, 1.305, 1.357 },
  { 16, 9.159, 0, 1.063, 0.643, 1.203, 1.361 },
  { 17, 9.732, 0, 0.932, 0.696, 1.062, 1.368 },
  { 18, 10.304, 0, 0.759, 0.766, 0.877, 1.376 },
  { 18.69, 10.699, 0, 0.613, 0.825, 0.721, 1.383 },
  { 19, 10.877, 0.166, 0.539, 0.855, 0.642, 1.387 },
  { 20, 11.449, 0.7, 0.266, 0.966, 0.35, 1.4 },
  { 21.31, 12.2, 1.4, 0, 1.4, 0, 1.4 },
};

static const double catamaran[][15] = {
  { 0, 0, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.4, 7, 1.3, 7, 5.2 },
  { 1, 2.81, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.298, 7.128, 1.3, 7.256, 5.325 },
  { 2, 5.619, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.214, 7.233, 1.3, 7.466, 5.42 },
  { 3, 8.429, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.147, 7.317, 1.3, 7.633, 5.492 },
  { 4, 11.239, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.095, 7.382, 1.3, 7.763, 5.544 },
  { 5, 14.048, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.056, 7.43, 1.3, 7.86, 5.581 },
  { 6, 16.858, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.029, 7.464, 1.3, 7.928, 5.608 },
  { 7, 19.668, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.012, 7.486, 1.3, 7.971, 5.628 },
  { 8, 22.477, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0.002, 7.497, 1.3, 7.995, 5.647 },
  { 9, 25.287, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, -0.001, 7.501, 1.3, 8.003, 5.67 },
  { 10, 28.097, 4.5, 0, 4.5, 3, 4.5, 3, LOST, 5, 0, 7.5, 1.3, 8, 5.7 },
  { 11, 30.906, 4.319, 0.184, 4.5, 3, 4.5, 3, LOST, 5, -0.019, 7.5, 1.447, 8, 5.751 },
  { 12, 33.716, 4.069, 0.447, 4.5, 3, 4.5, 3, LOST, 5, -0.06, 7.5, 1.646, 8, 5.825 },
  { 13, 36.526, 3.741, 0.771, 4.5, 3, 4.5, 3, LOST, 5, -0.101, 7.5, 1.898, 8, 5.92 },
  { 14, 39.335, 3.326, 1.138, 4.5, 3, 4.5, 3, LOST, 5, -0.12, 7.5, 2.206, 8, 6.032 },
  { 15, 42.145, 2.815, 1.53, 4.5, 3, 4.5, 3, LOST, 5, -0.094, 7.5, 2.573, 8, 6.159 },
  { 16, 44.954, 2.2, 1.93, 4.5, 3, 4.5, 3, LOST, 5, 0, 7.5, 3, 8, 6.3 },
  { 17, 47.764, 2.026, 2.093, 4.622, 3.122, 4.641, 3.122, LOST, 5, 0.366, 7.397, 3.441, 7.817, 6.379 },
  { 18, 50.574, 2.056, 2.127, 4.802, 3.302, 4.853, 3.302, LOST, 5, 0.906, 7.249, 3.91, 7.547, 6.429 },
  { 19, 53.383, 2.346, 1.948, 5.081, 3.581, 5.139, 3.581, LOST, 5, 1.743, 6.977, 4.425, 7.128, 6.452 },
  { 20, 56.193, 2.95, 1.472, 5.5, 4, 5.5, 4, LOST, 5, 3, 6.5, 5, 6.5, 6.45 },
  { 21.35, 60, 6.5, 0, 6.5, 5, 6, 5, LOST, 5, 6, 5, 6, 5, 6.5 },
};
/* clang-format on */

/* Seam `line` of a chined hull is the keel, a chine or the sheer. */
static GbVec3
seam_at (const GbHull *hull, guint line, double x)
{
  g_autoptr (GbPolyline) seam = gb_hull_seam_line (hull, gb_hull_seam (hull, line));
  guint i = 1;
  while (i + 1 < seam->n_points && seam->points[i].x < x)
    i++;
  const GbVec3 *p = seam->points + i - 1;
  return gb_vec3_lerp (p[0], p[1], (x - p[0].x) / (p[1].x - p[0].x));
}

/* The greatest difference between a row of a table and the hull at its own station. */
static double
row_error (const GbHull *hull, guint index, const double *row, guint n_lines)
{
  GbStationMark mark = g_array_index (hull->stations, GbStationMark, index);
  double x = mark.share * gb_box_size (hull->bounds).x;
  gb_assert_near (mark.number, row[0], 0.0051);

  double worst = fmax (fabs (x - row[1]), fabs (seam_at (hull, 0, x).z - row[2]));
  for (guint line = 1; line < n_lines; line++)
    {
      GbVec3 point = seam_at (hull, line, x);
      worst = fmax (worst,
                    fmax (fabs (point.y - row[2 * line + 1]), fabs (point.z - row[2 * line + 2])));
    }
  return worst;
}

static void
test_rocker (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:rocker", NULL);
  double worst = 0;
  g_assert_cmpuint (model->source->stations->len, ==, G_N_ELEMENTS (rocker));
  for (guint i = 0; i < G_N_ELEMENTS (rocker); i++)
    worst = fmax (worst, row_error (model->source, i, rocker[i], 3));
  g_test_message ("Greatest difference %.2f mm", 1000 * worst);
  gb_assert_near (worst, 0, 0.0015);

  gb_assert_near (model->subject.hydro.loa, 12.2, 1e-9);
  gb_assert_near (model->subject.hydro.beam, 2.9, 1e-9);
  gb_assert_near (model->subject.hydro.depth, 1.4, 1e-9);
}

static void
test_catamaran (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:catamaran", NULL);
  double worst[2] = { 0, 0 };
  g_assert_cmpuint (model->source->stations->len, ==, G_N_ELEMENTS (catamaran));
  for (guint i = 0; i < G_N_ELEMENTS (catamaran); i++)
    worst[i > 10] = fmax (worst[i > 10], row_error (model->source, i, catamaran[i], 7));
  g_test_message ("Greatest difference %.2f mm aft, %.0f mm forward", 1000 * worst[0],
                  1000 * worst[1]);
  gb_assert_near (worst[0], 0, 0.002);
  gb_assert_near (worst[1], 0, 0.2);
}

static void
test_dry_tunnel (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:catamaran", NULL);
  GbCutter level = { { 0, 0, 1 }, GB_ROLE_ANY, FALSE };
  g_autoptr (GPtrArray) waterlines = gb_cut (model->source->mesh, level, 1.3);

  g_assert_cmpuint (waterlines->len, ==, 2);
  for (guint i = 0; i < 2; i++)
    {
      const GbPolyline *line = waterlines->pdata[i];
      for (guint k = 0; k < line->n_points; k++)
        g_assert_cmpfloat (fabs (line->points[k].y), >=, 3 - 1e-6);
    }

  /* At station 10 each demihull is a triangle 4.5 m wide and 1.3 m deep. */
  gb_assert_close (model->subject.hydro.amax, 4.5 * 1.3, 0.002);
}

static void
test_features (gconstpointer input)
{
  g_autoptr (GbModel) model = gb_test_model (input, NULL);
  const GbHull *hull = model->source;
  GbFeatures f = gb_features_read (model->design->values);
  double bow = hull->bounds.max.x;
  double length = bow - hull->mesh->vertices[gb_hull_seam (hull, 0)->vertices[0]].x;
  const GbFeatureLine *lines[] = { &f.chine, &f.sheer };

  gb_assert_near (seam_at (hull, 0, bow).z, f.stem_height * length, 1e-9);
  gb_assert_near (seam_at (hull, 0, bow - f.keel.x2 * length).z, f.keel.z2 * length, 0.001);
  gb_assert_near (seam_at (hull, 0, bow - f.keel.x3 * length).z, 0, 0.001);
  for (guint k = 0; k < 2; k++)
    {
      GbVec3 middle = seam_at (hull, k + 1, bow - lines[k]->x2 * length);
      GbVec3 aft = hull->mesh->vertices[gb_hull_seam (hull, k + 1)->vertices[0]];
      gb_assert_near (middle.y, lines[k]->y2 * length, 0.001);
      gb_assert_near (middle.z, lines[k]->z2 * length, 0.001);
      gb_assert_near (aft.x, bow - lines[k]->x3 * length, 1e-9);
      gb_assert_near (aft.y, lines[k]->y3 * length, 1e-9);
      gb_assert_near (aft.z, lines[k]->z3 * length, 1e-9);
    }

  GbVec3 stem = gb_surface_derive (gb_strake_surface (gb_hull_strake (hull, 0)), 1, 0).du;
  GbVec3 sheer = gb_surface_derive (gb_strake_surface (gb_hull_strake (hull, 1)), 1, 1).du;
  gb_assert_near (gb_degrees (atan2 (stem.z, stem.x)), f.keel.stem_angle, 0.2);
  gb_assert_near (gb_degrees (atan2 (sheer.z, sheer.x)), f.sheer.stem_angle, 0.2);
  gb_assert_near (gb_degrees (atan2 (-sheer.y, sheer.x)), f.sheer.flare_angle, 0.2);
}

static void
test_middle_of_bands (void)
{
  const char *const inputs[] = { "example:sportboat", "example:cruiser" };
  for (guint kind = 0; kind < 2; kind++)
    {
      g_autoptr (GbDesign) design = gb_test_design (inputs[kind], NULL);
      guint banded = 0;
      for (guint i = 0; i < design->n_family_params; i++)
        {
          const GbParam *param = gb_schema_param (design->schema, i);
          if (!param->bands)
            continue;
          banded++;
          gb_assert_near (gb_design_get (design, param->name).number,
                          (param->bands[kind].lo + param->bands[kind].hi) / 2, 1e-9);
        }
      g_assert_cmpuint (banded, ==, 22);
    }
}

/* The third differences of one cubic are all the same. */
static void
test_single_cubic (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:sportboat", "form.curves=cubic");
  double y[5];
  for (guint i = 0; i < 5; i++)
    y[i] = seam_at (model->source, 2, 1 + 1.5 * i).y;
  gb_assert_near (y[0] - 4 * y[1] + 6 * y[2] - 4 * y[3] + y[4], 0, 0.001);
}

static void
test_features_round_trip (void)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:cruiser", NULL);
  g_autoptr (GbValues) values = gb_values_new ();
  GbFeatures features = gb_features_read (design->values);
  gb_features_write (&features, 20, values);
  g_assert_true (gb_design_set_values (design, values, NULL));

  g_autoptr (GbModel) model = gb_model_build (design, NULL, NULL);
  gb_assert_near (model->subject.hydro.loa, 20 * features.sheer.x3, 1e-9);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/calkins/rocker", test_rocker);
  g_test_add_func ("/calkins/catamaran", test_catamaran);
  g_test_add_func ("/calkins/dry-tunnel", test_dry_tunnel);
  g_test_add_data_func ("/calkins/sportboat", "example:sportboat", test_features);
  g_test_add_data_func ("/calkins/cruiser", "example:cruiser", test_features);
  g_test_add_func ("/calkins/middle-of-bands", test_middle_of_bands);
  g_test_add_func ("/calkins/single-cubic", test_single_cubic);
  g_test_add_func ("/calkins/features-round-trip", test_features_round_trip);
  return g_test_run ();
}
