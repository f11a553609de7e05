/* A file may hold a hull and her keel, rudder and deckhouse as separate closed shells. */
#pragma once

#include "formats/import/import.h"

/* Takes the hull out of `import->shells`: those that import.hull names, else the largest with any
 * that is its twin or carries it on. Several are united. */
GbMesh *gb_shells_take_hull (GbImport *import, GError **error);

/* The same from the shells of a closed mesh. */
GbMesh *gb_mesh_take_shells (GbImport *import, GbMesh *mesh, GError **error);

/* The `first` mesh, with the `shells` (GbShell) added to it or cut from it. */
GbMesh *gb_shells_unite (const GbMesh *first, const GArray *shells, GError **error);
