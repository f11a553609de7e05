/* The variants in a design file. An imported hull that several of them share is written once. */

#include "base/error.h"
#include "base/i18n.h"
#include "design/variants.h"
#include "formats/design-file.h"

static gconstpointer
source_of (const GbDesign *design)
{
  return design ? gb_design_source (design).part : NULL;
}

static void
write_design (const GArray *variants, guint index, JsonObject *object)
{
  const GbDesign *design = g_array_index (variants, GbVariant, index).design;
  g_autoptr (GbDesign) written = gb_design_copy (design);
  for (guint i = 0; i < index && source_of (written); i++)
    if (source_of (g_array_index (variants, GbVariant, i).design) == source_of (design))
      {
        json_object_set_int_member (object, "source_of", i);
        gb_design_set_part (written, design->family->part_type, NULL);
      }
  json_object_set_member (object, "design", gb_design_to_json (written));
}

static JsonNode *
write_variants (gconstpointer part)
{
  const GArray *variants = ((const GbVariants *) part)->variants;
  JsonArray *array = json_array_new ();
  for (guint i = 0; i < variants->len; i++)
    {
      const GbVariant *variant = &g_array_index (variants, GbVariant, i);
      JsonObject *object = json_object_new ();
      json_object_set_string_member (object, "name", variant->name);
      json_object_set_boolean_member (object, "compared", variant->compared);
      if (variant->design)
        write_design (variants, i, object);
      json_array_add_object_element (array, object);
    }

  JsonNode *node = json_node_new (JSON_NODE_ARRAY);
  json_node_take_array (node, array);
  return node;
}

/* The earlier variant whose imported hull it shares. */
static const GbDesign *
find_sharer (JsonNode *node, const GbVariants *part, GError **error)
{
  double index;
  if (!gb_json_get_number (node, "source_of", &index, error))
    return NULL;

  const GbDesign *design = index >= 0 && index < part->variants->len
                               ? g_array_index (part->variants, GbVariant, (guint) index).design
                               : NULL;
  if (source_of (design))
    return design;
  gb_error_set (error, GB_ERROR_FORMAT, NULL,
                _ ("A variant’s “source_of” must be an earlier one that has an imported hull"));
  return NULL;
}

static GbDesign *
read_design (JsonNode *node, const GbVariants *part, GError **error)
{
  JsonObject *object = json_node_get_object (node);
  JsonObject *inner = gb_json_get_object (node, "design", error);
  if (!inner)
    return NULL;
  if (json_object_has_member (inner, gb_part_variants.key)
      || json_object_has_member (inner, "parent"))
    {
      gb_error_set (error, GB_ERROR_FORMAT, NULL,
                    _ ("A variant cannot have variants or a parent of its own"));
      return NULL;
    }

  gboolean shares = json_object_has_member (object, "source_of");
  const GbDesign *sharer = shares ? find_sharer (node, part, error) : NULL;
  return shares && !sharer ? NULL
                           : gb_design_from_json_sharing (json_object_get_member (object, "design"),
                                                          sharer, error);
}

static gboolean
read_variant (JsonNode *node, GbVariants *part, guint *n_open, GError **error)
{
  gboolean compared;
  const char *name = gb_json_get_string (node, "name", error);
  if (!name || !gb_json_get_flag (node, "compared", &compared, error))
    return FALSE;
  if (!json_object_has_member (json_node_get_object (node), "design"))
    {
      ++*n_open;
      return gb_variants_add (part, name, NULL, compared, error);
    }

  g_autoptr (GbDesign) design = read_design (node, part, error);
  if (!design)
    {
      g_prefix_error (error, _ ("Variant “%s”: "), name);
      return FALSE;
    }
  gb_design_set_title (design, name);
  return gb_variants_add (part, name, design, compared, error);
}

static gpointer
read_variants (JsonNode *node, GError **error)
{
  g_autoptr (GbVariants) part = gb_variants_new ();
  JsonArray *array = JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;
  guint n_open = 0;
  for (guint i = 0; array && i < json_array_get_length (array); i++)
    if (!read_variant (json_array_get_element (array, i), part, &n_open, error))
      return NULL;
  if (n_open == 1)
    return g_steal_pointer (&part);

  gb_error_set (error, GB_ERROR_FORMAT, NULL,
                _ ("The variants must be a list in which just one, the open one, has no “design”"));
  return NULL;
}

const GbPartCodec gb_codec_variants = { &gb_part_variants, write_variants, read_variants };
