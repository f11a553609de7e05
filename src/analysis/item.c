#include "analysis/item.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

/* clang-format off */
static const GbParam common_params[] = {
  { .name = "item.enabled", .label = N_ ("Switched on"), .quantity = GB_FLAG,
    .help = N_ ("An item that is switched off stays in the design, and has no effect"),
    .fallback = 1, .max = 1 },
  { .name = "item.name", .label = N_ ("Name"), .quantity = GB_TEXT,
    .help = N_ ("What the window and the drawings call it; without one, its id is used") },
};

static const GbParam edit_params[] = {
  { .name = "item.on", .label = N_ ("Edited body"), .quantity = GB_TEXT,
    .help = N_ ("The id of the body that it shapes; without one, it shapes the hull") },
};

static const GbParam standing_params[] = {
  { .name = "item.at_draft", .label = N_ ("Made at a draught of"), .quantity = GB_LENGTH,
    .help = N_ ("The draught at which it applies, and at which the hull then floats"),
    .optional = TRUE, .follows = "draft", .min = -1000, .max = 1000, .lo = 0.03, .hi = 0.8,
    .per = "depth", .scale = GB_UP },
  { .name = "water.density", .label = N_ ("Made in water of"), .quantity = GB_DENSITY,
    .help = N_ ("The density at which it applies, so that other water leaves the shape alone"),
    .fallback = 1025, .min = 500, .max = 2000, .lo = 990, .hi = 1040 },
};
/* clang-format on */

const GbParamGroup *
gb_kind_group (const GbKind *kind, guint index)
{
  static const GbParamGroup common = { .page = "outline", GB_PARAMS (common_params) };
  static const GbParamGroup edit = { .page = "outline", GB_PARAMS (edit_params) };
  static const GbParamGroup standing = { GB_PARAMS (standing_params) };

  guint n = 0;
  while (kind->params[n])
    n++;
  if (index < n)
    return kind->params[index];
  if (kind->standing && index == n++)
    return &standing;
  if (kind->class == GB_ITEM_EDIT && index == n++)
    return &edit;
  return index == n ? &common : NULL;
}

const char *
gb_kind_word (const char *name)
{
  const char *dot = strchr (name, '.');
  return dot ? dot + 1 : name;
}

const GbParam *
gb_kind_find_param (const GbKind *kind, const char *word)
{
  const GbParamGroup *group;
  for (guint g = 0; (group = gb_kind_group (kind, g)); g++)
    for (guint i = 0; i < group->n_params; i++)
      if (g_str_equal (gb_kind_word (group->params[i].name), word))
        return &group->params[i];
  return NULL;
}

GbItem *
gb_item_new (const GbKind *kind, const char *id, const GbValues *values, gconstpointer part)
{
  GbItem *item = g_atomic_rc_box_new (GbItem);
  *item = (GbItem){ kind, g_strdup (id), values ? gb_values_copy (values) : gb_values_new (),
                    part ? g_atomic_rc_box_acquire ((gpointer) part) : NULL };
  return item;
}

GbItem *
gb_item_copy (const GbItem *item)
{
  return gb_item_new (item->kind, item->id, item->values, item->part);
}

GbItem *
gb_item_ref (const GbItem *item)
{
  return g_atomic_rc_box_acquire ((gpointer) item);
}

static void
item_clear (gpointer data)
{
  GbItem *item = data;
  g_free (item->id);
  gb_values_free (item->values);
  if (item->part)
    g_atomic_rc_box_release_full ((gpointer) item->part, item->kind->part_type->clear);
}

void
gb_item_unref (GbItem *item)
{
  g_atomic_rc_box_release_full (item, item_clear);
}

gboolean
gb_item_equal (const GbItem *a, const GbItem *b)
{
  return a == b
         || (a->kind == b->kind && g_strcmp0 (a->id, b->id) == 0 && a->part == b->part
             && gb_values_equal (a->values, b->values));
}

GbValue
gb_item_get (const GbItem *item, const char *name)
{
  const GbParam *param = gb_kind_find_param (item->kind, gb_kind_word (name));
  return param ? gb_param_get (param, item->values) : GB_NO_VALUE;
}

gboolean
gb_item_is_enabled (const GbItem *item)
{
  return gb_param_get (&common_params[0], item->values).number != 0;
}

const char *
gb_item_edits (const GbItem *item)
{
  const char *id = gb_param_get (&edit_params[0], item->values).text;
  return *id ? id : NULL;
}

/* "fin2" is "Fin 2" in the user's language, and "fresh_water" is "Fresh water". */
char *
gb_item_name (const GbItem *item)
{
  const char *given = gb_param_get (&common_params[1], item->values).text;
  if (*given)
    return g_strdup (given);

  const char *id = item->id ? item->id : item->kind->name;
  const char *number =
      g_str_has_prefix (id, item->kind->name) ? id + strlen (item->kind->name) : "-";
  if (number[strspn (number, "0123456789")] == '\0')
    return g_strconcat (_ (item->kind->label), *number ? " " : "", number, NULL);

  char *name = g_strdelimit (g_strdup (id), "_", ' ');
  name[0] = g_ascii_toupper (name[0]);
  return name;
}

char *
gb_item_param_name (const GbItem *item, const char *name)
{
  const GbParam *param = item->id ? gb_kind_find_param (item->kind, gb_kind_word (name)) : NULL;
  if (!param || !g_str_equal (param->name, name))
    return g_strdup (name);
  return g_strconcat (item->id, ".", gb_kind_word (name), NULL);
}

gboolean
gb_item_blame (const GbItem *item, GError **error)
{
  if (!item->id || !error || !*error || (*error)->domain != GB_ERROR
      || (*error)->code == GB_ERROR_CANCELLED)
    return FALSE;

  g_autoptr (GError) cause = g_steal_pointer (error);
  g_autoptr (GString) names = g_string_new (NULL);
  for (const char *const *blamed = gb_error_blamed (cause); blamed && *blamed; blamed++)
    {
      g_autofree char *renamed = gb_item_param_name (item, *blamed);
      g_string_append_printf (names, names->len ? " %s" : "%s", renamed);
    }
  if (names->len == 0)
    g_string_printf (names, "%s.enabled", item->id);

  g_autofree char *name = gb_item_name (item);
  g_autofree char *reason = gb_error_reason (cause);
  return gb_blame (error, cause->code, names->str, "%s: %s", name, reason);
}

GPtrArray *
gb_items_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) gb_item_unref);
}

GPtrArray *
gb_items_copy (const GPtrArray *items)
{
  GPtrArray *copy = gb_items_new ();
  for (guint i = 0; i < items->len; i++)
    g_ptr_array_add (copy, gb_item_ref (items->pdata[i]));
  return copy;
}

gboolean
gb_items_equal (const GPtrArray *a, const GPtrArray *b)
{
  gboolean equal = a->len == b->len;
  for (guint i = 0; equal && i < a->len; i++)
    equal = gb_item_equal (a->pdata[i], b->pdata[i]);
  return equal;
}

const GbItem *
gb_items_find (const GPtrArray *items, const char *id)
{
  for (guint i = 0; items && i < items->len; i++)
    if (g_strcmp0 (((const GbItem *) items->pdata[i])->id, id) == 0)
      return items->pdata[i];
  return NULL;
}
