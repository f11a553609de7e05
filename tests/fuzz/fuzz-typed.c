/* What people type: numbers with units, ranges and expressions. */

#include "analysis/expression.h"
#include "base/steps.h"
#include "formats/examples.h"
#include "fuzz/harness.h"

static void
try_quantities (const char *text)
{
  for (GbQuantity quantity = 0; quantity < GB_COUNT; quantity++)
    {
      g_autoptr (GError) error = NULL;
      double value;
      GbUnits units = { .system = quantity % 3 };
      gboolean done = gb_quantity_parse (text, quantity, units, &value, &error);
      gb_fuzz_check_refusal (done, error);
      if (!done)
        continue;

      double again;
      g_assert (gb_number_parse (gb_number_exact (value).text, &again) && again == value);
      g_assert (*gb_quantity_format (value, quantity, units).text);
    }

  g_autoptr (GError) error = NULL;
  GbSteps steps;
  gboolean done = gb_steps_parse (text, GB_LENGTH, 1000, &steps, &error);
  gb_fuzz_check_refusal (done, error);
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  static GbDesign *design;
  design = design ? design : gb_example_load ("wigley", NULL);

  g_autofree char *text = g_utf8_make_valid (size > 0 ? (const char *) data : "", (gssize) size);
  try_quantities (text);

  g_auto (GStrv) parts = gb_expressions_split (text);
  for (guint i = 0; parts[i] && i < 4; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GbExpression) expression = gb_expression_new (parts[i], design->schema, &error);
      gb_fuzz_check_refusal (expression != NULL, error);
    }
  return 0;
}
