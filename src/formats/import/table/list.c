/* Tells which kind of list a sheet holds, and reads a list of x y z. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/list-rows.h"

#define SCRAP 0.003       /* of the section's size */
#define SAME_STATION 1e-5 /* of the length */

static const GbCellRole roles[GB_LIST_N_COLUMNS] = { GB_CELLS_BREADTHS, GB_CELLS_HEIGHTS,
                                                     GB_CELLS_POSITIONS, GB_CELLS_STATIONS };

static int
compare_x (gconstpointer a, gconstpointer b)
{
  double first = ((const GbLaidOffset *) a)->x->label.number;
  double second = ((const GbLaidOffset *) b)->x->label.number;
  return (first > second) - (first < second);
}

/* Points of one x are a station, wherever they come in the list. The stations keep the list's way.
 */
static void
group_by_x (GbTableLayout *layout, const GPtrArray *names)
{
  guint n = layout->offsets->len;
  gboolean falling = compare_x (gb_laid_offset (layout, 0), gb_laid_offset (layout, n - 1)) > 0;
  g_array_sort (layout->offsets, compare_x);
  double length =
      gb_laid_offset (layout, n - 1)->x->label.number - gb_laid_offset (layout, 0)->x->label.number;

  for (guint i = 0; i < n; i++)
    {
      GbLaidOffset *offset = gb_laid_offset (layout, i);
      GbLaidStation station = { names->pdata[offset->station], offset->x };
      if (i == 0 || offset->x->label.number - offset[-1].x->label.number > SAME_STATION * length)
        g_array_append_val (layout->stations, station);
      offset->station = layout->stations->len - 1;
    }

  guint last = layout->stations->len - 1;
  for (guint i = 0; falling && i < n; i++)
    gb_laid_offset (layout, i)->station = last - gb_laid_offset (layout, i)->station;
  for (guint i = 0; falling && i < last - i; i++)
    {
      GbLaidStation station = *gb_laid_station (layout, i);
      *gb_laid_station (layout, i) = *gb_laid_station (layout, last - i);
      *gb_laid_station (layout, last - i) = station;
    }
}

/* Points under one name are one station though their x varies, as along the edge of a raked
 * transom. */
static void
keep_named_together (GbTableLayout *layout, const GPtrArray *names)
{
  for (guint first = 0, end = 0; first < names->len; first = end)
    {
      const GbInputCell *name = names->pdata[first];
      while (end < names->len
             && g_str_equal (((const GbInputCell *) names->pdata[end])->text, name->text))
        end++;
      for (guint i = first + 1; i < end && 2 * (end - first) <= names->len; i++)
        {
          GbLaidOffset *offset = gb_laid_offset (layout, i);
          offset->rake = offset->x->label.number - gb_laid_offset (layout, first)->x->label.number;
          offset->x = gb_laid_offset (layout, first)->x;
        }
    }
}

/* Garboard's own list has the word "start" where a piece of a section begins. */
static gboolean
starts_piece (const GbCells *sheet, guint row)
{
  for (guint column = 0; column < sheet->n_columns; column++)
    if (g_str_equal (gb_cells_at (sheet, row, column)->text, "start"))
      return TRUE;
  return FALSE;
}

/* A piece that follows a section's first, and is a mere speck beside it, is a scrap of a repaired
 * mesh. It is the points from `start` on, and the section's are those from `first`. */
static void
drop_scrap (GbTableLayout *layout, GPtrArray *names, guint first, guint start)
{
  GbBox boxes[2] = { gb_box_empty (), gb_box_empty () };
  for (guint i = first; i < names->len; i++)
    {
      const GbInputCell *const *cells = gb_laid_offset (layout, i)->cells;
      gb_box_include (&boxes[i >= start],
                      gb_vec3 (0, cells[0]->label.number, cells[1]->label.number));
    }
  if (start == first || start == names->len
      || gb_box_size (boxes[1]).z > SCRAP * gb_vec3_length (gb_box_size (boxes[0]))
      || boxes[1].min.z > boxes[0].max.z)
    return;
  g_array_set_size (layout->offsets, start);
  g_ptr_array_set_size (names, (int) start);
}

