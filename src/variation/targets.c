/* The targets edit: its parameters, and what it says when they cannot be met. */

#include "analysis/form.h"
#include "base/error.h"
#include "base/i18n.h"
#include "variation/reach.h"

#define TARGET(field)                                                                              \
  .name = "vary." #field, .follows = #field, .optional = TRUE, .offset = offsetof (GbTargets, field)

static const GbChoice holds[] = {
  [GB_HOLD_DRAFT] = { "draft", N_ ("Draught") },
  [GB_HOLD_DISPLACEMENT] = { "displacement", N_ ("Displacement") },
  [GB_HOLD_BOTH] = { "both", N_ ("Both") },
  { 0 },
};

static const GbChoice givers[] = {
  [GB_GIVES_AUTO] = { "auto", N_ ("Automatic") },
  [GB_GIVES_BWL] = { "bwl", N_ ("Waterline beam") },
  [GB_GIVES_FULLNESS] = { "fullness", N_ ("Midship fullness") },
  [GB_GIVES_CP] = { "cp", N_ ("Prismatic") },
  [GB_GIVES_ROCKER] = { "rocker", N_ ("Rocker") },
  [GB_GIVES_DRAFT] = { "draft", N_ ("Draught") },
  { 0 },
};

/* clang-format off */
static const GbParam hold_params[] = {
  { .name = "vary.gives", .label = N_ ("What gives"), .quantity = GB_CHOICE,
    .help = N_ ("What changes so that she has the displacement of the target, or else of the parent"),
    .offset = offsetof (GbTargets, gives), .choices = givers },
  { .name = "vary.hold", .label = N_ ("Hold"), .quantity = GB_CHOICE,
    .help = N_ ("Holding the draught lets the displacement give, and the reverse; holding both "
                "lets BWL give"),
    .offset = offsetof (GbTargets, hold), .choices = holds },
  { .name = "vary.keep_parallel", .label = N_ ("Keep the parallel body"), .quantity = GB_FLAG,
    .help = N_ ("Off, a parallel body that has no target grows or shrinks with the ends, which "
                "gives Cp more reach"),
    .offset = offsetof (GbTargets, keep_parallel), .fallback = 1, .max = 1 },
  { .name = "vary.keep_tied", .label = N_ ("Keep LCB and Cp"), .quantity = GB_FLAG,
    .help = N_ ("Off, the one that has no target follows the other, which gives fairer lines "
                "where the stern is full"),
    .offset = offsetof (GbTargets, keep_tied), .fallback = 1, .max = 1 },
  { .name = "vary.free", .label = N_ ("Parameters that give"), .quantity = GB_TEXT,
    .help = N_ ("The names of those that may change when the targets are met with her parameters; "
                "all of her family’s unless given"),
    .offset = offsetof (GbTargets, free) },
};

static const GbParam size_params[] = {
  { TARGET (loa), .label = N_ ("Target LOA"), .quantity = GB_LENGTH, .scale = GB_ALONG,
    .help = N_ ("She is stretched to this length overall or, if LWL or Lpp has a target, raked to it"),
    .min = 0.001, .max = 2000, .per = "loa", .lo = 0.7, .hi = 1.3 },
  { TARGET (lpp), .label = N_ ("Target Lpp"), .quantity = GB_LENGTH, .scale = GB_ALONG,
    .help = N_ ("She is stretched about x = 0 to this length between perpendiculars"),
    .replaces = "vary.lwl", .min = 0.001, .max = 2000, .per = "lpp", .lo = 0.7, .hi = 1.3 },
  { TARGET (lwl), .label = N_ ("Target LWL"), .quantity = GB_LENGTH, .replaces = "vary.lpp",
    .scale = GB_ALONG,
    .help = N_ ("The hull is stretched about x = 0 to this length of waterline"),
    .min = 0.001, .max = 2000, .per = "lwl", .lo = 0.7, .hi = 1.3 },
  { TARGET (beam), .label = N_ ("Target beam"), .quantity = GB_LENGTH, .scale = GB_ACROSS,
    .help = N_ ("She is stretched to this greatest breadth or, if BWL has a target or gives, flared to it"),
    .min = 0.001, .max = 500, .per = "beam", .lo = 0.7, .hi = 1.3 },
  { TARGET (bwl), .label = N_ ("Target BWL"), .quantity = GB_LENGTH,
    .scale = GB_ACROSS,
    .help = N_ ("The hull is stretched to this breadth of waterline"),
    .min = 0.001, .max = 500, .per = "bwl", .lo = 0.7, .hi = 1.3 },
  { TARGET (depth), .label = N_ ("Target depth"), .quantity = GB_LENGTH,
    .scale = GB_UP,
    .help = N_ ("The hull is stretched from the baseline to this height of sheer"),
    .min = 0.001, .max = 200, .per = "depth", .lo = 0.7, .hi = 1.3 },
  { TARGET (draft), .label = N_ ("Target draught"), .quantity = GB_LENGTH,
    .scale = GB_UP,
    .help = N_ ("She is reshaped to have this design draught, and to keep the other quantities"),
    .min = 0.0001, .max = 200, .per = "draft", .lo = 0.7, .hi = 1.3 },
  { TARGET (displacement), .label = N_ ("Target displacement"), .quantity = GB_MASS,
    .scale = { 1, 1, 1 },
    .help = N_ ("Of the whole vessel; it is the canoe body that gives"),
    .min = 0.0001, .max = 1e10, .per = "displacement", .lo = 0.6, .hi = 1.5 },
};

