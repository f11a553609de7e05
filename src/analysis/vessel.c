#include "analysis/vessel.h"

static void
body_clear (gpointer data)
{
  GbVesselBody *body = data;
  gb_item_unref (body->item);
  gb_hull_unref (body->hull);
}

GbVessel *
gb_vessel_new (const GbHull *hull)
{
  GbVessel *vessel = g_atomic_rc_box_new (GbVessel);
  *vessel = (GbVessel){ gb_mesh_ref (hull->mesh), gb_mesh_ref (hull->mesh), hull->bounds,
                        g_array_new (FALSE, FALSE, sizeof (GbVesselBody)) };
  g_array_set_clear_func (vessel->bodies, body_clear);
  return vessel;
}

GbVessel *
gb_vessel_ref (GbVessel *vessel)
{
  return g_atomic_rc_box_acquire (vessel);
}

static void
vessel_clear (gpointer data)
{
  GbVessel *vessel = data;
  gb_mesh_unref (vessel->mesh);
  gb_mesh_unref (vessel->shown);
  g_array_unref (vessel->bodies);
}

void
gb_vessel_unref (GbVessel *vessel)
{
  g_atomic_rc_box_release_full (vessel, vessel_clear);
}

const GbVesselBody *
gb_vessel_find_body (const GbVessel *vessel, const char *id)
{
  for (guint i = 0; i < vessel->bodies->len; i++)
    if (g_str_equal (gb_vessel_body (vessel, i)->item->id, id))
      return gb_vessel_body (vessel, i);
  return NULL;
}

gboolean
gb_vessel_float (const GbVessel *vessel, double density, GbHydrostatics *hydro, GError **error)
{
  return TRUE;
}
