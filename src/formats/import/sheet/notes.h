/* What a table's titles and notes say of the hull. */
#pragma once

#include "formats/import/sheet/cells.h"

/* Each length is a label, whose `number` is GB_UNSET if no note gives it. */
typedef struct
{
  double unit; /* m, or GB_UNSET */
  GbLabel draft, length, beam;
  GbLabel station_spacing, waterline_spacing, buttock_spacing;
  gboolean x_forward; /* a note says which way the positions run */
  gboolean inside;    /* the offsets are to the inside of the planking */
} GbNotes;

/* From the `sheets` (GbCells); the first note of each thing counts. */
GbNotes gb_notes_read (const GPtrArray *sheets);
