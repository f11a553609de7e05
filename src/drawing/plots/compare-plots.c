#include "drawing/plots/compare-plots.h"

#include "analysis/resistance/curve.h"
#include "analysis/speed.h"
#include "analysis/stability/stability.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/variants.h"
#include "drawing/lines/overlay.h"
#include "drawing/plot.h"
#include "drawing/plots/sac-plot.h"

#define HEEL_STEP 2.5 /* degrees */
#define N_HEELS 73
#define LAST_HEEL 60 /* of a ship that has capsized by then */

static GbSeries
series_of (const GbComparison *comparison, guint index, const double *x, const double *y, guint n)
{
  return (GbSeries){ comparison->hulls[index].name, gb_compared_pen (comparison, index), .x = x,
                     .y = y, .n = n };
}

GbDrawing *
gb_compared_areas_new (const GbComparison *comparison, GbUnits units)
{
  const GbCompared *hulls = comparison->hulls;
  if (comparison->n <= 2 && gb_design_n_variants (hulls[0].model->design) == 1)
    return gb_sac_plot_new (&hulls[0].placed_hydro,
                            comparison->n > 1 ? &hulls[1].placed_hydro : NULL, units);

  GbDrawing *plot = gb_plot_new (_ ("Sectional areas"), (GbAxis){ "x", GB_LENGTH },
                                 (GbAxis){ _ ("Area"), GB_AREA, .from_zero = TRUE }, units);
  for (guint i = 0; i < comparison->n; i++)
    {
      const GbSac *sac = &hulls[i].placed_hydro.sac;
      double x[GB_SAC_POINTS];
      for (guint k = 0; k < GB_SAC_POINTS; k++)
        x[k] = gb_sac_x (sac, k);
      gb_plot_add_series (plot, series_of (comparison, i, x, sac->area, GB_SAC_POINTS));
    }
  return plot;
}

GbDrawing *
gb_compared_levers_new (const GbComparison *comparison, GbUnits units, GPtrArray *warnings)
{
  double heels[N_HEELS];
  double levers[GB_MAX_COMPARED][N_HEELS];
  double last = LAST_HEEL;
  for (guint i = 0; i < comparison->n; i++)
    {
      const GbCompared *hull = &comparison->hulls[i];
      g_autoptr (GError) reason = NULL;
      g_autoptr (GbStability) stability = gb_stability_new (&hull->model->subject, &reason);
      if (!stability)
        gb_warn (warnings, "%s: %s", hull->name, reason->message);
      else if (stability->condition->loading.vcg_assumed)
        gb_warn (warnings, _ ("Where no centre of gravity is given, the GZ curve assumes one"));

      for (guint k = 0; k < N_HEELS; k++)
        {
          heels[k] = k * HEEL_STEP;
          levers[i][k] = stability && heels[k] <= gb_gz_curve_end (&stability->curve)
                             ? gb_gz_curve_lever (&stability->curve, heels[k])
                             : GB_UNSET;
          last = levers[i][k] > 1e-6 ? fmax (last, heels[k] + 10) : last;
        }
    }

  last = fmin (last, 180);
  GbDrawing *plot = gb_plot_new (_ ("Righting levers"), (GbAxis){ _ ("Heel"), GB_ANGLE, 0, last },
                                 (GbAxis){ "GZ", GB_LENGTH, .from_zero = TRUE }, units);
  for (guint i = 0; i < comparison->n; i++)
    gb_plot_add_series (
        plot, series_of (comparison, i, heels, levers[i], (guint) (last / HEEL_STEP) + 1));
  return plot;
}

/* `speeds` are chosen by the first hull that has a curve. */
static GbTable *
find_resistance (const GbSubject *subject, GbSteps *speeds, const GbProgress *progress,
                 GError **error)
{
  GbResistanceCase test;
  g_autoptr (GbReport) report = gb_report_new ();
  if (!gb_resistance_case_of (subject, &test, error)
      || !gb_analysis_speed.run (subject, NULL, report, error))
    return NULL;
  if (speeds->count == 0)
    *speeds = gb_resistance_speeds (&test, gb_report_get (report, "speed"));
  return gb_resistance_curve (&test, *speeds, progress, error);
}

GbDrawing *
gb_compared_resistance_new (const GbComparison *comparison, GbUnits units,
                            const GbProgress *progress, GPtrArray *warnings, GError **error)
{
  GbSteps speeds = { 0 };
  g_autoptr (GbDrawing) plot =
      gb_plot_new (_ ("Resistance"), (GbAxis){ _ ("Speed"), GB_SPEED },
                   (GbAxis){ _ ("Total resistance"), GB_FORCE, .from_zero = TRUE }, units);
  for (guint i = 0; i < comparison->n; i++)
    {
      const GbCompared *hull = &comparison->hulls[i];
      g_autoptr (GError) reason = NULL;
      g_autoptr (GbTable) curve =
          find_resistance (&hull->model->subject, &speeds, progress, &reason);
      if (!gb_progress_check (progress, error))
        return NULL;
      if (!curve)
        {
          gb_warn (warnings, "%s: %s", hull->name, reason->message);
          continue;
        }

      guint n = gb_table_n_rows (curve);
      g_autofree double *x = gb_table_dup_numbers (curve, GB_CURVE_SPEED);
      g_autofree double *y = gb_table_dup_numbers (curve, GB_CURVE_RT);
      g_autofree gboolean *doubtful = g_new (gboolean, n);
      for (guint k = 0; k < n; k++)
        {
          doubtful[k] = gb_table_cell (curve, k, GB_CURVE_IN_RANGE)->number == 0;
          if (doubtful[k])
            gb_warn (warnings, _ ("A resistance curve is dashed where its method is out of range"));
        }

      GbSeries series = series_of (comparison, i, x, y, n);
      series.pen.dash = GB_DASH_NONE;
      series.doubtful = doubtful;
      gb_plot_add_series (plot, series);
    }
  return g_steal_pointer (&plot);
}
