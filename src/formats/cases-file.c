#include "formats/cases-file.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/file.h"
#include "formats/import/decode.h"
#include "formats/import/sheet/delimited.h"
#include "formats/table-file.h"

#include <errno.h>
#include <string.h>

#define PLACEHOLDER "{}"

/* The first line that is not a comment is the heading, and has no decimal commas. */
static char
find_separator (const char *text)
{
  while (text += strspn (text, " \r\n"), *text == '#')
    text += strcspn (text, "\r\n");
  char first = text[strcspn (text, ",;\t\r\n")];
  return first == ';' || first == '\t' ? first : ',';
}

/* Lists of borrowed texts: a heading and then a cell for each case, which may be empty. */
static gboolean
gather_columns (const GbCells *cells, GPtrArray *columns, GError **error)
{
  guint n_rows = 0;
  guint line = G_MAXUINT;
  guint comment = G_MAXUINT;
  for (guint i = 1; i < cells->cells->len; i++)
    {
      const GbInputCell *cell = &g_array_index (cells->cells, GbInputCell, i);
      comment = cell->column == 0 && *cell->text == '#' ? cell->row : comment;
      if (cell->row == comment)
        continue;
      if (cell->row != line)
        {
          line = cell->row;
          n_rows++;
          for (guint k = 0; k < columns->len; k++)
            g_ptr_array_add (columns->pdata[k], (gpointer) "");
        }

      if (n_rows == 1 && cell->column == columns->len && columns->len <= GB_STUDY_MAX_OVER)
        {
          g_ptr_array_add (columns, g_ptr_array_new_null_terminated (1, NULL, TRUE));
          g_ptr_array_add (columns->pdata[cell->column], (gpointer) "");
        }
      if (cell->column >= columns->len)
        return cell->column > GB_STUDY_MAX_OVER
                   ? gb_study_refuse_count (error)
                   : gb_fail (error, GB_ERROR_FORMAT, _ ("Line %u has a value under no heading"),
                              cell->row + 1);
      if (n_rows > GB_STUDY_MAX_CASES + 1)
        return gb_fail (error, GB_ERROR_LIMIT, _ ("A study can have at most %d cases"),
                        GB_STUDY_MAX_CASES);
      ((GPtrArray *) columns->pdata[cell->column])->pdata[n_rows - 1] = (gpointer) cell->text;
    }
  return n_rows > 1
         || gb_fail (error, GB_ERROR_FORMAT,
                     _ ("It needs a line of parameters’ names, and then a line for each case"));
}

/* A heading such as "speed (kn)" gives its unit to the bare numbers under it. */
static void
add_column (GbStudy *study, const char *heading, const char *const *cells)
{
  gsize length = strcspn (heading, "([");
  g_autofree char *name = g_strchomp (g_strndup (heading, length));
  const char *rest = heading + length + (heading[length] != '\0');
  g_autofree char *unit = g_strndup (rest, strcspn (rest, ")]"));
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  for (; *cells; cells++)
    {
      double number;
      g_autofree char *text = *unit && gb_number_parse (*cells, &number)
                                  ? g_strjoin (" ", *cells, unit, NULL)
                                  : g_strdup (*cells);
      g_strv_builder_add (builder, text);
    }
  g_auto (GStrv) list = g_strv_builder_end (builder);
  gb_study_add_list (study, name, (const char *const *) list);
}

static gboolean
read_cases (const char *text, GbStudy *study, GError **error)
{
  g_autoptr (GbCells) cells = gb_delimited_split (text, find_separator (text), error);
  g_autoptr (GPtrArray) columns =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  if (!cells || !gather_columns (cells, columns, error))
    return FALSE;

  study->plan = GB_PLAN_TABLE;
  for (guint i = 0; i < columns->len; i++)
    {
      char **texts = (char **) ((GPtrArray *) columns->pdata[i])->pdata;
      if (!study->names && g_ascii_strcasecmp (texts[0], "case") == 0)
        study->names = g_strdupv (texts + 1);
      else if (study->n_over == GB_STUDY_MAX_OVER)
        return gb_study_refuse_count (error);
      else
        add_column (study, texts[0], (const char *const *) texts + 1);
    }
  return TRUE;
}

gboolean
gb_cases_load (const char *path, GbStudy *study, GError **error)
{
  g_autoptr (GBytes) bytes = gb_file_read (path, error);
  if (!bytes)
    return FALSE;

  g_autoptr (GBytes) text = gb_decode_text (bytes, NULL, error);
  if (text && read_cases (g_bytes_get_data (text, NULL), study, error))
    return TRUE;
  g_autofree char *shown = g_filename_display_name (path);
  g_prefix_error (error, _ ("Cannot read the cases in “%s”. "), shown);
  return FALSE;
}

