/* Draws scenes with OpenGL 3.2 or OpenGL ES 3. Every call needs the same context to be current. */
#pragma once

#include "app/scene/camera.h"

typedef struct GbSceneRenderer GbSceneRenderer;

typedef struct
{
  GbCamera camera;
  int width, height; /* of the bound framebuffer, in device pixels */
  int scale;         /* device pixels to one of the window's */
  gboolean deck, lines, water;
  gboolean moving; /* another frame follows at once, so a software driver may skip antialiasing */
} GbShot;

GbSceneRenderer *gb_scene_renderer_new (GError **error);
void gb_scene_renderer_free (GbSceneRenderer *renderer);

/* Returns whether it skipped antialiasing. */
gboolean gb_scene_renderer_draw (GbSceneRenderer *renderer, GbScene *scene, const GbShot *shot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbSceneRenderer, gb_scene_renderer_free)
