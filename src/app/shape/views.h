/* All that the Shape page shows of one model, made on a worker. */
#pragma once

#include "app/scene/scene.h"
#include "design/model.h"
#include "drawing/lines/layout.h"

typedef enum
{
  GB_SHEET_LINES, /* the profile over the half-breadth plan */
  GB_SHEET_BODY,
  GB_N_SHEETS,
} GbShapeSheet;

typedef struct
{
  /* Given. */
  GbModel *model, *parent;
  GbUnits units;
  GbFinish finish;

  /* Made. */
  GbLayout layouts[GB_N_SHEETS];
  GbDrawing *sheets[GB_N_SHEETS];
  GbDrawing *sac;
  GbScene *scene;
  GArray *guides;
  GbReport *figures, *parent_figures;
} GbShapeViews;

/* With only what is given; `parent` may be NULL. */
GbShapeViews *gb_shape_views_new (GbModel *model, GbModel *parent, GbUnits units, GbFinish finish);
void gb_shape_views_free (GbShapeViews *views);

/* New views, made from what `given` was given. */
GbShapeViews *gb_shape_views_make (const GbShapeViews *given);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbShapeViews, gb_shape_views_free)
