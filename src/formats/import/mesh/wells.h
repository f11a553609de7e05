/* A cockpit or a hold whose floor lies under the waterline would count as flooded. */
#pragma once

#include "formats/import/import.h"

/* The closed `mesh`, with each such well covered at its rim unless import.wells says otherwise. */
GbMesh *gb_mesh_new_with_dry_wells (GbImport *import, GbMesh *mesh, double draft);
