/* Makes a closed hull of whatever triangles a file holds. */
#pragma once

#include "formats/import/import.h"

/* What was done to a mesh, for the warning. */
typedef struct
{
  gboolean mirrored;
  guint joined;  /* vertices */
  guint turned;  /* faces */
  guint doubled; /* faces */
  guint hidden;  /* faces inside the hull */
  guint cracks;  /* open edges that lay along others */
  guint holes;
} GbRepairs;

/* Brings the mesh into ship axes and metres, mirrors a half hull, repairs it and says so. The
 * result, which is closed, may be `mesh` itself with a new reference. `unit` is the
 * one that the file states, or GB_UNSET. */
GbMesh *gb_repair_mesh (GbImport *import, GbMesh *mesh, double unit, GError **error);

/* The steps, in order. Each changes the mesh in place. */

/* Returns whether the mesh is a half hull, which then lies to port. */
gboolean gb_repair_place (GbImport *import, GbMesh *mesh, double unit);

/* Turns every face outwards, and drops those that lie on others or inside the hull. */
void gb_repair_orient (GbMesh *mesh, const guint32 *twins, GbRepairs *repairs);

/* Adds faces until no edge is open. It moves no vertex. */
void gb_repair_close (GbMesh *mesh, GbRepairs *repairs);
