#include "design/blend.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/items.h"

#include <string.h>

/* An import that was read twice is known by its surface. */
static gboolean
same_import (const GbModel *a, const GbModel *b)
{
  const GbMesh *first = a->source->mesh;
  const GbMesh *second = b->source->mesh;
  return gb_design_source (a->design).part == gb_design_source (b->design).part
         || (first->n_vertices == second->n_vertices && first->n_triangles == second->n_triangles
             && memcmp (first->triangles, second->triangles,
                        first->n_triangles * sizeof (GbTriangle))
                    == 0);
}

gboolean
gb_models_can_blend (const GbModel *from, const GbModel *to, GError **error)
{
  const GbDesign *a = from->design;
  const GbDesign *b = to->design;
  if (a->family != b->family || !same_import (from, to))
    return gb_fail (error, GB_ERROR_CONFLICT,
                    _ ("Only hulls of one family, or from one import, can be blended"));

  for (guint i = 0; i < MAX (a->n_family_params, b->n_family_params); i++)
    if (!g_str_equal (gb_schema_param (a->schema, i)->name, gb_schema_param (b->schema, i)->name))
      return gb_fail (
          error, GB_ERROR_CONFLICT,
          _ ("These hulls cannot be blended, since only one of them has %s"),
          gb_schema_param ((a->n_family_params > b->n_family_params ? a : b)->schema, i)->name);
  return TRUE;
}

/* What the parameter is given or, failing that, comes to. */
static double
effective (const GbModel *model, const GbParam *param)
{
  const GbDesign *design = model->design;
  double value = gb_design_get (design, param->name).number;
  if (gb_is_set (value) || !gb_schema_find (design->schema, param->name, NULL))
    return value;
  if (design->family->follow && gb_design_is_source_param (design, param))
    return design->family->follow (design->values, param);

  const GbResult *result =
      param->follows ? gb_results_find (&gb_hydrostatics_results, param->follows) : NULL;
  return result ? gb_result_get (result, &model->subject.hydro) : GB_UNSET;
}

/* GB_UNSET where the nearer design's value is to stand. */
static double
blend_value (const GbModel *a, const GbModel *b, const GbDesign *nearer, const GbParam *param,
             double share)
{
  const GbParam *theirs = gb_schema_find (a->design->schema, param->name, NULL);
  const GbParam *ours = gb_schema_find (b->design->schema, param->name, NULL);
  if (!theirs || !ours || !gb_param_is_real (theirs) || theirs->quantity != ours->quantity
      || gb_value_equal (gb_design_get (a->design, param->name),
                         gb_design_get (b->design, param->name)))
    return GB_UNSET;

  /* Of two that withdraw each other, the nearer's is blended. */
  if (param->replaces && gb_is_set (gb_design_get (nearer, param->replaces).number)
      && !gb_value_is_set (gb_design_get (nearer, param->name)))
    return GB_UNSET;
  return gb_lerp (effective (a, theirs), effective (b, ours), share);
}

GbDesign *
gb_design_new_blended (const GbModel *a, const GbModel *b, double share, GError **error)
{
  if (!gb_models_can_blend (a, b, error))
    return NULL;

  const GbDesign *nearer = share < 0.5 ? a->design : b->design;
  g_autoptr (GbDesign) design = gb_design_copy (nearer);
  if (share == 0 || share == 1)
    return g_steal_pointer (&design);

  /* Her own values go in at once, so that an overall size does not scale the details again. */
  g_autoptr (GbValues) values = gb_values_copy (nearer->values);
  g_autoptr (GbValues) of_items = gb_values_new ();
  for (guint i = 0; i < gb_schema_n_params (nearer->schema); i++)
    {
      const GbParam *param = gb_schema_param (nearer->schema, i);
      double value = blend_value (a, b, nearer, param, share);
      if (gb_is_set (value))
        gb_values_set (gb_design_item_of (nearer, param->name, NULL) ? of_items : values,
                       param->name, GB_NUMBER (value));
    }
  if (!gb_design_set_values (design, values, error))
    return NULL;

  for (guint i = 0; i < gb_values_count (of_items); i++)
    {
      const char *name = gb_values_name_at (of_items, i);
      if (!gb_design_set (design, name, gb_values_get (of_items, name), error))
        return NULL;
    }
  return g_steal_pointer (&design);
}
