/* The stability booklet: particulars, hydrostatics, cross curves, limiting KG, capacities, and each
 * condition. One walk through the chapters fills either a pad of paper or a workbook. */

#include "formats/export/booklet.h"

#include "analysis/loads/lists.h"
#include "analysis/stability/strength.h"
#include "analysis/stability/verdicts.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/lines/load-plan.h"
#include "drawing/metrics.h"
#include "drawing/plots/gz-plot.h"
#include "drawing/plots/stability-plots.h"
#include "formats/findings.h"
#include "formats/table-file.h"

#define HEELS ((GbSteps){ 0, 180, 19 })
#define STATIONS 101

typedef struct
{
  const GbExportJob *job;
  GbStabilityBasis *basis;
  GbPad *pad;          /* or else */
  GPtrArray *tables;   /* GbTable */
  const char *chapter; /* of a condition: it starts the titles of the workbook's sheets */
} Booklet;

GbPoint
gb_booklet_paper (const GbExportJob *job)
{
  gboolean iso = fabs (job->paper.x / job->paper.y - G_SQRT2) < 0.01;
  return iso ? gb_point (210 * GB_MM, 297 * GB_MM) : gb_point (8.5 * GB_INCH, 11 * GB_INCH);
}

char *
gb_booklet_origin (const GbExportJob *job)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *date = g_date_time_format (now, "%F");
  const char *designer = job->settings.designer;
  return g_strdup_printf ("%s%s%s, Garboard " GB_VERSION, designer, *designer ? ", " : "", date);
}

void
gb_booklet_add_warnings (GbPad *pad, const GPtrArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++)
    gb_pad_add_text (pad, GB_INK_WARNING, warnings->pdata[i]);
}

/* On paper the values are text, each with its own decimals. */
static GbTable *
tabulate_figures (const char *title, const GbReport *report, GbUnits units, gboolean paper)
{
  g_autoptr (GPtrArray) figures = g_ptr_array_new ();
  for (guint i = 0; i < report->figures->len; i++)
    if (gb_is_set (g_array_index (report->figures, GbFigure, i).value))
      g_ptr_array_add (figures, &g_array_index (report->figures, GbFigure, i));

  GbTable *table = gb_table_new (title);
  guint sides = paper ? 2 : 1;
  for (guint side = 0; side < sides; side++)
    {
      gb_table_add_column (table, "label", paper ? "" : _ ("Result"), GB_TEXT);
      gb_table_add_column (table, "value", paper ? "" : _ ("Value"), GB_RATIO);
      gb_table_add_column (table, "unit", paper ? "" : _ ("Unit"), GB_TEXT);
    }

  guint n_rows = (figures->len + sides - 1) / sides;
  for (guint i = 0; i < figures->len; i++)
    {
      const GbFigure *figure = figures->pdata[i];
      GbQuantity quantity = figure->result->quantity;
      GbUnit unit = gb_unit_of (quantity, units);
      guint row = i < n_rows ? gb_table_add_row (table) : i - n_rows;
      guint left = i < n_rows ? 0 : 3;
      gb_table_set_text (table, row, left, _ (figure->result->label));
      if (paper)
        gb_table_set_text (table, row, left + 1,
                           gb_quantity_digits (figure->value, quantity, units).text);
      else
        gb_table_set_number (table, row, left + 1, gb_unit_from_si (unit, figure->value));
      gb_table_set_text (table, row, left + 2, unit.symbol);
    }
  return table;
}

void
gb_booklet_add_figures (GbPad *pad, const char *title, const GbReport *report, GbUnits units)
{
  g_autoptr (GbTable) table = tabulate_figures (title, report, units, TRUE);
  gb_pad_add_table (pad, table);
}

void
gb_booklet_add_stability (GbPad *pad, const GbStability *stability, GbUnits units)
{
  g_autoptr (GbReport) report = gb_report_new ();
  g_autofree char *verdict = gb_stability_verdict (stability);
  gb_stability_report (stability, FALSE, report);
  g_autofree char *sentence =
      g_strdup_printf ("%s. %s.", _ (gb_rules_choice (stability->basis->rules)->label), verdict);
  gb_pad_add_text (pad, stability->passed ? GB_INK_TEXT : GB_INK_BAD, sentence);
  gb_booklet_add_warnings (pad, report->warnings);

  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GbTable) criteria = gb_tabulate_criteria_shown (stability, NULL, units);
  GbDrawing *weather = gb_weather_plot_new (stability, units);
  g_ptr_array_add (plots, gb_gz_plot_new (stability, NULL, units));
  if (weather)
    g_ptr_array_add (plots, weather);
  gb_pad_add_drawings (pad, plots, 1, (weather ? 58 : 80) * GB_MM);
  gb_pad_add_table (pad, criteria);
  gb_booklet_add_figures (pad, _ ("Loading, and free to trim"), report, units);
}

