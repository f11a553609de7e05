#include "variation/sections.h"

#define MAX_TRIALS 12
#define MAX_LIFT 0.8 /* of the way to the sheer */

typedef struct
{
  GbFrames frames;
  double amount;
  double draft;
  double mean_level[GB_FRAMES]; /* for the change to vee sections */
} Change;

static void
set_up (Change *change, const GbMesh *mesh, const GbHydrostatics *hydro)
{
  gb_slices_free (gb_frames_measure (mesh, hydro, &change->frames));
}

static inline GbVec3
move_in_frame (GbVec3 point, const GbFramed *at, double out, double down)
{
  return gb_vec3 (point.x, point.y + out * at->side,
                  point.z - down * (at->frame.top - at->frame.bottom));
}

/* Hollister moves every point by one share of its way to the side of the box, which prints the
 * box's corner on the section as a knuckle or a dimple. Here the share dies away at the sides, so
 * the corner that a section approaches is always a rounded one, and a convex section stays convex.
 *
 * Filling multiplies the odds of `out` and of `down` by a factor. Easing slides points away from
 * the corner by a projective map, which fades out in a hollow so that centreline and deck stay put.
 */
GbVec3
gb_sections_fill_point (const GbFrames *frames, double gain, GbVec3 point)
{
  GbFramed at = gb_frames_locate (frames, point);
  double endward = gb_frames_endward (frames, point.x);
  gain *= 1 - endward * endward;
  double to_side = 1 - at.out;
  double to_bottom = 1 - at.down;

  if (gain >= 0)
    return move_in_frame (point, &at, gain * at.out * to_side / (1 + gain * at.out),
                          gain * at.down * to_bottom / (1 + gain * at.down));

  double bulge = at.out + at.down - 1; /* beyond the chord from keel to sheer */
  double share = gain * bulge / (1 + gain * bulge);
  if (bulge < 0)
    {
      double nearness = at.out * at.down / (to_side * to_bottom);
      share *= nearness * (2 - nearness);
    }
  return move_in_frame (point, &at, share * to_side, share * to_bottom);
}

static GbVec3
fill_bilge (GbVec3 point, gconstpointer data)
{
  const Change *change = data;
  return gb_sections_fill_point (&change->frames, change->amount, point);
}

void
gb_sections_fill (GbMesh *mesh, const GbFrames *frames, double gain)
{
  gb_mesh_map (mesh, fill_bilge, &(Change){ *frames, gain }, mesh);
}

/* What fill_bilge() adds its logarithm to, on a section's diagonal. */
static double
bilge_log_odds (double cmfact, gboolean filling)
{
  double share = filling ? cmfact : 2 * cmfact - 1;
  return log (share / (1 - share));
}

gboolean
gb_sections_vary_cmfact (GbMesh *mesh, const GbHydrostatics *hydro, double goal, double tolerance)
{
  double fullest_at;
  double cmfact = gb_form_cmfact (mesh, gb_mesh_bounds (mesh), &fullest_at);
  if (fabs (cmfact - goal) <= tolerance)
    return TRUE;

  Change change;
  set_up (&change, mesh, hydro);
  change.frames.midbody.aft = fmin (change.frames.midbody.aft, fullest_at);
  change.frames.midbody.forward = fmax (change.frames.midbody.forward, fullest_at);

  guint n = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  g_autofree GbVec3 *vertices = g_memdup2 (mesh->vertices, n * sizeof (GbVec3));
  GbMesh parent = *mesh;
  parent.vertices = vertices;

  /* The secant method, whose first step is exact if the fullest section stays the fullest. */
  gboolean filling = goal > cmfact;
  double miss = bilge_log_odds (goal, filling) - bilge_log_odds (cmfact, filling);
  double stride = miss;
  double filled = 0;
  for (guint trial = 0; trial < MAX_TRIALS && fabs (filled + stride) <= GB_MAX_FILLING; trial++)
    {
      filled += stride;
      change.amount = expm1 (filled);
      gb_mesh_map (&parent, fill_bilge, &change, mesh);
      cmfact = gb_form_cmfact (mesh, gb_mesh_bounds (mesh), NULL);
      if (fabs (cmfact - goal) <= tolerance)
        return TRUE;

      double last_miss = miss;
      miss = bilge_log_odds (goal, filling) - bilge_log_odds (cmfact, filling);
      stride *= miss / (last_miss - miss);
    }
  return FALSE;
}

/* A projective map that slides points towards the sheer, and leaves the keel plane alone. */
static GbVec3
lift_bilge (GbVec3 point, gconstpointer data)
{
  const Change *change = data;
  GbFramed at = gb_frames_locate (&change->frames, point);
  double share = change->amount * at.out / (1 + change->amount * at.out);
  return move_in_frame (point, &at, share * (1 - at.out), -share * at.down);
}

