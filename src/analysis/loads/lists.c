#include "analysis/loads/lists.h"

#include "base/i18n.h"

#define SOUNDINGS 20 /* at most */
#define LEVELS 50    /* among which the greatest free surface is found */

static void
add_naming_columns (GbTable *table, const char *label)
{
  gb_table_add_column (table, "name", label, GB_TEXT);
  gb_table_add_column (table, "id", _ ("Id"), GB_TEXT);
}

static void
name_row (GbTable *table, guint row, const GbItem *item)
{
  g_autofree char *name = gb_item_name (item);
  gb_table_set_text (table, row, 0, name);
  gb_table_set_text (table, row, 1, item->id);
}

static void
add_mass_columns (GbTable *table)
{
  gb_table_add_column (table, "mass", _ ("Mass"), GB_MASS);
  gb_table_add_column (table, "lcg", _ ("LCG"), GB_LENGTH);
  gb_table_add_column (table, "tcg", _ ("TCG"), GB_LENGTH);
  gb_table_add_column (table, "vcg", _ ("VCG"), GB_LENGTH);
}

GbTable *
gb_tabulate_weights (const GbCondition *condition)
{
  GbTable *table = gb_table_new (_ ("Weights"));
  add_naming_columns (table, _ ("Weight"));
  add_mass_columns (table);
  gb_table_add_column (table, "length", _ ("Extent"), GB_LENGTH);
  gb_table_add_column (table, "margin", _ ("Of which margin"), GB_MASS);
  guint group = gb_table_add_column (table, "group", _ ("Group"), GB_TEXT);

  for (guint i = 0; i < condition->loads->weights->len; i++)
    {
      const GbWeightEntry *w = gb_loads_weight (condition->loads, i);
      double share = condition->shares[i];
      gb_table_add_numbers (table, (double[]){ 0, 0, share * w->mass, w->centre.x, w->centre.y,
                                               w->centre.z, w->roles ? GB_UNSET : w->length,
                                               share * w->margin, 0 });
      name_row (table, i, w->item);
      gb_table_set_text (table, i, group, w->group);
    }
  return table;
}

typedef struct
{
  const char *name;
  double mass;
  GbVec3 moment;
} Group;

static void
add_to (Group *group, double mass, GbVec3 centre)
{
  group->mass += mass;
  group->moment = gb_vec3_add_scaled (group->moment, centre, mass);
}

static void
add_group_row (GbTable *table, const Group *group, double total)
{
  GbVec3 centre = gb_vec3_scale (group->moment, group->mass != 0 ? 1 / group->mass : GB_UNSET);
  guint row =
      gb_table_add_numbers (table, (double[]){ 0, group->mass, centre.x, centre.y, centre.z,
                                               total > 0 ? 100 * group->mass / total : GB_UNSET });
  gb_table_set_text (table, row, 0, *group->name ? group->name : _ ("No group"));
}

GbTable *
gb_tabulate_groups (const GbCondition *condition)
{
  const GbLoads *loads = condition->loads;
  g_autofree Group *groups = g_new0 (Group, loads->weights->len + 1);
  Group liquids = { _ ("Liquids") };
  Group total = { _ ("Total") };
  for (guint i = 0; i < loads->weights->len; i++)
    {
      const GbWeightEntry *w = gb_loads_weight (loads, i);
      Group *group = groups;
      while (group->name && g_ascii_strcasecmp (group->name, w->group) != 0)
        group++;
      group->name = w->group;
      add_to (group, condition->shares[i] * w->mass, w->centre);
      add_to (&total, condition->shares[i] * w->mass, w->centre);
    }
  for (guint i = 0; i < loads->tanks->len; i++)
    {
      add_to (&liquids, condition->contents[i].mass, condition->contents[i].centre);
      add_to (&total, condition->contents[i].mass, condition->contents[i].centre);
    }

  GbTable *table = gb_table_new (_ ("Totals"));
  gb_table_add_column (table, "group", _ ("Group"), GB_TEXT);
  add_mass_columns (table);
  gb_table_add_column (table, "share", _ ("Share"), GB_PERCENT);
  for (const Group *group = groups; group->name; group++)
    add_group_row (table, group, total.mass);
  if (loads->tanks->len)
    add_group_row (table, &liquids, total.mass);
  add_group_row (table, &total, total.mass);
  return table;
}

