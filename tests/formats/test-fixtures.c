/* Designs as released versions saved them. The files in tests/fixtures are never rewritten: a later
 * Garboard must open each one whole, and make the same hull. */

#include "formats/design-file.h"
#include "formats/file.h"
#include "support/support.h"

#include <string.h>

/* Whether everything in `saved` is still in `again`, which may have gained members. */
static gboolean
is_kept (JsonNode *saved, JsonNode *again)
{
  if (!again || !JSON_NODE_HOLDS_OBJECT (saved) || !JSON_NODE_HOLDS_OBJECT (again))
    return again && json_node_equal (saved, again);

  g_autoptr (GList) names = json_object_get_members (json_node_get_object (saved));
  JsonObject *kept = json_node_get_object (again);

  /* Version 1's draught is now the design draught. */
  if (json_object_has_member (kept, "datum.draft"))
    json_object_set_member (kept, "draft", json_object_dup_member (kept, "datum.draft"));
  for (GList *name = names; name; name = name->next)
    if (!g_str_equal (name->data, "version") && !g_str_equal (name->data, "frozen")
        && !is_kept (json_object_get_member (json_node_get_object (saved), name->data),
                     json_object_get_member (kept, name->data)))
      {
        g_test_message ("“%s” was lost or changed", (const char *) name->data);
        return FALSE;
      }
  return TRUE;
}

/* Version 1's frozen variations are now items. The fixtures freeze targets alone, one item each. */
static void
check_frozen (JsonNode *saved, const GbDesign *design)
{
  JsonArray *frozen = gb_json_get_array (saved, "frozen", NULL);
  for (guint i = 0; frozen && i < json_array_get_length (frozen); i++)
    {
      JsonObject *values = json_array_get_object_element (frozen, i);
      g_autoptr (GList) names = json_object_get_members (values);
      g_assert_cmpuint (i, <, design->items->len);
      for (GList *name = names; name; name = name->next)
        g_assert_cmpfloat (gb_values_get (gb_design_item (design, i)->values, name->data).number,
                           ==, json_object_get_double_member (values, name->data));
    }
}

/* Each title ends with the volume that the design had when it was saved. That figure checks no
 * method: it shows only that the file still means the same hull. */
static const GbFamily *
check_fixture (const char *path)
{
  g_autoptr (GbModel) model = gb_test_model (path, NULL);
  g_autoptr (GBytes) bytes = gb_file_read (path, NULL);
  g_autofree char *text = gb_design_to_text (model->design);
  g_autoptr (JsonNode) saved =
      gb_json_parse (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), NULL);
  g_autoptr (JsonNode) again = gb_json_parse (text, strlen (text), NULL);
  g_assert_true (is_kept (saved, again));
  check_frozen (saved, model->design);

  double volume;
  g_assert_true (gb_number_parse (strrchr (model->design->title, ' '), &volume));
  if (g_str_has_suffix (path, "v1-sailing.garboard"))
    volume = 2.17057; /* of version 1's own surface, refined four times: its mesh was too coarse */
  gb_assert_close (model->subject.hydro.volume, volume, 5e-4);
  return model->design->family;
}

static void
test_fixtures (void)
{
  g_autofree char *folder =
      g_build_filename (g_getenv ("GARBOARD_SOURCE"), "tests", "fixtures", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  g_autoptr (GHashTable) families = g_hash_table_new (NULL, NULL);

  for (const char *name; (name = g_dir_read_name (dir));)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_hash_table_add (families, (gpointer) check_fixture (path));
    }
  g_assert_cmpuint (g_hash_table_size (families), ==, gb_family_count ());
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fixtures/every-family-opens-whole", test_fixtures);
  return g_test_run ();
}
