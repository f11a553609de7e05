#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "formats/cases-file.h"
#include "formats/design-file.h"
#include "formats/file.h"
#include "formats/picture.h"
#include "formats/study-file.h"
#include "formats/table-file.h"

#include <string.h>

/* Semicolons part values that have decimal commas. */
static gboolean
read_values (const char *name, const char *text, GbStudy *study, GError **error)
{
  g_auto (GStrv) list = g_strsplit (text, strchr (text, ';') ? ";" : ",", -1);
  for (char **value = list; *value; value++)
    if (!*g_strstrip (*value))
      return gb_fail (error, GB_ERROR_USAGE, _ ("The list “%s” has an empty place"), text);
  gb_study_add_list (study, name, (const char *const *) list);
  return TRUE;
}

static gboolean
read_over (const GbRun *run, const char *text, GbStudy *study, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_auto (GStrv) sides = g_strsplit (valid, "=", 2);
  if (g_strv_length (sides) != 2 || !*sides[1])
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("--over takes NAME=FROM:TO:COUNT or NAME=A,B,C, not “%s”"), valid);
  if (study->n_over == GB_STUDY_MAX_OVER)
    return gb_study_refuse_count (error);

  const GbParam *param = gb_schema_find (run->design->schema, g_strstrip (sides[0]), error);
  const char *colon = strchr (sides[1], ':');
  if (!param || !colon)
    return param && read_values (param->name, sides[1], study, error);

  /* A hypercube needs only the ends of a range. */
  gboolean ends = study->plan == GB_PLAN_LATIN && !strchr (colon + 1, ':');
  g_autofree char *range = g_strconcat (sides[1], ends ? ":2" : "", NULL);
  GbSteps steps;
  if (!gb_steps_parse (range, param->quantity, GB_STUDY_MAX_COUNT, &steps, error))
    return FALSE;
  gb_study_add_over (study, param->name, steps);
  return TRUE;
}

static gboolean
read_latin (const GbRun *run, GbStudy *study, GError **error)
{
  const char *count = gb_run_option (run, "latin");
  const char *seed = gb_run_option (run, "seed");
  guint64 numbers[2] = { 0, 1 };
  if (!count)
    return !seed || gb_fail (error, GB_ERROR_USAGE, _ ("--seed goes with --latin"));
  if (!gb_run_option (run, "over"))
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("--latin needs the ranges: give --over NAME=FROM:TO"));
  if (!g_ascii_string_to_unsigned (count, 10, 1, GB_STUDY_MAX_CASES, &numbers[0], NULL))
    return gb_fail (error, GB_ERROR_USAGE, _ ("--latin takes a number of cases from 1 to %d"),
                    GB_STUDY_MAX_CASES);
  if (seed && !g_ascii_string_to_unsigned (seed, 10, 0, G_MAXUINT32, &numbers[1], NULL))
    return gb_fail (error, GB_ERROR_USAGE, _ ("--seed takes a whole number"));

  study->plan = GB_PLAN_LATIN;
  study->n_latin = (guint) numbers[0];
  study->seed = (guint) numbers[1];
  return TRUE;
}

/* Each value may itself be a list. One that is not stays exactly as typed, since it is a key. */
static void
read_list (const GbRun *run, const char *option, char ***list)
{
  const char *const *values = gb_run_options (run, option);
  if (!values)
    return;

  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  for (; *values; values++)
    {
      g_autofree char *valid = g_utf8_make_valid (*values, -1);
      g_auto (GStrv) items = gb_expressions_split (valid);
      if (g_strv_length (items) > 1)
        g_strv_builder_addv (builder, (const char **) items);
      else
        g_strv_builder_add (builder, valid);
    }
  g_strfreev (*list);
  *list = g_strv_builder_end (builder);
}

static void
read_text (const GbRun *run, const char *option, char **text)
{
  if (!gb_run_option (run, option))
    return;
  g_free (*text);
  *text = g_utf8_make_valid (gb_run_option (run, option), -1);
}

