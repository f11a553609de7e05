/* The shape that a hull puts in the water as she heels, which a yacht's designer balances. */
#pragma once

#include "analysis/stability/stability.h"
#include "base/steps.h"
#include "base/table.h"

#define GB_HEELED_HEELS ((GbSteps){ 0, 30, 4 })

typedef struct
{
  /* For each heel: GZ, the righting moment, trim, the whole wetted area, and the canoe body's
   * waterline, greatest section, Cp and LCB. */
  GbTable *figures;
  GbTable *sections;     /* x, then the canoe body's sectional area at each heel */
  GPtrArray *waterlines; /* for each heel, its polylines as seen from above: x along, y across */
} GbHeeled;

/* Fails at a heel where she stands on end. */
GbHeeled *gb_heeled_new (const GbStability *stability, GbSteps heels, GError **error);
void gb_heeled_free (GbHeeled *heeled);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbHeeled, gb_heeled_free)
