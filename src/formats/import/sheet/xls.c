/* The values in a workbook of Excel 97 to 2003, which is a run of records ([MS-XLS], BIFF8). A
 * formula gives the value that was saved with it. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/sheet/compound.h"
#include "formats/import/sheet/workbook.h"

#include <string.h>

#define BIFF8 0x600

enum
{
  FORMULA = 0x06,
  END = 0x0A,
  PASSWORD = 0x2F,
  CONTINUE = 0x3C,
  SHEET = 0x85,
  PACKED_NUMBERS = 0xBD,
  STYLE = 0xE0,
  STRINGS = 0xFC,
  SHARED_LABEL = 0xFD,
  NUMBER = 0x203,
  LABEL = 0x204,
  FLAG_OR_ERROR = 0x205,
  FORMULA_TEXT = 0x207,
  PACKED_NUMBER = 0x27E,
  FORMAT = 0x41E,
  BEGIN = 0x809,
};

typedef struct
{
  const GByteArray *stream;
  gsize at, end; /* of the record in hand */
  guint type;

  GPtrArray *strings, *names;
  GArray *starts; /* gsize: of each sheet */
  GHashTable *calendar;
  GByteArray *dated;
  guint row, column; /* of the last cell */
} Reader;

static gboolean
next_record (Reader *reader)
{
  const guint8 *data = reader->stream->data;
  if (reader->end + 4 > reader->stream->len)
    return FALSE;
  reader->type = (guint) gb_little_endian (data + reader->end, 2);
  reader->at = reader->end + 4;
  reader->end =
      MIN (reader->at + gb_little_endian (data + reader->end + 2, 2), reader->stream->len);
  return TRUE;
}

/* Whether there is more of the record, which may go on in the next. */
static gboolean
has_more (Reader *reader)
{
  return reader->at < reader->end
         || (reader->end + 4 <= reader->stream->len
             && gb_little_endian (reader->stream->data + reader->end, 2) == CONTINUE
             && next_record (reader) && reader->at < reader->end);
}

/* Zero beyond the end. */
static guint64
take (Reader *reader, guint size)
{
  guint64 value = 0;
  for (guint i = 0; i < size && has_more (reader); i++)
    value |= (guint64) reader->stream->data[reader->at++] << 8 * i;
  return value;
}

/* Each part of a string says again whether its letters are of one byte or of two. */
static char *
take_string (Reader *reader, guint count_size)
{
  guint64 count = take (reader, count_size);
  guint64 flags = take (reader, 1);
  guint64 trailer = flags & 8 ? 4 * take (reader, 2) : 0;
  trailer += flags & 4 ? take (reader, 4) : 0;

  GString *text = g_string_new (NULL);
  for (; count > 0; count--)
    {
      gboolean parted = reader->at == reader->end;
      if (!has_more (reader))
        break;
      flags = parted ? take (reader, 1) : flags;
      gunichar letter = (gunichar) take (reader, flags & 1 ? 2 : 1);
      g_string_append_unichar (text, letter && g_unichar_validate (letter) ? letter : ' ');
    }
  for (; trailer > 0 && has_more (reader); trailer--)
    reader->at++;
  return g_string_free (text, FALSE);
}

static void
read_global (Reader *reader)
{
  if (reader->type == SHEET && reader->starts->len < GB_SHEET_LIMIT)
    {
      gsize start = take (reader, 4);
      if (take (reader, 2) >> 8 != 0) /* a chart */
        return;
      g_array_append_val (reader->starts, start);
      g_ptr_array_add (reader->names, take_string (reader, 1));
    }
  else if (reader->type == STRINGS)
    for (guint64 n = take (reader, 8) >> 32;
         n > 0 && has_more (reader) && reader->strings->len < GB_CELL_LIMIT; n--)
      g_ptr_array_add (reader->strings, take_string (reader, 2));
  else if (reader->type == FORMAT)
    {
      guint format = (guint) take (reader, 2);
      g_autofree char *code = take_string (reader, 2);
      if (gb_format_code_is_date (code))
        g_hash_table_add (reader->calendar, GUINT_TO_POINTER (format));
    }
  else if (reader->type == STYLE)
    {
      guint format = (guint) (take (reader, 4) >> 16);
      guint8 date = gb_format_is_date (format)
                    || g_hash_table_contains (reader->calendar, GUINT_TO_POINTER (format));
      g_byte_array_append (reader->dated, &date, 1);
    }
}

static double
from_bits (guint64 bits)
{
  double number;
  memcpy (&number, &bits, sizeof number);
  return number;
}

/* Thirty bits, of a whole number or of the top of a double, perhaps in hundredths. */
static double
unpack (guint64 packed)
{
  double number =
      packed & 2 ? (double) (gint32) (packed & ~3U) / 4 : from_bits ((packed & ~3U) << 32);
  return packed & 1 ? number / 100 : number;
}

static gboolean
add_number (const Reader *reader, GbCells *sheet, guint64 style, double number, GError **error)
{
  if (!isfinite (number) || (style < reader->dated->len && reader->dated->data[style]))
    return gb_cells_add_text (sheet, reader->row, reader->column,
                              isfinite (number) ? GB_CELL_DATE : "#NUM!", error);
  return gb_cells_add_number (sheet, reader->row, reader->column, number, error);
}

