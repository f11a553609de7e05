#include "formats/design-file.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/items.h"
#include "design/stack.h"
#include "families/size.h"
#include "formats/file.h"

#include <string.h>

#define FORMAT_NAME "garboard"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

extern const GbPartCodec gb_codec_offsets;
extern const GbPartCodec gb_codec_mesh;
extern const GbPartCodec gb_codec_second_hull;
extern const GbPartCodec gb_codec_studies;
extern const GbPartCodec gb_codec_variants;
extern const GbPartCodec gb_codec_tracing;
extern const GbPartCodec gb_codec_optimisation;

static const GbPartCodec *const codecs[] = {
  &gb_codec_offsets,  &gb_codec_mesh,    &gb_codec_second_hull,  &gb_codec_studies,
  &gb_codec_variants, &gb_codec_tracing, &gb_codec_optimisation,
};

static const char *const plain_members[] = {
  "format", "version", "title", "family", "parameters", "items", "frozen", "parent", NULL,
};

static const GbPartCodec *
find_codec (const char *key)
{
  for (guint i = 0; i < G_N_ELEMENTS (codecs); i++)
    if (g_str_equal (codecs[i]->type->key, key))
      return codecs[i];
  return NULL;
}

/* A size that the details give by themselves is left out, so that a detail edited by hand cannot
 * disagree with it. Details that make no hull may give none, and then it has to be written. */
static gboolean
is_measured (const GbDesign *design, const char *name)
{
  for (guint i = 0; design->family->measure && i < 3; i++)
    if (g_str_equal (name, gb_size_names[i]))
      {
        g_autoptr (GbValues) details = gb_values_copy (design->values);
        gb_values_set (details, name, GB_NO_VALUE);
        GbVec3 size = design->family->measure (details);
        double measured = i == 0 ? size.x : i == 1 ? size.y : size.z;
        return fabs (measured / gb_values_get (design->values, name).number - 1) < 1e-11;
      }
  return FALSE;
}

static JsonObject *
write_values (const GbDesign *design)
{
  JsonObject *object = json_object_new ();
  for (guint i = 0; i < gb_schema_n_params (design->schema); i++)
    {
      const GbParam *param = gb_schema_param (design->schema, i);
      GbValue value = gb_values_get (design->values, param->name);
      if (gb_value_is_set (value) && !is_measured (design, param->name))
        json_object_set_member (object, param->name, gb_json_value (param, value));
    }
  return object;
}

static JsonObject *
write_item (const GbItem *item)
{
  JsonObject *parameters = json_object_new ();
  const GbParamGroup *group;
  for (guint g = 0; (group = gb_kind_group (item->kind, g)); g++)
    for (const GbParam *param = group->params; param < group->params + group->n_params; param++)
      {
        GbValue value = gb_values_get (item->values, param->name);
        if (gb_value_is_set (value))
          json_object_set_member (parameters, gb_kind_word (param->name),
                                  gb_json_value (param, value));
      }

  JsonObject *object = json_object_new ();
  json_object_set_string_member (object, "kind", item->kind->name);
  json_object_set_string_member (object, "id", item->id);
  json_object_set_object_member (object, "parameters", parameters);
  if (item->part)
    json_object_set_member (object, item->kind->part_type->key,
                            find_codec (item->kind->part_type->key)->write (item->part));
  return object;
}

static JsonObject *
write_design (const GbDesign *design, JsonObject *object)
{
  json_object_set_string_member (object, "title", design->title);
  json_object_set_string_member (object, "family", design->family->name);
  json_object_set_object_member (object, "parameters", write_values (design));

  if (design->items->len > 0)
    {
      JsonArray *items = json_array_new ();
      for (guint i = 0; i < design->items->len; i++)
        json_array_add_object_element (items, write_item (gb_design_item (design, i)));
      json_object_set_array_member (object, "items", items);
    }

  for (guint i = 0; i < G_N_ELEMENTS (codecs); i++)
    {
      gconstpointer part = gb_design_get_part (design, codecs[i]->type);
      if (part)
        json_object_set_member (object, codecs[i]->type->key, codecs[i]->write (part));
    }
  return object;
}

JsonNode *
gb_design_to_json (const GbDesign *design)
{
  JsonNode *node = json_node_new (JSON_NODE_OBJECT);
  json_node_take_object (node, write_design (design, json_object_new ()));
  return node;
}

char *
gb_design_to_text (const GbDesign *design)
{
  JsonObject *object = json_object_new ();
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  json_node_take_object (root, object);

  json_object_set_string_member (object, "format", FORMAT_NAME);
  json_object_set_int_member (object, "version", GB_DESIGN_FILE_VERSION);
  write_design (design, object);
  if (design->pinned)
    json_object_set_member (object, "parent", gb_design_to_json (design->pinned));
  return gb_json_to_text (root);
}

