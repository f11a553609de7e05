#include "app/planking/planking-views.h"

#include "app/scene/hull-scene.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/building/part-plan.h"
#include "formats/export/parts.h"

static const GbSceneColour seam_colour = { 0.08F, 0.09F, 0.12F, 0.6F };
static const GbSceneColour chosen_colour = { 0.1F, 0.35F, 0.95F, 1 };

GbPlankingRequest *
gb_planking_request_copy (const GbPlankingRequest *request)
{
  gb_model_ref (request->model);
  if (request->parent)
    gb_model_ref (request->parent);
  return g_memdup2 (request, sizeof *request);
}

void
gb_planking_request_free (GbPlankingRequest *request)
{
  gb_model_unref (request->model);
  g_clear_pointer (&request->parent, gb_model_unref);
  g_free (request);
}

void
gb_planking_views_free (GbPlankingViews *views)
{
  g_clear_pointer (&views->drawing, gb_drawing_unref);
  g_clear_pointer (&views->highlight, gb_drawing_unref);
  for (guint i = 0; i < GB_N_PLANK_PLOTS; i++)
    g_clear_pointer (&views->plots[i], gb_drawing_unref);
  g_clear_pointer (&views->scene, gb_scene_unref);
  g_clear_pointer (&views->table, gb_table_free);
  g_clear_pointer (&views->along, gb_table_free);
  g_clear_pointer (&views->figures, gb_report_free);
  g_clear_pointer (&views->parent_figures, gb_report_free);
  g_free (views);
}

void
gb_scene_add_loading (GbScene *scene, const GbSkin *skin, const double *values, double allowable,
                      gboolean both_sides)
{
  g_autofree double *shades = g_new (double, skin->mesh->n_vertices);
  for (guint v = 0; v < skin->mesh->n_vertices; v++)
    shades[v] = gb_loading_shade (fabs (values[v]) / allowable);
  if (both_sides)
    gb_scene_add_half_map (scene, skin->mesh, shades);
  else
    gb_scene_add_map (scene, skin->mesh, shades, 1);
}

static void
show_plank_scene (GbScene *scene, const GbPlanking *planking, const GPtrArray *chosen)
{
  g_autoptr (GPtrArray) edges = g_ptr_array_new ();
  for (guint i = 0; i < planking->planks->len; i++)
    g_ptr_array_extend (edges, gb_planking_plank (planking, i)->edge, NULL, NULL);

  GbSceneColour colour = seam_colour;
  colour.alpha *= (float) fmin (1, 20.0 / planking->planks->len);
  gb_scene_set_legend (scene, &(GbLegend){ GB_RAMP_LIMIT, 0, GB_OVERLOADED, _ ("Forming stress"),
                                           "0", "", _ ("Too much") });
  gb_scene_add_loading (scene, planking->skin, planking->loading, 1, TRUE);
  gb_scene_add_lines (scene, edges, colour, 1, TRUE);
  gb_scene_add_lines (scene, chosen, chosen_colour, 3, TRUE);
}

static gboolean
make_planks (GbPlankingViews *views, const GbPlankingRequest *request, const GbLines *lines,
             GError **error)
{
  const GbSubject *subject = &request->model->subject;
  g_autoptr (GbPlanking) planking = gb_planking_new (subject->hull, subject->values, error);
  if (!planking)
    return FALSE;
  g_autoptr (GbPlanking) parent =
      request->parent ? gb_planking_new (request->parent->subject.hull, subject->values, NULL)
                      : NULL;

  views->plank = MIN (request->plank, planking->planks->len - 1);
  views->table = gb_planking_tabulate (planking);
  views->along = gb_plank_tabulate (gb_planking_plank (planking, views->plank));
  gb_planking_report (planking, views->figures);
  gb_report_add (views->figures, &gb_plank_results, &planking->section);
  if (parent)
    gb_planking_report (parent, views->parent_figures = gb_report_new ());
  for (GbPlankPlot plot = 0; plot < GB_N_PLANK_PLOTS; plot++)
    views->plots[plot] = gb_plank_plot_new (planking, parent, views->plank, plot, views->units);

  GbLayout layout = gb_layout_new (lines, NULL, request->views);
  g_autoptr (GPtrArray) chosen = gb_plank_lines (gb_planking_plank (planking, views->plank));
  views->drawing = gb_plank_plan_new (planking, lines, &layout, views->units);
  views->highlight = gb_drawing_new (NULL, views->units);
  for (guint i = 0; i < chosen->len; i++)
    gb_layout_add_line (&layout, views->highlight, GB_VIEWS_ALL,
                        GB_PEN (.ink = GB_INK_WATER, .weight = GB_WEIGHT_BOLD), chosen->pdata[i]);
  show_plank_scene (views->scene, planking, chosen);
  return TRUE;
}

static gboolean
make_lining (GbPlankingViews *views, const GbPlankingRequest *request, GError **error)
{
  GbExportJob job = gb_export_job (request->model, views->units.system, views->figures->warnings);
  g_autoptr (GbLining) lining = gb_export_line_off (&job, error);
  if (!lining)
    return FALSE;
  views->table = gb_table_copy (lining->planks);
  views->drawing = gb_part_plan_new (lining->parts, views->units);
  gb_scene_add_hull (views->scene, job.hull, request->model->subject.hydro.draft, GB_FINISH_PAINT);
  gb_scene_add_lines (views->scene, lining->seams, seam_colour, 1.2F, TRUE);
  return TRUE;
}

GbPlankingViews *
gb_planking_views_new (const GbPlankingRequest *request, const GbProgress *progress, GError **error)
{
  g_autoptr (GbLines) lines = gb_model_lines_in (request->model, request->units.system);
  g_autoptr (GbPlankingViews) views = g_new0 (GbPlankingViews, 1);
  views->part = request->part;
  views->units = request->units;
  views->figures = gb_report_new ();
  views->scene = gb_scene_new (request->model->subject.hull->bounds);

  gboolean made = request->part == GB_PART_PLANKS ? make_planks (views, request, lines, error)
                                                  : make_lining (views, request, error);
  if (!made)
    return NULL;
  gb_scene_add_outlines (views->scene, lines);
  return g_steal_pointer (&views);
}
