/* Parts laid out on sheets of one size, with as little waste as can quickly be found. */
#pragma once

#include "analysis/building/joint.h"
#include "base/param.h"
#include "base/progress.h"
#include "base/result.h"

typedef enum
{
  GB_NEST_AUTO, /* the panels of a hull with chines, and the moulds of any other */
  GB_NEST_PANELS,
  GB_NEST_MOULDS,
  GB_NEST_BOTH,
  GB_NEST_PLANKS,
} GbNestParts;

typedef struct
{
  int parts; /* GbNestParts */
  double length, width, gap, edge;
  int joint; /* GbJointKind */
  double scarf_ratio;
  int across;
} GbNestSettings;

extern const GbParamGroup gb_nest_params;
extern const GbResultGroup gb_nest_results; /* reads a GbNest */

typedef struct
{
  GbVec3 size;       /* of a sheet */
  GPtrArray *sheets; /* for each, its list of GbFlatPart, placed from its lower left corner */
  double sheet_count, least_sheets, part_area, used_share;
} GbNest;

/* Both hands of a paired part are placed. Parts of different thickness go on different sheets. It
 * fails as gb_part_divide() does. */
GbNest *gb_nest_new (const GPtrArray *parts, const GbNestSettings *settings,
                     const GbProgress *progress, GError **error);
void gb_nest_free (GbNest *nest);

/* A row for each piece, with its sheet. */
GbTable *gb_nest_tabulate (const GbNest *nest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbNest, gb_nest_free)
