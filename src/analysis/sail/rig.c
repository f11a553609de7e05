#include "analysis/sail/rig.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/cut.h"

#define LONGEST_GUESSED 25 /* m: on a longer hull no rig is usual */

#define AT(field) .offset = offsetof (GbRig, field)

/* clang-format off */
static const GbParam params[] = {
  { .name = "sail.i", .label = N_ ("Foretriangle height"), .quantity = GB_LENGTH, AT (i),
    .help = N_ ("From the sheer to where the forestay meets the mast; zero for no foresail (I)"),
    .optional = TRUE, .follows = "rig_i", .min = 0, .max = 150, .lo = 0.6, .hi = 1.8, .per = "loa", .scale = GB_ALONG },
  { .name = "sail.j", .label = N_ ("Foretriangle base"), .quantity = GB_LENGTH, AT (j),
    .help = N_ ("From the foot of the forestay to the mast (J)"),
    .optional = TRUE, .follows = "rig_j", .min = 0, .max = 60, .lo = 0.2, .hi = 0.6, .per = "loa", .scale = GB_ALONG },
  { .name = "sail.p", .label = N_ ("Mainsail luff"), .quantity = GB_LENGTH, AT (p),
    .help = N_ ("From the boom to the head of the mainsail (P)"),
    .optional = TRUE, .follows = "rig_p", .min = 0, .max = 150, .lo = 0.6, .hi = 1.8, .per = "loa", .scale = GB_ALONG },
  { .name = "sail.e", .label = N_ ("Mainsail foot"), .quantity = GB_LENGTH, AT (e),
    .help = N_ ("Along the boom (E)"),
    .optional = TRUE, .follows = "rig_e", .min = 0, .max = 60, .lo = 0.2, .hi = 0.65, .per = "loa", .scale = GB_ALONG },
  { .name = "sail.mast_x", .label = N_ ("Mast at"), .quantity = GB_LENGTH, AT (mast_x),
    .help = N_ ("Its x; unless given, the forestay stands on the stem head"),
    .optional = TRUE, .follows = "rig_mast_x", .min = -1000, .max = 1000, .lo = -0.1, .hi = 0.4, .per = "loa", .around = "lcb", .scale = GB_AT_X },
  { .name = "sail.boom", .label = N_ ("Boom height"), .quantity = GB_LENGTH, AT (boom),
    .help = N_ ("Above the sheer (BAD)"),
    .optional = TRUE, .follows = "rig_boom", .min = 0, .max = 30, .lo = 0.05, .hi = 0.25, .per = "loa", .scale = GB_ALONG },
  { .name = "sail.overlap", .label = N_ ("Jib’s overlap"), .quantity = GB_PERCENT, AT (overlap),
    .help = N_ ("From its luff to its clew, in per cent of the foretriangle’s base (LP)"),
    .fallback = 105, .min = 20, .max = 200, .lo = 80, .hi = 155 },
  { .name = "sail.roach", .label = N_ ("Mainsail’s roach"), .quantity = GB_PERCENT, AT (roach),
    .help = N_ ("Its area beyond the plain triangle; about 35 for a square top"),
    .fallback = 10, .min = -20, .max = 100, .lo = 0, .hi = 50 },
  { .name = "sail.spinnaker", .label = N_ ("Spinnaker’s area"), .quantity = GB_AREA, AT (spinnaker),
    .help = N_ ("Zero for none; unless given, 1.7 times the forestay’s length times J"),
    .optional = TRUE, .follows = "spinnaker_area", .min = 0, .max = 1e4, .lo = 0, .hi = 8, .per = "awp", .scale = { 2, 0, 0 } },
  { .name = "sail.mast_diameter", .label = N_ ("Mast’s diameter"), .quantity = GB_THICKNESS, AT (mast_diameter),
    .help = N_ ("Its mean, for the windage; unless given, a 115th of its height"),
    .optional = TRUE, .min = 0, .max = 5, .lo = 0.003, .hi = 0.03, .per = "loa", .scale = GB_ALONG },
};
/* clang-format on */

