/* A small picture of a hull: its profile over its body plan. */
#pragma once

#include "design/model.h"
#include "drawing/drawing.h"

/* A new image without a background, with `density` dots to a pixel. It is safe in any thread. */
cairo_surface_t *gb_thumbnail_draw (const GbModel *model, int width, int height, int density,
                                    GbPalette palette);
