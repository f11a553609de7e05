/* What the Resistance page's worker makes of one hull and its parent. The parent has its own
 * particulars, but the hull's speed, water and method, so that only the hulls differ. */
#pragma once

#include "design/model.h"
#include "drawing/plots/resistance-plots.h"

typedef struct
{
  GbModel *model, *parent; /* the parent may be NULL */
  GbUnits units;

  GbReport *report, *parent_report;
  GError *error; /* why there is no answer at the design's speed; the curve may have others */
  char *method;  /* in words, or NULL */
  GbTable *curve;
  GbDrawing *plots[GB_SHOW_TRIM + 1];
} GbPowering;

GbPowering *gb_powering_new (GbModel *model, GbModel *parent, GbUnits units);
void gb_powering_free (GbPowering *powering);

/* A computed copy of `request`. */
GbPowering *gb_powering_compute (const GbPowering *request, const GbProgress *progress,
                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbPowering, gb_powering_free)