const GbParamGroup gb_rig_params = { .label = N_ ("Rig"), .page = "sail", GB_PARAMS (params) };

#define RESULT(name, field, quantity, label, help)                                                 \
  {                                                                                                \
    name, label, help, quantity, offsetof (GbRig, field)                                           \
  }

static const GbResult results[] = {
  RESULT ("sail_area", area, GB_AREA, N_ ("Sail area"),
          N_ ("Of the plain triangles of the mainsail and the foretriangle")),
  RESULT ("sail_ratio", area_ratio, GB_RATIO, N_ ("Sail area ratio"),
          N_ ("Sail area over the displaced volume to the power of ⅔")),
  RESULT ("lead", lead, GB_PERCENT, N_ ("Lead"),
          N_ ("Of the centre of effort ahead of the centre of lateral area, in per cent of LWL")),
  RESULT ("effort_x", centre_x, GB_LENGTH, N_ ("Centre of effort, x"),
          N_ ("The centroid of the sail area")),
  RESULT ("effort_z", centre_z, GB_LENGTH, N_ ("Centre of effort, z"),
          N_ ("The centroid of the sail area")),
  RESULT ("main_area", main_area, GB_AREA, N_ ("Mainsail"), N_ ("Its area, with the roach")),
  RESULT ("jib_area", jib_area, GB_AREA, N_ ("Jib"), N_ ("Its area, with the overlap")),
  RESULT ("spinnaker_area", spinnaker, GB_AREA, N_ ("Spinnaker"), N_ ("Its area")),
  RESULT ("rig_i", i, GB_LENGTH, "I", N_ ("As given, or what is usual for her length")),
  RESULT ("rig_j", j, GB_LENGTH, "J", N_ ("As given, or what is usual for her length")),
  RESULT ("rig_p", p, GB_LENGTH, "P", N_ ("As given, or what is usual for her length")),
  RESULT ("rig_e", e, GB_LENGTH, "E", N_ ("As given, or what is usual for her length")),
  RESULT ("rig_boom", boom, GB_LENGTH, N_ ("Boom height"),
          N_ ("As given, or what is usual for her length")),
  RESULT ("rig_mast_x", mast_x, GB_LENGTH, N_ ("Mast at"), N_ ("Its x")),
};

const GbResultGroup gb_rig_results = { N_ ("Rig"), GB_RESULTS (results) };

gboolean
gb_rig_is_given (const GbValues *values)
{
  return gb_value_is_set (gb_values_get (values, "sail.i"))
         || gb_value_is_set (gb_values_get (values, "sail.p"));
}

/* The top of the shell at `x`, or GB_UNSET off the hull. */
static double
sheer_at (const GbHull *hull, double x)
{
  g_autoptr (GPtrArray) section =
      gb_cut (hull->mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_SHELL, TRUE }, x);
  double top = GB_UNSET;
  for (guint i = 0; i < section->len; i++)
    {
      const GbPolyline *line = section->pdata[i];
      for (guint k = 0; k < line->n_points; k++)
        top = fmax (top, line->points[k].z);
    }
  return top;
}

static void
fill (double *field, double usual)
{
  *field = gb_is_set (*field) ? *field : usual;
}

/* A fractional sloop, with the proportions of a cruiser-racer. */
static void
fill_in (GbRig *rig, GbBox bounds)
{
  double length = gb_box_size (bounds).x;
  fill (&rig->p, rig->i > 0 ? 0.96 * rig->i : 1.2 * length);
  fill (&rig->i, rig->p > 0 ? rig->p / 0.96 : 1.25 * length);
  fill (&rig->j, gb_is_set (rig->mast_x) ? fmax (bounds.max.x - rig->mast_x, 0) : 0.38 * length);
  fill (&rig->e, 0.36 * rig->p);
  fill (&rig->boom, 0.11 * fmax (rig->p, rig->i));
  fill (&rig->mast_x, bounds.max.x - rig->j);
  fill (&rig->spinnaker, rig->i > 0 ? 1.7 * hypot (rig->i, rig->j) * rig->j : 0);
  rig->height = fmax (rig->i, rig->p + rig->boom);
  fill (&rig->mast_diameter, rig->height / 115);
}

