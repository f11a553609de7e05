/* What a parameter's row says, apart from its widgets. */
#pragma once

#include "app/document.h"

/* For the number field: with up to three more decimals than usual where the value has just those.
 */
GbText gb_param_digits (const GbParam *param, double value, GbUnits units);

/* What Reset gives. For a detail of the hull it is the value that the design was opened with,
 * scaled to the present size; for a setting it is the default. */
GbValue gb_param_home (const GbParam *param, GbDocument *document);

/* Words for what a target or an edit makes of a main dimension; NULL where it stands as given. */
char *gb_param_dup_override (const GbParam *param, GbDocument *document);

/* Whether the two differ by more than the rounding of a change of size. */
gboolean gb_value_differs (GbValue a, GbValue b);

/* The message without the names of the parameters that it blames, and their labels in a list. */
char *gb_error_dup_cause (const GError *error);
char *gb_error_dup_labels (const GError *error, const GbSchema *schema);