gboolean
gb_design_save (const GbDesign *design, const char *path, GError **error)
{
  g_autofree char *text = gb_design_to_text (design);
  gsize length = strlen (text);
  if (length > GB_FILE_LIMIT)
    return gb_fail (error, GB_ERROR_LIMIT,
                    _ ("The design is larger than the %u MB that can be opened again"),
                    (guint) (GB_FILE_LIMIT >> 20));
  return gb_file_write (path, text, length, error);
}

static gboolean
read_values (JsonNode *node, GbValues *values, GError **error)
{
  if (!JSON_NODE_HOLDS_OBJECT (node))
    return gb_fail (error, GB_ERROR_FORMAT, _ ("A set of parameters is not a JSON object"));

  g_autoptr (GList) names = json_object_get_members (json_node_get_object (node));
  for (GList *item = names; item; item = item->next)
    {
      GbValue value = GB_NO_VALUE;
      gboolean flag;
      if (gb_json_get_flag (node, item->data, &flag, NULL))
        value.number = flag;
      else if (!gb_json_get_number (node, item->data, &value.number, NULL))
        value.text = gb_json_get_string (node, item->data, error);

      if (!gb_value_is_set (value))
        return FALSE;
      gb_values_set (values, item->data, value);
    }
  return TRUE;
}

/* A measured size that someone has written in scales the details, as it does from --set. */
static gboolean
read_parameters (JsonNode *node, GbDesign *design, GError **error)
{
  g_autoptr (GbValues) values = gb_values_new ();
  if (!read_values (node, values, error) || !gb_design_set_values (design, values, error))
    return FALSE;

  for (guint i = 0; design->family->measure && i < 3; i++)
    {
      GbValue size = gb_values_get (values, gb_size_names[i]);
      if (gb_value_is_set (size) && !gb_design_set (design, gb_size_names[i], size, error))
        return FALSE;
    }
  return TRUE;
}

/* A member that is not understood is refused, since the next save would lose it. */
static gboolean
refuse_member (const char *key, GError **error)
{
  return gb_fail (error, GB_ERROR_FORMAT, _ ("The member “%s” is unknown"), key);
}

static gboolean
read_item_values (JsonNode *node, GbItem *item, GError **error)
{
  g_autoptr (GbValues) values = gb_values_new ();
  if (!read_values (node, values, error))
    return FALSE;

  for (guint i = 0; i < gb_values_count (values); i++)
    {
      const char *word = gb_values_name_at (values, i);
      const GbParam *param = gb_kind_find_param (item->kind, word);
      if (!param)
        return gb_fail (error, GB_ERROR_NAME, _ ("The item “%s” has no parameter “%s”"), item->id,
                        word);
      gb_values_set (item->values, param->name, gb_values_get (values, word));
    }
  return TRUE;
}

static gboolean
read_item_member (const char *key, JsonNode *node, GbItem *item, GError **error)
{
  if (g_str_equal (key, "kind") || g_str_equal (key, "id"))
    return TRUE;
  if (g_str_equal (key, "parameters"))
    return read_item_values (node, item, error);
  if (!item->kind->part_type || !g_str_equal (key, item->kind->part_type->key))
    return refuse_member (key, error);

  item->part = find_codec (key)->read (node, error);
  return item->part != NULL;
}

static GbItem *
read_item (JsonNode *node, GError **error)
{
  const char *id = gb_json_get_string (node, "id", error);
  const char *name = id ? gb_json_get_string (node, "kind", error) : NULL;
  const GbKind *kind = name ? gb_kind_find (name, error) : NULL;
  if (!kind)
    return NULL;

  g_autoptr (GbItem) item = gb_item_new (kind, id, NULL, NULL);
  JsonObject *object = json_node_get_object (node);
  g_autoptr (GList) keys = json_object_get_members (object);
  for (GList *key = keys; key; key = key->next)
    if (!read_item_member (key->data, json_object_get_member (object, key->data), item, error))
      return NULL;
  return g_steal_pointer (&item);
}

static gboolean
read_items (JsonNode *node, GbDesign *design, GError **error)
{
  JsonArray *list = gb_json_get_array (node, "items", error);
  g_autoptr (GPtrArray) items = gb_items_new ();
  for (guint i = 0; list && i < json_array_get_length (list); i++)
    {
      GbItem *item = read_item (json_array_get_element (list, i), error);
      if (!item)
        return FALSE;
      g_ptr_array_add (items, item);
    }
  return list && gb_design_set_items (design, items, error);
}

/* Version 1 kept each frozen variation as the design's own parameters at the time. */
static gboolean
migrate_frozen (JsonNode *node, GbDesign *design, GError **error)
{
  JsonArray *list = gb_json_get_array (node, "frozen", error);
  for (guint i = 0; list && i < json_array_get_length (list); i++)
    {
      g_autoptr (GbValues) values = gb_values_new ();
      if (!read_values (json_array_get_element (list, i), values, error)
          || !gb_design_check_values (design->schema, values, error)
          || !gb_design_add_frozen (design, values, error))
        return FALSE;
    }
  return list != NULL;
}

