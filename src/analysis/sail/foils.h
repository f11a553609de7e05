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

void gb_foil_add (GbFoil *foil, const GbAppendage *shape);

/* From the vessel's fins and rudders. `vessel` may be NULL. */
GbFoils gb_foils_of (const GbVessel *vessel, const GbParticulars *p);

/* What a level side `force` takes, at this dynamic `pressure`. `heel` is in radians. */
GbLeeway gb_foils_resist (const GbFoils *foils, double force, double pressure, double heel,
                          double cos_heel);
