/* Each strake's slant of rulings, and each chine's movement as sine waves in y and z, are found
 * together by least squares (Levenberg and Marquardt). */

#include "analysis/building/rulings.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/units.h"
#include "geometry/refine.h"
#include "geometry/stitch.h"

#include <cblas.h>
#include <lapacke.h>
#include <string.h>

#define WAVES 6      /* in each of y and z */
#define ROUNDED 0.12 /* of its width: how far a strake may stand from its chords */
#define LEAST_COLUMNS 5
#define MOST_ROUNDS 40
#define KINK 3.0         /* degrees; a sharper corner in an edge is rounded */
#define AIM 0.85         /* of the twist that is allowed, since the wish for it is not quite met */
#define WIDTH_SAMPLES 12 /* rows of each strake that are kept from narrowing */
#define STRAKE_WISHES (GB_RULING_WISHES + WIDTH_SAMPLES)
#define DRAWN_SHARE 0.25 /* a ruling with less of it in the strake is not drawn */

/* A vertex of a chine that may move. */
typedef struct
{
  guint32 vertex;
  guint chine;
  double share; /* of the way between the ends that stay */
} Mover;

struct GbRulings
{
  GbHull *hull;
  GPtrArray *strakes; /* GbRuledStrake */
  GbVec3 *rounded;    /* the hull's vertices, with any corners in the edges rounded */
  GbVec3 *vertices;   /* with the chines as they have moved */
  GArray *movers;
  GArray *roundings; /* GbChineMove */
  double allowed;    /* degrees of twist */
  guint n_chines;
  double *waves; /* for each chine, WAVES amplitudes in y and then in z, over the beam */
};

/* What is being solved: some of the strakes, and perhaps the chines. */
typedef struct
{
  GbRulings *rulings;
  GbRuledStrake **strakes;
  guint n_strakes, n_waves;
} Problem;

static guint
count_unknowns (const Problem *problem)
{
  return problem->n_strakes * GB_RULING_SHIFTS + problem->n_waves;
}

static double *
unknown (const Problem *problem, guint index)
{
  guint shifts = problem->n_strakes * GB_RULING_SHIFTS;
  return index < shifts
             ? &problem->strakes[index / GB_RULING_SHIFTS]->shifts[index % GB_RULING_SHIFTS]
             : &problem->rulings->waves[index - shifts];
}

static void
move_chines (GbRulings *rulings)
{
  const GbHull *hull = rulings->hull;
  double beam = gb_box_size (hull->bounds).y;
  for (guint i = 0; i < rulings->movers->len; i++)
    {
      const Mover *mover = &g_array_index (rulings->movers, Mover, i);
      const double *waves = rulings->waves + (gsize) mover->chine * 2 * WAVES;
      GbVec3 point = rulings->rounded[mover->vertex];
      double twice_cosine = 2 * cos (G_PI * mover->share);
      double sines[2] = { 0, beam * sin (G_PI * mover->share) };
      for (guint k = 0; k < WAVES; k++)
        {
          point = gb_vec3_add_scaled (point, gb_vec3 (0, waves[k], waves[WAVES + k]), sines[1]);
          double next = twice_cosine * sines[1] - sines[0];
          sines[0] = sines[1];
          sines[1] = next;
        }
      rulings->vertices[mover->vertex] = point;
    }
  for (guint i = 0; i < rulings->strakes->len; i++)
    gb_ruled_strake_lay_edges (rulings->strakes->pdata[i], rulings->vertices);
}

/* A narrow strake, such as a chine flat, must not change much for its width. */
static void
wish_strake (const Problem *problem, guint index, int changed, double *wishes)
{
  const GbRuledStrake *ruled = problem->strakes[index];
  const GbVec3 *was = problem->rulings->rounded;
  const GbVec3 *is = problem->rulings->vertices;
  guint across = ruled->strake->v.n;
  wishes += (gsize) index * STRAKE_WISHES;
  gb_ruled_strake_wishes (ruled, AIM * gb_radians (problem->rulings->allowed), changed, wishes);
  for (guint i = 0; changed < 0 && i < WIDTH_SAMPLES; i++)
    {
      gsize row = (gsize) gb_lerp (ruled->first + 1, ruled->last, (i + 0.8) / WIDTH_SAMPLES);
      guint32 lower = ruled->strake->grid[row * across];
      guint32 upper = ruled->strake->grid[row * across + across - 1];
      GbVec3 rung = gb_vec3_sub (was[upper], was[lower]);
      double change = gb_vec3_distance (gb_vec3_sub (is[upper], is[lower]), rung)
                      / (gb_vec3_length (rung) + 1e-5 * ruled->length);
      wishes[GB_RULING_WISHES + i] = 20 * change * change * change;
    }
}

