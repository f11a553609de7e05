/* The variations are taken in an order in which none undoes those before it: section shape, depth,
 * balance, then breadth and stations. That would be exact on a smooth hull. On its mesh a small
 * error is left, so the result is measured and varied again. */

#include "variation/search.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/refine.h"
#include "geometry/subdivide.h"
#include "variation/heights.h"
#include "variation/midship.h"
#include "variation/sections.h"
#include "variation/topsides.h"

/* The search aims well inside the promise, so that a study's curves are smooth. If a rough mesh
 * keeps it from there, it settles for less after some passes. */
#define FINE_TOLERANCE 2e-6
#define BRIEF_TOLERANCE 4e-5 /* of the principal particulars, whose passes cost twice as much */
#define ROUGH_TOLERANCE (GB_VARIATION_TOLERANCE / 2)
#define FINE_PASSES 5
#define MAX_PASSES 14
#define MAX_WEIGHINGS 12
#define SETTLED 2e-5 /* a miss of Cp or LCB whose cure hardly moves the shoulders */

#define MAX_BALANCINGS 30
#define FIRST_BALANCE 1e-4 /* its tolerance: the first shift leaves about as much to correct */
#define UNEVEN 4           /* a shift that is more so gives hard shoulders or hollows */
#define FULL_STERN 0.8     /* of the greatest section: a stern so full ties LCB to Cp */

/* Of LWL: a shorter parallel body is met as closely as one this long. */
#define SHORT_PARALLEL 0.005

/* A mesh can bend when its edges span at most these shares of its length, breadth and height. */
#define LONGEST_ALONG (1.0 / 32)
#define LONGEST_ACROSS (1.0 / 12)

typedef struct
{
  GbBrief brief;
  double depth, cmfact; /* to be met; a free Cmfact is GB_UNSET */

  GbHull *hull; /* whose mesh the working one is a moved copy of */
  GbMesh *mesh;
  GbDatums datums;
  GbAppended appended;

  /* Of the working mesh, as it was last measured. */
  GbHydrostatics hydro;
  GbProportions now;
  GbGoal goal;

  GbReshaping reshaping;
  GbFullness last, last_aim; /* what the last shift started from, and was to give */
  double sinking; /* the rate at which the greatest section's mean depth grows with the draught */
  double unevenness; /* the greatest of any fair shift */
} Search;

static gboolean
refuse (GError **error, const char *clause)
{
  return gb_fail (error, GB_ERROR_UNREACHABLE, "%s", clause);
}

/* Zero for a goal that is unset. */
static double
miss (double value, double goal, double scale)
{
  return gb_is_set (goal) ? fabs ((value - goal) / scale) : 0;
}

static double
fullness_miss (GbFullness now, GbFullness goal)
{
  return fmax (fmax (miss (now.cp, goal.cp, goal.cp), miss (now.lcb, goal.lcb, 1)),
               fmax (miss (now.pfwd, goal.pfwd, fmax (goal.pfwd, SHORT_PARALLEL)),
                     miss (now.paft, goal.paft, fmax (goal.paft, SHORT_PARALLEL))));
}

static double
midship_miss (const Search *search)
{
  const GbGoal *goal = &search->goal;
  return fmax (miss (search->hydro.cm, goal->cm, goal->cm),
               miss (search->now.flare, goal->flare, goal->flare));
}

static double
overall_miss (const Search *search)
{
  return miss (search->now.bow - search->now.stern, search->goal.overall, 1);
}

/* Of all but Cmfact. */
static double
worst_miss (const Search *search)
{
  const GbHydrostatics *hydro = &search->hydro;
  const GbGoal *goal = &search->goal;
  const double misses[] = { miss (hydro->lwl, goal->lwl, goal->lwl),
                            miss (hydro->lwl_aft, goal->lwl_aft, goal->lwl),
                            miss (hydro->bwl, goal->bwl, goal->bwl),
                            miss (hydro->depth, search->depth, search->depth),
                            miss (hydro->volume, goal->volume, goal->volume),
                            fullness_miss (gb_fullness_of (hydro), goal->fullness),
                            midship_miss (search),
                            overall_miss (search) };
  double worst = 0;
  for (guint i = 0; i < G_N_ELEMENTS (misses); i++)
    worst = fmax (worst, misses[i]);
  return worst;
}

