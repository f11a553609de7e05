/* The values in an OpenDocument spreadsheet. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/sheet/workbook.h"

#include <string.h>

#define CONTENT "content.xml"

typedef struct
{
  GPtrArray *sheets, *warnings;
  GbCells *sheet;
  guint row, column;
  guint rows, columns; /* how often this row and this cell are repeated */
  double number;       /* GB_UNSET for a text */
  GString *text;
  gboolean reading;
  guint in_note;
} Reader;

static guint
read_repeats (const char **names, const char **values, const char *wanted)
{
  return (guint) CLAMP (g_ascii_strtoull (gb_xml_attribute (names, values, wanted), NULL, 10), 1,
                        GB_CELL_LIMIT);
}

static void
start_cell (Reader *reader, const char **names, const char **values)
{
  const char *type = gb_xml_attribute (names, values, "value-type");
  gboolean date = g_str_equal (type, "date");
  reader->columns = read_repeats (names, values, "number-columns-repeated");
  if (g_str_equal (type, "string")
      || !gb_number_parse (gb_xml_attribute (names, values, "value"), &reader->number))
    reader->number = GB_UNSET;
  g_string_assign (reader->text, date ? GB_CELL_DATE : "");
  reader->reading = !date;
}

static void
start_element (GMarkupParseContext *context, const char *element, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  const char *name = gb_xml_local_name (element);
  reader->in_note += g_str_equal (name, "annotation");
  if (g_str_equal (name, "table") && !reader->sheet && reader->sheets->len < GB_SHEET_LIMIT)
    {
      reader->sheet = gb_cells_new (gb_xml_attribute (names, values, "name"));
      g_ptr_array_add (reader->sheets, reader->sheet);
      reader->row = 0;
    }
  else if (g_str_equal (name, "table-row"))
    {
      reader->rows = read_repeats (names, values, "number-rows-repeated");
      reader->column = 0;
    }
  else if (g_str_has_suffix (name, "table-cell"))
    start_cell (reader, names, values);
  else if (reader->reading && !reader->in_note && reader->text->len > 0
           && (g_str_equal (name, "p") || g_str_equal (name, "s")))
    g_string_append_c (reader->text, ' ');
}

static void
end_cell (Reader *reader, GError **error)
{
  gboolean filled =
      gb_is_set (reader->number) || reader->text->str[strspn (reader->text->str, " \t\r\n")];
  guint64 n = filled && reader->sheet ? (guint64) reader->rows * reader->columns : 0;
  for (guint64 i = 0; i < MIN (n, GB_CELL_LIMIT + 1); i++)
    {
      guint row = reader->row + (guint) (i / reader->columns);
      guint column = reader->column + (guint) (i % reader->columns);
      if (gb_is_set (reader->number)
              ? !gb_cells_add_number (reader->sheet, row, column, reader->number, error)
              : !gb_cells_add_text (reader->sheet, row, column, reader->text->str, error))
        return;
    }
  reader->column = MIN (reader->column + reader->columns, 2 * GB_CELL_LIMIT);
  reader->reading = FALSE;
}

static void
end_element (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *reader = data;
  const char *name = gb_xml_local_name (element);
  reader->in_note -= g_str_equal (name, "annotation");
  if (g_str_has_suffix (name, "table-cell"))
    end_cell (reader, error);
  else if (g_str_equal (name, "table-row"))
    reader->row = MIN (reader->row + reader->rows, 2 * GB_CELL_LIMIT);
  else if (g_str_equal (name, "table") && reader->sheet)
    gb_cells_finish (g_steal_pointer (&reader->sheet), reader->warnings, error);
}

static void
add_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
          GError **error)
{
  Reader *reader = data;
  if (reader->reading && !reader->in_note && reader->text->len < 1000)
    g_string_append_len (reader->text, text, (gssize) length);
}

gboolean
gb_ods_is_workbook (GHashTable *members)
{
  GBytes *type = g_hash_table_lookup (members, "mimetype");
  return type && strstr (g_bytes_get_data (type, NULL), "opendocument.spreadsheet");
}

GPtrArray *
gb_ods_read (GHashTable *members, GPtrArray *warnings, GError **error)
{
  static const GMarkupParser parser = { start_element, end_element, add_text };
  g_autoptr (GPtrArray) sheets = gb_workbook_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  Reader reader = { sheets, warnings, .rows = 1, .columns = 1, .number = GB_UNSET, .text = text };
  return gb_xml_read_part (members, CONTENT, &parser, &reader, error)
                 && gb_workbook_check (sheets, error)
             ? g_steal_pointer (&sheets)
             : NULL;
}
