/* The files that hold offsets. Each reader sets `import->table`, or, for a GHS file of several
 * bodies, `import->hull`. */
#pragma once

#include "formats/import/import.h"

/* Anyone's table, on one of the `sheets` (GbCells). */
gboolean gb_table_import (GbImport *import, const GPtrArray *sheets, GError **error);

gboolean gb_freeship_is_text (const char *text);
gboolean gb_freeship_read (GbImport *import, const char *text, GError **error);

gboolean gb_freeship_offsets_is_text (const char *text);
gboolean gb_freeship_offsets_read (GbImport *import, const char *text, GError **error);

gboolean gb_delftship_is_text (const char *text);
gboolean gb_delftship_read (GbImport *import, const char *text, GError **error);

gboolean gb_ghs_is_text (const char *text);
gboolean gb_ghs_read (GbImport *import, const char *text, GError **error);

/* Checks `import->table`, settles how it is lofted, and sets `import->hull`. */
gboolean gb_import_finish_table (GbImport *import, GError **error);