static gboolean
is_items_part (const GbPartType *type)
{
  for (guint i = 0; i < gb_kind_count (); i++)
    if (gb_kind_at (i)->part_type == type)
      return TRUE;
  return FALSE;
}

static gboolean
read_part (const char *key, JsonNode *node, GbDesign *design, GError **error)
{
  const GbPartCodec *codec = find_codec (key);
  if (!codec || (codec->type != design->family->part_type && is_items_part (codec->type)))
    return refuse_member (key, error);

  gpointer part = codec->read (node, error);
  gb_design_set_part (design, codec->type, part);
  return part != NULL;
}

static gboolean
read_members (JsonNode *node, GbDesign *design, GError **error)
{
  JsonObject *object = json_node_get_object (node);
  if (!gb_json_get_object (node, "parameters", error)
      || !read_parameters (json_object_get_member (object, "parameters"), design, error)
      || (json_object_has_member (object, "items") && !read_items (node, design, error))
      || (json_object_has_member (object, "frozen") && !migrate_frozen (node, design, error)))
    return FALSE;

  g_autoptr (GList) keys = json_object_get_members (object);
  for (GList *key = keys; key; key = key->next)
    if (!g_strv_contains (plain_members, key->data)
        && !read_part (key->data, json_object_get_member (object, key->data), design, error))
      return FALSE;

  const GbPartType *needed = design->family->part_type;
  if (needed && !gb_design_get_part (design, needed))
    return gb_fail (error, GB_ERROR_FORMAT, _ ("The member “%s” is missing, or of the wrong type"),
                    needed->key);
  return TRUE;
}

GbDesign *
gb_design_from_json (JsonNode *node, GError **error)
{
  return gb_design_from_json_sharing (node, NULL, error);
}

GbDesign *
gb_design_from_json_sharing (JsonNode *node, const GbDesign *sharer, GError **error)
{
  const char *name = gb_json_get_string (node, "family", error);
  const char *title = name ? gb_json_get_string (node, "title", error) : NULL;
  const GbFamily *family = title ? gb_family_find (name) : NULL;
  if (title && !family)
    gb_error_set (error, GB_ERROR_FORMAT, NULL, _ ("The hull family “%s” is unknown"), name);
  if (!family)
    return NULL;

  g_autoptr (GbDesign) design = gb_design_new (family, title);
  if (sharer && sharer->family == family)
    gb_design_set_part (design, family->part_type,
                        g_atomic_rc_box_acquire ((gpointer) gb_design_source (sharer).part));
  return read_members (node, design, error) ? g_steal_pointer (&design) : NULL;
}

static gboolean
check_version (JsonNode *root, GError **error)
{
  double version;
  if (!gb_json_get_number (root, "version", &version, NULL)
      || g_strcmp0 (gb_json_get_string (root, "format", NULL), FORMAT_NAME) != 0)
    return gb_fail (error, GB_ERROR_FORMAT,
                    _ ("It is not a Garboard design: it has no “format” and “version”"));
  if (version < 1 || version != floor (version))
    return gb_fail (error, GB_ERROR_FORMAT, _ ("Its version is not a whole number above zero"));
  if (version > GB_DESIGN_FILE_VERSION)
    return gb_fail (error, GB_ERROR_NEWER,
                    _ ("A newer Garboard saved it: its format is version %s, and this one reads up "
                       "to version %d"),
                    gb_number_exact (version).text, GB_DESIGN_FILE_VERSION);
  return TRUE;
}

static gboolean
read_parent (JsonNode *root, GbDesign *design, GError **error)
{
  JsonNode *node = json_object_get_member (json_node_get_object (root), "parent");
  if (!node)
    return TRUE;

  design->pinned = gb_design_from_json (node, error);
  if (design->pinned && json_object_has_member (json_node_get_object (node), "parent"))
    return refuse_member ("parent.parent", error);
  return design->pinned != NULL;
}

/* In version 1 a sailing yacht's transom could not be left to find its own fullness. */
static void
migrate_defaults (GbDesign *design)
{
  gb_design_adopt_draft (design);
  if (g_str_equal (design->family->name, "sailing")
      && !gb_value_is_set (gb_design_get (design, "transom.fullness")))
    gb_design_set (design, "transom.fullness", GB_NUMBER (0.38), NULL);
}

GbDesign *
gb_design_from_text (const char *text, gsize length, GError **error)
{
  gsize mark = strlen (BYTE_ORDER_MARK);
  if (length < mark || memcmp (text, BYTE_ORDER_MARK, mark) != 0)
    mark = 0;

  g_autoptr (JsonNode) root = gb_json_parse (text + mark, length - mark, error);
  if (!root || !check_version (root, error))
    return NULL;

  g_autoptr (GbDesign) design = gb_design_from_json (root, error);
  if (!design || !read_parent (root, design, error))
    return NULL;

  if (json_object_get_double_member (json_node_get_object (root), "version") == 1)
    for (GbDesign *each = design; each; each = each->pinned)
      migrate_defaults (each);
  return g_steal_pointer (&design);
}
