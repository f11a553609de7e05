#include "analysis/loads/condition.h"

#include "analysis/loads/contents.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/spelling.h"

static GbCondition *
condition_new (GbLoads *loads, const GbItem *item)
{
  GbCondition *c = g_atomic_rc_box_new0 (GbCondition);
  c->loads = gb_loads_ref (loads);
  c->item = item;
  c->name = item ? gb_item_name (item) : g_strdup (_ ("As listed"));
  c->shares = g_new0 (double, loads->weights->len);
  c->wind_shares = g_new (double, loads->windages->len);
  c->contents = g_new0 (GbContents, loads->tanks->len);
  c->warnings = gb_warnings_new ();
  c->buoyant = gb_solid_new_like (loads->hull);
  c->liquids = g_array_new (FALSE, FALSE, sizeof (GbLiquid));
  for (guint i = 0; i < loads->windages->len; i++)
    c->wind_shares[i] = 1;
  return c;
}

GbCondition *
gb_condition_ref (GbCondition *condition)
{
  return g_atomic_rc_box_acquire (condition);
}

static void
condition_clear (gpointer data)
{
  GbCondition *c = data;
  g_free (c->name);
  g_free (c->shares);
  g_free (c->wind_shares);
  g_free (c->contents);
  g_ptr_array_unref (c->warnings);
  g_array_unref (c->liquids);
  gb_solid_unref (c->buoyant);
  gb_loads_unref (c->loads);
}

void
gb_condition_unref (GbCondition *condition)
{
  g_atomic_rc_box_release_full (condition, condition_clear);
}

static gboolean
is_meant (GbSpelling *spelling, const char *name)
{
  if (*name)
    gb_spelling_offer (spelling, name);
  return *name && g_ascii_strcasecmp (spelling->typed, name) == 0;
}

/* Sets the share of each weight and windage that the change names, and counts them. An id comes
 * before a group of the same name. */
static guint
change_shares (GbCondition *c, const GbChange *change, GbSpelling *spelling)
{
  const GbLoads *loads = c->loads;
  guint n = 0;
  for (guint i = 0; i < loads->windages->len; i++)
    if (is_meant (spelling, g_array_index (loads->windages, GbWindage, i).item->id))
      {
        c->wind_shares[i] = change->share;
        n++;
      }
  for (int by_group = FALSE; by_group <= TRUE && n == 0; by_group++)
    for (guint i = 0; i < loads->weights->len; i++)
      {
        const GbWeightEntry *weight = gb_loads_weight (loads, i);
        if (!is_meant (spelling, by_group ? weight->group : weight->item->id))
          continue;
        c->shares[i] = change->share;
        n++;
      }
  return n;
}

static gboolean
apply_change (GbCondition *c, const GbChange *change, GError **error)
{
  const char *blamed = "condition.contents";
  GbSpelling spelling = { .typed = change->name };
  for (guint i = 0; i < c->loads->tanks->len; i++)
    if (is_meant (&spelling, gb_loads_tank (c->loads, i)->item->id))
      {
        c->contents[i] = (GbContents){ .fill = change->share, .flooded = change->flooded };
        return (change->share >= 0 && change->share <= 1)
               || gb_blame (error, GB_ERROR_VALUE, blamed,
                            _ ("The fill of “%s” must lie between 0 and 1, not at %s"),
                            change->name, gb_quantity_brief (change->share, GB_RATIO).text);
      }

  if (change_shares (c, change, &spelling) > 0)
    return (!change->flooded && change->share >= 0)
           || gb_blame (error, GB_ERROR_VALUE, blamed,
                        _ ("“%s” is no tank, and takes a share of zero or more"), change->name);
  if (gb_subject_switched_off (c->loads->subject, change->name))
    return TRUE;
  if (spelling.nearest)
    return gb_blame (error, GB_ERROR_NAME, blamed,
                     _ ("There is no tank, weight or group “%s”; the nearest is “%s”"),
                     change->name, spelling.nearest);
  return gb_blame (error, GB_ERROR_NAME, blamed, _ ("There is no tank, weight or group “%s”"),
                   change->name);
}

