/* The moulds that a hull is built over, or her frames: each a closed part at full width. */
#pragma once

#include "analysis/analysis.h"
#include "analysis/building/flat-part.h"
#include "analysis/lines.h"

typedef struct
{
  double spacing, datum, web; /* GB_UNSET unless they are given */
  double thickness;
  int logs, stringers;
  double notch_width, notch_depth;
} GbMouldSettings;

extern const GbParamGroup gb_mould_params;

typedef struct
{
  /* GbFlatPart: the moulds from aft, which have the ship's y and z for their x and y; the stem
   * mould, which has her x and z; and the transoms. */
  GPtrArray *parts;
  guint n_transoms;
  GbTable *places; /* where each mould stands, and the heights of its marks */
  GbTable *bevels;
  double datum; /* z of the strongback */
} GbMoulds;

/* One for each station of `grid` that has a whole section, `skin` inside the shell. */
GbMoulds *gb_moulds_new (GbHull *hull, GbGrid *grid, double skin, const GbMouldSettings *settings,
                         GPtrArray *warnings, GError **error);
void gb_moulds_free (GbMoulds *moulds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbMoulds, gb_moulds_free)
