/* The hull's stack of edits: those in the design's list, and the standing ones on top of them. */
#pragma once

#include "design/design.h"

/* Everything that is switched on (GbItem), in the order that it is built. The standing edits come
 * as items with no id: the datums first, and last the doubling, the live targets and the live bulb.
 */
GPtrArray *gb_design_stack (const GbDesign *design);

/* The `draft` at which she is to float, or GB_UNSET for her design waterline. Where no design
 * draught is given, `draft` is taken for that by live targets and bulb changes, and by the scaling
 * of an imported hull. */
double gb_design_floating_draft (const GbDesign *design);

/* For the window, where no script has to keep its meaning: `after`, or a copy of it in which
 * `draft` goes on only floating her. An import's draught may be a guess, so there `draft` still
 * corrects it. */
GbDesign *gb_design_keeping_datums (const GbDesign *before, GbDesign *after);

/* Whether they are given the same draught and trim. */
gboolean gb_designs_float_alike (const GbDesign *a, const GbDesign *b);

/* Whether a parameter is one of the live targets or bulb changes. */
gboolean gb_stack_is_live (const GbParam *param);

/* Whether any of those is a number away from its default. */
gboolean gb_design_is_varied (const GbDesign *design);

/* A copy with them withdrawn, and no pin: the parent of the present variation. */
GbDesign *gb_design_copy_unvaried (const GbDesign *design);

/* Makes the derivative the next parent: the live targets and bulb changes become items, and their
 * parameters are free again. FALSE if there is no variation. */
gboolean gb_design_freeze (GbDesign *design);

/* Adds the items that do what `values` would do as the design's own: its `draft`, `water.density`,
 * `vary.*` and `bulb.*`. */
gboolean gb_design_add_frozen (GbDesign *design, const GbValues *values, GError **error);

/* Makes the `draft` of a version 1 design her design draught, unless her edits already take it so.
 */
void gb_design_adopt_draft (GbDesign *design);

/* Removes the edits of the hull from the list, and says whether there were any. */
gboolean gb_design_drop_edits (GbDesign *design);

/* Whether they differ at most in what leaves the vessel and her draught alone. */
gboolean gb_designs_make_one_hull (const GbDesign *a, const GbDesign *b);
