/* The 3D view: a scene in OpenGL, with orbit, pan, zoom and standard views by mouse, keys and its
 * own buttons. Without OpenGL it says so, and the rest of the window still works. */
#pragma once

#include "app/scene/scene.h"

#include <adwaita.h>

#define GB_TYPE_SCENE_VIEW (gb_scene_view_get_type ())
G_DECLARE_FINAL_TYPE (GbSceneView, gb_scene_view, GB, SCENE_VIEW, AdwBin)

typedef enum
{
  GB_SCENE_ISOMETRIC,
  GB_SCENE_FROM_BELOW,
  GB_SCENE_SIDE,
  GB_SCENE_BOW,
  GB_SCENE_STERN,
  GB_SCENE_TOP,
  GB_SCENE_BOTTOM,
} GbStandardView;

/* A view starts isometric, and without the deck, so that the lines of the far side show. */
void gb_scene_view_look (GbSceneView *self, GbStandardView view);
void gb_scene_view_show_deck (GbSceneView *self, gboolean shown);

/* Refers to `scene`, which may be NULL. The camera stays where the user put it. */
void gb_scene_view_set_scene (GbSceneView *self, GbScene *scene);

/* From now on the two views share one camera. Give their scenes one frame, for one scale. */
void gb_scene_view_link (GbSceneView *self, GbSceneView *other);
