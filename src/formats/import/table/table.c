/* Finds the table of offsets among the sheets of a file. The likeliest reading is tried first, and
 * the others are weighed if it gives nothing like a hull. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/plausible.h"
#include "formats/import/table/account.h"
#include "formats/import/table/measure.h"
#include "formats/import/tables.h"

#define NAMED_FOR_OFFSETS 2 /* added to the score of such a sheet */
#define NEARLY_AS_LIKELY 1.5

/* In the order of the choices of import.layout. */
typedef enum
{
  IN_ROWS,
  IN_COLUMNS,
  IN_A_LIST,
  N_WAYS
} Way;

typedef struct
{
  const GPtrArray *sheets;
  guint sheet;
  Way way;
} Reading;

static const char *
name_way (Way way)
{
  return gb_import_params.params[GB_IMPORT_LAYOUT].choices[way].name;
}

static GbTerms
terms_of (const GbCells *sheet)
{
  return sheet->name ? gb_label_read (sheet->name).terms : 0;
}

/* Half-breadths and heights may each have a sheet. */
static GbTableLayout *
lay_out (Reading reading, double *score)
{
  const GbCells *sheet = reading.sheets->pdata[reading.sheet];
  if (reading.way == IN_A_LIST)
    {
      GbTableLayout *layout = gb_table_layout_find_list (sheet, TRUE);
      *score = layout && layout->stations->len >= 5 ? 100 : 1;
      return layout ? layout : gb_table_layout_find_list (sheet, FALSE);
    }

  g_autoptr (GPtrArray) more = g_ptr_array_new ();
  for (guint i = 0; i < reading.sheets->len && more->len < 4; i++)
    if (i != reading.sheet
        && terms_of (reading.sheets->pdata[i]) & (GB_TERMS_AXIS | GB_TERM_BUTTOCK))
      g_ptr_array_add (more, reading.sheets->pdata[i]);
  GbTableLayout *layout = gb_table_layout_find_grid (sheet, reading.way == IN_COLUMNS, more, score);
  *score += terms_of (sheet) & (GB_TERM_OFFSETS | GB_TERM_BREADTH) ? NAMED_FOR_OFFSETS : 0;
  return layout;
}

/* The likeliest way to read one sheet, or the `given` one. A list is preferred to a grid beside it,
 * since it can hold tunnels and bulbs. */
static gboolean
choose_way (Reading *reading, const char *given, double *score)
{
  const Way order[] = { IN_A_LIST, IN_ROWS, IN_COLUMNS };
  gboolean found = FALSE;
  for (guint i = 0; i < N_WAYS && !(found && reading->way == IN_A_LIST); i++)
    {
      double own = 0;
      g_autoptr (GbTableLayout) layout =
          !given || g_str_equal (given, name_way (order[i]))
              ? lay_out ((Reading){ reading->sheets, reading->sheet, order[i] }, &own)
              : NULL;
      if (layout && (!found || own > *score))
        {
          reading->way = order[i];
          *score = own;
          found = TRUE;
        }
    }
  return found;
}

static gboolean
choose_sheet (GbImport *import, Reading *best, GError **error)
{
  const GPtrArray *sheets = best->sheets;
  const char *way = gb_values_get (import->settings, "import.layout").text;
  double given = sheets->len > 1 ? gb_import_ask (import, GB_IMPORT_SHEET).number : GB_UNSET;
  if (given > sheets->len)
    return gb_blame (error, GB_ERROR_VALUE, "import.sheet", _ ("The workbook has only %u sheets"),
                     sheets->len);

  double most = 0;
  guint n_tables = 0;
  for (Reading reading = { sheets }; reading.sheet < sheets->len; reading.sheet++)
    {
      double score = 0;
      if ((gb_is_set (given) && given != reading.sheet + 1) || !choose_way (&reading, way, &score))
        continue;
      if (n_tables++ == 0 || score > most + 0.5)
        {
          *best = reading;
          most = score;
        }
    }

  if (n_tables > 1)
    gb_warn (import->warnings, _ ("The offsets were read from sheet %u, “%s” (import.sheet)"),
             best->sheet + 1, ((const GbCells *) sheets->pdata[best->sheet])->name);
  return n_tables > 0
         || gb_blame (error, GB_ERROR_FORMAT, way ? "import.layout" : NULL,
                      _ ("No table of offsets was found in it. A table has a row or a column for "
                         "each station, or lists the points of each"));
}

/* Whether several cells are headings such as "WL 0.5". */
static gboolean
has_grid (const GPtrArray *sheets)
{
  guint n = 0;
  for (guint i = 0; i < sheets->len; i++)
    {
      const GArray *cells = ((const GbCells *) sheets->pdata[i])->cells;
      for (guint k = 0; k < cells->len; k++)
        {
          GbLabel label = g_array_index (cells, GbInputCell, k).label;
          n += label.terms & (GB_TERM_WATERLINE | GB_TERM_BUTTOCK) && gb_is_set (label.number);
        }
    }
  return n >= 3;
}

static gboolean
check_layout (GbTableLayout *layout, GError **error)
{
  if (!layout->fault)
    return gb_offsets_check_size (layout->stations->len, layout->offsets->len, error);
  g_propagate_error (error, g_steal_pointer (&layout->fault));
  return FALSE;
}

