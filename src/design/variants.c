#include "design/variants.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

static const char *const project_groups[] = { "compare.", "export.", "lines.", "optimise.",
                                              "fit." };

static void
variant_clear (gpointer data)
{
  GbVariant *variant = data;
  g_free (variant->name);
  g_clear_pointer (&variant->design, gb_design_unref);
}

static void
variants_clear (gpointer data)
{
  g_array_unref (((GbVariants *) data)->variants);
}

const GbPartType gb_part_variants = { "variants", variants_clear };

GbVariants *
gb_variants_new (void)
{
  GbVariants *part = g_atomic_rc_box_new (GbVariants);
  part->variants = g_array_new (FALSE, FALSE, sizeof (GbVariant));
  g_array_set_clear_func (part->variants, variant_clear);
  return part;
}

void
gb_variants_unref (GbVariants *part)
{
  g_atomic_rc_box_release_full (part, variants_clear);
}

static GbVariant *
variant_at (const GbVariants *part, guint index)
{
  return &g_array_index (part->variants, GbVariant, index);
}

static gboolean
is_taken (const GbVariants *part, const char *name)
{
  for (guint i = 0; i < part->variants->len; i++)
    if (g_str_equal (variant_at (part, i)->name, name))
      return TRUE;
  return FALSE;
}

static gboolean
check_name (const GbVariants *part, const char *name, GError **error)
{
  if (!*name || !g_utf8_validate (name, -1, NULL) || g_utf8_strlen (name, -1) > GB_MAX_VARIANT_NAME)
    return gb_fail (error, GB_ERROR_VALUE, _ ("A variant needs a name of 1 to %d characters"),
                    GB_MAX_VARIANT_NAME);
  return !is_taken (part, name)
         || gb_fail (error, GB_ERROR_NAME, _ ("There is already a variant called “%s”"), name);
}

static void
append (GbVariants *part, GbVariant variant)
{
  variant.name = g_strdup (variant.name);
  variant.design = variant.design ? gb_design_ref (variant.design) : NULL;
  g_array_append_val (part->variants, variant);
}

gboolean
gb_variants_add (GbVariants *part, const char *name, GbDesign *design, gboolean compared,
                 GError **error)
{
  if (part->variants->len == GB_MAX_VARIANTS)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("A design can have at most %d variants"),
                    GB_MAX_VARIANTS);
  if (!check_name (part, name, error))
    return FALSE;
  append (part, (GbVariant){ (char *) name, design, compared });
  return TRUE;
}

guint
gb_design_n_variants (const GbDesign *design)
{
  const GbVariants *part = gb_design_get_part (design, &gb_part_variants);
  return part ? part->variants->len : 1;
}

GbVariant
gb_design_variant (const GbDesign *design, guint index)
{
  const GbVariants *part = gb_design_get_part (design, &gb_part_variants);
  return part ? *variant_at (part, index) : (GbVariant){ design->title, NULL, TRUE };
}

guint
gb_design_open_index (const GbDesign *design)
{
  guint index = 0;
  while (gb_design_variant (design, index).design)
    index++;
  return index;
}

gboolean
gb_design_find_variant (const GbDesign *design, const char *name, guint *index, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  for (*index = 0; *index < gb_design_n_variants (design); ++*index)
    {
      if (g_str_equal (gb_design_variant (design, *index).name, name))
        return TRUE;
      g_string_append_printf (names, "\n  %s", gb_design_variant (design, *index).name);
    }
  g_autofree char *shown = g_utf8_make_valid (name, -1);
  return gb_fail (error, GB_ERROR_NAME, _ ("The design has no variant called “%s”. It has:%s"),
                  shown, names->str);
}

gboolean
gb_param_is_of_project (const GbParam *param)
{
  for (guint i = 0; i < G_N_ELEMENTS (project_groups); i++)
    if (g_str_has_prefix (param->name, project_groups[i]))
      return TRUE;
  return FALSE;
}

/* Every part but the family's own is the project's. A NULL `from` takes the project away. */
static void
copy_project (const GbDesign *from, GbDesign *to)
{
  g_autoptr (GList) own = g_hash_table_get_keys (to->parts);
  for (GList *type = own; type; type = type->next)
    if (type->data != to->family->part_type)
      gb_design_set_part (to, type->data, NULL);

  g_autoptr (GList) types = from ? g_hash_table_get_keys (from->parts) : NULL;
  for (GList *type = types; type; type = type->next)
    if (type->data != from->family->part_type)
      gb_design_set_part (
          to, type->data,
          g_atomic_rc_box_acquire ((gpointer) gb_design_get_part (from, type->data)));

  for (guint i = 0; i < gb_schema_n_params (to->schema); i++)
    {
      const GbParam *param = gb_schema_param (to->schema, i);
      if (gb_param_is_of_project (param))
        gb_values_set (to->values, param->name,
                       gb_values_get (from ? from->values : NULL, param->name));
    }
  gb_design_pin (to, from ? from->pinned : NULL);
}

static GbDesign *
copy_alone (const GbDesign *design, const char *name)
{
  GbDesign *copy = gb_design_copy (design);
  copy_project (NULL, copy);
  gb_design_set_title (copy, name);
  return copy;
}

GbDesign *
gb_design_dup_variant (const GbDesign *design, guint index)
{
  GbVariant variant = gb_design_variant (design, index);
  return variant.design ? gb_design_ref (variant.design) : copy_alone (design, variant.name);
}

