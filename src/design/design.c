#include "design/design.h"

#include "analysis/water.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/describe.h"
#include "design/variants.h"
#include "families/size.h"

#include <string.h>

#define LONGEST_ID 40

static GbDesign *
design_alloc (const GbFamily *family, const char *title)
{
  GbDesign *design = g_atomic_rc_box_new0 (GbDesign);
  design->title = g_strdup (title);
  design->family = family;
  design->parts = g_hash_table_new (NULL, NULL);
  return design;
}

static void
design_clear (gpointer data)
{
  GbDesign *design = data;
  GHashTableIter iter;
  gpointer type;
  gpointer part;

  g_hash_table_iter_init (&iter, design->parts);
  while (g_hash_table_iter_next (&iter, &type, &part))
    g_atomic_rc_box_release_full (part, ((const GbPartType *) type)->clear);
  g_hash_table_unref (design->parts);
  g_free (design->title);
  g_clear_pointer (&design->schema, gb_schema_unref);
  gb_values_free (design->values);
  g_ptr_array_unref (design->items);
  g_clear_pointer (&design->pinned, gb_design_unref);
}

GbDesign *
gb_design_new (const GbFamily *family, const char *title)
{
  GbDesign *design = design_alloc (family, title);
  g_autoptr (GbValues) none = gb_values_new ();
  g_autoptr (GError) error = NULL;
  design->items = gb_items_new ();
  if (!gb_design_set_values (design, none, &error))
    g_error ("The defaults of the family %s are refused: %s", family->name, error->message);
  return design;
}

GbDesign *
gb_design_copy (const GbDesign *design)
{
  GbDesign *copy = design_alloc (design->family, design->title);
  GHashTableIter iter;
  gpointer type;
  gpointer part;

  copy->schema = gb_schema_ref (design->schema);
  copy->n_family_params = design->n_family_params;
  copy->values = gb_values_copy (design->values);
  copy->pinned = design->pinned ? gb_design_ref (design->pinned) : NULL;
  copy->items = gb_items_copy (design->items);
  g_hash_table_iter_init (&iter, design->parts);
  while (g_hash_table_iter_next (&iter, &type, &part))
    g_hash_table_insert (copy->parts, type, g_atomic_rc_box_acquire (part));
  return copy;
}

GbDesign *
gb_design_ref (GbDesign *design)
{
  return g_atomic_rc_box_acquire (design);
}

void
gb_design_unref (GbDesign *design)
{
  g_atomic_rc_box_release_full (design, design_clear);
}

static gboolean
part_differs (gpointer type, gpointer part, gpointer other_parts)
{
  return g_hash_table_lookup (other_parts, type) != part;
}

static gboolean
has_family_values (const GbDesign *design, const GbValues *values)
{
  gboolean same = TRUE;
  for (guint i = 0; same && i < design->n_family_params; i++)
    {
      const char *name = gb_schema_param (design->schema, i)->name;
      same = gb_value_equal (gb_values_get (design->values, name), gb_values_get (values, name));
    }
  return same;
}

gboolean
gb_design_same_source (const GbDesign *a, const GbDesign *b)
{
  return a->family == b->family && a->n_family_params == b->n_family_params
         && gb_design_source (a).part == gb_design_source (b).part
         && has_family_values (a, b->values);
}

gboolean
gb_design_same_inputs (const GbDesign *a, const GbDesign *b)
{
  return a->family == b->family && gb_design_source (a).part == gb_design_source (b).part
         && gb_values_equal (a->values, b->values) && gb_items_equal (a->items, b->items);
}

gboolean
gb_design_equal (const GbDesign *a, const GbDesign *b)
{
  if (a == b || !a || !b)
    return a == b;
  return gb_design_same_inputs (a, b) && g_str_equal (a->title, b->title)
         && g_hash_table_size (a->parts) == g_hash_table_size (b->parts)
         && !g_hash_table_find (a->parts, part_differs, b->parts)
         && gb_design_equal (a->pinned, b->pinned);
}

const GbItem *
gb_design_item_of (const GbDesign *design, const char *name, const GbParam **own)
{
  gsize length = strcspn (name, ".");
  for (guint i = 0; name[length] && i < design->items->len; i++)
    {
      const GbItem *item = gb_design_item (design, i);
      if (strncmp (item->id, name, length) != 0 || item->id[length] != '\0')
        continue;
      const GbParam *param = gb_kind_find_param (item->kind, name + length + 1);
      if (own)
        *own = param;
      return param ? item : NULL;
    }
  return NULL;
}

