#include "formats/import/table/block.h"

#include <string.h>

#define MOST_HEADING_ROWS 4
#define GROUP_KINDS (GB_TERM_WATERLINE | GB_TERM_BUTTOCK | GB_TERM_FOREIGN)
#define ALL_KINDS (GB_TERMS_LINE | GB_TERM_FOREIGN)

typedef struct
{
  guint numbers, dashes, texts;
} Tally;

GbSheetView
gb_sheet_view (const GbCells *sheet, gboolean turned)
{
  return (GbSheetView){ sheet, turned, turned ? sheet->n_columns : sheet->n_rows,
                        turned ? sheet->n_rows : sheet->n_columns };
}

static Tally
tally_row (const GbSheetView *view, guint row)
{
  Tally tally = { 0 };
  for (guint column = 0; column < view->n_columns; column++)
    {
      const GbInputCell *cell = gb_sheet_view_at (view, row, column);
      GbCellKind kind = cell->fault ? GB_CELL_NUMBER : cell->kind;
      tally.numbers += kind == GB_CELL_NUMBER;
      tally.dashes += kind == GB_CELL_DASH;
      tally.texts += kind == GB_CELL_TEXT;
    }
  return tally;
}

const GbInputCell *
gb_sheet_view_first_figure (const GbSheetView *view, guint row, guint left, guint right)
{
  const GbInputCell *first = NULL;
  guint n = 0;
  for (guint column = right; column-- > left;)
    if (gb_sheet_view_at (view, row, column)->kind == GB_CELL_NUMBER)
      {
        first = gb_sheet_view_at (view, row, column);
        n++;
      }
  return n >= 3 ? first : NULL;
}

/* A station at the very end may have only its name and one offset. */
static gboolean
is_figures (Tally tally, gboolean follows_figures)
{
  guint values = tally.numbers + tally.dashes;
  return tally.numbers > 0 && (follows_figures ? values >= tally.texts : values > tally.texts + 1);
}

static guint
find_left (const GbSheetView *view, const GbBlock *block)
{
  for (guint column = 0; column < view->n_columns; column++)
    {
      guint filled = 0;
      for (guint row = block->first; row < block->end; row++)
        filled += gb_sheet_view_at (view, row, column)->kind != GB_CELL_EMPTY;
      if (filled > 0.6 * (block->end - block->first))
        return column;
    }
  return 0;
}

static gboolean
rises_across (const GbSheetView *view, guint row, guint left)
{
  guint steps[3] = { 0 };
  double last = GB_UNSET;
  for (guint column = left + 1; column < view->n_columns; column++)
    {
      const GbInputCell *cell = gb_sheet_view_at (view, row, column);
      if (cell->kind != GB_CELL_NUMBER)
        continue;
      if (gb_is_set (last))
        steps[cell->label.number > last ? 0 : cell->label.number < last ? 1 : 2]++;
      last = cell->label.number;
    }
  return steps[2] == 0 && MAX (steps[0], steps[1]) > 2 * MIN (steps[0], steps[1]);
}

/* The waterlines' heights are figures too. Their row has no station at its start. */
static gboolean
is_heading_of_figures (const GbSheetView *view, const GbBlock *block)
{
  const GbInputCell *corner = gb_sheet_view_at (view, block->first, block->left);
  const GbInputCell *under = gb_sheet_view_at (view, block->first + 1, block->left);
  guint named = 0;
  for (guint column = block->left + 1; block->first > block->heading && column < view->n_columns;
       column++)
    named += gb_sheet_view_at (view, block->first - 1, column)->kind == GB_CELL_TEXT;
  gboolean headed = 2 * named >= tally_row (view, block->first).numbers;

  if (corner->kind == GB_CELL_NUMBER)
    return !headed && corner->label.number == 0 && under->label.number == 0
           && gb_sheet_view_at (view, block->first + 2, block->left)->label.number != 0
           && rises_across (view, block->first, block->left);
  if (corner->kind != GB_CELL_TEXT)
    return !headed || tally_row (view, block->first).dashes < 2;
  if (gb_is_set (corner->label.number))
    return FALSE;
  if (corner->label.terms
      & (GB_TERM_STATION | GB_TERM_POSITION | GB_TERM_WATERLINE | GB_TERM_DRAFT | GB_TERMS_AXIS))
    return TRUE;
  return !headed && !(corner->label.terms & (GB_TERM_BOW | GB_TERM_STERN));
}

