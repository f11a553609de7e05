/* Lets the weights, openings and tanks in a drawing of the Loads page be picked and dragged. */
#pragma once

#include "app/document.h"
#include "app/stability/load-views.h"
#include "app/widgets/drawing-view.h"

#define GB_TYPE_LOAD_HANDLES (gb_load_handles_get_type ())
G_DECLARE_FINAL_TYPE (GbLoadHandles, gb_load_handles, GB, LOAD_HANDLES, GObject)

/* It belongs to `widget`, which shows `view`. */
GbLoadHandles *gb_load_handles_new (GbDrawingView *widget, GbView view, GbDocument *document);

/* Shows the drawing of `views`, which must last until the next call. While there is none, the last
 * one stays, faded, so that a drag through a fault does not lose its place. */
void gb_load_handles_show (GbLoadHandles *self, const GbLoadViews *views);
