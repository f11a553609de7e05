/* Reads a sheet as a grid of stations and lines. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/block.h"

#include <string.h>

#define MOST_BLOCKS 200
#define LONGEST_NAME 12 /* characters, of a station that has no number */

typedef struct
{
  GbTableLayout *layout;
  GHashTable *stations, *lines; /* one more than the index, by name and by key */
  GHashTable *offsets;          /* the same, by station and line */
  GHashTable *taken;            /* by station, line and axis, whether or not the cell was blank */
  guint repeats;
} Grid;

/* One block, as it is being read. */
typedef struct
{
  const GbSheetView *view;
  const GbBlock *block;
  const GbHeading *headings;
  guint left, right;      /* the first of its columns, and the one after the last */
  guint names, positions; /* columns, or GB_NO_COLUMN */
} Reading;

static const GbInputCell *
cell_at (const Reading *reading, guint row, guint column)
{
  return column == GB_NO_COLUMN ? gb_cells_at (reading->view->sheet, G_MAXUINT, 0)
                                : gb_sheet_view_at (reading->view, row, column);
}

/* Whether its numbers go one way, with `slips` at most, or have been sorted as text. */
static gboolean
is_steady (const Reading *reading, guint column, guint slips)
{
  guint steps[2] = { 0, 0 };
  guint n = 0;
  double last = GB_UNSET;
  gboolean sorted = reading->block->end - reading->block->first > 10;
  for (guint row = reading->block->first; row < reading->block->end; row++)
    {
      sorted &=
          row == reading->block->first
          || strcmp (cell_at (reading, row - 1, column)->text, cell_at (reading, row, column)->text)
                 < 0;
      double number = cell_at (reading, row, column)->label.number;
      steps[0] += number <= last;
      steps[1] += number >= last;
      n += gb_is_set (number);
      last = gb_is_set (number) ? number : last;
    }
  return MIN (steps[0], steps[1]) <= slips || n == 0 || sorted;
}

static void
find_station_columns (Reading *reading)
{
  guint left = reading->left;
  GbTerms own = reading->headings[left].label.terms;
  gboolean is_line = own & GB_TERMS_NAMED
                     || (own & GB_TERMS_LINE && gb_is_set (reading->headings[left].label.number));
  reading->names =
      own & (GB_TERM_STATION | GB_TERM_POSITION) || (!is_line && is_steady (reading, left, 0))
          ? left
          : GB_NO_COLUMN;

  reading->positions = GB_NO_COLUMN;
  for (guint column = reading->right; column-- > left + 1;)
    {
      GbTerms terms = reading->headings[column].label.terms;
      if (terms & GB_TERMS_LINE || !is_steady (reading, column, 2))
        continue;
      if (terms & GB_TERM_POSITION)
        reading->positions = column;
      else if (terms & GB_TERM_STATION && (column == left + 1 || own & GB_TERMS_LINE)
               && !(own & GB_TERM_STATION))
        {
          reading->positions = own & GB_TERM_POSITION ? left : reading->positions;
          reading->names = column;
        }
    }
}

static gboolean
is_line_column (const Reading *reading, guint column)
{
  GbLabel label = reading->headings[column].label;
  if (column == reading->names || column == reading->positions
      || (label.terms & (GB_TERM_STATION | GB_TERM_POSITION) && !(label.terms & GB_TERMS_LINE)))
    return FALSE;

  guint n = 0;
  for (guint row = reading->block->first; row < reading->block->end; row++)
    n += cell_at (reading, row, column)->kind == GB_CELL_NUMBER
         || cell_at (reading, row, column)->fault;
  return n > (label.terms & GB_TERMS_LINE ? 0 : 1);
}

