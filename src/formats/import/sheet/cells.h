/* A sheet of cells, from a text file or a workbook, each read as a number, a dash or words. */
#pragma once

#include "formats/import/sheet/words.h"

#define GB_CELL_LIMIT 2000000U   /* in one file */
#define GB_CELL_VALUES 8         /* as in "2404.5/3949.2/7892.4" */
#define GB_CELL_DATE "#DATE"     /* stands for what a spreadsheet holds as one */
#define GB_CELL_STALE "#FORMULA" /* and for a formula that none has worked out */

typedef enum
{
  GB_CELL_EMPTY,
  GB_CELL_DASH, /* the line does not reach this station */
  GB_CELL_NUMBER,
  GB_CELL_TEXT,
} GbCellKind;

/* What the user says that a cell holds. Each line has its half-breadths before its heights. */
typedef enum
{
  GB_CELLS_AS_HEADED,
  GB_CELLS_UNUSED,
  GB_CELLS_STATIONS,
  GB_CELLS_POSITIONS,
  GB_CELLS_BREADTHS,
  GB_CELLS_HEIGHTS,
  GB_CELLS_WATERLINES,
  GB_CELLS_BUTTOCKS,
  GB_CELLS_KEEL_Y,
  GB_CELLS_KEEL_Z,
  GB_CELLS_CHINE_Y,
  GB_CELLS_CHINE_Z,
  GB_CELLS_SHEER_Y,
  GB_CELLS_SHEER_Z,
} GbCellRole;

typedef struct
{
  const char *text;
  guint row, column; /* in the file, from 0 */
  GbCellKind kind;
  gboolean eighths;  /* it was in feet-inches-eighths, and its number is in metres */
  GbLabel label;     /* a number is here too, with its unit if it has one */
  const char *fault; /* of a text that stands where a number was lost: the cause, for _() */
  GbCellRole role;
} GbInputCell;

/* Start with gb_cells_new(), add every cell, and then finish it. */
typedef struct
{
  char *name;        /* of the sheet, or NULL */
  guint number;      /* among several, from 1; else 0 */
  gboolean lettered; /* its cells are known as "D13", and not only by line */
  char thousands;    /* the mark that groups digits in it, or NUL */

  guint n_rows, n_columns; /* those that are empty throughout are left out */
  GArray *cells;           /* GbInputCell */
  guint32 *grid;           /* the index of each; the first cell is the empty one */
  GStringChunk *texts;
} GbCells;

GbCells *gb_cells_new (const char *name);
void gb_cells_free (GbCells *cells);

/* Fail beyond GB_CELL_LIMIT. */
gboolean gb_cells_add_text (GbCells *cells, guint row, guint column, const char *text,
                            GError **error);
gboolean gb_cells_add_number (GbCells *cells, guint row, guint column, double number,
                              GError **error);
gboolean gb_cells_finish (GbCells *cells, GPtrArray *warnings, GError **error);

/* Outside the sheet, the empty cell. */
const GbInputCell *gb_cells_at (const GbCells *cells, guint row, guint column);

GbText gb_column_letters (guint column);

/* "D13", or the line's number. */
void gb_cells_name (const GbCells *cells, const GbInputCell *cell, char out[12]);

/* Is FALSE, with an error that names the cell and quotes it, followed by the `cause`. */
gboolean gb_cells_refuse (const GbCells *cells, const GbInputCell *cell, const char *cause,
                          GError **error);

/* The text less the space round it, with typographers' signs, fractions and wide digits made plain.
 */
char *gb_cell_tidy (const char *text);

/* Reads a tidy text as a number or a dash; any other is GB_CELL_TEXT, with its label unread. */
void gb_cell_read (GbInputCell *cell, char thousands);

/* The numbers in a cell of GB_CELL_NUMBER: nearly always one. */
guint gb_cell_values (const GbInputCell *cell, char thousands, double out[GB_CELL_VALUES]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCells, gb_cells_free)
