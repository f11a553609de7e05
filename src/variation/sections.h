/* Hollister's (1996) changes of section shape. Each moves the vertices of `mesh`, which floats as
 * `hydro` says, within their own stations, and keeps the sheer. */
#pragma once

#include "variation/frames.h"

/* The logarithm of the factor by which a bilge may be tightened or eased. */
#define GB_MAX_FILLING 2.0

/* Fills out the bilge by a `gain`, which is that factor less one: at one point, or at them all. */
GbVec3 gb_sections_fill_point (const GbFrames *frames, double gain, GbVec3 point);
void gb_sections_fill (GbMesh *mesh, const GbFrames *frames, double gain);

/* CmVary: fills out or eases the bilge until the hull's Cmfact is within `tolerance` of `goal`.
 * FALSE, with the mesh left anywhere on the way, if that is out of reach. */
gboolean gb_sections_vary_cmfact (GbMesh *mesh, const GbHydrostatics *hydro, double goal,
                                  double tolerance);

/* Steepens the bottom of the greatest section by `degrees`, and the rest in proportion. Straight
 * frames stay straight. FALSE if the bilge would rise to the sheer. */
gboolean gb_sections_add_deadrise (GbMesh *mesh, const GbHydrostatics *hydro, double degrees);

/* Lifts the keel by `rise` at the ends of the hull, along a parabola from the midbody. FALSE if it
 * would rise to the sheer. */
gboolean gb_sections_add_rocker (GbMesh *mesh, const GbHydrostatics *hydro, double rise);

/* Moves breadth from the floors to the waterline, or back if `amount` (-1 to 1) is negative, and
 * keeps each section's area. It grows from nothing in the midbody. */
void gb_sections_turn_to_vee (GbMesh *mesh, const GbHydrostatics *hydro, double amount);
