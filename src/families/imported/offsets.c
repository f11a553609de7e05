#include "families/imported/offsets.h"

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/outliers.h"

static void
table_clear (gpointer data)
{
  GbOffsets *table = data;
  for (guint i = 0; i < table->stations->len; i++)
    g_free (gb_offsets_station (table, i)->label);
  for (guint i = 0; i < table->lines->len; i++)
    g_free (gb_offsets_line (table, i)->label);
  g_array_unref (table->stations);
  g_array_unref (table->lines);
  g_array_unref (table->offsets);
}

const GbPartType gb_part_offsets = { "offsets", table_clear };

GbOffsets *
gb_offsets_new (GbOffsetsForm form)
{
  GbOffsets *table = g_atomic_rc_box_new (GbOffsets);
  *table = (GbOffsets){ .form = form,
                        .draft = GB_UNSET,
                        .heights_below = GB_UNSET,
                        .stations = g_array_new (FALSE, FALSE, sizeof (GbOffsetStation)),
                        .lines = g_array_new (FALSE, FALSE, sizeof (GbOffsetLine)),
                        .offsets = g_array_new (FALSE, FALSE, sizeof (GbOffset)) };
  if (form != GB_OFFSETS_GRID)
    gb_offsets_add_line (table, "", GB_ON_NO_LINE, 0);
  return table;
}

GbOffsets *
gb_offsets_copy (const GbOffsets *table)
{
  GbOffsets *copy = g_atomic_rc_box_new (GbOffsets);
  *copy = *table;
  copy->stations = g_array_copy (table->stations);
  copy->lines = g_array_copy (table->lines);
  copy->offsets = g_array_copy (table->offsets);
  for (guint i = 0; i < table->stations->len; i++)
    gb_offsets_station (copy, i)->label = g_strdup (gb_offsets_station (table, i)->label);
  for (guint i = 0; i < table->lines->len; i++)
    gb_offsets_line (copy, i)->label = g_strdup (gb_offsets_line (table, i)->label);
  return copy;
}

void
gb_offsets_unref (GbOffsets *table)
{
  g_atomic_rc_box_release_full (table, table_clear);
}

guint
gb_offsets_add_station (GbOffsets *table, const char *label, double x)
{
  GbOffsetStation station = { g_strdup (label), x };
  return g_array_append_val (table->stations, station)->len - 1;
}

guint
gb_offsets_add_line (GbOffsets *table, const char *label, GbOffsetLineKind kind, double at)
{
  GbOffsetLine line = { g_strdup (label), kind, at, 1 };
  return g_array_append_val (table->lines, line)->len - 1;
}

GbOffset *
gb_offsets_add (GbOffsets *table, guint station, guint line, GbVec3 at)
{
  GbOffset offset = { station, line, at };
  return gb_offsets_at (table, g_array_append_val (table->offsets, offset)->len - 1);
}

void
gb_offsets_add_contours (GbOffsets *table, const GArray *points)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < table->stations->len; i++)
    gb_box_include (&box, gb_vec3 (gb_offsets_station (table, i)->x, 0, 0));

  for (guint i = 0; i < points->len && table->stations->len > 0; i++)
    {
      GbVec3 at = g_array_index (points, GbVec3, i);
      GbOffsetLineKind kind = at.x > gb_box_centre (box).x ? GB_ON_STEM : GB_ON_STERN;
      guint line = 0;
      while (line < table->lines->len && gb_offsets_line (table, line)->kind != kind)
        line++;
      if (line == table->lines->len)
        gb_offsets_add_line (table, kind == GB_ON_STEM ? _ ("Stem") : _ ("Stern"), kind, 0);
      gb_offsets_add (table, 0, line, at);
    }
}

void
gb_offsets_scale (GbOffsets *table, double factor)
{
  table->draft *= factor;
  table->heights_below *= factor;
  for (guint i = 0; i < table->stations->len; i++)
    gb_offsets_station (table, i)->x *= factor;
  for (guint i = 0; i < table->lines->len; i++)
    {
      GbOffsetLine *line = gb_offsets_line (table, i);
      line->at *= factor;
      line->unit = line->unit == GB_IN_EIGHTHS ? GB_IN_EIGHTHS : line->unit * factor;
    }
  for (guint i = 0; i < table->offsets->len; i++)
    gb_offsets_at (table, i)->at = gb_vec3_scale (gb_offsets_at (table, i)->at, factor);
}

GbVec3
gb_offsets_point (const GbOffsets *table, const GbOffset *offset)
{
  const GbOffsetLine *line = gb_offsets_line (table, offset->line);
  GbVec3 point = offset->at;
  if (line->kind <= GB_ON_SHEER)
    point.x = gb_offsets_station (table, offset->station)->x;
  if (line->kind == GB_ON_WATERLINE)
    point.z = line->at;
  if (line->kind == GB_ON_BUTTOCK)
    point.y = line->at;
  return point;
}

static int
compare_stations (gconstpointer a, gconstpointer b, gpointer table)
{
  double first = gb_offsets_station (table, *(const guint *) a)->x;
  double second = gb_offsets_station (table, *(const guint *) b)->x;
  return (first > second) - (first < second);
}

guint *
gb_offsets_station_order (const GbOffsets *table)
{
  guint *order = g_new (guint, table->stations->len + 1);
  for (guint i = 0; i < table->stations->len; i++)
    order[i] = i;
  if (table->form != GB_OFFSETS_CHINES)
    g_qsort_with_data (order, (int) table->stations->len, sizeof *order, compare_stations,
                       (gpointer) table);
  return order;
}