static const char *
name_error (guint64 code)
{
  return (code & 0xFF) == 0x2A ? "#N/A" : "#VALUE!";
}

static gboolean
read_cell (Reader *reader, GbCells *sheet, GError **error)
{
  guint type = reader->type;
  g_autofree char *own = NULL;
  const char *text = "";
  if (type != FORMULA_TEXT)
    {
      reader->row = (guint) take (reader, 2);
      reader->column = (guint) take (reader, 2);
    }
  for (; type == PACKED_NUMBERS && reader->at + 6 <= reader->end; reader->column++)
    {
      guint64 both = take (reader, 6);
      if (!add_number (reader, sheet, both & 0xFFFF, unpack (both >> 16), error))
        return FALSE;
    }

  guint64 style = type == FORMULA_TEXT ? 0 : take (reader, 2);
  if (type == LABEL || type == FORMULA_TEXT)
    {
      own = take_string (reader, 2);
      text = own;
    }
  guint64 value = take (reader, type == NUMBER || type == FORMULA ? 8 : 4);
  if (type == PACKED_NUMBER)
    return add_number (reader, sheet, style, unpack (value), error);
  if (type == NUMBER || (type == FORMULA && value >> 48 != 0xFFFF))
    return add_number (reader, sheet, style, from_bits (value), error);

  /* A formula's text comes in the next record. Programs that do no sums save it as empty. */
  if (type == FORMULA && (value & 0xFF) == 2)
    text = name_error (value >> 16);
  else if (type == FORMULA && (value & 0xFF) == 3)
    text = GB_CELL_STALE;
  else if (type == FLAG_OR_ERROR && value >> 8 & 1)
    text = name_error (value);
  else if (type == SHARED_LABEL)
    text = value < reader->strings->len ? reader->strings->pdata[value] : "#VALUE!";
  return gb_cells_add_text (sheet, reader->row, reader->column, text, error);
}

static gboolean
fail_damaged (GError **error)
{
  return gb_fail (
      error, GB_ERROR_FORMAT,
      _ ("It is a workbook that is damaged, locked or older than Excel 97, or some other "
         "document. Save it as XLSX or CSV, without a password"));
}

/* An empty formula among others that have values is a blank that the user meant. */
static void
settle_blanks (GbCells *sheet, gboolean calculated)
{
  for (guint i = sheet->cells->len; calculated && i-- > 1;)
    if (g_str_equal (g_array_index (sheet->cells, GbInputCell, i).text, GB_CELL_STALE))
      g_array_index (sheet->cells, GbInputCell, i).text = "-";
}

/* A chart on the sheet has a beginning and an end of its own. */
static gboolean
read_sheet (Reader *reader, GbCells *sheet, GError **error)
{
  const guint cells[] = { FORMULA, PACKED_NUMBERS, SHARED_LABEL, NUMBER,
                          LABEL,   FLAG_OR_ERROR,  FORMULA_TEXT, PACKED_NUMBER };
  gboolean calculated = FALSE;
  for (int depth = 0; next_record (reader);)
    {
      depth += (reader->type == BEGIN) - (reader->type == END);
      if (depth <= 0)
        {
          settle_blanks (sheet, calculated);
          return reader->type == END || fail_damaged (error);
        }
      calculated |= reader->type == FORMULA && reader->at + 14 <= reader->end
                    && gb_little_endian (reader->stream->data + reader->at + 12, 2) != 0xFFFF;
      for (guint i = 0; depth == 1 && i < G_N_ELEMENTS (cells); i++)
        if (reader->type == cells[i] && !read_cell (reader, sheet, error))
          return FALSE;
    }
  return fail_damaged (error);
}

GPtrArray *
gb_xls_read (GBytes *bytes, GPtrArray *warnings, GError **error)
{
  g_autoptr (GByteArray) stream = gb_compound_read (bytes, "Workbook");
  g_autoptr (GPtrArray) strings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (gsize));
  g_autoptr (GHashTable) calendar = g_hash_table_new (NULL, NULL);
  g_autoptr (GByteArray) dated = g_byte_array_new ();
  Reader reader = { stream, 0, 0, 0, strings, names, starts, calendar, dated };
  gboolean sound = stream && next_record (&reader) && take (&reader, 2) == BIFF8;
  while (sound && reader.type != END)
    {
      sound = next_record (&reader) && reader.type != PASSWORD;
      read_global (&reader);
    }
  if (!sound)
    {
      fail_damaged (error);
      return NULL;
    }

  /* Together the sheets are no longer than the stream, unless they overlap. */
  g_autoptr (GPtrArray) sheets = gb_workbook_new ();
  for (gsize i = 0, n_read = 0; i < starts->len && n_read <= stream->len; i++)
    {
      GbCells *sheet = gb_cells_new (names->pdata[i]);
      g_ptr_array_add (sheets, sheet);
      reader.end = g_array_index (starts, gsize, i);
      if (!read_sheet (&reader, sheet, error) || !gb_cells_finish (sheet, warnings, error))
        return NULL;
      n_read += reader.end - g_array_index (starts, gsize, i);
    }
  return gb_workbook_check (sheets, error) ? g_steal_pointer (&sheets) : NULL;
}