/* Returns the sum of their squares. Short waves cost more, which keeps the chines fair. */
static double
wish_all (const Problem *problem, double *wishes)
{
  guint n = problem->n_strakes * STRAKE_WISHES;
  if (problem->n_waves > 0)
    move_chines (problem->rulings);
  for (guint i = 0; i < problem->n_strakes; i++)
    wish_strake (problem, i, -1, wishes);
  for (guint i = 0; i < problem->n_waves; i++)
    wishes[n++] = 40 * (1 + 0.3 * (i % WAVES) * (i % WAVES)) * problem->rulings->waves[i];
  return cblas_ddot ((int) n, wishes, 1, wishes, 1);
}

static void
find_slopes (const Problem *problem, const double *wishes, gsize n_wishes, double *slopes)
{
  const double step = 1e-7;
  for (guint k = 0; k < count_unknowns (problem); k++)
    {
      double *column = memcpy (slopes + k * n_wishes, wishes, n_wishes * sizeof *wishes);
      double was = *unknown (problem, k);
      *unknown (problem, k) += step;
      if (k < problem->n_strakes * GB_RULING_SHIFTS)
        wish_strake (problem, k / GB_RULING_SHIFTS, (int) (k % GB_RULING_SHIFTS), column);
      else
        wish_all (problem, column);
      *unknown (problem, k) = was;
      for (gsize i = 0; i < n_wishes; i++)
        column[i] = (column[i] - wishes[i]) / step;
    }
}

static void
solve (const Problem *problem)
{
  gsize n = count_unknowns (problem);
  gsize m = problem->n_strakes * STRAKE_WISHES + problem->n_waves;
  g_autofree double *wishes = g_new (double, m);
  g_autofree double *slopes = g_new (double, m *n);
  g_autofree double *normal = g_new0 (double, 2 * n * n);
  g_autofree double *vectors = g_new0 (double, 3 * n);
  double *damped = normal + n * n;
  double *downhill = vectors;
  double *move = vectors + n;
  double *start = vectors + 2 * n;
  double damping = 1;
  double least = wish_all (problem, wishes);
  for (guint round = 0; round < MOST_ROUNDS; round++)
    {
      double before = least;
      find_slopes (problem, wishes, m, slopes);
      cblas_dsyrk (CblasColMajor, CblasLower, CblasTrans, (int) n, (int) m, 1, slopes, (int) m, 0,
                   normal, (int) n);
      cblas_dgemv (CblasColMajor, CblasTrans, (int) m, (int) n, -1, slopes, (int) m, wishes, 1, 0,
                   downhill, 1);
      for (guint k = 0; k < n; k++)
        start[k] = *unknown (problem, k);

      for (guint tries = 0; tries < 14 && least == before; tries++)
        {
          memcpy (damped, normal, n * n * sizeof *normal);
          memcpy (move, downhill, n * sizeof *move);
          for (gsize k = 0; k < n; k++)
            damped[k * (n + 1)] += damping;
          LAPACKE_dposv_work (LAPACK_COL_MAJOR, 'L', (int) n, 1, damped, (int) n, move, (int) n);
          for (guint k = 0; k < n; k++)
            *unknown (problem, k) = start[k] + move[k];
          least = fmin (least, wish_all (problem, wishes));
          damping *= 4;
        }
      damping /= 16;
      for (guint k = 0; least == before && k < n; k++)
        *unknown (problem, k) = start[k];
      if (least == before || (least > (1 - 1e-4) * before && damping < 1))
        break;
    }
  wish_all (problem, wishes);
}

