#include "drawing/plots/contour.h"

#include "drawing/axis.h"
#include "geometry/chain.h"
#include "geometry/vec.h"

#define LABELLED_LENGTH 0.12 /* of the field's size: a shorter contour has no room for a label */

/* Each cell is four triangles round its middle, on which the field is linear. The nodes are
 * numbered as in the field, and the middle of a cell as its first corner, counting on from the last
 * node. A place is named by two nodes: one below the level and one not, or the same one twice. */
typedef struct
{
  const GbField *field;
  double level;
  GArray *links;
  GArray *points;
} Tracer;

static guint
count_nodes (const GbField *field)
{
  return field->n_rows * field->n_columns;
}

/* Its position, with its value as z. */
static GbVec3
node (const GbField *field, guint index)
{
  if (index < count_nodes (field))
    return gb_vec3 (field->points[index].x, field->points[index].y, field->values[index]);

  GbVec3 middle = { 0 };
  for (guint k = 0; k < 4; k++)
    {
      guint corner = index - count_nodes (field) + k / 2 * field->n_columns + k % 2;
      middle = gb_vec3_add_scaled (middle, node (field, corner), 0.25);
    }
  return middle;
}

static guint64
place (guint below, guint above)
{
  return (guint64) below << 32 | above;
}

static void
add_point (Tracer *tracer, guint64 key)
{
  GbVec3 below = node (tracer->field, (guint) (key >> 32));
  GbVec3 above = node (tracer->field, (guint) key);
  double t = above.z > below.z ? (tracer->level - below.z) / (above.z - below.z) : 0;
  GbPoint point = { gb_lerp (below.x, above.x, t), gb_lerp (below.y, above.y, t) };
  g_array_append_val (tracer->points, point);
}

static void
add_run (const guint *chain, guint length, gpointer data)
{
  Tracer *tracer = data;
  const GbLink *links = (gconstpointer) tracer->links->data;
  add_point (tracer, links[chain[0]].from);
  for (guint i = 0; i < length; i++)
    add_point (tracer, links[chain[i]].to);
  g_array_append_vals (tracer->points, &GB_GAP, 1);
}

/* Rows and columns before the first wrap round, and so are beyond the last. */
static gboolean
has_cell (const GbField *field, guint row, guint column)
{
  return row < field->n_rows - 1 && column < field->n_columns - 1
         && gb_vec3_is_finite (node (field, count_nodes (field) + row * field->n_columns + column));
}

static void
cross_triangle (Tracer *tracer, const guint nodes[3], const gboolean high[3])
{
  if (high[0] == high[1] && high[1] == high[2])
    return;
  GbLink link = { 0 };
  for (guint k = 0; k < 3; k++)
    {
      guint next = (k + 1) % 3;
      if (high[k] && !high[next])
        link.from = place (nodes[next], nodes[k]);
      else if (!high[k] && high[next])
        link.to = place (nodes[k], nodes[next]);
    }
  g_array_append_val (tracer->links, link);
}

static void
trace_cell (Tracer *tracer, guint row, guint column, gboolean closing)
{
  const GbField *field = tracer->field;
  guint first = row * field->n_columns + column;
  guint corners[] = { first, first + 1, first + field->n_columns + 1, first + field->n_columns };
  gboolean high[4];
  guint n_high = 0;
  for (guint k = 0; k < 4; k++)
    {
      high[k] = field->values[corners[k]] >= tracer->level;
      n_high += high[k];
    }
  if (n_high == 0 || (n_high == 4 && !closing) || !has_cell (field, row, column))
    return;

  guint middle = count_nodes (field) + first;
  gboolean middle_high = n_high == 4 || node (field, middle).z >= tracer->level;
  const guint beyond[][2] = {
    { row - 1, column }, { row, column + 1 }, { row + 1, column }, { row, column - 1 }
  };
  for (guint k = 0; k < 4; k++)
    {
      guint a = corners[k];
      guint b = corners[(k + 1) % 4];
      gboolean highs[] = { high[k], high[(k + 1) % 4], middle_high };
      cross_triangle (tracer, (guint[]){ a, b, middle }, highs);
      if (closing && (highs[0] || highs[1]) && !has_cell (field, beyond[k][0], beyond[k][1]))
        {
          GbLink edge = { place (a, highs[0] ? a : b), place (b, highs[1] ? b : a) };
          g_array_append_val (tracer->links, edge);
        }
    }
}

