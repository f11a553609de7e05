/* The outlines of a vessel's other bodies, for the lines plan. */
#pragma once

#include "analysis/lines.h"

/* Adds to new `lines` those of the faces of `whole` that are not the canoe body's: their cuts on
 * the grid, their sharp edges and junctions, and their outline in each view. */
void gb_lines_add_bodies (GbLines *lines, const GbMesh *whole);
