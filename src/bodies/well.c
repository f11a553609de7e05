/* A cockpit or a hold that is open to the sky: upright sides that follow the deck's edge, and a
 * level sole. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"

typedef struct
{
  double aft, fore, depth, inset, width;
} Well;

#define FIELD(field) .name = "well." #field, .offset = offsetof (Well, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (aft), .label = N_ ("Aft end"), GB_BODY_X,
    .help = N_ ("The x of its aft end; abaft the deck, it opens the transom") },
  { FIELD (fore), .label = N_ ("Forward end"), GB_BODY_X, .fallback = 1,
    .help = N_ ("The x of its forward end; it stops sooner where the deck does") },
  { FIELD (depth), .label = N_ ("Depth"), GB_BODY_SIZE ("depth", 0.05, 0.8), .fallback = 0.4,
    .scale = GB_UP, .help = N_ ("Of its sole, below the lowest point of the deck’s edge beside it") },
  { FIELD (inset), .label = N_ ("Inset"), GB_BODY_SIZE ("beam", 0.02, 0.35), .fallback = 0.3,
    .scale = GB_ACROSS, .help = N_ ("From the deck’s edge: the width of the side deck") },
  { FIELD (width), .label = N_ ("Greatest width"), GB_BODY_SIZE ("beam", 0.1, 1), .optional = TRUE,
    .scale = GB_ACROSS, .help = N_ ("Its sides run straight where they would be further apart") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

static GbBox
bounds_so_far (const GbSite *site)
{
  GbBox bounds = site->hull->bounds;
  for (guint i = 0; i < site->bodies->len; i++)
    gb_box_include (&bounds, g_array_index (site->bodies, GbVesselBody, i).hull->bounds.max);
  return bounds;
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Well well;
  gb_params_read (&group, item->values, &well);
  if (!gb_body_check_ends (well.aft, well.fore, "well.aft well.fore", error))
    return FALSE;

  g_autoptr (GArray) edge = gb_site_deck_edge (site, well.aft, well.fore, well.inset);
  if (edge->len == 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "well.aft well.fore well.inset",
                     _ ("It misses the deck"));

  /* Where the deck ends in a transom before the well does, the well runs straight on. */
  GbVec3 first = g_array_index (edge, GbVec3, 0);
  if (first.y > 0 && first.x > well.aft + 1e-6 * (well.fore - well.aft))
    g_array_prepend_vals (edge, &(GbVec3){ well.aft, first.y, first.z }, 1);

  const GbVec3 *points = (gconstpointer) edge->data;
  double sole = HUGE_VAL;
  for (guint i = 0; i < edge->len; i++)
    sole = fmin (sole, points[i].z - well.depth);

  g_autoptr (GbLoft) loft = gb_loft_new (edge->len, 2);
  double sky = bounds_so_far (site).max.z + well.depth / 10;
  for (guint i = 0; i < edge->len; i++)
    {
      double y = fmin (points[i].y, well.width / 2);
      gb_loft_row (loft, i)[0] = gb_vec3 (points[i].x, y, sole);
      gb_loft_row (loft, i)[1] = gb_vec3 (points[i].x, y, sky);
      loft->u.at[i] = (points[i].x - points[0].x) / (points[edge->len - 1].x - points[0].x);
    }

  shape->hull = gb_body_finish (loft, GB_ROLE_DECK, error);
  shape->appendage.root = gb_loft_row (loft, 0)[0];
  shape->appendage.tip = gb_loft_row (loft, edge->len - 1)[0];
  shape->appendage.centre = points[edge->len / 2];
  return shape->hull != NULL;
}

/* The sole stays above the water, so that it drains. */
static void
suit (const GbSubject *subject, GbValues *values)
{
  GbSite site = gb_site_of (subject);
  GbBox bounds = subject->hull->bounds;
  GbVec3 size = gb_box_size (bounds);
  double aft = bounds.min.x + 0.07 * size.x;
  double fore = bounds.min.x + 0.31 * size.x;
  g_autoptr (GArray) edge = gb_site_deck_edge (&site, aft, fore, 0);

  double freeboard = size.z;
  double breadth = size.y;
  for (guint i = 0; i < edge->len; i++)
    {
      freeboard = fmin (freeboard, g_array_index (edge, GbVec3, i).z - site.draft);
      breadth = fmin (breadth, 2 * g_array_index (edge, GbVec3, i).y);
    }
  gb_body_suggest (values, "well.aft", aft);
  gb_body_suggest (values, "well.fore", fore);
  gb_body_suggest (values, "well.depth", fmax (0.5 * freeboard, 0.05 * size.z));
  gb_body_suggest (values, "well.inset", fmax (0.2 * breadth, 0.05 * size.y));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *well = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  gb_body_add_handle (guides, "well.aft", GB_VIEW_PROFILE, well->root, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "well.fore", GB_VIEW_PROFILE, well->tip, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "well.depth", GB_VIEW_PROFILE, well->tip, gb_vec3 (0, 0, -1));
  gb_body_add_handle (guides, "well.inset", GB_VIEW_PLAN, well->centre, gb_vec3 (0, -1, 0));
}

static double
follow (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  return gb_box_size (gb_vessel_find_body (subject->vessel, item->id)->hull->bounds).y;
}

const GbBodyKind gb_body_well = {
  .kind = { .name = "well",
            .label = N_ ("Well"),
            .help = N_ ("A cockpit, sunk into the deck"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_cuts, NULL },
            .suit = suit,
            .guide = guide,
            .follow = follow },
  .build = build,
  .placed_by = "well.aft well.fore well.inset",
};
