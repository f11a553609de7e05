#include "analysis/stability/stability.h"

#include "analysis/immersion.h"
#include "base/error.h"
#include "base/i18n.h"

#define BALANCED 1e-6 /* of the beam: a lever that is only rounding */
#define ROUNDING 1e-6 /* per cent, of a margin */
#define NO_LIST 1e-4  /* of the beam: a lever that a mesh's uneven faces may give */

/* clang-format off */
#define RESULT(field, quantity, label, help) { #field, label, help, quantity, offsetof (GbStability, field) }
/* clang-format on */

static const GbResult floating_results[] = {
  RESULT (float_draft, GB_LENGTH, N_ ("Draught amidships"),
          N_ ("At rest, on the centreline, at the middle of the design waterline")),
  RESULT (float_draft_aft, GB_LENGTH, N_ ("Draught aft"),
          N_ ("At rest, at the aft end of the design waterline")),
  RESULT (float_draft_forward, GB_LENGTH, N_ ("Draught forward"),
          N_ ("At rest, at the forward end of the design waterline")),
  RESULT (float_draft_ap, GB_LENGTH, N_ ("At the AP"),
          N_ ("The draught at rest, at the aft perpendicular")),
  RESULT (float_draft_fp, GB_LENGTH, N_ ("At the FP"),
          N_ ("The draught at rest, at the forward perpendicular")),
  RESULT (float_trim, GB_ANGLE, N_ ("Trim"), N_ ("At rest; positive by the stern")),
  RESULT (float_heel, GB_ANGLE, N_ ("Heel"), N_ ("At rest; positive to starboard")),
};

static const GbResult initial_results[] = {
  RESULT (gm, GB_LENGTH, N_ ("GM"),
          N_ ("Transverse metacentric height, upright, allowing for free surfaces")),
  RESULT (gm_solid, GB_LENGTH, N_ ("GM, solid"), N_ ("The same, as if the liquids were frozen")),
  RESULT (gml, GB_LENGTH, N_ ("GMl"), N_ ("Longitudinal metacentric height, upright")),
};

static const GbResult moment_results[] = {
  RESULT (rm_1, GB_MOMENT, N_ ("Righting moment at 1°"), N_ ("Her weight times GM times sin 1°")),
  RESULT (rm_30, GB_MOMENT, N_ ("Righting moment at 30°"), N_ ("Her weight times GZ at 30°")),
};

static const GbResult verdict_results[] = {
  RESULT (stability_margin, GB_PERCENT, N_ ("Least margin"),
          N_ ("By how much the worst criterion of her rules is met; negative if it fails")),
  RESULT (imo_margin, GB_PERCENT, N_ ("Least IMO margin"),
          N_ ("The same for the IMO’s general criteria, unless the rules are named")),
};

static const GbResultGroup floating_group = { N_ ("At rest"), GB_RESULTS (floating_results) };
static const GbResultGroup initial_group = { N_ ("Upright"), GB_RESULTS (initial_results) };
static const GbResultGroup moment_group = { N_ ("Stiffness"), GB_RESULTS (moment_results) };
static const GbResultGroup verdict_group = { N_ ("Verdict"), GB_RESULTS (verdict_results) };

static void
unset_figures (const GbResultGroup *group, gpointer fields)
{
  for (guint i = 0; i < group->n_results; i++)
    G_STRUCT_MEMBER (double, fields, group->results[i].offset) = GB_UNSET;
}

static void
find_heights (GbStability *s, const GbFloating *upright)
{
  s->gm_solid = upright->wet.it / upright->wet.volume - upright->rise;
  s->gm = s->gm_solid - upright->free_surface;
  s->gml = upright->wet.il / upright->wet.volume - upright->rise - upright->free_surface_along;
}

