#include "variation/hand/net.h"

#include "base/i18n.h"
#include "geometry/clip.h"
#include "geometry/fit/fitter.h"
#include "geometry/slices.h"
#include "geometry/subdivide.h"

#include <string.h>

#define STATIONS 13 /* at which the keel and the sheer are measured */
#define NARROWEST                                                                                  \
  0.3 /* of `reach`, from keel to sheer: rows do not run together at a raked stem                  \
       */
#define CENTRE_RAMP 0.2 /* of the beam: within this the outboard move fades to nothing */

/* How the net lies on one hull. */
typedef struct
{
  GbBox box;
  GbVec3 size;
  double lower[4], upper[4]; /* Bézier points of `reach` at the keel and the sheer, along her */
} Frame;

/* It grows round a section from the keel to the sheer, and is level along a diagonal. */
static inline double
reach (const Frame *frame, double y, double z)
{
  return (z - frame->box.min.z) / frame->size.z + 2 * fabs (y) / frame->size.y;
}

static inline double
bezier (const double points[4], double t)
{
  double s = 1 - t;
  return s * s * (s * points[0] + 3 * t * points[1]) + t * t * (3 * s * points[2] + t * points[3]);
}

static inline double
row_of (const Frame *frame, GbVec3 point)
{
  double u = (point.x - frame->box.min.x) / frame->size.x;
  double lower = bezier (frame->lower, u);
  double upper = bezier (frame->upper, u);
  double square = (upper - lower) * (upper - lower);
  double span = sqrt (sqrt (square * square + NARROWEST * NARROWEST * NARROWEST * NARROWEST));
  return 0.5 + (reach (frame, point.y, point.z) - (lower + upper) / 2) / span;
}

static Frame
frame_on (const GbHull *hull)
{
  Frame frame = { hull->bounds, gb_box_size (hull->bounds) };
  double inset = 0.01 * frame.size.x;
  g_autoptr (GbSlices) slices =
      gb_slices_new (hull->mesh, frame.box.min.x + inset, frame.box.max.x - inset, STATIONS);
  double ends[STATIONS][2];
  for (guint i = 0; i < STATIONS; i++)
    ends[i][0] = ends[i][1] = GB_UNSET;
  for (const GbSlicePiece *piece = slices->pieces; piece < slices->pieces + slices->n_pieces;
       piece++)
    for (guint k = 0; k < 2; k++)
      {
        double *end = ends[piece->station];
        end[0] = fmin (end[0], reach (&frame, piece->y[k], piece->z[k]));
        end[1] = fmax (end[1], reach (&frame, piece->y[k], piece->z[k]));
      }

  GbBasis cubic = { 3, 4, (double[]){ 0, 0, 0, 0, 1, 1, 1, 1 } };
  g_autoptr (GbFitter) fitter = gb_fitter_new (&cubic, NULL, 2);
  for (guint i = 0; i < STATIONS; i++)
    {
      gboolean met = gb_is_set (ends[i][0]);
      gb_fitter_add (fitter, (gb_slices_x (slices, i) - frame.box.min.x) / frame.size.x, 0,
                     met ? 1 : 1e-6, met ? ends[i] : (double[]){ 0, 2 });
    }
  g_autofree double *points = gb_fitter_solve (fitter);
  for (gsize k = 0; k < 4; k++)
    {
      frame.lower[k] = points[2 * k];
      frame.upper[k] = points[2 * k + 1];
    }
  return frame;
}

/* `knots` has room for the basis. */
static GbBasis
basis_of (const GbNet *net, guint direction, double knots[GB_NET_MOST + 4])
{
  guint n = net->n[direction];
  for (guint i = 0; i < n + 4; i++)
    knots[i] = net->knots[direction][CLAMP (i, 3, n) - 3];
  return (GbBasis){ 3, n, knots };
}

/* Where a control point has most effect (Greville). */
static double
home_of (const GbBasis *basis, guint index)
{
  return (basis->knots[index + 1] + basis->knots[index + 2] + basis->knots[index + 3]) / 3;
}

