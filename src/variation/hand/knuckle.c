/* A knuckle stands the side out along a line in profile. The hull is first given an edge there: one
 * of a strake's columns is slid along the surface onto the line, or a mesh is parted at it. */

#include "analysis/analysis.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"
#include "geometry/adjacency.h"
#include "geometry/chain.h"
#include "geometry/guide.h"
#include "geometry/refine.h"
#include "variation/hand/hand.h"

#define FADE 0.3        /* of its length, at each end */
#define CENTRE_RAMP 0.1 /* of the beam: within this it fades towards the centreplane */
#define SEEN 1e-3       /* of its full size: where its seam ends */

typedef struct
{
  double by, height;
  double aft, fore, aft_z, fore_z, sag;
} Knuckle;

#define FIELD(field, direction, size, least, most)                                                 \
  .quantity = GB_LENGTH, .offset = offsetof (Knuckle, field), .scale = direction, .per = size,     \
  .lo = least, .hi = most

/* clang-format off */
static const GbParam params[] = {
  { .name = "knuckle.by", .label = N_("Outboard"), FIELD (by, GB_ACROSS, "beam", -0.03, 0.03),
    .help = N_("How far the knuckle stands out from the side"), .min = -100, .max = 100 },
  { .name = "knuckle.height", .label = N_("Height of band"), FIELD (height, GB_UP, "depth", 0.1, 1.5),
    .help = N_("Of the band, with the knuckle in its middle, outside which nothing moves"),
    .fallback = 1, .min = 0.001, .max = 1000 },
  { .name = "knuckle.aft", .label = N_("From"), FIELD (aft, GB_ALONG, "loa", -0.5, 1),
    .help = N_("The x at which it has faded out aft; put it abaft the transom to run right aft"),
    .min = -5000, .max = 5000 },
  { .name = "knuckle.fore", .label = N_("To"), FIELD (fore, GB_ALONG, "loa", 0, 1.5),
    .help = N_("The x at which it has faded out forward"), .fallback = 1, .min = -5000, .max = 5000 },
  { .name = "knuckle.aft_z", .label = N_("Height aft"), FIELD (aft_z, GB_UP, "depth", 0, 1.2),
    .help = N_("The z of its line at the aft end"), .min = -500, .max = 500 },
  { .name = "knuckle.fore_z", .label = N_("Height forward"), FIELD (fore_z, GB_UP, "depth", 0, 1.2),
    .help = N_("The z of its line at the forward end"), .min = -500, .max = 500 },
  { .name = "knuckle.sag", .label = N_("Sag"), FIELD (sag, GB_UP, "depth", -0.2, 0.2),
    .help = N_("How far the middle of its line lies below the straight one"), .min = -500, .max = 500 },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Knuckle"), GB_PARAMS (params) };

static double
share_along (const Knuckle *knuckle, double x)
{
  return (x - knuckle->aft) / (knuckle->fore - knuckle->aft);
}

static double
line_height (const Knuckle *knuckle, double x)
{
  double t = share_along (knuckle, x);
  return gb_lerp (knuckle->aft_z, knuckle->fore_z, t) - 4 * knuckle->sag * t * (1 - t);
}

static double
strength (const Knuckle *knuckle, double x)
{
  double t = share_along (knuckle, x);
  return (1 + gb_hand_ramp (2 * t / FADE - 1)) * (1 + gb_hand_ramp (2 * (1 - t) / FADE - 1)) / 4;
}

static double
height_over_line (GbVec3 point, gconstpointer knuckle)
{
  return strength (knuckle, point.x) > 0 ? point.z - line_height (knuckle, point.x) : GB_UNSET;
}

static double
span_in_band (GbVec3 a, GbVec3 b, gconstpointer data)
{
  const Knuckle *knuckle = data;
  double below = fmin (a.z - line_height (knuckle, a.x), b.z - line_height (knuckle, b.x));
  double above = fmax (a.z - line_height (knuckle, a.x), b.z - line_height (knuckle, b.x));
  if (fmax (a.x, b.x) < knuckle->aft || fmin (a.x, b.x) > knuckle->fore
      || fmax (below, -above) > knuckle->height / 2)
    return 0;
  return fmax (30 * fabs (a.x - b.x) / (knuckle->fore - knuckle->aft),
               10 * (above - below) / knuckle->height);
}

/* As a chine it would have her taken for a planing hull. */
static void
add_seam (GbHull *hull, const guint32 *vertices, guint n)
{
  if (n > 1)
    gb_hull_add_seam (hull, &(GbSeam){ GB_SEAM_END, n, (guint32 *) vertices, GB_SIDE_UPPER });
}

typedef struct
{
  GbHull *hull;
  GArray *links;
} Chaining;

static void
add_chain (const guint *chain, guint length, gpointer data)
{
  const Chaining *chaining = data;
  const GbLink *links = (gconstpointer) chaining->links->data;
  g_autofree guint32 *vertices = g_new (guint32, length + 1);
  for (guint i = 0; i <= length; i++)
    vertices[i] = (guint32) (i < length ? links[chain[i]].from : links[chain[i - 1]].to);
  add_seam (chaining->hull, vertices, length + 1);
}

static GbHull *
crease_mesh (GbHull *hull, const Knuckle *knuckle)
{
  g_autoptr (GbHull) parted =
      gb_hull_new_parted (hull, height_over_line, knuckle, gb_vec3 (0, 0, 1));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (GbLink));
  GbMesh half = gb_mesh_half (parted->mesh);
  double near = 2e-6 * gb_box_size (hull->bounds).x;
  for (guint32 side = 0; side < 3 * half.n_triangles; side++)
    {
      GbLink link = { gb_side_from (&half, side), gb_side_to (&half, side) };
      GbVec3 from = half.vertices[link.from];
      GbVec3 to = half.vertices[link.to];
      if (half.triangles[side / 3].role == GB_ROLE_SHELL && from.x < to.x && from.y + to.y > 0
          && strength (knuckle, from.x) > SEEN && fabs (height_over_line (from, knuckle)) < near
          && fabs (height_over_line (to, knuckle)) < near)
        g_array_append_val (links, link);
    }

  Chaining chaining = { gb_hull_new_moved (parted, parted->mesh, hull->draft), links };
  gb_links_chain ((gconstpointer) links->data, links->len, add_chain, &chaining);
  return chaining.hull;
}

