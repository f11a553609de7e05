/* The words that an expression may hold. */
#pragma once

#include "analysis/analysis.h"
#include "base/schema.h"

typedef enum
{
  GB_NAME_RESULT,
  GB_NAME_PARAM,
  GB_NAME_CONSTANT,
  GB_NAME_FUNCTION,
} GbNameKind;

/* Its strings are static or interned, or belong to the schema. */
typedef struct
{
  GbNameKind kind;
  const char *name;
  const char *label; /* translated */
  GbQuantity quantity;
  const GbParam *param; /* of a parameter */
  double value;         /* of a constant */
  const char *tank;     /* the id of the tank whose capacity it is */
} GbName;

/* Every GbName: results, the capacity of each tank, the schema's numeric parameters, constants and
 * functions.  A parameter that shares its name with a result is left out. */
GArray *gb_names_list (const GbSchema *schema);

/* Only the numeric parameters, but all of them: what a study can sweep. */
GArray *gb_names_list_params (const GbSchema *schema);

/* The GbName that could finish what has been `typed`: those that start with it, then those that
 * hold it in their name or label. */
GArray *gb_names_complete (const GArray *names, const char *typed, guint limit);

/* Whether `c` can be part of a name. */
static inline gboolean
gb_name_holds (char c)
{
  return g_ascii_isalnum (c) || c == '_' || c == '.';
}
