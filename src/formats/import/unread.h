/* Files that people will try and that Garboard does not read. */
#pragma once

#include <glib.h>

/* Each refuses such a file by the name of its format, with what to do instead. */
gboolean gb_check_readable (GBytes *bytes, GError **error);
gboolean gb_check_readable_archive (GHashTable *members, GError **error);