static char *
fill_pattern (const GbSweep *sweep, guint row, const char *pattern)
{
  g_autofree char *name = gb_sweep_name (sweep, row);
  GString *path = g_string_new (pattern);
  g_string_replace (path, PLACEHOLDER, name, 0);
  return g_string_free (path, FALSE);
}

static gboolean
check_names (char **names, GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; names && names[i]; i++)
    if (!*names[i] || *names[i] == '.' || strchr (names[i], '/')
        || g_str_has_prefix (names[i], "manifest") || !g_hash_table_add (seen, names[i]))
      return gb_fail (error, GB_ERROR_VALUE,
                      _ ("Case %u needs a name of its own that can be a file’s, and “%s” is not"),
                      i + 1, names[i]);
  return TRUE;
}

static gboolean
make_folder_of (const char *path, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *shown = g_filename_display_name (folder);
  return g_mkdir_with_parents (folder, 0777) == 0
         || gb_fail (error, GB_ERROR_FILE, _ ("Cannot make the folder “%s”: %s"), shown,
                     g_strerror (errno));
}

static char *
manifest_path (const GbSweep *sweep, const char *pattern)
{
  g_auto (GStrv) parts = g_strsplit (pattern, PLACEHOLDER, 2);
  g_autofree char *folder = g_path_get_dirname (parts[0]);
  g_autofree char *name = sweep->shard.count > 1
                              ? g_strdup_printf ("manifest-%u.csv", sweep->shard.index)
                              : g_strdup ("manifest.csv");
  return g_build_filename (folder, name, NULL);
}

gboolean
gb_case_files_prepare (const GbSweep *sweep, const char *const *patterns, GError **error)
{
  for (const char *const *pattern = patterns; *pattern; pattern++)
    {
      if (!strstr (*pattern, PLACEHOLDER))
        return gb_fail (error, GB_ERROR_USAGE,
                        _ ("Put {} in the file’s name, where that of each case is to go"));
      if (!gb_export_find (NULL, *pattern, error))
        return FALSE;
    }
  g_autofree char *manifest = manifest_path (sweep, patterns[0]);
  return check_names (sweep->study->names, error) && make_folder_of (manifest, error);
}

gboolean
gb_case_files_write (const GbSweep *sweep, guint row, const GbModel *model, GPtrArray *warnings,
                     gconstpointer data, GError **error)
{
  for (const char *const *pattern = data; *pattern; pattern++)
    {
      g_autofree char *path = fill_pattern (sweep, row, *pattern);
      GbExportJob job = gb_export_job (model, GB_UNITS_SI, warnings);
      if (!make_folder_of (path, error)
          || !gb_export_write (gb_export_find (NULL, *pattern, NULL), &job, path, error))
        return FALSE;
    }
  return TRUE;
}

static GbTable *
tabulate_manifest (const GbSweep *sweep, const char *const *patterns)
{
  GbTable *table = gb_table_new (NULL);
  guint n_files = g_strv_length ((char **) patterns);
  gb_table_add_column (table, "case", "case", GB_TEXT);
  for (guint i = 0; i < n_files; i++)
    {
      g_autofree char *name = i > 0 ? g_strdup_printf ("file%u", i + 1) : g_strdup ("file");
      gb_table_add_column (table, name, name, GB_TEXT);
    }
  gb_sweep_fill_table (sweep, table);

  for (guint row = 0; row < sweep->n_rows; row++)
    {
      g_autofree char *name = gb_sweep_name (sweep, row);
      gb_table_set_text (table, row, 0, name);
      for (guint i = 0; gb_sweep_was_visited (sweep, row) && i < n_files; i++)
        {
          g_autofree char *path = fill_pattern (sweep, row, patterns[i]);
          g_autofree char *shown = g_filename_display_name (path);
          gb_table_set_text (table, row, 1 + i, shown);
        }
    }
  return table;
}

char *
gb_case_files_list (const GbSweep *sweep, const char *const *patterns, GError **error)
{
  g_autoptr (GbTable) table = tabulate_manifest (sweep, patterns);
  g_autofree char *path = manifest_path (sweep, patterns[0]);
  return gb_tables_save ((const GbTable *const[]){ table }, 1, (GbUnits){ 0 }, path, error)
             ? g_steal_pointer (&path)
             : NULL;
}