GbValue
gb_design_get (const GbDesign *design, const char *name)
{
  const GbParam *param;
  const GbItem *item = gb_design_item_of (design, name, &param);
  if (!item)
    param = gb_schema_find (design->schema, name, NULL);
  return param ? gb_param_get (param, item ? item->values : design->values) : GB_NO_VALUE;
}

gboolean
gb_design_applies (const GbDesign *design, const GbParam *param)
{
  if (!param->when)
    return TRUE;

  g_autofree char *name = g_strndup (param->when, strcspn (param->when, "!="));
  g_autoptr (GbValues) values = gb_values_new ();
  gb_values_set (values, name, gb_design_get (design, name));
  return gb_schema_applies (design->schema, param, values);
}

gboolean
gb_design_is_source_param (const GbDesign *design, const GbParam *param)
{
  for (guint i = 0; i < design->n_family_params; i++)
    if (gb_schema_param (design->schema, i) == param)
      return TRUE;
  return FALSE;
}

/* To twelve figures, so that a length that was typed comes back as typed. */
static void
measure_size (const GbFamily *family, GbValues *values)
{
  GbVec3 size = family->measure (values);
  const double sizes[3] = { size.x, size.y, size.z };
  for (guint i = 0; i < 3; i++)
    {
      char text[G_ASCII_DTOSTR_BUF_SIZE];
      if (!gb_is_set (sizes[i]))
        continue;
      g_ascii_formatd (text, sizeof text, "%.12g", sizes[i]);
      gb_values_set (values, gb_size_names[i], GB_NUMBER (g_ascii_strtod (text, NULL)));
    }
}

/* A family's counts say which other parameters it has, so they are checked before it is asked. */
static gboolean
check_counts (const GbFamily *family, const GbValues *values, GError **error)
{
  g_autoptr (GbSchema) schema = gb_schema_new ();
  family->describe (NULL, schema);
  for (guint i = 0; i < gb_schema_n_params (schema); i++)
    {
      const GbParam *param = gb_schema_param (schema, i);
      if (param->quantity == GB_COUNT
          && !gb_param_check (param, gb_param_get (param, values), error))
        return FALSE;
    }
  return TRUE;
}

gboolean
gb_design_check_values (const GbSchema *schema, const GbValues *values, GError **error)
{
  for (guint i = 0; i < gb_values_count (values); i++)
    {
      const char *name = gb_values_name_at (values, i);
      const GbParam *param = gb_schema_find (schema, name, error);
      if (!param || !gb_param_check (param, gb_values_get (values, name), error))
        return FALSE;
    }
  return TRUE;
}

/* The design's own schema, if no parameter came or went: that lets the window keep its rows. */
static GbSchema *
describe_values (const GbDesign *design, const GbValues *values, guint *n_family_params,
                 GError **error)
{
  g_autoptr (GbSchema) own = gb_schema_new ();
  design->family->describe (values, own);
  *n_family_params = gb_schema_n_params (own);

  gboolean same = design->schema && design->n_family_params == *n_family_params;
  for (guint i = 0; same && i < *n_family_params; i++)
    same = g_str_equal (gb_schema_param (own, i)->name, gb_schema_param (design->schema, i)->name);
  return same ? gb_schema_ref (design->schema)
              : gb_describe_design (design->family, values, design->items, error);
}

/* Takes `values`. Values of parameters that a smaller count removes are dropped if `prune`. */
static gboolean
adopt_values (GbDesign *design, GbValues *values, gboolean prune, GError **error)
{
  g_autoptr (GbValues) owned = values;
  guint n_family_params;
  g_autoptr (GbSchema) schema = check_counts (design->family, values, error)
                                    ? describe_values (design, values, &n_family_params, error)
                                    : NULL;
  if (!schema)
    return FALSE;

  for (guint i = gb_values_count (values); prune && i-- > 0;)
    if (!gb_schema_find (schema, gb_values_name_at (values, i), NULL))
      gb_values_set (values, gb_values_name_at (values, i), GB_NO_VALUE);
  if (!gb_design_check_values (schema, values, error))
    return FALSE;

  for (guint i = 0; i < n_family_params; i++)
    {
      const GbParam *param = gb_schema_param (schema, i);
      gb_values_set (values, param->name, gb_param_get (param, values));
    }
  if (design->family->measure && (schema != design->schema || !has_family_values (design, values)))
    measure_size (design->family, values);
  gb_water_settle (values);

  g_clear_pointer (&design->schema, gb_schema_unref);
  design->schema = g_steal_pointer (&schema);
  design->n_family_params = n_family_params;
  gb_values_free (design->values);
  design->values = g_steal_pointer (&owned);
  return TRUE;
}

