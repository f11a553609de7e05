#include "formats/import/table/layout.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

#define MOST_WARNINGS 5

static void
line_clear (gpointer data)
{
  GbLaidLine *line = data;
  g_free (line->text);
  g_free (line->key);
}

GbTableLayout *
gb_table_layout_new (GbOffsetsForm form)
{
  GbTableLayout *layout = g_new (GbTableLayout, 1);
  *layout = (GbTableLayout){ .form = form,
                             .stations = g_array_new (FALSE, FALSE, sizeof (GbLaidStation)),
                             .lines = g_array_new (FALSE, FALSE, sizeof (GbLaidLine)),
                             .offsets = g_array_new (FALSE, FALSE, sizeof (GbLaidOffset)),
                             .position_unit = GB_UNSET,
                             .left_out = gb_warnings_new (),
                             .warnings = gb_warnings_new () };
  g_array_set_clear_func (layout->lines, line_clear);
  return layout;
}

void
gb_table_layout_free (GbTableLayout *layout)
{
  g_array_unref (layout->stations);
  g_array_unref (layout->lines);
  g_array_unref (layout->offsets);
  g_ptr_array_unref (layout->left_out);
  g_ptr_array_unref (layout->warnings);
  g_clear_error (&layout->fault);
  g_free (layout);
}

void
gb_table_layout_refuse (GbTableLayout *layout, const GbCells *sheet, const GbInputCell *cell,
                        const char *cause)
{
  if (!layout->fault)
    gb_cells_refuse (sheet, cell, cause, &layout->fault);
}

void
gb_table_layout_note (GbTableLayout *layout, const GbCells *sheet, const GbInputCell *cell,
                      const char *remark)
{
  g_autoptr (GError) note = NULL;
  if (layout->warnings->len < MOST_WARNINGS && !gb_cells_refuse (sheet, cell, remark, &note))
    gb_warn (layout->warnings, "%s", note->message);
}

const GbInputCell *
gb_table_layout_take (GbTableLayout *layout, const GbCells *sheet, const GbInputCell *cell)
{
  if (cell->kind != GB_CELL_TEXT)
    return cell->kind == GB_CELL_NUMBER ? cell : NULL;

  if (g_str_equal (cell->text, GB_CELL_DATE))
    gb_table_layout_refuse (
        layout, sheet, cell,
        _ ("The spreadsheet took it for a date. Format the cells as text, and type it again"));
  else if (strpbrk (cell->text, "0123456789#"))
    gb_table_layout_refuse (
        layout, sheet, cell,
        _ ("An offset is a number, feet-inches-eighths such as 2-3-4, a dash or "
           "a blank"));
  else
    gb_table_layout_note (layout, sheet, cell, _ ("It was taken as a blank"));
  return NULL;
}
