/* One document with the particulars, lines, hydrostatics, stability and resistance of a design. An
 * analysis that has no answer says why, and the others go on. */

#include "analysis/speed.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/axis.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/lines/portrait.h"
#include "drawing/pad.h"
#include "drawing/plots/resistance-plots.h"
#include "drawing/plots/sac-plot.h"
#include "drawing/plots/stability-plots.h"
#include "formats/export/booklet.h"
#include "formats/export/comparison.h"
#include "formats/export/export.h"
#include "formats/findings.h"

#define SPEEDS 14 /* the most rows of the table */

/* Takes `table`. */
static void
add_table (GbPad *pad, GbTable *table)
{
  gb_pad_add_table (pad, table);
  gb_table_free (table);
}

static void
add_particulars (GbPad *pad, const GbExportJob *job)
{
  const GbSubject *subject = &job->model->subject;
  g_autofree char *origin = gb_booklet_origin (job);
  g_autofree char *water = g_strdup_printf (
      _ ("Upright at level trim, in water of %s. x runs forward, and z up from the baseline."),
      gb_quantity_format (subject->water.density, GB_DENSITY, job->units).text);
  gb_pad_add_text (pad, GB_INK_DIM, origin);
  gb_pad_add_text (pad, GB_INK_TEXT, water);
  gb_booklet_add_warnings (pad, job->model->warnings);

  g_autoptr (GPtrArray) portrait = gb_plots_new ();
  g_ptr_array_add (portrait, gb_portrait_new (gb_subject_shown (subject), subject->hydro.draft));
  gb_pad_add_drawings (pad, portrait, 1, 85 * GB_MM);

  g_autoptr (GbReport) report = gb_report_new ();
  gb_report_add (report, &gb_hydrostatics_results, &subject->hydro);
  gb_booklet_add_figures (pad, _ ("Particulars"), report, job->units);

  gb_pad_add_chapter (pad, _ ("Lines"));
  g_autoptr (GbLines) lines = gb_model_lines_in (job->model, job->units.system);
  g_autoptr (GPtrArray) lengthwise = gb_plots_new ();
  g_autoptr (GPtrArray) across = gb_plots_new ();
  g_ptr_array_add (lengthwise,
                   gb_lines_plan_of_views (
                       lines, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN), job->units));
  g_ptr_array_add (across, gb_lines_plan_of_views (lines, GB_VIEWS (GB_VIEW_BODY), job->units));
  g_ptr_array_add (across, gb_sac_plot_new (&subject->hydro, NULL, job->units));
  gb_pad_add_drawings (pad, lengthwise, 1, 130 * GB_MM);
  gb_pad_add_drawings (pad, across, 2, 80 * GB_MM);
}

/* Values within the same range that are round in the unit shown. */
static GbSteps
rounded (GbSteps steps, guint most, GbQuantity quantity, GbUnits units)
{
  GbTicks ticks = gb_ticks_new (steps.from, steps.to, most, quantity, units);
  return ticks.n < 2 ? steps
                     : (GbSteps){ gb_ticks_value (&ticks, 0), gb_ticks_value (&ticks, ticks.n - 1),
                                  ticks.n };
}

static gboolean
add_hydrostatics (GbPad *pad, const GbExportJob *job, GError **error)
{
  const GbSubject *subject = &job->model->subject;
  GbSteps drafts = gb_booklet_drafts (subject, GB_BOOKLET_HYDROSTATIC);
  if (job->units.system == GB_UNITS_IMPERIAL)
    drafts = rounded (drafts, 2 * drafts.count, GB_LENGTH, job->units);
  GbTable *table =
      gb_tabulate_booklet (subject, GB_BOOKLET_HYDROSTATIC, drafts, GB_CROSS_HEELS, NULL, error);
  if (!table)
    return FALSE;
  g_autoptr (GPtrArray) plots =
      gb_booklet_plots_new (GB_BOOKLET_HYDROSTATIC, table, NULL, job->units);
  gb_pad_add_drawings (pad, plots, 3, 48 * GB_MM);
  add_table (pad, table);
  return TRUE;
}

static gboolean
add_stability (GbPad *pad, const GbExportJob *job, GError **error)
{
  g_autoptr (GbStability) stability = gb_stability_new (&job->model->subject, error);
  if (stability)
    gb_booklet_add_stability (pad, stability, job->units);
  return stability != NULL;
}

