#include "analysis/stability/verdicts.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/parallel.h"

GbTable *
gb_tabulate_gz (const GbStability *stability, GbSteps heels)
{
  const GbGzCurve *curve = &stability->curve;
  GbTable *table = gb_table_new (_ ("Righting levers"));
  gb_table_add_column (table, "heel", _ ("Heel"), GB_ANGLE);
  gb_table_add_column (table, "gz", _ ("GZ"), GB_LENGTH);
  gb_table_add_column (table, "trim", _ ("Trim"), GB_ANGLE);

  for (guint i = 0; i < heels.count; i++)
    {
      double heel = gb_steps_at (heels, i);
      GbFloating at = { .gz = GB_UNSET, .trim = GB_UNSET };
      if (curve->n_points == GB_GZ_POINTS || heel <= gb_gz_curve_end (curve))
        gb_gz_curve_at (curve, heel, &at, NULL);
      gb_table_add_numbers (table, (double[]){ heel, curve->side * at.gz, at.trim });
    }
  return table;
}

static GbTable *
table_for_rules (const GbStability *stability, gboolean general)
{
  return gb_table_new (
      _ (gb_rules_choice (general ? GB_RULES_IMO : stability->basis->rules)->label));
}

GbTable *
gb_tabulate_criteria (const GbStability *stability, gboolean imo)
{
  const GArray *criteria = imo ? gb_stability_imo_criteria (stability) : stability->criteria;
  GbTable *table = table_for_rules (stability, criteria == stability->general);
  guint name = gb_table_add_column (table, "name", _ ("Name"), GB_TEXT);
  guint label = gb_table_add_column (table, "label", _ ("Criterion"), GB_TEXT);
  guint required = gb_table_add_column (table, "required", _ ("Required"), GB_RATIO);
  guint actual = gb_table_add_column (table, "actual", _ ("Actual"), GB_RATIO);
  guint margin = gb_table_add_column (table, "margin", _ ("Margin"), GB_RATIO);
  guint unit = gb_table_add_column (table, "unit", _ ("Unit"), GB_TEXT);
  guint passed = gb_table_add_column (table, "passed", _ ("Passed"), GB_FLAG);
  guint side = stability->two_sided ? gb_table_add_column (table, "side", _ ("Side"), GB_TEXT) : 0;

  for (guint row = 0; row < criteria->len; row++)
    {
      const GbCriterion *c = &g_array_index (criteria, GbCriterion, row);
      gb_table_add_row (table);
      gb_table_set_text (table, row, name, c->name);
      gb_table_set_text (table, row, label, c->label);
      gb_table_set_number (table, row, required, c->required);
      gb_table_set_number (table, row, actual, c->actual);
      gb_table_set_number (table, row, margin, (c->at_most ? -1 : 1) * (c->actual - c->required));
      gb_table_set_text (table, row, unit, gb_unit_of (c->quantity, (GbUnits){ 0 }).symbol);
      gb_table_set_number (table, row, passed, c->passed);
      if (side)
        gb_table_set_text (table, row, side, c->side > 0 ? "starboard" : "port");
    }
  return table;
}

static double
actual_of (const GbStability *stability, const char *name)
{
  for (guint i = 0; i < stability->criteria->len; i++)
    if (g_str_equal (g_array_index (stability->criteria, GbCriterion, i).name, name))
      return g_array_index (stability->criteria, GbCriterion, i).actual;
  return GB_UNSET;
}

static char *
describe_margin (const GbCriterion *c)
{
  if (!gb_is_set (c->actual / c->required) || c->required == 0)
    return g_strdup (c->passed ? _ ("passes") : _ ("FAILS"));
  return g_strdup_printf (c->passed ? _ ("%+.0f %% passes") : _ ("%+.0f %% FAILS"),
                          gb_criterion_margin (c));
}

GbTable *
gb_tabulate_criteria_shown (const GbStability *stability, const GbStability *parent, GbUnits units)
{
  GbTable *table = table_for_rules (stability, FALSE);
  gb_table_add_column (table, "label", _ ("Criterion"), GB_TEXT);
  gb_table_add_column (table, "required", _ ("Required"), GB_RATIO);
  gb_table_add_column (table, "actual", _ ("Actual"), GB_RATIO);
  gb_table_add_column (table, "margin", _ ("Margin"), GB_RATIO);
  if (parent)
    gb_table_add_column (table, "parent", _ ("Parent"), GB_RATIO);

  for (guint i = 0; i < stability->criteria->len; i++)
    {
      const GbCriterion *c = &g_array_index (stability->criteria, GbCriterion, i);
      gboolean across = c->side != stability->curve.side && !c->passed;
      g_autofree char *label = g_strdup_printf (!across       ? "%s"
                                                : c->side > 0 ? _ ("%s, to starboard")
                                                              : _ ("%s, to port"),
                                                c->label);
      g_autofree char *required =
          g_strconcat (c->at_most ? "≤ " : "≥ ",
                       gb_quantity_format (c->required, c->quantity, units).text, NULL);
      g_autofree char *margin = describe_margin (c);
      gb_table_add_row (table);
      gb_table_set_text (table, i, 0, label);
      gb_table_set_text (table, i, 1, required);
      gb_table_set_text (table, i, 2, gb_quantity_digits (c->actual, c->quantity, units).text);
      gb_table_set_text (table, i, 3, margin);
      if (parent)
        gb_table_set_text (
            table, i, 4, gb_quantity_digits (actual_of (parent, c->name), c->quantity, units).text);
    }
  return table;
}