/* An x or a name that is left blank is the one above. The list ends at the next heading. */
static GbTableLayout *
read_points (const GbCells *sheet, guint first, const guint columns[GB_LIST_N_COLUMNS], double unit)
{
  g_autoptr (GbTableLayout) layout = gb_list_new (unit);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  const GbInputCell *x = NULL;
  guint along = columns[GB_LIST_X] != GB_NO_COLUMN ? columns[GB_LIST_X] : columns[GB_LIST_NAME];
  guint row = first;
  guint section = 0; /* the index of its first point, and of that of its last piece */
  guint piece = 0;
  for (; row < sheet->n_rows; row++)
    {
      GbListRow survey = gb_list_survey_row (sheet, row);
      const GbInputCell *own = gb_cells_at (sheet, row, along);
      const GbInputCell *name = gb_cells_at (sheet, row, columns[GB_LIST_NAME]);
      if (survey.n_numbers == 0 && survey.n_texts > 3 && layout->offsets->len > 0)
        break;
      if (survey.n_numbers < 2)
        continue;

      x = gb_is_set (own->label.number) && columns[GB_LIST_X] == GB_NO_COLUMN ? own
          : gb_table_layout_take (layout, sheet, own)                         ? own
                                                                              : x;
      if (x && starts_piece (sheet, row))
        {
          drop_scrap (layout, names, section, piece);
          piece = names->len;
          if (piece > 0 && gb_laid_offset (layout, section)->x->label.number != x->label.number)
            section = piece;
        }
      GbLaidOffset *offset = x ? gb_list_add_point (layout, sheet, row, columns) : NULL;
      if (!offset)
        continue;
      *offset = (GbLaidOffset){ names->len, 0,
                                sheet,      { offset->cells[GB_LIST_Y], offset->cells[GB_LIST_Z] },
                                x,          .chine = gb_list_marks_chine (sheet, row) };
      g_ptr_array_add (names, (gpointer) (name->kind == GB_CELL_EMPTY ? x : name));
    }
  drop_scrap (layout, names, section, piece);
  if (layout->offsets->len < GB_LIST_LEAST_POINTS)
    return NULL;

  for (guint k = GB_LIST_N_COLUMNS; k-- > 0;)
    gb_table_layout_add_strip (
        layout, sheet, (GbCellBlock){ 0, first, columns[k], row - 1, columns[k], roles[k] }, 0, 0);
  keep_named_together (layout, names);
  group_by_x (layout, names);
  for (guint i = 0; columns[GB_LIST_X] == GB_NO_COLUMN && i < layout->stations->len; i++)
    gb_laid_station (layout, i)->position = NULL;
  gboolean grouped = layout->stations->len >= 2 && 3 * layout->stations->len <= 2 * names->len;
  return grouped ? g_steal_pointer (&layout) : NULL;
}

/* The count of different values in a column, and their range. */
static guint
count_values (const GbCells *sheet, guint column, double *range)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_double_hash, g_double_equal);
  double lo = HUGE_VAL;
  double hi = -HUGE_VAL;
  for (guint row = 0; row < sheet->n_rows; row++)
    {
      const GbInputCell *cell = gb_cells_at (sheet, row, column);
      if (cell->kind == GB_CELL_NUMBER)
        {
          g_hash_table_add (seen, (gpointer) &cell->label.number);
          lo = fmin (lo, cell->label.number);
          hi = fmax (hi, cell->label.number);
        }
    }
  *range = hi - lo;
  return g_hash_table_size (seen);
}

/* x is the longest. The others are y and z in that order, unless the first is plainly waterlines.
 */
static GbTableLayout *
read_unheaded_points (const GbCells *sheet, GbListRow usual)
{
  const guint *own = usual.columns + usual.n_numbers - 3;
  double ranges[3];
  guint counts[3];
  guint longest = 0;
  for (guint k = 0; k < 3; k++)
    {
      counts[k] = count_values (sheet, own[k], &ranges[k]);
      longest = ranges[k] > ranges[longest] ? k : longest;
    }

  guint y = longest == 0 ? 1 : 0;
  guint z = longest == 2 ? 1 : 2;
  gboolean swapped = 3 * counts[y] < counts[z];
  guint columns[GB_LIST_N_COLUMNS] = { own[swapped ? z : y], own[swapped ? y : z], own[longest],
                                       usual.n_numbers > 3 ? usual.columns[0] : GB_NO_COLUMN };
  GbTableLayout *layout = read_points (sheet, 0, columns, GB_UNSET);
  if (layout)
    {
      const char order[] = "xyz";
      char named[3];
      named[longest] = order[0];
      named[y] = order[swapped ? 2 : 1];
      named[z] = order[swapped ? 1 : 2];
      gb_warn (layout->warnings,
               _ ("The columns have no headings, and were taken as %c, %c and %c"), named[0],
               named[1], named[2]);
    }
  return layout;
}

