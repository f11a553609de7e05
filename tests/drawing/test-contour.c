#include "drawing/plots/contour.h"
#include "support/support.h"

#define ROWS 81
#define COLUMNS 61

typedef struct
{
  GbPoint points[ROWS * COLUMNS];
  double values[ROWS * COLUMNS];
  GbField field;
} Sample;

/* The distance from the origin, on a grid whose lines wave but which fills the square ±2. */
static Sample *
cone_new (void)
{
  Sample *sample = g_new (Sample, 1);
  for (guint i = 0; i < ROWS; i++)
    for (guint j = 0; j < COLUMNS; j++)
      {
        double u = 4.0 * i / (ROWS - 1) - 2;
        double v = 4.0 * j / (COLUMNS - 1) - 2;
        double wave = 0.2 * sin (G_PI * u / 2) * sin (G_PI * v / 2);
        sample->points[i * COLUMNS + j] = gb_point (u + wave, v - wave);
        sample->values[i * COLUMNS + j] = hypot (u + wave, v - wave);
      }
  sample->field = (GbField){ ROWS, COLUMNS, sample->points, sample->values };
  return sample;
}

/* The rings of a region all keep it on one hand, so their signed areas add up to its own. */
static double
enclosed_area (const GArray *rings, guint *count)
{
  const GbPoint *p = (gconstpointer) rings->data;
  double area = 0;
  *count = 0;
  for (guint start = 0, n; (n = gb_points_next_run (p, rings->len, &start)); start += n, ++*count)
    {
      g_assert_cmpfloat (p[start].x, ==, p[start + n - 1].x);
      g_assert_cmpfloat (p[start].y, ==, p[start + n - 1].y);
      for (guint i = start; i + 1 < start + n; i++)
        area += (p[i].x * p[i + 1].y - p[i + 1].x * p[i].y) / 2;
    }
  return fabs (area);
}

static void
test_circles (void)
{
  g_autofree Sample *cone = cone_new ();
  for (guint k = 1; k <= 3; k++)
    {
      double radius = 0.5 * k;
      g_autoptr (GArray) contour = gb_field_contour (&cone->field, radius);
      guint count;
      gb_assert_close (enclosed_area (contour, &count), G_PI * radius * radius, 0.01);
      g_assert_cmpuint (count, ==, 1);
      for (guint i = 0; i + 1 < contour->len; i++)
        {
          GbPoint point = g_array_index (contour, GbPoint, i);
          gb_assert_near (hypot (point.x, point.y), radius, 0.003);
        }
    }
}

static void
test_plane_is_exact (void)
{
  g_autofree Sample *sample = cone_new ();
  for (guint i = 0; i < ROWS * COLUMNS; i++)
    sample->values[i] = 3 * sample->points[i].x - 2 * sample->points[i].y;

  /* The level passes through nodes, which must not break the line. */
  g_autoptr (GArray) contour = gb_field_contour (&sample->field, 0);
  guint start = 0;
  guint n = gb_points_next_run ((gconstpointer) contour->data, contour->len, &start);
  g_assert_cmpuint (n + 1, ==, contour->len);
  for (guint i = 0; i < n; i++)
    gb_assert_near (3 * g_array_index (contour, GbPoint, i).x,
                    2 * g_array_index (contour, GbPoint, i).y, 1e-12);
}

static void
test_regions (void)
{
  g_autofree Sample *cone = cone_new ();
  g_autoptr (GArray) all = gb_field_region (&cone->field, -HUGE_VAL);
  g_autoptr (GArray) pierced = gb_field_region (&cone->field, 1);
  g_autoptr (GArray) corners = gb_field_region (&cone->field, 2.5);
  guint count;
  gb_assert_near (enclosed_area (all, &count), 16, 1e-9);
  gb_assert_near (enclosed_area (pierced, &count), 16 - G_PI, 0.01);
  g_assert_cmpuint (count, ==, 2);
  gb_assert_near (enclosed_area (corners, &count),
                  4 * (1 - 2.5 * 2.5 * (G_PI / 2 - 2 * acos (0.8)) / 2), 0.005);
  g_assert_cmpuint (count, ==, 4);
}

static void
test_gaps (void)
{
  GbPoint points[25];
  double values[25];
  for (guint i = 0; i < 25; i++)
    {
      points[i] = gb_point (floor (i / 5.0), i % 5);
      values[i] = i == 12 ? GB_UNSET : points[i].x;
    }
  GbField field = { 5, 5, points, values };
  g_autoptr (GArray) region = gb_field_region (&field, 1.5);
  guint count;
  gb_assert_near (enclosed_area (region, &count), 2.5 * 4 - 1.5 * 2, 1e-12);
}

static void
test_labels (void)
{
  g_autofree Sample *cone = cone_new ();
  GbUnits feet = { GB_UNITS_IMPERIAL };
  g_autoptr (GbDrawing) drawing = gb_drawing_new (NULL, feet);
  g_autoptr (GArray) levels = gb_contour_levels (0.2, 1.9, 6, GB_LENGTH, feet);
  gb_drawing_add_contours (drawing, &cone->field, levels, GB_PEN (GB_INK_TEXT), GB_LENGTH);

  guint n_labels = 0;
  for (guint i = 0; i < drawing->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (drawing, i);
      GbPoint at = *gb_drawing_points (drawing, item);
      if (item->kind != GB_ITEM_LABEL)
        continue;
      g_assert_cmpstr (item->text, ==, gb_number_fixed (++n_labels, 0).text);
      gb_assert_near (hypot (at.x, at.y), n_labels * GB_FOOT, 0.005);
    }
  g_assert_cmpuint (n_labels, ==, 6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/contour/circles", test_circles);
  g_test_add_func ("/contour/plane-is-exact", test_plane_is_exact);
  g_test_add_func ("/contour/regions", test_regions);
  g_test_add_func ("/contour/gaps", test_gaps);
  g_test_add_func ("/contour/labels", test_labels);
  return g_test_run ();
}