/* A row of figures that is headed "Station" or "x" again starts another block. */
static gboolean
starts_again (const GbSheetView *view, guint row)
{
  for (guint column = 0; column < view->n_columns; column++)
    {
      const GbInputCell *cell = gb_sheet_view_at (view, row, column);
      if (cell->kind != GB_CELL_EMPTY)
        return cell->label.terms & (GB_TERM_STATION | GB_TERM_POSITION)
               && !(cell->label.terms & (GB_TERM_BOW | GB_TERM_STERN))
               && !gb_is_set (cell->label.number) && !view->turned;
    }
  return FALSE;
}

GArray *
gb_blocks_find (const GbSheetView *view)
{
  GArray *blocks = g_array_new (FALSE, FALSE, sizeof (GbBlock));
  for (guint row = 0, free_from = 0; row < view->n_rows;)
    {
      GbBlock block = { .first = row, .end = row };
      for (; block.end < view->n_rows; block.end++)
        {
          Tally tally = tally_row (view, block.end);
          if (!is_figures (tally, block.end > row)
              || (block.end > row && starts_again (view, block.end)))
            break;
          block.n_numbers += tally.numbers;
        }
      row = MAX (block.end, row + 1);
      if (block.end == block.first)
        continue;

      block.left = find_left (view, &block);
      block.heading = MAX (free_from, block.first - MIN (block.first, MOST_HEADING_ROWS - 1));
      for (guint i = 0;
           i < 2 && block.first + 1 < block.end && is_heading_of_figures (view, &block); i++)
        block.first++;

      /* A lone row of figures between headings, such as the waterlines' heights, is one of them. */
      if (block.end - block.first == 1 && is_heading_of_figures (view, &block))
        continue;
      g_array_append_val (blocks, block);
      free_from = block.end;
    }
  return blocks;
}

/* A lower heading has been taken already, and has the first say. */
static void
add_own (GbHeading *heading, const GbInputCell *cell)
{
  GbLabel *label = &heading->label;
  GbTerms terms = cell->label.terms;
  if (label->terms & ALL_KINDS)
    terms &= ~ALL_KINDS;
  if (label->terms & GB_TERMS_AXIS)
    terms &= ~GB_TERMS_AXIS;
  if (heading->cell->kind == GB_CELL_EMPTY
      || (terms & ALL_KINDS && (gb_is_set (cell->label.number) || !gb_is_set (label->number))))
    heading->cell = cell;

  label->terms |= terms;
  label->unit = gb_is_set (label->unit) ? label->unit : cell->label.unit;
  if (!gb_is_set (cell->label.number))
    return;

  gboolean plain = cell->kind == GB_CELL_NUMBER;
  if (gb_is_set (label->number) && plain == heading->numbered)
    heading->measured = TRUE;
  if (!gb_is_set (label->number) || (plain && heading->numbered))
    {
      label->number = cell->label.number;
      label->number_unit = cell->label.number_unit;
      heading->numbered = !plain;
    }
}

static gboolean
is_group (const GbInputCell *cell)
{
  GbTerms terms = cell->label.terms;
  gboolean diagonals = terms & GB_TERM_FOREIGN && g_ascii_strncasecmp (cell->text, "diag", 4) == 0;
  return (terms & (GB_TERMS_AXIS | GB_TERM_WATERLINE | GB_TERM_BUTTOCK) || diagonals)
         && !(terms & (GB_TERMS_NAMED | GB_TERM_DRAFT)) && !gb_is_set (cell->label.number);
}

/* A heading over others that is not understood still ends the one before it. */
static gboolean
is_strange (const GbInputCell *cell)
{
  return cell->kind == GB_CELL_TEXT && !cell->label.terms && !gb_is_set (cell->label.unit);
}

static void
add_group (GbHeading *heading, GbLabel group)
{
  GbLabel *label = &heading->label;
  if ((group.terms & GB_TERMS_AXIS) == GB_TERMS_AXIS)
    group.terms = 0;
  if (group.terms & GB_TERM_FOREIGN && !(group.terms & GB_TERMS_AXIS)
      && !(label->terms & GB_TERMS_AXIS))
    label->terms |= GB_TERM_FOREIGN;
  if (!(label->terms & ALL_KINDS) && gb_is_set (label->number))
    label->terms |= group.terms & GROUP_KINDS & ~GB_TERM_FOREIGN;
  if (!(label->terms & GB_TERMS_AXIS))
    label->terms |= group.terms & (GB_TERMS_AXIS | GB_TERM_BELOW);
  label->unit = gb_is_set (label->unit) ? label->unit : group.unit;
}

