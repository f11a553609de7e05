#include "bodies/assemble.h"

GbVessel *
gb_assemble (const GbAfloat *afloat, const GPtrArray *items, GPtrArray *warnings, GError **error)
{
  return gb_vessel_new (afloat->hull);
}
