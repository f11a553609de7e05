#include "formats/import/sheet/weight-list.h"

#include "analysis/loads/weight.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/items.h"
#include "formats/import/sheet/delimited.h"

#include <string.h>

enum
{
  NAME,
  MASS,
  X,
  Y,
  Z,
  LENGTH,
  GROUP,
  MARGIN,
  COUNT,
  FIELDS,
};

/* In the order of the columns of a list without headings. */
static const struct
{
  const char *param;
  GbQuantity quantity;
  const char *headings;
} fields[FIELDS] = {
  [NAME] = { "item.name", GB_TEXT, " name item description nome descrição " },
  [MASS] = { "weight.mass", GB_MASS, " mass weight massa peso " },
  [X] = { "weight.x", GB_LENGTH, " x lcg xg " },
  [Y] = { "weight.y", GB_LENGTH, " y tcg yg " },
  [Z] = { "weight.z", GB_LENGTH, " z vcg kg zg " },
  [LENGTH] = { "weight.length", GB_LENGTH, " extent length extensão comprimento " },
  [GROUP] = { "weight.group", GB_TEXT, " group category grupo " },
  [MARGIN] = { "weight.margin", GB_PERCENT, " margin margem " },
  [COUNT] = { NULL, GB_RATIO, " quantity qty count number quantidade " },
};

typedef struct
{
  const GbCells *cells;
  GbUnits units;
  int columns[FIELDS]; /* -1 for none */
  GbText symbols[FIELDS];
  char decimal; /* the mark that its coordinates use, if they have any */
} Sheet;

static const GbInputCell *
cell_of (const Sheet *sheet, guint row, guint field)
{
  return gb_cells_at (sheet->cells, row,
                      sheet->columns[field] < 0 ? G_MAXUINT : (guint) sheet->columns[field]);
}

/* A heading is one known word, and perhaps a unit: "LCG (m)", "Mass [t]", "Weight, kg". So
 * "Vertical moment" and "Mass × LCG" are none. */
static int
read_heading (const char *text, GbText *symbol)
{
  g_autofree char *lower = g_utf8_strdown (text, -1);
  gsize length = strcspn (text, " ([,");
  g_autofree char *unit = g_strstrip (g_strdelimit (g_strdup (text + length), "()[],", ' '));
  g_autofree char *word = g_strdup_printf (" %.*s ", (int) strcspn (lower, " ([,"), lower);
  g_autofree char *one = g_strconcat ("1", unit, NULL);
  g_strlcpy (symbol->text, unit, sizeof symbol->text);

  for (int field = 0; field < FIELDS; field++)
    {
      double number;
      if (strstr (fields[field].headings, word)
          && (fields[field].quantity == GB_TEXT
              || gb_quantity_parse (one, fields[field].quantity, (GbUnits){ 0 }, &number, NULL)))
        return field;
    }
  return -1;
}

/* "Weight" heads the names in a list that also has "Mass". */
static gboolean
read_headings (Sheet *sheet, guint row)
{
  for (guint field = 0; field < FIELDS; field++)
    sheet->columns[field] = -1;
  for (guint column = 0; column < sheet->cells->n_columns; column++)
    {
      const GbInputCell *cell = gb_cells_at (sheet->cells, row, column);
      GbText symbol;
      int field = cell->kind == GB_CELL_TEXT ? read_heading (cell->text, &symbol) : -1;
      if (field == MASS && sheet->columns[MASS] == 0 && sheet->columns[NAME] < 0)
        sheet->columns[MASS] = -1;
      if (field < 0 || sheet->columns[field] >= 0)
        continue;
      sheet->columns[field] = (int) column;
      sheet->symbols[field] = symbol;
    }

  gboolean first_is_free = TRUE;
  for (guint field = 0; field < FIELDS; field++)
    first_is_free &= sheet->columns[field] != 0;
  if (sheet->columns[NAME] < 0 && first_is_free)
    sheet->columns[NAME] = 0;
  return sheet->columns[MASS] >= 0 && sheet->columns[X] + sheet->columns[Z] > -2;
}

/* Returns the first row of weights. Columns that are empty throughout are not among the cells. */
static guint
find_columns (Sheet *sheet)
{
  for (guint row = 0; row < sheet->cells->n_rows; row++)
    if (read_headings (sheet, row))
      return row + 1;

  *sheet = (Sheet){ sheet->cells, sheet->units };
  for (guint field = 0; field < FIELDS; field++)
    sheet->columns[field] = -1;
  for (guint row = 0; row < sheet->cells->n_rows; row++)
    for (guint column = 0; column < sheet->cells->n_columns; column++)
      {
        const GbInputCell *cell = gb_cells_at (sheet->cells, row, column);
        if (cell->kind != GB_CELL_EMPTY && cell->column <= GROUP)
          sheet->columns[cell->column] = (int) column;
      }
  return 0;
}

static char
find_decimal_mark (const Sheet *sheet, guint first)
{
  for (guint row = first; row < sheet->cells->n_rows; row++)
    for (guint field = X; field <= Z; field++)
      {
        const GbInputCell *cell = cell_of (sheet, row, field);
        const char *mark = cell->kind == GB_CELL_NUMBER ? strpbrk (cell->text, ".,") : NULL;
        if (mark)
          return *mark;
      }
  return '\0';
}

/* Takes out each `mark` that has digits after it in threes. */
static gboolean
drop_thousands (GString *text, char mark)
{
  gsize length = text->len;
  for (gsize i = length; i-- > 1;)
    if (text->str[i] == mark && strspn (text->str + i + 1, "0123456789") % 3 == 0
        && g_ascii_isdigit (text->str[i + 1]) && text->str[0] != '0')
      g_string_erase (text, (gssize) i, 1);
  return text->len < length;
}

