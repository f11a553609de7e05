#include "variation/reach.h"

#include "base/error.h"
#include "base/i18n.h"

#define DOUBLINGS 4 /* of a quarter of the slider's range, in looking for a value that fails */
#define HALVINGS 6

typedef struct
{
  const GbParent *parent;
  const GbTargets *targets;
  const GbParam *param;
  double asked;
  double held; /* the value that asks for no change */
  double span; /* of its slider */
} Suspect;

static double
parent_figure (const GbParent *parent, const char *name)
{
  GbHydrostatics whole = parent->hydro;
  whole.volume += parent->appended.volume;
  whole.displacement = whole.volume * parent->density;
  whole.lcb += (parent->appended.moment - whole.lcb * parent->appended.volume) / whole.volume;
  whole.lcb_percent += 100 * (whole.lcb - parent->hydro.lcb) / whole.lpp;
  return gb_result_get (gb_results_find (&gb_hydrostatics_results, name), &whole);
}

static Suspect
suspect_of (const GbParent *parent, const GbTargets *targets, const GbParam *param)
{
  Suspect suspect = { parent, targets, param, G_STRUCT_MEMBER (double, targets, param->offset) };
  gboolean ranged = param->lo != 0 || param->hi != 0;
  suspect.span = ranged ? param->hi - param->lo : param->max - param->min;
  suspect.held = param->follows ? parent_figure (parent, param->follows) : param->fallback;
  if (param->per)
    suspect.span *= fabs (parent_figure (parent, param->per));

  /* Places along the hull are held as shares of LWL. */
  if (param->around && param->per && gb_is_set (targets->lwl))
    suspect.held *= targets->lwl / parent->hydro.lwl;
  return suspect;
}

static int
boldest_first (gconstpointer a, gconstpointer b)
{
  const Suspect *first = a;
  const Suspect *second = b;
  double lead = fabs (first->asked - first->held) / first->span
                - fabs (second->asked - second->held) / second->span;
  return (lead < 0) - (lead > 0);
}

/* A conflict is not this target's doing: the hull was made, and then its displacement was checked.
 */
static gboolean
reaches (const Suspect *suspect, double value)
{
  GbTargets targets = *suspect->targets;
  G_STRUCT_MEMBER (double, &targets, suspect->param->offset) = value;
  g_autoptr (GError) error = NULL;
  return gb_variation_search (suspect->parent, &targets, NULL, NULL, &error)
         || error->code == GB_ERROR_CONFLICT;
}

/* Trials are made at round values, so that the one that is stated is one that was met. */
static double
round_value (const Suspect *suspect, double value)
{
  double unit =
      pow (10, fmax (floor (log10 (suspect->span / 200)), floor (log10 (fabs (value))) - 4));
  return CLAMP (round (value / unit) * unit, suspect->param->min, suspect->param->max);
}

/* The last value that can be met on the way from the held one to `limit`. */
static double
reach_towards (const Suspect *suspect, double limit)
{
  double good = suspect->held;
  double bad = GB_UNSET;
  for (guint i = 0; i <= DOUBLINGS && !gb_is_set (bad) && good != limit; i++)
    {
      double stride = ldexp (suspect->span / 4, (int) i);
      double value = stride < fabs (limit - suspect->held)
                         ? round_value (suspect, suspect->held + copysign (stride, limit - good))
                         : limit;
      *(reaches (suspect, value) ? &good : &bad) = value;
    }
  for (guint i = 0; i < HALVINGS && gb_is_set (bad); i++)
    {
      double value = round_value (suspect, (good + bad) / 2);
      *(reaches (suspect, value) ? &good : &bad) = value;
    }
  return good;
}

static void
blame_one (const Suspect *suspect, gboolean alone, const char *cause, GError **error)
{
  const GbParam *param = suspect->param;
  double lo = reach_towards (suspect, suspect->asked < suspect->held ? suspect->asked : param->min);
  double hi = reach_towards (suspect, suspect->asked > suspect->held ? suspect->asked : param->max);
  gb_error_set (
      error, GB_ERROR_UNREACHABLE, param->name,
      alone ? _ ("%s cannot be %s: %s. The reachable range is %s to %s")
            : _ ("%s cannot be %s: %s. With the other targets, the reachable range is %s to %s"),
      _ (param->label), gb_quantity_brief (suspect->asked, param->quantity).text, cause,
      gb_quantity_brief (lo, param->quantity).text, gb_quantity_brief (hi, param->quantity).text);
}

/* Withdraws the boldest targets, one by one, until one's range can be stated. */
static gboolean
blame_boldest (GArray *suspects, GbTargets *rest, const char *cause, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  for (guint i = 0; i < suspects->len; i++)
    {
      Suspect suspect = g_array_index (suspects, Suspect, i);
      const GbParam *param = suspect.param;
      suspect.targets = rest;
      g_string_append_printf (names, "%s%s", i > 0 ? " " : "", param->name);
      if (reaches (&suspect, suspect.held))
        {
          double limit = reach_towards (&suspect, suspect.asked);
          return gb_blame (error, GB_ERROR_UNREACHABLE, names->str,
                           _ ("Several targets are out of reach: %s. Even without the others, %s "
                              "can go only from %s to %s"),
                           cause, _ (param->label),
                           gb_quantity_brief (suspect.held, param->quantity).text,
                           gb_quantity_brief (limit, param->quantity).text);
        }
      G_STRUCT_MEMBER (double, rest, param->offset) = gb_param_get (param, NULL).number;
    }
  return gb_blame (error, GB_ERROR_UNREACHABLE, names->str, _ ("The targets cannot be met: %s"),
                   cause);
}

void
gb_variation_refuse (const GbParent *parent, const GbTargets *targets, const GPtrArray *given,
                     const char *cause, GError **error)
{
  if (!error)
    return;

  GbTargets freed = *targets;
  freed.keep_parallel = FALSE;
  g_autofree char *fuller_cause = NULL;
  if (targets->keep_parallel && parent->hydro.pfwd + parent->hydro.paft > 0
      && gb_variation_search (parent, &freed, NULL, NULL, NULL))
    fuller_cause = g_strdup_printf (_ ("%s, unless vary.keep_parallel is switched off"), cause);
  cause = fuller_cause ? fuller_cause : cause;

  g_autoptr (GArray) suspects = g_array_new (FALSE, FALSE, sizeof (Suspect));
  for (guint i = 0; i < given->len; i++)
    {
      Suspect suspect = suspect_of (parent, targets, given->pdata[i]);
      g_array_append_val (suspects, suspect);
    }
  g_array_sort (suspects, boldest_first);

  for (guint i = 0; i < suspects->len; i++)
    {
      const Suspect *suspect = &g_array_index (suspects, Suspect, i);
      if (reaches (suspect, suspect->held))
        {
          blame_one (suspect, suspects->len == 1, cause, error);
          return;
        }
    }
  GbTargets rest = *targets;
  blame_boldest (suspects, &rest, cause, error);
}
