/* With all of an example's sliders moved at random, nearly every draw is a hull, and none crosses
 * itself. With `-m thorough` there are 200 draws of each, with her bodies. */

#include "base/start.h"
#include "design/slider.h"
#include "families/bare.h"
#include "formats/examples.h"
#include "geometry/solid/fold.h"

#define REACH 0.25 /* of a slider's range, either way */
#define LEAST_BUILT 0.95

#ifdef __SANITIZE_ADDRESS__
#define DRAWS 2
#else
#define DRAWS 20
#endif

/* The overall size comes last, since the other ranges are those of the present size. */
static GbDesign *
draw (const GbDesign *design, const GArray *ranges, GRand *rand, GError **error)
{
  g_autoptr (GbDesign) moved = gb_design_copy (design);
  for (guint i = design->n_family_params; i-- > 0;)
    {
      const GbParam *param = gb_schema_param (design->schema, i);
      GbRange range = g_array_index (ranges, GbRange, i);
      double value = gb_design_get (design, param->name).number;
      if (!gb_is_set (value) || !(gb_param_is_real (param) || param->quantity == GB_COUNT))
        continue;

      value += g_rand_double_range (rand, -REACH, REACH) * (range.hi - range.lo);
      value = CLAMP (param->quantity == GB_COUNT ? round (value) : value, range.lo, range.hi);
      if (!gb_design_set (moved, param->name, GB_NUMBER (value), error))
        return NULL;
    }
  return g_steal_pointer (&moved);
}

static void
test_draws (gconstpointer example)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_str_hash (example));
  g_autofree char *input = g_strconcat (GB_EXAMPLE_PREFIX, example, NULL);
  g_autoptr (GbDesign) design =
      g_test_thorough () ? gb_test_design (input, NULL) : gb_test_bare_design (input, NULL);
  g_autoptr (GbModel) start = gb_model_build (design, NULL, NULL);
  g_autoptr (GArray) ranges = gb_slider_ranges (start);
  guint draws = g_test_thorough () ? 200 : DRAWS;
  guint refused = 0;

  for (guint i = 0; i < draws; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GbDesign) moved = draw (design, ranges, rand, &error);
      g_autoptr (GbModel) model = moved ? gb_model_build (moved, NULL, &error) : NULL;
      GbVec3 at;
      if (!model)
        {
          g_test_message ("Draw %u: %s", i, error ? error->message : "");
          refused++;
        }
      else if (gb_hull_find_fold (model->source, NULL, TRUE, &at))
        {
          g_test_message ("Draw %u crosses itself at %.3f, %.3f, %.3f", i, at.x, at.y, at.z);
          g_test_fail ();
        }
    }
  g_assert_cmpfloat (refused, <=, ceil ((1 - LEAST_BUILT) * draws - 1e-9));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  gb_start ();
  for (guint i = 0; gb_example_shelf (i) != GB_SHELF_PAPERS; i++)
    {
      g_autofree char *path = g_strconcat ("/draws/", gb_example_name (i), NULL);
      g_test_add_data_func (path, gb_example_name (i), test_draws);
    }
  return g_test_run ();
}
