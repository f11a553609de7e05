#include "formats/open.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/second-hull.h"
#include "formats/design-file.h"
#include "formats/examples.h"
#include "formats/file.h"
#include "formats/import/decode.h"
#include "formats/import/import.h"

#include <string.h>

gboolean
gb_open_is_design (const char *input)
{
  return gb_file_has_extension (input, ".garboard");
}

gboolean
gb_open_parse_setting (GbValues *settings, const char *name, const char *text, GError **error)
{
  g_autoptr (GbSchema) schema = gb_schema_new ();
  gb_schema_add (schema, &gb_import_params);
  const GbParam *param = gb_schema_find (schema, name, error);
  GbValue value;
  if (!param || !gb_param_parse (param, text, (GbUnits){ 0 }, &value, error))
    return FALSE;

  gb_values_set (settings, name, value);
  return TRUE;
}

static void
warn_of_unused (const GbValues *settings, guint used, const char *name, GPtrArray *warnings)
{
  for (guint i = 0; i < gb_import_params.n_params; i++)
    if (!(used & 1U << i)
        && gb_value_is_set (gb_values_get (settings, gb_import_params.params[i].name)))
      gb_warn (warnings, _ ("%s was not used, since “%s” does not need it"),
               gb_import_params.params[i].name, name);
}

/* A design that comes through a pipe, or has been renamed, is known by its brace. */
static gboolean
holds_design (const char *input, GBytes *bytes)
{
  const char *text = g_bytes_get_data (bytes, NULL);
  return gb_open_is_design (input) || (text[strspn (text, " \t\r\n")] == '{' && strchr (text, '}'));
}

/* An editor on Windows may have saved it again in UTF-16. */
static GbDesign *
read_design (GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) text =
      gb_decode_is_wide (bytes) ? gb_decode_text (bytes, NULL, error) : g_bytes_ref (bytes);
  return text ? gb_design_from_text (g_bytes_get_data (text, NULL), g_bytes_get_size (text), error)
              : NULL;
}

static GbDesign *
import_design (GbImport *import, const char *input, GBytes *bytes, GError **error)
{
  g_autofree char *title = gb_import_title (input);
  return gb_import_read (import, bytes, error) ? gb_import_to_design (import, title) : NULL;
}

GbDesign *
gb_open (const char *input, const GbValues *settings, GPtrArray *warnings, GError **error)
{
  g_autofree char *name = g_filename_display_name (input);
  if (g_str_has_prefix (input, GB_EXAMPLE_PREFIX))
    {
      warn_of_unused (settings, 0, name, warnings);
      return gb_example_load (input + strlen (GB_EXAMPLE_PREFIX), error);
    }

  g_autoptr (GBytes) bytes = gb_file_read (input, error);
  if (!bytes)
    return NULL;

  g_autoptr (GbImport) import = gb_import_new (settings);
  GbDesign *design = holds_design (input, bytes) ? read_design (bytes, error)
                                                 : import_design (import, input, bytes, error);
  gb_warnings_merge (warnings, import->warnings);
  if (design)
    warn_of_unused (settings, import->relevant, name, warnings);
  else
    g_prefix_error (error, _ ("Cannot open “%s”. "), name);
  return design;
}

gboolean
gb_open_set_text (GbDesign *design, const char *name, const char *text, GbUnits units,
                  GPtrArray *warnings, GError **error)
{
  const GbParam *own;
  const GbItem *item = gb_design_item_of (design, name, &own);
  if (!item || !g_str_equal (own->name, "hull.source"))
    return gb_design_set_text (design, name, text, units, error);

  g_autoptr (GbDesign) source = *text ? gb_open (text, NULL, warnings, error) : NULL;
  GbSecondHull *second = source ? gb_second_hull_new (text, source, error) : NULL;
  if (*text && !second)
    return gb_item_blame (item, error);
  return gb_second_hull_set (design, item->id, second, error);
}
