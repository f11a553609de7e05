/* Meshes of a prismatic hull, whole and spoilt in each of the ways that real files are. */

#include "families/imported/mesh.h"
#include "formats/design-file.h"
#include "formats/import/import.h"
#include "support/support.h"

#include <string.h>

/* The port section: a vee up to a chine, then an upright side. It floats at the chine + 0.5 m. */
#define LENGTH 12.0
#define DRAFT 1.0
#define VOLUME (LENGTH * (2 * 0.5 + 4 * 0.5))
#define WETTED (2 * LENGTH * (hypot (2, 0.5) + 0.5) + 2 * VOLUME / LENGTH)
static const double section[][2] = { { 0, 0 }, { 2, 0.5 }, { 2, 2 }, { 0, 2 } };

typedef enum
{
  HALF = 1 << 0,
  STARBOARD = 1 << 1,
  NO_DECK = 1 << 2,
  NO_TRANSOM = 1 << 3,
  FLIPPED = 1 << 4,
  DOUBLED = 1 << 5,
  OVERLAID = 1 << 6, /* the bottom again, cut up otherwise */
  UNJOINED = 1 << 7,
  BULKHEAD = 1 << 8,
  MILLIMETRES = 1 << 9,
  Y_UP = 1 << 10,
  OFF_CENTRE = 1 << 11,
  ROUNDED = 1 << 12,
} Fault;

typedef struct
{
  Fault faults;
  GString *obj;
  GRand *random;
  double side;
} Writer;

static void
write_face (Writer *writer, const GbVec3 *corners)
{
  gboolean flip =
      (writer->side < 0) != (writer->faults & FLIPPED && g_rand_boolean (writer->random));
  for (guint k = 0; k < 4; k++)
    {
      GbVec3 p = corners[flip ? 3 - k : k];
      p.y = p.y * writer->side + (writer->faults & OFF_CENTRE ? 2 : 0);
      p.x += writer->faults & ROUNDED ? g_rand_double (writer->random) * 1e-6 : 0;
      p = gb_vec3_scale (writer->faults & Y_UP ? gb_vec3 (p.x, p.z, -p.y) : p,
                         writer->faults & MILLIMETRES ? 1000 : 1);
      g_string_append_printf (writer->obj, "v %s %s %s\n", gb_number_exact (p.x).text,
                              gb_number_exact (p.y).text, gb_number_exact (p.z).text);
    }
  g_string_append (writer->obj, "f -4 -3/1 -2//2 -1\n");
  if (writer->faults & DOUBLED && g_rand_boolean (writer->random))
    g_string_append (writer->obj, "f -4 -3 -2 -1\n");
}

static GbVec3
corner (double x, guint k)
{
  return gb_vec3 (x, section[k][0], section[k][1]);
}

static void
write_strake (Writer *writer, guint k, guint n_pieces, double gap)
{
  for (guint i = 0; i < n_pieces; i++)
    {
      double aft = LENGTH * i / n_pieces;
      double fore = LENGTH * (i + 1) / n_pieces;
      GbVec3 face[] = { corner (aft, k), corner (aft, k + 1), corner (fore, k + 1),
                        corner (fore, k) };
      face[0].z += gap;
      face[3].z += gap;
      write_face (writer, face);
    }
}

static void
write_side (Writer *writer)
{
  Fault faults = writer->faults;
  write_strake (writer, 0, 4, 0);
  write_strake (writer, 1, faults & UNJOINED ? 7 : 4, faults & UNJOINED ? 0.002 : 0);
  if (faults & OVERLAID)
    write_strake (writer, 0, 3, 1e-4);
  if (!(faults & NO_DECK))
    write_strake (writer, 2, 4, 0);
  if (!(faults & NO_TRANSOM))
    write_face (writer, (GbVec3[]){ corner (0, 3), corner (0, 2), corner (0, 1), corner (0, 0) });
  for (guint i = 1; i <= (faults & BULKHEAD ? 2U : 1U); i++)
    {
      double x = LENGTH / i;
      write_face (writer, (GbVec3[]){ corner (x, 0), corner (x, 1), corner (x, 2), corner (x, 3) });
    }
}

static GbImport *
read_bytes (const char *data, gsize size, GError **error)
{
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (g_string_new_len (data, (gssize) size));
  g_autoptr (GbImport) import = gb_import_new (NULL);
  return gb_import_read (import, bytes, error) ? g_steal_pointer (&import) : NULL;
}

