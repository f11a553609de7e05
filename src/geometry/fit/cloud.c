#include "geometry/fit/cloud.h"

#define STEPS 3
#define DAMPING 1e-3 /* keeps the step finite where the surface's two directions run together */

/* Gauss and Newton's step, in which a parameter that is pressed against its limit stays there. */
static void
find_step (const GbSpot *spot, const GbSurfacePoint *at, double step[2])
{
  const double pull[2] = { -gb_vec3_dot (spot->gap, at->du), -gb_vec3_dot (spot->gap, at->dv) };
  const double own[2] = { (1 + DAMPING) * gb_vec3_dot (at->du, at->du) + 1e-30,
                          (1 + DAMPING) * gb_vec3_dot (at->dv, at->dv) + 1e-30 };
  double shared = gb_vec3_dot (at->du, at->dv);
  for (guint k = 0; k < 2; k++)
    if (spot->at[k] == (pull[k] < 0 ? spot->least[k] : spot->most[k]))
      shared = 0;
  for (guint k = 0; k < 2; k++)
    step[k] = (own[!k] * pull[k] - shared * pull[!k]) / (own[0] * own[1] - shared * shared);
}

void
gb_spot_project (GbSpot *spot, const GbSurface *surface)
{
  GbSurfacePoint at = gb_surface_derive (surface, spot->at[0], spot->at[1]);
  spot->gap = gb_vec3_sub (at.point, spot->point);
  double share = 1;
  for (guint i = 0; i < STEPS; i++)
    {
      double next[2];
      find_step (spot, &at, next);
      GbVec3 slide = gb_vec3_add_scaled (gb_vec3_scale (at.du, next[0]), at.dv, next[1]);
      if (gb_vec3_length (slide) < 0.05 * gb_vec3_length (spot->gap))
        break;
      for (guint k = 0; k < 2; k++)
        next[k] = CLAMP (spot->at[k] + share * next[k], spot->least[k], spot->most[k]);

      GbSurfacePoint there = gb_surface_derive (surface, next[0], next[1]);
      GbVec3 gap = gb_vec3_sub (there.point, spot->point);
      if (!(gb_vec3_dot (gap, gap) < gb_vec3_dot (spot->gap, spot->gap)))
        {
          share /= 4;
          continue;
        }
      at = there;
      spot->gap = gap;
      spot->at[0] = next[0];
      spot->at[1] = next[1];
    }
  spot->normal = gb_vec3_unit (gb_vec3_cross (at.dv, at.du));
}

GbFitter *
gb_spots_fit (const GArray *spots, const GbBasis *u, const GbBasis *v)
{
  GbFitter *fitter = gb_fitter_new (u, v, 3);
  for (guint i = 0; i < spots->len; i++)
    {
      const GbSpot *spot = &g_array_index (spots, GbSpot, i);
      gb_fitter_add_point (fitter, spot->at[0], spot->at[1], spot->weight, spot->point);
    }
  return fitter;
}
