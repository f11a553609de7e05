#include "analysis/immersion.h"
#include "geometry/cut.h"
#include "geometry/nearest.h"
#include "geometry/refine.h"
#include "support/support.h"

#include <glib/gstdio.h>

#define LENGTH 8.0
#define DEPTH 1.0

/* A canoe with a transom, whose waterlines and stations are all convex. */
static double
half_breadth (double x, double z)
{
  double along = (x - 3.4) / (LENGTH - 3.4);
  double up = 1 - z / DEPTH;
  return 1.2 * (1 - along * along) * (1 - 0.5 * up * up - 0.5 * up * up * up);
}

static double
distance_from_truth (GbVec3 p)
{
  const double h = 1e-6;
  double y = half_breadth (p.x, p.z);
  return (p.y - y)
         / gb_vec3_length (gb_vec3 ((half_breadth (p.x + h, p.z) - y) / h, 1,
                                    (half_breadth (p.x, p.z + h) - y) / h));
}

static char *
write_table (guint32 seed, guint n_stations, guint n_waterlines)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GString) text = g_string_new ("x,y,z\n");
  for (guint i = 0; i < n_stations; i++)
    for (guint j = 0; j < n_waterlines; j++)
      {
        double x = LENGTH * i / (n_stations - 1);
        double z = DEPTH * j / (n_waterlines - 1);
        double y = half_breadth (x, z);
        y = y > 1e-9 ? y + g_rand_double_range (random, -0.004, 0.004) : 0;
        g_string_append_printf (text, "%.5f,%.5f,%.5f\n", x, y, z);
      }

  char *path = NULL;
  g_close (g_file_open_tmp ("table-XXXXXX.csv", &path, NULL), NULL);
  g_assert_true (g_file_set_contents (path, text->str, -1, NULL));
  return path;
}

static double
rms_from_truth (const GbHull *hull)
{
  GbMesh half = gb_mesh_half (hull->mesh);
  double squares = 0;
  double area = 0;
  for (const GbTriangle *face = half.triangles; face < half.triangles + half.n_triangles; face++)
    for (guint k = 0; k < 3 && face->role == GB_ROLE_SHELL; k++)
      {
        double weight = gb_vec3_length (gb_mesh_normal (&half, face));
        squares += weight * pow (distance_from_truth (half.vertices[face->v[k]]), 2);
        area += weight;
      }
  return sqrt (squares / area);
}

/* Of points a hand's breadth apart along each cut, those that lie inside their neighbours' chord.
 */
static guint
count_hollows (GbHull *hull, GbVec3 normal, double extent)
{
  g_autoptr (GbHull) fine = gb_hull_new_refined (hull, 3);
  guint hollows = 0;
  for (guint k = 1; k < 20; k++)
    {
      g_autoptr (GPtrArray) cut =
          gb_cut (fine->mesh, (GbCutter){ normal, GB_ROLE_SHELL, TRUE }, extent * k / 20);
      const GbPolyline *line = cut->pdata[0];
      GbVec3 a = line->points[0];
      GbVec3 b = a;
      for (const GbVec3 *c = line->points; c < line->points + line->n_points; c++)
        if (gb_vec3_distance (b, *c) > 0.1)
          {
            GbVec3 turn = gb_vec3_cross (gb_vec3_sub (b, a), gb_vec3_sub (*c, b));
            hollows += gb_vec3_dot (turn, normal) < 0;
            a = b;
            b = *c;
          }
    }
  return hollows;
}

