/* Evenly spaced values, as typed in FROM:TO:COUNT. */
#pragma once

#include "base/units.h"

typedef struct
{
  double from, to;
  guint count;
} GbSteps;

/* FROM and TO may carry units. A count above `limit` fails with GB_ERROR_LIMIT. */
gboolean gb_steps_parse (const char *text, GbQuantity quantity, guint limit, GbSteps *out,
                         GError **error);

/* The ends are exactly `from` and `to`. */
double gb_steps_at (GbSteps steps, guint index);

/* The values (double) of a list such as "0 1.5 2:8:4", in its order, with spaces or semicolons
 * between them. More than `limit` fail with GB_ERROR_LIMIT. */
GArray *gb_steps_parse_list (const char *text, GbQuantity quantity, guint limit, GError **error);