/* Boehm's knot insertion, in the middle of the span that holds the point's home. */
gboolean
gb_net_insert (GbNet *net, guint direction, guint index)
{
  double knots[GB_NET_MOST + 4];
  GbBasis basis = basis_of (net, direction, knots);
  guint span = gb_basis_weigh (&basis, home_of (&basis, index) + 1e-9).first + 3;
  double knot = round ((knots[span] + knots[span + 1]) / 2 * 1e6) / 1e6;
  if (basis.n == GB_NET_MOST || knot - knots[span] < 1e-3)
    return FALSE;

  g_autofree GbNet *old = g_memdup2 (net, sizeof *net);
  for (guint k = 0; k <= basis.n; k++)
    for (guint line = 0; line < net->n[!direction]; line++)
      {
        double share = k + 3 <= span ? 1
                       : k > span    ? 0
                                     : (knot - knots[k]) / (knots[k + 3] - knots[k]);
        guint before = k - MIN (k, 1);
        guint after = MIN (k, basis.n - 1);
        guint nearer = share < 0.5 ? before : after;
        if (direction)
          {
            net->moves[line][k] =
                gb_vec3_lerp (old->moves[line][before], old->moves[line][after], share);
            net->locked[line][k] = old->locked[line][nearer];
          }
        else
          {
            net->moves[k][line] =
                gb_vec3_lerp (old->moves[before][line], old->moves[after][line], share);
            net->locked[k][line] = old->locked[nearer][line];
          }
      }

  double *own = net->knots[direction] + span - 2;
  memmove (own + 1, own, (basis.n - span) * sizeof (double));
  *own = knot;
  net->n[direction]++;
  return TRUE;
}

/* The point of the section that is nearest to the row. The first and last rows keep to its ends. */
static GbVec3
find_place (const Frame *frame, const GbSlices *section, double row)
{
  double x = section->aft;
  GbVec3 place = { x, 0, gb_box_centre (frame->box).z };
  double least = HUGE_VAL;
  row = row < 1e-9 ? -1 : row > 1 - 1e-9 ? 2 : row;
  for (guint i = 0; i < section->n_pieces; i++)
    {
      const GbSlicePiece *piece = &section->pieces[i];
      GbVec3 a = { x, piece->y[0], piece->z[0] };
      GbVec3 b = { x, piece->y[1], piece->z[1] };
      double rise = row_of (frame, b) - row_of (frame, a);
      double t = rise != 0 ? (row - row_of (frame, a)) / rise : 0;
      GbVec3 point = gb_vec3_lerp (a, b, CLAMP (t, 0, 1));
      double miss = fabs (row_of (frame, point) - row) - 1e-6 * point.y / frame->size.y;
      if (piece->station == 0 && miss < least)
        {
          least = miss;
          place = point;
        }
    }
  return place;
}

GbVec3 *
gb_net_find_places (const GbNet *net, const GbHull *hull)
{
  double knots[2][GB_NET_MOST + 4];
  const GbBasis bases[2] = { basis_of (net, 0, knots[0]), basis_of (net, 1, knots[1]) };
  Frame frame = frame_on (hull);
  GbVec3 *places = g_new (GbVec3, (gsize) net->n[0] * net->n[1]);
  for (guint i = 0; i < net->n[0]; i++)
    {
      double x = frame.box.min.x + frame.size.x * CLAMP (home_of (&bases[0], i), 0.01, 0.99);
      g_autoptr (GbSlices) section = gb_slices_new (hull->mesh, x, x + 1e-3 * frame.size.x, 2);
      for (guint j = 0; j < net->n[1]; j++)
        places[i * net->n[1] + j] = find_place (&frame, section, home_of (&bases[1], j));
    }
  return places;
}

/* The point of a seam that is as far along `axis` as `point` is, or else its nearer end. */
static GbVec3
point_abreast (const GbHull *hull, const GbSeam *seam, GbVec3 axis, GbVec3 point)
{
  const GbVec3 *at = hull->mesh->vertices;
  GbPlane plane = { axis, gb_vec3_dot (axis, point) };
  guint lo = 0;
  guint hi = seam->n_vertices - 1;
  while (hi - lo > 1)
    *(gb_plane_height (plane, at[seam->vertices[(lo + hi) / 2]]) > 0 ? &hi : &lo) = (lo + hi) / 2;

  GbVec3 a = at[seam->vertices[lo]];
  GbVec3 b = at[seam->vertices[hi]];
  double before = gb_plane_height (plane, a);
  double after = gb_plane_height (plane, b);
  return before >= 0 ? a : after <= 0 ? b : gb_clip_edge (a, b, before, after);
}

static const GbSeam *
longest_seam (const GbHull *hull, GbSeamKind kind, GbSide side)
{
  const GbSeam *longest = NULL;
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      if (seam->kind == kind && seam->side == side
          && (!longest || seam->n_vertices > longest->n_vertices))
        longest = seam;
    }
  return longest;
}