static void
take_stock (Search *search)
{
  search->now = gb_proportions_of (&search->hydro, gb_mesh_bounds (search->mesh), search->appended);
  search->goal = gb_goal_of (&search->brief, &search->now);
}

static gboolean
measure (Search *search, GError **error)
{
  if (!gb_hydrostatics_compute_designed (search->mesh, &search->datums,
                                         search->brief.parent->density, &search->hydro, NULL))
    return refuse (error, _ ("the hull would be out of the water"));
  if (search->hydro.submerged)
    return refuse (error, _ ("the deck would be under water"));
  take_stock (search);
  return !(search->goal.volume <= 0)
         || refuse (error, _ ("the other bodies displace more than that by themselves"));
}

/* The same hull with vertices enough to follow a curved map. */
static GbHull *
make_pliable (GbHull *hull, gboolean across)
{
  if (hull->strakes->len > 0)
    {
      guint rows = 0;
      for (guint i = 0; i < hull->strakes->len; i++)
        rows = MAX (rows, gb_hull_strake (hull, i)->u.n - 1);
      return gb_hull_new_refined (hull, (guint) ceil (1 / LONGEST_ALONG / rows));
    }

  GbVec3 size = gb_box_size (hull->bounds);
  double girth = across ? LONGEST_ACROSS : HUGE_VAL;
  return gb_hull_new_subdivided (hull,
                                 gb_vec3 (size.x * LONGEST_ALONG, size.y * girth, size.z * girth));
}

static gboolean
reshape_sections (Search *search, GError **error)
{
  const GbTargets *targets = search->brief.targets;
  const GbHydrostatics *was = &search->brief.parent->hydro;
  if (targets->vee != 0)
    gb_sections_turn_to_vee (search->mesh, was, targets->vee);
  if (targets->deadrise != 0 && !gb_sections_add_deadrise (search->mesh, was, targets->deadrise))
    return refuse (error, _ ("the bottom would be too steep for the sides"));
  if (targets->rocker != 0 && !gb_sections_add_rocker (search->mesh, was, targets->rocker))
    return refuse (error, _ ("the keel would bend too far for the depth"));
  return TRUE;
}

static gboolean
meet_cmfact (Search *search, double tolerance, GError **error)
{
  double goal = search->cmfact;
  return !gb_is_set (goal)
         || gb_sections_vary_cmfact (search->mesh, &search->hydro, goal, tolerance * goal)
         || refuse (error, _ ("the bilge cannot be reshaped so far"));
}

static GbVec3
scale_height (GbVec3 point, gconstpointer factor)
{
  point.z *= *(const double *) factor;
  return point;
}

/* Makes her deeper or shallower under the same waterline. The freeboard stays, unless the depth has
 * a target. */
static gboolean
deepen (Search *search, double draft, GError **error)
{
  GbDatums *datums = &search->datums;
  double base = gb_datums_base (datums, gb_mesh_bounds (search->mesh));
  if (!gb_is_set (search->brief.targets->depth))
    search->depth += draft - datums->draft;
  if (!(draft > base))
    return refuse (error, _ ("the hull would be out of the water"));
  if (!(search->depth > draft && search->hydro.depth > datums->draft))
    return refuse (error, _ ("the deck would be under water"));

  gb_heights_change (search->mesh, &search->hydro, base,
                     (GbLevels){ datums->draft, search->hydro.depth },
                     (GbLevels){ draft, search->depth });
  datums->draft = draft;
  search->hydro.depth = search->depth;
  return TRUE;
}

