#include "analysis/expression.h"
#include "analysis/names.h"
#include "analysis/speed.h"
#include "support/support.h"

#include <string.h>

static GbModel *wigley;

static GbExpression *
parse (const char *text, GError **error)
{
  return gb_expression_new (text, wigley->design->schema, error);
}

static double
evaluate_with (const char *text, GbReport *report, gboolean margin)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbExpression) expression = parse (text, &error);
  g_assert_no_error (error);

  double value = GB_UNSET;
  (margin ? gb_expression_margin : gb_expression_evaluate) (expression, &wigley->subject, NULL,
                                                            report, &value, &error);
  g_assert_no_error (error);
  return value;
}

static double
evaluate (const char *text)
{
  g_autoptr (GbReport) report = gb_report_new ();
  return evaluate_with (text, report, FALSE);
}

static void
test_arithmetic (void)
{
  gb_assert_close (evaluate ("sqrt (lwl) * cp"), 20.0 / 3, 2e-4);
  gb_assert_close (evaluate ("main.length/main.beam + 1.5e-1"), 10.15, 1e-15);
  gb_assert_close (evaluate ("-2^2 + max(lwl, 3, bwl) + log(exp(2))"), 98, 1e-15);
  gb_assert_close (evaluate ("tan(rad(45)) + deg(pi)"), 181, 1e-15);
  gb_assert_close (evaluate ("speed / sqrt(g * lwl)"), 0.25, 1e-15);
  gb_assert_close (evaluate ("lwl > 50 && bwl <= 11 ? lwl : 0"), 100, 1e-15);
  gb_assert_close (evaluate ("vary.lwl"), 100, 1e-15);
}

static void
test_every_name_parses (void)
{
  g_autoptr (GArray) names = gb_names_list (wigley->design->schema);
  for (guint i = 0; i < names->len; i++)
    {
      const GbName *name = &g_array_index (names, GbName, i);
      gboolean called = name->kind == GB_NAME_FUNCTION;
      g_autofree char *one = g_strconcat (name->name, called ? "(1)" : "+1", NULL);
      g_autofree char *two = g_strconcat (name->name, "(1, 2)", NULL);
      g_autoptr (GbExpression) with_one = parse (one, NULL);
      g_autoptr (GbExpression) with_two = with_one ? NULL : parse (two, NULL);
      if (!with_one && !with_two)
        g_error ("“%s” is offered, but refused", name->name);
    }
}

static void
test_only_needed_analyses (void)
{
  g_autoptr (GbReport) report = gb_report_new ();
  evaluate_with ("main.length * 2", report, FALSE);
  g_assert_cmpuint (report->figures->len, ==, 0);
  evaluate_with ("lwl / bwl", report, FALSE);
  evaluate_with ("cp", report, FALSE);
  g_assert_cmpuint (report->figures->len, ==, gb_hydrostatics_results.n_results);

  g_autoptr (GbExpression) expression = parse ("2 * speed", NULL);
  g_assert_true (gb_expression_needs (expression, &gb_analysis_speed));
  g_assert_false (gb_expression_needs (expression, gb_analysis_at (0)));
}

static void
test_margins (void)
{
  g_autoptr (GbReport) report = gb_report_new ();
  gb_assert_near (evaluate_with ("main.length > 90", report, TRUE), 10, 0);
  gb_assert_near (evaluate_with ("main.length <= 80 + 5", report, TRUE), -15, 0);
  gb_assert_near (evaluate_with ("lwl > 90 && bwl > 20", report, TRUE), -1, 0);
  g_assert_cmpfloat (evaluate_with ("main.length >= 100", report, TRUE), >, 0);
  g_assert_cmpfloat (evaluate_with ("main.length > 100", report, TRUE), <=, 0);
}

static void
test_faults (void)
{
  const char *const cases[][3] = {
    { "lwl / displacment", "position 7 ", "“displacement”" },
    { "2 * sqr(lwl)", "position 5 ", "“sqrt”" },
    { "main.lenght", "position 1 ", "“main.length”" },
    { "vary.hold", "position 1 ", "not a number" },
    { "lwl = 3", "position 5 ", "==" },
    { "0,5 * lwl", "position 2 ", "decimal mark" },
    { "25kn", "position 3 ", "SI units" },
    { "lwl × 2", "position 5 ", "“×”" },
    { "lwl * * 2", "position 7 ", "out of place" },
    { "(lwl + 2", "position", "bracket" },
    { "lwl +", "position", "too soon" },
    { "sqrt(1, 2)", "position", "too many" },
    { "pow(1)", "position", "too few" },
    { " ", "", "empty" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_assert_null (parse (cases[i][0], &error));
      if (!strstr (error->message, cases[i][1]) || !strstr (error->message, cases[i][2]))
        g_error ("“%s” gave “%s”", cases[i][0], error->message);
    }
}

static void
test_no_answer (void)
{
  g_autoptr (GbExpression) expression = parse ("sqrt(-lwl)", NULL);
  g_autoptr (GbReport) report = gb_report_new ();
  g_autoptr (GError) error = NULL;
  double value;
  g_assert_false (
      gb_expression_evaluate (expression, &wigley->subject, NULL, report, &value, &error));
  g_assert_error (error, GB_ERROR, GB_ERROR_METHOD);
}

static void
test_lists_and_completion (void)
{
  g_auto (GStrv) items = gb_expressions_split (" rt, max(a, b),, 0,5*c,c1,2*d");
  g_assert_cmpstrv (items, ((const char *[]){ "rt", "max(a, b)", "0,5*c", "c1", "2*d", NULL }));

  g_autoptr (GArray) names = gb_names_list (wigley->design->schema);
  g_autoptr (GArray) by_name = gb_names_complete (names, "disp", 5);
  g_autoptr (GArray) by_label = gb_names_complete (names, "Wetted", 5);
  g_assert_cmpstr (g_array_index (by_name, GbName, 0).name, ==, "displacement");
  g_assert_cmpuint (by_label->len, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_autoptr (GbModel) model = wigley = gb_test_model ("example:wigley", "froude=0.25");
  g_test_add_func ("/expression/arithmetic", test_arithmetic);
  g_test_add_func ("/expression/every-name-parses", test_every_name_parses);
  g_test_add_func ("/expression/only-needed-analyses", test_only_needed_analyses);
  g_test_add_func ("/expression/margins", test_margins);
  g_test_add_func ("/expression/faults", test_faults);
  g_test_add_func ("/expression/no-answer", test_no_answer);
  g_test_add_func ("/expression/lists-and-completion", test_lists_and_completion);
  return g_test_run ();
}
