#include "formats/import/table/account.h"

#include "base/error.h"
#include "base/i18n.h"

#define MOST_SHOWN_ROWS 500
#define MOST_SHOWN_COLUMNS 80
#define LEAST_BLOCK 3 /* numbers each way; fewer are headings or particulars */

GbTable *
gb_sheet_tabulate (const GbCells *sheet)
{
  const GbInputCell *cells = (gconstpointer) sheet->cells->data;
  GbTable *table = gb_table_new (sheet->name);
  guint n_columns = 0;
  for (guint i = 1; i < sheet->cells->len; i++)
    n_columns = MAX (n_columns, MIN (cells[i].column + 1, MOST_SHOWN_COLUMNS));

  gb_table_add_column (table, "row", _ ("Row"), GB_COUNT);
  for (guint i = 0; i < n_columns; i++)
    gb_table_add_column (table, gb_column_letters (i).text, gb_column_letters (i).text, GB_TEXT);
  for (guint i = 1; i < sheet->cells->len; i++)
    if (cells[i].row < MOST_SHOWN_ROWS && cells[i].column < n_columns)
      {
        for (guint row = gb_table_n_rows (table); row <= cells[i].row; row++)
          gb_table_set_number (table, gb_table_add_row (table), 0, row + 1);
        gb_table_set_text (table, cells[i].row, cells[i].column + 1, cells[i].text);
      }
  return table;
}

static GbCellRole
role_of (const GbTableLayout *layout, const GbLaidStrip *strip)
{
  if (strip->block.role != GB_CELLS_AS_HEADED)
    return strip->block.role;

  const GbLaidLine *line = gb_laid_line (layout, strip->line);
  if (line->unused)
    return GB_CELLS_UNUSED;
  return line->kind <= GB_ON_BUTTOCK
             ? GB_CELLS_WATERLINES + line->kind
             : GB_CELLS_KEEL_Y + 2 * (line->kind - GB_ON_KEEL) + strip->axis;
}

/* Whether `next` lies right beside `block`, or right under it. */
static gboolean
adjoins (const GbCellBlock *block, const GbCellBlock *next)
{
  gboolean beside = next->left == block->right + 1 && next->left == next->right
                    && next->top <= block->bottom && next->bottom >= block->top;
  gboolean under = next->top == block->bottom + 1 && next->top == next->bottom
                   && next->left <= block->right && next->right >= block->left;
  return next->sheet == block->sheet && next->role == block->role && (beside || under);
}

static void
widen (GbCellBlock *block, const GbCellBlock *more)
{
  block->top = MIN (block->top, more->top);
  block->left = MIN (block->left, more->left);
  block->bottom = MAX (block->bottom, more->bottom);
  block->right = MAX (block->right, more->right);
}

static gboolean
is_accounted (const GArray *blocks, guint n, const GbCells *sheet, const GbInputCell *cell)
{
  for (guint i = 0; i < n; i++)
    {
      const GbCellBlock *block = &g_array_index (blocks, GbCellBlock, i);
      if (block->sheet == sheet->number && gb_cell_block_holds (block, cell))
        return TRUE;
    }
  return FALSE;
}

/* Appends the blocks of numbers that lie in none of the `blocks`. */
static void
find_unused (GArray *blocks, const GbCells *sheet)
{
  const GbCellBlock none = { sheet->number, G_MAXUINT, G_MAXUINT, 0, 0, GB_CELLS_UNUSED };
  GbCellBlock run = none;
  for (guint row = 0, n_rows = 0, n_read = blocks->len; row <= sheet->n_rows; row++)
    {
      GbCellBlock wider = run;
      guint n = 0;
      for (guint column = 0; column < sheet->n_columns; column++)
        {
          const GbInputCell *cell = gb_cells_at (sheet, row, column);
          if (cell->kind != GB_CELL_NUMBER || is_accounted (blocks, n_read, sheet, cell))
            continue;
          widen (&wider, &(GbCellBlock){ 0, cell->row, cell->column, cell->row, cell->column });
          n++;
        }
      if (n < LEAST_BLOCK && n_rows >= LEAST_BLOCK)
        g_array_append_val (blocks, run);
      run = n < LEAST_BLOCK ? none : wider;
      n_rows = n < LEAST_BLOCK ? 0 : n_rows + 1;
    }
}

void
gb_table_account (GbImport *import, const GbTableLayout *layout, const GbCells *sheet,
                  gboolean warn)
{
  GArray *blocks = import->blocks;
  for (guint i = 0; i < layout->strips->len; i++)
    {
      const GbLaidStrip *strip = &g_array_index (layout->strips, GbLaidStrip, i);
      GbCellBlock block = strip->block;
      GbCellBlock *last = i > 0 ? &g_array_index (blocks, GbCellBlock, blocks->len - 1) : NULL;
      block.role = role_of (layout, strip);
      if (last && adjoins (last, &block)
          && (block.role == GB_CELLS_WATERLINES || block.role == GB_CELLS_BUTTOCKS))
        widen (last, &block);
      else
        g_array_append_val (blocks, block);
    }

  guint n_read = blocks->len;
  if (n_read > 0 && n_read <= GB_LINE_LIMIT)
    find_unused (blocks, sheet);
  for (guint i = n_read; warn && i < MIN (blocks->len, n_read + 3); i++)
    gb_warn (import->warnings, _ ("The numbers in cells %s were not used (import.roles)"),
             gb_cell_block_name (&g_array_index (blocks, GbCellBlock, i)).text);
}
