/* An orthographic camera that orbits a scene's frame. */
#pragma once

#include "app/scene/scene.h"

#include <graphene.h>

typedef struct
{
  double azimuth;   /* degrees round from the starboard beam towards the bow */
  double elevation; /* degrees above the water */
} GbBearing;

typedef struct
{
  GbBearing from;
  GbBearing fitted; /* the view that just holds the frame, so that orbiting keeps the scale */
  double zoom;
  double pan_x, pan_y; /* in half-heights of the viewport */
} GbCamera;

typedef struct
{
  graphene_matrix_t turn;    /* from ship axes to the eye's: right, up, towards it */
  graphene_matrix_t project; /* from a place about the frame's centre to clip coordinates */
} GbLens;

/* From a bearing, with the frame filling the view. */
GbCamera gb_camera_from (GbBearing bearing);

void gb_camera_orbit (GbCamera *camera, double azimuth, double elevation);

/* Keeps the point (x, y), in half-heights from the viewport's centre, where it is. */
void gb_camera_zoom (GbCamera *camera, double factor, double x, double y);

/* `aspect` is the viewport's width over its height. */
GbLens gb_camera_lens (const GbCamera *camera, const GbScene *scene, double aspect);

/* The `body` of the vessel's nearest face at (x, y), each from -1 to 1 across the viewport; zero
 * where there is none. */
guint gb_camera_pick (const GbCamera *camera, const GbScene *scene, double aspect, double x,
                      double y);

/* The nearest and the furthest points, in ship axes, that are seen there. */
void gb_camera_find_ray (const GbCamera *camera, const GbScene *scene, double aspect, double x,
                         double y, GbVec3 ends[2]);
