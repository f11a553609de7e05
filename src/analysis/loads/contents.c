#include "analysis/loads/contents.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

#define BETWEEN " \t\n,;"
#define FLOODED "flooded"

/* clang-format off */
static const GbParam params[] = {
  { .name = "condition.contents", .label = N_ ("Contents"), .quantity = GB_TEXT,
    .help = N_ ("Fills, and shares of weights or groups, as in “fuel=0.1 crew=0 hold=flooded”; "
                "the rest is as listed") },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Condition"),
                                    .page = "conditions",
                                    GB_PARAMS (params) };

const GbKind gb_kind_condition = {
  .name = "condition",
  .label = N_ ("Condition"),
  .help = N_ ("A named set of weights and fills, such as departure or arrival"),
  .class = GB_ITEM_LOAD,
  .params = (const GbParamGroup *const[]){ &group, NULL },
};

static void
change_clear (gpointer data)
{
  g_free (((GbChange *) data)->name);
}

/* Returns where the value ends, or NULL if there is none. */
static const char *
scan_value (const char *at, GbChange *change)
{
  at += strspn (at, " ");
  change->flooded = g_str_has_prefix (at, FLOODED);
  const char *end = change->flooded ? at + strlen (FLOODED) : gb_number_scan (at, &change->share);
  if (end && !change->flooded && end[strspn (end, " ")] == '%')
    {
      change->share /= 100;
      end += strspn (end, " ") + 1;
    }
  return end && (!*end || strchr (BETWEEN, *end) || end[-1] == ',') ? end : NULL;
}

GArray *
gb_changes_of (const GbItem *condition, GError **error)
{
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (GbChange));
  g_array_set_clear_func (changes, change_clear);

  const char *at = gb_param_get (&params[0], condition->values).text;
  while (*(at += strspn (at, BETWEEN)))
    {
      gsize length = strcspn (at, "=,;");
      GbChange change = { g_strstrip (g_strndup (at, length)) };
      at = at[length] == '=' ? scan_value (at + length + 1, &change) : NULL;
      g_array_append_val (changes, change);
      if (!at)
        {
          gb_error_set (error, GB_ERROR_VALUE, params[0].name,
                        _ ("“%s” needs a share, as in “fuel=0.1”, or the word “flooded”"),
                        change.name);
          return NULL;
        }
    }
  return g_steal_pointer (&changes);
}

char *
gb_changes_with (const GbItem *condition, const char *name, const char *value, GError **error)
{
  g_autoptr (GArray) changes = gb_changes_of (condition, error);
  if (!changes)
    return NULL;

  GString *text = g_string_new (NULL);
  for (guint i = 0; i < changes->len; i++)
    {
      const GbChange *change = &g_array_index (changes, GbChange, i);
      if (!g_str_equal (change->name, name))
        g_string_append_printf (text, "%s=%s ", change->name,
                                change->flooded ? FLOODED : gb_number_exact (change->share).text);
    }
  if (*value)
    g_string_append_printf (text, "%s=%s", name, value);
  return g_strchomp (g_string_free (text, FALSE));
}
