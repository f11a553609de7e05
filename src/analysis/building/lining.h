/* Lining off: a round-bilge hull divided into tapered planks, each with its flat shape. */
#pragma once

#include "analysis/building/flat-part.h"
#include "analysis/grid.h"
#include "base/param.h"

typedef struct
{
  int count; /* a side */
  int clinker;
  double land, thickness;
  double garboard; /* its width over the sheer strake's */
} GbLiningSettings;

extern const GbParamGroup gb_lining_params;

typedef struct
{
  GPtrArray *parts; /* GbFlatPart, from the garboard up */
  GPtrArray *seams; /* GbPolyline: the edges that show on the port side */
  GbTable *planks;  /* their sizes */
  GbTable *girths;  /* from the sheer to each plank's lower edge, at each station */
} GbLining;

/* It fails if the hull has a chine along most of her length, or the planks are too narrow. */
GbLining *gb_lining_new (const GbHull *hull, const GbGrid *grid, const GbLiningSettings *settings,
                         double margin, GPtrArray *warnings, GError **error);
void gb_lining_free (GbLining *lining);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbLining, gb_lining_free)
