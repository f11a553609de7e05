/* The lines.* parameters: how many of each line a design is drawn and tabulated with. */
#pragma once

#include "analysis/lines.h"
#include "design/model.h"

extern const GbParamGroup *const gb_lines_settings[];

typedef struct
{
  GbUnitSystem system; /* that the spacings are round in, unless export.unit is given */
  gboolean lofting;    /* for tables: every frame, unless a step is given */
} GbGridUse;

/* The grid that the design asks for, which is the caller's own. A setting that cannot be followed
 * fails if there is an `error` to set, and is otherwise passed over with a warning. */
GbGrid *gb_model_grid_for (const GbModel *model, GbGridUse use, GPtrArray *warnings,
                           GError **error);

/* The same for a metric drawing. `warnings` may be NULL. */
GbGrid *gb_model_grid (const GbModel *model, GPtrArray *warnings);

/* The lines of the vessel, on the grid that her design asks for. To cut a parent in the same
 * planes, give its hull and this one's grid to gb_lines_new(). */
GbLines *gb_model_lines_in (const GbModel *model, GbUnitSystem system);
GbLines *gb_model_lines (const GbModel *model);

/* The parameter that lists the places of the grid's stations, waterlines, buttocks or diagonals. */
const char *gb_lines_list_name (GbLineKind kind);