typedef struct
{
  const GbHull *hull;
  const GbStrake *strake;
  Knuckle *knuckle;
  guint row;
} Row;

static double
height_in_row (double v, gpointer data)
{
  const Row *row = data;
  return height_over_line (
      gb_surface_point (gb_strake_surface (row->strake), row->strake->u.at[row->row], v),
      row->knuckle);
}

/* The v at which each row passes the line, or GB_UNSET. Returns how many do. */
static guint
find_passes (Row row, double *passes)
{
  const GbStrake *strake = row.strake;
  const GbVec3 *at = row.hull->mesh->vertices;
  guint count = 0;
  for (row.row = 0; row.row < strake->u.n; row.row++)
    {
      const guint32 *grid = strake->grid + (gsize) row.row * strake->v.n;
      passes[row.row] = GB_UNSET;
      for (guint j = 0; j + 1 < strake->v.n; j++)
        if (height_over_line (at[grid[j]], row.knuckle) <= 0
            && height_over_line (at[grid[j + 1]], row.knuckle) > 0
            && !gb_solve_root (height_in_row, &row, strake->v.at[j], strake->v.at[j + 1], 1e-10,
                               &passes[row.row]))
          passes[row.row] = strake->v.at[j];
      count += gb_is_set (passes[row.row]);
    }
  return count;
}

static guint
nearest_column (const GbSamples *v, double at)
{
  guint best = 0;
  for (guint j = 1; j + 1 < v->n; j++)
    if (!v->creased[j] && (!best || fabs (v->at[j] - at) < fabs (v->at[best] - at)))
      best = j;
  return best;
}

/* The column goes to its pass in each row, and those on either side follow as far as the next
 * crease. Beyond the line's ends it returns to its own place, which it has at the strake's ends. */
