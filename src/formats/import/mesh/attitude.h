/* Which way up and which way round a hull lies, as her shape shows it. */
#pragma once

#include "formats/import/import.h"

/* Turns the closed `mesh`, which lies along x, and says what was taken. */
void gb_mesh_set_attitude (GbImport *import, GbMesh *mesh);
