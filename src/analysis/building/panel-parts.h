/* The flat panels of a hull as parts to cut: allowed for their thickness, with a margin, marks and
 * stitch holes. */
#pragma once

#include "analysis/building/flat-part.h"
#include "analysis/grid.h"
#include "analysis/planking/panels.h"

typedef enum
{
  GB_ALLOW_NONE,  /* the outer surface */
  GB_ALLOW_MITRE, /* edges meet half way through the thickness */
  GB_ALLOW_INNER, /* square edges touch at their inner corners */
} GbAllowance;

typedef struct
{
  int allowance; /* GbAllowance */
  double margin, pitch;
  double stitch, hole, hole_inset; /* `stitch` is zero for no holes */
} GbCutSettings;

extern const GbParamGroup gb_cut_params;

/* The list of GbFlatPart, with the stations and the design waterline of `grid` marked. Edges that
 * should meet and do not are warned of. */
GPtrArray *gb_panel_parts_new (const GbPanels *panels, const GbCutSettings *settings,
                               const GbGrid *grid, GPtrArray *warnings, GError **error);

/* The outer face of panel `index`, cut back to lie inside neighbours that are `skin` thick. */
GbFlatPart *gb_panel_part_new_within (const GbPanels *panels, guint index, double skin,
                                      const GbGrid *grid);

/* The flat outline of a panel alone, and its marks. */
GbRegion *gb_panel_region_new (const GbFlatPanel *panel);
void gb_panel_scribe_grid (const GbFlatPanel *panel, const GbGrid *grid, GbFlatPart *part);
void gb_panel_scribe_level (const GbFlatPanel *panel, const double *field, double level,
                            GbScribeKind kind, const char *text, GbFlatPart *part);
