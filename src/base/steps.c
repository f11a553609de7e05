#include "base/steps.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

gboolean
gb_steps_parse (const char *text, GbQuantity quantity, guint limit, GbSteps *out, GError **error)
{
  g_auto (GStrv) fields = g_strsplit (text, ":", -1);
  GbSteps steps;
  double count;

  if (g_strv_length (fields) != 3)
    return gb_fail (error, GB_ERROR_USAGE, _ ("“%s” is not a range: write FROM:TO:COUNT"), text);
  if (!gb_quantity_parse (fields[0], quantity, (GbUnits){ 0 }, &steps.from, error)
      || !gb_quantity_parse (fields[1], quantity, (GbUnits){ 0 }, &steps.to, error))
    return FALSE;
  if (!gb_number_parse (fields[2], &count) || count < 1 || count != floor (count))
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("The count in “%s” must be a whole number above zero"), text);
  if (count > limit)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("The count in “%s” is above the limit of %u"), text,
                    limit);
  if (count == 1 && steps.from != steps.to)
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("“%s” has two ends, so its count must be two or more"), text);

  steps.count = (guint) count;
  *out = steps;
  return TRUE;
}

double
gb_steps_at (GbSteps steps, guint index)
{
  if (index + 1 >= steps.count)
    return steps.to;
  return steps.from + (steps.to - steps.from) * index / (steps.count - 1);
}

GArray *
gb_steps_parse_list (const char *text, GbQuantity quantity, guint limit, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, " ;\t\n", -1);
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  for (char **word = words; *word; word++)
    {
      GbSteps steps = { .count = 1 };
      if (g_str_has_suffix (*word, ","))
        (*word)[strlen (*word) - 1] = '\0';
      if (!**word)
        continue;
      if (strchr (*word, ':')
              ? !gb_steps_parse (*word, quantity, limit, &steps, error)
              : !gb_quantity_parse (*word, quantity, (GbUnits){ 0 }, &steps.from, error))
        return NULL;
      for (guint i = 0; i < steps.count; i++)
        g_array_append_vals (values, &(double){ i == 0 ? steps.from : gb_steps_at (steps, i) }, 1);
      if (values->len > limit)
        {
          gb_error_set (error, GB_ERROR_LIMIT, NULL, _ ("The limit is %d places"), (int) limit);
          return NULL;
        }
    }
  return g_steal_pointer (&values);
}
