#include "analysis/planking/plank.h"

#include "base/i18n.h"

#define LARGE_HULL 24 /* m */

enum
{
  BY_SIZE,
  ACCS,
  TIMBER,
  ALUMINIUM,
};

typedef struct
{
  int preset;
  GbPlankSection section;
} Settings;

static const GbChoice choices[] = {
  [BY_SIZE] = { "auto", N_ ("By the hull’s size") },
  [ACCS] = { "accs", N_ ("Composite panels (ACCS)") },
  [TIMBER] = { "timber", N_ ("Timber strip") },
  [ALUMINIUM] = { "aluminium", N_ ("Aluminium extrusion") },
  { NULL },
};

/* The first is table 1 of Boyd, Day and Winkle (2005), with 1 % of its strength for forming. The
 * others are western red cedar at about half its bending strength, and 6082-T6 at a tenth of its
 * proof stress; docs/planking.md has the sources. */
static const GbPlankSection presets[] = {
  [ACCS] = { .width = 0.6, .thickness = 0.08, .modulus = 14.5e9, .allowable = 4.85e6 },
  [TIMBER] = { .width = 0.035, .thickness = 0.015, .modulus = 7.7e9, .allowable = 25e6 },
  [ALUMINIUM] = { .width = 0.3, .thickness = 0.04, .modulus = 70e9, .allowable = 25e6 },
};

#define GIVEN(field)                                                                               \
  .offset = offsetof (Settings, section.field), .optional = TRUE, .follows = "plank_" #field

/* clang-format off */
static const GbParam params[] = {
  { .name = "plank.preset", .label = N_("Kind of plank"), .quantity = GB_CHOICE, .choices = choices,
    .help = N_("Gives the four values below unless they are set; by size it is composite from 24 m, and else timber"),
    .offset = offsetof (Settings, preset) },
  { .name = "plank.width", .label = N_("Plank width"), .quantity = GB_THICKNESS, GIVEN (width),
    .help = N_("From edge to edge, the same all along (w)"),
    .min = 0.001, .max = 1000, .lo = 0.01, .hi = 0.25, .per = "depth" },
  { .name = "plank.thickness", .label = N_("Plank thickness"), .quantity = GB_THICKNESS, GIVEN (thickness),
    .help = N_("The depth of the section, which is taken as symmetric (D)"),
    .min = 0.0001, .max = 2, .lo = 0.003, .hi = 0.12 },
  { .name = "plank.modulus", .label = N_("Plank modulus"), .quantity = GB_STRESS, GIVEN (modulus),
    .help = N_("Young’s modulus along the plank (Ex)"),
    .min = 1e6, .max = 1e12, .lo = 5e9, .hi = 80e9 },
  { .name = "plank.allowable", .label = N_("Allowable forming stress"), .quantity = GB_STRESS, GIVEN (allowable),
    .help = N_("The stress that bending the plank into place may use up (σmax)"),
    .min = 1e3, .max = 1e10, .lo = 1e6, .hi = 100e6 },
};

static const GbResult results[] = {
  { "plank_width", N_("Width"), N_("Of the plank, as set or from its preset"),
    GB_THICKNESS, offsetof (GbPlankSection, width) },
  { "plank_thickness", N_("Thickness"), N_("Of the plank, as set or from its preset"),
    GB_THICKNESS, offsetof (GbPlankSection, thickness) },
  { "plank_modulus", N_("Modulus"), N_("Of the plank, as set or from its preset"),
    GB_STRESS, offsetof (GbPlankSection, modulus) },
  { "plank_allowable", N_("Allowable stress"), N_("For forming, as set or from the plank’s preset"),
    GB_STRESS, offsetof (GbPlankSection, allowable) },
  { "limit_orthogonal", N_("Bend allowed"), N_("The curvature out of the plank’s plane that alone gives the allowable stress"),
    GB_CURVATURE, offsetof (GbPlankSection, limit_orthogonal) },
  { "limit_inplane", N_("Edge set allowed"), N_("The curvature in the plank’s plane that alone gives the allowable stress"),
    GB_CURVATURE, offsetof (GbPlankSection, limit_inplane) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Plank"), .page = "planking", GB_PARAMS (params) };

const GbResultGroup gb_plank_results = { N_ ("Plank"), GB_RESULTS (results) };

GbPlankSection
gb_plank_section_read (const GbValues *values, double hull_length)
{
  Settings settings = { 0 };
  gb_params_read (&group, values, &settings);
  if (settings.preset == BY_SIZE)
    settings.preset = hull_length >= LARGE_HULL ? ACCS : TIMBER;

  const GbPlankSection *preset = &presets[settings.preset];
  GbPlankSection s = settings.section;
  s.width = gb_is_set (s.width) ? s.width : preset->width;
  s.thickness = gb_is_set (s.thickness) ? s.thickness : preset->thickness;
  s.modulus = gb_is_set (s.modulus) ? s.modulus : preset->modulus;
  s.allowable = gb_is_set (s.allowable) ? s.allowable : preset->allowable;
  s.limit_orthogonal = s.allowable / gb_plank_stress (&s, 1, 0);
  s.limit_inplane = s.allowable / gb_plank_stress (&s, 0, 1);
  return s;
}

static gboolean
report_plank (const GbSubject *subject, const GbProgress *progress, GbReport *report,
              GError **error)
{
  GbPlankSection section =
      gb_plank_section_read (subject->values, gb_box_size (subject->hull->bounds).x);
  gb_report_add (report, &gb_plank_results, &section);
  return TRUE;
}

const GbAnalysis gb_analysis_plank = {
  .name = "plank",
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .results = (const GbResultGroup *const[]){ &gb_plank_results, NULL },
  .run = report_plank,
};
