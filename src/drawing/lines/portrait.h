/* A shaded picture of a vessel, for paper. */
#pragma once

#include "drawing/drawing.h"
#include "geometry/mesh.h"

/* From her starboard bow, with her bottom painted up to `draft`. */
GbDrawing *gb_portrait_new (const GbMesh *mesh, double draft);
