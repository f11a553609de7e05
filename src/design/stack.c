#include "design/stack.h"

#include "design/items.h"
#include "variation/edit.h"

static const GbKind *const live_kinds[] = { &gb_edit_targets.kind, &gb_edit_bulb.kind };

static gboolean
asks_for_change (const GbKind *kind, const GbValues *values)
{
  for (const GbParamGroup *const *group = kind->params; *group; group++)
    for (const GbParam *param = (*group)->params; param < (*group)->params + (*group)->n_params;
         param++)
      if (gb_param_is_real (param)
          && !gb_value_equal (gb_param_get (param, values), gb_param_get (param, NULL)))
        return TRUE;
  return FALSE;
}

/* The targets keep the water that they are made in. */
static GbItem *
standing_item (const GbKind *kind, const char *id, const GbValues *values)
{
  GbItem *item = gb_item_new (kind, id, NULL, NULL);
  gb_params_copy (kind->params, values, item->values);
  if (kind == &gb_edit_targets.kind)
    gb_values_set (item->values, "water.density", gb_values_get (values, "water.density"));
  return item;
}

/* Where no design draught is given, `draft` stands for it wherever an edit depends on one that the
 * source cannot have known. */
typedef enum
{
  DRAFT_FLOATS,
  DRAFT_OF_SOURCE,
  DRAFT_OF_TARGETS,
} DraftRole;

static DraftRole
draft_role (const GbDesign *design)
{
  double afloat = gb_values_get (design->values, "datum.vary_afloat").number;
  if (!gb_value_is_set (gb_values_get (design->values, "draft")) || afloat == 0)
    return DRAFT_FLOATS;

  gboolean varied = gb_design_is_varied (design);
  if (gb_value_is_set (gb_values_get (design->values, "datum.draft")))
    return varied && afloat == 1 ? DRAFT_OF_TARGETS : DRAFT_FLOATS;

  for (guint i = 0; (varied || design->family->part_type) && i < design->items->len; i++)
    if (gb_design_item (design, i)->kind == &gb_edit_scale.kind
        && gb_item_is_enabled (gb_design_item (design, i)))
      return DRAFT_OF_SOURCE;
  return varied ? DRAFT_OF_TARGETS : DRAFT_FLOATS;
}

GbDesign *
gb_design_keeping_datums (const GbDesign *before, GbDesign *after)
{
  gboolean guessed =
      after->family->part_type && !gb_value_is_set (gb_values_get (after->values, "datum.draft"));
  if (guessed || draft_role (before) != DRAFT_FLOATS || draft_role (after) == DRAFT_FLOATS)
    return gb_design_ref (after);

  GbDesign *kept = gb_design_copy (after);
  gb_values_set (kept->values, "datum.vary_afloat", GB_NUMBER (0));
  return kept;
}

double
gb_design_floating_draft (const GbDesign *design)
{
  return draft_role (design) == DRAFT_FLOATS ? gb_values_get (design->values, "draft").number
                                             : GB_UNSET;
}

static gboolean
edits_hull (const GbItem *item)
{
  return item->kind->class == GB_ITEM_EDIT && !gb_item_edits (item);
}

GPtrArray *
gb_design_stack (const GbDesign *design)
{
  GPtrArray *stack = gb_items_new ();
  DraftRole role = draft_role (design);
  GbValue draft = gb_values_get (design->values, "draft");
  GbItem *datums = standing_item (&gb_edit_datums.kind, NULL, design->values);
  if (role == DRAFT_OF_SOURCE)
    gb_values_set (datums->values, "datum.draft", draft);
  g_ptr_array_add (stack, datums);

  GbItem *doubling = standing_item (&gb_edit_catamaran.kind, NULL, design->values);
  for (guint i = 0; i < design->items->len; i++)
    {
      const GbItem *item = gb_design_item (design, i);
      if (!gb_item_is_enabled (item))
        continue;
      if (doubling && edits_hull (item) && gb_edit_kind (item)->placed)
        g_ptr_array_add (stack, g_steal_pointer (&doubling));
      g_ptr_array_add (stack, gb_item_ref (item));
    }
  if (doubling)
    g_ptr_array_add (stack, doubling);

  GbItem *targets = standing_item (&gb_edit_targets.kind, NULL, design->values);
  if (role == DRAFT_OF_TARGETS)
    gb_values_set (targets->values, "item.at_draft", draft);
  g_ptr_array_add (stack, targets);

  /* The bulb is shown the targets, to warn that it moves the hull off them. */
  GbItem *bulb = standing_item (&gb_edit_bulb.kind, NULL, design->values);
  gb_params_copy (gb_edit_targets.kind.params, design->values, bulb->values);
  g_ptr_array_add (stack, bulb);
  return stack;
}