static void
slide_column (const GbStrake *strake, guint column, const double *passes, GbVec3 *moves)
{
  const double *v = strake->v.at;
  guint ends[2] = { column - 1, column + 1 };
  while (ends[0] > 0 && !strake->v.creased[ends[0]])
    ends[0]--;
  while (ends[1] + 1 < strake->v.n && !strake->v.creased[ends[1]])
    ends[1]++;

  for (guint i = 1, before = 0; i + 1 < strake->u.n; i++)
    {
      guint after = i;
      while (after + 1 < strake->u.n && !gb_is_set (passes[after]))
        after++;
      double to = gb_lerp (before > 0 ? passes[before] : v[column],
                           after + 1 < strake->u.n ? passes[after] : v[column],
                           gb_smoothstep (i, before, after));
      to = CLAMP (to, gb_lerp (v[ends[0]], v[column], 0.05), gb_lerp (v[ends[1]], v[column], 0.05));
      before = after == i ? i : before;
      for (guint j = ends[0] + 1; j < ends[1]; j++)
        {
          double end = v[ends[j > column]];
          double slid = gb_lerp (end, to, (v[j] - end) / (v[column] - end));
          GbVec3 point = gb_surface_point (gb_strake_surface (strake), strake->u.at[i], slid);
          moves[strake->grid[i * strake->v.n + j]] = gb_vec3_sub (
              point, gb_surface_point (gb_strake_surface (strake), strake->u.at[i], v[j]));
        }
    }
}

/* Creases each strake that has the column's first or last vertex within one of its own ends. */
static void
add_creased_strake (GbHull *creased, const GbStrake *strake, const guint32 tips[2])
{
  g_auto (GbSamples) v = gb_samples_copy (&strake->v);
  const guint32 *fore = strake->grid + (gsize) (strake->u.n - 1) * v.n;
  for (guint j = 1; j + 1 < v.n; j++)
    for (guint k = 0; k < 2; k++)
      v.creased[j] |= strake->grid[j] == tips[k] || fore[j] == tips[k];
  gb_hull_add_strake (creased, strake->role, &strake->u, &v, strake->grid);
}

/* Where the line runs out at a transom it is lifted to meet the nearest vertex, which must stay. */
static GbHull *
crease_strake (const GbHull *hull, const GbStrake *strake, Knuckle *knuckle)
{
  Row row = { hull, strake, knuckle };
  g_autofree double *passes = g_new0 (double, strake->u.n);
  guint skipped = find_passes (row, passes) / 2;
  guint middle = 0;
  while (!gb_is_set (passes[middle]) || (!gb_is_set (passes[0]) && skipped-- > 0))
    middle++;
  guint column = nearest_column (&strake->v, passes[middle]);
  if (!column)
    return NULL;
  if (middle == 0)
    {
      GbVec3 tip = hull->mesh->vertices[strake->grid[column]];
      knuckle->aft_z += (tip.z - line_height (knuckle, tip.x)) / (1 - share_along (knuckle, tip.x));
      find_passes (row, passes);
    }

  g_autofree GbVec3 *moves = g_new0 (GbVec3, hull->mesh->n_vertices);
  slide_column (strake, column, passes, moves);
  g_autoptr (GbMesh) mesh = gb_mesh_new_displaced (hull->mesh, moves);
  GbHull *creased = gb_hull_new (mesh, hull->draft);
  const guint32 tips[2] = { strake->grid[column],
                            strake->grid[(strake->u.n - 1) * strake->v.n + column] };
  for (guint i = 0; i < hull->strakes->len; i++)
    add_creased_strake (creased, gb_hull_strake (hull, i), tips);
  for (guint i = 0; i < hull->seams->len; i++)
    gb_hull_add_seam (creased, gb_hull_seam (hull, i));
  g_array_append_vals (creased->stations, hull->stations->data, hull->stations->len);

  g_autofree guint32 *seam = g_new (guint32, strake->u.n);
  guint n = 0;
  for (guint i = 0; i < strake->u.n; i++)
    {
      seam[n] = strake->grid[i * strake->v.n + column];
      if (gb_is_set (passes[i]) && strength (knuckle, mesh->vertices[seam[n]].x) > SEEN)
        n++;
      else if (n > 0)
        break;
    }
  add_seam (creased, seam, n);
  return creased;
}

