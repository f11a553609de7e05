/* AutoCAD 2000 DXF, at full size and with its unit. */
#pragma once

#include "analysis/lines.h"
#include "design/export-settings.h"
#include "drawing/drawing.h"

/* Curves, marks and labels, on their layers. Curves become lines and arcs. Fills, images and a
 * plot's axes are left out. */
gboolean gb_dxf_save_drawing (const GbDrawing *drawing, GbFileUnit unit, const char *path,
                              GError **error);

/* The same, with lettering and dashes sized for a pixel that is `pixel` metres. */
gboolean gb_dxf_save_scaled (const GbDrawing *drawing, double pixel, GbFileUnit unit,
                             const char *path, GError **error);

typedef struct
{
  const char *layer;
  GbPen pen;
  const GPtrArray *lines; /* GbPolyline */
} GbDxfLayer;

/* Lines in space, as splines. `size` is about that of all of them together, in metres. */
gboolean gb_dxf_save_polylines (const GbDxfLayer *layers, guint n, double size, GbFileUnit unit,
                                const char *path, GError **error);

/* Both sides of the lines in ship axes, with a layer for each kind. */
gboolean gb_dxf_save_lines (const GbLines *lines, GbFileUnit unit, const char *path,
                            GError **error);
