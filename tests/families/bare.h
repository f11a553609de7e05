/* An example's hull alone: without her bodies, which a test of her family need not wait for. */
#pragma once

#include "support/support.h"

static inline GbDesign *
gb_test_bare_design (const char *input, const char *settings)
{
  GbDesign *design = gb_test_design (input, settings);
  g_autoptr (GPtrArray) none = g_ptr_array_new ();
  g_assert_true (gb_design_set_items (design, none, NULL));
  return design;
}

static inline GbModel *
gb_test_bare_model (const char *input, const char *settings)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_test_bare_design (input, settings);
  GbModel *model = gb_model_build (design, NULL, &error);
  g_assert_no_error (error);
  return model;
}
