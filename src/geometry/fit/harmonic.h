/* The smoothest function on a mesh that takes given values at some of its vertices. */
#pragma once

#include "geometry/mesh.h"

/* Solves Laplace's equation by linear elements, with a `stiffness` for each face. `held` has the
 * value of each vertex, or GB_UNSET if it is free. `values` has a first guess, and gets the answer.
 */
void gb_harmonic_solve (const GbMesh *mesh, const double *stiffness, const double *held,
                        double *values);