static GArray *
trace (const GbField *field, double level, gboolean closing)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (GbLink));
  Tracer tracer = { field, level, links, g_array_new (FALSE, FALSE, sizeof (GbPoint)) };
  for (guint row = 0; row + 1 < field->n_rows; row++)
    for (guint column = 0; column + 1 < field->n_columns; column++)
      trace_cell (&tracer, row, column, closing);
  gb_links_chain ((gconstpointer) links->data, links->len, add_run, &tracer);
  return tracer.points;
}

GArray *
gb_field_contour (const GbField *field, double level)
{
  return trace (field, level, FALSE);
}

GArray *
gb_field_region (const GbField *field, double level)
{
  return trace (field, level, TRUE);
}

gboolean
gb_field_range (const GbField *field, double *lo, double *hi)
{
  *lo = HUGE_VAL;
  *hi = -HUGE_VAL;
  for (guint i = 0; i < count_nodes (field); i++)
    if (isfinite (field->values[i]))
      {
        *lo = fmin (*lo, field->values[i]);
        *hi = fmax (*hi, field->values[i]);
      }
  return *lo <= *hi;
}

GArray *
gb_contour_levels (double lo, double hi, guint count, GbQuantity quantity, GbUnits units)
{
  GArray *levels = g_array_new (FALSE, FALSE, sizeof (double));
  GbTicks ticks = gb_ticks_new (lo, hi, 1.5 * count, quantity, units);
  for (guint i = 0; i < ticks.n; i++)
    {
      double level = gb_ticks_value (&ticks, i);
      g_array_append_val (levels, level);
    }
  return levels;
}

/* With just the decimals that it needs. */
static GbText
level_text (double level, GbQuantity quantity, GbUnits units)
{
  double shown = gb_unit_from_si (gb_unit_of (quantity, units), level);
  int decimals = 0;
  while (decimals < 12
         && fabs (remainder (shown, pow (10, -decimals))) > 1e-6 * fabs (shown) + 1e-14)
    decimals++;
  return gb_axis_number (shown, decimals, units.local);
}

/* In units of the field's `size`, since its axes may be of quite different things. */
static double
step_length (const GbPoint *points, guint i, GbPoint size)
{
  return hypot ((points[i + 1].x - points[i].x) / size.x, (points[i + 1].y - points[i].y) / size.y);
}

static void
label_run (GbDrawing *drawing, const GbPoint *points, guint n, GbPoint size, double share,
           GbInk ink, const char *text)
{
  double length = 0;
  for (guint i = 0; i + 1 < n; i++)
    length += step_length (points, i, size);
  if (!(length >= LABELLED_LENGTH))
    return;

  guint i = 0;
  double left = share * length;
  while (i + 2 < n && left >= step_length (points, i, size))
    left -= step_length (points, i++, size);
  GbPoint from = points[i > 0 ? i - 1 : i];
  GbPoint to = points[MIN (i + 2, n - 1)];
  gb_drawing_add_label (drawing,
                        GB_LETTERING (ink, 0, GB_FONT_SMALL, { to.x - from.x, to.y - from.y },
                                      .optional = TRUE, .backed = TRUE),
                        gb_rect_centre ((GbRect){ points[i], points[i + 1] }), text);
}

void
gb_drawing_add_contours (GbDrawing *drawing, const GbField *field, const GArray *levels, GbPen pen,
                         GbQuantity quantity)
{
  GbRect bounds = gb_rect_empty ();
  for (guint i = 0; i < count_nodes (field); i++)
    gb_rect_include (&bounds, field->points[i]);

  for (guint k = 0; k < levels->len; k++)
    {
      pen.value = g_array_index (levels, double, k);
      g_autoptr (GArray) contour = gb_field_contour (field, pen.value);
      const GbPoint *points = (gconstpointer) contour->data;
      gb_drawing_add_curve (drawing, pen, points, contour->len);
      if (quantity == GB_TEXT)
        continue;

      /* Neighbours are lettered at different places along them, to keep out of each other's way. */
      GbText text = level_text (pen.value, quantity, drawing->units);
      for (guint start = 0, n; (n = gb_points_next_run (points, contour->len, &start)); start += n)
        label_run (drawing, points + start, n, gb_rect_size (bounds), k % 2 ? 0.42 : 0.58,
                   pen.ink == GB_INK_VALUE ? GB_INK_TEXT : pen.ink, text.text);
    }
}
