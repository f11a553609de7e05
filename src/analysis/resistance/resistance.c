#include "analysis/resistance/resistance.h"

#include "analysis/resistance/choice.h"
#include "analysis/resistance/interference.h"
#include "analysis/resistance/mercier.h"
#include "analysis/waves/waves.h"
#include "base/error.h"
#include "base/i18n.h"

#define WARNED_SHARE 0.25 /* a method with less in a blend is not held to its range */

/* The root mean square of each method's error against the tanks, as docs/validation.md gives it. */
static const double tank_errors[GB_N_METHODS] = {
  [GB_METHOD_HOLTROP82] = 0.07, [GB_METHOD_HOLTROP84] = 0.06,   [GB_METHOD_DELFT] = 0.04,
  [GB_METHOD_SAVITSKY] = 0.07,  [GB_METHOD_MERCIER] = GB_UNSET, [GB_METHOD_CUSTOM] = GB_UNSET,
  [GB_METHOD_WAVES] = GB_UNSET,
};
#define HUMP_ERROR 0.17 /* of Savitsky's, carried below the onset of planing */

gboolean
gb_resistance_case_of (const GbSubject *subject, GbResistanceCase *out, GError **error)
{
  GbResistanceCase like = { .recipe = gb_recipe_read (subject->values),
                            .density = subject->water.density,
                            .viscosity = gb_water_viscosity (&subject->water) };
  return gb_resistance_case_like (subject, &like, out, error);
}

gboolean
gb_resistance_case_like (const GbSubject *subject, const GbResistanceCase *like,
                         GbResistanceCase *out, GError **error)
{
  *out = *like;
  out->subject = subject;
  return gb_particulars_of (subject, &out->particulars, error);
}

GbVesselType
gb_resistance_type (const GbResistanceCase *test)
{
  return test->recipe.vessel != GB_VESSEL_AUTO ? (GbVesselType) test->recipe.vessel
                                               : gb_vessel_type_of (&test->particulars);
}

gboolean
gb_resistance_is_slow (const GbResistanceCase *test)
{
  return gb_recipe_needs_waves (&test->recipe);
}

static gboolean
is_holtrop (GbTechnique technique)
{
  return technique == GB_TECHNIQUE_HOLTROP82 || technique == GB_TECHNIQUE_HOLTROP84;
}

static GbHoltropYear
year_of (GbTechnique technique)
{
  return technique == GB_TECHNIQUE_HOLTROP82 ? GB_HOLTROP_1982 : GB_HOLTROP_1984;
}

static gboolean
add_viscous (const GbParticulars *p, GbFlow flow, GbResistance *r, GError **error)
{
  const GbRecipe *recipe = &r->recipe;
  r->reynolds =
      flow.speed * p->length / flow.viscosity * (recipe->friction == GB_FRICTION_DELFT ? 0.7 : 1);
  if (r->reynolds < GB_LEAST_REYNOLDS)
    return gb_blame (error, GB_ERROR_METHOD, "speed",
                     _ ("At a Reynolds number of %s no friction line holds"),
                     gb_quantity_brief (r->reynolds, GB_RATIO).text);
  gb_excursions_check (&r->excursions,
                       (GbExcursion){ N_ ("the friction lines"), N_ ("The Reynolds number"),
                                      GB_RATIO, r->reynolds, 1e5, 1e11 });

  r->form_factor = gb_is_set (recipe->form_factor) ? recipe->form_factor : 1;
  if (!gb_is_set (recipe->form_factor) && is_holtrop (recipe->form)
      && !gb_holtrop_form_factor (&r->holtrop, p, year_of (recipe->form), recipe->stern_shape,
                                  &r->form_factor, error))
    return FALSE;

  r->cf = recipe->friction == GB_FRICTION_ATTC ? gb_friction_attc (r->reynolds)
                                               : gb_friction_ittc57 (r->reynolds);
  r->rf = gb_flow_pressure (flow) * p->wsa * r->cf;
  r->rv = r->rf * r->form_factor;
  return TRUE;
}

