#include "analysis/loads/lists.h"
#include "analysis/stability/strength.h"
#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "drawing/plots/stability-plots.h"
#include "formats/findings.h"

#define STATIONS 41

/* What a kind of curve gives. */
typedef struct
{
  GbRun *run;
  const GbSubject *subject;
  GbUnits units;
  GPtrArray *tables, *plots;
  guint columns; /* of plots */
} Curves;

/* Takes `table`. */
static void
add_table (Curves *curves, const char *key, GbTable *table)
{
  g_ptr_array_add (curves->tables, table);
  gb_run_add_table (curves->run, key, table);
}

static gboolean
over_draft (Curves *curves, GbBookletKind kind, GError **error)
{
  GbRun *run = curves->run;
  GbSteps drafts = gb_booklet_drafts (curves->subject, kind);
  GbSteps heels = GB_CROSS_HEELS;
  if (!gb_run_steps (run, "draft", GB_LENGTH, &drafts, error)
      || !gb_run_steps (run, "heel", GB_ANGLE, &heels, error))
    return FALSE;

  GbTable *table =
      gb_tabulate_booklet (curves->subject, kind, drafts, heels, &run->progress, error);
  if (!table)
    return FALSE;
  add_table (curves, "rows", table);
  g_ptr_array_extend_and_steal (curves->plots,
                                gb_booklet_plots_new (kind, table, NULL, curves->units));
  return TRUE;
}

static gboolean
strength (Curves *curves, GError **error)
{
  g_autoptr (GbCondition) condition = gb_condition_of (curves->subject, error);
  g_autoptr (GbReport) report = gb_report_new ();
  if (!condition || !gb_strength_report (condition, report, error))
    return FALSE;

  GbTable *table = gb_tabulate_strength (condition, STATIONS, NULL, NULL);
  gb_run_add_report (curves->run, report);
  add_table (curves, "rows", table);
  g_ptr_array_extend_and_steal (curves->plots, gb_strength_plots_new (table, curves->units));
  curves->columns = 1;
  return TRUE;
}

static gboolean
heeled (Curves *curves, GError **error)
{
  GbSteps heels = GB_HEELED_HEELS;
  g_autoptr (GbStability) stability = gb_run_steps (curves->run, "heel", GB_ANGLE, &heels, error)
                                          ? gb_stability_new (curves->subject, error)
                                          : NULL;
  g_autoptr (GbHeeled) hull = stability ? gb_heeled_new (stability, heels, error) : NULL;
  if (!hull)
    return FALSE;

  gb_warnings_merge (curves->run->warnings, stability->condition->warnings);
  add_table (curves, "rows", gb_table_copy (hull->figures));
  add_table (curves, "sections", gb_table_copy (hull->sections));
  g_ptr_array_extend_and_steal (curves->plots, gb_heeled_plots_new (hull, curves->units));
  curves->columns = 1;
  return TRUE;
}

/* `soundings` has a list of rows under each tank's id. */
static gboolean
soundings (Curves *curves, GError **error)
{
  GbRun *run = curves->run;
  g_autoptr (GbLoads) loads = gb_loads_new (curves->subject, error);
  if (!loads)
    return FALSE;
  if (loads->tanks->len == 0)
    return gb_fail (error, GB_ERROR_NAME, _ ("She has no tanks; add one with --add tank:ID"));

  JsonObject *each = json_object_new ();
  add_table (curves, "rows", gb_tabulate_capacities (loads));
  for (guint i = 0; i < loads->tanks->len; i++)
    {
      const GbTank *tank = gb_loads_tank (loads, i);
      GbTable *table = gb_tabulate_soundings (tank);
      add_table (curves, "soundings", table);
      json_object_set_member (each, tank->item->id,
                              json_object_dup_member (run->json, "soundings"));
      g_ptr_array_add (curves->plots, gb_sounding_plot_new (table, curves->units));
    }
  json_object_set_object_member (run->json, "soundings", each);
  return TRUE;
}

static const struct
{
  const char *name;
  GbBookletKind booklet;
  gboolean (*find) (Curves *curves, GError **error); /* unless it runs over draught */
} kinds[] = {
  { "hydrostatic", GB_BOOKLET_HYDROSTATIC },
  { "bonjean", GB_BOOKLET_BONJEAN },
  { "cross", GB_BOOKLET_CROSS },
  { "limit", GB_BOOKLET_LIMIT },
  { "strength", .find = strength },
  { "heeled", .find = heeled },
  { "sounding", .find = soundings },
};

static gboolean
run_curves (GbRun *run, GError **error)
{
  const char *name = gb_run_option (run, "kind");
  guint k = 0;
  while (name && k < G_N_ELEMENTS (kinds) && !g_str_equal (name, kinds[k].name))
    k++;
  if (k == G_N_ELEMENTS (kinds))
    return gb_fail (
        error, GB_ERROR_USAGE,
        _ ("--kind takes hydrostatic, bonjean, cross, limit, strength, heeled or sounding"));
  if (kinds[k].find && gb_run_option (run, "draft"))
    return gb_fail (error, GB_ERROR_USAGE, _ ("--kind %s does not run over draught"), name);

  g_autoptr (GbModel) model = gb_run_build_trimmed (run, error);
  if (!model)
    return FALSE;

  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, model->subject.hydro.loa);
  Curves curves = { run, &model->subject, units, tables, plots, 3 };
  if (kinds[k].find ? !kinds[k].find (&curves, error)
                    : !over_draft (&curves, kinds[k].booklet, error))
    return FALSE;
  return !run->output
         || gb_findings_save (plots, curves.columns, tables, (GbUnits){ 0 }, run->output, error);
}

const GbCommand gb_command_curves = {
  .name = "curves",
  .summary = N_ ("Give the curves of a stability booklet, from hydrostatics to soundings"),
  .output = N_ ("Save the plots (.pdf, .svg, .png) or the table (.csv, .xlsx)"),
  .options =
      (const GbOption[]){
          { "kind", "KIND",
            N_ ("hydrostatic (unless given), bonjean, cross, limit (of KG), strength, "
                "heeled or sounding") },
          { "draft", "FROM:TO:COUNT", N_ ("The draughts; round ones up to the deck unless given") },
          GB_OPTION_TRIM,
          { "heel", "FROM:TO:COUNT",
            N_ ("The heels of the cross curves (10:90:9 unless given), or of "
                "the heeled hull (0:30:4)") },
          { 0 },
      },
  .run = run_curves,
};
