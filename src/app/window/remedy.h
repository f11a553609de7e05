/* Ways out of a design that makes no hull. It needs no GTK, and is safe in any thread. */
#pragma once

#include "base/progress.h"
#include "design/model.h"

typedef struct
{
  char *name;       /* of the parameter that gives way */
  double value;     /* GB_UNSET where it is freed to be automatic */
  GbDesign *design; /* which has been built, and makes a hull */
} GbRemedy;

/* A list of GbRemedy: fixed values that are in the way, then the nearest value that works, to the
 * figures that `units` show. `good` is the last hull that could be built, or NULL. */
GArray *gb_remedies_find (GbDesign *refused, const GError *refusal, const GbModel *good,
                          GbUnits units, const GbProgress *progress);
