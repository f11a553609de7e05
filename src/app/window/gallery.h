/* New: the examples to start from, by kind of vessel, each with a picture and its size. It asks for
 * a name. */
#pragma once

#include "app/widgets/host.h"

#include <adwaita.h>

#define GB_TYPE_GALLERY (gb_gallery_get_type ())
G_DECLARE_FINAL_TYPE (GbGallery, gb_gallery, GB, GALLERY, AdwWindow)

void gb_gallery_show (GtkWindow *window, GbAdopt adopt);
