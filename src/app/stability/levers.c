#include "app/stability/levers.h"

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/lines/afloat.h"
#include "drawing/plots/stability-plots.h"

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
  gb_stability_report (stability, report);
  return report;
}

gboolean
gb_levers_compute (GbLevers *levers, GError **error)
{
  g_autoptr (GbLevers) previous = g_steal_pointer (&levers->previous);
  g_autoptr (GError) refusal = NULL;
  if (!gb_stability_compute (&levers->model->subject, &levers->stability, error))
    return FALSE;
  levers->report = report_of (&levers->stability);

  if (previous && previous->parent_report && previous->parent == levers->parent)
    levers->parent_stability = previous->parent_stability;
  else if (levers->parent
           && !gb_stability_compute (&levers->parent->subject, &levers->parent_stability, &refusal))
    gb_warn (levers->report->warnings, _ ("The parent is not shown. %s"), refusal->message);
  if (levers->parent && !refusal)
    levers->parent_report = report_of (&levers->parent_stability);

  levers->plot = gb_gz_plot_new (
      &levers->stability, levers->parent_report ? &levers->parent_stability : NULL, levers->units);
  return TRUE;
}

GbTable *
gb_levers_tabulate_criteria (const GbLevers *levers)
{
  GbCriterion criteria[GB_CRITERIA];
  GbCriterion parents[GB_CRITERIA];
  GbTable *table = gb_table_new (NULL);
  gb_stability_criteria (&levers->stability, criteria);
  gb_table_add_column (table, "label", _ ("Criterion"), GB_TEXT);
  gb_table_add_column (table, "required", _ ("Required"), GB_RATIO);
  gb_table_add_column (table, "actual", _ ("Actual"), GB_RATIO);
  gb_table_add_column (table, "margin", _ ("Margin"), GB_RATIO);
  if (levers->parent_report)
    {
      gb_stability_criteria (&levers->parent_stability, parents);
      gb_table_add_column (table, "parent", _ ("Parent"), GB_RATIO);
    }

  for (guint i = 0; i < GB_CRITERIA; i++)
    {
      const GbCriterion *c = &criteria[i];
      g_autofree char *margin =
          g_strdup_printf (c->actual >= c->required ? _ ("%+.0f %% passes") : _ ("%+.0f %% FAILS"),
                           100 * (c->actual / c->required - 1));
      gb_table_add_row (table);
      gb_table_set_text (table, i, 0, c->label);
      gb_table_set_text (table, i, 1,
                         gb_quantity_format (c->required, c->quantity, levers->units).text);
      gb_table_set_text (table, i, 2,
                         gb_quantity_digits (c->actual, c->quantity, levers->units).text);
      gb_table_set_text (table, i, 3, margin);
      if (levers->parent_report)
        gb_table_set_text (table, i, 4,
                           gb_quantity_digits (parents[i].actual, c->quantity, levers->units).text);
    }
  return table;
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
  GbScene *scene = gb_scene_new (subject->hull->bounds);
  gb_scene_set_level (scene, at->water);
  gb_scene_add_hull (scene, subject->hull, subject->hydro.draft, GB_FINISH_PAINT);
  gb_scene_add_water (scene, at->water);

  GbCentre centres[3];
  gb_afloat_centres (&levers->stability.loading.body, at, centres);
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
  const GbBody *body = &levers->stability.loading.body;
  const GbHull *hull = levers->model->subject.hull;
  GbFloating at = levers->stability.rest;
  if (gb_is_set (request->heel) && !gb_stability_at (&levers->stability, request->heel, &at, error))
    return NULL;

  GbPose *pose = gb_pose_new (request->levers, request->heel);
  pose->at = at;
  pose->section = gb_afloat_section_new (hull, body, &at, levers->units);
  pose->profile = gb_afloat_profile_new (hull, body, &at, levers->units);
  pose->scene = pose_scene (levers, &at);
  return pose;
}
