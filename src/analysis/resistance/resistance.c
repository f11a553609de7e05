#include "analysis/resistance/resistance.h"

#include "analysis/speed.h"
#include "analysis/waves/waves.h"
#include "base/error.h"
#include "base/i18n.h"

#define AIR_DENSITY 1.225 /* kg/m³ */

#define RESULT(field, quantity, label, help)                                                       \
  {                                                                                                \
#field, label, help, quantity, offsetof(GbResistance, field)                                   \
  }

static const GbResult results[] = {
  RESULT (rt, GB_FORCE, N_ ("Total"), N_ ("Total resistance")),
  RESULT (pe, GB_POWER, N_ ("Effective power"), N_ ("Total resistance times speed")),
  RESULT (rv, GB_FORCE, N_ ("Viscous"), N_ ("Friction times the form factor")),
  RESULT (rr, GB_FORCE, N_ ("Residuary"),
          N_ ("Of waves; when planing, of the pressure on the trimmed bottom")),
  RESULT (rcorr, GB_FORCE, N_ ("Correlation"), N_ ("The allowance for roughness and scale")),
  RESULT (rapp, GB_FORCE, N_ ("Appendages"), N_ ("Viscous resistance of the appendages")),
  RESULT (rbulb, GB_FORCE, N_ ("Bulb"), N_ ("Of a bulb near the surface")),
  RESULT (rtransom, GB_FORCE, N_ ("Transom"), N_ ("Of an immersed transom")),
  RESULT (rair, GB_FORCE, N_ ("Air"), N_ ("Of still air")),
  RESULT (rf, GB_FORCE, N_ ("Flat-plate friction"), N_ ("Of a plate with the hull’s wetted area")),
  RESULT (form_factor, GB_RATIO, N_ ("Form factor"), N_ ("1 + k")),
  RESULT (ct, GB_RATIO, "CT",
          N_ ("Total resistance over dynamic pressure and the wetted surface at rest")),
  RESULT (cf, GB_RATIO, "CF", N_ ("Friction coefficient")),
  RESULT (ca, GB_RATIO, "CA", N_ ("Correlation allowance")),
  RESULT (reynolds, GB_RATIO, N_ ("Reynolds number"),
          N_ ("On the length that the friction line uses")),
  RESULT (viscosity, GB_VISCOSITY, N_ ("Viscosity"), N_ ("Kinematic, of the water")),
};

const GbResultGroup gb_resistance_results = { N_ ("Resistance"), GB_RESULTS (results) };