static void
find_drafts (GbStability *s, const GbFloating *rest, gboolean upright)
{
  const GbSubject *subject = s->basis->subject;
  const GbHydrostatics *hydro = &subject->hydro;
  double aft = hydro->submerged ? subject->hull->bounds.min.x : hydro->lwl_aft;
  double forward = aft + (hydro->submerged ? hydro->loa : hydro->lwl);
  s->rest = *rest;
  s->upright = upright;
  s->float_heel = rest->heel;
  s->float_trim = rest->trim;
  s->float_draft_aft = upright ? gb_floating_draft (rest, aft) : GB_UNSET;
  s->float_draft_forward = upright ? gb_floating_draft (rest, forward) : GB_UNSET;
  s->float_draft_ap =
      upright ? gb_datums_draft_at (&hydro->datums, rest->water, hydro->datums.ap) : GB_UNSET;
  s->float_draft_fp =
      upright ? gb_datums_draft_at (&hydro->datums, rest->water, hydro->datums.fp) : GB_UNSET;
  s->float_draft = (s->float_draft_aft + s->float_draft_forward) / 2;
}

/* What the rules ask of her as she floats upright, the same for either side. */
typedef struct
{
  double length, breadth, volume; /* of the canoe body's waterline, and under it */
  double draft, kg;               /* above the keel */
  double water;                   /* its z, amidships */
  GbSideArea above, below;
} Upright;

static Upright
measure_upright (const GbStabilityBasis *basis, const GbCondition *condition, const GbFloating *at)
{
  const GbHull *hull = basis->subject->hull;
  GbImmersion canoe = { 0 };
  gb_immersion_compute (hull->mesh, at->water, &canoe, NULL);
  double middle = canoe.area > 0 ? (canoe.aft + canoe.forward) / 2 : at->wet.flotation.x;
  Upright u = { .length = canoe.forward - canoe.aft,
                .breadth = canoe.breadth,
                .volume = canoe.volume,
                .water = gb_floating_draft (at, middle),
                .kg = at->gravity.z + at->free_surface - basis->keel,
                .above = gb_profile_above (basis->profile, at->water),
                .below = gb_profile_below (basis->profile, at->water) };
  u.draft = u.water - basis->keel;

  for (guint i = 0; i < basis->loads->windages->len; i++)
    {
      GbSideArea added = g_array_index (basis->loads->windages, GbWindage, i).side;
      added.area *= condition->wind_shares[i];
      u.above = gb_side_area_add (u.above, added);
    }
  return u;
}

static void
find_heeling (GbStability *s, const Upright *u)
{
  const GbRuleSettings *settings = &s->basis->settings;
  const GbHydrostatics *hydro = &s->basis->subject->hydro;
  const GbGzCurve *curve = &s->curve;
  double mass = s->condition->loading.mass;
  GbGzCursor cursor;
  GbRighting righting = gb_gz_curve_righting (curve, &cursor);

  /* On the side that she lists away from, the wind must first bring her upright. */
  double rest = fabs (curve->rest.heel) > 0 ? fabs (curve->rest.heel) : curve->side * s->rest.heel;
  GbWeatherShip ship = { .mass = mass,
                         .length = u->length,
                         .beam = hydro->beam,
                         .draft = u->draft,
                         .cb = u->volume / (u->length * hydro->beam * u->draft),
                         .kg = u->kg,
                         .gm = s->gm,
                         .pressure = settings->pressure,
                         .area = u->above.area,
                         .arm = u->above.z - u->below.z,
                         .keel_area = settings->keel_area,
                         .sharp = settings->bilge == GB_BILGE_SHARP,
                         .rest = fmax (rest, -50),
                         .flooding = curve->flooding_angle,
                         .deck_edge = curve->deck_edge_heel };
  s->weather = gb_weather_compute (&ship, righting);

  GbPassengerShip ferry = { .mass = mass,
                            .length = u->length,
                            .draft = u->draft,
                            .kg = u->kg,
                            .crowd =
                                settings->passengers * settings->passenger_mass * settings->crowd,
                            .speed = settings->service_speed,
                            .rest = ship.rest };
  unset_figures (&gb_passenger_results, &s->passengers);
  if (settings->passengers > 0 || gb_rules_ask (s->basis->rules, "crowding_heel"))
    s->passengers = gb_passenger_heels (&ferry, righting);

  /* A boat that is upside down has no heel to be small. */
  if (!curve->upright)
    s->weather.heel = s->passengers.crowding_heel = s->passengers.turning_heel = GB_UNSET;
}