static gboolean
choose_contents (GbCondition *c, GError **error)
{
  for (guint i = 0; i < c->loads->weights->len; i++)
    c->shares[i] = 1;
  for (guint i = 0; i < c->loads->tanks->len; i++)
    {
      const GbTank *tank = gb_loads_tank (c->loads, i);
      c->contents[i] = (GbContents){ .fill = tank->fill, .flooded = tank->flooded };
    }
  if (!c->item)
    return TRUE;

  g_autoptr (GArray) changes = gb_changes_of (c->item, error);
  gboolean sound = changes != NULL;
  for (guint i = 0; sound && i < changes->len; i++)
    sound = apply_change (c, &g_array_index (changes, GbChange, i), error);
  if (!sound)
    gb_item_blame (c->item, error);
  return sound;
}

static void
fill_tanks (GbCondition *c)
{
  for (guint i = 0; i < c->loads->tanks->len; i++)
    {
      const GbTank *tank = gb_loads_tank (c->loads, i);
      gboolean flooded = c->contents[i].flooded;
      GbContents contents = gb_tank_fill (tank, flooded ? 0 : c->contents[i].fill);
      GbLiquid liquid = { tank->space, contents.volume / tank->permeability,
                          tank->permeability * tank->density / c->loads->subject->water.density,
                          contents.portion };
      contents.flooded = flooded;
      c->contents[i] = contents;
      c->flooded |= flooded;
      if (flooded)
        gb_solid_take_away (c->buoyant, tank->space, tank->permeability);
      if (contents.slack)
        g_array_append_val (c->liquids, liquid);
    }
}

static gboolean
tanks_mirror (const GbCondition *c, guint i, guint k)
{
  const GbTank *a = gb_loads_tank (c->loads, i);
  const GbTank *b = gb_loads_tank (c->loads, k);
  GbBox one = gb_solid_bounds (a->space);
  GbBox other = gb_solid_bounds (b->space);
  double apart = gb_vec3_distance (one.min, gb_vec3 (other.min.x, -other.max.y, other.min.z))
                 + gb_vec3_distance (one.max, gb_vec3 (other.max.x, -other.min.y, other.max.z));
  return apart < 1e-9 * gb_box_size (one).x && a->density == b->density
         && a->permeability == b->permeability && c->contents[i].fill == c->contents[k].fill
         && c->contents[i].flooded == c->contents[k].flooded;
}

static gboolean
is_symmetric (const GbCondition *c)
{
  for (guint i = 0; i < c->loads->tanks->len; i++)
    {
      gboolean matched = !c->contents[i].slack && !c->contents[i].flooded;
      for (guint k = 0; !matched && k < c->loads->tanks->len; k++)
        matched = tanks_mirror (c, i, k);
      if (!matched)
        return FALSE;
    }
  return gb_solid_mesh (c->loads->hull)->n_port_triangles > 0;
}

/* Leaves the moment in `gravity`. */
static GbLoading
sum_loads (const GbCondition *c)
{
  const GbLoads *loads = c->loads;
  GbLoading sum = { 0 };
  for (guint i = 0; i < loads->weights->len; i++)
    {
      const GbWeightEntry *weight = gb_loads_weight (loads, i);
      double mass = c->shares[i] * weight->mass;
      sum.mass += mass;
      sum.gravity = gb_vec3_add_scaled (sum.gravity, weight->centre, mass);
      sum.weight_margin += c->shares[i] * weight->margin;
      sum.ballast_ratio += gb_weight_is_ballast (weight) ? mass : 0;
    }
  for (guint i = 0; i < loads->tanks->len; i++)
    {
      sum.tank_mass += c->contents[i].mass;
      sum.tank_capacity += gb_loads_tank (loads, i)->capacity;
      sum.gravity = gb_vec3_add_scaled (sum.gravity, c->contents[i].centre, c->contents[i].mass);
    }
  sum.mass += sum.tank_mass;
  return sum;
}

