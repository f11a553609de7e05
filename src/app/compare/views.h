/* What the pages that compare hulls show, made on a worker. The drawings and the 3D scenes are made
 * apart, so that the distance map does not hold up the lines. */
#pragma once

#include "app/document.h"
#include "app/scene/scene.h"
#include "base/table.h"
#include "design/comparison.h"
#include "drawing/drawing.h"

typedef enum
{
  GB_COMPARE_GHOST,
  GB_COMPARE_SIDE_BY_SIDE,
  GB_COMPARE_DISTANCE,
} GbCompareMode;

typedef struct
{
  GbModel *model;
  GbComparison *previous; /* whose models may serve again; or NULL */
  GbUnits units;
  GbCompareMode mode;
} GbCompareRequest;

/* For the document's model. It refers to `previous`. */
GbCompareRequest *gb_compare_request_new (GbDocument *document, GbComparison *previous);
void gb_compare_request_free (GbCompareRequest *request);

/* Of the model, with what her design asks for. */
GbComparison *gb_compare_request_run (const GbCompareRequest *request);

/* Each function fills its own part, and leaves the rest NULL. */
typedef struct
{
  GbComparison *comparison;
  GbUnits units;
  GPtrArray *warnings;

  GbDrawing *lines, *body, *areas;
  GbDrawing *levers, *resistance;
  GbTable *table, *inputs;
  GbScene *scene;
  GbScene *parent_scene; /* only side by side */
} GbCompareViews;

/* Each is a GbWork.run, whose input is a GbCompareRequest. */

/* The lines and the areas over those of her unvaried self, and the brief's table. */
gpointer gb_compare_views_of_targets (gpointer input, const GbProgress *progress, GError **error);
gpointer gb_compare_views_draw (gpointer input, const GbProgress *progress, GError **error);
gpointer gb_compare_views_stage (gpointer input, const GbProgress *progress, GError **error);
gpointer gb_compare_views_tabulate (gpointer input, const GbProgress *progress, GError **error);

/* Both tables, and the curves of stability and resistance. */
gpointer gb_compare_views_analyse (gpointer input, const GbProgress *progress, GError **error);

void gb_compare_views_free (GbCompareViews *views);

#define GB_COMPARE_WORK(run, done)                                                                 \
  {                                                                                                \
    run, done, (GDestroyNotify) gb_compare_request_free, (GDestroyNotify) gb_compare_views_free    \
  }

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCompareViews, gb_compare_views_free)