/* The allowance acts on the appendages too: only so do Holtrop's two worked examples come out. */
static gboolean
add_correlation (const GbResistanceCase *test, GbFlow flow, GbResistance *r, GError **error)
{
  const GbParticulars *p = &test->particulars;
  if (r->recipe.correlation == GB_ALLOWANCE_ATTC)
    r->ca = GB_ATTC_ALLOWANCE;
  else if (r->recipe.correlation == GB_ALLOWANCE_ITTC)
    r->ca = (5.68 - 0.6 * log10 (r->reynolds)) / 1000;
  else if (r->recipe.correlation == GB_ALLOWANCE_HOLTROP && !gb_is_set (r->recipe.allowance)
           && !gb_holtrop_allowance (&r->holtrop, p, &r->ca, error))
    return FALSE;

  if (gb_is_set (r->recipe.allowance))
    r->ca = r->recipe.allowance;
  else if (test->recipe.method == GB_METHOD_AUTO || test->recipe.method == GB_METHOD_MERCIER
           || test->recipe.method == GB_METHOD_WAVES)
    r->ca *= gb_allowance_share (p->length);
  r->rcorr = gb_flow_pressure (flow) * gb_resistance_wetted_area (test) / p->hulls * r->ca;
  return TRUE;
}

static gboolean
add_residuary (const GbResistanceCase *test, GbFlow flow, GbResistance *r, GError **error)
{
  const GbParticulars *p = &test->particulars;
  GbTechnique technique = r->recipe.residuary;
  double weight = flow.density * GB_GRAVITY * p->volume;
  if (technique == GB_TECHNIQUE_DELFT)
    {
      r->delft = gb_delft_compute (p, flow, test->recipe.method == GB_METHOD_AUTO, &r->excursions);
      r->rr = fmax (r->delft.ratio, 0) * weight;
    }
  else if (technique == GB_TECHNIQUE_MERCIER)
    {
      gb_mercier_check (p, r->volume_froude, &r->excursions);
      r->rr = gb_mercier_residuary (p, r->volume_froude) * weight;
    }
  return !is_holtrop (technique)
         || gb_holtrop_waves (&r->holtrop, p, year_of (technique), flow, &r->rr, error);
}

static gboolean
add_displacing (const GbResistanceCase *test, GbFlow flow, GbResistance *r, GError **error)
{
  const GbParticulars *p = &test->particulars;
  const GbRecipe *recipe = &r->recipe;
  if (!add_viscous (p, flow, r, error) || !add_correlation (test, flow, r, error)
      || (recipe->bulb && !gb_holtrop_bulb (&r->holtrop, p, flow, &r->rbulb, error))
      || !add_residuary (test, flow, r, error))
    return FALSE;

  if (recipe->transom)
    r->rtransom = gb_holtrop_transom (&r->holtrop, p, flow);
  if (is_holtrop (recipe->residuary)
      || (is_holtrop (recipe->form) && recipe->method != GB_METHOD_WAVES))
    gb_holtrop_check (p,
                      year_of (is_holtrop (recipe->residuary) ? recipe->residuary : recipe->form),
                      flow, &r->excursions);
  return TRUE;
}

/* Savitsky's drag, W tan τ + Df / cos τ, shared among the components. The automatic method adds
 * the hump, and below the onset of planing it keeps the coefficients that she has there. */
