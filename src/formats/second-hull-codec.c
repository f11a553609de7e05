/* A second hull is kept in the file as the design that its source named. */

#include "design/second-hull.h"
#include "formats/design-file.h"

static JsonNode *
write_hull (gconstpointer part)
{
  const GbSecondHull *second = part;
  g_autoptr (JsonObject) object = json_object_new ();
  json_object_set_string_member (object, "source", second->source);
  json_object_set_member (object, "design", gb_design_to_json (second->design));
  return json_node_init_object (json_node_alloc (), object);
}

static gpointer
read_hull (JsonNode *node, GError **error)
{
  const char *source = gb_json_get_string (node, "source", error);
  if (!source || !gb_json_get_object (node, "design", error))
    return NULL;

  g_autoptr (GbDesign) design =
      gb_design_from_json (json_object_get_member (json_node_get_object (node), "design"), error);
  return design ? gb_second_hull_new (source, design, error) : NULL;
}

const GbPartCodec gb_codec_second_hull = { &gb_part_second_hull, write_hull, read_hull };
