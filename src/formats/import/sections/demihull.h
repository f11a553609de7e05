/* A catamaran's sections go round one of its hulls. */
#pragma once

#include "formats/import/import.h"

/* If the sections of `table` lie clear of the centreplane, and are symmetric about a plane of their
 * own, it keeps their outer halves as those of one hull, and sets the import's `spacing`. The
 * points of each station must be together, and in order. */
void gb_demihull_fold (GbOffsets *table, GbImport *import);
