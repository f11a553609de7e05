/* The stem and stern as a table gives them: rows of x under a grid's waterlines, or a table of
 * where each line ends, aft and forward. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/block.h"
#include "formats/import/table/measure.h"

#define NEAR_END 0.3 /* of the length */

/* For each end, the columns of its y, z and x. One column of heights may serve both. */
static gboolean
read_heading (const GbCells *sheet, guint row, guint columns[2][3])
{
  const GbTerms axes[3] = { GB_TERM_BREADTH, GB_TERM_HEIGHT, GB_TERM_POSITION };
  for (guint k = 0; k < 6; k++)
    columns[k / 3][k % 3] = GB_NO_COLUMN;
  for (guint column = 0; column < sheet->n_columns; column++)
    {
      GbLabel label = gb_cells_at (sheet, row, column)->label;
      GbTerms end = label.terms & (GB_TERM_STERN | GB_TERM_BOW);
      if (gb_is_set (label.number))
        return FALSE;
      for (guint k = 0; k < 6; k++)
        if (label.terms & axes[k % 3]
            && (end == (k < 3 ? GB_TERM_STERN : GB_TERM_BOW) || (!end && k % 3 == 1)))
          columns[k / 3][k % 3] = column;
    }
  return MAX (MAX (columns[0][1], columns[0][2]), MAX (columns[1][1], columns[1][2]))
         != GB_NO_COLUMN;
}

void
gb_table_layout_find_contours (GbTableLayout *layout, const GbCells *sheet)
{
  guint columns[2][3];
  guint row = 0;
  while (row < sheet->n_rows && !read_heading (sheet, row, columns))
    row++;

  for (gboolean figures = TRUE; figures && ++row < sheet->n_rows;)
    {
      figures = FALSE;
      for (guint end = 0; end < 2; end++)
        {
          GbLaidContour point = { gb_cells_at (sheet, row, columns[end][2]),
                                  gb_cells_at (sheet, row, columns[end][1]) };
          if (point.x->kind != GB_CELL_NUMBER || point.z->kind != GB_CELL_NUMBER)
            continue;
          figures = TRUE;
          if (!(fabs (gb_cells_at (sheet, row, columns[end][0])->label.number) > 0))
            g_array_append_val (layout->contours, point);
        }
    }
}

GArray *
gb_measure_contours (const GbMeasure *measure)
{
  const GbTableLayout *layout = measure->layout;
  GArray *points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < measure->table->stations->len; i++)
    gb_box_include (&box, gb_vec3 (gb_offsets_station (measure->table, i)->x, 0, 0));

  gboolean astray = FALSE;
  for (guint i = 0; i < layout->contours->len && !measure->import->missing; i++)
    {
      const GbLaidContour *laid = &g_array_index (layout->contours, GbLaidContour, i);
      if (!laid->z && gb_offsets_line (measure->table, laid->line)->kind != GB_ON_WATERLINE)
        continue;
      GbVec3 at = { gb_label_length (laid->x->label, measure->x_unit), 0,
                    laid->z ? gb_label_length (laid->z->label, measure->unit)
                            : gb_offsets_line (measure->table, laid->line)->at };
      at.x = gb_is_set (measure->x_mirror) ? measure->x_mirror - at.x : at.x;
      gboolean aft = fabs (at.x - box.min.x) < NEAR_END * gb_box_size (box).x;
      gboolean forward = fabs (at.x - box.max.x) < NEAR_END * gb_box_size (box).x;
      if (!(aft || forward) || !gb_is_set (at.z))
        continue;
      astray |= laid->stem && aft;
      g_array_append_val (points, at);
    }

  /* A stem that lies aft was measured from its own perpendicular, one way or the other. */
  if (astray || measure->fractions)
    g_array_set_size (points, 0);
  if (points->len == 0 && layout->contours->len > 0 && layout->form == GB_OFFSETS_GRID
      && !measure->import->missing)
    gb_warn (measure->import->warnings,
             _ ("The stem and stern contours were left out, since they are not measured from the "
                "same origin as the stations"));
  return points;
}
