#include "variation/goal.h"

#include "base/error.h"
#include "base/i18n.h"

#define FLARED 1.02 /* beam over BWL: with less, BWL cannot give under a fixed beam */

static double
or_else (double target, double otherwise)
{
  return gb_is_set (target) ? target : otherwise;
}

static gboolean
is_principal (const GbTargets *targets)
{
  return gb_is_set (targets->loa) || gb_is_set (targets->lpp) || gb_is_set (targets->beam)
         || gb_is_set (targets->cb_pp) || gb_is_set (targets->cm)
         || gb_is_set (targets->lcb_percent) || targets->gives != GB_GIVES_AUTO;
}

/* The parameter that keeps `gives` from giving, or NULL. */
static const char *
fixed_by (const GbTargets *targets, GbGives gives)
{
  gboolean block = gb_is_set (targets->cb_pp);
  switch (gives)
    {
    case GB_GIVES_BWL:
      return gb_is_set (targets->bwl) ? "vary.bwl" : NULL;
    case GB_GIVES_FULLNESS:
      if (gb_is_set (targets->cmfact))
        return "vary.cmfact";
      return gb_is_set (targets->cm) ? "vary.cm" : block ? "vary.cb_pp" : NULL;
    case GB_GIVES_CP:
      return gb_is_set (targets->cp) ? "vary.cp" : block ? "vary.cb_pp" : NULL;
    default:
      if (gb_is_set (targets->draft))
        return "vary.draft";
      return targets->hold == GB_HOLD_BOTH ? "vary.hold" : NULL;
    }
}

static GbGives
choose (const GbBrief *brief)
{
  const GbTargets *targets = brief->targets;
  const GbHydrostatics *was = &brief->parent->hydro;
  gboolean beam = gb_is_set (targets->beam);
  gboolean draft_free = !fixed_by (targets, GB_GIVES_DRAFT);
  if (draft_free && targets->hold == GB_HOLD_DISPLACEMENT)
    return GB_GIVES_DRAFT;
  if (!brief->principal)
    return fixed_by (targets, GB_GIVES_BWL) ? GB_GIVES_DISPLACEMENT : GB_GIVES_BWL;

  if (draft_free && !targets->hold_given && (beam || gb_is_set (targets->bwl)))
    return GB_GIVES_ROCKER;
  if (!fixed_by (targets, GB_GIVES_BWL) && (!beam || was->beam > FLARED * was->bwl))
    return GB_GIVES_BWL;
  if (!fixed_by (targets, GB_GIVES_CP))
    return GB_GIVES_CP;
  return fixed_by (targets, GB_GIVES_FULLNESS) ? GB_GIVES_DISPLACEMENT : GB_GIVES_FULLNESS;
}

gboolean
gb_brief_settle (const GbParent *parent, const GbTargets *targets, GbBrief *out, GError **error)
{
  *out = (GbBrief){ parent, targets, (GbGives) targets->gives,
                    .fixes_displacement = targets->hold != GB_HOLD_DRAFT
                                          || gb_is_set (targets->displacement)
                                          || targets->gives != GB_GIVES_AUTO,
                    .principal = is_principal (targets) };
  if (gb_is_set (targets->cb_pp) && gb_is_set (targets->cp)
      && (gb_is_set (targets->cm) || gb_is_set (targets->cmfact)))
    return gb_blame (error, GB_ERROR_CONFLICT,
                     gb_is_set (targets->cm) ? "vary.cb_pp vary.cp vary.cm"
                                             : "vary.cb_pp vary.cp vary.cmfact",
                     _ ("Cb, Cp and the midship section’s fullness cannot all have targets: any "
                        "two decide the third"));
  if (targets->gives == GB_GIVES_AUTO)
    {
      out->gives = out->fixes_displacement ? choose (out) : GB_GIVES_DISPLACEMENT;
      return TRUE;
    }

  const char *fixer = fixed_by (targets, out->gives);
  g_autofree char *names = g_strconcat ("vary.gives ", fixer, NULL);
  return !fixer
         || gb_blame (
             error, GB_ERROR_CONFLICT, names,
             _ ("What is chosen to give is fixed by %s: choose something else, or free it"), fixer);
}

double
gb_brief_volume (const GbBrief *brief)
{
  const GbParent *parent = brief->parent;
  return or_else (brief->targets->displacement / parent->density,
                  parent->hydro.volume + parent->appended.volume);
}

GbProportions
gb_proportions_of (const GbHydrostatics *hydro, GbBox bounds, GbAppended appended)
{
  return (GbProportions){ .stern = (bounds.min.x - hydro->lwl_aft) / hydro->lwl,
                          .bow = (bounds.max.x - hydro->lwl_aft) / hydro->lwl,
                          .ap = (hydro->datums.ap - hydro->lwl_aft) / hydro->lwl,
                          .fp = (hydro->datums.fp - hydro->lwl_aft) / hydro->lwl,
                          .flare = hydro->beam / hydro->bwl,
                          .mean_depth = hydro->amax / hydro->bwl,
                          .cm_depth = hydro->amax / (hydro->bwl * hydro->cm),
                          .cb_depth = hydro->volume / (hydro->lpp * hydro->bwl * hydro->cb_pp),
                          .cp = hydro->cp,
                          .volume = hydro->volume,
                          .appended = appended };
}