static void
find_stix (GbStability *s, const Upright *u)
{
  const GbRuleSettings *settings = &s->basis->settings;
  const GbGzCurve *curve = &s->curve;
  unset_figures (&gb_stix_results, &s->stix);
  double height =
      gb_is_set (settings->sail_height) ? settings->sail_height : s->basis->sail_centre - u->water;
  if (!gb_is_set (settings->sail_area + height) || !(u->length > 0))
    return;

  double flooding = fmin (curve->flooding_angle, 180);
  double end = gb_gz_curve_end (curve);
  s->stix = gb_stix_compute (&(GbStixYacht){
      .mass = s->condition->loading.mass,
      .length = s->basis->subject->hydro.loa,
      .beam = s->basis->subject->hydro.beam,
      .lwl = u->length,
      .bwl = u->breadth,
      .sail_area = settings->sail_area,
      .sail_height = height,
      .keel_depth = u->water - u->below.z,
      .vanishing = curve->vanishing_heel,
      .flooding = flooding,
      .gz_90 = end >= 90 ? gb_gz_curve_lever (curve, 90) : 0,
      .gz_flooding = flooding < fmin (end, 90) ? gb_gz_curve_lever (curve, flooding) : 0,
      .area = curve->area_positive,
  });
}

static void
add_figures (const GbStability *s, gboolean all, GbReport *report)
{
  GbRulesKind rules = s->basis->rules;
  gb_loading_report (&s->condition->loading, all, report);
  gb_report_add (report, &floating_group, s);
  gb_report_add (report, &initial_group, s);
  gb_report_add (report, &gb_gz_curve_results, &s->curve);
  gb_report_add (report, &moment_group, s);
  if (all || gb_rules_ask (rules, "weather_heel"))
    gb_report_add (report, &gb_weather_results, &s->weather);
  if (all || gb_is_set (s->passengers.crowding_lever))
    gb_report_add (report, &gb_passenger_results, &s->passengers);
  if (all || gb_is_set (s->stix.stix))
    gb_report_add (report, &gb_stix_results, &s->stix);
  gb_report_add (report, &verdict_group, s);
}

static void
mark_side (GArray *criteria, double side)
{
  for (guint i = 0; i < criteria->len; i++)
    g_array_index (criteria, GbCriterion, i).side = side;
}

static void
find_margins (GbStability *s)
{
  s->stability_margin = gb_criterion_margin (gb_criteria_worst (s->criteria));
  s->imo_margin = gb_criterion_margin (gb_criteria_worst (gb_stability_imo_criteria (s)));
  s->passed = s->stability_margin >= 0;
}

/* Heels her to one side, and judges her. `listed` is the side to which she lists, if that is
 * another. */
static GbStability *
judge_side (GbStabilityBasis *basis, GbCondition *condition, const GbFloating *upright,
            const Upright *u, double side, GbGzReach reach, const GbStability *listed)
{
  GbStability *s = g_atomic_rc_box_new0 (GbStability);
  s->basis = gb_stability_basis_ref (basis);
  s->condition = gb_condition_ref (condition);
  s->criteria = g_array_new (FALSE, FALSE, sizeof (GbCriterion));
  s->general = g_array_new (FALSE, FALSE, sizeof (GbCriterion));

  gb_gz_curve_init (&s->curve, &condition->laden, upright, side, &basis->margin, reach);
  find_heights (s, upright);
  find_drafts (s, listed ? &listed->rest : &s->curve.rest,
               listed ? listed->upright : s->curve.upright);
  double weight = GB_GRAVITY * condition->loading.mass;
  s->rm_1 = weight * s->gm * sin (gb_radians (1));
  s->rm_30 = weight * gb_gz_curve_lever (&s->curve, 30);
  find_heeling (s, u);
  find_stix (s, u);

  g_autoptr (GbReport) figures = gb_report_new ();
  unset_figures (&verdict_group, s);
  add_figures (s, TRUE, figures);
  gb_rules_apply (GB_RULES_IMO, &basis->settings, figures, s->general);
  gb_rules_apply (basis->rules, &basis->settings, figures, s->criteria);
  gb_own_criteria_apply (basis->own, figures, s->criteria);
  mark_side (s->general, side);
  mark_side (s->criteria, side);
  find_margins (s);
  return s;
}

