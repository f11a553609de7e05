#include "drawing/plots/stability-plots.h"

#include "base/i18n.h"
#include "drawing/plot.h"
#include "geometry/spline.h"

#define CURVE_POINTS 181

static const GbPen parent_pen = { .ink = GB_INK_PARENT,
                                  .weight = GB_WEIGHT_MEDIUM,
                                  .dash = GB_DASH_DASHED };

/* Between its points the curve follows their exact slopes, limited where a kink would make it ring.
 */
static GbSpline *
gz_spline (const GbStability *s)
{
  GbSpline *spline = gb_spline_new (NULL, GB_GZ_POINTS);
  for (guint i = 0; i < GB_GZ_POINTS; i++)
    {
      double behind = fabs (s->curve[i].gz - s->curve[i > 0 ? i - 1 : 1].gz);
      double ahead = fabs (s->curve[i].gz - s->curve[i + 1 < GB_GZ_POINTS ? i + 1 : i - 1].gz);
      double steepest = 3 * fmax (behind, ahead) / GB_GZ_STEP;
      double slope = gb_radians (s->curve[i].slope);
      spline->knots[i] =
          (GbKnot){ i * GB_GZ_STEP, s->side * s->curve[i].gz, CLAMP (slope, -steepest, steepest) };
    }
  return spline;
}

static void
add_gz_curve (GbDrawing *plot, const GbStability *s, const char *label, GbPen pen, gboolean shaded)
{
  g_autoptr (GbSpline) spline = gz_spline (s);
  double heel[CURVE_POINTS];
  double gz[CURVE_POINTS];
  for (guint i = 0; i < CURVE_POINTS; i++)
    {
      heel[i] = 180.0 * i / (CURVE_POINTS - 1);
      gz[i] = gb_spline_value (spline, heel[i]);
    }
  if (shaded)
    gb_plot_add_area (plot, NULL, pen.ink, heel, NULL, gz, CURVE_POINTS);
  gb_plot_add_series (
      plot, (GbSeries){ .label = label, .pen = pen, .x = heel, .y = gz, .n = CURVE_POINTS });
}

static void
add_angle (GbDrawing *plot, const char *name, GbInk ink, double heel)
{
  if (!(heel > 0 && heel < 180))
    return;
  g_autofree char *label = g_strdup_printf ("%s %.0f°", name, heel);
  gb_plot_add_upright (plot, label, ink, heel);
}

GbDrawing *
gb_gz_plot_new (const GbStability *s, const GbStability *parent, GbUnits units)
{
  GbDrawing *plot = gb_plot_new (NULL, (GbAxis){ _ ("Heel"), GB_ANGLE, 0, 180 },
                                 (GbAxis){ _ ("GZ"), GB_LENGTH, .from_zero = TRUE }, units);
  if (parent)
    add_gz_curve (plot, parent, _ ("Parent"), parent_pen, FALSE);
  add_gz_curve (plot, s, parent ? _ ("Derivative") : NULL,
                GB_PEN (.ink = GB_INK_SERIES, .weight = GB_WEIGHT_BOLD), TRUE);
  add_angle (plot, _ ("Deck edge"), GB_INK_DIM, s->deck_edge_heel);
  add_angle (plot, _ ("Downflooding"), GB_INK_WARNING, s->loading.flooding);
  add_angle (plot, _ ("Vanishes"), GB_INK_BAD, s->vanishing_heel);
  if (!s->upright)
    return plot;

  g_autofree char *top = g_strdup_printf (
      _ ("%s at %.0f°"), gb_quantity_format (s->gz_max, GB_LENGTH, units).text, s->gz_max_heel);
  gb_plot_add_point (plot, top, GB_INK_SERIES, gb_point (s->gz_max_heel, s->gz_max));

  /* Room between that label and those of the angles. */
  gb_drawing_include (plot, gb_point (s->gz_max_heel, 1.35 * s->gz_max));

  /* The tangent stops at the height of the curve, so that a stiff boat's does not flatten the plot.
   */
  double reach = fmin (1, 1.1 * s->gz_max / fabs (s->gm));
  GbPen tangent = { .ink = GB_INK_DIM, .dash = GB_DASH_DOTTED, .weight = GB_WEIGHT_MEDIUM };
  g_autofree char *gm =
      g_strdup_printf (_ ("GM %s"), gb_quantity_format (s->gm, GB_LENGTH, units).text);
  double start = s->side * s->curve[0].gz;
  gb_plot_add_series (plot, (GbSeries){ .label = gm,
                                        .pen = tangent,
                                        .n = 2,
                                        .x = (double[]){ 0, gb_degrees (reach) },
                                        .y = (double[]){ start, start + reach * s->gm } });
  return plot;
}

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
