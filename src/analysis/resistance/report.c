/* The results of resistance, and what must be said beside them. */

#include "analysis/resistance/resistance.h"
#include "analysis/speed.h"
#include "base/error.h"
#include "base/i18n.h"

#define RESULT(field, quantity, label, help)                                                       \
  {                                                                                                \
#field, label, help, quantity, offsetof(GbResistance, field)                                   \
  }
#define SHARE(name, method, label)                                                                 \
  {                                                                                                \
    "share_" name, label, N_ ("Its share in the automatic method’s blend"), GB_RATIO,              \
        offsetof (GbResistance, shares[method])                                                    \
  }

static const GbResult results[] = {
  RESULT (rt, GB_FORCE, N_ ("Total"), N_ ("Total resistance")),
  RESULT (pe, GB_POWER, N_ ("Effective power"), N_ ("Total resistance times speed")),
  RESULT (rv, GB_FORCE, N_ ("Viscous"), N_ ("Friction times the form factor")),
  RESULT (rr, GB_FORCE, N_ ("Residuary"),
          N_ ("Of waves; when planing, of the pressure on the trimmed bottom")),
  RESULT (rcorr, GB_FORCE, N_ ("Correlation"), N_ ("The allowance for roughness and scale")),
  RESULT (rapp, GB_FORCE, N_ ("Appendages"),
          N_ ("Of her bodies and trim tabs, and of any area that is given")),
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
  RESULT (volume_froude, GB_RATIO, N_ ("Volume Froude number"),
          N_ ("On the cube root of one hull’s volume")),
};

const GbResultGroup gb_resistance_results = { N_ ("Resistance"), GB_RESULTS (results) };

/* Each is reported only where it has a part to play. */
static const GbResult details[] = {
  { "rt_error", N_ ("Error of the method"),
    N_ ("Its root mean square against tank tests, as a share of the total"), GB_RATIO,
    offsetof (GbResistance, error) },
  RESULT (hump_factor, GB_RATIO, N_ ("Hump factor"),
          N_ ("On Savitsky’s resistance: half of what Blount and Fox add")),
  RESULT (interference, GB_RATIO, N_ ("Interference"),
          N_ ("A catamaran’s wave resistance over that of her hulls far apart")),
  RESULT (rbodies, GB_FORCE, N_ ("Friction of bodies"),
          N_ ("Of fins, rudders, ballast, skegs and tunnels, with their form drag")),
  RESULT (rkeel, GB_FORCE, N_ ("Keel’s waves"),
          N_ ("The residuary resistance of the fins and ballast, by the Delft series")),
  RESULT (rtabs, GB_FORCE, N_ ("Trim tabs"), N_ ("Their drag")),
  SHARE ("holtrop", GB_METHOD_HOLTROP84, N_ ("Holtrop’s share")),
  SHARE ("mercier", GB_METHOD_MERCIER, N_ ("Mercier’s share")),
  SHARE ("savitsky", GB_METHOD_SAVITSKY, N_ ("Savitsky’s share")),
};

static const GbResultGroup detail_results = { N_ ("Method"), GB_RESULTS (details) };

char *
gb_resistance_describe (const GbResistanceCase *test, const GbResistance *r)
{
  if (test->recipe.method != GB_METHOD_AUTO)
    return g_strdup (_ (gb_method_choice (r->recipe.method)->label));

  GString *text = g_string_new (_ (gb_vessel_choice (r->type)->label));
  const char *before = ": ";
  for (GbMethod method = 0; method < GB_N_METHODS; method++)
    if (r->shares[method] >= 0.005)
      {
        g_string_append_printf (text, "%s%s", before, _ (gb_method_choice (method)->label));
        if (r->shares[method] < 0.995)
          g_string_append_printf (text, " (%s %%)",
                                  gb_number_fixed (100 * r->shares[method], 0).text);
        before = ", ";
      }
  return g_string_free (text, FALSE);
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
             gb_quantity_brief (run->deadrise, GB_ANGLE).text);
  else if (run->trim > run->porpoising_trim)
    gb_warn (warnings, _ ("The boat porpoises: her trim is %s, and the limit %s"),
             gb_quantity_brief (run->trim, GB_ANGLE).text,
             gb_quantity_brief (run->porpoising_trim, GB_ANGLE).text);
}

