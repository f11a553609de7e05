#include "formats/import/table/list-rows.h"

#include "base/i18n.h"

#include <string.h>

GbListRow
gb_list_survey_row (const GbCells *sheet, guint row)
{
  GbListRow out = { 0 };
  for (guint column = 0; column < sheet->n_columns; column++)
    {
      GbCellKind kind = gb_cells_at (sheet, row, column)->kind;
      if (kind == GB_CELL_NUMBER && out.n_numbers < GB_LIST_N_COLUMNS)
        out.columns[out.n_numbers] = column;
      out.n_numbers += kind == GB_CELL_NUMBER;
      out.n_texts += kind == GB_CELL_TEXT;
    }
  return out;
}

GbTableLayout *
gb_list_new (double unit)
{
  GbTableLayout *layout = gb_table_layout_new (GB_OFFSETS_SECTIONS);
  GbLaidLine line = { .kind = GB_ON_NO_LINE, .label.unit = unit, .factor = 1 };
  g_array_append_val (layout->lines, line);
  return layout;
}

GbLaidOffset *
gb_list_add_point (GbTableLayout *layout, const GbCells *sheet, guint row, const guint *columns)
{
  GbLaidOffset offset = { layout->stations->len - 1, 0, sheet };
  for (guint axis = GB_LIST_Y; axis <= GB_LIST_Z; axis++)
    offset.cells[axis] =
        gb_table_layout_take (layout, sheet, gb_cells_at (sheet, row, columns[axis]));
  if (!offset.cells[GB_LIST_Y] != !offset.cells[GB_LIST_Z])
    gb_table_layout_note (layout, sheet, offset.cells[!offset.cells[GB_LIST_Y]],
                          _ ("That point was left out, since it lacks a half-breadth or a height"));
  if (!offset.cells[GB_LIST_Y] || !offset.cells[GB_LIST_Z])
    return NULL;
  return gb_laid_offset (layout, g_array_append_val (layout->offsets, offset)->len - 1);
}

/* A heading may have a note beside it, past an empty column: "Draught", 1.8. */
static gboolean
is_note (const GbCells *sheet, guint row, guint column)
{
  const GbInputCell *cell = gb_cells_at (sheet, row, column);
  const GbInputCell *before = gb_cells_at (sheet, row, column - 1);
  return column >= 3 && cell->kind == GB_CELL_TEXT
         && gb_cells_at (sheet, row, column + 1)->kind == GB_CELL_NUMBER
         && (before->kind == GB_CELL_EMPTY || before->column + 1 < cell->column
             || !(cell->label.terms & (GB_TERMS_AXIS | GB_TERMS_LINE)));
}

gboolean
gb_list_read_heading (const GbCells *sheet, guint row, guint columns[GB_LIST_N_COLUMNS])
{
  const GbTerms terms[GB_LIST_N_COLUMNS] = { GB_TERM_BREADTH, GB_TERM_HEIGHT, GB_TERM_POSITION,
                                             GB_TERM_STATION };
  guint levels = GB_NO_COLUMN; /* the waterlines' heights, which will do for z */
  guint found[GB_LIST_N_COLUMNS] = { GB_NO_COLUMN, GB_NO_COLUMN, GB_NO_COLUMN, GB_NO_COLUMN };
  for (guint column = 0; column < sheet->n_columns; column++)
    {
      const GbInputCell *cell = gb_cells_at (sheet, row, column);
      GbLabel label = cell->label;
      if (is_note (sheet, row, column))
        break;
      if (label.terms & GB_TERM_WATERLINE && !gb_is_set (label.number))
        {
          levels = label.terms & GB_TERM_HEIGHT ? column : MIN (levels, column);
          continue;
        }
      guint k = 0;
      while (k < GB_LIST_N_COLUMNS && !(label.terms & terms[k]))
        k++;
      if ((gb_is_set (label.number) && (k > GB_LIST_Z || strchr (cell->text, '=')))
          || (k <= GB_LIST_Z && (found[k] != GB_NO_COLUMN || label.terms & GB_TERMS_LINE)))
        return FALSE;
      if (k < GB_LIST_N_COLUMNS)
        found[k] = MIN (found[k], column);
    }
  found[GB_LIST_Z] = found[GB_LIST_Z] == GB_NO_COLUMN ? levels : found[GB_LIST_Z];
  if (found[GB_LIST_Y] == GB_NO_COLUMN || found[GB_LIST_Z] == GB_NO_COLUMN)
    return FALSE;
  memcpy (columns, found, sizeof found);
  return TRUE;
}

gboolean
gb_list_marks_chine (const GbCells *sheet, guint row)
{
  for (guint column = 0; column < sheet->n_columns; column++)
    if (gb_cells_at (sheet, row, column)->label.terms & GB_TERM_CHINE)
      return TRUE;
  return FALSE;
}

gboolean
gb_list_is_pair (const GbCells *sheet, guint row)
{
  GbListRow survey = gb_list_survey_row (sheet, row);
  if (survey.n_numbers != 3)
    return survey.n_numbers == 2 && survey.n_texts == (guint) gb_list_marks_chine (sheet, row);

  const char *flag = gb_cells_at (sheet, row, survey.columns[2])->text;
  return survey.n_texts == 0 && (g_str_equal (flag, "0") || g_str_equal (flag, "1"));
}
