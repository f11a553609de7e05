/* All that a design lists for loading, measured on its vessel. Every condition draws on it. */
#pragma once

#include "analysis/loads/opening.h"
#include "analysis/loads/tank.h"
#include "analysis/loads/weight.h"
#include "analysis/loads/windage.h"

/* Counted references; it never changes, and is safe in any thread while its subject lasts. */
typedef struct
{
  const GbSubject *subject;
  GbSolid *hull; /* the whole vessel */
  GArray *weights, *tanks, *openings, *windages;
  GPtrArray *conditions; /* GbItem */
} GbLoads;

GbLoads *gb_loads_new (const GbSubject *subject, GError **error);
GbLoads *gb_loads_ref (GbLoads *loads);
void gb_loads_unref (GbLoads *loads);

static inline const GbWeightEntry *
gb_loads_weight (const GbLoads *loads, guint index)
{
  return &g_array_index (loads->weights, GbWeightEntry, index);
}

static inline const GbTank *
gb_loads_tank (const GbLoads *loads, guint index)
{
  return &g_array_index (loads->tanks, GbTank, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbLoads, gb_loads_unref)
