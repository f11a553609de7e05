#include "drawing/plots/stability-plots.h"

#include "base/i18n.h"
#include "drawing/plot.h"

/* Draught runs up the page, as it does up the ship. */
static void
add_column (GbDrawing *plot, const GbTable *table, guint x, guint y, const char *label, GbPen pen)
{
  g_autofree double *across = gb_table_dup_numbers (table, x);
  g_autofree double *up = gb_table_dup_numbers (table, y);
  gb_plot_add_series (
      plot,
      (GbSeries){ .label = label, .pen = pen, .x = across, .y = up, .n = gb_table_n_rows (table) });
}

/* The parent's curve has the same colour, and is dashed. */
static void
add_pair (GbDrawing *plot, const GbTable *table, const GbTable *parent, guint x, guint y,
          const char *label, guint ink)
{
  if (parent)
    add_column (plot, parent, x, y, NULL,
                GB_PEN (.ink = gb_ink_series (ink), .dash = GB_DASH_DASHED));
  add_column (plot, table, x, y, label,
              GB_PEN (.ink = gb_ink_series (ink), .weight = GB_WEIGHT_MEDIUM));
}

static GbAxis
axis_of (const GbTable *table, guint column, const char *label)
{
  const GbColumn *info = gb_table_column (table, column);
  return (GbAxis){ .label = label ? label : info->label, .quantity = info->quantity };
}

static void
add_hydrostatic_plots (GPtrArray *plots, const GbTable *table, const GbTable *parent, GbUnits units)
{
  static const struct
  {
    const char *label;
    const char *names[5];
  } sheets[] = {
    { N_ ("Displacement"), { "displacement" } },
    { N_ ("Centres"), { "lcb", "lcf" } },
    { N_ ("Heights"), { "kb", "km" } },
    { N_ ("Areas"), { "awp", "wsa" } },
    { N_ ("Mass to sink"), { "sinkage_mass" } },
    { N_ ("Coefficients"), { "cb", "cp", "cm", "cwp" } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (sheets); i++)
    {
      const char *const *names = sheets[i].names;
      GbAxis x = axis_of (table, gb_table_find_column (table, names[0]), _ (sheets[i].label));
      GbDrawing *plot = gb_plot_new (NULL, x, axis_of (table, 0, NULL), units);
      for (guint k = 0; names[k]; k++)
        {
          guint column = gb_table_find_column (table, names[k]);
          add_pair (plot, table, parent, column, 0,
                    names[1] ? gb_table_column (table, column)->label : NULL, k);
        }
      g_ptr_array_add (plots, plot);
    }
}

/* Each stretch is named for the criterion that governs it. */
static GbDrawing *
limit_plot_new (const GbTable *table, const GbTable *parent, GbUnits units)
{
  guint kg = gb_table_find_column (table, "kg");
  guint label = gb_table_find_column (table, "label");
  GbDrawing *plot =
      gb_plot_new (table->title, axis_of (table, 0, NULL), axis_of (table, kg, NULL), units);
  add_pair (plot, table, parent, 0, kg, NULL, 0);

  const char *last = NULL;
  for (guint row = 0; row < gb_table_n_rows (table); row++)
    {
      const char *governs = gb_table_cell (table, row, label)->text;
      GbPoint at = { gb_table_cell (table, row, 0)->number,
                     gb_table_cell (table, row, kg)->number };
      if (gb_point_is_gap (at) || g_strcmp0 (governs, last) == 0)
        continue;
      gb_plot_add_point (plot, governs, GB_INK_SERIES, at);
      last = governs;
    }
  return plot;
}

void
gb_limit_plot_add_conditions (GbDrawing *plot, GbLoads *loads)
{
  for (guint i = 0; i <= loads->conditions->len; i++)
    {
      g_autoptr (GbCondition) c =
          gb_condition_new (loads, i ? loads->conditions->pdata[i - 1] : NULL, NULL);
      GbFloating at;
      if (!c || c->flooded || c->loading.vcg_assumed || !gb_condition_upright (c, &at, NULL))
        continue;
      GbPoint point = { c->loading.draft, c->loading.gravity.z + at.free_surface };
      gb_drawing_add_mark (plot, GB_PEN (GB_INK_BAD, GB_WEIGHT_MEDIUM), GB_MARK_CENTROID, point);
      gb_drawing_add_label (plot, GB_LETTERING (.place = GB_PLACE_BELOW, .optional = TRUE), point,
                            c->name);
    }
}

GPtrArray *
gb_strength_plots_new (const GbTable *table, GbUnits units)
{
  static const char *const names[] = { "shear", "moment" };
  GPtrArray *plots = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_drawing_unref);
  g_autofree double *x = gb_table_dup_numbers (table, 0);
  for (guint k = 0; k < G_N_ELEMENTS (names); k++)
    {
      guint column = gb_table_find_column (table, names[k]);
      g_autofree double *y = gb_table_dup_numbers (table, column);
      GbAxis up = axis_of (table, column, k ? _ ("Hogging moment") : NULL);
      up.from_zero = TRUE;
      GbDrawing *plot = gb_plot_new (NULL, axis_of (table, 0, NULL), up, units);
      gb_plot_add_area (plot, NULL, gb_ink_series (k), x, NULL, y, gb_table_n_rows (table));
      add_pair (plot, table, NULL, 0, column, NULL, k);
      g_ptr_array_add (plots, plot);
    }
  return plots;
}

