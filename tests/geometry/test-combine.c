/* Boxes on a lattice overlap, touch and share faces in every way, and the unit cubes that they fill
 * give the right figures by counting. */

#include "analysis/immersion.h"
#include "geometry/clip.h"
#include "geometry/cut.h"
#include "geometry/solid/combine.h"
#include "support/support.h"

#define SIDE 4 /* of the lattice */

static GbMesh *
box_mesh (GbVec3 min, GbVec3 max)
{
  static const guint32 sides[6][4] = { { 0, 2, 3, 1 }, { 4, 5, 7, 6 }, { 0, 1, 5, 4 },
                                       { 2, 6, 7, 3 }, { 0, 4, 6, 2 }, { 1, 3, 7, 5 } };
  GbMesh *mesh = gb_mesh_new (8, 12);
  for (guint i = 0; i < 8; i++)
    mesh->vertices[i] =
        gb_vec3 (i & 1 ? max.x : min.x, i & 2 ? max.y : min.y, i & 4 ? max.z : min.z);
  for (guint i = 0; i < 12; i++)
    {
      const guint32 *v = sides[i / 2];
      mesh->triangles[i] =
          (GbTriangle){ { v[0], v[1 + i % 2], v[2 + i % 2] }, (guint16) (i / 2), GB_ROLE_SHELL };
    }
  return mesh;
}

/* Turned about x and then about z. */
static GbVec3
turned (GbVec3 p, gconstpointer data)
{
  double angle = *(const double *) data;
  GbVec3 q = { p.x, p.y * cos (angle) - p.z * sin (angle), p.y * sin (angle) + p.z * cos (angle) };
  return gb_vec3 (q.x * cos (angle) - q.y * sin (angle), q.x * sin (angle) + q.y * cos (angle),
                  q.z);
}

static GbMesh *
combine (GbOperand *operands, guint n, GbPieces *pieces)
{
  g_autoptr (GError) error = NULL;
  GbMesh *mesh = gb_mesh_combine (operands, n, pieces, &error);
  g_assert_no_error (error);
  g_assert_true (mesh->n_triangles == 0 || gb_mesh_is_closed (mesh));
  return mesh;
}

typedef gboolean Cubes[SIDE + 2][SIDE + 2][SIDE + 2]; /* with an empty layer all round */

static GbMesh *
throw_box (GRand *random, GbCombine how, Cubes cubes)
{
  int lo[3];
  int hi[3];
  for (guint k = 0; k < 3; k++)
    {
      lo[k] = g_rand_int_range (random, 1, SIDE + 1);
      hi[k] = g_rand_int_range (random, lo[k] + 1, SIDE + 2);
    }
  for (int x = 1; x <= SIDE; x++)
    for (int y = 1; y <= SIDE; y++)
      for (int z = 1; z <= SIDE; z++)
        {
          gboolean in =
              x >= lo[0] && x < hi[0] && y >= lo[1] && y < hi[1] && z >= lo[2] && z < hi[2];
          cubes[x][y][z] = how == GB_COMBINE_ADD ? cubes[x][y][z] || in
                                                 : cubes[x][y][z] && in != (how == GB_COMBINE_CUT);
        }
  return box_mesh (gb_vec3 (lo[0], lo[1], lo[2]), gb_vec3 (hi[0], hi[1], hi[2]));
}

/* What lies below z = `level` + s y of the unit square from `y`, `z`: its area, and the lengths of
 * the waterline and of its four sides. The slope s is positive. */
static void
add_cube (Cubes cubes, int x, int y, int z, double level, double s, GbImmersion *sum)
{
  double left = CLAMP (level + s * y - z, 0, 1);
  double right = CLAMP (level + s * (y + 1) - z, 0, 1);
  double bottom = CLAMP (y + 1 - (z - level) / s, 0, 1);
  double top = CLAMP (y + 1 - (z + 1 - level) / s, 0, 1);
  double area = top + (bottom - top) * (left + right) / 2;
  sum->volume += area;
  sum->area += (bottom - top) * hypot (1, s);
  sum->wetted_area += area * (!cubes[x - 1][y][z] + !cubes[x + 1][y][z])
                      + left * !cubes[x][y - 1][z] + right * !cubes[x][y + 1][z]
                      + bottom * !cubes[x][y][z - 1] + top * !cubes[x][y][z + 1];
}