/* Differences within these bounds come from a mesh's uneven faces. */
static gboolean
is_worse (const GbStability *a, const GbStability *b)
{
  const struct
  {
    double a, b, noise;
  } measures[] = {
    { a->stability_margin, b->stability_margin, 0.5 },
    { a->imo_margin, b->imo_margin, 0.5 },
    { fmin (a->curve.flooding_angle, 180), fmin (b->curve.flooding_angle, 180), 0.05 },
    { fmin (a->curve.deck_edge_heel, 180), fmin (b->curve.deck_edge_heel, 180), 0.05 },
  };
  for (guint i = 0; i < G_N_ELEMENTS (measures); i++)
    if (fabs (measures[i].a - measures[i].b) > measures[i].noise)
      return measures[i].a < measures[i].b;
  return FALSE;
}

/* With a list, the high side counts only where it fails: the rules look at the low one. */
static void
take_worse (GArray *criteria, const GArray *others, gboolean lists)
{
  for (guint i = 0; i < criteria->len; i++)
    {
      GbCriterion *c = &g_array_index (criteria, GbCriterion, i);
      const GbCriterion *other = &g_array_index (others, GbCriterion, i);
      gboolean worse = gb_criterion_margin (other) < gb_criterion_margin (c) - ROUNDING
                       || c->passed > other->passed;
      if (worse && (!lists || !other->passed))
        *c = *other;
    }
}

GbStability *
gb_stability_new_for (GbStabilityBasis *basis, GbCondition *condition, GbGzReach reach,
                      GError **error)
{
  GbFloating upright;
  if (!gb_condition_upright (condition, &upright, error))
    return NULL;

  double beam = basis->subject->hydro.beam;
  double side = upright.gz > BALANCED * beam ? -1 : 1;
  Upright u = measure_upright (basis, condition, &upright);
  g_autoptr (GbStability) first = judge_side (basis, condition, &upright, &u, side, reach, NULL);
  if (condition->symmetric && basis->openings_mirror)
    return g_steal_pointer (&first);

  g_autoptr (GbStability) second = judge_side (basis, condition, &upright, &u, -side, reach, first);
  gboolean lists = fabs (upright.gz) > NO_LIST * beam;
  gboolean swap = (first->passed && !second->passed) || (!lists && is_worse (second, first));
  GbStability *shown = swap ? second : first;
  const GbStability *other = swap ? first : second;
  take_worse (shown->criteria, other->criteria, lists && !swap);
  take_worse (shown->general, other->general, lists && !swap);
  find_margins (shown);
  shown->two_sided = TRUE;
  return gb_stability_ref (shown);
}

GbStability *
gb_stability_new (const GbSubject *subject, GError **error)
{
  g_autoptr (GbStabilityBasis) basis = gb_stability_basis_new (subject, error);
  g_autoptr (GbCondition) condition = basis ? gb_condition_new_chosen (basis->loads, error) : NULL;
  return condition ? gb_stability_new_for (basis, condition, GB_GZ_WHOLE, error) : NULL;
}

GbStability *
gb_stability_ref (GbStability *stability)
{
  return g_atomic_rc_box_acquire (stability);
}

static void
stability_clear (gpointer data)
{
  GbStability *s = data;
  g_array_unref (s->criteria);
  g_array_unref (s->general);
  gb_condition_unref (s->condition);
  gb_stability_basis_unref (s->basis);
}

void
gb_stability_unref (GbStability *stability)
{
  g_atomic_rc_box_release_full (stability, stability_clear);
}

const GArray *
gb_stability_imo_criteria (const GbStability *s)
{
  return s->basis->settings.given ? s->criteria : s->general;
}