gboolean
gb_design_variant_is_parent (const GbDesign *design, guint index)
{
  return design->pinned && gb_design_n_variants (design) > 1
         && g_str_equal (design->pinned->title, gb_design_variant (design, index).name);
}

/* One that `part` does not have, as like `wanted` as can be. */
static char *
free_name (const GbVariants *part, const char *wanted)
{
  g_autofree char *valid = g_utf8_make_valid (*wanted ? wanted : _ ("Variant"), -1);
  if (check_name (part, valid, NULL))
    return g_steal_pointer (&valid);

  g_autofree char *stem =
      g_utf8_substring (valid, 0, MIN (g_utf8_strlen (valid, -1), GB_MAX_VARIANT_NAME - 5));
  char *tail = strrchr (stem, ' ');
  if (tail && g_ascii_string_to_unsigned (tail + 1, 10, 2, GB_MAX_VARIANTS, NULL, NULL)
      && (*tail = '\0', !is_taken (part, stem)))
    *tail = ' ';
  for (guint number = 2;; number++)
    {
      g_autofree char *name = g_strdup_printf ("%s %u", stem, number);
      if (!is_taken (part, name))
        return g_steal_pointer (&name);
    }
}

/* A copy of the design, with a `part` of its own that may be changed. */
static GbDesign *
copy_to_change (const GbDesign *design, GbVariants **part)
{
  GbDesign *copy = gb_design_copy (design);
  *part = gb_variants_new ();
  if (gb_design_get_part (design, &gb_part_variants))
    for (guint i = 0; i < gb_design_n_variants (design); i++)
      append (*part, gb_design_variant (design, i));
  else
    {
      g_autofree char *name = free_name (*part, design->title);
      append (*part, (GbVariant){ name, NULL, TRUE });
    }
  gb_design_set_part (copy, &gb_part_variants, *part);
  return copy;
}

GbDesign *
gb_design_with_variant (const GbDesign *design, const GbDesign *variant, const char *name,
                        GError **error)
{
  GbVariants *part;
  g_autoptr (GbDesign) copy = copy_to_change (design, &part);
  g_autofree char *own = free_name (part, name);
  g_autoptr (GbDesign) alone = copy_alone (variant, own);
  return gb_variants_add (part, own, alone, TRUE, error) ? g_steal_pointer (&copy) : NULL;
}

GbDesign *
gb_design_with_variant_open (const GbDesign *design, guint index)
{
  guint open = gb_design_open_index (design);
  if (index == open)
    return gb_design_copy (design);

  GbVariants *part;
  g_autoptr (GbDesign) project = copy_to_change (design, &part);
  g_autoptr (GbDesign) stored = g_steal_pointer (&variant_at (part, index)->design);
  variant_at (part, open)->design = gb_design_dup_variant (design, open);
  if (gb_design_variant_is_parent (design, open))
    gb_design_pin (project, variant_at (part, open)->design);

  GbDesign *opened = gb_design_copy (stored);
  copy_project (project, opened);
  gb_design_set_title (opened, design->title);
  return opened;
}

GbDesign *
gb_design_with_new_variant_open (const GbDesign *design, const GbDesign *variant, const char *name,
                                 GError **error)
{
  g_autoptr (GbDesign) more = gb_design_with_variant (design, variant, name, error);
  return more ? gb_design_with_variant_open (more, gb_design_n_variants (more) - 1) : NULL;
}

GbDesign *
gb_design_with_variant_named (const GbDesign *design, guint index, const char *name, GError **error)
{
  GbVariants *part;
  g_autoptr (GbDesign) copy = copy_to_change (design, &part);
  GbVariant *variant = variant_at (part, index);
  if (!g_str_equal (variant->name, name) && !check_name (part, name, error))
    return NULL;

  g_free (variant->name);
  variant->name = g_strdup (name);
  g_autoptr (GbDesign) old = variant->design;
  variant->design = old ? copy_alone (old, name) : NULL;
  if (gb_design_variant_is_parent (design, index))
    {
      g_autoptr (GbDesign) parent = copy_alone (design->pinned, name);
      gb_design_pin (copy, parent);
    }
  return g_steal_pointer (&copy);
}

GbDesign *
gb_design_with_variant_compared (const GbDesign *design, guint index, gboolean compared)
{
  GbVariants *part;
  GbDesign *copy = copy_to_change (design, &part);
  variant_at (part, index)->compared = compared;
  return copy;
}

GbDesign *
gb_design_with_variant_pinned (const GbDesign *design, guint index)
{
  g_autoptr (GbDesign) parent = gb_design_dup_variant (design, index);
  GbDesign *copy = gb_design_copy (design);
  gb_design_pin (copy, parent);
  return copy;
}

GbDesign *
gb_design_without_variant (const GbDesign *design, guint index, GError **error)
{
  if (gb_design_n_variants (design) == 1)
    {
      gb_error_set (error, GB_ERROR_CONFLICT, NULL, _ ("The only variant cannot be deleted"));
      return NULL;
    }

  guint open = gb_design_open_index (design);
  GbVariants *part;
  g_autoptr (GbDesign) elsewhere = gb_design_with_variant_open (design, index != open ? open
                                                                        : index > 0   ? index - 1
                                                                                      : 1);
  GbDesign *copy = copy_to_change (elsewhere, &part);
  g_array_remove_index (part->variants, index);
  if (gb_design_variant_is_parent (design, index))
    gb_design_pin (copy, NULL);
  return copy;
}
