/* Finds the table of offsets among the sheets of a file. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/measure.h"
#include "formats/import/tables.h"

#define NAMED_FOR_OFFSETS 2 /* added to the score of such a sheet */

static GbTerms
terms_of (const GbCells *sheet)
{
  return sheet->name ? gb_label_read (sheet->name).terms : 0;
}

/* Half-breadths and heights may each have a sheet. A headed list of points is preferred to a grid
 * beside it, since it can hold tunnels and bulbs. */
static GbTableLayout *
read_sheet (const GPtrArray *sheets, guint index, double *score)
{
  const GbCells *sheet = sheets->pdata[index];
  GbTableLayout *layout = gb_table_layout_find_list (sheet, TRUE);
  *score = layout && layout->stations->len >= 5 ? 100 : 1;
  if (!layout)
    layout = gb_table_layout_find_list (sheet, FALSE);
  if (layout)
    return layout;

  g_autoptr (GPtrArray) more = g_ptr_array_new ();
  for (guint i = 0; i < sheets->len && more->len < 4; i++)
    if (i != index && terms_of (sheets->pdata[i]) & (GB_TERMS_AXIS | GB_TERM_BUTTOCK))
      g_ptr_array_add (more, sheets->pdata[i]);
  layout = gb_table_layout_find_grid (sheet, more, score);
  *score += terms_of (sheet) & (GB_TERM_OFFSETS | GB_TERM_BREADTH) ? NAMED_FOR_OFFSETS : 0;
  return layout;
}

static GbTableLayout *
find_layout (GbImport *import, const GPtrArray *sheets, guint *chosen, GError **error)
{
  double given = sheets->len > 1 ? gb_import_ask (import, GB_IMPORT_SHEET).number : GB_UNSET;
  if (given > sheets->len)
    {
      gb_error_set (error, GB_ERROR_VALUE, "import.sheet", _ ("The workbook has only %u sheets"),
                    sheets->len);
      return NULL;
    }

  GbTableLayout *best = NULL;
  double most = 0;
  guint n_tables = 0;
  for (guint i = 0; i < sheets->len; i++)
    {
      double score = 0;
      g_autoptr (GbTableLayout) layout =
          !gb_is_set (given) || given == i + 1 ? read_sheet (sheets, i, &score) : NULL;
      n_tables += layout != NULL;
      if (layout && (!best || score > most + 0.5))
        {
          g_clear_pointer (&best, gb_table_layout_free);
          best = g_steal_pointer (&layout);
          most = score;
          *chosen = i;
        }
    }

  if (n_tables > 1)
    gb_warn (import->warnings, _ ("The offsets were read from sheet %u, “%s” (import.sheet)"),
             *chosen + 1, ((const GbCells *) sheets->pdata[*chosen])->name);
  if (!best)
    gb_error_set (error, GB_ERROR_FORMAT, NULL,
                  _ ("No table of offsets was found in it. A table has a row or a column for each "
                     "station, or lists the points of each"));
  return best;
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

gboolean
gb_table_import (GbImport *import, const GPtrArray *sheets, GError **error)
{
  guint chosen = 0;
  g_autoptr (GbTableLayout) layout = find_layout (import, sheets, &chosen, error);
  if (!layout || !check_layout (layout, error))
    return FALSE;

  if (layout->form != GB_OFFSETS_GRID && has_grid (sheets))
    gb_warn (import->warnings,
             _ ("The hull was read from the list of points, so changes to the half-breadths and "
                "heights beside it have no effect. To read those instead, delete the list"));

  /* The table's own sheet has the first say. */
  g_autoptr (GPtrArray) noted = g_ptr_array_new ();
  for (guint i = 0; i < sheets->len; i++)
    g_ptr_array_insert (noted, i == chosen ? 0 : -1, sheets->pdata[i]);
  GbNotes notes = gb_notes_read (noted);
  gb_measure_table (import, layout, &notes);
  return check_layout (layout, error);
}
