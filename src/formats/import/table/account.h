/* Accounts for the numbers of a sheet: what each block was taken for, and which were not used. */
#pragma once

#include "formats/import/import.h"
#include "formats/import/table/layout.h"

/* The start of the sheet, with its rows numbered and its columns lettered as in a spreadsheet. */
GbTable *gb_sheet_tabulate (const GbCells *sheet);

/* Sets the import's `blocks` from a layout that has been measured. With `warn`, it says where the
 * `sheet` has a block of numbers that was neither read nor named as left out. */
void gb_table_account (GbImport *import, const GbTableLayout *layout, const GbCells *sheet,
                       gboolean warn);
