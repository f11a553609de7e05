#include "analysis/resistance/recipe.h"

#include "analysis/resistance/holtrop.h"
#include "base/i18n.h"

#define CUSTOM "resistance.method=custom"
#define HOLTROP "resistance.method=auto|holtrop82|holtrop84|custom|waves"
#define DISPLACING "resistance.method!=savitsky"
#define PLANING "resistance.method=auto|savitsky"

static const GbChoice methods[] = {
  [GB_METHOD_AUTO] = { "auto", N_ ("Automatic") },
  [GB_METHOD_HOLTROP82] = { "holtrop82", N_ ("Holtrop and Mennen 1982") },
  [GB_METHOD_HOLTROP84] = { "holtrop84", N_ ("Holtrop 1984") },
  [GB_METHOD_DELFT] = { "delft", N_ ("Delft series 2008") },
  [GB_METHOD_SAVITSKY] = { "savitsky", N_ ("Savitsky 1964") },
  [GB_METHOD_MERCIER] = { "mercier", N_ ("Mercier and Savitsky 1973") },
  [GB_METHOD_CUSTOM] = { "custom", N_ ("By component") },
  [GB_METHOD_WAVES] = { "waves", N_ ("Friction and the wave solver") },
  { 0 },
};

static const GbChoice vessels[] = {
  [GB_VESSEL_AUTO] = { "auto", N_ ("From her form") },
  [GB_VESSEL_SHIP] = { "ship", N_ ("Displacement hull") },
  [GB_VESSEL_YACHT] = { "yacht", N_ ("Sailing yacht") },
  [GB_VESSEL_FAST] = { "fast", N_ ("Semi-displacement hull") },
  [GB_VESSEL_PLANING] = { "planing", N_ ("Planing boat") },
  [GB_VESSEL_TUG] = { "tug", N_ ("Tug") },
  [GB_VESSEL_BARGE] = { "barge", N_ ("Barge") },
  { 0 },
};

static const GbChoice friction_lines[] = {
  [GB_FRICTION_ITTC57] = { "ittc57", "ITTC-57" },
  [GB_FRICTION_ATTC] = { "attc", "ATTC" },
  [GB_FRICTION_DELFT] = { "delft", N_ ("ITTC-57 on 0.7 L") },
  { 0 },
};

static const GbChoice form_factors[] = {
  [GB_TECHNIQUE_NONE] = { "none", N_ ("None") },
  [GB_TECHNIQUE_HOLTROP82] = { "holtrop82", N_ ("Holtrop and Mennen 1982") },
  [GB_TECHNIQUE_HOLTROP84] = { "holtrop84", N_ ("Holtrop 1984") },
  { 0 },
};

static const GbChoice residuaries[] = {
  [GB_TECHNIQUE_NONE] = { "none", N_ ("None") },
  [GB_TECHNIQUE_HOLTROP82] = { "holtrop82", N_ ("Holtrop and Mennen 1982") },
  [GB_TECHNIQUE_HOLTROP84] = { "holtrop84", N_ ("Holtrop 1984") },
  [GB_TECHNIQUE_DELFT] = { "delft", N_ ("Delft series 2008") },
  [GB_TECHNIQUE_MERCIER] = { "mercier", N_ ("Mercier and Savitsky 1973") },
  [GB_TECHNIQUE_WAVES] = { "waves", N_ ("The wave solver") },
  { 0 },
};

static const GbChoice allowances[] = {
  [GB_ALLOWANCE_NONE] = { "none", N_ ("None") },
  [GB_ALLOWANCE_HOLTROP] = { "holtrop", N_ ("Holtrop") },
  [GB_ALLOWANCE_ATTC] = { "attc", N_ ("ATTC, 0.0004") },
  [GB_ALLOWANCE_ITTC] = { "ittc", N_ ("ITTC, by Reynolds number") },
  { 0 },
};