static void
warn_of_method (const GbResistanceCase *test, const GbResistance *r, GPtrArray *warnings)
{
  const GbParticulars *p = &test->particulars;
  if (r->type == GB_VESSEL_BARGE)
    gb_warn (warnings, _ ("None of these methods holds for a barge. The figure leaves out the "
                          "eddies behind her blunt ends, and may be far too low"));
  else if (r->type == GB_VESSEL_TUG)
    gb_warn (warnings, _ ("None of these methods holds for a hull as short and stout as a tug’s. "
                          "Take the figure as a rough guide"));

  if (r->recipe.method == GB_METHOD_HOLTROP84 && r->recipe.form == GB_TECHNIQUE_NONE
      && !gb_is_set (r->recipe.form_factor))
    gb_warn (warnings, _ ("Holtrop’s form factor has no value for this hull, and is taken "
                          "as 1; resistance.form_factor gives another"));
  if (p->entrance_estimated && gb_is_set (r->holtrop.c1))
    gb_warn (warnings,
             _ ("This bow has no entrance that can be measured, so Holtrop’s estimate of %s is "
                "used; inspect.entrance gives another"),
             gb_quantity_brief (p->entrance, GB_ANGLE).text);
  if (p->flat > 0 && r->shares[GB_METHOD_SAVITSKY] == 0)
    gb_warn (warnings,
             _ ("The lift of the chine flats is not counted here, but only by Savitsky’s method"));
  if (p->hulls > 1 && r->shares[GB_METHOD_SAVITSKY] > 0.5)
    gb_warn (warnings, _ ("When she planes, the two hulls are taken not to interfere"));
}

/* Whether nudging the number at `field`, within `trial`, leaves the total just as it is. */
static gboolean
is_idle (GbResistanceCase *trial, double *field, const GbResistance *r)
{
  GbResistance nudged;
  *field = *field * 1.01 + 1e-4;
  gb_particulars_derive (&trial->particulars);
  return gb_resistance_at (trial, r->speed, NULL, NULL, &nudged, NULL) && nudged.rt == r->rt;
}

/* `fields` is the offset in a case of the struct that the group fills. */
static void
warn_of_idle (const GbResistanceCase *test, const GbParamGroup *group, size_t fields,
              const GbResistance *r, GPtrArray *warnings)
{
  const GbSubject *subject = test->subject;
  for (const GbParam *param = group->params; param < group->params + group->n_params; param++)
    {
      double given = gb_values_get (subject->values, param->name).number;
      GbResistanceCase trial = *test;
      if (gb_param_is_real (param) && gb_is_set (given)
          && (param->optional || given != param->fallback)
          && (!subject->schema || gb_schema_applies (subject->schema, param, subject->values))
          && is_idle (&trial, G_STRUCT_MEMBER_P (&trial, fields + param->offset), r))
        gb_warn (warnings, _ ("%s has no effect on the resistance by %s at this speed"),
                 _ (param->label), _ (gb_method_choice (r->recipe.method)->label));
    }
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
  add_known (report, &detail_results, r);
  add_known (report, &gb_holtrop_results, &r->holtrop);
  warn_of_method (test, r, report->warnings);
  gb_excursions_warn (&r->excursions, report->warnings);

  if (r->planes)
    {
      gb_report_add (report, &gb_planing_results, &r->planing);
      warn_planing (&test->particulars, &r->planing, report->warnings);
    }
  else if (r->recipe.residuary == GB_TECHNIQUE_DELFT && r->recipe.method != GB_METHOD_SAVITSKY)
    {
      gb_report_add (report, &gb_delft_results, &r->delft);
      if (r->delft.ratio < 0)
        gb_warn (report->warnings, _ ("The Delft regression falls below zero at this speed; the "
                                      "residuary resistance is taken as nil"));
    }

  if (!test->subject)
    return;
  gb_appendages_warn (test->subject->vessel, report->warnings);
  if (gb_resistance_is_slow (test))
    return;
  for (const GbParamGroup *const *group = gb_recipe_params + 1; *group; group++)
    warn_of_idle (test, *group, offsetof (GbResistanceCase, recipe), r, report->warnings);
  warn_of_idle (test, &gb_particulars_params, offsetof (GbResistanceCase, particulars), r,
                report->warnings);
}

void
gb_resistance_warn (const GbResistanceCase *test, const GbResistance *r, GPtrArray *warnings)
{
  g_autoptr (GbReport) report = gb_report_new ();
  gb_resistance_report (test, r, report);
  gb_warnings_merge (warnings, report->warnings);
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
  .results =
      (const GbResultGroup *const[]){ &gb_resistance_results, &detail_results, &gb_holtrop_results,
                                      &gb_delft_results, &gb_planing_results, NULL },
  .run = report_resistance,
};
