#include "drawing/plots/wave-plots.h"

#include "base/i18n.h"
#include "drawing/plot.h"
#include "drawing/plots/contour.h"

/* The colours saturate at this share of the highest wave, which is a local peak at the bow. */
#define SATURATION 0.6
#define CONTOURS 10
#define MOST_MARKS 25

#define OWN_PEN GB_PEN (GB_INK_SERIES, GB_WEIGHT_BOLD)
#define PARENT_PEN GB_PEN (GB_INK_PARENT, GB_WEIGHT_MEDIUM, GB_DASH_DASHED)

static double
greatest_height (const GbWaves *waves)
{
  double greatest = 0;
  for (guint k = 0; waves && k < waves->field->nx * waves->field->ny; k++)
    greatest = fmax (greatest, fabs (waves->field->elevation[k]));
  return greatest;
}

static guint32
pack (GbColour colour)
{
  return 0xFF000000U | (guint32) (255 * colour.red) << 16 | (guint32) (255 * colour.green) << 8
         | (guint32) (255 * colour.blue);
}

/* `side` is 1 for port and -1 for starboard. A pixel is a point of the field, so the two sides
 * overlap by half a row, and leave no seam. */
static void
add_heights (GbDrawing *drawing, const GbWaveField *field, double side)
{
  guint32 colours[256];
  for (guint i = 0; i < G_N_ELEMENTS (colours); i++)
    colours[i] = pack (gb_ramp_colour (drawing->ramp, i / 255.0));

  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) field->nx, (int) field->ny);
  for (guint j = 0; j < field->ny; j++)
    {
      guint32 *pixels = (gpointer) (cairo_image_surface_get_data (image)
                                    + j * cairo_image_surface_get_stride (image));
      const double *heights = field->elevation + j * field->nx;
      for (guint i = 0; i < field->nx; i++)
        pixels[i] = colours[(guint) CLAMP (128 + 128 * heights[i] / drawing->scale.hi, 0, 255)];
    }
  cairo_surface_mark_dirty (image);

  double dx = gb_wave_field_x (field, 1) - field->aft;
  double dy = side * gb_wave_field_y (field, 1);
  cairo_matrix_t placing = { .xx = dx, .yy = dy, .x0 = field->aft - dx / 2, .y0 = -dy / 2 };
  gb_drawing_add_image (drawing, image, &placing, 0);
  cairo_surface_destroy (image);
}

static void
add_contours (GbDrawing *drawing, const GbWaveField *field, double side)
{
  g_autofree GbPoint *points = g_new (GbPoint, (gsize) field->nx * field->ny);
  for (guint j = 0; j < field->ny; j++)
    for (guint i = 0; i < field->nx; i++)
      points[j * field->nx + i] =
          gb_point (gb_wave_field_x (field, i), side * gb_wave_field_y (field, j));

  /* Still water would be a maze of lines, so there is none at zero. */
  g_autoptr (GArray) levels =
      gb_contour_levels (drawing->scale.lo, drawing->scale.hi, CONTOURS, GB_LENGTH, drawing->units);
  for (guint k = levels->len; k-- > 0;)
    if (fabs (g_array_index (levels, double, k)) < 1e-6 * drawing->scale.hi)
      g_array_remove_index (levels, k);
  gb_drawing_add_contours (drawing, &(GbField){ field->ny, field->nx, points, field->elevation },
                           levels, GB_PEN (GB_INK_TEXT, GB_WEIGHT_HAIR, .fade = 0.5), GB_TEXT);
}

static void
add_waterplane (GbDrawing *drawing, const GbPolyline *waterline, double side, GbInk ink)
{
  g_autofree GbPoint *points = g_new (GbPoint, waterline->n_points);
  for (guint i = 0; i < waterline->n_points; i++)
    points[i] = gb_point (waterline->points[i].x, side * waterline->points[i].y);
  gb_drawing_add_fill (drawing, GB_PEN (GB_INK_DIM), points, waterline->n_points);
  gb_drawing_add_curve (drawing, GB_PEN (ink), points, waterline->n_points);
}

static void
add_side (GbDrawing *drawing, const GbWaves *waves, double side, gboolean contoured, GbInk ink)
{
  gb_drawing_set_layer (drawing, "WAVES");
  add_heights (drawing, waves->field, side);
  if (contoured)
    add_contours (drawing, waves->field, side);
  gb_drawing_set_layer (drawing, "WATERLINE");
  add_waterplane (drawing, waves->waterline, side, ink);
}

static void
name_side (GbDrawing *drawing, const GbWaveField *field, double side, const char *name)
{
  guint place = GB_PLACE_LEFT | (side > 0 ? GB_PLACE_BELOW : GB_PLACE_ABOVE);
  gb_drawing_add_label (drawing, GB_LETTERING (.place = place, .backed = TRUE),
                        gb_point (field->forward, side * field->breadth), name);
}