/* Hollister's Stretch, upward. It leaves `hydro` true but for what is measured under water. */
static gboolean
meet_depth (Search *search, GError **error)
{
  double factor = search->depth / search->hydro.depth;
  if (factor == 1)
    return TRUE;
  if (search->brief.principal)
    return deepen (search, search->datums.draft, error);

  gb_mesh_map (search->mesh, scale_height, &factor, search->mesh);
  search->datums.baseline *= factor;
  return TRUE;
}

/* Balance. Breadth and stations are still to be changed, so the draught wanted is the one at which
 * the greatest section has the mean depth that the goal's volume, Cp, LWL and BWL call for. */
static gboolean
balance (Search *search, double tolerance, GError **error)
{
  GbBox bounds = gb_mesh_bounds (search->mesh);
  double lo = bounds.min.z;
  double hi = bounds.max.z;
  double draft = search->datums.draft;
  double last_draft = GB_UNSET;
  double last_excess = GB_UNSET;

  for (guint i = 0; i < MAX_BALANCINGS; i++)
    {
      search->datums.draft = draft = draft > lo && draft < hi ? draft : (lo + hi) / 2;
      if (!measure (search, error))
        return FALSE;
      double excess = search->now.mean_depth - search->goal.mean_depth;
      if (fabs (excess) <= tolerance * search->goal.mean_depth)
        return TRUE;
      if (excess < 0 && search->hydro.deck_wet && !search->brief.parent->hydro.deck_wet)
        break;

      double slope = (excess - last_excess) / (draft - last_draft);
      *(excess < 0 ? &lo : &hi) = draft;
      last_draft = draft;
      last_excess = excess;
      search->sinking = slope > 0 ? slope : search->sinking;
      draft -= excess / search->sinking;
    }
  return refuse (error, search->hydro.deck_wet ? _ ("the deck would be under water")
                                               : _ ("no draught gives the displacement"));
}

typedef struct
{
  const GbGoal *goal;
  const GbSpline *shift;
  double widening;
} Plan;

static inline double
move_station (const Plan *plan, double x)
{
  return plan->goal->lwl_aft + plan->goal->lwl * gb_lackenby_place (plan->shift, x);
}

static GbVec3
move_in_plan (GbVec3 point, gconstpointer data)
{
  const Plan *plan = data;
  return gb_vec3 (move_station (plan, point.x), point.y * plan->widening, point.z);
}

/* A shoulder that lies within one row of the mesh does not move as the shift says. So once the rest
 * has settled, the aim allows for how far the last one took it. */
static double
aim_parallel (double goal, double now, double last, double last_aim)
{
  double response = (now - last) / (last_aim - last);
  if (!(goal > 0 && now > 0 && response > 0))
    return goal;
  return fmax (now + (goal - now) / CLAMP (response, 0.25, 8), goal / 2);
}

static GbFullness
take_aim (Search *search)
{
  GbFullness now = gb_fullness_of (&search->hydro);
  GbFullness aim = search->goal.fullness;
  if (miss (search->last.cp, aim.cp, 1) < SETTLED && miss (search->last.lcb, aim.lcb, 1) < SETTLED)
    {
      aim.pfwd = aim_parallel (aim.pfwd, now.pfwd, search->last.pfwd, search->last_aim.pfwd);
      aim.paft = aim_parallel (aim.paft, now.paft, search->last.paft, search->last_aim.paft);
    }
  search->last = now;
  return search->last_aim = aim;
}

/* The goal once the shift has moved the ends and the perpendiculars. */
static GbGoal
goal_after (const Search *search, const GbSpline *shift)
{
  GbProportions then = search->now;
  double *shares[] = { &then.stern, &then.bow, &then.ap, &then.fp };
  for (guint i = 0; i < G_N_ELEMENTS (shares); i++)
    *shares[i] = gb_lackenby_place (shift, search->hydro.lwl_aft + *shares[i] * search->hydro.lwl);
  return gb_goal_of (&search->brief, &then);
}

