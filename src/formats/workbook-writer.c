#include "formats/workbook-writer.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/file.h"

#include <glib/gstdio.h>
#include <locale.h>
#include <xlsxwriter.h>

#define NAME_LETTERS 25 /* of the 31 allowed, which leaves room for a number */
#define HEADING_ROW 1
#define WIDEST 60

/* The title, less what a sheet's name may not hold, and numbered if it has been used. */
static lxw_worksheet *
add_sheet (lxw_workbook *book, const char *title, guint index)
{
  g_autofree char *valid = g_utf8_make_valid (title ? title : "", -1);
  g_autofree char *name =
      g_utf8_substring (valid, 0, MIN (g_utf8_strlen (valid, -1), NAME_LETTERS));
  g_strstrip (g_strdelimit (name, "[]:*?/\\'\r\n\t", ' '));
  g_autofree char *numbered = g_strdup_printf ("%s %u", name, index + 1);

  if (*name && workbook_validate_sheet_name (book, name) == LXW_NO_ERROR)
    return workbook_add_worksheet (book, name);
  return workbook_add_worksheet (book, g_strchug (numbered));
}

static lxw_error
write_column (lxw_workbook *book, lxw_worksheet *sheet, const GbTable *table, lxw_col_t column,
              GbUnits units)
{
  GbQuantity quantity = gb_table_column (table, column)->quantity;
  GbUnit unit = gb_unit_of (quantity, units);
  lxw_format *head = workbook_add_format (book);
  lxw_format *body = workbook_add_format (book);
  format_set_bold (head);
  format_set_bottom (head, LXW_BORDER_THIN);
  if (quantity < GB_CHOICE)
    {
      format_set_align (head, LXW_ALIGN_RIGHT);
      format_set_align (body, LXW_ALIGN_RIGHT);
      format_set_num_format (body, gb_number_fixed (0, unit.decimals).text);
    }

  g_autofree char *heading = gb_table_heading (table, column, units);
  glong width = g_utf8_strlen (heading, -1);
  lxw_error status = worksheet_write_string (sheet, HEADING_ROW, column, heading, head);
  for (guint row = 0; row < gb_table_n_rows (table) && !status; row++)
    {
      const GbCell *cell = gb_table_cell (table, row, column);
      g_autofree char *text = gb_table_format (table, row, column, units);
      width = MAX (width, g_utf8_strlen (text, -1));
      if (!cell->text && isfinite (cell->number) && quantity != GB_FLAG)
        status = worksheet_write_number (sheet, HEADING_ROW + 1 + row, column,
                                         gb_unit_from_si (unit, cell->number), body);
      else if (*text)
        status = worksheet_write_string (sheet, HEADING_ROW + 1 + row, column, text, body);
    }
  worksheet_set_column (sheet, column, column, (double) MIN (width, WIDEST) + 3, NULL);
  return status;
}

static lxw_error
write_book (const GbTable *const *tables, guint n, GbUnits units, const char *path)
{
  lxw_workbook *book = workbook_new (path);
  if (!book)
    return LXW_ERROR_MEMORY_MALLOC_FAILED;

  lxw_error status = LXW_NO_ERROR;
  lxw_format *bold = workbook_add_format (book);
  format_set_bold (bold);
  for (guint i = 0; i < n && !status; i++)
    {
      const GbTable *table = tables[i];
      lxw_worksheet *sheet = add_sheet (book, table->title, i);
      if (!sheet || gb_table_n_columns (table) > LXW_COL_MAX)
        {
          status = LXW_ERROR_PARAMETER_VALIDATION;
          break;
        }
      status = worksheet_write_string (sheet, 0, 0, table->title ? table->title : "", bold);
      worksheet_freeze_panes (sheet, HEADING_ROW + 1, 1);
      for (guint column = 0; column < gb_table_n_columns (table) && !status; column++)
        status = write_column (book, sheet, table, (lxw_col_t) column, units);
    }
  lxw_error closing = workbook_close (book);
  return status ? status : closing;
}

/* The library prints its numbers with the thread's decimal mark. */
static lxw_error
write_book_with_points (const GbTable *const *tables, guint n, GbUnits units, const char *path)
{
  locale_t own = duplocale (uselocale (NULL));
  locale_t plain = own ? newlocale (LC_NUMERIC_MASK, "C", own) : NULL;
  if (!plain)
    return LXW_ERROR_MEMORY_MALLOC_FAILED;

  locale_t before = uselocale (plain);
  lxw_error status = write_book (tables, n, units, path);
  uselocale (before);
  freelocale (plain);
  return status;
}

/* The library writes only to a named file, so the workbook passes through a temporary one. */
gboolean
gb_workbook_save (const GbTable *const *tables, guint n, GbUnits units, const char *path,
                  GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autofree char *temporary = NULL;
  g_autoptr (GError) cause = NULL;
  int fd = g_file_open_tmp ("garboard-XXXXXX.xlsx", &temporary, &cause);
  if (fd < 0)
    return gb_fail (error, GB_ERROR_FILE, _ ("Cannot write “%s”: %s"), name, cause->message);
  g_close (fd, NULL);

  lxw_error status = write_book_with_points (tables, n, units, temporary);
  g_autoptr (GBytes) bytes = status ? NULL : gb_file_read (temporary, error);
  g_unlink (temporary);
  if (status)
    return gb_fail (error, GB_ERROR_FILE, _ ("Cannot write “%s”: %s"), name, lxw_strerror (status));
  return bytes
         && gb_file_write (path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error);
}
