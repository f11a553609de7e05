/* Any tables as a file, or as text for the clipboard. A text cell stays text in every format. */
#pragma once

#include "base/table.h"

/* Whether `path` ends in .csv, .tsv, .xlsx or .pdf. */
gboolean gb_tables_know (const char *path);

/* Writes the format that the extension names: one table after another, or in a workbook one on each
 * sheet. Any other extension fails with GB_ERROR_USAGE. */
gboolean gb_tables_save (const GbTable *const *tables, guint n, GbUnits units, const char *path,
                         GError **error);

/* If `path` is a CSV or TSV file with more than ASCII in it, puts a byte-order mark at its start,
 * without which Excel garbles ° and ². Scripts would trip on the mark, so only the window asks. */
gboolean gb_tables_mark_encoding (const char *path, GError **error);

/* With tabs between cells, as a spreadsheet pastes them. */
char *gb_tables_to_tsv (const GbTable *const *tables, guint n, GbUnits units);
