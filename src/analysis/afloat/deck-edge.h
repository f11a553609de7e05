/* The line that counts as the deck's edge when a hull heels. */
#pragma once

#include "geometry/mesh.h"

/* The vertices (GbVec3), on both sides, at which a deck turns down into the hull's side. Besides
 * the faces that are called deck, any face above z = `draft` that looks upwards is one, so a side
 * deck beside a trunk counts. The sole of a cockpit, from which every wall rises, has no edge. */
GArray *gb_deck_edge_find (const GbMesh *mesh, double draft);