/* The list whose columns of y and z, and of x or the stations, the user has named. */
static GbTableLayout *
find_assigned (const GbCells *sheet)
{
  guint columns[GB_LIST_N_COLUMNS] = { GB_NO_COLUMN, GB_NO_COLUMN, GB_NO_COLUMN, GB_NO_COLUMN };
  guint first = sheet->n_rows;
  for (guint row = sheet->n_rows; row-- > 0;)
    for (guint column = 0; column < sheet->n_columns; column++)
      for (guint k = 0; k < GB_LIST_N_COLUMNS; k++)
        if (gb_cells_at (sheet, row, column)->role == roles[k])
          {
            columns[k] = column;
            first = k == GB_LIST_Y ? row : first;
          }
  if (MAX (columns[GB_LIST_Y], columns[GB_LIST_Z]) == GB_NO_COLUMN
      || MIN (columns[GB_LIST_X], columns[GB_LIST_NAME]) == GB_NO_COLUMN)
    return NULL;
  return read_points (sheet, first, columns,
                      gb_cells_at (sheet, first - 1, columns[GB_LIST_Y])->label.unit);
}

static GbTableLayout *
find_headed (const GbCells *sheet)
{
  GbTableLayout *layout = find_assigned (sheet);
  layout = layout ? layout : gb_list_read_pairs (sheet);
  for (guint row = 0, tries = 0; !layout && row < sheet->n_rows && tries < 50; row++)
    {
      guint columns[GB_LIST_N_COLUMNS];
      GbListRow survey = gb_list_survey_row (sheet, row);
      if (survey.n_texts < 2 || (survey.n_numbers > 0 && survey.columns[0] < 4))
        continue;

      tries++;
      if (!gb_list_read_heading (sheet, row, columns))
        layout = gb_list_read_side_by_side (sheet, row);
      else if (columns[GB_LIST_X] != GB_NO_COLUMN || columns[GB_LIST_NAME] != GB_NO_COLUMN)
        layout = read_points (sheet, row + 1, columns,
                              gb_cells_at (sheet, row, columns[GB_LIST_Y])->label.unit);
      if (layout && gb_list_read_heading (sheet, row, columns))
        layout->position_unit = gb_cells_at (sheet, row, columns[GB_LIST_X])->label.unit;
    }
  return layout;
}

/* A boat's table of three or four stations has as many figures in a row as a list of points has.
 * But it names the sheer only once or twice, where a list would at every station. */
static gboolean
names_lines (const GbCells *sheet)
{
  guint named = 0;
  guint sheers = 0;
  for (guint row = 0; row < sheet->n_rows; row++)
    {
      GbTerms terms = 0;
      for (guint column = 0; column < sheet->n_columns; column++)
        terms |= gb_cells_at (sheet, row, column)->label.terms;
      named += (terms & GB_TERMS_LINE) != 0;
      sheers += (terms & GB_TERM_SHEER) != 0;
    }
  return sheers <= 2 && 2 * named > sheet->n_rows;
}

GbTableLayout *
gb_table_layout_find_list (const GbCells *sheet, gboolean headed)
{
  if (headed)
    return find_headed (sheet);

  guint tally[GB_LIST_N_COLUMNS + 2] = { 0 };
  guint flagged = 0;
  GbListRow samples[GB_LIST_N_COLUMNS + 2];
  for (guint row = 0; row < sheet->n_rows; row++)
    {
      GbListRow survey = gb_list_survey_row (sheet, row);
      guint n = MIN (survey.n_numbers, GB_LIST_N_COLUMNS + 1);
      flagged += n == 3 && gb_list_is_pair (sheet, row);
      tally[n]++;
      samples[n] = survey;
    }

  guint with_numbers = sheet->n_rows - tally[0];
  if (2 * tally[2] > with_numbers
      || (flagged == tally[3] && 2 * flagged > with_numbers && tally[1] + tally[2] > 1))
    return gb_list_read_sections (sheet);
  if (names_lines (sheet))
    return NULL;
  for (guint n = 3; n <= GB_LIST_N_COLUMNS; n++)
    if (tally[n] > 0.7 * with_numbers)
      return read_unheaded_points (sheet, samples[n]);
  return NULL;
}
