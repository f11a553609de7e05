/* A small shaded picture of a vessel, made without OpenGL. */
#pragma once

#include "design/model.h"

#include <gtk/gtk.h>

/* A new image of so many dots, without a background. It is safe in any thread. */
cairo_surface_t *gb_thumbnail_draw (const GbModel *model, int width, int height);

/* Takes the image. */
GdkTexture *gb_thumbnail_to_texture (cairo_surface_t *image);
