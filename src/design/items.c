#include "design/items.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/spelling.h"
#include "design/describe.h"
#include "design/model.h"
#include "design/stack.h"

#include <string.h>

const GbItem *
gb_design_find_item (const GbDesign *design, const char *id, GError **error)
{
  const GbItem *item = gb_items_find (design->items, id);
  if (item || !error)
    return item;

  GbSpelling spelling = { .typed = id };
  for (guint i = 0; i < design->items->len; i++)
    gb_spelling_offer (&spelling, gb_design_item (design, i)->id);
  if (spelling.nearest)
    gb_error_set (error, GB_ERROR_NAME, NULL,
                  _ ("This design has no item “%s”; the nearest is “%s”"), id, spelling.nearest);
  else
    gb_error_set (error, GB_ERROR_NAME, NULL, _ ("This design has no item “%s”, nor any other"),
                  id);
  return NULL;
}

static guint
index_of (const GbDesign *design, const GbItem *item)
{
  guint index = 0;
  g_ptr_array_find (design->items, item, &index);
  return index;
}

char *
gb_design_free_id (const GbDesign *design, const char *stem)
{
  gsize length = strlen (stem);
  while (length > 1 && g_ascii_isdigit (stem[length - 1]))
    length--;

  char *id = g_strdup (stem);
  for (guint number = 2; gb_describe_has_group (design->schema, id); number++)
    {
      g_free (id);
      id = g_strdup_printf ("%.*s%u", (int) length, stem, number);
    }
  return id;
}

const GbItem *
gb_design_add_suited (GbDesign *design, const GbKind *kind, const char *id,
                      const GbSubject *subject, GError **error)
{
  g_autofree char *free_id = id ? NULL : gb_design_free_id (design, kind->name);
  g_autoptr (GPtrArray) items = gb_items_copy (design->items);
  GbItem *item = gb_item_new (kind, id ? id : free_id, NULL, NULL);
  g_ptr_array_add (items, item);

  if (kind->standing)
    gb_values_set (item->values, "water.density", GB_NUMBER (subject->water.density));
  if (kind->suit)
    kind->suit (subject, item->values);
  return gb_design_set_items (design, items, error) ? item : NULL;
}

/* A script may add an item while an earlier one is still half set up, and then the bare hull does.
 */
const GbItem *
gb_design_add_item (GbDesign *design, const GbKind *kind, const char *id, GError **error)
{
  g_autoptr (GbDesign) unvaried = gb_design_copy_unvaried (design);
  g_autoptr (GbModel) model = gb_model_build (unvaried, NULL, NULL);
  if (!model)
    {
      g_autoptr (GPtrArray) none = gb_items_new ();
      gb_design_set_items (unvaried, none, NULL);
      model = gb_model_build (unvaried, NULL, error);
    }
  return model ? gb_design_add_suited (design, kind, id, &model->subject, error) : NULL;
}

gboolean
gb_design_add_text (GbDesign *design, const char *text, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (text, ":", 2);
  const GbKind *kind = gb_kind_find (sides[0] ? g_strstrip (sides[0]) : "", error);
  return kind && gb_design_add_item (design, kind, sides[1] ? g_strstrip (sides[1]) : NULL, error);
}

gboolean
gb_design_remove_item (GbDesign *design, const char *id, GError **error)
{
  if (!gb_design_find_item (design, id, error))
    return FALSE;

  g_autoptr (GPtrArray) items = gb_items_new ();
  for (guint i = 0; i < design->items->len; i++)
    {
      const GbItem *item = gb_design_item (design, i);
      if (!g_str_equal (item->id, id) && g_strcmp0 (gb_item_edits (item), id) != 0)
        g_ptr_array_add (items, gb_item_ref (item));
    }
  return gb_design_set_items (design, items, error);
}

/* The twin follows its model in the list. It is an edit of the body `on`, if that is given. */
static const GbItem *
insert_twin (GbDesign *design, const GbItem *item, const char *on, GError **error)
{
  g_autofree char *id = gb_design_free_id (design, item->id);
  GbItem *twin = gb_item_new (item->kind, id, item->values, item->part);
  gb_values_set (twin->values, "item.name", GB_NO_VALUE);
  if (on)
    gb_values_set (twin->values, "item.on", GB_WORD (on));

  g_autoptr (GPtrArray) items = gb_items_copy (design->items);
  g_ptr_array_insert (items, (int) index_of (design, item) + 1, twin);
  return gb_design_set_items (design, items, error) ? twin : NULL;
}

const GbItem *
gb_design_duplicate_item (GbDesign *design, const char *id, GError **error)
{
  g_autoptr (GbDesign) trial = gb_design_copy (design);
  const GbItem *item = gb_design_find_item (design, id, error);
  const GbItem *twin = item ? insert_twin (trial, item, NULL, error) : NULL;
  for (guint i = 0; twin && i < design->items->len; i++)
    if (g_strcmp0 (gb_item_edits (gb_design_item (design, i)), id) == 0
        && !insert_twin (trial, gb_design_item (design, i), twin->id, error))
      return NULL;
  return twin && gb_design_set_items (design, trial->items, error) ? twin : NULL;
}

gboolean
gb_design_move_item (GbDesign *design, const char *id, int by)
{
  const GbItem *item = gb_design_find_item (design, id, NULL);
  if (!item)
    return FALSE;

  guint from = index_of (design, item);
  for (guint to = from + by; to < design->items->len; to += by)
    {
      const GbItem *other = gb_design_item (design, to);
      if (other->kind->class != item->kind->class
          || g_strcmp0 (gb_item_edits (other), gb_item_edits (item)) != 0)
        continue;

      g_autoptr (GPtrArray) items = gb_items_copy (design->items);
      items->pdata[from] = (gpointer) other;
      items->pdata[to] = (gpointer) item;
      return gb_design_set_items (design, items, NULL);
    }
  return FALSE;
}

void
gb_design_set_item_part (GbDesign *design, const char *id, gpointer part)
{
  const GbItem *old = gb_design_find_item (design, id, NULL);
  g_return_if_fail (old && old->kind->part_type);

  GbItem *item = gb_item_new (old->kind, id, old->values, NULL);
  item->part = part;
  gb_design_replace_item (design, item, NULL);
}
