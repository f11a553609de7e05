/* Things, counted from zero, that are joined into sets. Each set is known by its lowest member. */
#pragma once

#include <glib.h>

/* With each thing alone in its set. It is freed with g_free(). */
static inline guint32 *
gb_sets_new (guint n)
{
  guint32 *sets = g_new (guint32, n + 1);
  for (guint32 i = 0; i <= n; i++)
    sets[i] = i;
  return sets;
}

static inline guint32
gb_sets_find (guint32 *sets, guint32 thing)
{
  while (sets[thing] != thing)
    thing = sets[thing] = sets[sets[thing]];
  return thing;
}

static inline void
gb_sets_join (guint32 *sets, guint32 a, guint32 b)
{
  a = gb_sets_find (sets, a);
  b = gb_sets_find (sets, b);
  sets[MAX (a, b)] = MIN (a, b);
}