gboolean
gb_stack_is_live (const GbParam *param)
{
  for (guint k = 0; k < G_N_ELEMENTS (live_kinds); k++)
    for (const GbParamGroup *const *group = live_kinds[k]->params; *group; group++)
      for (guint i = 0; i < (*group)->n_params; i++)
        if (param == &(*group)->params[i])
          return TRUE;
  return FALSE;
}

gboolean
gb_design_is_varied (const GbDesign *design)
{
  return asks_for_change (&gb_edit_targets.kind, design->values)
         || asks_for_change (&gb_edit_bulb.kind, design->values);
}

static void
withdraw_live (GbDesign *design)
{
  for (guint k = 0; k < G_N_ELEMENTS (live_kinds); k++)
    gb_params_copy (live_kinds[k]->params, NULL, design->values);
}

GbDesign *
gb_design_copy_unvaried (const GbDesign *design)
{
  GbDesign *copy = gb_design_copy (design);
  withdraw_live (copy);
  gb_design_pin (copy, NULL);
  return copy;
}

gboolean
gb_design_add_frozen (GbDesign *design, const GbValues *values, GError **error)
{
  g_autoptr (GPtrArray) items = gb_items_copy (design->items);
  gboolean bulb = asks_for_change (&gb_edit_bulb.kind, values);
  gboolean targets = !bulb || asks_for_change (&gb_edit_targets.kind, values);
  if (targets)
    {
      g_autofree char *id = gb_design_free_id (design, gb_edit_targets.kind.name);
      GbItem *item = standing_item (&gb_edit_targets.kind, id, values);
      gb_values_set (item->values, "item.at_draft", gb_values_get (values, "draft"));
      g_ptr_array_add (items, item);
    }
  if (bulb)
    {
      g_autofree char *id = gb_design_free_id (design, "bulb1");
      GbItem *item = standing_item (&gb_edit_bulb.kind, id, values);
      if (!targets)
        gb_values_set (item->values, "item.at_draft", gb_values_get (values, "draft"));
      g_ptr_array_add (items, item);
    }
  return gb_design_set_items (design, items, error);
}

gboolean
gb_design_freeze (GbDesign *design)
{
  DraftRole role = draft_role (design);
  g_autoptr (GbValues) values = gb_values_copy (design->values);
  if (role != DRAFT_OF_TARGETS)
    gb_values_set (values, "draft", GB_NO_VALUE);
  if (!gb_design_is_varied (design) || !gb_design_add_frozen (design, values, NULL))
    return FALSE;

  withdraw_live (design);
  if (role == DRAFT_OF_SOURCE)
    gb_values_set (design->values, "datum.draft", gb_values_get (design->values, "draft"));
  if (role != DRAFT_FLOATS)
    gb_values_set (design->values, "draft", GB_NO_VALUE);
  return TRUE;
}

void
gb_design_adopt_draft (GbDesign *design)
{
  GbValue draft = gb_values_get (design->values, "draft");
  if (!gb_value_is_set (draft) || design->items->len > 0 || gb_design_is_varied (design))
    return;
  gb_values_set (design->values, "datum.draft", draft);
  gb_values_set (design->values, "datum.vary_afloat", GB_NUMBER (1));
  gb_values_set (design->values, "draft", GB_NO_VALUE);
}

gboolean
gb_design_drop_edits (GbDesign *design)
{
  g_autoptr (GPtrArray) items = gb_items_new ();
  for (guint i = 0; i < design->items->len; i++)
    if (!edits_hull (gb_design_item (design, i)))
      g_ptr_array_add (items, gb_item_ref (gb_design_item (design, i)));
  return items->len < design->items->len && gb_design_set_items (design, items, NULL);
}

static GPtrArray *
stack_without_loads (const GbDesign *design)
{
  GPtrArray *stack = gb_design_stack (design);
  for (guint i = stack->len; i-- > 0;)
    if (((const GbItem *) stack->pdata[i])->kind->class == GB_ITEM_LOAD)
      g_ptr_array_remove_index (stack, i);
  return stack;
}

gboolean
gb_designs_float_alike (const GbDesign *a, const GbDesign *b)
{
  return gb_value_equal (gb_design_get (a, "draft"), gb_design_get (b, "draft"))
         && gb_value_equal (gb_design_get (a, "trim"), gb_design_get (b, "trim"));
}

gboolean
gb_designs_make_one_hull (const GbDesign *a, const GbDesign *b)
{
  g_autoptr (GPtrArray) stack_a = stack_without_loads (a);
  g_autoptr (GPtrArray) stack_b = stack_without_loads (b);
  return gb_design_same_source (a, b) && gb_items_equal (stack_a, stack_b)
         && gb_designs_float_alike (a, b);
}