/* Stretch, along and across, with Lackenby's shift. */
static gboolean
meet_plan (Search *search, GError **error)
{
  const GbHydrostatics *now = &search->hydro;
  GbFullness fullness = search->goal.fullness;
  gboolean parallel = gb_lackenby_needs_parallel_shift (now, fullness);
  g_autoptr (GbSpline) shift = parallel ? gb_lackenby_parallel_shift (now, fullness)
                                        : gb_lackenby_fair_shift (now, take_aim (search));
  if (!shift)
    return refuse (error, parallel ? _ ("the greatest section cannot be drawn out so far")
                                   : _ ("stations would run into each other"));
  if (!parallel)
    search->unevenness = fmax (search->unevenness, gb_lackenby_unevenness (shift));

  GbGoal goal = goal_after (search, shift);
  Plan plan = { &goal, shift, goal.bwl / now->bwl };
  gb_mesh_map (search->mesh, move_in_plan, &plan, search->mesh);
  double *perpendiculars[] = { &search->datums.ap, &search->datums.fp };
  for (guint i = 0; i < G_N_ELEMENTS (perpendiculars); i++)
    if (gb_is_set (*perpendiculars[i]))
      *perpendiculars[i] = move_station (&plan, *perpendiculars[i]);
  return TRUE;
}

static gboolean
float_hull (Search *search, double tolerance, GError **error)
{
  if (search->brief.gives == GB_GIVES_DRAFT ? !balance (search, tolerance, error)
                                            : !measure (search, error))
    return FALSE;
  return !search->hydro.deck_wet || search->brief.parent->hydro.deck_wet
         || refuse (error, _ ("the deck would be under water"));
}

/* The changes that the stations cannot make. They alter the sectional area curve,
 * which is then measured again. */
static gboolean
meet_proportions (Search *search, double tolerance, GError **error)
{
  double deepening = search->goal.mean_depth / search->now.mean_depth;
  gboolean rocks = search->brief.gives == GB_GIVES_ROCKER && fabs (deepening - 1) > tolerance / 2;
  gboolean reshapes = midship_miss (search) > tolerance / 2;

  if (reshapes
      && !gb_midship_reshape (search->mesh, &search->hydro, &search->brief, &search->now,
                              &search->reshaping, error))
    return FALSE;

  double base = gb_datums_base (&search->datums, gb_mesh_bounds (search->mesh));
  if (rocks && !deepen (search, base + deepening * (search->datums.draft - base), error))
    return FALSE;
  return !(rocks || reshapes) || float_hull (search, tolerance, error);
}

/* It comes after the stations have moved, since they carry the overhangs with them. */
static gboolean
meet_overall (Search *search, GError **error)
{
  const GbGoal *goal = &search->goal;
  return !gb_is_set (goal->overall)
         || gb_topsides_rake (search->mesh, goal->lwl_aft + goal->lwl / 2, search->datums.draft,
                              search->brief.targets->loa)
         || refuse (error, _ ("the ends cannot be raked or drawn in so far"));
}

/* Moving the stations changes Cmfact only by way of the mesh's facets. */
static gboolean
has_cmfact (const Search *search)
{
  double goal = search->cmfact;
  return !gb_is_set (goal)
         || miss (gb_form_cmfact (search->mesh, gb_mesh_bounds (search->mesh), NULL), goal, goal)
                < 0.9 * GB_VARIATION_TOLERANCE;
}

static gboolean
converge (Search *search, GError **error)
{
  gboolean principal = search->brief.principal;
  for (guint pass = 0; pass < (principal ? 2 : 1) * MAX_PASSES; pass++)
    {
      double tolerance = pass >= FINE_PASSES ? ROUGH_TOLERANCE
                         : principal         ? BRIEF_TOLERANCE
                                             : FINE_TOLERANCE;
      if (!float_hull (search, pass == 0 ? FIRST_BALANCE : tolerance / 2, error))
        return FALSE;

      if (worst_miss (search) > tolerance)
        {
          if (!meet_proportions (search, tolerance, error) || !meet_depth (search, error)
              || !meet_plan (search, error) || !meet_overall (search, error))
            return FALSE;
        }
      else if (has_cmfact (search))
        return TRUE;
      else if (!meet_cmfact (search, ROUGH_TOLERANCE / 2, error))
        return FALSE;
    }
  return refuse (error, _ ("the search does not settle on a hull"));
}

