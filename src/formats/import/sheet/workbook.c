#include "formats/import/sheet/workbook.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

GPtrArray *
gb_workbook_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) gb_cells_free);
}

gboolean
gb_workbook_check (const GPtrArray *sheets, GError **error)
{
  return sheets->len > 0 || gb_fail (error, GB_ERROR_FORMAT, _ ("The workbook has no sheets"));
}

/* ECMA-376, 18.8.30. Those from 27 are East Asian. */
gboolean
gb_format_is_date (guint format)
{
  return (format >= 14 && format <= 17) || format == 22 || (format >= 27 && format <= 31)
         || (format >= 34 && format <= 36) || (format >= 50 && format <= 58);
}

gboolean
gb_format_code_is_date (const char *code)
{
  return g_regex_match_simple ("yy|d\\\\?[-/. ]m|m\\\\?[-/. ]d|m\\\\?\"?(月|월)", code,
                               G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

const char *
gb_xml_local_name (const char *name)
{
  const char *colon = strrchr (name, ':');
  return colon ? colon + 1 : name;
}

const char *
gb_xml_attribute (const char **names, const char **values, const char *wanted)
{
  for (; *names; names++, values++)
    if (g_str_equal (gb_xml_local_name (*names), wanted))
      return *values;
  return "";
}

gboolean
gb_xml_read_part (GHashTable *members, const char *path, const GMarkupParser *parser, gpointer data,
                  GError **error)
{
  GBytes *bytes = g_hash_table_lookup (members, path);
  if (!bytes)
    return TRUE;

  gsize size;
  const char *xml = g_bytes_get_data (bytes, &size);
  gsize mark = g_str_has_prefix (xml, "\uFEFF") ? strlen ("\uFEFF") : 0;
  g_autoptr (GError) cause = NULL;
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (parser, G_MARKUP_TREAT_CDATA_AS_TEXT, data, NULL);
  if (g_utf8_validate_len (xml, size, NULL)
      && g_markup_parse_context_parse (context, xml + mark, (gssize) (size - mark), &cause)
      && g_markup_parse_context_end_parse (context, &cause))
    return TRUE;

  if (cause && cause->domain == GB_ERROR)
    return gb_fail (error, cause->code, "%s", cause->message);
  /* GMarkup may quote a part of a character. */
  g_autofree char *valid = g_utf8_make_valid (cause ? cause->message : _ ("it is not UTF-8"), -1);
  return gb_fail (error, GB_ERROR_FORMAT, _ ("The workbook’s part “%s” is damaged: %s"), path,
                  valid);
}