/* Speed, Froude number, total, power and method. */
static GbTable *
abridge (const GbTable *curve)
{
  static const guint columns[] = { GB_CURVE_SPEED, GB_CURVE_FROUDE,   GB_CURVE_RT,
                                   GB_CURVE_PE,    GB_CURVE_IN_RANGE, GB_CURVE_METHOD };
  GbTable *table = gb_table_new (curve->title);
  for (guint k = 0; k < G_N_ELEMENTS (columns); k++)
    {
      const GbColumn *column = gb_table_column (curve, columns[k]);
      gb_table_add_column (table, column->name, column->label, column->quantity);
    }

  for (guint i = 0; i < gb_table_n_rows (curve); i++)
    for (guint k = 0, row = gb_table_add_row (table); k < G_N_ELEMENTS (columns); k++)
      {
        const GbCell *cell = gb_table_cell (curve, i, columns[k]);
        if (cell->text)
          gb_table_set_text (table, row, k, _ (gb_method_named (cell->text)->label));
        else
          gb_table_set_number (table, row, k, cell->number);
      }
  return table;
}

static gboolean
add_resistance (GbPad *pad, const GbExportJob *job, GError **error)
{
  const GbSubject *subject = &job->model->subject;
  g_autoptr (GbReport) report = gb_report_new ();
  GbResistanceCase test;
  GbResistance found;
  if (!gb_resistance_case_of (subject, &test, error)
      || !gb_analysis_speed.run (subject, NULL, report, error)
      || !gb_resistance_at (&test, gb_report_get (report, "speed"), NULL, report->warnings, &found,
                            error))
    return FALSE;

  g_autoptr (GbReport) every = gb_report_new ();
  gb_resistance_report (&test, &found, every);
  gb_warnings_merge (report->warnings, every->warnings);
  gb_report_add (report, &gb_resistance_results, &found);
  gb_pad_add_text (pad, GB_INK_TEXT, _ (gb_method_choice (found.recipe.method)->label));
  gb_booklet_add_warnings (pad, report->warnings);

  GbSteps speeds = gb_resistance_speeds (&test, found.speed);
  g_autoptr (GbTable) curve = gb_resistance_curve (&test, speeds, NULL, error);
  g_autoptr (GbTable) rows =
      curve ? gb_resistance_curve (
          &test, rounded (speeds, MIN (SPEEDS, speeds.count), GB_SPEED, job->units), NULL, error)
            : NULL;
  if (!rows)
    return FALSE;
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  for (GbResistanceShow show = GB_SHOW_RESISTANCE; show <= GB_SHOW_POWER; show++)
    g_ptr_array_add (plots, gb_resistance_plot_new (show, curve, NULL, found.speed, job->units));
  gb_pad_add_drawings (pad, plots, 1, 62 * GB_MM);
  gb_booklet_add_figures (pad, _ ("In calm, deep water"), report, job->units);
  add_table (pad, abridge (rows));
  return TRUE;
}

static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  static const struct
  {
    const char *heading;
    gboolean (*add) (GbPad *pad, const GbExportJob *job, GError **error);
  } chapters[] = {
    { N_ ("Hydrostatics"), add_hydrostatics },
    { N_ ("Stability"), add_stability },
    { N_ ("Resistance"), add_resistance },
  };

  GbPad *pad = gb_pad_new (gb_booklet_paper (job), job->units);
  add_particulars (pad, job);
  for (guint i = 0; i < G_N_ELEMENTS (chapters); i++)
    {
      g_autoptr (GError) reason = NULL;
      gb_pad_add_chapter (pad, _ (chapters[i].heading));
      if (chapters[i].add (pad, job, &reason))
        continue;
      gb_pad_add_text (pad, GB_INK_BAD, reason->message);
      gb_warn (job->warnings, "%s", reason->message);
    }

  GPtrArray *sheets = gb_pad_finish (pad, job->title);
  g_autoptr (GbComparison) comparison = gb_comparison_new ((GbModel *) job->model);
  g_autoptr (GError) reason = NULL;
  gb_comparison_add_own (comparison, NULL);
  gb_warnings_merge (job->warnings, comparison->warnings);
  GbSheet *sheet = comparison->n > 1 ? gb_comparison_sheet_new (job, comparison, &reason) : NULL;
  if (sheet)
    g_ptr_array_add (sheets, sheet);
  else if (reason)
    gb_warn (job->warnings, "%s", reason->message);
  return sheets;
}

const GbExport gb_export_report = {
  .name = "report",
  .label = N_ ("Design report"),
  .help = N_ ("Particulars, lines, hydrostatics, stability and resistance, in one document"),
  .extensions = GB_EXTENSIONS (".pdf"),
  .settings = "export.unit export.designer",
  .sheets = make_sheets,
};