/* The height of the bottom above the keel, half way out to the side. */
static double
floor_height (const GbMesh *mesh, const GbFrames *frames, double x, GbFrame frame)
{
  g_autoptr (GbSlices) slices = gb_slices_new (mesh, x, x + 1e-6 * frame.outer, 2);
  double y = frames->keel + frame.outer / 2;
  double z = frame.top;
  for (guint i = 0; i < slices->n_pieces; i++)
    {
      const GbSlicePiece *piece = &slices->pieces[i];
      if ((piece->y[0] < y) != (piece->y[1] < y))
        z = fmin (
            z, gb_lerp (piece->z[0], piece->z[1], (y - piece->y[0]) / (piece->y[1] - piece->y[0])));
    }
  return z - frame.bottom;
}

gboolean
gb_sections_add_deadrise (GbMesh *mesh, const GbHydrostatics *hydro, double degrees)
{
  Change change;
  set_up (&change, mesh, hydro);
  double x = (change.frames.midbody.aft + change.frames.midbody.forward) / 2;
  GbFrame frame = gb_frames_locate (&change.frames, gb_vec3 (x, 0, 0)).frame;

  double slope = floor_height (mesh, &change.frames, x, frame) / (frame.outer / 2);
  double angle = atan (slope) + gb_radians (degrees);
  double to_sheer = (frame.top - frame.bottom) / frame.outer - slope;
  double lift = (tan (angle) - slope) / to_sheer;
  if (!(to_sheer > 0 && fabs (angle) < G_PI_2 && fabs (lift) < MAX_LIFT))
    return FALSE;

  change.amount = lift / (1 - lift);
  gb_mesh_map (mesh, lift_bilge, &change, mesh);
  return TRUE;
}

/* Each section is squeezed evenly between its sheer and the hull's lowest level. */
static GbVec3
lift_keel (GbVec3 point, gconstpointer data)
{
  const Change *change = data;
  double top = gb_frames_locate (&change->frames, point).frame.top;
  double endward = gb_frames_endward (&change->frames, point.x);
  point.z +=
      change->amount * endward * endward * (top - point.z) / (top - change->frames.bounds.min.z);
  return point;
}

gboolean
gb_sections_add_rocker (GbMesh *mesh, const GbHydrostatics *hydro, double rise)
{
  Change change = { .amount = rise };
  set_up (&change, mesh, hydro);

  /* At a bulb or under a raked transom the sections end far below the sheer. */
  GbFrame *frames = change.frames.frames;
  double floor = frames[GB_FRAMES / 2].top / 2 + hydro->draft / 2;
  double least = HUGE_VAL;
  for (guint i = 0; i < GB_FRAMES; i++)
    {
      frames[i].top = fmax (frames[i].top, floor);
      least = fmin (least, frames[i].top - change.frames.bounds.min.z);
    }
  if (fabs (rise) > MAX_LIFT * least)
    return FALSE;

  gb_mesh_map (mesh, lift_keel, &change, mesh);
  return TRUE;
}

/* Rises from 0 at the keel, and levels off towards 1 above the water. */
static inline double
level_of (const Change *change, double z)
{
  double keel = change->frames.bounds.min.z;
  return tanh ((z - keel) / (change->draft - keel));
}

static GbVec3
spread_upward (GbVec3 point, gconstpointer data)
{
  const Change *change = data;
  GbFramed at = gb_frames_locate (&change->frames, point);
  double endward = fmin (1, 2 * gb_frames_endward (&change->frames, point.x));
  double level =
      level_of (change, point.z) - gb_frames_blend (&change->frames, change->mean_level, point.x);
  double share = change->amount * endward * endward * (3 - 2 * endward) * level;
  return move_in_frame (point, &at, share * at.out * (1 - at.out), 0);
}

/* The level at each frame about which spread_upward() adds as much wet area as it takes away. */
static void
find_mean_levels (Change *change, const GbSlices *slices)
{
  double weights[GB_FRAMES] = { 0 };
  double sums[GB_FRAMES] = { 0 };
  for (guint i = 0; i < slices->n_pieces; i++)
    {
      const GbSlicePiece *piece = &slices->pieces[i];
      double from = fmin (piece->z[0], change->draft);
      double to = fmin (piece->z[1], change->draft);
      GbVec3 middle = { gb_slices_x (slices, piece->station), (piece->y[0] + piece->y[1]) / 2,
                        (from + to) / 2 };
      GbFramed at = gb_frames_locate (&change->frames, middle);
      double weight = fabs ((to - from) * at.side) * at.out * (1 - at.out);
      weights[piece->station] += weight;
      sums[piece->station] += weight * level_of (change, middle.z);
    }

  double means[GB_FRAMES];
  for (guint i = 0; i < GB_FRAMES; i++)
    means[i] = weights[i] > 0 ? sums[i] / weights[i] : level_of (change, change->draft);

  /* Blending smooths the values, so they are first sharpened by as much. */
  for (guint i = 0; i < GB_FRAMES; i++)
    change->mean_level[i] =
        2 * means[i] - gb_frames_blend (&change->frames, means, gb_slices_x (slices, i));
}

void
gb_sections_turn_to_vee (GbMesh *mesh, const GbHydrostatics *hydro, double amount)
{
  Change change = { .amount = amount, .draft = hydro->draft };
  g_autoptr (GbSlices) slices = gb_frames_measure (mesh, hydro, &change.frames);
  find_mean_levels (&change, slices);
  gb_mesh_map (mesh, spread_upward, &change, mesh);
}
