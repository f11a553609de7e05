/* A table of results. The terminal, JSON, CSV, workbooks, paper and the window all show this one
 * type, so whatever can be tabulated can be printed, copied and exported. */
#pragma once

#include "base/units.h"

typedef struct
{
  char *name;  /* the JSON key */
  char *label; /* translated */
  GbQuantity quantity;
} GbColumn;

typedef struct
{
  double number; /* SI, or GB_UNSET */
  char *text;    /* stands instead of the number; with neither, the cell is empty */
} GbCell;

typedef struct
{
  char *title;
  GArray *columns; /* GbColumn */
  GArray *cells;   /* GbCell, row after row */
} GbTable;

GbTable *gb_table_new (const char *title);
GbTable *gb_table_copy (const GbTable *table);
void gb_table_free (GbTable *table);

/* A copy that lacks the columns with these space-separated `names`, where it has them. */
GbTable *gb_table_copy_without (const GbTable *table, const char *names);

/* All columns come before the first row. Each returns the new index. A new row is empty. */
guint gb_table_add_column (GbTable *table, const char *name, const char *label,
                           GbQuantity quantity);
guint gb_table_add_row (GbTable *table);

/* Adds a row from one number for each column. */
guint gb_table_add_numbers (GbTable *table, const double *numbers);

void gb_table_set_number (GbTable *table, guint row, guint column, double number);
void gb_table_set_text (GbTable *table, guint row, guint column, const char *text);

guint gb_table_n_rows (const GbTable *table);
guint gb_table_n_columns (const GbTable *table);
const GbColumn *gb_table_column (const GbTable *table, guint column);
const GbCell *gb_table_cell (const GbTable *table, guint row, guint column);

/* A new array of a column's numbers, with GB_UNSET for any other cell. */
double *gb_table_dup_numbers (const GbTable *table, guint column);

/* The index of the column called `name`, which must be there. */
guint gb_table_find_column (const GbTable *table, const char *name);

/* A column's label with its unit, and a cell as shown (without the unit; "" if empty). */
char *gb_table_heading (const GbTable *table, guint column, GbUnits units);
char *gb_table_format (const GbTable *table, guint row, guint column, GbUnits units);

/* The whole table in aligned columns, for a terminal. */
char *gb_table_to_text (const GbTable *table, GbUnits units);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbTable, gb_table_free)
