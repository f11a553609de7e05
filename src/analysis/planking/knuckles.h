/* Where the faces of a mesh meet at a knuckle. Sides are counted as in geometry/adjacency.h. */
#pragma once

#include "geometry/adjacency.h"

/* Parts the `twins` of a transom where it is folded. */
void gb_faces_part_at_folds (const GbMesh *mesh, const GbTriangle *faces, guint n_faces,
                             guint32 *twins);

/* Parts the `twins` of a shell at its chines, even where those fade, and round its transom. */
void gb_faces_part_at_knuckles (const GbMesh *mesh, const GbTriangle *faces, guint n_faces,
                                guint32 *twins);
