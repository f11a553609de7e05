/* The vessel as triangles, for the exports that write them. */
#pragma once

#include "formats/export/export.h"

/* Her closed mesh, without the bodies that are left out, and as fine as export.refine asks. */
GbMesh *gb_export_vessel (const GbExportJob *job, GError **error);

/* Writes the closed `pieces` (GbMesh), which are at 1 to `scale`, as one STL. */
gboolean gb_export_save_stl (const GbExportJob *job, const GPtrArray *pieces, double scale,
                             const char *path, GError **error);

/* Whether any setting of a model to print is given. */
gboolean gb_export_wants_model (const GbValues *values);

extern const GbExport gb_export_mesh;
extern const GbExport gb_export_model;