gboolean
gb_design_set_values (GbDesign *design, const GbValues *values, GError **error)
{
  return adopt_values (design, gb_values_copy (values), FALSE, error);
}

static gboolean
check_item (const GbItem *item, const GPtrArray *items, GError **error)
{
  gsize length = strspn (item->id, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");
  if (!g_ascii_isalpha (item->id[0]) || item->id[length] || length > LONGEST_ID)
    return gb_fail (error, GB_ERROR_NAME,
                    _ ("“%s” cannot be an item’s id: that is a letter, and then up to %d letters, "
                       "digits and underscores"),
                    item->id, LONGEST_ID - 1);
  if (gb_items_find (items, item->id) != item)
    return gb_fail (error, GB_ERROR_NAME, _ ("This design already has an item “%s”"), item->id);

  for (guint i = 0; i < gb_values_count (item->values); i++)
    {
      const char *name = gb_values_name_at (item->values, i);
      const GbParam *param = gb_kind_find_param (item->kind, gb_kind_word (name));
      if (!gb_param_check (param, gb_values_get (item->values, name), error))
        return gb_item_blame (item, error);
    }

  const GbItem *body = gb_item_edits (item) ? gb_items_find (items, gb_item_edits (item)) : NULL;
  if (gb_item_edits (item) && (!body || body->kind->class != GB_ITEM_BODY))
    return gb_blame (error, GB_ERROR_NAME, "item.on", _ ("This design has no body “%s”"),
                     gb_item_edits (item))
           || gb_item_blame (item, error);
  return TRUE;
}

/* Whether the two lists give the same parameters the same labels. */
static gboolean
same_rows (const GPtrArray *a, const GPtrArray *b)
{
  gboolean same = a->len == b->len;
  for (guint i = 0; same && i < a->len; i++)
    {
      const GbItem *one = a->pdata[i];
      const GbItem *other = b->pdata[i];
      same =
          one == other
          || (one->kind == other->kind && g_str_equal (one->id, other->id)
              && gb_value_equal (gb_item_get (one, "item.name"), gb_item_get (other, "item.name")));
    }
  return same;
}

gboolean
gb_design_set_items (GbDesign *design, const GPtrArray *items, GError **error)
{
  if (items->len > GB_MAX_ITEMS)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("A design holds at most %d items"), GB_MAX_ITEMS);

  gboolean same = same_rows (items, design->items);
  for (guint i = 0; i < items->len; i++)
    if ((!same || items->pdata[i] != design->items->pdata[i])
        && !check_item (items->pdata[i], items, error))
      return FALSE;

  GbSchema *schema = same ? gb_schema_ref (design->schema)
                          : gb_describe_design (design->family, design->values, items, error);
  if (!schema)
    return FALSE;

  g_autoptr (GPtrArray) old_items = design->items;
  g_autoptr (GbSchema) old_schema = design->schema;
  design->items = gb_items_copy (items);
  design->schema = schema;
  return TRUE;
}

gboolean
gb_design_replace_item (GbDesign *design, GbItem *item, GError **error)
{
  g_autoptr (GbItem) owned = item;
  g_autoptr (GPtrArray) items = gb_items_new ();
  for (guint i = 0; i < design->items->len; i++)
    {
      const GbItem *old = gb_design_item (design, i);
      g_ptr_array_add (items, gb_item_ref (g_str_equal (old->id, item->id) ? item : old));
    }
  return gb_design_set_items (design, items, error);
}

/* Stretches `values` by the three `factors`, which the overall `size` has brought about. */
static gboolean
scale_group (const GbParamGroup *group, const double factors[3], const GbParam *size,
             GbValues *values, GError **error)
{
  for (const GbParam *detail = group->params; detail < group->params + group->n_params; detail++)
    {
      GbValue value = gb_values_get (values, detail->name);
      if (!gb_param_is_real (detail) || !gb_is_set (value.number))
        continue;

      g_autoptr (GError) refusal = NULL;
      value.number = gb_param_scale (detail, value.number, factors);
      if (!gb_param_check (detail, value, &refusal))
        return gb_blame (error, GB_ERROR_CONFLICT, size->name,
                         _ ("At this size a detail passes its limit. %s"), refusal->message);
      gb_values_set (values, detail->name, value);
    }
  return TRUE;
}

