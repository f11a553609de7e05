#include "cli/spare.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/file.h"
#include "formats/open.h"

#include <glib/gstdio.h>
#include <string.h>

static gboolean
is_file (const char *path, const GStatBuf *file)
{
  GStatBuf own;
  return path && g_stat (path, &own) == 0 && own.st_dev == file->st_dev
         && own.st_ino == file->st_ino;
}

/* A file may be named by an operand, by an option, or by the value of a --set. */
static gboolean
reads_output (const GbRun *run)
{
  GStatBuf output;
  if (!run->output || g_stat (run->output, &output) != 0 || !S_ISREG (output.st_mode))
    return FALSE;
  if (is_file (run->input, &output))
    return !gb_open_is_design (run->input);

  gboolean found = is_file (run->other, &output);
  GHashTableIter options;
  gpointer name;
  for (g_hash_table_iter_init (&options, run->options);
       g_hash_table_iter_next (&options, &name, NULL);)
    for (const char *const *value = gb_run_options (run, name);
         *value && !g_str_equal (name, "output"); value++)
      {
        const char *sign = g_str_equal (name, "set") ? strchr (*value, '=') : NULL;
        found |= is_file (sign ? sign + 1 : *value, &output);
      }
  return found;
}

/* "a.old.csv", or "a.old2.csv" if that is taken. */
static char *
name_copy (const char *path)
{
  const char *extension = strrchr (path, '.');
  if (!extension || strchr (extension, G_DIR_SEPARATOR))
    extension = path + strlen (path);

  int stem = (int) (extension - path);
  char *name = g_strdup_printf ("%.*s.old%s", stem, path, extension);
  for (guint n = 2; g_file_test (name, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK); n++)
    {
      g_free (name);
      name = g_strdup_printf ("%.*s.old%u%s", stem, path, n, extension);
    }
  return name;
}

gboolean
gb_run_sparing_inputs (const GbCommand *command, GbRun *run, GError **error)
{
  if (!reads_output (run))
    return command->run (run, error);

  g_autoptr (GBytes) before = gb_file_read (run->output, error);
  g_autofree char *copy = name_copy (run->output);
  if (!before
      || !gb_file_write (copy, g_bytes_get_data (before, NULL), g_bytes_get_size (before), error))
    return FALSE;

  gboolean done = command->run (run, error);
  g_autoptr (GBytes) after = gb_file_read (run->output, NULL);
  g_autofree char *shown = g_filename_display_name (copy);
  if (after && g_bytes_equal (before, after))
    g_unlink (copy);
  else
    gb_warn (run->warnings, _ ("The output is also an input, so the old file was kept as “%s”"),
             shown);
  return done;
}
