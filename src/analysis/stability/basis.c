#include "analysis/stability/basis.h"

#include "analysis/afloat/deck-edge.h"
#include "analysis/sail/rig.h"
#include "analysis/speed.h"
#include "analysis/stability/stability.h"
#include "base/error.h"
#include "base/i18n.h"

#define SHIP 24         /* m: the least length in the IS Code, and the greatest in ISO 12217 */
#define LEAST_YACHT 6   /* m */
#define WIDE 2.5        /* beam over depth */
#define MOST_GUESTS 12  /* with more passengers she is a passenger ship */
#define SPLIT_PLANE 1.1 /* times a rectangle's inertia: no waterplane in one piece has more */

static gboolean
is_multihull (const GbSubject *subject)
{
  for (guint i = 0; subject->vessel && i < subject->vessel->bodies->len; i++)
    if (gb_vessel_body (subject->vessel, i)->appendage.type == GB_APPENDAGE_HULL)
      return TRUE;
  const GbHydrostatics *canoe = &subject->canoe;
  return canoe->it > SPLIT_PLANE * canoe->awp * canoe->bwl * canoe->bwl / 12;
}

static GbRulesKind
suit_rules (const GbSubject *subject, const GbRuleSettings *settings)
{
  const GbHydrostatics *hydro = &subject->hydro;
  if (is_multihull (subject))
    return settings->passengers > MOST_GUESTS ? GB_RULES_MULTIHULL_PASSENGER : GB_RULES_MULTIHULL;
  if (settings->passengers > MOST_GUESTS)
    return GB_RULES_PASSENGER;
  if (gb_is_set (settings->sail_area) && hydro->loa <= SHIP)
    return GB_RULES_YACHT;
  return hydro->beam >= WIDE * hydro->depth_moulded ? GB_RULES_WIDE : GB_RULES_WEATHER;
}

/* Whether a chine passes amidships under water. */
static gboolean
has_sharp_bilge (const GbSubject *subject)
{
  const GbHull *hull = subject->hull;
  GbPlane amidships = { { 1, 0, 0 }, gb_box_centre (hull->bounds).x };
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < hull->seams->len; i++)
    if (gb_hull_seam (hull, i)->kind == GB_SEAM_CHINE)
      {
        g_autoptr (GbPolyline) line = gb_hull_seam_line (hull, gb_hull_seam (hull, i));
        gb_polyline_cross (line, amidships, points);
      }

  /* One near the centreline is the edge of a keel. */
  for (guint i = 0; i < points->len; i++)
    {
      GbVec3 point = g_array_index (points, GbVec3, i);
      if (point.z < subject->hydro.draft && fabs (point.y) > subject->hydro.bwl / 4)
        return TRUE;
    }
  return FALSE;
}

static double
find_keel_area (const GbSubject *subject)
{
  double area = 0;
  for (guint i = 0; subject->vessel && i < subject->vessel->bodies->len; i++)
    {
      const GbVesselBody *body = gb_vessel_body (subject->vessel, i);
      if (body->appendage.type == GB_APPENDAGE_FIN || body->appendage.type == GB_APPENDAGE_SKEG
          || body->appendage.type == GB_APPENDAGE_BILGE_KEEL)
        area += body->appendage.count * body->appendage.area;
    }
  return area;
}

/* Where the block coefficient takes its draught from. */
static double
find_keel (const GbSubject *subject)
{
  const GbHydrostatics *canoe = &subject->canoe;
  return canoe->submerged ? subject->hull->bounds.min.z
                          : canoe->draft - canoe->volume / (canoe->cb * canoe->lwl * canoe->bwl);
}

static void
complete_settings (GbStabilityBasis *basis)
{
  const GbSubject *subject = basis->subject;
  GbRuleSettings *s = &basis->settings;
  GbSpeed speed = { .speed = GB_UNSET };
  if (s->bilge == GB_BILGE_AUTO)
    s->bilge = has_sharp_bilge (subject) ? GB_BILGE_SHARP : GB_BILGE_ROUND;
  if (!gb_is_set (s->keel_area))
    s->keel_area = find_keel_area (subject);
  if (!gb_is_set (s->crowd))
    s->crowd = subject->hydro.beam / 2;
  if (gb_is_set (s->service_speed) || !gb_speed_of (subject, &speed, NULL))
    return;

  s->service_speed = speed.speed;
  if (gb_rules_ask (basis->rules, "turning_heel"))
    gb_warn (basis->warnings,
             _ ("The turn is taken at %s; give the service speed if that is wrong"),
             gb_quantity_brief (speed.speed, GB_SPEED).text);
}

