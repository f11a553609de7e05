/* A bulwark: a wall along the deck's edge. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"
#include "geometry/stitch.h"

#define BELLY 0.02 /* how far its underside dips into the hull, over its thickness */
#define CORNERS 4

typedef struct
{
  double aft, fore, height, fore_height, thickness, tumblehome;
} Bulwark;

#define FIELD(field) .name = "bulwark." #field, .offset = offsetof (Bulwark, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (aft), .label = N_ ("Aft end"), GB_BODY_X,
    .help = N_ ("The x of its aft end; abaft the deck, it runs across the stern") },
  { FIELD (fore), .label = N_ ("Forward end"), GB_BODY_X, .fallback = 1,
    .help = N_ ("The x of its forward end; ahead of the deck, it runs round the bow") },
  { FIELD (height), .label = N_ ("Height"), GB_BODY_SIZE ("depth", 0.02, 0.4), .fallback = 0.3,
    .scale = GB_UP, .help = N_ ("Of its sides, above the deck’s edge") },
  { FIELD (fore_height), .label = N_ ("Height forward"), GB_BODY_SIZE ("depth", 0.02, 0.4),
    .optional = TRUE, .scale = GB_UP, .help = N_ ("The same at its forward end, if it differs") },
  { FIELD (thickness), .label = N_ ("Thickness"), GB_BODY_SIZE ("beam", 0.001, 0.03),
    .fallback = 0.03, .scale = GB_ACROSS, .help = N_ ("Of the wall, which counts as buoyant") },
  { FIELD (tumblehome), .label = N_ ("Tumblehome"), .quantity = GB_ANGLE, .min = -60, .max = 75,
    .lo = -25, .hi = 30, .scale = GB_Y_PER_Z,
    .help = N_ ("How far its sides lean inward, where it is widest") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

/* Adds a point of the edge at `x`, unless there is one close by. */
static void
add_row (GArray *edge, double x, double near)
{
  const GbVec3 *p = (gconstpointer) edge->data;
  for (guint i = 1; i < edge->len; i++)
    if (p[i - 1].x + near < x && x < p[i].x - near)
      {
        GbVec3 point = gb_vec3_lerp (p[i - 1], p[i], (x - p[i - 1].x) / (p[i].x - p[i - 1].x));
        g_array_insert_val (edge, i, point);
        return;
      }
}

/* The half-breadth inside the wall: that of the deck, less a circle rolled along its edge. */
static double
inside (const GArray *edge, guint row, double thickness)
{
  const GbVec3 *p = (gconstpointer) edge->data;
  double least = p[row].y - thickness;
  for (guint i = 0; i < edge->len; i++)
    {
      double away = p[i].x - p[row].x;
      if (fabs (away) < thickness)
        least = fmin (least, p[i].y - sqrt (thickness * thickness - away * away));
    }
  return fmax (least, 0);
}

/* `open` is the stretch of x that no wall across an end fills. */
static gboolean
lay_out (const Bulwark *wall, const GArray *edge, const double open[2], GbLoft *loft,
         GError **error)
{
  const GbVec3 *p = (gconstpointer) edge->data;
  double widest = 0;
  for (guint i = 0; i < edge->len; i++)
    widest = fmax (widest, p[i].y);
  double narrowing = tan (gb_radians (wall->tumblehome)) / widest;
  if (narrowing * fmax (wall->height, wall->fore_height) >= 1)
    return gb_blame (error, GB_ERROR_CONFLICT, "bulwark.tumblehome bulwark.height",
                     _ ("Its two sides lean into each other"));

  for (guint i = 0; i < edge->len; i++)
    {
      double along = (p[i].x - p[0].x) / (p[edge->len - 1].x - p[0].x);
      double height = gb_lerp (wall->height, wall->fore_height, along);
      double top = 1 - narrowing * height;
      double inner = p[i].x > open[0] && p[i].x < open[1] ? inside (edge, i, wall->thickness) : 0;
      GbVec3 *row = gb_loft_row (loft, i);
      row[0] = gb_vec3 (p[i].x, inner, p[i].z - BELLY * (p[i].y - inner));
      row[1] = p[i];
      row[2] = gb_vec3 (p[i].x, top * p[i].y, p[i].z + height);
      row[3] = gb_vec3 (p[i].x, top * inner, p[i].z + height);
      loft->u.at[i] = along;
      loft->u.creased[i] = i > 0 && i + 1 < edge->len;
    }
  return TRUE;
}

/* A loft would close the wall across the deck, and so put a lid on any cockpit. */
static GbHull *
stitch (const GbLoft *corners, GError **error)
{
  g_autoptr (GbStitcher) stitcher = gb_stitcher_new ();
  g_auto (GbSamples) across = gb_samples_new (2);
  g_autofree GbVec3 *points = g_new (GbVec3, 2 * (gsize) corners->u.n);
  for (guint face = 0; face < CORNERS; face++)
    {
      for (guint i = 0; i < 2 * corners->u.n; i++)
        points[i] = gb_loft_row (corners, i / 2)[(face + i % 2) % CORNERS];
      gb_stitcher_add (stitcher, GB_ROLE_DECK, points, &corners->u, &across);
    }
  return gb_stitcher_finish (stitcher, 0, error);
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Bulwark wall;
  gb_params_read (&group, item->values, &wall);
  if (!gb_is_set (wall.fore_height))
    wall.fore_height = wall.height;
  if (!gb_body_check_ends (wall.aft, wall.fore, "bulwark.aft bulwark.fore", error))
    return FALSE;
  g_autoptr (GArray) edge = gb_site_deck_edge (site, wall.aft, wall.fore, 0);
  if (edge->len == 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "bulwark.aft bulwark.fore",
                     _ ("It misses the deck"));
  if (site->offset > 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "catamaran.spacing",
                     _ ("It would span both hulls: give a catamaran a bridge deck or a house"));

  double hair = 0.01 * wall.thickness;
  double aft = g_array_index (edge, GbVec3, 0).x;
  double fore = g_array_index (edge, GbVec3, edge->len - 1).x;
  const double open[2] = { aft > wall.aft + hair ? aft + wall.thickness : -HUGE_VAL,
                           fore < wall.fore - hair ? fore - wall.thickness : HUGE_VAL };
  for (guint k = 0; k < 4; k++)
    add_row (edge, open[k / 2] + (k % 2 ? hair : -hair), hair / 4);

  g_autoptr (GbLoft) loft = gb_loft_new (edge->len, CORNERS);
  if (!lay_out (&wall, edge, open, loft, error))
    return FALSE;
  shape->hull = stitch (loft, error);
  shape->appendage.root = gb_loft_row (loft, 0)[2];
  shape->appendage.tip = gb_loft_row (loft, edge->len - 1)[2];
  return shape->hull != NULL;
}

/* A ship's is a metre high, and a boat's little more than a toe rail. */
static void
suit (const GbSubject *subject, GbValues *values)
{
  GbBox bounds = subject->hull->bounds;
  GbVec3 size = gb_box_size (bounds);
  gb_body_suggest (values, "bulwark.aft", bounds.min.x - 0.02 * size.x);
  gb_body_suggest (values, "bulwark.fore", bounds.max.x + 0.02 * size.x);
  gb_body_suggest (values, "bulwark.height", fmin (1, 0.0015 * size.x * size.x));
  gb_body_suggest (values, "bulwark.thickness", 0.003 * size.x / (1 + size.x / 50));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *wall = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  gb_body_add_handle (guides, "bulwark.height", GB_VIEW_PROFILE, wall->root, gb_vec3 (0, 0, 1));
  gb_body_add_handle (guides, "bulwark.fore_height", GB_VIEW_PROFILE, wall->tip, gb_vec3 (0, 0, 1));
}

static double
follow (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  return gb_item_get (item, "bulwark.height").number;
}

const GbBodyKind gb_body_bulwark = {
  .kind = { .name = "bulwark",
            .label = N_ ("Bulwark"),
            .help = N_ ("A wall along the deck’s edge"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_adds, NULL },
            .suit = suit,
            .guide = guide,
            .follow = follow },
  .build = build,
  .placed_by = "bulwark.aft bulwark.fore",
};
