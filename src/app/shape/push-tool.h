/* Takes hold of a line in a drawing, or of the surface in 3D, and turns the drag into a push. */
#pragma once

#include "app/document.h"
#include "app/scene/scene-view.h"
#include "app/shape/views.h"
#include "app/widgets/drawing-view.h"

#define GB_TYPE_PUSH_TOOL (gb_push_tool_get_type ())
G_DECLARE_FINAL_TYPE (GbPushTool, gb_push_tool, GB, PUSH_TOOL, GObject)

/* It works while `button` is down, and belongs to it. Make it before the views' handles, so that it
 * is asked first. */
GbPushTool *gb_push_tool_new (GbDocument *document, GtkToggleButton *button,
                              GbDrawingView *const sheets[GB_N_SHEETS], GbSceneView *scene);

/* For the `views` that are now shown. */
void gb_push_tool_set (GbPushTool *self, const GbShapeViews *views);
