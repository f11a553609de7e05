/* The move has one direction, and is a smooth function of place. So it keeps curvature continuous
 * and chines sharp, and needs nothing of the hull but the normal at one point. */

#include "variation/hand/push.h"

#include "analysis/analysis.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/chain.h"
#include "geometry/clip.h"
#include "geometry/edges.h"
#include "geometry/guide.h"
#include "geometry/nearest.h"
#include "geometry/refine.h"

/* Edges, as shares of half the extent. Beyond COARSE at the middle, the mesh and the surface cannot
 * both be within 1 % of the move, and it is divided down to FINE there and more loosely further
 * out.
 */
#define COARSE 0.18
#define FINE 0.11
#define GRADING 0.2

#define ON_CENTRE 1e-3 /* of the beam */

#define FIELD(field) .quantity = GB_LENGTH, .offset = offsetof (GbPush, field)
#define MOVE(field) FIELD (field), .min = -100, .max = 100, .per = "beam", .lo = -0.06, .hi = 0.06

/* clang-format off */
static const GbParam params[] = {
  { .name = "push.by", .label = N_("Outward"), MOVE (by), .scale = GB_ACROSS,
    .help = N_("How far the middle moves, along the normal there") },
  { .name = "push.x", .label = N_("Middle, along"), FIELD (middle.x), .scale = GB_ALONG,
    .help = N_("The x of the point that moves most"), .min = -5000, .max = 5000, .per = "loa", .lo = 0, .hi = 1 },
  { .name = "push.z", .label = N_("Middle, height"), FIELD (middle.z), .scale = GB_UP,
    .help = N_("The z of the point that moves most"), .min = -500, .max = 500, .per = "depth", .lo = 0, .hi = 1.2 },
  { .name = "push.length", .label = N_("Length of extent"), FIELD (extent.x), .scale = GB_ALONG, .fallback = 1,
    .help = N_("Of the ellipse, in profile, outside which nothing moves"),
    .min = 0.001, .max = 5000, .per = "loa", .lo = 0.05, .hi = 1.5 },
  { .name = "push.height", .label = N_("Height of extent"), FIELD (extent.z), .scale = GB_UP, .fallback = 1,
    .help = N_("Of the ellipse, in profile, outside which nothing moves"),
    .min = 0.001, .max = 1000, .per = "depth", .lo = 0.1, .hi = 3 },
  { .name = "push.y", .label = N_("Middle, outboard"), FIELD (middle.y), .scale = GB_ACROSS, .optional = TRUE,
    .help = N_("Picks the place on a flat bottom or a tunnel; otherwise it is the outermost at x and z"),
    .min = 0, .max = 500, .per = "beam", .lo = 0, .hi = 0.5 },
  { .name = "push.breadth", .label = N_("Breadth of extent"), FIELD (extent.y), .scale = GB_ACROSS, .optional = TRUE,
    .help = N_("Makes the push fade athwartships too; otherwise it reaches right across"),
    .min = 0.001, .max = 1000, .per = "beam", .lo = 0.05, .hi = 1.5 },
  { .name = "push.dx", .label = N_("Forward"), MOVE (shift.x), .scale = GB_ALONG,
    .help = N_("Moves the middle forward as well, as for a stem") },
  { .name = "push.dy", .label = N_("Outboard"), MOVE (shift.y), .scale = GB_ACROSS,
    .help = N_("Moves the middle outboard as well, as for a chine or the sheer in plan") },
  { .name = "push.dz", .label = N_("Up"), MOVE (shift.z), .scale = GB_UP,
    .help = N_("Moves the middle up as well, as for the keel, a chine or the sheer in profile") },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Push"), GB_PARAMS (params) };

/* Where a push takes hold of a hull. */
typedef struct
{
  GbPush push; /* with `middle.y` found */
  GbVec3 normal;
  double inner; /* y of a demihull's inner side there; zero on a single hull */
  double cell;  /* the longest edge there, as a share of half the extent */
} Hold;

GbPush
gb_push_read (const GbValues *values)
{
  GbPush push;
  gb_params_read (&group, values, &push);
  return push;
}

static inline GbVec3
in_extents (const GbPush *push, GbVec3 offset)
{
  return gb_vec3 (2 * offset.x / push->extent.x,
                  gb_is_set (push->extent.y) ? 2 * offset.y / push->extent.y : 0,
                  2 * offset.z / push->extent.z);
}

static inline double
square_from_middle (const GbPush *push, GbVec3 point)
{
  GbVec3 out = in_extents (push, gb_vec3_sub (point, push->middle));
  return gb_vec3_dot (out, out);
}

/* The two sides' pushes are added, so that they leave no crease where they meet. */
double
gb_push_share (const GbPush *push, GbVec3 point)
{
  double share = gb_hand_falloff (square_from_middle (push, point));
  if (!gb_is_set (push->extent.y))
    return share;
  return (share + gb_hand_falloff (square_from_middle (push, gb_vec3_mirror (point))))
         / (1 + gb_hand_falloff (square_from_middle (push, gb_vec3_mirror (push->middle))));
}

/* The faces that may reach into the extent, as seen in profile. */
static GArray *
find_faces (const GbPush *push, const GbMesh *mesh)
{
  GbMesh half = gb_mesh_half (mesh);
  GbVec3 min = gb_vec3_add_scaled (push->middle, push->extent, -0.5);
  GbVec3 max = gb_vec3_add_scaled (push->middle, push->extent, 0.5);
  g_autofree guint8 *beyond = g_new0 (guint8, half.n_vertices + 1);
  for (guint i = 0; i < half.n_vertices; i++)
    {
      GbVec3 p = half.vertices[i];
      beyond[i] =
          (guint8) ((p.x < min.x) | (p.x > max.x) << 1 | (p.z < min.z) << 2 | (p.z > max.z) << 3);
    }

  GArray *faces = g_array_sized_new (FALSE, FALSE, sizeof (GbTriangle), half.n_triangles + 1);
  GbTriangle *kept = (gpointer) faces->data;
  for (const GbTriangle *face = half.triangles; face < half.triangles + half.n_triangles; face++)
    if (!(beyond[face->v[0]] & beyond[face->v[1]] & beyond[face->v[2]]))
      kept[faces->len++] = *face;
  return faces;
}

/* The y at which a line athwartships through `point` meets the face, or GB_UNSET. */
static inline double
meet_athwartships (const GbVec3 p[3], GbVec3 point)
{
  double weights[3];
  for (guint k = 0; k < 3; k++)
    {
      GbVec3 a = gb_vec3_sub (p[(k + 1) % 3], point);
      GbVec3 b = gb_vec3_sub (p[(k + 2) % 3], point);
      weights[k] = a.x * b.z - a.z * b.x;
    }
  double sum = weights[0] + weights[1] + weights[2];
  if (sum == 0 || weights[0] * sum < 0 || weights[1] * sum < 0 || weights[2] * sum < 0)
    return GB_UNSET;
  return (weights[0] * p[0].y + weights[1] * p[1].y + weights[2] * p[2].y) / sum;
}

/* The outermost point of the shell at the middle, or else its vertex that is nearest in profile. */
static GbVec3
aim (const GbMesh *near, Hold *hold)
{
  GbPush across = hold->push;
  across.extent.y = GB_UNSET;
  GbVec3 nearest = gb_vec3 (GB_UNSET, 0, 0);
  double least = 1;
  double outer = -HUGE_VAL;
  for (const GbTriangle *face = near->triangles; face < near->triangles + near->n_triangles; face++)
    {
      GbVec3 p[3];
      gb_mesh_corners (near, face, p);
      double y = meet_athwartships (p, across.middle);
      if (y > 0 && gb_mesh_normal (near, face).y < 0)
        hold->inner = fmax (hold->inner, y);
      else if (y > outer && face->role == GB_ROLE_SHELL)
        outer = y;
      if (outer < 0 && face->role == GB_ROLE_SHELL && p[0].y >= 0
          && square_from_middle (&across, p[0]) < least)
        least = square_from_middle (&across, nearest = p[0]);
    }

  if (gb_is_set (across.middle.y))
    return across.middle;
  return outer >= 0 ? gb_vec3 (across.middle.x, outer, across.middle.z) : nearest;
}

/* The faces' own normals would make the push jump as its middle passes from one to the next. */
static GbVec3
smooth_normal (const GbMesh *near, const GbFoot *foot)
{
  const GbTriangle *own = &near->triangles[foot->triangle];
  GbVec3 sums[3] = { 0 };
  for (const GbTriangle *face = near->triangles; face < near->triangles + near->n_triangles; face++)
    for (guint k = 0; k < 3; k++)
      if ((face->v[0] == own->v[k] || face->v[1] == own->v[k] || face->v[2] == own->v[k])
          && face->patch == own->patch
          && !gb_edge_is_sharp (gb_mesh_normal (near, face), gb_mesh_normal (near, own)))
        sums[k] = gb_vec3_add (sums[k], gb_vec3_unit (gb_mesh_normal (near, face)));

  GbVec3 normal = { 0 };
  for (guint k = 0; k < 3; k++)
    normal = gb_vec3_add_scaled (normal, gb_vec3_unit (sums[k]), foot->weights[k]);
  return gb_vec3_unit (normal);
}

static gboolean
take_hold (const GbPush *push, const GbHull *hull, const GArray *faces, Hold *hold)
{
  GbMesh near = { hull->mesh->vertices, (gpointer) faces->data, hull->mesh->n_vertices,
                  faces->len };
  *hold = (Hold){ *push };
  GbVec3 target = aim (&near, hold);
  if (!gb_is_set (target.x))
    return FALSE;
  GbFoot foot = gb_mesh_find_nearest (&near, GB_ROLE_SHELL, target);
  if (!isfinite (foot.distance))
    return FALSE;

  hold->push.middle.y = fabs (foot.point.y);
  hold->normal = smooth_normal (&near, &foot);
  if (foot.point.y < ON_CENTRE * gb_box_size (hull->bounds).y)
    hold->normal = gb_vec3_unit (gb_vec3 (hold->normal.x, 0, hold->normal.z));

  GbVec3 p[3];
  gb_mesh_corners (&near, &near.triangles[foot.triangle], p);
  for (guint k = 0; k < 3; k++)
    hold->cell =
        fmax (hold->cell, gb_vec3_length (in_extents (push, gb_vec3_sub (p[k], p[(k + 1) % 3]))));
  return gb_push_share (&hold->push, foot.point) > 0;
}

/* Far from the push an edge may be as long as it is distant, which still finds the push within a
 * large face. */
static double
span_near_push (GbVec3 a, GbVec3 b, gconstpointer data)
{
  const GbPush *push = data;
  if (a.y + b.y < 0)
    {
      a = gb_vec3_mirror (a);
      b = gb_vec3_mirror (b);
    }
  double length = gb_vec3_length (in_extents (push, gb_vec3_sub (a, b)));
  if (length < FINE)
    return 0;
  double distance = sqrt (square_from_middle (push, gb_vec3_scale (gb_vec3_add (a, b), 0.5)));
  distance = fmax (distance - length / 2, 0);
  return length / (FINE + GRADING * distance + fmax (distance - 1, 0));
}

/* What share of the outboard move a point takes: none on the centreplane, all at the middle, and on
 * a demihull as much the other way on her inner side. */
static inline double
outboard_share (const Hold *hold, double beam, double y)
{
  double middle = hold->push.middle.y;
  if (middle < ON_CENTRE * beam)
    return gb_hand_ramp (8 * y / beam);
  if (hold->inner == 0 || middle < hold->inner + ON_CENTRE * beam)
    return gb_hand_ramp (y / middle);
  return gb_hand_ramp (y / hold->inner)
         * gb_hand_ramp ((2 * fabs (y) - middle - hold->inner) / (middle - hold->inner));
}

/* The hull in `moves` is divided if it was too coarse. */
static gboolean
find_moves (const GbPush *push, GbHull *hull, GbMoves *moves)
{
  Hold hold;
  g_autoptr (GArray) faces = find_faces (push, hull->mesh);
  if (!take_hold (push, hull, faces, &hold))
    return FALSE;

  gboolean coarse = hold.cell > COARSE || hull->strakes->len == 0;
  *moves = gb_moves_new (coarse ? gb_hull_new_divided (hull, span_near_push, &hold.push)
                                : gb_hull_ref (hull));
  moves->faces = moves->hull == hull ? g_array_ref (faces) : find_faces (push, moves->hull->mesh);

  GbMesh half = gb_mesh_half (moves->hull->mesh);
  GbVec3 full = gb_vec3_add_scaled (push->shift, hold.normal, push->by);
  double beam = gb_box_size (hull->bounds).y;
  for (guint i = 0; i < half.n_vertices; i++)
    {
      GbVec3 p = half.vertices[i];
      double share =
          2 * fabs (p.x - push->middle.x) < push->extent.x ? gb_push_share (&hold.push, p) : 0;
      if (share > 0)
        moves->moves[i] = gb_vec3_scale (
            gb_vec3 (full.x, full.y * outboard_share (&hold, beam, p.y), full.z), share);
    }
  return TRUE;
}

gboolean
gb_push_find_normal (const GbPush *push, GbHull *hull, GbVec3 *normal)
{
  Hold hold;
  g_autoptr (GArray) faces = find_faces (push, hull->mesh);
  gboolean held = take_hold (push, hull, faces, &hold);
  *normal = hold.normal;
  return held;
}

GbLimit
gb_push_limit (const GbPush *push, GbHull *hull)
{
  g_auto (GbMoves) moves = { 0 };
  return find_moves (push, hull, &moves) ? gb_moves_limit (&moves) : (GbLimit){ 1 };
}

typedef struct
{
  const GbPush *push;
  const GbVec3 *vertices;
  GArray *links; /* between edges, each named by its vertex inside and its vertex outside */
  GPtrArray *lines;
} Outline;

static double
height_over_extent (const GbPush *push, GbVec3 point)
{
  return sqrt (square_from_middle (push, gb_vec3 (point.x, fabs (point.y), point.z))) - 1;
}

static void
add_outline (const guint *chain, guint length, gpointer data)
{
  Outline *outline = data;
  const GbLink *links = (gconstpointer) outline->links->data;
  g_autoptr (GbPolyline) line = gb_polyline_new (NULL, length + 1);
  for (guint i = 0; i <= length; i++)
    {
      guint64 edge = i < length ? links[chain[i]].from : links[chain[i - 1]].to;
      GbVec3 inside = outline->vertices[edge >> 32];
      GbVec3 outside = outline->vertices[(guint32) edge];
      line->points[i] = gb_clip_edge (inside, outside, height_over_extent (outline->push, inside),
                                      height_over_extent (outline->push, outside));
    }
  gb_polyline_clip (line, (GbPlane){ { 0, 1, 0 }, 0 }, outline->lines);
}

GPtrArray *
gb_push_outline (const GbPush *push, const GbHull *hull)
{
  Hold hold;
  g_autoptr (GArray) faces = find_faces (push, hull->mesh);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (GbLink));
  Outline outline = { &hold.push, hull->mesh->vertices, links, gb_polylines_new () };
  if (!take_hold (push, hull, faces, &hold))
    return outline.lines;

  for (guint i = 0; i < faces->len; i++)
    {
      const GbTriangle *face = &g_array_index (faces, GbTriangle, i);
      GbVec3 p[3];
      double h[3];
      gb_mesh_corners (hull->mesh, face, p);
      for (guint k = 0; k < 3; k++)
        h[k] = height_over_extent (&hold.push, p[k]);
      if (face->role != GB_ROLE_SHELL || ((h[0] < 0) == (h[1] < 0) && (h[0] < 0) == (h[2] < 0)))
        continue;
      GbClipped in = gb_triangle_clip (p, h);
      GbLink link = { (guint64) face->v[in.below[0]] << 32 | face->v[in.above[0]],
                      (guint64) face->v[in.below[in.n - 1]] << 32 | face->v[in.above[in.n - 1]] };
      g_array_append_val (links, link);
    }
  gb_links_chain ((gconstpointer) links->data, links->len, add_outline, &outline);
  return outline.lines;
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  GbPush push = gb_push_read (edit->values);
  g_auto (GbMoves) moves = { 0 };
  if (push.by == 0 && gb_vec3_length (push.shift) == 0)
    return TRUE;
  if (!find_moves (&push, afloat->hull, &moves))
    {
      gb_warn (warnings, _ ("It does not reach the hull, and has no effect"));
      return TRUE;
    }
  return gb_moves_apply (&moves, afloat,
                         push.by != 0        ? "push.by"
                         : push.shift.y != 0 ? "push.dy"
                         : push.shift.z != 0 ? "push.dz"
                                             : "push.dx",
                         error);
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  GbBox box = subject->hull->bounds;
  GbVec3 size = gb_box_size (box);
  gb_values_set (values, "push.x", GB_NUMBER (box.min.x + 0.7 * size.x));
  gb_values_set (values, "push.z",
                 GB_NUMBER (fmin (subject->hydro.draft, box.min.z + 0.6 * size.z)));
  gb_values_set (values, "push.length", GB_NUMBER (0.35 * size.x));
  gb_values_set (values, "push.height", GB_NUMBER (0.8 * size.z));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  GbPush push = gb_push_read (item->values);
  GbVec3 middle = gb_vec3 (push.middle.x, 0, push.middle.z);
  GbVec3 forward = gb_vec3 (1, 0, 0);
  GbVec3 up = gb_vec3 (0, 0, 1);
  gb_guides_add_dimension (guides, "push.x", GB_VIEW_PROFILE, gb_vec3 (0, 0, middle.z), middle,
                           forward, 1);
  gb_guides_add_dimension (guides, "push.z", GB_VIEW_PROFILE, gb_vec3 (middle.x, 0, 0), middle, up,
                           1);
  gb_guides_add_dimension (guides, "push.length", GB_VIEW_PROFILE,
                           gb_vec3_add_scaled (middle, forward, -push.extent.x / 2),
                           gb_vec3_add_scaled (middle, forward, push.extent.x / 2), forward, 2);
  gb_guides_add_dimension (guides, "push.height", GB_VIEW_PROFILE,
                           gb_vec3_add_scaled (middle, up, -push.extent.z / 2),
                           gb_vec3_add_scaled (middle, up, push.extent.z / 2), up, 2);
}

const GbEditKind gb_edit_push = {
  .kind = { .name = "push",
            .label = N_ ("Push"),
            .help = N_ ("Moves one part of the surface in or out, fading smoothly round it"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL },
            .suit = suit,
            .guide = guide },
  .apply = apply,
  .refuses_folds = TRUE,
};