/* Stretches every value that scales, in `values` and in `items`, if `param` is one of the three
 * overall sizes. The live targets are the brief, and so they hold. */
static gboolean
scale_details (const GbDesign *design, const GbParam *param, GbValues *values, GPtrArray *items,
               GError **error)
{
  double factors[3] = { 1, 1, 1 };
  for (guint i = 0; i < 3; i++)
    if (g_str_equal (param->name, gb_size_names[i]))
      factors[i] =
          gb_param_get (param, values).number / gb_param_get (param, design->values).number;
  if (factors[0] == 1 && factors[1] == 1 && factors[2] == 1)
    return TRUE;

  for (guint g = 0; g < gb_schema_n_groups (design->schema); g++)
    {
      const GbParamGroup *group = gb_schema_group (design->schema, g);
      gboolean holds = group->n_params > 0 && g_str_has_prefix (group->params->name, "vary.");
      if (!group->item && !holds && !scale_group (group, factors, param, values, error))
        return FALSE;
    }

  for (guint i = 0; i < items->len; i++)
    {
      g_autoptr (GbItem) unscaled = items->pdata[i];
      GbItem *item = items->pdata[i] = gb_item_copy (unscaled);
      const GbParamGroup *group;
      for (guint g = 0; (group = gb_kind_group (item->kind, g)); g++)
        if (!scale_group (group, factors, param, item->values, error))
          return FALSE;
    }
  return TRUE;
}

static void
store (GbValues *values, const GbParam *param, GbValue value)
{
  gb_values_set (values, param->name, value);
  if (param->replaces && gb_value_is_set (value))
    gb_values_set (values, param->replaces, GB_NO_VALUE);
}

gboolean
gb_design_set (GbDesign *design, const char *name, GbValue value, GError **error)
{
  const GbParam *param = gb_schema_find (design->schema, name, error);
  if (!param || (gb_value_is_set (value) && !gb_param_check (param, value, error)))
    return FALSE;

  const GbParam *own;
  const GbItem *owner = gb_design_item_of (design, name, &own);
  if (owner)
    {
      GbItem *item = gb_item_copy (owner);
      store (item->values, own, value);
      return gb_design_replace_item (design, item, error);
    }

  g_autoptr (GPtrArray) items = gb_items_copy (design->items);
  g_autoptr (GbValues) values = gb_values_copy (design->values);
  store (values, param, value);
  const GbFamily *family = design->family;
  gboolean adapts = family->adapt && gb_design_is_source_param (design, param);
  return scale_details (design, param, values, items, error)
         && (!adapts || family->adapt (design->values, name, values, error))
         && adopt_values (design, g_steal_pointer (&values), TRUE, error)
         && gb_design_set_items (design, items, error);
}

gboolean
gb_design_set_text (GbDesign *design, const char *name, const char *text, GbUnits units,
                    GError **error)
{
  const GbParam *param = gb_schema_find (design->schema, name, error);
  GbValue value;
  return param && gb_param_parse (param, text, units, &value, error)
         && gb_design_set (design, name, value, error);
}

void
gb_design_set_title (GbDesign *design, const char *title)
{
  char *copy = g_utf8_make_valid (title, -1);
  g_free (design->title);
  design->title = copy;
}

void
gb_design_pin (GbDesign *design, const GbDesign *parent)
{
  GbDesign *copy = parent ? gb_design_copy (parent) : NULL;
  if (copy)
    {
      g_clear_pointer (&copy->pinned, gb_design_unref);
      gb_design_set_part (copy, &gb_part_variants, NULL);
    }
  g_clear_pointer (&design->pinned, gb_design_unref);
  design->pinned = copy;
}

gconstpointer
gb_design_get_part (const GbDesign *design, const GbPartType *type)
{
  return g_hash_table_lookup (design->parts, type);
}

void
gb_design_set_part (GbDesign *design, const GbPartType *type, gpointer part)
{
  gpointer old = g_hash_table_lookup (design->parts, type);
  if (part)
    g_hash_table_insert (design->parts, (gpointer) type, part);
  else
    g_hash_table_remove (design->parts, type);
  if (old)
    g_atomic_rc_box_release_full (old, type->clear);
}

GbSource
gb_design_source (const GbDesign *design)
{
  return (GbSource){ design->values, gb_design_get_part (design, design->family->part_type) };
}
