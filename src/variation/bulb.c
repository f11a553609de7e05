/* Matulja and Dejhalla (2013) loft a bulb through splines in tension. Here the same splines carry
 * how far its lines move, and that is spread over the forebody as a map of points. So zero changes
 * nothing, and the hull may come from anywhere. */

#include "variation/bulb.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/subdivide.h"
#include "geometry/tension.h"
#include "variation/bulb-lines.h"

#define NOSE 2          /* among the stem's points */
#define STRETCH 0.6     /* share of the forebody that follows the stem */
#define LEAST_SCALE 0.1 /* to which the map may squeeze the profile */

/* In the order of GbBulbLines, with the fixed ends at zero. */
typedef struct
{
  double stem_x[GB_BULB_POINTS], stem_z[GB_BULB_POINTS];
  double beam_y[GB_BULB_POINTS], beam_z[GB_BULB_POINTS];
  double tension;
} Moves;

typedef struct
{
  GbBulbLines lines;
  GbTension stem, stem_x, stem_z; /* of height: the profile, and how it moves */
  GbTension swell, beam_z;        /* of x: the logarithm of the widening, and the lift */
  GbTension share;                /* of height: how much of those two a point takes */
} Map;

#define MOVE(field, reference, least, greatest, direction)                                         \
  .quantity = GB_LENGTH, .offset = offsetof (Moves, field), .min = -100, .max = 100,               \
  .per = reference, .lo = least, .hi = greatest, .scale = direction

/* clang-format off */
static const GbParam params[] = {
  { .name = "bulb.nose_x", .label = N_("Nose forward"), MOVE (stem_x[2], "lwl", -0.015, 0.025, GB_ALONG),
    .help = N_("Draws out the bulb, or the middle of a plain stem") },
  { .name = "bulb.nose_z", .label = N_("Nose up"), MOVE (stem_z[2], "draft", -0.08, 0.08, GB_UP),
    .help = N_("Raises the bulb’s nose, and the rest of it less") },
  { .name = "bulb.top_x", .label = N_("Bulb top forward"), MOVE (stem_x[3], "lwl", -0.005, 0.01, GB_ALONG),
    .help = N_("Moves the stem further forward, halfway between the nose and the waterline") },
  { .name = "bulb.top_z", .label = N_("Bulb top up"), MOVE (stem_z[3], "draft", -0.05, 0.04, GB_UP),
    .help = N_("Raises the stem further, halfway between the nose and the waterline") },
  { .name = "bulb.foot_x", .label = N_("Bulb foot forward"), MOVE (stem_x[1], "lwl", -0.01, 0.004, GB_ALONG),
    .help = N_("Moves the stem further forward, between the keel and the nose") },
  { .name = "bulb.foot_z", .label = N_("Bulb foot up"), MOVE (stem_z[1], "draft", -0.05, 0.05, GB_UP),
    .help = N_("Raises the stem further, between the keel and the nose") },
  { .name = "bulb.fore_y", .label = N_("Bulb wider, fore"), MOVE (beam_y[3], "bwl", -0.025, 0.05, GB_ACROSS),
    .help = N_("Half-breadth added on the line of greatest beam, just abaft the nose") },
  { .name = "bulb.fore_z", .label = N_("Beam line up, fore"), MOVE (beam_z[3], "draft", -0.08, 0.08, GB_UP),
    .help = N_("Raises the line of greatest beam just abaft the nose") },
  { .name = "bulb.middle_y", .label = N_("Bulb wider, middle"), MOVE (beam_y[2], "bwl", -0.025, 0.05, GB_ACROSS),
    .help = N_("Half-breadth added on the line of greatest beam, where a bulb joins the hull") },
  { .name = "bulb.middle_z", .label = N_("Beam line up, middle"), MOVE (beam_z[2], "draft", -0.08, 0.08, GB_UP),
    .help = N_("Raises the line of greatest beam where a bulb joins the hull") },
  { .name = "bulb.aft_y", .label = N_("Bulb wider, aft"), MOVE (beam_y[1], "bwl", -0.04, 0.04, GB_ACROSS),
    .help = N_("Half-breadth added on the line of greatest beam, halfway along the entrance") },
  { .name = "bulb.aft_z", .label = N_("Beam line up, aft"), MOVE (beam_z[1], "draft", -0.08, 0.08, GB_UP),
    .help = N_("Raises the line of greatest beam halfway along the entrance") },
  { .name = "bulb.tension", .label = N_("Spline tension"), .quantity = GB_RATIO,
    .offset = offsetof (Moves, tension), .fallback = 1, .min = 0.01, .max = 20, .lo = 0.01, .hi = 8,
    .help = N_("Near 0 the changes spread as cubic splines; tight, they run straight from point to point (σ)") },
};
/* clang-format on */

