#include "variation/heights.h"

#define BLEND 0.5       /* of the freeboard */
#define DECAYS 3        /* of the change of scale, within the blend */
#define END 0.15        /* of LWL: where the keel is looked at */
#define LEAST_RISE 0.15 /* of the draught: a keel that is lower there has no rocker to speak of */

/* The integral, from the waterline up, of the share of the underwater scale that is left. */
static double
lingering (double above, double blend)
{
  double t = DECAYS * above / blend;
  return above <= 0 ? above : blend / DECAYS * (2 - (2 + t) * exp (-t));
}

GbHeights
gb_heights_new (double base, GbLevels from, GbLevels to)
{
  double freeboard = from.sheer - from.water;
  double under = (to.water - base) / (from.water - base);
  double mean = (to.sheer - to.water) / freeboard;

  /* The blend is shorter where it would use up the new freeboard. */
  double blend = BLEND * freeboard * fmin (1, 1.5 * mean / under);
  double share = lingering (freeboard, blend) / freeboard;
  return (GbHeights){ from.water, to.water, under, (mean - under * share) / (1 - share), blend };
}

gboolean
gb_heights_are_even (const GbHeights *heights)
{
  return fabs (heights->top / heights->under - 1) < 1e-9;
}

GbVec3
gb_heights_move (GbVec3 point, gconstpointer data)
{
  const GbHeights *heights = data;
  double above = point.z - heights->from;
  point.z = heights->to + heights->top * above
            + (heights->under - heights->top) * lingering (above, heights->blend);
  return point;
}

/* All is stretched to the new sheer, and the keel is then lifted along a cubic. */
typedef struct
{
  double base, sheer, stretch;
  double deepest;      /* x */
  double square, cube; /* the cubic's factors */
} Rocker;

static GbVec3
rock (GbVec3 point, gconstpointer data)
{
  const Rocker *rocker = data;
  double along = point.x - rocker->deepest;
  double lift = along * along * (rocker->square + rocker->cube * along);
  point.z = rocker->base + rocker->stretch * (point.z - rocker->base)
            + lift * (rocker->sheer - point.z) / (rocker->sheer - rocker->base);
  return point;
}

/* The x of the keel's lowest point, or GB_UNSET unless the keel rises well towards both ends. */
static double
find_deepest (const GbMesh *mesh, const GbHydrostatics *hydro, double water)
{
  guint n = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  GbVec3 deepest = mesh->vertices[0];
  double at_ends = HUGE_VAL;
  for (const GbVec3 *p = mesh->vertices; p < mesh->vertices + n; p++)
    {
      deepest = p->z < deepest.z ? *p : deepest;
      if (fabs ((p->x - hydro->lwl_aft) / hydro->lwl - 0.5) > 0.5 - END)
        at_ends = MIN (at_ends, p->z);
    }

  /* Further from the middle, the cubic would hollow the longer end. */
  gboolean central = fabs ((deepest.x - hydro->lwl_aft) / hydro->lwl - 0.5) < 0.1;
  return central && at_ends - deepest.z > LEAST_RISE * (water - deepest.z) ? deepest.x : GB_UNSET;
}

void
gb_heights_change (GbMesh *mesh, const GbHydrostatics *hydro, double base, GbLevels from,
                   GbLevels to)
{
  Rocker rocker = { base, from.sheer, (to.sheer - base) / (from.sheer - base),
                    find_deepest (mesh, hydro, from.water) };
  if (!gb_is_set (rocker.deepest))
    {
      GbHeights heights = gb_heights_new (base, from, to);
      gb_mesh_map (mesh, gb_heights_move, &heights, mesh);
      return;
    }

  double lift = (to.water - base - rocker.stretch * (from.water - base)) * (from.sheer - base)
                / (from.sheer - from.water);
  double aft = hydro->lwl_aft - rocker.deepest;
  double forward = aft + hydro->lwl;
  rocker.cube = lift * (1 / (forward * forward) - 1 / (aft * aft)) / hydro->lwl;
  rocker.square = lift / (aft * aft) - rocker.cube * aft;
  gb_mesh_map (mesh, rock, &rocker, mesh);
}
