/* Whether what was read is anything like a hull. Each error is a sentence that says why not. */
#pragma once

#include "families/imported/offsets.h"

/* The limits are far outside those of any vessel, from a round raft to a rowing eight. */
gboolean gb_size_is_plausible (GbVec3 size, GError **error);

/* The table has been checked. It must also enclose something, and be mostly fair. */
gboolean gb_table_is_plausible (const GbOffsets *table, GError **error);