/* Lengths are stretched about x = 0, so the aft end of the one that rules keeps its ratio to it. */
static void
set_lengths (const GbBrief *brief, const GbProportions *now, GbGoal *goal)
{
  const GbTargets *targets = brief->targets;
  const GbHydrostatics *was = &brief->parent->hydro;
  if (gb_is_set (targets->lwl) || !brief->principal)
    {
      goal->lwl = or_else (targets->lwl, was->lwl);
      goal->lwl_aft = was->lwl_aft * (goal->lwl / was->lwl);
    }
  else if (gb_is_set (targets->lpp) || !gb_is_set (targets->loa))
    {
      double lpp = or_else (targets->lpp, was->lpp);
      goal->lwl = lpp / (now->fp - now->ap);
      goal->lwl_aft = was->datums.ap * (lpp / was->lpp) - now->ap * goal->lwl;
    }
  else
    {
      double stern = brief->parent->afloat.hull->bounds.min.x * (targets->loa / was->loa);
      goal->lwl = targets->loa / (now->bow - now->stern);
      goal->lwl_aft = stern - now->stern * goal->lwl;
    }
  goal->overall =
      gb_is_set (targets->lwl) || gb_is_set (targets->lpp) ? targets->loa / goal->lwl : GB_UNSET;
}

/* The volume is Cp × LWL × BWL × the mean depth, and one of those gives. Returns the Cp. */
static double
set_section (const GbBrief *brief, const GbProportions *now, GbGoal *goal)
{
  const GbTargets *targets = brief->targets;
  const GbHydrostatics *was = &brief->parent->hydro;
  double block = targets->cb_pp * (now->fp - now->ap) * now->cb_depth; /* Cp × the mean depth */
  double cp = or_else (targets->cp, block / now->mean_depth);
  if (!gb_is_set (cp))
    cp = targets->keep_tied || !(gb_is_set (targets->lcb) || gb_is_set (targets->lcb_percent))
             ? was->cp
             : now->cp;

  goal->bwl = or_else (targets->bwl, or_else (targets->beam / now->flare, was->bwl));
  goal->cm = or_else (targets->cm, block / targets->cp / now->cm_depth);
  goal->mean_depth = GB_UNSET;

  double lack = goal->volume / (cp * goal->lwl * goal->bwl * now->mean_depth);
  if (brief->gives == GB_GIVES_BWL)
    goal->bwl *= lack;
  else if (brief->gives == GB_GIVES_CP)
    cp *= lack;
  else if (brief->gives == GB_GIVES_FULLNESS)
    goal->cm = lack * now->mean_depth / now->cm_depth;
  else
    goal->mean_depth = lack * now->mean_depth;

  gboolean bwl_ruled = brief->gives == GB_GIVES_BWL || gb_is_set (targets->bwl);
  goal->flare = bwl_ruled ? targets->beam / goal->bwl : GB_UNSET;
  return cp;
}

/* The canoe body's, as a share of LWL, that gives the whole vessel the target. */
static double
wanted_lcb (const GbTargets *targets, const GbProportions *now, const GbGoal *goal)
{
  double share = gb_lerp (now->ap, now->fp, 0.5 + targets->lcb_percent / 100);
  double whole = or_else (targets->lcb, goal->lwl_aft + share * goal->lwl);
  double volume = or_else (goal->volume, now->volume);
  double canoe = whole + (whole * now->appended.volume - now->appended.moment) / volume;
  return (canoe - goal->lwl_aft) / goal->lwl;
}

GbGoal
gb_goal_of (const GbBrief *brief, const GbProportions *now)
{
  const GbTargets *targets = brief->targets;
  GbFullness held = gb_fullness_of (&brief->parent->hydro);
  GbGoal goal = { .volume = brief->gives == GB_GIVES_DISPLACEMENT
                                ? GB_UNSET
                                : gb_brief_volume (brief) - now->appended.volume };
  set_lengths (brief, now, &goal);
  double cp = set_section (brief, now, &goal);
  double lcb = wanted_lcb (targets, now, &goal);

  gboolean cp_ruled =
      gb_is_set (targets->cp) || gb_is_set (targets->cb_pp) || brief->gives == GB_GIVES_CP;
  goal.fullness = (GbFullness){ targets->keep_tied || cp_ruled || !gb_is_set (lcb) ? cp : GB_UNSET,
                                or_else (lcb, targets->keep_tied ? held.lcb : GB_UNSET),
                                or_else (targets->pfwd / goal.lwl, held.pfwd),
                                or_else (targets->paft / goal.lwl, held.paft) };
  if (!targets->keep_parallel && !gb_is_set (targets->pfwd) && !gb_is_set (targets->paft))
    goal.fullness.pfwd = goal.fullness.paft = GB_UNSET;
  return goal;
}
