#include "analysis/loads/loading.h"

#include "analysis/loads/condition.h"
#include "base/error.h"
#include "base/i18n.h"

#define AT(field) .offset = offsetof (GbLoadSettings, field)

/* clang-format off */
static const GbParam condition_params[] = {
  { .name = "load.condition", .label = N_ ("Condition"), .quantity = GB_TEXT,
    .help = N_ ("The id of the loading condition to use; unless given, the loads are as listed"),
    AT (condition) },
};

static const GbParam params[] = {
  { .name = "load.mass", .label = N_ ("Mass"), .quantity = GB_MASS,
    .help = N_ ("Of the boat with all that she carries; unless given, the sum of her weights, or else her displacement"),
    AT (mass), .optional = TRUE, .follows = "mass", .min = 0.001, .max = 1e10, .lo = 0.3, .hi = 2,
    .per = "displacement" },
  { .name = "load.lcg", .label = N_ ("LCG"), .quantity = GB_LENGTH,
    .help = N_ ("The x of the centre of gravity; unless given, that of her weights, or else where she floats level"),
    AT (lcg), .optional = TRUE, .follows = "lcg", .min = -1e4, .max = 1e4, .lo = -0.1, .hi = 0.1,
    .per = "loa", .around = "lcb", .scale = GB_ALONG },
  { .name = "load.tcg", .label = N_ ("TCG"), .quantity = GB_LENGTH,
    .help = N_ ("How far the centre of gravity lies to port; unless given, that of her weights, or else zero"),
    AT (tcg), .optional = TRUE, .follows = "tcg", .min = -1000, .max = 1000, .lo = -0.1, .hi = 0.1,
    .per = "beam", .scale = GB_ACROSS },
  { .name = "load.vcg", .label = N_ ("VCG"), .quantity = GB_LENGTH,
    .help = N_ ("Height of the centre of gravity above the baseline; unless given, that of her weights, or else the draught"),
    AT (vcg), .optional = TRUE, .follows = "vcg", .min = -1000, .max = 1000, .lo = -0.4, .hi = 1.2,
    .per = "depth", .scale = GB_UP },
  { .name = "load.vcg_margin", .label = N_ ("Margin on VCG"), .quantity = GB_LENGTH,
    .help = N_ ("Added to the height of the centre of gravity, for what the estimate misses"),
    AT (vcg_margin), .min = 0, .max = 100, .lo = 0, .hi = 0.1, .per = "depth", .scale = GB_UP },
};

#define RESULT(name, field, quantity, label, help) { name, label, help, quantity, offsetof (GbLoading, field) }
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Loading"),
                                    .page = "stability loads resistance",
                                    GB_PARAMS (params) };

/* The pages show a bar that chooses among the conditions, in place of this one's row. */
static const GbParamGroup condition_group = { .label = N_ ("Loading condition"),
                                              .page = "bar",
                                              GB_PARAMS (condition_params) };

static const GbResult results[] = {
  RESULT ("mass", mass, GB_MASS, N_ ("Mass"), N_ ("Of the loaded boat")),
  RESULT ("lcg", gravity.x, GB_LENGTH, N_ ("LCG"), N_ ("The x of the centre of gravity")),
  RESULT ("tcg", gravity.y, GB_LENGTH, N_ ("TCG"),
          N_ ("How far the centre of gravity lies to port")),
  RESULT ("vcg", gravity.z, GB_LENGTH, N_ ("VCG"),
          N_ ("Height of the centre of gravity above the baseline")),
};

static const GbResult list_results[] = {
  RESULT ("weight_margin", weight_margin, GB_MASS, N_ ("Margins on weights"),
          N_ ("The part of the mass that is margin")),
  RESULT ("ballast_ratio", ballast_ratio, GB_PERCENT, N_ ("Ballast ratio"),
          N_ ("Bodies of ballast and the weights of the group “ballast”, over the mass")),
  RESULT ("tank_mass", tank_mass, GB_MASS, N_ ("Liquids"), N_ ("The mass in all the tanks")),
  RESULT ("tank_capacity", tank_capacity, GB_VOLUME, N_ ("Capacity of tanks"),
          N_ ("Of all the tanks together")),
};

static const GbResultGroup loading_group = { N_ ("Loading"), GB_RESULTS (results) };
static const GbResultGroup list_group = { N_ ("Weights and tanks"), GB_RESULTS (list_results) };

void
gb_loading_report (const GbLoading *loading, gboolean all, GbReport *report)
{
  gb_report_add (report, &loading_group, loading);
  if (all || gb_is_set (loading->ballast_ratio) || gb_is_set (loading->tank_mass))
    gb_report_add (report, &list_group, loading);
}

GbLoadSettings
gb_load_settings_read (const GbValues *values)
{
  GbLoadSettings settings;
  gb_params_read (&group, values, &settings);
  gb_params_read (&condition_group, values, &settings);
  return settings;
}

gboolean
gb_loading_of (const GbSubject *subject, GbLoading *out, GError **error)
{
  g_autoptr (GbCondition) condition = gb_condition_of (subject, error);
  if (condition)
    *out = condition->loading;
  return condition != NULL;
}

static gboolean
report_loading (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                GError **error)
{
  GbLoading loading;
  if (!gb_loading_of (subject, &loading, error))
    return FALSE;
  gb_loading_report (&loading, TRUE, report);
  return TRUE;
}

const GbAnalysis gb_analysis_loading = {
  .name = "loading",
  .params = (const GbParamGroup *const[]){ &group, &condition_group, NULL },
  .results = (const GbResultGroup *const[]){ &loading_group, &list_group, NULL },
  .run = report_loading,
};