typedef struct
{
  GbStabilityBasis *basis;
  GArray *judged;
} Job;

static void
judge_one (guint index, gpointer data)
{
  Job *job = data;
  GbLoads *loads = job->basis->loads;
  GbJudged *one = &g_array_index (job->judged, GbJudged, index);
  one->item = index > 0 ? loads->conditions->pdata[index - 1] : NULL;
  g_autoptr (GbCondition) condition = gb_condition_new (loads, one->item, &one->error);
  if (condition)
    one->stability = gb_stability_new_for (job->basis, condition, GB_GZ_WHOLE, &one->error);
}

static void
judged_clear (gpointer data)
{
  GbJudged *one = data;
  g_clear_pointer (&one->stability, gb_stability_unref);
  g_clear_error (&one->error);
}

char *
gb_judged_name (const GbJudged *judged)
{
  return judged->item ? gb_item_name (judged->item) : g_strdup (_ ("As listed"));
}

GArray *
gb_conditions_judge (GbStabilityBasis *basis)
{
  GArray *judged = g_array_new (FALSE, TRUE, sizeof (GbJudged));
  g_array_set_clear_func (judged, judged_clear);
  g_array_set_size (judged, 1 + basis->loads->conditions->len);
  gb_parallel_for (judged->len, judge_one, &(Job){ basis, judged });
  return judged;
}

GbTable *
gb_tabulate_conditions (const GArray *judged)
{
  static const char *const names[] = {
    "mass",       "lcg",        "vcg", "float_draft", "float_draft_ap", "float_draft_fp",
    "float_trim", "float_heel", "gm",  "gz_max",      "vanishing_heel", "stability_margin",
  };
  GbTable *table = gb_table_new (_ ("Loading conditions"));
  guint name = gb_table_add_column (table, "name", _ ("Condition"), GB_TEXT);
  guint id = gb_table_add_column (table, "id", _ ("Id"), GB_TEXT);
  for (guint k = 0; k < G_N_ELEMENTS (names); k++)
    {
      const GbResult *result = gb_analysis_find_result (names[k], NULL);
      gb_table_add_column (table, names[k], _ (result->label), result->quantity);
    }
  guint passed = gb_table_add_column (table, "passed", _ ("Passed"), GB_FLAG);
  guint verdict = gb_table_add_column (table, "verdict", _ ("Verdict"), GB_TEXT);

  for (guint row = 0; row < judged->len; row++)
    {
      const GbJudged *one = &g_array_index (judged, GbJudged, row);
      g_autofree char *title = gb_judged_name (one);
      g_autofree char *words = one->stability ? gb_stability_verdict (one->stability) : NULL;
      g_autoptr (GbReport) report = gb_report_new ();
      if (one->stability)
        gb_stability_report (one->stability, FALSE, report);

      gb_table_add_row (table);
      gb_table_set_text (table, row, name, title);
      gb_table_set_text (table, row, id, one->item ? one->item->id : "");
      for (guint k = 0; k < G_N_ELEMENTS (names); k++)
        gb_table_set_number (table, row, id + 1 + k, gb_report_get (report, names[k]));
      gb_table_set_number (table, row, passed, one->stability && one->stability->passed);
      gb_table_set_text (table, row, verdict, words ? words : one->error->message);
    }
  return table;
}

static const GbResult results[] = {
  { "conditions_margin", N_ ("Least margin of all conditions"),
    N_ ("By how much the worst criterion of the worst intact condition is met"), GB_PERCENT, 0 },
};

static const GbResultGroup conditions_group = { N_ ("Loading conditions"), GB_RESULTS (results) };

/* A condition that has no answer, such as one that sinks her, is the cause of failure. */
static gboolean
report_conditions (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                   GError **error)
{
  g_autoptr (GbStabilityBasis) basis = gb_stability_basis_new (subject, error);
  if (!basis)
    return FALSE;

  g_autoptr (GArray) judged = gb_conditions_judge (basis);
  double least = GB_UNSET;
  for (guint i = 0; i < judged->len; i++)
    {
      GbJudged *one = &g_array_index (judged, GbJudged, i);
      if (!one->stability)
        {
          g_propagate_error (error, g_steal_pointer (&one->error));
          return FALSE;
        }
      gb_warnings_merge (report->warnings, one->stability->condition->warnings);
      if (!one->stability->condition->flooded)
        least = fmin (least, one->stability->stability_margin);
    }
  gb_report_add (report, &conditions_group, &least);
  return TRUE;
}

const GbAnalysis gb_analysis_conditions = {
  .name = "conditions",
  .params = (const GbParamGroup *const[]){ NULL },
  .results = (const GbResultGroup *const[]){ &conditions_group, NULL },
  .run = report_conditions,
};
