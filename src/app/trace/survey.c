#include "app/trace/survey.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/fit-settings.h"
#include "design/lines-settings.h"
#include "drawing/lines/feature-drawing.h"
#include "drawing/lines/trace-drawing.h"
#include "geometry/deviation.h"

GbSurvey *
gb_survey_new (GbModel *model, GbModel *parent, GbAim aim, GbUnits units)
{
  GbSurvey *survey = g_new (GbSurvey, 1);
  *survey = (GbSurvey){ gb_model_ref (model), parent ? gb_model_ref (parent) : NULL, aim,
                        .units = units };
  return survey;
}

void
gb_survey_free (GbSurvey *survey)
{
  gb_model_unref (survey->model);
  g_clear_pointer (&survey->parent, gb_model_unref);
  g_clear_pointer (&survey->lines, gb_lines_unref);
  gb_extraction_free (survey->extraction);
  g_clear_error (&survey->no_features);
  g_clear_pointer (&survey->curves, gb_drawing_unref);
  g_clear_pointer (&survey->ranges, gb_drawing_unref);
  g_clear_error (&survey->no_distance);
  g_clear_pointer (&survey->surface_map, gb_scene_unref);
  g_clear_pointer (&survey->point_map, gb_drawing_unref);
  g_free (survey);
}

GbFitTarget *
gb_survey_target (const GbSurvey *request, GError **error)
{
  if (request->aim == GB_AIM_TRACES)
    return gb_fit_target_new_traces (request->model->design, error);
  if (request->aim == GB_AIM_OWN_HULL)
    return gb_fit_target_new_hull (request->model->subject.hull);
  if (request->parent)
    return gb_fit_target_new_hull (request->parent->subject.hull);
  gb_error_set (
      error, GB_ERROR_METHOD, NULL,
      _ ("No hull is pinned as the parent. Pin one, or open its file and fit to “This hull”"));
  return NULL;
}

static GbVec3
shift_back (GbVec3 point, gconstpointer offset)
{
  return gb_vec3_sub (point, *(const GbVec3 *) offset);
}

static GbScene *
map_surface (const GbSurvey *survey, GbVec3 offset)
{
  const GbHull *hull = survey->model->subject.hull;
  const GbHull *parent = survey->parent->subject.hull;
  g_autoptr (GbHull) datum =
      gb_hull_new_mapped (parent, shift_back, &offset, parent->draft - offset.z);
  g_autoptr (GbDeviation) deviation = gb_deviation_new (hull, datum);

  /* A few far corners would otherwise wash out the colour of all the rest. */
  double reach = fmax (fmin (survey->misfit.greatest, 4 * survey->misfit.rms), 1e-4);
  g_autoptr (GPtrArray) stations = gb_lines_collect (survey->lines, GB_LINE_STATION);

  GbScene *scene = gb_scene_new (hull->bounds);
  gb_scene_set_distance_legend (scene, reach, GB_THICKNESS, survey->units);
  gb_scene_add_map (scene, deviation->mesh, deviation->distances, 1);
  gb_scene_add_lines (scene, stations, (GbSceneColour){ 0.2F, 0.2F, 0.2F, 0.6F }, 1, TRUE);
  return scene;
}

static void
measure_distance (GbSurvey *survey, gboolean mapped)
{
  const GbHull *hull = survey->model->subject.hull;
  GbVec3 offset = gb_fit_settings_read (survey->model->design->values).offset;
  if (survey->aim == GB_AIM_OWN_HULL)
    {
      gb_error_set (&survey->no_distance, GB_ERROR_METHOD, NULL,
                    _ ("Choose a design to start from, and press Fit. This hull then becomes the "
                       "parent, and the distance to it is shown here"));
      return;
    }

  g_autoptr (GbFitTarget) target = gb_survey_target (survey, &survey->no_distance);
  g_autoptr (GArray) matches =
      target ? gb_fit_target_match (target, hull, offset, TRUE, &survey->no_distance) : NULL;
  if (!matches)
    return;

  survey->misfit = gb_fit_target_misfit (target, hull, matches);
  if (mapped && survey->aim == GB_AIM_TRACES)
    survey->point_map = gb_trace_distances_new (survey->lines, matches, survey->units);
  else if (mapped)
    survey->surface_map = map_surface (survey, offset);
}

GbSurvey *
gb_survey_compute (const GbSurvey *request)
{
  GbSurvey *survey = gb_survey_new (request->model, request->parent, request->aim, request->units);
  survey->lines = gb_model_lines (survey->model);
  survey->extraction =
      gb_extraction_new (gb_design_tracing (survey->model->design), &survey->no_features);
  if (survey->extraction)
    {
      survey->curves = gb_feature_curves_new (survey->extraction, survey->units);
      survey->ranges = gb_feature_ranges_new (survey->extraction, survey->units);
    }
  measure_distance (survey, request->mapped);
  return survey;
}