/* clang-format off */
static const GbParam method_params[] = {
  { .name = "resistance.method", .label = N_ ("Resistance method"), .quantity = GB_CHOICE,
    .choices = methods,
    .help = N_ ("A whole method, or a technique for each component"),
    .offset = offsetof (GbRecipe, method) },
  { .name = "resistance.vessel", .label = N_ ("Kind of vessel"), .quantity = GB_CHOICE,
    .choices = vessels,
    .help = N_ ("It decides the automatic method, and the formulas for the wake"),
    .offset = offsetof (GbRecipe, vessel) },
  { .name = "resistance.friction", .label = N_ ("Friction line"), .quantity = GB_CHOICE,
    .choices = friction_lines,
    .help = N_ ("The friction of a flat plate at the same Reynolds number"),
    .offset = offsetof (GbRecipe, friction), .when = CUSTOM },
  { .name = "resistance.form", .label = N_ ("Form factor from"), .quantity = GB_CHOICE,
    .choices = form_factors,
    .help = N_ ("What estimates the viscous resistance of the form"),
    .offset = offsetof (GbRecipe, form), .fallback = GB_TECHNIQUE_HOLTROP84, .when = CUSTOM },
  { .name = "resistance.residuary", .label = N_ ("Residuary from"), .quantity = GB_CHOICE,
    .choices = residuaries,
    .help = N_ ("A regression, or the wave solver with the model that waves.model names"),
    .offset = offsetof (GbRecipe, residuary), .fallback = GB_TECHNIQUE_HOLTROP84, .when = CUSTOM },
  { .name = "resistance.correlation", .label = N_ ("Correlation from"), .quantity = GB_CHOICE,
    .choices = allowances,
    .help = N_ ("What estimates the allowance for roughness and scale"),
    .offset = offsetof (GbRecipe, correlation), .fallback = GB_ALLOWANCE_HOLTROP, .when = CUSTOM },
  { .name = "resistance.bulb", .label = N_ ("Count the bulb"), .quantity = GB_FLAG,
    .help = N_ ("Holtrop’s resistance of a bulb near the surface"),
    .offset = offsetof (GbRecipe, bulb), .fallback = TRUE, .when = CUSTOM },
  { .name = "resistance.transom", .label = N_ ("Count the transom"), .quantity = GB_FLAG,
    .help = N_ ("Holtrop’s resistance of an immersed transom"),
    .offset = offsetof (GbRecipe, transom), .fallback = TRUE, .when = CUSTOM },
  { .name = "resistance.top_speed", .label = N_ ("Top of the curve"), .quantity = GB_SPEED,
    .help = N_ ("Where the curves end; unless given, a third above the speed"),
    .offset = offsetof (GbRecipe, top_speed), .optional = TRUE, .min = 0.01, .max = 100, .lo = 1,
    .hi = 30 },
};

static const GbParam addition_params[] = {
  { .name = "resistance.form_factor", .label = N_ ("Form factor"), .quantity = GB_RATIO,
    .help = N_ ("1 + k, from a test or a like ship, instead of the method’s"),
    .offset = offsetof (GbRecipe, form_factor), .optional = TRUE, .min = 0.5, .max = 5, .lo = 1,
    .hi = 1.6, .when = DISPLACING },
  { .name = "resistance.allowance", .label = N_ ("Correlation allowance"), .quantity = GB_RATIO,
    .help = N_ ("CA, instead of the method’s"),
    .offset = offsetof (GbRecipe, allowance), .optional = TRUE, .min = -0.01, .max = 0.01,
    .lo = -0.0004, .hi = 0.001, .when = DISPLACING },
  { .name = "resistance.stern_shape", .label = N_ ("Stern shape"), .quantity = GB_RATIO,
    .help = N_ ("Holtrop’s Cstern: −25 a pram with a gondola, −10 vee sections, 0 normal, 10 U "
                "sections"),
    .offset = offsetof (GbRecipe, stern_shape), .min = -25, .max = 10, .when = HOLTROP },
  { .name = "resistance.appendage_area", .label = N_ ("Appendage area"), .quantity = GB_AREA,
    .help = N_ ("Wetted surface of shafts, brackets and whatever else is not modelled as a body"),
    .offset = offsetof (GbRecipe, appendage_area), .min = 0, .max = 1e5, .lo = 0, .hi = 0.4,
    .per = "wsa" },
  { .name = "resistance.appendage_factor", .label = N_ ("Appendage form factor"),
    .quantity = GB_RATIO,
    .help = N_ ("Their mean 1 + k2: 1.4 for bilge keels, 1.5 a rudder, 2.8 twin rudders, 3 "
                "brackets"),
    .offset = offsetof (GbRecipe, appendage_factor), .fallback = 1.5, .min = 1, .max = 10,
    .lo = 1, .hi = 4 },
  { .name = "resistance.interference", .label = N_ ("Count interference"), .quantity = GB_FLAG,
    .help = N_ ("Of a catamaran’s hulls, each with the other’s waves"),
    .offset = offsetof (GbRecipe, interference), .fallback = TRUE, .when = DISPLACING },
  { .name = "resistance.air", .label = N_ ("Count still air"), .quantity = GB_FLAG,
    .help = N_ ("Drag of the frontal area; Holtrop’s allowance may already hold it"),
    .offset = offsetof (GbRecipe, air) },
  { .name = "resistance.air_drag", .label = N_ ("Air drag coefficient"), .quantity = GB_RATIO,
    .help = N_ ("On the frontal area"),
    .offset = offsetof (GbRecipe, air_drag), .fallback = 0.8, .min = 0, .max = 3, .lo = 0.2,
    .hi = 1.3, .when = "resistance.air" },
};