static void
check_afloat (const GbMesh *mesh, Cubes cubes, double level, double slope, double angle)
{
  GbImmersion expected = { 0 };
  for (int x = 1; x <= SIDE; x++)
    for (int y = 1; y <= SIDE; y++)
      for (int z = 1; z <= SIDE; z++)
        if (cubes[x][y][z])
          add_cube (cubes, x, y, z, level, slope, &expected);

  GbPlane water = { turned (gb_vec3_unit (gb_vec3 (0, -slope, 1)), &angle),
                    level / hypot (1, slope) };
  GbImmersion found = { 0 };
  if (mesh->n_triangles > 0)
    gb_immersion_compute (mesh, water, &found, NULL);
  gb_assert_near (found.volume, expected.volume, 1e-6 * fmax (expected.volume, 1));
  gb_assert_near (found.area, expected.area, 1e-6 * fmax (expected.area, 1));
  gb_assert_near (found.wetted_area, expected.wetted_area, 1e-6 * fmax (expected.wetted_area, 1));

  g_autoptr (GbMesh) wet = gb_mesh_new_clipped (mesh, water, &(GbTriangle){ .role = GB_ROLE_DECK });
  g_assert_true (wet->n_triangles == 0 || gb_mesh_is_closed (wet));
  gb_assert_near (gb_mesh_volume (wet), found.volume, 1e-9);
  gb_assert_near (gb_mesh_area (wet, GB_ROLE_DECK), found.area, 1e-9);

  g_autoptr (GPtrArray) loops =
      gb_cut (mesh, (GbCutter){ water.normal, GB_ROLE_ANY }, water.offset);
  for (guint i = 0; i < loops->len; i++)
    {
      const GbPolyline *loop = loops->pdata[i];
      g_assert_cmpfloat (gb_vec3_distance (loop->points[0], loop->points[loop->n_points - 1]), ==,
                         0);
    }
}

/* Every other lattice is turned, so that its faces coincide only to within rounding. */
static void
test_lattice (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (15);
  for (guint trial = 0; trial < (g_test_thorough () ? 30000 : 600); trial++)
    {
      g_autoptr (GPtrArray) meshes =
          g_ptr_array_new_with_free_func ((GDestroyNotify) gb_mesh_unref);
      Cubes cubes = { 0 };
      GbOperand operands[6];
      guint n = 2 + trial % 5;
      double angle = trial % 2 ? g_rand_double_range (random, 0, 3) : 0;
      for (guint i = 0; i < n; i++)
        {
          int draw = i == 0 ? 0 : g_rand_int_range (random, 0, 10);
          GbCombine how = draw < 6   ? GB_COMBINE_ADD
                          : draw < 9 ? GB_COMBINE_CUT
                                     : GB_COMBINE_INTERSECT;
          GbMesh *box = throw_box (random, how, cubes);
          gb_mesh_map (box, turned, &angle, box);
          g_ptr_array_add (meshes, box);
          operands[i] = (GbOperand){ box, how, (guint8) i };
        }

      g_autoptr (GbMesh) mesh = combine (operands, n, NULL);
      double slope = tan (g_rand_double_range (random, 0.05, 1.5));
      check_afloat (mesh, cubes, g_rand_double_range (random, 2, 5) - 3 * slope, slope, angle);
      check_afloat (mesh, cubes, 10, 1, angle);

      double volume = 0;
      for (guint i = 0; i < n; i++)
        volume += operands[i].volume;
      gb_assert_near (volume, gb_mesh_volume (mesh), 1e-9);
    }
}

typedef struct
{
  double angle;
  GbVec3 to;
} Pose;

static GbVec3
posed (GbVec3 p, gconstpointer data)
{
  const Pose *pose = data;
  return gb_vec3_add (
      turned (gb_vec3 (0.05 * (p.x - 50), 0.2 * p.y, 0.2 * (p.z - 5)), &pose->angle), pose->to);
}

static double
volume_of (const GbMesh *a, const GbMesh *b, GbCombine how, GbMesh **kept)
{
  g_autoptr (GbMesh) mesh = combine ((GbOperand[]){ { a }, { b, how, 1 } }, 2, NULL);
  if (kept)
    *kept = gb_mesh_ref (mesh);
  return gb_mesh_volume (mesh);
}

