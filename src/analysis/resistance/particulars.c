#include "analysis/resistance/particulars.h"

#include "analysis/resistance/inspect.h"
#include "analysis/sail/rig.h"
#include "base/error.h"
#include "base/i18n.h"

/* Each is a result, inspected_NAME, and a parameter that overrides it, inspect.NAME.
 * Field, quantity, label, help, hard limits, and slider range in multiples of a result. */
/* clang-format off */
#define PARTICULARS(X) \
  X (length, GB_LENGTH, N_("Length used"), N_("Of the waterline (L)"), 0.01, 2000, 0.7, 1.3, "lwl") \
  X (beam, GB_LENGTH, N_("Beam used"), N_("On the waterline (B)"), 0.001, 500, 0.2, 1.3, "bwl") \
  X (draft_forward, GB_LENGTH, N_("Forward draught used"), N_("Of the hull, at the stem (TF)"), 0.001, 200, 0.5, 1.5, "draft") \
  X (draft_aft, GB_LENGTH, N_("Aft draught used"), N_("Of the hull, at the stern (TA)"), 0.001, 200, 0.5, 1.5, "draft") \
  X (volume, GB_VOLUME, N_("Volume used"), N_("Displaced by the hull"), 1e-6, 1e7, 0.4, 1.5, "volume") \
  X (cm, GB_RATIO, N_("Cm used"), N_("Coefficient of the greatest section"), 0.1, 1.5, 0.4, 1, NULL) \
  X (cwp, GB_RATIO, N_("Cwp used"), N_("Coefficient of the waterplane"), 0.1, 1, 0.5, 0.98, NULL) \
  X (lcb, GB_PERCENT, N_("LCB used"), N_("Forward of the waterline’s middle, in per cent of its length"), -40, 40, -12, 6, NULL) \
  X (lcf, GB_PERCENT, N_("LCF used"), N_("Forward of the waterline’s middle, in per cent of its length"), -40, 40, -12, 6, NULL) \
  X (wsa, GB_AREA, N_("Wetted surface used"), N_("Of the bare hull, without the transom (S)"), 1e-4, 1e6, 0.4, 1.5, "wsa") \
  X (entrance, GB_ANGLE, N_("Half entrance used"), N_("Of the waterline, at the stem (iE)"), 0, 89, 1, 70, NULL) \
  X (transom_area, GB_AREA, N_("Transom area used"), N_("Under water at rest, as seen from astern (AT)"), 0, 1e5, 0, 1, "amax") \
  X (bulb_area, GB_AREA, N_("Bulb area used"), N_("Of the section where the stem meets the water (ABT)"), 0, 1e5, 0, 0.25, "amax") \
  X (bulb_height, GB_LENGTH, N_("Bulb height used"), N_("Of that section’s centroid above the keel (hB)"), 0, 200, 0, 0.7, "draft") \
  X (chine_beam, GB_LENGTH, N_("Chine beam used"), N_("Between the chines, at the centre of gravity (b)"), 0.001, 500, 0.2, 1.1, "beam") \
  X (deadrise, GB_ANGLE, N_("Deadrise used"), N_("From keel to chine, at the centre of gravity (β)"), -45, 80, 0, 35, NULL) \
  X (flat, GB_LENGTH, N_("Chine flat used"), N_("Its width on each side, at the centre of gravity"), 0, 100, 0, 0.15, "beam") \
  X (flat_angle, GB_ANGLE, N_("Flat’s down-angle used"), N_("Of the chine flat, falling outboard"), -30, 60, -5, 20, NULL) \
  X (lcg, GB_LENGTH, N_("LCG used"), N_("Forward of the transom, for planing"), 0.001, 2000, 0.2, 0.6, "lwl") \
  X (vcg, GB_LENGTH, N_("VCG used"), N_("Above the keel, for planing"), -200, 200, 0, 1.2, "depth") \
  X (frontal_area, GB_AREA, N_("Frontal area used"), N_("Above water, with her houses (AV)"), 0, 1e5, 0, 10, "amax")

