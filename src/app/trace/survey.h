/* Everything that the Trace page shows of one design, worked out off the main thread. */
#pragma once

#include "analysis/lines.h"
#include "app/scene/scene.h"
#include "design/model.h"
#include "drawing/drawing.h"
#include "study/extraction.h"

/* What a fit aims at. */
typedef enum
{
  GB_AIM_TRACES,
  GB_AIM_PARENT,
  GB_AIM_OWN_HULL, /* which another family is to take over */
} GbAim;

typedef struct
{
  GbModel *model;
  GbModel *parent; /* or NULL */
  GbAim aim;
  gboolean mapped; /* whether to make the distance map */
  GbUnits units;

  GbLines *lines;
  GbExtraction *extraction; /* or else why not */
  GError *no_features;
  GbDrawing *curves, *ranges;

  GbMisfit misfit; /* or else why not */
  GError *no_distance;
  GbScene *surface_map; /* to a parent */
  GbDrawing *point_map; /* to traces */
} GbSurvey;

/* The request, which refers to both models. */
GbSurvey *gb_survey_new (GbModel *model, GbModel *parent, GbAim aim, GbUnits units);
void gb_survey_free (GbSurvey *survey);

/* A new survey that answers the request. */
GbSurvey *gb_survey_compute (const GbSurvey *request);

/* The target that the request aims at; it fails if there is none. */
GbFitTarget *gb_survey_target (const GbSurvey *request, GError **error);
