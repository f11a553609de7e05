/* The values in an Office Open XML workbook. */

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "formats/import/sheet/workbook.h"

#include <string.h>

#define WORKBOOK "xl/workbook.xml"

/* The parts of a workbook share no element that is read, so one set of handlers serves them all. */
typedef struct
{
  GHashTable *targets;  /* the part of each relationship */
  GPtrArray *listed;    /* each sheet's name, then its relationship */
  GPtrArray *strings;   /* shared */
  GHashTable *calendar; /* the numbers of the workbook's own formats that show a date */
  GByteArray *dated;    /* whether each style of cell does */
  gboolean in_styles;
  gboolean uncalculated; /* the workbook asks to be worked out when it is opened */
  GArray *zeros;         /* the indices of the sheet's formulas that are saved as 0 */
  guint n_formulas;

  GbCells *sheet;
  guint row, column; /* from 1 */
  char type;         /* of the cell: the first letter, or 't' for "str" */
  gboolean formula, date;
  GString *text;
  gboolean reading, phonetic;
} Reader;

/* A row or a cell without a reference is the next one. */
static void
move_to (Reader *reader, const char *reference)
{
  guint column = 0;
  for (; g_ascii_isupper (*reference) && column < GB_CELL_LIMIT; reference++)
    column = 26 * column + (guint) (*reference - 'A' + 1);
  guint64 row = g_ascii_strtoull (reference, NULL, 10);
  reader->column = column > 0 ? column : reader->column;
  reader->row = row > 0 ? (guint) MIN (row, G_MAXINT) : reader->row;
}

static guint
number_attribute (const char **names, const char **values, const char *wanted)
{
  return (guint) MIN (g_ascii_strtoull (gb_xml_attribute (names, values, wanted), NULL, 10),
                      G_MAXUINT);
}

static void
read_style (Reader *reader, const char *name, const char **names, const char **values)
{
  guint format = number_attribute (names, values, "numFmtId");
  if (g_str_equal (name, "numFmt")
      && gb_format_code_is_date (gb_xml_attribute (names, values, "formatCode")))
    g_hash_table_add (reader->calendar, GUINT_TO_POINTER (format));

  guint8 date = gb_format_is_date (format)
                || g_hash_table_contains (reader->calendar, GUINT_TO_POINTER (format));
  if (g_str_equal (name, "xf") && reader->in_styles)
    g_byte_array_append (reader->dated, &date, 1);
}

static void
start_element (GMarkupParseContext *context, const char *element, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  const char *name = gb_xml_local_name (element);
  reader->reading = (g_str_equal (name, "v") || g_str_equal (name, "t")) && !reader->phonetic;
  reader->phonetic |= g_str_equal (name, "rPh");
  reader->formula |= g_str_equal (name, "f");

  if (g_str_equal (name, "c") || g_str_equal (name, "si"))
    {
      const char *type = gb_xml_attribute (names, values, "t");
      reader->type = g_str_equal (type, "str") ? 't' : *type ? *type : 'n';
      guint style = number_attribute (names, values, "s");
      reader->formula = FALSE;
      reader->date = style < reader->dated->len && reader->dated->data[style];
      reader->column++;
      move_to (reader, gb_xml_attribute (names, values, "r"));
      g_string_truncate (reader->text, 0);
    }
  else if (g_str_equal (name, "row"))
    {
      reader->row++;
      reader->column = 0;
      move_to (reader, gb_xml_attribute (names, values, "r"));
    }
  else if (g_str_equal (name, "calcPr"))
    reader->uncalculated = strspn (gb_xml_attribute (names, values, "fullCalcOnLoad"), "1t") > 0;
  else if (g_str_equal (name, "cellXfs"))
    reader->in_styles = TRUE;
  else if (g_str_equal (name, "xf") || g_str_equal (name, "numFmt"))
    read_style (reader, name, names, values);
  else if (g_str_equal (name, "Relationship"))
    g_hash_table_insert (reader->targets, g_strdup (gb_xml_attribute (names, values, "Id")),
                         g_strdup (gb_xml_attribute (names, values, "Target")));
  else if (g_str_equal (name, "sheet") && !reader->sheet)
    {
      g_ptr_array_add (reader->listed, g_strdup (gb_xml_attribute (names, values, "name")));
      g_ptr_array_add (reader->listed, g_strdup (gb_xml_attribute (names, values, "id")));
    }
}

/* A character that XML cannot hold is written as _x000D_, and so is the _ of a text like that. */
static void
unescape (GString *text)
{
  for (gsize i = 0; i + 7 <= text->len; i++)
    {
      const char *at = text->str + i;
      if (at[0] != '_' || at[1] != 'x' || strspn (at + 2, "0123456789ABCDEFabcdef") != 4
          || at[6] != '_')
        continue;
      gunichar letter = (gunichar) g_ascii_strtoull (at + 2, NULL, 16);
      g_string_erase (text, (gssize) i, 7);
      g_string_insert_unichar (text, (gssize) i,
                               letter && g_unichar_validate (letter) ? letter : ' ');
    }
}

