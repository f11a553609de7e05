/* The analyses that run on request. Each declares its parameters and its results here, which is all
 * that the design file, studies, the optimiser and the reference page need to know of it. */
#pragma once

#include "analysis/vessel.h"
#include "base/progress.h"
#include "base/schema.h"

/* What an analysis is given: a vessel afloat, and every setting of her design. Form coefficients,
 * regressions and planking ask for the canoe body; stability and drawings ask for the whole. */
struct GbSubject
{
  GbHull *hull;         /* the canoe body */
  GbHydrostatics hydro; /* of the whole vessel, but for the canoe body's size and coefficients */
  GbWater water;
  const GbValues *values;
  GbHydrostatics canoe; /* of the canoe body alone, at the same draught */
  GbVessel *vessel;     /* NULL stands for the bare hull */
  GPtrArray *items;     /* the bodies and loads that are switched on, as the edits carried them */
  const GbSchema *schema;
};

/* The closed surface of the whole vessel. */
static inline GbMesh *
gb_subject_mesh (const GbSubject *subject)
{
  return subject->vessel ? subject->vessel->mesh : subject->hull->mesh;
}

/* The same without the bodies that are left out of drawings and exports. */
static inline GbMesh *
gb_subject_shown (const GbSubject *subject)
{
  return subject->vessel ? subject->vessel->shown : subject->hull->mesh;
}

/* A list of those of its items that are of `kind`, which it borrows. */
GPtrArray *gb_subject_items (const GbSubject *subject, const GbKind *kind);

/* Whether the design has an item with this id that is switched off. */
gboolean gb_subject_switched_off (const GbSubject *subject, const char *id);

typedef struct
{
  const char *name;
  const GbParamGroup *const *params;   /* ends with NULL */
  const GbResultGroup *const *results; /* ends with NULL */

  /* Adds its results and warnings to `report`. It is safe in any thread. */
  gboolean (*run) (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                   GError **error);
} GbAnalysis;

/* The first is hydrostatics. */
guint gb_analysis_count (void);
const GbAnalysis *gb_analysis_at (guint index);

/* The result called `name` and, if asked, the analysis that gives it; NULL if there is none. */
const GbResult *gb_analysis_find_result (const char *name, const GbAnalysis **analysis);