GPtrArray *
gb_heeled_plots_new (const GbHeeled *heeled, GbUnits units)
{
  const GbTable *sections = heeled->sections;
  GbDrawing *areas = gb_plot_new (sections->title, axis_of (sections, 0, NULL),
                                  axis_of (sections, 1, _ ("Area")), units);
  GbDrawing *plan = gb_drawing_new (_ ("Heeled waterlines"), units);
  for (guint k = 0; k < heeled->waterlines->len; k++)
    {
      const GPtrArray *lines = heeled->waterlines->pdata[k];
      add_pair (areas, sections, NULL, 0, 1 + k, gb_table_column (sections, 1 + k)->label, k);
      for (guint i = 0; i < lines->len; i++)
        {
          const GbPolyline *line = lines->pdata[i];
          g_autofree GbPoint *points = g_new (GbPoint, line->n_points);
          for (guint p = 0; p < line->n_points; p++)
            points[p] = gb_point (line->points[p].x, line->points[p].y);
          gb_drawing_add_curve (plan, GB_PEN (gb_ink_series (k), GB_WEIGHT_MEDIUM), points,
                                line->n_points);
        }
    }

  GPtrArray *plots = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_drawing_unref);
  g_ptr_array_add (plots, plan);
  g_ptr_array_add (plots, areas);
  return plots;
}

GbDrawing *
gb_sounding_plot_new (const GbTable *table, GbUnits units)
{
  guint volume = gb_table_find_column (table, "volume");
  GbDrawing *plot =
      gb_plot_new (table->title, axis_of (table, volume, NULL), axis_of (table, 0, NULL), units);
  add_pair (plot, table, NULL, volume, 0, NULL, 0);
  return plot;
}

GPtrArray *
gb_booklet_plots_new (GbBookletKind kind, const GbTable *table, const GbTable *parent,
                      GbUnits units)
{
  GPtrArray *plots = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_drawing_unref);
  if (kind == GB_BOOKLET_HYDROSTATIC)
    {
      add_hydrostatic_plots (plots, table, parent, units);
      return plots;
    }

  if (kind == GB_BOOKLET_LIMIT)
    {
      g_ptr_array_add (plots, limit_plot_new (table, parent, units));
      return plots;
    }

  gboolean cross = kind == GB_BOOKLET_CROSS;
  GbDrawing *plot =
      gb_plot_new (table->title, axis_of (table, 1, cross ? NULL : _ ("Area")),
                   cross ? axis_of (table, 2, _ ("KN")) : axis_of (table, 0, NULL), units);
  guint last = gb_table_n_rows (table) - 1;
  for (guint column = cross ? 2 : 1, k = 0; column < gb_table_n_columns (table); column++, k++)
    {
      /* There are more curves than colours, so each is named where it stands clear of the rest. */
      guint x = cross ? 1 : column;
      guint y = cross ? column : 0;
      guint row = last - k % 6 * last / 12;
      add_pair (plot, table, parent, x, y, NULL, k);
      gb_drawing_add_label (
          plot, GB_LETTERING (.ink = gb_ink_series (k), .font = GB_FONT_SMALL, .backed = TRUE),
          gb_point (gb_table_cell (table, row, x)->number, gb_table_cell (table, row, y)->number),
          gb_table_column (table, column)->label);
    }
  g_ptr_array_add (plots, plot);
  return plots;
}
