#include "formats/import/sheet/roles.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

const GbChoice gb_cell_roles[] = {
  [GB_CELLS_AS_HEADED] = { "auto", N_ ("As headed") },
  [GB_CELLS_UNUSED] = { "unused", N_ ("Not used") },
  [GB_CELLS_STATIONS] = { "stations", N_ ("Stations") },
  [GB_CELLS_POSITIONS] = { "x", N_ ("Positions, x") },
  [GB_CELLS_BREADTHS] = { "y", N_ ("Half-breadths of points") },
  [GB_CELLS_HEIGHTS] = { "z", N_ ("Heights of points") },
  [GB_CELLS_WATERLINES] = { "waterlines", N_ ("Waterline half-breadths") },
  [GB_CELLS_BUTTOCKS] = { "buttocks", N_ ("Buttock heights") },
  [GB_CELLS_KEEL_Y] = { "keel-y", N_ ("Keel half-breadths") },
  [GB_CELLS_KEEL_Z] = { "keel-z", N_ ("Keel heights") },
  [GB_CELLS_CHINE_Y] = { "chine-y", N_ ("Chine half-breadths") },
  [GB_CELLS_CHINE_Z] = { "chine-z", N_ ("Chine heights") },
  [GB_CELLS_SHEER_Y] = { "sheer-y", N_ ("Sheer half-breadths") },
  [GB_CELLS_SHEER_Z] = { "sheer-z", N_ ("Sheer heights") },
  { NULL },
};

GbTerms
gb_cell_role_terms (GbCellRole role)
{
  static const GbTerms terms[] = {
    [GB_CELLS_STATIONS] = GB_TERM_STATION,
    [GB_CELLS_POSITIONS] = GB_TERM_POSITION,
    [GB_CELLS_BREADTHS] = GB_TERM_BREADTH,
    [GB_CELLS_HEIGHTS] = GB_TERM_HEIGHT,
    [GB_CELLS_WATERLINES] = GB_TERM_WATERLINE | GB_TERM_BREADTH,
    [GB_CELLS_BUTTOCKS] = GB_TERM_BUTTOCK | GB_TERM_HEIGHT,
    [GB_CELLS_KEEL_Y] = GB_TERM_KEEL | GB_TERM_BREADTH,
    [GB_CELLS_KEEL_Z] = GB_TERM_KEEL | GB_TERM_HEIGHT,
    [GB_CELLS_CHINE_Y] = GB_TERM_CHINE | GB_TERM_BREADTH,
    [GB_CELLS_CHINE_Z] = GB_TERM_CHINE | GB_TERM_HEIGHT,
    [GB_CELLS_SHEER_Y] = GB_TERM_SHEER | GB_TERM_BREADTH,
    [GB_CELLS_SHEER_Z] = GB_TERM_SHEER | GB_TERM_HEIGHT,
  };
  return terms[role];
}

GbText
gb_cell_block_name (const GbCellBlock *block)
{
  GbText name = { "" };
  gsize start = block->sheet ? (gsize) g_snprintf (name.text, 12, "%u!", block->sheet) : 0;
  g_snprintf (name.text + start, sizeof name.text - start, "%.4s%u:%.4s%u",
              gb_column_letters (block->left).text, block->top + 1,
              gb_column_letters (block->right).text, block->bottom + 1);
  return name;
}

/* Returns where the name of a cell ends, or NULL. */
static const char *
scan_cell (const char *text, guint *row, guint *column)
{
  guint letters = 0;
  for (; g_ascii_isalpha (*text) && letters < GB_CELL_LIMIT; text++)
    letters = 26 * letters + (guint) (g_ascii_toupper (*text) - 'A' + 1);
  char *end = NULL;
  guint64 number = g_ascii_isdigit (*text) ? g_ascii_strtoull (text, &end, 10) : 0;
  *row = (guint) MIN (number, G_MAXINT) - 1;
  *column = letters - 1;
  return letters > 0 && number > 0 ? end : NULL;
}

static gboolean
parse_block (const char *word, GbCellBlock *block)
{
  gsize digits = strspn (word, "0123456789");
  if (digits > 0 && digits < 5 && word[digits] == '!')
    {
      block->sheet = (guint) g_ascii_strtoull (word, NULL, 10);
      word += digits + 1;
    }
  word = scan_cell (word, &block->top, &block->left);
  word = word && *word == ':' ? scan_cell (word + 1, &block->bottom, &block->right) : NULL;
  if (!word || *word != '=' || block->bottom < block->top || block->right < block->left)
    return FALSE;
  while (gb_cell_roles[block->role].name
         && !g_str_equal (gb_cell_roles[block->role].name, word + 1))
    block->role++;
  return gb_cell_roles[block->role].name != NULL;
}

GArray *
gb_cell_blocks_parse (const char *text, GError **error)
{
  g_autoptr (GArray) blocks = g_array_new (FALSE, FALSE, sizeof (GbCellBlock));
  g_auto (GStrv) words = g_strsplit_set (text ? text : "", " ,;", 200);
  for (char **word = words; *word; word++)
    {
      GbCellBlock block = { 0 };
      if (!**word)
        continue;
      if (parse_block (*word, &block))
        {
          g_array_append_val (blocks, block);
          continue;
        }

      g_autoptr (GString) names = g_string_new (gb_cell_roles[GB_CELLS_UNUSED].name);
      for (const GbChoice *role = &gb_cell_roles[GB_CELLS_STATIONS]; role->name; role++)
        g_string_append_printf (names, ", %s", role->name);
      gb_error_set (error, GB_ERROR_VALUE, "import.roles",
                    _ ("“%s” is not a range and a role, such as B3:H14=waterlines. The roles are "
                       "%s"),
                    *word, names->str);
      return NULL;
    }
  return g_steal_pointer (&blocks);
}

void
gb_cells_assign_roles (GbCells *sheet, const GArray *blocks)
{
  GbInputCell *cells = (gpointer) sheet->cells->data;
  for (guint k = 0; k < blocks->len; k++)
    {
      const GbCellBlock *block = &g_array_index (blocks, GbCellBlock, k);
      for (guint i = 1; i < sheet->cells->len; i++)
        if ((!block->sheet || block->sheet == MAX (sheet->number, 1))
            && gb_cell_block_holds (block, &cells[i]))
          cells[i].role = block->role;
    }
  for (guint i = 1; i < sheet->cells->len; i++)
    if (cells[i].role == GB_CELLS_UNUSED)
      cells[i] = (GbInputCell){ "", cells[i].row, cells[i].column, .label = cells->label };
}
