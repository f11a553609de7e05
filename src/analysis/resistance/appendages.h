/* The resistance of a vessel's bodies: fins, rudders, ballast, skegs, tunnels and floats. */
#pragma once

#include "analysis/resistance/flow.h"

/* The fins and their ballast together, as the Delft series takes a keel. */
typedef struct
{
  double volume; /* zero if she has none */
  double depth;  /* of its centroid, below the water */
  double draft;  /* of its foot */
} GbKeel;

/* `vessel` may be NULL in each. The water stands at z = `waterline`. */
GbKeel gb_keel_of (const GbVessel *vessel, double waterline);
double gb_appendages_area (const GbVessel *vessel);

/* Their friction and form drag, in N, on a hull of this `length`. */
double gb_appendages_drag (const GbVessel *vessel, double length, GbFlow flow);

/* Names each wet body whose resistance is known only in part. */
void gb_appendages_warn (const GbVessel *vessel, GPtrArray *warnings);
