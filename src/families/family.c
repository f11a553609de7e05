#include "families/family.h"

extern const GbFamily gb_family_round;
extern const GbFamily gb_family_chined;
extern const GbFamily gb_family_merchant;
extern const GbFamily gb_family_sailing;
extern const GbFamily gb_family_motor;
extern const GbFamily gb_family_planing;
extern const GbFamily gb_family_stations;
extern const GbFamily gb_family_features;
extern const GbFamily gb_family_ship;
extern const GbFamily gb_family_demihull;
extern const GbFamily gb_family_wigley;
extern const GbFamily gb_family_offsets;
extern const GbFamily gb_family_mesh;

static const GbFamily *const families[] = {
  &gb_family_round, &gb_family_chined,   &gb_family_merchant, &gb_family_sailing,
  &gb_family_motor, &gb_family_planing,  &gb_family_stations, &gb_family_features,
  &gb_family_ship,  &gb_family_demihull, &gb_family_wigley,   &gb_family_offsets,
  &gb_family_mesh,
};

guint
gb_family_count (void)
{
  return G_N_ELEMENTS (families);
}

const GbFamily *
gb_family_at (guint index)
{
  return families[index];
}

const GbFamily *
gb_family_find (const char *name)
{
  for (guint i = 0; i < gb_family_count (); i++)
    if (g_str_equal (gb_family_at (i)->name, name))
      return gb_family_at (i);
  return NULL;
}