const GbParamGroup gb_bulb_params = { .label = N_ ("Bulb changes"),
                                      .page = "shape waves optimise",
                                      GB_PARAMS (params) };

/* A point widens by just its variable. It narrows in proportion, so that it never closes. */
static double
swell_of (double added, double half_breadth)
{
  double share = half_breadth > 0 ? added / half_breadth : 0;
  return share > 0 ? log1p (share) : share;
}

/* The share of a change at the nose's level that each of the stem's points takes with it. */
static const double carried[GB_BULB_POINTS] = { 0, 0.7, 1, 0.62, 0 };

static GbTension
move_stem (const GbBulbLines *lines, const double *own, double tension)
{
  double moves[GB_BULB_POINTS];
  for (guint i = 0; i < GB_BULB_POINTS; i++)
    moves[i] = carried[i] * own[NOSE] + (i == NOSE ? 0 : own[i]);
  return gb_tension_new (lines->stem_z, moves, GB_BULB_POINTS, tension, GB_UNSET, 0);
}

/* Every change leaves the waterline and the forebody's aft end without a slope, so it blends in. */
static void
lay_splines (Map *map, const Moves *moves)
{
  const GbBulbLines *lines = &map->lines;
  const guint n = GB_BULB_POINTS;
  double tension = moves->tension;
  map->stem = gb_tension_new (lines->stem_z, lines->stem_x, n, tension, GB_UNSET, GB_UNSET);
  map->stem_x = move_stem (lines, moves->stem_x, tension);
  map->stem_z = move_stem (lines, moves->stem_z, tension);

  double swell[GB_BULB_POINTS] = { 0 };
  for (guint i = 1; i + 1 < n; i++)
    swell[i] = swell_of (moves->beam_y[i], lines->beam_y[i]);
  swell[n - 1] = swell[n - 2];
  map->swell = gb_tension_new (lines->beam_x, swell, n, tension, 0, 0);
  map->beam_z = gb_tension_new (lines->beam_x, moves->beam_z, n, tension, 0, 0);
  map->share = gb_tension_new (lines->stem_z, carried, n, tension, GB_UNSET, 0);
}

static GbVec3
move_point (GbVec3 p, gconstpointer data)
{
  const Map *map = data;
  const GbBulbLines *lines = &map->lines;
  if (p.x <= lines->beam_x[0] || p.z >= lines->stem_z[GB_BULB_POINTS - 1])
    return p;

  /* Most of the stretch is taken close behind the stem, by the bulb rather than the entrance. */
  double reach = STRETCH * (lines->beam_x[GB_BULB_POINTS - 1] - lines->beam_x[0]);
  double near = 1 - CLAMP ((gb_tension_value (&map->stem, p.z) - p.x) / reach, 0, 1);
  double follow = pow (near, 4) * (3 - 2 * near * near);
  double share = gb_tension_value (&map->share, p.z);
  double axis = copysign (lines->axis, p.y);

  return gb_vec3 (p.x + follow * gb_tension_value (&map->stem_x, p.z),
                  axis + (p.y - axis) * exp (share * gb_tension_value (&map->swell, p.x)),
                  p.z + follow * gb_tension_value (&map->stem_z, p.z)
                      + share * gb_tension_value (&map->beam_z, p.x));
}

