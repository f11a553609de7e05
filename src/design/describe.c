#include "design/describe.h"

#include "analysis/analysis.h"
#include "base/error.h"
#include "base/i18n.h"
#include "variation/edit.h"

#include <string.h>

/* The settings of the layers above the design, which it keeps for them. */
extern const GbParamGroup *const gb_lines_settings[];
extern const GbParamGroup *const gb_export_settings[];
extern const GbParamGroup *const gb_compare_settings[];
extern const GbParamGroup *const gb_optimise_settings[];
extern const GbParamGroup *const gb_fit_settings[];

static const GbParamGroup *const *const settings[] = {
  gb_lines_settings, gb_export_settings, gb_compare_settings, gb_optimise_settings, gb_fit_settings,
};

static void
add_groups (GbSchema *schema, const GbParamGroup *const *groups)
{
  for (; *groups; groups++)
    gb_schema_add (schema, *groups);
}

gboolean
gb_describe_has_group (const GbSchema *schema, const char *id)
{
  gsize length = strlen (id);
  for (guint i = 0; i < gb_schema_n_params (schema); i++)
    {
      const char *name = gb_schema_param (schema, i)->name;
      if (strncmp (name, id, length) == 0 && strrchr (name, '.') == name + length)
        return TRUE;
    }
  return FALSE;
}

/* `text` is a parameter's name or a condition that starts with one, or NULL. */
static const char *
rename_for (GbSchema *schema, const GbItem *item, const char *text)
{
  if (!text)
    return NULL;
  gsize length = strcspn (text, "!=");
  g_autofree char *own = g_strndup (text, length);
  g_autofree char *name = gb_item_param_name (item, own);
  return gb_schema_printf (schema, "%s%s", name, text + length);
}

static void
add_item (GbSchema *schema, const GbItem *item, const char *name)
{
  const GbParamGroup *own;
  for (guint g = 0; (own = gb_kind_group (item->kind, g)); g++)
    {
      g_autofree GbParam *params = g_memdup2 (own->params, own->n_params * sizeof (GbParam));
      for (GbParam *param = params; param < params + own->n_params; param++)
        {
          param->name = rename_for (schema, item, param->name);
          param->when = rename_for (schema, item, param->when);
          param->replaces = rename_for (schema, item, param->replaces);
          param->label = gb_schema_printf (schema, "%s: %s", name, _ (param->label));
        }

      GbParamGroup group = *own;
      group.params = params;
      group.item = gb_schema_printf (schema, "%s", item->id);
      group.label = g > 0 && own->label ? gb_schema_printf (schema, "%s: %s", name, _ (own->label))
                                        : gb_schema_printf (schema, "%s", name);
      gb_schema_add_copy (schema, &group);
    }
}

/* Labels are unique within a design, so an item whose name is taken shows its id too. */
static gboolean
add_items (GbSchema *schema, const GPtrArray *items, GError **error)
{
  for (guint i = 0; i < items->len; i++)
    {
      const char *id = ((const GbItem *) items->pdata[i])->id;
      if (gb_describe_has_group (schema, id) || g_str_equal (id, "import"))
        return gb_fail (error, GB_ERROR_NAME,
                        _ ("“%s” cannot be an item’s id, since this design has parameters of that "
                           "name: choose another"),
                        id);
    }

  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < items->len; i++)
    {
      const GbItem *item = items->pdata[i];
      g_autofree char *name = gb_item_name (item);
      add_item (schema, item,
                g_hash_table_add (names, g_strdup (name))
                    ? name
                    : gb_schema_printf (schema, "%s (%s)", name, item->id));
    }
  return TRUE;
}

GbSchema *
gb_describe_design (const GbFamily *family, const GbValues *values, const GPtrArray *items,
                    GError **error)
{
  g_autoptr (GbSchema) schema = gb_schema_new ();
  family->describe (values, schema);

  /* Flotation comes before the standing edits in the panel, as it does in the build. */
  add_groups (schema, gb_analysis_at (0)->params);
  add_groups (schema, gb_edit_datums.kind.params);
  gb_schema_add (schema, &gb_framing_params);
  add_groups (schema, gb_edit_catamaran.kind.params);
  add_groups (schema, gb_edit_targets.kind.params);
  add_groups (schema, gb_edit_bulb.kind.params);
  for (guint i = 1; i < gb_analysis_count (); i++)
    add_groups (schema, gb_analysis_at (i)->params);
  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    add_groups (schema, settings[i]);
  return add_items (schema, items, error) ? g_steal_pointer (&schema) : NULL;
}
