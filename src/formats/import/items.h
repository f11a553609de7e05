/* The shells and the openings of a file, as items of a design. */
#pragma once

#include "formats/import/import.h"

/* Sets `import->whole`, once the hull has her draught. Shells that make no vessel as bodies, such
 * as a void inside her, are united with the hull instead. */
gboolean gb_import_join_shells (GbImport *import, GError **error);

void gb_import_add_items (const GbImport *import, GbDesign *design);