/* In the strake that most of the line lies on. NULL if there is none. */
static GbHull *
crease_strakes (const GbHull *hull, Knuckle *knuckle, GPtrArray *warnings)
{
  const GbStrake *best = NULL;
  guint most = 1;
  guint all = 0;
  for (guint i = 0; i < hull->strakes->len; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      g_autofree double *passes = g_new0 (double, strake->u.n);
      guint count =
          strake->role == GB_ROLE_SHELL ? find_passes ((Row){ hull, strake, knuckle }, passes) : 0;
      best = count > most ? strake : best;
      most = MAX (most, count);
      all += count;
    }
  if (all > most + 1)
    gb_warn (warnings, _ ("Its line crosses a chine, and is sharp on only one side of that"));
  return best ? crease_strake (hull, best, knuckle) : NULL;
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  Knuckle knuckle;
  gb_params_read (&group, edit->values, &knuckle);
  if (knuckle.fore - knuckle.aft < 1e-3 * gb_box_size (afloat->hull->bounds).x)
    return gb_blame (error, GB_ERROR_CONFLICT, "knuckle.aft knuckle.fore",
                     _ ("The region ends before it begins"));
  if (knuckle.by == 0)
    return TRUE;

  g_autoptr (GbHull) fine = gb_hull_new_divided (afloat->hull, span_in_band, &knuckle);
  g_autoptr (GbHull) creased =
      fine->strakes->len ? crease_strakes (fine, &knuckle, warnings) : crease_mesh (fine, &knuckle);
  if (!creased || creased->seams->len == fine->seams->len)
    {
      gb_warn (warnings, _ ("It does not reach the hull, and has no effect"));
      return TRUE;
    }

  g_auto (GbMoves) moves = gb_moves_new (gb_hull_ref (creased));
  GbMesh half = gb_mesh_half (creased->mesh);
  double ramp = CENTRE_RAMP * gb_box_size (creased->bounds).y;
  for (guint i = 0; i < half.n_vertices; i++)
    {
      GbVec3 p = half.vertices[i];
      double rest = 1 - 2 * fabs (height_over_line (p, &knuckle)) / knuckle.height;
      if (rest > 0)
        moves.moves[i].y =
            knuckle.by * strength (&knuckle, p.x) * rest * rest * rest * gb_hand_ramp (p.y / ramp);
    }
  return gb_moves_apply (&moves, afloat, "knuckle.by", error);
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  GbBox box = subject->hull->bounds;
  GbVec3 size = gb_box_size (box);
  double draft = fmin (subject->hydro.draft, box.min.z + 0.7 * size.z);
  gb_values_set (values, "knuckle.by", GB_NUMBER (0.01 * size.y));
  gb_values_set (values, "knuckle.height", GB_NUMBER (0.8 * (box.max.z - draft)));
  gb_values_set (values, "knuckle.aft", GB_NUMBER (box.min.x + 0.4 * size.x));
  gb_values_set (values, "knuckle.fore", GB_NUMBER (box.min.x + 0.95 * size.x));
  gb_values_set (values, "knuckle.aft_z", GB_NUMBER (gb_lerp (draft, box.max.z, 0.35)));
  gb_values_set (values, "knuckle.fore_z", GB_NUMBER (gb_lerp (draft, box.max.z, 0.55)));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  Knuckle knuckle;
  gb_params_read (&group, item->values, &knuckle);
  const GbVec3 ends[2] = { { knuckle.aft, 0, knuckle.aft_z }, { knuckle.fore, 0, knuckle.fore_z } };
  GbVec3 chord = gb_vec3_lerp (ends[0], ends[1], 0.5);
  for (guint k = 0; k < 2; k++)
    {
      gb_guides_add_dimension (guides, k ? "knuckle.fore" : "knuckle.aft", GB_VIEW_PROFILE,
                               gb_vec3 (0, 0, ends[k].z), ends[k], gb_vec3 (1, 0, 0), 1);
      gb_guides_add_dimension (guides, k ? "knuckle.fore_z" : "knuckle.aft_z", GB_VIEW_PROFILE,
                               gb_vec3 (ends[k].x, 0, 0), ends[k], gb_vec3 (0, 0, 1), 1);
    }
  gb_guides_add_dimension (guides, "knuckle.sag", GB_VIEW_PROFILE, chord,
                           gb_vec3 (chord.x, 0, chord.z - knuckle.sag), gb_vec3 (0, 0, -1), 1);
}

const GbEditKind gb_edit_knuckle = {
  .kind = { .name = "knuckle",
            .label = N_ ("Knuckle"),
            .help = N_ ("Creases the side along a line, fading out at its ends"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL },
            .suit = suit,
            .guide = guide },
  .apply = apply,
  .refuses_folds = TRUE,
};