static void
add_chapter (Booklet *booklet, const char *heading)
{
  if (booklet->pad)
    gb_pad_add_chapter (booklet->pad, heading);
}

/* Takes `table`. The ids are for scripts, and stay off paper. */
static void
add_table (Booklet *booklet, GbTable *table)
{
  g_autoptr (GbTable) own = table;
  if (gb_table_n_rows (table) == 0)
    return;
  if (booklet->pad)
    {
      g_autoptr (GbTable) shown = gb_table_copy_without (table, "id criterion passed");
      gb_pad_add_table (booklet->pad, shown);
      return;
    }

  g_autofree char *title = table->title;
  table->title =
      booklet->chapter ? g_strdup_printf ("%s, %s", title, booklet->chapter) : g_strdup (title);
  g_ptr_array_add (booklet->tables, g_steal_pointer (&own));
}

/* Takes `plots`. */
static void
add_plots (Booklet *booklet, GPtrArray *plots, guint columns, double millimetres)
{
  if (booklet->pad)
    gb_pad_add_drawings (booklet->pad, plots, columns, millimetres * GB_MM);
  g_ptr_array_unref (plots);
}

static void
add_notes (Booklet *booklet, const GPtrArray *notes)
{
  gb_warnings_merge (booklet->job->warnings, notes);
  if (booklet->pad)
    {
      gb_booklet_add_warnings (booklet->pad, notes);
      return;
    }

  GbTable *table = gb_table_new (_ ("Notes"));
  gb_table_add_column (table, "note", _ ("Note"), GB_TEXT);
  for (guint i = 0; i < notes->len; i++)
    gb_table_set_text (table, gb_table_add_row (table), 0, notes->pdata[i]);
  add_table (booklet, table);
}

static void
add_fault (Booklet *booklet, const GError *error)
{
  g_autoptr (GPtrArray) notes = gb_warnings_new ();
  gb_warn (notes, "%s", error->message);
  add_notes (booklet, notes);
}

static void
add_particulars (Booklet *booklet, const GArray *judged)
{
  const GbExportJob *job = booklet->job;
  const GbSubject *subject = booklet->basis->subject;
  g_autoptr (GbReport) report = gb_report_new ();
  gb_report_add (report, &gb_hydrostatics_results, &subject->hydro);
  if (booklet->pad)
    {
      g_autofree char *origin = gb_booklet_origin (job);
      g_autofree char *scope = g_strdup_printf (
          _ ("Stability booklet, by these rules: %s. The water is of %s. x runs forward, y to "
             "port, "
             "and z up from the baseline. Meeting the criteria here is no approval."),
          _ (gb_rules_choice (booklet->basis->rules)->label),
          gb_quantity_format (subject->water.density, GB_DENSITY, job->units).text);
      gb_pad_add_text (booklet->pad, GB_INK_DIM, origin);
      gb_pad_add_text (booklet->pad, GB_INK_TEXT, scope);
    }
  add_table (booklet,
             tabulate_figures (_ ("Particulars"), report, job->units, booklet->pad != NULL));
  add_table (booklet, gb_tabulate_conditions (judged));
  add_notes (booklet, job->model->warnings);
}

static void
add_curves (Booklet *booklet, GbBookletKind kind, const char *heading)
{
  const GbSubject *subject = booklet->basis->subject;
  g_autoptr (GError) error = NULL;
  GbTable *table = gb_tabulate_booklet (subject, kind, gb_booklet_drafts (subject, kind),
                                        GB_CROSS_HEELS, NULL, &error);
  add_chapter (booklet, heading);
  if (!table)
    {
      add_fault (booklet, error);
      return;
    }
  gboolean many = kind == GB_BOOKLET_HYDROSTATIC;
  GPtrArray *plots = gb_booklet_plots_new (kind, table, NULL, booklet->job->units);
  if (kind == GB_BOOKLET_LIMIT)
    gb_limit_plot_add_conditions (plots->pdata[0], booklet->basis->loads);
  add_plots (booklet, plots, many ? 3 : 1, many ? 48 : 100);
  add_table (booklet, table);
}