static GbAfloat
finish (const Search *search)
{
  g_autoptr (GbMesh) mesh = gb_mesh_copy (search->mesh);
  return gb_afloat_on_datums (gb_hull_new_moved (search->hull, mesh, search->datums.draft),
                              &search->datums);
}

gboolean
gb_variation_weigh (const GbEdit *edit, const GbAfloat *afloat, const GbHydrostatics *canoe,
                    GbAppended *out, GError **error)
{
  GbImmersion whole;
  *out = (GbAppended){ 0 };
  if (!edit->weigh)
    return TRUE;
  if (!edit->weigh (edit, afloat, &whole, error))
    return FALSE;
  *out = (GbAppended){ whole.volume - canoe->volume,
                       whole.volume * whole.buoyancy.x - canoe->volume * canoe->lcb };
  return TRUE;
}

/* The other bodies follow the hull, so what they displace is found anew until it is settled. */
static gboolean
converge_whole (Search *search, GError **error)
{
  const GbEdit *edit = search->brief.parent->edit;
  for (guint round = 0; round < MAX_WEIGHINGS; round++)
    {
      if (!converge (search, error))
        return FALSE;
      if (!edit->weigh)
        return TRUE;

      GbAfloat trial = finish (search);
      g_autoptr (GbHull) hull = trial.hull;
      if (!gb_variation_weigh (edit, &trial, &search->hydro, &search->appended, error))
        return FALSE;
      take_stock (search);
      if (worst_miss (search) <= ROUGH_TOLERANCE)
        return TRUE;
    }
  return refuse (error, _ ("the search does not settle on a hull"));
}

/* Where nothing was left to give, the displacement must agree by itself. */
static gboolean
check_displacement (const Search *search, GError **error)
{
  const GbBrief *brief = &search->brief;
  double wanted = gb_brief_volume (brief) * brief->parent->density;
  double got = (search->hydro.volume + search->appended.volume) * brief->parent->density;
  if (!brief->fixes_displacement || miss (got, wanted, wanted) <= GB_VARIATION_TOLERANCE)
    return TRUE;
  if (brief->principal)
    return gb_blame (error, GB_ERROR_CONFLICT, "vary.displacement vary.gives",
                     _ ("The breadth, the draught, the fullness and the displacement are all "
                        "fixed, and one of them must give: the others displace %s, not %s"),
                     gb_quantity_brief (got, GB_MASS).text,
                     gb_quantity_brief (wanted, GB_MASS).text);
  return gb_blame (error, GB_ERROR_CONFLICT, "vary.bwl vary.draft vary.displacement vary.hold",
                   _ ("BWL, draught and displacement are all fixed, and one of them must give: "
                      "this BWL and draught displace %s, not %s"),
                   gb_quantity_brief (got, GB_MASS).text, gb_quantity_brief (wanted, GB_MASS).text);
}

