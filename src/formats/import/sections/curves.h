/* A hull that is given as lines in space, as by a DXF file, an IGES file or FREE!ship's offsets. */
#pragma once

#include "formats/import/import.h"
#include "geometry/polyline.h"

typedef struct
{
  GPtrArray *lines;  /* GbPolyline */
  GArray *knuckles;  /* GbVec3: points of them that the file marks so */
  GPtrArray *chines; /* GbPolyline: lines that it names so */
  guint n_points;
} GbCurves;

GbCurves *gb_curves_new (void);
void gb_curves_free (GbCurves *curves);

/* Copies the points (GbVec3), and empties the array. Fails beyond GB_OFFSET_LIMIT in all. */
gboolean gb_curves_add (GbCurves *curves, GArray *points, gboolean chine, GError **error);

/* From a file's plain numbers to metres. `unit` is the one that it states, or GB_UNSET. */
void gb_curves_scale (GbCurves *curves, GbImport *import, double unit);

/* Sets `import->table`. Lines that stand across the hull are its stations, and the ends of others
 * on the centreplane give its stem and stern. Without stations, the lines are its chines. */
gboolean gb_curves_import (GbImport *import, const GbCurves *curves, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCurves, gb_curves_free)
