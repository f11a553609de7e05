#include "design/kinds.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/spelling.h"
#include "variation/edit.h"

/* In the order that the window offers them. */
static const GbKind *const kinds[] = {
  &gb_edit_targets.kind,
  &gb_edit_bulb.kind,
};

guint
gb_kind_count (void)
{
  return G_N_ELEMENTS (kinds);
}

const GbKind *
gb_kind_at (guint index)
{
  return kinds[index];
}

const GbKind *
gb_kind_find (const char *name, GError **error)
{
  GbSpelling spelling = { .typed = name };
  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      if (g_str_equal (kinds[i]->name, name))
        return kinds[i];
      gb_spelling_offer (&spelling, kinds[i]->name);
    }

  gb_error_set (error, GB_ERROR_NAME, NULL,
                _ ("There is no kind of item “%s”; the nearest is “%s”"), name, spelling.nearest);
  return NULL;
}