/* FALSE if the column is no line of the shell. A name that is not known may be a chine's. */
static gboolean
classify (GbLaidLine *line, gboolean headed)
{
  GbTerms terms = line->label.terms;
  gboolean has_number = gb_is_set (line->label.number);
  if (terms & GB_TERM_FOREIGN)
    return FALSE;

  gboolean unknown =
      !has_number && headed && !(terms & (GB_TERM_KEEL | GB_TERM_BUTTOCK | GB_TERM_DRAFT));
  if (terms & GB_TERM_BASE && !(has_number && line->label.number != 0))
    line->label.number = 0;
  else if (terms & GB_TERM_SHEER)
    line->kind = GB_ON_SHEER;
  else if (terms & GB_TERM_CHINE || unknown)
    line->kind = GB_ON_CHINE;
  else if (terms & GB_TERM_KEEL)
    line->kind = GB_ON_KEEL;
  else if (terms & GB_TERM_BUTTOCK
           || (has_number && terms & GB_TERM_HEIGHT && !(terms & GB_TERM_WATERLINE)))
    line->kind = line->label.number == 0 ? GB_ON_KEEL : GB_ON_BUTTOCK;

  return line->kind != GB_ON_CHINE || terms & GB_TERM_CHINE
         || (terms & GB_TERMS_AXIS && *line->text);
}

/* Without a heading to tell them apart, a ship's table has its half-breadths first, with its
 * waterlines, and a boat's its heights. */
static GbOffsetAxis
find_axis (GbTableLayout *layout, const GbLaidLine *line, GbTerms terms)
{
  if (line->kind == GB_ON_WATERLINE || line->kind == GB_ON_BUTTOCK)
    return line->kind == GB_ON_BUTTOCK ? GB_OFFSET_Z : GB_OFFSET_Y;
  if (terms & GB_TERMS_AXIS)
    return terms & GB_TERM_HEIGHT ? GB_OFFSET_Z : GB_OFFSET_Y;
  gboolean ship = FALSE;
  for (guint i = 0; i < layout->lines->len; i++)
    ship |= gb_laid_line (layout, i)->kind == GB_ON_WATERLINE;
  GbOffsetAxis first = ship && line->kind != GB_ON_KEEL ? GB_OFFSET_Y : GB_OFFSET_Z;
  if (line->counts[first] == 0)
    return first;

  gb_warn (layout->warnings, first == GB_OFFSET_Y
                                 ? _ ("No heading tells half-breadths from heights, so the "
                                      "half-breadths were taken to come first")
                                 : _ ("No heading tells half-breadths from heights, so the heights "
                                      "were taken to come first"));
  return first == GB_OFFSET_Y ? GB_OFFSET_Z : GB_OFFSET_Y;
}

static guint
look_up (GHashTable *table, gconstpointer key)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (table, key)) - 1;
}

/* The index of the column's line, which is added if it is new; G_MAXUINT if it has none. */
static guint
find_line (Grid *grid, const GbHeading *heading, guint unheaded_number)
{
  GbLaidLine line = { .text = (char *) heading->cell->text,
                      .label = heading->label,
                      .numbered = heading->numbered,
                      .measured = heading->measured,
                      .factor = 1 };
  if (!classify (&line, unheaded_number == G_MAXUINT))
    {
      if (*line.text)
        gb_warn (grid->layout->left_out, "%s", line.text);
      return G_MAXUINT;
    }
  if (unheaded_number != G_MAXUINT)
    {
      line.label.number = unheaded_number;
      line.numbered = TRUE;
      gb_warn (grid->layout->warnings,
               _ ("The waterlines have no headings, and were taken to be evenly spaced"));
    }

  g_autofree char *words = line.kind > GB_ON_BUTTOCK || !gb_is_set (line.label.number)
                               ? gb_label_key (line.text)
                               : g_strdup ("");
  g_autofree char *key = g_strdup_printf ("%d %s %s", line.kind, words,
                                          gb_number_exact (gb_label_length (line.label, 1)).text);
  if (!g_hash_table_contains (grid->lines, key))
    {
      line.text = *line.text ? g_strdup (line.text) : g_strdup_printf ("%u", unheaded_number);
      line.key = g_strdup (key);
      g_array_append_val (grid->layout->lines, line);
      g_hash_table_insert (grid->lines, line.key, GUINT_TO_POINTER (grid->layout->lines->len));
    }
  return look_up (grid->lines, key);
}

