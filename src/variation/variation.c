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

/* clang-format off */
static const GbParam hold_params[] = {
  { .name = "vary.hold", .label = N_ ("Hold"), .quantity = GB_CHOICE,
    .help = N_ ("Holding the draught lets the displacement give, and the reverse; holding both "
                "lets BWL give"),
    .offset = offsetof (GbTargets, hold), .choices = holds },
  { .name = "vary.keep_parallel", .label = N_ ("Keep the parallel body"), .quantity = GB_FLAG,
    .help = N_ ("Off, a parallel body that has no target grows or shrinks with the ends, which "
                "gives Cp more reach"),
    .offset = offsetof (GbTargets, keep_parallel), .fallback = 1, .max = 1 },
};

static const GbParam size_params[] = {
  { TARGET (lwl), .label = N_ ("Target LWL"), .quantity = GB_LENGTH,
    .scale = GB_ALONG,
    .help = N_ ("The hull is stretched about x = 0 to this length of waterline"),
    .min = 0.001, .max = 2000, .per = "lwl", .lo = 0.7, .hi = 1.3 },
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
    .help = N_ ("The hull floats at this draught, and is reshaped to keep the other quantities"),
    .min = 0.0001, .max = 200, .per = "draft", .lo = 0.7, .hi = 1.3 },
  { TARGET (displacement), .label = N_ ("Target displacement"), .quantity = GB_MASS,
    .scale = { 1, 1, 1 },
    .help = N_ ("It is met by the draught or, if that is held, by BWL"),
    .min = 0.0001, .max = 1e10, .per = "displacement", .lo = 0.6, .hi = 1.5 },
};

static const GbParam fullness_params[] = {
  { TARGET (cp), .label = N_ ("Target Cp"), .quantity = GB_RATIO,
    .help = N_ ("Prismatic coefficient, met by sliding the stations (Lackenby)"),
    .min = 0.01, .max = 2, .around = "cp", .lo = -0.1, .hi = 0.1 },
  { TARGET (lcb), .label = N_ ("Target LCB"), .quantity = GB_LENGTH,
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
  { TARGET (cmfact), .label = N_ ("Target Cmfact"), .quantity = GB_RATIO,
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
      .label = N_ ("What is held"), .page = "compare study", GB_PARAMS (hold_params) },
  &(const GbParamGroup){ .label = N_ ("Size targets"), .page = "compare", GB_PARAMS (size_params) },
  &(const GbParamGroup){
      .label = N_ ("Fullness targets"), .page = "compare", GB_PARAMS (fullness_params) },
  &(const GbParamGroup){
      .label = N_ ("Section changes"), .page = "compare", GB_PARAMS (section_params) },
  NULL,
};

/* Returns the parameters (GbParam) that ask for something. */
static GPtrArray *
read_targets (const GbValues *values, GbTargets *targets)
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
  return given;
}

static gboolean
measure_parent (const GbValues *values, const GbAfloat *afloat, GbParent *parent, GError **error)
{
  GbWater water;
  gb_params_read (&gb_water_params, values, &water);
  GbHull *hull = afloat->hull;
  parent->hull = hull;
  parent->density = water.density;
  if (!gb_hydrostatics_compute_basic (hull->mesh, afloat->draft, water.density, &parent->hydro,
                                      error))
    return FALSE;
  if (parent->hydro.submerged)
    return gb_blame (error, GB_ERROR_METHOD, "draft",
                     _ ("A hull that is wholly submerged has no waterline to vary"));
  if (!(parent->hydro.depth > 0))
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("A hull whose sheer is below the baseline has no depth to vary"));

  parent->hydro.cmfact = gb_form_cmfact (hull->mesh, hull->bounds, NULL);
  return TRUE;
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  const GbValues *values = edit->values;
  GbTargets targets;
  g_autoptr (GPtrArray) given = read_targets (values, &targets);
  if (given->len == 0)
    return TRUE;

  GbParent parent;
  GbAfloat derivative;
  g_autoptr (GError) cause = NULL;
  if (!measure_parent (values, afloat, &parent, error))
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
  .placed = TRUE,
  .carry = gb_edit_carry_in_bounds,
};
