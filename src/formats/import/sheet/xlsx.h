/* The values in an Office Open XML workbook. */
#pragma once

#include "formats/import/sheet/cells.h"

/* `members` are those of the unpacked file. */
gboolean gb_xlsx_is_workbook (GHashTable *members);

/* Takes its sheets (GbCells) out of `members`, in order. A formula gives the value that was saved
 * with it. */
GPtrArray *gb_xlsx_read (GHashTable *members, GPtrArray *warnings, GError **error);
