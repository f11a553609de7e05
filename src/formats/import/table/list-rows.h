/* What the readers of point lists and section lists share. */
#pragma once

#include "formats/import/table/block.h"

#define GB_LIST_LEAST_POINTS 6

enum
{
  GB_LIST_Y = GB_OFFSET_Y,
  GB_LIST_Z = GB_OFFSET_Z,
  GB_LIST_X,
  GB_LIST_NAME,
  GB_LIST_N_COLUMNS
};

/* The first few numbers of a row, and how many it has. */
typedef struct
{
  guint n_numbers, n_texts;
  guint columns[GB_LIST_N_COLUMNS];
} GbListRow;

/* A row of y z, perhaps with the word "chine", or with a third figure that is 1 at a knuckle and
 * else 0. */
gboolean gb_list_is_pair (const GbCells *sheet, guint row);

GbListRow gb_list_survey_row (const GbCells *sheet, guint row);
gboolean gb_list_marks_chine (const GbCells *sheet, guint row);

/* Whether the row names one column for each of y and z, and for x or the station if they are there.
 */
gboolean gb_list_read_heading (const GbCells *sheet, guint row, guint columns[GB_LIST_N_COLUMNS]);

/* `unit` is that of the heading, or GB_UNSET. */
GbTableLayout *gb_list_new (double unit);

/* To the last station, from the `columns` of y and z. NULL if the row lacks either. */
GbLaidOffset *gb_list_add_point (GbTableLayout *layout, const GbCells *sheet, guint row,
                                 const guint *columns);

/* Each is NULL if the sheet holds no such list: y z under a line for each station, or a row of
 * "y z y z …" with each station named over its pair. */
GbTableLayout *gb_list_read_sections (const GbCells *sheet);
GbTableLayout *gb_list_read_side_by_side (const GbCells *sheet, guint heading);

/* Likewise for a sheet with a point in each cell. */
GbTableLayout *gb_list_read_pairs (const GbCells *sheet);