gboolean
gb_rig_of (const GbSubject *subject, double waterline, GbRig *out, GError **error)
{
  const GbHull *hull = subject->hull;
  *out = (GbRig){
    .lateral_x = GB_UNSET, .lateral_z = GB_UNSET, .lateral_area = GB_UNSET, .lead = GB_UNSET
  };
  gb_params_read (&gb_rig_params, subject->values, out);
  fill_in (out, hull->bounds);
  out->guessed = !gb_rig_is_given (subject->values);
  if (out->guessed && gb_box_size (hull->bounds).x > LONGEST_GUESSED)
    return gb_blame (error, GB_ERROR_METHOD, "sail.i sail.p",
                     _ ("She has no rig. To see her under sail, give its I, J, P and E"));

  double main = out->p * out->e / 2;
  double fore = out->i * out->j / 2;
  out->sheer = sheer_at (hull, out->mast_x);
  if (!gb_is_set (out->sheer))
    return gb_blame (error, GB_ERROR_CONFLICT, "sail.mast_x sail.j",
                     _ ("The mast, at %s, does not stand on the hull"),
                     gb_quantity_brief (out->mast_x, GB_LENGTH).text);
  if (main + fore == 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "sail.p sail.e sail.i sail.j",
                     _ ("The rig has no sail"));

  double inset = 0.002 * gb_box_size (hull->bounds).x;
  out->tack = gb_vec3 (out->mast_x + out->j, 0,
                       sheer_at (hull, fmin (out->mast_x + out->j, hull->bounds.max.x - inset)));
  fill (&out->tack.z, out->sheer);
  out->freeboard = fmax (out->sheer - waterline, 0);
  out->main_area = main * (1 + out->roach / 100);
  out->jib_area = fore > 0 ? hypot (out->i, out->j) * out->j * out->overlap / 200 : 0;
  out->area = main + fore;
  out->centre_x = out->mast_x + (fore * out->j - main * out->e) / (3 * out->area);
  out->centre_z = out->sheer + (fore * out->i / 3 + main * (out->boom + out->p / 3)) / out->area;
  out->area_ratio = GB_UNSET;
  return TRUE;
}

void
gb_rig_balance (const GbSubject *subject, const GbProfile *profile, const GbLoading *loading,
                GbRig *rig)
{
  GbSideArea lateral = gb_profile_below (profile, gb_plane_level (loading->draft));
  rig->lateral_area = lateral.area;
  rig->lateral_x = lateral.x;
  rig->lateral_z = lateral.z;
  rig->lead = 100 * (rig->centre_x - lateral.x) / subject->hydro.lwl;
  rig->area_ratio = rig->area / pow (loading->mass / subject->water.density, 2.0 / 3);
}

void
gb_rig_warn (const GbRig *rig, GPtrArray *warnings)
{
  if (rig->guessed)
    gb_warn (warnings, _ ("She has no rig of her own, so a usual one for her length is taken. Give "
                          "its I, J, P and E"));
}

static gboolean
report_rig (const GbSubject *subject, const GbProgress *progress, GbReport *report, GError **error)
{
  GbLoading loading;
  GbRig rig;
  if (!gb_loading_of (subject, &loading, error) || !gb_rig_of (subject, loading.draft, &rig, error))
    return FALSE;

  g_autoptr (GbProfile) profile = gb_profile_new (gb_subject_mesh (subject));
  gb_rig_balance (subject, profile, &loading, &rig);
  gb_rig_warn (&rig, report->warnings);
  gb_report_add (report, &gb_rig_results, &rig);
  return TRUE;
}

const GbAnalysis gb_analysis_rig = {
  .name = "rig",
  .params = (const GbParamGroup *const[]){ &gb_rig_params, NULL },
  .results = (const GbResultGroup *const[]){ &gb_rig_results, NULL },
  .run = report_rig,
};