/* The higher a point of a transom is, the more it follows the edge abreast of it. */
static double
transom_row (const Frame *frame, const GbHull *hull, const GbSeam *edge, GbVec3 point)
{
  const GbVec3 *at = hull->mesh->vertices;
  double high = gb_smoothstep (point.z, at[edge->vertices[0]].z - 1e-9 * frame->size.z,
                               at[edge->vertices[edge->n_vertices - 1]].z);
  return gb_lerp (row_of (frame, point),
                  row_of (frame, point_abreast (hull, edge, gb_vec3 (0, 0, 1), point)), high);
}

/* The deck follows the sheer abreast of it. */
static double *
find_rows (const Frame *frame, const GbHull *hull)
{
  GbMesh half = gb_mesh_half (hull->mesh);
  const GbSeam *sheer = longest_seam (hull, GB_SEAM_SHEER, GB_SIDE_UPPER);
  const GbSeam *ends[2] = { longest_seam (hull, GB_SEAM_END, GB_SIDE_AFT),
                            longest_seam (hull, GB_SEAM_END, GB_SIDE_FORWARD) };
  g_autofree guint8 *roles = g_new0 (guint8, half.n_vertices + 1);
  for (const GbTriangle *face = half.triangles; face < half.triangles + half.n_triangles; face++)
    for (guint k = 0; k < 3; k++)
      roles[face->v[k]] |= face->role;

  double *rows = g_new0 (double, half.n_vertices + 1);
  for (guint i = 0; i < half.n_vertices; i++)
    {
      GbVec3 p = half.vertices[i];
      const GbSeam *end = ends[p.x > gb_box_centre (frame->box).x];
      if (sheer && roles[i] == GB_ROLE_DECK)
        rows[i] = row_of (frame, point_abreast (hull, sheer, gb_vec3 (1, 0, 0), p));
      else if (end && roles[i] & GB_ROLE_TRANSOM && !(roles[i] & GB_ROLE_SHELL))
        rows[i] = transom_row (frame, hull, end, p);
      else
        rows[i] = row_of (frame, p);
    }
  return rows;
}

/* A mesh is first given faces small enough to bend. */
static GbMoves
find_moves (const GbNet *net, GbHull *hull)
{
  double knots[2][GB_NET_MOST + 4];
  const GbBasis bases[2] = { basis_of (net, 0, knots[0]), basis_of (net, 1, knots[1]) };
  Frame frame = frame_on (hull);
  GbVec3 size = frame.size;
  GbVec3 longest = { size.x / 8 / net->n[0], size.y / 4 / net->n[1], size.z / 3 / net->n[1] };
  GbMoves moves = gb_moves_new (hull->strakes->len ? gb_hull_ref (hull)
                                                   : gb_hull_new_subdivided (hull, longest));

  GbMesh half = gb_mesh_half (moves.hull->mesh);
  g_autofree double *rows = find_rows (&frame, moves.hull);
  for (guint k = 0; k < half.n_vertices; k++)
    {
      GbVec3 p = half.vertices[k];
      double u[4];
      double v[4];
      guint column = gb_basis_values (&bases[0], (p.x - frame.box.min.x) / size.x, u);
      guint row = gb_basis_values (&bases[1], rows[k], v);
      GbVec3 sum = { 0 };
      for (guint i = 0; i < 4; i++)
        for (guint j = 0; j < 4; j++)
          sum = gb_vec3_add_scaled (sum, net->moves[column + i][row + j], u[i] * v[j]);
      sum.y *= gb_hand_ramp (p.y / (CENTRE_RAMP * size.y));
      moves.moves[k] =
          gb_vec3_scale (gb_vec3 (sum.x * size.x, sum.y * size.y, sum.z * size.z), net->amount);
    }
  return moves;
}

GbLimit
gb_net_limit (const GbNet *net, GbHull *hull)
{
  g_auto (GbMoves) moves = find_moves (net, hull);
  return gb_moves_limit (&moves);
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  g_autofree GbNet *net = gb_net_new (edit->values, error);
  if (!net)
    return FALSE;

  gboolean moved = FALSE;
  for (guint i = 0; i < net->n[0]; i++)
    for (guint j = 0; j < net->n[1]; j++)
      moved |= net->amount * gb_vec3_length (net->moves[i][j]) != 0;
  if (!moved)
    return TRUE;

  g_auto (GbMoves) moves = find_moves (net, afloat->hull);
  return gb_moves_apply (&moves, afloat, "net.amount", error);
}

const GbEditKind gb_edit_net = {
  .kind = { .name = "net",
            .label = N_ ("Net"),
            .help = N_ ("A coarse net of points over the whole hull, each of which can be moved"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &gb_net_amount_params, &gb_net_point_params,
                                                     NULL } },
  .apply = apply,
  .refuses_folds = TRUE,
};
