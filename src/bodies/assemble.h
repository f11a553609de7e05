/* Builds a vessel's bodies on her canoe body, and unites them with it. */
#pragma once

#include "analysis/vessel.h"
#include "variation/edit.h"

/* `items` are the bodies and their edits, in order. An error names the one at fault. */
GbVessel *gb_assemble (const GbAfloat *afloat, const GPtrArray *items, GPtrArray *warnings,
                       GError **error);
