/* Smooths each strake of the shell within a tolerance, and keeps them joined. */

#include "analysis/analysis.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/fit/smooth.h"
#include "geometry/planes.h"
#include "variation/hand/hand.h"

#define MARGIN 0.2 /* of a region's size, over which the fairing fades in */
#define FLAT                                                                                       \
  1e-9 /* of the hull's length: how near its neighbours' plane a point of a flat lies              \
        */

typedef struct
{
  double tolerance;
  double aft, fore, bottom, top;
} Settings;

#define BOUND(field, direction, size, most)                                                        \
  .quantity = GB_LENGTH, .offset = offsetof (Settings, field), .optional = TRUE, .min = -5000,     \
  .max = 5000, .scale = direction, .per = size, .lo = 0, .hi = most

/* clang-format off */
static const GbParam params[] = {
  { .name = "fair.tolerance", .label = N_("Tolerance"), .quantity = GB_THICKNESS,
    .help = N_("No point moves further than this"), .offset = offsetof (Settings, tolerance),
    .fallback = 0.005, .min = 0, .max = 2, .per = "loa", .lo = 0, .hi = 0.002 },
  { .name = "fair.aft", .label = N_("From"), BOUND (aft, GB_ALONG, "loa", 1),
    .help = N_("Nothing abaft this x moves") },
  { .name = "fair.fore", .label = N_("To"), BOUND (fore, GB_ALONG, "loa", 1),
    .help = N_("Nothing forward of this x moves") },
  { .name = "fair.bottom", .label = N_("Above"), BOUND (bottom, GB_UP, "depth", 1.2),
    .help = N_("Nothing below this z moves") },
  { .name = "fair.top", .label = N_("Below"), BOUND (top, GB_UP, "depth", 1.2),
    .help = N_("Nothing above this z moves") },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Fairing"), GB_PARAMS (params) };

static double
share_within (double value, double from, double to, double least, double greatest)
{
  double margin = MARGIN * (fmin (to, greatest) - fmax (from, least));
  double share = 1;
  if (gb_is_set (from))
    share *= (1 + gb_hand_ramp (2 * (value - from) / margin - 1)) / 2;
  if (gb_is_set (to))
    share *= (1 + gb_hand_ramp (2 * (to - value) / margin - 1)) / 2;
  return margin > 0 ? share : 0;
}

/* Whether the points within two steps of (i, j) lie in one plane. */
static gboolean
is_flat (const GbHull *hull, const GbStrake *strake, guint i, guint j)
{
  const GbVec3 *at = hull->mesh->vertices;
  const guint rows[2] = { i - MIN (i, 2), MIN (i + 2, strake->u.n - 1) };
  const guint columns[2] = { j - MIN (j, 2), MIN (j + 2, strake->v.n - 1) };
  const guint32 *aft = strake->grid + (gsize) rows[0] * strake->v.n;
  const guint32 *fore = strake->grid + (gsize) rows[1] * strake->v.n;
  GbVec3 normal = gb_vec3_cross (gb_vec3_sub (at[fore[columns[1]]], at[aft[columns[0]]]),
                                 gb_vec3_sub (at[fore[columns[0]]], at[aft[columns[1]]]));
  double flat = FLAT * gb_box_size (hull->bounds).x * gb_vec3_length (normal);
  for (const guint32 *row = aft; row <= fore; row += strake->v.n)
    for (guint k = columns[0]; k <= columns[1]; k++)
      if (fabs (gb_vec3_dot (normal, gb_vec3_sub (at[row[k]], at[aft[columns[0]]]))) >= flat)
        return FALSE;
  return TRUE;
}

/* The share of its move that each vertex may make: none on the profile, on a flat, or outside the
 * region. */
static double *
find_freedom (const GbHull *hull, const Settings *settings)
{
  GbMesh half = gb_mesh_half (hull->mesh);
  GbBox box = hull->bounds;
  double *freedom = g_new0 (double, half.n_vertices);
  for (guint i = 0; i < half.n_vertices; i++)
    {
      GbVec3 p = half.vertices[i];
      if (p.y > 0)
        freedom[i] = share_within (p.x, settings->aft, settings->fore, box.min.x, box.max.x)
                     * share_within (p.z, settings->bottom, settings->top, box.min.z, box.max.z);
    }

  for (guint s = 0; s < hull->strakes->len; s++)
    {
      const GbStrake *strake = gb_hull_strake (hull, s);
      for (guint k = 0; strake->role == GB_ROLE_SHELL && k < strake->u.n * strake->v.n; k++)
        if (is_flat (hull, strake, k / strake->v.n, k % strake->v.n))
          freedom[strake->grid[k]] = 0;
    }
  return freedom;
}

/* A deck or a transom takes up the moves of its edges (Coons). */
static void
follow_edges (const GbStrake *strake, GbVec3 *moves)
{
  gsize n = strake->v.n;
  const guint32 *aft = strake->grid;
  const guint32 *fore = aft + (strake->u.n - 1) * n;
  for (gsize i = 1; i + 1 < strake->u.n; i++)
    for (gsize j = 1; j + 1 < n; j++)
      {
        const guint32 *row = aft + i * n;
        double s = (double) i / (strake->u.n - 1);
        double t = (double) j / (double) (n - 1);
        GbVec3 corners = gb_vec3_lerp (gb_vec3_lerp (moves[aft[0]], moves[aft[n - 1]], t),
                                       gb_vec3_lerp (moves[fore[0]], moves[fore[n - 1]], t), s);
        moves[row[j]] =
            gb_vec3_sub (gb_vec3_add (gb_vec3_lerp (moves[row[0]], moves[row[n - 1]], t),
                                      gb_vec3_lerp (moves[aft[j]], moves[fore[j]], s)),
                         corners);
      }
}

/* A vertex on a chine goes to where the two faired strakes meet. One on the sheer or on a transom's
 * edge slides within the deck or the transom, which keeps the outline. */
static void
find_moves (GbMoves *moves, const double *freedom, double tolerance)
{
  const GbHull *hull = moves->hull;
  GbMesh half = gb_mesh_half (hull->mesh);
  g_autofree GbPlanes *planes = g_new0 (GbPlanes, half.n_vertices);
  for (guint s = 0; s < hull->strakes->len; s++)
    {
      const GbStrake *strake = gb_hull_strake (hull, s);
      g_autofree GbPlane *steps = strake->role == GB_ROLE_SHELL
                                      ? gb_strake_smooth (hull, strake, freedom, tolerance)
                                      : NULL;
      for (guint k = 0; steps && k < strake->u.n * strake->v.n; k++)
        gb_planes_add (&planes[strake->grid[k]], steps[k].normal, steps[k].offset);
    }
  for (const GbTriangle *face = half.triangles; face < half.triangles + half.n_triangles; face++)
    for (guint k = 0; k < 3 && face->role != GB_ROLE_SHELL; k++)
      gb_planes_add (&planes[face->v[k]], gb_vec3_unit (gb_mesh_normal (&half, face)), 0);

  for (guint i = 0; i < half.n_vertices; i++)
    {
      GbVec3 move = gb_planes_meet (planes[i], 3e-3);
      double length = gb_vec3_length (move);
      double inward = -2 * move.y / half.vertices[i].y; /* so a thin edge keeps half its breadth */
      if (freedom[i] > 0)
        moves->moves[i] =
            gb_vec3_scale (move, freedom[i] / fmax (1, fmax (length / tolerance, inward)));
    }
  for (guint s = 0; s < hull->strakes->len; s++)
    if (gb_hull_strake (hull, s)->role != GB_ROLE_SHELL)
      follow_edges (gb_hull_strake (hull, s), moves->moves);
}

static void
report (const GbMoves *moves, GPtrArray *warnings)
{
  GbMesh half = gb_mesh_half (moves->hull->mesh);
  double greatest = 0;
  double squares = 0;
  double area = 0;
  for (const GbTriangle *face = half.triangles; face < half.triangles + half.n_triangles; face++)
    for (guint k = 0; k < 3 && face->role == GB_ROLE_SHELL; k++)
      {
        double weight = gb_vec3_length (gb_mesh_normal (&half, face));
        double length = gb_vec3_length (moves->moves[face->v[k]]);
        greatest = fmax (greatest, length);
        squares += weight * length * length;
        area += weight;
      }
  gb_warn (warnings, _ ("The shell moved by %s at most, and by %s rms"),
           gb_quantity_format (greatest, GB_THICKNESS, (GbUnits){ 0 }).text,
           gb_quantity_format (sqrt (squares / area), GB_THICKNESS, (GbUnits){ 0 }).text);
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  Settings settings;
  gb_params_read (&group, edit->values, &settings);
  if (settings.aft >= settings.fore || settings.bottom >= settings.top)
    return gb_blame (error, GB_ERROR_CONFLICT,
                     settings.aft >= settings.fore ? "fair.aft fair.fore" : "fair.bottom fair.top",
                     _ ("The region ends before it begins"));
  if (afloat->hull->strakes->len == 0)
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("A mesh has no strakes to fair. Add a surface before this edit"));
  if (settings.tolerance == 0)
    return TRUE;

  g_auto (GbMoves) moves = gb_moves_new (gb_hull_ref (afloat->hull));
  g_autofree double *freedom = find_freedom (afloat->hull, &settings);
  find_moves (&moves, freedom, settings.tolerance);
  report (&moves, warnings);

  g_autoptr (GbMesh) mesh = gb_mesh_new_displaced (moves.hull->mesh, moves.moves);
  gb_hull_unref (afloat->hull);
  afloat->hull = gb_hull_new_moved (moves.hull, mesh, moves.hull->draft);
  return TRUE;
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  double length = gb_box_size (subject->hull->bounds).x;
  gb_values_set (values, "fair.tolerance", GB_NUMBER (gb_number_round_step (3e-4 * length)));
}

const GbEditKind gb_edit_fair = {
  .kind = { .name = "fair",
            .label = N_ ("Fairing"),
            .help =
                N_ ("Smooths the shell within a tolerance, keeping chines, flats and the profile"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL },
            .suit = suit },
  .apply = apply,
  .refuses_folds = TRUE,
};