/* A name such as "R2" that has both heights and half-breadths is no waterline or buttock, which
 * have only one or the other, but the edge of a plank. */
static void
find_planks (GbHeading *headings, guint n)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  for (GbHeading *heading = headings; heading < headings + n; heading++)
    {
      if (heading->cell->kind != GB_CELL_TEXT || heading->label.terms & ALL_KINDS)
        continue;
      GbHeading *other = g_hash_table_lookup (seen, heading->cell->text);
      if (other && ((heading->label.terms ^ other->label.terms) & GB_TERMS_AXIS) == GB_TERMS_AXIS)
        {
          heading->label.terms |= GB_TERM_CHINE;
          other->label.terms |= GB_TERM_CHINE;
        }
      g_hash_table_insert (seen, (gpointer) heading->cell->text, heading);
    }
}

/* "WL - 1" is below the others only where there is a "WL + 1" too. Elsewhere the hyphen just parts
 * the name from the number. */
static void
sign_waterlines (GbHeading *headings, guint n)
{
  gboolean plus = FALSE;
  for (guint i = 0; i < n; i++)
    plus |= headings[i].label.terms & GB_TERM_WATERLINE && strchr (headings[i].cell->text, '+');

  for (guint i = 0; plus && i < n; i++)
    {
      const char *text = headings[i].cell->text;
      if (headings[i].label.terms & GB_TERM_WATERLINE
          && strcspn (text, "-") < strcspn (text, "0123456789"))
        headings[i].label.number = -fabs (headings[i].label.number);
    }
}

/* What the user says of a column's cells overrules its heading, all but the number in that. */
static void
take_roles (const GbSheetView *view, const GbBlock *block, GbHeading *headings)
{
  for (guint column = 0; column < view->n_columns; column++)
    for (guint row = block->first; row < block->end; row++)
      {
        const GbInputCell *cell = gb_sheet_view_at (view, row, column);
        if (cell->kind == GB_CELL_NUMBER && cell->role != GB_CELLS_AS_HEADED)
          headings[column].label.terms = gb_cell_role_terms (cell->role);
      }
}

GbHeading *
gb_block_read_headings (const GbSheetView *view, const GbBlock *block)
{
  const GbInputCell *empty = gb_cells_at (view->sheet, G_MAXUINT, 0);
  GbHeading *headings = g_new (GbHeading, view->n_columns);
  for (guint column = 0; column < view->n_columns; column++)
    headings[column] = (GbHeading){ empty, empty->label };

  gboolean lowest = TRUE;
  Tally under = tally_row (view, block->first);
  guint width = under.numbers + under.dashes + under.texts;
  for (guint row = block->first; row-- > block->heading; lowest = FALSE)
    {
      Tally tally = tally_row (view, row);
      guint filled = tally.numbers + tally.dashes + tally.texts;
      gboolean title = filled < 2 || (!lowest && tally.numbers > 0 && 2 * filled <= width);
      GbLabel group = empty->label;
      for (guint column = 0; column < view->n_columns; column++)
        {
          const GbInputCell *cell = gb_sheet_view_at (view, row, column);
          GbHeading *heading = &headings[column];

          /* "z = 0.5" names a waterline, and "y = 2" a buttock: the axis is not that of its values.
           */
          if (!title && cell->kind != GB_CELL_EMPTY
              && (lowest || !is_group (cell) || column <= block->left))
            add_own (heading, cell);
          if (gb_is_set (cell->label.number) && !(cell->label.terms & ALL_KINDS)
              && cell->label.terms & GB_TERMS_AXIS)
            {
              heading->measured |= !g_ascii_isdigit (cell->text[1]);
              heading->label.terms &= ~GB_TERMS_AXIS;
            }
          if (is_group (cell))
            group = cell->label;
          else if (!lowest && is_strange (cell))
            group = empty->label;
          if (column > block->left)
            add_group (heading, group);
        }
    }

  GbLabel sheet = view->sheet->name ? gb_label_read (view->sheet->name) : empty->label;
  sheet.terms &= GB_TERMS_AXIS;
  for (guint column = block->left + 1; column < view->n_columns; column++)
    add_group (&headings[column], sheet);
  take_roles (view, block, headings);
  find_planks (headings, view->n_columns);
  sign_waterlines (headings, view->n_columns);
  return headings;
}