static GbImport *
read_spoilt (Fault faults)
{
  g_autoptr (GString) obj = g_string_new (NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (faults);
  Writer writer = { faults, obj, random, faults & STARBOARD ? -1 : 1 };
  write_side (&writer);
  writer.side = -writer.side;
  if (!(faults & HALF))
    write_side (&writer);

  g_autoptr (GError) error = NULL;
  GbImport *import = read_bytes (obj->str, obj->len, &error);
  g_assert_no_error (error);
  return import;
}

static void
test_repairs (void)
{
  const struct
  {
    Fault faults;
    const char *said;
  } cases[] = {
    { 0, "no unit" },
    { HALF, "mirrored" },
    { HALF | STARBOARD, "mirrored" },
    { NO_DECK, "closed (1)" },
    { NO_DECK | NO_TRANSOM, "closed (1)" },
    { FLIPPED, "turned outwards" },
    { DOUBLED, "doubled" },
    { OVERLAID, "doubled" },
    { UNJOINED, "sewn" },
    { BULKHEAD, "inside" },
    { ROUNDED, "rounding" },
    { MILLIMETRES, "“mm”" },
    { Y_UP, "y axis" },
    { OFF_CENTRE, "sideways" },
    { HALF | NO_DECK | NO_TRANSOM | FLIPPED | DOUBLED | OVERLAID | UNJOINED, "mirrored" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_test_message ("case %u", i);
      g_autoptr (GbImport) import = read_spoilt (cases[i].faults);
      const GbMesh *mesh = import->hull->mesh;
      GbHydrostatics hydro;
      g_assert_true (gb_mesh_is_closed (mesh));
      g_assert_true (gb_hydrostatics_compute (mesh, DRAFT, 1025, &hydro, NULL));
      gb_assert_close (hydro.volume, VOLUME, 2e-4);
      gb_assert_close (hydro.wsa, WETTED, 3e-3);
      gb_assert_close (gb_mesh_area (mesh, GB_ROLE_DECK), 4 * LENGTH, 1e-3);
      gb_assert_close (gb_mesh_area (mesh, GB_ROLE_TRANSOM), 2 * 7.0, 1e-2);
      g_assert_false (hydro.deck_wet);

      g_ptr_array_add (import->warnings, NULL);
      g_autofree char *all = g_strjoinv ("\n", (char **) import->warnings->pdata);
      g_assert_nonnull (strstr (all, cases[i].said));
      g_assert_true (cases[i].faults || !strstr (all, "repaired"));
    }
}

static void
test_seams (void)
{
  g_autoptr (GbImport) import = read_spoilt (0);
  const GbSeamKind kinds[] = { GB_SEAM_KEEL, GB_SEAM_CHINE, GB_SEAM_SHEER, GB_SEAM_END,
                               GB_SEAM_END };
  g_assert_cmpuint (import->hull->seams->len, ==, G_N_ELEMENTS (kinds));
  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      g_autoptr (GbPolyline) line =
          gb_hull_seam_line (import->hull, gb_hull_seam (import->hull, i));
      g_assert_cmpint (gb_hull_seam (import->hull, i)->kind, ==, kinds[i]);
      if (i >= 3)
        continue;
      gb_assert_near (gb_vec3_distance (line->points[0], corner (0, i)), 0, 1e-12);
      gb_assert_near (gb_polyline_length (line), LENGTH, 1e-12);
    }
}

static void
test_saved_exactly (void)
{
  g_autoptr (GbImport) import = read_spoilt (HALF | ROUNDED | NO_DECK);
  g_autoptr (GbDesign) design = gb_import_to_design (import, "Prism");
  g_autofree char *text = gb_design_to_text (design);
  g_autoptr (GbDesign) again = gb_design_from_text (text, strlen (text), NULL);
  const GbHull *hull = ((const GbMeshPart *) gb_design_get_part (again, &gb_part_mesh))->hull;
  const GbMesh *mesh = import->hull->mesh;
  g_assert_cmpfloat (hull->draft, ==, import->hull->draft);
  g_assert_cmpmem (hull->mesh->vertices, hull->mesh->n_vertices * sizeof (GbVec3), mesh->vertices,
                   mesh->n_vertices * sizeof (GbVec3));
  g_assert_cmpmem (hull->mesh->triangles, hull->mesh->n_triangles * sizeof (GbTriangle),
                   mesh->triangles, mesh->n_triangles * sizeof (GbTriangle));

  g_autoptr (GError) error = NULL;
  strstr (text, "\"triangles\"")[30] ^= 1;
  g_assert_null (gb_design_from_text (text, strlen (text), &error));
  g_assert_error (error, GB_ERROR, GB_ERROR_FORMAT);
}

static void
check_refusal (const char *data, gsize size, GbErrorCode code, const char *said)
{
  g_autoptr (GError) error = NULL;
  g_assert_null (read_bytes (data, size ? size : strlen (data), &error));
  g_assert_error (error, GB_ERROR, (int) code);
  g_assert_nonnull (strstr (error->message, said));
}

static void
test_refusals (void)
{
  check_refusal ("solid\nfacet\nouter loop\nvertex 0 0 nan\n", 0, GB_ERROR_FORMAT, "Line 4");
  check_refusal ("solid\nfacet\nouter loop\nvertex 0 0 0\n", 0, GB_ERROR_FORMAT, "cut short");
  check_refusal ("v 0 0 0\nv 1 0 0\nf 1 2 3\n", 0, GB_ERROR_FORMAT, "Line 3");
  check_refusal ("v 0 0 0\nv 4 1 0\nv 4 -1 0\nf 1 2 3\n", 0, GB_ERROR_FORMAT, "no volume");

  char stl[84 + 50] = { [80] = 2 };
  check_refusal (stl, sizeof stl, GB_ERROR_FORMAT, "1 of its 2");
  stl[82] = 0x60;
  check_refusal (stl, sizeof stl, GB_ERROR_LIMIT, "5000000");
  stl[80] = 1;
  stl[82] = 0;
  memset (stl + 96, 0xFF, 4);
  check_refusal (stl, sizeof stl, GB_ERROR_FORMAT, "triangle 1");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/mesh/repairs", test_repairs);
  g_test_add_func ("/import/mesh/seams", test_seams);
  g_test_add_func ("/import/mesh/saved-exactly", test_saved_exactly);
  g_test_add_func ("/import/mesh/refusals", test_refusals);
  return g_test_run ();
}
