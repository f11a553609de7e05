/* A slider between two of the design's variants. Moving it opens a variant called "Blend", and each
 * move is one step of the history. It shows itself once there are two. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_BLENDER (gb_blender_get_type ())
G_DECLARE_FINAL_TYPE (GbBlender, gb_blender, GB, BLENDER, GtkBox)

GtkWidget *gb_blender_new (GbDocument *document);