static void
test_noisy_table (void)
{
  for (guint32 seed = 1; seed <= (g_test_thorough () ? 12 : 2); seed++)
    {
      g_autofree char *path = write_table (seed, seed % 2 ? 21 : 11, seed % 2 ? 11 : 8);
      g_autoptr (GbModel) model = gb_test_model (path, "draft=0.4 +fair:f f.tolerance=5mm");
      GbHull *fair = model->subject.hull;
      g_unlink (path);
      guint hollows[2];
      for (guint k = 0; k < 2; k++)
        hollows[k] = count_hollows (k ? fair : model->source, gb_vec3 (1, 0, 0), LENGTH)
                     + count_hollows (k ? fair : model->source, gb_vec3 (0, 0, 1), DEPTH);
      g_test_message ("%.2f mm rms and %u hollows become %.2f mm and %u",
                      1000 * rms_from_truth (model->source), hollows[0],
                      1000 * rms_from_truth (fair), hollows[1]);
      g_assert_cmpfloat (rms_from_truth (fair), <, 0.0015);
      g_assert_cmpfloat (rms_from_truth (fair), <, 0.75 * rms_from_truth (model->source));
      g_assert_cmpuint (hollows[1], ==, 0);

      for (guint i = 0; i < fair->mesh->n_vertices; i++)
        {
          GbVec3 from = model->source->mesh->vertices[i];
          gb_assert_near (gb_vec3_distance (fair->mesh->vertices[i], from), 0,
                          from.y == 0 ? 0 : 0.005 + 1e-12);
        }
    }
}

static void
test_region_and_flats (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:tanker", "+fair:f f.tolerance=50mm f.aft=60");
  const GbMesh *before = model->source->mesh;
  double greatest = 0;
  for (guint i = 0; i < before->n_port_vertices; i++)
    {
      GbVec3 p = before->vertices[i];
      double moved = gb_vec3_distance (model->subject.hull->mesh->vertices[i], p);
      gboolean on_flat = p.x > 70 && p.x < 100 && ((p.z == 0 && p.y < 7) || (p.z > 7 && p.z < 11));
      if (p.x < 58 || on_flat)
        gb_assert_near (moved, 0, 1e-9);
      greatest = fmax (greatest, moved);
    }
  gb_assert_near (greatest, 0.03, 0.0201);
}

/* Measured afresh, from the middle of each of the mesh's faces to the strakes. */
static void
test_surface (gconstpointer settings)
{
  g_auto (GStrv) words = g_strsplit (settings, " ", 2);
  g_autofree char *path = gb_test_shared (words[0]);
  if (!path)
    return;
  g_autoptr (GbModel) model = gb_test_model (path, words[1]);
  g_autoptr (GbNearest) nearest = gb_nearest_new (model->subject.hull->mesh, GB_ROLE_ANY);
  const GbMesh *mesh = model->source->mesh;
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  double squares = 0;
  double area = 0;
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbVec3 p[3];
      gb_mesh_corners (mesh, face, p);
      GbVec3 point = gb_vec3_lerp (p[1], p[2], g_rand_double (random));
      point = gb_vec3_lerp (p[0], point, sqrt (g_rand_double (random)));
      double weight =
          face->role == GB_ROLE_SHELL ? gb_vec3_length (gb_mesh_normal (mesh, face)) : 0;
      squares += weight * pow (gb_nearest_find (nearest, point).distance, 2);
      area += weight;
    }

  GbImmersion before;
  gb_immersion_compute (mesh, gb_plane_level (model->subject.hydro.draft), &before, NULL);
  double rms = sqrt (squares / area) / gb_box_size (model->source->bounds).x;
  g_test_message ("%.4f %% of the length rms, and %.3f %% in volume", 100 * rms,
                  100 * (model->subject.hydro.volume / before.volume - 1));
  g_assert_cmpuint (model->subject.hull->strakes->len, >, 0);
  g_assert_cmpfloat (rms, <, 1e-4);
  gb_assert_close (model->subject.hydro.volume, before.volume, 1e-3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fair/noisy-table", test_noisy_table);
  g_test_add_func ("/fair/region-and-flats", test_region_and_flats);
  g_test_add_data_func ("/surface/dtmb", "hulls/dtmb5415.stl draft=6.15 +surface:s", test_surface);
#ifndef __SANITIZE_ADDRESS__
  g_test_add_data_func ("/surface/kvlcc2", "hulls/kvlcc2-dirty.stl draft=20.8 +surface:s",
                        test_surface);
#endif
  return g_test_run ();
}
