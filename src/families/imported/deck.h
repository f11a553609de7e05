/* The deck that a table's sections carry on over, with its camber or a trunk. */
#pragma once

#include "families/imported/offsets.h"
#include "geometry/loft.h"

/* As gb_loft_finish() of the `shell`, but under the table's own deck if it has one. */
GbHull *gb_offsets_finish_decked (const GbOffsets *table, const GbLoft *shell);
