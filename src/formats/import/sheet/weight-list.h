/* A list of weights from a spreadsheet, pasted or saved as text. */
#pragma once

#include "design/design.h"

/* Adds a weight to `design` for each row of `text`, or changes the one that has that name. Headings
 * may name the columns in any order, with their units; without them the columns are name, mass, x,
 * y, z, extent and group. Bare numbers are in `units`. Returns how many rows it took; a fault names
 * its line, and then `design` is fit only to be thrown away. */
guint gb_weight_list_read (GbDesign *design, const char *text, GbUnits units, GPtrArray *warnings,
                           GError **error);
