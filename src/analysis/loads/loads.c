#include "analysis/loads/loads.h"

#include "analysis/loads/contents.h"

GbLoads *
gb_loads_new (const GbSubject *subject, GError **error)
{
  g_autoptr (GArray) weights = gb_weights_of (subject, error);
  GArray *tanks = weights ? gb_tanks_of (subject, error) : NULL;
  if (!tanks)
    return NULL;

  GbLoads *loads = g_atomic_rc_box_new (GbLoads);
  *loads = (GbLoads){ .subject = subject,
                      .hull = gb_solid_new (gb_subject_mesh (subject)),
                      .weights = g_steal_pointer (&weights),
                      .tanks = tanks,
                      .openings = gb_openings_of (subject),
                      .windages = gb_windages_of (subject),
                      .conditions = gb_subject_items (subject, &gb_kind_condition) };
  return loads;
}

GbLoads *
gb_loads_ref (GbLoads *loads)
{
  return g_atomic_rc_box_acquire (loads);
}

static void
loads_clear (gpointer data)
{
  GbLoads *loads = data;
  gb_solid_unref (loads->hull);
  g_array_unref (loads->weights);
  g_array_unref (loads->tanks);
  g_array_unref (loads->openings);
  g_array_unref (loads->windages);
  g_ptr_array_unref (loads->conditions);
}

void
gb_loads_unref (GbLoads *loads)
{
  g_atomic_rc_box_release_full (loads, loads_clear);
}
