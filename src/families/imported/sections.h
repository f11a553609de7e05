/* From a table of offsets to the rows of points that its surface is laid through. */
#pragma once

#include "families/imported/curve.h"
#include "families/imported/offsets.h"

/* Each is an array of one or more GbMark, from the keel to the sheer, and they run from aft to
 * forward; the first and last may be the profile's ends. For a table of chines, they are the
 * chines. The table has been checked. */
GPtrArray *gb_offsets_sections (const GbOffsets *table);

/* The same as the stations give them, without the contours or any web that joins up the ends. */
GPtrArray *gb_offsets_bare_sections (const GbOffsets *table);

/* One station of a grid, from the indices (guint) of its `offsets`; it may come out empty. Where
 * the table has zeros under the keel, `lowest_zero` is the height of the lowest, else GB_UNSET.
 * `ends_here` says for each line whether it is absent from the next station towards the nearer end.
 */
GArray *gb_grid_section (const GbOffsets *table, const GArray *offsets, const gboolean *ends_here,
                         double *lowest_zero);

/* Marks the corners that the table does not name, where the points leave no doubt of them. */
void gb_sections_find_corners (GPtrArray *sections, const GbOffsets *table);

/* Follows the chines from one of the `curves` (GbCurve) to the next. Returns, for each curve in
 * turn, the `n_chines` + 2 shares at its keel, at each chine, and at its sheer. */
double *gb_sections_track_chines (const GPtrArray *curves, guint *n_chines);

static inline GbMark *
gb_section_mark (const GArray *section, guint index)
{
  return &g_array_index (section, GbMark, index);
}
