#include "app/compare/views.h"

#include "app/scene/hull-scene.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/brief.h"
#include "design/differences.h"
#include "drawing/lines/overlay.h"
#include "drawing/plots/compare-plots.h"
#include "geometry/deviation.h"

#define LEAST_RANGE 1e-4 /* of the length: a map of less would show only the meshes' facets */

static const GbSceneColour station_colour = { 0.10F, 0.12F, 0.16F, 0.5F };

GbCompareRequest *
gb_compare_request_new (GbDocument *document, GbComparison *previous)
{
  GbCompareRequest *request = g_new (GbCompareRequest, 1);
  *request = (GbCompareRequest){ gb_model_ref (gb_document_get_model (document)),
                                 previous ? gb_comparison_ref (previous) : NULL,
                                 gb_document_get_units (document) };
  return request;
}

void
gb_compare_request_free (GbCompareRequest *request)
{
  gb_model_unref (request->model);
  g_clear_pointer (&request->previous, gb_comparison_unref);
  g_free (request);
}

GbComparison *
gb_compare_request_run (const GbCompareRequest *request)
{
  GbComparison *comparison = gb_comparison_new (request->model);
  gb_comparison_add_own (comparison, request->previous);
  return comparison;
}

void
gb_compare_views_free (GbCompareViews *views)
{
  GbDrawing **drawings[] = { &views->lines, &views->body, &views->areas, &views->levers,
                             &views->resistance };
  for (guint i = 0; i < G_N_ELEMENTS (drawings); i++)
    g_clear_pointer (drawings[i], gb_drawing_unref);
  g_clear_pointer (&views->comparison, gb_comparison_unref);
  g_clear_pointer (&views->warnings, g_ptr_array_unref);
  g_clear_pointer (&views->scene, gb_scene_unref);
  g_clear_pointer (&views->parent_scene, gb_scene_unref);
  gb_table_free (views->table);
  gb_table_free (views->inputs);
  g_free (views);
}

/* Takes `comparison`. */
static GbCompareViews *
views_new (const GbCompareRequest *request, GbComparison *comparison)
{
  GbCompareViews *views = g_new (GbCompareViews, 1);
  *views = (GbCompareViews){ comparison, request->units, gb_warnings_new () };
  gb_warnings_merge (views->warnings, request->model->warnings);
  gb_warnings_merge (views->warnings, comparison->warnings);
  return views;
}

/* Their panes have titles. */
static GbDrawing *
untitled (GbDrawing *drawing)
{
  if (drawing)
    drawing->title = NULL;
  return drawing;
}

static GbCompareViews *
draw (GbCompareViews *views)
{
  g_auto (GbOverlay) overlay = gb_overlay_cut (views->comparison);
  gboolean split = views->comparison->settings.split;
  views->lines = gb_overlay_draw_lines (
      &overlay, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN), split, views->units);
  views->body = gb_overlay_draw_lines (&overlay, GB_VIEWS (GB_VIEW_BODY), split, views->units);
  views->areas = untitled (gb_compared_areas_new (views->comparison, views->units));
  return views;
}

gpointer
gb_compare_views_of_targets (gpointer input, const GbProgress *progress, GError **error)
{
  const GbCompareRequest *request = input;
  GbModel *model = request->model;
  g_autoptr (GbDesign) unvaried =
      gb_design_is_varied (model->design) ? gb_design_copy_unvaried (model->design) : NULL;
  g_autoptr (GbModel) parent = unvaried ? gb_model_build (unvaried, model, NULL) : NULL;
  GbCompareViews *views = views_new (request, gb_comparison_new (model));
  if (parent)
    gb_comparison_add (views->comparison, _ ("Parent"), parent);

  g_autoptr (GArray) lines =
      gb_brief_compare (model, parent ? parent : model, model->design->values);
  views->table = gb_brief_tabulate (lines, request->units);
  return draw (views);
}

gpointer
gb_compare_views_draw (gpointer input, const GbProgress *progress, GError **error)
{
  return draw (views_new (input, gb_compare_request_run (input)));
}

gpointer
gb_compare_views_tabulate (gpointer input, const GbProgress *progress, GError **error)
{
  g_autoptr (GbCompareViews) views = views_new (input, gb_compare_request_run (input));
  g_autoptr (GArray) shown =
      gb_comparison_evaluate (views->comparison, progress, views->warnings, error);
  if (!shown)
    return NULL;
  views->table =
      gb_comparison_tabulate (views->comparison, shown, views->units, GB_FIGURES_ROUNDED);
  return g_steal_pointer (&views);
}

