/* Filling the bilge changes the flare, and flaring changes Cm, so the two amounts are found
 * together. That is done on the greatest section alone, which is quick, and the hull is taken to
 * change in proportion. */

#include "variation/midship.h"

#include "base/error.h"
#include "base/i18n.h"
#include "variation/sections.h"
#include "variation/topsides.h"

#define MAX_STRIDE 0.5
#define MAX_STEPS 12
#define NUDGE 1e-5

typedef struct
{
  double filled, flared;
} Amounts;

typedef struct
{
  double area, bwl, beam;
} Section;

typedef struct
{
  const GbBrief *brief;
  const GbProportions *now;
  GbSlices *slices;
  const GbFrames *frames;
  GbFlare flare;
  Section section; /* as it is */
} Trial;

static Section
measure_section (const Trial *trial, Amounts by)
{
  Section section = { 0 };
  GbFlare flare = trial->flare;
  double gain = expm1 (by.filled);
  flare.amount = by.flared;

  for (guint i = 0; i < trial->slices->n_pieces; i++)
    {
      const GbSlicePiece *piece = &trial->slices->pieces[i];
      GbVec3 ends[2];
      for (guint k = 0; k < 2; k++)
        {
          ends[k] = gb_vec3 (trial->slices->aft, piece->y[k], piece->z[k]);
          if (gain != 0)
            ends[k] = gb_sections_fill_point (trial->frames, gain, ends[k]);
          ends[k] = gb_flare_move (ends[k], &flare);
          section.beam = MAX (section.beam, ends[k].y);
        }

      GbVec3 low = ends[ends[1].z < ends[0].z];
      GbVec3 high = ends[ends[1].z >= ends[0].z];
      if (low.z >= flare.draft)
        continue;
      if (high.z >= flare.draft)
        {
          high = gb_vec3_lerp (low, high, (flare.draft - low.z) / (high.z - low.z));
          section.bwl = MAX (section.bwl, high.y);
        }

      /* A twin hull's inner side is counted from its keel as well. */
      section.area += fabs ((low.y + high.y) / 2 - trial->frames->keel) * (high.z - low.z);
    }
  return section;
}

/* Of Cm and of the flare; one that has no goal asks that its own amount be zero. */
static void
find_misses (const Trial *trial, Amounts by, double misses[2])
{
  Section was = trial->section;
  Section is = measure_section (trial, by);
  GbProportions then = *trial->now;
  then.flare = fmax (1, then.flare * (is.beam / is.bwl) / (was.beam / was.bwl));
  then.mean_depth *= (is.area / is.bwl) / (was.area / was.bwl);

  GbGoal goal = gb_goal_of (trial->brief, &then);
  misses[0] = gb_is_set (goal.cm) ? then.mean_depth / then.cm_depth / goal.cm - 1 : by.filled;
  misses[1] = gb_is_set (goal.flare) ? then.flare / goal.flare - 1 : by.flared;
}

/* Newton's method. */
static Amounts
find_amounts (const Trial *trial)
{
  Amounts by = { 0 };
  for (guint step = 0; step < MAX_STEPS; step++)
    {
      double here[2];
      double fuller[2];
      double wider[2];
      find_misses (trial, by, here);
      if (fabs (here[0]) + fabs (here[1]) < 1e-7)
        break;
      find_misses (trial, (Amounts){ by.filled + NUDGE, by.flared }, fuller);
      find_misses (trial, (Amounts){ by.filled, by.flared + NUDGE }, wider);
      for (guint k = 0; k < 2; k++)
        {
          fuller[k] = (fuller[k] - here[k]) / NUDGE;
          wider[k] = (wider[k] - here[k]) / NUDGE;
        }

      double determinant = fuller[0] * wider[1] - fuller[1] * wider[0];
      double filling = (here[1] * wider[0] - here[0] * wider[1]) / determinant;
      double flaring = (here[0] * fuller[1] - here[1] * fuller[0]) / determinant;
      double share = MAX_STRIDE / fmax (MAX_STRIDE, fmax (fabs (filling), fabs (flaring)));
      by.filled += share * filling;
      by.flared += share * flaring;
    }
  return by;
}

gboolean
gb_midship_reshape (GbMesh *mesh, const GbHydrostatics *hydro, const GbBrief *brief,
                    const GbProportions *now, GbReshaping *so_far, GError **error)
{
  GbBox bounds = gb_mesh_bounds (mesh);
  GbGoal goal = gb_goal_of (brief, now);
  double x = CLAMP (hydro->sac.greatest_at, hydro->lwl_aft + 0.02 * hydro->lwl,
                    hydro->lwl_aft + 0.98 * hydro->lwl);
  g_autoptr (GbSlices) slices = gb_slices_new (mesh, x, x + 1e-6 * hydro->lwl, 2);
  Trial trial = { brief, now, slices, &so_far->frames, gb_flare_new (hydro, bounds, 0) };

  /* After the first two steps the sections' boxes hardly move, and what is left to fill is slight.
   */
  if (!gb_is_set (goal.cm))
    so_far->frames.keel = gb_form_keel_plane (mesh, bounds);
  else if (so_far->n_steps++ < 2)
    gb_slices_free (gb_frames_measure (mesh, hydro, &so_far->frames));
  trial.section = measure_section (&trial, (Amounts){ 0 });

  Amounts by = find_amounts (&trial);
  so_far->filled += by.filled;
  so_far->flared += by.flared;
  if (gb_is_set (goal.flare) && !(fabs (so_far->flared) <= gb_flare_limit (hydro, bounds)))
    return gb_fail (error, GB_ERROR_UNREACHABLE,
                    _ ("the sides cannot be flared or drawn in so far"));
  if (!(fabs (so_far->filled) <= GB_MAX_FILLING))
    return gb_fail (error, GB_ERROR_UNREACHABLE, _ ("the bilge cannot be reshaped so far"));

  trial.flare.amount = by.flared;
  if (gb_is_set (goal.cm))
    gb_sections_fill (mesh, trial.frames, expm1 (by.filled));
  if (gb_is_set (goal.flare))
    gb_mesh_map (mesh, gb_flare_move, &trial.flare, mesh);
  return TRUE;
}