static char *
station_key (const Reading *reading, guint row)
{
  const GbInputCell *name = cell_at (reading, row, reading->names);
  if (name->kind == GB_CELL_EMPTY)
    name = cell_at (reading, row, reading->positions);
  if (name->kind == GB_CELL_EMPTY)
    return g_strdup_printf ("#%u", row - reading->block->first);
  return name->kind == GB_CELL_NUMBER ? g_strdup (gb_number_exact (name->label.number).text)
                                      : g_utf8_casefold (name->text, -1);
}

/* A row such as "Stem x" or "Stern profile" holds the x at which each waterline ends. */
static gboolean
is_contour (const Reading *reading, guint row)
{
  GbLabel name = cell_at (reading, row, reading->names)->label;
  return name.terms & (GB_TERM_BOW | GB_TERM_STERN)
         && name.terms & (GB_TERM_POSITION | GB_TERM_KEEL) && !gb_is_set (name.number);
}

static gboolean
is_station (const Reading *reading, guint row)
{
  const GbInputCell *name = cell_at (reading, row, reading->names);
  if (reading->names == GB_NO_COLUMN || name->kind == GB_CELL_NUMBER
      || cell_at (reading, row, reading->positions)->kind == GB_CELL_NUMBER)
    return TRUE;
  if (name->kind == GB_CELL_EMPTY || is_contour (reading, row)
      || name->label.terms
             & (GB_TERM_FOREIGN | GB_TERM_GREATEST | GB_TERM_SPACING | GB_TERM_DRAFT
                | GB_TERM_LENGTH | GB_TERM_BEAM))
    return FALSE;
  return name->label.terms & (GB_TERM_STATION | GB_TERM_BOW | GB_TERM_STERN)
         || g_utf8_strlen (name->text, -1) <= LONGEST_NAME;
}

/* For each row, the index of its station, which is added if it is new; G_MAXUINT if it is none. */
static guint *
find_stations (Grid *grid, const Reading *reading)
{
  GbTableLayout *layout = grid->layout;
  guint *indices = g_new (guint, reading->block->end);
  guint n_before = layout->stations->len;
  for (guint row = reading->block->first; row < reading->block->end; row++)
    {
      GbLaidStation station = { cell_at (reading, row, reading->names) };
      indices[row] = G_MAXUINT;
      if (!is_station (reading, row))
        {
          const GbInputCell *figure =
              gb_sheet_view_first_figure (reading->view, row, reading->left, reading->right);
          if (!*station.name->text && figure)
            gb_table_layout_note (layout, reading->view->sheet, figure,
                                  _ ("It has no station, and was left out with those beside it"));
          if (*station.name->text && !(station.name->label.terms & GB_TERM_GREATEST)
              && !is_contour (reading, row))
            gb_warn (layout->left_out, "%s", station.name->text);
          continue;
        }

      char *key = station_key (reading, row);
      indices[row] = look_up (grid->stations, key);
      if (indices[row] != G_MAXUINT && indices[row] >= n_before)
        gb_table_layout_refuse (layout, reading->view->sheet, station.name,
                                _ ("That station is in the table twice"));
      if (indices[row] == G_MAXUINT)
        indices[row] = g_array_append_val (layout->stations, station)->len - 1;
      g_hash_table_insert (grid->stations, key, GUINT_TO_POINTER (indices[row] + 1));

      const GbInputCell *position = cell_at (reading, row, reading->positions);
      if (!gb_laid_station (layout, indices[row])->position)
        gb_laid_station (layout, indices[row])->position =
            gb_table_layout_take (layout, reading->view->sheet, position);
    }
  return indices;
}