static const GbParam fullness_params[] = {
  { TARGET (cb_pp), .label = N_ ("Target Cb"), .quantity = GB_RATIO,
    .help = N_ ("Block coefficient on Lpp. It is met by Cp or, if that has a target, by Cm"),
    .min = 0.01, .max = 2, .around = "cb_pp", .lo = -0.08, .hi = 0.08 },
  { TARGET (cp), .label = N_ ("Target Cp"), .quantity = GB_RATIO,
    .help = N_ ("Prismatic coefficient, met by sliding the stations (Lackenby)"),
    .min = 0.01, .max = 2, .around = "cp", .lo = -0.1, .hi = 0.1 },
  { TARGET (cm), .label = N_ ("Target Cm"), .quantity = GB_RATIO, .replaces = "vary.cmfact",
    .help = N_ ("Midship coefficient, met by filling out or easing the bilge"),
    .min = 0.01, .max = 2, .around = "cm", .lo = -0.06, .hi = 0.06 },
  /* xgettext:no-c-format */
  { TARGET (lcb_percent), .label = N_ ("Target LCB, % of Lpp"), .quantity = GB_PERCENT,
    .help = N_ ("The centre of buoyancy of the whole vessel, from amidships and positive forward"),
    .replaces = "vary.lcb", .min = -50, .max = 50, .around = "lcb_percent", .lo = -5, .hi = 5 },
  { TARGET (lcb), .label = N_ ("Target LCB"), .quantity = GB_LENGTH, .replaces = "vary.lcb_percent",
    .scale = GB_ALONG,
    .help = N_ ("The x of the centre of buoyancy; without a target it keeps its share of LWL"),
    .min = -5000, .max = 5000, .around = "lcb", .per = "lwl", .lo = -0.05, .hi = 0.05 },
  { TARGET (pfwd), .label = N_ ("Target parallel forward"), .quantity = GB_LENGTH,
    .scale = GB_ALONG,
    .help = N_ ("Parallel middle body forward of the waterline’s middle (Pfwd)"),
    .min = 0, .max = 1000, .around = "pfwd", .per = "lwl", .lo = -0.3, .hi = 0.15 },
  { TARGET (paft), .label = N_ ("Target parallel aft"), .quantity = GB_LENGTH,
    .scale = GB_ALONG,
    .help = N_ ("Parallel middle body aft of the waterline’s middle (Paft)"),
    .min = 0, .max = 1000, .around = "paft", .per = "lwl", .lo = -0.3, .hi = 0.15 },
};

static const GbParam section_params[] = {
  { TARGET (cmfact), .label = N_ ("Target Cmfact"), .quantity = GB_RATIO, .replaces = "vary.cm",
    .help = N_ ("Fullness of the bilge, from 0.5 for a vee to 1 for a box (CmVary)"),
    .min = 0.01, .max = 1, .around = "cmfact", .lo = -0.1, .hi = 0.1 },
  { .name = "vary.deadrise", .label = N_ ("Added deadrise"), .quantity = GB_ANGLE,
    .help = N_ ("Steepens the bottom at the greatest section, before the targets are met"),
    .offset = offsetof (GbTargets, deadrise), .min = -45, .max = 45, .lo = -10, .hi = 10 },
  { .name = "vary.rocker", .label = N_ ("Added rocker"), .quantity = GB_LENGTH,
    .scale = GB_UP,
    .help = N_ ("Lifts the keel at the ends of the hull, before the targets are met"),
    .offset = offsetof (GbTargets, rocker), .min = -100, .max = 100, .per = "draft", .lo = -0.5,
    .hi = 0.5 },
  { .name = "vary.vee", .label = N_ ("U to V"), .quantity = GB_RATIO,
    .help = N_ ("Turns the end sections towards a V, or if negative a U, at constant area"),
    .offset = offsetof (GbTargets, vee), .min = -1, .max = 1 },
};
/* clang-format on */

