/* Hulls laid over one another, and the tables of how they differ. */
#pragma once

#include "base/table.h"
#include "design/compare-settings.h"
#include "design/model.h"

#define GB_MAX_COMPARED 5

typedef struct
{
  char *name;
  GbModel *model;

  /* Her canoe body where the settings put it, for drawing and for measuring distances. */
  GbHull *placed;
  GbHydrostatics placed_hydro;
} GbCompared;

/* Counted references; it must not change once it is shared. The first hull is the one that the
 * others are laid over, and the second is her parent. */
typedef struct
{
  GbCompared hulls[GB_MAX_COMPARED];
  guint n;
  GbCompareSettings settings; /* the first's */
  GPtrArray *warnings;
} GbComparison;

/* Of `model` alone. Here and below, models are referred to. */
GbComparison *gb_comparison_new (GbModel *model);
GbComparison *gb_comparison_ref (GbComparison *comparison);
void gb_comparison_unref (GbComparison *comparison);

/* One too many is left out, with a warning. */
void gb_comparison_add (GbComparison *comparison, const char *name, GbModel *model);

/* Adds what her design asks for: its pin and the variants that are to be compared or, failing both,
 * her unvaried self. One that makes no hull is a warning. Models are taken from `previous`, which
 * may be NULL, where that has them. */
void gb_comparison_add_own (GbComparison *comparison, const GbComparison *previous);

/* The second hull or, if there is none, the first. */
static inline const GbCompared *
gb_comparison_parent (const GbComparison *comparison)
{
  return &comparison->hulls[comparison->n > 1];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbComparison, gb_comparison_unref)