/* How far it stands from its chords, over its greatest width. */
static double
roundness (const GbHull *hull, const GbStrake *strake)
{
  const GbVec3 *at = hull->mesh->vertices;
  double widest = 0;
  double furthest = 0;
  for (gsize i = 0; i < strake->u.n; i++)
    {
      const guint32 *row = strake->grid + i * strake->v.n;
      GbVec3 upper = at[row[strake->v.n - 1]];
      widest = fmax (widest, gb_vec3_distance (at[row[0]], upper));
      for (guint j = 1; j + 1 < strake->v.n; j++)
        furthest = fmax (
            furthest,
            gb_vec3_distance (at[row[j]], gb_vec3_nearest_between (at[row[0]], upper, at[row[j]])));
    }
  return furthest / widest;
}

/* A strake of two columns has no vertices to lay on its rulings. */
static GbHull *
with_columns (GbHull *hull)
{
  guint fewest = LEAST_COLUMNS;
  for (guint i = 0; i < hull->strakes->len; i++)
    if (gb_hull_strake (hull, i)->role == GB_ROLE_SHELL && gb_hull_strake (hull, i)->v.n < fewest)
      {
        const GbStrake *strake = gb_hull_strake (hull, i);
        gboolean level = TRUE;
        for (gsize row = 0; row < strake->u.n; row++)
          level &= hull->mesh->vertices[strake->grid[row * strake->v.n]].z
                   == hull->mesh->vertices[strake->grid[(row + 1) * strake->v.n - 1]].z;
        fewest = level ? fewest : strake->v.n;
      }
  return gb_hull_new_refined (hull, (LEAST_COLUMNS + fewest - 3) / (fewest - 1));
}

GbRulings *
gb_rulings_new (GbHull *hull, GbRulingLimits limits, GPtrArray *warnings, GError **error)
{
  g_autoptr (GbRulings) rulings = g_new0 (GbRulings, 1);
  guint number = (guint) limits.strake;
  rulings->allowed = limits.twist;
  rulings->hull = hull = with_columns (hull);
  rulings->strakes = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_ruled_strake_free);
  rulings->vertices = g_memdup2 (hull->mesh->vertices, hull->mesh->n_vertices * sizeof (GbVec3));
  rulings->rounded = g_memdup2 (rulings->vertices, hull->mesh->n_vertices * sizeof (GbVec3));
  rulings->roundings = g_array_new (FALSE, FALSE, sizeof (GbChineMove));
  rulings->movers = g_array_new (FALSE, FALSE, sizeof (Mover));
  for (guint i = 0; i < hull->strakes->len; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      if (strake->role != GB_ROLE_SHELL || (number > 0 && number != i + 1))
        continue;
      if (number == 0 && roundness (hull, strake) > ROUNDED)
        {
          gb_warn (warnings, _ ("Strake %u is round, and is left as it is."), i + 1);
          continue;
        }
      GbRuledStrake *ruled = gb_ruled_strake_new (hull, i);
      if (!ruled)
        continue;
      double step = gb_ruled_strake_find_step (ruled, hull->mesh->vertices);
      if (gb_is_set (step))
        {
          gb_warn (
              warnings,
              _ ("Strake %u has a step or a knuckle across it at x = %s, and is left as it is."),
              i + 1, gb_quantity_brief (round (100 * step) / 100, GB_LENGTH).text);
          gb_ruled_strake_free (ruled);
          continue;
        }
      ruled->radius = fmin (limits.radius, ruled->length / 4);
      g_ptr_array_add (rulings->strakes, ruled);
      solve (&(Problem){ rulings, &ruled, 1, 0 });
    }

  if (rulings->strakes->len > 0)
    return g_steal_pointer (&rulings);
  if (number > 0 && hull->strakes->len > 0)
    gb_error_set (error, GB_ERROR_VALUE, "develop.strake", _ ("The shell has no strake %u"),
                  number);
  else
    gb_error_set (
        error, GB_ERROR_METHOD, NULL,
        _ ("Only smooth strakes between chines can be developed, and this hull has none"));
  return NULL;
}

void
gb_rulings_free (GbRulings *rulings)
{
  gb_hull_unref (rulings->hull);
  g_ptr_array_unref (rulings->strakes);
  g_array_unref (rulings->movers);
  g_array_unref (rulings->roundings);
  g_free (rulings->rounded);
  g_free (rulings->vertices);
  g_free (rulings->waves);
  g_free (rulings);
}

/* A chine moves along each stretch that it shares with no other seam, and no strake that is left
 * as it is. */