static void
add_contents_columns (GbTable *table)
{
  gb_table_add_column (table, "fill", _ ("Fill"), GB_RATIO);
  gb_table_add_column (table, "volume", _ ("Volume"), GB_VOLUME);
  add_mass_columns (table);
  gb_table_add_column (table, "fsm", _ ("Free surface"), GB_MASS_MOMENT);
}

#define CONTENTS(c)                                                                                \
  (c).fill, (c).volume, (c).mass, (c).centre.x, (c).centre.y, (c).centre.z, (c).fsm

GbTable *
gb_tabulate_tanks (const GbCondition *condition)
{
  GbTable *table = gb_table_new (_ ("Tanks"));
  add_naming_columns (table, _ ("Tank"));
  gb_table_add_column (table, "capacity", _ ("Capacity"), GB_VOLUME);
  add_contents_columns (table);
  gb_table_add_column (table, "flooded", _ ("Flooded"), GB_FLAG);

  for (guint i = 0; i < condition->loads->tanks->len; i++)
    {
      const GbTank *tank = gb_loads_tank (condition->loads, i);
      GbContents c = condition->contents[i];
      gb_table_add_numbers (table, (double[]){ 0, 0, tank->capacity, CONTENTS (c), c.flooded });
      name_row (table, i, tank->item);
    }
  return table;
}

GbTable *
gb_tabulate_capacities (const GbLoads *loads)
{
  GbTable *table = gb_table_new (_ ("Capacities"));
  add_naming_columns (table, _ ("Tank"));
  gb_table_add_column (table, "density", _ ("Density"), GB_DENSITY);
  gb_table_add_column (table, "capacity", _ ("Capacity"), GB_VOLUME);
  add_mass_columns (table);
  gb_table_add_column (table, "fsm", _ ("Greatest free surface"), GB_MASS_MOMENT);

  for (guint i = 0; i < loads->tanks->len; i++)
    {
      const GbTank *tank = gb_loads_tank (loads, i);
      GbContents full = gb_tank_fill (tank, 1);
      double fsm = 0;
      for (guint k = 1; k <= LEVELS; k++)
        fsm = fmax (fsm, gb_tank_fill (tank, (1 - 1e-9) * GB_TANK_PRESSED * k / LEVELS).fsm);
      gb_table_add_numbers (table, (double[]){ 0, 0, tank->density, tank->capacity, full.mass,
                                               full.centre.x, full.centre.y, full.centre.z, fsm });
      name_row (table, i, tank->item);
    }
  return table;
}

GbTable *
gb_tabulate_soundings (const GbTank *tank)
{
  g_autofree char *name = gb_item_name (tank->item);
  g_autofree char *title = g_strdup_printf (_ ("Soundings: %s"), name);
  GbTable *table = gb_table_new (title);
  gb_table_add_column (table, "sounding", _ ("Sounding"), GB_LENGTH);
  gb_table_add_column (table, "ullage", _ ("Ullage"), GB_LENGTH);
  add_contents_columns (table);

  double height = gb_box_size (gb_solid_bounds (tank->space)).z;
  double step = gb_number_round_step (height / SOUNDINGS);
  guint last = (guint) ceil (height / step - 0.01);
  for (guint i = 0; i <= last; i++)
    {
      GbContents c = i == last ? gb_tank_fill (tank, 1) : gb_tank_sound (tank, i * step);
      if (i == 0)
        c = (GbContents){ .centre = { GB_UNSET, GB_UNSET, GB_UNSET } };
      gb_table_add_numbers (table, (double[]){ c.sounding, height - c.sounding, CONTENTS (c) });
    }
  return table;
}
