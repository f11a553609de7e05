#include "app/stability/levers.h"

#include "app/scene/hull-scene.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/lines/afloat.h"
#include "drawing/plots/gz-plot.h"

GbLevers *
gb_levers_new (GbModel *model, GbModel *parent, GbUnits units, GbLevers *previous)
{
  GbLevers *levers = g_atomic_rc_box_new0 (GbLevers);
  levers->model = gb_model_ref (model);
  levers->parent = parent ? gb_model_ref (parent) : NULL;
  levers->previous = previous ? gb_levers_ref (previous) : NULL;
  levers->units = units;
  return levers;
}

GbLevers *
gb_levers_ref (GbLevers *levers)
{
  return g_atomic_rc_box_acquire (levers);
}

static void
levers_clear (gpointer data)
{
  GbLevers *levers = data;
  g_clear_pointer (&levers->stability, gb_stability_unref);
  g_clear_pointer (&levers->parent_stability, gb_stability_unref);
  g_clear_pointer (&levers->weather_plot, gb_drawing_unref);
  gb_model_unref (levers->model);
  g_clear_pointer (&levers->parent, gb_model_unref);
  g_clear_pointer (&levers->previous, gb_levers_unref);
  g_clear_pointer (&levers->plot, gb_drawing_unref);
  gb_report_free (levers->report);
  gb_report_free (levers->parent_report);
}

void
gb_levers_unref (GbLevers *levers)
{
  g_atomic_rc_box_release_full (levers, levers_clear);
}

static GbReport *
report_of (const GbStability *stability)
{
  GbReport *report = gb_report_new ();
  gb_stability_report (stability, FALSE, report);
  return report;
}

gboolean
gb_levers_compute (GbLevers *levers, GError **error)
{
  g_autoptr (GbLevers) previous = g_steal_pointer (&levers->previous);
  g_autoptr (GError) refusal = NULL;
  levers->stability = gb_stability_new (&levers->model->subject, error);
  if (!levers->stability)
    return FALSE;
  levers->report = report_of (levers->stability);

  if (previous && previous->parent_stability && previous->parent == levers->parent)
    levers->parent_stability = gb_stability_ref (previous->parent_stability);
  else if (levers->parent)
    levers->parent_stability = gb_stability_new (&levers->parent->subject, &refusal);
  if (refusal)
    gb_warn (levers->report->warnings, _ ("The parent is not shown. %s"), refusal->message);
  if (levers->parent_stability)
    levers->parent_report = report_of (levers->parent_stability);

  levers->plot = gb_gz_plot_new (levers->stability, levers->parent_stability, levers->units);
  levers->weather_plot = gb_weather_plot_new (levers->stability, levers->units);
  return TRUE;
}

GbPose *
gb_pose_new (GbLevers *levers, double heel)
{
  GbPose *pose = g_new0 (GbPose, 1);
  pose->levers = gb_levers_ref (levers);
  pose->heel = heel;
  return pose;
}

void
gb_pose_free (GbPose *pose)
{
  gb_levers_unref (pose->levers);
  g_clear_pointer (&pose->section, gb_drawing_unref);
  g_clear_pointer (&pose->profile, gb_drawing_unref);
  g_clear_pointer (&pose->scene, gb_scene_unref);
  g_free (pose);
}

static GbScene *
pose_scene (const GbLevers *levers, const GbFloating *at)
{
  const GbSubject *subject = &levers->model->subject;
  GbScene *scene = gb_scene_new (gb_subject_frame (subject));
  gb_scene_set_level (scene, at->water);
  gb_scene_add_subject (scene, subject, GB_FINISH_PAINT, NULL);
  gb_scene_add_water (scene, at->water);

  GbCentre centres[3];
  gb_afloat_centres (at, centres);
  for (guint i = 0; i < G_N_ELEMENTS (centres); i++)
    {
      GbColour c = gb_palette_colour (GB_PALETTE_LIGHT, centres[i].ink);
      gb_scene_add_mark (scene, centres[i].point, centres[i].label,
                         (GbSceneColour){ (float) c.red, (float) c.green, (float) c.blue, 1 });
    }
  return scene;
}

GbPose *
gb_pose_draw (const GbPose *request, GError **error)
{
  const GbLevers *levers = request->levers;
  const GbSubject *subject = &levers->model->subject;
  GbFloating at = levers->stability->rest;
  if (gb_is_set (request->heel)
      && !gb_gz_curve_at (&levers->stability->curve, request->heel, &at, error))
    return NULL;

  GbPose *pose = gb_pose_new (request->levers, request->heel);
  pose->at = at;
  pose->section = gb_afloat_section_new (subject, &at, levers->units);
  pose->profile = gb_afloat_profile_new (subject, &at, levers->units);
  pose->scene = pose_scene (levers, &at);
  return pose;
}
