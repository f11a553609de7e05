#include "analysis/analysis.h"

#include "analysis/afloat/lateral.h"
#include "analysis/afloat/proportions.h"
#include "analysis/resistance/resistance.h"
#include "analysis/speed.h"
#include "analysis/stability/limit.h"
#include "analysis/stability/strength.h"
#include "analysis/stability/verdicts.h"

extern const GbAnalysis gb_analysis_deadrise;
extern const GbAnalysis gb_analysis_power;
extern const GbAnalysis gb_analysis_rig;
extern const GbAnalysis gb_analysis_sail;
extern const GbAnalysis gb_analysis_waves;
extern const GbAnalysis gb_analysis_plank;
extern const GbAnalysis gb_analysis_planking;
extern const GbAnalysis gb_analysis_fairness;
extern const GbAnalysis gb_analysis_panels;

static gboolean
report_hydrostatics (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                     GError **error)
{
  gb_report_add (report, &gb_hydrostatics_results, &subject->hydro);
  return TRUE;
}

static const GbAnalysis hydrostatics = {
  .name = "hydrostatics",
  .params = (const GbParamGroup *const[]){ &gb_water_params, NULL },
  .results = (const GbResultGroup *const[]){ &gb_hydrostatics_results, NULL },
  .run = report_hydrostatics,
};

static const GbAnalysis *const analyses[] = {
  &hydrostatics,          &gb_analysis_proportions, &gb_analysis_lateral,
  &gb_analysis_deadrise,  &gb_analysis_speed,       &gb_analysis_resistance,
  &gb_analysis_loading,   &gb_analysis_inspection,  &gb_analysis_initial_stability,
  &gb_analysis_stability, &gb_analysis_conditions,  &gb_analysis_limit,
  &gb_analysis_strength,  &gb_analysis_power,       &gb_analysis_rig,
  &gb_analysis_sail,      &gb_analysis_waves,       &gb_analysis_plank,
  &gb_analysis_planking,  &gb_analysis_fairness,    &gb_analysis_panels,
};

GPtrArray *
gb_subject_items (const GbSubject *subject, const GbKind *kind)
{
  GPtrArray *items = g_ptr_array_new ();
  for (guint i = 0; subject->items && i < subject->items->len; i++)
    if (((const GbItem *) subject->items->pdata[i])->kind == kind)
      g_ptr_array_add (items, subject->items->pdata[i]);
  return items;
}

gboolean
gb_subject_switched_off (const GbSubject *subject, const char *id)
{
  g_autofree char *name = g_strconcat (id, ".enabled", NULL);
  const GbParam *param = subject->schema ? gb_schema_find (subject->schema, name, NULL) : NULL;
  return param && !gb_items_find (subject->items, id);
}

guint
gb_analysis_count (void)
{
  return G_N_ELEMENTS (analyses);
}

const GbAnalysis *
gb_analysis_at (guint index)
{
  return analyses[index];
}

const GbResult *
gb_analysis_find_result (const char *name, const GbAnalysis **analysis)
{
  for (guint i = 0; i < gb_analysis_count (); i++)
    for (const GbResultGroup *const *group = gb_analysis_at (i)->results; *group; group++)
      {
        const GbResult *result = gb_results_find (*group, name);
        if (result && analysis)
          *analysis = gb_analysis_at (i);
        if (result)
          return result;
      }
  return NULL;
}
