/* The border of a drawing sheet, and the block in its corner. */
#pragma once

#include "drawing/sheet.h"

#define GB_SHEET_BORDER (8 * GB_MM)
#define GB_TITLE_BLOCK ((GbPoint){ 135 * GB_MM, 62 * GB_MM })
#define GB_TITLE_BLOCK_BARE (33 * GB_MM) /* the height of one without particulars */

typedef struct
{
  const char *label, *value;
} GbEntry;

typedef struct
{
  const char *title, *subtitle;
  const GbEntry *particulars; /* in two columns above the title; at most twelve */
  guint n_particulars;
  const GbEntry *fields; /* in boxes below it, four to a row; at most eight */
  guint n_fields;
  double scale; /* of the bar beside the subtitle: 1 to this */
  GbUnits units;
} GbTitleBlock;

void gb_sheet_add_title_block (GbSheet *sheet, const GbTitleBlock *block);

/* Letters a sheet's notes, and cuts the text short with an ellipsis if it is wider than `room`. */
void gb_notes_write_within (GbDrawing *notes, GbLettering lettering, GbPoint at, const char *text,
                            double room);
