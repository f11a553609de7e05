#include "drawing/plots/sweep-plot.h"

#include "base/i18n.h"
#include "drawing/plots/contour.h"

#define LEVELS 10
#define MARKED_POINTS 60 /* a curve of more has no marks */
#define HEADROOM 0.06    /* of an axis's range, at each end */

static const GbMark marks[] = { GB_MARK_DOT, GB_MARK_SQUARE, GB_MARK_TRIANGLE, GB_MARK_DIAMOND };
static const GbDash dashes[] = { GB_DASH_NONE, GB_DASH_DASHED, GB_DASH_CENTRE, GB_DASH_DOTTED };

static double *
dup_column (const GbSweep *sweep, guint column)
{
  double *values = g_new (double, sweep->n_rows);
  for (guint row = 0; row < sweep->n_rows; row++)
    values[row] = gb_sweep_value (sweep, row, column);
  return values;
}

static GbAxis
axis_of (const GbSweep *sweep, guint column, const char *label)
{
  const GbSweepColumn *source = gb_sweep_column (sweep, column);
  return (GbAxis){ .label = label ? label : source->label,
                   .quantity = source->quantity,
                   .lo = HUGE_VAL,
                   .hi = -HUGE_VAL };
}

static void
include_column (GbAxis *axis, const GbSweep *sweep, guint column)
{
  for (guint row = 0; row < sweep->n_rows; row++)
    {
      axis->lo = fmin (axis->lo, gb_sweep_value (sweep, row, column));
      axis->hi = fmax (axis->hi, gb_sweep_value (sweep, row, column));
    }
}

/* A held quantity is drawn level, and not as a magnified view of the search's tolerance. */
static GbAxis
with_headroom (GbAxis axis)
{
  if (axis.lo > axis.hi)
    axis.lo = axis.hi = 0;
  double size = fmax (fabs (axis.lo), fabs (axis.hi));
  double room = fmax (HEADROOM * (axis.hi - axis.lo), size > 0 ? 1e-3 * size : 1);
  axis.lo -= room;
  axis.hi += room;
  return axis;
}

/* `field` gives the places. Its `repeats` rows, if more than one, all hold the sweep's one. */
static void
shade_failures (GbDrawing *plot, const GbSweep *sweep, GbField field, guint repeats)
{
  g_autofree double *excess = g_new (double, (gsize) repeats * sweep->n_rows);
  GbPen fill = { .ink = GB_INK_BAD, .fade = 0.75 };
  field.values = excess;

  for (guint column = 0; column < sweep->columns->len; column++)
    {
      if (!gb_sweep_column (sweep, column)->constraint)
        continue;
      for (guint i = 0; i < repeats * sweep->n_rows; i++)
        excess[i] = gb_point_is_gap (field.points[i])
                        ? GB_UNSET
                        : -gb_sweep_value (sweep, i % sweep->n_rows, column);

      g_autoptr (GArray) region = gb_field_region (&field, 0);
      g_autoptr (GArray) edge = gb_field_contour (&field, 0);
      g_autofree char *label =
          g_strdup_printf (_ ("Fails %s"), gb_sweep_column (sweep, column)->name);
      gb_drawing_add_fill (plot, fill, (gconstpointer) region->data, region->len);
      gb_drawing_add_curve (plot, GB_PEN (.ink = GB_INK_BAD, .weight = GB_WEIGHT_MEDIUM),
                            (gconstpointer) edge->data, edge->len);
      gb_drawing_add_key (plot, (GbKey){ label, GB_ITEM_FILL, fill });
    }
}

static void
mark_gap (GbDrawing *plot, GbPoint at)
{
  GbPen pen = { .ink = GB_INK_DIM };
  if (gb_point_is_gap (at))
    return;
  gb_drawing_add_mark (plot, pen, GB_MARK_CROSS, at);
  gb_drawing_add_key (plot, (GbKey){ _ ("No result"), GB_ITEM_MARK, pen, GB_MARK_CROSS });
}

/* Results in one unit share a plot. Pure numbers and expressions do only if they are alike in size.
 */
