/* Lists of places along one axis, as rising doubles. */
#pragma once

#include "base/units.h"

#define GB_GRID_LIMIT 500 /* lines of one kind */

GArray *gb_places_new (void);

/* Unless there is one within `near` of it. */
void gb_places_insert (GArray *places, double place, double near);

/* Reads values with spaces between them, among which FROM:TO:COUNT is a series. A failure blames
 * the parameter `name`. */
GArray *gb_places_parse (const char *text, GbQuantity quantity, const char *name, GError **error);

/* Text that reads back as these lengths, to a tenth of a millimetre. */
char *gb_places_format (const GArray *places);

/* The step that a rule shows which is nearest to `step` without being much more: 1, 2, 2.5 or 5
 * times a power of ten, or the like in inches and feet. */
double gb_places_round_step (double step, GbUnitSystem system);
