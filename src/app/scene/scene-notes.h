/* What is written over a 3D view: the marks with their labels, and the legend. */
#pragma once

#include "app/scene/camera.h"

#include <gtk/gtk.h>

gboolean gb_scene_has_notes (const GbScene *scene);

/* In the font and text colour of `widget`, whose size the view has. */
void gb_scene_draw_notes (const GbScene *scene, const GbCamera *camera, GtkWidget *widget,
                          cairo_t *cr);
