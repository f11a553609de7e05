#include "drawing/plots/resistance-plots.h"

#include "base/i18n.h"
#include "drawing/plot.h"

/* Dashes mean a doubtful stretch here, so the parent is told apart by its marks. */
static void
add_curve (GbDrawing *plot, const GbTable *curve, GbCurveColumn column, GbSeries series)
{
  guint n = gb_table_n_rows (curve);
  g_autofree double *speeds = gb_table_dup_numbers (curve, GB_CURVE_SPEED);
  g_autofree double *values = gb_table_dup_numbers (curve, column);
  g_autofree gboolean *doubtful = g_new (gboolean, n);
  gboolean any = FALSE;
  for (guint row = 0; row < n; row++)
    {
      doubtful[row] = gb_table_cell (curve, row, GB_CURVE_IN_RANGE)->number == 0;
      any |= doubtful[row];
    }

  series.x = speeds;
  series.y = values;
  series.n = n;
  series.doubtful = doubtful;
  gb_plot_add_series (plot, series);
  if (any)
    gb_drawing_add_key (plot, (GbKey){ _ ("Outside the method’s range"),
                                       GB_ITEM_CURVE,
                                       { .dash = GB_DASH_DASHED, .weight = GB_WEIGHT_MEDIUM } });
}

static gboolean
has_numbers (const GbTable *curve, guint column)
{
  for (guint row = 0; curve && row < gb_table_n_rows (curve); row++)
    if (fabs (gb_table_cell (curve, row, column)->number) > 0)
      return TRUE;
  return FALSE;
}

static void
add_components (GbDrawing *plot, const GbTable *curve, gboolean as_power)
{
  guint n = gb_table_n_rows (curve);
  g_autofree double *speeds = gb_table_dup_numbers (curve, GB_CURVE_SPEED);
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);

  for (guint column = GB_CURVE_FIRST_COMPONENT; column < GB_CURVE_TRIM; column++)
    if (has_numbers (curve, column))
      {
        double *part = gb_table_dup_numbers (curve, column);
        for (guint row = 0; as_power && row < n; row++)
          part[row] *= speeds[row];
        g_ptr_array_add (parts, part);
        g_ptr_array_add (labels, gb_table_column (curve, column)->label);
      }
  gb_plot_add_stack (plot, (const char *const *) labels->pdata, speeds,
                     (const double *const *) parts->pdata, parts->len, n);
}

/* The band is as wide as the method's error against the tanks, either way. */
static void
add_band (GbDrawing *plot, const GbTable *curve, GbCurveColumn column)
{
  guint n = gb_table_n_rows (curve);
  g_autofree double *speeds = gb_table_dup_numbers (curve, GB_CURVE_SPEED);
  g_autofree double *lower = gb_table_dup_numbers (curve, column);
  g_autofree double *upper = gb_table_dup_numbers (curve, column);
  for (guint row = 0; row < n; row++)
    {
      lower[row] *= 1 - gb_table_cell (curve, row, GB_CURVE_ERROR)->number;
      upper[row] *= 1 + gb_table_cell (curve, row, GB_CURVE_ERROR)->number;
    }
  if (has_numbers (curve, GB_CURVE_ERROR))
    gb_plot_add_area (plot, _ ("Error against tanks"), GB_INK_DIM, speeds, lower, upper, n);
}

static void
add_other_methods (GbDrawing *plot, const GbTable *curve)
{
  g_autofree double *speeds = gb_table_dup_numbers (curve, GB_CURVE_SPEED);
  for (guint column = GB_CURVE_FIRST_OTHER; column < gb_table_n_columns (curve); column++)
    {
      g_autofree double *totals = gb_table_dup_numbers (curve, column);
      GbPen pen = { gb_ink_series (GB_N_SERIES_INKS - 1 - (column - GB_CURVE_FIRST_OTHER)),
                    GB_WEIGHT_MEDIUM, GB_DASH_CENTRE };
      if (has_numbers (curve, column))
        gb_plot_add_series (plot,
                            (GbSeries){ gb_table_column (curve, column)->label, pen, .x = speeds,
                                        .y = totals, .n = gb_table_n_rows (curve) });
    }
}

GbDrawing *
gb_resistance_plot_new (GbResistanceShow show, const GbTable *curve, const GbTable *parent,
                        double speed, GbUnits units)
{
  static const GbCurveColumn columns[] = { GB_CURVE_RT, GB_CURVE_PE, GB_CURVE_TRIM };
  GbCurveColumn column = columns[show];
  const GbColumn *info = gb_table_column (curve, column);
  if (show == GB_SHOW_TRIM && !has_numbers (curve, column))
    return NULL;

  const char *name = show == GB_SHOW_RESISTANCE ? _ ("Resistance") : info->label;
  GbDrawing *plot = gb_plot_new (NULL, (GbAxis){ _ ("Speed"), GB_SPEED, .from_zero = TRUE },
                                 (GbAxis){ name, info->quantity, .from_zero = TRUE }, units);
  if (show != GB_SHOW_TRIM)
    add_components (plot, curve, show == GB_SHOW_POWER);
  else if (has_numbers (curve, GB_CURVE_PORPOISING))
    add_curve (
        plot, curve, GB_CURVE_PORPOISING,
        (GbSeries){ _ ("Porpoising limit"), { .ink = GB_INK_BAD, .weight = GB_WEIGHT_MEDIUM } });

  if (show != GB_SHOW_TRIM)
    add_band (plot, curve, column);
  if (show == GB_SHOW_RESISTANCE)
    add_other_methods (plot, curve);
  if (has_numbers (parent, column))
    add_curve (plot, parent, column,
               (GbSeries){ _ ("Parent"), { .ink = GB_INK_PARENT }, GB_MARK_RING });
  add_curve (plot, curve, column,
             (GbSeries){ show == GB_SHOW_TRIM ? name : _ ("Total"), { .weight = GB_WEIGHT_BOLD } });
  gb_plot_add_upright (plot, gb_quantity_format (speed, GB_SPEED, units).text, GB_INK_DIM, speed);
  return plot;
}
