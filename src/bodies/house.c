/* What stands on the deck and follows its edge: a house, or the camber of the deck itself. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"

#define BELLY 0.02 /* how far its underside dips into the hull, over its half-breadth */

typedef struct
{
  double aft, fore, inset, height, fore_height, camber, tumblehome, aft_rake, fore_rake, width;
} House;

#define FIELD(field) .name = "house." #field, .offset = offsetof (House, field)

/* clang-format off */
static const GbParam house_params[] = {
  { FIELD (aft), .label = N_ ("Aft end"), GB_BODY_X, .help = N_ ("The x of its aft end") },
  { FIELD (fore), .label = N_ ("Forward end"), GB_BODY_X, .fallback = 1,
    .help = N_ ("The x of its forward end; it stops sooner where the deck does") },
  { FIELD (height), .label = N_ ("Height"), GB_BODY_SIZE ("depth", 0.05, 1.5), .fallback = 0.5,
    .scale = GB_UP, .help = N_ ("Of its sides, above the deck’s edge") },
  { FIELD (fore_height), .label = N_ ("Height forward"), GB_BODY_SIZE ("depth", 0.02, 1.5),
    .optional = TRUE, .scale = GB_UP, .help = N_ ("The same at its forward end, if it differs") },
  { FIELD (inset), .label = N_ ("Inset"), .quantity = GB_LENGTH, .min = 0, .max = 500,
    .per = "beam", .lo = 0, .hi = 0.35, .scale = GB_ACROSS,
    .help = N_ ("From the deck’s edge: the width of the side deck, or zero for a forecastle") },
  { FIELD (width), .label = N_ ("Greatest width"), GB_BODY_SIZE ("beam", 0.1, 1), .optional = TRUE,
    .scale = GB_ACROSS, .help = N_ ("Its sides run straight where they would be further apart") },
  { FIELD (camber), .label = N_ ("Camber"), .quantity = GB_LENGTH, .min = 0, .max = 50,
    .per = "beam", .lo = 0, .hi = 0.08, .scale = GB_UP,
    .help = N_ ("How far its top rises at the centreline, where it is widest") },
  { FIELD (tumblehome), .label = N_ ("Tumblehome"), .quantity = GB_ANGLE, .min = -60, .max = 75,
    .lo = -25, .hi = 40, .scale = GB_Y_PER_Z,
    .help = N_ ("How far its sides lean inward, where it is widest") },
  { FIELD (fore_rake), .label = N_ ("Rake of the front"), .quantity = GB_ANGLE, .min = -70,
    .max = 85, .lo = -40, .hi = 75, .scale = GB_X_PER_Z,
    .help = N_ ("How far its front leans aft; a forecastle’s leans forward with the stem") },
  { FIELD (aft_rake), .label = N_ ("Rake of the back"), .quantity = GB_ANGLE, .min = -70, .max = 85,
    .lo = -20, .hi = 60, .scale = GB_X_PER_Z, .help = N_ ("How far its back leans forward") },
};

static const GbParam deck_params[] = {
  { .name = "deck.camber", .offset = offsetof (House, camber), .label = N_ ("Camber"),
    GB_BODY_SIZE ("beam", 0.002, 0.1), .fallback = 0.1, .scale = GB_UP,
    .help = N_ ("How far its top rises at the centreline, where it is widest") },
};
/* clang-format on */

static const GbParamGroup house_group = { GB_PARAMS (house_params) };
static const GbParamGroup deck_group = { GB_PARAMS (deck_params) };

/* Each row runs from under the deck out to the foot of the side, and up that. The foot is sunk a
 * little where there is a side deck to hide it. */
static gboolean
lay_out (const House *house, const GArray *edge, GbLoft *loft, GError **error)
{
  const GbVec3 *points = (gconstpointer) edge->data;
  double aft = points[0].x;
  double fore = points[edge->len - 1].x;
  double widest = 0;
  for (guint i = 0; i < edge->len; i++)
    widest = fmax (widest, fmin (points[i].y, house->width / 2));

  double top_aft = aft + house->height * tan (gb_radians (house->aft_rake));
  double top_fore = fore - house->fore_height * tan (gb_radians (house->fore_rake));
  double narrowing = tan (gb_radians (house->tumblehome)) / widest;
  if (top_fore <= top_aft)
    return gb_blame (error, GB_ERROR_CONFLICT, "house.fore_rake house.aft_rake house.height",
                     _ ("Its two ends lean into each other"));
  if (narrowing * fmax (house->height, house->fore_height) >= 1)
    return gb_blame (error, GB_ERROR_CONFLICT, "house.tumblehome house.height",
                     _ ("Its two sides lean into each other"));

  for (guint i = 0; i < edge->len; i++)
    {
      double along = (points[i].x - aft) / (fore - aft);
      double height = gb_lerp (house->height, house->fore_height, along);
      GbVec3 foot = gb_vec3 (points[i].x, fmin (points[i].y, house->width / 2), points[i].z);
      GbVec3 top = gb_vec3 (gb_lerp (top_aft, top_fore, along), foot.y * (1 - narrowing * height),
                            foot.z + height);
      GbVec3 *row = gb_loft_row (loft, i);
      row[1] =
          height > 0 ? gb_vec3_lerp (foot, top, -fmin (0.05, 0.25 * house->inset / height)) : foot;
      row[0] = gb_vec3 (row[1].x, 0, row[1].z - BELLY * foot.y);
      if (loft->v.n > 2)
        row[2] = top;
      loft->u.at[i] = along;
    }
  loft->v.creased[1] = loft->v.n > 2;
  loft->deck_round = house->camber / pow (widest * (1 - narrowing * house->height), 2);
  return TRUE;
}

