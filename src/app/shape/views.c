#include "app/shape/views.h"

#include "analysis/deadrise.h"
#include "app/scene/hull-scene.h"
#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/plots/sac-plot.h"

static const guint sheet_views[GB_N_SHEETS] = {
  [GB_SHEET_LINES] = GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN),
  [GB_SHEET_BODY] = GB_VIEWS (GB_VIEW_BODY),
};

GbShapeViews *
gb_shape_views_new (GbModel *model, GbModel *parent, GbUnits units, GbFinish finish)
{
  GbShapeViews *views = g_new0 (GbShapeViews, 1);
  views->model = gb_model_ref (model);
  views->parent = parent ? gb_model_ref (parent) : NULL;
  views->units = units;
  views->finish = finish;
  return views;
}

void
gb_shape_views_free (GbShapeViews *views)
{
  gb_model_unref (views->model);
  g_clear_pointer (&views->parent, gb_model_unref);
  for (guint i = 0; i < GB_N_SHEETS; i++)
    g_clear_pointer (&views->sheets[i], gb_drawing_unref);
  g_clear_pointer (&views->sac, gb_drawing_unref);
  g_clear_pointer (&views->scene, gb_scene_unref);
  g_clear_pointer (&views->guides, g_array_unref);
  g_clear_pointer (&views->figures, gb_report_free);
  g_clear_pointer (&views->parent_figures, gb_report_free);
  g_free (views);
}

static GbReport *
figures_of (const GbModel *model)
{
  GbReport *report = gb_report_new ();
  gb_report_add (report, &gb_hydrostatics_results, &model->subject.hydro);
  if (gb_deadrise_is_chined (model->subject.hull))
    gb_analysis_deadrise.run (&model->subject, NULL, report, NULL);
  return report;
}

GbShapeViews *
gb_shape_views_make (const GbShapeViews *given)
{
  GbModel *model = given->model;
  GbModel *parent = given->parent;
  GbShapeViews *views = gb_shape_views_new (model, parent, given->units, given->finish);
  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_autoptr (GbLines) ghost = parent ? gb_lines_new (parent->subject.hull, lines->grid) : NULL;

  for (guint i = 0; i < GB_N_SHEETS; i++)
    {
      views->layouts[i] = gb_layout_new (lines, ghost, sheet_views[i]);
      views->sheets[i] = gb_lines_plan_new (
          lines, &views->layouts[i], (GbPlanStyle){ .parent = ghost, .units = views->units });
    }
  views->sac =
      gb_sac_plot_new (&model->subject.hydro, parent ? &parent->subject.hydro : NULL, views->units);
  views->sac->title = NULL; /* its pane has one */
  views->scene = gb_hull_scene_new (model, lines, parent, views->finish);
  views->guides = gb_model_guides (model);
  views->figures = figures_of (model);
  views->parent_figures = parent ? figures_of (parent) : NULL;
  return views;
}
