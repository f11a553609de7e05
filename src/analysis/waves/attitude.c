#include "analysis/waves/attitude.h"

#define MIDDLE 0.5

/* `pressures` may be NULL. A false tail is water, and carries nothing. */
static GbSupport
find_support (const GbWetted *wetted, const double *pressures, double froude)
{
  guint n_tail = wetted->last > wetted->stern ? wetted->n_stations - wetted->stern - 2 : 0;
  GbSupport support = { 0 };
  for (guint k = 0; k < wetted->n_panels - n_tail * wetted->n_girth; k++)
    {
      const GbFlowPanel *panel = &wetted->panels[k];
      if (!(panel->area > 0))
        continue;
      GbVec3 normal = gb_flow_panel_normal (panel);
      GbVec3 at = gb_flow_panel_collocation (panel);
      double push = -2 * (double) panel->area
                    * ((pressures ? pressures[k] : 0) - 2 * at.z / (froude * froude));
      support.lift += push * normal.z;
      support.moment += push * (normal.z * (MIDDLE - at.x) + normal.x * at.z);
    }
  return support;
}

GbFreeHull *
gb_free_hull_new (const GbFlowBody *rest, const GbWetted *wetted, double froude)
{
  GbFreeHull *pose = g_new (GbFreeHull, 1);
  *pose = (GbFreeHull){ *rest, *rest->hull, rest, find_support (wetted, NULL, froude) };
  pose->hull.mesh = gb_mesh_copy (rest->hull->mesh);
  pose->body.hull = &pose->hull;

  for (guint i = wetted->bow; i < wetted->stern; i++)
    {
      GbVec3 from = gb_wetted_top (wetted, i);
      GbVec3 to = gb_wetted_top (wetted, i + 1);
      double strip = (from.y + to.y) * (to.x - from.x);
      double aft = (from.x + to.x) / 2 - MIDDLE;
      pose->area += strip;
      pose->first += strip * aft;
      pose->second += strip * aft * aft;
    }
  return pose;
}

void
gb_free_hull_free (GbFreeHull *pose)
{
  if (!pose)
    return;
  gb_mesh_unref (pose->hull.mesh);
  g_free (pose);
}

typedef struct
{
  const GbFlowBody *body;
  GbAttitude attitude;
} Lowering;

static GbVec3
lower (GbVec3 point, gconstpointer data)
{
  const Lowering *by = data;
  double aft = by->body->bow - MIDDLE * by->body->length - point.x;
  point.z -= by->attitude.sinkage * by->body->length + by->attitude.slope * aft;
  return point;
}

void
gb_free_hull_pose (GbFreeHull *pose, GbAttitude attitude)
{
  gb_mesh_map (pose->rest->hull->mesh, lower, &(Lowering){ pose->rest, attitude }, pose->hull.mesh);
  pose->hull.bounds = gb_mesh_bounds (pose->hull.mesh);
}

GbAttitude
gb_free_hull_imbalance (const GbFreeHull *pose, const GbWetted *wetted, const double *pressures,
                        double froude)
{
  GbSupport support = find_support (wetted, pressures, froude);
  double volume = (pose->weight.lift - support.lift) * froude * froude / 2;
  double moment = (support.moment - pose->weight.moment) * froude * froude / 2;
  double determinant = pose->area * pose->second - pose->first * pose->first;
  return (GbAttitude){ (volume * pose->second - moment * pose->first) / determinant,
                       (moment * pose->area - volume * pose->first) / determinant };
}
