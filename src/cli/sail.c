#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "drawing/plots/sail-plots.h"
#include "formats/file.h"
#include "formats/findings.h"
#include "formats/polar-file.h"

/* The same winds and course for the parent that the design has pinned, or NULL. */
static GbPolar *
find_parent (GbRun *run, const GbSailBoat *like, const GbPolar *polar)
{
  if (!run->design->pinned)
    return NULL;
  g_autoptr (GError) refusal = NULL;
  g_autoptr (GbModel) model = gb_model_build (run->design->pinned, NULL, &refusal);
  GbSailBoat boat;
  GbPolar *parent =
      model && gb_sail_boat_like (&model->subject, like, &boat, &refusal)
          ? gb_polar_new (&boat, polar->winds, polar->angles, &run->progress, &refusal)
          : NULL;
  if (!parent)
    gb_warn (run->warnings, _ ("The parent is not shown. %s"), refusal->message);
  return parent;
}

static gboolean
answer_polar (GbRun *run, const GbSubject *subject, const GbSailBoat *boat, const GbPolar *polar,
              GError **error)
{
  g_autoptr (GbPolar) parent = find_parent (run, boat, polar);
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, gb_polar_table (polar));
  g_ptr_array_add (tables, gb_polar_best_table (polar, parent));
  gb_run_add_table (run, "rows", tables->pdata[0]);
  gb_run_add_table (run, "best", tables->pdata[1]);
  if (!run->output)
    return TRUE;
  if (gb_file_has_extension (run->output, GB_POLAR_EXTENSION))
    return gb_polar_save (polar, run->output, error);

  GbUnits units = gb_units_for_length (GB_UNITS_METRIC, subject->hydro.loa);
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_ptr_array_add (plots, gb_polar_diagram_new (polar, parent, units));
  g_ptr_array_add (plots, gb_sail_plan_new (subject, &boat->rig, units));
  return gb_findings_save (plots, 2, tables, (GbUnits){ 0 }, run->output, error);
}

static gboolean
sail (GbRun *run, GError **error)
{
  GbSteps winds = GB_POLAR_WINDS;
  GbSteps angles = GB_POLAR_ANGLES;
  if (!gb_run_steps (run, "wind", GB_SPEED, &winds, error)
      || !gb_run_steps (run, "angle", GB_ANGLE, &angles, error))
    return FALSE;

  g_autoptr (GbModel) model = gb_run_build (run, error);
  g_autoptr (GbReport) report = gb_report_new ();
  GbSailBoat boat;
  if (!model || !gb_sail_boat_of (&model->subject, &boat, report->warnings, error))
    return FALSE;
  g_autoptr (GbPolar) polar = gb_polar_new (&boat, winds, angles, &run->progress, error);
  if (!polar)
    return FALSE;

  gb_report_add (report, &gb_rig_results, &boat.rig);
  gb_sail_report (&boat, report);
  gb_run_add_report (run, report);
  return answer_polar (run, &model->subject, &boat, polar, error);
}

static const GbOption options[] = {
  { "wind", "FROM:TO:COUNT", N_ ("The true winds; unless given, 6kn:20kn:8") },
  { "angle", "FROM:TO:COUNT", N_ ("The true wind angles; unless given, 40:180:15") },
  { 0 },
};

const GbCommand gb_command_sail = {
  .name = "sail",
  .summary = N_ ("Give her speed under sail, her best angles and her time round a course"),
  .output = N_ ("Save the polar and sail plan (.pdf, .svg, .png), the tables (.csv, .xlsx), or the "
                "polar for routing programs (.pol)"),
  .options = options,
  .run = sail,
};
