/* The item that names a loading condition, and the words in which it says what is aboard:
 * `fuel=10% water=0.1 crew=0 hold=flooded`. */
#pragma once

#include "analysis/analysis.h"

typedef struct
{
  char *name;   /* an item's id, or a group of weights */
  double share; /* a tank's fill, or the share of a weight or a windage that is aboard */
  gboolean flooded;
} GbChange;

extern const GbKind gb_kind_condition;

/* The GbChange of a condition, in their order. A fault blames `condition.contents`. */
GArray *gb_changes_of (const GbItem *condition, GError **error);

/* Its contents as new text, with one more change in the words of `value`; or, if that is empty,
 * with none for `name`. */
char *gb_changes_with (const GbItem *condition, const char *name, const char *value,
                       GError **error);
