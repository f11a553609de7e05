#include "cli/typed.h"

#include "base/error.h"
#include "base/i18n.h"

/* Values that are worked out again from others come back within this share. */
#define ROUNDING 1e-7

typedef struct
{
  char *name;
  double value;
  char *overrider; /* the first parameter whose setting changed it, or NULL */
} Entry;

struct GbTyped
{
  GArray *entries;
};

static void
entry_clear (gpointer data)
{
  Entry *entry = data;
  g_free (entry->name);
  g_free (entry->overrider);
}

GbTyped *
gb_typed_new (void)
{
  GbTyped *typed = g_new (GbTyped, 1);
  typed->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (typed->entries, entry_clear);
  return typed;
}

void
gb_typed_free (GbTyped *typed)
{
  g_array_unref (typed->entries);
  g_free (typed);
}

static gboolean
is_kept (const Entry *entry, const GbDesign *design)
{
  return fabs (gb_design_get (design, entry->name).number - entry->value)
         <= ROUNDING * fabs (entry->value) + 1e-12;
}

void
gb_typed_note (GbTyped *typed, const GbDesign *design, const char *name)
{
  for (guint i = typed->entries->len; i-- > 0;)
    {
      Entry *entry = &g_array_index (typed->entries, Entry, i);
      if (g_str_equal (entry->name, name))
        g_array_remove_index (typed->entries, i);
      else if (!entry->overrider && !is_kept (entry, design))
        entry->overrider = g_strdup (name);
    }

  double value = gb_design_get (design, name).number;
  if (gb_is_set (value))
    g_array_append_vals (typed->entries, &(Entry){ g_strdup (name), value, NULL }, 1);
}

void
gb_typed_warn (const GbTyped *typed, const GbDesign *design, GPtrArray *warnings)
{
  for (guint i = 0; i < typed->entries->len; i++)
    {
      const Entry *entry = &g_array_index (typed->entries, Entry, i);
      const GbParam *param = gb_schema_find (design->schema, entry->name, NULL);
      double now = gb_design_get (design, entry->name).number;
      if (!param)
        continue;

      GbText given = gb_quantity_brief (entry->value, param->quantity);
      if (entry->overrider && !gb_is_set (now))
        gb_warn (warnings, _ ("%s was given as %s, but %s has taken its place"), entry->name,
                 given.text, entry->overrider);
      else if (entry->overrider && !is_kept (entry, design))
        gb_warn (warnings, _ ("%s was given as %s, but setting %s has made it %s"), entry->name,
                 given.text, entry->overrider, gb_quantity_brief (now, param->quantity).text);
    }
}