static gboolean
share_plot (const GbSweep *sweep, guint a, guint b)
{
  GbAxis first = axis_of (sweep, a, NULL);
  GbAxis second = axis_of (sweep, b, NULL);
  if (first.quantity != GB_RATIO || second.quantity != GB_RATIO)
    return first.quantity == second.quantity;

  include_column (&first, sweep, a);
  include_column (&second, sweep, b);
  double ratio =
      fmax (fabs (first.lo), fabs (first.hi)) / fmax (fabs (second.lo), fabs (second.hi));
  return !(ratio > 10 || ratio < 0.1);
}

static GbDrawing *
plot_curves (const GbSweep *sweep, const guint *columns, guint n, const char *title, GbUnits units)
{
  g_autoptr (GString) names = g_string_new (NULL);
  GbAxis across = axis_of (sweep, sweep->x_column, sweep->study->x_label);
  GbAxis up = axis_of (sweep, columns[0], sweep->study->y_label);
  include_column (&across, sweep, sweep->x_column);
  for (guint i = 0; i < n; i++)
    {
      include_column (&up, sweep, columns[i]);
      g_string_append_printf (names, "%s%s", i ? ", " : "",
                              gb_sweep_column (sweep, columns[i])->name);
    }
  if (n > 1 && !sweep->study->y_label)
    up.label = names->str;
  up = with_headroom (up);
  GbDrawing *plot = gb_plot_new (title, with_headroom (across), up, units);

  g_autofree double *x = dup_column (sweep, sweep->x_column);
  g_autofree GbPoint *band = g_new (GbPoint, 2 * (gsize) sweep->n_rows);
  for (guint i = 0; i < 2 * sweep->n_rows; i++)
    band[i] = gb_point (x[i % sweep->n_rows], i < sweep->n_rows ? up.lo : up.hi);
  shade_failures (plot, sweep, (GbField){ 2, sweep->n_rows, band }, 2);

  for (guint i = 0; i < n; i++)
    {
      g_autofree double *y = dup_column (sweep, columns[i]);
      gb_plot_add_series (
          plot, (GbSeries){ .label = n > 1 ? gb_sweep_column (sweep, columns[i])->label : NULL,
                            .pen = { .ink = gb_ink_series (i), .weight = GB_WEIGHT_BOLD },
                            .mark = sweep->n_rows <= MARKED_POINTS ? marks[i % G_N_ELEMENTS (marks)]
                                                                   : GB_MARK_NONE,
                            .x = x,
                            .y = y,
                            .n = sweep->n_rows });
      for (guint row = 0; row < sweep->n_rows; row++)
        if (gb_sweep_error (sweep, row) && !gb_is_set (y[row]))
          mark_gap (plot, gb_point (x[row], gb_lerp (up.lo, up.hi, HEADROOM / 2)));
    }
  return plot;
}

static void
add_curve_plots (GPtrArray *plots, const GbSweep *sweep, GArray *shown, const char *title,
                 GbUnits units)
{
  while (shown->len > 0)
    {
      g_autoptr (GArray) group = g_array_new (FALSE, FALSE, sizeof (guint));
      guint first = g_array_index (shown, guint, 0);
      for (guint i = 0; i < shown->len;)
        if (share_plot (sweep, first, g_array_index (shown, guint, i)))
          {
            g_array_append_val (group, g_array_index (shown, guint, i));
            g_array_remove_index (shown, i);
          }
        else
          i++;
      g_ptr_array_add (plots, plot_curves (sweep, (gconstpointer) group->data, group->len,
                                           plots->len == 0 ? title : NULL, units));
    }
}

/* Adds to the note, in `notes`, of the rows at which a column is lowest and highest. */
static void
note_extremes (const GbSweep *sweep, const GbField *field, guint column, GbUnits units,
               GHashTable *notes)
{
  const GbSweepColumn *source = gb_sweep_column (sweep, column);
  const double *values = field->values;
  guint rows[2] = { G_MAXUINT, G_MAXUINT };
  for (guint row = 0; row < sweep->n_rows; row++)
    for (guint high = 0; high < 2 && gb_is_set (values[row]) && gb_sweep_passes (sweep, row);
         high++)
      if (rows[high] == G_MAXUINT
          || (high ? values[row] > values[rows[high]] : values[row] < values[rows[high]]))
        rows[high] = row;

  for (guint high = 0; high < 2 && rows[high] != G_MAXUINT; high++)
    {
      gpointer key = GUINT_TO_POINTER (rows[high]);
      const char *earlier = g_hash_table_lookup (notes, key);
      g_autofree char *note =
          g_strdup_printf (high ? _ ("Highest %s: %s") : _ ("Lowest %s: %s"), source->name,
                           gb_quantity_format (values[rows[high]], source->quantity, units).text);
      g_hash_table_insert (notes, key,
                           earlier ? g_strjoin ("\n", earlier, note, NULL) : g_strdup (note));
    }
}

