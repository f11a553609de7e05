/* The deck between a multihull's hulls. Its top lies at their deck, and its underside, the wet
 * deck, rises to meet that in a nose. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"

#define ROWS 25
#define LIP 0.15 /* of its depth, which is left at the nose */

typedef struct
{
  double aft, fore, bottom, top, nose, half_breadth;
} Bridge;

#define FIELD(field) .name = "bridge." #field, .offset = offsetof (Bridge, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (aft), .label = N_ ("Aft end"), GB_BODY_X, .help = N_ ("The x of its aft end") },
  { FIELD (fore), .label = N_ ("Forward end"), GB_BODY_X, .fallback = 1,
    .help = N_ ("The x of its forward end") },
  { FIELD (bottom), .label = N_ ("Wet deck"), GB_BODY_Z,
    .help = N_ ("The height of its underside above the baseline") },
  { FIELD (nose), .label = N_ ("Nose"), .quantity = GB_RATIO, .fallback = 0.25, .min = 0, .max = 1,
    .help = N_ ("The share of its length over which the underside rises forward") },
  { FIELD (top), .label = N_ ("Top"), GB_BODY_Z, .optional = TRUE,
    .help = N_ ("The height of its top; otherwise that follows the outer hulls’ deck") },
  { FIELD (half_breadth), .label = N_ ("Half-breadth"), GB_BODY_PLACE, .scale = GB_AT_Y,
    .per = "beam", .lo = 0.1, .hi = 3, .optional = TRUE,
    .help = N_ ("How far out it reaches; otherwise to the middle of the outer hulls") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

/* From one outer hull's centreplane to the other's, or to the main hull's. */
static void
find_sides (const GbSite *site, double *starboard, double *port)
{
  *starboard = -site->offset;
  *port = site->offset;
  for (guint i = 0; i < site->bodies->len; i++)
    {
      const GbAppendage *hull = &g_array_index (site->bodies, GbVesselBody, i).appendage;
      if (hull->type != GB_APPENDAGE_HULL)
        continue;
      *port = fmax (*port, hull->count > 1 ? fabs (hull->centre.y) : hull->centre.y);
      *starboard = fmin (*starboard, hull->count > 1 ? -fabs (hull->centre.y) : hull->centre.y);
    }
}

static gboolean
lay_out (const Bridge *bridge, const GbProbe *outer, double half, GbLoft *loft, GError **error)
{
  for (guint i = 0; i < ROWS; i++)
    {
      double along = i / (ROWS - 1.0);
      double x = gb_lerp (bridge->aft, bridge->fore, along);
      double top = gb_is_set (bridge->top) ? bridge->top : gb_probe_at (outer, x).top;
      if (!gb_is_set (top))
        return gb_blame (error, GB_ERROR_CONFLICT, "bridge.aft bridge.fore bridge.top",
                         _ ("There is no deck for its top to follow at x = %s"),
                         gb_quantity_brief (x, GB_LENGTH).text);
      if (top <= bridge->bottom)
        return gb_blame (error, GB_ERROR_CONFLICT, "bridge.bottom bridge.top",
                         _ ("Its underside must lie below its top, which is at %s"),
                         gb_quantity_brief (top, GB_LENGTH).text);

      double rise = along > 1 - bridge->nose ? pow (1 - (1 - along) / bridge->nose, 2) : 0;
      gb_loft_row (loft, i)[0] = gb_vec3 (x, half, gb_lerp (bridge->bottom, top, (1 - LIP) * rise));
      gb_loft_row (loft, i)[1] = gb_vec3 (x, half, top);
    }
  return TRUE;
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Bridge bridge;
  gb_params_read (&group, item->values, &bridge);
  double starboard = -bridge.half_breadth;
  double port = bridge.half_breadth;
  if (!gb_is_set (port))
    find_sides (site, &starboard, &port);
  if (!gb_body_check_ends (bridge.aft, bridge.fore, "bridge.aft bridge.fore", error))
    return FALSE;
  if (port <= starboard)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "bridge.half_breadth catamaran.spacing",
        _ ("There is no second hull for it to reach: double the hull, or add another before it"));

  g_auto (GbProbe) outer = gb_probe_new (site, gb_vec3 (0, port > 0 ? port : starboard, 0), 0, 0);
  g_autoptr (GbLoft) loft = gb_loft_new (ROWS, 2);
  if (!lay_out (&bridge, &outer, (port - starboard) / 2, loft, error))
    return FALSE;

  /* Its top keeps the role of a deck. */
  shape->hull = gb_loft_finish (loft, 0, error);
  shape->y = (port + starboard) / 2;
  shape->appendage.root = gb_loft_row (loft, 0)[0];
  shape->appendage.tip = gb_loft_row (loft, ROWS - 1)[1];
  return shape->hull != NULL;
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  GbSite site = gb_site_of (subject);
  double starboard;
  double port;
  find_sides (&site, &starboard, &port);

  GbBox span = subject->hull->bounds;
  for (guint i = 0; i < site.bodies->len; i++)
    if (gb_vessel_body (subject->vessel, i)->appendage.type == GB_APPENDAGE_HULL)
      span = gb_vessel_body (subject->vessel, i)->hull->bounds;

  double aft = gb_lerp (span.min.x, span.max.x, 0.15);
  double fore = gb_lerp (span.min.x, span.max.x, 0.7);
  double y = port > 0 ? port : starboard;
  double deck = fmin (gb_site_depths (&site, aft, y).top, gb_site_depths (&site, fore, y).top);
  gb_body_suggest (values, "bridge.aft", aft);
  gb_body_suggest (values, "bridge.fore", fore);
  gb_body_suggest (values, "bridge.bottom", gb_lerp (site.draft, deck, 0.6));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *bridge = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  gb_body_add_handle (guides, "bridge.aft", GB_VIEW_PROFILE, bridge->root, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "bridge.bottom", GB_VIEW_PROFILE, bridge->root, gb_vec3 (0, 0, 1));
  gb_body_add_handle (guides, "bridge.fore", GB_VIEW_PROFILE, bridge->tip, gb_vec3 (1, 0, 0));
}

static double
follow (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  GbBox bounds = gb_vessel_find_body (subject->vessel, item->id)->hull->bounds;
  return param->scale.z ? bounds.max.z : gb_box_size (bounds).y / 2;
}

const GbBodyKind gb_body_bridge = {
  .kind = { .name = "bridge",
            .label = N_ ("Bridge deck"),
            .help = N_ ("The deck between the hulls of a catamaran or a trimaran"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_adds, NULL },
            .suit = suit,
            .guide = guide,
            .follow = follow },
  .build = build,
  .placed_by = "bridge.aft bridge.fore bridge.bottom",
};
