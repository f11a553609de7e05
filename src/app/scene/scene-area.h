/* A GtkGLArea with a depth buffer that is quicker where the window is drawn with cairo. */
#pragma once

#include <gtk/gtk.h>

#define GB_TYPE_SCENE_AREA (gb_scene_area_get_type ())
G_DECLARE_FINAL_TYPE (GbSceneArea, gb_scene_area, GB, SCENE_AREA, GtkGLArea)
