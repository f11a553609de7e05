/* A skeg that encloses a shaft, and ends in its boss. A pair of them makes a twin-skeg stern. */

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/body.h"

#define ROWS 33
#define COLUMNS 25
#define FULL_AT 0.4 /* of its length, where it has its whole width */

typedef struct
{
  double aft, fore, y, z, width, waist, aperture;
} Gondola;

#define FIELD(field) .name = "gondola." #field, .offset = offsetof (Gondola, field)

/* clang-format off */
static const GbParam params[] = {
  { FIELD (aft), .label = N_ ("Aft end"), GB_BODY_X, .help = N_ ("The x at which its boss ends") },
  { FIELD (fore), .label = N_ ("Forward end"), GB_BODY_X, .fallback = 1,
    .help = N_ ("The x at which its level foot runs into the hull") },
  { FIELD (y), .label = N_ ("To port"), GB_BODY_Y,
    .help = N_ ("The distance of the root from the hull’s centreplane") },
  { FIELD (z), .label = N_ ("Shaft height"), GB_BODY_PLACE, .scale = GB_AT_Z, .per = "draft",
    .lo = 0.15, .hi = 0.6, .fallback = 1, .help = N_ ("The height of its axis above the baseline") },
  { FIELD (width), .label = N_ ("Width"), GB_BODY_SIZE ("beam", 0.04, 0.25), .fallback = 1,
    .scale = GB_ACROSS, .help = N_ ("Its greatest thickness") },
  { FIELD (waist), .label = N_ ("Waist"), .quantity = GB_RATIO, .max = 0.8, .fallback = 0.35,
    .help = N_ ("The share of its thickness that it loses above the shaft") },
  { FIELD (aperture), .label = N_ ("Aperture"), GB_BODY_SIZE ("lwl", 0.002, 0.03), .fallback = 0.1,
    .scale = GB_ALONG, .help = N_ ("How far the sternpost stands forward of the boss’s end") },
};
/* clang-format on */

static const GbParamGroup group = { GB_PARAMS (params) };

/* From the foot up into the hull. Its section is an ellipse up to the shaft, and draws in above. */
static void
draw_row (const Gondola *gondola, double along, double foot, double head, GbVec3 *row)
{
  double x = gb_lerp (gondola->aft + gondola->aperture, gondola->fore, along);
  double left = 1 - fmin (along / FULL_AT, 1);
  double plan = 1 - left * left;
  for (guint j = 0; j < COLUMNS; j++)
    {
      double t = (double) j / (COLUMNS - 1);
      double z = gb_lerp (foot, head, 1.5 * t * t / (t + 0.5));
      double off = (z - gondola->z) / (gondola->z - foot);
      double boss = pow (1 + 4 * off * off, -2);
      double section =
          off < 0 ? sqrt (fmax (0, 1 - off * off)) : 1 - gondola->waist * tanh (off * off);
      row[j] = gb_vec3 (
          x - gondola->aperture * boss * pow (1 - along, 6),
          gondola->width / 2 * section * sqrt (plan * gb_lerp (plan, 1, 0.02 + 0.3 * boss)), z);
    }
}

static gboolean
lay_out (const Gondola *gondola, const GbProbe *probe, GbLoft *loft, GbAppendage *out,
         GError **error)
{
  double foot = gb_probe_at (probe, gondola->fore).bottom;
  GbVec3 moment = { 0 };
  for (guint i = 0; i < ROWS; i++)
    {
      double along = pow (loft->u.at[i], 2);
      double length = gondola->fore - gondola->aft - gondola->aperture;
      double x = gondola->fore - (1 - along) * length;
      GbDepths hull = gb_probe_at (probe, x);
      if (!gb_is_set (hull.covered) || !gb_is_set (foot))
        return gb_blame (error, GB_ERROR_CONFLICT, "gondola.aft gondola.fore gondola.y",
                         _ ("It misses the hull, of which there is none above x = %s"),
                         gb_quantity_brief (gb_is_set (foot) ? x : gondola->fore, GB_LENGTH).text);
      if (i == 0 && (gondola->z <= foot || gondola->z >= hull.bottom))
        return gb_blame (error, GB_ERROR_CONFLICT, "gondola.z gondola.aft",
                         _ ("Its shaft must lie between its foot and the hull above the boss"));

      double head =
          fmax (hull.covered, foot) + fmin (gondola->width / 4, (hull.top - hull.bottom) / 8);
      draw_row (gondola, along, foot, head, gb_loft_row (loft, i));

      double depth = fmax (hull.bottom - foot, 0);
      double strip = depth * length * 2 * loft->u.at[i] / (ROWS - 1);
      out->span = fmax (out->span, depth);
      out->area += strip;
      moment = gb_vec3_add_scaled (moment, gb_vec3 (x, 0, foot + depth / 2), strip);
    }
  out->root = gb_vec3 (gondola->fore, 0, foot);
  out->tip = gb_vec3 (gondola->aft, 0, gondola->z);
  out->centre = out->area > 0 ? gb_vec3_scale (moment, 1 / out->area) : out->root;
  return TRUE;
}