/* The one that --study names by number or title, or else the first. */
static GbStudy *
copy_saved_study (const GbRun *run, GError **error)
{
  const char *wanted = gb_run_option (run, "study");
  g_autoptr (GString) list = g_string_new (NULL);
  for (guint i = 0; i < gb_design_n_studies (run->design); i++)
    {
      const GbStudy *study = gb_design_study (run->design, i);
      g_autofree char *title = gb_study_describe (study);
      if (!wanted || g_str_equal (wanted, title)
          || g_str_equal (wanted, gb_number_exact (i + 1).text))
        return gb_study_copy (study);
      g_string_append_printf (list, "\n  %u  %s", i + 1, title);
    }

  if (list->len > 0)
    gb_error_set (error, GB_ERROR_NAME, NULL, _ ("The design has no such study. It has:%s"),
                  list->str);
  else
    gb_error_set (
        error, wanted ? GB_ERROR_NAME : GB_ERROR_USAGE, NULL,
        _ ("The design has no saved study: give --over NAME=FROM:TO:COUNT and --show EXPR"));
  return NULL;
}

static GbStudy *
read_study (const GbRun *run, GError **error)
{
  const char *const *overs = gb_run_options (run, "over");
  const char *cases = gb_run_option (run, "cases");
  if (!!overs + !!cases + !!gb_run_option (run, "study") > 1)
    {
      gb_error_set (error, GB_ERROR_USAGE, NULL,
                    _ ("Give only one of --over, --cases and --study"));
      return NULL;
    }

  g_autoptr (GbStudy) study = overs || cases ? gb_study_new () : copy_saved_study (run, error);
  if (!study || !read_latin (run, study, error) || (cases && !gb_cases_load (cases, study, error)))
    return NULL;
  for (; overs && *overs; overs++)
    if (!read_over (run, *overs, study, error))
      return NULL;

  read_list (run, "show", &study->show);
  if (!study->show[0] && gb_run_option (run, "each"))
    {
      g_strfreev (study->show);
      study->show = gb_expressions_split ("displacement");
    }
  read_list (run, "require", &study->require);
  read_text (run, "x-axis", &study->x);
  read_text (run, "y-axis", &study->y);
  read_text (run, "title", &study->title);
  read_text (run, "x-label", &study->x_label);
  read_text (run, "y-label", &study->y_label);
  return g_steal_pointer (&study);
}

static gboolean
read_shard (const GbRun *run, GbShard *shard, GError **error)
{
  const char *text = gb_run_option (run, "shard");
  if (!text)
    return TRUE;

  g_auto (GStrv) sides = g_strsplit (text, "/", -1);
  guint64 index;
  guint64 count;
  if (g_strv_length (sides) != 2
      || !g_ascii_string_to_unsigned (sides[1], 10, 1, G_MAXINT, &count, NULL)
      || !g_ascii_string_to_unsigned (sides[0], 10, 1, count, &index, NULL))
    return gb_fail (error, GB_ERROR_USAGE, _ ("--shard takes K/N, with K from 1 to N"));
  *shard = (GbShard){ (guint) index, (guint) count };
  return TRUE;
}

/* Before the work, so that none is lost to a slip in the file's name. */
static gboolean
check_output (const char *path, const GbSweep *sweep, GError **error)
{
  if (!path || gb_file_has_extension (path, ".garboard"))
    return TRUE;
  if (!gb_picture_knows (path) && !gb_tables_know (path))
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("A study is saved as .csv, .xlsx, .pdf, .svg, .png or .garboard"));
  if (gb_picture_knows (path) && !sweep->whole)
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("A shard cannot be plotted: save it as .csv or .xlsx"));

  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *shown = g_filename_display_name (path);
  return g_file_test (folder, G_FILE_TEST_IS_DIR)
         || gb_fail (error, GB_ERROR_FILE, _ ("Cannot write “%s”: its folder does not exist"),
                     shown);
}

/* It takes the place of a saved study that has the same title. */
static gboolean
save_in_design (const GbRun *run, const GbStudy *study, GError **error)
{
  g_autoptr (GbDesign) design = gb_design_copy (run->design);
  g_autofree char *title = gb_study_describe (study);
  guint index = 0;
  for (; index < gb_design_n_studies (design); index++)
    {
      g_autofree char *other = gb_study_describe (gb_design_study (design, index));
      if (g_str_equal (title, other))
        break;
    }
  gb_design_set_study (design, index, study);
  return gb_design_save (design, run->output, error);
}

