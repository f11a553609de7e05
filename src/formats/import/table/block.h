/* The blocks of a grid: runs of rows of figures, each under its own headings. */
#pragma once

#include "formats/import/table/layout.h"

#define GB_NO_COLUMN G_MAXUINT

/* A sheet as seen with its stations in rows. */
typedef struct
{
  const GbCells *sheet;
  gboolean turned;
  guint n_rows, n_columns;
} GbSheetView;

typedef struct
{
  guint heading, first, end; /* rows: where its headings begin, and its figures begin and end */
  guint left;                /* its first column */
  guint n_numbers;
} GbBlock;

/* What the headings over one column say. */
typedef struct
{
  const GbInputCell *cell; /* the one that names it best, or the empty cell */
  GbLabel label;
  gboolean numbered, measured; /* as in GbLaidLine */
} GbHeading;

GbSheetView gb_sheet_view (const GbCells *sheet, gboolean turned);

static inline const GbInputCell *
gb_sheet_view_at (const GbSheetView *view, guint row, guint column)
{
  return gb_cells_at (view->sheet, view->turned ? column : row, view->turned ? row : column);
}

/* An array of GbBlock, from the top. */
GArray *gb_blocks_find (const GbSheetView *view);

/* One for each column of the view. A heading such as "Heights" reaches rightwards to the next. */
GbHeading *gb_block_read_headings (const GbSheetView *view, const GbBlock *block);

/* The first number of a row that is full of them, or NULL. */
const GbInputCell *gb_sheet_view_first_figure (const GbSheetView *view, guint row, guint left,
                                               guint right);