static void
add_movers (GbRulings *rulings, const GbSeam *seam, gboolean *held)
{
  const GbVec3 *at = rulings->hull->mesh->vertices;
  const guint32 *v = seam->vertices;
  for (guint from = 0, to = 1; to < seam->n_vertices; to++)
    {
      if (to + 1 < seam->n_vertices && !held[v[to]])
        continue;
      for (guint i = from + 1; i < to && at[v[to]].x > at[v[from]].x; i++)
        {
          Mover mover = { v[i], rulings->n_chines,
                          (at[v[i]].x - at[v[from]].x) / (at[v[to]].x - at[v[from]].x) };
          g_array_append_val (rulings->movers, mover);
        }
      from = to;
    }
  for (guint i = 0; i < seam->n_vertices; i++)
    held[v[i]] = TRUE;
  rulings->n_chines++;
}

static gboolean
is_ruled (const GbRulings *rulings, guint index)
{
  for (guint i = 0; i < rulings->strakes->len; i++)
    if (((const GbRuledStrake *) rulings->strakes->pdata[i])->index == index)
      return TRUE;
  return FALSE;
}

/* A sheet would crease from a corner in its edge, so a parabola is let in there. */
static void
round_corners (GbRulings *rulings, const GbRuledStrake *ruled, guint side, const gboolean *shared)
{
  GbVec3 *at = rulings->rounded;
  gsize n = ruled->strake->v.n;
  const guint32 *edge = ruled->strake->grid + side * (n - 1);
  const guint32 *other = ruled->strake->grid + (1 - side) * (n - 1);
  gsize first = ruled->edges[side].first;
  gsize last = ruled->edges[side].last;
  for (gsize i = first + 1; i < last; i++)
    {
      GbVec3 corner = at[edge[i * n]];
      GbVec3 in = gb_vec3_sub (corner, at[edge[(i - 1) * n]]);
      GbVec3 out = gb_vec3_sub (at[edge[(i + 1) * n]], corner);
      GbVec3 turn = gb_vec3_sub (gb_vec3_scale (out, 1 / out.x), gb_vec3_scale (in, 1 / in.x));
      double reach =
          fmin (fmax (0.8 * gb_vec3_distance (corner, at[other[i * n]]), 0.05 * ruled->length),
                0.95 * fmin (corner.x - at[edge[first * n]].x, at[edge[last * n]].x - corner.x));
      if (!ruled->strake->u.creased[i] || shared[edge[i * n]] || !gb_vec3_is_finite (turn)
          || !(reach > 2 * fmax (in.x, out.x)) || gb_vec3_angle (in, out) < gb_radians (KINK)
          || gb_vec3_distance (corner, rulings->hull->mesh->vertices[edge[i * n]]) > 0)
        continue;
      turn.x = 0;
      for (gsize k = first; k <= last; k++)
        at[edge[k * n]] = gb_vec3_add_scaled (
            at[edge[k * n]], turn,
            pow (fmax (reach - fabs (at[edge[k * n]].x - corner.x), 0), 2) / (4 * reach));
      g_array_append_vals (rulings->roundings,
                           &(GbChineMove){ 0, corner, gb_vec3_scale (turn, reach / 4) }, 1);
    }
}

void
gb_rulings_ease (GbRulings *rulings)
{
  const GbHull *hull = rulings->hull;
  g_autofree gboolean *held = g_new0 (gboolean, hull->mesh->n_vertices);
  for (guint i = 0; i < hull->strakes->len; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      for (guint k = 0;
           strake->role == GB_ROLE_SHELL && !is_ruled (rulings, i) && k < strake->u.n * strake->v.n;
           k++)
        held[strake->grid[k]] = TRUE;
    }
  for (guint i = 0; i < 2 * rulings->strakes->len; i++)
    round_corners (rulings, rulings->strakes->pdata[i / 2], i % 2, held);
  memcpy (rulings->vertices, rulings->rounded, hull->mesh->n_vertices * sizeof (GbVec3));

  for (guint i = 0; i < hull->strakes->len; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      for (guint k = 0; k < strake->u.n * strake->v.n; k++)
        held[strake->grid[k]] |=
            strake->role != GB_ROLE_SHELL || hull->mesh->vertices[strake->grid[k]].y == 0;
    }
  for (guint i = 0; i < hull->seams->len; i++)
    if (gb_hull_seam (hull, i)->kind == GB_SEAM_CHINE)
      add_movers (rulings, gb_hull_seam (hull, i), held);

  guint n_waves = rulings->n_chines * 2 * WAVES;
  rulings->waves = g_new0 (double, n_waves + 1);
  solve (&(Problem){ rulings, (GbRuledStrake **) rulings->strakes->pdata, rulings->strakes->len,
                     n_waves });
}

