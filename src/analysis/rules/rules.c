#include "analysis/rules/rules.h"

#include "base/i18n.h"

typedef struct
{
  const char *figure;
  double required; /* unless there is a function for it */
  double (*require) (const GbReport *figures, const GbRuleSettings *settings);
  gboolean at_most;
} Rule;

static double
wind_heel_limit (const GbReport *figures, const GbRuleSettings *settings)
{
  return gb_report_get (figures, "weather_heel_limit");
}

static double
gust_area (const GbReport *figures, const GbRuleSettings *settings)
{
  return gb_report_get (figures, "weather_area_a");
}

static double
wide_area (const GbReport *figures, const GbRuleSettings *settings)
{
  double top = gb_report_get (figures, "gz_max_heel");
  return 0.055 + 0.001 * (30 - CLAMP (top, 15, 30));
}

static double
multihull_area (const GbReport *figures, const GbRuleSettings *settings)
{
  double top = gb_report_get (figures, "gz_max_heel");
  return top > 0 ? 0.055 * 30 / fmin (top, 30) : GB_UNSET;
}

/* The vanishing angle is `angle` less `per_kg` for each kilogram, but no less than `least_angle`.
 */
static const struct
{
  double stix, angle, per_kg, least_angle, mass;
} categories[] = {
  { 32, 130, 0.002, 100, 3000 },
  { 23, 130, 0.005, 95, 1500 },
  { 14, 90, 0, 90, 0 },
  { 5, 75, 0, 75, 0 },
};

static double
category_stix (const GbReport *figures, const GbRuleSettings *settings)
{
  return categories[settings->category].stix;
}

static double
category_angle (const GbReport *figures, const GbRuleSettings *settings)
{
  int i = settings->category;
  return fmax (categories[i].angle - categories[i].per_kg * gb_report_get (figures, "mass"),
               categories[i].least_angle);
}

static double
category_mass (const GbReport *figures, const GbRuleSettings *settings)
{
  return categories[settings->category].mass;
}

/* Part A, 2.2 of the 2008 Intact Stability Code. */
static const Rule general[] = {
  { "area_0_30", 0.055 },
  { "area_0_40", 0.090 },
  { "area_30_40", 0.030 },
  { "gz_30", 0.20 },
  { "gz_max_heel", 25 },
  { "gm", 0.15 },
  { 0 },
};

/* Part A, 2.3. */
static const Rule weather[] = {
  { "weather_heel", .require = wind_heel_limit, .at_most = TRUE },
  { "weather_area_b", .require = gust_area },
  { 0 },
};

/* Part A, 3.1. */
static const Rule passenger[] = {
  { "crowding_heel", 10, .at_most = TRUE },
  { "turning_heel", 10, .at_most = TRUE },
  { 0 },
};

/* In place of 2.2, where the beam is 2.5 times the depth or more. */
static const Rule wide[] = {
  { "area_to_top", .require = wide_area },
  { "area_30_40", 0.030 },
  { "gz_30", 0.20 },
  { "gz_max_heel", 15 },
  { "gm", 0.15 },
  { 0 },
};

/* Those for high-speed multihulls. */
static const Rule multihull[] = {
  { "area_to_top", .require = multihull_area },
  { "gz_max_heel", 10 },
  { 0 },
};

static const Rule yacht[] = {
  { "stix", .require = category_stix },
  { "vanishing_heel", .require = category_angle },
  { "mass", .require = category_mass },
  { 0 },
};

static const Rule *const sets[][4] = {
  [GB_RULES_IMO] = { general },
  [GB_RULES_WEATHER] = { general, weather },
  [GB_RULES_PASSENGER] = { general, weather, passenger },
  [GB_RULES_WIDE] = { wide, weather },
  [GB_RULES_MULTIHULL] = { multihull },
  [GB_RULES_MULTIHULL_PASSENGER] = { multihull, passenger },
  [GB_RULES_YACHT] = { yacht },
  [GB_RULES_OWN] = { NULL },
};

static void
apply (const Rule *rule, const GbRuleSettings *settings, const GbReport *figures, GArray *criteria)
{
  const GbFigure *figure = gb_report_find (figures, rule->figure);
  GbCriterion c = { .name = rule->figure,
                    .label = _ (figure->result->label),
                    .quantity = figure->result->quantity,
                    .required = rule->require ? rule->require (figures, settings) : rule->required,
                    .actual = figure->value,
                    .at_most = rule->at_most };
  c.passed = c.at_most ? c.actual <= c.required : c.actual >= c.required;

  /* The inshore categories ask for no mass. */
  if (rule->require != category_mass || c.required > 0)
    g_array_append_val (criteria, c);
}

void
gb_rules_apply (GbRulesKind kind, const GbRuleSettings *settings, const GbReport *figures,
                GArray *criteria)
{
  for (const Rule *const *part = sets[kind]; *part; part++)
    for (const Rule *rule = *part; rule->figure; rule++)
      apply (rule, settings, figures, criteria);
}

gboolean
gb_rules_ask (GbRulesKind kind, const char *name)
{
  for (const Rule *const *part = sets[kind]; *part; part++)
    for (const Rule *rule = *part; rule->figure; rule++)
      if (g_str_equal (rule->figure, name))
        return TRUE;
  return FALSE;
}

/* Where nothing is required or a figure is missing, there is no share to take, and only the verdict
 * is left. */
double
gb_criterion_margin (const GbCriterion *c)
{
  double share = 100 * fabs (c->actual - c->required) / fabs (c->required);
  if (!isfinite (share))
    share = 100;
  return c->passed ? share : -fmax (share, G_MINDOUBLE);
}

const GbCriterion *
gb_criteria_worst (const GArray *criteria)
{
  const GbCriterion *worst = NULL;
  for (guint i = 0; i < criteria->len; i++)
    {
      const GbCriterion *c = &g_array_index (criteria, GbCriterion, i);
      if (!worst || gb_criterion_margin (c) < gb_criterion_margin (worst))
        worst = c;
    }
  return worst;
}
