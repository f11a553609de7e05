/* A sheet is divided across its length into narrow strips. A part, grown by half the gap, covers
 * one stretch of each strip that it reaches, so parts whose stretches do not meet cannot overlap.
 * Each in turn goes on the first sheet that has room, at the place and the turn that leave its
 * centre lowest. Several orders of the parts are tried. */

#include "analysis/building/packing.h"

#include "analysis/building/joint.h"
#include "base/parallel.h"
#include "geometry/thin.h"

#define STRIPS 240
#define MOST_ORDERS 24
#define PLACINGS 400 /* parts times orders: about a second's work */

typedef struct
{
  double lo, hi;
} Stretch;

/* A part at one turn, with the lower left corner of its box at the origin. */
typedef struct
{
  GbPose pose;
  GbVec3 size;
  GbVec3 centre;
  guint n_strips;
  Stretch strips[STRIPS + 1];
} Shadow;

typedef struct
{
  GArray *strips[STRIPS + 1]; /* the rising Stretch that are taken in each */
  double free_area;
} Sheet;

typedef struct
{
  GArray *shadows; /* Shadow */
  double area, length;
} Piece;

typedef struct
{
  guint n;
  Piece *pieces;
  GbVec3 room;
  double gap, step;
  const GbProgress *progress;
  GbPacking *tried[MOST_ORDERS];
  double emptiest[MOST_ORDERS]; /* the free area of each one's emptiest sheet */
} Problem;

typedef struct
{
  const Shadow *shadow;
  guint strip;
  double y, cost;
} Spot;

/* Strip 0 starts half a gap to the left of the part, as that of a sheet does of its room. */
static void
cover (const Problem *problem, Shadow *shadow, GbVec3 a, GbVec3 b)
{
  double left = fmin (a.x, b.x) + problem->gap / 2;
  double right = fmax (a.x, b.x) + problem->gap / 2;
  guint last = (guint) CLAMP (right / problem->step, 0, STRIPS);
  for (guint i = (guint) CLAMP (left / problem->step, 0, STRIPS); i <= last; i++)
    for (guint end = 0; end < 2; end++)
      {
        double x = CLAMP ((i + end) * problem->step, left, right) - problem->gap / 2;
        double y = gb_lerp (a.y, b.y, right - left > 1e-12 ? (x - a.x) / (b.x - a.x) : end);
        shadow->strips[i] =
            (Stretch){ fmin (shadow->strips[i].lo, y), fmax (shadow->strips[i].hi, y) };
      }
  shadow->n_strips = MAX (shadow->n_strips, last + 1);
}

static void
add_shadow (const Problem *problem, const GbPolyline *ring, const GbPolyline *grown, double angle,
            GArray *shadows)
{
  Shadow shadow = { .pose.angle = angle };
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < ring->n_points; i++)
    gb_box_include (&box, gb_pose_apply (shadow.pose, ring->points[i]));
  shadow.size = gb_box_size (box);
  shadow.pose.shift = gb_vec3_scale (box.min, -1);
  if (shadow.size.x > problem->room.x + 1e-9 || shadow.size.y > problem->room.y + 1e-9)
    return;

  for (guint i = 0; i <= STRIPS; i++)
    shadow.strips[i] = (Stretch){ HUGE_VAL, -HUGE_VAL };
  for (guint i = 1; i < grown->n_points; i++)
    cover (problem, &shadow, gb_pose_apply (shadow.pose, grown->points[i - 1]),
           gb_pose_apply (shadow.pose, grown->points[i]));

  double sum = 0;
  for (guint i = 0; i < shadow.n_strips; i++)
    {
      Stretch at = shadow.strips[i];
      GbVec3 middle = { i * problem->step, (at.lo + at.hi) / 2, 0 };
      shadow.centre = gb_vec3_add_scaled (shadow.centre, middle, at.hi - at.lo);
      sum += at.hi - at.lo;
    }
  shadow.centre = gb_vec3_scale (shadow.centre, 1 / sum);
  g_array_append_val (shadows, shadow);
}