GArray *
gb_rulings_twists (const GbRulings *rulings)
{
  GArray *twists = g_array_new (FALSE, FALSE, sizeof (GbTwist));
  for (guint i = 0; i < rulings->strakes->len; i++)
    {
      const GbRuledStrake *ruled = rulings->strakes->pdata[i];
      GbTwist twist = { ruled->index + 1, 0, GB_UNSET, GB_UNSET };
      for (guint k = 0; k < GB_RULING_SAMPLES; k++)
        {
          GbRuling ruling = gb_ruled_strake_ruling (ruled, (k + 0.5) / GB_RULING_SAMPLES);
          double degrees = fabs (gb_degrees (ruling.twist)) * ruling.share;
          double x = CLAMP ((ruling.ends[0].x + ruling.ends[1].x) / 2, rulings->hull->bounds.min.x,
                            rulings->hull->bounds.max.x);
          twist.greatest = fmax (twist.greatest, degrees);
          twist.from = degrees > rulings->allowed ? fmin (twist.from, x) : twist.from;
          twist.to = degrees > rulings->allowed ? fmax (twist.to, x) : twist.to;
        }
      g_array_append_val (twists, twist);
    }
  return twists;
}

GArray *
gb_rulings_moves (const GbRulings *rulings)
{
  GArray *moves = g_array_copy (rulings->roundings);
  for (guint i = 0; i < rulings->movers->len; i++)
    {
      const Mover *mover = &g_array_index (rulings->movers, Mover, i);
      GbVec3 at = rulings->hull->mesh->vertices[mover->vertex];
      GbChineMove move = { mover->chine + 1, at,
                           gb_vec3_sub (rulings->vertices[mover->vertex], at) };
      if (i == 0 || mover[-1].chine != mover->chine)
        g_array_append_val (moves, move);
      GbChineMove *greatest = &g_array_index (moves, GbChineMove, moves->len - 1);
      *greatest = gb_vec3_length (move.by) > gb_vec3_length (greatest->by) ? move : *greatest;
    }
  return moves;
}

GPtrArray *
gb_rulings_lines (const GbRulings *rulings, guint count)
{
  GPtrArray *lines = gb_polylines_new ();
  for (guint i = 0; i < rulings->strakes->len; i++)
    for (guint k = 0; k < count; k++)
      {
        const GbRuledStrake *ruled = rulings->strakes->pdata[i];
        const guint32 *grid = ruled->strake->grid;
        GbRuling ruling = gb_ruled_strake_ruling (ruled, (k + 0.5) / count);
        double aft = rulings->vertices[grid[(gsize) ruled->first * ruled->strake->v.n]].x;
        const GbPlane planes[] = { { { 0, 1, 0 }, -1e-9 },
                                   { { 1, 0, 0 }, aft },
                                   { { -1, 0, 0 }, -rulings->hull->bounds.max.x } };
        g_autoptr (GPtrArray) left = gb_polylines_new ();
        g_ptr_array_add (left, gb_polyline_new (ruling.ends, 2));
        for (guint p = 0; p < G_N_ELEMENTS (planes) && left->len > 0; p++)
          {
            g_autoptr (GbPolyline) line = g_ptr_array_steal_index (left, 0);
            gb_polyline_clip (line, planes[p], left);
          }
        if (left->len > 0 && ruling.share > DRAWN_SHARE)
          g_ptr_array_add (lines, g_ptr_array_steal_index (left, 0));
      }
  return lines;
}

/* Moves a rung of a deck or a transom as its outer end has moved. */
static void
follow_rung (const guint32 *rung, gsize n, gsize stride, const GbVec3 *before, GbVec3 *after)
{
  guint32 edge = rung[before[rung[(n - 1) * stride]].y > before[rung[0]].y ? (n - 1) * stride : 0];
  GbVec3 by = gb_vec3_sub (after[edge], before[edge]);
  for (gsize i = 0; i < n && before[edge].y > 0 && gb_vec3_length (by) > 0; i++)
    {
      GbVec3 was = before[rung[i * stride]];
      after[rung[i * stride]] =
          gb_vec3_add (was, gb_vec3 (by.x, by.y * was.y / before[edge].y, by.z));
    }
}

