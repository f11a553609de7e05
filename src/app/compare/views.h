/* What the Compare page shows, made on a worker. The drawings and the 3D scenes are made apart, so
 * that the distance map does not hold up the lines. */
#pragma once

#include "app/scene/scene.h"
#include "base/table.h"
#include "design/model.h"
#include "drawing/drawing.h"

typedef enum
{
  GB_COMPARE_GHOST,
  GB_COMPARE_SIDE_BY_SIDE,
  GB_COMPARE_DISTANCE,
} GbCompareMode;

typedef struct
{
  GbModel *parent, *derivative;
  GbUnits units;
  GbCompareMode mode;
} GbCompareRequest;

/* Refers to both models. Without a `parent` the hull is compared with itself. */
GbCompareRequest *gb_compare_request_new (GbModel *parent, GbModel *derivative, GbUnits units,
                                          GbCompareMode mode);
void gb_compare_request_free (GbCompareRequest *request);

/* Each function fills its own part, and leaves the rest NULL. */
typedef struct
{
  GbDrawing *lines, *body, *areas;
  GbTable *table;
  GbUnits units;

  GbScene *scene;
  GbScene *parent_scene; /* only side by side */
} GbCompareViews;

GbCompareViews *gb_compare_views_draw (const GbCompareRequest *request);
GbCompareViews *gb_compare_views_stage (const GbCompareRequest *request);
void gb_compare_views_free (GbCompareViews *views);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCompareViews, gb_compare_views_free)
