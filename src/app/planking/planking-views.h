/* What the Planking page shows of one of its parts, made on a worker. */
#pragma once

#include "app/scene/scene.h"
#include "design/model.h"
#include "drawing/building/planking.h"

typedef enum
{
  GB_PART_PLANKS,
  GB_PART_LINING,
  GB_N_PLANKING_PARTS,
} GbPlankingPart;

typedef struct
{
  GbModel *model, *parent; /* the latter may be NULL */
  GbUnits units;
  GbPlankingPart part;
  guint plank;
  guint views; /* of the lines plan that the planks are drawn on */
} GbPlankingRequest;

/* Whatever the part lacks is NULL. */
typedef struct
{
  GbPlankingPart part;
  GbUnits units;
  guint plank; /* the one asked for, or the last if there are fewer */

  GbDrawing *drawing, *highlight;
  GbDrawing *plots[GB_N_PLANK_PLOTS];
  GbScene *scene;
  GbTable *table, *along; /* the latter is of the one plank */
  GbReport *figures, *parent_figures;
} GbPlankingViews;

/* Refers to the models. */
GbPlankingRequest *gb_planking_request_copy (const GbPlankingRequest *request);
void gb_planking_request_free (GbPlankingRequest *request);

/* The parent is judged by the model's settings, so that only the hulls differ. */
GbPlankingViews *gb_planking_views_new (const GbPlankingRequest *request,
                                        const GbProgress *progress, GError **error);
void gb_planking_views_free (GbPlankingViews *views);

/* Colours the skin by a stress or a strain, of which `allowable` is the most that will do. */
void gb_scene_add_loading (GbScene *scene, const GbSkin *skin, const double *values,
                           double allowable, gboolean both_sides);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbPlankingViews, gb_planking_views_free)