char *
gb_stability_verdict (const GbStability *s)
{
  gboolean assumed = s->condition->loading.vcg_assumed;
  if (s->passed)
    return g_strdup (assumed ? _ ("Passes, but only with G assumed") : _ ("Passes"));
  if (s->condition->flooded && !assumed && s->basis->rules != GB_RULES_OWN)
    return g_strdup_printf (_ ("Flooded, fails the intact rules: %s"),
                            gb_criteria_worst (s->criteria)->label);
  return g_strdup_printf (assumed ? _ ("Fails, with G assumed: %s") : _ ("Fails: %s"),
                          gb_criteria_worst (s->criteria)->label);
}

static void
warn_of_position (const GbStability *s, GPtrArray *warnings)
{
  GbText gm = gb_quantity_brief (s->gm, GB_LENGTH);
  if (!s->upright)
    gb_warn (warnings, _ ("The boat has no stable position upright: she capsizes (GM is %s)"),
             gm.text);
  else if (s->gm <= 0)
    gb_warn (warnings, _ ("The boat is unstable upright, with a GM of %s: she lolls to %s"),
             gm.text, gb_quantity_brief (fabs (s->float_heel), GB_ANGLE).text);
  if (s->curve.n_points < GB_GZ_POINTS)
    gb_warn (warnings, _ ("The curve ends at %s: beyond that heel she stands on end"),
             gb_quantity_brief (gb_gz_curve_end (&s->curve), GB_ANGLE).text);
  if (!s->upright)
    return;

  if (gb_least_freeboard (s->basis->deck_edge, s->rest.water) < 0)
    gb_warn (warnings, _ ("At rest, part of the deck is under water"));
  const GArray *openings = s->basis->loads->openings;
  for (guint i = 0; i < openings->len; i++)
    {
      const GbOpening *opening = &g_array_index (openings, GbOpening, i);
      g_autofree char *name = gb_item_name (opening->item);
      if (gb_plane_height (s->rest.water, opening->point) < 0)
        gb_warn (warnings, _ ("At rest, the opening “%s” is under water"), name);
    }
}

void
gb_stability_report (const GbStability *s, gboolean all, GbReport *report)
{
  add_figures (s, all, report);
  gb_warnings_merge (report->warnings, s->condition->warnings);
  warn_of_position (s, report->warnings);
  gb_warnings_merge (report->warnings, s->basis->warnings);
  if (s->condition->flooded)
    gb_warn (report->warnings,
             _ ("She is flooded, but the sets of rules are for an intact vessel; add criteria of "
                "your own for damage"));
  if (gb_rules_ask (s->basis->rules, "weather_heel"))
    gb_weather_warn (&s->weather, report->warnings);
}

static gboolean
report_stability (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                  GError **error)
{
  g_autoptr (GbStability) stability = gb_stability_new (subject, error);
  if (stability)
    gb_stability_report (stability, TRUE, report);
  return stability != NULL;
}

const GbAnalysis gb_analysis_stability = {
  .name = "stability",
  .params = gb_rule_params,
  .results = (const GbResultGroup *const[]){ &floating_group, &gb_gz_curve_results, &moment_group,
                                             &gb_weather_results, &gb_passenger_results,
                                             &gb_stix_results, &verdict_group, NULL },
  .run = report_stability,
};

static gboolean
report_initial (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                GError **error)
{
  g_autoptr (GbCondition) condition = gb_condition_of (subject, error);
  GbFloating upright;
  GbStability heights;
  if (!condition || !gb_condition_upright (condition, &upright, error))
    return FALSE;
  find_heights (&heights, &upright);
  gb_report_add (report, &initial_group, &heights);
  return TRUE;
}

/* Apart, so that a study that asks only for GM does not pay for the curve. */
const GbAnalysis gb_analysis_initial_stability = {
  .name = "initial stability",
  .params = (const GbParamGroup *const[]){ NULL },
  .results = (const GbResultGroup *const[]){ &initial_group, NULL },
  .run = report_initial,
};