static gboolean
add_planing (const GbResistanceCase *test, GbFlow flow, GbResistance *r, GError **error)
{
  const GbParticulars *p = &test->particulars;
  const GbPlaning *run = &r->planing;
  gboolean automatic = test->recipe.method == GB_METHOD_AUTO;
  GbFlow solved = flow;
  solved.speed = automatic ? fmax (flow.speed, gb_planing_onset (p)) : flow.speed;
  if (!gb_savitsky_solve (p, solved, &r->recipe.gear, &r->planing, &r->excursions, error))
    return FALSE;

  double tau = gb_radians (run->trim);
  double scale = pow (flow.speed / solved.speed, 2);
  double friction = scale * run->friction / cos (tau);
  r->planes = solved.speed == flow.speed;
  r->reynolds = run->reynolds;
  r->cf = run->cf;
  r->ca = GB_ATTC_ALLOWANCE;
  r->form_factor = 1;
  r->rv = r->rf = friction * r->cf / (r->cf + r->ca);
  r->rcorr = friction - r->rf;
  r->rr = scale * (flow.density * GB_GRAVITY * p->volume - run->tab_lift) * tan (tau);
  r->rtabs = scale * run->tab_drag;
  if (!r->planes)
    r->error = HUMP_ERROR;
  if (automatic)
    {
      r->hump_factor = gb_savitsky_hump (p, gb_particulars_volume_froude (p, solved.speed));
      r->rr += (r->hump_factor - 1) * (r->rr + friction);
      if (!r->planes)
        gb_excursions_check (&r->excursions,
                             (GbExcursion){ N_ ("Savitsky’s method"), N_ ("The speed"), GB_SPEED,
                                            flow.speed, solved.speed,
                                            13 * sqrt (GB_GRAVITY * p->chine_beam) });
    }
  return TRUE;
}

/* Adds one method's share of its `part`, which is for one hull. */
static void
blend_in (GbResistance *whole, const GbResistance *part, double share, double hulls)
{
#define AT(field) offsetof (GbResistance, field)
  static const size_t forces[] = { AT (rf),    AT (rv),       AT (rr),   AT (rcorr),
                                   AT (rbulb), AT (rtransom), AT (rtabs) };
  static const size_t ratios[] = { AT (form_factor), AT (cf), AT (ca), AT (reynolds) };
#undef AT
  for (guint i = 0; i < G_N_ELEMENTS (forces); i++)
    G_STRUCT_MEMBER (double, whole, forces[i]) +=
        share * hulls * G_STRUCT_MEMBER (const double, part, forces[i]);
  for (guint i = 0; i < G_N_ELEMENTS (ratios); i++)
    G_STRUCT_MEMBER (double, whole, ratios[i]) +=
        share * G_STRUCT_MEMBER (const double, part, ratios[i]);

  GbMethod method = part->recipe.method;
  whole->error += share * (part->error > 0 ? part->error : tank_errors[method]);
  if (share > whole->shares[whole->recipe.method] || whole->recipe.method == GB_METHOD_AUTO
      || whole->recipe.method == (int) method)
    whole->recipe = part->recipe;
  for (guint i = 0; share >= WARNED_SHARE && i < part->excursions.n; i++)
    gb_excursions_check (&whole->excursions, part->excursions.list[i]);

  if (method == GB_METHOD_SAVITSKY)
    {
      whole->planing = part->planing;
      whole->planes = part->planes;
      whole->hump_factor = part->hump_factor;
    }
  else if (method != GB_METHOD_MERCIER)
    {
      whole->holtrop = part->holtrop;
      whole->delft = part->delft;
    }
}

static gboolean
add_hulls (const GbResistanceCase *test, GbFlow flow, GbResistance *r, GError **error)
{
  const GbParticulars *p = &test->particulars;
  if (test->recipe.method == GB_METHOD_AUTO)
    gb_method_shares (r->type, p, flow.speed, r->shares);
  else
    r->shares[test->recipe.method] = 1;
  gboolean interferes =
      p->hulls > 1 && test->recipe.interference && r->shares[GB_METHOD_SAVITSKY] < 1;
  GbInterference pair = interferes ? gb_interference_of (p, flow) : (GbInterference){ 0 };
  double apart = 0;

  const GbResistance blank = *r;
  for (GbMethod method = 0; method < GB_N_METHODS; method++)
    {
      if (r->shares[method] <= 0)
        continue;
      GbResistance part = blank;
      part.recipe = gb_recipe_resolve (test->recipe, method, p);
      if (!(method == GB_METHOD_SAVITSKY ? add_planing : add_displacing) (test, flow, &part, error))
        return FALSE;
      apart += r->shares[method] * p->hulls * part.rr;
      if (method != GB_METHOD_SAVITSKY)
        part.rr *= gb_interference_factor (pair, part.rr);
      blend_in (r, &part, r->shares[method], p->hulls);
    }
  if (interferes && apart > 0)
    r->interference = r->rr / apart;
  return TRUE;
}

