/* The 3D view: a scene in OpenGL, with orbit, pan, zoom and standard views by mouse, keys and its
 * own buttons. Without OpenGL it says so, and the rest of the window still works.
 *
 * Signal: "picked" (guint body), for a click; it is the number that the triangles there have. */
#pragma once

#include "app/scene/scene.h"

#include <adwaita.h>

#define GB_TYPE_SCENE_VIEW (gb_scene_view_get_type ())
G_DECLARE_FINAL_TYPE (GbSceneView, gb_scene_view, GB, SCENE_VIEW, AdwBin)

typedef enum
{
  GB_SCENE_AFLOAT, /* off the bow, from a little under the water */
  GB_SCENE_ISOMETRIC,
  GB_SCENE_FROM_BELOW,
  GB_SCENE_SIDE,
  GB_SCENE_BOW,
  GB_SCENE_STERN,
  GB_SCENE_TOP,
  GB_SCENE_BOTTOM,
} GbStandardView;

/* A view starts afloat, and with the deck. */
void gb_scene_view_look (GbSceneView *self, GbStandardView view);
void gb_scene_view_show_deck (GbSceneView *self, gboolean shown);

/* Refers to `scene`, which may be NULL. The camera stays where the user put it. */
void gb_scene_view_set_scene (GbSceneView *self, GbScene *scene);

/* From now on the two views share one camera. Give their scenes one frame, for one scale. */
void gb_scene_view_link (GbSceneView *self, GbSceneView *other);

/* The nearest and the furthest points, in ship axes, at a pixel. FALSE while there is no scene. */
gboolean gb_scene_view_find_ray (GbSceneView *self, double x, double y, GbVec3 ends[2]);
