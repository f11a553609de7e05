/* What the Stability page's workers make of one hull and its parent. */
#pragma once

#include "analysis/stability/stability.h"
#include "app/scene/scene.h"
#include "base/table.h"
#include "design/model.h"
#include "drawing/drawing.h"

/* Counted references; once computed it never changes. */
typedef struct GbLevers GbLevers;
struct GbLevers
{
  GbModel *model, *parent;
  GbUnits units;
  GbLevers *previous; /* until computed: its parent's curve may serve again */

  GbStability *stability, *parent_stability; /* the parent's is NULL if it has no curve */
  GbReport *report, *parent_report;
  GbDrawing *plot, *weather_plot; /* the second may be NULL */
};

/* `parent` and `previous` may be NULL. */
GbLevers *gb_levers_new (GbModel *model, GbModel *parent, GbUnits units, GbLevers *previous);
GbLevers *gb_levers_ref (GbLevers *levers);
void gb_levers_unref (GbLevers *levers);
gboolean gb_levers_compute (GbLevers *levers, GError **error);

/* The pictures of the hull at one heel. */
typedef struct
{
  GbLevers *levers;
  double heel; /* GB_UNSET for where she rests */
  GbFloating at;
  GbDrawing *section, *profile;
  GbScene *scene;
} GbPose;

GbPose *gb_pose_new (GbLevers *levers, double heel);
void gb_pose_free (GbPose *pose);

/* A drawn copy of `request`. */
GbPose *gb_pose_draw (const GbPose *request, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbLevers, gb_levers_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbPose, gb_pose_free)