static gboolean
add_cell (Reader *reader, GError **error)
{
  const char *text = reader->text->str;
  guint row = MAX (reader->row, 1) - 1;
  guint column = reader->column - 1;
  double number;
  gboolean numeric = gb_number_parse (text, &number);

  reader->n_formulas += reader->formula;
  if (reader->formula && reader->type == 'n' && numeric && number == 0)
    g_array_append_val (reader->zeros, reader->sheet->cells->len);

  /* A spreadsheet takes 2-3-4 for a date, and which figure was which cannot be told afterwards. */
  if (reader->type == 'd' || (reader->type == 'n' && numeric && reader->date))
    text = GB_CELL_DATE;
  else if (reader->type == 'n' && numeric)
    return gb_cells_add_number (reader->sheet, row, column, number, error);
  else if (reader->type == 's' && numeric && number >= 0 && number < reader->strings->len)
    text = reader->strings->pdata[(guint) number];
  else if (reader->type == 's')
    text = "#VALUE!";
  else if (reader->type == 'n' && reader->formula && !*text)
    text = GB_CELL_STALE;
  return gb_cells_add_text (reader->sheet, row, column, text, error);
}

static void
end_element (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *reader = data;
  const char *name = gb_xml_local_name (element);
  reader->reading = FALSE;
  reader->phonetic &= !g_str_equal (name, "rPh");
  reader->in_styles &= !g_str_equal (name, "cellXfs");
  if (g_str_equal (name, "si") || g_str_equal (name, "c"))
    unescape (reader->text);
  if (g_str_equal (name, "si") && reader->strings->len < GB_CELL_LIMIT)
    g_ptr_array_add (reader->strings, g_strdup (reader->text->str));
  else if (g_str_equal (name, "c") && reader->sheet && reader->column > 0)
    add_cell (reader, error);
}

static void
add_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
          GError **error)
{
  Reader *reader = data;
  if (reader->reading && reader->text->len < 1000)
    g_string_append_len (reader->text, text, (gssize) length);
}

static gboolean
read_part (Reader *reader, GHashTable *members, const char *path, GError **error)
{
  static const GMarkupParser parser = { start_element, end_element, add_text };
  return gb_xml_read_part (members, path, &parser, reader, error);
}

/* Programs that write workbooks but do no sums save every formula as 0. */
static void
mark_stale (Reader *reader)
{
  for (guint i = 0;
       reader->uncalculated && reader->zeros->len == reader->n_formulas && i < reader->zeros->len;
       i++)
    {
      GbInputCell *cell = &g_array_index (reader->sheet->cells, GbInputCell,
                                          g_array_index (reader->zeros, guint, i));
      *cell = (GbInputCell){ GB_CELL_STALE, cell->row, cell->column };
    }
  g_array_set_size (reader->zeros, 0);
  reader->n_formulas = 0;
}

static gboolean
read_sheets (Reader *reader, GHashTable *members, GPtrArray *sheets, GPtrArray *warnings,
             GError **error)
{
  for (guint i = 0; i < MIN (reader->listed->len, 2 * GB_SHEET_LIMIT); i += 2)
    {
      g_autofree char *target = NULL;
      g_autofree char *id = NULL;
      g_hash_table_steal_extended (reader->targets, reader->listed->pdata[i + 1], (gpointer *) &id,
                                   (gpointer *) &target);
      g_autofree char *path =
          target && *target == '/' ? g_strdup (target + 1) : g_strconcat ("xl/", target, NULL);
      reader->sheet = gb_cells_new (reader->listed->pdata[i]);
      reader->row = reader->column = 0;
      g_ptr_array_add (sheets, reader->sheet);
      if (!read_part (reader, members, path, error))
        return FALSE;
      mark_stale (reader);
      if (!gb_cells_finish (reader->sheet, warnings, error))
        return FALSE;
      g_hash_table_remove (members, path);
    }
  return gb_workbook_check (sheets, error);
}

gboolean
gb_xlsx_is_workbook (GHashTable *members)
{
  return g_hash_table_contains (members, WORKBOOK);
}

GPtrArray *
gb_xlsx_read (GHashTable *members, GPtrArray *warnings, GError **error)
{
  g_autoptr (GHashTable) targets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) listed = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) strings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) sheets = gb_workbook_new ();
  g_autoptr (GHashTable) calendar = g_hash_table_new (NULL, NULL);
  g_autoptr (GByteArray) dated = g_byte_array_new ();
  g_autoptr (GArray) zeros = g_array_new (FALSE, FALSE, sizeof (guint));
  Reader reader = { targets, listed, strings, calendar, dated, .zeros = zeros, .text = text };

  return read_part (&reader, members, WORKBOOK, error)
                 && read_part (&reader, members, "xl/_rels/workbook.xml.rels", error)
                 && read_part (&reader, members, "xl/sharedStrings.xml", error)
                 && read_part (&reader, members, "xl/styles.xml", error)
                 && read_sheets (&reader, members, sheets, warnings, error)
             ? g_steal_pointer (&sheets)
             : NULL;
}
