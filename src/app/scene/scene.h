/* What a 3D view shows: surfaces, lines and marks in ship axes. It holds no OpenGL, so a worker can
 * fill one. Counted references; it must not change once it is shown. */
#pragma once

#include "base/units.h"
#include "drawing/palette.h"
#include "geometry/hull.h"

typedef struct GbScene GbScene;

typedef struct
{
  float red, green, blue, alpha;
} GbSceneColour;

typedef enum
{
  GB_FINISH_PAINT, /* bottom paint below the draught, topsides above, and a deck */
  GB_FINISH_GHOST, /* a parent, seen through */
  GB_FINISH_ZEBRA, /* stripes of light, which break where the surface is unfair */
} GbFinish;

/* How values become colours. A scene has at most one, which the view shows as its legend. */
typedef struct
{
  GbRamp ramp;
  double lo, hi;
  const char *title; /* the texts are copied, and are shown as given */
  const char *lo_text, *middle_text, *hi_text;
} GbLegend;

/* `frame` is what the camera fits, and turns about. */
GbScene *gb_scene_new (GbBox frame);
GbScene *gb_scene_ref (GbScene *scene);
void gb_scene_unref (GbScene *scene);

void gb_scene_set_legend (GbScene *scene, const GbLegend *legend);

/* For distances from the parent, of up to `reach` either way. */
void gb_scene_set_distance_legend (GbScene *scene, double reach, GbQuantity quantity,
                                   GbUnits units);
GbSceneColour gb_scene_colour (const GbScene *scene, double value);

/* Shows the scene turned so that `water`, a plane in ship axes, is level: a heeled hull. */
void gb_scene_set_level (GbScene *scene, GbPlane water);

/* The surface with its keel, chines and sheer. */
void gb_scene_add_hull (GbScene *scene, const GbHull *hull, double draft, GbFinish finish);

/* The same where `mesh` is the hull with her other bodies. The one numbered `selected` stands out,
 * unless that is zero. A painted vessel can be picked. */
void gb_scene_add_vessel (GbScene *scene, const GbHull *hull, GbMesh *mesh, double draft,
                          GbFinish finish, guint selected);

/* Any mesh, open or closed, coloured through the legend by a value for each vertex. A GB_UNSET
 * value is grey. */
void gb_scene_add_map (GbScene *scene, const GbMesh *mesh, const double *values, float alpha);

/* The same for a port half, which is drawn on both sides. */
void gb_scene_add_half_map (GbScene *scene, const GbMesh *half, const double *values);

/* A pool of water that fades away round the frame, and tints what lies under it. */
void gb_scene_add_water (GbScene *scene, GbPlane water);

/* A list of polylines on the port side, drawn on both if `mirrored`. Widths are in pixels. */
void gb_scene_add_lines (GbScene *scene, const GPtrArray *lines, GbSceneColour colour, float width,
                         gboolean mirrored);

/* A labelled point, such as G or B, which shows through everything. */
void gb_scene_add_mark (GbScene *scene, GbVec3 point, const char *label, GbSceneColour colour);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbScene, gb_scene_unref)