gpointer
gb_compare_views_analyse (gpointer input, const GbProgress *progress, GError **error)
{
  g_autoptr (GbCompareViews) views = gb_compare_views_tabulate (input, progress, error);
  if (!views)
    return NULL;
  views->inputs = gb_comparison_tabulate_inputs (views->comparison, views->units);
  views->levers =
      untitled (gb_compared_levers_new (views->comparison, views->units, views->warnings));
  views->resistance = untitled (gb_compared_resistance_new (views->comparison, views->units,
                                                            progress, views->warnings, error));
  return views->resistance ? g_steal_pointer (&views) : NULL;
}

static void
add_stations (GbScene *scene, const GbLines *lines)
{
  g_autoptr (GPtrArray) stations = gb_lines_collect (lines, GB_LINE_STATION);
  gb_scene_add_lines (scene, stations, station_colour, 1, TRUE);
}

/* Her other bodies are shown unless she has been moved. */
static GbScene *
stage_afloat (GbBox frame, const GbCompared *hull, const GbLines *lines)
{
  GbScene *scene = gb_scene_new (frame);
  if (hull->placed == hull->model->subject.hull)
    gb_scene_add_subject (scene, &hull->model->subject, GB_FINISH_PAINT, NULL);
  else
    gb_scene_add_hull (scene, hull->placed, hull->placed_hydro.draft, GB_FINISH_PAINT);
  add_stations (scene, lines);
  gb_scene_add_water (scene, hull->placed_hydro.water);
  return scene;
}

/* From above, a deck would hide most of the map. */
static GbMesh *
copy_without_deck (const GbMesh *mesh)
{
  GbMesh *skin = gb_mesh_copy (mesh);
  skin->n_triangles = skin->n_port_triangles = skin->n_port_vertices = 0;
  for (guint i = 0; i < mesh->n_triangles; i++)
    if (mesh->triangles[i].role & GB_ROLE_SKIN)
      skin->triangles[skin->n_triangles++] = mesh->triangles[i];
  return skin;
}

static GbScene *
stage_distances (GbBox frame, const GbOverlay *overlay, GbUnits units)
{
  const GbSubject *subject = &overlay->comparison->hulls[0].model->subject;
  g_autoptr (GbDeviation) deviation =
      gb_deviation_new (subject->hull, gb_comparison_parent (overlay->comparison)->placed);
  double range = fmax (deviation->greatest, LEAST_RANGE * subject->hydro.loa);

  GbScene *scene = gb_scene_new (frame);
  gb_scene_set_distance_legend (scene, range, GB_LENGTH, units);
  g_autoptr (GbMesh) skin = copy_without_deck (deviation->mesh);
  g_autoptr (GPtrArray) sheer = gb_lines_collect (overlay->lines[0], GB_LINE_SHEER);
  gb_scene_add_map (scene, skin, deviation->distances, 1);
  gb_scene_add_lines (scene, sheer, station_colour, 1.5F, TRUE);
  add_stations (scene, overlay->lines[0]);
  if (deviation->greatest >= range)
    gb_scene_add_mark (scene, deviation->greatest_at,
                       gb_quantity_format (range, GB_LENGTH, units).text,
                       (GbSceneColour){ 0.1F, 0.1F, 0.1F, 1 });
  return scene;
}

gpointer
gb_compare_views_stage (gpointer input, const GbProgress *progress, GError **error)
{
  const GbCompareRequest *request = input;
  GbCompareViews *views = views_new (request, gb_compare_request_run (request));
  const GbComparison *comparison = views->comparison;
  const GbCompared *parent = gb_comparison_parent (comparison);
  g_auto (GbOverlay) overlay = gb_overlay_cut (comparison);

  GbBox frame = gb_subject_frame (&request->model->subject);
  gb_box_include (&frame, parent->placed->bounds.min);
  gb_box_include (&frame, parent->placed->bounds.max);
  views->scene = request->mode == GB_COMPARE_DISTANCE
                     ? stage_distances (frame, &overlay, request->units)
                     : stage_afloat (frame, &comparison->hulls[0], overlay.lines[0]);
  if (request->mode == GB_COMPARE_GHOST && parent->placed != comparison->hulls[0].placed)
    gb_scene_add_hull (views->scene, parent->placed, parent->placed_hydro.draft, GB_FINISH_GHOST);
  if (request->mode == GB_COMPARE_SIDE_BY_SIDE)
    views->parent_scene = stage_afloat (frame, parent, overlay.lines[comparison->n > 1]);
  return views;
}
