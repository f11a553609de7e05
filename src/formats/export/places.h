/* Where an export cuts the hull: as the lines plan does, or at the places that export.* choose. */
#pragma once

#include "analysis/lines.h"
#include "base/table.h"
#include "formats/export/export.h"

/* With `for_lofting`, there are also stations at the very ends, and on a ship quarter stations or
 * every frame. It fails if a chosen list is wrong. */
GbGrid *gb_export_grid (const GbExportJob *job, gboolean for_lofting, GError **error);

/* The lines of the true outer surface on the first kind of grid, for drawings. */
GbLines *gb_export_lines (const GbExportJob *job, GError **error);

/* Those views of them as they go on paper, with the sectional areas over the profile. */
GbDrawing *gb_export_draft_lines (const GbExportJob *job, const GbLines *lines, guint views);

/* What a title block says of them. */
char *gb_export_lines_subject (const GbExportJob *job, const GbGrid *grid);

/* Refuses a skin that is too thick for the hull. */
gboolean gb_export_check_skin (const GbExportJob *job, GError **error);

/* Those inside the skin on the second kind, for offsets and templates. */
GbLines *gb_export_loft_lines (const GbExportJob *job, GError **error);

/* A length in the export's unit, without its symbol. */
GbText gb_export_length (const GbExportJob *job, double length);

/* A copy of the table with its lengths to a tenth of a millimetre, or in feet-inches-eighths if
 * that is the export's unit. */
GbTable *gb_export_table_new (const GbExportJob *job, const GbTable *table);

/* The x (double) of up to `count` sections from end to end: closer together towards the ends, where
 * the shape changes fastest, but at least `gap` apart. */
GArray *gb_export_place_sections (GbBox box, guint count, double gap);
