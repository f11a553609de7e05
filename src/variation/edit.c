#include "variation/edit.h"

#include "base/error.h"

gboolean
gb_edit_apply (const GbItem *item, GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings,
               GError **error)
{
  double draft = gb_values_get (item->values, "item.at_draft").number;
  if (gb_is_set (draft))
    afloat->draft = draft;

  edit->values = item->values;
  edit->part = item->part;
  g_autoptr (GPtrArray) own = gb_warnings_new ();
  if (!gb_edit_kind (item)->apply (edit, afloat, item->id ? own : warnings, error))
    return gb_item_blame (item, error);

  g_autofree char *name = own->len > 0 ? gb_item_name (item) : NULL;
  for (guint i = 0; i < own->len; i++)
    gb_warn (warnings, "%s: %s", name, (const char *) own->pdata[i]);
  return TRUE;
}

static double
rescale (double value, double from_min, double from_max, double to_min, double to_max)
{
  if (from_min == to_min && from_max == to_max)
    return value;
  return gb_lerp (to_min, to_max, (value - from_min) / (from_max - from_min));
}

GbVec3
gb_edit_carry_in_bounds (const GbValues *values, const GbAfloat *before, const GbAfloat *after,
                         GbVec3 point)
{
  GbBox from = before->hull->bounds;
  GbBox to = after->hull->bounds;
  return gb_vec3 (rescale (point.x, from.min.x, from.max.x, to.min.x, to.max.x),
                  point.y * (gb_box_size (to).y / gb_box_size (from).y),
                  rescale (point.z, from.min.z, from.max.z, to.min.z, to.max.z));
}

/* A size with no direction of its own follows the mean of the three `factors`. */
static double
resize (const GbParam *param, double value, const double factors[3])
{
  if (param->scale.x || param->scale.y || param->scale.z)
    return gb_param_scale (param, value, factors);

  double mean = cbrt (factors[0] * factors[1] * factors[2]);
  switch (param->quantity)
    {
    case GB_LENGTH:
    case GB_THICKNESS:
      return value * mean;
    case GB_AREA:
      return value * mean * mean;
    case GB_VOLUME:
    case GB_MASS:
      return value * mean * mean * mean;
    default:
      return value;
    }
}

static double
carry_value (const GbItem *edit, const GbAfloat *before, const GbAfloat *after,
             const GbParam *param, double value)
{
  if (param->scale.place)
    {
      GbVec3 to =
          gb_edit_kind (edit)->carry (edit->values, before, after, gb_vec3 (value, value, value));
      return param->scale.x ? to.x : param->scale.y ? to.y : to.z;
    }
  if (!gb_edit_kind (edit)->resizes)
    return value;

  GbVec3 from = gb_box_size (before->hull->bounds);
  GbVec3 to = gb_box_size (after->hull->bounds);
  return resize (param, value, (double[]){ to.x / from.x, to.y / from.y, to.z / from.z });
}

GPtrArray *
gb_edit_carry (const GbItem *edit, const GbAfloat *before, const GbAfloat *after,
               const GPtrArray *items)
{
  if (!gb_edit_kind (edit)->carry || before->hull == after->hull)
    return gb_items_copy (items);

  GPtrArray *carried = gb_items_new ();
  for (guint i = 0; i < items->len; i++)
    {
      GbItem *item = gb_item_copy (items->pdata[i]);
      const GbParamGroup *group;
      for (guint g = 0; (group = gb_kind_group (item->kind, g)); g++)
        for (const GbParam *param = group->params; param < group->params + group->n_params; param++)
          {
            double value = gb_param_get (param, item->values).number;
            if (gb_param_is_real (param) && gb_is_set (value))
              gb_values_set (item->values, param->name,
                             GB_NUMBER (carry_value (edit, before, after, param, value)));
          }
      g_ptr_array_add (carried, item);
    }
  return carried;
}
