/* Unites, cuts and intersects closed meshes. */
#pragma once

#include "geometry/mesh.h"

typedef enum
{
  GB_COMBINE_ADD,
  GB_COMBINE_CUT,
  GB_COMBINE_INTERSECT,
} GbCombine;

typedef struct
{
  const GbMesh *mesh;
  GbCombine how; /* with all that come before it; the first has none */
  guint8 body;   /* which its faces are given, but for those of the first, which keep their own */

  /* What became of it. */
  gboolean met;   /* it overlaps or touches another, earlier or later; a cut took something away */
  gboolean parts; /* it is a cut that left more pieces than it found */
  double volume;  /* m³ by which the whole grew in its turn */
  GbVec3 moment;  /* of that volume, about the origin; not found for the first */
} GbOperand;

typedef struct
{
  guint n_pieces;
  guint n_voids; /* cavities that are closed all round */
} GbPieces;

/* Takes the operands in order. The result is closed, with faces that meet edge to edge, and may be
 * empty. Faces keep their patch and role, but vertices not their indices. It is symmetric if all
 * the operands are. `pieces` may be NULL.
 *
 * Faces may touch or coincide, since the k-th operand is first swollen by 2e-10 k of the
 * size of the whole. That leaves steps of that width, which gb_mesh_new_cleaned() removes. It fails
 * with GB_ERROR_CONFLICT if an operand is found to be open, or has a point that is not finite. */
GbMesh *gb_mesh_combine (GbOperand *operands, guint n, GbPieces *pieces, GError **error);
