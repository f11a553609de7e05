/* The side force of a yacht's keel and rudder, and the drag that comes with it: Keuning and
 * Verwerft (2009), with the lift slope of Whicker and Fehlner. The helm is amidships. */
#pragma once

#include "analysis/resistance/particulars.h"

/* All the foils of one kind together. The hull is a wall that doubles each one's span. */
typedef struct
{
  double area;   /* m², in profile */
  double lift;   /* area times the slope of the lift coefficient, for each radian */
  double spread; /* area times the effective aspect ratio */
  double span;   /* the longest */
} GbFoil;

typedef struct
{
  GbFoil keel, rudder;
  double carry_over; /* the side force of hull and foils over that of the foils alone */
  gboolean finless;  /* the hull itself stands for the keel */
} GbFoils;

typedef struct
{
  double leeway;       /* degrees */
  double keel, rudder; /* their shares of the side force, in N */
  double drag;         /* induced, in N */
} GbLeeway;

/* From the vessel's fins and rudders. `vessel` may be NULL. */
GbFoils gb_foils_of (const GbVessel *vessel, const GbParticulars *p);

/* The foils at one speed and heel. The rudder meets the water at the leeway less the keel's
 * downwash, which goes as the leeway's square root, so the side force is a quadratic in that root.
 */
typedef struct
{
  double keel;                   /* N for each radian of leeway */
  double per_force, half_lost;   /* the quadratic's terms, over its first */
  double keel_drag, rudder_drag; /* over the square of each one's force */
} GbFoilFlow;

/* `heel` is in radians. */
GbFoilFlow gb_foils_at (const GbFoils *foils, double pressure, double heel, double cos_heel);

/* What a level side `force` takes. */
static inline GbLeeway
gb_foils_resist (const GbFoilFlow *flow, double force)
{
  double root =
      flow->half_lost + sqrt (flow->half_lost * flow->half_lost + flow->per_force * force);
  double keel = flow->keel * root * root;
  double rudder = force - keel;
  return (GbLeeway){ gb_degrees (root * root), keel, rudder,
                     flow->keel_drag * keel * keel + flow->rudder_drag * rudder * rudder };
}
