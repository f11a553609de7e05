/* One end of a tabulated hull, lofted along its waterlines to the stem or stern contour. Lofting by
 * girth cannot do that, since a section beside a bulb or an aperture comes in several pieces. */
#pragma once

#include "families/imported/offsets.h"

typedef struct GbEnd GbEnd;

/* NULL if the end has no such pieces and no contour of its own, or if its waterlines cross a
 * section twice, as in a tunnel. The table has been checked. */
GbEnd *gb_end_new (const GbOffsets *table, gboolean forward);
void gb_end_free (GbEnd *end);

/* The x of the whole section from which it starts. */
double gb_end_anchor (const GbEnd *end);

/* Appends to `points` (GbVec3) the noses and hollows of the contour that the waterlines imply,
 * wherever the table has no point of it. */
void gb_end_infer_contour (const GbEnd *end, GArray *points);

/* Fills one strake of `n_rows` rows beyond the anchor, the last of which is the end itself. Its `n`
 * columns leave the anchor at these `shares` of the way round. Rows are `stride` points apart. */
void gb_end_fill (const GbEnd *end, const double *shares, guint n, guint n_rows, GbVec3 *rows,
                  gssize stride);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbEnd, gb_end_free)