static gboolean
raise_house (const House *house, const GbSite *site, const char *names, GbShape *shape,
             GError **error)
{
  g_autoptr (GArray) edge = gb_site_deck_edge (site, house->aft, house->fore, house->inset);
  if (edge->len == 0)
    return gb_blame (error, GB_ERROR_CONFLICT, names, _ ("It misses the deck"));

  g_autoptr (GbLoft) loft = gb_loft_new (edge->len, house->height > 0 ? 3 : 2);
  if (!lay_out (house, edge, loft, error))
    return FALSE;
  shape->hull = gb_body_finish (loft, GB_ROLE_DECK, error);
  shape->appendage.root = gb_loft_row (loft, 0)[loft->v.n - 1];
  shape->appendage.tip = gb_loft_row (loft, edge->len - 1)[loft->v.n - 1];
  shape->appendage.centre = g_array_index (edge, GbVec3, edge->len / 2);
  return shape->hull != NULL;
}

static gboolean
build_house (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  House house;
  gb_params_read (&house_group, item->values, &house);
  if (!gb_is_set (house.fore_height))
    house.fore_height = house.height;
  return gb_body_check_ends (house.aft, house.fore, "house.aft house.fore", error)
         && raise_house (&house, site, "house.aft house.fore house.inset", shape, error);
}

static gboolean
build_deck (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  House deck = { .aft = site->hull->bounds.min.x - 1,
                 .fore = site->hull->bounds.max.x + 1,
                 .width = GB_UNSET };
  gb_params_read (&deck_group, item->values, &deck);
  if (site->offset > 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "catamaran.spacing",
                     _ ("It would span both hulls: give a catamaran a bridge deck or a house"));
  return raise_house (&deck, site, NULL, shape, error);
}

/* A boat gets a coachroof, and a ship a deckhouse aft. */
static void
suit_house (const GbSubject *subject, GbValues *values)
{
  GbBox bounds = subject->hull->bounds;
  GbVec3 size = gb_box_size (bounds);
  gboolean ship = size.x > 24;
  double height = ship ? 2.5 * ceil (size.x / 50) : 0.04 * size.x;
  gb_body_suggest (values, "house.aft", bounds.min.x + (ship ? 0.1 : 0.33) * size.x);
  gb_body_suggest (values, "house.fore",
                   bounds.min.x + (ship ? 0.1 + 2 / sqrt (size.x) : 0.7) * size.x);
  gb_body_suggest (values, "house.height", height);
  gb_body_suggest (values, "house.inset", 0.15 * size.y);
  gb_body_suggest (values, "house.camber", 0.025 * size.y * !ship);
  gb_body_suggest (values, "house.tumblehome", ship ? 0 : 15);
  gb_body_suggest (values, "house.fore_rake", ship ? 0 : 60);
}

static void
suit_deck (const GbSubject *subject, GbValues *values)
{
  gb_body_suggest (values, "deck.camber",
                   subject->canoe.beam / (subject->canoe.loa > 24 ? 50 : 25));
}

static void
guide_house (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *house = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  gb_body_add_handle (guides, "house.aft", GB_VIEW_PROFILE, house->root, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "house.height", GB_VIEW_PROFILE, house->root, gb_vec3 (0, 0, 1));
  gb_body_add_handle (guides, "house.fore", GB_VIEW_PROFILE, house->tip, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "house.fore_height", GB_VIEW_PROFILE, house->tip, gb_vec3 (0, 0, 1));
  gb_body_add_handle (guides, "house.inset", GB_VIEW_PLAN, house->centre, gb_vec3 (0, -1, 0));
}

static void
guide_deck (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  GbVec3 edge = gb_vessel_find_body (subject->vessel, item->id)->appendage.centre;
  gb_body_add_handle (guides, "deck.camber", GB_VIEW_PROFILE,
                      gb_vec3 (edge.x, 0, edge.z + gb_item_get (item, "deck.camber").number),
                      gb_vec3 (0, 0, 1));
}

static double
follow_house (const GbItem *item, const GbSubject *subject, const GbParam *param)
{
  if (param->offset == offsetof (House, fore_height))
    return gb_item_get (item, "house.height").number;
  return gb_box_size (gb_vessel_find_body (subject->vessel, item->id)->hull->bounds).y;
}

const GbBodyKind gb_body_house = {
  .kind = { .name = "house",
            .label = N_ ("House"),
            .help = N_ ("A coachroof, deckhouse or forecastle, which follows the deck’s edge"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &house_group, &gb_body_adds, NULL },
            .suit = suit_house,
            .guide = guide_house,
            .follow = follow_house },
  .build = build_house,
  .placed_by = "house.aft house.fore house.inset",
};

const GbBodyKind gb_body_deck = {
  .kind = { .name = "camber",
            .label = N_ ("Deck camber"),
            .help = N_ ("Rounds up a flat deck, such as an imported hull’s"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &deck_group, &gb_body_adds, NULL },
            .suit = suit_deck,
            .guide = guide_deck },
  .build = build_deck,
  .placed_by = "deck.camber",
};
