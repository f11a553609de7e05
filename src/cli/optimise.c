#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "formats/design-file.h"
#include "formats/file.h"
#include "formats/picture.h"
#include "formats/search-findings.h"
#include "formats/table-file.h"
#include "study/search-tables.h"

/* A long search must not end in a file that cannot be written. */
static gboolean
check_outputs (const GbRun *run, GError **error)
{
  const char *plot = gb_run_option (run, "plot");
  if (run->output && !gb_file_has_extension (run->output, ".garboard"))
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("The best design is saved as a .garboard file, not as “%s”"), run->output);
  if (plot && !gb_picture_knows (plot) && !gb_tables_know (plot))
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("The plots are saved as .pdf, .svg or .png, or their tables as .csv or "
                       ".xlsx, not as “%s”"),
                    plot);

  const char *const paths[] = { run->output, plot };
  for (guint i = 0; i < G_N_ELEMENTS (paths); i++)
    {
      g_autofree char *folder = paths[i] ? g_path_get_dirname (paths[i]) : NULL;
      if (folder && !g_file_test (folder, G_FILE_TEST_IS_DIR))
        return gb_fail (error, GB_ERROR_FILE, _ ("There is no folder “%s” to write into"), folder);
    }
  return TRUE;
}

/* Zero if the option was not given. */
static gboolean
read_pick (const GbRun *run, guint *pick, GError **error)
{
  const char *text = gb_run_option (run, "pick");
  guint64 number = 0;
  if (text && !g_ascii_string_to_unsigned (text, 10, 1, G_MAXINT, &number, NULL))
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("--pick takes a place in the front, from 1, not “%s”"), text);
  *pick = (guint) number;
  return TRUE;
}

/* Puts the design back to where the search in it began, and returns that search. */
static GbSearch *
take_saved_search (GbRun *run, GError **error)
{
  const GbSearch *saved = gb_design_get_part (run->design, &gb_search_part);
  if (!saved)
    {
      gb_error_set (error, GB_ERROR_VALUE, NULL, _ ("“%s” holds no search to resume"), run->input);
      return NULL;
    }

  for (const char *const *set = gb_run_options (run, "set"); set && *set; set++)
    if (!g_str_has_prefix (*set, "optimise."))
      {
        gb_error_set (
            error, GB_ERROR_USAGE, NULL,
            _ ("A search resumes from its own parent, so only optimise.* can be set, not “%s”"),
            *set);
        return NULL;
      }

  g_autoptr (GbSearch) search = gb_search_ref (saved);
  GbDesign *parent = gb_search_parent (search, run->design, error);
  if (!parent)
    return NULL;
  gb_design_unref (run->design);
  run->design = parent;
  return g_steal_pointer (&search);
}

static void
set_change (GbRun *run, const char *prefix, GbChange change)
{
  g_autofree char *before = g_strconcat (prefix, "before", NULL);
  g_autofree char *after = g_strconcat (prefix, "after", NULL);
  json_object_set_double_member (run->json, before, change.before);
  json_object_set_double_member (run->json, after, change.after);
}

static void
answer (GbRun *run, const GbProblem *problem, const GbSearch *search, const GArray *winners,
        const GbVerdict *verdict)
{
  set_change (run, "", verdict->searched[0]);
  set_change (run, "confirmed_", verdict->confirmed[0]);
  set_change (run, "wave_cut_", verdict->wave_cut);
  set_change (run, "total_", verdict->total);
  json_object_set_int_member (run->json, "evaluations", search->evolution->scores->len);
  json_object_set_int_member (run->json, "generations",
                              gb_evolution_generations (search->evolution));

  g_autoptr (GbTable) history = gb_tabulate_history (problem, search);
  gb_run_add_table (run, "history", history);
  if (problem->n_objectives > 1)
    {
      g_autoptr (GbTable) front = gb_tabulate_front (problem, search, winners);
      gb_run_add_table (run, "front", front);
      set_change (run, "second_", verdict->searched[1]);
      set_change (run, "confirmed_second_", verdict->confirmed[1]);
    }

  g_autoptr (GbTable) variables = gb_tabulate_variables (problem, verdict, (GbUnits){ 0 });
  g_autoptr (GbTable) speeds = gb_tabulate_speeds (problem, verdict);
  g_autoptr (GbTable) result = gb_tabulate_verdict (problem, verdict, run->units);
  g_autofree char *finding = gb_verdict_describe (verdict, problem);
  gb_run_add_table (run, "variables", variables);
  if (verdict->speeds->len > 0)
    gb_run_add_table (run, "speeds", speeds);
  gb_run_print_table (run, result);
  g_string_append_printf (run->text, "\n%s\n", finding);
  gb_warnings_merge (run->warnings, verdict->warnings);
}

