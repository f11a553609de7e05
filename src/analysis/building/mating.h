/* The edges of flat panels, and which panel each one meets. */
#pragma once

#include "analysis/planking/panels.h"

#define GB_MATE_NONE (-1)

/* As much of a panel's edge as meets one other panel. It has the panel on its right when flat. */
typedef struct
{
  int mate;         /* a panel's index; its own where it meets its mirror image; or GB_MATE_NONE */
  GArray *vertices; /* guint32, of its skin */
  GArray *turns;    /* at each, the radians through which the hull turns; positive if convex */
} GbPanelEdge;

/* For each of the panels, an array of its GbPanelEdge. */
GPtrArray *gb_panel_edges_new (const GbPanels *panels);

/* Through the places that `points` give to the skin's vertices. */
GbPolyline *gb_panel_edge_line (const GbPanelEdge *edge, const GbVec3 *points);