static void
add_offset (Grid *grid, GbLaidOffset place, GbOffsetAxis axis, const GbInputCell *cell)
{
  GbTableLayout *layout = grid->layout;
  guint key = place.station * (GB_LINE_LIMIT + 1) + place.line;
  if (!g_hash_table_add (grid->taken, GUINT_TO_POINTER (2 * key + axis)))
    {
      grid->repeats += cell->kind == GB_CELL_NUMBER;
      return;
    }
  cell = gb_table_layout_take (layout, place.sheet, cell);
  if (!cell)
    return;

  if (!g_hash_table_contains (grid->offsets, GUINT_TO_POINTER (key)))
    g_hash_table_insert (grid->offsets, GUINT_TO_POINTER (key),
                         GUINT_TO_POINTER (g_array_append_val (layout->offsets, place)->len));
  gb_laid_offset (layout, look_up (grid->offsets, GUINT_TO_POINTER (key)))->cells[axis] = cell;
  gb_laid_line (layout, place.line)->counts[axis]++;
}

static void
add_strip (Grid *grid, const Reading *reading, guint column, GbLaidStrip strip)
{
  guint first = reading->block->first;
  guint last = reading->block->end - 1;
  GbCellBlock down = { 0, first, column, last, column, strip.block.role };
  GbCellBlock across = { 0, column, first, column, last, strip.block.role };
  gb_table_layout_add_strip (grid->layout, reading->view->sheet,
                             reading->view->turned ? across : down, strip.line, strip.axis);
}

/* Beyond the ends of a line, #N/A is how a spreadsheet leaves a gap in its chart. */
static void
refuse_lost_offsets (Grid *grid, const Reading *reading, guint column)
{
  const GbInputCell *lost = NULL;
  gboolean begun = FALSE;
  for (guint row = reading->block->first; row < reading->block->end; row++)
    {
      const GbInputCell *cell = cell_at (reading, row, column);
      if (begun && !lost && cell->kind == GB_CELL_DASH && *cell->text == '#')
        lost = cell;
      if (lost && cell->label.number > 0)
        gb_table_layout_refuse (grid->layout, reading->view->sheet, lost,
                                _ ("Its formula gave no value, in the middle of a line"));
      begun |= cell->label.number > 0;
    }
}

static void
read_column (Grid *grid, const Reading *reading, const guint *stations, guint column, guint index)
{
  GbLaidLine *line = gb_laid_line (grid->layout, index);
  GbTerms terms = reading->headings[column].label.terms;
  GbOffsetAxis axis = find_axis (grid->layout, line, terms);
  if (axis == GB_OFFSET_Z)
    line->label.terms |= terms & GB_TERM_BELOW;
  add_strip (grid, reading, column, (GbLaidStrip){ .line = index, .axis = axis });
  refuse_lost_offsets (grid, reading, column);

  for (guint row = reading->block->first; row < reading->block->end; row++)
    {
      const GbInputCell *cell = cell_at (reading, row, column);
      GbLaidContour end = {
        cell, NULL, index, (cell_at (reading, row, reading->names)->label.terms & GB_TERM_BOW) != 0
      };
      if (stations[row] != G_MAXUINT)
        add_offset (grid, (GbLaidOffset){ stations[row], index, reading->view->sheet }, axis, cell);
      else if (is_contour (reading, row) && cell->kind == GB_CELL_NUMBER)
        g_array_append_val (grid->layout->contours, end);
      else if (cell_at (reading, row, reading->names)->label.terms & GB_TERM_GREATEST
               && cell->label.number > 0)
        line->factor = cell->label.number;
    }
}

static gboolean
is_headed (const Reading *reading)
{
  guint n = 0;
  for (guint column = reading->block->left + 1; column < reading->view->n_columns; column++)
    n += reading->headings[column].label.terms & GB_TERMS_LINE
         || gb_is_set (reading->headings[column].label.number);
  return n > 0;
}

