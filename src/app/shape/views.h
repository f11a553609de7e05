/* All that the Lines page shows of one model, made on a worker. */
#pragma once

#include "app/scene/scene.h"
#include "app/shape/sheets.h"

/* In the order of the list that offers them. */
typedef enum
{
  GB_SHADING_PAINTED,
  GB_SHADING_LINES,
  GB_SHADING_ZEBRA,
} GbShading;

typedef struct
{
  /* Given. */
  GbModel *model, *parent;
  char *selected; /* an item's id, or NULL */
  GbSheetStyle style;
  GbShading shading;

  /* Made. */
  GbLinesSheet sheets[GB_N_SHEETS];
  GbLines *lines;
  GbScene *scene;
  GArray *guides;  /* of the selected item, or else of the hull */
  gboolean guided; /* they lie on what is drawn, so their handles can be dragged */
} GbShapeViews;

/* With only what is given; `parent` may be NULL. */
GbShapeViews *gb_shape_views_new (GbModel *model, GbModel *parent, const char *selected,
                                  GbSheetStyle style, GbShading shading);
void gb_shape_views_free (GbShapeViews *views);

/* New views, made from what `given` was given. */
GbShapeViews *gb_shape_views_make (const GbShapeViews *given);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbShapeViews, gb_shape_views_free)
