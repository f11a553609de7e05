/* Gathers every parameter that a design has. */
#pragma once

#include "families/family.h"

/* The family's groups for these `values`, whose counts have been checked, then those of every hull,
 * then those of the `items`. An item whose id is the name of another group is refused. */
GbSchema *gb_describe_design (const GbFamily *family, const GbValues *values,
                              const GPtrArray *items, GError **error);

/* Whether `id` is what comes before the last dot in any parameter's name. */
gboolean gb_describe_has_group (const GbSchema *schema, const char *id);