static void
read_panel (Grid *grid, const Reading *reading)
{
  GbTableLayout *layout = grid->layout;
  guint heading = reading->positions != GB_NO_COLUMN ? reading->positions : reading->names;
  if (layout->stations->len == 0 && heading != GB_NO_COLUMN)
    {
      GbLabel label = reading->headings[heading].label;
      layout->position_unit = label.unit;
      layout->positions = heading == reading->names && label.terms & GB_TERM_POSITION;
    }

  g_autofree guint *stations = find_stations (grid, reading);
  gboolean headed = is_headed (reading);
  add_strip (grid, reading, reading->names, (GbLaidStrip){ .block.role = GB_CELLS_STATIONS });
  add_strip (grid, reading, reading->positions, (GbLaidStrip){ .block.role = GB_CELLS_POSITIONS });
  for (guint column = reading->left, n = 0; column < reading->right; column++)
    if (layout->lines->len <= GB_LINE_LIMIT && layout->left_out->len <= GB_LINE_LIMIT
        && is_line_column (reading, column))
      {
        guint line = find_line (grid, &reading->headings[column], headed ? G_MAXUINT : n++);
        if (line != G_MAXUINT)
          read_column (grid, reading, stations, column, line);
        else
          add_strip (grid, reading, column, (GbLaidStrip){ .block.role = GB_CELLS_UNUSED });
      }
}

/* The first `n` headings of the block, if they come again at `column`. */
static gboolean
repeats_headings (const Reading *reading, guint column, guint n)
{
  const GbHeading *first = reading->headings + reading->block->left;
  for (guint k = 0; k < n; k++)
    if (column + k >= reading->view->n_columns
        || !g_str_equal (first[k].cell->text, reading->headings[column + k].cell->text))
      return FALSE;
  return *first[n - 1].cell->text != '\0';
}

/* A long table may be carried on beside itself, under the same headings. */
static Reading
find_panel (const GbSheetView *view, const GbBlock *block, const GbHeading *headings, guint left)
{
  Reading reading = { view, block, headings, left, left + 1 };
  while (reading.right < view->n_columns
         && !(reading.right > left + 2 && repeats_headings (&reading, reading.right, 3)))
    reading.right++;
  find_station_columns (&reading);
  if (reading.names == GB_NO_COLUMN && reading.right < view->n_columns)
    {
      reading.right = view->n_columns;
      find_station_columns (&reading);
    }
  return reading;
}

static void
read_block (Grid *grid, Reading reading)
{
  for (guint n = 0; n < MOST_BLOCKS; n++)
    {
      read_panel (grid, &reading);
      if (reading.right >= reading.view->n_columns)
        return;
      reading = find_panel (reading.view, reading.block, reading.headings, reading.right);
    }
}

/* Another block is more of the table if it has the same stations, or the same headings. */
static gboolean
belongs (const Grid *grid, const Reading *reading, const Reading *main)
{
  guint known = 0;
  for (guint row = reading->block->first; row < reading->block->end; row++)
    {
      g_autofree char *key = station_key (reading, row);
      known += g_hash_table_contains (grid->stations, key);
    }
  if (2 * known > reading->block->end - reading->block->first)
    return reading->headings != main->headings;

  gboolean same = reading->view == main->view;
  for (guint column = main->block->left + 1; same && column < main->view->n_columns; column++)
    same = g_str_equal (reading->headings[column].cell->text, main->headings[column].cell->text);
  return same && reading->block->left == main->block->left;
}

/* A note is a cell or two. More are the headings of some other table. */
static gboolean
follows_note (const GbSheetView *view, const GbBlock *block)
{
  guint n = 0;
  for (guint column = 0; column < view->n_columns; column++)
    n += gb_sheet_view_at (view, block->first - 1, column)->kind == GB_CELL_TEXT;
  return n < 3;
}