static void
warn_of_scope (GbStabilityBasis *basis)
{
  const GbRuleSettings *s = &basis->settings;
  double length = basis->subject->hydro.loa;
  GPtrArray *warnings = basis->warnings;

  if (gb_rules_ask (basis->rules, "crowding_heel") && s->passengers == 0)
    gb_warn (warnings, _ ("No passengers are given, so crowding does not heel her"));
  if (gb_rules_ask (basis->rules, "gm") && length < SHIP)
    gb_warn (warnings, _ ("The IMO’s criteria were made for ships of 24 m and more. Give a sailing "
                          "yacht her rig or her sail area, and she is judged by STIX"));
  if (basis->rules != GB_RULES_YACHT)
    return;

  if (!gb_is_set (s->sail_area + fmin (s->sail_height, basis->sail_centre)))
    gb_warn (warnings, _ ("STIX needs a rig, or the sail area and the height of its centre "
                          "(stix.sail_area, stix.sail_height)"));
  if (length < LEAST_YACHT || length > SHIP || is_multihull (basis->subject))
    gb_warn (warnings, _ ("STIX was made for monohulls of 6 to 24 m"));
  if (!basis->openings->len && !gb_is_set (s->flooding))
    gb_warn (warnings, _ ("No opening is given, so STIX takes her as watertight at every heel"));
  gb_warn (warnings, _ ("STIX alone gives no design category: ISO 12217-2 also sets downflooding "
                        "heights and angles, which are not checked"));
}

static gboolean
openings_mirror (const GArray *points)
{
  for (guint i = 0; i < points->len; i++)
    {
      GbVec3 image = gb_vec3_mirror (g_array_index (points, GbVec3, i));
      gboolean matched = FALSE;
      for (guint k = 0; !matched && k < points->len; k++)
        matched = gb_vec3_distance (image, g_array_index (points, GbVec3, k)) == 0;
      if (!matched)
        return FALSE;
    }
  return TRUE;
}

/* Her own rig gives what STIX is not told. */
static GbRuleSettings
read_settings (const GbSubject *subject)
{
  GbRuleSettings settings = gb_rule_settings_read (subject->values);
  GbRig rig;
  if (!gb_rig_is_given (subject->values) || !gb_rig_of (subject, subject->hydro.draft, &rig, NULL))
    return settings;
  if (!gb_is_set (settings.sail_area))
    settings.sail_area = rig.area;
  if (!gb_is_set (settings.sail_height))
    settings.sail_height = rig.centre_z - subject->hydro.draft;
  return settings;
}

GbStabilityBasis *
gb_stability_basis_new (const GbSubject *subject, GError **error)
{
  const GbAnalysis *const known[] = { gb_analysis_at (0),     &gb_analysis_speed,
                                      &gb_analysis_loading,   &gb_analysis_initial_stability,
                                      &gb_analysis_stability, NULL };
  GbRig rig = { .area = GB_UNSET, .centre_z = GB_UNSET };
  if (gb_rig_is_given (subject->values) && !gb_rig_of (subject, subject->hydro.draft, &rig, error))
    return NULL;

  g_autoptr (GbLoads) loads = gb_loads_new (subject, error);
  GbOwnCriteria *own = loads ? gb_own_criteria_new (subject, known, error) : NULL;
  if (!own)
    return NULL;

  g_autoptr (GbStabilityBasis) basis = g_atomic_rc_box_new (GbStabilityBasis);
  *basis = (GbStabilityBasis){
    .subject = subject,
    .loads = gb_loads_ref (loads),
    .deck_edge = gb_deck_edge_find (subject->hull->mesh, subject->hydro.draft),
    .openings = g_array_new (FALSE, FALSE, sizeof (GbVec3)),
    .profile = gb_profile_new (gb_subject_mesh (subject)),
    .settings = read_settings (subject),
    .own = own,
    .keel = find_keel (subject),
    .sail_centre = rig.centre_z,
    .warnings = gb_warnings_new (),
  };
  for (guint i = 0; i < loads->openings->len; i++)
    g_array_append_val (basis->openings, g_array_index (loads->openings, GbOpening, i).point);
  if (!gb_is_set (basis->settings.sail_area))
    basis->settings.sail_area = rig.area;
  basis->openings_mirror = openings_mirror (basis->openings);
  basis->margin = (GbMarginLine){ basis->deck_edge, basis->openings, basis->settings.flooding };
  basis->rules = basis->settings.rules == GB_RULES_AUTO ? suit_rules (subject, &basis->settings)
                                                        : (GbRulesKind) basis->settings.rules;
  if (basis->rules == GB_RULES_OWN && gb_own_criteria_count (own) == 0)
    {
      gb_error_set (error, GB_ERROR_CONFLICT, "stability.rules",
                    _ ("There is nothing to judge her by: add a criterion, or choose other rules"));
      return NULL;
    }
  if (basis->rules != GB_RULES_YACHT && is_multihull (subject))
    basis->settings.sail_area = GB_UNSET;
  complete_settings (basis);
  warn_of_scope (basis);
  return g_steal_pointer (&basis);
}

GbStabilityBasis *
gb_stability_basis_ref (GbStabilityBasis *basis)
{
  return g_atomic_rc_box_acquire (basis);
}

static void
basis_clear (gpointer data)
{
  GbStabilityBasis *basis = data;
  gb_loads_unref (basis->loads);
  g_array_unref (basis->deck_edge);
  g_array_unref (basis->openings);
  gb_profile_free (basis->profile);
  gb_own_criteria_free (basis->own);
  g_ptr_array_unref (basis->warnings);
}

void
gb_stability_basis_unref (GbStabilityBasis *basis)
{
  g_atomic_rc_box_release_full (basis, basis_clear);
}
