#include "app/preferences.h"

#include "config.h"

#include <glib/gstdio.h>

/* GLib reads schemas only from a folder. It maps the file, which can then go at once. */
static GSettingsSchemaSource *
load_own_schemas (void)
{
  g_autoptr (GBytes) bytes = g_resources_lookup_data ("/org/garboard/Garboard/gschemas.compiled",
                                                      G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autofree char *folder = g_dir_make_tmp ("garboard-XXXXXX", NULL);
  if (!folder)
    return NULL;

  g_autofree char *path = g_build_filename (folder, "gschemas.compiled", NULL);
  GSettingsSchemaSource *source = NULL;
  if (g_file_set_contents (path, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes),
                           NULL))
    source = g_settings_schema_source_new_from_directory (folder, NULL, TRUE, NULL);
  (void) g_unlink (path);
  (void) g_rmdir (folder);
  return source;
}

static GSettingsSchema *
look_up (GSettingsSchemaSource *source)
{
  return source ? g_settings_schema_source_lookup (source, GB_APP_ID, TRUE) : NULL;
}

static GSettings *
open_settings (void)
{
  g_autoptr (GSettingsSchema) installed = look_up (g_settings_schema_source_get_default ());
  g_autoptr (GSettingsSchemaSource) source = installed ? NULL : load_own_schemas ();
  g_autoptr (GSettingsSchema) own = look_up (source);
  return own ? g_settings_new_full (own, NULL, NULL) : g_settings_new (GB_APP_ID);
}

GSettings *
gb_settings (void)
{
  static GSettings *settings;
  if (!settings)
    settings = open_settings ();
  return settings;
}