gboolean
gb_resistance_case_of (const GbSubject *subject, GbResistanceCase *out, GError **error)
{
  *out = (GbResistanceCase){ .subject = subject,
                             .recipe = gb_recipe_read (subject->values),
                             .density = subject->water.density,
                             .viscosity = gb_water_viscosity (&subject->water) };
  return gb_particulars_of (subject, &out->particulars, error);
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
add_correlation (const GbParticulars *p, GbFlow flow, GbResistance *r, GError **error)
{
  if (gb_is_set (r->recipe.allowance))
    r->ca = r->recipe.allowance;
  else if (r->recipe.correlation == GB_ALLOWANCE_ATTC)
    r->ca = GB_ATTC_ALLOWANCE;
  else if (r->recipe.correlation == GB_ALLOWANCE_ITTC)
    r->ca = (5.68 - 0.6 * log10 (r->reynolds)) / 1000;
  else if (r->recipe.correlation == GB_ALLOWANCE_HOLTROP
           && !gb_holtrop_allowance (&r->holtrop, p, &r->ca, error))
    return FALSE;

  r->rcorr = gb_flow_pressure (flow) * (p->wsa + r->recipe.appendage_area / p->hulls) * r->ca;
  return TRUE;
}

static gboolean
add_displacing (const GbParticulars *p, GbFlow flow, GbResistance *r, GError **error)
{
  const GbRecipe *recipe = &r->recipe;
  if (!add_viscous (p, flow, r, error) || !add_correlation (p, flow, r, error)
      || (recipe->bulb && !gb_holtrop_bulb (&r->holtrop, p, flow, &r->rbulb, error))
      || (is_holtrop (recipe->residuary)
          && !gb_holtrop_waves (&r->holtrop, p, year_of (recipe->residuary), flow, &r->rr, error)))
    return FALSE;

  if (recipe->transom)
    r->rtransom = gb_holtrop_transom (&r->holtrop, p, flow);
  if (is_holtrop (recipe->residuary) || is_holtrop (recipe->form))
    gb_holtrop_check (p,
                      year_of (is_holtrop (recipe->residuary) ? recipe->residuary : recipe->form),
                      flow, &r->excursions);
  if (recipe->residuary == GB_TECHNIQUE_DELFT)
    {
      r->delft = gb_delft_compute (p, flow, &r->excursions);
      r->rr = fmax (r->delft.ratio, 0) * flow.density * GB_GRAVITY * p->volume;
    }
  return TRUE;
}

/* Savitsky's drag, W tan τ + Df / cos τ, shared among the components. */
static gboolean
add_planing (const GbParticulars *p, GbFlow flow, GbResistance *r, GError **error)
{
  const GbPlaning *run = &r->planing;
  if (!gb_savitsky_solve (p, flow, r->recipe.thrust, &r->planing, &r->excursions, error))
    return FALSE;

  double tau = gb_radians (run->trim);
  r->reynolds = run->reynolds;
  r->cf = run->cf;
  r->ca = GB_ATTC_ALLOWANCE;
  r->form_factor = 1;
  r->rv = r->rf = run->friction / cos (tau) * r->cf / (r->cf + r->ca);
  r->rcorr = run->friction / cos (tau) - r->rf;
  r->rr = flow.density * GB_GRAVITY * p->volume * tan (tau);
  return TRUE;
}

static gboolean
solve_waves (const GbResistanceCase *test, const GbProgress *progress, GPtrArray *warnings,
             GbResistance *r, GError **error)
{
  GbWaveCase waves;
  if (!gb_wave_case_of (test->subject, &waves, error))
    return FALSE;
  waves.speed = r->speed;
  return gb_waves_resistance (test->subject, waves, progress, warnings, &r->rr, error);
}

gboolean
gb_resistance_at (const GbResistanceCase *test, double speed, const GbProgress *progress,
                  GPtrArray *warnings, GbResistance *out, GError **error)
{
  const GbParticulars *p = &test->particulars;
  GbFlow flow = { speed, test->density, test->viscosity };
  *out = (GbResistance){ .speed = speed,
                         .viscosity = test->viscosity,
                         .recipe = gb_recipe_resolve (test->recipe, p, speed),
                         .holtrop = gb_holtrop_start () };
  const GbRecipe *recipe = &out->recipe;
  gboolean planing = recipe->method == GB_METHOD_SAVITSKY;
  if (!(planing ? add_planing : add_displacing) (p, flow, out, error))
    return FALSE;

  double *const of_each_hull[] = { &out->rf,    &out->rv,    &out->rr,
                                   &out->rcorr, &out->rbulb, &out->rtransom };
  for (guint i = 0; i < G_N_ELEMENTS (of_each_hull); i++)
    *of_each_hull[i] *= p->hulls;
  if (!planing && recipe->residuary == GB_TECHNIQUE_WAVES
      && !solve_waves (test, progress, warnings, out, error))
    return FALSE;

  out->rapp = gb_flow_pressure (flow) * out->cf * recipe->appendage_area * recipe->appendage_factor;
  if (recipe->air)
    out->rair = AIR_DENSITY * speed * speed / 2 * p->frontal_area * p->hulls * recipe->air_drag;
  out->rt = out->rv + out->rr + out->rcorr + out->rapp + out->rbulb + out->rtransom + out->rair;
  out->pe = out->rt * speed;
  out->ct = out->rt / (gb_flow_pressure (flow) * p->wsa * p->hulls);
  return isfinite (out->ct)
         || gb_blame (error, GB_ERROR_METHOD, "resistance.method",
                      _ ("The method has no value for a hull of these proportions"));
}

static void
warn_planing (const GbParticulars *p, const GbPlaning *run, GPtrArray *warnings)
{
  if (!p->is_chined)
    gb_warn (warnings, _ ("Savitsky’s method is for hard chines, and this hull’s bilge is round"));
  if (!gb_is_set (run->porpoising_trim))
    gb_warn (warnings,
             _ ("The porpoising limit is not known: the chart covers lift coefficients from 0.034 "
                "to 0.18 and "
                "deadrise from 0° to 30°, and here they are %s and %s"),
             gb_quantity_brief (run->cl_beta, GB_RATIO).text,
             gb_quantity_brief (p->deadrise, GB_ANGLE).text);
  else if (run->trim > run->porpoising_trim)
    gb_warn (warnings, _ ("The boat porpoises: her trim is %s, and the limit %s"),
             gb_quantity_brief (run->trim, GB_ANGLE).text,
             gb_quantity_brief (run->porpoising_trim, GB_ANGLE).text);
}

static void
add_known (GbReport *report, const GbResultGroup *group, gconstpointer fields)
{
  for (guint i = 0; i < group->n_results; i++)
    {
      GbFigure figure = { group, &group->results[i], gb_result_get (&group->results[i], fields) };
      if (gb_is_set (figure.value))
        g_array_append_val (report->figures, figure);
    }
}

void
gb_resistance_report (const GbResistanceCase *test, const GbResistance *r, GbReport *report)
{
  gb_report_add (report, &gb_resistance_results, r);
  add_known (report, &gb_holtrop_results, &r->holtrop);
  gb_excursions_warn (&r->excursions, report->warnings);

  if (r->recipe.method == GB_METHOD_SAVITSKY)
    {
      gb_report_add (report, &gb_planing_results, &r->planing);
      warn_planing (&test->particulars, &r->planing, report->warnings);
      if (gb_is_set (r->recipe.form_factor) || gb_is_set (r->recipe.allowance))
        gb_warn (report->warnings,
                 _ ("Savitsky’s method takes no form factor or allowance but its own"));
    }
  else if (r->recipe.residuary == GB_TECHNIQUE_DELFT)
    {
      gb_report_add (report, &gb_delft_results, &r->delft);
      if (r->delft.ratio < 0)
        gb_warn (report->warnings, _ ("The Delft regression falls below zero at this speed; the "
                                      "residuary resistance is taken as nil"));
    }
  if (r->recipe.method == GB_METHOD_HOLTROP84 && r->recipe.form == GB_TECHNIQUE_NONE
      && !gb_is_set (r->recipe.form_factor))
    gb_warn (report->warnings, _ ("Holtrop’s form factor has no value for this hull, and is taken "
                                  "as 1; resistance.form_factor gives another"));
  if (test->particulars.entrance_estimated && gb_is_set (r->holtrop.c1))
    gb_warn (report->warnings,
             _ ("This bow has no entrance that can be measured, so Holtrop’s estimate of %s is "
                "used; inspect.entrance gives another"),
             gb_quantity_brief (test->particulars.entrance, GB_ANGLE).text);
  if (test->particulars.hulls > 1)
    gb_warn (report->warnings,
             _ ("The two hulls are taken apart: the regressions leave out their interference"));
}

static gboolean
report_resistance (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                   GError **error)
{
  GbSpeed speed;
  GbResistanceCase test;
  GbResistance resistance;
  if (!gb_resistance_case_of (subject, &test, error) || !gb_speed_of (subject, &speed, error)
      || !gb_resistance_at (&test, speed.speed, progress, report->warnings, &resistance, error))
    return FALSE;
  gb_resistance_report (&test, &resistance, report);
  return TRUE;
}

const GbAnalysis gb_analysis_resistance = {
  .name = "resistance",
  .params = gb_recipe_params,
  .results = (const GbResultGroup *const[]){ &gb_resistance_results, &gb_holtrop_results,
                                             &gb_delft_results, &gb_planing_results, NULL },
  .run = report_resistance,
};
