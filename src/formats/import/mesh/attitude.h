/* Which way up and which way round a hull lies, as her shape shows it. */
#pragma once

#include "formats/import/import.h"

/* Turns the closed `mesh`, which lies along x, and says what was taken. One that is `known` to be
 * in ship axes is turned only as the settings ask. */
void gb_mesh_set_attitude (GbImport *import, GbMesh *mesh, gboolean known);