GbDrawing *
gb_wave_pattern_new (const GbWaves *waves, const GbWaves *parent, gboolean contoured, GbUnits units)
{
  const GbWaveField *field = waves->field;
  GbDrawing *drawing =
      gb_plot_new (_ ("Wave pattern"), (GbAxis){ "x", GB_LENGTH, field->aft, field->forward },
                   (GbAxis){ "y", GB_LENGTH, -field->breadth, field->breadth }, units);
  drawing->stretches = FALSE;
  double most = fmax (SATURATION * fmax (greatest_height (waves), greatest_height (parent)), 1e-6);
  gb_drawing_set_scale (drawing, GB_RAMP_DIVERGING,
                        (GbAxis){ _ ("Elevation"), GB_LENGTH, -most, most });

  add_side (drawing, waves, 1, contoured, GB_INK_TEXT);
  add_side (drawing, parent ? parent : waves, -1, contoured, parent ? GB_INK_PARENT : GB_INK_TEXT);
  if (parent)
    {
      gb_drawing_add_line (drawing, GB_PEN (GB_INK_DIM, .dash = GB_DASH_CENTRE),
                           gb_point (field->aft, 0), gb_point (field->forward, 0));
      name_side (drawing, field, 1, _ ("This hull"));
      name_side (drawing, parent->field, -1, _ ("Parent"));
    }
  return drawing;
}

GbTable *
gb_wave_profile_table_new (const GbWaves *waves)
{
  GbTable *table = gb_table_new (_ ("Wave profile"));
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "elevation", _ ("Elevation"), GB_LENGTH);
  for (guint i = waves->profile->n_points; i-- > 0;)
    gb_table_add_numbers (table, (double[]){ waves->profile->points[i].x,
                                             waves->profile->points[i].z - waves->draft });
  return table;
}

static void
add_columns (GbDrawing *plot, const GbTable *table, guint x_column, guint y_column, GbSeries series)
{
  g_autofree double *x = gb_table_dup_numbers (table, x_column);
  g_autofree double *y = gb_table_dup_numbers (table, y_column);
  series.x = x;
  series.y = y;
  series.n = gb_table_n_rows (table);
  series.mark = series.n <= MOST_MARKS ? series.mark : GB_MARK_NONE;
  gb_plot_add_series (plot, series);
}

static GbDrawing *
plot_columns (const char *title, const GbTable *table, const GbTable *parent, guint x_column,
              guint y_column, GbUnits units)
{
  const GbColumn *x = gb_table_column (table, x_column);
  const GbColumn *y = gb_table_column (table, y_column);
  GbDrawing *plot = gb_plot_new (title, (GbAxis){ x->label, x->quantity },
                                 (GbAxis){ y->label, y->quantity, .from_zero = TRUE }, units);
  if (parent)
    add_columns (plot, parent, x_column, y_column,
                 (GbSeries){ _ ("Parent"), PARENT_PEN, GB_MARK_RING });
  add_columns (plot, table, x_column, y_column,
               (GbSeries){ parent ? _ ("This hull") : NULL, OWN_PEN, GB_MARK_DOT });
  return plot;
}

GbDrawing *
gb_wave_profile_plot_new (const GbWaves *waves, const GbWaves *parent, GbUnits units)
{
  g_autoptr (GbTable) own = gb_wave_profile_table_new (waves);
  g_autoptr (GbTable) other = parent ? gb_wave_profile_table_new (parent) : NULL;
  GbDrawing *plot = plot_columns (_ ("Wave profile"), own, other, 0, 1, units);

  const GbPolyline *waterline = waves->waterline;
  gb_plot_add_upright (plot, _ ("Bow"), GB_INK_DIM, waterline->points[0].x);
  gb_plot_add_upright (plot, _ ("Stern"), GB_INK_DIM, waves->stern);
  return plot;
}

GbDrawing *
gb_wave_curve_plot_new (const GbTable *curve, const GbTable *parent, GbWaveCurveColumn column,
                        const GbWaves *waves, GbUnits units)
{
  gboolean by_speed = column == GB_WAVE_CURVE_RW;
  guint x_column = by_speed ? GB_WAVE_CURVE_SPEED : GB_WAVE_CURVE_FROUDE;
  GbDrawing *plot =
      plot_columns (gb_table_column (curve, column)->label, curve, parent, x_column, column, units);
  if (column == GB_WAVE_CURVE_CW && gb_table_n_columns (curve) > GB_WAVE_CURVE_CW_CUT)
    add_columns (plot, curve, x_column, GB_WAVE_CURVE_CW_CUT,
                 (GbSeries){ _ ("By wave cut"), GB_PEN (gb_ink_series (1), .dash = GB_DASH_DOTTED),
                             GB_MARK_CROSS });
  if (waves)
    gb_plot_add_upright (plot, _ ("Design speed"), GB_INK_DIM,
                         by_speed ? waves->wave_case.speed : waves->froude);
  return plot;
}
