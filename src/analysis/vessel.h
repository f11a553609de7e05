/* The whole vessel: the canoe body, with her other bodies united to it or cut from it. */
#pragma once

#include "analysis/hydrostatics.h"
#include "analysis/item.h"
#include "base/table.h"
#include "geometry/hull.h"

typedef enum
{
  GB_APPENDAGE_NONE, /* a house, a well or a box */
  GB_APPENDAGE_FIN,  /* also a daggerboard */
  GB_APPENDAGE_RUDDER,
  GB_APPENDAGE_BILGE_KEEL,
  GB_APPENDAGE_BALLAST,
  GB_APPENDAGE_SKEG,
  GB_APPENDAGE_TUNNEL,
  GB_APPENDAGE_HULL,
} GbAppendageType;

/* What the flow makes of a body. Sizes are of one of the `count`, outside the hull. */
typedef struct
{
  GbAppendageType type;
  guint count;
  double span;                  /* from root to tip; a ballast bulb's or a tunnel's diameter */
  double root_chord, tip_chord; /* both are the length of a body that is no foil */
  double thickness;             /* over the mean chord */
  double sweep, cant;           /* degrees: of the quarter chord, and outward from the vertical */
  double area;                  /* of one side */
  GbVec3 centre;                /* of that area; to port, if there is a pair */
  GbVec3 root, tip;             /* a foil's leading edge; the two ends of any other body */
} GbAppendage;

typedef struct
{
  GbItem *item;
  GbHull *hull; /* by itself, with any image, and with the part that is buried */
  gboolean cuts, shown;
  GbAppendage appendage;

  /* Of what it adds to the vessel or, with a negative volume, takes away. */
  double volume;
  GbVec3 centroid;
  double wetted_area; /* of its own faces */
} GbVesselBody;

/* Counted references; it never changes once it is shared. */
typedef struct
{
  GbMesh *mesh;  /* a triangle's `body` is 0 for the canoe body, else its index in `bodies` + 1 */
  GbMesh *shown; /* the same, without the bodies that are left out of drawings and exports */
  GbBox bounds;
  GArray *bodies;          /* GbVesselBody */
  double hull_wetted_area; /* of the canoe body's faces that they leave bare, if there are any */
} GbVessel;

/* The bare `hull`. */
GbVessel *gb_vessel_new (const GbHull *hull);
GbVessel *gb_vessel_ref (GbVessel *vessel);
void gb_vessel_unref (GbVessel *vessel);

static inline const GbVesselBody *
gb_vessel_body (const GbVessel *vessel, guint index)
{
  return &g_array_index (vessel->bodies, GbVesselBody, index);
}

/* NULL if no body that is switched on has this id. */
const GbVesselBody *gb_vessel_find_body (const GbVessel *vessel, const char *id);

/* Turns the canoe body's `hydro` into the whole vessel's, in the same water, and sets the wetted
 * areas of the vessel, which is not yet shared. */
gboolean gb_vessel_float (GbVessel *vessel, double density, GbHydrostatics *hydro, GError **error);

/* A row for each body: its volume, centroid and wetted area. */
GbTable *gb_vessel_tabulate (const GbVessel *vessel);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbVessel, gb_vessel_unref)
