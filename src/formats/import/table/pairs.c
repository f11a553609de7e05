/* Reads a sheet whose cells each hold a point, as "1.26,0.5" or "(1.26 0.5)", with a row or a
 * column of them for each station. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/list-rows.h"

#include <string.h>

static const char *
scan_coordinate (const char *text, double *out)
{
  char digits[32];
  gsize length = strspn (text, "+-0123456789.");
  g_strlcpy (digits, text, MIN (length + 1, sizeof digits));
  return gb_number_parse (digits, out) ? text + length : NULL;
}

static gboolean
read_pair (const GbInputCell *cell, double out[2])
{
  const char *at = scan_coordinate (cell->text + strspn (cell->text, "([ "), &out[0]);
  gsize gap = at ? strspn (at, ", ") : 0;
  at = gap > 0 ? scan_coordinate (at + gap, &out[1]) : NULL;
  return at && !at[strspn (at, ")] ")];
}

/* "1.260,2" is also a number in German, so some must be pairs that no number looks like. */
static gboolean
holds_pairs (const GbCells *sheet)
{
  guint pairs = 0;
  guint sure = 0;
  guint others = 0;
  for (guint i = 1; i < sheet->cells->len; i++)
    {
      const GbInputCell *cell = &g_array_index (sheet->cells, GbInputCell, i);
      double pair[2];
      gboolean paired = read_pair (cell, pair);
      pairs += paired;
      sure += paired && cell->kind == GB_CELL_TEXT;
      others += !paired && cell->kind == GB_CELL_NUMBER;
    }
  return 5 * sure > pairs && pairs >= MAX (GB_LIST_LEAST_POINTS, 2 * others);
}

static void
add_pair (GbTableLayout *layout, const GbCells *sheet, const GbInputCell *cell,
          const double pair[2])
{
  GbLaidOffset offset = { layout->stations->len - 1, 0, sheet };
  for (guint axis = 0; axis < 2; axis++)
    {
      GbInputCell half = { "", cell->row, cell->column, GB_CELL_NUMBER,
                           .label = { 0, pair[axis], GB_UNSET, GB_UNSET } };
      GbInputCell *kept = g_memdup2 (&half, sizeof half);
      g_ptr_array_add (layout->own_cells, kept);
      offset.cells[axis] = kept;
    }
  g_array_append_val (layout->offsets, offset);
}

/* `named` counts the stations that have a name before their points, a "Station" twice. */
static GbTableLayout *
read_stations (const GbSheetView *view, guint *named)
{
  GbTableLayout *layout = gb_list_new (GB_UNSET);
  for (guint row = 0; row < view->n_rows; row++)
    {
      GbLaidStation station = { gb_cells_at (view->sheet, G_MAXUINT, 0) };
      gboolean begun = FALSE;
      for (guint column = 0; column < view->n_columns; column++)
        {
          const GbInputCell *cell = gb_sheet_view_at (view, row, column);
          double pair[2];
          if (!read_pair (cell, pair))
            {
              if (begun && cell->kind == GB_CELL_TEXT)
                gb_table_layout_take (layout, view->sheet, cell);
              else if (!begun && gb_is_set (cell->label.number))
                station =
                    (GbLaidStation){ cell, cell->label.terms & GB_TERM_POSITION ? cell : NULL };
              continue;
            }
          if (!begun)
            {
              g_array_append_val (layout->stations, station);
              *named += (station.name->kind != GB_CELL_EMPTY)
                        + ((station.name->label.terms & (GB_TERM_STATION | GB_TERM_POSITION)) != 0);
            }
          begun = TRUE;
          add_pair (layout, view->sheet, cell, pair);
        }
    }
  return layout;
}

GbTableLayout *
gb_list_read_pairs (const GbCells *sheet)
{
  if (!holds_pairs (sheet))
    return NULL;

  guint named[2] = { 0, 0 };
  GbSheetView views[2] = { gb_sheet_view (sheet, FALSE), gb_sheet_view (sheet, TRUE) };
  g_autoptr (GbTableLayout) in_rows = read_stations (&views[0], &named[0]);
  g_autoptr (GbTableLayout) in_columns = read_stations (&views[1], &named[1]);
  GbTableLayout **layout =
      (double) named[1] / in_columns->stations->len > (double) named[0] / in_rows->stations->len
          ? &in_columns
          : &in_rows;
  gb_warn ((*layout)->warnings,
           _ ("The two numbers in each cell were taken as a half-breadth and then a height"));
  return (*layout)->stations->len >= 2 ? g_steal_pointer (layout) : NULL;
}