static gboolean
check_afloat (const GbCondition *c, double mass, gboolean typed, GError **error)
{
  double most = gb_solid_volume (c->buoyant) * c->loads->subject->water.density;
  const char *blamed = typed ? "load.mass" : NULL;
  GbText weight = gb_quantity_brief (mass, GB_MASS);
  if (mass < most * (1 - 1e-9))
    return TRUE;
  if (c->flooded)
    return gb_blame (
        error, GB_ERROR_METHOD, blamed,
        _ ("The boat sinks: her mass is %s, and what is not flooded displaces only %s"),
        weight.text, gb_quantity_brief (most, GB_MASS).text);
  return gb_blame (error, GB_ERROR_METHOD, blamed,
                   _ ("The boat sinks: her mass is %s, and the whole hull displaces only %s"),
                   weight.text, gb_quantity_brief (most, GB_MASS).text);
}

/* At `draft` amidships, and at the trim that she is drawn with. */
static GbPlane
water_at (const GbLoads *loads, double draft)
{
  const GbHydrostatics *hydro = &loads->subject->hydro;
  return gb_datums_water (&hydro->datums, draft, hydro->trim);
}

/* Puts her in the water, with the loading's mass and centre. */
static void
launch (GbCondition *c)
{
  c->laden = (GbLaden){ c->buoyant, c->loading.mass / c->loads->subject->water.density,
                        c->loading.gravity, (gconstpointer) c->liquids->data, c->liquids->len };
  c->level = gb_floating_level (&c->laden, water_at (c->loads, c->loading.draft));
  c->symmetric = is_symmetric (c);
}

static double
given_or (double given, double otherwise)
{
  return gb_is_set (given) ? given : otherwise;
}

static void
warn_of_totals (GbCondition *c, const GbLoadSettings *given)
{
  const struct
  {
    const char *name;
    double value;
  } totals[] = { { "load.mass", given->mass },
                 { "load.lcg", given->lcg },
                 { "load.tcg", given->tcg },
                 { "load.vcg", given->vcg } };
  for (guint i = 0; i < G_N_ELEMENTS (totals) && c->loads->weights->len; i++)
    if (gb_is_set (totals[i].value))
      gb_warn (c->warnings, _ ("%s is given, and stands instead of the sum of the weights"),
               totals[i].name);

  if (!c->loads->weights->len && c->loading.tank_mass > 0)
    gb_warn (c->warnings, _ ("No weights are listed, so the liquids count as part of her mass and "
                             "do not move her centre of gravity until she heels"));
  if (c->loading.vcg_assumed)
    gb_warn (c->warnings,
             _ ("G is assumed to be at the design waterline; list her weights, or give "
                "its true height (load.vcg)"));
}