/* A note stands on the side of its point that faces the middle of the plot. */
static void
add_note (GbDrawing *plot, GbPoint at, const char *note)
{
  guint place = (at.x < (plot->x.lo + plot->x.hi) / 2 ? GB_PLACE_RIGHT : GB_PLACE_LEFT)
                | (at.y < (plot->y.lo + plot->y.hi) / 2 ? GB_PLACE_ABOVE : GB_PLACE_BELOW);
  gb_drawing_add_mark (plot, GB_PEN (.weight = GB_WEIGHT_BOLD), GB_MARK_DIAMOND, at);
  gb_drawing_add_label (plot, GB_LETTERING (.place = place, .font = GB_FONT_BOLD, .backed = TRUE),
                        at, note);
}

static void
add_contours (GbDrawing *plot, const GbSweepColumn *column, const GbField *field, guint index,
              guint count)
{
  double lo;
  double hi;
  GbPen pen = { .ink = gb_ink_series (index),
                .weight = GB_WEIGHT_MEDIUM,
                .dash = dashes[index % G_N_ELEMENTS (dashes)] };
  if (!gb_field_range (field, &lo, &hi) || hi - lo <= 1e-5 * fabs (hi))
    return;

  g_autoptr (GArray) levels =
      gb_contour_levels (lo, hi, count > 2 ? LEVELS / 2 : LEVELS, column->quantity, plot->units);
  gb_drawing_add_contours (plot, field, levels, pen, column->quantity);

  const char *symbol = gb_unit_of (column->quantity, plot->units).symbol;
  g_autofree char *label =
      *symbol ? g_strdup_printf ("%s (%s)", column->label, symbol) : g_strdup (column->label);
  gb_drawing_add_key (plot, (GbKey){ label, GB_ITEM_CURVE, pen });
}

static GbDrawing *
plot_contours (const GbSweep *sweep, const GArray *shown, const char *title, GbUnits units)
{
  const GbStudy *study = sweep->study;
  GbAxis across = axis_of (sweep, sweep->x_column, study->x_label);
  GbAxis up = axis_of (sweep, sweep->y_column, study->y_label);
  include_column (&across, sweep, sweep->x_column);
  include_column (&up, sweep, sweep->y_column);
  GbDrawing *plot = gb_plot_new (title, with_headroom (across), with_headroom (up), units);

  g_autofree GbPoint *points = g_new (GbPoint, sweep->n_rows);
  for (guint row = 0; row < sweep->n_rows; row++)
    points[row] = gb_point (gb_sweep_value (sweep, row, sweep->x_column),
                            gb_sweep_value (sweep, row, sweep->y_column));
  GbField field = { study->over[0].steps.count, study->over[1].steps.count, points };
  shade_failures (plot, sweep, field, 1);

  for (guint row = 0; row < sweep->n_rows; row++)
    if (gb_sweep_error (sweep, row))
      mark_gap (plot, points[row]);
    else if (gb_sweep_is_finished (sweep, row) && sweep->n_rows <= MARKED_POINTS * MARKED_POINTS)
      gb_drawing_add_mark (plot, GB_PEN (.ink = GB_INK_DIM, .weight = GB_WEIGHT_HAIR, .fade = 0.6),
                           GB_MARK_DOT, points[row]);

  g_autoptr (GHashTable) notes = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  for (guint i = 0; i < shown->len; i++)
    {
      guint column = g_array_index (shown, guint, i);
      g_autofree double *values = dup_column (sweep, column);
      for (guint row = 0; row < sweep->n_rows; row++)
        values[row] = gb_point_is_gap (points[row]) ? GB_UNSET : values[row];
      field.values = values;
      add_contours (plot, gb_sweep_column (sweep, column), &field, i, shown->len);
      note_extremes (sweep, &field, column, units, notes);
    }
  for (guint row = 0; row < sweep->n_rows; row++)
    if (g_hash_table_contains (notes, GUINT_TO_POINTER (row)))
      add_note (plot, points[row], g_hash_table_lookup (notes, GUINT_TO_POINTER (row)));
  return plot;
}