static Piece
piece_new (const Problem *problem, const GbFlatPart *part, gboolean across)
{
  static const double leans[] = { 0, 1.5, -1.5, 3, -3, 5, -5, 8, -8, 12, -12, 18, -18 };
  double slack = 0.05 * problem->gap;
  g_autoptr (GbRegion) wider = gb_region_new_grown (part->outline, problem->gap / 2 + 2 * slack);
  g_autoptr (GPtrArray) rings = gb_region_rings (part->outline);
  g_autoptr (GPtrArray) grown = gb_region_rings (wider);
  GbPolyline *outer = grown->pdata[0];
  outer->n_points = gb_points_thin (outer->points, outer->n_points, slack);

  Piece piece = { g_array_new (FALSE, FALSE, sizeof (Shadow)), gb_region_area (part->outline),
                  gb_vec3_length (gb_box_size (gb_region_bounds (part->outline))) };
  for (guint quarter = 0; quarter < 4; quarter += across ? 1 : 2)
    for (guint i = 0; i < G_N_ELEMENTS (leans); i++)
      add_shadow (problem, rings->pdata[0], outer, gb_radians (90 * quarter + leans[i]),
                  piece.shadows);
  double fitting = gb_part_fitting_angle (part, problem->room, across);
  for (guint half = 0; fitting != 0 && half < 2; half++)
    add_shadow (problem, rings->pdata[0], outer, fitting + half * G_PI, piece.shadows);
  return piece;
}

/* The least y at which it is clear with its left end in strip `first`, or more than `highest`. */
static double
lowest_clear (const Sheet *sheet, const Shadow *shadow, guint first, double highest)
{
  guint n = MIN (shadow->n_strips, STRIPS + 1 - first);
  double y = 0;
  for (guint i = n / 2, clear = 0; clear < n && y <= highest; i = i + 1 < n ? i + 1 : 0, clear++)
    {
      const GArray *taken = sheet->strips[first + i];
      Stretch own = shadow->strips[i];
      for (guint k = 0; k < taken->len; k++)
        {
          Stretch other = g_array_index (taken, Stretch, k);
          if (own.lo + y < other.hi - 1e-12 && own.hi + y > other.lo)
            {
              y = other.hi - own.lo;
              clear = 0;
            }
        }
    }
  return y;
}

/* `pull` is how much a place further left counts against one that is lower. */
static Spot
find_spot (const Problem *problem, const Sheet *sheet, const Piece *piece, double pull)
{
  Spot best = { .cost = HUGE_VAL };
  for (guint k = 0; k < piece->shadows->len; k++)
    {
      const Shadow *shadow = &g_array_index (piece->shadows, Shadow, k);
      for (guint i = 0; i == 0 || i * problem->step + shadow->size.x <= problem->room.x; i++)
        {
          double floor_cost = shadow->centre.y + pull * (i * problem->step + shadow->centre.x);
          double highest = fmax (problem->room.y - shadow->size.y, 0);
          highest = fmin (highest, best.cost - floor_cost);
          double y = lowest_clear (sheet, shadow, i, highest);
          if (y <= highest)
            best = (Spot){ shadow, i, y, floor_cost + y };
        }
    }
  return best;
}

static void
take (Sheet *sheet, Spot spot, double area)
{
  for (guint i = 0; i < spot.shadow->n_strips && spot.strip + i <= STRIPS; i++)
    {
      GArray *taken = sheet->strips[spot.strip + i];
      Stretch own = { spot.shadow->strips[i].lo + spot.y, spot.shadow->strips[i].hi + spot.y };
      guint k = 0;
      while (k < taken->len && g_array_index (taken, Stretch, k).lo < own.lo)
        k++;
      g_array_insert_val (taken, k, own);
    }
  sheet->free_area -= area;
}

static Sheet *
sheet_new (GbVec3 room)
{
  Sheet *sheet = g_new (Sheet, 1);
  for (guint i = 0; i <= STRIPS; i++)
    sheet->strips[i] = g_array_new (FALSE, FALSE, sizeof (Stretch));
  sheet->free_area = room.x * room.y;
  return sheet;
}

