#include "families/imported/tabulate.h"

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/outliers.h"

#include <string.h>

#define OUTLIER_MARK "⚠ "
#define MOST_CROSSINGS 8

enum
{
  NAME_COLUMN,
  X_COLUMN,
  FIRST_VALUE_COLUMN
};

typedef struct
{
  guint line;
  GbOffsetAxis axis;
} Column;

/* Half-breadths come before heights. A list has one of each. */
static GArray *
find_columns (const GbOffsets *table)
{
  g_autofree gboolean *filled = g_new0 (gboolean, 2 * (gsize) table->lines->len + 1);
  for (guint i = 0; i < table->offsets->len; i++)
    for (guint axis = 0; axis < 2; axis++)
      filled[2 * gb_offsets_at (table, i)->line + axis] |=
          gb_is_set (*gb_offset_value (gb_offsets_at (table, i), axis));

  GArray *columns = g_array_new (FALSE, FALSE, sizeof (Column));
  for (Column column = { 0 }; column.axis <= GB_OFFSET_Z; column.axis++)
    for (column.line = 0; column.line < table->lines->len; column.line++)
      {
        GbOffsetLineKind kind = gb_offsets_line (table, column.line)->kind;
        if (kind <= GB_ON_BUTTOCK
                ? (kind == GB_ON_BUTTOCK) == (column.axis == GB_OFFSET_Z)
                : !gb_offset_line_is_end (kind) && filled[2 * column.line + column.axis])
          g_array_append_val (columns, column);
      }
  return columns;
}

static char *
label_column (const GbOffsets *table, Column column, GbUnits units)
{
  const GbOffsetLine *line = gb_offsets_line (table, column.line);
  GbText at = gb_quantity_digits (line->at, GB_LENGTH, units);
  gboolean across = column.axis == GB_OFFSET_Y;
  if (line->kind == GB_ON_NO_LINE)
    return g_strdup (across ? _ ("Half-breadth") : _ ("Height"));
  if (line->kind <= GB_ON_BUTTOCK)
    return g_strdup_printf (across ? _ ("WL %s") : _ ("Buttock %s"), at.text);
  return g_strdup_printf (across ? _ ("%s, half-breadth") : _ ("%s, height"), line->label);
}

static void
show_value (GbTable *shown, guint row, guint column, double value, GbUnits units)
{
  if (!gb_is_set (value))
    return;
  g_autofree char *before = gb_table_format (shown, row, column, units);
  g_autofree char *both =
      g_strdup_printf ("%s / %s", before, gb_quantity_digits (value, GB_LENGTH, units).text);
  if (*before)
    gb_table_set_text (shown, row, column, both);
  else
    gb_table_set_number (shown, row, column, value);
}

static gboolean
has_own_row (const GbOffsets *table, const GbOffset *offset)
{
  return gb_offsets_line (table, offset->line)->kind > GB_ON_SHEER;
}

static guint
add_row (GbTable *shown, const char *name, double x)
{
  guint row = gb_table_add_row (shown);
  gb_table_set_text (shown, row, NAME_COLUMN, name);
  gb_table_set_number (shown, row, X_COLUMN, x);
  return row;
}

/* Returns the row of each offset. The points of a grid's stem and stern follow its stations. */
static guint *
add_rows (const GbOffsets *table, GbUnits units, GbTable *shown)
{
  guint *rows = g_new (guint, table->offsets->len + 1);
  for (guint i = 0; table->form == GB_OFFSETS_GRID && i < table->stations->len; i++)
    add_row (shown, gb_offsets_station (table, i)->label, gb_offsets_station (table, i)->x);

  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      const GbOffsetLine *line = gb_offsets_line (table, offset->line);
      rows[i] = offset->station;
      if (line->kind == GB_ON_NO_LINE)
        rows[i] = add_row (shown, gb_offsets_station (table, offset->station)->label, offset->at.x);
      else if (has_own_row (table, offset))
        {
          g_autofree char *name =
              g_strdup_printf (_ ("%s at %s"), line->label,
                               gb_quantity_digits (offset->at.z, GB_LENGTH, units).text);
          rows[i] = add_row (shown, name, offset->at.x);
        }
    }
  return rows;
}