static gboolean
weigh (GbCondition *c, GError **error)
{
  const GbSubject *subject = c->loads->subject;
  GbLoadSettings given = gb_load_settings_read (subject->values);
  gboolean listed = c->loads->weights->len > 0;
  GbLoading sum = sum_loads (c);
  GbLoading *l = &c->loading;
  if (listed && !(sum.mass > 0))
    return gb_fail (error, GB_ERROR_CONFLICT, _ ("The weights that are aboard add up to %s"),
                    gb_quantity_brief (sum.mass, GB_MASS).text);

  *l = sum;
  l->mass = given_or (given.mass, listed ? sum.mass : subject->hydro.displacement);
  if (l->mass < sum.tank_mass)
    return gb_blame (error, GB_ERROR_CONFLICT, "load.mass",
                     _ ("The liquids alone weigh %s, which is more than her mass of %s"),
                     gb_quantity_brief (sum.tank_mass, GB_MASS).text,
                     gb_quantity_brief (l->mass, GB_MASS).text);
  if (!check_afloat (c, l->mass, !listed || gb_is_set (given.mass), error))
    return FALSE;

  GbLaden intact = { c->loads->hull, l->mass / subject->water.density };
  GbFloating level = gb_floating_level (&intact, subject->hydro.water);
  GbVec3 g =
      listed ? gb_vec3_scale (sum.gravity, 1 / sum.mass) : gb_vec3 (0, 0, subject->hydro.draft);
  g.z = given_or (given.vcg, g.z) + given.vcg_margin;
  g.x = listed ? g.x : gb_floating_balance (&level, g.z);
  l->draft = subject->hydro.draft
             + (level.water.offset - subject->hydro.water.offset) / level.water.normal.z;
  l->gravity = gb_vec3 (given_or (given.lcg, g.x), given_or (given.tcg, g.y), g.z);
  l->vcg_assumed = !listed && !gb_is_set (given.vcg);
  l->ballast_ratio = listed ? 100 * sum.ballast_ratio / l->mass : GB_UNSET;
  l->weight_margin = listed ? sum.weight_margin : GB_UNSET;
  if (!c->loads->tanks->len)
    l->tank_mass = l->tank_capacity = GB_UNSET;
  warn_of_totals (c, &given);
  return TRUE;
}

GbCondition *
gb_condition_new (GbLoads *loads, const GbItem *item, GError **error)
{
  g_autoptr (GbCondition) c = condition_new (loads, item);
  if (!choose_contents (c, error))
    return NULL;
  fill_tanks (c);
  if (!weigh (c, error))
    return NULL;
  launch (c);
  return g_steal_pointer (&c);
}

GbCondition *
gb_condition_new_chosen (GbLoads *loads, GError **error)
{
  const char *id = gb_load_settings_read (loads->subject->values).condition;
  if (!*id)
    return gb_condition_new (loads, NULL, error);

  g_autoptr (GString) ids = g_string_new (NULL);
  for (guint i = 0; i < loads->conditions->len; i++)
    {
      const GbItem *item = loads->conditions->pdata[i];
      if (g_str_equal (item->id, id))
        return gb_condition_new (loads, item, error);
      g_string_append_printf (ids, "%s%s", i ? ", " : "", item->id);
    }
  gb_error_set (error, GB_ERROR_NAME, "load.condition",
                _ ("There is no condition “%s”; those switched on are: %s"), id,
                ids->len ? ids->str : _ ("none"));
  return NULL;
}

GbCondition *
gb_condition_of (const GbSubject *subject, GError **error)
{
  g_autoptr (GbLoads) loads = gb_loads_new (subject, error);
  return loads ? gb_condition_new_chosen (loads, error) : NULL;
}

GbCondition *
gb_condition_new_at (GbLoads *loads, double draft, double vcg, GError **error)
{
  g_autoptr (GbCondition) c = condition_new (loads, NULL);
  GbFloating at = { .water = water_at (loads, draft) };
  GbPortion wet = at.wet = gb_solid_below (loads->hull, at.water);
  c->loading = (GbLoading){ .mass = wet.volume * loads->subject->water.density,
                            .gravity = { gb_floating_balance (&at, vcg), wet.centroid.y, vcg },
                            .draft = draft };
  if (!(wet.volume > 0))
    gb_error_set (error, GB_ERROR_DRY, NULL, _ ("Nothing is submerged"));
  if (!(wet.volume > 0) || !check_afloat (c, c->loading.mass, FALSE, error))
    return NULL;
  launch (c);
  return g_steal_pointer (&c);
}

gboolean
gb_condition_upright (const GbCondition *condition, GbFloating *out, GError **error)
{
  return gb_floating_find (&condition->laden, 0, &condition->level, GB_NEED_ALL, out)
         || gb_blame (error, GB_ERROR_METHOD, "load.lcg load.vcg",
                      _ ("The boat has no stable position: even upright she stands on end"));
}
