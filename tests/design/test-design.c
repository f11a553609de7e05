#include "design/history.h"
#include "design/items.h"
#include "design/slider.h"
#include "formats/design-file.h"
#include "formats/examples.h"
#include "support/support.h"

#include <string.h>

static void
test_refusal_changes_nothing (void)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:figaro", NULL);
  g_autoptr (GbDesign) copy = gb_design_copy (design);
  g_autoptr (GError) error = NULL;

  g_assert_false (gb_design_set (copy, "main.length", GB_NUMBER (-1), &error));
  gb_assert_blames (error, GB_ERROR_VALUE, "main.length");
  g_clear_error (&error);
  g_assert_false (gb_design_set (copy, "deck.half_bean", GB_NUMBER (1), &error));
  g_assert_nonnull (strstr (error->message, "“deck.half_beam”"));
  g_assert_false (gb_design_set (copy, "resistance.method", GB_WORD ("froude"), NULL));
  g_assert_false (gb_design_set (copy, "draft", GB_NUMBER (HUGE_VAL), NULL));
  g_assert_true (gb_design_equal (design, copy));
}

static void
test_details_scale (void)
{
  g_autoptr (GbModel) before = gb_test_model ("example:figaro", NULL);
  g_autoptr (GbModel) after = gb_test_model ("example:figaro", "main.length=18.24 main.beam=4.65");
  gb_assert_close (after->subject.hydro.loa, 18.24, 1e-9);
  gb_assert_close (gb_design_get (after->design, "deck.half_beam").number, 2.325, 1e-9);
  gb_assert_close (
      tan (gb_radians (gb_design_get (after->design, "waterline.entrance").number)),
      0.75 * tan (gb_radians (gb_design_get (before->design, "waterline.entrance").number)), 1e-9);
  gb_assert_close (after->subject.hydro.volume, 3 * before->subject.hydro.volume, 2e-4);

  g_autoptr (GbDesign) broader = gb_test_design ("example:figaro", "deck.half_beam=1.6");
  g_assert_cmpfloat (gb_design_get (broader, "main.beam").number, ==, 3.2);
}

static void
test_stages_are_reused (void)
{
  g_autoptr (GbModel) first = gb_test_model ("example:wigley", NULL);
  g_autoptr (GbDesign) faster = gb_test_design ("example:wigley", "speed=3");
  g_autoptr (GbDesign) lighter = gb_test_design ("example:wigley", "draft=3 water.density=1000");
  g_autoptr (GbDesign) wider = gb_test_design ("example:wigley", "main.beam=20");
  g_autoptr (GbModel) second = gb_model_build (faster, first, NULL);
  g_autoptr (GbModel) third = gb_model_build (lighter, second, NULL);
  g_autoptr (GbModel) fourth = gb_model_build (wider, third, NULL);

  g_assert_true (third->source == first->source);
  g_assert_cmpfloat (third->subject.hydro.draft, ==, 3);
  g_assert_cmpfloat (third->subject.hydro.displacement, ==, 1000 * third->subject.hydro.volume);
  gb_assert_close (fourth->subject.hydro.volume, 2 * second->subject.hydro.volume, 1e-5);
}

static void
test_freezing_keeps_the_hull (void)
{
  g_autoptr (GbModel) varied =
      gb_test_model ("example:wigley", "draft=5 vary.cp=0.7 vary.hold=displacement");
  g_autoptr (GbDesign) frozen = gb_design_copy (varied->design);
  g_assert_true (gb_design_freeze (frozen));
  g_assert_false (gb_design_is_varied (frozen));

  g_autoptr (GbModel) model = gb_model_build (frozen, varied, NULL);
  g_assert_cmpfloat (model->subject.hydro.cp, ==, varied->subject.hydro.cp);
  g_assert_cmpfloat (model->subject.hydro.draft, ==, varied->subject.hydro.draft);
}

/* The list is kept short, so that the other parameters still get their turn. */
static void
change_items (GbDesign *design, const GbSubject *subject, GRand *rand)
{
  int action = g_rand_int_range (rand, 0, 4);
  guint n = design->items->len;
  g_autofree char *id =
      n ? g_strdup (gb_design_item (design, g_rand_int_range (rand, 0, (int) n))->id) : NULL;
  if (n > 6)
    g_assert_true (gb_design_remove_item (design, id, NULL));
  else if (n == 0 || action < 2)
    g_assert_nonnull (gb_design_add_suited (
        design, gb_kind_at (g_rand_int_range (rand, 0, (int) gb_kind_count ())), NULL, subject,
        NULL));
  else if (action == 2)
    g_assert_nonnull (gb_design_duplicate_item (design, id, NULL));
  else
    gb_design_move_item (design, id, g_rand_boolean (rand) ? 1 : -1);
}

