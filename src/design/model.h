/* A design, built: her source, each edit in turn, her other bodies, and her hydrostatics. */
#pragma once

#include "analysis/analysis.h"
#include "design/stack.h"
#include "variation/edit.h"

/* Counted references; it never changes, and is safe in any thread. */
typedef struct
{
  GbDesign *design;
  GbHull *source;    /* as the family made it */
  GbAfloat unvaried; /* before the live targets and bulb; the subject's hull if there are none */
  GbSubject subject; /* the finished vessel, afloat */
  GPtrArray *warnings;

  GPtrArray *stages; /* what each step was given and made, for the next build to reuse */
} GbModel;

/* Refers to `design`. Stages whose inputs are the same in `previous` (or NULL) are not run again.
 */
GbModel *gb_model_build (GbDesign *design, const GbModel *previous, GError **error);

/* The same, but `progress` (or NULL) can cancel it between two stages. */
GbModel *gb_model_build_full (GbDesign *design, const GbModel *previous, const GbProgress *progress,
                              GError **error);
GbModel *gb_model_ref (GbModel *model);
void gb_model_unref (GbModel *model);

/* The hull that the edit `id` was given, in whose coordinates it is stated; NULL if it did not run.
 */
const GbAfloat *gb_model_before_edit (const GbModel *model, const char *id);

/* The guides (GbGuide) of the source hull, with the draught and the overall dimensions. */
GArray *gb_model_guides (const GbModel *model);

/* Those of one item, under its parameters' names. */
GArray *gb_model_item_guides (const GbModel *model, const char *id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbModel, gb_model_unref)
