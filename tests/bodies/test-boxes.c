/* Boxes on a box, on a grid of whole metres so that they overlap, touch and share faces. The
 * expected values come from the grid's cells, each in closed form. */

#include "bodies/assemble.h"
#include "bodies/body.h"
#include "support/support.h"

#define REACH 3 /* of the grid beyond the hull, which is 6 × 4 × 3 m */
#define CELLS 12

typedef struct
{
  gboolean filled[CELLS][CELLS][CELLS];
} Cells;

static const int origin[3] = { -REACH, -2 - REACH, -REACH };

static void
fill (Cells *cells, const int lo[3], const int hi[3], gboolean filled)
{
  for (int i = lo[0]; i < hi[0]; i++)
    for (int j = lo[1]; j < hi[1]; j++)
      for (int k = lo[2]; k < hi[2]; k++)
        cells->filled[i - origin[0]][j - origin[1]][k - origin[2]] = filled;
}

static gboolean
is_filled (const Cells *cells, const int at[3])
{
  for (guint a = 0; a < 3; a++)
    if (at[a] < 0 || at[a] >= CELLS)
      return FALSE;
  return cells->filled[at[0]][at[1]][at[2]];
}

/* The measure of a unit cube's (or with `flat` ≥ 0, a unit square's) part that lies under water,
 * differentiated `order` times by the water's height: a sum of truncated powers over its corners.
 */
static double
under (const double corner[3], int flat, int order, GbPlane water)
{
  const double normal[3] = { water.normal.x, water.normal.y, water.normal.z };
  int power = (flat < 0 ? 3 : 2) - order;
  double sum = 0;
  for (int bits = 0; bits < 8; bits++)
    {
      double depth = water.offset;
      double weight = flat >= 0 && bits >> flat & 1 ? 0 : 1;
      for (int a = 0; a < 3; a++)
        {
          depth -= normal[a] * (corner[a] + (bits >> a & 1));
          weight *= a == flat ? 1 : (bits >> a & 1 ? -1 : 1) / normal[a];
        }
      sum += weight * pow (fmax (depth, 0), power);
    }
  return sum / (power == 3 ? 6 : 2);
}

static GbImmersion
expect (const Cells *cells, GbPlane water)
{
  GbImmersion sum = { 0 };
  for (int n = 0; n < CELLS * CELLS * CELLS; n++)
    {
      const int at[3] = { n % CELLS, n / CELLS % CELLS, n / CELLS / CELLS };
      if (!is_filled (cells, at))
        continue;
      const double corner[3] = { at[0] + origin[0], at[1] + origin[1], at[2] + origin[2] };
      sum.volume += under (corner, -1, 0, water);
      sum.area += under (corner, -1, 1, water);
      for (int side = 0; side < 6; side++)
        {
          int next[3] = { at[0], at[1], at[2] };
          double face[3] = { corner[0], corner[1], corner[2] };
          next[side / 2] += side % 2 ? 1 : -1;
          face[side / 2] += side % 2;
          sum.wetted_area += is_filled (cells, next) ? 0 : under (face, side / 2, 0, water);
        }
    }
  return sum;
}

static GbItem *
random_box (GRand *dice, guint number, Cells *cells)
{
  static const char *const names[3][2] = { { "box.aft", "box.fore" },
                                           { "box.starboard", "box.port" },
                                           { "box.bottom", "box.top" } };
  static const int ends[3] = { 6, 2, 3 };
  g_autofree char *id = g_strdup_printf ("box%u", number);
  GbItem *item = gb_item_new (&gb_body_box.kind, id, NULL, NULL);
  gboolean cuts = g_rand_int_range (dice, 0, 4) == 0;
  int lo[3];
  int hi[3];
  for (guint a = 0; a < 3; a++)
    {
      lo[a] = g_rand_int_range (dice, origin[a] + 1, ends[a] + 1);
      hi[a] = MAX (lo[a], origin[a] + REACH - 1) + g_rand_int_range (dice, 1, REACH + 1);
      gb_values_set (item->values, names[a][0], GB_NUMBER (lo[a]));
      gb_values_set (item->values, names[a][1], GB_NUMBER (hi[a]));
    }
  gb_values_set (item->values, "body.effect", GB_WORD (cuts ? "cut" : "add"));
  fill (cells, lo, hi, !cuts);
  return item;
}

static void
check_afloat (const GbVessel *vessel, const Cells *cells, GRand *dice)
{
  double heel =
      gb_radians (90 * g_rand_int_range (dice, -2, 2) + g_rand_double_range (dice, 3, 87));
  GbVec3 normal = gb_vec3_unit (gb_vec3 (0.05, sin (heel), cos (heel)));
  GbPlane water = { normal, gb_vec3_dot (normal, gb_vec3 (3, 0, 1.5)) };
  GbImmersion expected = expect (cells, water);
  GbImmersion found;
  g_assert_true (gb_immersion_compute (vessel->mesh, water, &found, NULL));
  gb_assert_close (found.volume, expected.volume, 1e-6);
  gb_assert_close (found.area, expected.area, 1e-6);
  gb_assert_close (found.wetted_area, expected.wetted_area, 1e-6);
}

static void
test_closed_forms (void)
{
  g_autoptr (GRand) dice = g_rand_new_with_seed (15);
  g_autoptr (GbHull) hull = gb_test_box (6, 4, 3);
  guint n_built = 0;
  for (guint round = 0; round < 200; round++)
    {
      Cells cells = { 0 };
      g_autoptr (GPtrArray) items = gb_items_new ();
      fill (&cells, (int[]){ 0, -2, 0 }, (int[]){ 6, 2, 3 }, TRUE);
      for (guint i = 0; i <= round % 5; i++)
        g_ptr_array_add (items, random_box (dice, i, &cells));

      g_autoptr (GError) error = NULL;
      g_autoptr (GbVessel) vessel = gb_assemble (&(GbAfloat){ hull, 1.5 }, items, NULL, &error);
      if (!vessel)
        {
          g_assert_true (g_str_has_prefix (gb_error_blamed (error)[0], "box"));
          continue;
        }

      double volume = 6 * 4 * 3;
      for (guint i = 0; i < vessel->bodies->len; i++)
        volume += gb_vessel_body (vessel, i)->volume;
      gb_assert_close (gb_mesh_volume (vessel->mesh), volume, 1e-9);
      g_assert_true (gb_mesh_is_closed (vessel->mesh));
      check_afloat (vessel, &cells, dice);
      n_built++;
    }
  g_assert_cmpuint (n_built, >, 80);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/boxes/closed-forms-at-any-heel", test_closed_forms);
  return g_test_run ();
}
