#include "app/window/workspaces.h"

#include "base/i18n.h"

extern const GbPageInfo gb_page_shape;
extern const GbPageInfo gb_page_targets;
extern const GbPageInfo gb_page_fairness;
extern const GbPageInfo gb_page_trace;

static const GbPageInfo *const shape_pages[] = {
  &gb_page_shape, &gb_page_targets, &gb_page_fairness, &gb_page_trace, NULL,
};

extern const GbPageInfo gb_page_compare;
extern const GbPageInfo gb_page_differences;

static const GbPageInfo *const compare_pages[] = {
  &gb_page_compare,
  &gb_page_differences,
  NULL,
};

extern const GbPageInfo gb_page_stability;
extern const GbPageInfo gb_page_loads;
extern const GbPageInfo gb_page_conditions;
extern const GbPageInfo gb_page_curves;

static const GbPageInfo *const float_pages[] = {
  &gb_page_stability, &gb_page_loads, &gb_page_conditions, &gb_page_curves, NULL,
};

extern const GbPageInfo gb_page_resistance;
extern const GbPageInfo gb_page_power;
extern const GbPageInfo gb_page_sail;
extern const GbPageInfo gb_page_waves;

static const GbPageInfo *const speed_pages[] = {
  &gb_page_resistance, &gb_page_power, &gb_page_sail, &gb_page_waves, NULL,
};

extern const GbPageInfo gb_page_study;
extern const GbPageInfo gb_page_optimise;

static const GbPageInfo *const explore_pages[] = {
  &gb_page_study,
  &gb_page_optimise,
  NULL,
};

extern const GbPageInfo gb_page_offsets;
extern const GbPageInfo gb_page_panels;
extern const GbPageInfo gb_page_planking;
extern const GbPageInfo gb_page_moulds;
extern const GbPageInfo gb_page_nest;

static const GbPageInfo *const build_pages[] = {
  &gb_page_offsets, &gb_page_panels, &gb_page_planking, &gb_page_moulds, &gb_page_nest, NULL,
};

const GbWorkspace gb_workspaces[GB_N_WORKSPACES] = {
  { "shape", N_ ("Shape"), N_ ("Draw her lines, and make them fair"), shape_pages },
  { "compare", N_ ("Compare"), N_ ("Set her variants side by side"), compare_pages },
  { "float", N_ ("Float"), N_ ("Load her, and check her stability"), float_pages },
  { "speed", N_ ("Speed"), N_ ("Find her resistance, her power and her speed under sail"),
    speed_pages },
  { "explore", N_ ("Explore"), N_ ("Try many hulls, and search for the best"), explore_pages },
  { "build", N_ ("Build"), N_ ("Make what the yard needs"), build_pages },
};

const GbWorkspace *
gb_workspace_find (const char *name)
{
  for (guint i = 0; i < GB_N_WORKSPACES; i++)
    if (g_str_equal (gb_workspaces[i].name, name))
      return &gb_workspaces[i];
  return NULL;
}

const GbPageInfo *
gb_workspaces_find_page (const char *name, const GbWorkspace **workspace)
{
  for (guint i = 0; i < GB_N_WORKSPACES; i++)
    for (const GbPageInfo *const *page = gb_workspaces[i].pages; *page; page++)
      if (g_str_equal ((*page)->name, name))
        {
          if (workspace)
            *workspace = &gb_workspaces[i];
          return *page;
        }
  return NULL;
}

const GbPageInfo *
gb_workspace_first_page (const GbWorkspace *workspace, const GbModel *model)
{
  for (const GbPageInfo *const *page = workspace->pages; model && *page; page++)
    if (!(*page)->suits || (*page)->suits (model))
      return *page;
  return workspace->pages[0];
}

const GbPageInfo *
gb_workspaces_turn (const GbPageInfo *page, int by)
{
  g_autoptr (GPtrArray) all = g_ptr_array_new ();
  for (guint i = 0; i < GB_N_WORKSPACES; i++)
    for (const GbPageInfo *const *other = gb_workspaces[i].pages; *other; other++)
      g_ptr_array_add (all, (gpointer) *other);

  guint index = 0;
  g_ptr_array_find (all, page, &index);
  return all->pdata[(index + all->len + by) % all->len];
}
