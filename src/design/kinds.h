/* Every kind of item that a design can hold. */
#pragma once

#include "analysis/item.h"

guint gb_kind_count (void);
const GbKind *gb_kind_at (guint index);

/* NULL if there is none; `error` then suggests the nearest name. */
const GbKind *gb_kind_find (const char *name, GError **error);
