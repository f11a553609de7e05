#include "variation/topsides.h"

#define MAX_RAKE 0.3 /* the share by which the length may change over the hull's height */
#define MAX_NARROWING 0.55
#define MAX_TRIALS 12

GbFlare
gb_flare_new (const GbHydrostatics *hydro, GbBox bounds, double amount)
{
  return (GbFlare){ amount, hydro->draft, gb_box_size (bounds).z };
}

double
gb_flare_limit (const GbHydrostatics *hydro, GbBox bounds)
{
  GbFlare unit = gb_flare_new (hydro, bounds, 1);
  double at_keel = 1 - gb_flare_move (gb_vec3 (0, 1, bounds.min.z), &unit).y;
  double at_sheer = gb_flare_move (gb_vec3 (0, 1, bounds.max.z), &unit).y - 1;
  return MAX_NARROWING / fmax (at_keel, at_sheer);
}

/* The widening slows with height, which keeps it from hollowing a straight side. */
GbVec3
gb_flare_move (GbVec3 point, gconstpointer data)
{
  const GbFlare *flare = data;
  double t = (point.z - flare->draft) / flare->height;
  point.y *= 1 + flare->amount * t * (1 - t / 2);
  return point;
}

typedef struct
{
  double amount, middle, draft;
} Rake;

static inline double
lever (const Rake *rake, GbVec3 point)
{
  return (point.x - rake->middle) * (point.z - rake->draft);
}

static GbVec3
move_along (GbVec3 point, gconstpointer data)
{
  const Rake *rake = data;
  point.x += rake->amount * lever (rake, point);
  return point;
}

/* The length that the rake gives, and the `rate` at which that grows with it. */
static double
raked_length (const GbMesh *mesh, const Rake *rake, double *rate)
{
  guint n = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  double ends[2] = { HUGE_VAL, -HUGE_VAL };
  double levers[2] = { 0 };
  for (guint i = 0; i < n; i++)
    {
      double own = lever (rake, mesh->vertices[i]);
      double x = mesh->vertices[i].x + rake->amount * own;
      for (guint k = 0; k < 2; k++)
        if (k ? x > ends[k] : x < ends[k])
          {
            ends[k] = x;
            levers[k] = own;
          }
    }
  *rate = levers[1] - levers[0];
  return ends[1] - ends[0];
}

/* The length is convex in the rake, so Newton's method from the greatest rake cannot miss. */
gboolean
gb_topsides_rake (GbMesh *mesh, double amidships, double draft, double loa)
{
  double most = MAX_RAKE / gb_box_size (gb_mesh_bounds (mesh)).z;
  Rake rake = { most, amidships, draft };
  for (guint trial = 0; trial < MAX_TRIALS && fabs (rake.amount) <= most; trial++)
    {
      double rate;
      double excess = raked_length (mesh, &rake, &rate) - loa;
      if (fabs (excess) < 1e-9 * loa)
        {
          gb_mesh_map (mesh, move_along, &rake, mesh);
          return TRUE;
        }
      if (!(rate > 0))
        break;
      rake.amount -= excess / rate;
    }
  return FALSE;
}