static gboolean
build (const GbItem *item, const GbSite *site, GbShape *shape, GError **error)
{
  Gondola gondola;
  gb_params_read (&group, item->values, &gondola);
  if (!gb_body_check_ends (gondola.aft + gondola.aperture, gondola.fore,
                           "gondola.aft gondola.fore gondola.aperture", error))
    return FALSE;

  double length = gondola.fore - gondola.aft;
  g_auto (GbProbe) probe =
      gb_probe_new (site, gb_vec3 (0, site->offset + gondola.y, 0), 0, gondola.width / 2);
  g_autoptr (GbLoft) loft = gb_loft_new (ROWS, COLUMNS);
  shape->y = gondola.y;
  shape->appendage = (GbAppendage){ .type = GB_APPENDAGE_SKEG,
                                    .root_chord = length,
                                    .tip_chord = length,
                                    .thickness = gondola.width / length };
  if (lay_out (&gondola, &probe, loft, &shape->appendage, error))
    shape->hull = gb_body_finish (loft, GB_ROLE_SHELL, error);
  return shape->hull != NULL;
}

/* A pair, unless she is a catamaran.
 */
static void
suit (const GbSubject *subject, GbValues *values)
{
  GbSite site = gb_site_of (subject);
  const GbSac *sac = &subject->canoe.sac;
  double beam = subject->canoe.beam - 2 * site.offset;
  double aft = gb_lerp (sac->aft, sac->forward, 0.05);
  double fore = gb_lerp (sac->aft, sac->forward, 0.35);
  double y = site.offset > 0 ? 0 : 0.18 * beam;
  double foot = gb_site_depths (&site, fore, site.offset + y).bottom;
  double hull = gb_site_depths (&site, aft, site.offset + y).bottom;

  gb_body_suggest (values, "gondola.aft", aft);
  gb_body_suggest (values, "gondola.fore", fore);
  gb_body_suggest (values, "gondola.y", y);
  if (gb_is_set (hull + foot))
    gb_body_suggest (values, "gondola.z", gb_lerp (foot, hull, 0.42));
  gb_body_suggest (values, "gondola.width", 0.14 * beam);
  gb_body_suggest (values, "gondola.aperture", 0.012 * (sac->forward - sac->aft));
  gb_values_set (values, "body.pair", GB_NUMBER (y != 0));
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  const GbAppendage *gondola = &gb_vessel_find_body (subject->vessel, item->id)->appendage;
  gb_body_add_handle (guides, "gondola.aft", GB_VIEW_PROFILE, gondola->tip, gb_vec3 (1, 0, 0));
  gb_body_add_handle (guides, "gondola.z", GB_VIEW_PROFILE, gondola->tip, gb_vec3 (0, 0, 1));
  gb_body_add_handle (guides, "gondola.fore", GB_VIEW_PROFILE, gondola->root, gb_vec3 (1, 0, 0));
}

const GbBodyKind gb_body_gondola = {
  .kind = { .name = "gondola",
            .label = N_ ("Shaft skeg"),
            .help = N_ ("A skeg that ends in a propeller’s boss; a pair makes a twin-skeg stern"),
            .class = GB_ITEM_BODY,
            .params = (const GbParamGroup *const[]){ &group, &gb_body_adds, NULL },
            .suit = suit,
            .guide = guide },
  .build = build,
  .placed_by = "gondola.aft gondola.fore gondola.y",
  .on_each_hull = TRUE,
};