/* Whether some cell of a grid over the profile is turned over, or nearly. */
static gboolean
folds (const Map *map)
{
  enum
  {
    CELLS = 24
  };
  const GbBulbLines *lines = &map->lines;
  double dx = (lines->beam_x[GB_BULB_POINTS - 1] - lines->beam_x[0]) / CELLS;
  double dz = (lines->stem_z[GB_BULB_POINTS - 1] - lines->stem_z[0]) / CELLS;
  GbVec3 moved[CELLS + 1][CELLS + 1];
  for (guint i = 0; i <= CELLS; i++)
    for (guint j = 0; j <= CELLS; j++)
      {
        moved[i][j] =
            move_point (gb_vec3 (lines->beam_x[0] + i * dx, 0, lines->stem_z[0] + j * dz), map);
        if (i == 0 || j == 0)
          continue;
        GbVec3 along = gb_vec3_sub (moved[i][j], moved[i - 1][j]);
        GbVec3 up = gb_vec3_sub (moved[i][j], moved[i][j - 1]);
        if (along.x * up.z - along.z * up.x < LEAST_SCALE * dx * dz)
          return TRUE;
      }
  return FALSE;
}

/* A surface's own grid is dense enough to bend, but a mesh may have long faces. None
 * that crosses the waterline may reach down to where points move. */
static GbHull *
reshape (GbHull *hull, double draft, const Map *map)
{
  if (hull->strakes->len > 0)
    return gb_hull_new_mapped (hull, move_point, map, hull->draft);

  const GbBulbLines *lines = &map->lines;
  GbVec3 longest = gb_vec3 ((lines->beam_x[GB_BULB_POINTS - 1] - lines->beam_x[0]) / 24, HUGE_VAL,
                            draft - lines->stem_z[GB_BULB_POINTS - 1]);
  g_autoptr (GbHull) supple = gb_hull_new_subdivided (hull, longest);
  return gb_hull_new_mapped (supple, move_point, map, hull->draft);
}

static gboolean
crosses_centreplane (const GbMesh *mesh)
{
  for (guint i = 0; i < mesh->n_port_vertices; i++)
    if (mesh->vertices[i].y < 0)
      return TRUE;
  return FALSE;
}

static void
warn_of_targets (const GbValues *values, GPtrArray *warnings)
{
  static const char *const moved[] = { "vary.displacement", "vary.cp",          "vary.lcb",
                                       "vary.cb_pp",        "vary.lcb_percent", "vary.loa" };
  for (guint i = 0; i < G_N_ELEMENTS (moved); i++)
    if (gb_value_is_set (gb_values_get (values, moved[i])))
      gb_warn (warnings, _ ("The bulb changes come after the targets, and move the hull off them"));
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  const GbValues *values = edit->values;
  g_autoptr (GString) given = g_string_new (NULL);
  for (guint i = 0; i < GB_BULB_VARIABLES; i++)
    if (gb_param_get (&params[i], values).number != 0)
      g_string_append_printf (given, given->len ? " %s" : "%s", params[i].name);
  if (given->len == 0)
    return TRUE;

  Moves moves = { 0 };
  Map map;
  gb_params_read (&gb_bulb_params, values, &moves);
  if (!gb_bulb_lines_find (afloat->hull->mesh, afloat->draft, &map.lines, error))
    return FALSE;
  lay_splines (&map, &moves);
  if (folds (&map))
    return gb_blame (error, GB_ERROR_CONFLICT, given->str,
                     _ ("These changes would fold the bulb over itself: make them smaller"));

  g_autoptr (GbHull) reshaped = reshape (afloat->hull, afloat->draft, &map);
  if (crosses_centreplane (reshaped->mesh))
    return gb_blame (error, GB_ERROR_CONFLICT, given->str,
                     _ ("These changes would run the two hulls’ bulbs into each other"));

  warn_of_targets (values, warnings);
  gb_hull_unref (afloat->hull);
  afloat->hull = g_steal_pointer (&reshaped);
  return TRUE;
}

const GbEditKind gb_edit_bulb = {
  .kind = { .name = "bulb",
            .label = N_ ("Bulb change"),
            .help = N_ ("Reshapes the forebody under the waterline"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &gb_bulb_params, NULL },
            .standing = TRUE },
  .apply = apply,
  .placed = TRUE,
};
