#include "analysis/stability/limit.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/parallel.h"

#define TOLERANCE 1e-4 /* of the beam */
#define MOST_TRIALS 60

typedef struct
{
  double kg, reserve;
  double mass, km;
  const char *name, *label; /* of the criterion that governs */
  GError *error;
} Limit;

static const GbResult results[] = {
  { "kg_limit", N_ ("Limiting KG"),
    N_ ("The highest VCG that passes her rules, at her mass and her drawn trim"), GB_LENGTH,
    offsetof (Limit, kg) },
  { "kg_reserve", N_ ("Reserve of KG"),
    N_ ("How far G lies below that limit, allowing for free surfaces"), GB_LENGTH,
    offsetof (Limit, reserve) },
};

static const GbResultGroup limit_results = { N_ ("Limiting KG"), GB_RESULTS (results) };

/* One end of the bracket. */
typedef struct
{
  double kg;
  GbStability *stability; /* NULL if she stands on end */
  double weight;          /* halved while the other end moves (the Illinois rule) */
} Trial;

static void
trial_clear (Trial *trial)
{
  g_clear_pointer (&trial->stability, gb_stability_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Trial, trial_clear)

static Trial
try_height (GbStabilityBasis *basis, double draft, double kg)
{
  gboolean whole = basis->rules == GB_RULES_YACHT || gb_own_criteria_count (basis->own) > 0;
  g_autoptr (GbCondition) condition = gb_condition_new_at (basis->loads, draft, kg, NULL);
  return (Trial){
    kg, gb_stability_new_for (basis, condition, whole ? GB_GZ_WHOLE : GB_GZ_FOR_SHIPS, NULL), 1
  };
}

static gboolean
passes (const Trial *trial)
{
  return trial->stability && trial->stability->passed;
}

/* Most criteria fall in a straight line as G rises. This is where the first of those that fail at
 * `high` would cross; one with no figure there, or that jumps, is left to bisection. */
static double
estimate (const Trial *low, const Trial *high)
{
  double least = GB_UNSET;
  for (guint i = 0; high->stability && i < high->stability->criteria->len; i++)
    {
      const GbCriterion *a = &g_array_index (low->stability->criteria, GbCriterion, i);
      const GbCriterion *b = &g_array_index (high->stability->criteria, GbCriterion, i);
      double spare = low->weight * fabs (a->actual - a->required);
      double wanting = high->weight * fabs (b->actual - b->required);
      if (!b->passed && b->actual != 0)
        least = fmin (least, spare / (spare + wanting));
    }
  return gb_lerp (low->kg, high->kg, gb_is_set (least) ? least : 0.5);
}

static void
close_in (GbStabilityBasis *basis, double draft, Trial *low, Trial *high)
{
  double tolerance = TOLERANCE * basis->subject->hydro.beam;
  const Trial *moved = NULL;
  for (guint i = 0; i < MOST_TRIALS && high->kg - low->kg > tolerance; i++)
    {
      double kg = i % 4 == 3 && i > 4 ? (low->kg + high->kg) / 2 : estimate (low, high);
      Trial trial = try_height (basis, draft,
                                CLAMP (kg, low->kg + 0.9 * tolerance, high->kg - 0.9 * tolerance));
      Trial *end = passes (&trial) ? low : high;
      if (end == moved)
        (end == low ? high : low)->weight /= 2;
      trial_clear (end);
      *end = trial;
      moved = end;
    }
}

/* G is sought between the vessel's lowest point and the metacentre. */
static void
find_limit (GbStabilityBasis *basis, double draft, Limit *out)
{
  g_autoptr (GbCondition) level = gb_condition_new_at (basis->loads, draft, 0, &out->error);
  if (!level)
    return;

  const GbPortion *wet = &level->level.wet;
  double bottom = gb_solid_bounds (basis->loads->hull).min.z;
  *out = (Limit){ .kg = GB_UNSET,
                  .mass = level->loading.mass,
                  .km = wet->centroid.z + wet->it / wet->volume,
                  .name = "gm",
                  .label = _ ("GM") };

  double stiff = out->km - TOLERANCE * basis->subject->hydro.beam;
  g_auto (Trial) high = try_height (basis, draft, stiff);
  if (passes (&high))
    {
      out->kg = high.kg;
      return;
    }

  g_auto (Trial) low = try_height (basis, draft, fmin (wet->centroid.z, stiff));
  if (!passes (&low))
    {
      trial_clear (&high);
      high = low;
      low = try_height (basis, draft, bottom);
    }
  if (passes (&low))
    {
      close_in (basis, draft, &low, &high);
      out->kg = low.kg;
    }

  const GbStability *failed = passes (&low) ? high.stability : low.stability;
  const GbCriterion *governs = failed ? gb_criteria_worst (failed->criteria) : NULL;
  out->name = governs ? governs->name : "gml";
  out->label = governs ? governs->label : _ ("GMl");
}

typedef struct
{
  GbStabilityBasis *basis;
  GbSteps drafts;
  const GbProgress *progress;
  Limit *limits;
} Job;

static void
find_one (guint index, gpointer data)
{
  Job *job = data;
  Limit *limit = &job->limits[index];
  if (gb_progress_step (job->progress, (double) index / job->drafts.count, _ ("Limiting KG"),
                        &limit->error))
    find_limit (job->basis, gb_steps_at (job->drafts, index), limit);
}

GbTable *
gb_tabulate_limits (GbStabilityBasis *basis, GbSteps drafts, const GbProgress *progress,
                    GError **error)
{
  g_autofree Limit *limits = g_new0 (Limit, drafts.count);
  gb_parallel_for (drafts.count, find_one, &(Job){ basis, drafts, progress, limits });

  g_autofree char *title =
      g_strdup_printf (_ ("Limiting KG: %s"), _ (gb_rules_choice (basis->rules)->label));
  g_autoptr (GbTable) table = gb_table_new (title);
  gb_table_add_column (table, "draft", _ ("Draught"), GB_LENGTH);
  gb_table_add_column (table, "displacement", _ ("Displacement"), GB_MASS);
  gb_table_add_column (table, "kg", _ ("Greatest KG"), GB_LENGTH);
  gb_table_add_column (table, "gm", _ ("Least GM"), GB_LENGTH);
  guint name = gb_table_add_column (table, "criterion", _ ("Name"), GB_TEXT);
  guint label = gb_table_add_column (table, "label", _ ("Governed by"), GB_TEXT);

  gboolean sound = TRUE;
  for (guint i = 0; i < drafts.count; i++)
    {
      const Limit *l = &limits[i];
      double draft = gb_steps_at (drafts, i);
      if (l->error && sound)
        g_propagate_prefixed_error (error, l->error, _ ("At a draught of %s: "),
                                    gb_quantity_brief (draft, GB_LENGTH).text);
      else if (l->error)
        g_error_free (l->error);
      sound &= !l->error;

      gb_table_add_numbers (table, (double[]){ draft, l->mass, l->kg, l->km - l->kg, 0, 0 });
      gb_table_set_text (table, i, name, l->name);
      gb_table_set_text (table, i, label, l->label);
    }
  return sound ? g_steal_pointer (&table) : NULL;
}

static gboolean
report_limit (const GbSubject *subject, const GbProgress *progress, GbReport *report,
              GError **error)
{
  g_autoptr (GbStabilityBasis) basis = gb_stability_basis_new (subject, error);
  g_autoptr (GbCondition) condition = basis ? gb_condition_new_chosen (basis->loads, error) : NULL;
  GbFloating upright;
  Limit limit = { 0 };
  if (!condition || !gb_condition_upright (condition, &upright, error))
    return FALSE;

  find_limit (basis, condition->loading.draft, &limit);
  if (limit.error)
    {
      g_propagate_error (error, limit.error);
      return FALSE;
    }
  limit.reserve = limit.kg - condition->loading.gravity.z - upright.free_surface;
  gb_report_add (report, &limit_results, &limit);
  return TRUE;
}

const GbAnalysis gb_analysis_limit = {
  .name = "limiting KG",
  .params = (const GbParamGroup *const[]){ NULL },
  .results = (const GbResultGroup *const[]){ &limit_results, NULL },
  .run = report_limit,
};
