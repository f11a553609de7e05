#include "support/support.h"

#include "design/items.h"
#include "formats/open.h"
#include "geometry/loft.h"

void
gb_check_near (double actual, double expected, double tolerance, const char *what,
               const char *where)
{
  if (!(fabs (actual - expected) <= tolerance))
    g_error ("%s: %s is %.10g, not %.10g within %.3g", where, what, actual, expected, tolerance);
}

void
gb_assert_blames (const GError *error, GbErrorCode code, const char *name)
{
  g_assert_error (error, GB_ERROR, (int) code);
  if (!gb_error_blamed (error) || !g_strv_contains (gb_error_blamed (error), name))
    g_error ("“%s” does not blame %s", error->message, name);
}

GbHull *
gb_test_box (double length, double beam, double depth)
{
  g_autoptr (GbLoft) loft = gb_loft_new (2, 3);
  loft->v.creased[1] = TRUE;
  for (guint i = 0; i < 2; i++)
    {
      GbVec3 *row = gb_loft_row (loft, i);
      row[0] = gb_vec3 (i * length, 0, 0);
      row[1] = gb_vec3 (i * length, beam / 2, 0);
      row[2] = gb_vec3 (i * length, beam / 2, depth);
    }
  return gb_loft_finish (loft, depth / 2, NULL);
}

GbDesign *
gb_test_design (const char *input, const char *settings)
{
  g_autoptr (GError) error = NULL;
  GbDesign *design = gb_open (input, NULL, NULL, &error);
  g_assert_no_error (error);

  g_auto (GStrv) each = g_strsplit (settings ? settings : "", " ", -1);
  for (char **setting = each; *setting; setting++)
    {
      g_auto (GStrv) sides = g_strsplit (*setting, "=", 2);
      if (**setting == '+')
        gb_design_add_text (design, *setting + 1, &error);
      else
        gb_design_set_text (design, sides[0], sides[1], (GbUnits){ 0 }, &error);
      g_assert_no_error (error);
    }
  return design;
}

GbModel *
gb_test_model (const char *input, const char *settings)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_test_design (input, settings);
  GbModel *model = gb_model_build (design, NULL, &error);
  g_assert_no_error (error);
  return model;
}

char *
gb_test_shared (const char *name)
{
  const char *source = g_getenv ("GARBOARD_SOURCE");
  g_autofree char *path = g_build_filename (source ? source : ".", "..", "shared", name, NULL);
  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);
  g_test_skip_printf ("%s is absent", path);
  return NULL;
}

GPtrArray *
gb_test_shared_rows (const char *name)
{
  g_autofree char *path = gb_test_shared (name);
  g_autofree char *text = NULL;
  if (!path)
    return NULL;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));

  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  GPtrArray *rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  for (char **line = lines + 1; *line; line++)
    if (*g_strchomp (*line))
      g_ptr_array_add (rows, g_strsplit (*line, ",", -1));
  return rows;
}
