/* Works on the net that is selected: its points in the drawings, and this panel of commands. */
#pragma once

#include "app/document.h"
#include "app/shape/views.h"
#include "app/widgets/drawing-view.h"

#define GB_TYPE_NET_TOOL (gb_net_tool_get_type ())
G_DECLARE_FINAL_TYPE (GbNetTool, gb_net_tool, GB, NET_TOOL, GtkGrid)

/* Make it before the views' handles, so that it is asked first. */
GbNetTool *gb_net_tool_new (GbDocument *document, GbDrawingView *const sheets[GB_N_SHEETS]);

/* For the `views` that are now shown. It hides itself unless their selected item is a net. */
void gb_net_tool_set (GbNetTool *self, const GbShapeViews *views);
