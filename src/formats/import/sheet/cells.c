#include "formats/import/sheet/cells.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"

#include <string.h>

#define MOST_LABELS 20000 /* different texts whose words are looked up */
#define LONGEST_QUOTE 40  /* characters */

GbCells *
gb_cells_new (const char *name)
{
  GbCells *cells = g_new0 (GbCells, 1);
  GbInputCell empty = { "", .label = { 0, GB_UNSET, GB_UNSET, GB_UNSET } };
  cells->name = g_strdup (name);
  cells->lettered = TRUE;
  cells->cells = g_array_new (FALSE, FALSE, sizeof (GbInputCell));
  cells->texts = g_string_chunk_new (4096);
  g_array_append_val (cells->cells, empty);
  return cells;
}

void
gb_cells_free (GbCells *cells)
{
  g_free (cells->name);
  g_free (cells->grid);
  g_array_unref (cells->cells);
  g_string_chunk_free (cells->texts);
  g_free (cells);
}

static gboolean
check_count (guint64 count, GError **error)
{
  return count <= GB_CELL_LIMIT
         || gb_fail (error, GB_ERROR_LIMIT, _ ("It has more than the limit of %u cells"),
                     GB_CELL_LIMIT);
}

gboolean
gb_cells_add_text (GbCells *cells, guint row, guint column, const char *text, GError **error)
{
  g_autofree char *tidy = gb_cell_tidy (text);
  if (!*tidy)
    return TRUE;
  GbInputCell cell = { g_string_chunk_insert (cells->texts, tidy), row, column };
  return check_count (g_array_append_val (cells->cells, cell)->len, error)
         && check_count (MAX (row, column), error);
}

gboolean
gb_cells_add_number (GbCells *cells, guint row, guint column, double number, GError **error)
{
  GbText text;
  g_ascii_formatd (text.text, sizeof text.text, "%.12g", number);
  GbInputCell cell = { g_string_chunk_insert (cells->texts, text.text), row, column, GB_CELL_NUMBER,
                       .label = { 0, number, GB_UNSET, GB_UNSET } };
  return check_count (g_array_append_val (cells->cells, cell)->len, error)
         && check_count (MAX (row, column), error);
}

typedef struct
{
  guint decimal; /* cells in which the mark can only be a decimal one */
  guint either;  /* as in "1,234" */
  guint grouping;
} MarkUses;

static void
tally_mark (const char *text, char mark, MarkUses *uses)
{
  text += *text == '-';
  gsize leading = strspn (text, "0123456789");
  if (text[leading] != mark || text[strspn (text, "0123456789.,")])
    return;

  gsize following = strspn (text + leading + 1, "0123456789");
  if (text[leading + 1 + following])
    uses->grouping += following == 3;
  else if (leading > 0 && leading <= 3 && following == 3 && *text != '0')
    uses->either++;
  else
    uses->decimal++;
}

/* "1,234" is a thousand and more where the sheet shows that its comma is no decimal mark, or where
 * its other numbers are whole hundreds, as in a table in millimetres. */
static char
find_thousands (const GbCells *cells, GPtrArray *warnings)
{
  const char marks[2] = { ',', '.' };
  MarkUses uses[2] = { { 0 }, { 0 } };
  guint hundreds = 0;
  guint long_whole = 0;
  const GbInputCell *first = NULL; /* of the hundreds */
  guint spread = 0;                /* bits: they are in several rows, and in several columns */
  for (guint i = 1; i < cells->cells->len; i++)
    {
      const GbInputCell *cell = &g_array_index (cells->cells, GbInputCell, i);
      gsize digits = strspn (cell->text, "0123456789");
      if (digits == 3 && !cell->text[digits])
        {
          first = hundreds++ == 0 ? cell : first;
          spread |=
              (guint) (cell->row != first->row) | (guint) (cell->column != first->column) << 1;
        }
      long_whole += digits > 3 && !cell->text[digits];
      for (guint k = 0; k < 2 && cell->kind == GB_CELL_EMPTY; k++)
        tally_mark (cell->text, marks[k], &uses[k]);
    }

  for (guint k = 0; k < 2; k++)
    {
      if (uses[k].decimal > 0 || uses[k].either == 0 || long_whole > uses[k].either)
        continue;
      if (uses[k].grouping > 0)
        return marks[k];
      if (uses[1 - k].decimal > 0 ? uses[k].either > 2
                                  : hundreds >= 2 && (hundreds < uses[k].either || spread == 3))
        {
          gb_warn (warnings,
                   _ ("In numbers such as “1%c234”, the “%c” was taken to mark thousands"),
                   marks[k], marks[k]);
          return marks[k];
        }
    }
  return '\0';
}

