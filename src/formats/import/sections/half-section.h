/* Sections come whole or half, to port or starboard, from the keel or the sheer, with a deck or
 * none. */
#pragma once

#include "families/imported/offsets.h"

/* Makes each station of a table of sections the port side, from the keel to the sheer and
 * on over a deck that is not flat. A point that comes marked as `deck` is the sheer. Each is given
 * the x of its station where it has none. The points of a `closed` section go all the way round it.
 */
void gb_half_sections_arrange (GbOffsets *table, gboolean closed);