static GbDesign *
random_edit (const GbDesign *design, const GbSubject *subject, GRand *rand)
{
  GbDesign *copy = gb_design_copy (design);
  const GbParam *param = gb_schema_param (
      copy->schema, g_rand_int_range (rand, 0, (int) gb_schema_n_params (copy->schema)));
  GbValue value = gb_design_get (copy, param->name);
  int kind = g_rand_int_range (rand, 0, 100);

  if (kind < 2)
    gb_design_pin (copy, kind == 0 ? design : NULL);
  else if (kind == 2 && copy->items->len < 3)
    gb_design_freeze (copy);
  else if (kind == 3)
    gb_design_set_title (copy, "=\"Ünï\\\n\t</code> \xff");
  else if (kind < 12)
    change_items (copy, subject, rand);
  else if (kind < 24)
    gb_design_set (copy, param->name, GB_NO_VALUE, NULL);
  else if (param->choices)
    gb_design_set (copy, param->name, GB_WORD (param->choices[g_rand_int_range (rand, 0, 2)].name),
                   NULL);
  else if (param->quantity == GB_TEXT)
    gb_design_set (copy, param->name, GB_WORD ("rt / \"x\""), NULL);
  else if (!gb_param_is_real (param))
    gb_design_set (copy, param->name, GB_NUMBER (value.number + g_rand_int_range (rand, -1, 2)),
                   NULL);
  else
    gb_design_set (copy, param->name,
                   GB_NUMBER ((gb_is_set (value.number) ? value.number : 1)
                              * g_rand_double_range (rand, 0.9, 1.1)),
                   NULL);
  return copy;
}

/* The history is checked against a plain list of the texts that were saved at each step. */
static void
wander (const char *example, guint steps, GRand *rand)
{
  g_autoptr (GbDesign) start = gb_example_load (example, NULL);
  g_autoptr (GbModel) model = gb_model_build (start, NULL, NULL);
  g_autoptr (GbHistory) history = gb_history_new (start);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  guint position = 0;
  g_ptr_array_add (texts, gb_design_to_text (start));

  for (guint step = 0; step < steps; step++)
    {
      int action = g_rand_int_range (rand, 0, 10);
      g_autoptr (GError) error = NULL;
      g_autoptr (GbDesign) reopened = NULL;
      if (action >= 7)
        {
          reopened =
              gb_design_from_text (texts->pdata[position], strlen (texts->pdata[position]), &error);
          g_assert_no_error (error);
          g_autofree char *again = gb_design_to_text (reopened);
          g_assert_cmpstr (again, ==, texts->pdata[position]);
          g_assert_true (gb_design_equal (reopened, gb_history_design (history)));
          gb_history_mark_saved (history, reopened);
          g_assert_false (gb_history_is_modified (history));
        }

      if (action < 2)
        position -= position > 0 && gb_history_go_to (history, position - 1);
      else if (action == 2)
        position += gb_history_go_to (history, position + 1);
      else if (action < 9)
        {
          g_autoptr (GbDesign) edited = random_edit (
              reopened ? reopened : gb_history_design (history), &model->subject, rand);
          if (gb_history_push (history, "Edit", edited))
            {
              g_ptr_array_set_size (texts, (int) ++position);
              g_ptr_array_add (texts, gb_design_to_text (edited));
            }
        }

      g_autofree char *text = gb_design_to_text (gb_history_design (history));
      g_assert_cmpstr (text, ==, texts->pdata[position]);
      g_assert_cmpuint (gb_history_length (history), ==, texts->len - 1);
    }
  g_assert_cmpuint (position, >, steps / 10);
}

/* Under ASan a step is several times as slow, so it takes a tenth of them. */
#ifdef __SANITIZE_ADDRESS__
#define STEPS 80
#else
#define STEPS 800
#endif

static void
test_thousands_of_steps (void)
{
  static const char *const examples[] = { "cruiser-racer", "rocker", "tanker", "cruiser",
                                          "wigley" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    wander (examples[i], STEPS, rand);

  /* Her size is measured on her surface at every save, which is slow. */
  wander ("figaro", STEPS / 10, rand);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/design/refusal-changes-nothing", test_refusal_changes_nothing);
  g_test_add_func ("/design/details-scale", test_details_scale);
  g_test_add_func ("/design/stages-are-reused", test_stages_are_reused);
  g_test_add_func ("/design/freezing-keeps-the-hull", test_freezing_keeps_the_hull);
  g_test_add_func ("/design/thousands-of-steps", test_thousands_of_steps);
  return g_test_run ();
}
