#include "analysis/names.h"

#include "analysis/loads/tank.h"
#include "base/i18n.h"

#include <string.h>

#define CONSTANT(word, text, number)                                                               \
  {                                                                                                \
    GB_NAME_CONSTANT, word, text, .value = (number)                                                \
  }
#define FUNCTION(word, text)                                                                       \
  {                                                                                                \
    GB_NAME_FUNCTION, word, text                                                                   \
  }

/* expression.c gives muparser the functions that it lacks. */
static const GbName built_in[] = {
  CONSTANT ("pi", "π", G_PI),
  CONSTANT ("g", N_ ("Standard gravity"), GB_GRAVITY),
  CONSTANT ("knot", N_ ("One knot in m/s"), GB_KNOT),
  FUNCTION ("sqrt", N_ ("Square root")),
  FUNCTION ("cbrt", N_ ("Cube root")),
  FUNCTION ("pow", N_ ("The first number to the power of the second")),
  FUNCTION ("exp", N_ ("Exponential")),
  FUNCTION ("ln", N_ ("Natural logarithm")),
  FUNCTION ("log", N_ ("Natural logarithm")),
  FUNCTION ("log10", N_ ("Logarithm to base 10")),
  FUNCTION ("log2", N_ ("Logarithm to base 2")),
  FUNCTION ("abs", N_ ("Absolute value")),
  FUNCTION ("sign", N_ ("Sign: −1, 0 or 1")),
  FUNCTION ("min", N_ ("Least of several")),
  FUNCTION ("max", N_ ("Greatest of several")),
  FUNCTION ("sum", N_ ("Sum of several")),
  FUNCTION ("avg", N_ ("Mean of several")),
  FUNCTION ("hypot", N_ ("Hypotenuse of two sides")),
  FUNCTION ("round", N_ ("Nearest whole number")),
  FUNCTION ("floor", N_ ("Whole number below")),
  FUNCTION ("ceil", N_ ("Whole number above")),
  FUNCTION ("rad", N_ ("Degrees to radians")),
  FUNCTION ("deg", N_ ("Radians to degrees")),
  FUNCTION ("sin", N_ ("Sine of radians")),
  FUNCTION ("cos", N_ ("Cosine of radians")),
  FUNCTION ("tan", N_ ("Tangent of radians")),
  FUNCTION ("asin", N_ ("Inverse sine, in radians")),
  FUNCTION ("acos", N_ ("Inverse cosine, in radians")),
  FUNCTION ("atan", N_ ("Inverse tangent, in radians")),
  FUNCTION ("atan2", N_ ("Angle of the point y, x, in radians")),
  FUNCTION ("sinh", N_ ("Hyperbolic sine")),
  FUNCTION ("cosh", N_ ("Hyperbolic cosine")),
  FUNCTION ("tanh", N_ ("Hyperbolic tangent")),
};

static void
add_name (GArray *names, GbName name)
{
  name.label = _ (name.label);
  g_array_append_val (names, name);
}

GArray *
gb_names_list_params (const GbSchema *schema)
{
  GArray *names = g_array_new (FALSE, FALSE, sizeof (GbName));
  for (guint i = 0; i < gb_schema_n_params (schema); i++)
    {
      const GbParam *param = gb_schema_param (schema, i);
      if (param->quantity != GB_CHOICE && param->quantity != GB_TEXT)
        add_name (names,
                  (GbName){ GB_NAME_PARAM, param->name, param->label, param->quantity, param });
    }
  return names;
}

static void
add_capacities (GArray *names, const GbSchema *schema)
{
  for (guint i = 0; i < gb_schema_n_groups (schema); i++)
    {
      const GbParamGroup *group = gb_schema_group (schema, i);
      if (!gb_tank_owns_group (group))
        continue;
      g_autofree char *name = g_strconcat (group->item, ".capacity", NULL);
      g_autofree char *label = g_strdup_printf ("%s: %s", group->label, _ ("Capacity"));
      add_name (names, (GbName){ GB_NAME_RESULT, g_intern_string (name), g_intern_string (label),
                                 GB_VOLUME, .tank = group->item });
    }
}

GArray *
gb_names_list (const GbSchema *schema)
{
  GArray *names = g_array_new (FALSE, FALSE, sizeof (GbName));
  for (guint i = 0; i < gb_analysis_count (); i++)
    for (const GbResultGroup *const *group = gb_analysis_at (i)->results; *group; group++)
      for (guint k = 0; k < (*group)->n_results; k++)
        {
          const GbResult *result = &(*group)->results[k];
          add_name (names,
                    (GbName){ GB_NAME_RESULT, result->name, result->label, result->quantity });
        }

  add_capacities (names, schema);

  g_autoptr (GArray) params = gb_names_list_params (schema);
  for (guint i = 0; i < params->len; i++)
    if (!gb_analysis_find_result (g_array_index (params, GbName, i).name, NULL))
      g_array_append_val (names, g_array_index (params, GbName, i));

  for (guint i = 0; i < G_N_ELEMENTS (built_in); i++)
    add_name (names, built_in[i]);
  return names;
}

/* From 0, the best; 3 is no match. */
static guint
rank_match (const GbName *name, const char *typed)
{
  if (g_str_has_prefix (name->name, typed))
    return name->name[strlen (typed)] ? 1 : 0;
  g_autofree char *label = g_utf8_strdown (name->label, -1);
  return strstr (name->name, typed) || strstr (label, typed) ? 2 : 3;
}

GArray *
gb_names_complete (const GArray *names, const char *typed, guint limit)
{
  GArray *matches = g_array_new (FALSE, FALSE, sizeof (GbName));
  g_autofree char *lower = g_utf8_strdown (typed, -1);
  for (guint rank = 0; rank < 3; rank++)
    for (guint i = 0; i < names->len && matches->len < limit; i++)
      if (rank_match (&g_array_index (names, GbName, i), lower) == rank)
        g_array_append_val (matches, g_array_index (names, GbName, i));
  return matches;
}
