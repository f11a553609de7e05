#include "app/window/disk.h"

#include "base/i18n.h"
#include "formats/file.h"
#include "formats/open.h"

#include <glib/gstdio.h>

/* Of the contents: a time stamp can miss a change, and can change without one. */
char *
gb_disk_fingerprint (const char *path)
{
  g_autoptr (GBytes) bytes =
      path && g_file_test (path, G_FILE_TEST_IS_REGULAR) ? gb_file_read (path, NULL) : NULL;
  return bytes ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA1, bytes) : NULL;
}

gboolean
gb_disk_same_file (const char *a, const char *b)
{
  GStatBuf first;
  GStatBuf second;
  return a && b && g_stat (a, &first) == 0 && g_stat (b, &second) == 0
         && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

gboolean
gb_disk_has_lost (GbDocument *document)
{
  g_autofree char *now = gb_disk_fingerprint (gb_document_get_path (document));
  return g_strcmp0 (now, gb_document_get_fingerprint (document)) != 0;
}

gboolean
gb_disk_has_changed (GbDocument *document)
{
  const char *path = gb_document_get_path (document);
  return path && g_file_test (path, G_FILE_TEST_EXISTS) && gb_disk_has_lost (document);
}

gboolean
gb_disk_reload (GbDocument *document, GError **error)
{
  const char *path = gb_document_get_path (document);
  g_autofree char *fingerprint = gb_disk_fingerprint (path);
  g_autoptr (GbDesign) design = gb_open (path, NULL, NULL, error);
  if (!design)
    return FALSE;

  gb_document_edit (document, _ ("Reload"), design);
  gb_document_mark_saved (document, path, fingerprint, gb_document_get_design (document));
  return TRUE;
}
