/* What lies over one sheet of the lines plan: the selected body, the guides of the parameter that
 * is pointed at, and the handles, which move their parameters as sliders do. A click selects. */
#pragma once

#include "app/document.h"
#include "app/shape/views.h"
#include "app/widgets/drawing-view.h"

#define GB_TYPE_HANDLES (gb_handles_get_type ())
G_DECLARE_FINAL_TYPE (GbHandles, gb_handles, GB, HANDLES, GObject)

/* They belong to `view`. */
GbHandles *gb_handles_new (GbDrawingView *view, GbDocument *document);

/* For the sheet of `views` that the view now shows. */
void gb_handles_set (GbHandles *self, const GbShapeViews *views, GbShapeSheet sheet);