static const GbParam planing_params[] = {
  { .name = "resistance.thrust_angle", .label = N_ ("Thrust angle"), .quantity = GB_ANGLE,
    .help = N_ ("Of the thrust line to the keel, when planing (ε)"),
    .offset = offsetof (GbRecipe, gear.thrust_angle), .min = -30, .max = 30, .lo = -10, .hi = 15,
    .when = PLANING },
  { .name = "resistance.thrust_offset", .label = N_ ("Thrust below G"), .quantity = GB_LENGTH,
    .help = N_ ("How far the thrust line passes below the centre of gravity, when planing (f)"),
    .offset = offsetof (GbRecipe, gear.thrust_offset), .min = -50, .max = 50, .lo = -0.3, .hi = 0.8,
    .per = "depth", .when = PLANING },
  { .name = "resistance.tab_chord", .label = N_ ("Trim tabs’ chord"), .quantity = GB_LENGTH,
    .help = N_ ("Their length fore and aft; zero is none"),
    .offset = offsetof (GbRecipe, gear.tab_chord), .min = 0, .max = 10, .lo = 0, .hi = 0.06,
    .per = "lwl", .when = PLANING },
  { .name = "resistance.tab_span", .label = N_ ("Trim tabs’ span"), .quantity = GB_RATIO,
    .help = N_ ("Of all of them together, over the chine beam (σ)"),
    .offset = offsetof (GbRecipe, gear.tab_span), .fallback = 0.4, .min = 0, .max = 1,
    .when = PLANING },
  { .name = "resistance.tab_angle", .label = N_ ("Trim tabs’ angle"), .quantity = GB_ANGLE,
    .help = N_ ("Down from the line of the bottom (δ)"),
    .offset = offsetof (GbRecipe, gear.tab_angle), .fallback = 5, .min = 0, .max = 15,
    .when = PLANING },
};
/* clang-format on */

static const GbParamGroup method_group = { .label = N_ ("Method"),
                                           .page = "resistance",
                                           GB_PARAMS (method_params) };
static const GbParamGroup addition_group = { .label = N_ ("Allowances"),
                                             .page = "resistance",
                                             GB_PARAMS (addition_params) };
static const GbParamGroup planing_group = { .label = N_ ("Planing"),
                                            .page = "resistance",
                                            GB_PARAMS (planing_params) };

const GbParamGroup *const gb_recipe_params[] = { &method_group, &addition_group, &planing_group,
                                                 NULL };

GbRecipe
gb_recipe_read (const GbValues *values)
{
  GbRecipe recipe;
  for (const GbParamGroup *const *group = gb_recipe_params; *group; group++)
    gb_params_read (*group, values, &recipe);
  return recipe;
}

GbRecipe
gb_recipe_resolve (GbRecipe recipe, GbMethod method, const GbParticulars *particulars)
{
  gboolean chosen = recipe.method == GB_METHOD_AUTO;
  recipe.method = method;
  if (method == GB_METHOD_CUSTOM || method == GB_METHOD_SAVITSKY)
    return recipe;

  if (method == GB_METHOD_WAVES)
    {
      recipe.friction = GB_FRICTION_ITTC57;
      recipe.form = GB_TECHNIQUE_HOLTROP84;
      recipe.residuary = GB_TECHNIQUE_WAVES;
      recipe.correlation = GB_ALLOWANCE_HOLTROP;
      recipe.bulb = recipe.transom = FALSE;
      return recipe;
    }

  gboolean holtrop = method == GB_METHOD_HOLTROP82 || method == GB_METHOD_HOLTROP84;
  recipe.residuary = method == GB_METHOD_HOLTROP82   ? GB_TECHNIQUE_HOLTROP82
                     : method == GB_METHOD_HOLTROP84 ? GB_TECHNIQUE_HOLTROP84
                     : method == GB_METHOD_DELFT     ? GB_TECHNIQUE_DELFT
                                                     : GB_TECHNIQUE_MERCIER;
  recipe.friction = holtrop                     ? GB_FRICTION_ITTC57
                    : method == GB_METHOD_DELFT ? GB_FRICTION_DELFT
                                                : GB_FRICTION_ATTC;
  recipe.form = holtrop ? recipe.residuary : GB_TECHNIQUE_NONE;
  recipe.correlation = holtrop                     ? GB_ALLOWANCE_HOLTROP
                       : method == GB_METHOD_DELFT ? GB_ALLOWANCE_NONE
                                                   : GB_ALLOWANCE_ATTC;
  recipe.bulb = recipe.transom = holtrop;

  /* A planing hull at low speed may have its buoyancy too far aft for Holtrop's length of run. */
  if (chosen && holtrop
      && !gb_holtrop_form_factor (&(GbHoltrop){ 0 }, particulars, GB_HOLTROP_1984, 0,
                                  &(double){ 0 }, NULL))
    recipe.form = GB_TECHNIQUE_NONE;
  return recipe;
}

const GbChoice *
gb_method_choice (GbMethod method)
{
  return &methods[method];
}

const GbChoice *
gb_vessel_choice (GbVesselType type)
{
  return &vessels[type];
}

const GbChoice *
gb_method_named (const char *name)
{
  const GbChoice *method = methods;
  while (!g_str_equal (method->name, name))
    method++;
  return method;
}