/* A row has `error` only if it has a gap, and then lacks what could not be found. */
static void
add_rows (GbRun *run, const GbSweep *sweep)
{
  g_autoptr (GbTable) table = gb_sweep_tabulate (sweep);
  gb_run_add_table (run, "rows", table);

  JsonArray *rows = json_object_get_array_member (run->json, "rows");
  guint n_gaps = 0;
  for (guint row = 0; row < sweep->n_rows; row++)
    {
      JsonObject *object = json_array_get_object_element (rows, row);
      n_gaps += gb_sweep_error (sweep, row) != NULL;
      for (guint i = 0; i < gb_table_n_columns (table); i++)
        {
          const char *name = gb_table_column (table, i)->name;
          if (json_object_has_member (object, name) && json_object_get_null_member (object, name))
            json_object_remove_member (object, name);
        }
    }

  if (n_gaps > 0)
    gb_warn (run->warnings, _ ("There are gaps in %u of the %u rows"), n_gaps, sweep->n_rows);
  gb_sweep_warn (sweep, run->warnings);
}

static gboolean
run_sweep (GbRun *run, GbSweep *sweep, GError **error)
{
  const char *const *patterns = gb_run_options (run, "each");
  if (!patterns)
    return gb_sweep_run (sweep, &run->progress, error);
  if (!gb_case_files_prepare (sweep, patterns, error)
      || !gb_sweep_visit (sweep, gb_case_files_write, patterns, &run->progress, error))
    return FALSE;

  g_autofree char *manifest = gb_case_files_list (sweep, patterns, error);
  if (!manifest)
    return FALSE;
  g_autofree char *shown = g_filename_display_name (manifest);
  json_object_set_string_member (run->json, "manifest", shown);
  g_string_append_printf (run->text, _ ("The files are listed in %s\n"), shown);
  return TRUE;
}

static gboolean
sweep_command (GbRun *run, GError **error)
{
  GbShard shard = { 0 };
  g_autoptr (GbStudy) study = read_shard (run, &shard, error) ? read_study (run, error) : NULL;
  g_autoptr (GbSweep) sweep = study ? gb_sweep_new (run->design, study, shard, error) : NULL;
  if (!sweep || !check_output (run->output, sweep, error) || !run_sweep (run, sweep, error))
    return FALSE;

  add_rows (run, sweep);
  if (!run->output)
    return TRUE;
  if (gb_file_has_extension (run->output, ".garboard"))
    return save_in_design (run, study, error);

  GbUnits units = { 0 };
  g_autoptr (GbModel) model =
      gb_picture_knows (run->output) ? gb_model_build (run->design, NULL, NULL) : NULL;
  if (model)
    units = gb_units_for_length (GB_UNITS_METRIC, model->subject.hydro.loa);
  return gb_sweep_save (sweep, units, run->output, error);
}

static const GbOption options[] = {
  { "over", "NAME=FROM:TO:COUNT",
    N_ ("A parameter to sweep over a range, or over a list A,B,C; may be repeated") },
  { "cases", "FILE.csv", N_ ("Run a table of cases, with a column for each parameter") },
  { "latin", "COUNT", N_ ("Spread this many cases over the ranges, as a Latin hypercube") },
  { "seed", "NUMBER", N_ ("Which hypercube; 1 unless given") },
  { "each", "FILE",
    N_ ("Export every case, with {} for its name, and list the files in a manifest") },
  { "show", "EXPR…", N_ ("Expressions of results and parameters, such as rt/displacement") },
  { "require", "EXPR", N_ ("A constraint, such as “gm > 0.5”; may be repeated") },
  { "study", "TITLE", N_ ("Run the design’s saved study of this title or number") },
  { "shard", "K/N", N_ ("Compute only share K of N of the rows") },
  { "x-axis", "EXPR", N_ ("Plot against this, instead of the first parameter") },
  { "y-axis", "EXPR", N_ ("Lay contours against this, instead of the second parameter") },
  { "title", "TEXT", N_ ("The study’s title") },
  { "x-label", "TEXT", N_ ("The label of the plot’s x axis") },
  { "y-label", "TEXT", N_ ("The label of its y axis") },
  { 0 },
};

const GbCommand gb_command_sweep = {
  .name = "sweep",
  .summary =
      N_ ("Sweep parameters or run a table of cases, and give any expressions of the results"),
  .output = N_ ("Save the plot (.pdf, .svg, .png), the table (.csv, .xlsx), or the design with the "
                "study (.garboard)"),
  .rest = "show",
  .options = options,
  .run = sweep_command,
};
