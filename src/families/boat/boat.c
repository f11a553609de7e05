#include "families/boat/boat.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"

#include <string.h>

#define CROWDED 0.2     /* share of the rows, at each end, that close up */
#define SHARP_PACE 0.35 /* their spacing at an end that is not rounded */
#define LEAST_STEPS 3   /* between two joints */
#define LEAST_KEEL 0.1  /* share of the length that the rakes must leave */

typedef struct
{
  double paces[2];
  double wanted;
} Spacing;

double
gb_boat_keel (const GbBoat *boat, double u)
{
  return boat->drag * u - boat->lowest
         + gb_arch_blend (&boat->profile, u, boat->ends[GB_STERN].rise, 0, boat->ends[GB_BOW].rise);
}

/* The parabola through its three heights. */
double
gb_boat_sheer (const GbBoat *boat, double u)
{
  return boat->size.z
         + (2 * u - 1) * (u * boat->ends[GB_BOW].sheer - (1 - u) * boat->ends[GB_STERN].sheer);
}

/* A round ending makes the square of the breadth, rather than the breadth, fall evenly to nothing.
 */
static double
half_breadth (const GbBoat *boat, double u, double rounded)
{
  guint which = u > boat->plan.shoulders[0];
  const GbBoatEnd *end = &boat->ends[which];
  double left = 1 - gb_arch_value (&boat->plan, which, u);
  return boat->size.y / 2
         * gb_lerp (end->breadth / 100, 1,
                    sqrt (left * gb_lerp (left, 1, rounded * end->round / 100)));
}

double
gb_boat_half_breadth (const GbBoat *boat, double u)
{
  return half_breadth (boat, u, 1);
}

double
gb_boat_sharp_half_breadth (const GbBoat *boat, double u)
{
  return half_breadth (boat, u, 0);
}

double
gb_boat_rake_x (const GbBoat *boat, guint end, double z)
{
  GbVec3 corner = boat->corners[end];
  GbVec3 head = boat->heads[end];
  return gb_lerp (corner.x, head.x, (z - corner.z) / (head.z - corner.z));
}

static double
keel_height (double u, gpointer boat)
{
  return gb_boat_keel (boat, u);
}

static gboolean
check_heights (const GbBoat *boat, GError **error)
{
  for (guint i = 0; i <= 32; i++)
    {
      double u = i / 32.0;
      double sheer = gb_boat_sheer (boat, u);
      if (boat->draft >= sheer)
        return gb_blame (error, GB_ERROR_CONFLICT,
                         u < 0.5 ? "form.draft main.depth sheer.aft"
                                 : "form.draft main.depth sheer.forward",
                         _ ("The design waterline must lie below the deck"));
      if (gb_boat_keel (boat, u) > sheer - 0.02 * boat->size.z)
        return gb_blame (error, GB_ERROR_CONFLICT,
                         u < 0.5 ? "keel.rise_aft sheer.aft"
                                 : "keel.rise_forward keel.drag sheer.forward",
                         _ ("The keel rises to the sheer"));
    }
  return TRUE;
}

static double
plan_fall (const GbBoatEnd *end)
{
  return (1 - end->breadth / 100) * (1 - end->round / 200);
}

gboolean
gb_boat_lay_out (GbBoat *boat, double from, double to, GError **error)
{
  const GbBoatEnd *stern = &boat->ends[GB_STERN];
  const GbBoatEnd *bow = &boat->ends[GB_BOW];
  boat->plan =
      gb_arch_new (boat->widest / 100, boat->parallel / 100, stern->fullness, bow->fullness);
  boat->profile = gb_arch_new (boat->deepest / 100, boat->straight / 100, stern->curve, bow->curve);
  boat->sections = gb_arch_new (boat->widest / 100, boat->parallel / 100, 0.48, 0.48);
  gb_arch_match (&boat->plan, plan_fall (stern), plan_fall (bow));
  gb_arch_match (&boat->profile, stern->rise, bow->rise);

  boat->lowest = 0;
  boat->lowest = MIN (gb_boat_keel (boat, gb_solve_minimum (keel_height, boat, from, to, 1e-9)),
                      gb_boat_keel (boat, CLAMP (boat->profile.shoulders[0], from, to)));
  if (!check_heights (boat, error))
    return FALSE;

  double taken = 0;
  for (guint end = GB_STERN; end <= GB_BOW; end++)
    {
      double inward = end == GB_BOW ? -1 : 1;
      double tip = end * boat->size.x;
      double top = gb_boat_sheer (boat, end);
      double bottom = gb_boat_keel (boat, end);
      double overhang = (top - bottom) * tan (gb_radians (boat->ends[end].rake));
      boat->heads[end] = gb_vec3 (tip + inward * MAX (-overhang, 0), 0, top);
      boat->corners[end] = gb_vec3 (tip + inward * MAX (overhang, 0), 0, bottom);
      taken += fabs (overhang);
    }
  return taken <= (1 - LEAST_KEEL) * boat->size.x
         || gb_blame (error, GB_ERROR_CONFLICT, "stem.rake stern.rake",
                      _ ("The rakes of stem and stern take up the whole length"));
}