static gboolean
read_table (GbImport *import, Reading reading, const GbNotes *notes, GError **error)
{
  double score = 0;
  g_autoptr (GbTableLayout) layout = lay_out (reading, &score);
  if (!layout || !check_layout (layout, error))
    return FALSE;

  gboolean beside_grid = layout->form != GB_OFFSETS_GRID && has_grid (reading.sheets);
  if (beside_grid)
    gb_warn (import->warnings,
             _ ("The hull was read from the list of points, so changes to the half-breadths and "
                "heights beside it have no effect. To read those instead, delete the list"));
  for (guint i = 0; i < reading.sheets->len; i++)
    gb_table_layout_find_contours (layout, reading.sheets->pdata[i]);
  gb_table_layout_sort_stations (layout);
  gb_measure_table (import, layout, notes);
  gb_table_account (import, layout, reading.sheets->pdata[reading.sheet], !beside_grid);
  import->guesses[GB_IMPORT_LAYOUT] = name_way (reading.way);
  return check_layout (layout, error);
}

/* Turns `reading` to another way that gives a hull, and asks nothing, if there is one. Any grid
 * can be read crosswise, so that must have been nearly as likely. */
static gboolean
find_better_way (const GbImport *import, Reading *reading, const GbNotes *notes)
{
  double own = 0;
  g_autoptr (GbTableLayout) first = lay_out (*reading, &own);
  for (Reading other = { reading->sheets, reading->sheet }; other.way < N_WAYS; other.way++)
    {
      double score = 0;
      g_autoptr (GbTableLayout) layout = lay_out (other, &score);
      if (!layout || (reading->way != IN_A_LIST && score < own - NEARLY_AS_LIKELY))
        continue;
      g_autoptr (GbImport) trial = gb_import_new (import->settings);
      if (other.way != reading->way && read_table (trial, other, notes, NULL) && !trial->missing
          && gb_offsets_check (trial->table, NULL) && gb_table_is_plausible (trial->table, NULL))
        {
          *reading = other;
          return TRUE;
        }
    }
  return FALSE;
}

/* Without a word from the user, a reading that gives nothing like a hull yields to one that does,
 * or ends in a question. */
static gboolean
read_weighed (GbImport *import, Reading reading, const GbNotes *notes, GError **error)
{
  g_autoptr (GbImport) trial = gb_import_new (import->settings);
  g_autoptr (GError) doubt = NULL;
  if (!read_table (trial, reading, notes, NULL) || trial->missing
      || !gb_offsets_check (trial->table, NULL) || gb_table_is_plausible (trial->table, &doubt))
    return read_table (import, reading, notes, error);

  gboolean given = gb_import_ask (import, GB_IMPORT_LAYOUT).text != NULL;
  import->settled &= ~(1U << GB_IMPORT_LAYOUT);
  if (given)
    gb_warn (import->warnings, "%s", doubt->message);
  else if (find_better_way (import, &reading, notes))
    gb_warn (import->warnings,
             _ ("The likeliest reading of the table gave no hull, so its layout was taken as “%s” "
                "(import.layout)"),
             name_way (reading.way));
  else
    {
      import->missing |= 1U << GB_IMPORT_LAYOUT;
      import->doubt = g_strdup (doubt->message);
    }
  return read_table (import, reading, notes, error);
}

gboolean
gb_table_import (GbImport *import, const GPtrArray *sheets, GError **error)
{
  g_autoptr (GArray) roles =
      gb_cell_blocks_parse (gb_values_get (import->settings, "import.roles").text, error);
  if (!roles)
    return FALSE;

  g_autoptr (GPtrArray) shown = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_table_free);
  for (guint i = 0; i < sheets->len; i++)
    {
      GbCells *sheet = sheets->pdata[i];
      sheet->number = sheets->len > 1 ? i + 1 : 0;
      if (import->keeps_sheet)
        g_ptr_array_add (shown, gb_sheet_tabulate (sheet));
      gb_cells_assign_roles (sheet, roles);
    }

  Reading reading = { sheets };
  gboolean found = choose_sheet (import, &reading, error);
  if (!found && roles->len == 0 && !gb_values_get (import->settings, "import.layout").text)
    return FALSE;
  import->relevant |= 1U << GB_IMPORT_LAYOUT | 1U << GB_IMPORT_ROLES;
  import->settled |= 1U << GB_IMPORT_LAYOUT | 1U << GB_IMPORT_ROLES;
  if (import->keeps_sheet)
    import->sheet = g_ptr_array_steal_index (shown, reading.sheet);
  if (!found)
    return FALSE;

  /* The table's own sheet has the first say. */
  g_autoptr (GPtrArray) noted = g_ptr_array_new ();
  for (guint i = 0; i < sheets->len; i++)
    g_ptr_array_insert (noted, i == reading.sheet ? 0 : -1, sheets->pdata[i]);
  GbNotes notes = gb_notes_read (noted);
  gboolean read = read_weighed (import, reading, &notes, error);

  /* Cells that are not to be used were emptied, but the user may want them back. */
  for (guint i = 0; i < roles->len; i++)
    {
      GbCellBlock block = g_array_index (roles, GbCellBlock, i);
      gboolean stands = block.role == GB_CELLS_UNUSED;
      for (guint k = i + 1; k < roles->len; k++)
        stands &= !gb_cell_blocks_match (&block, &g_array_index (roles, GbCellBlock, k));
      if (stands)
        g_array_append_val (import->blocks, block);
    }
  return read;
}