GbPoint
gb_sweep_place (const GbSweep *sweep, guint row)
{
  gboolean mapped = !sweep->scattered && sweep->study->n_over == 2;
  return gb_point (gb_sweep_column (sweep, sweep->x_column)->quantity == GB_TEXT
                       ? row + 1
                       : gb_sweep_value (sweep, row, sweep->x_column),
                   mapped ? gb_sweep_value (sweep, row, sweep->y_column) : GB_UNSET);
}

static GbDrawing *
plot_cases (const GbSweep *sweep, guint column, const char *title, GbUnits units)
{
  GbAxis across = axis_of (sweep, sweep->x_column, sweep->study->x_label);
  GbAxis up = axis_of (sweep, column, sweep->study->y_label);
  include_column (&across, sweep, sweep->x_column);
  include_column (&up, sweep, column);
  if (across.quantity == GB_TEXT)
    across = (GbAxis){ .label = _ ("Case"), .quantity = GB_COUNT, .lo = 1, .hi = sweep->n_rows };
  up = with_headroom (up);
  GbDrawing *plot = gb_plot_new (title, with_headroom (across), up, units);

  for (guint row = 0; row < sweep->n_rows; row++)
    {
      GbPoint at = gb_point (gb_sweep_place (sweep, row).x, gb_sweep_value (sweep, row, column));
      gboolean passes = gb_sweep_passes (sweep, row);
      GbPen pen = { .ink = passes ? gb_ink_series (0) : GB_INK_BAD, .weight = GB_WEIGHT_BOLD };
      if (gb_sweep_error (sweep, row) && !gb_is_set (at.y))
        mark_gap (plot, gb_point (at.x, gb_lerp (up.lo, up.hi, HEADROOM / 2)));
      if (gb_point_is_gap (at))
        continue;
      gb_drawing_add_mark (plot, pen, passes ? GB_MARK_DOT : GB_MARK_RING, at);
      if (!passes)
        gb_drawing_add_key (plot,
                            (GbKey){ _ ("Fails a constraint"), GB_ITEM_MARK, pen, GB_MARK_RING });
    }
  return plot;
}

GPtrArray *
gb_sweep_plots_new (const GbSweep *sweep, GbUnits units)
{
  GPtrArray *plots = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_drawing_unref);
  g_return_val_if_fail (sweep->whole, plots);

  g_autofree char *title = gb_study_describe (sweep->study);
  g_autoptr (GArray) shown = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < sweep->columns->len; i++)
    if (gb_sweep_column (sweep, i)->shown)
      g_array_append_val (shown, i);

  if (sweep->scattered)
    for (guint i = 0; i < shown->len; i++)
      g_ptr_array_add (
          plots, plot_cases (sweep, g_array_index (shown, guint, i), i ? NULL : title, units));
  else if (sweep->study->n_over == 1)
    add_curve_plots (plots, sweep, shown, title, units);
  else
    g_ptr_array_add (plots, plot_contours (sweep, shown, title, units));
  return plots;
}

guint
gb_sweep_plots_across (guint n_plots)
{
  return n_plots <= 2 ? 1 : n_plots <= 6 ? 2 : 3;
}

char *
gb_sweep_describe_row (const GbSweep *sweep, guint row, GbUnits units)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < sweep->columns->len; i++)
    {
      const GbSweepColumn *column = gb_sweep_column (sweep, i);
      double value = gb_sweep_value (sweep, row, i);
      const char *word = gb_sweep_word (sweep, row, i);
      if (!word && (!gb_is_set (value) || (column->constraint && value > 0)))
        continue;

      g_string_append (text, text->len ? "\n" : "");
      if (column->constraint)
        g_string_append_printf (text, _ ("Fails %s"), column->name);
      else
        g_string_append_printf (text, "%s = %s", column->name,
                                word ? word
                                     : gb_quantity_format (value, column->quantity, units).text);
    }
  if (gb_sweep_error (sweep, row))
    g_string_append_printf (text, "\n%s", gb_sweep_error (sweep, row));
  return g_string_free (text, FALSE);
}