static void
read_cells (GbCells *cells)
{
  g_autoptr (GHashTable) known = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 1; i < cells->cells->len; i++)
    {
      GbInputCell *cell = &g_array_index (cells->cells, GbInputCell, i);
      if (cell->kind == GB_CELL_EMPTY)
        gb_cell_read (cell, cells->thousands);
      if (cell->kind == GB_CELL_NUMBER)
        continue;

      const GbInputCell *same = g_hash_table_lookup (known, cell->text);
      if (same)
        cell->label = same->label;
      else if (g_hash_table_size (known) < MOST_LABELS)
        {
          cell->label = gb_label_read (cell->text);
          g_hash_table_insert (known, (gpointer) cell->text, cell);
        }
    }
}

/* For each of the file's rows, or columns, its place among those that are not empty. */
static guint *
number_filled (const GbCells *cells, gboolean columns, guint *count)
{
  const GbInputCell *all = (gconstpointer) cells->cells->data;
  guint last = 0;
  for (guint i = 1; i < cells->cells->len; i++)
    last = MAX (last, columns ? all[i].column : all[i].row);

  guint *places = g_new0 (guint, last + 1);
  for (guint i = 1; i < cells->cells->len; i++)
    places[columns ? all[i].column : all[i].row] = TRUE;
  *count = 0;
  for (guint i = 0; i <= last; i++)
    places[i] = places[i] ? (*count)++ : 0;
  return places;
}

gboolean
gb_cells_finish (GbCells *cells, GPtrArray *warnings, GError **error)
{
  g_autofree guint *rows = number_filled (cells, FALSE, &cells->n_rows);
  g_autofree guint *columns = number_filled (cells, TRUE, &cells->n_columns);
  if (!check_count ((guint64) cells->n_rows * cells->n_columns / 4, error))
    return FALSE;

  cells->thousands = find_thousands (cells, warnings);
  read_cells (cells);
  cells->grid = g_new0 (guint32, (gsize) cells->n_rows * cells->n_columns + 1);
  for (guint i = 1; i < cells->cells->len; i++)
    {
      const GbInputCell *cell = &g_array_index (cells->cells, GbInputCell, i);
      cells->grid[(gsize) rows[cell->row] * cells->n_columns + columns[cell->column]] = i;
    }
  return TRUE;
}

const GbInputCell *
gb_cells_at (const GbCells *cells, guint row, guint column)
{
  gboolean inside = row < cells->n_rows && column < cells->n_columns;
  return &g_array_index (cells->cells, GbInputCell,
                         inside ? cells->grid[(gsize) row * cells->n_columns + column] : 0);
}

GbText
gb_column_letters (guint column)
{
  GbText letters = { "" };
  guint length = 0;
  for (guint n = column + 1; n > 0 && length < 4; n = (n - 1) / 26)
    letters.text[length++] = (char) ('A' + (n - 1) % 26);
  g_strreverse (letters.text);
  return letters;
}

void
gb_cells_name (const GbCells *cells, const GbInputCell *cell, char out[12])
{
  g_snprintf (out, 12, "%.4s%u", cells->lettered ? gb_column_letters (cell->column).text : "",
              cell->row + 1);
}

gboolean
gb_cells_refuse (const GbCells *cells, const GbInputCell *cell, const char *cause, GError **error)
{
  char name[12];
  gb_cells_name (cells, cell, name);
  g_autofree char *quote =
      g_utf8_substring (cell->text, 0, MIN (g_utf8_strlen (cell->text, -1), LONGEST_QUOTE));
  return gb_fail (error, GB_ERROR_FORMAT,
                  cells->lettered ? _ ("Cell %s has “%s”. %s") : _ ("Line %s has “%s”. %s"), name,
                  quote, cause);
}