/* Gives the search its working mesh, with the changes that are made only once. */
static gboolean
begin (Search *search, GError **error)
{
  const GbTargets *targets = search->brief.targets;
  const GbParent *parent = search->brief.parent;
  const GbHydrostatics *was = &parent->hydro;
  gboolean principal = search->brief.principal;
  gboolean reshaped = targets->deadrise != 0 || targets->vee != 0;
  double draft = gb_is_set (targets->draft) ? targets->draft : was->draft;

  search->depth = gb_is_set (targets->depth) ? targets->depth : was->depth;
  search->cmfact = gb_is_set (targets->cmfact) ? targets->cmfact
                   : reshaped || principal     ? GB_UNSET
                                               : was->cmfact;
  search->now = gb_proportions_of (was, parent->afloat.hull->bounds, parent->appended);
  search->goal = gb_goal_of (&search->brief, &search->now);

  gboolean new_sections = reshaped || (gb_is_set (search->cmfact) && search->cmfact != was->cmfact);
  gboolean new_heights =
      draft != was->draft || search->depth != was->depth || gb_is_set (search->goal.mean_depth);
  gboolean across =
      new_sections
      || (principal
          && (new_heights || gb_is_set (search->goal.cm) || gb_is_set (search->goal.flare)));
  gboolean bends = across || new_heights || targets->rocker != 0 || gb_is_set (search->goal.overall)
                   || fullness_miss (gb_fullness_of (was), search->goal.fullness) >= FINE_TOLERANCE;
  search->hull =
      bends ? make_pliable (parent->afloat.hull, across) : gb_hull_ref (parent->afloat.hull);
  search->mesh = gb_mesh_copy (search->hull->mesh);

  if (!reshape_sections (search, error)
      || (principal && draft != was->draft && !deepen (search, draft, error))
      || ((new_sections || targets->rocker != 0)
          && !meet_cmfact (search, ROUGH_TOLERANCE / 4, error)))
    return FALSE;
  search->datums.draft = draft;
  return meet_depth (search, error);
}

static void
search_clear (Search *search)
{
  g_clear_pointer (&search->hull, gb_hull_unref);
  g_clear_pointer (&search->mesh, gb_mesh_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

static gboolean
attempt (const GbParent *parent, const GbTargets *targets, GbAfloat *out, GPtrArray *warnings,
         GError **error)
{
  g_auto (Search) search = { .datums = gb_afloat_datums (&parent->afloat),
                             .appended = parent->appended,
                             .hydro = parent->hydro,
                             .sinking = 1 };
  if (!gb_brief_settle (parent, targets, &search.brief, error) || !begin (&search, error)
      || !converge_whole (&search, error) || !check_displacement (&search, error))
    return FALSE;

  if (search.brief.gives == GB_GIVES_BWL && !search.brief.principal
      && targets->hold != GB_HOLD_BOTH)
    gb_warn (warnings, _ ("Draught and displacement are both fixed, so BWL gives"));
  if (search.brief.gives == GB_GIVES_ROCKER && targets->gives == GB_GIVES_AUTO)
    gb_warn (warnings, _ ("The breadth is fixed, so the rocker gives and the draught changes"));
  if (search.unevenness > UNEVEN)
    gb_warn (warnings, _ ("The targets crowd the stations very unevenly: look at the lines"));
  if (out)
    *out = finish (&search);
  return TRUE;
}

/* No station can have more than the greatest area, so Cp is at most twice the LCB's share of the
 * length. A hull that is nearly her fullest at the transom is close to that bound. */
static gboolean
is_tied (const GbParent *parent, const GbTargets *targets)
{
  const GbSac *sac = &parent->hydro.sac;
  gboolean cp = gb_is_set (targets->cp) || gb_is_set (targets->cb_pp);
  gboolean lcb = gb_is_set (targets->lcb) || gb_is_set (targets->lcb_percent);
  return targets->keep_tied && !(cp && lcb)
         && sac->area[GB_SAC_POINTS / 20] > FULL_STERN * sac->greatest;
}

gboolean
gb_variation_search (const GbParent *parent, const GbTargets *targets, GbAfloat *out,
                     GPtrArray *warnings, GError **error)
{
  g_autoptr (GError) cause = NULL;
  if (attempt (parent, targets, out, warnings, &cause))
    return TRUE;

  GbTargets freed = *targets;
  freed.keep_tied = freed.keep_parallel = FALSE;
  if (cause->code != GB_ERROR_UNREACHABLE || !is_tied (parent, targets)
      || !attempt (parent, &freed, out, warnings, NULL))
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }

  if (gb_is_set (targets->lcb) || gb_is_set (targets->lcb_percent))
    gb_warn (warnings, _ ("With so full a stern Cp cannot be held, so it gives, and so does any "
                          "parallel body"));
  else
    gb_warn (warnings, _ ("With so full a stern LCB cannot be held, so it gives, and so does any "
                          "parallel body"));
  return TRUE;
}
