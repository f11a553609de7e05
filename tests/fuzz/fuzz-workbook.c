/* The parts of a workbook, parted by form feeds, since a zip's checksums would stop every mutation.
 */

#include "formats/import/sheet/workbook.h"
#include "formats/import/tables.h"
#include "fuzz/harness.h"

static const char *const paths[] = { "xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                     "xl/sharedStrings.xml", "xl/1", "xl/2" };

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  g_autoptr (GHashTable) members =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_bytes_unref);
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);
  g_auto (GStrv) parts = g_strsplit (text, "\f", G_N_ELEMENTS (paths));
  gboolean open_document = g_str_has_prefix (text, "<office");
  for (guint i = 0; parts[i]; i++)
    g_hash_table_insert (members, (gpointer) (open_document ? "content.xml" : paths[i]),
                         g_string_free_to_bytes (g_string_new (parts[i])));

  g_autoptr (GbImport) import = gb_fuzz_import_new (size % 2);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) sheets =
      (open_document ? gb_ods_read : gb_xlsx_read) (members, import->warnings, &error);
  gboolean done = sheets && gb_table_import (import, sheets, &error);
  gb_fuzz_check_refusal (done, error);
  return 0;
}
