/* Splits a text into cells: at tabs, semicolons, commas, bars or spaces, whichever gives numbers.
 */
#pragma once

#include "formats/import/sheet/cells.h"

/* `text` is UTF-8. */
GbCells *gb_delimited_read (const char *text, GPtrArray *warnings, GError **error);

/* At a known separator. The cells are left as their texts: they are neither read nor on a grid. */
GbCells *gb_delimited_split (const char *text, char separator, GError **error);
