/* Whatever its family, a design gives a sound hull or says which parameters conflict. */

#include "base/start.h"
#include "design/slider.h"
#include "families/bare.h"
#include "formats/examples.h"

/* Each example moves a different share of her family's sliders, and `-m thorough` moves them all.
 * The sanitizers look for other faults, and are slower. */
#ifdef __SANITIZE_ADDRESS__
#define SLIDER_STRIDE 29
#define RANDOM_SETS 3
#else
#define SLIDER_STRIDE (g_test_thorough () ? 1u : 4u)
#define RANDOM_SETS (g_test_thorough () ? 100u : 25u)
#endif

/* Every edge is paired only if the sums of a mixing function agree both ways: quicker than sorting.
 */
static gboolean
is_closed (const GbMesh *mesh)
{
  guint64 sum = 0;
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    for (guint k = 0; k < 3; k++)
      {
        guint64 from = face->v[k];
        guint64 to = face->v[k == 2 ? 0 : k + 1];
        guint64 key =
            (MIN (from, to) << 32 | MAX (from, to)) * G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
        key = (key ^ key >> 31) * G_GUINT64_CONSTANT (0xBF58476D1CE4E5B9);
        sum += from < to ? key : -key;
      }
  return sum == 0;
}

static gboolean
is_sound (const GbModel *model)
{
  const GbHydrostatics *h = &model->subject.hydro;
  gboolean sound = is_closed (model->subject.hull->mesh) && h->volume > 0 && h->amax > 0;
  for (guint i = 0; i < gb_hydrostatics_results.n_results; i++)
    sound &= h->submerged || isfinite (gb_result_get (&gb_hydrostatics_results.results[i], h));
  return sound;
}

static void
test_each_slider (gconstpointer example)
{
  static const double places[] = { 0, 0.21, 0.43, 0.58, 0.8, 1 };
  g_autofree char *input = g_strconcat (GB_EXAMPLE_PREFIX, example, NULL);
  g_autoptr (GbDesign) design = gb_test_bare_design (input, NULL);
  g_autoptr (GbModel) start = gb_model_build (design, NULL, NULL);
  g_assert_true (start && gb_mesh_is_closed (start->subject.hull->mesh));
  g_assert_cmpuint (start->warnings->len, ==, 0);

  g_autoptr (GArray) ranges = gb_slider_ranges (start);
  for (guint i = g_str_hash (example) % SLIDER_STRIDE; i < design->n_family_params;
       i += SLIDER_STRIDE)
    {
      const GbParam *param = gb_schema_param (design->schema, i);
      gboolean counts = param->quantity == GB_COUNT;
      if (!(counts || gb_param_is_real (param))
          || !gb_schema_applies (design->schema, param, design->values))
        continue;

      GbRange range = gb_slider_narrow_one (start, param, g_array_index (ranges, GbRange, i), NULL);
      if (!counts && !(range.hi > range.lo))
        g_test_fail_printf ("%s cannot move", param->name);
      for (guint k = 0; k < G_N_ELEMENTS (places); k++)
        {
          double value = places[k] == 1 ? range.hi : gb_lerp (range.lo, range.hi, places[k]);
          value = counts ? round (value) : value;
          g_autoptr (GError) error = NULL;
          g_autoptr (GbDesign) moved = gb_design_copy (design);
          g_autoptr (GbModel) model = gb_design_set (moved, param->name, GB_NUMBER (value), &error)
                                          ? gb_model_build (moved, NULL, &error)
                                          : NULL;
          if (model && is_sound (model))
            continue;
          g_test_message ("%s = %.17g: %s", param->name, value, error ? error->message : "unsound");
          g_test_fail ();
        }
    }
}

static void
test_whole_numbers (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:falling-chine", NULL);
  g_autoptr (GArray) ranges = gb_slider_ranges (model);
  g_assert_true (gb_slider_narrow (model, ranges, NULL));
  guint index = 0;
  while (!g_str_equal (gb_schema_param (model->design->schema, index)->name, "chines.count"))
    index++;
  g_assert_cmpfloat (g_array_index (ranges, GbRange, index).lo, ==, 2);
  g_assert_cmpfloat (g_array_index (ranges, GbRange, index).hi, ==, 8);
}

/* From a few sliders to all of them, anywhere in their ranges and now and then far outside. */
static GbDesign *
random_set (const GbDesign *design, const GArray *ranges, GRand *rand)
{
  GbDesign *moved = gb_design_copy (design);
  double share = pow (g_rand_double (rand), 2);
  for (guint i = design->n_family_params; i-- > 0;)
    {
      const GbParam *param = gb_schema_param (design->schema, i);
      GbRange range = g_array_index (ranges, GbRange, i);
      if (g_rand_double (rand) > share)
        continue;

      double wild = g_rand_double (rand);
      double value = wild < 0.01   ? param->min
                     : wild < 0.02 ? param->max
                                   : gb_lerp (range.lo, range.hi, g_rand_double (rand));
      if (param->choices)
        gb_design_set (moved, param->name,
                       GB_WORD (param->choices[g_rand_int_range (rand, 0, 2)].name), NULL);
      else if (param->quantity == GB_FLAG)
        gb_design_set (moved, param->name, GB_NUMBER (g_rand_boolean (rand)), NULL);
      else if (gb_param_is_real (param))
        gb_design_set (moved, param->name, GB_NUMBER (value), NULL);
    }
  return moved;
}

static void
test_random_sets (gconstpointer example)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_str_hash (example));
  g_autofree char *input = g_strconcat (GB_EXAMPLE_PREFIX, example, NULL);
  g_autoptr (GbDesign) design = gb_test_bare_design (input, NULL);
  g_autoptr (GbModel) start = gb_model_build (design, NULL, NULL);
  g_autoptr (GArray) ranges = gb_slider_ranges (start);

  for (guint set = 0; set < RANDOM_SETS; set++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GbDesign) moved = random_set (design, ranges, rand);
      g_autoptr (GbModel) model = gb_model_build (moved, NULL, &error);
      const char *const *blamed = gb_error_blamed (error);
      gboolean named =
          blamed && blamed[0] && !g_regex_match_simple ("\\b(nan|inf)\\b", error->message, 0, 0);
      for (; named && *blamed; blamed++)
        named = gb_schema_find (moved->schema, *blamed, NULL) != NULL;

      if (model ? is_sound (model) : named)
        continue;
      g_test_message ("Set %u: %s", set, error ? error->message : "unsound");
      g_test_fail ();
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  gb_start ();
  g_test_add_func ("/every-family/whole-numbers", test_whole_numbers);
  for (guint i = 0; i < gb_example_count (); i++)
    {
      g_autofree char *sliders = g_strconcat ("/every-family/sliders/", gb_example_name (i), NULL);
      g_autofree char *sets = g_strconcat ("/every-family/random-sets/", gb_example_name (i), NULL);
      g_test_add_data_func (sliders, gb_example_name (i), test_each_slider);
      g_test_add_data_func (sets, gb_example_name (i), test_random_sets);
    }
  return g_test_run ();
}