/* A is the union of up to four hulls in random poses. The first two of each set coincide. */
static void
test_inclusion_and_exclusion (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  for (guint trial = 0; trial < 2; trial++)
    {
      g_autoptr (GbMesh) a = NULL;
      Pose pose = { 0 };
      for (guint i = 0; i < 5; i++)
        {
          if (i != 1 || trial > 0)
            {
              pose.angle = g_rand_double_range (random, 0, 6);
              pose.to.x = g_rand_double (random);
              pose.to.z = g_rand_double (random);
            }
          g_autoptr (GbMesh) b = gb_mesh_copy (model->subject.hull->mesh);
          b->n_port_triangles = b->n_port_vertices = 0;
          gb_mesh_map (b, posed, &pose, b);
          GbMesh *united = gb_mesh_ref (b);
          if (a)
            {
              g_clear_pointer (&united, gb_mesh_unref);
              double common = volume_of (a, b, GB_COMBINE_INTERSECT, NULL);
              g_assert_cmpfloat (common, >, 0);
              gb_assert_close (volume_of (a, b, GB_COMBINE_ADD, &united),
                               gb_mesh_volume (a) + gb_mesh_volume (b) - common, 1e-6);
              gb_assert_near (volume_of (a, b, GB_COMBINE_CUT, NULL), gb_mesh_volume (a) - common,
                              1e-6 * gb_mesh_volume (a));
              gb_mesh_unref (a);
            }
          a = united;
        }
    }
}

static GbMesh *
centred_box (double aft, double fore, double half, double bottom, double top)
{
  g_autoptr (GbMesh) box = box_mesh (gb_vec3 (aft, -half, bottom), gb_vec3 (fore, half, top));
  return gb_mesh_new_symmetric (box);
}

static void
test_report (void)
{
  g_autoptr (GbHull) hull = gb_test_box (10, 4, 2);
  g_autoptr (GbMesh) ballast = centred_box (3, 7, 0.5, -3, -2);
  g_autoptr (GbMesh) fin = centred_box (4, 6, 0.1, -2, 0);
  g_autoptr (GbMesh) astray = centred_box (20, 21, 0.5, 0, 1);
  g_autoptr (GbMesh) on_deck = centred_box (1, 2, 1, 2, 3);
  g_autoptr (GbMesh) cavity = centred_box (1, 2, 1, 0.5, 1);
  g_autoptr (GbMesh) saw = centred_box (8, 9, 3, -1, 3);
  GbOperand operands[] = {
    { hull->mesh },
    { ballast, GB_COMBINE_ADD, 1 },
    { fin, GB_COMBINE_ADD, 2 },
    { astray, GB_COMBINE_ADD, 3 },
    { on_deck, GB_COMBINE_CUT, 4 },
    { cavity, GB_COMBINE_CUT, 5 },
    { saw, GB_COMBINE_CUT, 6 },
  };
  const double volumes[] = { 80, 4, 0.8, 1, 0, -1, -8 };
  GbPieces pieces;
  g_autoptr (GbMesh) mesh = combine (operands, G_N_ELEMENTS (operands), &pieces);

  for (guint i = 0; i < G_N_ELEMENTS (operands); i++)
    {
      gb_assert_near (operands[i].volume, volumes[i], 1e-5);
      g_assert_cmpint (operands[i].met, ==, i != 3 && i != 4);
      g_assert_cmpint (operands[i].parts, ==, i == 6);
    }
  g_assert_cmpuint (pieces.n_pieces, ==, 3);
  g_assert_cmpuint (pieces.n_voids, ==, 1);
  g_assert_cmpuint (2 * mesh->n_port_triangles, ==, mesh->n_triangles);
  gb_assert_close (gb_mesh_volume (mesh), 76.8, 1e-6);

  double fin_area = 0;
  for (guint i = 0; i < mesh->n_triangles; i++)
    if (mesh->triangles[i].body == 2)
      fin_area += gb_vec3_length (gb_mesh_normal (mesh, &mesh->triangles[i])) / 2;
  gb_assert_close (fin_area, 2 * 2 * 2.2, 1e-6);
}

static void
test_not_finite (void)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbHull) hull = gb_test_box (10, 4, 2);
  g_autoptr (GbMesh) box = box_mesh (gb_vec3 (0, 0, 0), gb_vec3 (1, 1, HUGE_VAL));
  g_assert_null (gb_mesh_combine ((GbOperand[]){ { hull->mesh }, { box } }, 2, NULL, &error));
  g_assert_error (error, GB_ERROR, GB_ERROR_CONFLICT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/combine/lattice", test_lattice);
  g_test_add_func ("/combine/inclusion-and-exclusion", test_inclusion_and_exclusion);
  g_test_add_func ("/combine/report", test_report);
  g_test_add_func ("/combine/not-finite", test_not_finite);
  return g_test_run ();
}