/* Figures with no headings of their own, after a note, carry on those before them. */
static void
read_other_blocks (Grid *grid, const GbSheetView *view, const GArray *blocks, const Reading *main)
{
  gboolean follows_main = FALSE;
  for (guint i = 0; i < MIN (blocks->len, MOST_BLOCKS); i++)
    {
      const GbBlock *block = &g_array_index (blocks, GbBlock, i);
      g_autofree GbHeading *headings = gb_block_read_headings (view, block);
      Reading reading = find_panel (view, block, headings, block->left);
      gboolean headed = is_headed (&reading);
      if (!headed)
        reading = (Reading){ view,        block,       main->headings, main->left,
                             main->right, main->names, main->positions };

      gboolean taken = block != main->block
                       && (headed || (follows_main && follows_note (view, block)))
                       && belongs (grid, &reading, main);
      if (taken)
        read_block (grid, reading);
      follows_main = block == main->block || (taken && !headed);
    }
}

static gboolean
has_same_headings (const GbSheetView *view, const GbBlock *block, const GbBlock *other)
{
  for (guint column = 0; column < view->n_columns; column++)
    if (!g_str_equal (gb_sheet_view_at (view, block->first - 1, column)->text,
                      gb_sheet_view_at (view, other->first - 1, column)->text))
      return FALSE;
  return TRUE;
}

/* The main block is the fullest, with any that carry it on after a note or a page break. */
static const GbBlock *
find_main_block (const GbSheetView *view, const GArray *blocks)
{
  const GbBlock *main = NULL;
  const GbBlock *start = NULL;
  guint most = 0;
  for (guint i = 0, n = 0; i < MIN (blocks->len, MOST_BLOCKS); i++)
    {
      const GbBlock *block = &g_array_index (blocks, GbBlock, i);
      g_autofree GbHeading *headings = gb_block_read_headings (view, block);
      if (!start
          || (is_headed (&(Reading){ view, block, headings })
              && !has_same_headings (view, block, start))
          || block->left != start->left
          || block->n_numbers / (block->end - block->first) > 2 * n / (start->end - start->first))
        {
          start = block;
          n = 0;
        }
      n += block->n_numbers;
      main = n > most ? start : main;
      most = MAX (most, n);
    }
  return main;
}

static GbTableLayout *
read_view (const GbSheetView *view, const GPtrArray *more)
{
  g_autoptr (GArray) blocks = gb_blocks_find (view);
  const GbBlock *block = find_main_block (view, blocks);
  if (!block)
    return NULL;

  g_autoptr (GbTableLayout) layout = gb_table_layout_new (GB_OFFSETS_GRID);
  g_autoptr (GHashTable) stations = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) lines = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) offsets = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  g_autofree GbHeading *headings = gb_block_read_headings (view, block);
  Grid grid = { layout, stations, lines, offsets, taken };
  Reading main = find_panel (view, block, headings, block->left);
  read_block (&grid, main);
  read_other_blocks (&grid, view, blocks, &main);
  for (guint i = 0; more && i < more->len; i++)
    {
      GbSheetView other = gb_sheet_view (more->pdata[i], view->turned);
      g_autoptr (GArray) others = gb_blocks_find (&other);
      read_other_blocks (&grid, &other, others, &main);
    }

  if (grid.repeats > 0)
    gb_warn (layout->warnings, _ ("Some lines are given twice, and only the first were read"));
  gboolean enough = layout->stations->len >= 2 && layout->offsets->len >= 4;
  return enough ? g_steal_pointer (&layout) : NULL;
}

GbTableLayout *
gb_table_layout_find_grid (const GbCells *sheet, gboolean turned, const GPtrArray *more,
                           double *score)
{
  GbSheetView view = gb_sheet_view (sheet, turned);
  GbTableLayout *layout = read_view (&view, more);
  *score = layout ? gb_table_layout_judge (layout) : 0;
  return layout;
}
