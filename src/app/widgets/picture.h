/* The picture of a drawing through a viewport, painted once and kept until either changes. */
#pragma once

#include "drawing/render.h"

#include <gtk/gtk.h>

typedef struct GbPicture GbPicture;

GbPicture *gb_picture_new (void);
void gb_picture_free (GbPicture *picture);

/* `drawing` may be NULL. `density` is the count of dots to a pixel. */
void gb_picture_snapshot (GbPicture *picture, GtkSnapshot *snapshot, GbDrawing *drawing,
                          const GbViewport *viewport, int density);

/* Draws the items of `overlay`, which may be NULL, in front. */
void gb_picture_overlay (GbPicture *picture, GtkSnapshot *snapshot, const GbDrawing *overlay,
                         const GbViewport *viewport);

/* The palette of the present style. */
GbPalette gb_screen_palette (void);
GdkRGBA gb_screen_colour (GbInk ink);
