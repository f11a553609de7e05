/* A skeg, which has a straight foot, or a bar keel, which follows the hull's profile. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"
#include "bodies/section.h"

#define ROWS 49
#define HEEL_WIDTH 0.4 /* of the width, at the aft end */

enum
{
  FOOT_STRAIGHT,
  FOOT_BAR,
};

typedef struct
{
  double aft, fore, depth, drag, width, y;
  int foot;
} Skeg;

static const GbChoice feet[] = {
  [FOOT_STRAIGHT] = { "straight", N_ ("Straight, as a skeg") },
  [FOOT_BAR] = { "bar", N_ ("Along the hull, as a bar keel") },
  { 0 },
};

#define FIELD(field) .name = "skeg." #field, .offset = offsetof (Skeg, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (aft), .label = N_ ("Aft end"), GB_BODY_X, .help = N_ ("The x of its aft end") },
  { FIELD (fore), .label = N_ ("Forward end"), GB_BODY_X, .fallback = 1,
    .help = N_ ("The x of its forward end") },
  { FIELD (foot), .label = N_ ("Foot"), .quantity = GB_CHOICE, .choices = feet,
    .help = N_ ("How its lower edge runs") },
  { FIELD (depth), .label = N_ ("Depth"), .quantity = GB_LENGTH, .min = 0, .max = 100,
    .per = "depth", .lo = 0, .hi = 0.3, .scale = GB_UP,
    .help = N_ ("Below the hull: at the forward end of a skeg, and all along a bar keel") },
  { FIELD (drag), .label = N_ ("Drag"), .quantity = GB_ANGLE, .min = -45, .max = 45, .lo = -5,
    .hi = 10, .scale = GB_Z_PER_X, .when = "skeg.foot=straight",
    .help = N_ ("The slope of the foot, deeper aft") },
  { FIELD (width), .label = N_ ("Width"), GB_BODY_SIZE ("beam", 0.005, 0.15), .fallback = 0.1,
    .scale = GB_ACROSS, .help = N_ ("Its greatest thickness") },
  { FIELD (y), .label = N_ ("To port"), GB_BODY_Y,
    .help = N_ ("The distance of the root from the hull’s centreplane") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

static double
half_width (const Skeg *skeg, double along)
{
  double plate = gb_foil_section_thickness (GB_SECTION_PLATE, along);
  return skeg->width / 2 * (along > 0.5 ? gb_lerp (HEEL_WIDTH, 1, plate) : plate);
}

/* Each row runs from the foot up into the hull. Where the hull lies below the foot, it is a stub.
 */
static gboolean
lay_out (const Skeg *skeg, const GbProbe *probe, GbLoft *loft, GbAppendage *out, GError **error)
{
  double length = skeg->fore - skeg->aft;
  double start = gb_probe_at (probe, skeg->fore).bottom - skeg->depth;
  GbVec3 moment = { 0 };
  for (guint i = 0; i < ROWS; i++)
    {
      double along = gb_foil_section_row (i, ROWS);
      double x = skeg->fore - along * length;
      GbDepths hull = gb_probe_at (probe, x);
      if (!gb_is_set (hull.bottom) || !gb_is_set (start))
        return gb_blame (error, GB_ERROR_CONFLICT,
                         gb_is_set (start) ? "skeg.aft skeg.y" : "skeg.fore skeg.y",
                         _ ("It misses the hull, of which there is none above x = %s"),
                         gb_quantity_brief (gb_is_set (start) ? x : skeg->fore, GB_LENGTH).text);

      double room = hull.top - hull.bottom;
      double margin = fmin (skeg->width / 2, room / 8);
      double head = fmin (hull.covered + margin, hull.bottom + room / 2);
      double foot = skeg->foot == FOOT_BAR ? hull.bottom - skeg->depth
                                           : start - along * length * tan (gb_radians (skeg->drag));
      foot = fmin (foot, head - margin / 2);
      gb_loft_row (loft, i)[0] = gb_vec3 (x, half_width (skeg, along), foot);
      gb_loft_row (loft, i)[1] = gb_vec3 (x, half_width (skeg, along), head);

      double depth = fmax (hull.bottom - foot, 0);
      double strip = depth * length / 2
                     * (gb_foil_section_row (i > 0 ? i - 1 : 0, ROWS)
                        - gb_foil_section_row (MIN (i + 1, ROWS - 1), ROWS));
      out->span = fmax (out->span, depth);
      out->area += strip;
      moment = gb_vec3_add_scaled (moment, gb_vec3 (x, 0, foot + depth / 2), strip);
    }

  out->root = gb_vec3 (skeg->fore, 0, start);
  out->tip = gb_vec3 (skeg->aft, 0, gb_loft_row (loft, 0)->z);
  out->centre = out->area > 0 ? gb_vec3_scale (moment, 1 / out->area) : out->root;
  return TRUE;
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Skeg skeg;
  gb_params_read (&group, item->values, &skeg);
  if (!gb_body_check_ends (skeg.aft, skeg.fore, "skeg.aft skeg.fore", error))
    return FALSE;

  double length = skeg.fore - skeg.aft;
  g_auto (GbProbe) probe =
      gb_probe_new (site, gb_vec3 (0, site->offset + skeg.y, 0), 0, skeg.width / 2);
  g_autoptr (GbLoft) loft = gb_loft_new (ROWS, 2);
  shape->y = skeg.y;
  shape->appendage = (GbAppendage){ .type = GB_APPENDAGE_SKEG,
                                    .root_chord = length,
                                    .tip_chord = length,
                                    .thickness = skeg.width / length };
  if (lay_out (&skeg, &probe, loft, &shape->appendage, error))
    shape->hull = gb_body_finish (loft, GB_ROLE_SHELL, error);
  return shape->hull != NULL;
}

/* On a keel that is straight already, the skeg needs some drag to show at all. */
static void
suit (const GbSubject *subject, GbValues *values)
{
  GbSite site = gb_site_of (subject);
  const GbSac *sac = &subject->canoe.sac;
  double aft = gb_lerp (sac->aft, sac->forward, 0.08);
  double fore = gb_lerp (sac->aft, sac->forward, 0.45);
  double y = gb_site_keel_y (&site, fore);
  double rise = gb_site_depths (&site, aft, site.offset + y).bottom
                - gb_site_depths (&site, fore, site.offset + y).bottom;

  gb_body_suggest (values, "skeg.aft", aft);
  gb_body_suggest (values, "skeg.fore", fore);
  gb_body_suggest (values, "skeg.width", 0.04 * (subject->canoe.beam - 2 * site.offset));
  gb_body_suggest (values, "skeg.drag", rise > 0.03 * (fore - aft) ? 0 : 3);
  gb_body_suggest (values, "skeg.y", y);
  gb_values_set (values, "body.pair", GB_NUMBER (y != 0));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *skeg = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  gb_body_add_handle (guides, "skeg.aft", GB_VIEW_PROFILE, skeg->tip, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "skeg.fore", GB_VIEW_PROFILE, skeg->root, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "skeg.depth", GB_VIEW_PROFILE, skeg->root, gb_vec3 (0, 0, -1));
}

const GbBodyKind gb_body_skeg = {
  .kind = { .name = "skeg",
            .label = N_ ("Skeg"),
            .help = N_ ("A skeg with a straight foot, or a bar keel"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_adds, NULL },
            .suit = suit,
            .guide = guide },
  .build = build,
  .placed_by = "skeg.aft skeg.fore",
  .on_each_hull = TRUE,
};
