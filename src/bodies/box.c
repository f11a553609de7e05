/* A box between six coordinates: a trunk, a sponson, a moon pool. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"

#define SIDE(word, corner) .name = "box." #word, .offset = offsetof (GbBox, corner)

/* clang-format off */
static const GbParam params[] = {
  { SIDE (aft, min.x), .label = N_ ("Aft end"), GB_BODY_X, .help = N_ ("The x of its aft end") },
  { SIDE (fore, max.x), .label = N_ ("Forward end"), GB_BODY_X, .fallback = 1,
    .help = N_ ("The x of its forward end") },
  { SIDE (starboard, min.y), .label = N_ ("Starboard side"), GB_BODY_Y, .fallback = -0.5,
    .help = N_ ("The y of its starboard side, which is negative to starboard") },
  { SIDE (port, max.y), .label = N_ ("Port side"), GB_BODY_Y, .fallback = 0.5,
    .help = N_ ("The y of its port side") },
  { SIDE (bottom, min.z), .label = N_ ("Bottom"), GB_BODY_Z,
    .help = N_ ("The height of its underside above the baseline") },
  { SIDE (top, max.z), .label = N_ ("Top"), GB_BODY_Z, .fallback = 1,
    .help = N_ ("The height of its top above the baseline") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  GbBox box;
  gb_params_read (&group, item->values, &box);
  if (!gb_body_check_ends (box.min.x, box.max.x, "box.aft box.fore", error))
    return FALSE;
  if (box.max.y <= box.min.y)
    return gb_blame (error, GB_ERROR_CONFLICT, "box.starboard box.port",
                     _ ("Its port side must have a greater y than its starboard side"));
  if (box.max.z <= box.min.z)
    return gb_blame (error, GB_ERROR_CONFLICT, "box.bottom box.top",
                     _ ("Its underside must lie below its top, which is at %s"),
                     gb_quantity_brief (box.max.z, GB_LENGTH).text);

  g_autoptr (GbLoft) loft = gb_loft_new (2, 2);
  for (guint i = 0; i < 4; i++)
    loft->points[i] = gb_vec3 (i < 2 ? box.min.x : box.max.x, gb_box_size (box).y / 2,
                               i % 2 ? box.max.z : box.min.z);
  shape->hull =
      gb_body_finish (loft, box.min.z > site->draft ? GB_ROLE_DECK : GB_ROLE_SHELL, error);
  shape->y = gb_box_centre (box).y;
  return shape->hull != NULL;
}

/* A trunk on deck amidships. */
static void
suit (const GbSubject *subject, GbValues *values)
{
  GbSite site = gb_site_of (subject);
  GbVec3 size = gb_box_size (subject->hull->bounds);
  double middle = gb_box_centre (subject->hull->bounds).x;
  double half = site.offset + 0.2 * (size.y - 2 * site.offset);
  double deck = gb_site_depths (&site, middle, site.offset).top;
  gb_body_suggest (values, "box.aft", middle - 0.08 * size.x);
  gb_body_suggest (values, "box.fore", middle + 0.08 * size.x);
  gb_body_suggest (values, "box.starboard", -half);
  gb_body_suggest (values, "box.port", half);
  gb_body_suggest (values, "box.bottom", deck - 0.15 * size.z);
  gb_body_suggest (values, "box.top", deck + 0.2 * size.z);
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  GbBox box;
  gb_params_read (&group, item->values, &box);
  gb_body_add_handle (guides, "box.aft", GB_VIEW_PROFILE, box.min, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "box.bottom", GB_VIEW_PROFILE, box.min, gb_vec3 (0, 0, 1));
  gb_body_add_handle (guides, "box.fore", GB_VIEW_PROFILE, box.max, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "box.top", GB_VIEW_PROFILE, box.max, gb_vec3 (0, 0, 1));
  gb_body_add_handle (guides, "box.starboard", GB_VIEW_BODY, box.min, gb_vec3 (0, 1, 0));
  gb_body_add_handle (guides, "box.port", GB_VIEW_BODY, box.max, gb_vec3 (0, 1, 0));
}

const GbBodyKind gb_body_box = {
  .kind = { .name = "box",
            .label = N_ ("Box"),
            .help = N_ ("A box that is added or cut: a trunk, a sponson or a moon pool"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_adds, NULL },
            .suit = suit,
            .guide = guide },
  .build = build,
  .placed_by = "box.aft box.fore box.starboard box.port box.bottom box.top",
};
