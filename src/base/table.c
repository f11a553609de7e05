#include "base/table.h"

#include "base/i18n.h"

static void
column_clear (gpointer data)
{
  GbColumn *column = data;
  g_free (column->name);
  g_free (column->label);
}

static void
cell_clear (gpointer data)
{
  g_free (((GbCell *) data)->text);
}

GbTable *
gb_table_new (const char *title)
{
  GbTable *table = g_new (GbTable, 1);
  table->title = g_strdup (title);
  table->columns = g_array_new (FALSE, FALSE, sizeof (GbColumn));
  table->cells = g_array_new (FALSE, FALSE, sizeof (GbCell));
  g_array_set_clear_func (table->columns, column_clear);
  g_array_set_clear_func (table->cells, cell_clear);
  return table;
}

GbTable *
gb_table_copy (const GbTable *table)
{
  GbTable *copy = gb_table_new (table->title);
  for (guint i = 0; i < table->columns->len; i++)
    {
      const GbColumn *column = gb_table_column (table, i);
      gb_table_add_column (copy, column->name, column->label, column->quantity);
    }
  for (guint i = 0; i < table->cells->len; i++)
    {
      GbCell cell = g_array_index (table->cells, GbCell, i);
      cell.text = g_strdup (cell.text);
      g_array_append_val (copy->cells, cell);
    }
  return copy;
}

GbTable *
gb_table_copy_without (const GbTable *table, const char *names)
{
  g_auto (GStrv) dropped = g_strsplit (names, " ", -1);
  g_autofree gboolean *kept = g_new (gboolean, table->columns->len);
  GbTable *copy = gb_table_new (table->title);
  for (guint i = 0; i < table->columns->len; i++)
    {
      const GbColumn *column = gb_table_column (table, i);
      kept[i] = !g_strv_contains ((const char *const *) dropped, column->name);
      if (kept[i])
        gb_table_add_column (copy, column->name, column->label, column->quantity);
    }
  for (guint i = 0; i < table->cells->len; i++)
    if (kept[i % table->columns->len])
      {
        GbCell cell = g_array_index (table->cells, GbCell, i);
        cell.text = g_strdup (cell.text);
        g_array_append_val (copy->cells, cell);
      }
  return copy;
}

void
gb_table_free (GbTable *table)
{
  if (!table)
    return;
  g_free (table->title);
  g_array_unref (table->columns);
  g_array_unref (table->cells);
  g_free (table);
}

guint
gb_table_add_column (GbTable *table, const char *name, const char *label, GbQuantity quantity)
{
  g_assert (table->cells->len == 0);
  GbColumn column = { g_strdup (name), g_strdup (label), quantity };
  g_array_append_val (table->columns, column);
  return table->columns->len - 1;
}

guint
gb_table_add_numbers (GbTable *table, const double *numbers)
{
  for (guint i = 0; i < table->columns->len; i++)
    {
      GbCell cell = { numbers ? numbers[i] : GB_UNSET, NULL };
      g_array_append_val (table->cells, cell);
    }
  return gb_table_n_rows (table) - 1;
}

guint
gb_table_add_row (GbTable *table)
{
  return gb_table_add_numbers (table, NULL);
}

static GbCell *
cell_at (const GbTable *table, guint row, guint column)
{
  g_assert (row < gb_table_n_rows (table) && column < table->columns->len);
  return &g_array_index (table->cells, GbCell, (gsize) row * table->columns->len + column);
}

void
gb_table_set_number (GbTable *table, guint row, guint column, double number)
{
  GbCell *cell = cell_at (table, row, column);
  cell_clear (cell);
  *cell = (GbCell){ number, NULL };
}

void
gb_table_set_text (GbTable *table, guint row, guint column, const char *text)
{
  GbCell *cell = cell_at (table, row, column);
  cell_clear (cell);
  *cell = (GbCell){ GB_UNSET, g_strdup (text) };
}

guint
gb_table_n_rows (const GbTable *table)
{
  return table->columns->len ? table->cells->len / table->columns->len : 0;
}

guint
gb_table_n_columns (const GbTable *table)
{
  return table->columns->len;
}

const GbColumn *
gb_table_column (const GbTable *table, guint column)
{
  return &g_array_index (table->columns, GbColumn, column);
}

const GbCell *
gb_table_cell (const GbTable *table, guint row, guint column)
{
  return cell_at (table, row, column);
}

double *
gb_table_dup_numbers (const GbTable *table, guint column)
{
  double *numbers = g_new (double, gb_table_n_rows (table));
  for (guint row = 0; row < gb_table_n_rows (table); row++)
    numbers[row] = cell_at (table, row, column)->number;
  return numbers;
}

guint
gb_table_find_column (const GbTable *table, const char *name)
{
  for (guint column = 0; column < table->columns->len; column++)
    if (g_str_equal (gb_table_column (table, column)->name, name))
      return column;
  g_return_val_if_reached (0);
}

char *
gb_table_heading (const GbTable *table, guint column, GbUnits units)
{
  const GbColumn *info = gb_table_column (table, column);
  const char *symbol = gb_unit_of (info->quantity, units).symbol;
  return *symbol ? g_strdup_printf ("%s (%s)", info->label, symbol) : g_strdup (info->label);
}

char *
gb_table_format (const GbTable *table, guint row, guint column, GbUnits units)
{
  const GbCell *cell = cell_at (table, row, column);
  GbQuantity quantity = gb_table_column (table, column)->quantity;
  if (cell->text || !gb_is_set (cell->number))
    return g_strdup (cell->text ? cell->text : "");
  if (quantity == GB_FLAG)
    return g_strdup (cell->number != 0 ? _ ("yes") : _ ("no"));
  return g_strdup (gb_quantity_digits (cell->number, quantity, units).text);
}

char *
gb_table_to_text (const GbTable *table, GbUnits units)
{
  guint n = gb_table_n_columns (table);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  g_autofree glong *widths = g_new0 (glong, n);

  for (guint row = 0; row <= gb_table_n_rows (table); row++)
    for (guint column = 0; column < n; column++)
      {
        char *text = row == 0 ? gb_table_heading (table, column, units)
                              : gb_table_format (table, row - 1, column, units);
        widths[column] = MAX (widths[column], g_utf8_strlen (text, -1));
        g_ptr_array_add (texts, text);
      }

  GString *out = g_string_new (NULL);
  if (table->title)
    g_string_append_printf (out, "%s\n", table->title);

  for (guint i = 0; n > 0 && i < texts->len; i++)
    {
      const char *text = texts->pdata[i];
      int pad = (int) (widths[i % n] - g_utf8_strlen (text, -1));
      gboolean left = gb_table_column (table, i % n)->quantity >= GB_CHOICE;
      g_string_append_printf (out, "  %*s%s%*s", left ? 0 : pad, "", text, left ? pad : 0, "");
      if (i % n < n - 1)
        continue;
      while (out->len > 0 && out->str[out->len - 1] == ' ')
        g_string_truncate (out, out->len - 1);
      g_string_append_c (out, '\n');
    }
  return g_string_free (out, FALSE);
}
