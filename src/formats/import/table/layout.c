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
                             .contours = g_array_new (FALSE, FALSE, sizeof (GbLaidContour)),
                             .strips = g_array_new (FALSE, FALSE, sizeof (GbLaidStrip)),
                             .own_cells = g_ptr_array_new_with_free_func (g_free),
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
  g_array_unref (layout->contours);
  g_array_unref (layout->strips);
  g_ptr_array_unref (layout->own_cells);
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

  if (cell->fault)
    gb_table_layout_refuse (layout, sheet, cell, _ (cell->fault));
  else if (strpbrk (cell->text, "0123456789#"))
    gb_table_layout_refuse (
        layout, sheet, cell,
        _ ("An offset is a number, feet-inches-eighths such as 2-3-4, a dash or "
           "a blank"));
  else
    gb_table_layout_note (layout, sheet, cell, _ ("It was taken as a blank"));
  return NULL;
}

void
gb_table_layout_add_strip (GbTableLayout *layout, const GbCells *sheet, GbCellBlock places,
                           guint line, GbOffsetAxis axis)
{
  GbLaidStrip strip = { { sheet->number, G_MAXUINT, G_MAXUINT, 0, 0, places.role }, line, axis };
  GbCellBlock *block = &strip.block;
  for (guint row = places.top; row <= places.bottom && row < sheet->n_rows; row++)
    for (guint column = places.left; column <= places.right && column < sheet->n_columns; column++)
      {
        const GbInputCell *cell = gb_cells_at (sheet, row, column);
        if (cell->kind == GB_CELL_EMPTY)
          continue;
        block->top = MIN (block->top, cell->row);
        block->left = MIN (block->left, cell->column);
        block->bottom = MAX (block->bottom, cell->row);
        block->right = MAX (block->right, cell->column);
      }
  if (block->top != G_MAXUINT)
    g_array_append_val (layout->strips, strip);
}

static int
compare_names (gconstpointer a, gconstpointer b, gpointer layout)
{
  double first = gb_laid_station (layout, *(const guint *) a)->name->label.number;
  double second = gb_laid_station (layout, *(const guint *) b)->name->label.number;
  return (first > second) - (first < second);
}

void
gb_table_layout_sort_stations (GbTableLayout *layout)
{
  guint n = layout->stations->len;
  for (guint i = 0; i < n; i++)
    {
      const GbLaidStation *station = gb_laid_station (layout, i);
      if (!gb_is_set (station->name->label.number)
          || (i > 0 && strcmp (station[-1].name->text, station->name->text) >= 0))
        return;
    }

  g_autoptr (GArray) before = g_array_copy (layout->stations);
  g_autofree guint *order = g_new (guint, n + 1);
  g_autofree guint *places = g_new (guint, n + 1);
  for (guint i = 0; i < n; i++)
    order[i] = i;
  g_qsort_with_data (order, (int) n, sizeof *order, compare_names, layout);
  for (guint i = 0; i < n; i++)
    {
      *gb_laid_station (layout, i) = g_array_index (before, GbLaidStation, order[i]);
      places[order[i]] = i;
    }
  for (guint i = 0; i < layout->offsets->len; i++)
    gb_laid_offset (layout, i)->station = places[gb_laid_offset (layout, i)->station];
}

/* The share of its lines that are broadest between their ends, as a hull's waterlines are. */
static double
share_peaked (const GbTableLayout *layout)
{
  g_autofree GbVec3 *shapes = g_new0 (GbVec3, layout->lines->len + 1); /* first, greatest, last */
  for (guint i = 0; i < layout->offsets->len; i++)
    {
      const GbLaidOffset *offset = gb_laid_offset (layout, i);
      GbVec3 *shape = &shapes[offset->line];
      shape->z = offset->cells[GB_OFFSET_Y] ? offset->cells[GB_OFFSET_Y]->label.number : shape->z;
      shape->x = offset->station == 0 ? shape->z : shape->x;
      shape->y = fmax (shape->y, shape->z);
    }

  double peaked = 0;
  for (guint i = 0; i < layout->lines->len; i++)
    peaked += (shapes[i].y > 1.1 * shapes[i].x) / 2.0 + (shapes[i].y > 1.1 * shapes[i].z) / 2.0;
  return peaked / layout->lines->len;
}

double
gb_table_layout_judge (const GbTableLayout *layout)
{
  double named_lines = 0;
  double misnamed_stations = 0;
  for (guint i = 0; i < layout->lines->len; i++)
    {
      const GbLaidLine *line = gb_laid_line (layout, i);
      GbTerms own = gb_label_read (line->text).terms;
      named_lines += own & GB_TERMS_LINE                               ? 1
                     : own & (GB_TERM_STATION | GB_TERM_PERPENDICULAR) ? -1
                                                                       : 0;
    }
  for (guint i = 0; i < layout->stations->len; i++)
    misnamed_stations += (gb_laid_station (layout, i)->name->label.terms & GB_TERMS_LINE) != 0;

  return 3 * named_lines / layout->lines->len - 3 * misnamed_stations / layout->stations->len
         + 4 * share_peaked (layout) + log (layout->offsets->len) / 2
         + log (layout->stations->len) / 2;
}