static gboolean
save_plots (const char *path, const GbProblem *problem, const GbSearch *search,
            const GbVerdict *verdict, GError **error)
{
  GbUnits units = gb_tables_know (path)
                      ? (GbUnits){ 0 }
                      : gb_units_for_length (GB_UNITS_METRIC, problem->parent->subject.hydro.loa);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  gb_search_collect (problem, search, verdict, units, plots, tables);
  return gb_findings_save (plots, 2, tables, units, path, error);
}

/* `search` is kept with the design, unless it is NULL. */
static gboolean
save_design (const GbRun *run, const GbDesign *design, const GbSearch *search, GError **error)
{
  g_autoptr (GbDesign) saved = gb_design_copy (design);
  gb_design_set_part (saved, &gb_search_part, search ? gb_search_ref (search) : NULL);
  return !run->output || gb_design_save (saved, run->output, error);
}

static gboolean
conclude (GbRun *run, const GbProblem *problem, const GbSearch *search, guint pick, GError **error)
{
  g_autoptr (GArray) winners = gb_search_winners (search, error);
  if (!winners)
    return FALSE;
  if (pick > winners->len)
    gb_warn (run->warnings, _ ("The front has no member %u, so its knee is picked"), pick);
  guint place =
      pick > 0 && pick <= winners->len ? pick - 1 : gb_evolution_knee (search->evolution, winners);
  g_autoptr (GbVerdict) verdict =
      gb_verdict_new (problem, search, g_array_index (winners, guint, place), error);
  if (!verdict)
    return FALSE;

  gboolean finished = gb_verdict_confirm (verdict, problem, &run->progress);
  if (!finished)
    gb_warn (run->warnings,
             run->output
                 ? _ ("The search was interrupted; give --resume the saved design to carry on")
                 : _ ("The search was interrupted"));
  json_object_set_boolean_member (run->json, "finished", finished);
  json_object_set_int_member (run->json, "pick", place + 1);
  answer (run, problem, search, winners, verdict);

  const char *plot = gb_run_option (run, "plot");
  gboolean keep = !finished || problem->n_objectives > 1 || gb_run_option (run, "keep");
  return save_design (run, verdict->winner->design, keep ? search : NULL, error)
         && (!plot || save_plots (plot, problem, search, verdict, error));
}

static gboolean
optimise (GbRun *run, GError **error)
{
  guint pick;
  if (!check_outputs (run, error) || !read_pick (run, &pick, error))
    return FALSE;

  g_autoptr (GbSearch) saved = NULL;
  if (gb_run_option (run, "resume"))
    {
      saved = take_saved_search (run, error);
      if (!saved)
        return FALSE;
    }

  g_autoptr (GbModel) parent = gb_run_build (run, error);
  g_autoptr (GbProblem) problem = parent ? gb_problem_new (parent, error) : NULL;
  g_autoptr (GbSearch) search =
      problem ? gb_search_run (problem, (GbSearchOptions){ .resume = saved }, &run->progress, error)
              : NULL;
  return search && conclude (run, problem, search, pick, error);
}

/* clang-format off */
const GbCommand gb_command_optimise = {
  .name = "optimise",
  .summary = N_("Search for a better bulb, or any parameters, and confirm the gain"),
  .output = N_("Save the best design (.garboard), with the parent pinned"),
  .options = (const GbOption[]){
    { "plot", "FILE", N_("Save the evolution and the comparison as plots (.pdf, .svg, .png) or tables (.csv, .xlsx)") },
    { "pick", "N", N_("Take this member of the Pareto front, rather than its knee") },
    { "keep", NULL, N_("Save the search with the design, as when it is interrupted") },
    { "resume", NULL, N_("Carry on the search that was saved in INPUT") },
    { 0 } },
  .run = optimise,
};
/* clang-format on */
