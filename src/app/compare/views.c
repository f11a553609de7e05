#include "app/compare/views.h"

#include "drawing/lines/overlay.h"
#include "geometry/deviation.h"

#define LEAST_RANGE 1e-4 /* of the length: a map of less would show only the meshes' facets */

static const GbSceneColour station_colour = { 0.10F, 0.12F, 0.16F, 0.5F };

GbCompareRequest *
gb_compare_request_new (GbModel *parent, GbModel *derivative, GbUnits units, GbCompareMode mode)
{
  GbCompareRequest *request = g_new (GbCompareRequest, 1);
  *request = (GbCompareRequest){ gb_model_ref (parent ? parent : derivative),
                                 gb_model_ref (derivative), units, mode };
  return request;
}

void
gb_compare_request_free (GbCompareRequest *request)
{
  gb_model_unref (request->parent);
  gb_model_unref (request->derivative);
  g_free (request);
}

void
gb_compare_views_free (GbCompareViews *views)
{
  g_clear_pointer (&views->lines, gb_drawing_unref);
  g_clear_pointer (&views->body, gb_drawing_unref);
  g_clear_pointer (&views->areas, gb_drawing_unref);
  g_clear_pointer (&views->scene, gb_scene_unref);
  g_clear_pointer (&views->parent_scene, gb_scene_unref);
  gb_table_free (views->table);
  g_free (views);
}

GbCompareViews *
gb_compare_views_draw (const GbCompareRequest *request)
{
  g_autoptr (GbComparison) comparison = gb_comparison_new (request->parent, request->derivative);
  g_auto (GbOverlay) overlay = gb_overlay_cut (comparison);
  GbUnits units = request->units;

  GbCompareViews *views = g_new0 (GbCompareViews, 1);
  views->units = units;
  views->lines =
      gb_overlay_draw_lines (&overlay, GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN), units);
  views->body = gb_overlay_draw_lines (&overlay, GB_VIEWS (GB_VIEW_BODY), units);
  views->areas = gb_overlay_draw_areas (&overlay, units);
  views->areas->title = NULL; /* its pane has one */
  views->table = gb_comparison_tabulate (comparison, units, TRUE);
  return views;
}

static void
add_stations (GbScene *scene, const GbLines *lines)
{
  g_autoptr (GPtrArray) stations = gb_lines_collect (lines, GB_LINE_STATION);
  gb_scene_add_lines (scene, stations, station_colour, 1, TRUE);
}

static GbScene *
stage_afloat (GbBox frame, const GbHull *hull, double draft, const GbLines *lines)
{
  GbScene *scene = gb_scene_new (frame);
  gb_scene_add_hull (scene, hull, draft, GB_FINISH_PAINT);
  add_stations (scene, lines);
  gb_scene_add_water (scene, gb_plane_level (draft));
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
  const GbSubject *subject = &overlay->comparison->derivative->subject;
  g_autoptr (GbDeviation) deviation = gb_deviation_new (subject->hull, overlay->comparison->placed);
  double range = fmax (deviation->greatest, LEAST_RANGE * subject->hydro.loa);

  GbScene *scene = gb_scene_new (frame);
  gb_scene_set_distance_legend (scene, range, GB_LENGTH, units);
  g_autoptr (GbMesh) skin = copy_without_deck (deviation->mesh);
  g_autoptr (GPtrArray) sheer = gb_lines_collect (overlay->derivative, GB_LINE_SHEER);
  gb_scene_add_map (scene, skin, deviation->distances, 1);
  gb_scene_add_lines (scene, sheer, station_colour, 1.5F, TRUE);
  add_stations (scene, overlay->derivative);
  if (deviation->greatest >= range)
    gb_scene_add_mark (scene, deviation->greatest_at,
                       gb_quantity_format (range, GB_LENGTH, units).text,
                       (GbSceneColour){ 0.1F, 0.1F, 0.1F, 1 });
  return scene;
}

GbCompareViews *
gb_compare_views_stage (const GbCompareRequest *request)
{
  g_autoptr (GbComparison) comparison = gb_comparison_new (request->parent, request->derivative);
  g_auto (GbOverlay) overlay = gb_overlay_cut (comparison);
  const GbSubject *subject = &request->derivative->subject;
  const GbHull *parent = comparison->placed;
  double parent_draft = comparison->placed_hydro.draft;

  GbBox frame = subject->hull->bounds;
  gb_box_include (&frame, parent->bounds.min);
  gb_box_include (&frame, parent->bounds.max);

  GbCompareViews *views = g_new0 (GbCompareViews, 1);
  views->scene =
      request->mode == GB_COMPARE_DISTANCE
          ? stage_distances (frame, &overlay, request->units)
          : stage_afloat (frame, subject->hull, subject->hydro.draft, overlay.derivative);
  if (request->mode == GB_COMPARE_GHOST && parent != subject->hull)
    gb_scene_add_hull (views->scene, parent, parent_draft, GB_FINISH_GHOST);
  if (request->mode == GB_COMPARE_SIDE_BY_SIDE)
    views->parent_scene = stage_afloat (frame, parent, parent_draft,
                                        overlay.parent ? overlay.parent : overlay.derivative);
  return views;
}