static const GbVessel *
vessel_of (const GbResistanceCase *test)
{
  return test->subject ? test->subject->vessel : NULL;
}

double
gb_resistance_wetted_area (const GbResistanceCase *test)
{
  return test->particulars.wsa * test->particulars.hulls + test->recipe.appendage_area
         + gb_appendages_area (vessel_of (test));
}

static void
add_appendages (const GbResistanceCase *test, GbFlow flow, GbResistance *r)
{
  const GbParticulars *p = &test->particulars;
  r->rbodies = gb_appendages_drag (vessel_of (test), p->length, flow);
  if (r->recipe.residuary == GB_TECHNIQUE_DELFT && r->recipe.method != GB_METHOD_SAVITSKY)
    r->rkeel = gb_delft_keel (p, gb_keel_of (vessel_of (test), p->waterline), flow);
  r->rapp =
      r->rbodies + r->rkeel + r->rtabs
      + gb_flow_pressure (flow) * r->cf * r->recipe.appendage_area * r->recipe.appendage_factor;
}

static gboolean
solve_waves (const GbResistanceCase *test, const GbProgress *progress, GPtrArray *warnings,
             GbResistance *r, GError **error)
{
  if (test->solved_waves)
    {
      r->rr = *test->solved_waves;
      return TRUE;
    }

  GbSubject laden = *test->subject;
  GbWaveCase waves;
  if (test->particulars.waterline != laden.hydro.draft)
    {
      if (!gb_hydrostatics_compute (laden.hull->mesh, test->particulars.waterline,
                                    laden.water.density, &laden.canoe, error))
        return FALSE;
      laden.hydro = laden.canoe;
    }
  if (!gb_wave_case_of (&laden, &waves, error))
    return FALSE;
  waves.speed = r->speed;
  return gb_waves_resistance (&laden, waves, progress, warnings, &r->rr, error);
}

gboolean
gb_resistance_at (const GbResistanceCase *test, double speed, const GbProgress *progress,
                  GPtrArray *warnings, GbResistance *out, GError **error)
{
  const GbParticulars *p = &test->particulars;
  GbFlow flow = { speed, test->density, test->viscosity };
  *out = (GbResistance){ .speed = speed,
                         .viscosity = test->viscosity,
                         .volume_froude = gb_particulars_volume_froude (p, speed),
                         .hump_factor = GB_UNSET,
                         .interference = GB_UNSET,
                         .type = gb_resistance_type (test),
                         .recipe = test->recipe,
                         .holtrop = gb_holtrop_start () };
  if (!add_hulls (test, flow, out, error)
      || (gb_resistance_is_slow (test) && !solve_waves (test, progress, warnings, out, error)))
    return FALSE;

  add_appendages (test, flow, out);
  if (out->recipe.air)
    out->rair =
        GB_AIR_DENSITY * speed * speed / 2 * p->frontal_area * p->hulls * out->recipe.air_drag;
  if (out->type == GB_VESSEL_BARGE || out->type == GB_VESSEL_TUG)
    out->error = GB_UNSET;
  out->rt = out->rv + out->rr + out->rcorr + out->rapp + out->rbulb + out->rtransom + out->rair;
  out->pe = out->rt * speed;
  out->ct = out->rt / (gb_flow_pressure (flow) * p->wsa * p->hulls);
  return (isfinite (out->ct) && out->rt > 0)
         || gb_blame (error, GB_ERROR_METHOD, "resistance.method",
                      _ ("The method has no value for a hull of these proportions"));
}