GbTable *
gb_offsets_tabulate (const GbOffsets *table, GbUnits units)
{
  GbTable *shown = gb_table_new (_ ("Imported table"));
  g_autoptr (GArray) columns = find_columns (table);
  g_autofree guint *places = g_new0 (guint, 2 * (gsize) table->lines->len + 1);
  gb_table_add_column (shown, "station",
                       table->form == GB_OFFSETS_CHINES ? _ ("Chine") : _ ("Station"), GB_TEXT);
  gb_table_add_column (shown, "x", "x", GB_LENGTH);
  for (guint i = 0; i < columns->len; i++)
    {
      Column column = g_array_index (columns, Column, i);
      g_autofree char *label = label_column (table, column, units);
      places[2 * column.line + column.axis] = gb_table_add_column (shown, label, label, GB_LENGTH);
    }

  g_autofree guint *rows = add_rows (table, units, shown);
  for (guint i = 0; i < table->offsets->len; i++)
    for (guint axis = 0; axis < 2; axis++)
      {
        GbOffset *offset = gb_offsets_at (table, i);
        if (places[2 * offset->line + axis])
          show_value (shown, rows[i], places[2 * offset->line + axis],
                      *gb_offset_value (offset, axis), units);
      }

  g_autoptr (GArray) outliers = gb_outliers_find (table);
  for (guint i = 0; i < outliers->len; i++)
    {
      GbOutlier outlier = g_array_index (outliers, GbOutlier, i);
      guint column = places[2 * gb_offsets_at (table, outlier.offset)->line + outlier.axis];
      g_autofree char *text = gb_table_format (shown, rows[outlier.offset], column, units);
      g_autofree char *marked = g_strconcat (OUTLIER_MARK, text, NULL);
      if (column > 0)
        gb_table_set_text (shown, rows[outlier.offset], column, marked);
    }
  return shown;
}

static gboolean
read_values (const char *text, GbUnits units, double values[MOST_CROSSINGS], guint *n,
             GError **error)
{
  text += g_str_has_prefix (text, OUTLIER_MARK) ? strlen (OUTLIER_MARK) : 0;
  g_auto (GStrv) parts =
      g_strsplit (text[strspn (text, " -–—")] ? text : "", " / ", MOST_CROSSINGS);
  for (*n = 0; parts[*n]; ++*n)
    if (!gb_quantity_parse (g_strstrip (parts[*n]), GB_LENGTH, units, &values[*n], error))
      return FALSE;
  return TRUE;
}

/* The cell's offsets take the values in turn. A named line keeps its other coordinate. */
static void
correct_grid (GbOffsets *table, guint station, Column column, const double *values, guint n)
{
  guint taken = 0;
  for (guint i = 0; i < table->offsets->len; i++)
    {
      GbOffset *offset = gb_offsets_at (table, i);
      if (offset->station != station || offset->line != column.line)
        continue;
      *gb_offset_value (offset, column.axis) = taken < n ? values[taken++] : GB_UNSET;
      if (!gb_is_set (offset->at.y) && !gb_is_set (offset->at.z))
        g_array_remove_index (table->offsets, i--);
    }

  GbVec3 none = gb_vec3 (GB_UNSET, GB_UNSET, GB_UNSET);
  for (; taken < n; taken++)
    *gb_offset_value (gb_offsets_add (table, station, column.line, none), column.axis) =
        values[taken];
}

/* `row` is counted among the offsets that have their own. */
static gboolean
correct_point (GbOffsets *table, guint row, guint column, const double *values, guint n,
               GError **error)
{
  guint index = 0;
  while (!has_own_row (table, gb_offsets_at (table, index)) || row-- > 0)
    index++;

  GbOffset *offset = gb_offsets_at (table, index);
  if (n > 1
      || (column != X_COLUMN
          && gb_offset_line_is_end (gb_offsets_line (table, offset->line)->kind)))
    return gb_fail (error, GB_ERROR_VALUE, _ ("That cell cannot take this value"));
  if (n == 0)
    g_array_remove_index (table->offsets, index);
  else
    *(column == X_COLUMN ? &offset->at.x : gb_offset_value (offset, column - FIRST_VALUE_COLUMN)) =
        values[0];
  return TRUE;
}

static gboolean
move_station (GbOffsets *table, guint station, const double *values, guint n, GError **error)
{
  if (n != 1)
    return gb_fail (error, GB_ERROR_VALUE, _ ("A station has one position"));
  for (guint i = 0; i < table->stations->len; i++)
    if (i != station && gb_offsets_station (table, i)->x == values[0])
      return gb_fail (error, GB_ERROR_VALUE, _ ("Station %s is there already"),
                      gb_offsets_station (table, i)->label);
  gb_offsets_station (table, station)->x = values[0];
  return TRUE;
}

GbOffsets *
gb_offsets_new_corrected (const GbOffsets *table, guint row, guint column, const char *text,
                          GbUnits units, GError **error)
{
  double values[MOST_CROSSINGS];
  guint n;
  if (!read_values (text, units, values, &n, error))
    return NULL;

  g_autoptr (GbOffsets) copy = gb_offsets_copy (table);
  g_autoptr (GArray) columns = find_columns (table);
  guint n_stations = table->form == GB_OFFSETS_GRID ? table->stations->len : 0;
  gboolean done = TRUE;
  if (row >= n_stations)
    done = correct_point (copy, row - n_stations, column, values, n, error);
  else if (column == X_COLUMN)
    done = move_station (copy, row, values, n, error);
  else
    correct_grid (copy, row, g_array_index (columns, Column, column - FIRST_VALUE_COLUMN), values,
                  n);
  return done && gb_offsets_check (copy, error) ? g_steal_pointer (&copy) : NULL;
}