static gboolean
read_number (const Sheet *sheet, const GbInputCell *cell, guint field, double *out, GError **error)
{
  g_autofree char *tidy = gb_cell_tidy (cell->text);
  g_autoptr (GString) text = g_string_new (tidy);
  drop_thousands (text, ' ');
  if (field == MASS && sheet->decimal)
    drop_thousands (text, sheet->decimal == '.' ? ',' : '.');
  else if (field == MASS && drop_thousands (text, ','))
    return gb_cells_refuse (sheet->cells, cell,
                            _ ("Its comma may mark thousands or decimals; write it without one"),
                            error);
  if (text->len && g_ascii_isdigit (text->str[text->len - 1]))
    g_string_append (text, sheet->symbols[field].text);
  return gb_quantity_parse (text->str, fields[field].quantity, sheet->units, out, NULL)
         || gb_cells_refuse (sheet->cells, cell,
                             _ ("It is not a number in a unit that suits its column"), error);
}

static gboolean
read_row (const Sheet *sheet, guint row, GbValues *values, GError **error)
{
  double count = 1;
  for (guint field = 0; field < FIELDS; field++)
    {
      const GbInputCell *cell = cell_of (sheet, row, field);
      gboolean blank = cell->kind == GB_CELL_EMPTY || cell->kind == GB_CELL_DASH;
      double number;
      if (blank && (field == X || field == Z))
        return gb_cells_refuse (sheet->cells, cell_of (sheet, row, MASS),
                                _ ("This mass needs an x and a z; without headings the columns are "
                                   "name, mass, x, y, z, extent and group"),
                                error);
      if (blank)
        continue;

      if (fields[field].quantity == GB_TEXT)
        gb_values_set (values, fields[field].param, GB_WORD (cell->text));
      else if (!read_number (sheet, cell, field, field == COUNT ? &count : &number, error))
        return FALSE;
      else if (field != COUNT)
        gb_values_set (values, fields[field].param, GB_NUMBER (number));
    }
  gb_values_set (values, "weight.mass",
                 GB_NUMBER (count * gb_values_get (values, "weight.mass").number));
  return TRUE;
}

static gboolean
is_total (const char *name)
{
  g_auto (GStrv) words = g_str_tokenize_and_fold (name, NULL, NULL);
  for (char **word = words; *word; word++)
    if (g_strv_contains (
            (const char *const[]){ "total", "totals", "subtotal", "sum", "soma", NULL }, *word))
      return TRUE;
  return FALSE;
}

/* "Main engine (port)" gives "main_engine_port". */
static char *
id_for (const GbDesign *design, const char *name)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");
  g_auto (GStrv) words = g_str_tokenize_and_fold (ascii, NULL, NULL);
  g_autofree char *stem = g_strjoinv ("_", words);
  g_autofree char *brief = g_strndup (stem, 24);
  return gb_design_free_id (design, g_ascii_isalpha (*brief) ? brief : "weight");
}

/* It takes the place of an earlier weight of its name, unless this same list brought that one. */
static gboolean
put_weight (GbDesign *design, const char *name, const GbValues *values, GHashTable *taken,
            GError **error)
{
  g_autoptr (GPtrArray) items = gb_items_copy (design->items);
  guint at = 0;
  for (; at < items->len; at++)
    {
      const GbItem *item = items->pdata[at];
      g_autofree char *own = gb_item_name (item);
      if (item->kind == &gb_kind_weight && g_str_equal (own, name)
          && !g_hash_table_contains (taken, item->id))
        break;
    }

  char *id = at < items->len ? g_strdup (gb_design_item (design, at)->id) : id_for (design, name);
  g_hash_table_add (taken, id);
  if (at < items->len)
    g_ptr_array_remove_index (items, at);
  g_ptr_array_insert (items, (int) at, gb_item_new (&gb_kind_weight, id, values, NULL));
  return gb_design_set_items (design, items, error);
}

guint
gb_weight_list_read (GbDesign *design, const char *text, GbUnits units, GPtrArray *warnings,
                     GError **error)
{
  g_autoptr (GbCells) cells = gb_delimited_read (text, warnings, error);
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Sheet sheet = { cells, units };
  if (!cells)
    return 0;

  guint first = find_columns (&sheet);
  sheet.decimal = find_decimal_mark (&sheet, first);
  for (guint row = first; row < cells->n_rows; row++)
    {
      const GbInputCell *named = cell_of (&sheet, row, NAME);
      const char *name = named->kind == GB_CELL_EMPTY ? "" : named->text;
      GbCellKind mass = cell_of (&sheet, row, MASS)->kind;
      g_autoptr (GbValues) values = gb_values_new ();
      gboolean massless = mass == GB_CELL_EMPTY || mass == GB_CELL_DASH;
      if (massless && cell_of (&sheet, row, X)->kind == GB_CELL_NUMBER)
        gb_warn (warnings, _ ("Line %u has a position but no mass, and is left out"),
                 cell_of (&sheet, row, X)->row + 1);
      if (massless)
        continue;
      if (is_total (name) || (!*name && sheet.columns[NAME] >= 0))
        gb_warn (warnings, _ ("Line %u is taken for a total, and left out"),
                 cell_of (&sheet, row, MASS)->row + 1);
      else if (!read_row (&sheet, row, values, error)
               || !put_weight (design, name, values, taken, error))
        return 0;
    }

  if (g_hash_table_size (taken) == 0)
    gb_error_set (error, GB_ERROR_FORMAT, NULL,
                  _ ("There are no weights here: each row needs a name, a mass, and x, y and z"));
  return g_hash_table_size (taken);
}
