/* What the drawing sheets of a design have in common: usual scales, and the title block. */
#pragma once

#include "drawing/title-block.h"
#include "formats/export/export.h"

#define GB_SHEET_CLEAR (2 * GB_MM) /* inside the border, and between the things on a sheet */

/* The usual scales, 1 to this, in falling size and without end. */
double gb_usual_scale (guint index, GbUnits units);

/* What the drawing and its labels cover at 1 to `scale`; and the paper that this needs. */
GbRect gb_drawing_extent_at (const GbDrawing *drawing, double scale);
GbPoint gb_drawing_size_at (const GbDrawing *drawing, double scale);

typedef struct
{
  const char *subject;
  double scale;
  gboolean particulars;
  guint number, count; /* of the sheet in its set; zero for one that stands alone */
} GbSheetTitle;

void gb_export_add_title_block (GbSheet *sheet, const GbExportJob *job, GbSheetTitle title);

/* The drawing over a title block, at `title.scale` or, if that is GB_UNSET, the largest usual one.
 * It fails, blaming export.scale, if it does not fit. */
GbSheet *gb_export_sheet_new (const GbExportJob *job, const GbDrawing *drawing, GbSheetTitle title,
                              GError **error);

/* The drawing as a DXF at full size and in its own coordinates, with a border and a title block
 * that are true to the paper when it is plotted at the scale that they state. */
gboolean gb_export_save_framed (const GbExportJob *job, const GbDrawing *drawing,
                                GbSheetTitle title, const char *path, GError **error);
