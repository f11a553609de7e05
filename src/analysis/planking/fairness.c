#include "analysis/planking/fairness.h"

#include "analysis/planking/field.h"
#include "base/error.h"
#include "base/i18n.h"

/* The share of the area that a map's colours span; the tightest places would wash out the rest. */
#define MAPPED_SHARE 0.9

typedef struct
{
  double flat_radius;
  GbCombStyle combs;
} Settings;

typedef struct
{
  double doubly, saddle, singly, flat;
  double unfairness;
} Shares;

/* clang-format off */
static const GbParam params[] = {
  { .name = "fairness.flat_radius", .label = N_("Radius that counts as flat"), .quantity = GB_RATIO,
    .help = N_("In hull lengths; a place is doubly curved if its Gaussian curvature exceeds that of such a sphere"),
    .offset = offsetof (Settings, flat_radius), .fallback = 2, .min = 0.01, .max = 1000, .lo = 0.25, .hi = 10 },
  { .name = "fairness.comb_scale", .label = N_("Comb length"), .quantity = GB_RATIO,
    .help = N_("Lengthens or shortens the teeth of the curvature combs"),
    .offset = offsetof (Settings, combs.scale), .fallback = 1, .min = 0.01, .max = 100, .lo = 0.2, .hi = 5 },
  { .name = "fairness.comb_every", .label = N_("Comb one line in"), .quantity = GB_COUNT,
    .help = N_("Thins out the combs on stations, waterlines and buttocks"),
    .offset = offsetof (Settings, combs.every), .fallback = 2, .min = 1, .max = 100, .lo = 1, .hi = 10 },
};

static const GbResult results[] = {
  { "unfairness", N_("Unfairness"), N_("The slope of the mean curvature, summed over one side; each bump and hollow adds to it"),
    GB_RATIO, offsetof (Shares, unfairness) },
  { "doubly_curved_fraction", N_("Doubly curved share"), N_("Of the shell, that flat sheet cannot take without stretching"),
    GB_RATIO, offsetof (Shares, doubly) },
  { "saddle_fraction", N_("Saddle-shaped share"), N_("Of the shell, that is doubly curved and hollow one way, or twisted"),
    GB_RATIO, offsetof (Shares, saddle) },
  { "singly_curved_fraction", N_("Singly curved share"), N_("Of the shell, that can be rolled from flat sheet"),
    GB_RATIO, offsetof (Shares, singly) },
  { "flat_fraction", N_("Flat share"), N_("Of the shell, that is flat"), GB_RATIO, offsetof (Shares, flat) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Curvature"),
                                    .page = "fairness",
                                    GB_PARAMS (params) };
static const GbResultGroup fairness_results = { N_ ("Fairness"), GB_RESULTS (results) };

static Settings
read_settings (const GbValues *values)
{
  Settings settings;
  gb_params_read (&group, values, &settings);
  return settings;
}

GbCombStyle
gb_comb_style_read (const GbValues *values)
{
  return read_settings (values).combs;
}

static double *
field_of (const GbSkin *skin, double (*curvature) (const GbSkinPoint *point))
{
  double *field = g_new (double, skin->mesh->n_vertices);
  for (guint v = 0; v < skin->mesh->n_vertices; v++)
    field[v] = curvature (&skin->points[v]);
  return field;
}

static double
gaussian_root (const GbSkinPoint *point)
{
  double gaussian = gb_skin_gaussian (point);
  return copysign (sqrt (fabs (gaussian)), gaussian);
}

static double
share_below (const GbSkin *skin, const double *field, double level)
{
  double below = 0;
  double area = 0;
  for (guint i = 0; i < skin->panels->len; i++)
    {
      below += gb_field_area_below (skin, gb_skin_panel (skin, i), field, level);
      area += gb_skin_panel (skin, i)->area;
    }
  return fmin (below / area, 1);
}

/* The integral of |∇H| over the skin, which has no dimension. A sphere's or a cylinder's is zero.
 */
static double
unfairness_of (const GbSkin *skin)
{
  const GbMesh *mesh = skin->mesh;
  double sum = 0;
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbVec3 p[3];
      GbVec3 slope = { 0 }; /* turned by a right angle, and times twice the area */
      gb_mesh_corners (mesh, face, p);
      for (guint k = 0; k < 3; k++)
        slope = gb_vec3_add_scaled (slope, gb_vec3_sub (p[(k + 2) % 3], p[(k + 1) % 3]),
                                    gb_skin_mean (&skin->points[face->v[k]]));
      sum += gb_vec3_length (slope) / 2;
    }
  return sum;
}

gboolean
gb_fairness_report (const GbSkin *skin, const GbValues *values, GbReport *report, GError **error)
{
  if (skin->panels->len == 0)
    return gb_fail (error, GB_ERROR_METHOD, _ ("The hull has no shell on its port side"));

  double least = 1 / (read_settings (values).flat_radius * skin->length);
  g_autofree double *gaussian = field_of (skin, gaussian_root);
  g_autofree double *tightest = field_of (skin, gb_skin_tightest);
  Shares shares = { .saddle = share_below (skin, gaussian, -least),
                    .flat = share_below (skin, tightest, least) };
  shares.unfairness = unfairness_of (skin);
  shares.doubly = 1 - share_below (skin, gaussian, least) + shares.saddle;
  shares.singly = fmax (0, 1 - shares.doubly - shares.flat);

  gb_report_add (report, &fairness_results, &shares);
  gb_skin_warn (skin, report->warnings);
  return TRUE;
}

double *
gb_fairness_map (const GbSkin *skin, GbCurvatureMap map, double *usual)
{
  double *field = field_of (skin, map == GB_MAP_GAUSSIAN ? gaussian_root : gb_skin_mean);
  *usual =
      fmax (fabs (field[gb_field_quantile (skin, NULL, field, MAPPED_SHARE)]), 0.5 / skin->length);
  return field;
}

static gboolean
report_fairness (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                 GError **error)
{
  g_autoptr (GbSkin) skin = gb_skin_new_shell (subject->hull);
  return gb_fairness_report (skin, subject->values, report, error);
}

const GbAnalysis gb_analysis_fairness = {
  .name = "fairness",
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .results = (const GbResultGroup *const[]){ &fairness_results, NULL },
  .run = report_fairness,
};