#define AS_PARAM(field, kind, title, line, least, most, from, to, unit) \
  { .name = "inspect." #field, .label = title, .help = line, .quantity = kind, \
    .offset = offsetof (GbParticulars, field), .optional = TRUE, .follows = "inspected_" #field, \
    .min = least, .max = most, .lo = from, .hi = to, .per = unit },

#define AS_RESULT(field, kind, title, line, ...) \
  { "inspected_" #field, title, line, kind, offsetof (GbParticulars, field) },

static const GbParam params[] = { PARTICULARS (AS_PARAM) };

static const GbResult results[] = {
  PARTICULARS (AS_RESULT)
  AS_RESULT (cb, GB_RATIO, N_("Cb used"), N_("From the volume and dimensions used"), 0)
  AS_RESULT (cp, GB_RATIO, N_("Cp used"), N_("From the Cb and Cm used"), 0)
  AS_RESULT (spacing, GB_LENGTH, N_("Spacing of the hulls"), N_("Between a catamaran’s centrelines"), 0)
  AS_RESULT (hulls, GB_COUNT, N_("Hulls"), N_("Two for a catamaran, whose other figures here are one hull’s"), 0)
};
/* clang-format on */

const GbParamGroup gb_particulars_params = { .label = N_ ("Inspection"),
                                             .page = "resistance",
                                             GB_PARAMS (params) };

const GbResultGroup gb_particulars_results = { N_ ("Inspection"), GB_RESULTS (results),
                                               .details = TRUE };

void
gb_particulars_derive (GbParticulars *p)
{
  p->draft = (p->draft_forward + p->draft_aft) / 2;
  p->cb = p->volume / (p->length * p->beam * p->draft);
  p->cp = p->cb / p->cm;
}

static gboolean
is_given (const GbValues *values, const char *name)
{
  return gb_value_is_set (gb_values_get (values, name));
}

/* A draught or a beam that is given alone corrects a measurement of the same hull. Her greatest
 * section, and the depth of her bulb under water, then stay as they are. */
static void
override (GbParticulars *p, const GbValues *values)
{
  gb_particulars_derive (p);
  GbParticulars measured = *p;
  for (const GbParam *param = params; param < params + G_N_ELEMENTS (params); param++)
    if (is_given (values, param->name))
      G_STRUCT_MEMBER (double, p, param->offset) = gb_param_get (param, values).number;
  gb_particulars_derive (p);
  if (is_given (values, "inspect.volume"))
    return;

  if (!is_given (values, "inspect.cm"))
    p->cm *= (measured.beam * measured.draft) / (p->beam * p->draft);
  if (!is_given (values, "inspect.bulb_height") && p->bulb_height > 0)
    p->bulb_height = fmax (0, p->bulb_height + p->draft_forward - measured.draft_forward);
  gb_particulars_derive (p);
}

gboolean
gb_particulars_of (const GbSubject *subject, GbParticulars *out, GError **error)
{
  const GbMesh *mesh = subject->hull->mesh;
  GbHydrostatics hydro = subject->vessel ? subject->canoe : subject->hydro;
  GbLoading loading;
  if (hydro.submerged)
    return gb_blame (
        error, GB_ERROR_METHOD, "draft",
        _ ("The resistance methods are for hulls at the surface, and this one is submerged"));
  if (!gb_loading_of (subject, &loading, error)
      || (loading.mass != subject->hydro.displacement
          && !gb_hydrostatics_compute (mesh, loading.draft, subject->water.density, &hydro, error)))
    return FALSE;

  *out = gb_inspect (mesh, gb_subject_mesh (subject), &hydro, loading.gravity);
  out->is_rigged = gb_rig_is_given (subject->values);
  override (out, subject->values);
  out->entrance_estimated &= !is_given (subject->values, "inspect.entrance");
  return TRUE;
}

static gboolean
report_particulars (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                    GError **error)
{
  GbParticulars particulars;
  if (!gb_particulars_of (subject, &particulars, error))
    return FALSE;
  gb_report_add (report, &gb_particulars_results, &particulars);
  return TRUE;
}

const GbAnalysis gb_analysis_inspection = {
  .name = "inspection",
  .params = (const GbParamGroup *const[]){ &gb_particulars_params, NULL },
  .results = (const GbResultGroup *const[]){ &gb_particulars_results, NULL },
  .run = report_particulars,
};
