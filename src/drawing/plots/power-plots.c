#include "drawing/plots/power-plots.h"

#include "base/i18n.h"
#include "drawing/plot.h"

#define MOST_RANGE 4 /* times that at her speed: at a crawl it would dwarf the rest of the plot */

static void
add_curve (GbDrawing *plot, const GbTable *curve, GbPowerColumn column, double most,
           GbSeries series)
{
  guint n = gb_table_n_rows (curve);
  g_autofree double *speeds = gb_table_dup_numbers (curve, GB_POWER_SPEED);
  g_autofree double *values = gb_table_dup_numbers (curve, column);
  g_autofree gboolean *doubtful = g_new (gboolean, n);
  for (guint row = 0; row < n; row++)
    {
      doubtful[row] = gb_table_cell (curve, row, GB_POWER_IN_RANGE)->number == 0;
      values[row] = values[row] > most ? GB_UNSET : values[row];
    }
  series.x = speeds;
  series.y = values;
  series.n = n;
  series.doubtful = doubtful;
  gb_plot_add_series (plot, series);
}

static GbDrawing *
plot_column (const GbPower *power, const GbTable *curve, const GbTable *parent,
             GbPowerColumn column, GbUnits units)
{
  const GbColumn *info = gb_table_column (curve, column);
  double speed = power->resistance.speed;
  double most = column == GB_POWER_RANGE ? MOST_RANGE * power->propulsion.range : HUGE_VAL;
  GbDrawing *plot = gb_plot_new (NULL, (GbAxis){ _ ("Speed"), GB_SPEED, .from_zero = TRUE },
                                 (GbAxis){ column == GB_POWER_PB ? _ ("Power") : info->label,
                                           info->quantity, .from_zero = TRUE },
                                 units);
  if (parent)
    add_curve (plot, parent, column, most,
               (GbSeries){ _ ("Parent"), { .ink = GB_INK_PARENT }, GB_MARK_RING });
  add_curve (
      plot, curve, column, most,
      (GbSeries){ column == GB_POWER_PB ? info->label : NULL, { .weight = GB_WEIGHT_BOLD } });
  gb_plot_add_upright (plot, gb_quantity_format (speed, GB_SPEED, units).text, GB_INK_DIM, speed);
  return plot;
}

GPtrArray *
gb_power_plots_new (const GbPower *power, const GbTable *curve, const GbTable *parent,
                    GbUnits units)
{
  GPtrArray *plots = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_drawing_unref);
  GbDrawing *brake = plot_column (power, curve, parent, GB_POWER_PB, units);
  double available = power->drive.engine * power->drive.rating / 100;
  add_curve (brake, curve, GB_POWER_PE, HUGE_VAL,
             (GbSeries){ _ ("Effective power"), { gb_ink_series (0), GB_WEIGHT_MEDIUM } });
  if (gb_is_set (available))
    gb_plot_add_level (brake, _ ("Engine"), GB_INK_WARNING, available);
  if (gb_is_set (power->top_speed) && !gb_is_set (power->drive.rated_rpm))
    gb_plot_add_point (brake, gb_quantity_format (power->top_speed, GB_SPEED, units).text,
                       GB_INK_WARNING, gb_point (power->top_speed, available));
  else if (gb_is_set (power->top_speed))
    gb_plot_add_upright (brake, _ ("Top speed"), GB_INK_WARNING, power->top_speed);

  g_ptr_array_add (plots, brake);
  if (power->drive.kind == GB_DRIVE_PROPELLER)
    g_ptr_array_add (plots, plot_column (power, curve, parent, GB_POWER_RPM, units));
  g_ptr_array_add (plots, plot_column (power, curve, parent,
                                       power->drive.fuel > 0 ? GB_POWER_RANGE : GB_POWER_FUEL_RATE,
                                       units));
  return plots;
}