/* The deck, the transoms, and each row of a strake that has run out follow the shell. */
static void
follow_shell (const GbStrake *strake, const GbVec3 *before, GbVec3 *after)
{
  gsize n = strake->v.n;
  for (gsize i = 0; strake->role == GB_ROLE_SHELL && i < strake->u.n; i++)
    for (gsize j = 1; j + 1 < n; j++)
      if (gb_vec3_distance (before[strake->grid[i * n + j]], before[strake->grid[i * n]]) == 0)
        after[strake->grid[i * n + j]] = after[strake->grid[i * n]];
  for (gsize i = 0; strake->role == GB_ROLE_DECK && i < strake->u.n; i++)
    follow_rung (strake->grid + i * n, n, 1, before, after);
  for (gsize j = 0; strake->role == GB_ROLE_TRANSOM && j < n; j++)
    follow_rung (strake->grid + j, strake->u.n, n, before, after);
}

/* A transom's rungs cross where the section no longer rises all the way. */
static gboolean
folds_transom (const GbMesh *before, const GbMesh *after)
{
  for (guint i = 0; i < before->n_port_triangles; i++)
    {
      const GbTriangle *face = &before->triangles[i];
      if (face->role == GB_ROLE_TRANSOM
          && gb_vec3_dot (gb_mesh_normal (before, face), gb_mesh_normal (after, face)) < 0)
        return TRUE;
    }
  return FALSE;
}

/* Transoms that have folded are left for the stitcher to close flat. */
static GbHull *
stitch (const GbHull *hull, const GbMesh *moved, GError **error)
{
  g_autoptr (GbStitcher) stitcher = gb_stitcher_new ();
  gboolean folded = folds_transom (hull->mesh, moved);
  for (guint i = 0; i < hull->strakes->len; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      g_autofree GbVec3 *points = g_new (GbVec3, (gsize) strake->u.n * strake->v.n);
      for (guint k = 0; k < strake->u.n * strake->v.n; k++)
        points[k] = moved->vertices[strake->grid[k]];
      if (!folded || strake->role != GB_ROLE_TRANSOM)
        gb_stitcher_add (stitcher, strake->role, points, &strake->u, &strake->v);
    }
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      gb_stitcher_add_seam (stitcher, seam->kind, seam->side, seam->first_strake, seam->n_strakes);
    }
  GbHull *stitched = gb_stitcher_finish (stitcher, hull->draft, error);
  if (stitched)
    g_array_append_vals (stitched->stations, hull->stations->data, hull->stations->len);
  return stitched;
}

GbHull *
gb_rulings_new_hull (const GbRulings *rulings, GPtrArray *warnings, GError **error)
{
  const GbHull *hull = rulings->hull;
  const GbVec3 *before = hull->mesh->vertices;
  gsize size = hull->mesh->n_vertices * sizeof (GbVec3);
  g_autoptr (GbMesh) moved = gb_mesh_copy (hull->mesh);
  GbVec3 *after = memcpy (moved->vertices, rulings->vertices, size);
  for (guint i = 0; i < rulings->strakes->len; i++)
    {
      const GbRuledStrake *ruled = rulings->strakes->pdata[i];
      g_autofree GbVec3 *kept = g_memdup2 (after, size);
      double fold = gb_ruled_strake_settle (ruled, before, after);
      if (!gb_is_set (fold))
        continue;
      gb_ruled_strake_follow (ruled, before, memcpy (after, kept, size));
      gb_warn (warnings, _ ("Strake %u would fold near x = %s, and is not developed."),
               ruled->index + 1, gb_quantity_brief (round (100 * fold) / 100, GB_LENGTH).text);
    }
  for (guint i = 0; i < hull->strakes->len; i++)
    follow_shell (gb_hull_strake (hull, i), before, after);

  /* What was on the centreline stays there, and nothing else reaches it. */
  for (guint v = 0; v < hull->mesh->n_port_vertices; v++)
    after[v].y = before[v].y > 0 ? fmax (after[v].y, 0.05 * before[v].y) : 0;
  return stitch (hull, moved, error);
}
