/* A comparison as a drawing sheet, or as tables. */
#pragma once

#include "design/comparison.h"
#include "formats/export/export.h"

/* The overlaid lines to a true scale, a large body plan, the sectional areas, a picture of each
 * hull and the principal figures, over a title block. `job` is that of the first hull. */
GbSheet *gb_comparison_sheet_new (const GbExportJob *job, const GbComparison *comparison,
                                  GError **error);

/* That sheet (.pdf, .svg, .png), or the table of results (.csv, .tsv; in .xlsx, with the inputs).
 */
gboolean gb_comparison_save (const GbExportJob *job, const GbComparison *comparison,
                             const char *path, GError **error);
