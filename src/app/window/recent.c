#include "app/window/recent.h"

#include "app/preferences.h"
#include "base/i18n.h"
#include "formats/file.h"

#define KEY "recent-files" /* as URIs, since a path need not be UTF-8 */
#define MOST 10

void
gb_recent_add (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (GStrv) old = g_settings_get_strv (gb_settings (), KEY);
  const char *uris[MOST + 1] = { uri };
  for (guint i = 0, n = 1; old[i] && n < MOST; i++)
    if (!g_str_equal (old[i], uri))
      uris[n++] = old[i];
  g_settings_set_strv (gb_settings (), KEY, uris);
}

static void
append_file (GMenu *menu, const char *path)
{
  g_autofree char *stem = gb_file_stem (path);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *place = g_filename_display_basename (folder);
  g_autoptr (GString) label = g_string_new (NULL);
  g_string_printf (label, "%s  (%s)", stem, place);
  g_string_replace (label, "_", "__", 0); /* one alone would mark a mnemonic */

  g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-file", "^ay", path);
  g_menu_append_item (menu, item);
}

static void
fill_menu (GMenu *menu)
{
  g_auto (GStrv) uris = g_settings_get_strv (gb_settings (), KEY);
  g_menu_remove_all (menu);
  for (char **uri = uris; *uri; uri++)
    {
      g_autofree char *path = g_filename_from_uri (*uri, NULL, NULL);
      if (path)
        append_file (menu, path);
    }
  if (!*uris)
    g_menu_append (menu, _ ("No Recent Designs"), "win.nothing");
}

void
gb_recent_bind_menu (GMenu *menu)
{
  g_signal_connect_object (gb_settings (), "changed::" KEY, G_CALLBACK (fill_menu), menu,
                           G_CONNECT_SWAPPED);
  fill_menu (menu);
}