static void
sheet_free (gpointer data)
{
  for (guint i = 0; i <= STRIPS; i++)
    g_array_unref (((Sheet *) data)->strips[i]);
  g_free (data);
}

static int
compare_falling (gconstpointer a, gconstpointer b, gpointer sizes)
{
  double ahead =
      ((const double *) sizes)[*(const guint *) b] - ((const double *) sizes)[*(const guint *) a];
  return (ahead > 0) - (ahead < 0);
}

/* The largest first, by area or by length; later attempts shuffle that more and more. */
static guint *
order_new (const Problem *problem, guint attempt)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (attempt);
  g_autofree double *sizes = g_new (double, problem->n);
  guint *order = g_new (guint, problem->n);
  for (guint i = 0; i < problem->n; i++)
    {
      const Piece *piece = &problem->pieces[i];
      order[i] = i;
      sizes[i] = (attempt % 2 ? piece->length * piece->length : piece->area)
                 * exp (0.15 * floor (attempt / 4.0) * g_rand_double_range (random, -1, 1));
    }
  g_qsort_with_data (order, (int) problem->n, sizeof *order, compare_falling, sizes);
  return order;
}

static void
pack (guint attempt, gpointer data)
{
  Problem *problem = data;
  g_autofree guint *order = order_new (problem, attempt);
  g_autoptr (GPtrArray) sheets = g_ptr_array_new_with_free_func (sheet_free);
  GbPacking *packing = g_malloc0 (sizeof *packing + problem->n * sizeof packing->places[0]);
  problem->tried[attempt] = packing;
  for (guint i = 0; i < problem->n && gb_progress_check (problem->progress, NULL); i++)
    {
      const Piece *piece = &problem->pieces[order[i]];
      Spot spot = { 0 };
      guint index = 0;
      for (; !spot.shadow; index++)
        {
          if (index == sheets->len)
            g_ptr_array_add (sheets, sheet_new (problem->room));
          const Sheet *sheet = sheets->pdata[index];
          if (sheet->free_area >= (1 - 1e-6) * piece->area)
            spot = find_spot (problem, sheet, piece, attempt % 4 < 2 ? 0.05 : 0.6);
        }
      take (sheets->pdata[--index], spot, piece->area);
      GbPose pose = spot.shadow->pose;
      pose.shift = gb_vec3_add (pose.shift, gb_vec3 (spot.strip * problem->step, spot.y, 0));
      packing->places[order[i]].sheet = index;
      packing->places[order[i]].pose = pose;
    }

  packing->n_sheets = sheets->len;
  for (guint i = 0; i < sheets->len; i++)
    problem->emptiest[attempt] =
        fmax (problem->emptiest[attempt], ((const Sheet *) sheets->pdata[i])->free_area);
}

GbPacking *
gb_packing_new (const GPtrArray *parts, GbVec3 room, double gap, gboolean across,
                const GbProgress *progress, GError **error)
{
  g_autofree Piece *pieces = g_new (Piece, parts->len);
  Problem problem = { parts->len, pieces, room, gap, (room.x + gap) / STRIPS, progress };
  for (guint i = 0; i < parts->len; i++)
    pieces[i] = piece_new (&problem, parts->pdata[i], across);
  guint orders = CLAMP (PLACINGS / MAX (parts->len, 1), 1, MOST_ORDERS);
  gb_parallel_for (orders, pack, &problem);

  /* Of those with the fewest sheets, the one that leaves the largest offcut. */
  guint best = 0;
  for (guint i = 1; i < orders; i++)
    if (problem.tried[i]->n_sheets < problem.tried[best]->n_sheets
        || (problem.tried[i]->n_sheets == problem.tried[best]->n_sheets
            && problem.emptiest[i] > problem.emptiest[best]))
      best = i;

  GbPacking *packing =
      gb_progress_check (progress, error) ? g_steal_pointer (&problem.tried[best]) : NULL;
  for (guint i = 0; i < orders; i++)
    gb_packing_free (problem.tried[i]);
  for (guint i = 0; i < parts->len; i++)
    g_array_unref (pieces[i].shadows);
  return packing;
}

void
gb_packing_free (GbPacking *packing)
{
  g_free (packing);
}
