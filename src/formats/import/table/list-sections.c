/* Reads a sheet as a list of sections. */

#include "formats/import/table/list-rows.h"

/* Whether the pair in `row` is "position, count of points", by another such at the end of them. */
static gboolean
counts_points (const GbCells *sheet, guint row, GbListRow survey)
{
  for (guint n = 0; row < sheet->n_rows && survey.n_numbers == 2; n++)
    {
      double count = gb_cells_at (sheet, row, survey.columns[1])->label.number;
      if (count < 1 || count != floor (count) || count >= sheet->n_rows - row)
        return FALSE;
      row += (guint) count + 1;
      survey = gb_list_survey_row (sheet, row);
      if (survey.n_numbers != 2)
        return n > 0;
    }
  return FALSE;
}

/* Whether `row` holds nothing but the count of the points that follow it. */
static gboolean
is_count (const GbCells *sheet, guint row)
{
  GbListRow survey = gb_list_survey_row (sheet, row);
  if (survey.n_numbers != 1 || survey.n_texts > 0)
    return FALSE;

  guint n = 0;
  while (gb_list_is_pair (sheet, row + 1 + n))
    n++;
  return n > 0 && gb_cells_at (sheet, row, survey.columns[0])->label.number == n;
}

/* "Station 3", "Station 3 x = 12.5" or "12.5", in one cell or several. */
static GbLaidStation
read_station_line (const GbCells *sheet, guint row)
{
  GbLaidStation station = { NULL };
  gboolean positional = FALSE;
  for (guint column = 0; column < sheet->n_columns && !station.position; column++)
    {
      const GbInputCell *cell = gb_cells_at (sheet, row, column);
      positional |= cell->label.terms & GB_TERM_POSITION || g_str_equal (cell->text, "at");
      if (gb_is_set (cell->label.number))
        {
          station.position = positional ? cell : NULL;
          station.name = station.name ? station.name : cell;
        }
    }
  return station;
}

GbTableLayout *
gb_list_read_sections (const GbCells *sheet)
{
  g_autoptr (GbTableLayout) layout = gb_list_new (GB_UNSET);
  guint named[GB_LIST_N_COLUMNS] = { 0, 1 };
  GbLaidStation next = { NULL };
  gboolean counted = FALSE;
  for (guint row = 0, heading = 0; row < sheet->n_rows; row++)
    {
      GbListRow survey = gb_list_survey_row (sheet, row);
      gboolean pair = gb_list_is_pair (sheet, row);
      if (pair && !next.name && layout->stations->len == 0 && counts_points (sheet, row, survey))
        {
          counted = layout->positions = TRUE;
          heading = row;
        }

      if (!counted && next.name && is_count (sheet, row))
        {
          layout->positions |= next.name->kind == GB_CELL_NUMBER;
          continue;
        }

      if (counted ? row == heading : !pair)
        {
          GbLaidStation station = read_station_line (sheet, row);
          if (!gb_list_read_heading (sheet, row, named) && station.name)
            next = station;
          if (counted && pair)
            heading += 1
                       + (guint) CLAMP (gb_cells_at (sheet, row, survey.columns[1])->label.number,
                                        0, sheet->n_rows);
          if (!counted && survey.n_numbers == 0 && station.name && layout->stations->len > 0
              && !(station.name->label.terms & (GB_TERM_STATION | GB_TERM_POSITION)))
            gb_table_layout_take (layout, sheet, station.name);
          continue;
        }

      if (next.name)
        g_array_append_val (layout->stations, next);
      next.name = NULL;
      guint columns[2] = { survey.columns[named[GB_LIST_Y] > named[GB_LIST_Z]],
                           survey.columns[named[GB_LIST_Y] < named[GB_LIST_Z]] };
      GbLaidOffset *offset =
          layout->stations->len > 0 ? gb_list_add_point (layout, sheet, row, columns) : NULL;
      if (offset)
        offset->chine = survey.n_numbers == 3
                            ? gb_cells_at (sheet, row, survey.columns[2])->label.number > 0
                            : survey.n_texts > 0;
    }
  gboolean enough = layout->stations->len >= 2 && layout->offsets->len >= GB_LIST_LEAST_POINTS;
  return enough ? g_steal_pointer (&layout) : NULL;
}

GbTableLayout *
gb_list_read_side_by_side (const GbCells *sheet, guint heading)
{
  g_autoptr (GbTableLayout) layout = gb_list_new (GB_UNSET);
  for (guint column = 0; column + 1 < sheet->n_columns; column++)
    {
      GbTerms first = gb_cells_at (sheet, heading, column)->label.terms;
      GbTerms second = gb_cells_at (sheet, heading, column + 1)->label.terms;
      if ((first | second) != GB_TERMS_AXIS || !first || !second)
        continue;

      GbLaidStation station = { gb_cells_at (sheet, heading - 1, column) };
      guint columns[2] = { column + (first == GB_TERM_HEIGHT), column + (first != GB_TERM_HEIGHT) };
      if (!(station.name->label.terms & (GB_TERM_STATION | GB_TERM_POSITION))
          && station.name->kind != GB_CELL_NUMBER)
        return NULL;
      if (!gb_is_set (station.name->label.number))
        station.name = gb_cells_at (sheet, heading - 1, column + 1);
      station.position = station.name->label.terms & GB_TERM_POSITION ? station.name : NULL;
      g_array_append_val (layout->stations, station);
      for (guint row = heading + 1; row < sheet->n_rows; row++)
        gb_list_add_point (layout, sheet, row, columns);
      column++;
    }
  gboolean enough = layout->stations->len >= 3 && layout->offsets->len >= GB_LIST_LEAST_POINTS;
  return enough ? g_steal_pointer (&layout) : NULL;
}
