#include "analysis/sail/foils.h"

#define RUDDER_PRESSURE (0.9 * 0.9) /* it works in the keel's wake */
#define DOWNWASH 0.137
#define HULL_PROFILE 0.75 /* a canoe body's lateral area over its length times its draught */

static void
add_foil (GbFoil *foil, const GbAppendage *shape)
{
  if (!(shape->area > 0 && shape->span > 0))
    return;
  double aspect = 2 * shape->span * shape->span / shape->area;
  double swept = cos (gb_radians (shape->sweep));
  double slope = 5.7 * aspect / (1.8 + swept * sqrt (aspect * aspect / pow (swept, 4) + 4));
  double area = shape->count * shape->area * pow (cos (gb_radians (shape->cant)), 2);
  foil->area += area;
  foil->lift += area * slope;
  foil->spread += area * aspect;
  foil->span = fmax (foil->span, shape->span);
}

/* Without a fin, the hull and any skeg under it are one long, shallow foil. */
GbFoils
gb_foils_of (const GbVessel *vessel, const GbParticulars *p)
{
  GbFoils foils = { .carry_over = 1 };
  GbAppendage hull = { .count = (guint) p->hulls,
                       .span = p->draft,
                       .area = HULL_PROFILE * p->length * p->draft };
  for (guint i = 0; vessel && i < vessel->bodies->len; i++)
    {
      const GbVesselBody *body = gb_vessel_body (vessel, i);
      const GbAppendage *shape = &body->appendage;
      if (body->cuts || body->wetted_area <= 0)
        continue;
      if (shape->type == GB_APPENDAGE_FIN || shape->type == GB_APPENDAGE_RUDDER)
        add_foil (shape->type == GB_APPENDAGE_FIN ? &foils.keel : &foils.rudder, shape);
      else if (shape->type == GB_APPENDAGE_SKEG || shape->type == GB_APPENDAGE_BILGE_KEEL)
        {
          hull.span = fmax (hull.span, p->waterline - body->hull->bounds.min.z);
          hull.area += shape->area;
        }
    }

  foils.finless = foils.keel.area == 0;
  if (foils.finless)
    add_foil (&foils.keel, &hull);
  else
    foils.carry_over += 1.8 * fmin (p->draft / foils.keel.span, 1);
  return foils;
}

GbFoilFlow
gb_foils_at (const GbFoils *foils, double pressure, double heel, double cos_heel)
{
  double gain = pressure * foils->carry_over * (1 - 0.382 * heel);
  double keel = gain * foils->keel.lift;
  double rudder = gain * foils->rudder.lift * RUDDER_PRESSURE;
  double per_force = 1 / (keel + rudder);
  double induced = G_PI * pressure * cos_heel * cos_heel;
  return (GbFoilFlow){ keel, per_force,
                       per_force * rudder * DOWNWASH * sqrt (foils->keel.lift / foils->keel.spread)
                           / 2,
                       1 / (induced * foils->keel.spread),
                       rudder > 0 ? 1 / (induced * foils->rudder.spread * RUDDER_PRESSURE) : 0 };
}