static const GbParamGroup *const groups[] = {
  &(const GbParamGroup){
      .label = N_ ("What is held"), .page = "targets study", GB_PARAMS (hold_params) },
  &(const GbParamGroup){ .label = N_ ("Size targets"), .page = "targets", GB_PARAMS (size_params) },
  &(const GbParamGroup){
      .label = N_ ("Fullness targets"), .page = "targets", GB_PARAMS (fullness_params) },
  &(const GbParamGroup){
      .label = N_ ("Section changes"), .page = "targets", GB_PARAMS (section_params) },
  NULL,
};

GPtrArray *
gb_targets_read (const GbValues *values, GbTargets *targets)
{
  GPtrArray *given = g_ptr_array_new ();
  for (const GbParamGroup *const *group = groups; *group; group++)
    {
      gb_params_read (*group, values, targets);
      for (const GbParam *param = (*group)->params; param < (*group)->params + (*group)->n_params;
           param++)
        if (gb_param_is_real (param)
            && !gb_value_equal (gb_param_get (param, values), gb_param_get (param, NULL)))
          g_ptr_array_add (given, (gpointer) param);
    }
  targets->hold_given = gb_value_is_set (gb_values_get (values, "vary.hold"));
  return given;
}

static gboolean
measure_parent (const GbEdit *edit, const GbAfloat *afloat, GbParent *parent, GError **error)
{
  GbWater water;
  gb_params_read (&gb_water_params, edit->values, &water);
  GbHull *hull = afloat->hull;
  GbDatums datums = gb_afloat_datums (afloat);
  parent->afloat = *afloat;
  parent->density = water.density;
  parent->edit = edit;
  if (!gb_hydrostatics_compute_designed (hull->mesh, &datums, water.density, &parent->hydro, error))
    return FALSE;
  if (parent->hydro.submerged)
    return gb_blame (error, GB_ERROR_METHOD, "draft",
                     _ ("A hull that is wholly submerged has no waterline to vary"));
  if (!(parent->hydro.depth > 0))
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("A hull whose sheer is below the baseline has no depth to vary"));

  parent->hydro.cmfact = gb_form_cmfact (hull->mesh, hull->bounds, NULL);
  return gb_variation_weigh (edit, afloat, &parent->hydro, &parent->appended, error);
}

static gboolean
weighs (const GbValues *values)
{
  GbTargets targets;
  g_autoptr (GPtrArray) given = gb_targets_read (values, &targets);
  return given->len > 0
         && (gb_is_set (targets.displacement) || gb_is_set (targets.lcb)
             || gb_is_set (targets.lcb_percent) || targets.hold != GB_HOLD_DRAFT
             || targets.gives != GB_GIVES_AUTO);
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  GbTargets targets;
  g_autoptr (GPtrArray) given = gb_targets_read (edit->values, &targets);
  if (given->len == 0)
    return TRUE;

  GbParent parent;
  GbAfloat derivative;
  g_autoptr (GError) cause = NULL;
  if (!measure_parent (edit, afloat, &parent, error))
    return FALSE;
  if (!gb_variation_search (&parent, &targets, &derivative, warnings, &cause))
    {
      if (cause->code == GB_ERROR_UNREACHABLE)
        gb_variation_refuse (&parent, &targets, given, cause->message, error);
      else
        g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }

  gb_hull_unref (afloat->hull);
  *afloat = derivative;
  return TRUE;
}

const GbEditKind gb_edit_targets = {
  .kind = { .name = "targets",
            .label = N_ ("Targets"),
            .help = N_ ("Reshapes the hull to meet a size, a displacement or a fullness"),
            .class = GB_ITEM_EDIT,
            .params = groups,
            .standing = TRUE },
  .apply = apply,
  .weighs = weighs,
  .placed = TRUE,
  .carry = gb_edit_carry_in_bounds,
};
