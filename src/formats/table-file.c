#include "formats/table-file.h"

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/axis.h"
#include "drawing/pad.h"
#include "formats/file.h"
#include "formats/sheet-file.h"
#include "formats/workbook-writer.h"

#include <string.h>

#define FIGURES 7

/* Whether a spreadsheet would take the text for a formula. */
static gboolean
looks_like_formula (const char *text)
{
  double number;
  const char *start = text + strspn (text, " \t\r\n");
  return *start && start[1] && strchr ("=+-@", *start) && !gb_number_parse (text, &number)
         && !gb_number_parse_eighths (text, &number);
}

static void
append_text (GString *out, const char *text, char separator)
{
  gboolean quoted = strpbrk (text, "\"\r\n") || strchr (text, separator);
  if (quoted)
    g_string_append_c (out, '"');
  if (looks_like_formula (text))
    g_string_append_c (out, '\'');
  for (const char *at = text; *at; at++)
    g_string_append_len (*at == '"' ? g_string_append_c (out, '"') : out, at, 1);
  if (quoted)
    g_string_append_c (out, '"');
}

/* With the decimals that are shown, and as many more as it has among its first seven figures. */
static void
append_number (GString *out, double number, GbQuantity quantity, GbUnits units)
{
  GbUnit unit = gb_unit_of (quantity, units);
  double shown = gb_unit_from_si (unit, number);
  int whole = shown != 0 ? (int) floor (log10 (fabs (shown))) + 1 : FIGURES;
  int decimals = CLAMP (FIGURES - whole, unit.decimals + 1, 15);

  g_string_append (out, gb_axis_number (shown, decimals, units.local).text);
  for (; decimals > unit.decimals && out->str[out->len - 1] == '0' && whole <= 15; decimals--)
    g_string_truncate (out, out->len - (decimals == 1 ? 2 : 1));
}

static void
append_table (GString *out, const GbTable *table, GbUnits units, char separator, const char *ending)
{
  for (guint row = 0; row <= gb_table_n_rows (table); row++)
    {
      for (guint column = 0; column < gb_table_n_columns (table); column++)
        {
          const GbCell *cell = row > 0 ? gb_table_cell (table, row - 1, column) : NULL;
          GbQuantity quantity = gb_table_column (table, column)->quantity;
          if (column > 0)
            g_string_append_c (out, separator);
          if (cell && !cell->text && isfinite (cell->number) && quantity != GB_FLAG)
            {
              append_number (out, cell->number, quantity, units);
              continue;
            }
          g_autofree char *text = cell ? gb_table_format (table, row - 1, column, units)
                                       : gb_table_heading (table, column, units);
          append_text (out, text, separator);
        }
      g_string_append (out, ending);
    }
}

/* A table that is alone has no title, so that its headings are the first row. */
static char *
separate (const GbTable *const *tables, guint n, GbUnits units, char separator, const char *ending)
{
  GString *out = g_string_new (NULL);
  for (guint i = 0; i < n; i++)
    {
      if (i > 0)
        g_string_append (out, ending);
      if (n > 1 && tables[i]->title)
        {
          append_text (out, tables[i]->title, separator);
          g_string_append (out, ending);
        }
      append_table (out, tables[i], units, separator, ending);
    }
  return g_string_free (out, FALSE);
}

char *
gb_tables_to_tsv (const GbTable *const *tables, guint n, GbUnits units)
{
  return separate (tables, n, units, '\t', "\n");
}

gboolean
gb_tables_know (const char *path)
{
  return gb_file_has_extension (path, ".csv") || gb_file_has_extension (path, ".tsv")
         || gb_file_has_extension (path, ".xlsx") || gb_file_has_extension (path, ".pdf");
}

gboolean
gb_tables_save (const GbTable *const *tables, guint n, GbUnits units, const char *path,
                GError **error)
{
  units.local = FALSE;
  if (!gb_tables_know (path))
    {
      g_autofree char *name = g_filename_display_name (path);
      return gb_fail (error, GB_ERROR_USAGE, _ ("Cannot write “%s”: its name must end in %s"), name,
                      ".csv, .tsv, .xlsx, .pdf");
    }
  if (gb_file_has_extension (path, ".xlsx"))
    return gb_workbook_save (tables, n, units, path, error);
  if (gb_file_has_extension (path, ".pdf"))
    {
      g_autoptr (GPtrArray) sheets = gb_table_sheets_new (tables, n, units, NULL, GB_PAPER_A4);
      return gb_sheets_save (sheets, n > 0 ? tables[0]->title : NULL, path, error);
    }

  char separator = gb_file_has_extension (path, ".csv") ? ',' : '\t';
  g_autofree char *text = separate (tables, n, units, separator, "\r\n");
  return gb_file_write (path, text, strlen (text), error);
}

gboolean
gb_tables_mark_encoding (const char *path, GError **error)
{
  if (!gb_file_has_extension (path, ".csv") && !gb_file_has_extension (path, ".tsv"))
    return TRUE;
  g_autoptr (GBytes) bytes = gb_file_read (path, error);
  if (!bytes || g_str_is_ascii (g_bytes_get_data (bytes, NULL)))
    return bytes != NULL;

  g_autofree char *marked = g_strconcat ("\uFEFF", g_bytes_get_data (bytes, NULL), NULL);
  return gb_file_write (path, marked, strlen (marked), error);
}