char *
gb_offsets_name_place (const GbOffsets *table, const GbOffset *offset, GbOffsetAxis axis)
{
  const char *station = gb_offsets_station (table, offset->station)->label;
  const GbOffsetLine *line = gb_offsets_line (table, offset->line);
  g_autofree char *place = NULL;
  if (line->kind == GB_ON_NO_LINE)
    place = g_strdup_printf (table->form == GB_OFFSETS_CHINES ? _ ("chine %s") : _ ("station %s"),
                             station);
  else if (line->kind == GB_ON_WATERLINE && g_ascii_isdigit (*line->label))
    place = g_strdup_printf (_ ("station %s, waterline %s"), station, line->label);
  else
    place = g_strdup_printf (_ ("station %s, %s"), station, line->label);

  const char *cell = offset->cells[axis];
  if (!*cell)
    return g_steal_pointer (&place);
  return g_strdup_printf (g_ascii_isdigit (*cell) ? _ ("line %s (%s)") : _ ("cell %s (%s)"), cell,
                          place);
}

static gboolean
check_offset (const GbOffsets *table, const GbOffset *offset, GError **error)
{
  GbVec3 at = gb_offsets_point (table, offset);
  GbOffsetLineKind kind = gb_offsets_line (table, offset->line)->kind;
  gboolean named = kind == GB_ON_KEEL || kind == GB_ON_CHINE || kind == GB_ON_SHEER;
  gboolean far = fmax (fabs (at.x), fmax (fabs (at.y), fabs (at.z))) > GB_COORDINATE_LIMIT;
  gboolean whole = gb_is_set (at.x) && (named || (gb_is_set (at.y) && gb_is_set (at.z)));
  if (!far && whole && !(at.y < 0))
    return TRUE;

  g_autofree char *place = gb_offsets_name_place (table, offset, !*offset->cells[GB_OFFSET_Y]);
  if (far)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("The offset at %s is beyond the limit of %s"), place,
                    gb_quantity_brief (GB_COORDINATE_LIMIT, GB_LENGTH).text);
  return gb_fail (
      error, GB_ERROR_VALUE,
      whole ? _ ("The half-breadth at %s is negative") : _ ("The offset at %s is missing"), place);
}

gboolean
gb_offsets_check_size (guint n_stations, guint n_offsets, GError **error)
{
  if (n_stations > GB_STATION_LIMIT)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("The table has more than the limit of %u stations"),
                    GB_STATION_LIMIT);
  if (n_offsets > GB_OFFSET_LIMIT)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("The table has more than the limit of %u offsets"),
                    GB_OFFSET_LIMIT);
  return TRUE;
}

gboolean
gb_offsets_check (const GbOffsets *table, GError **error)
{
  if (!gb_offsets_check_size (table->stations->len, table->offsets->len, error))
    return FALSE;
  if (table->lines->len > GB_LINE_LIMIT
      || (table->form == GB_OFFSETS_CHINES && table->stations->len > GB_CHINE_LIMIT))
    return gb_fail (error, GB_ERROR_LIMIT,
                    _ ("The table has more than the limit of %u lines, or %u chines"),
                    GB_LINE_LIMIT, GB_CHINE_LIMIT);

  for (guint i = 0; i < table->offsets->len; i++)
    if (!check_offset (table, gb_offsets_at (table, i), error))
      return FALSE;
  return TRUE;
}

static void
describe (const GbValues *values, GbSchema *schema)
{
}

/* A table keeps its own stations, and so its perpendiculars, where they are numbered in the usual
 * way: evenly, from 0 to 10, 20 or 40, from either end, and hardly beyond. */
static void
mark_stations (const GbOffsets *table, GbHull *hull)
{
  guint n = table->stations->len;
  g_autofree guint *order = gb_offsets_station_order (table);
  g_autofree double *numbers = g_new (double, n);
  double zero = GB_UNSET;
  double last = GB_UNSET;
  double intervals = 0;
  for (guint i = 0; i < n; i++)
    {
      const GbOffsetStation *station = gb_offsets_station (table, order[i]);
      if (!gb_number_parse (station->label, &numbers[i]))
        numbers[i] = GB_UNSET;
      zero = numbers[i] == 0 ? station->x : zero;
      if ((numbers[i] == 10 || numbers[i] == 20 || numbers[i] == 40) && numbers[i] > intervals)
        {
          intervals = numbers[i];
          last = station->x;
        }
    }

  GbBox box = hull->bounds;
  double spacing = (last - zero) / intervals;
  if (!(fabs (last - zero) > 0.7 * gb_box_size (box).x))
    return;
  for (guint i = 0; i < n; i++)
    {
      double x = gb_offsets_station (table, order[i])->x;
      GbStationMark mark = { spacing > 0 ? numbers[i] : intervals - numbers[i],
                             (x - box.min.x) / gb_box_size (box).x };
      if (fabs ((x - zero) / spacing - numbers[i]) < 0.02)
        g_array_append_val (hull->stations, mark);
    }
  if (2 * hull->stations->len < n)
    g_array_set_size (hull->stations, 0);
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  GbHull *hull = gb_offsets_build (source->part, error);
  if (!hull)
    return NULL;

  if (((const GbOffsets *) source->part)->form != GB_OFFSETS_CHINES)
    mark_stations (source->part, hull);
  gb_outliers_warn (source->part, warnings);
  return hull;
}

const GbFamily gb_family_offsets = {
  .name = "offsets",
  .label = N_ ("Imported table of offsets"),
  .part_type = &gb_part_offsets,
  .describe = describe,
  .build = build,
};
