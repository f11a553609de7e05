#include "analysis/resistance/appendages.h"

#include "base/error.h"
#include "base/i18n.h"

#define SMALLEST_REYNOLDS 1e4 /* below it, the friction line is held at its value there */
#define TUNNEL_DRAG 0.0075    /* the middle of Holtrop and Mennen's 0.003 to 0.012 */

static guint
count_bodies (const GbVessel *vessel)
{
  return vessel ? vessel->bodies->len : 0;
}

GbKeel
gb_keel_of (const GbVessel *vessel, double waterline)
{
  GbKeel keel = { 0 };
  for (guint i = 0; i < count_bodies (vessel); i++)
    {
      const GbVesselBody *body = gb_vessel_body (vessel, i);
      GbAppendageType type = body->appendage.type;
      if (body->cuts || body->wetted_area <= 0
          || (type != GB_APPENDAGE_FIN && type != GB_APPENDAGE_BALLAST))
        continue;
      keel.volume += body->volume;
      keel.depth += body->volume * (waterline - body->centroid.z);
      keel.draft = fmax (keel.draft, waterline - body->hull->bounds.min.z);
    }
  keel.depth /= keel.volume > 0 ? keel.volume : 1;
  return keel;
}

double
gb_appendages_area (const GbVessel *vessel)
{
  double area = 0;
  for (guint i = 0; i < count_bodies (vessel); i++)
    area += gb_vessel_body (vessel, i)->cuts ? 0 : gb_vessel_body (vessel, i)->wetted_area;
  return area;
}

/* A foil and a bulb have boundary layers of their own, and Hoerner's (1965) form factors. What runs
 * along the hull lies in the hull's, and has Holtrop and Mennen's factors. */
static double
body_drag (const GbVesselBody *body, double length, GbFlow flow)
{
  const GbAppendage *shape = &body->appendage;
  double chord = (shape->root_chord + shape->tip_chord) / 2;
  double factor = 1;
  switch (shape->type)
    {
    case GB_APPENDAGE_FIN:
    case GB_APPENDAGE_RUDDER:
      factor = 1 + 2 * shape->thickness + 60 * pow (shape->thickness, 4);
      length = chord;
      break;
    case GB_APPENDAGE_BALLAST:
      factor = 1 + 1.5 * pow (shape->span / chord, 1.5) + 7 * pow (shape->span / chord, 3);
      length = chord;
      break;
    case GB_APPENDAGE_BILGE_KEEL:
      factor = 1.4;
      break;
    case GB_APPENDAGE_SKEG:
      factor = 1.5;
      break;
    case GB_APPENDAGE_TUNNEL:
      return 2 * gb_flow_pressure (flow) * G_PI * shape->span * shape->span * TUNNEL_DRAG
             * shape->count;
    case GB_APPENDAGE_HULL:
    case GB_APPENDAGE_NONE:
      length = gb_box_size (body->hull->bounds).x;
      break;
    }

  double reynolds = fmax (flow.speed * length / flow.viscosity, SMALLEST_REYNOLDS);
  return body->cuts
             ? 0
             : gb_flow_pressure (flow) * body->wetted_area * factor * gb_friction_ittc57 (reynolds);
}

double
gb_appendages_drag (const GbVessel *vessel, double length, GbFlow flow)
{
  double drag = 0;
  for (guint i = 0; i < count_bodies (vessel); i++)
    if (gb_vessel_body (vessel, i)->wetted_area > 0)
      drag += body_drag (gb_vessel_body (vessel, i), length, flow);
  return drag;
}

void
gb_appendages_warn (const GbVessel *vessel, GPtrArray *warnings)
{
  for (guint i = 0; i < count_bodies (vessel); i++)
    {
      const GbVesselBody *body = gb_vessel_body (vessel, i);
      GbAppendageType type = body->appendage.type;
      if (body->wetted_area <= 0 || (type != GB_APPENDAGE_NONE && type != GB_APPENDAGE_HULL))
        continue;
      g_autofree char *name = gb_item_name (body->item);
      gb_warn (
          warnings,
          body->cuts
              ? _ ("%s is cut from the hull under water, and its drag is not counted")
              : _ ("%s is in the water, and only its friction is counted, not its waves or eddies"),
          name);
    }
}
