/* Moves or sizes the ballast, so that a vessel floats on her lines. */
#pragma once

#include "design/model.h"

typedef enum
{
  GB_BALLAST_SIZE = 1 << 0, /* until her mass is her displacement */
  GB_BALLAST_MOVE = 1 << 1, /* fore and aft, until G lies over B */
} GbBallastAction;

/* A copy of `design` in which the chosen condition floats at the design waterline, or level. `id`
 * names a typed weight or a body of ballast; NULL takes the heaviest ballast. It builds the vessel,
 * a few times if the ballast is a body. */
GbDesign *gb_ballast_balance (GbDesign *design, const char *id, GbBallastAction actions,
                              GError **error);
