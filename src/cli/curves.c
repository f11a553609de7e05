#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "drawing/plots/stability-plots.h"
#include "formats/findings.h"

static gboolean
read_kind (const GbRun *run, GbBookletKind *kind, GError **error)
{
  static const char *const names[] = { [GB_BOOKLET_HYDROSTATIC] = "hydrostatic",
                                       [GB_BOOKLET_BONJEAN] = "bonjean",
                                       [GB_BOOKLET_CROSS] = "cross" };
  const char *name = gb_run_option (run, "kind");
  for (*kind = 0; *kind < G_N_ELEMENTS (names); (*kind)++)
    if (!name || g_str_equal (name, names[*kind]))
      return TRUE;
  return gb_fail (error, GB_ERROR_USAGE, _ ("--kind takes hydrostatic, bonjean or cross"));
}

static gboolean
curves (GbRun *run, GError **error)
{
  GbBookletKind kind;
  g_autoptr (GbModel) model = read_kind (run, &kind, error) ? gb_run_build (run, error) : NULL;
  if (!model)
    return FALSE;

  GbSteps drafts = gb_booklet_drafts (&model->subject);
  GbSteps heels = GB_CROSS_HEELS;
  if (!gb_run_steps (run, "draft", GB_LENGTH, &drafts, error)
      || !gb_run_steps (run, "heel", GB_ANGLE, &heels, error))
    return FALSE;

  GbTable *table =
      gb_tabulate_booklet (&model->subject, kind, drafts, heels, &run->progress, error);
  if (!table)
    return FALSE;
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, table);
  gb_run_add_table (run, "rows", table);
  if (!run->output)
    return TRUE;

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, model->subject.hydro.loa);
  g_autoptr (GPtrArray) plots = gb_booklet_plots_new (kind, table, NULL, units);
  return gb_findings_save (plots, 3, tables, (GbUnits){ 0 }, run->output, error);
}

const GbCommand gb_command_curves = {
  .name = "curves",
  .summary = N_ ("Give hydrostatic, Bonjean or cross curves over draught"),
  .output = N_ ("Save the plots (.pdf, .svg, .png) or the table (.csv, .xlsx)"),
  .options =
      (const GbOption[]){
          { "kind", "KIND", N_ ("hydrostatic (unless given), bonjean or cross") },
          { "draft", "FROM:TO:COUNT", N_ ("The draughts; round ones up to the deck unless given") },
          { "heel", "FROM:TO:COUNT", N_ ("The heels of the cross curves; 10:90:9 unless given") },
          { 0 },
      },
  .run = curves,
};