static void
add_capacities (Booklet *booklet)
{
  const GbLoads *loads = booklet->basis->loads;
  if (loads->tanks->len == 0)
    return;
  add_chapter (booklet, _ ("Capacities"));
  add_table (booklet, gb_tabulate_capacities (loads));
  for (guint i = 0; i < loads->tanks->len; i++)
    add_table (booklet, gb_tabulate_soundings (gb_loads_tank (loads, i)));
}

static void
add_strength (Booklet *booklet, const GbCondition *condition)
{
  g_autoptr (GPtrArray) notes = gb_warnings_new ();
  g_autoptr (GbTable) table = gb_tabulate_strength (condition, STATIONS, notes, NULL);
  if (!table || notes->len > 0)
    return;
  add_plots (booklet, gb_strength_plots_new (table, booklet->job->units), 2, 50);
  if (!booklet->pad)
    add_table (booklet, g_steal_pointer (&table));
}

static void
add_condition (Booklet *booklet, const GbJudged *judged)
{
  const GbStability *s = judged->stability;
  GbUnits units = booklet->job->units;
  g_autofree char *name = gb_judged_name (judged);
  add_chapter (booklet, name);
  booklet->chapter = name;
  if (!s)
    {
      add_fault (booklet, judged->error);
      booklet->chapter = NULL;
      return;
    }

  GPtrArray *plans = gb_plots_new ();
  g_ptr_array_add (plans, gb_load_plan_new (s->condition, &s->rest, GB_VIEW_PROFILE, NULL, units));
  add_plots (booklet, plans, 1, 55);
  add_table (booklet, gb_tabulate_weights (s->condition));
  add_table (booklet, gb_tabulate_tanks (s->condition));
  if (s->condition->loads->weights->len)
    add_table (booklet, gb_tabulate_groups (s->condition));

  add_strength (booklet, s->condition);

  g_autoptr (GbReport) report = gb_report_new ();
  gb_stability_report (s, FALSE, report);
  gb_warnings_merge (booklet->job->warnings, report->warnings);
  if (booklet->pad)
    gb_booklet_add_stability (booklet->pad, s, units);
  else
    {
      add_table (booklet, tabulate_figures (_ ("Figures"), report, units, FALSE));
      GbTable *criteria = gb_tabulate_criteria (s, FALSE);
      g_free (criteria->title);
      criteria->title = g_strdup (_ ("Criteria"));
      add_table (booklet, criteria);
      add_notes (booklet, report->warnings);
      add_table (booklet, gb_tabulate_gz (s, HEELS));
    }
  booklet->chapter = NULL;
}

static gboolean
fill (Booklet *booklet, GError **error)
{
  g_autoptr (GbStabilityBasis) basis =
      gb_stability_basis_new (&booklet->job->model->subject, error);
  if (!basis)
    return FALSE;

  g_autoptr (GArray) judged = gb_conditions_judge (basis);
  booklet->basis = basis;
  add_particulars (booklet, judged);
  add_curves (booklet, GB_BOOKLET_HYDROSTATIC, _ ("Hydrostatics"));
  add_curves (booklet, GB_BOOKLET_CROSS, _ ("Cross curves"));
  add_curves (booklet, GB_BOOKLET_LIMIT, _ ("Limiting KG"));
  add_capacities (booklet);
  for (guint i = 0; i < judged->len; i++)
    add_condition (booklet, &g_array_index (judged, GbJudged, i));
  booklet->basis = NULL;
  return TRUE;
}

static GPtrArray *
make_sheets (const GbExportJob *job, GError **error)
{
  Booklet booklet = { job, .pad = gb_pad_new (gb_booklet_paper (job), job->units) };
  gboolean filled = fill (&booklet, error);
  g_autoptr (GPtrArray) sheets = gb_pad_finish (booklet.pad, job->title);
  return filled ? g_steal_pointer (&sheets) : NULL;
}

static gboolean
write_workbook (const GbExportJob *job, const char *path, GError **error)
{
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  return fill (&(Booklet){ job, .tables = tables }, error)
         && gb_tables_save ((const GbTable *const *) tables->pdata, tables->len, job->units, path,
                            error);
}

const GbExport gb_export_booklet = {
  .name = "booklet",
  .label = N_ ("Stability booklet"),
  .help = N_ ("Particulars, hydrostatics, cross curves, capacities, and each loading condition"),
  .extensions = GB_EXTENSIONS (".pdf", ".xlsx"),
  .settings = "export.unit export.designer",
  .write = write_workbook,
  .sheets = make_sheets,
};