void
gb_boat_joints_add (GbBoatJoints *joints, double u)
{
  const double near = 1e-5;
  guint i = 0;
  while (i < joints->n && joints->at[i] < u - near)
    i++;
  if (u < near || u > 1 - near || (i < joints->n && joints->at[i] < u + near))
    return;

  g_return_if_fail (joints->n < GB_BOAT_JOINTS_MAX);
  memmove (joints->at + i + 1, joints->at + i, (joints->n++ - i) * sizeof (double));
  joints->at[i] = u;
}

/* From the loft's own parameter to u. At a round ending the rows close up as the square of their
 * count, which spaces them evenly round it. */
static double
row_place (const Spacing *spacing, double s)
{
  double aft = (1 - spacing->paces[GB_STERN]) * CROWDED / 3;
  double fore = (1 - spacing->paces[GB_BOW]) * CROWDED / 3;
  return (s - aft * (1 - pow (MAX (0, 1 - s / CROWDED), 3))
          - fore * pow (MAX (0, 1 - (1 - s) / CROWDED), 3))
         / (1 - aft - fore);
}

static double
row_miss (double s, gpointer data)
{
  const Spacing *spacing = data;
  return row_place (spacing, s) - spacing->wanted;
}

GbLoft *
gb_boat_loft_new (const GbBoat *boat, const GbBoatJoints *joints, guint n_rows, guint n_columns,
                  double **rows)
{
  Spacing spacing = { { boat->ends[GB_STERN].round > 0 ? 0 : SHARP_PACE,
                        boat->ends[GB_BOW].round > 0 ? 0 : SHARP_PACE },
                      0 };
  double starts[GB_BOAT_JOINTS_MAX + 2] = { 0 };
  guint steps[GB_BOAT_JOINTS_MAX + 1];
  guint total = 1;
  for (guint k = 0; k <= joints->n; k++)
    {
      starts[k + 1] = 1;
      if (k < joints->n)
        {
          spacing.wanted = joints->at[k];
          gb_solve_root (row_miss, &spacing, 0, 1, 1e-13, &starts[k + 1]);
        }
      steps[k] = MAX (LEAST_STEPS, (guint) round ((starts[k + 1] - starts[k]) * (n_rows - 1)));
      total += steps[k];
    }

  GbLoft *loft = gb_loft_new (total, n_columns);
  *rows = g_new (double, total);
  for (guint k = 0, row = 0; k <= joints->n; k++)
    for (guint i = 0; i < steps[k]; i++, row++)
      {
        loft->u.at[row] = gb_lerp (starts[k], starts[k + 1], (double) i / steps[k]);
        loft->u.creased[row] = i == 0 && k > 0;
        (*rows)[row] = i > 0 ? row_place (&spacing, loft->u.at[row]) : k ? joints->at[k - 1] : 0;
      }
  (*rows)[total - 1] = 1;
  return loft;
}

/* Tumblehome takes the beam beyond the deck's, and a rounded forefoot takes the tip off a reverse
 * bow. The crown of a raked transom stands abaft its corners. */
GbHull *
gb_boat_finish (const GbBoat *boat, GbLoft *loft, GError **error)
{
  guint n = loft->u.n * loft->v.n;
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < n; i++)
    gb_box_include (&box, loft->points[i]);

  double across = boat->size.y / 2 / box.max.y;
  double deck = 0;
  for (guint i = 0; i < loft->u.n; i++)
    deck = MAX (deck, across * gb_loft_row (loft, i)[loft->v.n - 1].y);

  GbVec3 quarter = loft->points[loft->v.n - 1];
  loft->deck_round = boat->camber / (deck * deck);
  loft->deck_ridge = boat->ridge / deck;
  double crown = across * quarter.y * (loft->deck_round * across * quarter.y + loft->deck_ridge);
  double lean = tan (gb_radians (boat->ends[GB_STERN].rake));
  double aftmost = MIN (box.min.x, quarter.x - lean * crown);
  double along = boat->size.x / (box.max.x - aftmost);
  loft->transom_lean = lean * along;

  for (GbVec3 *p = loft->points; p < loft->points + n; p++)
    *p = gb_vec3 ((p->x - aftmost) * along, p->y * across, p->z);
  return gb_loft_finish (loft, boat->draft, error);
}
